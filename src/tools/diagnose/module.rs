//! Checking one module against the emulator, and what modules say of their own past.

use leptos::prelude::*;
use mx110_session::{
    checking::Checks,
    health::{Health, SIGNS},
    link::Link,
    place::Place,
    project::OpenProject,
};
use mx110_words::{Phrase, Tone, catalog as words, say};

use super::check::place_form;
use crate::{
    i18n::{t, tr},
    parts::{findings, gateway_limits, part},
    ui::{Busy, button, cell, message, paragraph, table},
};

/// The form, and the latest result.
pub(super) fn module() -> impl IntoView {
    let checks = part::<Checks>();
    let running = Memo::new(move |_| checks.examining.read().is_some());
    let state = move || match running.get() {
        true => Some(progress().into_any()),
        false => {
            (checks.examination_failure.get()).map(|it| message(Tone::Error, tr(&it)).into_any())
        }
    };
    let possible = !part::<Link>().reach.get_untracked().is_modbus_only();
    let (title, help) = (t!("exam-title"), t!("exam-help"));
    let result = move || {
        let record = checks.record.get().filter(|_| !running.get())?;
        Some(view! {
            <section class="card" aria-label=t!("exam-result")>
                {findings(&record)}
            </section>
        })
    };
    view! {
        {gateway_limits(None, say!("bridge-no-check"))}
        {possible.then(|| place_form(title, help, "check-module", move |place| checks.check_module(place), state))}
        {result}
        {health()}
    }
}

/// `exit` and `n.Err` of each listed module that has either.
fn health() -> impl IntoView {
    let (health, project) = (part::<Health>(), part::<OpenProject>());
    let modules = Memo::new(move |_| project.listed(|model| Health::is_kept_by(model.model())));
    Effect::watch(move || modules.track(), move |(), _, _| health.read(), true);
    let rows = move || {
        let row = |(place, name): (Place, Phrase)| {
            let signs = match health.of(place) {
                Some(signs) => signs.map(|sign| sign.map_or("–".into_any(), |sign| cell(&sign))),
                None => SIGNS.map(|_| "…".into_any()),
            };
            [cell(&name)].into_iter().chain(signs).collect()
        };
        let names = SIGNS.map(|id| tr(&words::param_name(id)));
        let head = [t!("health-module")].into_iter().chain(names).collect();
        table(head, modules.get().into_iter().map(row).collect())
    };
    view! {
        <section class="card" aria-label=t!("health-title") hidden=move || modules.read().is_empty()>
            <header class="row">
                <h2>{t!("health-title")}</h2>
                {button(t!("health-read")).class("small push").control("health-read").on_press(move || health.read())}
            </header>
            {paragraph(t!("health-help"), "muted")}
            {rows}
        </section>
    }
}

fn progress() -> impl IntoView {
    let checks = part::<Checks>();
    let now = move || checks.examining.get().filter(|it| it.total > 0);
    let detail = move || match now() {
        Some(now) => t!("exam-progress", done = now.done, total = now.total),
        None => t!("exam-finding"),
    };
    let fraction = move || now().map(|now| now.done as f64 / now.total as f64);
    let stop = button(t!("exam-stop")).class("push").control("stop-check");
    view! {
        <div class="stack exam-progress">
            <div class="row">
                <Busy label=t!("exam-asking") />
                {stop.on_press(move || checks.stop())}
            </div>
            <progress aria-label=t!("exam-title") value=fraction></progress>
            <small class="muted">{detail}</small>
        </div>
    }
}
