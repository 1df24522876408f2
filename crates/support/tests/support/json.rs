//! The compact JSON reader and writer, against serde_json's own.

use std::{collections::BTreeMap, time::Duration};

use mx110_support::json::{Damaged, MAX_DEPTH, from_str, to_string};
use serde::{Deserialize, Serialize};

#[derive(Debug, PartialEq, Serialize, Deserialize)]
enum Shape {
    Unit,
    #[serde(rename = "one")]
    Newtype(Box<Shape>),
    Tuple(u8, i32),
    Fields {
        ratio: f32,
        name: Option<String>,
    },
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Sample {
    #[serde(default)]
    list: Vec<Shape>,
    maybe: Option<u16>,
    #[serde(skip)]
    unkept: bool,
    pair: (bool, [u8; 2]),
    result: Result<(), Duration>,
}

const SAMPLE: &str = r#"{"list": ["Unit", {"one": {"Tuple": [255, -7]}}, {"Fields": {"ratio": 0.1, "name": "\u0416\n\""}}],
"maybe": 65535, "pair": [true, [1, 2]], "result": {"Err": {"secs": 3, "nanos": 4}}}"#;

fn agrees(text: &str) -> bool {
    let theirs = serde_json::from_str::<Sample>(text).ok();
    assert_eq!(from_str::<Sample>(text).ok(), theirs, "{text}");
    theirs.is_some()
}

#[test]
fn it_agrees_on_a_sample_and_on_every_change_of_one_character() {
    assert!(agrees(SAMPLE));
    for at in 0..SAMPLE.len() {
        agrees(&SAMPLE[..at]);
        for new in ["", "9", "x", "\"", "[", "}", ",", " ", "-", "."] {
            agrees(&format!("{}{new}{}", &SAMPLE[..at], &SAMPLE[at + 1..]));
        }
    }
}

#[test]
fn fields_may_be_missing_unknown_or_in_any_order() {
    assert!(agrees(
        r#"{"result": {"Ok": null}, "later": [{"a": 1}], "pair": [false, [0, 0]]}"#
    ));
    assert!(!agrees(r#"{"result": {"Ok": null}}"#));
    assert!(!agrees(r#"{"result": "Ok", "pair": [false, [0, 0]]}"#));
    assert!(!agrees(
        r#"{"result": {"Ok": null}, "pair": [false, [0, 0, 0]]}"#
    ));
}

#[test]
fn an_error_has_its_line() {
    let line = |text| from_str::<Vec<u8>>(text).unwrap_err().line;
    assert_eq!(line("[1,\n2,\n256,\n4]"), 3);
    assert_eq!(line("[1,\n2 3]"), 2);
}

#[test]
fn nesting_past_the_limit_is_refused() {
    let nested = |depth: usize| {
        let (open, close) = ("{\"one\":".repeat(depth), "}".repeat(depth));
        from_str::<Shape>(&format!("{open}\"Unit\"{close}")).map(drop)
    };
    assert_eq!(nested(MAX_DEPTH.into()), Ok(()));
    assert_eq!(nested(5000), Err(Damaged { line: 1 }));
}

#[test]
fn it_writes_what_serde_json_writes() {
    let mut sample: Sample = serde_json::from_str(SAMPLE).unwrap();
    let name = Some(
        (0..=0x80)
            .chain([0x416])
            .filter_map(char::from_u32)
            .collect(),
    );
    sample.list.push(Shape::Fields {
        ratio: f32::NAN,
        name,
    });
    let map = BTreeMap::from([("[", vec![]), ("a:", vec![None, Some(':')])]);
    let all = (sample, map, [[(); 0]; 2], u64::MAX, i64::MIN, "{");
    assert_eq!(to_string(&all), serde_json::to_string(&all).unwrap());
}

#[test]
fn a_float_is_read_back_as_it_was() {
    for float in [
        0.0,
        -0.0,
        25.0,
        -0.1,
        1e-45,
        f32::MIN_POSITIVE,
        f32::MAX,
        f32::MIN,
    ] {
        let text = to_string(&float);
        assert_eq!(
            from_str(&text).map(f32::to_bits),
            Ok(float.to_bits()),
            "{text}"
        );
    }
}
