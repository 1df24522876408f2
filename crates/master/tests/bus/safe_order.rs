//! The order of writes: a half-applied plan must switch nothing that a whole one would not.

use mx110_catalog::{ModelId::Mk8d4r, ParamId, ParamId::*};

use crate::harness::*;

/// The order in which output 1 goes from `old` to `new`.
fn order(old: &[(ParamId, u16)], new: &[(ParamId, u16)]) -> Vec<ParamId> {
    let settings = |values: &[(ParamId, u16)]| {
        ints(
            &values
                .iter()
                .map(|&(id, raw)| (id, 0, raw))
                .collect::<Vec<_>>(),
        )
    };
    let (rig, module) = Rig::one(Mk8d4r);
    rig.device(0).preset(&settings(old)).unwrap();
    let plan = rig.plan(&module, &settings(new));
    plan.changes()
        .iter()
        .map(|change| change.slot.param)
        .collect()
}

#[test]
fn the_alarm_is_armed_after_its_safe_states_and_disarmed_before() {
    assert_eq!(
        order(&[(SafeDuty, 1000)], &[(SafeDuty, 0), (Timeout, 5)]),
        [SafeDuty, Timeout]
    );
    assert_eq!(
        order(&[(Timeout, 5)], &[(SafeDuty, 1000), (Timeout, 0)]),
        [Timeout, SafeDuty]
    );
}

#[test]
fn logic_starts_after_its_timing_and_stops_before() {
    let (timed, none) = (
        [(Logic, 1), (DelayKind, 1), (LogicTime, 600)],
        [(Logic, 0), (DelayKind, 0), (LogicTime, 0)],
    );
    assert_eq!(order(&none, &timed).last(), Some(&Logic));
    assert_eq!(order(&timed, &none).first(), Some(&Logic));
}

#[test]
fn a_safe_duty_that_logic_overrides_never_acts() {
    assert_eq!(
        order(&[], &[(Logic, 1), (SafeDuty, 1000)]),
        [Logic, SafeDuty]
    );
    let old = [(Logic, 1), (SafeDuty, 1000)];
    assert_eq!(order(&old, &[(Logic, 0), (SafeDuty, 0)]), [SafeDuty, Logic]);
}

#[test]
fn a_delay_that_holds_an_output_off_outlives_the_logic_that_needs_it() {
    let (rig, module) = Rig::one(Mk8d4r);
    let delayed = ints(&[(Logic, 0, 1), (DelayKind, 0, 1), (LogicTime, 0, 60000)]);
    let both = ints(&[(Logic, 0, 3), (DelayKind, 0, 0), (LogicTime, 0, 0)]);
    rig.device(0).preset(&delayed).unwrap();
    rig.control("set 1 di1 1");
    rig.script(|_, world| {
        assert_eq!(world.bench.modules()[0].outputs(), 0);
        Fate::Delivered
    });
    assert!(rig.apply(&module, &both).is_success());
    assert!(rig.apply(&module, &delayed).is_success());
}

#[test]
fn network_settings_come_last() {
    assert_eq!(
        order(&[], &[(Address, 40), (ReplyDelay, 9), (Timeout, 5)]),
        [Timeout, ReplyDelay, Address]
    );
}
