//! Every local logic function with every delay, and the preview of them.

use mx110_catalog::{ModelId::Mk8d4r, ParamId, Settings, Slot, Value};
use mx110_emulator::preview;

use crate::rig::{Rig, changes, ms};

/// A is closed 1-1.5, 3-7 and 7.5-10 s. B is closed 4-6, 9-12 and 12.5-13 s.
const SCRIPT: &str = "advance 1s; set 1 di1 1; advance 0.5s; set 1 di1 0; advance 1.5s; \
    set 1 di1 1; advance 1s; set 1 di2 1; advance 2s; set 1 di2 0; advance 1s; set 1 di1 0; \
    advance 0.5s; set 1 di1 1; advance 1.5s; set 1 di2 1; advance 1s; set 1 di1 0; advance 2s; \
    set 1 di2 0; advance 0.5s; set 1 di2 1; advance 0.5s; set 1 di2 0; advance 5s";

/// `Tim` is 1.2 s and `THPD` is 3 s.
fn rig(log: u16, delay: u16) -> Rig {
    let mut rig = Rig::new(Mk8d4r);
    for (register, value) in [(0x70, 12), (0x20, 3), (0x60, delay), (0x50, log)] {
        rig.write(register, &[value]);
    }
    rig
}

#[test]
fn every_row_of_the_table() {
    let follows = [1000, 1500, 3000, 7000, 7500, 10_000];
    let (on_delay, off_delay) = ([4200, 7000, 8700, 10_000], [1000, 2700, 3000, 11_200]);
    let rows: [(u16, &[u16], &[u64]); 16] = [
        (0, &[0, 1, 2], &[]),
        (1, &[0], &follows),
        (1, &[1], &on_delay),
        (1, &[2], &off_delay),
        (2, &[0], &follows),
        (2, &[1], &on_delay),
        (2, &[2], &off_delay),
        (3, &[0], &[4000, 6000, 9000, 10_000]),
        (3, &[1], &[5200, 6000]),
        (3, &[2], &[4000, 7200, 9000, 11_200]),
        (
            4,
            &[0],
            &[1000, 1500, 3000, 7000, 7500, 12_000, 12_500, 13_000],
        ),
        (4, &[1], &[4200, 7000, 8700, 12_000]),
        (4, &[2], &[1000, 2700, 3000, 14_200]),
        (5, &[0, 1, 2], &[1000, 2200, 3000, 4200, 7500, 8700]),
        (
            6,
            &[0, 1, 2],
            &[1000, 1500, 3000, 4200, 6000, 7000, 7500, 8700],
        ),
        (7, &[0, 1, 2], &[1000, 4000, 6000, 9000]),
    ];
    for (log, delays, expected) in rows {
        for &delay in delays {
            let seen = rig(log, delay).watch(SCRIPT);
            assert_eq!(
                seen,
                (log == 2, expected.to_vec()),
                "Log {log}, O.dl {delay}"
            );
        }
    }
}

#[test]
fn edges_during_a_pulse_are_ignored() {
    let seen =
        rig(5, 0).watch("advance 1s; set 1 di1 pulses 2Hz; advance 1.4s; set 1 di1 0; advance 5s");
    assert_eq!(seen, (false, vec![1000, 2200]));
}

#[test]
fn a_delay_is_exactly_tim() {
    let mut rig = rig(1, 1);
    rig.run("set 1 di1 1; advance 1199.999ms");
    assert_eq!(rig.get("do1"), "0");
    rig.run("advance 1us");
    assert_eq!(rig.get("do1"), "1");
}

#[test]
fn each_output_has_its_own_pair_of_inputs() {
    let mut rig = Rig::new(Mk8d4r);
    rig.write(0x50, &[3; 4]);
    rig.run("set 1 di2 1; set 1 di3 1; set 1 di5 1; set 1 di6 1; advance 1ms");
    assert_eq!(rig.module().outputs(), 0b0100);
}

#[test]
fn local_logic_ignores_the_network_and_the_alarm() {
    let mut rig = rig(1, 0);
    rig.write(0x32, &[0b0011]);
    rig.write(0x00, &[1000]);
    assert_eq!(rig.module().outputs(), 0b0010);
    rig.write(0x10, &[1000, 0, 1000]);
    rig.write(0x30, &[1]);
    rig.run("advance 2s");
    assert_eq!(rig.module().outputs(), 0b0100);
}

#[test]
fn other_writes_do_not_disturb_a_timer() {
    let mut rig = rig(1, 2);
    rig.run("set 1 di1 1; advance 1s; set 1 di1 0; advance 10ms");
    rig.write(0x50, &[1, 7]);
    assert_eq!(rig.get("do1"), "1");
}

#[test]
fn a_setting_that_the_function_does_not_use_leaves_its_output_alone() {
    for (log, delay, unused) in [(7, 0, 0x20), (7, 0, 0x70), (5, 0, 0x60), (1, 2, 0x20)] {
        let mut rig = rig(log, delay);
        rig.run("set 1 di1 1; advance 10ms; set 1 di1 0; advance 10ms");
        rig.write(unused, &[1]);
        assert_eq!(rig.get("do1"), "1", "Log {log}, register {unused:X}");
    }
}

#[test]
fn logic_starts_from_the_inputs_at_power_up() {
    for (log, expected) in [(1, "1"), (2, "0"), (5, "0"), (7, "1")] {
        let mut rig = rig(log, 0);
        rig.run("set 1 power 0; set 1 di1 1; advance 1s");
        assert_eq!(rig.get("do1"), "0");
        rig.run("set 1 power 1; advance 10ms");
        assert_eq!(rig.get("do1"), expected, "Log {log}");
    }
}

#[test]
fn the_preview_shows_what_the_draft_would_do() {
    let draft = |log, tim| -> Settings {
        let values = [
            (ParamId::Logic, log),
            (ParamId::DelayKind, 1),
            (ParamId::LogicTime, tim),
        ];
        values
            .map(|(id, raw)| (Slot::new(id, 2), Value::Int(raw)))
            .into_iter()
            .collect()
    };
    let diagram = preview::logic(&draft(1, 40), 2).unwrap();
    assert_eq!(
        changes(&diagram.a, ms(0)),
        [2000, 4000, 10_000, 20_000, 22_000, 30_000]
    );
    assert_eq!(
        changes(&diagram.output, ms(0)),
        [14_000, 20_000, 26_000, 30_000]
    );
    assert_eq!((diagram.length, diagram.b), (ms(40_000), None));
    for log in 1..=7 {
        for tim in [1, u16::MAX] {
            let diagram = preview::logic(&draft(log, tim), 2).unwrap();
            assert!(diagram.output.levels.len() >= 3, "Log {log}, Tim {tim}");
            assert_eq!(diagram.b.is_some(), [3, 4, 7].contains(&log));
        }
    }
    assert_eq!(preview::logic(&draft(1, 40), 0), None);
}
