//! Duty registers that say one thing while the outputs do another.

use mx110_catalog::{ModelId, ModelId::*, Network, ParamId::*};
use mx110_master::{Control, ControlError, Doubt, Module};
use mx110_wire::Frame;

use crate::harness::*;

const WITH_COILS: [ModelId; 2] = [Mk8d4r, Mu16r];
const WITHOUT_COILS: [ModelId; 2] = [Mk8d4rHw2, Mu16rHw2];

fn take(rig: &Rig, module: &Module) -> Control {
    let control = rig.run(rig.master.take_control(&module.confirmed().unwrap()));
    control.unwrap()
}

/// A module with a time-out of 60 s, whose first output has this period and safe state.
fn guarded(model: ModelId, network: Network, period: u16, safe: u16) -> (Rig, Module) {
    let rig = Rig::new(&[(model, network)]);
    let settings = [
        (Timeout, 0, 60),
        (PwmPeriod, 0, period),
        (SafeDuty, 0, safe),
    ];
    rig.device(0).preset(&ints(&settings)).unwrap();
    let module = rig.module(network);
    (rig, module)
}

/// A PLC's function 16 at address 16.
fn plc_writes(rig: &Rig, register: u8, value: u16) {
    let [high, low] = value.to_be_bytes();
    let request = rtu(16, &[16, 0, register, 0, 1, 2, high, low]);
    let mut world = rig.world();
    assert!(
        !world
            .bench
            .exchange(&request, Network::FACTORY.line)
            .is_empty()
    );
    world.pass(ms(100));
}

fn alarm(rig: &Rig) {
    rig.world().pass(ms(61_000));
    assert_eq!(rig.world().bench.control("get 1 alarm"), "1");
}

/// For how many tenths of the next ten seconds the first output is on.
fn tenths_on(rig: &Rig) -> u16 {
    let look = |_| {
        rig.world().pass(ms(100));
        rig.device(0).outputs() & 1
    };
    (0..100).map(look).sum::<u16>() / 10
}

fn switch_and_put_back(rig: &Rig, control: &Control) {
    rig.run(control.set_output(0, true)).unwrap();
    rig.run(control.set_output(0, false)).unwrap();
    rig.run(control.put_back()).unwrap();
    assert!(!control.has_changes());
}

#[test]
fn a_load_that_the_alarm_made_safe_stays_safe() {
    for model in WITH_COILS.into_iter().chain(WITHOUT_COILS) {
        for (told, safe) in [
            (500, 0),
            (1000, 0),
            (500, 1000),
            (0, 300),
            (1000, 300),
            (500, 300),
        ] {
            for period in [1, 10] {
                let (rig, module) = guarded(model, at(16), period, safe);
                plc_writes(&rig, 0, told);
                alarm(&rig);
                switch_and_put_back(&rig, &take(&rig, &module));
                assert_eq!(tenths_on(&rig), safe / 100, "{model} {told} {period} s");
            }
        }
    }
}

#[test]
fn a_duty_that_is_seen_running_is_resumed_unasked() {
    for model in WITH_COILS.into_iter().chain(WITHOUT_COILS) {
        let (rig, module) = guarded(model, at(16), 1, 0);
        plc_writes(&rig, 0, 500);
        let control = take(&rig, &module);
        assert_eq!((control.original()[0], control.doubts()), (500, vec![]));
        rig.run(control.set_output(1, true)).unwrap();
        assert_eq!(tenths_on(&rig), 5, "{model}");
        switch_and_put_back(&rig, &control);
        assert_eq!(tenths_on(&rig), 5, "{model}");
    }
}

#[test]
fn a_duty_too_slow_to_watch_is_resumed_only_on_the_users_word() {
    for model in WITH_COILS.into_iter().chain(WITHOUT_COILS) {
        for believed in [false, true] {
            let (rig, module) = guarded(model, at(16), 10, 0);
            plc_writes(&rig, 0, 500);
            let control = take(&rig, &module);
            control.believe(0, believed);
            let doubt = Doubt {
                output: 0,
                register: 500,
                safe: 0,
                believed,
                changed: false,
            };
            assert_eq!((control.doubts(), rig.writes()), (vec![doubt], vec![]));
            switch_and_put_back(&rig, &control);
            assert_eq!(tenths_on(&rig), if believed { 5 } else { 0 }, "{model}");
        }
    }
}

