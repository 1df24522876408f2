//! Keeps what has just changed in the lesson's panel in view: a new hint, the goals on trial, or the story.

use leptos::{html::Div, prelude::*};
use mx110_session::tools::lessons::{Attempt, Lessons};
use wasm_bindgen::prelude::*;
use web_sys::{HtmlElement, ResizeObserver, ScrollIntoViewOptions, ScrollLogicalPosition};

use super::sheet::find;
use crate::parts::part;

const STORY: &str = ".lesson-body > p";

/// Unfolds the panel at any news, and scrolls its `body` there.
pub(super) fn keep_in_view(attempt: Memo<Attempt>, folded: RwSignal<bool>, body: NodeRef<Div>) {
    let lessons = part::<Lessons>();
    let news = StoredValue::new(STORY);
    type Stage = (usize, bool, bool, bool);
    let stage = Memo::new(move |_| {
        let (attempt, checking) = (attempt.read(), lessons.checking.get());
        let tried = checking || !attempt.verdicts.is_empty();
        (attempt.hints, attempt.is_passed(), tried, checking)
    });
    let show = move |now: &Stage, before: Option<&Stage>, _| {
        let (hints, passed, tried, _) = *now;
        // A write has taken a verdict away, which is no news.
        if before.is_some_and(|before| before.2 && !before.1 && before.0 == hints) && !tried {
            return;
        }
        folded.set(false);
        let latest = match passed {
            false if hints > before.map_or(0, |before| before.0) => ".lesson-hint:last-child",
            false if tried => ".lesson-goals",
            _ => STORY,
        };
        news.set_value(latest);
        request_animation_frame(move || _ = find(latest).inspect(reveal));
    };
    Effect::watch(move || stage.get(), show, true);
    body.on_load(move |body| follow_when_squeezed(body.into(), news));
}

/// The list of modules takes its height from the panel, and grows as a search finds them. News
/// that the reader has not scrolled away from must not be pushed out of sight by that.
fn follow_when_squeezed(body: HtmlElement, news: StoredValue<&'static str>) {
    let (watched, mut height) = (body.clone(), 0);
    let resized = Closure::<dyn FnMut()>::new(move || {
        let before = std::mem::replace(&mut height, body.client_height());
        let was_in_view = |news: &HtmlElement| {
            let room = before - news.offset_height();
            (0..=room).contains(&(news.offset_top() - body.scroll_top()))
        };
        (news.try_get_value().and_then(find).filter(was_in_view)).inspect(reveal);
    });
    // The observer is collected with the element that it watches.
    if let Ok(observer) = ResizeObserver::new(resized.into_js_value().unchecked_ref()) {
        observer.observe(&watched);
    }
}

fn reveal(news: &HtmlElement) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    news.scroll_into_view_with_scroll_into_view_options(&options);
}
