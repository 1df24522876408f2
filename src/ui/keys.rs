//! Moving among fields by keyboard, as in a spreadsheet.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement, KeyboardEvent};

/// Whether `event` is Enter, alone or with Shift.
pub fn is_enter(event: &KeyboardEvent) -> bool {
    event.key() == "Enter" && !(event.ctrl_key() || event.meta_key() || event.is_composing())
}

/// Goes to the next field that has the same `data-column`, or with Shift to the one before. False
/// if there is none.
pub fn step_in_column(event: &KeyboardEvent) -> bool {
    let step = || {
        let here: Element = event_target(event);
        let column = here.get_attribute("data-column")?;
        let selector = format!("[data-column='{column}']:enabled:not([hidden])");
        let all = document().query_selector_all(&selector).ok()?;
        let at = (0..all.length()).find(|at| here.is_same_node(all.item(*at).as_ref()))?;
        let next = at.checked_add_signed(if event.shift_key() { -1 } else { 1 })?;
        enter(all.item(next)?.unchecked_into());
        Some(())
    };
    step().is_some()
}

/// Gives the focus to the first element that matches `selector`, if there is one.
pub fn focus_first(selector: &str) {
    if let Ok(Some(element)) = document().query_selector(selector) {
        enter(element.unchecked_into());
    }
}

fn enter(element: HtmlElement) {
    element.focus().ok();
    element
        .dyn_ref::<HtmlInputElement>()
        .map(HtmlInputElement::select);
}
