//! Seeded applies on a bus with noise, lost and late replies, echo, batching and stray bytes.
//!
//! The full run: `cargo test -p mx110-master --test bus ten_thousand -- --ignored --nocapture`.

use std::collections::BTreeMap;

use mx110_catalog::{ModelId, ParamId, Role, Settings, Slot, Value};
use mx110_emulator::{Faults, GoLive};
use mx110_master::{Outcome, Plan, Report, Whereabouts};

use crate::harness::*;

/// SplitMix64.
pub struct Dice(pub u64);

impl Dice {
    pub fn below(&mut self, limit: u64) -> u64 {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        let z = (z ^ z >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        (z ^ z >> 31) % limit
    }

    fn chance(&mut self, share: f64) -> bool {
        (self.below(1000) as f64) < 1000.0 * share
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len() as u64) as usize]
    }

    /// Valid values for about `share` of a model's settings, none of which moves it.
    pub fn settings(&mut self, model: ModelId, share: f64) -> Settings {
        let mut settings = Settings::default();
        for param in model.model().stored().filter(|p| p.role == Role::Setting) {
            for slot in param.slots() {
                let value = match param.limits() {
                    _ if param.id == ParamId::ReplyDelay => Value::Int(self.below(46) as u16),
                    Some((min, max)) => {
                        Value::Int(min + self.below(u64::from(max - min) + 1) as u16)
                    }
                    None => Value::Float(self.below(20_000) as f32 / 7.0 - 1000.0),
                };
                if self.chance(share) {
                    settings.set(slot, value);
                }
            }
        }
        settings
    }
}

/// Something that `report` says and the module's memory contradicts.
pub fn falsehood(report: &Report, plan: &Plan, device: &mx110_emulator::Module) -> Option<String> {
    let stored = device.stored();
    let untrue = report.entries.iter().find(|entry| {
        let held = stored.get(entry.change.slot).unwrap();
        match entry.outcome {
            Outcome::Stored => held != entry.change.new,
            Outcome::NotStored(found) => held != found || held == entry.change.new,
            Outcome::Unknown => held != entry.change.old && held != entry.change.new,
            _ => held != entry.change.old,
        }
    });
    let unasked = stored
        .differing_from(plan.before())
        .differing_from(plan.wanted());
    let missing = plan.wanted().differing_from(stored);
    match untrue {
        Some(entry) => Some(format!("{entry:?}")),
        None if !unasked.is_empty() => Some(format!("unasked: {unasked:?}")),
        None if report.is_success() && !missing.is_empty() => Some(format!("lacks {missing:?}")),
        None => None,
    }
}

/// One apply between two neighbours. Returns the name of its result.
fn trial(seed: u32) -> String {
    let mut dice = Dice(seed.into());
    let (model, line) = (
        dice.pick(&ModelId::ALL),
        dice.pick(&["9600-8N1", "115200-8N1"]),
    );
    let places = [16, 17, 15].map(|address| place(address, line));
    let rig = Rig::new(&[
        (model, places[0]),
        (ModelId::Mu16r, places[1]),
        (ModelId::Mk4k4r, places[2]),
    ]);
    let _fixed_for_some_models = rig.device(0).set_go_live(dice.pick(&GoLive::ALL));
    let mut module = rig.module(places[0]);
    module.target.protocol = Some(dice.pick(&setting_protocols(model).collect::<Vec<_>>()));
    let mut wanted = dice.settings(model, 0.3);
    // With the inputs open, only "not A" and the safe states can switch an output on.
    let asked_for = |channel| {
        wanted.int(Slot::new(ParamId::Logic, channel)) == Some(2)
            || wanted.int(Slot::new(ParamId::SafeDuty, channel)) > Some(0)
    };
    let allowed = (0..16).fold(0, |mask, channel| {
        mask | u16::from(asked_for(channel)) << channel
    });
    if dice.chance(0.3) {
        let to = place(dice.pick(&[16, 40]), dice.pick(&[line, "19200-8E1"]));
        wanted.extend(to.to_settings(model.model()).iter());
    }
    let current = rig.run(rig.master.read(&module)).unwrap();
    let plan = Plan::new(&module, &current, &wanted, &places).unwrap();

    let faults = Faults {
        seed,
        noise: dice.pick(&[0.0, 0.001, 0.005]),
        lost_replies: dice.pick(&[0.0, 0.02, 0.1]),
        late_replies: dice.pick(&[0.0, 0.02, 0.1]),
        late_by: ms(50 + dice.below(950)),
        echo: dice.chance(0.5),
        batching: dice.chance(0.5),
        stray_zeros: dice.chance(0.5),
        ..Faults::default()
    };
    rig.faults(|all| *all = faults);
    rig.script(move |_, world| {
        let outputs: Vec<u16> = world.bench.modules().iter().map(|m| m.outputs()).collect();
        assert_eq!(
            [outputs[0] & !allowed, outputs[1], outputs[2]],
            [0; 3],
            "seed {seed}"
        );
        Fate::Delivered
    });
    let report = rig.carry_out(&module, &plan);
    assert_eq!(
        falsehood(&report, &plan, &rig.device(0)),
        None,
        "seed {seed}"
    );
    assert_eq!(
        [1, 2].map(|n| rig.device(n).memory_writes()),
        [0; 2],
        "seed {seed}"
    );
    let now = rig.device(0).network();
    match &report.whereabouts {
        Whereabouts::Lost(places) => assert!(places.contains(&now), "seed {seed}"),
        _ => assert_eq!(report.module.network(), now, "seed {seed}"),
    }
    report
        .error
        .map_or("success".to_owned(), |error| error.to_string())
}

fn trials(count: u32) {
    let mut results = BTreeMap::<String, u32>::new();
    (0..count).for_each(|seed| *results.entry(trial(seed)).or_default() += 1);
    println!("{count} applies, no false report, stray write or unasked output: {results:#?}");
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
