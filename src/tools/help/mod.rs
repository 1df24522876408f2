//! Remote help, and the support bundle.

use leptos::prelude::*;

use crate::state::App;

/// This tool's part of the page's state.
#[derive(Clone, Copy, Default)]
pub struct State;

/// Called once, when the page has loaded.
pub fn start(_app: App) {}

/// The screen.
#[component]
pub fn HelpScreen() -> impl IntoView {}

/// The button in the top bar.
#[component]
pub fn HelpButton() -> impl IntoView {}

/// Shown while help is under way.
#[component]
pub fn HelpBanner() -> impl IntoView {}

/// The column beside the centre.
#[component]
pub fn HelpPanel() -> impl IntoView {}
