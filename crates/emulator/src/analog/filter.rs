//! The filters of one analog input. They work on whole numbers, so that sums never drift.

use mx110_catalog::{ParamId, Settings, Slot};

/// Samples a second.
pub(crate) const SAMPLE_RATE: u64 = 1600;
/// Samples for each result.
pub(crate) const DECIMATION: u64 = 8;
/// Results a second.
pub(crate) const RESULT_RATE: u64 = SAMPLE_RATE / DECIMATION;

/// The `Peak` that turns the limiter off.
pub(crate) const PEAK_OFF: u16 = 200;
const LONGEST_AVERAGE: usize = 16;

/// `ComF`, `Peak`, `OutF` and `in.Fd` of one input.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct FilterSettings {
    pub input: u16,
    pub peak: u16,
    pub output: u16,
    pub time_constant: u16,
}

impl FilterSettings {
    pub fn of(settings: &Settings, channel: u8) -> Self {
        let raw = |id| settings.int(Slot::new(id, channel));
        Self {
            input: settings.int(ParamId::InputFilter).unwrap_or(1),
            peak: raw(ParamId::Peak).unwrap_or(PEAK_OFF).max(1),
            output: raw(ParamId::OutputFilter).unwrap_or(0),
            time_constant: raw(ParamId::TimeConstant).unwrap_or(0).clamp(10, 10_000),
        }
    }
}

/// `ComF` and the step down to 200 Hz.
///
/// A moving sum is an integrator followed by a difference. The differences are only needed for
/// the samples that are kept, which leaves four additions for each sample. The integrators wrap,
/// and the differences undo that exactly.
#[derive(Clone, Debug)]
pub(crate) struct InputFilter {
    /// How many times the average is applied.
    order: usize,
    /// The length of each average, in results.
    length: usize,
    /// The latest sample, then its four running sums.
    sums: [i64; 5],
    /// The last four inputs of each difference, newest first.
    past: [[i64; 4]; 4],
    samples: u64,
}

impl InputFilter {
    pub fn new(code: u16) -> Self {
        let (order, length) = match code {
            1 => (1, 4),
            2 => (2, 4),
            3 => (4, 4),
            4 => (1, 1),
            _ => (0, 1),
        };
        Self {
            order,
            length,
            sums: [0; 5],
            past: [[0; 4]; 4],
            samples: 0,
        }
    }

    /// How many samples a result depends on.
    pub fn window(&self) -> u64 {
        self.order as u64 * (self.length as u64 * DECIMATION - 1) + 1
    }

    #[inline]
    pub fn push(&mut self, sample: i64) {
        self.sums[0] = sample;
        for stage in 1..self.sums.len() {
            self.sums[stage] = self.sums[stage].wrapping_add(self.sums[stage - 1]);
        }
        self.samples += 1;
    }

    /// Call after every eighth sample. `None` until the window is full.
    #[inline]
    pub fn result(&mut self) -> Option<i64> {
        let mut sum = self.sums[self.order];
        for past in &mut self.past[..self.order] {
            let old = past[self.length - 1];
            *past = [sum, past[0], past[1], past[2]];
            sum = sum.wrapping_sub(old);
        }
        let shift = self.order as u32 * (self.length as u64 * DECIMATION).ilog2();
        (self.samples >= self.window()).then(|| (sum + (1 << shift >> 1)) >> shift)
    }
}

#[derive(Clone, Debug)]
enum Smoothing {
    Off,
    Exponential {
        share: f64,
        value: Option<f64>,
    },
    Average {
        past: [i64; LONGEST_AVERAGE],
        length: usize,
        seen: usize,
        next: usize,
        sum: i64,
    },
}

/// `Peak`, then `OutF`.
#[derive(Clone, Debug)]
pub(crate) struct OutputFilter {
    /// The most that the limiter's output moves for each result.
    step: i64,
    pub limited: Option<i64>,
    smoothing: Smoothing,
}

impl OutputFilter {
    /// `span` is the width of the range, in the units of the samples.
    pub fn new(settings: FilterSettings, span: i64) -> Self {
        let results_per_constant = f64::from(settings.time_constant) * RESULT_RATE as f64 / 1e3;
        Self {
            step: match settings.peak {
                PEAK_OFF.. => i64::MAX / 2,
                peak => span * i64::from(peak) / RESULT_RATE as i64,
            },
            limited: None,
            smoothing: match settings.output {
                0 => Smoothing::Off,
                1 => Smoothing::Exponential {
                    share: 1.0 - (-1.0 / results_per_constant).exp(),
                    value: None,
                },
                length => Smoothing::Average {
                    past: [0; LONGEST_AVERAGE],
                    length: usize::from(length).min(LONGEST_AVERAGE),
                    seen: 0,
                    next: 0,
                    sum: 0,
                },
            },
        }
    }

    /// The limiter and the exponential start from the first input. `None` until an average is full.
    #[inline]
    pub fn push(&mut self, input: i64) -> Option<f64> {
        let last = self.limited.unwrap_or(input);
        let limited = input.clamp(last - self.step, last + self.step);
        self.limited = Some(limited);
        let target = limited as f64;
        match &mut self.smoothing {
            Smoothing::Off => Some(target),
            Smoothing::Exponential { share, value } => {
                // The tail is cut far below one unit, so that a steady input comes to rest.
                let gap = value.map_or(0.0, |value| value - target) * (1.0 - *share);
                *value = Some(if gap.abs() < 1e-3 {
                    target
                } else {
                    target + gap
                });
                *value
            }
            Smoothing::Average {
                past,
                length,
                seen,
                next,
                sum,
            } => {
                *sum += limited - std::mem::replace(&mut past[*next], limited);
                *next = if *next + 1 == *length { 0 } else { *next + 1 };
                *seen = (*seen + 1).min(*length);
                (seen == length).then(|| *sum as f64 / *length as f64)
            }
        }
    }
}
