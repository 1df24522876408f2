//! The project screen: its file, and the list of its modules.

use leptos::prelude::*;
use mx110_catalog::{ModelId, text::MAX_FILE_BYTES};
use mx110_master::project::{MAX_MODULES, Module, Project};
use mx110_session::{
    bus::Bus,
    link::Link,
    location::{Navigation, Screen, Tool},
    project::{Document, OpenProject, named},
    tools::filing::Filing,
    write::{Saver, Scope},
};
use mx110_words::{Phrase, Tone};

use super::{
    compare,
    dialogs::{ask_to_replace, pick_modules},
    editor,
};
use crate::{
    browser::files::download,
    i18n::{t, tr},
    parts::{OpenText, copies, href, model_list, part},
    ui::{Busy, Check, anchor, badge, button, cell, look, notice, paragraph, table},
};

/// The screen.
#[component]
pub fn ProjectScreen() -> impl IntoView {
    let navigation = part::<Navigation>();
    let project = part::<OpenProject>();
    // The module that the route names, counting from 1, and whether it is to be compared.
    let shown = Memo::new(move |_| {
        let Screen::Tool(_, rest) = navigation.screen() else {
            return None;
        };
        let mut words = rest.split('/');
        let index = words.next()?.parse::<usize>().ok()?.checked_sub(1)?;
        let model = project.entry(index, |entry| entry.module.model)?;
        Some((index, model, words.next() == Some("compare")))
    });
    let content = move || match shown.get() {
        None => overview().into_any(),
        Some((index, model, false)) => editor::editor(index, model).into_any(),
        Some((index, model, true)) => compare::compare(index, model).into_any(),
    };
    view! { <div class="screen project">{content}</div> }
}

fn occupied() -> Signal<bool> {
    let filing = part::<Filing>();
    let link = part::<Link>();
    Signal::derive(move || filing.working.get() || link.is_busy())
}

fn overview() -> impl IntoView {
    let project = part::<OpenProject>();
    let link = part::<Link>();
    let filing = part::<Filing>();
    let bus = part::<Bus>();
    let (picking, occupied) = (RwSignal::new(false), occupied());
    on_cleanup(move || filing.failure.set(None));
    let is_open = Memo::new(move |_| project.with(|_| ()).is_some());
    let connected = Memo::new(move |_| link.source().is_some());
    let on_open = move |name, bytes| filing.open(name, bytes);
    let start = move || filing.replace(Some(Document::new(Project::default())));
    let from_bus = move || {
        let idle = Signal::derive(move || occupied.get() || bus.modules.read().is_empty());
        (connected.get()).then(|| {
            button(t!("project-from-bus"))
                .control("project-from-bus")
                .disabled(idle)
                .on_press(move || picking.set(true))
        })
    };
    let content = move || match is_open.get() {
        true => (modules(), copies(), move || {
            connected.get().then(restore_all)
        })
            .into_any(),
        false => paragraph(t!("project-none"), "card empty").into_any(),
    };
    view! {
        <header class="module-head">
            <div class="grow">
                <h1>{t!("tool-project")}</h1>
                <p class="muted">{t!("project-about")}</p>
            </div>
            {move || (!connected.get()).then(|| view! { <a href="#/">{t!("project-to-start")}</a> })}
        </header>
        <div class="row">
            {button(t!("project-new")).control("project-new").disabled(occupied).on_press(start)}
            <OpenText label=t!("project-open") accept=".toml,.txt" limit=MAX_FILE_BYTES on_open /> {from_bus}
        </div>
        {move || notice(Tone::Error, filing.failure.read().as_slice())}
        {move || filing.working.get().then(|| view! { <Busy label=t!("module-reading") /> })}
        {content}
        {move || filing.pending.read().is_some().then(ask_to_replace)}
        {move || picking.get().then(|| untrack(|| pick_modules(picking)))}
    }
}

