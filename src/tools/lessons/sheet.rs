//! What the panel does on a narrow screen, where it lies over the foot of the page as a sheet.

use leptos::{ev, prelude::*};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement};

use crate::i18n::t;

pub(super) fn find(selector: &str) -> Option<HtmlElement> {
    document().query_selector(selector).ok()??.dyn_into().ok()
}

/// Folds the sheet as soon as a finger or the keyboard goes to work outside it.
pub(super) fn fold_when_left(folded: RwSignal<bool>) {
    let fold = move |event: &Event| {
        let target = event.target()?.dyn_into::<Element>().ok()?;
        // Only the page itself moves the focus to what Tab skips.
        let stays = target.matches(".lesson, .lesson *, [tabindex='-1']").ok()?;
        // The style sheet decides what is narrow, and a fixed box has no offset parent.
        let is_sheet = find(".lesson")?.offset_parent().is_none();
        (is_sheet && !stays).then(|| folded.set(true))
    };
    let listeners = [
        window_event_listener(ev::pointerdown, move |event| _ = fold(&event)),
        window_event_listener(ev::focusin, move |event| _ = fold(&event)),
    ];
    on_cleanup(move || listeners.into_iter().for_each(WindowListenerHandle::remove));
}

/// Goes to the bench, which lies several screens below the form, and then back again.
pub(super) fn bench_button(folded: RwSignal<bool>) -> impl IntoView {
    let came_from = RwSignal::new(None);
    let go = move |_| {
        folded.set(true);
        match came_from.get() {
            Some(place) => {
                came_from.set(None);
                window().scroll_to_with_x_and_y(0.0, place);
            }
            None => {
                came_from.set(window().scroll_y().ok());
                find(".bench").inspect(|bench| bench.scroll_into_view());
            }
        }
    };
    let label = move || match came_from.get() {
        Some(_) => t!("lesson-from-bench"),
        None => t!("lesson-to-bench"),
    };
    view! {
        <button class="lesson-jump" on:click=go>
            {label}
        </button>
    }
}
