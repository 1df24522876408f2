//! The list of procedures, and the way to each of them and to the report.

use leptos::prelude::*;
use mx110_session::{
    location::{Screen, Tool},
    tools::procedures::{Loan, Procedure, Procedures, REPORT},
};
use mx110_words::{Phrase, Tone, say};

use super::{guide::guide, report::report, wiring::wiring};
use crate::{
    i18n::{t, tr},
    parts::{href, part},
    ui::{Notice, button, notice, paragraphs},
};

/// The screen.
#[component]
pub fn ProceduresScreen() -> impl IntoView {
    let procedures = part::<Procedures>();
    let procedure = Memo::new(move |_| Some(procedures.position()?.0));
    let asked = Signal::derive(move || procedures.position().map_or(0, |position| position.1));
    let reporting = Memo::new(move |_| procedures.is_reporting());
    let content = move || match (procedure.get(), reporting.get()) {
        (Some(Procedure::Wiring), _) => untrack(wiring).into_any(),
        (Some(procedure), _) => untrack(|| guide(procedure, asked)).into_any(),
        (None, true) => untrack(report).into_any(),
        (None, false) => list().into_any(),
    };
    view! { <div class="screen">{content}</div> }
}

fn list() -> impl IntoView {
    let procedures = part::<Procedures>();
    let item = |control: &'static str, title: Phrase, about: Phrase, screen: Option<Screen>| {
        let href = screen.map(href);
        view! {
            <li class="card">
                <h2>
                    <a href=href data-control=format!("procedure-{control}")>
                        {tr(&title)}
                    </a>
                </h2>
                {paragraphs(&[about])}
            </li>
        }
    };
    let items = Procedure::ALL.map(|procedure| {
        let (title, about) = procedure.heading();
        match procedures.is_offered(procedure) {
            true => item(procedure.word(), title, about, Some(procedure.screen(0))),
            false => item(procedure.word(), title, say!("calibrate-not-here"), None),
        }
    });
    let loans = Memo::new(move |_| procedures.with(|work| work.loans.clone()));
    procedures.failure.set(None);
    let report = Some(Tool::Procedures.at(REPORT));
    view! {
        <header>
            <h1>{t!("tool-procedures")}</h1>
            <p class="muted">{t!("guide-about")}</p>
        </header>
        {move || loans.get().into_iter().map(loan).collect_view()}
        {move || notice(Tone::Error, procedures.failure.get().as_slice())}
        <ul class="procedures">{items} {item(REPORT, say!("paper-title"), say!("paper-about"), report)}</ul>
    }
}

/// Settings that a procedure has left changed, and the way to put them back.
fn loan(loan: Loan) -> impl IntoView {
    let procedures = part::<Procedures>();
    let Loan { place, model, .. } = loan;
    let shut =
        Signal::derive(move || procedures.is_occupied() || !procedures.is_there(place, model));
    let forget = move || procedures.change(|work| work.loans.retain(|other| *other != loan));
    view! {
        <Notice tone=Tone::Warning>
            <strong>{move || tr(&procedures.title_of(place, model))}</strong>
            <p>{t!("loan-open")}</p>
            <div class="row">
                {button(t!("loan-return"))
                    .class("primary")
                    .disabled(shut)
                    .on_press(move || procedures.return_loan(place))} {button(t!("loan-forget")).on_press(forget)}
            </div>
        </Notice>
    }
}
