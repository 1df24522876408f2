//! Carrying out a plan: check, write, read back, commit, and say truly what happened.

mod all_at_once;
mod delay;
mod network;
mod protocol;
mod report;

use std::ops::Range;

use mx110_catalog::{ParamId, Role, Settings, Slot, Value};

use crate::access::Access;
use crate::{Basis, Change, Confirmed, Error, Master, Module, Plan};
pub use report::{Entry, Outcome, Report, Whereabouts};

impl Master {
    /// Makes exactly the writes of `plan`, and stops at the first that fails. Nothing is written
    /// unless the module is still that model, with the settings that the plan was made from.
    pub async fn apply(&self, module: &Confirmed, plan: &Plan) -> Report {
        let _alone = self.exclusive().await;
        let entry = |change: &Change| Entry {
            change: *change,
            outcome: Outcome::NotAttempted,
        };
        let mut job = Job {
            plan,
            access: Access::new(self, module),
            report: Report {
                entries: plan.changes().iter().map(entry).collect(),
                error: None,
                whereabouts: Whereabouts::Unmoved,
                module: Module::clone(module),
                settings: plan.before().clone(),
                awaits_protocol: None,
                awaits_delay: false,
            },
        };
        if let Err(failure) = job.run(module).await {
            job.account_for(&failure);
            job.report.error = Some(job.unless_beyond(failure));
        }
        if module.basis == Basis::Chosen {
            self.presume(Some(job.end().address), module.model);
        }
        job.report
    }
}

struct Job<'a> {
    plan: &'a Plan,
    access: Access,
    report: Report,
}

