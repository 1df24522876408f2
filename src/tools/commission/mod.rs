//! Commission.

use leptos::prelude::*;

/// The screen.
#[component]
pub fn CommissionScreen() -> impl IntoView {}
