//! What a draft would do, drawn beside its settings.

use leptos::prelude::*;
use mx110_catalog::Section;

use super::Form;

/// The diagrams for one section, if it has any.
#[component]
pub fn Preview(
    /// The whole form.
    form: Form,
    /// Which section.
    section: Section,
) -> impl IntoView {
    let _ = (form, section);
}
