//! The browser reads decimal numbers for the page. It must agree with Rust's own reader.

use mx110_wire::float;
use wasm_bindgen_test::wasm_bindgen_test;

fn agrees(text: &str) {
    let rusts = text.parse().ok().map(f64::to_bits);
    assert_eq!(float::parse(text).map(f64::to_bits), rusts, "{text:?}");
}

#[wasm_bindgen_test]
fn every_short_text_is_read_as_rust_reads_it() {
    let mut texts = vec![String::new()];
    for _ in 0..6 {
        texts.iter().for_each(|text| agrees(text));
        let longer = |text: &String| {
            "07+-.eE"
                .chars()
                .map(|next| format!("{text}{next}"))
                .collect::<Vec<_>>()
        };
        texts = texts.iter().flat_map(longer).collect();
    }
}

#[wasm_bindgen_test]
fn so_are_the_hardest_roundings() {
    for text in [
        "9007199254740993",
        "9007199254740993.0000000000000000000001",
        "2.2250738585072011e-308",
        "2.4703282292062328e-324",
        "1.7976931348623159e308",
    ] {
        agrees(text);
    }
}

#[wasm_bindgen_test]
fn what_only_javascript_takes_for_a_number_is_refused() {
    for text in [" 1", "0x10", "0b1", "Infinity", "\n"] {
        assert_eq!(float::parse(text), None, "{text:?}");
    }
}
