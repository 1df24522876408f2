//! The register list of the open project, or of the bus.

use leptos::prelude::*;
use mx110_session::{
    bus::Bus,
    link::Link,
    location::Tool,
    project::{Document, OpenProject},
};

use crate::{
    i18n::t,
    parts::{as_listed, href, part, register_list},
    ui::anchor,
};

/// The screen.
#[component]
pub fn RegistersScreen() -> impl IntoView {
    let (bus, project) = (part::<Bus>(), part::<OpenProject>());
    let link = part::<Link>();
    let has_project =
        Memo::new(move |_| project.with(|open| !open.entries.is_empty()) == Some(true));
    let has_bus = Memo::new(move |_| !bus.places().is_empty());
    let wants_bus = RwSignal::new(false);
    let of_bus = Memo::new(move |_| !has_project.get() || wants_bus.get() && has_bus.get());
    let modules = Memo::new(move |_| match of_bus.get() {
        true => (bus.places().into_iter())
            .filter_map(|place| as_listed(bus, project, place))
            .collect(),
        false => project.with(Document::project).unwrap_or_default().modules,
    });
    let source = move |bus: bool, label: String| {
        view! {
            <button
                type="button"
                aria-pressed=move || (of_bus.get() == bus).to_string()
                on:click=move |_| wants_bus.set(bus)
            >
                {label}
            </button>
        }
    };
    let origin = move || match project.with(|open| open.name.clone()) {
        Some(name) if !of_bus.get() => t!("registers-from-project", name = name),
        _ => t!("registers-from-bus"),
    };
    let nothing = || {
        view! {
            <div class="card empty">
                <p>{t!("registers-nothing")}</p>
                <p>{anchor(t!("tool-project"), "button", href(Tool::Project))}</p>
            </div>
        }
    };
    view! {
        <div class="screen">
            {move || link.source().is_none().then(|| anchor(t!("tool-project"), "back", href(Tool::Project)))}
            <h1>{t!("tool-registers")}</h1> <Show when=move || has_project.get() || has_bus.get() fallback=nothing>
                <div class="row">
                    <p class="grow">{origin}</p>
                    <div
                        class="row"
                        role="group"
                        aria-label=t!("registers-source")
                        hidden=move || !(has_project.get() && has_bus.get())
                    >
                        {source(false, t!("registers-of-project"))}
                        {source(true, t!("registers-of-bus"))}
                    </div>
                </div>
                {register_list(modules, true)}
            </Show>
        </div>
    }
}
