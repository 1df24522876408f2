//! The latest frames on the line, each with its meaning.

use std::collections::VecDeque;

use leptos::prelude::*;
use mx110_master::{
    Module, Traffic,
    explain::{Explainer, Explanation},
};
use serde::{Deserialize, Serialize};

/// One item of traffic.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entry {
    /// Its place among all entries since the page was loaded.
    pub number: u64,
    /// What passed.
    pub traffic: Traffic,
    /// What its bytes mean.
    pub explanation: Explanation,
}

#[derive(Default)]
struct Log {
    entries: VecDeque<Entry>,
    count: u64,
    explainer: Explainer,
}

/// The last [`TrafficLog::CAPACITY`] entries.
#[derive(Clone, Copy, Default)]
pub struct TrafficLog {
    log: StoredValue<Log>,
    /// The count of entries that views have been told of.
    published: RwSignal<u64>,
}

impl TrafficLog {
    /// How many entries are kept.
    pub const CAPACITY: usize = 5000;

    /// Adds an entry. Views learn of it at the next [`Self::publish`].
    pub fn record(self, traffic: &Traffic) {
        let mut log = self.log.write_value();
        let explanation = log.explainer.traffic(traffic);
        if log.entries.len() == Self::CAPACITY {
            log.entries.pop_front();
        }
        log.count += 1;
        let (number, traffic) = (log.count, traffic.clone());
        log.entries.push_back(Entry {
            number,
            traffic,
            explanation,
        });
    }

    /// Lets frames to and from `module` be explained by its model.
    pub fn learn(self, module: &Module) {
        self.log
            .write_value()
            .explainer
            .learn(module.network(), module.model);
    }

    /// Tells views of new entries, if there are any.
    pub fn publish(self) {
        let count = self.log.read_value().count;
        if self.published.get_untracked() != count {
            self.published.set(count);
        }
    }

    /// Looks at the entries, oldest first.
    pub fn with<T>(self, look: impl FnOnce(&VecDeque<Entry>) -> T) -> T {
        self.published.track();
        look(&self.log.read_value().entries)
    }

    /// Forgets the entries and the models.
    pub fn clear(self) {
        let count = self.log.read_value().count;
        self.log.set_value(Log {
            count,
            ..Log::default()
        });
        self.published.set(count);
    }
}
