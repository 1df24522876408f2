//! Turns a source into converter samples. A sample is a pure function of its number, and costs a
//! few multiplications.

use super::filter::{DECIMATION, SAMPLE_RATE};
use super::{COUNTS, Range};
use crate::{Shape, Signal, Unit, random};

/// Milliamps that one volt drives through a current input.
const MILLIAMPS_PER_VOLT: f64 = 4.0;
/// Volts that one milliamp would raise on a voltage input.
const VOLTS_PER_MILLIAMP: f64 = 200.0;
/// The converter saturates at this many times the top of the range, either way.
const HEADROOM: f64 = 1.25;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Form {
    Flat,
    Sine,
    Ramp,
    Step,
}

/// Phases are shares of a turn, in 64 bits, so that they wrap by themselves.
#[derive(Clone, Debug)]
pub(super) struct Sampler {
    form: Form,
    middle: f64,
    swing: f64,
    /// The sample at which the shape began, and its phase step.
    origin: u64,
    step: u64,
    noise: f64,
    seed: u64,
    hum: f64,
    spike: f64,
    spike_step: u64,
    limit: f64,
}

fn phase_step(hertz: f64) -> u64 {
    ((hertz / SAMPLE_RATE as f64).fract() * 2f64.powi(64)).ceil() as u64
}

/// A triangle wave from −1 to 1 that starts at 0, upwards.
#[inline]
fn triangle(phase: u64) -> f64 {
    let from_trough = (phase >> 32) as u32 as i32;
    let from_trough = f64::from(from_trough.wrapping_add(1 << 30));
    from_trough.abs() / f64::from(1 << 30) - 1.0
}

/// The Taylor series of the sine over a quarter turn either way; its error is below 1e-7.
#[inline]
fn sine(phase: u64) -> f64 {
    const TERMS: [f64; 5] = [1.0 / 362_880.0, -1.0 / 5040.0, 1.0 / 120.0, -1.0 / 6.0, 1.0];
    let x = triangle(phase) * std::f64::consts::FRAC_PI_2;
    let square = x * x;
    x * (TERMS.iter()).fold(-1.0 / 39_916_800.0, |sum, term| sum * square + term)
}

impl Sampler {
    pub fn new(signal: &Signal, range: Range, origin: u64, seed: u64) -> Self {
        let scale = COUNTS
            * match (signal.unit, range.unit()) {
                _ if signal.broken => 0.0,
                (Unit::Volts, Unit::Milliamps) => MILLIAMPS_PER_VOLT,
                (Unit::Milliamps, Unit::Volts) => VOLTS_PER_MILLIAMP,
                _ => 1.0,
            };
        let between = |form, from: f64, to: f64, period: f64| {
            (form, (from + to) / 2.0, (to - from) / 2.0, 1.0 / period)
        };
        let (form, middle, swing, hertz) = match signal.shape {
            Shape::Constant(level) => (Form::Flat, level, 0.0, 0.0),
            Shape::Sine {
                offset,
                amplitude,
                hertz,
            } => (Form::Sine, offset, amplitude, hertz),
            Shape::Ramp { from, to, period } => between(Form::Ramp, from, to, period),
            Shape::Step { from, to, period } => between(Form::Step, from, to, period),
        };
        Self {
            form,
            middle: middle * scale,
            swing: swing * scale,
            origin,
            step: phase_step(hertz),
            noise: signal.noise * scale / 2f64.powi(31),
            seed: random::nth(seed, 1),
            hum: signal.hum * scale,
            spike: signal.spikes.map_or(0.0, |spikes| spikes.height * scale),
            spike_step: signal.spikes.map_or(0, |s| phase_step(1.0 / s.period)),
            limit: range.top() * COUNTS * HEADROOM,
        }
    }

    pub fn is_steady(&self) -> bool {
        [self.swing, self.noise, self.hum, self.spike] == [0.0; 4]
    }

    /// Sample `number`, in [`COUNTS`] to the mA or V.
    #[inline]
    pub fn at(&self, number: u64) -> i64 {
        const HUM_STEP: u64 = (1 << 63) / (SAMPLE_RATE / 50) * 2;
        let age = number.wrapping_sub(self.origin);
        let phase = age.wrapping_mul(self.step);
        let mut value = self.middle
            + self.swing
                * match self.form {
                    Form::Flat => 0.0,
                    Form::Sine => sine(phase),
                    Form::Ramp => triangle(phase.wrapping_sub(1 << 62)),
                    Form::Step => f64::from((phase >> 63) as i32 * 2 - 1),
                };
        if self.noise != 0.0 {
            value += self.noise * f64::from(random::nth(self.seed, number) as i32);
        }
        if self.hum != 0.0 {
            value += self.hum * sine(number.wrapping_mul(HUM_STEP));
        }
        // A spike takes the last samples of its period.
        if !age.wrapping_mul(self.spike_step) < DECIMATION * self.spike_step {
            value += self.spike;
        }
        let value = value.clamp(-self.limit, self.limit);
        i64::from((value + 0.5f64.copysign(value)) as i32)
    }
}
