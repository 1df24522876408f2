//! Views built and changed in a real document.

use std::time::Duration;

use wasm_bindgen::JsCast;
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};
use web_sys::{HtmlElement, HtmlInputElement};

use crate::{browser::clock, prelude::*};

wasm_bindgen_test_configure!(run_in_browser);

/// A box in the document that shows `view`.
fn mounted(view: impl FnOnce() -> AnyView + 'static) -> HtmlElement {
    let frame: HtmlElement = document().create_element("div").unwrap().unchecked_into();
    document().body().unwrap().append_child(&frame).unwrap();
    leptos::mount::mount_to(frame.clone(), view).forget();
    frame
}

/// Its HTML once effects have run, without the comments that mark places.
async fn html(frame: &HtmlElement) -> String {
    clock::sleep(Duration::ZERO).await;
    frame.inner_html().replace("<!---->", "")
}

fn find(frame: &HtmlElement, selector: &str) -> HtmlElement {
    let found = frame.query_selector(selector).unwrap();
    found.unwrap().unchecked_into()
}

#[wasm_bindgen_test]
async fn what_comes_through_a_hole_stays_text() {
    let typed = "\"\n<b\n>";
    let frame = mounted(move || view! { <p title=typed hidden>"a " {typed} <i></i> {7_u8}</p> });
    assert!(frame.query_selector("b").unwrap().is_none());
    let paragraph = find(&frame, "p[hidden]");
    assert_eq!(paragraph.title(), typed);
    assert_eq!(paragraph.text_content().unwrap(), format!("a {typed}7"));
}

#[wasm_bindgen_test]
async fn shapes_are_svg() {
    let frame = mounted(|| view! { <svg viewBox="0 0 1 1">{view! { <path /> }}</svg> });
    let namespace = find(&frame, "[viewBox] path").namespace_uri();
    assert_eq!(namespace.unwrap(), "http://www.w3.org/2000/svg");
}

#[wasm_bindgen_test]
async fn attributes_classes_and_children_follow_their_signals() {
    let on = RwSignal::new(false);
    let frame = mounted(move || {
        let word = move || on.get().then_some("yes");
        view! { <button class="a" class:b=on title=word on:click=move |_| on.set(!on.get())>{word}</button> }
    });
    let (off, lit) = (
        r#"<button class="a"></button>"#,
        r#"<button class="a b" title="yes">yes</button>"#,
    );
    for expected in [off, lit, off] {
        assert_eq!(html(&frame).await, expected);
        find(&frame, "button").click();
    }
}

#[wasm_bindgen_test]
async fn a_template_drawn_again_keeps_its_elements_and_only_its_new_listener() {
    let (step, sum) = (RwSignal::new(1_u8), RwSignal::new(0));
    let draw = move || match step.get() {
        0 => view! { <p></p> },
        step => {
            view! { <input prop:value=step disabled={step > 9} on:click=move |_| *sum.write() += step /> }
        }
    };
    let frame = mounted(move || draw.into_any());
    let input: HtmlInputElement = find(&frame, "input").unchecked_into();
    step.set(10);
    assert_eq!(html(&frame).await, r#"<input disabled="">"#);
    step.set(2);
    assert_eq!(html(&frame).await, "<input>");
    input.click();
    assert_eq!((input.is_connected(), &*input.value()), (true, "2"));
    assert_eq!(sum.get(), 2);
    step.set(0);
    assert_eq!(html(&frame).await, "<p></p>");
}

#[wasm_bindgen_test]
async fn rows_follow_their_keys_and_keep_the_focus() {
    let (items, ended) = (RwSignal::new("abc"), RwSignal::new(String::new()));
    let row = move |item: char| {
        on_cleanup(move || ended.write().push(item));
        view! { <button id=item.to_string()>{item.to_string()}</button> }
    };
    let frame = mounted(move || {
        view! { "[" <For each=move || items.get().chars() key=|item| *item children=row /> "]" }
    });
    let focused = find(&frame, "#b");
    focused.focus().unwrap();
    for (now, gone) in [("dbec", "a"), ("bce", "ad"), ("b", "adce")] {
        items.set(now);
        html(&frame).await;
        assert_eq!(frame.text_content().unwrap(), format!("[{now}]"));
        assert_eq!(document().active_element().as_ref(), Some(&*focused));
        assert_eq!(ended.get(), gone);
    }
    for now in ["", "xyz", "zyx", "yy", "y"] {
        items.set(now);
        html(&frame).await;
        assert_eq!(frame.text_content().unwrap(), format!("[{now}]"));
    }
}

#[wasm_bindgen_test]
async fn a_memo_wakes_its_readers_only_when_it_changes() {
    let (number, seen) = (RwSignal::new(10), RwSignal::new(Vec::new()));
    let frame = mounted(move || {
        let tens = Memo::new(move |_| number.get() / 10);
        let note =
            move |now: &i32, before: Option<&i32>, _| seen.write().push((before.copied(), *now));
        Effect::watch(move || tens.get(), note, true);
        ().into_any()
    });
    for now in [10, 19, 25, 21, 30] {
        number.set(now);
        html(&frame).await;
    }
    assert_eq!(seen.get(), [(None, 1), (Some(1), 2), (Some(2), 3)]);
}
