//! One analog input, from its terminals to its reading.

use mx110_catalog::{ParamId, Settings, Slot, Status, Value};

use super::filter::{DECIMATION, FilterSettings, InputFilter, OutputFilter};
use super::sampler::Sampler;
use super::{COUNTS, Converter, Range, Reading};
use crate::Signal;

/// Unchanged results after which every filter has forgotten all but a steady input.
const SETTLED: u32 = 48;
/// Below this many mA, a 4-20 mA loop is broken.
const BREAK_BELOW: f64 = 2.0;
/// How far beyond the range a signal may go, as a share of the span.
const MARGIN: f64 = 0.05;

/// The signal path of an input that is on.
#[derive(Clone, Debug)]
pub(super) struct Path {
    pub range: Range,
    filters: FilterSettings,
    pub sampler: Sampler,
    first: InputFilter,
    last: OutputFilter,
    /// The latest results of `ComF` and of the whole path, in counts.
    early: Option<i64>,
    pub result: Option<f64>,
    unchanged: u32,
}

impl Path {
    /// Takes the samples after `from`, up to and including `to`.
    pub fn run(&mut self, mut from: u64, to: u64) {
        let steady = self.sampler.is_steady();
        while from < to {
            if self.unchanged >= SETTLED {
                from += (to - from) / DECIMATION * DECIMATION;
            }
            let next_result = from - from % DECIMATION + DECIMATION;
            let end = next_result.min(to);
            for number in from..end {
                self.first.push(self.sampler.at(number + 1));
            }
            from = end;
            if end == next_result {
                let before = (self.early, self.last.limited, self.result);
                self.early = self.first.result();
                self.result = self.early.and_then(|early| self.last.push(early));
                let same = steady && before == (self.early, self.last.limited, self.result);
                self.unchanged = if same {
                    SETTLED.min(self.unchanged + 1)
                } else {
                    0
                };
            }
        }
    }
}

#[derive(Clone, Debug)]
pub(super) struct Channel {
    pub signal: Signal,
    /// The sample at which the signal's shape began.
    origin: u64,
    /// Tells its noise from that of other channels.
    seed: u64,
    pub path: Option<Path>,
    /// `Ain.L`, `Ain.H` and ten to the power `dP`.
    low: f64,
    high: f64,
    factor: f64,
}

impl Channel {
    pub fn new(seed: u64) -> Self {
        Self {
            signal: Signal::OPEN,
            origin: 0,
            seed,
            path: None,
            low: 0.0,
            high: 0.0,
            factor: 1.0,
        }
    }

    pub fn sampler(&self, range: Range) -> Sampler {
        Sampler::new(&self.signal, range, self.origin, self.seed)
    }

    pub fn wire(&mut self, signal: Signal, sample: u64) {
        if signal.shape != self.signal.shape {
            self.origin = sample;
        }
        self.signal = signal;
        if let Some(path) = &mut self.path {
            path.sampler = Sampler::new(&signal, path.range, self.origin, self.seed);
            path.unchanged = 0;
        }
    }

    /// A new range or filter empties the filters; a new scale does not.
    pub fn configure(&mut self, settings: &Settings, channel: u8) {
        let number = |id| {
            settings
                .get(Slot::new(id, channel))
                .map_or(0.0, Value::number)
        };
        self.low = number(ParamId::ScaleLow).into();
        self.high = number(ParamId::ScaleHigh).into();
        self.factor = 10u32.pow(number(ParamId::DecimalPoint) as u32).into();

        let filters = FilterSettings::of(settings, channel);
        let range = Range::from_code(number(ParamId::SensorType) as u16);
        let running = self.path.as_ref().map(|path| (path.range, path.filters));
        if running != range.map(|range| (range, filters)) {
            self.path = range.map(|range| Path {
                range,
                filters,
                sampler: self.sampler(range),
                first: InputFilter::new(filters.input),
                last: OutputFilter::new(filters, (range.span() * COUNTS) as i64),
                early: None,
                result: None,
                unchanged: 0,
            });
        }
    }

    pub fn reading(&self, converter: &Converter) -> Reading {
        let (status, value) = match self.measure(converter) {
            Ok(value) => (Status::Good, Some(value)),
            Err(status) => (status, None),
        };
        let integer = value.map(|value| (value * self.factor).round());
        Reading {
            status,
            value: value.map(|value| value as f32),
            integer: integer.filter(|n| n.abs() <= 32767.0).map(|n| n as i16),
        }
    }

    fn measure(&self, converter: &Converter) -> Result<f64, Status> {
        let path = self.path.as_ref().ok_or(Status::Off)?;
        let range = path.range;
        if converter.failed {
            return Err(Status::Wrong);
        }
        let correction = converter.correction(range).ok_or(Status::BadCalibration)?;
        let (early, result) = path.early.zip(path.result).ok_or(Status::NotReady)?;
        let level = |counts: f64| correction.apply(converter.measure(counts / COUNTS, range));
        // A slow filter must not hide a broken wire.
        if range.bottom() > 0.0 && level(result.min(early as f64)) < BREAK_BELOW {
            return Err(Status::Break);
        }
        // Rounding must not push a signal that is exactly on a limit over it.
        let share = (level(result) - range.bottom()) / range.span();
        match (share - 0.5).abs() - 1e-9 > 0.5 + MARGIN {
            true if share > 0.5 => Err(Status::TooHigh),
            true => Err(Status::TooLow),
            false => Ok(self.low + (self.high - self.low) * share),
        }
    }
}
