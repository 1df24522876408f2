//! The one way in which settings reach a module: read, show old against new, ask, write, read back.

use futures::channel::oneshot;
use mx110_catalog::{ParamId, Settings, Slot};
use mx110_master::{Confirmed, GatewayChange, Master, Module, Outcome, Plan, Report, Whereabouts};
use mx110_wire::Protocol;
use mx110_words::{Phrase, Say, gateway, say};

use super::{
    moves::Moves,
    neighbours::move_of,
    obstacle::Obstacle,
    review::{Review, Stage, cautions},
    snapshots::Snapshots,
};
use crate::{
    bus::Bus, link::Link, place::Place, project::OpenProject, signals::*, traffic::TrafficLog,
};

/// What the caller of a review has to add to its rows.
#[derive(Clone, Default)]
pub(crate) struct Brief {
    /// Where the values come from, unless from the draft.
    pub origin: Option<Phrase>,
    /// Warnings.
    pub notes: Vec<Phrase>,
    /// Whether to refuse what a gateway would leave out or keep from being verified, as a caller
    /// must that counts the module as done.
    pub strict: bool,
}

impl From<Phrase> for Brief {
    fn from(origin: Phrase) -> Self {
        Self {
            origin: Some(origin),
            ..Self::default()
        }
    }
}

/// The review, and the write that it leads to.
pub struct Writer {
    pub(super) link: &'static Link,
    pub(super) bus: &'static Bus,
    pub(super) project: &'static OpenProject,
    traffic: &'static TrafficLog,
    snapshots: &'static Snapshots,
    moves: &'static Moves,
    /// The write that is being reviewed or made.
    pub review: RwSignal<Option<Review>>,
    /// Takes the user's answer to the dialog as it stands.
    answer: StoredValue<Option<oneshot::Sender<bool>>>,
}

