//! What is kept in the browser.

use mx110_catalog::{Network, ParamId, Slot, Value};
use mx110_page::{
    browser::storage::{self, StorageError},
    state::{Edits, Preferences, Theme},
    tools::moving::Wish,
};
use mx110_words::Language;
use wasm_bindgen_test::wasm_bindgen_test;

#[wasm_bindgen_test]
fn stored_drafts_and_preferences_of_the_first_release_open_whole() {
    let text = r#"{"draft":[[{"param":"scale-high","channel":1},"2,5"]],
        "unsettled":[[{"param":"scale-high","channel":1},{"bits":1120403456}]]}"#;
    storage::save_text("test", text).unwrap();
    let edits: Edits = storage::load("test").unwrap();
    let slot = Slot::new(ParamId::ScaleHigh, 1);
    assert_eq!(edits.draft.text(slot), Some("2,5"));
    assert_eq!(edits.unsettled.get(slot), Some(Value::Float(100.0)));

    let text = r#"{"language":"uk","theme":"dark","traffic_folded":true,"bench_folded":false}"#;
    storage::save_text("test", text).unwrap();
    let kept: Preferences = storage::load("test").unwrap();
    assert_eq!(
        (kept.language, kept.theme, kept.traffic_folded),
        (Some(Language::Ukrainian), Theme::Dark, true)
    );
}

#[wasm_bindgen_test]
fn unreadable_text_is_set_aside() {
    storage::save_text("odd", "{from a newer release").unwrap();
    assert_eq!(storage::load::<Edits>("odd"), None);
    storage::save("odd", &Edits::default()).unwrap();
    assert_eq!(
        storage::load_text("odd.unread").as_deref(),
        Some("{from a newer release")
    );
}

#[wasm_bindgen_test]
fn a_full_store_is_named_as_such() {
    assert_eq!(
        storage::save_text("huge", &"x".repeat(12 << 20)),
        Err(StorageError::Full)
    );
}

#[wasm_bindgen_test]
fn a_stored_move_form_of_the_first_release_opens_whole() {
    let text = r#"[{"from":{"address":16,"width":"eight","line":"9600-8N1"},"address":"8o",
        "to":{"address":16,"width":"eleven","line":"38400-8E1"}}]"#;
    storage::save_text("test", text).unwrap();
    let wishes: Vec<Wish> = storage::load("test").unwrap();
    assert_eq!(wishes[0].from, Network::FACTORY);
    assert_eq!(wishes[0].address, "8o");
    assert_eq!(wishes[0].to.line.to_string(), "38400-8E1");
}
