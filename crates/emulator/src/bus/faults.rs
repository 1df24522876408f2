//! What can be made to go wrong on the line.

use std::time::Duration;

use crate::{BenchError, Quantity};

/// The faults that are switched on; by default none. Probabilities are from 0 to 1.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Faults {
    /// The same seed and the same traffic give the same faults.
    pub seed: u32,
    /// The probability that a byte, in either direction, has a bit flipped.
    pub noise: f64,
    /// The probability that a request is carried out but its reply never arrives.
    pub lost_replies: f64,
    /// The probability that a reply is late.
    pub late_replies: f64,
    /// How late, up to ten seconds.
    pub late_by: Duration,
    /// The adapter hands back all that it sends.
    pub echo: bool,
    /// The adapter hands over received bytes only every 16 ms.
    pub batching: bool,
    /// A stray 00 comes before each reply, and a 00 or FF after it.
    pub stray_zeros: bool,
    /// A and B are swapped at the adapter.
    pub swapped: bool,
    /// The cable is cut after this many modules.
    pub cut_after: Option<usize>,
    /// Another master polls the modules in turn, five times a second, without listening first.
    pub second_master: bool,
}

impl Default for Faults {
    fn default() -> Self {
        Self {
            seed: 0,
            noise: 0.0,
            lost_replies: 0.0,
            late_replies: 0.0,
            late_by: Duration::from_millis(300),
            echo: false,
            batching: false,
            stray_zeros: false,
            swapped: false,
            cut_after: None,
            second_master: false,
        }
    }
}

impl Faults {
    pub(crate) fn check(&self) -> Result<(), BenchError> {
        for probability in [self.noise, self.lost_replies, self.late_replies] {
            Quantity::Share.check(probability, 0.0..=1.0)?;
        }
        Quantity::Seconds.check(self.late_by.as_secs_f64(), 0.0..=10.0)
    }

    /// Whether the cable reaches the module at `position`.
    pub(crate) fn reaches(&self, position: usize) -> bool {
        self.cut_after.is_none_or(|connected| position < connected)
    }
}
