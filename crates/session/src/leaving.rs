//! The question before anything that stops polling or ends control: it names the alarms that will
//! trip, and offers to put outputs back.

use mx110_words::{Phrase, say};
use serde::{Deserialize, Serialize};

use crate::{
    control::{Held, Outputs},
    link::Link,
    place::Place,
    polling::Polling,
    signals::*,
};

/// The longest that a check of the line keeps polling waiting, in seconds.
const CHECK_TIME: u16 = 10;

/// A step that stops polling, ends control, or both.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Step {
    /// Give up control of one module.
    Release(Place),
    /// Pause polling.
    Pause,
    /// Only listen.
    Listen,
    /// Check the line. Polling waits meanwhile.
    Check,
    /// Check a module. Polling slows down meanwhile.
    Examine,
    /// End the connection.
    Switch,
}

/// The question, and how far its answer has been carried out.
pub struct Leaving {
    link: &'static Link,
    polling: &'static Polling,
    outputs: &'static Outputs,
    /// The step that waits for the user's word.
    pub asking: RwSignal<Option<Step>>,
    /// Whether outputs are being put back.
    pub working: RwSignal<bool>,
    /// Why they were not.
    pub failure: RwSignal<Option<Phrase>>,
    then: StoredValue<Option<Box<dyn FnOnce()>>, LocalStorage>,
}

impl Leaving {
    pub(crate) fn new(
        link: &'static Link,
        polling: &'static Polling,
        outputs: &'static Outputs,
    ) -> &'static Self {
        lasting(Self {
            link,
            polling,
            outputs,
            asking: link.signal("leaving"),
            working: link.signal("leaving.working"),
            failure: link.signal("leaving.failure"),
            then: StoredValue::default(),
        })
    }

    /// Gives up control of the module at `place`.
    pub fn release(&'static self, place: Place) {
        self.ask_before(Step::Release(place), || ());
    }

    /// Pauses polling.
    pub fn pause(&'static self) {
        self.ask_before(Step::Pause, || self.polling.paused.set(true));
    }

    /// Whether closing the tab now would cut a job short or leave outputs under control.
    pub fn is_risky(&self) -> bool {
        self.link.is_busy() || !self.outputs.held.read().is_empty()
    }

    /// Takes the step that was asked about. If outputs cannot be put back, the question stays.
    pub fn go_on(&'static self, put_back: bool) {
        if let Some(step) = self.asking.get() {
            self.take(step, put_back);
        }
    }

    /// Drops the question, unless it is being acted on.
    pub fn cancel(&self) {
        if !self.working.get() {
            self.asking.set(None);
        }
    }

    /// Ends control as `step` requires and calls `then`, after asking if that would trip an alarm
    /// or leave outputs changed.
    pub(crate) fn ask_before(&'static self, step: Step, then: impl FnOnce() + 'static) {
        self.then.set_value(Some(Box::new(then)));
        self.failure.set(None);
        match self.must_ask(step) {
            true => self.asking.set(Some(step)),
            false => self.take(step, false),
        }
    }

    pub(crate) fn must_ask(&self, step: Step) -> bool {
        !self.tripped_by(step).is_empty() || !self.changed_in(step).is_empty()
    }

    /// The modules whose alarm `step` would trip, each with its time-out in seconds.
    pub fn tripped_by(&self, step: Step) -> Vec<(Place, u16)> {
        let mut guarded = self.polling.guarded();
        guarded.retain(|(_, seconds)| match step {
            Step::Release(_) => false,
            Step::Check | Step::Examine => *seconds <= CHECK_TIME,
            _ => true,
        });
        guarded
    }

    fn released_by(&self, step: Step) -> Vec<Held> {
        let mut held = self.outputs.held.get();
        held.retain(|held| match step {
            Step::Release(place) => held.place == place,
            Step::Check | Step::Examine => false,
            _ => true,
        });
        held
    }

    /// The modules whose outputs `step` would leave changed.
    pub fn changed_in(&self, step: Step) -> Vec<Held> {
        let mut held = self.released_by(step);
        held.retain(|held| held.changed || held.pending > 0);
        held
    }

    fn take(&'static self, step: Step, put_back: bool) {
        self.link.spawn(async move |_| {
            self.working.set(true);
            self.failure.set(None);
            for Held { place, .. } in self.released_by(step) {
                if let Err(cause) = self.outputs.release(place, put_back).await {
                    let failure = say!(
                        "drive-not-put-back",
                        address = self.outputs.address(place),
                        cause = cause
                    );
                    self.failure.set(Some(failure));
                }
            }
            self.working.set(false);
            if self.failure.read().is_none() {
                self.asking.set(None);
                let then = self.then.write_value().take();
                then.into_iter().for_each(|then| then());
            }
        });
    }
}
