//! What came of applying a plan.

use mx110_catalog::{Network, Settings, Slot, Value};
use mx110_wire::Protocol;
use serde::{Deserialize, Serialize};

use crate::{Change, Error, Module, Refusal};

/// What became of one value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Outcome {
    /// It was written, committed where the model needs that, and read back.
    Stored,
    /// It was sent, but the module holds this instead.
    NotStored(Value),
    /// It reached the module's RAM, but was not committed. It reads back as if stored, has no
    /// effect, and lapses within ten minutes unless another apply commits it.
    Uncommitted,
    /// The module refused it.
    Refused(Refusal),
    /// The job stopped before it.
    NotAttempted,
    /// It was sent, and the module could not be asked what came of that.
    Unknown,
}

/// One change, and what became of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry {
    /// The change.
    pub change: Change,
    /// What became of it.
    pub outcome: Outcome,
}

/// Where the module is after an apply.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Whereabouts {
    /// Where it was.
    Unmoved,
    /// It answers at this place: the plan's destination, or on the way there if the job failed.
    Moved(Network),
    /// It has stored its new network settings, but still answers at the old ones.
    NeedsPowerCycle {
        /// Where it will answer after the power cycle.
        then: Network,
        /// Whether it was answering at factory settings while holding others. If that is for
        /// its factory jumper, the jumper must come off first.
        jumper: bool,
    },
    /// It stopped answering while its network settings were changing, and is at one of these.
    Lost(Vec<Network>),
    /// It stopped answering on its way out of its gateway's reach, and should be at one of these.
    Beyond(Vec<Network>),
}

/// What came of applying a plan.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Report {
    /// Every change of the plan, in order. After them come any wanted values that needed no
    /// change, but were lost before the commit.
    pub entries: Vec<Entry>,
    /// What stopped the job; `None` if every value is stored.
    pub error: Option<Error>,
    /// Where the module is.
    pub whereabouts: Whereabouts,
    /// The module, at the place where it last answered. Use this from now on.
    pub module: Module,
    /// Its settings as last read, without any that are known to be uncommitted.
    pub settings: Settings,
    /// A protocol that its `Prot` selects or may select, but that it was not heard to speak.
    #[serde(default)]
    pub awaits_protocol: Option<Protocol>,
    /// Whether it has stored a new reply delay, but was not heard to keep it.
    #[serde(default)]
    pub awaits_delay: bool,
}

impl Report {
    /// Gives every entry the same outcome, as one commit does.
    pub(super) fn mark_all(&mut self, outcome: Outcome) {
        for entry in &mut self.entries {
            entry.outcome = outcome;
        }
    }

    /// Whether every wanted value is stored. The module may still need a power cycle.
    pub fn is_success(&self) -> bool {
        self.error.is_none()
    }

    /// Whether all is stored and in force, so that nothing is left for the user to do.
    pub fn is_in_force(&self) -> bool {
        let unplaced = matches!(self.whereabouts, Whereabouts::NeedsPowerCycle { .. });
        self.is_success() && !unplaced && !self.awaits_delay && self.awaits_protocol.is_none()
    }

    /// How many of the entries came to `outcome`.
    pub fn count(&self, outcome: Outcome) -> usize {
        let entries = self.entries.iter();
        entries.filter(|entry| entry.outcome == outcome).count()
    }

    /// What became of the value in `slot`, if the plan changed it.
    pub fn outcome(&self, slot: Slot) -> Option<Outcome> {
        let entry = self.entries.iter().find(|entry| entry.change.slot == slot);
        entry.map(|entry| entry.outcome)
    }

    /// The new values that are not known to be stored: what should stay in the user's draft.
    pub fn remaining(&self) -> Settings {
        (self.entries.iter())
            .filter(|entry| entry.outcome != Outcome::Stored)
            .map(|entry| (entry.change.slot, entry.change.new))
            .collect()
    }
}
