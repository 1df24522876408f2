//! A limit on how fast a client may send.

use std::time::Instant;

/// A token bucket.
pub struct Allowance {
    rate: f64,
    burst: f64,
    left: f64,
    counted_at: Instant,
}

impl Allowance {
    /// Allows `rate` messages a second, and `burst` at once.
    pub fn new(rate: f64, burst: f64) -> Self {
        Self {
            rate,
            burst,
            left: burst,
            counted_at: Instant::now(),
        }
    }

    /// Counts one message. False if it is one too many.
    pub fn take(&mut self) -> bool {
        let passed = std::mem::replace(&mut self.counted_at, Instant::now()).elapsed();
        self.left = (self.left + passed.as_secs_f64() * self.rate).min(self.burst) - 1.0;
        self.left >= 0.0
    }
}