#[test]
fn a_safe_state_that_is_not_in_force_switches_nothing_on() {
    let (rig, module) = guarded(Mu16r, at(16), 10, 1000);
    rig.device(0).preset(&ints(&[(Timeout, 0, 0)])).unwrap();
    plc_writes(&rig, 0, 500);
    switch_and_put_back(&rig, &take(&rig, &module));
    assert_eq!(tenths_on(&rig), 0);
}

#[test]
fn driving_one_output_revives_no_duty_that_a_mask_write_ended() {
    for model in WITHOUT_COILS {
        // With a short period the contact is watched, and a steady "on" is kept.
        for (period, mask, tenths) in [(1, 0, 0), (1, 1, 10), (10, 0, 0), (10, 1, 0)] {
            for duty in [1000, 250] {
                let (rig, module) = guarded(model, at(16), period, 0);
                plc_writes(&rig, 0, 500);
                plc_writes(&rig, 0x32, mask);
                let control = take(&rig, &module);
                assert!(control.sets_all_at_once());
                assert_eq!(control.doubts().len(), usize::from(period == 10));
                rig.run(control.set_duty(1, duty)).unwrap();
                assert_eq!(tenths_on(&rig), tenths, "{model} {period} s {mask} {duty}");
                rig.run(control.put_back()).unwrap();
                assert_eq!(tenths_on(&rig), tenths, "{model} {period} s {mask} {duty}");
            }
        }
    }
}

#[test]
fn a_believed_duty_runs_on_while_another_output_is_driven() {
    for model in WITHOUT_COILS {
        let (rig, module) = guarded(model, at(16), 10, 0);
        plc_writes(&rig, 0, 500);
        let control = take(&rig, &module);
        control.believe(0, true);
        rig.run(control.set_output(1, true)).unwrap();
        assert_eq!(tenths_on(&rig), 5, "{model}");
    }
}

#[test]
fn an_alarm_under_control_is_not_undone_by_driving_another_output() {
    for model in WITH_COILS.into_iter().chain(WITHOUT_COILS) {
        for safe in [0, 300] {
            let (rig, module) = guarded(model, at(16), 10, safe);
            let control = take(&rig, &module);
            rig.run(control.set_duty(0, 800)).unwrap();
            alarm(&rig);
            rig.run(control.set_output(1, true)).unwrap();
            assert_eq!(tenths_on(&rig), safe / 100, "{model}");
        }
    }
}

#[test]
fn without_the_mask_even_full_on_is_only_the_registers_word() {
    for model in WITH_COILS {
        let (rig, module) = guarded(model, at(1600), 1, 0);
        rig.run(take(&rig, &module).set_output(0, true)).unwrap();
        alarm(&rig);
        let control = take(&rig, &module);
        let doubts: Vec<_> = (control.doubts().iter().map(|of| (of.output, of.register))).collect();
        assert_eq!(doubts, [(0, 1000)]);
        switch_and_put_back(&rig, &control);
        assert_eq!(tenths_on(&rig), 0, "{model}");
    }
}

#[test]
fn over_owen_alone_the_second_generation_restarts_no_output_that_is_in_doubt() {
    for model in WITHOUT_COILS {
        let (rig, module) = guarded(model, at(1600), 1, 0);
        rig.run(take(&rig, &module).set_output(0, true)).unwrap();
        let control = take(&rig, &module);
        assert_eq!(rig.writes().len(), 1);
        let refused = rig.run(control.set_output(1, true));
        assert_eq!(refused, Err(ControlError::InDoubt));
        assert_eq!(rig.writes(), []);
        rig.run(control.set_output(0, false)).unwrap();
        rig.run(control.set_output(1, true)).unwrap();
        assert_eq!(rig.device(0).outputs(), 0b10);
    }
}

