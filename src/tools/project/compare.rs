//! A module of the project beside one on the bus, and the choice of what to copy either way.

use leptos::prelude::*;
use mx110_catalog::{Model, ModelId, Param, Slot, Value};
use mx110_session::{
    bus::Bus,
    link::Link,
    location::{Navigation, Screen, Tool},
    place::Place,
    project::{Entry, OpenProject, fits},
    tools::filing::{Filing, Pair},
    write::{Fitted, Restored, is_network},
};
use mx110_words::{Phrase, Say, Tone, catalog as words, say};

use super::editor;
use crate::{
    i18n::{t, tr},
    parts::{part, place_list},
    ui::{self, Check, busy, button, cell, notice},
};

pub(super) fn compare(index: usize, model: ModelId) -> impl IntoView {
    let project = part::<OpenProject>();
    let navigation = part::<Navigation>();
    let bus = part::<Bus>();
    let module = Memo::new(move |_| project.entry(index, Entry::edited));
    let places = Memo::new(move |_| project.listed(|other| fits(model, other)));
    let target = Memo::new(move |_| {
        let Screen::Tool(_, rest) = navigation.screen() else {
            return None;
        };
        let offered = |place: &Place| places.read().iter().any(|(other, _)| other == place);
        let named = rest.split('/').nth(2).and_then(|place| place.parse().ok());
        named
            .filter(offered)
            .or_else(|| project.place_of(module.read().as_ref()?).filter(offered))
    });
    let choose = Callback::new(move |place| {
        navigation.show_instead(Tool::Project.at(format!("{}/compare/{place}", index + 1)));
    });
    let fitted = Memo::new(move |_| {
        let model = bus.with(target.get()?, |state| state.module.model)?;
        Fitted::new(module.read().as_ref()?, model)
    });
    let (flaw, none) = (
        editor::flaw(index),
        Memo::new(move |_| places.read().is_empty()),
    );
    let result = RwSignal::new(None::<Restored>);
    let chooser = move || match none.get() {
        true => notice(
            Tone::Info,
            &[say!("project-no-target", model = model.say())],
        )
        .into_any(),
        false => place_list(
            t!("project-target"),
            move |other| fits(model, other),
            target.into(),
            choose,
        )
        .into_any(),
    };
    let body = move || match (flaw.get(), target.get().zip(fitted.get())) {
        (Some(flaw), _) => notice(Tone::Error, &[flaw]).into_any(),
        (None, Some((place, fitted))) => {
            untrack(|| side_by_side(index, place, fitted, result)).into_any()
        }
        (None, None) => ().into_any(),
    };
    let outcome = move || {
        let result = result
            .get()
            .filter(|result| !matches!(result, Restored::Declined | Restored::Written(_)))?;
        Some(notice(result.tone(), &[result.say()]))
    };
    view! {
        {editor::head(index, true)}
        <section class="card">
            <div class="row">{chooser}</div>
            {outcome}
            {body}
        </section>
    }
}

