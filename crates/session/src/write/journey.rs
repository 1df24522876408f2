//! A move from its first write until its last module has arrived.

use mx110_catalog::Network;
use mx110_master::{Arrival, Error, Goal, Leg, Move};
use mx110_words::{Phrase, Say, say};
use serde::{Deserialize, Serialize};

use crate::storage::StorageError;

/// What is known of one module of a move.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Standing {
    /// It is being looked for.
    Sought,
    /// It answers, and nothing has been written since it was found.
    Seen,
    /// It is being moved, or waits its turn.
    Moving,
    /// This came of the last attempt.
    Ended(Arrival),
}

/// One module of a move.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    /// Where it last answered.
    pub at: Network,
    /// What is known of it.
    pub standing: Standing,
}

/// A move that has begun.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Journey {
    /// Its modules, with their old and new places.
    pub record: Move,
    /// The way that it was last taken.
    pub goal: Goal,
    /// One for each of the record's legs.
    pub steps: Vec<Step>,
    /// Why the record is not in the browser's storage.
    pub unkept: Option<StorageError>,
}

impl Journey {
    pub(super) fn new(record: Move, standing: Standing) -> Self {
        let step = |leg: &Leg| Step {
            at: leg.module.network(),
            standing: standing.clone(),
        };
        Self {
            steps: record.legs().iter().map(step).collect(),
            record,
            goal: Goal::Finish,
            unkept: None,
        }
    }

    /// Whether every module has arrived.
    pub fn is_over(&self) -> bool {
        (self.steps.iter())
            .all(|step| matches!(step.standing, Standing::Ended(Arrival::Arrived(_))))
    }

    /// Whether it is being written.
    pub fn is_running(&self) -> bool {
        (self.steps.iter()).any(|step| step.standing == Standing::Moving)
    }

    /// Whether a module has gone where the gateway does not yet reach.
    pub fn awaits_gateway(&self) -> bool {
        self.steps.iter().any(|step| {
            matches!(
                step.standing,
                Standing::Ended(Arrival::Failed(Error::Unverified | Error::Gateway(_)))
            )
        })
    }

    /// Where the module of `leg` is heading.
    pub(super) fn end(&self, leg: &Leg) -> Network {
        match self.goal {
            Goal::Finish => leg.new,
            Goal::Undo => leg.old,
        }
    }

    /// Whether `record` takes over all of its modules from where they are now.
    pub(super) fn gives_way_to(&self, record: &Move) -> bool {
        let taken = |step: &Step| (record.legs().iter()).any(|leg| leg.module.network() == step.at);
        self.record != *record && (self.is_over() || self.steps.iter().all(taken))
    }
}

/// One module's old and new settings in words.
pub fn describe(leg: &Leg) -> Phrase {
    let phrase = match leg.protocol {
        Some(protocol) => say!("firmware-move-leg", protocol = protocol.say()),
        None => say!("move-leg"),
    };
    (phrase.with("model", leg.module.model.say()))
        .with("old", leg.old.say())
        .with("new", leg.new.say())
}
