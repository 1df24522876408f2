//! The signal path and its preview against closed forms.

use std::f64::consts::{PI, TAU};

use mx110_catalog::{ModelId::Mv8as, ParamId, Settings, Value};
use mx110_emulator::preview;

use crate::rig::{Rig, ms};

/// `ComF`, `Peak`, `OutF`, `in.Fd`.
type Filters = [u16; 4];

fn settings(filters: Filters) -> Settings {
    let ids = [
        ParamId::InputFilter,
        ParamId::Peak,
        ParamId::OutputFilter,
        ParamId::TimeConstant,
    ];
    ids.into_iter()
        .map(Into::into)
        .zip(filters.map(Value::Int))
        .collect()
}

/// The next `count` results, in per cent of 4-20 mA, after 2 s of `before` and a change to `after`.
fn results(filters: Filters, before: &str, after: &str, count: usize) -> Vec<f64> {
    let mut rig = Rig::new(Mv8as);
    rig.run(&format!("set 1 ai1 {before}"));
    rig.module().preset(&settings(filters)).unwrap();
    rig.run(&format!("advance 2s; set 1 ai1 {after}"));
    let next = |_| {
        rig.run("advance 5ms");
        rig.get("ai1").parse().unwrap()
    };
    (0..count).map(next).collect()
}

fn average_gain(length: f64, cycles: f64) -> f64 {
    let denominator = length * (PI * cycles).sin();
    if denominator.abs() < 1e-9 {
        1.0
    } else {
        ((PI * cycles * length).sin() / denominator).abs()
    }
}

fn gain([comf, _, outf, time]: Filters, hertz: f64) -> f64 {
    let (length, order) = [(1.0, 0), (32.0, 1), (32.0, 2), (32.0, 4), (8.0, 1)][usize::from(comf)];
    let pole = (-5.0 / f64::from(time)).exp();
    let last = match outf {
        0 => 1.0,
        1 => (1.0 - pole) / (1.0 - 2.0 * pole * (TAU * hertz / 200.0).cos() + pole * pole).sqrt(),
        length => average_gain(length.into(), hertz / 200.0),
    };
    average_gain(length, hertz / 1600.0).powi(order) * last
}

fn all_filters() -> impl Iterator<Item = Filters> {
    let first = (0..=4).map(|comf| [comf, 200, 0, 10]);
    first.chain((1..=16).map(|outf| [outf % 5, 200, outf, 100]))
}

#[track_caller]
fn assert_close(seen: &[f64], expected: impl Fn(f64) -> f64) {
    for (n, value) in (1..).zip(seen) {
        assert!(
            (value - expected(f64::from(n))).abs() < 1e-3,
            "result {n}: {seen:?}"
        );
    }
}

#[test]
fn sines_are_weakened_as_the_closed_form_says() {
    for filters in all_filters() {
        for hertz in [3.0, 21.0, 50.0, 73.0, 150.0, 410.0] {
            let sine = format!("sine 12mA 4mA {hertz}Hz");
            let seen = results(filters, &sine, &sine, 200);
            let power: f64 = seen.iter().map(|value| (value - 50.0).powi(2)).sum();
            let amplitude = (power / 100.0).sqrt();
            let expected = 25.0 * gain(filters, hertz);
            assert!(
                (amplitude - expected).abs() < 1e-3,
                "{filters:?} at {hertz}: {amplitude}"
            );
        }
    }
}

#[test]
fn steps_rise_as_the_closed_forms_say() {
    let step = |filters| results(filters, "4mA", "20mA", 40);
    assert_close(&step([0, 200, 0, 10]), |_| 100.0);
    assert_close(&step([1, 200, 0, 10]), |n| (25.0 * n).min(100.0));
    assert_close(&step([0, 200, 10, 10]), |n| (10.0 * n).min(100.0));
    assert_close(&step([0, 200, 1, 50]), |n| {
        100.0 * (1.0 - (-n / 10.0).exp())
    });
    assert_close(&step([0, 8, 0, 10]), |n| (4.0 * n).min(100.0));
    assert_close(&results([0, 8, 0, 10], "20mA", "12mA", 40), |n| {
        (100.0 - 4.0 * n).max(50.0)
    });
}

#[test]
fn peak_cuts_a_spike_down_to_one_step() {
    let highest = |peak| {
        let seen = results([0, peak, 0, 10], "12mA", "12mA spikes 4mA 0.1s", 100);
        seen.into_iter().fold(0.0, f64::max)
    };
    assert_eq!([highest(200), highest(2)], [75.0, 51.0]);
}

#[test]
fn sources_have_their_shapes() {
    let raw = |signal| results([0, 200, 0, 10], "12mA", signal, 400);
    assert_close(&raw("ramp 4mA 20mA 2s"), |n| {
        100.0 - (100.0 - n / 2.0).abs()
    });
    assert_close(&raw("step 8mA 16mA 1s"), |n| {
        if n % 200.0 < 100.0 { 25.0 } else { 75.0 }
    });
    assert_close(&raw("sine 12mA 8mA 1Hz"), |n| {
        50.0 + 50.0 * (TAU * n / 200.0).sin()
    });
    let noise = raw("12mA noise 1.6mA");
    let variance = noise
        .iter()
        .map(|value| (value - 50.0).powi(2))
        .sum::<f64>()
        / 400.0;
    assert!((variance - 100.0 / 3.0).abs() < 5.0, "{variance}");
}

#[test]
fn the_previewed_response_is_the_closed_form() {
    for filters in all_filters().chain([[1, 5, 1, 10_000]]) {
        for (hertz, seen) in preview::filter(&settings(filters), 0).response {
            assert!(
                (seen - gain(filters, hertz)).abs() < 1e-4,
                "{filters:?} at {hertz}"
            );
        }
    }
}

#[test]
fn the_previewed_figures_are_the_manuals() {
    for (filters, delay, rejection) in [
        ([0, 200, 0, 10], 5, 0.0),
        ([1, 200, 0, 10], 10, 120.0),
        ([2, 200, 0, 10], 20, 120.0),
        ([3, 200, 0, 10], 40, 120.0),
        ([4, 200, 0, 10], 5, 0.898),
        ([0, 1, 0, 10], 500, 0.0),
        ([0, 200, 1, 1000], 695, 49.031),
    ] {
        let preview = preview::filter(&settings(filters), 0);
        assert_eq!(preview.delay, ms(delay), "{filters:?}");
        assert!(
            (preview.rejection_50hz - rejection).abs() < 0.01,
            "{filters:?}"
        );
        assert_eq!(preview.step[0], (ms(0), 0.0));
        assert!(preview.step.len() <= 300 && preview.step.last().unwrap().1 > 0.99);
    }
    assert_eq!(
        preview::filter(&settings([0, 200, 1, 1000]), 0).settling,
        ms(4610)
    );
    assert!(preview::filter(&settings([u16::MAX, 0, u16::MAX, 0]), 0).delay > ms(0));
}
