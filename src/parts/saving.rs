//! **Save** and **Report**, and the question that Save may have to ask.

use leptos::prelude::*;
use mx110_session::{
    location::Tool,
    write::{Doubt, Saver, Scope, Side, Writer},
};
use mx110_words::Tone;

use super::{Dialog, href, part};
use crate::{
    browser::files::download,
    i18n::{t, tr},
    ui::{button, cell, notice, table},
};

/// The two ways to keep what is on the bus.
pub fn save_and_report() -> impl IntoView {
    let saver = part::<Saver>();
    let writer = part::<Writer>();
    view! {
        <button
            type="button"
            data-control="save"
            title=t!("save-help")
            aria-busy=move || saver.working.get().to_string()
            on:click=move |_| saver.save(Scope::Bus, download)
        >
            <Show when=move || saver.working.get()>
                <span class="spinner" aria-hidden="true"></span>
            </Show>
            {t!("save")}
        </button>
        <a
            class="button"
            data-control="report"
            href=href(Tool::Procedures.at("report"))
            on:click=move |_| writer.answer(false)
        >
            {t!("save-report")}
        </a>
    }
}

/// Shown while Save asks whose values go in the file.
#[component]
pub fn SaveDialog() -> impl IntoView {
    let saver = part::<Saver>();
    let answer = move |side| move || saver.answer(side);
    let dialog = move |doubts: Vec<Doubt>| {
        let keep = button(t!("save-keep")).control("save-keep");
        let take = doubts.iter().any(|doubt| doubt.can_be_taken).then(|| {
            let take = button(t!("save-take"))
                .class("primary")
                .control("save-take");
            take.on_press(answer(Some(Side::Modules)))
        });
        let cancel = button(t!("cancel")).control("cancel");
        let buttons = (
            cancel.on_press(answer(None)),
            keep.on_press(answer(Some(Side::File))),
            take,
        );
        view! {
            <Dialog title=t!("save-title") on_close=answer(None)>
                <p class="muted">{t!("save-text")}</p>
                {doubts.into_iter().map(doubt).collect_view()}
                <footer>{buttons}</footer>
            </Dialog>
        }
    };
    move || {
        let doubts = saver.doubts.get();
        (!doubts.is_empty()).then(|| untrack(|| dialog(doubts)))
    }
}

fn doubt(doubt: Doubt) -> impl IntoView {
    let head = vec![
        t!("review-setting"),
        t!("project-file"),
        t!("project-module"),
    ];
    let rows: Vec<Vec<_>> = (doubt.rows.iter())
        .map(|row| row.iter().map(|text| cell(text)).collect())
        .collect();
    view! {
        <h3 class="typed">{tr(&doubt.module)}</h3>
        {notice(Tone::Warning, doubt.cause.as_slice())}
        {(!rows.is_empty()).then(|| table(head, rows))}
    }
}
