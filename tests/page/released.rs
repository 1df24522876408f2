//! Samples of what the first release kept in the browser, whose every field must still be read.

use mx110_page::{browser::storage, tools::procedures::Work};
use mx110_support::{Guest, Host, relay::Address};
use mx110_words::Phrase;
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_json::Value;
use wasm_bindgen_test::wasm_bindgen_test;

fn opens_whole<T: Serialize + DeserializeOwned>(sample: &str) {
    storage::save_text("sample", sample).unwrap();
    let opened: T = storage::load("sample").unwrap();
    let stored: Value = serde_json::from_str(sample).unwrap();
    assert_eq!(serde_json::to_value(opened).unwrap(), stored);
}

#[wasm_bindgen_test]
fn procedures_under_way_open_whole() {
    opens_whole::<Work>(include_str!("samples/procedures.json"));
}

#[wasm_bindgen_test]
fn both_sides_of_remote_help_open_whole() {
    #[derive(Serialize, Deserialize)]
    enum Side {
        User(Box<Host>),
        Helper(Box<Guest>),
    }
    #[derive(Serialize, Deserialize)]
    struct Said {
        who: Option<Phrase>,
        what: Phrase,
    }
    opens_whole::<(Side, Vec<Said>)>(include_str!("samples/help-user.json"));
    opens_whole::<(Side, Vec<Said>)>(include_str!("samples/help-helper.json"));
}

#[wasm_bindgen_test]
fn a_chosen_relay_opens() {
    let relay = Address::parse("https://help.example/mx110").unwrap();
    assert_eq!(relay.to_string(), "wss://help.example/mx110/");
}
