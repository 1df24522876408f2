//! Settings in a table of channel by parameter.

use leptos::prelude::*;
use mx110_catalog::{Kind, Param, ParamId, Slot};
use mx110_words::{catalog as words, names::full_name};

use super::{Form, LiveRows, control::Control};
use crate::{
    i18n::{t, tr},
    parts::live::Figure,
};

/// What a row has before its settings.
#[derive(Clone, Copy)]
pub enum Lead {
    /// The channel, with its name.
    Channel,
    /// An analog input, with fields for its name and unit, and its reading if it has one.
    Input(Option<LiveRows>),
}

/// The plain name, the manual's name and the unit.
pub fn heading(param: &Param) -> impl IntoView + use<> {
    let unit = words::unit(param.unit).map(|unit| format!(" · {}", tr(&unit)));
    view! {
        <span class="setting-name">{tr(&words::name_of(param))}</span>
        " "
        <code>{param.name}</code>
        <span class="muted">{unit}</span>
    }
}

/// What each of `params` means.
pub fn explained(params: &[&Param]) -> impl IntoView + use<> {
    let help = |param: &&Param| {
        view! {
            <dt>
                <code>{param.name}</code>
            </dt>
            <dd>{tr(&words::help_of(param))}</dd>
        }
    };
    view! { <dl class="setting-help">{params.iter().map(help).collect_view()}</dl> }
}

/// The channel that `slot` belongs to, and beneath that its name.
pub fn channel(form: Form, slot: Slot) -> impl IntoView {
    let name = Memo::new(move |_| form.name_of(slot));
    view! {
        {words::channel_name(form.model, slot).map(|plain| tr(&plain))}
        " "
        <small class="channel-name" title=name>
            {name}
        </small>
    }
}

/// The table of `params`, which all have the same channels.
pub fn grid(form: Form, params: &[&'static Param], lead: Lead) -> impl IntoView + use<> {
    let line = |slot: Slot| {
        let cell = |&param| {
            view! {
                <td>
                    <Control form param channel=slot.channel />
                </td>
            }
        };
        let first = match lead {
            Lead::Channel => view! { <th scope="row">{channel(form, slot)}</th> }.into_any(),
            Lead::Input(live) => input(form, slot.channel, live).into_any(),
        };
        view! { <tr>{first} {params.iter().map(cell).collect_view()}</tr> }
    };
    // Among many lists, only those with more than two choices get extra room, and less of it.
    let is_list = |param: &&Param| matches!(param.kind, Kind::Choice { .. });
    let crowded = params.iter().copied().filter(is_list).count() > 2;
    let long = params.len() > 5;
    let is_wide = |param: &Param| matches!(param.kind, Kind::Choice { max } if max > 1 || !crowded);
    let column = |param: &&Param| {
        view! {
            <th scope="col" class:choice=is_wide(param)>
                {heading(param)}
            </th>
        }
    };
    let (live, first) = match lead {
        Lead::Channel => (
            None,
            view! {
                <th scope="col">
                    <span class="unseen">{t!("form-channel")}</span>
                </th>
            }
            .into_any(),
        ),
        Lead::Input(live) => (
            live,
            view! {
                <th scope="col">
                    <span class="setting-name">{t!("name-channel")}</span>
                </th>
                <th scope="col" class="measure" class:read=live.is_some()>
                    <span class="setting-name">
                        {if live.is_some() { t!("name-reading") } else { t!("name-unit-column") }}
                    </span>
                </th>
            }
            .into_any(),
        ),
    };
    let (inputs, leading) = (matches!(lead, Lead::Input(_)), params[0]);
    let named = move || leading.slots().any(|slot| form.name_of(slot).is_some());
    let table = view! {
        <div class="scroll pinned">
            <table class="setting-grid" class:crowded=crowded class:long=long class:inputs=inputs class:named=named>
                <thead>
                    <tr>{first} {params.iter().map(column).collect_view()}</tr>
                </thead>
                <tbody>{leading.slots().map(line).collect_view()}</tbody>
            </table>
        </div>
    }
    .into_any();
    let table = match live {
        Some(live) => live.frame.run(table),
        None => table,
    };
    (table, inputs.then(|| form.names.note()), explained(params))
}

fn input(form: Form, channel: u8, live: Option<LiveRows>) -> impl IntoView {
    let slot = Slot::new(ParamId::Reading, channel);
    let fixed = Memo::new(move |_| match live {
        Some(_) => Figure::new(form.model, &form.base.read(), slot).unit,
        None => Figure::new(form.model, &form.outcome(), slot).unit,
    });
    let reading = match live {
        Some(live) => live.reading.run(slot),
        None => view! { <span class="muted">{fixed}</span> }.into_any(),
    };
    let label = move || tr(&full_name(form.model, slot, &form.names.channels.read()));
    view! {
        <th scope="row" aria-label=label>
            <div>
                <span>{tr(&words::input_name(form.model, channel))}</span>
                {form.names.name_field(slot)}
            </div>
        </th>
        <td class="measure">
            <div>{reading} {form.names.unit_field(slot, Signal::derive(move || fixed.read().is_some()))}</div>
        </td>
    }
}
