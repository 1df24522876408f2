//! A module's live values, as a tile for each channel or in the rows of its form.

use leptos::prelude::*;
use mx110_catalog::{ChannelKind, ParamId, Value};
use mx110_master::Error;
use mx110_session::{bus::Bus, mirror::Mirror, polling::Polling};
use mx110_words::{Say, Tone, catalog as words, say};

use super::{readings::Readings, switches};
use crate::{
    i18n::{t, tr},
    parts::{LiveRows, part, unconfirmed_badge},
    ui::{Notice, badge, notice},
};

/// The card with the tiles.
pub fn card(readings: Readings) -> AnyView {
    let Readings { model, names, .. } = readings;
    let group = |&(kind, count): &(ChannelKind, u8)| {
        let each = |tile: &dyn Fn(u8) -> AnyView| (0..count).map(tile).collect();
        match kind {
            ChannelKind::Contact | ChannelKind::Probe => {
                tiles(each(&|n| switches::contact(readings, n).into_any()))
            }
            ChannelKind::Switched => tiles(each(&|n| switches::output(readings, n).into_any())),
            ChannelKind::Analog | ChannelKind::Universal => tiles(each(&|n| readings.input(n))),
            ChannelKind::AnalogOutput(_) => tiles(each(&|n| readings.level(n))),
            _ if model.param(ParamId::Tare).is_some() => tiles(each(&|n| readings.load_cell(n))),
            _ => (readings.phases(), tiles(readings.quantities())).into_any(),
        }
    };
    let groups = model.channels.iter().map(group).collect_view();
    framed(readings, true, (groups, names.note()).into_any())
}

/// The same values, for the form's rows.
pub fn rows(readings: Readings) -> LiveRows {
    LiveRows {
        reading: Callback::new(move |slot| readings.value(slot, true).into_any()),
        frame: Callback::new(move |rows| framed(readings, false, rows)),
    }
}

/// `values`, with all that must be said of them.
fn framed(readings: Readings, is_card: bool, values: AnyView) -> AnyView {
    let Readings {
        place, model, live, ..
    } = readings;
    let bus = part::<Bus>();
    let polling = part::<Polling>();
    let mirror = part::<Mirror>();
    let failure = Memo::new(move |_| bus.live(place).failure);
    let switches = Memo::new(move |_| {
        let (param, bits) = (model.param(ParamId::Switches)?, live.read().switches?);
        Some(t!(
            "live-switches",
            switches = words::value(param, Value::Int(bits))
        ))
    });
    let withheld = Memo::new(move |_| live.read().withheld.clone());
    let reasons = move || {
        let reason = |(param, error): (ParamId, Error)| {
            let text = t!("live-withheld", param = param.say(), why = error.say());
            view! { <Notice tone=Tone::Warning>{text}</Notice> }
        };
        withheld.get().into_iter().map(reason).collect_view()
    };
    let raised = Memo::new(move |_| words::raised(model, &live.read()));
    let caveat = Memo::new(move |_| match model.output_span() {
        Some(_) => Some(say!("tile-told-levels")),
        None => words::outputs_caveat(&live.read()),
    });
    view! {
        <section
            class="live"
            class:card=is_card
            class:stale=move || polling.is_stale(place)
            aria-label=t!("live")
            data-control="live"
        >
            <header class="row title">
                {is_card.then(|| view! { <h2>{t!("live")}</h2> })}
                {move || {
                    (!polling.is_polling()).then(|| view! { <span class="badge info">{t!("watch-not-polled")}</span> })
                }} {move || mirror.is_stale().then(|| badge(Tone::Warning, t!("help-stale-badge")))}
                {unconfirmed_badge(live)} <small class="muted push">{switches}</small>
            </header>
            {move || {
                failure
                    .get()
                    .map(|error| {
                        view! {
                            <Notice tone=Tone::Error>
                                <p>{tr(&error)}</p>
                                <p>{t!("live-stale")}</p>
                            </Notice>
                        }
                    })
            }}
            {reasons}
            {move || notice(Tone::Warning, &raised.read())}
            {values}
            {move || caveat.get().map(|caveat| view! { <small class="muted">{tr(&caveat)}</small> })}
        </section>
    }.into_any()
}

fn tiles(tiles: Vec<AnyView>) -> AnyView {
    let many = tiles.len() > 8;
    view! {
        <ul class="tiles" class:many=many>
            {tiles}
        </ul>
    }
    .into_any()
}
