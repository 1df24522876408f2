//! What the check of an analog output asks for.

use leptos::prelude::*;
use mx110_master::{Live, checks::POINTS};
use mx110_session::{
    bus::Bus,
    control::Occasion,
    link::Link,
    location::Source,
    place::Place,
    tools::procedures::{Loop, Procedures, is_level},
};
use mx110_words::catalog as words;

use super::record::{self, verdict_badge};
use crate::{
    i18n::{t, tr},
    parts::{doubts, part, place_list},
    ui::{Lamp, Select, button, cell, table},
};

pub(super) fn choose_output() -> AnyView {
    let procedures = part::<Procedures>();
    let module = Memo::new(move |_| procedures.with(|work| work.loop_check.module));
    let outputs = move || {
        let (place, model) = module.get()?;
        let name =
            |output| untrack(|| procedures.with_names(place, model, words::output_name(output)));
        let options = (0..model.model().outputs)
            .map(|output| (output.to_string(), tr(&name(output))))
            .collect();
        let value = Signal::derive(move || procedures.work().loop_check.output.to_string());
        let on_change =
            move |output: String| procedures.choose_loop(place, output.parse().unwrap_or(0));
        Some(view! { <Select label=t!("form-channel") options value on_change /> })
    };
    let modules = place_list(
        t!("project-module"),
        |model| model.model().output_span().is_some(),
        Signal::derive(move || Some(module.get()?.0)),
        Callback::new(move |place| procedures.choose_loop(place, 0)),
    );
    view! { <div class="row fields">{modules} {outputs}</div> }.into_any()
}

pub(super) fn levels() -> AnyView {
    let procedures = part::<Procedures>();
    let bus = part::<Bus>();
    let check = Memo::new(move |_| procedures.with(|work| work.loop_check.clone()));
    let Some((place, model)) = check.read_untracked().module else {
        return ().into_any();
    };
    let live = Memo::new(move |_| bus.live(place).values.unwrap_or_default());
    let unconfirmed = Memo::new(move |_| live.read().unconfirmed);
    let mut head = Vec::from(check.read_untracked().headings().map(|text| tr(&text)));
    let output = words::output_name(check.read_untracked().output);
    head.insert(
        1,
        tr(&untrack(|| procedures.with_names(place, model, output))),
    );
    let rows = (0..POINTS.len()).map(|at| level(place, at, check, live));
    view! {
        {doubts(place, Occasion::Driving)}
        <div class="relay-check">{table(head, rows.collect())}</div>
        {move || unconfirmed.get().then(|| view! { <small class="muted">{t!("live-unconfirmed")}</small> })}
    }
    .into_any()
}

fn level(place: Place, at: usize, check: Memo<Loop>, live: Memo<Live>) -> Vec<AnyView> {
    let procedures = part::<Procedures>();
    let [name, expected, ..] = check.read_untracked().row(at);
    let [_, _, heading, ..] = check.read_untracked().headings();
    let output = usize::from(check.read_untracked().output);
    let on = Signal::derive(move || live.read().duties.get(output).copied() == Loop::raw(at));
    let shut = Signal::derive(move || procedures.is_occupied() || !procedures.is_testing(place));
    let drive = button(t!("loop-drive"))
        .class("small")
        .control("loop-drive")
        .disabled(shut)
        .on_press(move || procedures.drive_loop(at));
    let drive = view! {
        <div class="row">
            {drive} <Lamp on /> <span class="unseen">{move || on.get().then(|| t!("loop-driven"))}</span>
        </div>
    };
    let on_demo = untrack(|| part::<Link>().source()) == Some(Source::Demo);
    let meter = on_demo.then(|| {
        button(t!("loop-meter"))
            .class("small")
            .control("loop-meter")
            .disabled(Signal::derive(move || !on.get()))
            .on_press(move || procedures.meter_on_bench(at))
    });
    let text = move || check.read().readings[at].clone();
    let wrong = move || !text().trim().is_empty() && !is_level(&text());
    let field = view! {
        <div class="row">
            <input
                type="text"
                maxlength="12"
                autocomplete="off"
                aria-label=t!("slot-of-channel", channel = name.clone(), param = heading)
                aria-invalid=move || wrong().to_string()
                prop:value=text
                on:input=move |event| procedures.type_level(at, event_target_value(&event))
            />
            {meter}
        </div>
        <small class="problem">{move || wrong().then(|| t!("loop-not-a-number"))}</small>
    };
    let error = move || {
        let [.., error, _] = check.read().row(at);
        tr(&error)
    };
    let result = move || (check.read().passes(at)).map(|passed| verdict_badge(Some(passed)));
    vec![
        cell(&name),
        drive.into_any(),
        cell(&expected),
        field.into_any(),
        error.into_any(),
        result.into_any(),
    ]
}

pub(super) fn summary() -> AnyView {
    let procedures = part::<Procedures>();
    let check = untrack(|| procedures.work()).loop_check;
    let rows = check.record(procedures).map(|record| record.rows);
    let asked = (check.module).map(|(place, _)| doubts(place, Occasion::PuttingBack));
    (record::table(&rows.unwrap_or_default()), asked).into_any()
}
