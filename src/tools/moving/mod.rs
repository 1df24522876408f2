//! Changing the address, speed or format of modules without losing them.

use leptos::prelude::*;

use crate::state::App;

/// This tool's part of the page's state.
#[derive(Clone, Copy, Default)]
pub struct State;

/// Called once, when the page has loaded.
pub fn start(_app: App) {}

/// The screen.
#[component]
pub fn MoveScreen() -> impl IntoView {}

/// Word of a move that was left unfinished.
#[component]
pub fn MoveBanner() -> impl IntoView {}

/// Called just before `plan` is applied.
pub fn before_write(_app: App, _module: &mx110_master::Confirmed, _plan: &mx110_master::Plan) {}

/// Called once a plan has been applied.
pub fn after_write(_app: App, _report: &mx110_master::Report) {}
