//! A project held against its bus: rounds of polls, and differences.

use mx110_catalog::{ModelId, ParamId, Settings, Slot, Value};
use mx110_master::{Error, Rounds, project};
use mx110_wire::Protocol;

use crate::harness::{Rig, at, ms};

fn entry(model: ModelId, address: u16) -> project::Module {
    project::Module::as_read(model, at(address), &Settings::default())
}

fn rounds(rig: &Rig, modules: &[(ModelId, u16)]) -> Rounds {
    let member = |&(model, address)| (entry(model, address), at(address));
    Rounds::new(&rig.master, modules.iter().map(member))
}

#[test]
fn an_absent_module_takes_a_small_share_of_the_line_and_is_taken_up() {
    let rig = Rig::new(&[(ModelId::Mk8d4r, at(16)), (ModelId::Mu16r, at(32))]);
    let mut rounds = rounds(&rig, &[(ModelId::Mk8d4r, 16), (ModelId::Mu16r, 32)]);
    let mut run = |seconds: u64| {
        let (end, mut all) = (rig.master.now() + ms(1000 * seconds), Vec::new());
        while rig.master.now() < end {
            all.push(rig.run(rounds.next_round()).unwrap());
        }
        all
    };
    let healthy = run(20).len();
    rig.control("set 2 power 0");
    let gaps = run(20);
    assert!((gaps.iter()).all(|round| round[0].is_ok() && round[1] == Err(Error::NoReply)));
    assert!(gaps.len() >= healthy, "{} of {healthy}", gaps.len());
    rig.control("set 2 power 1");
    assert!(run(8).last().unwrap()[1].is_ok());
    assert_eq!(rig.writes(), []);
}

#[test]
fn a_module_that_is_swapped_between_two_rounds_gives_no_values() {
    // The second has the first one's registers for inputs, outputs, duties and counters.
    let rig = Rig::new(&[(ModelId::Mk8d4r, at(16)), (ModelId::Mk8d4rHw2, at(16))]);
    rig.control("set 2 power 0");
    let mut rounds = rounds(&rig, &[(ModelId::Mk8d4r, 16)]);
    assert!(rig.run(rounds.next_round()).unwrap()[0].is_ok());
    rig.control("set 1 power 0");
    rig.control("set 2 power 1");
    rig.world().pass(ms(60_000));
    let wrong = Error::WrongModel {
        expected: ModelId::Mk8d4r,
        found: Some(ModelId::Mk8d4rHw2),
    };
    assert_eq!(rig.run(rounds.next_round()), Ok(vec![Err(wrong)]));
}

#[test]
fn what_modbus_cannot_show_is_not_equal() {
    let (_rig, mut found) = Rig::one(ModelId::Mk8d4r);
    found.protocols = vec![Protocol::Rtu];
    let mut entry = entry(ModelId::Mk8d4r, 16);
    (entry.settings).set(ParamId::Protocol, Protocol::Rtu.into());
    assert_eq!(entry.audit(&found, &Settings::default()), []);

    (entry.settings).set(ParamId::Protocol, Protocol::Owen.into());
    entry.settings.set(ParamId::Debounce, Value::Int(0));
    let differences = entry.audit(&found, &Settings::default());
    let slots: Vec<_> = differences.iter().map(|it| (it.slot, it.module)).collect();
    let expected = [ParamId::Debounce, ParamId::Protocol].map(|id| (Slot::from(id), None));
    assert_eq!(slots, expected);
}