impl Writer {
    pub(crate) fn new(
        moves: &'static Moves,
        project: &'static OpenProject,
        traffic: &'static TrafficLog,
    ) -> &'static Self {
        let Moves {
            link,
            bus,
            snapshots,
            ..
        } = *moves;
        let review: RwSignal<Option<Review>> = link.signal("review");
        link.give_way_to(move || review.read().is_some());
        let answer = StoredValue::default();
        lasting(Self {
            link,
            bus,
            project,
            traffic,
            snapshots,
            moves,
            review,
            answer,
        })
    }

    /// Starts the review of the draft of the module at `place`.
    pub fn review_draft(&'static self, place: Place) {
        if let Some(state) = self.bus.get(place) {
            self.link.spawn(async move |master| {
                self.review_and_write(&master, place, &state.changes(), Brief::default())
                    .await;
            });
        }
    }

    /// Shows the user what giving the module at `place` the `wanted` values would change, and
    /// writes exactly that if they agree. It returns once they have closed the dialog: with the
    /// report, or `None` if nothing was tried or they have undone it.
    pub(crate) async fn review_and_write(
        &self,
        master: &Master,
        place: Place,
        wanted: &Settings,
        brief: Brief,
    ) -> Option<Report> {
        self.review.read().is_none().then_some(())?;
        let strict = brief.strict;
        let mut written = self.converse(master, place, wanted, brief).await;
        if let Some((report, undoing)) = &written {
            let cut_off = undoing.protocol().is_some() && !can_change_protocol(&report.module);
            let lost = matches!(
                report.whereabouts,
                Whereabouts::Lost(_) | Whereabouts::Beyond(_)
            );
            let undoable = !(undoing.is_empty() || cut_off || lost);
            if self.conclude(report, undoable).await {
                let place = report.module.network().into();
                let brief = Brief {
                    strict,
                    ..say!("history-undoing").into()
                };
                if let Some((undone, _)) = self.converse(master, place, undoing, brief).await {
                    self.conclude(&undone, false).await;
                    written = (!undone.is_success()).then(|| (undone, Settings::default()));
                }
            }
        }
        self.review.set(None);
        written.map(|(report, _)| report)
    }

    /// Answers the review: `true` for **Write**, for Undo after it, and for a promise to change the
    /// gateway before it; `false` to cancel or close it.
    pub fn answer(&self, write: bool) {
        if let Some(answer) = self.answer.write_value().take() {
            answer.send(write).ok();
        }
    }

    /// Leads up to one write and makes it. Gives its report, and the values that would undo it.
    async fn converse(
        &self,
        master: &Master,
        place: Place,
        wanted: &Settings,
        brief: Brief,
    ) -> Option<(Report, Settings)> {
        self.review.set(Some(Review {
            module: self.bus.get(place)?.module,
            origin: brief.origin,
            changes: Vec::new(),
            notes: brief.notes,
            snapshot: None,
            unkept: None,
            undoable: false,
            promisable: false,
            stage: Stage::Reading,
        }));
        let mut change = GatewayChange::None;
        let (module, plan) = loop {
            let mut cancelled = self.show(Stage::Reading);
            let prepared = self.prepare(master, place, wanted, change).await;
            cancelled.try_recv().ok()?.is_none().then_some(())?;
            match prepared {
                Ok(prepared) => break prepared,
                Err(obstacle) if obstacle.promisable && !brief.strict => {
                    self.ask_for_promise(obstacle.cause).await?;
                    change = GatewayChange::Promised;
                }
                Err(obstacle) => return self.refuse(obstacle.cause).await,
            }
        };
        let mut snapshot = self.snapshots.take(place, plan.wanted())?;
        let mut unkept = self.link.storage.try_room(&vec![snapshot.clone()]).err();
        let job = loop {
            self.amend(|review| {
                (review.snapshot, review.unkept) = (Some(snapshot.clone()), unkept)
            });
            let answer = self.show(Stage::Asking(plan.clone())).await;
            answer.ok().filter(|write| *write)?;
            let Some(job) = self.link.begin(say!("job-writing")) else {
                return self.refuse(say!("review-busy")).await;
            };
            match self.snapshots.keep(&snapshot) {
                // The room has gone since the trial, and the user has not been told.
                Err(cause) if unkept.is_none() => unkept = Some(cause),
                _ => break job,
            }
        };
        drop(self.show(Stage::Writing(plan.clone())));
        self.mark_unsettled(place, &plan);
        if let Some(warning) = self.moves.before_write(&module, &plan) {
            self.amend(|review| review.origin = Some(warning));
        }
        let _quiet = self.moves.polling.spare(vec![place]);
        let report = master.apply(&module, &plan).await;
        self.take_report(place, &plan, &report);
        self.snapshots.settle(&mut snapshot, &report);
        self.moves.after_write(&report);
        drop(job);
        Some((report, snapshot.undoing()))
    }

    /// Shows `report` until the user closes it, and says whether they asked to undo it.
    async fn conclude(&self, report: &Report, undoable: bool) -> bool {
        self.amend(|review| review.undoable = undoable);
        let answer = self.show(Stage::Done(report.clone())).await;
        undoable && answer == Ok(true)
    }

    fn amend(&self, change: impl FnOnce(&mut Review)) {
        self.review.write().as_mut().map(change);
    }

    async fn prepare(
        &self,
        master: &Master,
        place: Place,
        wanted: &Settings,
        change: GatewayChange,
    ) -> Result<(Confirmed, Plan), Obstacle> {
        let state = self
            .bus
            .read(master, place)
            .await
            .map_err(|error| error.say())?;
        let (Some(module), Some(readout)) = (state.module.confirmed(), &state.readout) else {
            return Err(say!("review-unconfirmed").into());
        };
        // Now rather than on writing, while polling still holds off the module's alarm.
        let alone = master.ensure_alone(place.line).await;
        alone.map_err(|error| error.say())?;
        // A commit stores all that is in RAM, so what the user has since given up is put back.
        let wanted = state.edits.unsettled.with(wanted);
        let (neighbours, reach) = (&self.moves.neighbours, master.reach());
        let plan = neighbours.plan(master, &state.module, readout, &wanted, change);
        let plan = plan.await.map_err(|obstacle| {
            obstacle.with_doubt(gateway::stored_line(reach, &state.module, readout))
        })?;
        let (changes, switches) = (
            Review::changes_of(&plan, &state.edits.unsettled),
            self.bus.switches(place),
        );
        let mut more = neighbours.cautions(&move_of(&plan));
        more.extend(gateway::caution(reach, &plan));
        self.amend(|review| {
            let notes = [std::mem::take(&mut review.notes), more].concat();
            (review.notes, review.changes) = (cautions(&plan, &switches, &changes, notes), changes);
        });
        Ok((module, plan))
    }

    /// Refuses for `cause`, unless the user says that they will change the gateway.
    async fn ask_for_promise(&self, cause: Phrase) -> Option<()> {
        self.amend(|review| review.promisable = true);
        let answer = self.show(Stage::Blocked(cause)).await;
        self.amend(|review| review.promisable = false);
        (answer == Ok(true)).then_some(())
    }

    async fn refuse(&self, cause: Phrase) -> Option<(Report, Settings)> {
        self.show(Stage::Blocked(cause)).await.ok();
        None
    }

    fn show(&self, stage: Stage) -> oneshot::Receiver<bool> {
        let (answer, answered) = oneshot::channel();
        self.answer.set_value(Some(answer));
        if let Some(review) = self.review.write().as_mut() {
            review.stage = stage;
        }
        answered
    }

    /// Notes the stored values before a two-stage write, in case the tab closes before its commit.
    fn mark_unsettled(&self, place: Place, plan: &Plan) {
        if plan.commits() {
            self.bus.edit(place, |edits, stored| {
                let slots = plan.changes().iter().map(|change| change.slot);
                edits
                    .unsettled
                    .extend(slots.filter_map(|slot| Some((slot, stored.get(slot)?))));
            });
        }
    }

    /// Brings the module's place, settings and draft up to date. What did not land stays in the draft.
    fn take_report(&self, old: Place, plan: &Plan, report: &Report) {
        let Some(mut state) = self.bus.get(old) else {
            return;
        };
        self.bus
            .carry_edits(&state.module, &report.module, &state.edits);
        state.module = report.module.clone();
        (state.readout.iter_mut())
            .for_each(|readout| readout.settings.extend(report.settings.iter()));
        let (new, model) = (state.place(), state.model());
        self.traffic.learn(&state.module);
        if new == old {
            self.bus.update(old, |listed| *listed = state);
        } else {
            self.bus.remove(old);
            self.bus.insert(state);
            self.bus.follow(old, new);
        }
        self.bus.edit(new, |edits, _| {
            for (slot, _) in plan.wanted().iter() {
                if report.is_success() || report.outcome(slot) == Some(Outcome::Stored) {
                    edits.unsettled.remove(slot);
                }
            }
        });
        self.bus
            .edit(new, |edits, stored| edits.draft.tidy(model, stored));
        let asked = |(slot, _): &(Slot, _)| plan.wanted().get(*slot).is_some();
        let held = report.settings.iter().filter(asked).collect();
        self.project.note_write(new, &held);
        if plan.new_protocol().is_some() {
            self.bus.read_again(new);
        }
    }
}

/// Where only OWEN reaches `Prot`, a module that has left it needs its jumper first.
fn can_change_protocol(module: &Module) -> bool {
    let param = module.description().param(ParamId::Protocol);
    let mapped = param.is_some_and(|param| param.register.is_some() && !param.assumed.register);
    let in_modbus = module.speaks(Protocol::Rtu) || module.speaks(Protocol::Ascii);
    module.speaks(Protocol::Owen) || mapped && in_modbus
}
