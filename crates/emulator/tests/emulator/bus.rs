//! Wire time, line settings, broadcasts, collisions and the two clocks.

use std::time::Duration;

use mx110_catalog::{ModelId, ModelId::Mk8d4r, Network};
use mx110_emulator::{Bench, BenchError};
use mx110_wire::{Baud, Frame, Line};

use crate::rig::{Rig, bytes, ms, owen, rtu};

const READ: &str = "10 03 0030 0001";
const REPLY: &str = "10 03 02 0000";

fn at(address: u16, line: &str) -> Network {
    Network {
        address,
        line: line.parse().unwrap(),
        ..Network::FACTORY
    }
}

#[test]
fn each_byte_arrives_when_its_wire_time_has_passed() {
    let mut bench = Bench::new();
    // Ten bits at 2400 bit/s are 4167 µs.
    bench.add(Mk8d4r, at(16, "2400-8N1")).unwrap();
    bench.send(&rtu(READ), Baud::B2400);
    let mut arrivals = Vec::new();
    while let Some(time) = bench.next_wakeup() {
        bench.advance_to(time - Duration::from_nanos(1));
        assert_eq!(bench.receive(), []);
        bench.advance_to(time);
        arrivals.extend(bench.receive().iter().map(|_| time.as_micros()));
    }
    let expected: Vec<u128> = (9..=15).map(|n| 2000 + n * 12_500 / 3).collect();
    assert_eq!(arrivals, expected);
}

#[test]
fn an_exchange_takes_its_wire_time_and_the_reply_delay() {
    let mut rig = Rig::new(Mk8d4r);
    rig.owen_write("10 02 CBF5 01F4");
    rig.module().power_cycle();
    for (request, reply, micros) in [(READ, REPLY, 515_625), ("11 03 0030 0001", "", 8333)] {
        let before = rig.bench.now();
        rig.rtu(request, reply);
        assert_eq!((rig.bench.now() - before).as_micros(), micros);
    }
}

#[test]
fn a_module_hears_only_its_own_line_settings() {
    let mut rig = Rig::around(Bench::new());
    rig.bench.add(Mk8d4r, at(16, "19200-8E1")).unwrap();
    for line in [
        "9600-8E1",
        "19200-8N1",
        "19200-8O1",
        "19200-7E1",
        "19200-8E2",
    ] {
        assert!(!rig.answers(16, line), "{line}");
    }
    assert_eq!(rig.bench.exchange(&rtu(READ), Baud::B9600), []);
    assert_eq!(rig.bench.exchange(&rtu(READ), Baud::B19200), rtu(REPLY));
}

#[test]
fn a_reply_heard_at_other_settings_is_garbage() {
    let mut bench = Rig::new(Mk8d4r).bench;
    bench.send(&rtu(READ), Line::FACTORY);
    bench.tune(Baud::B19200);
    bench.finish_exchange();
    let heard = bench.receive();
    assert!(!heard.is_empty() && Frame::decode(&heard).is_err());
}

#[test]
fn a_request_is_answered_after_whatever_came_before() {
    let mut bad_checksum = rtu(READ);
    bad_checksum[7] ^= 1;
    let half_a_write = bytes("10 10 0000 0004 08 00");
    for before in [
        rtu("20 03 0000 0001"),
        rtu("20 03 02 0001"),
        bytes("00"),
        bytes("A5"),
        bad_checksum,
        half_a_write,
    ] {
        let mut rig = Rig::new(Mk8d4r);
        assert_eq!(rig.send(&before), []);
        rig.rtu(READ, REPLY);
    }
    for before in [
        rtu("20 03 0000 0001"),
        bytes("00"),
        bytes("FF"),
        bytes("A5"),
    ] {
        assert_eq!(
            Rig::new(Mk8d4r).send(&[before, rtu(READ)].concat()),
            rtu(REPLY)
        );
    }
}

#[test]
fn a_frame_may_pause_for_50_ms_and_an_ascii_one_for_a_second() {
    let ascii = b":100300300001BC\r\n".to_vec();
    for (frame, patience) in [(rtu(READ), 50), (owen("10 10 D681"), 50), (ascii, 1000)] {
        for (pause, answered) in [(patience - 1, true), (patience + 2, false)] {
            let mut rig = Rig::new(Mk8d4r);
            rig.bench.send(&frame[..4], Line::FACTORY);
            rig.bench.advance(Line::FACTORY.wire_time(4) + ms(pause));
            assert_eq!(
                !rig.send(&frame[4..]).is_empty(),
                answered,
                "{frame:?} {pause}"
            );
        }
    }
}

#[test]
fn a_broadcast_is_carried_out_by_all_and_answered_by_none() {
    let mut rig = Rig::around(Bench::demo());
    rig.rtu("00 10 0032 0001 02 0003", "");
    assert_eq!([0, 1].map(|n| rig.bench.lamps(n).unwrap().outputs), [3, 3]);
    rig.owen("FF 02 BEC7 0009", "");
    rig.rtu("40 03 0007 0001", "40 03 02 0009");
    for bad in ["00 10 0032 0001 02 FFFF", "00 03 0000 0001", "00 2B 0E"] {
        rig.rtu(bad, "");
    }
}

#[test]
fn shared_and_overlapping_addresses_collide() {
    let mut rig = Rig::new(Mk8d4r);
    rig.bench.add(Mk8d4r, at(20, "9600-8N1")).unwrap();
    rig.rtu(READ, REPLY);
    rig.owen("13 10 2517", "13 02 2517 0000");
    let overlapping = rig.send(&owen("14 10 2517"));
    rig.bench.add(ModelId::Mu16r, Network::FACTORY).unwrap();
    for heard in [overlapping, rig.send(&rtu(READ))] {
        assert!(
            !heard.is_empty() && Frame::decode(&heard).is_err(),
            "{heard:?}"
        );
    }
}

#[test]
fn a_power_cut_ends_a_reply_where_it_is() {
    let mut rig = Rig::new(Mk8d4r);
    rig.bench.send(&rtu(READ), Line::FACTORY);
    rig.bench.advance(ms(14));
    assert!(rig.bench.lamps(0).unwrap().bus);
    rig.run("set 1 power 0; advance 1s");
    assert_eq!(rig.bench.receive(), [0x10, 0x03, 0x02]);
    assert_eq!(rig.bench.lamps(0), Ok(Default::default()));
    rig.rtu(READ, "");
}

#[test]
fn speed_and_skipping_leave_the_wire_on_the_callers_clock() {
    let mut rig = Rig::new(Mk8d4r);
    rig.bench.set_speed(100);
    rig.bench.advance_to(ms(10));
    rig.bench.set_speed(0);
    rig.bench.skip(ms(500));
    assert_eq!((rig.bench.now(), rig.bench.elapsed()), (ms(10), ms(1500)));
    rig.rtu(READ, REPLY);
    assert_eq!(
        (rig.bench.now().as_micros(), rig.bench.elapsed()),
        (27_625, ms(1500))
    );

    let key = rig.module().key();
    rig.bench.replace_with(Bench::demo());
    assert!(rig.answers(48, "9600-8N1") && rig.module().key() != key);
}

#[test]
fn the_bus_takes_32_modules() {
    let mut rig = Rig::around(Bench::busy());
    assert!((1..=32).all(|number| rig.answers(7 * number, "9600-8N1")));
    assert_eq!(
        rig.bench.add(Mk8d4r, Network::FACTORY),
        Err(BenchError::Full)
    );
}
