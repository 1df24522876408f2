//! How long a network takes to bring an answer, and so how much longer to wait for one.

use std::time::Duration;

use super::ms;
use crate::{Gateway, Reach};

/// The most that is allowed for.
pub(super) const FARTHEST: Duration = ms(5000);
/// How long a converter may collect bytes before it sends them on.
const PACKING: Duration = ms(20);
/// Time for TCP to send a lost packet again, where an answer is expected.
const RESENDING: Duration = ms(200);
/// How long a Modbus gateway is taken to need, before anything is known of it.
pub(super) const UNKNOWN: Duration = ms(1000);

/// The round trip and its spread, smoothed as in RFC 6298.
#[derive(Clone, Copy, Default)]
pub(crate) struct Distance {
    mean: Duration,
    spread: Duration,
    /// Whether any device has answered.
    pub measured: bool,
    /// How long a Modbus gateway may be taken up by a request that nobody answers.
    pub hold: Option<Duration>,
}

impl Distance {
    pub fn new(reach: Reach) -> Self {
        let mean = reach.round_trip.unwrap_or_default().min(FARTHEST);
        Self {
            mean,
            spread: mean / 2,
            ..Self::default()
        }
    }

    /// Takes in an answer that was `wait` later than its bytes alone account for.
    pub fn add(&mut self, wait: Duration) {
        let wait = wait.min(FARTHEST);
        self.spread = (3 * self.spread + self.mean.abs_diff(wait)) / 4;
        self.mean = (7 * self.mean + wait) / 8;
        self.measured = true;
    }

    /// Takes in a Modbus gateway's word, after `time`, that nobody has answered. One that says so
    /// can be waited for amply at no cost.
    pub fn add_silence(&mut self, time: Duration) {
        self.hold = self.hold.max(Some(time.min(FARTHEST) + UNKNOWN));
    }

    pub fn estimate(self) -> Duration {
        (self.mean + 4 * self.spread).min(FARTHEST)
    }

    /// What to add to a time-out. `expected` says that a module should be there.
    pub fn allowance(self, reach: Reach, expected: bool) -> Duration {
        let Some(gateway) = reach.gateway else {
            return self.estimate();
        };
        let hold = match (gateway, self.hold) {
            (Gateway::Modbus, None) if !self.measured => UNKNOWN,
            (_, hold) => hold.unwrap_or_default(),
        };
        self.estimate() + hold.max(if expected { RESENDING } else { PACKING })
    }
}
