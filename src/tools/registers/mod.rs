//! Registers.

use leptos::prelude::*;

/// The screen.
#[component]
pub fn RegistersScreen() -> impl IntoView {}
