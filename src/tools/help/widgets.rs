//! The shapes that the views of remote help repeat.

use leptos::prelude::*;
use mx110_support::{CheckCode, relay::Refusal};

use crate::{
    i18n::t,
    ui::{Busy, Notice, Tone},
};

pub(super) fn button(label: String, class: &'static str, press: impl Fn() + 'static) -> AnyView {
    button_unless(label, class, false.into(), Box::new(press))
}

pub(super) fn button_unless(
    label: String,
    class: &'static str,
    disabled: Signal<bool>,
    press: Box<dyn Fn()>,
) -> AnyView {
    view! { <button type="button" class=class disabled=disabled on:click=move |_| press()>{label}</button> }
        .into_any()
}

pub(super) fn paragraph(text: String, class: &'static str) -> AnyView {
    view! { <p class=class>{text}</p> }.into_any()
}

pub(super) fn group(class: &'static str, items: Vec<AnyView>) -> AnyView {
    view! { <div class=class>{items}</div> }.into_any()
}

pub(super) fn link(label: String, class: &'static str, href: String) -> AnyView {
    view! { <a class=class href=href>{label}</a> }.into_any()
}

pub(super) fn notice(tone: Tone, text: String) -> AnyView {
    view! { <Notice tone>{text}</Notice> }.into_any()
}

pub(super) fn busy(label: String) -> AnyView {
    view! { <Busy label /> }.into_any()
}

/// A part that is drawn again when a signal that it reads changes.
pub(super) fn live(draw: impl Fn() -> Vec<AnyView> + Send + Sync + 'static) -> AnyView {
    fn boxed(draw: Box<dyn Fn() -> Vec<AnyView> + Send + Sync>) -> AnyView {
        draw.into_any()
    }
    boxed(Box::new(draw))
}

pub(super) fn check_code(code: CheckCode) -> AnyView {
    view! { <output class="help-code" aria-label=t!("help-code")>{code.to_string()}</output> }
        .into_any()
}

/// Why the relay is out of reach.
pub(super) fn trouble(refusal: Option<Refusal>) -> String {
    match refusal {
        Some(Refusal::Full) => t!("help-relay-full"),
        Some(Refusal::Taken) => t!("help-relay-taken"),
        _ => t!("help-relay-none"),
    }
}
