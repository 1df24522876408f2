//! The alarm of the discrete modules, and the way out of it.

use mx110_catalog::ModelId::{Mk8d4r, Mk8d4rHw2, Mu16r, Mv8as};

use crate::rig::Rig;

#[test]
fn outputs_take_their_safe_duty_until_each_is_written() {
    for model in [Mk8d4r, Mu16r] {
        let mut rig = Rig::new(model);
        rig.bench.set_speed(0);
        rig.write(0x10, &[300, 1000, 0]);
        rig.write(0x32, &[0b100]);
        rig.write(0x30, &[2]);
        assert_eq!(
            rig.watch("advance 3.5s"),
            (false, vec![2000, 2300, 3000, 3300])
        );
        assert_eq!(
            (rig.get("alarm"), rig.module().outputs()),
            ("1".into(), 0b010)
        );

        assert_eq!(rig.read(0x32), 0b010);
        assert_eq!(rig.get("alarm"), "0");
        assert_eq!(rig.watch("advance 1s"), (false, vec![500, 800]));
        rig.write(0x02, &[1000]);
        assert_eq!(rig.module().outputs(), 0b110);
    }
}

#[test]
fn only_requests_to_the_module_hold_the_alarm_off() {
    let mut rig = Rig::new(Mk8d4r);
    rig.write(0x30, &[1]);
    rig.run("advance 900ms");
    rig.dcon("$10Z", "?10");
    rig.run("advance 900ms");
    assert_eq!(rig.get("alarm"), "0");
    rig.rtu("11 03 0000 0001", "");
    rig.run("advance 100ms");
    assert_eq!(rig.get("alarm"), "1");
}

#[test]
fn there_is_no_alarm_without_a_time_out() {
    for model in [Mk8d4r, Mu16r, Mv8as] {
        let mut rig = Rig::new(model);
        rig.run("advance 1d");
        assert_eq!(rig.get("alarm"), "0");
    }
}

#[test]
fn hw2_starts_in_alarm_and_copies_the_safe_duties() {
    let mut rig = Rig::new(Mk8d4rHw2);
    assert_eq!(rig.get("alarm"), "1");
    rig.write(0x10, &[1000]);
    rig.run("advance 29.9s");
    assert_eq!([rig.get("alarm"), rig.get("do1")], ["0", "0"]);
    rig.run("advance 0.1s");
    assert_eq!([rig.get("alarm"), rig.get("do1")], ["1", "1"]);
    assert_eq!(rig.read(0x00), 1000);
    rig.write(0x00, &[0]);
    rig.run("set 1 power 0; set 1 power 1");
    assert_eq!([rig.get("alarm"), rig.get("do1")], ["1", "1"]);
}
