//! Network settings going live, and the jumpers.

use mx110_catalog::ModelId::{Mk4k4r, Mk8d4r, Mk8d4rHw2, Mu16r, Mv8as};

use crate::rig::Rig;

const FACTORY: &str = "9600-8N1";
const APLY: &str = "10 00 8403";

#[test]
fn the_three_ways_of_going_live() {
    for model in [Mk8d4r, Mu16r, Mk4k4r] {
        for (way, after_write, after_aply) in [
            ("write", true, true),
            ("aply", false, true),
            ("power", false, false),
        ] {
            let mut rig = Rig::new(model);
            rig.run(&format!("set 1 golive {way}"));
            rig.owen_write("10 01 B760 04");
            assert_eq!(rig.answers(16, "19200-8N1"), after_write, "{model} {way}");
            rig.owen(APLY, if after_write { "" } else { APLY });
            assert_eq!(rig.answers(16, "19200-8N1"), after_aply, "{model} {way}");
            rig.module().power_cycle();
            assert!(rig.answers(16, "19200-8N1") && !rig.answers(16, FACTORY));
        }
    }
}

#[test]
fn mv8as_switches_after_its_reply_to_aply_and_not_on_init() {
    let mut rig = Rig::new(Mv8as);
    for (register, value) in [(0x50, 40), (0x38, 1), (0x40, 1), (0x80, 0)] {
        rig.write(register, &[value]);
    }
    assert!(rig.answers(16, FACTORY));
    rig.write(0x78, &[0]);
    assert!(rig.answers(40, "9600-8E2") && !rig.answers(40, FACTORY));
}

#[test]
fn hw2_switches_only_at_power_up() {
    let mut rig = Rig::new(Mk8d4rHw2);
    rig.write(0x20F, &[24]);
    rig.owen(APLY, "10 03 0233 28 8403");
    assert!(
        rig.bench
            .control("set 1 golive write")
            .starts_with("error: ")
    );
    rig.module().power_cycle();
    assert!(rig.answers(24, FACTORY));
}

#[test]
fn impossible_formats_are_refused() {
    let mut rig = Rig::new(Mk4k4r);
    rig.rtu("10 10 0001 0001 02 0000", "10 90 03");
    rig.write(0x03, &[1]);
    rig.owen("10 01 E8C4 01", "10 03 0233 47 E8C4");
    rig.write(0x02, &[1, 0]);
    Rig::new(Mk8d4rHw2).rtu("10 10 020A 0002 04 0000 0001", "10 90 03");
}

#[test]
fn seven_data_bits_carry_text_but_not_rtu() {
    let mut rig = Rig::new(Mk4k4r);
    rig.write(0x01, &[0, 1]);
    rig.owen_write(APLY);
    rig.line = "9600-7E1".parse().unwrap();
    rig.dcon("$106", "!0000");
    rig.rtu("10 03 0000 0001", "");
}

#[test]
fn eleven_bit_addresses_are_beyond_modbus() {
    let mut rig = Rig::new(Mk8d4r);
    for write in ["10 01 1ED2 01", "10 02 9F62 0191", APLY] {
        rig.owen_write(write);
    }
    rig.owen("32 30 9F62", "32 22 9F62 0191");
    rig.owen("33 10 2517", "33 02 2517 0000");
    assert!(!rig.answers(0x91, FACTORY) && !rig.answers(16, FACTORY));
}

#[test]
fn the_factory_jumper_sets_stored_settings_aside() {
    let mut rig = Rig::new(Mk4k4r);
    rig.write(0x00, &[8, 1, 0, 0, 0, 99, 45]);
    rig.run("set 1 power 0; set 1 power 1; set 1 factory 1");
    assert!(!rig.answers(16, FACTORY), "the jumper is read at power-up");
    rig.module().power_cycle();
    rig.owen_write(APLY);
    assert_eq!([0, 5, 6].map(|register| rig.read(register)), [8, 99, 45]);
    assert_eq!(rig.module().reply_delay().as_millis(), 2);
    rig.run("set 1 factory 0; set 1 power 0; set 1 power 1");
    assert!(rig.answers(99, "115200-8N1"));
}

#[test]
fn hw2s_switch_erases_the_settings() {
    let mut rig = Rig::new(Mk8d4rHw2);
    rig.write(0x30, &[5]);
    rig.write(0x20F, &[24]);
    rig.run("set 1 factory 1; set 1 power 0; set 1 power 1; set 1 factory 0");
    rig.module().power_cycle();
    assert_eq!([rig.read(0x20F), rig.read(0x30)], [16, 30]);
}

#[test]
fn a_protected_write_is_acknowledged_and_changes_nothing() {
    for model in [Mk8d4r, Mu16r] {
        let mut rig = Rig::new(model);
        rig.write(0x30, &[5]);
        rig.run("set 1 protect 1");
        rig.write(0x30, &[9]);
        rig.write(0x32, &[3]);
        assert_eq!([rig.read(0x30), rig.read(0x32)], [5, 3]);
        assert_eq!(rig.get("writes"), "1");
    }
}
