//! Each seeded fault of the line.

use mx110_catalog::ModelId::Mk8d4r;
use mx110_emulator::{Bench, Faults};
use mx110_wire::{Framer, Kind, Line, Role};

use crate::rig::{Rig, ms, rtu};

const READ: &str = "10 03 0030 0001";
const REPLY: &str = "10 03 02 0000";

fn faulty(change: impl FnOnce(&mut Faults)) -> Rig {
    let (mut rig, mut faults) = (Rig::new(Mk8d4r), Faults::default());
    change(&mut faults);
    rig.bench.set_faults(faults).unwrap();
    rig
}

#[test]
fn noise_hits_its_share_of_bytes_and_repeats_with_its_seed() {
    let replies = |seed| {
        let mut rig = faulty(|faults| (faults.noise, faults.seed) = (0.02, seed));
        (0..500).map(|_| rig.send(&rtu(READ))).collect::<Vec<_>>()
    };
    // 15 bytes must all pass: 0.98¹⁵ of 500 is 369, give or take 10.
    let clean = replies(1)
        .iter()
        .filter(|reply| **reply == rtu(REPLY))
        .count();
    assert!((335..403).contains(&clean), "{clean}");
    assert_eq!(replies(1), replies(1));
    assert_ne!(replies(1), replies(2));
}

#[test]
fn a_write_whose_reply_is_lost_has_still_happened() {
    let mut rig = faulty(|faults| faults.lost_replies = 1.0);
    rig.rtu("10 10 0032 0001 02 0001", "");
    assert_eq!(rig.get("do1"), "1");
}

#[test]
fn a_late_reply_comes_after_the_next_request() {
    let mut bench = faulty(|faults| faults.late_replies = 1.0).bench;
    for request in [READ, "10 03 0004 0001"] {
        bench.send(&rtu(request), Line::FACTORY);
        bench.advance(ms(150));
    }
    assert_eq!(bench.receive(), []);
    bench.finish_exchange();
    assert_eq!(bench.receive(), [rtu(REPLY), rtu("10 83 02")].concat());
}

#[test]
fn an_echo_comes_before_the_reply() {
    let heard = faulty(|faults| faults.echo = true).send(&rtu(READ));
    assert_eq!(heard, [rtu(READ), rtu(REPLY)].concat());
}

#[test]
fn batches_come_every_16_ms() {
    let mut bench = faulty(|faults| faults.batching = true).bench;
    bench.send(&rtu(READ), Line::FACTORY);
    let mut batches = Vec::new();
    while let Some(time) = bench.next_wakeup() {
        bench.advance_to(time);
        batches.push((time, bench.receive().len()));
    }
    batches.retain(|batch| batch.1 > 0);
    assert_eq!(batches, [(ms(16), 5), (ms(32), 2)]);
}

#[test]
fn stray_bytes_surround_a_reply() {
    let heard = faulty(|faults| faults.stray_zeros = true).send(&rtu(READ));
    assert!(matches!(&heard[..], [0, reply @ .., 0 | 0xFF] if reply == rtu(REPLY)));
}

#[test]
fn swapped_wires_give_a_lone_zero_and_change_nothing() {
    let mut rig = faulty(|faults| faults.swapped = true);
    assert_eq!(rig.send(&rtu("10 10 0032 0001 02 0001")), [0]);
    assert_eq!(rig.get("do1"), "0");
}

#[test]
fn a_cut_cable_silences_the_modules_beyond_it() {
    let mut rig = Rig::around(Bench::demo());
    rig.bench
        .set_faults(Faults {
            cut_after: Some(2),
            ..Faults::default()
        })
        .unwrap();
    let answers = [16, 32, 48, 64].map(|address| rig.answers(address, "9600-8N1"));
    assert_eq!(answers, [true, true, false, false]);
}

#[test]
fn a_second_master_can_be_heard_and_gets_in_the_way() {
    let mut rig = faulty(|faults| faults.second_master = true);
    rig.bench.advance(ms(2000));
    let heard = Framer::new(Role::Listener).push(&rig.bench.receive());
    let replies = heard
        .iter()
        .filter(|piece| matches!(piece.kind, Kind::Reply(_)));
    assert!((9..=10).contains(&replies.count()));
    let spoilt = (0..100)
        .filter(|_| rig.send(&rtu(READ)) != rtu(REPLY))
        .count();
    assert!((5..50).contains(&spoilt), "{spoilt}");
}
