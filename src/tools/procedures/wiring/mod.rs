//! The wiring check: the sheet, and beneath it what has just moved or is being tried.

mod display;
mod sheet;
mod texts;

use leptos::prelude::*;
use mx110_session::{
    location::Tool,
    tools::procedures::{Procedure, Procedures, REPORT},
};
use mx110_words::Tone;

pub(super) use self::texts::finding;
use super::guide::heading;
use crate::{
    i18n::{t, tr},
    parts::{href, part},
    ui::{Check, Notice, anchor, button, paragraph},
};

pub(super) fn wiring() -> impl IntoView {
    let procedures = part::<Procedures>();
    let sections = Memo::new(move |_| procedures.sections());
    let modules = move || Vec::from_iter(sections.read().iter().map(|it| (it.place, it.model)));
    let tally =
        Memo::new(move |_| procedures.tally(sections.read().iter().flat_map(|it| &it.rows)));
    let unnamed = Signal::derive(move || procedures.with(|work| work.wiring.unnamed));
    let set_unnamed = move |on: bool| procedures.change(|work| work.wiring.unnamed = on);

    // The sheet may hold a day's work.
    let asking = RwSignal::new(false);
    let clear = move || {
        procedures.restart(Procedure::Wiring);
        asking.set(false);
    };
    let question = move || {
        view! {
            <Notice tone=Tone::Warning>
                <div class="row">
                    <p class="grow">{t!("sheet-clear-ask")}</p>
                    {button(t!("sheet-clear")).class("danger").on_press(clear)}
                    {button(t!("cancel")).on_press(move || asking.set(false))}
                </div>
            </Notice>
        }
    };
    let blank = Signal::derive(move || !procedures.with(|work| work.wiring.is_begun()));
    let restart = button(t!("guide-restart"))
        .control("guide-restart")
        .disabled(blank)
        .on_press(move || asking.set(true));
    let report = anchor(
        t!("save-report"),
        "button",
        href(Tool::Procedures.at(REPORT)),
    );
    view! {
        {heading(Procedure::Wiring, (restart, report).into_any())}
        {move || asking.get().then(question)}
        <p class="muted">{t!("sheet-how")}</p>
        <div class="row sheet-progress">
            <progress
                aria-label=t!("sheet-ticked")
                max=move || tally.get().all.max(1)
                value=move || tally.get().ticked
            ></progress>
            <strong class="grow">{move || tr(&tally.get().text())}</strong>
            <Check label=t!("sheet-unnamed") checked=unnamed on_change=set_unnamed />
        </div>
        {move || sections.read().is_empty().then(|| paragraph(t!("sheet-empty"), "empty"))}
        <For
            each=modules
            key=|(place, model)| (*place, model.to_string())
            children=move |(place, model)| sheet::module(place, model, sections)
        />
        <div class="sheet-dock">{display::failure()} {display::trial()} {display::movement()}</div>
    }
}
