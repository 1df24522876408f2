//! PWM, and mask writes against duty writes.

use mx110_catalog::ModelId::{Mk8d4r, Mk8d4rHw2, Mu16r};

use crate::rig::Rig;

/// Exchanges take none of the modules' time.
fn paused(model: mx110_catalog::ModelId) -> Rig {
    let mut rig = Rig::new(model);
    rig.bench.set_speed(0);
    rig
}

#[test]
fn an_output_is_on_for_duty_times_period() {
    for model in [Mk8d4r, Mk8d4rHw2, Mu16r] {
        let mut rig = paused(model);
        rig.write(0x20, &[2]);
        rig.write(0x00, &[250]);
        assert_eq!(
            rig.watch("advance 4.2s"),
            (true, vec![500, 2000, 2500, 4000])
        );
        assert_eq!(rig.read(0x32), 1);
        rig.run("advance 1s");
        assert_eq!(rig.read(0x32), 0);
    }
}

#[test]
fn a_pulse_or_pause_under_50_ms_is_left_out() {
    for (duty, expected) in [
        (49, (false, vec![])),
        (50, (true, vec![50, 1000])),
        (950, (true, vec![950, 1000])),
        (951, (true, vec![])),
    ] {
        let mut rig = paused(Mu16r);
        rig.write(0x00, &[duty]);
        assert_eq!(rig.watch("advance 1.01s"), expected, "{duty}");
    }
}

#[test]
fn only_a_new_duty_starts_a_new_period() {
    let mut rig = paused(Mk8d4r);
    rig.write(0x00, &[300]);
    rig.run("advance 600ms");
    rig.write(0x00, &[300]);
    assert_eq!(rig.get("do1"), "0");
    rig.write(0x00, &[200]);
    assert_eq!(rig.watch("advance 1.1s"), (true, vec![200, 1000]));
}

#[test]
fn a_mask_write_ends_pwm_on_the_outputs_that_it_covers() {
    let mut rig = paused(Mk8d4r);
    rig.write(0x00, &[500, 500]);
    rig.rtu("10 0F 0001 0001 01 01", "10 0F 0001 0001");
    rig.run("advance 700ms");
    assert_eq!(rig.read(0x32), 0b10);
    rig.write(0x32, &[0b01]);
    assert_eq!(rig.watch("advance 5s"), (true, vec![]));
}

#[test]
fn hw2_switches_all_outputs_between_the_two_modes() {
    let mut rig = paused(Mk8d4rHw2);
    rig.write(0x00, &[500]);
    rig.write(0x32, &[0b1000]);
    assert_eq!(rig.watch("advance 2s"), (false, vec![]));
    rig.write(0x01, &[1000]);
    assert_eq!(rig.read(0x32), 0b0011);
    assert_eq!(rig.watch("advance 0.9s"), (true, vec![500]));
}

#[test]
fn outputs_drop_with_the_power_and_stay_off() {
    let mut rig = Rig::new(Mu16r);
    rig.write(0x32, &[0xFFFF]);
    rig.run("set 1 power 0");
    assert_eq!(rig.module().outputs(), 0);
    rig.run("set 1 power 1");
    assert_eq!(rig.read(0x32), 0);
}
