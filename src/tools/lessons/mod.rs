//! Lessons and fault drills on the emulated bench.

use leptos::prelude::*;

use crate::state::App;

/// This tool's part of the page's state.
#[derive(Clone, Copy, Default)]
pub struct State;

/// Called once, when the page has loaded.
pub fn start(_app: App) {}

/// The screen.
#[component]
pub fn LessonsScreen() -> impl IntoView {}

/// The goal of the lesson under way.
#[component]
pub fn LessonBanner() -> impl IntoView {}
