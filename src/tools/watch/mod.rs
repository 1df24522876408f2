//! Watching the whole bus, and driving outputs.

use leptos::prelude::*;

use crate::state::{App, Place};

/// This tool's part of the page's state.
#[derive(Clone, Copy, Default)]
pub struct State;

/// Called once, when the page has loaded.
pub fn start(_app: App) {}

/// The screen.
#[component]
pub fn WatchScreen() -> impl IntoView {}

/// Shown while the user has control of outputs.
#[component]
pub fn ControlBanner() -> impl IntoView {}

/// Outputs and counters of one module.
#[component]
pub fn ControlTab(
    /// Where the module answers.
    place: Place,
) -> impl IntoView {
    let _ = place;
}
