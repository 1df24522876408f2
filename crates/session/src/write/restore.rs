//! Giving modules the settings of a file or a snapshot, each through the review.

use mx110_catalog::{ModelId, Section, Settings, Slot};
use mx110_master::{
    Identity, Master, Plan, Report, Target,
    advice::convert,
    project::{Module, Project},
};
use mx110_words::{
    Arg, Phrase, Say, Tone,
    advice::{grouped, slot_names},
    gateway, say,
};
use serde::{Deserialize, Serialize};

use super::{
    snapshots::Snapshot,
    writer::{Brief, Writer},
};
use crate::{bus::ModuleState, place::Place};

/// Whether `slot` decides where or when a module answers.
pub fn is_network(slot: Slot) -> bool {
    slot.param.section() == Some(Section::Network)
}

/// A file's module as some model can hold it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fitted {
    /// That model.
    pub model: ModelId,
    /// The values that may be written.
    pub settings: Settings,
    /// What the user should know first.
    pub notes: Vec<Phrase>,
}

impl Fitted {
    /// `module` for `model`; `None` unless it [fits](crate::project::fits).
    pub fn new(module: &Module, model: ModelId) -> Option<Self> {
        if module.model == model {
            let (settings, notes) = (module.wanted(), Vec::new());
            return Some(Self {
                model,
                settings,
                notes,
            });
        }
        let mut conversion = convert(module, model)?;
        let (from, to) = (module.model.say(), model.say());
        let mut notes = vec![say!("project-converted", from = from, to = to)];
        let lost = listed(module.model, &conversion.dropped);
        notes.extend(lost.map(|lost| say!("project-dropped", settings = lost)));
        (conversion.advice).retain(|advice| advice.concern.is_warning());
        notes.extend(grouped(&conversion.advice));
        let settings = conversion.module.settings;
        Some(Self {
            model,
            settings,
            notes,
        })
    }

    /// The same with only the slots that `keep` allows.
    #[must_use]
    pub fn only(mut self, keep: impl Fn(Slot) -> bool) -> Self {
        self.settings = (self.settings.iter().filter(|(slot, _)| keep(*slot))).collect();
        self
    }

    /// The same with only its network settings, or only the others.
    #[must_use]
    pub fn part(self, network: bool) -> Self {
        self.only(|slot| is_network(slot) == network)
    }

    /// Equal values are not enough: a two-stage model answers from RAM, and a module may answer
    /// elsewhere than its settings say.
    fn is_held_by(&self, state: &ModuleState) -> bool {
        let plan = |readout| Plan::new(&state.module, readout, &self.settings, &[]).ok();
        let plan = state.readout.as_ref().and_then(plan);
        plan.is_some_and(|plan| plan.is_empty() && !plan.commits())
    }
}

/// The names of the slots in `settings`, if there are any.
fn listed(model: ModelId, settings: &Settings) -> Option<Arg> {
    let slots: Vec<Slot> = settings.iter().map(|(slot, _)| slot).collect();
    let mut names = slot_names(model.model(), &slots).into_iter().map(Arg::from);
    let first = names.next()?;
    Some(names.fold(first, |all, next| {
        say!("project-and", first = all, next = next).into()
    }))
}

/// What came of restoring one module.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Restored {
    /// It had these settings already.
    Same,
    /// A write was made, with this result.
    Written(Box<Report>),
    /// It could not be offered, for this reason.
    Skipped(Phrase),
    /// The user did not let it be written, undid it, or stopped at an earlier module.
    Declined,
}

impl Restored {
    /// Whether the module is known to hold the settings.
    pub fn is_success(&self) -> bool {
        match self {
            Self::Written(report) => report.is_success(),
            other => *other == Self::Same,
        }
    }

    /// How it is to be shown.
    pub fn tone(&self) -> Tone {
        match self {
            _ if self.is_success() => Tone::Good,
            Self::Declined => Tone::Info,
            _ => Tone::Error,
        }
    }
}

impl Say for Restored {
    fn say(&self) -> Phrase {
        match self {
            Self::Same => say!("report-nothing"),
            Self::Written(report) => report.say(),
            Self::Skipped(cause) => cause.clone(),
            Self::Declined => say!("project-declined"),
        }
    }
}

