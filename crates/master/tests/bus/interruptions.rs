//! The line, the module's power and the master, each cut at every transaction of an apply. Each
//! time the report is true, the module is found again, and a second apply converges.

use std::cell::Cell;
use std::rc::Rc;

use mx110_catalog::{ModelId, Role};
use mx110_emulator::GoLive;
use mx110_master::{Move, Whereabouts};

use crate::faulty_bus::{Dice, falsehood};
use crate::harness::*;
use crate::moving::ways;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Cut {
    LineBeforeRequest,
    LineBeforeReply,
    PowerOff,
    PowerDip,
    Master,
}

/// Returns whether the apply lasted until transaction `when`.
fn interrupt(model: ModelId, way: GoLive, cut: Cut, when: usize) -> bool {
    let case = format!("{model} {way:?} {cut:?} at {when}");
    let (from, to) = (place(16, "9600-8N2"), place(40, "19200-8E1"));
    let rig = Rig::new(&[(model, from)]);
    rig.device(0).set_go_live(way).unwrap();
    let module = rig.module(from);
    let mut wanted = to.to_settings(model.model());
    let first = |slot: &mx110_catalog::Slot| {
        slot.channel == 0 && model.model().param(slot.param).unwrap().role == Role::Setting
    };
    wanted.extend(
        Dice(5)
            .settings(model, 1.0)
            .iter()
            .filter(|(slot, _)| first(slot)),
    );
    let plan = rig.plan(&module, &wanted);
    let confirmed = module.confirmed().unwrap();
    let record = Move::of_plan(&confirmed, &plan, &[]).unwrap();

    let sent = Rc::new(Cell::new(0));
    let count = sent.clone();
    rig.script(move |_, world| {
        let nth = count.replace(count.get() + 1);
        match cut {
            Cut::LineBeforeReply if nth == when => world.faults(|f| f.lost_replies = 1.0),
            Cut::LineBeforeRequest | Cut::LineBeforeReply if nth >= when => {
                return Fate::Answered(Vec::new());
            }
            _ if nth != when => {}
            Cut::PowerOff => world.bench.module_mut(0).unwrap().set_power(false),
            Cut::PowerDip => world.bench.module_mut(0).unwrap().power_cycle(),
            _ => world.halted = true,
        }
        Fate::Delivered
    });
    let report = rig.run_unless_halted(rig.master.apply(&confirmed, &plan));
    rig.world().script = None;
    rig.faults(|faults| faults.lost_replies = 0.0);
    rig.device(0).set_power(true);
    if let Some(report) = report {
        assert_eq!(falsehood(&report, &plan, &rig.device(0)), None, "{case}");
        let now = rig.device(0).network();
        let listed = match &report.whereabouts {
            Whereabouts::Lost(places) => places.contains(&now),
            Whereabouts::NeedsPowerCycle { then, .. } => {
                now == report.module.network() || now == *then
            }
            Whereabouts::Moved(place) => now == *place,
            Whereabouts::Unmoved => now == from,
        };
        assert!(listed, "{case}: at {now:?}, but {:?}", report.whereabouts);
    }

    let rig = rig.restarted();
    let found = rig.run(rig.master.find_moving(&record)).remove(0);
    let module = found.unwrap_or_else(|error| panic!("{case}: {error}"));
    assert_eq!(rig.apply(&module, &wanted).error, None, "{case}");
    rig.device(0).power_cycle();
    assert!(
        wanted.differing_from(rig.device(0).stored()).is_empty(),
        "{case}"
    );
    assert_eq!(rig.device(0).network(), to, "{case}");
    sent.get() > when
}

fn at_every_transaction(cut: Cut) {
    let mut total = 0;
    for (model, way) in ways() {
        let count = (0..)
            .take_while(|&when| interrupt(model, way, cut, when))
            .count();
        assert!(count > 20, "{model}: only {count} transactions");
        total += count;
    }
    println!("{cut:?}: {total} interrupted applies");
}

#[test]
fn the_line_is_cut_before_a_request() {
    at_every_transaction(Cut::LineBeforeRequest);
}

#[test]
fn the_line_is_cut_before_a_reply() {
    at_every_transaction(Cut::LineBeforeReply);
}

#[test]
fn the_power_goes_off() {
    at_every_transaction(Cut::PowerOff);
}

#[test]
fn the_power_dips() {
    at_every_transaction(Cut::PowerDip);
}

#[test]
fn the_master_dies() {
    at_every_transaction(Cut::Master);
}
