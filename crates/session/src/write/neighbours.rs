//! What a new address means for the other listed devices, in either kind of review.

use mx110_catalog::{Network, Settings};
use mx110_master::{
    Aftermath, Error, GatewayChange, Leg, Master, Module, Plan, PlanError, Readout, Seat,
};
use mx110_words::{Phrase, Say, gateway, report, say};

use super::obstacle::Obstacle;
use crate::{bus::Bus, control::Outputs, signals::*};

/// Pairs of an old place and a new one.
type Moves = Vec<(Network, Network)>;

pub(super) fn move_of(plan: &Plan) -> Moves {
    Vec::from_iter(plan.destination().map(|to| (plan.from(), to)))
}

pub(super) fn moves_of(legs: &[Leg]) -> Moves {
    (legs.iter().map(|leg| (leg.module.network(), leg.new))).collect()
}

pub(super) struct Neighbours {
    pub bus: &'static Bus,
    pub outputs: &'static Outputs,
}

impl Neighbours {
    pub(super) fn after(&self, moves: &Moves) -> Aftermath {
        let mut after = Aftermath::of(&self.bus.seats(), moves);
        // A place where replies once collided holds no listed device, and the master asks there anyway.
        let is_listed = |seat: &Seat| {
            let strangers = self.bus.strangers.read();
            seat.model.is_some() || strangers.iter().any(|it| it.target.network == seat.network)
        };
        after.displaced.retain(is_listed);
        after
    }

    /// Where the listed devices answer, but for the one at `own` and those that are `gone`.
    pub(super) fn but_for(&self, own: Network, gone: &[Seat]) -> Vec<Network> {
        let mut places = self.bus.neighbours(own.into());
        places.retain(|place| gone.iter().all(|seat| seat.network != *place));
        places
    }

    /// Whether polling finds the module at `place` silent. One whose outputs are still to be put back
    /// keeps its place, or they would be written to its successor.
    pub(super) fn may_be_displaced(&self, place: Network) -> bool {
        self.bus.live(place.into()).failure == Some(Error::NoReply)
            && !self.outputs.is_held(place.into())
    }

    /// Plans a write from the settings form. A listed device at the new place is asked, and is no
    /// obstacle if it is silent.
    pub(super) async fn plan(
        &self,
        master: &Master,
        module: &Module,
        current: &Readout,
        wanted: &Settings,
        change: GatewayChange,
    ) -> Result<Plan, Obstacle> {
        let (from, mut gone) = (module.network(), Vec::new());
        let reach = master.reach();
        let lacks = reach.lacks(module, current, wanted);
        if let Some(cause) = gateway::lacking(module.description(), &lacks) {
            return Err(cause.into());
        }
        let plan = |gone: &[Seat]| {
            let others = self.but_for(from, gone);
            Plan::through(module, current, wanted, &others, (reach, change))
        };
        if let (Err(PlanError::Taken(_)), Some(to)) =
            (plan(&[]), from.with(&current.settings.with(wanted)))
        {
            for seat in self.after(&vec![(from, to)]).displaced {
                if master.is_silent_at(seat.network).await {
                    if self.outputs.is_held(seat.network.into()) {
                        return Err(
                            say!("move-still-controlled", place = seat.network.say()).into()
                        );
                    }
                    gone.push(seat);
                }
            }
        }
        Ok(plan(&gone)?)
    }

    /// What the user should know of the neighbours before agreeing to `moves`. Those have passed their
    /// checks, so whatever they displace is silent.
    pub(super) fn cautions(&self, moves: &Moves) -> Vec<Phrase> {
        let after = self.after(moves);
        let displaced = after.displaced.iter().map(|seat| {
            let model = (seat.model).map_or(say!("move-a-device"), |model| model.say());
            say!("move-displaces", model = model, place = seat.network.say())
        });
        let conflicts = (after.conflicts.iter()).map(|&it| report::conflict(&after.seats, it));
        displaced.chain(conflicts).collect()
    }

    /// Where the devices that stay answer, or will after their next power cycle. A silent one whose
    /// place is to be taken does not stay.
    pub(super) fn bystanders(&self, legs: &[Leg]) -> Vec<Network> {
        let mut gone = self.after(&moves_of(legs)).displaced;
        gone.retain(|seat| self.may_be_displaced(seat.network));
        let stays = |place: &Network| {
            legs.iter().all(|leg| leg.module.network() != *place)
                && gone.iter().all(|seat| seat.network != *place)
        };
        let mut places: Vec<Network> = self.bus.seats().iter().map(|seat| seat.network).collect();
        places.retain(stays);
        for state in self.bus.modules.read().iter() {
            if let (true, Some(readout)) = (stays(&state.module.network()), &state.readout) {
                places.extend(readout.stored_elsewhere(&state.module));
            }
        }
        places
    }
}
