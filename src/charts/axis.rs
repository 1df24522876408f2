//! An axis: where values fall on it, and which round values get a label.

use crate::i18n::decimal;

/// How values are spread along an axis, and written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Scale {
    /// Evenly, as plain numbers.
    #[default]
    Linear,
    /// A decade to each step. Values must be above zero.
    Log,
}

/// One axis of a chart.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Axis {
    /// What it measures, and in which unit.
    pub title: String,
    /// Its ends. Without them it fits the data.
    pub range: Option<(f64, f64)>,
    /// How values are spread.
    pub scale: Scale,
}

/// A labelled place on an axis.
#[derive(Clone, Debug, PartialEq)]
pub struct Tick {
    /// How far along, from 0 to 1.
    pub at: f64,
    /// The value, as the reader writes it.
    pub label: String,
}

impl Axis {
    /// A linear axis that fits the data.
    pub fn new(title: String) -> Self {
        Self {
            title,
            ..Self::default()
        }
    }

    /// This axis with fixed ends.
    #[must_use]
    pub fn between(mut self, low: f64, high: f64) -> Self {
        self.range = Some((low, high));
        self
    }

    /// This axis with another scale.
    #[must_use]
    pub fn scaled(mut self, scale: Scale) -> Self {
        self.scale = scale;
        self
    }

    /// This axis with ends: its own, or else those of `values`, moved out to round ones if `round`.
    #[must_use]
    pub fn fitted(&self, values: &mut dyn Iterator<Item = f64>, round: bool) -> Self {
        let finite = values.filter(|value| value.is_finite());
        let ends = || finite.fold((f64::MAX, f64::MIN), |(a, b), v| (a.min(v), b.max(v)));
        let (mut low, mut high) = self.range.unwrap_or_else(ends);
        // Readings are `f32`s, so a narrower range would show only their rounding.
        let least = low.abs().max(high.abs()) * 1e-6;
        if low > high {
            (low, high) = (0.0, 1.0);
        } else if high == low || (round && high - low <= least) {
            let margin = (low.abs() * 0.05).max(0.5);
            (low, high) = (low - margin, high + margin);
        }
        if round && self.range.is_none() {
            let step = round_step((high - low) / 5.0);
            (low, high) = ((low / step).floor() * step, (high / step).ceil() * step);
        }
        self.clone().between(low, high)
    }

    /// How far along `value` is: from 0 to 1 if it lies between the ends.
    pub fn share(&self, value: f64) -> f64 {
        let (low, high) = self.range.unwrap_or((0.0, 1.0));
        match self.scale {
            Scale::Log => (value / low).ln() / (high / low).ln(),
            Scale::Linear => (value - low) / (high - low),
        }
    }

    /// The round values between the ends, about `most` steps apart at the closest.
    pub fn ticks(&self, most: f64) -> Vec<Tick> {
        let (low, high) = self.range.unwrap_or((0.0, 1.0));
        let least = (high - low) / most;
        let (low, high, step) = match self.scale {
            Scale::Linear => (low, high, round_step(least)),
            Scale::Log => (low.log10(), high.log10(), 1.0),
        };
        let first = (low / step - 1e-9).ceil();
        let tick = |place: f64| {
            let (value, unit) = match self.scale {
                Scale::Log => (10f64.powf(place), 10f64.powf(place)),
                Scale::Linear => (place, step),
            };
            let places = (-unit.log10() - 1e-9).ceil().clamp(0.0, 9.0) as usize;
            let size = match value.abs() >= 1e7 {
                true => decimal(&format!("{:.2e}", value.abs())),
                false => decimal(&format!("{:.places$}", value.abs())),
            };
            let sign = if value < 0.0 { "−" } else { "" };
            Tick {
                at: self.share(value),
                label: format!("{sign}{size}"),
            }
        };
        let places = (0..24).map(|n| (first + f64::from(n)) * step);
        let within = places.take_while(|place| *place <= high + step * 1e-9);
        within.map(tick).collect()
    }
}

/// The smallest of 1, 2, 5, 10, 20 and so on, in any decade, that is at least `least`.
fn round_step(least: f64) -> f64 {
    let decade = 10f64.powf(least.log10().floor());
    let mut steps = [1.0, 2.0, 5.0].into_iter().map(|step| step * decade);
    let step = steps.find(|step| *step >= least * (1.0 - 1e-9));
    step.unwrap_or(10.0 * decade)
}

/// Seconds written as `1:30`, or with `hours` as `0:01:30`.
pub fn clock(seconds: u64, hours: bool) -> String {
    let (minutes, seconds) = (seconds / 60, seconds % 60);
    match hours {
        true => format!("{}:{:02}:{seconds:02}", minutes / 60, minutes % 60),
        false => format!("{minutes}:{seconds:02}"),
    }
}