fn side_by_side(
    index: usize,
    place: Place,
    fitted: Fitted,
    result: RwSignal<Option<Restored>>,
) -> impl IntoView {
    let bus = part::<Bus>();
    let filing = part::<Filing>();
    let link = part::<Link>();
    let project = part::<OpenProject>();
    bus.read_again(place);
    let named = |note: &Phrase| project.with_names(place, note.clone());
    let notes = Vec::from_iter(fitted.notes.iter().map(named));
    let (model, notes) = (fitted.model.model(), notice(Tone::Warning, &notes));
    let file = fitted.clone();
    let pairs = Memo::new(move |_| filing.compare(&file, place));
    // Every difference starts ticked, except those that would move the module.
    let (flipped, everything) = (RwSignal::new(Vec::<Slot>::new()), RwSignal::new(false));
    let ticked = move |slot: Slot| is_network(slot) == flipped.read().contains(&slot);
    let shown = Memo::new(move |_| {
        let mut pairs = pairs.get();
        pairs.retain(|pair| pair.differs() || everything.get());
        pairs
    });
    let chosen = Memo::new(move |_| {
        let mut pairs = shown.get();
        pairs.retain(|pair| pair.can_be_taken() && ticked(pair.slot));
        pairs
    });
    let row = move |pair: Pair| {
        let slot = pair.slot;
        let name = tr(&project.with_names(place, words::slot_name(model, slot)));
        let on_change = move |on: bool| {
            flipped.write().retain(|other| *other != slot);
            flipped
                .write()
                .extend((on == is_network(slot)).then_some(slot));
        };
        let name = match pair.can_be_taken() {
            true => {
                view! { <Check label=name checked=Signal::derive(move || ticked(slot)) on_change /> }.into_any()
}
            false => view! { <span class="untickable">{name}</span> }.into_any(),
        };
        let file = value(model, slot, pair.file, say!("form-left-alone"));
        let file = view! { <span class:differs=pair.differs()>{file}</span> };
        vec![
            name,
            file.into_any(),
            value(model, slot, pair.module, say!("form-not-read")),
        ]
    };
    let failure = Memo::new(move |_| bus.with(place, |state| state.failure.clone()).flatten());
    let table = move || {
        let rows: Vec<_> = shown.get().into_iter().map(row).collect();
        match failure.get() {
            Some(error) => notice(
                Tone::Error,
                &[say!("module-read-failed", cause = error.say())],
            )
            .into_any(),
            None if pairs.read().is_empty() => busy(t!("module-reading")).into_any(),
            None if rows.is_empty() => {
                notice(Tone::Good, &[say!("project-no-differences")]).into_any()
            }
            None => ui::table(
                vec![
                    t!("review-setting"),
                    t!("project-file"),
                    t!("project-module"),
                ],
                rows,
            )
            .into_any(),
        }
    };
    let untick = move || {
        let slots = model.stored().flat_map(Param::slots);
        flipped.set(slots.filter(|slot| !is_network(*slot)).collect());
    };
    let restore = move || {
        let fitted = fitted
            .clone()
            .only(|slot| chosen.read_untracked().iter().any(|it| it.slot == slot));
        filing.restore(place, fitted, move |came| _ = result.try_set(Some(came)));
    };
    let take = move || filing.take(index, &chosen.get_untracked());
    let nothing =
        Signal::derive(move || !chosen.read().iter().any(Pair::can_be_restored) || link.is_busy());
    let untrue = Signal::derive(move || chosen.read().is_empty() || failure.read().is_some());
    let network = move || {
        let differs = pairs
            .read()
            .iter()
            .any(|pair| pair.can_be_restored() && is_network(pair.slot));
        differs.then(|| view! { <small class="muted">{t!("project-network-help")}</small> })
    };
    view! {
        {notes}
        <div class="row">
            <Check label=t!("project-show-all") checked=everything on_change=move |on: bool| everything.set(on) />
            <div class="row push">
                {button(t!("project-tick-all"))
                    .class("small")
                    .control("tick-all")
                    .on_press(move || flipped.write().clear())}
                {button(t!("project-tick-none")).class("small").control("tick-none").on_press(untick)}
                {button(t!("module-read")).class("small").control("read").on_press(move || bus.read_again(place))}
            </div>
        </div>
        {table}
        {network}
        <div class="row">
            {button(t!("project-restore"))
                .class("primary")
                .control("project-restore")
                .disabled(nothing)
                .on_press(restore)} {button(t!("project-take")).control("project-take").disabled(untrue).on_press(take)}
            <span class="muted" role="status">
                {move || t!("project-ticked", count = chosen.read().len())}
            </span>
        </div>
        <small class="muted">{t!("project-ways-help")}</small>
    }
}

fn value(model: &Model, slot: Slot, value: Option<Value>, gap: Phrase) -> AnyView {
    cell(&value.map_or(gap, |value| words::slot_value(model, slot, value)))
}
