//! Scaling, statuses, two-stage writes and calibration of the MV110-8AS.

use mx110_catalog::ModelId::Mv8as;
use mx110_emulator::{CalibrationError, CalibrationStep, Converter, Range, Scope};

use crate::rig::{Rig, ms};

const INIT: u16 = 0x80;

fn with(writes: &[(u16, &[u16])]) -> Rig {
    let mut rig = Rig::new(Mv8as);
    for (start, values) in writes {
        rig.write(*start, values);
    }
    rig.write(INIT, &[0]);
    rig
}

fn measure(rig: &mut Rig, signal: &str) -> String {
    rig.run(&format!("set 1 ai1 {signal}; advance 100ms"));
    rig.get("ai1")
}

#[test]
fn each_range_scales_linearly() {
    for (code, signal, value) in [
        (1, "8mA", "25"),
        (2, "8mA", "40"),
        (3, "4mA", "80"),
        (4, "7.5V", "75"),
    ] {
        assert_eq!(measure(&mut with(&[(0, &[code])]), signal), value);
    }
    let inverted: [(u16, &[u16]); 2] = [(0x58, &[0x42C8, 0]), (0x68, &[0xC2C8, 0])];
    let mut rig = with(&inverted);
    assert_eq!(measure(&mut rig, "16mA"), "-50");
    assert_eq!(rig.read(0x100).cast_signed(), -5000);
}

#[test]
fn an_integer_that_overflows_is_bad_with_a_good_status() {
    for (places, integer) in [(0, 75), (1, 750), (2, 7500), (3, 0x8000), (4, 0x8000)] {
        let mut rig = with(&[(0x20, &[places])]);
        assert_eq!(measure(&mut rig, "16mA"), "75");
        assert_eq!([rig.read(0x100), rig.read(0x118)], [integer, 0]);
    }
}

#[test]
fn statuses_follow_the_signal() {
    for (code, signal, status) in [
        (0, "12mA", 0xF007),
        (1, "20.8mA", 0),
        (1, "20.81mA", 0xF00A),
        (1, "3.2mA", 0),
        (1, "3.19mA", 0xF00B),
        (1, "2mA", 0xF00B),
        (1, "1.99mA", 0xF00D),
        (1, "12mA open", 0xF00D),
        (2, "open", 0),
        (4, "-0.6V", 0xF00B),
        (4, "12mA", 0xF00A),
    ] {
        let mut rig = with(&[(0, &[code])]);
        measure(&mut rig, signal);
        assert_eq!(rig.read(0x118), status, "{signal}");
        assert_eq!(rig.read(0x100) == 0x8000, status != 0, "{signal}");
    }
}

#[test]
fn a_slow_filter_does_not_hide_a_broken_wire() {
    let mut rig = Rig::new(Mv8as);
    rig.run("set 1 ai1 12mA; advance 100ms");
    rig.write(0x10, &[1]);
    rig.write(0x18, &[10_000]);
    rig.write(INIT, &[0]);
    assert_eq!(measure(&mut rig, "12mA"), "50");
    assert_eq!(measure(&mut rig, "open"), "break");
}

#[test]
fn a_reading_is_not_ready_until_the_filters_have_filled() {
    // 125 samples for the fourth order, then 15 more results.
    let mut rig = with(&[(0x28, &[3]), (0x10, &[16])]);
    rig.run("set 1 ai1 12mA; set 1 power 0; set 1 power 1; advance 150ms");
    assert_eq!(rig.get("ai1"), "not-ready");
    rig.run("advance 10ms");
    assert_eq!(rig.get("ai1"), "50");
}

#[test]
fn time_stamps_count_10_ms_and_wrap() {
    let mut rig = Rig::new(Mv8as);
    rig.bench.set_speed(0);
    rig.run("advance 655.35s");
    assert_eq!(rig.read(0x109), 65_535);
    rig.run("advance 30ms");
    assert_eq!(rig.read(0x122), 2);
}

#[test]
fn a_write_reads_back_but_acts_only_after_init() {
    let mut rig = Rig::new(Mv8as);
    rig.write(0, &[2]);
    assert_eq!((rig.read(0), measure(&mut rig, "8mA")), (2, "25".into()));
    assert_eq!(rig.get("writes"), "0");
    rig.owen_write("10 00 00E9");
    assert_eq!(measure(&mut rig, "8mA"), "40");
    rig.write(0, &[3]);
    rig.module().power_cycle();
    assert_eq!((rig.read(0), rig.get("writes")), (2, "1".into()));
}

