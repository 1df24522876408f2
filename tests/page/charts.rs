//! The geometry of plots and timing diagrams.

use mx110_page::charts::{Axis, Scale, lane_path, line_path, stairs};
use wasm_bindgen_test::wasm_bindgen_test;

fn labels(axis: &Axis) -> Vec<String> {
    axis.ticks(5.0).into_iter().map(|tick| tick.label).collect()
}

#[wasm_bindgen_test]
fn ticks_fall_on_round_values() {
    let axis = Axis::default();
    let fitted = axis.fitted(&mut [-0.13, f64::NAN, 0.52].into_iter(), true);
    assert_eq!(labels(&fitted), ["−0.2", "0.0", "0.2", "0.4", "0.6"]);
    let log = axis.scaled(Scale::Log).between(0.1, 800.0);
    assert_eq!(labels(&log), ["0.1", "1", "10", "100"]);
}

#[wasm_bindgen_test]
fn a_line_keeps_its_gaps_and_spikes_when_thinned() {
    let unit = Axis::default().between(0.0, 1.0);
    let points = [
        (0.0, Some(0.0)),
        (0.5, Some(1.0)),
        (0.7, None),
        (1.0, Some(0.5)),
    ];
    assert_eq!(
        line_path(&points, &unit, &unit, 100.0),
        "M0 1000h0L500 0M1000 500h0"
    );
    let spike = |n| (f64::from(n) / 1e4, Some(if n == 7777 { 0.9 } else { 0.5 }));
    let points: Vec<_> = (0..10_000).map(spike).collect();
    assert_eq!(
        line_path(&points, &unit, &unit, 2.0),
        "M0 500h0L500 500V100V500"
    );
}

#[wasm_bindgen_test]
fn a_pulse_narrower_than_a_column_still_shows() {
    let levels = [(0.0, false), (5.0, true), (5.001, false)];
    let time = Axis::default().between(0.0, 10.0);
    assert_eq!(lane_path(&levels, &time, 2, 8), "M0 8V8H500V2V8H1000");
}

#[wasm_bindgen_test]
fn a_square_wave_holds_each_level_and_stops_at_a_gap() {
    let (off, on) = (Some(0.0), Some(1.0));
    let points = [(0.0, off), (1.0, on), (2.0, on), (3.0, None), (4.0, on)];
    let wave = [(0.0, off), (1.0, off), (1.0, on), (2.0, on), (2.0, None)];
    let dot = [(4.0, on), (4.0, on), (4.0, None)];
    assert_eq!(stairs(&points, false), [&wave[..], &dot].concat());
    assert_eq!(
        stairs(&points, true)[3..6],
        [(2.0, on), (2.0, off), (2.0, None)]
    );
}
