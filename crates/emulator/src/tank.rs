//! A tank with four conductive probes, a pump and a drain.

use crate::source::PERIODS;
use crate::time::{MILLISECOND, Nanos, SECOND};
use crate::{BenchError, Quantity};

/// The step in which the level moves.
pub(crate) const TICK: Nanos = 125 * MILLISECOND;

/// How much more resistance the film on a probe above the surface has than the liquid.
const FILM: f64 = 30.0;

/// Where the count of spilled tankfuls stops, so that a bench file can hold it.
const MOST_SPILLED: f64 = 1e12;

/// What is in the tank. Each of the first four suits one threshold code, in order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Liquid {
    /// 100 Ω.
    Brine,
    /// 5 kΩ.
    TapWater,
    /// 25 kΩ.
    RainWater,
    /// 300 kΩ.
    DistilledWater,
    /// It does not conduct, so no probe can sense it.
    Oil,
}

impl Liquid {
    /// Every liquid, the best conductor first.
    pub const ALL: [Self; 5] = [
        Self::Brine,
        Self::TapWater,
        Self::RainWater,
        Self::DistilledWater,
        Self::Oil,
    ];

    /// Its name in bench files, and the stem of its locale key.
    pub const fn key(self) -> &'static str {
        ["brine", "tap-water", "rain-water", "distilled-water", "oil"][self as usize]
    }

    /// The resistance at a probe that dips into it.
    pub const fn ohms(self) -> f64 {
        [100.0, 5e3, 25e3, 300e3, f64::INFINITY][self as usize]
    }
}

/// What switches the pump.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pump {
    /// A hand switch, on or off.
    Manual(bool),
    /// A relay on the bench.
    Relay {
        /// The module's position.
        module: usize,
        /// Its output.
        output: u8,
        /// Whether the pump runs while the relay is off, as through a normally closed contact.
        inverted: bool,
    },
}

/// The tank. Heights are shares of its own, from 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tank {
    /// The height of the surface.
    pub level: f64,
    /// What is in it.
    pub liquid: Liquid,
    /// The height of each probe's tip.
    pub probes: [f64; Self::PROBES],
    /// What switches the pump.
    pub pump: Pump,
    /// Seconds that the pump needs to fill it.
    pub fill_seconds: f64,
    /// Whether the drain is open.
    pub drain_open: bool,
    /// Seconds that the drain needs to empty it.
    pub drain_seconds: f64,
    /// How much has run over the rim, in tankfuls.
    pub spilled: f64,
}

impl Default for Tank {
    fn default() -> Self {
        Self {
            level: 0.0,
            liquid: Liquid::TapWater,
            probes: [0.2, 0.4, 0.6, 0.8],
            pump: Pump::Manual(false),
            fill_seconds: 60.0,
            drain_open: false,
            drain_seconds: 120.0,
            spilled: 0.0,
        }
    }
}

impl Tank {
    /// How many probes it has.
    pub const PROBES: usize = 4;

    /// The resistance at each probe, in ohms.
    pub fn ohms(&self) -> [f64; Self::PROBES] {
        let film = |tip| if self.level > tip { 1.0 } else { FILM };
        self.probes.map(|tip| self.liquid.ohms() * film(tip))
    }

    pub(crate) fn check(&self) -> Result<(), BenchError> {
        for height in self.probes.into_iter().chain([self.level]) {
            Quantity::Share.check(height, 0.0..=1.0)?;
        }
        Quantity::Share.check(self.spilled, 0.0..=MOST_SPILLED)?;
        Quantity::Seconds.check(self.fill_seconds, PERIODS)?;
        Quantity::Seconds.check(self.drain_seconds, PERIODS)
    }

    /// Whether nothing can move the level.
    pub(crate) fn is_still(&self) -> bool {
        self.pump == Pump::Manual(false) && (!self.drain_open || self.level == 0.0)
    }

    pub(crate) fn tick(&mut self, pumping: bool) {
        let flow = |on: bool, seconds: f64| f64::from(u8::from(on)) / seconds;
        let net = flow(pumping, self.fill_seconds) - flow(self.drain_open, self.drain_seconds);
        let level = self.level + net * TICK as f64 / SECOND as f64;
        self.spilled = MOST_SPILLED.min(self.spilled + (level - 1.0).max(0.0));
        self.level = level.clamp(0.0, 1.0);
    }
}
