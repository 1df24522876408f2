//! What each channel of one module showed when it was last asked.

use leptos::prelude::*;
use mx110_catalog::{Model, ParamId, Slot, Status};
use mx110_master::{Live, Reading};
use mx110_session::{
    bus::Bus,
    place::Place,
    project::OpenProject,
    tools::procedures::{Procedures, dips},
    world::Time,
};
use mx110_words::{Say, Tone, catalog as words, names, say};

use crate::{
    i18n::{t, tr},
    parts::{Figure, input_states, is_harmless, part},
    ui::{badge, hint, notice, paragraph, table},
};

/// The most rows in one table. More are set in two, side by side.
const MOST_ROWS: usize = 4;

/// A channel's name, its reading, and its status with how much that matters.
type Line = (String, String, Option<Tone>, String);

pub(super) fn module(place: Place) -> impl IntoView {
    let (bus, procedures) = (part::<Bus>(), part::<Procedures>());
    let model = Memo::new(move |_| bus.model(place));
    let title = move || {
        model
            .get()
            .map(|model| tr(&procedures.title_of(place, model)))
    };
    let time = Memo::new(move |_| Some(procedures.taken(place)?.time));
    let stamp = part::<Time>();
    view! {
        <section>
            <header class="row">
                <h3 class="typed grow">{title}</h3>
                {move || time.get().map(|time| hint(t!("paper-taken", time = stamp.stamp(time))))}
            </header>
            {move || model.get().map(|model| untrack(|| values(place, model.model())))}
        </section>
    }
}

fn values(place: Place, model: &'static Model) -> impl IntoView {
    let (project, procedures) = (part::<OpenProject>(), part::<Procedures>());
    let live = Memo::new(move |_| Some(procedures.taken(place)?.live));
    // A counter or a duty is told with its input or output.
    let has_contacts = model.param(ParamId::Outputs).is_some();
    let is_apart = |slot: &Slot| match slot.param {
        ParamId::Counter => false,
        ParamId::Duty => !has_contacts,
        _ => true,
    };
    let slots = Live::slots(model).into_iter().filter(is_apart);
    let slots = Vec::from_iter(slots.map(|slot| (slot, Figure::of(place, model, slot))));
    let lines = Memo::new(move |_| {
        let channels = project.naming(place).channels;
        let live = live.get()?.ok()?;
        let line = |(slot, figure): &(Slot, Memo<Figure>)| -> Line {
            let name = tr(&names::full_name(model, *slot, &channels));
            match (
                shown(model, &live, *slot, &figure.read()),
                live.reading(*slot),
            ) {
                (Some(value), _) if live.unconfirmed => {
                    (name, value, Some(Tone::Warning), t!("tile-unconfirmed"))
                }
                (Some(value), _) => (name, value, None, tr(&Status::Good)),
                (None, Some(Reading::Fault(status))) => (
                    name,
                    "–".into(),
                    (!is_harmless(status)).then_some(Tone::Error),
                    tr(&status),
                ),
                // This protocol does not carry it.
                (None, None) => (name, "–".into(), None, t!("live-missing")),
                (None, _) => (name, "–".into(), Some(Tone::Warning), t!("live-missing")),
            }
        };
        Some(Vec::from_iter(slots.iter().map(line)))
    });
    let remarks = Memo::new(move |_| match live.get()? {
        Err(error) => Some(Err(say!("paper-no-readings", cause = error.say()))),
        Ok(live) => {
            let told = (model.output_span()).map(|_| say!("tile-told-levels"));
            let caveat = told.or_else(|| words::outputs_caveat(&live));
            Some(Ok(Vec::from_iter(
                dips(model, &live).into_iter().chain(caveat),
            )))
        }
    });
    let tables = move || {
        let lines = lines.get()?;
        let first = match (model.inputs, model.outputs) {
            (inputs @ 1.., 1..) => inputs.into(),
            _ => lines.len().div_ceil(2).max(MOST_ROWS),
        };
        let halves = <[_; 2]>::from(lines.split_at(first.min(lines.len())));
        let halves = halves.into_iter().filter(|it| !it.is_empty());
        Some(view! { <div class="paper-readings">{halves.map(half).collect_view()}</div> })
    };
    let remarks = move || {
        remarks.get().map(|remarks| match remarks {
            Err(cause) => notice(Tone::Warning, &[cause]).into_any(),
            Ok(all) => all
                .iter()
                .map(|it| paragraph(tr(it), ""))
                .collect_view()
                .into_any(),
        })
    };
    (tables, remarks)
}

fn half(lines: &[Line]) -> impl IntoView + use<> {
    let row = |(name, value, tone, status): Line| {
        let status = match tone {
            Some(tone) => badge(tone, status).into_any(),
            None => status.into_any(),
        };
        vec![name.into_any(), value.into_any(), status]
    };
    let head = vec![t!("form-channel"), t!("paper-reading"), t!("paper-status")];
    table(head, lines.iter().cloned().map(row).collect())
}

fn shown(model: &Model, live: &Live, slot: Slot, figure: &Figure) -> Option<String> {
    if matches!(slot.param, ParamId::Outputs | ParamId::Duty) {
        return words::output_state(live, slot.channel).map(|state| tr(&state));
    }
    let number = live.number(slot)?;
    if slot.param != ParamId::Inputs {
        return Some(figure.text(number));
    }
    let state = input_states(model)[usize::from(number > 0.0)].clone();
    Some(match live.counters.get(usize::from(slot.channel)) {
        Some(count) => t!("paper-counted", state = state, count = *count),
        None => state,
    })
}
