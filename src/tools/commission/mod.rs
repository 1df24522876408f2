//! The Commission screen: the module at hand, and how far each entry has come.

mod now;

use leptos::prelude::*;
use mx110_catalog::text::MAX_FILE_BYTES;
use mx110_master::{
    commission::{Prompt, Standing, home},
    project::Module,
};
use mx110_session::{
    location::Tool,
    project::{Document, OpenProject, named},
    tools::{commission::Commissioning, filing::Filing},
};
use mx110_words::{Tone, commission as words, say};

use crate::{
    i18n::{t, tr},
    parts::{OpenText, copies, gateway_limits, href, part},
    ui::{anchor, badge, button, notice, paragraph},
};

/// The screen.
#[component]
pub fn CommissionScreen() -> impl IntoView {
    let project = part::<OpenProject>();
    let desk = part::<Commissioning>();
    let entries = Memo::new(move |_| project.with(Document::project).unwrap_or_default().modules);
    let state = Memo::new(move |_| (entries.read().is_empty(), desk.flaw()));
    // Beneath what is to be done now, which on a phone they would push out of sight.
    let limits = || {
        gateway_limits(
            Some(say!("bridge-commission")),
            say!("bridge-commission-modbus"),
        )
    };
    let content = move || match state.get() {
        (true, _) => (no_project(), limits()).into_any(),
        (_, Some(flaw)) => notice(Tone::Error, &[flaw]).into_any(),
        _ => (now::now(entries), limits(), progress(entries)).into_any(),
    };
    view! {
        <div class="screen commission">
            <header class="module-head">
                <div class="grow">
                    <h1>{t!("tool-commission")}</h1>
                    <p class="muted">{t!("commission-about")}</p>
                </div>
                {anchor(t!("commission-edit"), "button", href(Tool::Project))}
            </header>
            {content}
            {copies()}
        </div>
    }
}

fn no_project() -> impl IntoView {
    let filing = part::<Filing>();
    on_cleanup(move || filing.failure.set(None));
    let on_open = move |name, bytes| filing.open(name, bytes);
    view! {
        <section class="card">
            {paragraph(t!("commission-no-project"), "")} <div class="row">
                <OpenText label=t!("project-open") accept=".toml,.txt" limit=MAX_FILE_BYTES on_open />
            </div> {move || notice(Tone::Error, filing.failure.read().as_slice())}
        </section>
    }
}

/// The card of the project's entries.
fn progress(entries: Memo<Vec<Module>>) -> impl IntoView {
    let project = part::<OpenProject>();
    let desk = part::<Commissioning>();
    let done = move || {
        desk.standings
            .read()
            .iter()
            .filter(|it| it.is_done())
            .count()
    };
    let start_over = move || {
        let is_over = *desk.prompt.read() == Prompt::Finished && done() > 0;
        (is_over || desk.standings.read().contains(&Standing::Away)).then(|| {
            let again = button(t!("commission-start-over")).class("push");
            (again.control("commission-start-over")).on_press(move || desk.start_over())
        })
    };
    let rows = move || {
        entries
            .get()
            .into_iter()
            .enumerate()
            .map(row)
            .collect_view()
    };
    let head = [
        t!("project-module"),
        t!("fact-address"),
        t!("project-state"),
        t!("commission-action"),
    ];
    view! {
        <section class="card">
            <header class="row">
                <h2 class="typed">{move || project.with(|open| open.name.clone())}</h2>
                <label class="row muted">
                    <progress max=move || entries.read().len() value=done></progress>
                    {move || tr(&words::progress(&desk.standings.read()))}
                </label>
                {start_over}
            </header>
            <table class="ruled listing entries">
                <thead>
                    <tr>{head.map(|text| view! { <th scope="col">{text}</th> })}</tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
        </section>
    }
}

fn row((index, module): (usize, Module)) -> impl IntoView {
    let desk = part::<Commissioning>();
    let standing = Memo::new(move |_| desk.standings.read().get(index).cloned());
    let is_next = move || match &*desk.prompt.read() {
        Prompt::Waiting(next) | Prompt::Restart(next) => *next == index,
        Prompt::Offer(offer) => offer.index == index,
        _ => false,
    };
    let action = move || {
        let reopen = |label| {
            button(label)
                .class("small")
                .on_press(move || desk.reopen(index))
        };
        Some(match standing.get()? {
            Standing::Skipped => reopen(t!("commission-include")).into_any(),
            Standing::Away => reopen(t!("commission-again")).into_any(),
            Standing::Differs(_) => {
                let compare = href(Tool::Project.at(format!("{}/compare", index + 1)));
                anchor(t!("project-compare"), "", compare).into_any()
            }
            open if open.is_open() => {
                let skip = button(t!("commission-skip")).class("small");
                skip.on_press(move || desk.skip(index)).into_any()
            }
            _ => return None,
        })
    };
    let (name, place) = (named(&module.label, module.model, None), home(&module));
    view! {
        <tr aria-current=move || is_next().then_some("step")>
            <th scope="row">{anchor(tr(&name), "typed", href(Tool::Project.at(index + 1)))}</th>
            <td>{place.address} " " <small class="muted">{place.line.to_string()}</small></td>
            <td>{move || standing.get().map(|it| badge(words::tone(&it), tr(&it)))}</td>
            <td>{action}</td>
        </tr>
    }
}
