//! Looking at the factory place and at the entries' own, to see what is to be done next.

use mx110_catalog::Network;
use mx110_wire::Protocol;

use super::entry::{differences, fit, home};
use super::{Commission, Condition, Found, Mark, Offer, Prompt, Standing};
use crate::{Error, Identity, Master, Module, Readout, Report, Target};

impl Commission {
    /// Sees what is called for now. Call it again and again; it may be dropped at any point. It
    /// takes turns with polling, which holds off the other modules' alarms.
    pub async fn look(&mut self, master: &Master) -> Prompt {
        match self.try_look(&master.background()).await {
            Ok(prompt) => prompt,
            Err(Error::Collision) => {
                let covers = |at: &usize| self.covers_factory(*at) && self.standing(*at).is_done();
                Prompt::Crowded(self.all().find(covers))
            }
            Err(error) => Prompt::Trouble(error),
        }
    }

    /// Asks at the place of one entry that has not been checked, and says whether there was one.
    pub async fn survey(&mut self, master: &Master) -> Result<bool, Error> {
        let unchecked = |at: &usize| self.standing(*at) == Standing::Unchecked && !self.stays(*at);
        let Some(index) = self.all().find(unchecked) else {
            return Ok(false);
        };
        self.check(&master.background(), index).await?;
        Ok(true)
    }

    /// Asks again for the next entry whose module is away, or whose place is taken.
    pub async fn recheck(&mut self, master: &Master) -> Result<(), Error> {
        use Standing::{Away, Differs, Taken, Trouble};
        let unsettled = |at: &usize| {
            matches!(
                self.standing(*at),
                Away | Differs(_) | Taken(_) | Trouble(_)
            ) && !self.stays(*at)
        };
        let next = (self.all().filter(unsettled)).min_by_key(|at| *at < self.turn);
        self.turn = next.map_or(0, |index| index + 1);
        match next {
            Some(index) => self.check(&master.background(), index).await,
            None => Ok(()),
        }
    }

    /// Notes how the write of the entry at `index` has ended.
    pub fn end(&mut self, index: usize, report: &Report) {
        (self.chosen, self.protocol) = (None, None);
        match (report.is_in_force(), report.is_success()) {
            (true, _) => self.set_mark(index, Some(Mark::Done)),
            (_, true) => self.set_mark(index, Some(Mark::Written)),
            _ => {}
        }
    }

    /// Looks for the module of an entry that has just been written, and says whether anything
    /// still answers at the factory place that it has left. Then two modules were connected.
    pub async fn verify(&mut self, master: &Master, index: usize) -> Result<bool, Error> {
        if self.mark(index) != Some(Mark::Done) {
            return Ok(false);
        }
        let left_behind = !self.stays(index)
            && match master.sight_at(Target::FACTORY, false).await {
                Ok(found) => found.is_some(),
                Err(error) => error == Error::Collision && !self.covers_factory(index),
            };
        self.check(master, index).await.map(|()| left_behind)
    }

    async fn try_look(&mut self, master: &Master) -> Result<Prompt, Error> {
        for index in [Mark::Begun, Mark::Written]
            .map(|it| self.marked(it))
            .concat()
        {
            self.check(master, index).await?;
            // It has reached its place, but not its protocol.
            if let (Standing::Interrupted, Found::Differs(module, _)) =
                (self.standing(index), &self.entries[index].1)
                && let Some(offer) = self.propose(master, index, module, &mut None).await?
            {
                return Ok(Prompt::Offer(offer.into()));
            }
        }
        let open = |at: &usize| self.standing(*at).is_open();
        let (stayers, mut due): (Vec<_>, Vec<_>) =
            self.all().filter(open).partition(|at| self.stays(*at));
        due.sort_by_key(|at| self.standing(*at) != Standing::Interrupted);
        match due.first() {
            Some(&next) if self.standing(next) == Standing::Unchecked => {
                return self.check(master, next).await.map(|()| Prompt::Checking);
            }
            Some(_) => {}
            None => {
                for index in stayers {
                    self.check(master, index).await?;
                    due.extend(self.standing(index).is_open().then_some(index));
                }
            }
        }
        let written = self.marked(Mark::Written);
        let restart = written.first().map(|index| Prompt::Restart(*index));
        let Some(&next) = due.first() else {
            return Ok(restart.unwrap_or(Prompt::Finished));
        };
        let found = match master.sight_at(Target::FACTORY, false).await? {
            Some(Identity::Known(found)) => found,
            Some(Identity::Unknown(stranger)) => return Ok(Prompt::Stranger(stranger)),
            None => {
                (self.chosen, self.protocol) = (None, None);
                self.vacate();
                return Ok(restart.unwrap_or(Prompt::Waiting(next)));
            }
        };
        let mut read = None;
        for index in written {
            let offer = self.propose(master, index, &found, &mut read).await?;
            if offer
                .is_some_and(|it| it.readout.stored_elsewhere(&it.module) == Some(home(&it.entry)))
            {
                return Ok(Prompt::Restart(index));
            }
            // Another module has come, so that one has been switched off and taken away.
            self.set_mark(index, Some(Mark::Done));
        }
        self.consider(master, &found, due, &mut read).await
    }

