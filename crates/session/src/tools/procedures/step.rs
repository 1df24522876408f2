//! A step of a procedure: what it says, what it asks for, and what its button does.

use futures::future::LocalBoxFuture;
use mx110_master::Master;
use mx110_words::{Phrase, Tone};

use super::{
    desk::Desk,
    full::{Look, Measure},
};

/// What a step's button sets going.
pub(super) type Task = LocalBoxFuture<'static, Result<(), Phrase>>;

/// Starts a [`Task`], given the index of its step.
pub(super) type Action = fn(Desk, Master, usize) -> Task;

/// What a step shows between its orders and its button.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Controls {
    /// The model to recover.
    Model,
    /// Where the old module's settings come from.
    Source,
    /// The protocol for early firmware.
    Protocol,
    /// The module whose relays are checked.
    RelayModule,
    /// The user's word that its loads are disconnected.
    Isolation,
    /// Each relay's switches and readings.
    Measurements,
    /// Those readings as a table.
    RelaySummary,
    /// The module and the analog output to check.
    LoopOutput,
    /// The user's word that it drives nothing that can do harm.
    LoopIsolation,
    /// Each level's button and the meter's reading.
    LoopLevels,
    /// Those readings as a table.
    LoopSummary,
    /// The input to verify.
    Input,
    /// Its reading at one of the five points.
    Point(usize),
    /// The table of those points.
    Points,
    /// The module, range and code of a calibration.
    Calibration,
    /// The signal that the calibration needs now: none at all, or the top of the range.
    Signal(bool),
    /// The module to write-protect.
    ProtectModule,
    /// The module to verify as a whole.
    FullModule,
    /// Numbers that the user measures for that.
    Measures(&'static [Measure]),
    /// The user's word on one of its checks.
    Look(Look),
    /// Every input's points in the range with this `In-t` code.
    Range(u16),
    /// The table of all its checks.
    FullSummary,
}

/// What a step says.
#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    /// Its name.
    pub title: Phrase,
    /// What to know before doing anything.
    pub warnings: Vec<Phrase>,
    /// What to do, in order.
    pub orders: Vec<Phrase>,
    /// What it asks for.
    pub controls: Option<Controls>,
    /// What has come of it.
    pub outcome: Option<(Tone, Vec<Phrase>)>,
    /// The text of its button, if that is offered.
    pub button: Option<Phrase>,
    /// Whether the next step may be begun.
    pub ready: bool,
}

/// One step of a procedure.
pub(super) struct Step {
    pub text: Text,
    pub action: Option<Action>,
}

impl Step {
    pub fn new(title: Phrase, orders: Vec<Phrase>) -> Self {
        let text = Text {
            title,
            warnings: Vec::new(),
            orders,
            controls: None,
            outcome: None,
            button: None,
            ready: true,
        };
        Self { text, action: None }
    }

    pub fn warn(mut self, warning: Option<Phrase>) -> Self {
        self.text.warnings.extend(warning);
        self
    }

    pub fn controls(mut self, controls: impl Into<Option<Controls>>) -> Self {
        self.text.controls = controls.into();
        self
    }

    pub fn action(mut self, button: Option<Phrase>, action: Action) -> Self {
        (self.text.button, self.action) = (button, Some(action));
        self
    }

    pub fn ready(mut self, ready: bool) -> Self {
        self.text.ready = ready;
        self
    }

    pub fn outcome(mut self, outcome: Option<(Tone, Vec<Phrase>)>) -> Self {
        self.text.outcome = outcome;
        self
    }

    /// Makes the step wait for the success that `result` tells of.
    pub fn until(self, result: Option<Phrase>) -> Self {
        let ready = result.is_some();
        self.ready(ready)
            .outcome(result.map(|result| (Tone::Good, vec![result])))
    }
}
