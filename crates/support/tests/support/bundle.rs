//! The bundle file, and the twin that is built from it.

use mx110_catalog::{ModelId, ParamId, Slot, Value};
use mx110_check::{Record, RecordError};
use mx110_emulator::Bench;
use mx110_support::{
    bundle::{Bundle, BundleError, MAX_SIZE},
    twin::Twin,
};
use proptest::prelude::*;

use crate::pair::seeded;

const SAMPLE: &str = include_str!("format-1.json");

fn open(text: &str) -> Result<Bundle, BundleError> {
    Bundle::open(text.as_bytes())
}

#[test]
fn format_1_opens_and_is_written_the_same() {
    let bundle = open(SAMPLE).unwrap();
    assert_eq!(bundle.modules[0].model, ModelId::Mu16r);
    assert_eq!(bundle.modules[0].settings.int(ParamId::Timeout), Some(5));
    assert_eq!(
        bundle.traffic[0].traffic().unwrap().bytes[..4],
        [0x20, 3, 0, 0x32]
    );
    assert_eq!(bundle.save(), SAMPLE);
    let mailed = format!("\u{feff}{}", SAMPLE.replace('\n', "\r\n"));
    let wide: Vec<u8> = mailed.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(Bundle::open(&wide).as_ref(), Ok(&bundle));
    assert_eq!(open(&mailed), Ok(bundle));
}

#[test]
fn each_kind_of_bad_file_has_its_error() {
    let long = SAMPLE.replace(
        "{\"key\":\"review-busy\"}",
        &["{\"key\":\"a\"}"; 501].join(","),
    );
    for (text, error) in [
        (String::new(), BundleError::NotABundle),
        ("format = 1".into(), BundleError::NotABundle),
        ("{\"mx110_bundle\": 2}".into(), BundleError::Newer(2)),
        (
            SAMPLE.replace("mu110-16r", "toaster"),
            BundleError::Damaged(6),
        ),
        (SAMPLE[..30].into(), BundleError::Damaged(2)),
        (
            format!("{{\"mx110_bundle\":{}", "[".repeat(41)),
            BundleError::TooLarge,
        ),
        (" ".repeat(MAX_SIZE + 1), BundleError::TooLarge),
        (long, BundleError::TooLarge),
    ] {
        assert_eq!(open(&text), Err(error));
    }
}

#[test]
fn the_record_of_a_check_travels_in_it() {
    let text = include_str!("../../../check/tests/records/emulator-mv110-8as.json");
    let mut bundle = open(SAMPLE).unwrap();
    assert_eq!(bundle.check, None);
    bundle.check = Some(Record::open(text.as_bytes()).unwrap());
    let saved = bundle.save();
    assert!(saved.starts_with("{\"mx110_bundle\": 1,") && saved.contains(text.trim_end()));
    assert_eq!(open(&saved), Ok(bundle));
    let newer = saved.replace("\"mx110_check\":1", "\"mx110_check\":2");
    assert_eq!(open(&newer), Err(BundleError::Check(RecordError::Newer(2))));
}

#[test]
fn names_travel_in_format_1_and_what_nobody_could_type_is_cut() {
    let (output, input) = (
        Slot::new(ParamId::Outputs, 0),
        Slot::new(ParamId::Reading, 0),
    );
    let mut bundle = open(SAMPLE).unwrap();
    bundle.modules[0].label = "<b>x</b>".into();
    bundle.modules[0].channels.set_name(output, "=1+1");
    let saved = bundle.save();
    assert!(saved.starts_with("{\"mx110_bundle\": 1,"));
    assert_eq!(open(&saved).as_ref(), Ok(&bundle));

    bundle.modules[0]
        .channels
        .set_name(input, "It has no inputs");
    let long = format!("a\\n\\u202e{}", "я".repeat(100_000));
    let text = (bundle.save().replace("=1+1", &long)).replace("<b>x</b>", &long);
    let module = &open(&text).unwrap().modules[0];
    let cut = format!("a {}", "я".repeat(198));
    assert_eq!(
        (&module.label, module.channels.name(output)),
        (&cut, Some(&*cut))
    );
    assert_eq!(module.channels.name(input), None);
}

#[test]
fn a_twin_has_the_settings_and_tells_only_what_changed_on_it() {
    let mut modules = open(SAMPLE).unwrap().modules;
    modules.push(modules[0].clone());
    modules[1].network.address = 9999;
    let (mut twin, built) = Twin::build(&modules);
    let mut bench = Bench::demo();
    bench.replace_with(built);
    twin.moved_to(&bench);
    assert_eq!((bench.modules().len(), twin.left_out), (1, 1));
    let copy = bench.module_mut(0).unwrap();
    assert_eq!(copy.network(), modules[0].network);
    assert_eq!(copy.stored().int(ParamId::Timeout), Some(5));
    assert!(twin.changes(&bench).is_empty());

    let fix = [(ParamId::Timeout.into(), Value::Int(9))]
        .into_iter()
        .collect();
    bench.module_mut(0).unwrap().preset(&fix).unwrap();
    let changes = twin.changes(&bench);
    assert_eq!(
        (changes[0].network, &changes[0].settings),
        (modules[0].network, &fix)
    );
    let file = &twin.project(&bench).modules[0];
    assert_eq!(
        (file.address(), file.settings.int(ParamId::Timeout)),
        (Some(32), Some(9))
    );
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn no_damage_causes_a_panic(at in 0..SAMPLE.len(), byte in prop_oneof![any::<u8>(), b'0'..=b'9']) {
        let mut bytes = SAMPLE.as_bytes().to_vec();
        prop_assert!(Bundle::open(&bytes[..at.min(SAMPLE.len() - 2)]).is_err());
        bytes[at] = byte;
        if let Ok(bundle) = Bundle::open(&bytes) {
            let (twin, bench) = Twin::build(&bundle.modules);
            prop_assert!(bench.modules().len() + twin.left_out >= bundle.modules.len());
        }
    }
}
