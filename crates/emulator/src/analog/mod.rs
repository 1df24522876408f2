//! The eight inputs of the MV110-8AS.

mod calibration;
mod channel;
pub(crate) mod filter;
mod sampler;

use std::time::Duration;

pub use calibration::{
    CALIBRATION_CODE, Calibration, CalibrationError, CalibrationStep, Converter, Correction,
};
use mx110_catalog::{Model, Settings, Status};

use crate::time::{Nanos, SECOND, nanos};
use crate::{Scope, ScopePoint, Signal, Unit};
use channel::{Channel, Path};
use filter::SAMPLE_RATE;

/// Converter counts in one mA or one V.
pub(crate) const COUNTS: f64 = 1e6;
const SAMPLE_PERIOD: Nanos = SECOND / SAMPLE_RATE;

/// The signal range of an analog input, in the order of the `In-t` codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Range {
    /// 4-20 mA.
    Ma4To20,
    /// 0-20 mA.
    Ma0To20,
    /// 0-5 mA.
    Ma0To5,
    /// 0-10 V.
    V0To10,
}

impl Range {
    /// The ranges that are calibrated, in the manual's order. 4-20 mA shares that of 0-20 mA.
    pub const CALIBRATED: [Self; 3] = [Self::Ma0To5, Self::Ma0To20, Self::V0To10];

    /// The range for an `In-t` code; `None` for an input that is off.
    pub fn from_code(code: u16) -> Option<Self> {
        let all = [Self::Ma4To20, Self::Ma0To20, Self::Ma0To5, Self::V0To10];
        all.get(usize::from(code.checked_sub(1)?)).copied()
    }

    /// What it measures.
    pub const fn unit(self) -> Unit {
        match self {
            Self::V0To10 => Unit::Volts,
            _ => Unit::Milliamps,
        }
    }

    /// Its lower end.
    pub const fn bottom(self) -> f64 {
        [4.0, 0.0, 0.0, 0.0][self as usize]
    }

    /// Its upper end.
    pub const fn top(self) -> f64 {
        [20.0, 20.0, 5.0, 10.0][self as usize]
    }

    /// Its width.
    pub const fn span(self) -> f64 {
        self.top() - self.bottom()
    }

    const fn calibration_index(self) -> usize {
        [1, 1, 0, 2][self as usize]
    }
}

/// What an analog input reports.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Reading {
    /// Whether it can be trusted.
    pub status: Status,
    /// The scaled value, if the status is good.
    pub value: Option<f32>,
    /// That value times ten to the power `dP`, if it fits.
    pub integer: Option<i16>,
}

#[derive(Clone, Debug)]
pub(crate) struct Analog {
    channels: Vec<Channel>,
    /// The number of the latest sample.
    sample: u64,
    pub converter: Converter,
    pub calibration: Option<Calibration>,
    pub scope: Option<Scope>,
}

impl Analog {
    pub fn new(model: &Model, seed: u64, now: Nanos) -> Self {
        let channel = |input: u8| Channel::new(seed << 8 | u64::from(input));
        Self {
            channels: (0..model.inputs).map(channel).collect(),
            sample: now / SAMPLE_PERIOD,
            converter: Converter::default(),
            calibration: None,
            scope: None,
        }
    }

    pub fn power_down(&mut self) {
        self.calibration = None;
        for channel in &mut self.channels {
            channel.path = None;
        }
    }

    pub fn configure(&mut self, settings: &Settings) {
        for (input, channel) in (0..).zip(&mut self.channels) {
            channel.configure(settings, input);
        }
    }

    pub fn advance_to(&mut self, time: Nanos) {
        let (from, to) = (self.sample, time / SAMPLE_PERIOD);
        self.sample = to;
        for (input, channel) in (0..).zip(&mut self.channels) {
            let scope = self.scope.as_mut().filter(|scope| scope.input == input);
            match (&mut channel.path, scope) {
                (Some(path), Some(scope)) => run_on_scope(path, scope, from, to),
                (Some(path), None) => path.run(from, to),
                (None, Some(scope)) => scope.points.clear(),
                (None, None) => {}
            }
        }
    }

    pub fn wire(&mut self, input: u8, signal: Signal) {
        self.channels[usize::from(input)].wire(signal, self.sample);
    }

    pub fn signal(&self, input: u8) -> Signal {
        self.channels[usize::from(input)].signal
    }

    pub fn reading(&self, input: u8) -> Reading {
        self.channels[usize::from(input)].reading(&self.converter)
    }

    pub fn start_scope(&mut self, input: u8, window: Duration) {
        let samples = nanos(window.min(Duration::from_secs(600))) / SAMPLE_PERIOD;
        self.scope = Some(Scope {
            input,
            unit: Unit::default(),
            points: Default::default(),
            stride: samples.div_ceil(Scope::CAPACITY as u64).max(1),
        });
    }

    /// Does the next step of the calibration under way, and returns the one after it.
    pub fn calibrate(&mut self) -> Result<Option<CalibrationStep>, CalibrationError> {
        const SAMPLES: u64 = 2 * SAMPLE_RATE;
        let calibration = self
            .calibration
            .as_mut()
            .ok_or(CalibrationError::NotBegun)?;
        let range = calibration.range;
        if calibration.step == CalibrationStep::Store {
            self.converter.corrections[range.calibration_index()] = Some(calibration.found);
            self.calibration = None;
            return Ok(None);
        }
        let sampler = self.channels[0].sampler(range);
        let sum: i64 = (1..=SAMPLES).map(|n| sampler.at(self.sample + n)).sum();
        let level = sum as f64 / SAMPLES as f64 / COUNTS;
        calibration.take(self.converter.measure(level, range))?;
        Ok(Some(calibration.step))
    }
}

/// Runs sample by sample, but only through the time that the scope will still show.
fn run_on_scope(path: &mut Path, scope: &mut Scope, from: u64, to: u64) {
    if scope.unit != path.range.unit() {
        scope.unit = path.range.unit();
        scope.points.clear();
    }
    let shown = (Scope::CAPACITY as u64 + 1) * scope.stride;
    let start = to.saturating_sub(shown).max(from);
    path.run(from, start);
    for number in start + 1..=to {
        path.run(number - 1, number);
        let raw = (path.sampler.at(number) as f64 / COUNTS) as f32;
        let point = ScopePoint {
            time: Duration::from_nanos(number * SAMPLE_PERIOD),
            low: raw,
            high: raw,
            filtered: path.result.map(|counts| (counts / COUNTS) as f32),
        };
        scope.note(point, number.is_multiple_of(scope.stride));
    }
}
