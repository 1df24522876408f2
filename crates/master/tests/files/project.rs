//! Project files that are read, and files that are written.

use mx110_catalog::{ModelId, Network, ParamId::*, Settings, Slot, Value};
use mx110_master::project::{Difference, Module, Project, copy_channel};
use mx110_wire::owen::AddressWidth;
use proptest::prelude::*;

use crate::{file, module, seeded};

const SAMPLE: &str = include_str!("samples/format-1.toml");

fn parse(text: impl AsRef<[u8]>) -> Project {
    Project::parse(text.as_ref()).unwrap()
}

fn written(module: &Module) -> String {
    let modules = vec![module.clone()];
    Project { modules }.to_toml(|_| "a comment\nwith = a line break".to_owned())
}

#[test]
fn format_1_stays_readable() {
    let [analog, discrete] = &parse(SAMPLE).modules[..] else {
        panic!("two modules");
    };
    assert_eq!(
        (analog.model, &*analog.label),
        (ModelId::Mv8as, "Котельная")
    );
    assert_eq!(
        analog.network(),
        Some(Network {
            address: 32,
            ..Network::FACTORY
        })
    );
    assert_eq!(analog.settings.get(ScaleLow), Some(Value::Float(-50.0)));
    assert_eq!(analog.settings.get(ScaleHigh), Some(Value::Float(25.5)));
    assert_eq!(analog.settings.get(Peak), None);

    let network = discrete.network().unwrap();
    assert_eq!(
        (network.address, network.width),
        (1000, AddressWidth::Eleven)
    );
    let codes = [Baud, DataBits, Parity, StopBits].map(|id| discrete.settings.int(id));
    assert_eq!(codes, [8, 0, 1, 1].map(Some));
    assert_eq!(discrete.settings.int(LogicTime), Some(25));
    assert_eq!(discrete.settings.int(Slot::new(SafeDuty, 1)), Some(505));
    assert_eq!(discrete.settings.int(Slot::new(PwmPeriod, 1)), None);
    assert_eq!(discrete.settings.int(Slot::new(PwmPeriod, 2)), Some(1));
}

#[test]
fn files_as_people_save_them_read_alike() {
    let clean = parse(SAMPLE);
    let utf16 = format!("\u{feff}{SAMPLE}");
    let utf16: Vec<u8> = utf16.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for variant in [
        format!("\u{feff}{}", SAMPLE.replace('\n', "\r\n")).into_bytes(),
        utf16,
        SAMPLE.replace(' ', "\u{a0}").into_bytes(),
        encoding_rs::WINDOWS_1251.encode(SAMPLE).0.into_owned(),
        SAMPLE.to_ascii_uppercase().into_bytes(),
        SAMPLE.to_ascii_lowercase().into_bytes(),
        SAMPLE.replacen("[[module]]", "[[Module]]", 1).into_bytes(),
        (SAMPLE
            .replace("\"Ain.H\"", "Ain.H")
            .replace("\"t.out\"", "T.Out"))
        .into_bytes(),
    ] {
        assert_eq!(parse(variant), clean);
    }
}

#[test]
fn address_and_line_may_be_left_alone_or_said_twice() {
    let template = module("mu110-16r", "settings = { t.out = 5 }");
    assert_eq!((template.network(), template.settings.len()), (None, 1));

    let faster = module("mu110-16r", "[module.settings]\nAddr = 48\nbPS = 4");
    assert_eq!(faster.line(), None);
    assert_eq!(faster.network().unwrap().line.to_string(), "19200-8N1");
    assert_eq!(parse(written(&faster)).modules, [faster]);

    let both = "address = 48\nline = '19200-8N1'\n[module.settings]\nAddr = 48\nbPS = 4";
    assert_eq!(module("mu110-16r", both).address(), Some(48));
}

