//! What every procedure works with.

use mx110_catalog::ModelId;
use mx110_master::{Master, Statistics};
use mx110_words::{Phrase, Say, Tone, say};

use super::{
    record::{Procedure, Record},
    report::Taken,
    wiring::{Moved, Trial},
    work::Work,
};
use crate::{
    bench::Demo,
    bus::Bus,
    control::Outputs,
    link::Link,
    location::{Source, Tool},
    place::Place,
    polling::Polling,
    project::OpenProject,
    reader::Reader,
    signals::*,
    storage::Kept,
    write::{Snapshots, Writer},
};

/// The most results that are kept: enough for every input of a full bus.
const MOST: usize = 300;

pub(super) type Desk = &'static Procedures;

/// The work on what the page is connected to.
pub struct Procedures {
    pub(super) link: &'static Link,
    pub(super) bus: &'static Bus,
    pub(super) polling: &'static Polling,
    pub(super) reader: &'static Reader,
    pub(super) demo: &'static Demo,
    pub(super) outputs: &'static Outputs,
    pub(super) project: &'static OpenProject,
    pub(super) snapshots: &'static Snapshots,
    pub(super) writer: &'static Writer,
    pub(super) kept: &'static Kept<Work>,
    /// Whether the user has said that the loads are disconnected. That is asked on every visit.
    pub isolated: RwSignal<bool>,
    /// Whether a step's action is under way.
    pub acting: RwSignal<bool>,
    /// Why the last one failed.
    pub failure: RwSignal<Option<Phrase>>,
    /// The module that a check of outputs has taken control of.
    pub testing: RwSignal<Option<Place>>,
    /// The error counts that the report shows.
    pub statistics: RwSignal<Statistics>,
    /// What each module has given for the report.
    pub(super) taken: RwSignal<Vec<Taken>>,
    /// The modules on which the wiring check would see a movement now.
    pub watched: RwSignal<Vec<Place>>,
    /// What it saw last.
    pub moved: RwSignal<Option<Moved>>,
    /// The module whose outputs it has turned to.
    pub outputs_of: RwSignal<Option<Place>>,
    pub(super) tried: RwSignal<Option<Trial>>,
}

impl Procedures {
    /// A copy of the work.
    pub fn work(&self) -> Work {
        self.kept.value.get()
    }

    /// Looks at it.
    pub fn with<T>(&self, look: impl FnOnce(&Work) -> T) -> T {
        self.kept.value.with(look)
    }

    /// Changes it, and keeps it.
    pub fn change(&self, edit: impl FnOnce(&mut Work)) {
        if let Err(cause) = self.kept.update(edit) {
            self.link
                .alerts
                .show(Tone::Warning, say!("guide-not-kept", cause = cause.say()));
        }
    }

    /// The procedure on show, and the step that is asked for, from 0.
    pub fn position(&self) -> Option<(Procedure, usize)> {
        let rest = self.link.navigation.part_of(Tool::Procedures)?;
        let (word, step) = rest.split_once('/').unwrap_or((&rest, ""));
        let procedure = Procedure::ALL.into_iter().find(|one| one.word() == word)?;
        let step = step.parse::<usize>().unwrap_or(1).saturating_sub(1);
        self.is_offered(procedure).then_some((procedure, step))
    }

    /// Whether `procedure` can be done on this connection.
    pub fn is_offered(&self, procedure: Procedure) -> bool {
        procedure != Procedure::Calibrate || self.link.source() == Some(Source::Demo)
    }

    /// True while no task may be started.
    pub fn is_occupied(&self) -> bool {
        self.acting.get() || self.link.is_busy()
    }

    /// Runs one task at a time, and shows why it failed.
    pub(super) fn run(
        &'static self,
        task: impl AsyncFnOnce(Master) -> Result<(), Phrase> + 'static,
    ) {
        if self.link.master().is_some() && !self.acting.get() {
            self.acting.set(true);
            self.failure.set(None);
            self.link.spawn(async move |master| {
                self.failure.set(task(master).await.err());
                self.acting.set(false);
            });
        }
    }
}

impl Record {
    /// A procedure that has just succeeded.
    pub(super) fn new(desk: Desk, procedure: Procedure, model: ModelId, place: Place) -> Self {
        Self {
            procedure,
            time: desk.link.time.date(),
            model,
            place,
            part: None,
            passed: Some(true),
            rows: Vec::new(),
            remarks: Vec::new(),
        }
    }

    /// Puts it in the report, in place of an earlier result for the same thing.
    pub(super) fn keep(self, desk: Desk) {
        desk.change(|work| {
            work.records.retain(|other| !other.is(&self));
            work.records.push(self);
            work.records
                .drain(..work.records.len().saturating_sub(MOST));
        });
    }
}