    /// Chooses among the entries that are `due` for the module at the factory place.
    async fn consider(
        &mut self,
        master: &Master,
        found: &Module,
        due: Vec<usize>,
        read: &mut Option<Readout>,
    ) -> Result<Prompt, Error> {
        let (mut offers, mut resident, mut waiting) = (Vec::new(), None, None);
        for index in self.all() {
            let stays = self.stays(index) && self.mark(index) != Some(Mark::Skipped);
            if !(stays || due.contains(&index)) {
                continue;
            }
            let Some(offer) = self.propose(master, index, found, read).await? else {
                continue;
            };
            if due.contains(&index) {
                offers.push(offer);
                continue;
            }
            waiting = Some(index);
            if differences(&offer.entry, &offer.module, &offer.readout) == 0 {
                resident = Some((index, offer.condition));
            }
        }
        let mut choices: Vec<usize> = offers.iter().map(|it| it.index).collect();
        offers.sort_by_key(|it| {
            let claim = match it.condition {
                _ if self.chosen == Some(it.index) => 0,
                Condition::Interrupted => 1,
                Condition::Alike => 2,
                _ => 3,
            };
            let filed = self.entries[it.index].0.model;
            (claim, filed != found.model, !it.second_try)
        });
        for mut offer in offers {
            if self.standing(offer.index) == Standing::Unchecked {
                self.check(master, offer.index).await?;
            }
            if !self.standing(offer.index).is_open() {
                choices.retain(|it| *it != offer.index);
                continue;
            }
            match resident {
                _ if offer.condition == Condition::Interrupted => {}
                Some((index, Condition::Fresh)) if self.mark(index) == Some(Mark::Done) => {
                    offer.condition = Condition::Resident(index);
                }
                None | Some((_, Condition::Fresh)) => {}
                Some((index, _)) => return Ok(Prompt::TooEarly(index)),
            }
            return Ok(Prompt::Offer(Box::new(Offer { choices, ..offer })));
        }
        Ok(waiting.map_or(Prompt::Misfit(found.model), Prompt::TooEarly))
    }

    /// The offer of the entry at `index` to `found`, if it fits. `read` spares a second reading.
    async fn propose(
        &self,
        master: &Master,
        index: usize,
        found: &Module,
        read: &mut Option<Readout>,
    ) -> Result<Option<Offer>, Error> {
        let Some(module) = fit(found, &self.entries[index].0) else {
            return Ok(None);
        };
        let readout = match read.take().filter(|it| it.model == module.model) {
            Some(readout) => readout,
            None => master.read(&module).await?.unless_faulty()?,
        };
        *read = Some(readout.clone());
        Ok(Some(self.offer(index, found, module, readout)))
    }

    /// Asks at the entry's own place, and marks it as done if its module is there.
    async fn check(&mut self, master: &Master, index: usize) -> Result<(), Error> {
        let (entry, mark) = (&self.entries[index].0, self.mark(index));
        let mut found = master.find_entry(entry).await?;
        if self.stays(index) {
            // What answers there may be any new module, or hold the entry only in RAM, or have yet
            // to be given a protocol.
            let unsettled = |module: &Module| {
                mark == Some(Mark::Begun)
                    || module.selects_protocol
                        && module.speaks(Protocol::Owen)
                        && entry.settings.protocol().is_none()
            };
            let is_elsewhere = home(entry) != Network::FACTORY;
            found = match found {
                Found::Holds(module) if !unsettled(&module) => Found::Holds(module),
                Found::Mute => Found::Mute,
                Found::Trouble(_) if mark == Some(Mark::Done) || is_elsewhere => found,
                _ => Found::Nothing,
            };
        }
        if matches!(
            (&found, mark),
            (Found::Holds(_), _) | (Found::Mute, Some(_))
        ) {
            self.set_mark(index, Some(Mark::Done));
        }
        self.entries[index].1 = found;
        Ok(())
    }
}