#[test]
fn values_that_cannot_be_written_are_kept() {
    let mut held = ModelId::Mu16r.model().factory_settings();
    held.set(PwmPeriod, Value::Int(0));
    // Modbus reaches 247, though the sixteen OWEN addresses from there do not fit.
    held.set(Address, Value::Int(247));
    let text = written(&Module::as_read(ModelId::Mu16r, Network::FACTORY, &held));
    assert!(text.contains("THPD = [\"keep\", 1, 1,") && text.contains("address = 247"));
    assert_eq!(parse(text).modules[0].compare(&held), []);
}

#[test]
fn a_float_that_rounds_twice_survives() {
    let mut module = Module::factory(ModelId::Mv8as);
    (module.settings).set(ScaleLow, Value::Float(f32::from_bits(0x15AE_43FD)));
    assert_eq!(parse(written(&module)).modules, [module]);
}

#[test]
fn comparing_lists_only_what_the_file_would_change() {
    let wanted = module("mk110-4k4r", "address = 16\n[module.settings]\nt.out = 5");
    let held = ModelId::Mk4k4r.model().factory_settings();
    let difference = Difference {
        slot: Timeout.into(),
        file: Value::Int(5),
        module: Some(Value::Int(0)),
    };
    assert_eq!(wanted.compare(&held), [difference]);
}

#[test]
fn a_channel_is_copied_to_the_chosen_others() {
    let model = ModelId::Mv8as.model();
    let mut settings = model.factory_settings();
    settings.set(Slot::new(Peak, 2), Value::Int(7));
    settings.set(Slot::new(ScaleLow, 2), Value::Float(f32::NAN));
    let edits = copy_channel(
        model,
        &settings,
        [Peak, ScaleLow, InputFilter],
        2,
        &[0, 2, 7, 8],
    );
    let expected = [0, 7].map(|channel| (Slot::new(Peak, channel), Value::Int(7)));
    assert_eq!(edits, Settings::from_iter(expected));
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn whatever_a_module_holds_applies_back_without_a_change(
        model in prop::sample::select(&ModelId::ALL[..]),
        label in "(?s).{0,12}|[\"'\\\\\r\n\0#\\[\\]]{0,6}",
        raws in prop::collection::vec(prop_oneof![0..3_u32, 0..300_u32, any::<u32>(), Just(1 << 31)], 80),
    ) {
        let factory = model.model().factory_settings();
        let held: Settings = factory.iter().zip(raws).map(|((slot, old), raw)| match old {
            Value::Int(_) => (slot, Value::Int(raw as u16)),
            Value::Float(_) => (slot, Value::Float(f32::from_bits(raw))),
        }).collect();
        let module = Module { label, ..Module::as_read(model, Network::FACTORY, &held) };
        let back = parse(written(&module)).modules.remove(0);
        prop_assert_eq!(back.compare(&held), []);
        prop_assert_eq!((&back.settings, &back.label), (&module.wanted(), &module.label));
        let json = serde_json::to_string(&module).unwrap();
        prop_assert_eq!(serde_json::from_str::<Module>(&json).unwrap(), module);
    }

    #[test]
    fn a_damaged_file_is_read_or_refused_at_a_line_that_it_has(
        at in 0..SAMPLE.len(), cut in 0..20_usize, junk in "[\\[\\]{}=.,\"'#\n0-9a-zЖ -]{0,4}",
    ) {
        let mut bytes = SAMPLE.as_bytes().to_vec();
        bytes.splice(at..(at + cut).min(SAMPLE.len()), junk.bytes());
        let line = Project::parse(&bytes).err().and_then(|error| error.line);
        prop_assert!(line.is_none_or(|line| (1..=SAMPLE.lines().count() + 5).contains(&line)));
    }
}

#[test]
fn a_full_bus_is_read() {
    let others = (1..32).map(|n| format!("[[module]]\nmodel = 'mk110-4k4r'\naddress = {n}\n"));
    let text = file("mk110-4k4r", "address = 32\n") + &others.collect::<String>();
    assert_eq!(parse(&text).modules.len(), 32);
    let error = Project::parse((text + "[[module]]").as_bytes()).unwrap_err();
    assert_eq!(error.to_string(), "line 98: too many modules");
}