impl Job<'_> {
    async fn run(&mut self, module: &Confirmed) -> Result<(), Error> {
        if self.plan.model() != module.model {
            return Err(Error::WrongModel {
                expected: self.plan.model(),
                found: Some(module.model),
            });
        }
        if self.plan.from() != module.network() {
            let [old, new] = [self.plan.from(), module.network()];
            let [old, new] = [old, new].map(|place| place.to_settings(self.access.model));
            return Err(Error::Changed(differences(&old, &new)));
        }
        let master = &self.access.device.master;
        if let Some(barrier) = self.plan.barrier(master.reach())
            && self.plan.gateway_change().is_none()
        {
            return Err(Error::Gateway(barrier));
        }
        if self.plan.is_empty() && !self.plan.commits() {
            return Ok(());
        }
        let line = module.network().line;
        self.access.device.master.ensure_alone(line).await?;
        // The search for neighbours is slow, so it comes before the checks that must be fresh.
        self.check_route().await?;
        self.check_protocol_is_free().await?;
        let old_pace = self.pace().await;
        self.access.device.master.reconfirm(module).await?;
        self.check_unchanged().await?;

        let mut done = 0;
        let groups = self.plan.changes().chunk_by(adjacent);
        for group in groups.filter(|group| group[0].slot.param != ParamId::Protocol) {
            self.write(done..done + group.len()).await?;
            done += group.len();
        }
        if self.access.model.commits_by_apply() {
            return self.commit_all(done, old_pace).await;
        }
        if self.plan.commits() {
            self.commit().await?;
        }
        self.switch().await?;
        self.enforce_delay(old_pace).await?;
        self.change_protocol(done).await
    }

    async fn check_unchanged(&mut self) -> Result<(), Error> {
        let slots = slots(self.plan.before());
        let now = self.access.read_all(&slots).await?;
        let changed = differences(self.plan.before(), &now);
        self.report.settings = now;
        match changed.is_empty() {
            true => Ok(()),
            false => Err(Error::Changed(changed)),
        }
    }

    /// Writes some adjacent entries and reads them back, since the order of the plan is safe
    /// only if each write has landed before the next.
    async fn write(&mut self, range: Range<usize>) -> Result<(), Error> {
        let changes = &self.plan.changes()[range.clone()];
        let slots: Vec<Slot> = changes.iter().map(|change| change.slot).collect();
        let values: Vec<Value> = changes.iter().map(|change| change.new).collect();
        if let (ParamId::ReplyDelay, Some(delay)) = (slots[0].param, values[0].int()) {
            let target = &mut self.report.module.target;
            target.reply_delay = target.reply_delay.max(delay);
            self.access.follow(&self.report.module);
        }

        let written = self.access.write(slots[0], &values).await;
        let held = match self.is_network(slots[0]) {
            true => self.read_following(changes[0]).await,
            false => self.access.read_all(&slots).await,
        };
        let mut failure = None;
        for Entry { change, outcome } in &mut self.report.entries[range] {
            let found = held.as_ref().ok().and_then(|held| held.get(change.slot));
            *outcome = match (found, &written) {
                (Some(found), _) if found == change.new && self.plan.commits() => {
                    Outcome::Uncommitted
                }
                (Some(found), _) if found == change.new => {
                    self.report.settings.set(change.slot, found);
                    Outcome::Stored
                }
                (Some(_), Err(Error::Refused(refusal))) => Outcome::Refused(*refusal),
                (Some(found), _) => Outcome::NotStored(found),
                (None, _) => Outcome::Unknown,
            };
            if found != Some(change.new) {
                let error = written.clone().and(held.clone()).err();
                failure = Some(error.unwrap_or(Error::NotStored));
            }
        }
        failure.map_or(Ok(()), Err)
    }

    /// Reads come from RAM, which a power cut resets. So the values are checked before the
    /// commit, lest half of them be stored, and after it, when they can only be stored ones.
    async fn commit(&mut self) -> Result<(), Error> {
        self.verify(Outcome::Uncommitted).await?;
        let mut committed = self.access.trigger(ParamId::Init).await;
        // The first commit after someone's changes have lapsed is refused for their sake.
        if matches!(committed, Err(Error::Refused(_))) {
            self.verify(Outcome::Uncommitted).await?;
            committed = self.access.trigger(ParamId::Init).await;
        }
        if !matches!(committed, Err(Error::Refused(_))) {
            self.report.mark_all(Outcome::Unknown);
        }
        committed?;
        self.verify(Outcome::Stored).await
    }

    /// Reads all that is wanted, and gives the entries that match the outcome `matching`.
    async fn verify(&mut self, matching: Outcome) -> Result<(), Error> {
        let held = self.access.read_all(&slots(self.plan.wanted())).await?;
        if matching == Outcome::Stored {
            self.report.settings.extend(held.iter());
        }
        self.report.mark_all(matching);
        self.judge(&held)
    }

    /// Marks each wanted value that the module turns out to hold differently.
    fn judge(&mut self, held: &Settings) -> Result<(), Error> {
        let (entries, lost) = (
            &mut self.report.entries,
            differences(held, self.plan.wanted()),
        );
        for change in &lost {
            let outcome = Outcome::NotStored(change.old);
            self.report.settings.set(change.slot, change.old);
            match entries.iter_mut().find(|e| e.change.slot == change.slot) {
                Some(entry) => entry.outcome = outcome,
                None => entries.push(Entry {
                    change: *change,
                    outcome,
                }),
            }
        }
        lost.is_empty().then_some(()).ok_or(Error::NotStored)
    }

    fn is_network(&self, slot: Slot) -> bool {
        let param = self.access.model.param(slot.param);
        param.is_some_and(|param| param.role == Role::Network)
    }
}

/// Whether one request can write both.
fn adjacent(a: &Change, b: &Change) -> bool {
    a.slot.param == b.slot.param && a.slot.channel + 1 == b.slot.channel
}

fn slots(settings: &Settings) -> Vec<Slot> {
    settings.iter().map(|(slot, _)| slot).collect()
}

/// The slots that both hold, with different values.
fn differences(old: &Settings, new: &Settings) -> Vec<Change> {
    let change = |(slot, old)| {
        let new = new.get(slot).filter(|new| *new != old)?;
        Some(Change { slot, old, new })
    };
    old.iter().filter_map(change).collect()
}
