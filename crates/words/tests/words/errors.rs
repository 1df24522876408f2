//! Errors are whole in every language, and different faults read differently.

use std::collections::BTreeSet;

use mx110_catalog::{ModelId, Network, ParamId, Slot, Value, ValueError};
use mx110_emulator::{
    Bench, BenchError, CalibrationError, Expected, FileProblem, Quantity, Switch,
};
use mx110_master::console::ParseError;
use mx110_master::project::Project;
use mx110_master::{Change, Error, MoveError, PlanError, PortError, Refusal, Whereabouts};
use mx110_wire::{Line, Protocol};
use mx110_words::{Phrase, Say};

use crate::Readers;

fn assert_distinct(phrases: impl IntoIterator<Item = Phrase>) {
    let (readers, mut seen) = (Readers::new(), BTreeSet::new());
    for text in phrases.into_iter().flat_map(|phrase| readers.read(&phrase)) {
        assert!(seen.insert(text.clone()), "twice: {text}");
    }
}

#[test]
fn faults_on_the_bus() {
    let (place, slot, expected) = (
        Network::FACTORY,
        Slot::new(ParamId::Peak, 2),
        ModelId::Mv8as,
    );
    let (old, new) = (Value::Int(1), Value::Int(2));
    let refusals = (0..=255).flat_map(|code| [Refusal::Modbus(code), Refusal::Owen(code)]);
    assert_distinct(
        refusals
            .chain([Refusal::Dcon])
            .map(|refusal| Error::Refused(refusal).say()),
    );
    let faults: [&dyn Say; 21] = [
        &PortError::UnsupportedLine(Line::FACTORY),
        &PortError::Other("E1".into()),
        &Error::NoReply,
        &Error::Damaged,
        &Error::NotStored,
        &Error::Unexpected(vec![1]),
        &Error::Covered(place),
        &Error::WrongModel {
            expected,
            found: None,
        },
        &Error::WrongModel {
            expected,
            found: Some(ModelId::Mu16r),
        },
        &Error::Changed(vec![Change { slot, old, new }]),
        &Error::Taken(place),
        &PlanError::NoSuchSetting(slot),
        &PlanError::Invalid(slot, ValueError::TooFine { step: 0.1 }),
        &PlanError::Unread(slot),
        &PlanError::Unreachable(place),
        &Whereabouts::Moved(place),
        &Whereabouts::NeedsPowerCycle {
            then: place,
            jumper: false,
        },
        &Whereabouts::NeedsPowerCycle {
            then: place,
            jumper: true,
        },
        &Whereabouts::Lost(vec![place]),
        &MoveError::Swap(place),
        &ParseError::Form(Protocol::Dcon),
    ];
    assert_distinct(faults.map(Say::say));
}

#[test]
fn faults_in_a_project_file() {
    let whole = [
        "",
        "format = 3",
        "format = 1\n[[module]]\nmodel = 'mv110-8as'\nchannels.ai1 = 'x'",
        "format = 2\n[[module]]\nmodel = 'mv110-8as'\nchannels.ai9 = 'x'",
        "format = 2\n[[module]]\nmodel = 'mu110-16r'\nchannels.do1.unit = 'x'",
        "format = 2\n[[module]]\nmodel = 'mv110-8as'\nchannels.ai1.unit = 'millimetres of water column'",
        "format = 1",
        "format = 1\nmodule = 1",
        "[",
        "format = 1\n[module]",
    ];
    let after_model = [
        "adress = 1",
        "zzz = 1",
        "THPD = 1",
        "label = 1",
        "address = 'a'",
        "address = 300",
        "address = 9999",
        "line = '1-8N1'",
        "line = '9600-7N1'",
        "Model = 1",
        "settings.Log = 1",
        "settings.dev = 1",
        "settings.zzz = 1",
        "settings.THPD = 1",
        "settings.t.out = []",
        "settings.t.out = 601",
        "address = 16\nsettings.Addr = 24",
        "[[module]]\nmodel = 'mv110'",
        "address = 16\n[[module]]\nmodel = 'mu110-16r'",
        "address = 16\n[[module]]\nmodel = 'mu110-16r'\naddress = 16",
    ];
    let start = "format = 1\n[[module]]\nmodel = 'mk110-8d4r-hw2'\n";
    let files = whole
        .map(String::from)
        .into_iter()
        .chain(after_model.map(|rest| start.to_owned() + rest));
    assert_distinct(files.map(|file| Project::parse(file.as_bytes()).unwrap_err().say()));
}

#[test]
fn a_slip_in_toml_is_named_in_the_readers_language() {
    let readers = Readers::new();
    for (slip, cause) in [
        ("model = mv110-8as", "text lacks its quotes"),
        ("label = Котёл", "text lacks its quotes"),
        ("label = «Котёл»", "text lacks its quotes"),
        ("address =", "a value is missing"),
        ("label = \"Boiler", "closing quote"),
        ("label = 'Boiler", "closing quote"),
        ("label = \"C:\\dir\"", "backslash"),
        ("[[module", "a bracket is missing"),
        ("[[module]", "a bracket is missing"),
        ("dP = [1, 2", "a bracket is missing"),
        ("dP = ['a' 'b']", "a comma or"),
        ("dP = [1,, 2]", "a comma too many"),
        ("address 16", "name = value"),
        ("address: 16", "name = value"),
        ("address == 16", "name = value"),
        ("level = 0,5", "follows the value"),
        ("адрес = 16", "Latin letters"),
        ("= 16", "a name is missing"),
        ("address = 016", "a number"),
        ("level = 0.5.", "a number"),
        ("a = 1\na.b = 2", "given twice"),
        ("# \u{1}", "not allowed"),
    ] {
        let file = format!("format = 1\n{slip}\n");
        let project = Project::parse(file.as_bytes()).unwrap_err();
        let Err(bench) = Bench::open(file.as_bytes()) else {
            panic!("{slip}");
        };
        for phrase in [project.say(), bench.say()] {
            let [english, others @ ..] = readers.read(&phrase);
            assert!(english.contains(cause), "{slip}: {english} ({project})");
            let latin = |text: &String| text.contains(|c: char| c.is_ascii_lowercase());
            assert!(!others.iter().any(latin), "{others:?}");
        }
    }
}

#[test]
fn faults_on_the_bench() {
    let wrong = |expected| FileProblem::WrongValue {
        key: "a".into(),
        expected,
    };
    let faults: [&dyn Say; 12] = [
        &FileProblem::NoFormat,
        &FileProblem::UnknownKey("a".into()),
        &FileProblem::Model("a".parse::<ModelId>().unwrap_err()),
        &wrong(Expected::Whole(9)),
        &wrong(Expected::Numbers(4)),
        &wrong(Expected::OneOf(vec!["a", "b"])),
        &BenchError::Full,
        &BenchError::NoInput { count: 4 },
        &BenchError::NoSwitch(Switch::Dip(2)),
        &BenchError::OutOfRange {
            what: Quantity::Share,
            min: 0.0,
            max: 1.0,
        },
        &BenchError::NoSetting(ParamId::Peak),
        &CalibrationError::WrongSignal {
            expected: 5.0,
            measured: 4.0,
        },
    ];
    assert_distinct(faults.map(Say::say));
}
