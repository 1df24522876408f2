//! The questions that come before the open project is replaced.

use leptos::prelude::*;
use mx110_master::project::MAX_MODULES;
use mx110_session::{
    place::Place,
    project::OpenProject,
    tools::filing::Filing,
    write::{Saver, Scope},
};
use mx110_words::Phrase;

use crate::{
    browser::files::download,
    i18n::{t, tr},
    parts::{Dialog, part},
    ui::{Check, button},
};

/// Asks what is to become of unsaved changes.
pub(super) fn ask_to_replace() -> impl IntoView {
    let filing = part::<Filing>();
    let saver = part::<Saver>();
    let close = move || filing.pending.set(None);
    let replace = move || filing.replace_anyway();
    let save = move || {
        let pending = filing.pending.write().take();
        saver.save(Scope::Project, move |file| {
            download(file);
            filing.pending.set(pending);
            replace();
        });
    };
    let buttons = (
        button(t!("cancel")).control("cancel").on_press(close),
        button(t!("project-discard"))
            .class("danger")
            .control("project-discard")
            .on_press(replace),
        button(t!("project-save-first"))
            .class("primary")
            .control("project-save-first")
            .on_press(save),
    );
    view! {
        <Dialog title=t!("project-unsaved") on_close=close>
            <p>{t!("project-replace-text")}</p>
            <footer>{buttons}</footer>
        </Dialog>
    }
}

/// Asks which modules to make a project of, and reads them afresh.
pub(super) fn pick_modules(picking: RwSignal<bool>) -> impl IntoView {
    let project = part::<OpenProject>();
    let filing = part::<Filing>();
    let listed = project.listed(|_| true);
    let all: Vec<Place> = listed.iter().map(|(place, _)| *place).collect();
    let left_out = RwSignal::new(Vec::<Place>::new());
    let chosen = Memo::new(move |_| {
        let chosen = all.iter().filter(|place| !left_out.read().contains(place));
        chosen.copied().collect::<Vec<_>>()
    });
    let tick = move |(place, name): (Place, Phrase)| {
        let on_change = move |on: bool| {
            left_out.write().retain(|other| *other != place);
            left_out.write().extend((!on).then_some(place));
        };
        view! { <Check label=tr(&name) checked=Signal::derive(move || chosen.read().contains(&place)) on_change /> }
    };
    let close = move || picking.set(false);
    let make = move || {
        let places = chosen.get_untracked();
        close();
        filing.make(places);
    };
    let unfit = Signal::derive(move || !(1..=MAX_MODULES).contains(&chosen.read().len()));
    let buttons = (
        button(t!("cancel")).control("cancel").on_press(close),
        button(t!("project-make"))
            .class("primary")
            .control("project-make")
            .disabled(unfit)
            .on_press(make),
    );
    view! {
        <Dialog title=t!("project-from-bus") on_close=close>
            <p class="muted">{t!("project-pick-help", most = MAX_MODULES)}</p>
            <div class="picks">{listed.into_iter().map(tick).collect_view()}</div>
            <footer>{buttons}</footer>
        </Dialog>
    }
}
