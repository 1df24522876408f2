//! The part of an apply that follows a module to its new address and line.
//!
//! A module may switch with each write, on `Aply`, or at its next power-up, and no manual says
//! which for most. So after each step it is looked for both where it was and where it may be.

use mx110_catalog::{Network, NetworkSwitch, ParamId, Settings, Slot};
use mx110_wire::Protocol;

use super::{Entry, Job, Outcome, Whereabouts};
use crate::access::Access;
use crate::identify::Effort;
use crate::master::ATTEMPTS;
use crate::plan::clash;
use crate::{Change, Error, Target};

impl Job<'_> {
    /// Asks at each place on the way whether a device is there already.
    pub(super) async fn check_route(&mut self) -> Result<(), Error> {
        let Some(to) = self.plan.destination() else {
            return Ok(());
        };
        let (from, mut stored) = (self.plan.from(), self.plan.before().clone());
        let mut places = Vec::new();
        for change in self.plan.changes() {
            if self.is_network(change.slot) {
                stored.set(change.slot, change.new);
                places.extend(from.with(&stored));
            }
        }
        places.push(to);
        places.dedup_by_key(|place| (place.address, place.width, place.line.baud));
        // The adapter must be able to follow before the module is sent anywhere.
        let master = &self.access.device.master;
        for line in places.iter().chain([&to]).map(|place| place.line) {
            master.listen_until(line, master.now()).await?;
        }
        for place in places {
            if !(clash(place, from) && place.width == from.width) && self.is_taken(place).await? {
                return Err(Error::Taken(place));
            }
        }
        Ok(())
    }

    async fn is_taken(&self, place: Network) -> Result<bool, Error> {
        let master = &self.access.device.master;
        let looked = master.looking_at(place.address);
        let contact = master.contact(Target::at(place), Effort::Doubtful).await;
        looked(contact.as_ref().err());
        let device = match contact {
            Ok((device, _)) => device,
            Err(Error::NoReply | Error::Covered(_)) => return Ok(false),
            Err(Error::Collision) => return Ok(true),
            Err(error) => return Err(error),
        };
        if place.address != self.plan.from().address {
            return Ok(true);
        }
        // It may be the module itself: a gateway ignores the line, and Modbus the width.
        let ours: Settings = (self.plan.before().iter())
            .filter(|(slot, _)| self.is_network(*slot))
            .collect();
        let mut access = Access::to(device, self.access.model);
        let theirs = access.read(&super::slots(&ours), 1).await.unless_faulty()?;
        Ok(theirs.settings.is_empty() || !theirs.settings.differing_from(&ours).is_empty())
    }

    /// Reads back a network setting, from wherever writing it has left the module.
    pub(super) async fn read_following(&mut self, change: Change) -> Result<Settings, Error> {
        let here = self.report.module.network();
        let mut stored = self.report.settings.clone();
        stored.set(change.slot, change.new);
        let there = here.with(&stored).filter(|_| {
            // Only a model whose manual is silent can have switched already.
            self.access.model.network_switch == NetworkSwitch::Unknown
        });
        let places: Vec<Network> = [here].into_iter().chain(there).collect();
        self.locate(&places, change.slot).await
    }

    /// Makes the stored network settings live, if anything short of a power cycle does.
    pub(super) async fn switch(&mut self) -> Result<(), Error> {
        let Some(to) = self.plan.destination() else {
            return Ok(());
        };
        let model = self.access.model;
        let slot = (self.plan.wanted().iter())
            .map(|(slot, _)| slot)
            .find(|slot| self.is_network(*slot))
            .unwrap_or(ParamId::Address.into());
        for _ in 0..ATTEMPTS {
            let here = self.report.module.network();
            if here == to {
                return Ok(());
            }
            let applied = self.trigger_once(ParamId::Apply).await;
            let held = self.locate(&[to, here], slot).await?;
            if held.get(slot) != self.report.settings.get(slot) {
                return Err(Error::Taken(self.report.module.network()));
            }
            if !applied.is_err_and(|error| error.is_line_fault()) {
                break;
            }
        }
        let here = self.report.module.network();
        if here != to {
            let set_aside = here.with(self.plan.before()) != Some(here);
            let certain = model.network_switch == NetworkSwitch::OnApply;
            self.report.whereabouts = Whereabouts::NeedsPowerCycle {
                then: to,
                jumper: here == Network::FACTORY
                    && !model.jumpers.factory_erases
                    && (set_aside || certain),
            };
        }
        Ok(())
    }

    /// `Aply` and `INIT` may go unanswered, so only looking shows what they did.
    pub(super) async fn trigger_once(&mut self, command: ParamId) -> Result<(), Error> {
        self.access.device.attempts = 1;
        let result = self.access.trigger(command).await;
        self.access.device.attempts = ATTEMPTS;
        result
    }

    /// After a failure, says where the network settings that did or may have landed will put
    /// the module at its next power-up, which may have come already.
    pub(super) fn account_for(&mut self, failure: &Error) {
        let here = self.report.module.network();
        let (mut stored, mut then) = (self.plan.before().clone(), Vec::new());
        for Entry { change, outcome } in &self.report.entries {
            if self.is_network(change.slot) && matches!(outcome, Outcome::Stored | Outcome::Unknown)
            {
                // A write in doubt leaves two possibilities, unless one commit settles them all.
                if *outcome == Outcome::Stored || self.plan.commits() {
                    then.clear();
                }
                stored.set(change.slot, change.new);
                then.extend(here.with(&stored).filter(|place| *place != here));
            }
        }
        let whereabouts = &mut self.report.whereabouts;
        match (then.last(), &mut *whereabouts) {
            (None, _) => {}
            (_, Whereabouts::Lost(places)) => {
                then.retain(|place| !places.contains(place));
                places.extend(then);
            }
            (Some(&then), _) if failure.is_rebuff() || *failure == Error::NotStored => {
                let jumper = false;
                *whereabouts = Whereabouts::NeedsPowerCycle { then, jumper };
            }
            _ => *whereabouts = Whereabouts::Lost([vec![here], then].concat()),
        }
    }

    /// Silence is what a module that has left its gateway's reach should give. It proves nothing.
    pub(super) fn unless_beyond(&mut self, failure: Error) -> Error {
        let reach = self.access.device.master.reach();
        let Whereabouts::Lost(places) = &self.report.whereabouts else {
            return failure;
        };
        let mut beyond = places.clone();
        beyond.retain(|place| reach.barrier(*place, self.report.awaits_protocol).is_some());
        if failure != Error::NoReply || beyond.is_empty() {
            return failure;
        }
        self.report.whereabouts = Whereabouts::Beyond(beyond);
        Error::Unverified
    }

    /// Reads `slot` at the first of `places` where the module answers, and stays with it there.
    pub(super) async fn locate(
        &mut self,
        places: &[Network],
        slot: Slot,
    ) -> Result<Settings, Error> {
        // Only OWEN shows which address width is live.
        let by_owen = places.iter().any(|place| place.width != places[0].width);
        let mut failure = Error::NoReply;
        for &place in places.iter().cycle().take(2 * places.len()) {
            let module = self.report.module.moved_to(place);
            let mut access = self.access.clone();
            access.follow(&module);
            if by_owen {
                access.device.target.protocol = Some(Protocol::Owen);
            }
            let looked = self.access.device.master.looking_at(place.address);
            let held = access.read_all(&[slot]).await;
            looked(held.as_ref().err());
            match held {
                Ok(held) => {
                    self.access.follow(&module);
                    self.report.module = module;
                    if place != self.plan.from() {
                        self.report.whereabouts = Whereabouts::Moved(place);
                    }
                    return Ok(held);
                }
                Err(Error::Gateway(_)) => {}
                Err(error) => failure = error,
            }
            if failure.is_fatal() {
                break;
            }
        }
        self.report.whereabouts = Whereabouts::Lost(places.to_vec());
        Err(failure)
    }
}
