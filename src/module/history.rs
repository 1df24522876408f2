//! A module's snapshots: what each write changed, and the ways back.

use leptos::prelude::*;
use mx110_master::Change;
use mx110_session::{
    link::Link,
    place::Place,
    project::OpenProject,
    world::Time,
    write::{MOST_OF_ONE, Snapshot, Snapshots, Writer},
};
use mx110_words::catalog as words;

use crate::{
    browser::files::download,
    i18n::{t, tr},
    parts::part,
    ui::{button, cell, paragraph, table},
};

/// The snapshots of one module.
#[component]
pub fn HistoryTab(
    /// Where the module answers.
    place: Place,
) -> impl IntoView {
    let snapshots = part::<Snapshots>();
    let own = Memo::new(move |_| snapshots.of_module(place));
    let list = move || match own.get() {
        own if own.is_empty() => paragraph(t!("history-none"), "card empty").into_any(),
        own => {
            let cards = own.into_iter().enumerate();
            cards
                .map(|(age, snapshot)| card(place, snapshot, age == 0))
                .collect_view()
                .into_any()
        }
    };
    view! {
        <p class="muted">{t!("history-about", most = MOST_OF_ONE)}</p>
        {list}
    }
}

fn card(place: Place, snapshot: Snapshot, newest: bool) -> impl IntoView {
    let link = part::<Link>();
    let writer = part::<Writer>();
    let snapshots = part::<Snapshots>();
    let project = part::<OpenProject>();
    let (model, time) = (
        snapshot.module.model.model(),
        tr(&part::<Time>().stamp(snapshot.taken)),
    );
    let (count, snapshot) = (snapshot.changes.len(), StoredValue::new(snapshot));
    let open = RwSignal::new(newest);
    let changes = move || {
        let row = |change: &Change| {
            let named = |phrase| cell(&project.with_names(place, phrase));
            let value = |value| named(words::slot_value(model, change.slot, value));
            vec![
                named(words::slot_name(model, change.slot)),
                value(change.old),
                value(change.new),
            ]
        };
        let head = vec![t!("review-setting"), t!("review-old"), t!("review-new")];
        open.get().then(|| {
            table(
                head,
                snapshot.read_value().changes.iter().map(row).collect(),
            )
        })
    };
    let action = |text, control, whole| {
        let busy = Signal::derive(move || link.is_busy());
        button(text)
            .class("small")
            .control(control)
            .disabled(busy)
            .on_press(move || writer.go_back(place, &snapshot.read_value(), whole))
    };
    view! {
        <section class="card snapshot" aria-label=time.clone()>
            <header class="row">
                <h2>{time.clone()}</h2>
                <div class="row push">
                    {action(t!("history-undo"), "history-undo", false)}
                    {action(t!("history-restore"), "history-restore", true)}
                    {button(t!("history-download"))
                        .class("small")
                        .control("history-download")
                        .on_press(move || download(snapshots.file(&snapshot.read_value())))}
                </div>
            </header>
            <details open=newest on:toggle=move |_| open.set(true)>
                <summary>{t!("count-changes", count = count)}</summary>
                {changes}
            </details>
        </section>
    }
}
