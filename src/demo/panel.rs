//! The bench, beside the configurator.

use leptos::prelude::*;

/// The column with the DIN rail.
#[component]
pub fn BenchPanel() -> impl IntoView {}
