//! Level probes, the DIP switches, and the tank.

use mx110_catalog::ModelId::Mk4k4r;
use mx110_emulator::{Bench, Liquid, Pump, Tank};

use crate::rig::Rig;

fn with_threshold(code: u16) -> Rig {
    let mut rig = Rig::new(Mk4k4r);
    rig.run(&format!(
        "set 1 dip1 {}; set 1 dip2 {}",
        code & 1,
        code >> 1
    ));
    rig
}

#[test]
fn each_threshold_has_its_hysteresis() {
    let table = [
        (900, 2400),
        (9000, 24_000),
        (90_000, 240_000),
        (430_000, 900_000),
    ];
    for (code, (wet, dry)) in (0..).zip(table) {
        let mut rig = with_threshold(code);
        for (ohms, state) in [
            (wet + 1, 0),
            (wet - 1, 1),
            (dry - 1, 1),
            (dry + 1, 0),
            (dry - 1, 0),
        ] {
            rig.run(&format!("set 1 probe1 {ohms}; advance 500ms"));
            assert_eq!(rig.module().outputs(), state, "code {code}, {ohms} ohms");
        }
        assert_eq!([rig.read(0x10), rig.read(0x40)], [code, 1]);
    }
}

#[test]
fn codp_shows_the_jumper_and_switches() {
    let mut rig = Rig::new(Mk4k4r);
    for (switch, expected) in [("factory", 0x10), ("dip3", 0x30), ("dip4", 0x70)] {
        rig.run(&format!("set 1 {switch} 1"));
        assert_eq!(rig.read(0x10), expected);
    }
}

#[test]
fn every_combination_of_dip3_and_dip4() {
    let (probes, commanded, safe) = (0b0001, 0b0010, 0b1100);
    for (dip3, dip4, normally, in_alarm, afterwards) in [
        (0, 0, probes, probes, probes),
        (0, 1, probes, probes, probes),
        (1, 0, commanded, safe, commanded),
        (1, 1, commanded, probes, probes),
    ] {
        let mut rig = Rig::new(Mk4k4r);
        rig.run("set 1 probe1 100; set 1 dip3 1");
        rig.write(0x07, &[1, safe]);
        rig.write(0x12, &[commanded]);
        rig.run(&format!(
            "set 1 dip3 {dip3}; set 1 dip4 {dip4}; advance 900ms"
        ));
        assert_eq!(rig.module().outputs(), normally);
        rig.run("advance 200ms");
        assert_eq!(
            (rig.module().outputs(), rig.get("alarm")),
            (in_alarm, dip3.to_string())
        );
        assert_eq!((rig.read(0x12), rig.get("alarm")), (afterwards, "0".into()));
        if dip3 == 1 {
            rig.write(0x12, &[commanded]);
            assert_eq!(rig.module().outputs(), commanded);
        }
    }
}

#[test]
fn turning_dip3_off_ends_the_alarm() {
    let mut rig = Rig::new(Mk4k4r);
    rig.write(0x07, &[1, 15]);
    rig.run("set 1 dip3 1; advance 2s; set 1 dip3 0");
    assert_eq!((rig.get("alarm"), rig.module().outputs()), ("0".into(), 0));
}

#[test]
fn the_demo_tank_fills_until_a_relay_stops_the_pump() {
    let mut rig = Rig::around(Bench::demo());
    // From 0.3 at a tankful a minute, the probes at 0.4, 0.6 and 0.8 are 12 s apart.
    for (wait, wet) in [
        ("5s", 0b0001),
        ("2s", 0b0011),
        ("12s", 0b0111),
        ("12s", 0b1111),
    ] {
        assert!(rig.bench.is_pumping());
        rig.run(&format!("advance {wait}"));
        assert_eq!(rig.bench.lamps(3).unwrap().outputs, wet);
    }
    rig.run("advance 20s");
    assert!(!rig.bench.is_pumping());
    assert!((0.8..0.81).contains(&rig.bench.tank().level));
}

#[test]
fn the_wrong_threshold_lets_the_tank_overflow() {
    let mut rig = Rig::around(Bench::demo());
    rig.run("set 4 dip1 0; advance 72s");
    assert!((rig.bench.tank().spilled - 0.5).abs() < 1e-9);
}

#[test]
fn each_liquid_suits_one_threshold() {
    for (suited, liquid) in (0..).zip(Liquid::ALL) {
        for code in 0..4 {
            let mut rig = with_threshold(code);
            rig.run("set 1 probe1 tank 1");
            let full = Tank {
                level: 1.0,
                liquid,
                drain_open: true,
                ..Tank::default()
            };
            rig.bench.set_tank(full).unwrap();
            let seen = ["advance 1s", "advance 2min"].map(|wait| {
                rig.run(wait);
                rig.get("probe1")
            });
            assert_eq!(
                seen == ["1", "0"],
                code == suited,
                "{liquid:?}, code {code}"
            );
        }
    }
}

#[test]
fn the_pump_keeps_its_relay_while_modules_are_removed() {
    let mut bench = Bench::demo();
    bench.remove(0).unwrap();
    assert!(matches!(bench.tank().pump, Pump::Relay { module: 2, .. }));
    bench.remove(2).unwrap();
    assert_eq!(bench.tank().pump, Pump::Manual(false));
}
