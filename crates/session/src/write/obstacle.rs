//! Why a write cannot be made, and whether the user's promise to change the gateway would allow it.

use mx110_master::{Barrier, MoveError, PlanError};
use mx110_words::{Phrase, Say, say};

pub(super) struct Obstacle {
    pub cause: Phrase,
    pub promisable: bool,
}

impl Obstacle {
    /// Adds any `doubt` about the gateway's line, which may be all that is in the way.
    pub fn with_doubt(mut self, doubt: Option<Phrase>) -> Self {
        if let Some(doubt) = doubt.filter(|_| self.promisable) {
            self.cause = say!("bridge-and-doubt", cause = self.cause, doubt = doubt);
        }
        self
    }
}

impl From<Phrase> for Obstacle {
    fn from(cause: Phrase) -> Self {
        let promisable = false;
        Self { cause, promisable }
    }
}

impl From<Barrier> for Obstacle {
    fn from(barrier: Barrier) -> Self {
        match barrier {
            // It is enough to say that address 1 is free, and the move can then be verified.
            Barrier::UnitOne => say!("bridge-unit-one-first", why = barrier.say()).into(),
            _ => Self {
                cause: say!("bridge-would-lose", why = barrier.say()),
                promisable: true,
            },
        }
    }
}

impl From<PlanError> for Obstacle {
    fn from(error: PlanError) -> Self {
        match error {
            PlanError::Gateway(barrier) => barrier.into(),
            _ => error.say().into(),
        }
    }
}

impl From<MoveError> for Obstacle {
    fn from(error: MoveError) -> Self {
        match error {
            MoveError::Gateway(_, barrier) => barrier.into(),
            _ => error.say().into(),
        }
    }
}
