//! The latest traffic, each item with its meaning, in a ring of fixed size.

use std::collections::VecDeque;

use serde::{Deserialize, Serialize};

use crate::explain::{Explainer, Explanation};
use crate::{Traffic, TrafficKind};

/// One item of traffic.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    /// Its place among all that the log has been given, from 1.
    pub number: u64,
    /// What passed.
    pub traffic: Traffic,
    /// What its bytes mean.
    pub explanation: Explanation,
}

impl Entry {
    /// Whether it shows that something went wrong.
    pub fn is_error(&self) -> bool {
        use TrafficKind::*;
        !matches!(self.traffic.kind, Request | Reply | Echo | Foreign)
    }
}

/// The last [`Log::CAPACITY`] entries.
#[derive(Clone, Debug, Default)]
pub struct Log {
    /// Explains new entries. Tell it of the models on the bus.
    pub explainer: Explainer,
    entries: VecDeque<Entry>,
    count: u64,
}

impl Log {
    /// How many entries are kept.
    pub const CAPACITY: usize = 5000;

    /// Explains and adds an item from the master's tap, and drops the oldest if the log is full.
    pub fn record(&mut self, traffic: &Traffic) {
        match self.entries.len() {
            // Left to double by itself, the ring would take room for 8,192.
            0 => self.entries.reserve_exact(Self::CAPACITY),
            Self::CAPACITY => _ = self.entries.pop_front(),
            _ => {}
        }
        self.count += 1;
        self.entries.push_back(Entry {
            number: self.count,
            traffic: traffic.clone(),
            explanation: self.explainer.traffic(traffic),
        });
    }

    /// The entries, oldest first.
    pub fn entries(&self) -> &VecDeque<Entry> {
        &self.entries
    }

    /// The number of the latest entry.
    pub fn count(&self) -> u64 {
        self.count
    }

    /// Forgets the entries and the models. Numbering goes on.
    pub fn clear(&mut self) {
        (self.entries, self.explainer) = Default::default();
    }
}
