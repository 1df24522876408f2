//! The DIP switches of a module that is being replaced.

use mx110_catalog::ParamId;
use mx110_master::{
    Master, Module,
    advice::{DIP3, DIP4},
    project,
};
use mx110_words::{Phrase, say};

use super::{desk::Procedures, report::with_dips, work::Replacement};
use crate::{place::Place, project::fits};

/// The bits of `CodP` that the switches set, and not the jumper or a test.
const SWITCHES: u16 = 0b11 | DIP3 | DIP4;

impl Procedures {
    /// The latest positions on record for `old`, and when they were so. A module that answers at
    /// its place may be the new one already, so a snapshot comes before that.
    pub(super) fn old_dips(&self, old: &project::Module) -> Option<(u16, Phrase)> {
        let place = Place::from(old.network()?);
        let live = self.bus.live(place);
        let polled = live.values.and_then(|values| values.switches);
        let polled = polled.map(|word| (word, say!("dips-last-read")));
        let snapshots = self.snapshots.all().into_iter();
        let kept = snapshots
            .filter(|it| it.place == place && fits(it.module.model, old.model))
            .find_map(|it| {
                let time = self.link.time.stamp(it.taken);
                Some((it.switches?, say!("dips-of-snapshot", time = time)))
            });
        let (word, when) = match live.failure {
            Some(_) => polled.or(kept),
            None => kept.or(polled),
        }?;
        Some((word & SWITCHES, when))
    }
}

impl Replacement {
    /// What to do about the switches, if the model has any.
    pub(super) fn dip_order(&self) -> Option<Phrase> {
        let model = self.source.as_ref()?.0.model.model();
        match &self.dips {
            Some((word, when)) => with_dips(say!("dips-noted", when = when.clone()), model, *word),
            None => (model.jumpers.dips > 0).then(|| say!("replace-dips")),
        }
    }
}

/// Whether `new` shows other positions than `old`.
pub(super) async fn differ(master: &Master, new: &Module, old: Option<u16>) -> bool {
    let Some(old) = old else { return false };
    let read = master.read_slots(new, &[ParamId::Switches.into()]).await;
    let word = read.ok().and_then(|it| it.settings.int(ParamId::Switches));
    word.is_some_and(|word| word & SWITCHES != old)
}
