//! What the verification of a whole module asks for.

use leptos::prelude::*;
use mx110_master::checks::POINTS;
use mx110_session::tools::procedures::{Look, Measure, Procedures, verdict};
use mx110_words::catalog as words;

use super::{
    analog::bench_source,
    record::{self, verdict_badge},
};
use crate::{
    i18n::{t, tr},
    parts::{part, place_list},
    ui::{Check, paragraph, table, unique_id},
};

pub(super) fn choose_module() -> AnyView {
    let procedures = part::<Procedures>();
    place_list(
        t!("project-module"),
        |model| model.model().verification_method().is_some(),
        Signal::derive(move || procedures.with(|work| Some(work.full.module?.0))),
        Callback::new(move |place| procedures.choose_verified(place)),
    )
    .into_any()
}

pub(super) fn measures(measures: &'static [Measure]) -> AnyView {
    let procedures = part::<Procedures>();
    let is_supply = measures == Measure::SUPPLY;
    let checked = Signal::derive(move || is_supply && procedures.with(|work| work.full.unsupplied));
    let on_change = move |on: bool| procedures.amend_full(|full| full.unsupplied = on);
    view! {
        <fieldset class="stack" disabled=checked>
            {measures.iter().copied().map(field).collect_view()}
        </fieldset>
        {is_supply.then(|| view! { <Check label=t!("full-unsupplied") checked on_change /> })}
    }
    .into_any()
}

fn field(measure: Measure) -> impl IntoView {
    let procedures = part::<Procedures>();
    let text = move || procedures.with(|work| work.full.typed[measure as usize].clone());
    let wrong = move || !text().trim().is_empty() && measure.number(&text()).is_none();
    let type_in = move |event| {
        procedures.amend_full(|full| full.typed[measure as usize] = event_target_value(&event))
    };
    let limit = move || procedures.with(|work| Some(tr(&measure.limit(work.full.method()?))));
    let result = move || {
        procedures
            .with(|work| work.full.within(measure))
            .map(|it| verdict_badge(Some(it)))
    };
    let id = unique_id();
    view! {
        <div class="field relay-check">
            <label for=id.clone()>{tr(&measure.title())}</label>
            <div class="row">
                <input
                    id=id
                    type="text"
                    maxlength="12"
                    autocomplete="off"
                    aria-invalid=move || wrong().to_string()
                    prop:value=text
                    on:input=type_in
                />
                <small class="muted">{t!("full-limit")} ": " {limit}</small>
                {result}
            </div>
            <small class="problem">{move || wrong().then(|| t!("loop-not-a-number"))}</small>
        </div>
    }
}

pub(super) fn look(look: Look) -> AnyView {
    let procedures = part::<Procedures>();
    let toggle = move |label: String, verdict: bool| {
        let pressed =
            move || procedures.with(|work| work.full.looks[look as usize]) == Some(verdict);
        let press = move |_| {
            let said = (!pressed()).then_some(verdict);
            procedures.amend_full(|full| full.looks[look as usize] = said);
        };
        view! {
            <button
                type="button"
                class=if verdict { "good" } else { "error" }
                aria-pressed=move || pressed().to_string()
                on:click=press
            >
                {label}
            </button>
        }
    };
    view! { <div class="row verdicts">{toggle(t!("guide-passed"), true)} {toggle(t!("guide-failed"), false)}</div> }.into_any()
}

pub(super) fn range(range: u16) -> AnyView {
    let procedures = part::<Procedures>();
    let Some((place, model)) = untrack(|| procedures.with(|work| work.full.module)) else {
        return ().into_any();
    };
    let full = Memo::new(move |_| procedures.with(|work| work.full.clone()));
    let name =
        move |input| procedures.with_names(place, model, words::input_name(model.model(), input));
    let current = Memo::new(move |_| full.read().current(procedures, range));
    let order = move || {
        let (input, at) = current.get()?;
        let (signal, source) = (input.signal_text(at)?, bench_source(input.signal(at)));
        let order = t!("full-apply", signal = signal, input = name(input.input));
        Some(view! {
            <div class="row">
                <strong class="typed">{order}</strong>
                <span class="grow">{move || t!("verify-now", value = input.reading(procedures))}</span>
                {source}
            </div>
        })
    };
    let point = move |input: u8, at: usize| {
        let found = Memo::new(move |_| full.read().point(range, input, at));
        let is_next = move || {
            current
                .read()
                .as_ref()
                .is_some_and(|it| (it.0.input, it.1) == (input, at))
        };
        let text = move || found.get().map_or("–".into(), |it| tr(&it.0));
        let label = move || {
            let level = t!("loop-percent", percent = POINTS[at]);
            let result = found.get().map(|it| tr(&verdict(Some(it.1)).1));
            format!(
                "{}, {level}: {} {}",
                tr(&name(input)),
                text(),
                result.unwrap_or_default()
            )
        };
        view! {
            <button
                type="button"
                class="small"
                class:failed=move || found.get().is_some_and(|it| !it.1)
                aria-label=label
                aria-pressed=move || is_next().to_string()
                on:click=move |_| procedures.change(|work| work.full.picked = Some((range, input, at)))
            >
                {text}
            </button>
        }
        .into_any()
    };
    let row = |input: u8| {
        let heading = (move || paragraph(tr(&name(input)), "")).into_any();
        [heading]
            .into_iter()
            .chain((0..POINTS.len()).map(|at| point(input, at)))
            .collect()
    };
    let mut head = vec![t!("verify-error")];
    head.extend(POINTS.map(|percent| t!("loop-percent", percent = percent)));
    view! {
        <div class="points">{table(head, (0..model.model().inputs).map(row).collect())}</div>
        {order}
    }
    .into_any()
}

pub(super) fn summary() -> AnyView {
    let procedures = part::<Procedures>();
    (move || record::table(&procedures.with(|work| work.full.summary()))).into_any()
}