/// Output 1 was told to be on and has been switched off by the mask; Modbus is then out of reach.
fn stale_over_owen(model: ModelId) -> (Rig, Module) {
    let (rig, module) = guarded(model, at(16), 1, 0);
    plc_writes(&rig, 0, 1000);
    plc_writes(&rig, 0x32, 0);
    rig.script(|frame, _| match frame {
        Frame::Owen(_) => Fate::Delivered,
        _ => Fate::Answered(Vec::new()),
    });
    let module = rig.module(module.network());
    assert_eq!(rig.device(0).outputs(), 0);
    (rig, module)
}

#[test]
fn an_order_that_was_lost_on_the_line_settles_no_doubt() {
    for model in WITHOUT_COILS {
        let (rig, module) = stale_over_owen(model);
        let control = take(&rig, &module);
        rig.script(|frame, _| match is_write(frame) {
            true => Fate::Answered(Vec::new()),
            false => Fate::Delivered,
        });
        assert!(rig.run(control.set_output(0, false)).is_err());
        rig.script(|_, _| Fate::Delivered);
        let refused = rig.run(control.set_output(1, true));
        assert_eq!(refused, Err(ControlError::InDoubt), "{model}");
        rig.run(control.put_back()).unwrap();
        assert_eq!(rig.device(0).outputs(), 0);
    }
}

#[test]
fn a_doubt_does_not_keep_an_output_from_being_put_back_after_a_reload() {
    for model in WITHOUT_COILS {
        let (rig, module) = stale_over_owen(model);
        let control = take(&rig, &module);
        control.believe(0, true);
        rig.run(control.set_output(1, true)).unwrap();
        let rig = rig.restarted();
        let control = rig.master.resume_control(control.record([]).unwrap());
        rig.run(control.unwrap().put_back()).unwrap();
        assert_eq!(rig.device(0).outputs(), 0b01, "{model}");
    }
}

#[test]
fn early_firmware_is_driven_and_kept_safe_over_owen_alone() {
    for model in WITH_COILS {
        for believed in [false, true] {
            let (rig, module) = Rig::early(model);
            rig.device(0).preset(&ints(&[(Timeout, 0, 60)])).unwrap();
            let control = take(&rig, &module);
            rig.run(control.set_output(0, true)).unwrap();
            rig.run(control.set_duty(3, 250)).unwrap();
            assert_eq!(tenths_on(&rig), 10);
            alarm(&rig);
            let live = rig.run(rig.master.watch(&module).poll()).unwrap();
            assert_eq!(
                (live.outputs, &live.duties[..4]),
                (None, &[1000, 0, 0, 250][..])
            );

            let control = take(&rig, &module);
            assert_eq!(control.doubts().len(), 2);
            control.believe(0, believed);
            switch_and_put_back(&rig, &control);
            assert_eq!(tenths_on(&rig), u16::from(believed) * 10, "{model}");
            assert!(rig.writes().iter().all(|of| matches!(of, Frame::Owen(_))));
        }
    }
}

#[test]
fn early_firmware_has_a_counter_cleared_over_owen() {
    let (rig, module) = Rig::early(Mk8d4r);
    rig.control("set 1 di1 1");
    rig.control("set 1 di8 1");
    rig.run(take(&rig, &module).reset_counter(7)).unwrap();
    let live = rig.run(rig.master.watch(&module).poll()).unwrap();
    assert_eq!(live.counters, [1, 0, 0, 0, 0, 0, 0, 0]);
}

#[test]
fn the_level_modules_relays_are_written_to_register_0x12() {
    for model in [Mk4k4r, Mk4k4rAqteck] {
        let (rig, module) = Rig::one(model);
        rig.control("set 1 dip3 1");
        let control = take(&rig, &module);
        rig.run(control.set_output(0, true)).unwrap();
        rig.run(control.set_output(2, true)).unwrap();
        let written: Vec<_> = rig.writes().iter().map(Frame::encode).collect();
        let mask = |mask| rtu(16, &[16, 0, 0x12, 0, 1, 2, 0, mask]);
        assert_eq!(written, [mask(0b001), mask(0b101)]);
    }
}
