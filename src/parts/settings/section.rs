//! One group of settings: single values in rows, and the rest in a grid of channel by parameter.

use leptos::prelude::*;
use mx110_catalog::{Param, Section, Slot};
use mx110_master::advice::{Advice, advise};
use mx110_session::sheet::groups;
use mx110_words::{
    Tone,
    advice::grouped,
    catalog as words,
    names::{plain_name, with_names},
};

use super::{
    Form, LiveRows,
    control::Control,
    copy::CopyChannel,
    grid::{Lead, channel, explained, grid, heading},
    has_input_rows,
    preview::Preview,
};
use crate::{
    i18n::{t, tr},
    ui::{self},
};

/// The card of one section.
#[component]
pub fn SectionCard(
    /// The whole form.
    form: Form,
    /// Which section.
    section: Section,
    /// The model's settings in that section.
    params: Vec<&'static Param>,
    /// The module's readings.
    live: Option<LiveRows>,
) -> impl IntoView {
    let (by_channel, single): (Vec<&Param>, Vec<&Param>) =
        params.iter().partition(|param| param.channels > 1);
    let advice = Memo::new(move |_| {
        let mut advice = advise(form.model, &form.outcome().with(&form.switches.get()));
        advice.retain(|advice| advice.slot.param.section() == Some(section));
        advice
    });
    let copy =
        (!by_channel.is_empty()).then(|| view! { <CopyChannel form params=by_channel.clone() /> });
    let singles = match section {
        Section::Network => side_by_side(form, &single).into_any(),
        _ => (single
            .into_iter()
            .map(|param| row(form, param))
            .collect_view())
        .into_any(),
    };
    let settings = match by_channel[..] {
        [] => singles,
        _ if section == Section::Scaling && has_input_rows(form.model) => {
            (grid(form, &by_channel, Lead::Input(live)), singles).into_any()
        }
        [param] => (singles, strip(form, param)).into_any(),
        _ => (singles, grid(form, &by_channel, Lead::Channel)).into_any(),
    };
    view! {
        <section class="card settings" aria-label=tr(&section)>
            <header class="row">
                <div class="row title grow">
                    <h2>{tr(&section)}</h2>
                    <small class="muted">{tr(&words::section_help(section))}</small>
                </div>
                {copy}
            </header>
            {settings}
            {move || notice(form, &advice.read(), Tone::Warning)}
            {move || notice(form, &advice.read(), Tone::Info)}
            <Preview form section />
        </section>
    }
}

/// The card with a field for each channel's name.
pub fn names_card(form: Form) -> impl IntoView {
    let cell = |slot: Slot| {
        view! {
            <div>
                <small class="muted" aria-hidden="true">
                    {tr(&plain_name(form.model, slot))}
                </small>
                <div class="named">{form.names.name_field(slot)} {form.names.unit_field(slot, false.into())}</div>
            </div>
        }
    };
    let group = |slots: Vec<Slot>| {
        view! { <div class="setting-cells wide">{slots.into_iter().map(cell).collect_view()}</div> }
    };
    view! {
        <section class="card settings" aria-label=t!("names-title")>
            <header class="row title">
                <h2>{t!("names-title")}</h2>
                <small class="muted">{t!("name-help")}</small>
            </header>
            {groups(form.model).into_iter().map(group).collect_view()}
            {form.names.note()}
        </section>
    }
}

/// The warnings among `advice`, or the rest of it.
fn notice(form: Form, advice: &[Advice], tone: Tone) -> impl IntoView + use<> {
    let mut fitting = advice.to_vec();
    fitting.retain(|advice| advice.concern.is_warning() == (tone == Tone::Warning));
    let named = |phrase| with_names(phrase, form.model, &form.names.channels.read());
    ui::notice(
        tone,
        &Vec::from_iter(grouped(&fitting).into_iter().map(named)),
    )
}

fn described(param: &Param) -> impl IntoView + use<> {
    view! { <div>{heading(param)} <small class="muted">{tr(&words::help_of(param))}</small></div> }
}

/// Single values in few lines, with their help folded away.
fn side_by_side(form: Form, params: &[&'static Param]) -> impl IntoView + use<> {
    let cell = |&param: &&'static Param| {
        view! {
            <div>
                <small title=tr(&words::help_of(param))>{heading(param)}</small>
                <Control form param channel=0 />
            </div>
        }
    };
    view! {
        <div class="setting-cells wide">{params.iter().map(cell).collect_view()}</div>
        <details class="overrule">
            <summary>{t!("form-explain")}</summary>
            {explained(params)}
        </details>
    }
}

fn row(form: Form, param: &'static Param) -> impl IntoView {
    view! { <div class="setting-row">{described(param)} <Control form param channel=0 /></div> }
}

/// A lone parameter's channels side by side, where a grid would be one tall column.
fn strip(form: Form, param: &'static Param) -> impl IntoView {
    let cell = |slot: Slot| {
        view! {
            <div>
                <small class="muted" aria-hidden="true">
                    {channel(form, slot)}
                </small>
                <Control form param channel=slot.channel />
            </div>
        }
    };
    view! {
        <div class="setting-row many">
            {described(param)}
            <div class="setting-cells" class:wide=move || param.slots().any(|slot| form.name_of(slot).is_some())>
                {param.slots().map(cell).collect_view()}
            </div>
        </div>
    }
}
