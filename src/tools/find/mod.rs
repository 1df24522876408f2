//! The screen for finding modules.

mod search;
mod typed;

use leptos::prelude::*;

use self::typed::TypedPlace;
use crate::{
    i18n::t,
    state::App,
    ui::{Busy, Notice, Tone},
};

/// This tool's part of the page's state.
#[derive(Clone, Copy, Default)]
pub struct State;

/// Called once, when the page has loaded.
pub fn start(_app: App) {}

/// How the search is going, and a form for a module whose place is known.
#[component]
pub fn FindScreen() -> impl IntoView {
    let bus = App::here().bus;
    let progress = move || match (bus.searching.get(), bus.modules.read().is_empty()) {
        (true, _) => view! { <Busy label=t!("side-searching") /> }.into_any(),
        (false, true) => {
            view! { <Notice tone=Tone::Warning>{t!("find-nothing")}</Notice> }.into_any()
        }
        (false, false) => ().into_any(),
    };
    view! {
        <div class="screen">
            <h1>{t!("tool-find")}</h1>
            {progress}
            <TypedPlace />
        </div>
    }
}
