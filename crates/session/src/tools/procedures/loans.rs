//! Settings that a procedure changes for a while. What they were is kept before the write, and
//! until they are seen to be back. Both ways lead through the review.

use mx110_catalog::Settings;
use mx110_master::{Master, Report};
use mx110_words::{Phrase, Say, Tone, say};

use super::{
    desk::{Desk, Procedures},
    work::Loan,
};
use crate::{place::Place, signals::*};

impl Procedures {
    /// Whether the module at `place` has settings to be put back.
    pub fn has_loan(&self, place: Place) -> bool {
        self.loan(place).is_some()
    }

    /// Starts the review that puts them back.
    pub fn return_loan(&'static self, place: Place) {
        self.run(async move |master| self.give_back(&master, place).await);
    }

    /// Reviews and writes `wanted` to the module at `place`, which has just been read.
    pub(super) async fn borrow(
        &self,
        master: &Master,
        place: Place,
        wanted: &Settings,
        origin: Phrase,
    ) -> Option<Report> {
        let (state, before) = (self.bus.get(place)?, self.loan(place));
        let (held, model) = (state.settings(), state.module.model);
        let changed = wanted.differing_from(&held);
        let now: Settings = (changed.iter())
            .filter_map(|(slot, _)| Some((slot, held.get(slot)?)))
            .collect();
        let original = before
            .as_ref()
            .map_or(now.clone(), |it| now.with(&it.original));
        let keep = |original: Option<Settings>| {
            self.change(|work| {
                work.loans
                    .retain(|it| (it.place, it.model) != (place, model));
                let original = original.filter(|it| !it.is_empty());
                work.loans.extend(original.map(|original| Loan {
                    place,
                    model,
                    original,
                }));
            });
        };
        keep(Some(original));
        let review = (self.writer).review_and_write(master, place, wanted, origin.into());
        let report = review.await;
        if report.is_none() {
            keep(before.map(|it| it.original));
        }
        report
    }

    pub(super) async fn give_back(&self, master: &Master, place: Place) -> Result<(), Phrase> {
        if let Some(Loan { original, .. }) = self.settle(master, place).await? {
            let brief = say!("loan-origin").into();
            let review = (self.writer).review_and_write(master, place, &original, brief);
            if review.await.is_some() {
                self.settle(master, place).await?;
            }
        }
        Ok(())
    }

    /// Reads the module, and ends its loan if all is as it was. Otherwise gives that.
    pub(super) async fn settle(
        &self,
        master: &Master,
        place: Place,
    ) -> Result<Option<Loan>, Phrase> {
        let state = self.bus.read(master, place).await.map_err(|it| it.say())?;
        let is_back = |loan: &Loan| {
            loan.original.differing_from(&state.settings()).is_empty()
                && state.edits.unsettled.is_empty()
        };
        if let Some(loan) = self.loan(place).filter(is_back) {
            self.change(|work| work.loans.retain(|it| *it != loan));
        }
        Ok(self.loan(place))
    }

    fn loan(&self, place: Place) -> Option<Loan> {
        let model = self.bus.model(place)?;
        let is_own = |it: &&Loan| (it.place, it.model) == (place, model);
        self.with(|work| work.loans.iter().find(is_own).cloned())
    }
}

/// Reminds a user who leaves a procedure of what is not yet back.
pub(super) fn remind_on_leaving(desk: Desk) {
    let was_guiding = StoredValue::new(false);
    on_change(
        move || desk.position().is_some(),
        move |is_guiding| {
            let has_left =
                std::mem::replace(&mut *was_guiding.write_value(), is_guiding) && !is_guiding;
            for loan in desk.work().loans.iter().filter(|_| has_left) {
                let text = say!("loan-left", address = desk.project.address(loan.place));
                desk.link.alerts.show(Tone::Warning, text);
            }
        },
    );
}