#[test]
fn unstored_changes_lapse_ten_minutes_after_the_last_write() {
    let mut rig = Rig::new(Mv8as);
    rig.write(0, &[2]);
    rig.run("advance 599s");
    rig.write(1, &[2]);
    rig.run("advance 599s");
    assert_eq!(rig.read(0), 2);
    rig.run("advance 1s");
    assert_eq!(rig.read(0), 1);
    Rig::around(rig.bench.clone()).owen("10 00 8403", "10 03 0233 47 8403");
    rig.rtu("10 06 0080 0000", "10 86 04");
    rig.write(INIT, &[0]);
    assert_eq!(rig.read(0), 1);
}

#[test]
fn converter_faults_show_as_statuses_and_light_the_lamp() {
    let failed = Converter {
        failed: true,
        ..Converter::default()
    };
    let lost = Converter {
        corrections: [None; 3],
        ..Converter::default()
    };
    for (converter, status) in [(failed, 0xF000), (lost, 0xF00F)] {
        let mut rig = Rig::new(Mv8as);
        rig.module().set_converter(converter).unwrap();
        assert_eq!((rig.read(0x118), rig.get("alarm")), (status, "1".into()));
    }
}

#[test]
fn calibration_removes_offset_and_gain_error() {
    let mut rig = Rig::new(Mv8as);
    let aged = Converter {
        offset_error: 0.004,
        gain_error: 0.01,
        ..Converter::default()
    };
    rig.module().set_converter(aged).unwrap();
    // 12 mA × 1.01 + 0.08 mA = 12.2 mA.
    assert_eq!(measure(&mut rig, "12mA"), "51.25");

    let module = rig.module();
    assert_eq!(
        module.begin_calibration(170, Range::Ma0To20),
        Err(CalibrationError::WrongCode)
    );
    assert_eq!(
        module.continue_calibration(),
        Err(CalibrationError::NotBegun)
    );
    module.begin_calibration(171, Range::Ma0To20).unwrap();
    assert!(matches!(
        module.continue_calibration(),
        Err(CalibrationError::WrongSignal { .. })
    ));
    for (signal, next) in [
        ("open", CalibrationStep::Span),
        ("20mA", CalibrationStep::Store),
    ] {
        measure(&mut rig, signal);
        assert_eq!(rig.module().continue_calibration(), Ok(Some(next)));
    }
    assert_eq!(measure(&mut rig, "12mA"), "51.25");
    assert_eq!(rig.module().continue_calibration(), Ok(None));
    rig.module().power_cycle();
    assert_eq!([measure(&mut rig, "12mA"), rig.get("writes")], ["50", "1"]);
}

#[test]
fn a_cancelled_calibration_leaves_nothing_behind() {
    let mut rig = Rig::new(Mv8as);
    rig.module().begin_calibration(171, Range::Ma0To20).unwrap();
    for signal in ["1mA", "19mA"] {
        measure(&mut rig, signal);
        rig.module().continue_calibration().unwrap();
    }
    rig.module().cancel_calibration();
    let stored = rig.module().continue_calibration();
    assert_eq!(stored, Err(CalibrationError::NotBegun));
    assert_eq!([measure(&mut rig, "12mA"), rig.get("writes")], ["50", "0"]);
}

#[test]
fn the_scope_shows_hum_before_the_filter_and_none_after() {
    let mut rig = Rig::new(Mv8as);
    rig.module().start_scope(0, ms(10_000)).unwrap();
    rig.run("set 1 ai1 12mA hum 2mA; advance 1min");
    let points = &rig.module().scope().unwrap().points;
    assert_eq!(points.len(), Scope::CAPACITY);
    assert_eq!(points.iter().map(|p| p.high).fold(0.0, f32::max), 14.0);
    assert_eq!(points.iter().map(|p| p.low).fold(99.0, f32::min), 10.0);
    assert!(points.iter().all(|point| point.filtered == Some(12.0)));
    assert_eq!(points[0].time, std::time::Duration::from_micros(50_012_500));
}
