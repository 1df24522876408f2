//! The step and frequency response that an input's `ComF`, `Peak`, `OutF` and `in.Fd` would give.

use std::f64::consts::TAU;
use std::time::Duration;

use mx110_catalog::Settings;

use crate::analog::filter::{
    DECIMATION, FilterSettings, InputFilter, OutputFilter, PEAK_OFF, RESULT_RATE, SAMPLE_RATE,
};

/// The height of the test step and impulse, in counts: large, so that rounding does not show.
const SPAN: i64 = (RESULT_RATE as i64) << 28;
/// Results that it takes any filter to fill.
const FILL: usize = 32;
/// The most points in the step response.
const STEP_POINTS: usize = 300;
/// Points in each decade of the frequency response.
const POINTS_PER_DECADE: i32 = 40;
/// Gains are not given below this: 120 dB down is far past what a converter resolves.
const FLOOR: f64 = 1e-6;

/// How an input's filters respond.
#[derive(Clone, Debug, PartialEq)]
pub struct FilterPreview {
    /// The answer to a step over the whole range: the time since it, and the share reached.
    pub step: Vec<(Duration, f64)>,
    /// When that answer is half-way.
    pub delay: Duration,
    /// When it comes within 1 % of its end.
    pub settling: Duration,
    /// The gain, from 0.000001 to 1, at frequencies in Hz from 0.01 to 800. It holds for signals
    /// too small for `Peak` to act on.
    pub response: Vec<(f64, f64)>,
    /// By how many dB 50 Hz hum is weakened. 120 means that none is left.
    pub rejection_50hz: f64,
}

/// The responses of `input`, from 0.
pub fn filter(settings: &Settings, input: u8) -> FilterPreview {
    let settings = FilterSettings::of(settings, input);
    let step = step_response(settings);
    let time = |results: usize| Duration::from_secs(results as u64) / RESULT_RATE as u32;
    let reaching = |share| time(step.iter().take_while(|&&value| value < share).count());
    let stride = step.len().div_ceil(STEP_POINTS);

    let (first, last) = (input_impulse(settings), output_impulse(settings));
    let gain = |hertz: f64| {
        let first = magnitude(&first, hertz / SAMPLE_RATE as f64);
        (first * magnitude(&last, hertz / RESULT_RATE as f64)).clamp(FLOOR, 1.0)
    };
    // The nulls are narrow, so the multiples of 50 Hz join the evenly spread points.
    let spread =
        (-2 * POINTS_PER_DECADE..).map(|n| 10f64.powf(f64::from(n) / f64::from(POINTS_PER_DECADE)));
    let mut frequencies: Vec<f64> = spread.take_while(|&hertz| hertz < 800.0).collect();
    for null in (1..=16).map(|n| f64::from(50 * n)) {
        let at = frequencies.partition_point(|&hertz| hertz < null - 1e-6);
        if frequencies.get(at).is_none_or(|&hertz| hertz > null + 1e-6) {
            frequencies.insert(at, null);
        }
    }

    FilterPreview {
        step: (step.iter().enumerate().step_by(stride))
            .map(|(results, &share)| (time(results), share))
            .collect(),
        delay: reaching(0.5),
        settling: reaching(0.99),
        response: frequencies.iter().map(|&f| (f, gain(f))).collect(),
        rejection_50hz: 20.0 * gain(50.0).recip().log10(),
    }
}

/// One share for each result, from the last before the step until a little after it has settled.
fn step_response(settings: FilterSettings) -> Vec<f64> {
    let mut first = InputFilter::new(settings.input);
    let mut last = OutputFilter::new(settings, SPAN);
    let mut result = |level| {
        (0..DECIMATION).for_each(|_| first.push(level));
        let result = first.result().and_then(|early| last.push(early));
        result.unwrap_or(0.0) / SPAN as f64
    };
    let mut shares = vec![(0..FILL).fold(0.0, |_, _| result(0))];
    while shares.last().is_some_and(|&share| share < 0.99) {
        shares.push(result(SPAN));
    }
    let tail = shares.len() / 4 + 4;
    shares.extend((0..tail).map(|_| result(SPAN)));
    shares
}

/// The weight of each sample in a result of `ComF`, found by moving an impulse through its window.
fn input_impulse(settings: FilterSettings) -> Vec<f64> {
    let empty = InputFilter::new(settings.input);
    let samples = empty.window().next_multiple_of(DECIMATION);
    let weight = |position| {
        let (mut filter, mut result) = (empty.clone(), None);
        for number in 1..=samples {
            filter.push(if number == position { SPAN } else { 0 });
            if number.is_multiple_of(DECIMATION) {
                result = filter.result();
            }
        }
        result.unwrap_or(0) as f64 / SPAN as f64
    };
    (1..=samples).map(weight).collect()
}

/// The answer of `OutF` to an impulse, until all but a hundred-thousandth of it is out.
fn output_impulse(settings: FilterSettings) -> Vec<f64> {
    let peak = PEAK_OFF;
    let mut filter = OutputFilter::new(FilterSettings { peak, ..settings }, SPAN);
    (0..FILL).for_each(|_| _ = filter.push(0));
    let (mut weights, mut total) = (Vec::new(), 0.0);
    while total < 1.0 - 1e-5 {
        let input = if weights.is_empty() { SPAN } else { 0 };
        let weight = filter.push(input).unwrap_or(0.0) / SPAN as f64;
        total += weight;
        weights.push(weight);
    }
    weights
}

/// The gain of a filter with these weights, at `cycles` for each weight.
fn magnitude(weights: &[f64], cycles: f64) -> f64 {
    let (sin, cos) = (TAU * cycles).sin_cos();
    let turn = |(re, im): (f64, f64), weight| (re * cos - im * sin + weight, re * sin + im * cos);
    let (re, im) = weights.iter().fold((0.0, 0.0), turn);
    re.hypot(im)
}
