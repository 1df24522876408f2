//! The names and units of channels in a project file.

use mx110_catalog::{ModelId, ParamId, Slot};
use mx110_master::Live;
use mx110_master::project::{Module, Project, channel_key};
use proptest::prelude::*;

use crate::seeded;

const SAMPLE: &str = include_str!("samples/format-2.toml");

/// A file for one module, whose channels start on line 5.
fn named(model: &str, channels: &str) -> String {
    format!("format = 2\n[[module]]\nmodel = '{model}'\n[module.channels]\n{channels}")
}

fn text_of(project: &Project) -> String {
    project.to_toml(|_| String::new())
}

#[test]
fn names_are_keyed_as_the_columns_of_watch() {
    let project = Project::parse(SAMPLE.as_bytes()).unwrap();
    let [analog, discrete] = [0, 1].map(|nth| &project.modules[nth].channels);
    let pressure = Slot::new(ParamId::Reading, 1);
    assert_eq!(analog.name(pressure), Some("Boiler pressure"));
    assert_eq!(analog.unit(pressure), Some("bar"));
    assert_eq!(analog.name(Slot::new(ParamId::Reading, 0)), None);
    assert_eq!(discrete.name(Slot::new(ParamId::Inputs, 0)), Some("Door"));
    assert_eq!(
        discrete.name(Slot::new(ParamId::Outputs, 3)),
        Some("Pump \"A\"")
    );
    assert_eq!(discrete.unit(Slot::new(ParamId::Counter, 1)), Some("l"));

    let written = text_of(&project);
    assert!(written.starts_with("format = 2\n"), "{written}");
    assert!(written.contains("\nai2 = { name = \"Boiler pressure\", unit = \"bar\" }\n"));
    assert_eq!(Project::parse(written.as_bytes()), Ok(project));
}

#[test]
fn each_way_of_writing_a_name_means_the_same() {
    let parse = |text| Project::parse(named("mv110-8as", text).as_bytes()).unwrap();
    for text in [
        "ai2 = 'Flow'",
        "AI2.Name = ' Flow '",
        "[Module.Channels.AI2]\nname = 'Flow'\nunit = ''",
        "ai2 = { name = 'Flow' }\nai3 = {}\nai4 = ''",
    ] {
        assert_eq!(parse(text), parse("ai2 = { name = 'Flow' }"), "{text}");
    }
}

#[test]
fn a_file_without_names_stays_in_format_1() {
    let mut module = Module::factory(ModelId::ALL[0]);
    module.label = "Pumps".into();
    module
        .channels
        .set_name(Slot::new(ParamId::Inputs, 0), "  ");
    let modules = vec![module];
    assert!(text_of(&Project { modules }).starts_with("format = 1\n"));
}

#[test]
fn bad_names_are_refused_at_their_line() {
    let long = format!("di1 = '{}'", "я".repeat(201));
    for (channels, message) in [
        ("di9 = 'x'", "line 5: mk110-8d4r has no channel \"di9\""),
        ("ai1 = 'x'", "line 5: mk110-8d4r has no channel \"ai1\""),
        ("di1 = 5", "line 5: di1 has the wrong kind of value"),
        ("di1.nmae = 'x'", "line 5: unknown key \"nmae\""),
        ("di1 = 'x'\nDI1 = 'y'", "line 6: \"DI1\" is given twice"),
        ("\ndo1.unit = 'bar'", "line 6: do1 takes no unit"),
        (&long, "line 5: di1 may have 200 characters at most"),
    ] {
        let error = Project::parse(named("mk110-8d4r", channels).as_bytes()).unwrap_err();
        assert_eq!(error.to_string(), message);
    }
    let old = named("mk110-8d4r", "di1 = 'x'").replace("format = 2", "format = 1");
    assert_eq!(
        Project::parse(old.as_bytes()).unwrap_err().to_string(),
        "line 4: [module.channels] needs `format = 2`"
    );
}

#[test]
fn no_two_channels_of_a_model_share_a_key() {
    for model in ModelId::ALL.map(ModelId::model) {
        let slots = Live::slots(model);
        let keys = slots.iter().map(|slot| channel_key(model, *slot));
        let keys: std::collections::BTreeSet<_> = keys.collect();
        assert_eq!(keys.len(), slots.len(), "{}", model.key);
    }
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn any_name_on_any_channel_comes_back_from_its_file(
        model in prop::sample::select(&ModelId::ALL[..]),
        nth in any::<prop::sample::Index>(),
        name in "(.|[\"\\\\\n#{}`\u{a0}]){0,40}",
        unit in ".{0,30}",
    ) {
        let mut module = Module::factory(model);
        let slot = *nth.get(&Live::slots(model.model()));
        module.channels.set_name(slot, &name);
        module.channels.set_unit(slot, &unit);
        let channels = module.channels.clone();
        let text = text_of(&Project { modules: vec![module] });
        let read = &Project::parse(text.as_bytes()).unwrap().modules[0].channels;
        prop_assert_eq!(read.name(slot), channels.name(slot));
        prop_assert_eq!(read.unit(slot), channels.unit(slot));
    }
}
