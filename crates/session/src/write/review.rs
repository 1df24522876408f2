//! A write on its way from the user's review to the module.

use mx110_catalog::{Network, Settings};
use mx110_master::{
    Change, Error, GatewayChange, Module, Outcome, Plan, Report, Whereabouts, advice::advise,
};
use mx110_words::{Phrase, Say, Tone, advice::grouped, catalog as words, firmware, say};
use serde::{Deserialize, Serialize};

use super::snapshots::Snapshot;
use crate::storage::StorageError;

/// How far a write has come.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Stage {
    /// The module is being read, so that the old values shown are true.
    Reading,
    /// It cannot be made, for this reason.
    Blocked(Phrase),
    /// It waits for the user's word.
    Asking(Plan),
    /// The user has said yes.
    Writing(Plan),
    /// It is over.
    Done(Report),
}

/// One write to one module.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Review {
    /// The module.
    pub module: Module,
    /// Where the new values come from, if not from the user's draft.
    pub origin: Option<Phrase>,
    /// Old against new.
    pub changes: Vec<Change>,
    /// What to know about these values before agreeing, such as what a conversion lost.
    pub notes: Vec<Phrase>,
    /// The module before the write.
    pub snapshot: Option<Snapshot>,
    /// Why the browser cannot keep that snapshot.
    pub unkept: Option<StorageError>,
    /// Whether the finished write can be taken back.
    pub undoable: bool,
    /// Whether what blocks it is only that the gateway would have to be changed.
    #[serde(default)]
    pub promisable: bool,
    /// How far it has come.
    pub stage: Stage,
}

impl Review {
    /// The rows for `plan`, in the order of the form. Values that the module has in RAM only,
    /// in place of `unsettled`, need no write but do change with the commit, so they are listed too.
    pub(super) fn changes_of(plan: &Plan, unsettled: &Settings) -> Vec<Change> {
        let committed = unsettled.iter().filter_map(|(slot, old)| {
            let new = plan.wanted().get(slot).filter(|new| *new != old)?;
            let written = plan.changes().iter().any(|change| change.slot == slot);
            (!written).then_some(Change { slot, old, new })
        });
        let mut changes: Vec<Change> = committed.chain(plan.changes().iter().copied()).collect();
        let params = plan.model().model().params;
        changes.sort_by_key(|change| {
            (
                params
                    .iter()
                    .position(|param| param.id == change.slot.param),
                change.slot,
            )
        });
        changes
    }

    /// What `report` comes to, and then any news of where the module is.
    pub fn verdict(&self, report: &Report) -> [(Tone, Vec<Phrase>); 2] {
        let (count, from_draft) = (self.changes.len(), self.origin.is_none());
        let result = match &report.error {
            None if count == 0 && report.module.selects_protocol => {
                (Tone::Good, vec![report.say()])
            }
            None => (Tone::Good, vec![say!("review-verified", count = count)]),
            Some(error @ Error::Unverified) => (Tone::Warning, vec![error.say()]),
            Some(_) if report.count(Outcome::Unknown) > 0 => {
                let kept = from_draft.then(|| say!("review-draft-kept"));
                (
                    Tone::Error,
                    [report.say()].into_iter().chain(kept).collect(),
                )
            }
            Some(error) => {
                let stored = report.count(Outcome::Stored);
                let count = count.max(report.entries.len());
                let landed = match from_draft {
                    true => say!("review-landed", stored = stored, count = count),
                    false => say!("project-landed", stored = stored, count = count),
                };
                let cause = words::write_failure(report.module.description(), error);
                (Tone::Error, vec![cause, landed])
            }
        };
        let settled = matches!(
            report.whereabouts,
            Whereabouts::Unmoved | Whereabouts::Moved(_)
        ) && report.awaits_protocol.is_none()
            && !report.awaits_delay;
        let place = (report.whereabouts != Whereabouts::Unmoved).then(|| report.whereabouts.say());
        let news: Vec<Phrase> = place
            .into_iter()
            .chain(firmware::aftermath(report))
            .collect();
        let tone = if settled { Tone::Info } else { Tone::Warning };
        [result, (tone, news)]
    }
}

/// What the write brings about that the rows do not show: a move, and warnings that it gives rise to.
pub(super) fn cautions(
    plan: &Plan,
    switches: &Settings,
    changes: &[Change],
    mut texts: Vec<Phrase>,
) -> Vec<Phrase> {
    let model = plan.model().model();
    let held = plan.before().with(switches);
    let before = advise(model, &held);
    let mut advice = advise(model, &held.with(plan.wanted()));
    advice.retain(|advice| advice.concern.is_warning() && !before.contains(advice));
    for text in grouped(&advice) {
        if !texts.contains(&text) {
            texts.push(text);
        }
    }
    let moves = |to: Network| {
        say!(
            "review-moves",
            address = to.address,
            line = to.line.to_string()
        )
    };
    let is_followed = plan.gateway_change() == GatewayChange::None;
    texts.extend(plan.destination().filter(|_| is_followed).map(moves));
    texts.extend(firmware::switch_warnings(plan));
    texts.extend((changes.is_empty() && plan.commits()).then(|| say!("review-commit-only")));
    texts
}
