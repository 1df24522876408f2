//! What can be wired to an input.

mod text;

use std::ops::RangeInclusive;

pub use text::SourceError;
pub(crate) use text::{FAMILIES, has_inputs_for, quantity, seconds};

use crate::time::{Nanos, SECOND};
use crate::{BenchError, Quantity, Tank, random};

/// The lengths of time that a source or the tank may be given, in seconds.
pub(crate) const PERIODS: RangeInclusive<f64> = 0.01..=86_400.0;

/// Anything wired to an input. It is displayed as control lines and bench files write it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Source {
    /// For a discrete input.
    Contact(Contact),
    /// For an analog input.
    Signal(Signal),
    /// For a level input.
    Probe(Probe),
}

/// What opens and closes a discrete input.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Contact {
    /// A clean switch, closed or open. An input with nothing on it is an open one.
    Switch(bool),
    /// A button, pressed or released. It bounces for 3 ms each way.
    Button(bool),
    /// A pulse generator. It starts with a closing.
    Pulses {
        /// Pulses a second, up to 10,000.
        hertz: f64,
        /// The closed part of each period, in per cent.
        duty: f64,
    },
}

/// What a level input is connected to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Probe {
    /// Nothing.
    Dry,
    /// A fixed resistance.
    Ohms(f64),
    /// One of the tank's probes, from 0.
    Tank(u8),
}

/// What an analog source drives.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Unit {
    /// A current, in mA.
    #[default]
    Milliamps,
    /// A voltage, in V.
    Volts,
    /// A voltage in mV, for a universal input.
    Millivolts,
    /// A resistance, for a universal input.
    Ohms,
    /// A sensor of the type that a universal input is set to, at so many °C.
    Celsius,
}

impl Unit {
    /// As control lines write it.
    pub const fn symbol(self) -> &'static str {
        match self {
            Self::Milliamps => "mA",
            Self::Volts => "V",
            Self::Millivolts => "mV",
            Self::Ohms => "ohm",
            Self::Celsius => "C",
        }
    }
}

/// The wanted part of an analog signal. Its time starts when it is wired.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Shape {
    /// One level.
    Constant(f64),
    /// A sine, starting upwards.
    Sine {
        /// Its middle.
        offset: f64,
        /// From the middle to a crest.
        amplitude: f64,
        /// Its frequency.
        hertz: f64,
    },
    /// Straight from one level to the other, and straight back.
    Ramp {
        /// The first level.
        from: f64,
        /// The other.
        to: f64,
        /// Seconds there and back.
        period: f64,
    },
    /// One level for half of each period, then the other.
    Step {
        /// The first level.
        from: f64,
        /// The other.
        to: f64,
        /// Seconds for both.
        period: f64,
    },
}

/// Pulses of interference, each 5 ms long.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spikes {
    /// What each adds to the signal.
    pub height: f64,
    /// Seconds from one to the next.
    pub period: f64,
}

/// An analog source with its disturbances. All levels are in its `unit`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Signal {
    /// What it drives.
    pub unit: Unit,
    /// The wanted part.
    pub shape: Shape,
    /// The peak of evenly spread white noise.
    pub noise: f64,
    /// The amplitude of 50 Hz hum.
    pub hum: f64,
    /// Spikes, if any.
    pub spikes: Option<Spikes>,
    /// Whether the wire is broken, so that nothing of this arrives.
    pub broken: bool,
}

impl Signal {
    /// An input with nothing on it.
    pub const OPEN: Self = Self {
        broken: true,
        ..Self::clean(Unit::Milliamps, Shape::Constant(0.0))
    };

    /// An input whose terminals are joined.
    pub const SHORT: Self = Self::clean(Unit::Ohms, Shape::Constant(0.0));

    /// What a slow converter finds at this `age`; `None` if the wire is broken. It rejects hum, and
    /// a spike spoils the measurement that follows it within 0.3 s.
    pub(crate) fn level_at(&self, age: Nanos, seed: u64) -> Option<f64> {
        let seconds = age as f64 / SECOND as f64;
        let shape = match self.shape {
            Shape::Constant(level) => level,
            Shape::Sine {
                offset,
                amplitude,
                hertz,
            } => offset + amplitude * (std::f64::consts::TAU * hertz * seconds).sin(),
            Shape::Ramp { from, to, period } => {
                to + (from - to) * (2.0 * (seconds / period).fract() - 1.0).abs()
            }
            Shape::Step { from, period, .. } if (seconds / period).fract() < 0.5 => from,
            Shape::Step { to, .. } => to,
        };
        let noise = self.noise * f64::from(random::nth(seed, 1) as i32) / 2f64.powi(31);
        let spike = self
            .spikes
            .filter(|it| seconds >= it.period && seconds % it.period < 0.3);
        (!self.broken).then(|| shape + noise + spike.map_or(0.0, |it| it.height))
    }

    /// A source with no disturbances.
    pub const fn clean(unit: Unit, shape: Shape) -> Self {
        Self {
            unit,
            shape,
            noise: 0.0,
            hum: 0.0,
            spikes: None,
            broken: false,
        }
    }

    fn check(&self) -> Result<(), BenchError> {
        let most = match self.unit {
            Unit::Milliamps | Unit::Volts => 1e3,
            _ => 1e6,
        };
        let level = |value| Quantity::Level.check(value, -most..=most);
        match self.shape {
            Shape::Constant(value) => level(value)?,
            Shape::Sine {
                offset,
                amplitude,
                hertz,
            } => level(offset).and(level(amplitude)).and(frequency(hertz))?,
            Shape::Ramp { from, to, period } | Shape::Step { from, to, period } => {
                level(from).and(level(to))?;
                Quantity::Seconds.check(period, PERIODS)?;
            }
        }
        if let Some(Spikes { height, period }) = self.spikes {
            level(height).and(Quantity::Seconds.check(period, PERIODS))?;
        }
        level(self.noise).and(level(self.hum))
    }
}

fn frequency(hertz: f64) -> Result<(), BenchError> {
    Quantity::Frequency.check(hertz, 0.0001..=10_000.0)
}

impl Source {
    /// Checks that every number is within its limits.
    pub fn check(&self) -> Result<(), BenchError> {
        match *self {
            Self::Contact(Contact::Pulses { hertz, duty }) => {
                frequency(hertz).and(Quantity::Percent.check(duty, 0.0..=100.0))
            }
            Self::Signal(signal) => signal.check(),
            Self::Probe(Probe::Ohms(ohms)) => Quantity::Resistance.check(ohms, 0.0..=1e12),
            Self::Probe(Probe::Tank(probe)) => {
                Quantity::TankProbe.check(f64::from(probe) + 1.0, 1.0..=Tank::PROBES as f64)
            }
            Self::Contact(_) | Self::Probe(Probe::Dry) => Ok(()),
        }
    }
}

impl From<Contact> for Source {
    fn from(contact: Contact) -> Self {
        Self::Contact(contact)
    }
}

impl From<Signal> for Source {
    fn from(signal: Signal) -> Self {
        Self::Signal(signal)
    }
}

impl From<Probe> for Source {
    fn from(probe: Probe) -> Self {
        Self::Probe(probe)
    }
}
