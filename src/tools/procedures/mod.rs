//! The manuals' procedures as guided steps, and the commissioning report.

use leptos::prelude::*;

use crate::state::App;

/// This tool's part of the page's state.
#[derive(Clone, Copy, Default)]
pub struct State;

/// Called once, when the page has loaded.
pub fn start(_app: App) {}

/// The screen.
#[component]
pub fn ProceduresScreen() -> impl IntoView {}
