//! Messages that must arrive exactly once, however often the connection drops.

use serde::{Deserialize, Serialize};

use crate::Unsent;

/// The most letters that wait for the other side's receipt.
const MAX_WAITING: usize = 64;

/// Numbers what is sent and keeps it until its receipt comes, and tells what is new from a repeat.
#[derive(Serialize, Deserialize)]
pub(crate) struct Mailbox<T> {
    pub waiting: Vec<(u32, T)>,
    sent: u32,
    pub received: u32,
}

impl<T> Default for Mailbox<T> {
    fn default() -> Self {
        Self {
            waiting: Vec::new(),
            sent: 0,
            received: 0,
        }
    }
}

impl<T> Mailbox<T> {
    /// Keeps `letter`, and gives its number.
    pub fn post(&mut self, letter: T) -> Result<u32, Unsent> {
        if self.waiting.len() >= MAX_WAITING {
            return Err(Unsent::Crowded);
        }
        self.sent = self.sent.saturating_add(1);
        self.waiting.push((self.sent, letter));
        Ok(self.sent)
    }

    /// Forgets the letters up to `number`, which the other side has.
    pub fn delivered(&mut self, number: u32) {
        self.waiting.retain(|(own, _)| *own > number);
    }

    /// Whether the other side's letter `number` is seen for the first time.
    pub fn is_new(&mut self, number: u32) -> bool {
        let new = number > self.received;
        self.received = self.received.max(number);
        new
    }
}
