//! Seeded applies on a bus with noise, lost and late replies, echo, batching and stray bytes.
//!
//! The full run: `cargo test -p mx110-master --test bus ten_thousand -- --ignored --nocapture`.

use std::collections::BTreeMap;

use mx110_catalog::{ModelId, ParamId, Value};
use mx110_emulator::{Faults, GoLive};
use mx110_master::{Error, Plan, Report};
use mx110_wire::Protocol;

use crate::chance::{Dice, any_settings, pick};
use crate::harness::*;
use crate::witness::*;

/// One apply between two neighbours. Returns its report, and any promise that it broke.
fn trial(seed: u32) -> (Report, Option<String>) {
    let dice = &mut Dice::new(seed.into());
    let model = pick(dice, &ModelId::ALL);
    let line = pick(dice, &["9600-8N1", "115200-8N1"]);
    let places = [16, 17, 15].map(|address| place(address, line));
    let rig = Rig::new(&[
        (model, places[0]),
        (ModelId::Mu16r, places[1]),
        (ModelId::Mk4k4r, places[2]),
    ]);
    let _fixed_for_some_models = rig.device(0).set_go_live(pick(dice, &GoLive::ALL));
    put_to_work(&rig, dice);
    let mut module = rig.module(places[0]);
    module.target.protocol = Some(pick(dice, &setting_protocols(model).collect::<Vec<_>>()));
    let mut wanted = any_settings(dice, model, 0.3);
    // A time-out this short runs out while the master waits for a lost reply.
    if model.model().outputs > 0 && dice.chance(0.1) {
        wanted.set(ParamId::Timeout, Value::Int(1));
    }
    if dice.chance(0.3) {
        let to = place(pick(dice, &[16, 40]), pick(dice, &[line, "19200-8E1"]));
        wanted.extend(to.to_settings(model.model()).iter());
    }
    let current = rig.run(rig.master.read(&module)).unwrap();
    let plan = Plan::new(&module, &current, &wanted, &places).unwrap();

    let faults = Faults {
        seed,
        noise: pick(dice, &[0.0, 0.001, 0.005]),
        lost_replies: pick(dice, &[0.0, 0.02, 0.1]),
        late_replies: pick(dice, &[0.0, 0.02, 0.1]),
        late_by: ms(50 + dice.below(950)),
        echo: dice.chance(0.5),
        batching: dice.chance(0.5),
        stray_zeros: dice.chance(0.5),
        ..Faults::default()
    };
    rig.faults(|all| *all = faults);
    let report = rig.carry_out(&module, &plan);
    let trespass = trespass(&rig);
    let device = rig.device(0);
    let misplaced = !is_as_reported(&report, &device, false);
    let breach = trespass
        .or(falsehood(&report, &plan, &device))
        .or(unasked_edge(&device, &wanted, false))
        .or(misplaced.then(|| format!("not {:?}", report.whereabouts)));
    (report, breach)
}

fn trials(count: u32) {
    let (mut results, mut values) = (BTreeMap::<String, u32>::new(), 0);
    let mut breaches = Vec::new();
    for seed in 0..count {
        let (report, breach) = trial(seed);
        // Nothing else went wrong, so no other cause may be given. But two flipped bits can cancel
        // out in the checksum of Modbus ASCII, and a value is then stored or read wrongly.
        let misnamed = report.error.as_ref().filter(|error| match error {
            Error::NoReply | Error::Damaged => false,
            Error::NotStored | Error::Changed(_) => {
                report.module.target.protocol != Some(Protocol::Ascii)
            }
            _ => true,
        });
        let breach = breach.or(misnamed.map(|error| format!("blamed on {error:?}")));
        breaches.extend(breach.map(|breach| (seed, report.module.target.protocol, breach)));
        values += report.entries.len();
        let result = report.error.map_or("success".into(), |e| e.to_string());
        *results.entry(result).or_default() += 1;
    }
    println!("{count} applies of {values} values: {results:?}");
    assert_eq!(breaches, []);
    assert!(results["success"] > count * 3 / 4);
}

#[test]
fn a_sample_of_applies() {
    trials(200);
}

#[test]
#[ignore = "takes minutes"]
fn ten_thousand_applies() {
    trials(10_000);
}
