//! Looking closely at the line, and the reference to each model.

use leptos::prelude::*;

use crate::state::{App, Place};

/// This tool's part of the page's state.
#[derive(Clone, Copy, Default)]
pub struct State;

/// Called once, when the page has loaded.
pub fn start(_app: App) {}

/// The screen.
#[component]
pub fn DiagnoseScreen() -> impl IntoView {}

/// The terminal map.
#[component]
pub fn TerminalsTab(
    /// Where the module answers.
    place: Place,
) -> impl IntoView {
    let _ = place;
}

/// The register reference.
#[component]
pub fn RegistersTab(
    /// Where the module answers.
    place: Place,
) -> impl IntoView {
    let _ = place;
}