/// The card of the open project.
fn modules() -> impl IntoView {
    let project = part::<OpenProject>();
    let filing = part::<Filing>();
    let saver = part::<Saver>();
    let count = Memo::new(move |_| project.with(|open| open.entries.len()).unwrap_or_default());
    let name = move || project.with(|open| open.name.clone());
    let unsaved = move || {
        project
            .with(|open| open.unsaved)?
            .then(|| badge(Tone::Warning, t!("project-unsaved")))
    };
    let list = move || {
        let document = project.with(Document::clone)?;
        let rows = document
            .project()
            .modules
            .into_iter()
            .zip(document.flaws())
            .enumerate();
        let rows: Vec<_> = rows
            .map(|(index, (module, flaw))| row(index, module, flaw))
            .collect();
        let head = vec![
            t!("project-module"),
            t!("fact-address"),
            t!("fact-line"),
            t!("project-state"),
        ];
        Some(match rows.is_empty() {
            true => paragraph(t!("project-empty"), "empty").into_any(),
            false => table(head, rows).into_any(),
        })
    };
    let model = RwSignal::new(ModelId::ALL[0]);
    let add = move || project.change(|open| open.add(model.get()));
    let save = move || saver.save(Scope::Project, download);
    view! {
        <section class="card">
            <header class="row">
                <h2 class="typed">{name}</h2>
                {unsaved}
                <div class="row push">
                    {anchor(t!("tool-registers"), "button", href(Tool::Registers))}
                    {button(t!("project-close"))
                        .control("project-close")
                        .disabled(occupied())
                        .on_press(move || filing.replace(None))}
                    {button(t!("project-save"))
                        .class("primary")
                        .control("project-save")
                        .disabled(Signal::derive(move || count.get() == 0 || saver.working.get()))
                        .on_press(save)}
                </div>
            </header>
            {list}
            <div class="row fields">
                {model_list(model.into(), Callback::new(move |chosen| model.set(chosen)))}
                {button(t!("project-add"))
                    .control("project-add")
                    .disabled(Signal::derive(move || count.get() >= MAX_MODULES))
                    .on_press(add)}
            </div>
        </section>
    }
}

fn row(index: usize, module: Module, flaw: Option<Phrase>) -> Vec<AnyView> {
    let filing = part::<Filing>();
    let text = |text: Option<String>| text.unwrap_or_else(|| t!("form-left-alone"));
    let name = tr(&named(&module.label, module.model, None));
    let mut cells = vec![
        view! { <a class="typed" href=href(Tool::Project.at(format!("{}", index + 1)))>{name}</a> }
            .into_any(),
        text(module.address().map(|address| address.to_string())).into_any(),
        text(module.line().map(|line| line.to_string())).into_any(),
    ];
    let standing = Memo::new(move |_| filing.standing(&module));
    let state = move || {
        let (tone, state) = standing.get()?;
        let href = href(Tool::Project.at(format!("{}/compare", index + 1)));
        Some(
            view! { <div class="row">{badge(tone, tr(&state))} <a href=href>{t!("project-compare")}</a></div> },
        )
    };
    let restored = move || {
        let restored = filing.restored(index)?;
        Some(
            view! { <small class=format!("toned {}", look(restored.tone()).0)>{tr(&restored)}</small> },
        )
    };
    cells.push(match flaw {
        Some(flaw) => view! { <span class="problem">{cell(&flaw)}</span> }.into_any(),
        None => (state, restored).into_any(),
    });
    cells
}

fn restore_all() -> impl IntoView {
    let project = part::<OpenProject>();
    let filing = part::<Filing>();
    let (network, occupied) = (RwSignal::new(false), occupied());
    let flawed = Memo::new(move |_| {
        let flaws = project.with(Document::flaws).unwrap_or_default();
        flaws.is_empty() || flaws.iter().any(Option::is_some)
    });
    let restore = move || filing.restore_all(network.get());
    let disabled = Signal::derive(move || flawed.get() || occupied.get());
    view! {
        <section class="card">
            <div>
                <h2>{t!("project-restore-title")}</h2>
                <small class="muted">{t!("project-restore-help")}</small>
            </div>
            <div class="row">
                {button(t!("project-restore-all")).control("project-restore-all").disabled(disabled).on_press(restore)}
                <Check label=t!("project-with-network") checked=network on_change=move |on: bool| network.set(on) />
            </div>
        </section>
    }
}
