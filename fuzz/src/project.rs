//! A project file is refused at one of its lines, or can be planned, written and read back.

use mx110_catalog::{ModelId, Network, Settings};
use mx110_master::project::{self, Project};
use mx110_master::{Basis, Module, Plan, Readout, Target, advice};
use mx110_wire::Protocol;
use mx110_words::files::project_text;

use crate::{WORDS, said};

pub const SAMPLE: &str = include_str!("../../crates/master/tests/files/samples/format-1.toml");

pub fn check(data: &[u8]) {
    match Project::parse(data) {
        Ok(project) => {
            assert_eq!(check_written(&project), project);
            for module in &project.modules {
                assert_eq!(module.wanted(), module.settings);
                check_planned(module.model, &module.settings);
                for other in advice::relatives(module.model) {
                    assert!(advice::convert(module, other).is_some());
                }
            }
        }
        Err(error) => {
            let ends = data.iter().filter(|byte| b"\r\n".contains(byte)).count();
            assert!(error.line.is_none_or(|line| (1..=ends + 1).contains(&line)));
            assert!(!said(&error).is_empty());
        }
    }
}

/// Writes `project`, which must read back with all that may be written.
pub fn check_written(project: &Project) -> Project {
    let text = WORDS.with(|words| project_text(project, words));
    let again = Project::parse(text.as_bytes()).expect("what is written can be read");
    for (old, new) in project.modules.iter().zip(&again.modules) {
        assert_eq!(new.settings, old.wanted());
    }
    again
}

/// A plan from factory settings holds only valid writes that were asked for.
pub fn check_planned(model: ModelId, wanted: &Settings) {
    let module = Module {
        model,
        basis: Basis::Named,
        alternatives: Vec::new(),
        selects_protocol: false,
        target: Target::at(Network::FACTORY),
        protocols: vec![Protocol::Rtu, Protocol::Owen],
        name: None,
        version: None,
    };
    let current = Readout {
        model,
        settings: model.model().factory_settings(),
        unread: Vec::new(),
    };
    for phrase in mx110_words::advice::grouped(&advice::advise(model.model(), wanted)) {
        assert!(!said(&phrase).is_empty());
    }
    match Plan::new(&module, &current, wanted, &[]) {
        Ok(plan) => {
            let writes = plan
                .changes()
                .iter()
                .map(|change| (change.slot, change.new));
            let writes: Settings = writes.collect();
            assert_eq!(writes, wanted.differing_from(&current.settings));
            for (slot, value) in writes.iter() {
                let param = model.model().param(slot.param);
                assert!(param.is_some_and(|param| param.is_stored() && param.check(value).is_ok()));
            }
        }
        Err(error) => assert!(!said(&error).is_empty()),
    }
}

pub fn seeds() -> Vec<Vec<u8>> {
    let factory = ModelId::ALL.map(|model| {
        let modules = vec![project::Module::factory(model)];
        Project { modules }.to_toml(|_| String::new()).into_bytes()
    });
    let inline = "format = 1\nmodule = [{model = 'mu110-16r', settings.t.out = 0x5}]";
    let wide = inline.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let named = include_str!("../../crates/master/tests/files/samples/format-2.toml");
    [
        &factory[..],
        &[SAMPLE.into(), named.into(), inline.into(), wide],
    ]
    .concat()
}
