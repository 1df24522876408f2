//! One module of the open project: its label and its settings.

use leptos::prelude::*;
use mx110_catalog::ModelId;
use mx110_session::{
    location::{Navigation, Tool},
    project::{OpenProject, title},
    write::{Saver, Scope},
};
use mx110_words::{Phrase, Tone};

use crate::{
    browser::files::download,
    i18n::{t, tr},
    parts::{Dialog, Form, Names, SettingsForm, href, part, text_field},
    ui::{badge, button, notice},
};

/// What keeps the module at `index` from being saved or restored.
pub(super) fn flaw(index: usize) -> Memo<Option<Phrase>> {
    let project = part::<OpenProject>();
    Memo::new(move |_| project.with(|open| open.flaws().into_iter().nth(index)?)?)
}

/// The heading of a module of the project, with the tabs under it.
pub(super) fn head(index: usize, comparing: bool) -> impl IntoView {
    let project = part::<OpenProject>();
    let heading = move || project.entry(index, |entry| tr(&title(&entry.edited())));
    let name = move || project.with(|open| open.name.clone());
    let tab = move |rest: &str, text: String, current: bool| {
        let href = href(Tool::Project.at(format!("{}{rest}", index + 1)));
        view! {
            <a href=href aria-current=current.then_some("page")>
                {text}
            </a>
        }
    };
    view! {
        <header>
            <a class="back typed" href=href(Tool::Project) data-control="project-back">
                {name}
            </a>
            <h1 class="typed">{heading}</h1>
        </header>
        <nav class="tabs" aria-label=t!("tabs")>
            {tab("", t!("project-in-file"), !comparing)}
            {tab("/compare", t!("project-compare-title"), comparing)}
        </nav>
    }
}

pub(super) fn editor(index: usize, model: ModelId) -> impl IntoView {
    let project = part::<OpenProject>();
    let saver = part::<Saver>();
    let form = Form {
        model: model.model(),
        base: Memo::new(move |_| {
            project
                .entry(index, |entry| entry.module.settings.clone())
                .unwrap_or_default()
        })
        .into(),
        switches: Signal::derive(Default::default),
        draft: Memo::new(move |_| {
            project
                .entry(index, |entry| entry.draft.clone())
                .unwrap_or_default()
        })
        .into(),
        set_draft: Callback::new(move |draft| {
            project.change_entry(index, |entry| entry.draft.clone_from(&draft))
        }),
        names: Names::new(
            model.model(),
            Signal::derive(move || {
                let channels = project.entry(index, |entry| entry.module.channels.clone());
                channels.unwrap_or_default()
            }),
            Callback::new(move |channels| project.rename_entry(index, |it| it.channels = channels)),
        ),
        locked: false.into(),
        fills_gaps: true,
    };
    let label = text_field(
        t!("project-label"),
        Signal::derive(move || {
            project
                .entry(index, |entry| entry.module.label.clone())
                .unwrap_or_default()
        }),
        Callback::new(move |label| project.rename_entry(index, |naming| naming.label = label)),
    );
    let (flaw, removing) = (flaw(index), RwSignal::new(false));
    let unsaved = Memo::new(move |_| project.with(|open| open.unsaved) == Some(true));
    let save = move || saver.save(Scope::Project, download);
    let status = move || match (flaw.get(), unsaved.get()) {
        (Some(flaw), _) => notice(Tone::Error, &[flaw]).into_any(),
        (None, true) => badge(Tone::Warning, t!("project-unsaved")).into_any(),
        (None, false) => badge(Tone::Good, t!("project-saved")).into_any(),
    };
    view! {
        {head(index, false)}
        <div class="card">
            <div class="row fields">
                {label}
                {button(t!("project-remove"))
                    .class("danger")
                    .control("project-remove")
                    .on_press(move || removing.set(true))}
            </div>
            <small class="muted">{t!("project-edit-help")}</small>
        </div>
        <SettingsForm form />
        <div class="draft-bar row" class:dirty=unsaved>
            <div class="grow">{status}</div>
            {button(t!("project-save"))
                .class("primary")
                .control("project-save")
                .disabled(Signal::derive(move || flaw.read().is_some() || saver.working.get()))
                .on_press(save)}
        </div>
        {move || removing.get().then(|| ask_to_remove(index, removing))}
    }
}

fn ask_to_remove(index: usize, asking: RwSignal<bool>) -> impl IntoView {
    let navigation = part::<Navigation>();
    let project = part::<OpenProject>();
    let close = move || asking.set(false);
    let remove = move || {
        navigation.show_instead(Tool::Project);
        project
            .change(|open| drop((index < open.entries.len()).then(|| open.entries.remove(index))));
    };
    let buttons = (
        button(t!("cancel")).control("cancel").on_press(close),
        button(t!("project-remove-do"))
            .class("danger")
            .control("project-remove-do")
            .on_press(remove),
    );
    view! {
        <Dialog title=t!("project-remove") on_close=close>
            <p>{t!("project-remove-text")}</p>
            <footer>{buttons}</footer>
        </Dialog>
    }
}