impl Writer {
    /// Reviews and writes `fitted` to the listed module at `place`, without any values that cannot be
    /// read there, or written through its gateway.
    pub(crate) async fn restore(
        &self,
        master: &Master,
        place: Place,
        mut fitted: Fitted,
        mut brief: Brief,
    ) -> Restored {
        let known = self.bus.get(place).filter(|state| state.readout.is_some());
        let state = match known.filter(|state| !fitted.is_held_by(state)) {
            Some(state) => state,
            None => match self.bus.read(master, place).await {
                Ok(state) if fitted.is_held_by(&state) => return Restored::Same,
                Ok(state) => state,
                Err(error) => return Restored::Skipped(error.say()),
            },
        };
        let lacks = (state.readout.as_ref())
            .map(|readout| (master.reach()).lacks(&state.module, readout, &fitted.settings))
            .unwrap_or_default();
        if let Some(cause) = gateway::lacking(state.model(), &lacks) {
            let left_out = fitted.clone().only(|slot| lacks.contains(&slot)).settings;
            fitted = fitted.only(|slot| !lacks.contains(&slot));
            if fitted.is_held_by(&state) || brief.strict {
                return Restored::Skipped(cause);
            }
            let names = listed(fitted.model, &left_out);
            (fitted.notes).extend(names.map(|names| say!("bridge-left-out", settings = names)));
        }
        let held = state.settings();
        let unread = |(slot, _): &(Slot, _)| held.get(*slot).is_none() && !is_network(*slot);
        let unread: Settings = fitted.settings.iter().filter(unread).collect();
        let names = listed(fitted.model, &unread);
        (fitted.notes).extend(names.map(|names| say!("project-unread", settings = names)));
        let wanted = fitted.settings.differing_from(&unread);
        brief.notes.extend(fitted.notes);
        let report = self.review_and_write(master, place, &wanted, brief);
        report.await.map_or(Restored::Declined, |report| {
            Restored::Written(Box::new(report))
        })
    }

    /// Reviews and writes each module of `project` in turn, to the module at its place; network
    /// settings only with `network`. One that is absent is passed over, and cancelling a review
    /// leaves the rest unwritten. There is one result for each module.
    pub(crate) async fn restore_all(
        &self,
        master: &Master,
        project: &Project,
        origin: Phrase,
        network: bool,
    ) -> Vec<Restored> {
        let mut results = Vec::new();
        for module in &project.modules {
            if results.last() == Some(&Restored::Declined) {
                results.push(Restored::Declined);
                continue;
            }
            results.push(match self.locate(master, module).await {
                Ok((place, fitted)) => {
                    let fitted = fitted.only(|slot| network || !is_network(slot));
                    self.restore(master, place, fitted, origin.clone().into())
                        .await
                }
                Err(cause) => Restored::Skipped(cause),
            });
        }
        results
    }

    async fn locate(&self, master: &Master, module: &Module) -> Result<(Place, Fitted), Phrase> {
        let listed = self
            .project
            .place_of(module)
            .and_then(|place| self.bus.get(place));
        let found = match (listed, module.network()) {
            (Some(state), _) => state.module,
            (None, None) => return Err(say!("project-choose-module")),
            (None, Some(network)) => match self.bus.identify(master, Target::at(network)).await {
                Ok(Identity::Known(found)) => found,
                Ok(other) => {
                    let found = say!("project-other-model", found = other.say());
                    return Err(match gateway::nameless(master.reach()) {
                        Some(why) => say!("bridge-name-first", found = found, why = why),
                        None => found,
                    });
                }
                Err(error) => return Err(error.say()),
            },
        };
        let fitted = Fitted::new(module, found.model)
            .ok_or_else(|| say!("project-other-model", found = found.model.say()))?;
        Ok((found.network().into(), fitted))
    }

    /// Reviews the old values of one write, or with `whole` all but the network settings as well.
    pub fn go_back(&'static self, place: Place, snapshot: &Snapshot, whole: bool) {
        let fitted = (self.bus.get(place))
            .and_then(|state| Fitted::new(&snapshot.module, state.module.model));
        let Some(fitted) = fitted else { return };
        let undoing = snapshot.undoing();
        let fitted = fitted.only(|slot: Slot| match whole {
            true => !is_network(slot),
            false => undoing.get(slot).is_some(),
        });
        let origin = say!(
            "history-origin",
            time = self.link.time.stamp(snapshot.taken)
        );
        self.link.spawn(async move |master| {
            let result = self.restore(&master, place, fitted, origin.into()).await;
            if matches!(result, Restored::Same | Restored::Skipped(_)) {
                self.link.alerts.show(result.tone(), result);
            }
        });
    }
}
