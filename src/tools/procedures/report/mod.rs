//! The commissioning report: what is wrong, and then all that is known of the bus.

mod bus;
mod readings;
mod results;
mod settings;

use leptos::prelude::*;
use mx110_session::{
    bus::Bus,
    link::Link,
    location::{Source, Tool},
    tools::procedures::{Procedures, Work},
    world::Time,
};
use mx110_words::{Phrase, Tone, say};

use crate::{
    i18n::{t, tr},
    parts::{href, part, text_field},
    ui::{Busy, button, gradually, notice},
};

/// One of the report's fields of free text.
type Field = fn(&mut Work) -> &mut String;

pub(super) fn report() -> impl IntoView {
    let bus = part::<Bus>();
    let procedures = part::<Procedures>();
    let time = part::<Time>();
    let link = part::<Link>();
    let places = Memo::new(move |_| bus.places());
    let records = Memo::new(move |_| procedures.work().records.clone());
    let date = RwSignal::new(time.date());
    let sections = Signal::derive(move || places.read().len() + records.read().len());
    let drawn = gradually(sections);
    let drawing = move || drawn.get() < sections.get();

    let fields: [(Phrase, Field); 3] = [
        (say!("paper-site"), |work| &mut work.site),
        (say!("paper-engineer"), |work| &mut work.engineer),
        (say!("paper-remarks"), |work| &mut work.remarks),
    ];
    let (mut inputs, mut facts) = (Vec::new(), Vec::new());
    for (name, field) in fields {
        let value = Memo::new(move |_| std::mem::take(field(&mut procedures.work())));
        let set =
            Callback::new(move |text| procedures.change(|work| field(work).clone_from(&text)));
        inputs.push(text_field(tr(&name), value.into(), set));
        facts.push(fact(name, value.into()));
    }
    facts.push(fact(
        say!("paper-date"),
        Signal::derive(move || tr(&time.stamp(date.get()))),
    ));
    let on_demo = link.source() == Some(Source::Demo);
    let made_on = if on_demo {
        t!("strip-demo")
    } else {
        t!("strip-hardware")
    };
    facts.push(fact(say!("paper-made-on"), made_on.into()));

    let awaited = Memo::new(move |_| procedures.awaited());
    let is_waiting = Memo::new(move |_| awaited.get() > 0);
    // What is printed has been polled since the press.
    let printing = RwSignal::new(false);
    let print = move || {
        procedures.survey_again(false);
        printing.set(true);
    };
    Effect::new(move |_| {
        if printing.get() && !is_waiting.get() {
            printing.set(false);
            date.set(time.date());
            request_animation_frame(|| drop(window().print()));
        }
    });
    let busy = Signal::derive(move || is_waiting.get() || link.is_busy());
    let unready = Signal::derive(move || drawing() || busy.get());
    let incomplete = move || {
        notice(
            Tone::Warning,
            &[say!("paper-incomplete", count = awaited.get())],
        )
    };
    let modules = move || places.get().into_iter().take(drawn.get());
    let results = move || {
        let count = drawn.get().saturating_sub(places.read().len());
        records.get().into_iter().take(count)
    };
    view! {
        <header class="module-head unprinted">
            <a class="back" href=href(Tool::Procedures)>
                {t!("tool-procedures")}
            </a>
            <div class="row">
                {move || is_waiting.get().then(|| view! { <Busy label=t!("module-reading") /> })}
                {button(t!("paper-read"))
                    .control("report-read")
                    .disabled(busy)
                    .on_press(move || procedures.survey_again(true))}
                {button(t!("paper-print")).class("primary").control("report-print").disabled(unready).on_press(print)}
            </div>
        </header>
        <div class="card unprinted">
            <div class="row fields">{inputs}</div>
        </div>
        <article class="card paper">
            <h1>{t!("paper-title")}</h1>
            {on_demo.then(|| notice(Tone::Warning, &[say!("paper-demo")]))}
            <dl class="paper-facts">{facts}</dl>
            <h2>{t!("paper-faults")}</h2>
            {move || is_waiting.get().then(incomplete)}
            {move || bus.searching.get().then(|| notice(Tone::Info, &[say!("paper-searching")]))}
            {results::faults()}
            <h2>{t!("paper-bus")}</h2>
            <div class="paper-labelled">{move || bus::devices()}</div>
            <h2>{t!("paper-readings")}</h2>
            <For each=modules key=|place| *place children=readings::module />
            <h2>{t!("paper-wiring")}</h2>
            {results::sheet()}
            <h2>{t!("paper-results")}</h2>
            {move || records.read().is_empty().then(|| view! { <p class="muted">{t!("paper-no-results")}</p> })}
            <For
                each=results
                key=|it| (it.time, it.place, it.part.as_ref().map(|part| tr(part)))
                children=results::result
            />
            <h2>{t!("tab-settings")}</h2>
            <For each=modules key=|place| *place children=settings::module />
            <h2>{t!("paper-errors")}</h2>
            {move || bus::errors(&places.read())}
            <h2>{t!("paper-upkeep")}</h2>
            <section class="paper-labelled">{move || bus::upkeep()}</section>
            <p class="signature">{t!("paper-signature")}</p>
        </article>
    }
}

fn fact(name: Phrase, value: Signal<String>) -> impl IntoView {
    view! {
        <dt>{tr(&name)}</dt>
        <dd class="typed">{value}</dd>
    }
}
