//! Project files, and the snapshots taken before each write.

use leptos::prelude::*;

use crate::state::{App, Place};

/// This tool's part of the page's state.
#[derive(Clone, Copy, Default)]
pub struct State;

/// Called once, when the page has loaded.
pub fn start(_app: App) {}

/// The screen.
#[component]
pub fn ProjectScreen() -> impl IntoView {}

/// The snapshots of one module.
#[component]
pub fn HistoryTab(
    /// Where the module answers.
    place: Place,
) -> impl IntoView {
    let _ = place;
}
