//! Taking an offer through the review.

use mx110_catalog::Network;
use mx110_master::{
    Master,
    commission::{Commission, Offer, Prompt, home},
};
use mx110_words::{Say, Tone, commission as words, firmware, say};

use super::Commissioning;
use crate::{
    place::Place,
    signals::*,
    write::{Brief, Fitted, Restored, Stage},
};

impl Commissioning {
    /// Opens the review of the offer on show. For a module that is not new, or whose model is in
    /// doubt, this is the user's word that it is the right one.
    pub fn review(&'static self) {
        let Prompt::Offer(offer) = self.prompt.get() else {
            return;
        };
        if self.taken.read().is_some() || self.stale.get() || self.link.is_engaged() {
            return;
        }
        self.task.stop();
        self.outcome.set(None);
        self.begun.set_value(false);
        self.taken.set(Some((*offer).clone()));
        self.link.spawn(async move |master| {
            self.give(&master, &offer).await;
            self.taken.set(None);
            self.go_on(|_| ());
        });
    }

    /// Follows the review of the offer that is taken. One that ends well closes by itself, since
    /// the screen says so too, and a third click is saved.
    pub(super) fn attend_reviews(&'static self) {
        let stage = || {
            self.taken.read().as_ref()?;
            self.link.shelf()?;
            Some(self.writer.review.read().as_ref()?.stage.clone())
        };
        on_change(stage, |stage| match (stage, self.taken.get()) {
            (Some(Stage::Asking(plan)), Some(offer))
                if *plan.before() != offer.readout.settings && !self.begun.get_value() =>
            {
                let swapped = vec![say!("commission-swapped")];
                self.outcome.set(Some((Tone::Warning, swapped)));
                self.writer.answer(false);
            }
            (Some(Stage::Writing(_)), Some(offer)) if !self.begun.get_value() => self.begin(&offer),
            (Some(Stage::Done(report)), _) if report.is_success() => self.writer.answer(false),
            _ => {}
        });
    }

    /// Notes the write before anything is sent, in the run and in the project.
    fn begin(&'static self, offer: &Offer) {
        self.begun.set_value(true);
        self.prompt.set(Prompt::Checking);
        let mut run = self.run.get_value();
        let filed = run.entry(offer.index).cloned();
        run.begin(offer);
        self.keep(&run);
        let now = self.project.entry(offer.index, |entry| entry.edited());
        if now == filed && now.as_ref() != Some(&offer.entry) {
            let given = offer.entry.clone().into();
            (self.project).change_entry(offer.index, |entry| *entry = given);
        }
    }

    async fn give(&'static self, master: &Master, offer: &Offer) {
        let mut run = self.run.get_value();
        let filed = run.entry(offer.index);
        let Some(mut fitted) = filed.and_then(|it| Fitted::new(it, offer.module.model)) else {
            return;
        };
        fitted.settings = offer.entry.wanted();
        let doubt = words::condition(offer, &run.project().modules);
        let doubt = offer.condition.is_doubtful().then_some(doubt);
        (fitted.notes).splice(..0, doubt.into_iter().chain(words::cautions(offer)));

        let place = Place::from(offer.module.network());
        self.list(&offer.module, offer);
        self.project.becoming.set(Some((place, offer.index)));
        let origin = say!("commission-becomes", entry = words::entry(&offer.entry));
        let brief = Brief {
            strict: true,
            ..origin.into()
        };
        let restored = self.writer.restore(master, place, fitted, brief).await;
        self.project.becoming.set(None);

        run = self.run.get_value();
        let outcome = match restored {
            Restored::Written(report) if report.is_success() && self.begun.get_value() => {
                run.end(offer.index, &report);
                self.keep(&run);
                let verified = run.verify(master, offer.index).await;
                let standing = &run.standings()[offer.index];
                let (tone, mut texts) = words::outcome(&offer.entry, standing, &verified);
                texts.extend(firmware::aftermath(&report));
                Some((tone, texts))
            }
            Restored::Same => {
                run.reopen(offer.index);
                None
            }
            Restored::Declined => None,
            failed => Some((Tone::Error, vec![failed.say()])),
        };
        self.keep(&run);
        if outcome.is_some() {
            self.outcome.set(outcome);
        }
    }

    /// Drops the record of each move from the factory place to an entry that is done. It would take
    /// the next new module for its own.
    pub(super) fn end_journeys(&self, run: &Commission) {
        let (entries, standings) = (run.project().modules, run.standings());
        let is_done = |place: Network| {
            let mut all = entries.iter().zip(&standings);
            all.any(|(entry, standing)| standing.is_done() && home(entry) == place)
        };
        for journey in self.moves.journeys.get() {
            if matches!(journey.record.legs(), [leg]
                if leg.module.network() == Network::FACTORY && is_done(leg.new))
            {
                self.moves.forget(&journey.record);
                if journey.steps[0].at == Network::FACTORY
                    && journey.record.legs()[0].new != Network::FACTORY
                {
                    self.bus.remove(Network::FACTORY.into());
                }
            }
        }
    }
}
