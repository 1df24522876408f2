//! Changing the address or line of one module or of a whole bus, in a way that can be finished
//! or undone after any interruption.

mod find;

use mx110_catalog::{Network, NetworkError, ParamId};
use mx110_wire::Protocol;
use serde::{Deserialize, Serialize};

use crate::plan::clash;
use crate::{
    Barrier, Confirmed, Error, GatewayChange, Master, Module, Plan, PlanError, Reach, Readout,
    Whereabouts,
};

/// One module's part in a [`Move`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Leg {
    /// The module, where it answered before the move.
    pub module: Confirmed,
    /// The place that its settings named before the move. Undoing leads here.
    pub old: Network,
    /// Where it is to go.
    pub new: Network,
    /// The protocol that it is to speak there instead of OWEN, if its `Prot` changes too.
    #[serde(default)]
    pub protocol: Option<Protocol>,
}

impl Leg {
    /// Takes `module`, which holds `current`, to `new`.
    pub fn new(module: &Confirmed, current: &Readout, new: Network) -> Self {
        Self {
            module: module.clone(),
            old: (current.stored_elsewhere(module)).unwrap_or(module.network()),
            new,
            protocol: None,
        }
    }

    fn end(&self, goal: Goal) -> Network {
        match goal {
            Goal::Finish => self.new,
            Goal::Undo => self.old,
        }
    }
}

/// The record of a move. Store it before the first write, and keep it until every module has
/// arrived: it is all that is needed to find them again.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Move {
    legs: Vec<Leg>,
    bystanders: Vec<Network>,
    #[serde(default, skip_serializing_if = "GatewayChange::is_none")]
    gateway: GatewayChange,
}

/// Why a move cannot be made. Each variant names the place where the module answers now.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum MoveError {
    /// The model cannot work at its new place.
    #[error("module {}: {}", .0.address, .1)]
    Network(Network, NetworkError),
    /// Another device is to be at the module's new place.
    #[error("module {}: its new address is taken", .0.address)]
    Taken(Network),
    /// Modules are to take each other's places. After an interruption, alike modules could not
    /// be told apart, so one must first go to a free address.
    #[error("module {}: to swap addresses, move one to a free address first", .0.address)]
    Swap(Network),
    /// The module would be lost until its gateway is changed, which the user has not promised.
    #[error("module {}: {}", .0.address, .1)]
    Gateway(Network, Barrier),
}

/// Which way to take a [`Move`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Goal {
    /// To the new places.
    Finish,
    /// Back to the old ones.
    Undo,
}

/// What came of one [`Leg`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Arrival {
    /// The module answers at its goal, and has that stored.
    Arrived(Module),
    /// It has its goal stored, and answers here until it is switched off and on.
    NeedsPowerCycle {
        /// The module, where it answers now.
        module: Module,
        /// Whether its factory jumper seems to be set, and must come off first.
        jumper: bool,
    },
    /// Its writes could not be planned. Most often its way is taken by a module that has yet
    /// to leave.
    Blocked(Module, PlanError),
    /// It was not found, or its writes failed.
    Failed(Error),
}

impl Move {
    /// Checks the legs, and orders them so that each place is left before it is taken.
    /// `bystanders` are the places of the other devices; those of moving modules are ignored.
    pub fn new(mut waiting: Vec<Leg>, bystanders: &[Network]) -> Result<Self, MoveError> {
        let start = |leg: &Leg| leg.module.network();
        let mut bystanders = bystanders.to_vec();
        bystanders.retain(|place| waiting.iter().all(|leg| start(leg) != *place));
        for (nth, leg) in waiting.iter().enumerate() {
            (leg.module.description().check_network(leg.new))
                .map_err(|error| MoveError::Network(start(leg), error))?;
            let ends = waiting[..nth].iter().map(|other| &other.new);
            if ends.chain(&bystanders).any(|place| clash(*place, leg.new)) {
                return Err(MoveError::Taken(start(leg)));
            }
        }
        let mut legs = Vec::new();
        while let Some(first) = waiting.first() {
            let free = |at: &usize| {
                let mut others = waiting.iter().enumerate().filter(|(nth, _)| nth != at);
                others.all(|(_, other)| !clash(start(other), waiting[*at].new))
            };
            let next = (0..waiting.len()).find(free);
            let next = next.ok_or(MoveError::Swap(start(first)))?;
            legs.push(waiting.remove(next));
        }
        Ok(Self {
            legs,
            bystanders,
            gateway: GatewayChange::None,
        })
    }

    /// The same move through a port with this `reach`. One that would cut a module off from its
    /// gateway is refused, unless the user has promised to `change` the gateway.
    pub fn through(mut self, reach: Reach, change: GatewayChange) -> Result<Self, MoveError> {
        for leg in &self.legs {
            let from = leg.module.network();
            match (reach.barrier_to(from, leg.new, leg.protocol), change) {
                (Some(barrier), GatewayChange::None) => {
                    return Err(MoveError::Gateway(from, barrier));
                }
                _ => self.gateway = change,
            }
        }
        Ok(self)
    }

    /// The record to store before applying `plan`, if that concerns the network settings or the
    /// protocol.
    pub fn of_plan(module: &Confirmed, plan: &Plan, bystanders: &[Network]) -> Option<Self> {
        let protocol = plan.new_protocol();
        let leg = Leg {
            module: module.clone(),
            old: plan.from().with(plan.before()).unwrap_or(plan.from()),
            new: plan.destination().or(protocol.map(|_| plan.from()))?,
            protocol,
        };
        let others = bystanders.iter().filter(|place| **place != plan.from());
        Some(Self {
            legs: vec![leg],
            bystanders: others.copied().collect(),
            gateway: plan.gateway_change(),
        })
    }

    /// The legs, in the order in which they are made.
    pub fn legs(&self) -> &[Leg] {
        &self.legs
    }
}

impl Master {
    /// Finds the modules of `record` wherever they are, and takes each to its `goal`. Returns
    /// one result for each leg, and gives each to `report` as it is known. After a failure or a
    /// power cycle, call it again: it is done when all have [arrived](Arrival::Arrived).
    pub async fn carry_out(
        &self,
        record: &Move,
        goal: Goal,
        mut report: impl FnMut(usize, &Arrival),
    ) -> Vec<Arrival> {
        let found = self.find_moving(record).await;
        // Where each module is or may be, and where a power cycle would put it.
        let mut places: Vec<Vec<Network>> = (record.legs.iter().zip(&found))
            .map(|(leg, found)| match found {
                Ok(module) => vec![module.network()],
                Err(_) => find::candidates(leg, &record.bystanders),
            })
            .collect();
        let mut arrivals = vec![Arrival::Failed(Error::NoReply); found.len()];
        let mut order: Vec<usize> = (0..found.len()).collect();
        if goal == Goal::Undo {
            order.reverse();
        }
        for at in order {
            let leg = &record.legs[at];
            let own = std::mem::take(&mut places[at]);
            let neighbours = [places.concat(), record.bystanders.clone()].concat();
            let end = leg.end(goal);
            let arrival = match &found[at] {
                Ok(module) => {
                    self.take(leg, module, goal, &neighbours, record.gateway)
                        .await
                }
                Err(error) => Err(error.clone()),
            };
            arrivals[at] = arrival.unwrap_or_else(Arrival::Failed);
            places[at] = match &arrivals[at] {
                Arrival::Arrived(_) => vec![end],
                Arrival::NeedsPowerCycle { module, .. } => vec![module.network(), end],
                Arrival::Blocked(..) => own,
                Arrival::Failed(_) => find::candidates(leg, &record.bystanders),
            };
            report(at, &arrivals[at]);
        }
        arrivals
    }

    /// `Prot` is written last and restarts the module, so it is never written here to finish a
    /// move, only to undo one.
    async fn take(
        &self,
        leg: &Leg,
        module: &Module,
        goal: Goal,
        neighbours: &[Network],
        change: GatewayChange,
    ) -> Result<Arrival, Error> {
        let prot = ParamId::Protocol.into();
        if leg.protocol.is_some_and(|it| module.speaks(it)) {
            return Ok(match goal {
                Goal::Finish => Arrival::Arrived(module.clone()),
                Goal::Undo => Arrival::Blocked(module.clone(), PlanError::NeedsOwen(prot)),
            });
        }
        let mut slots = find::network_slots(module);
        slots.extend(module.selects_protocol.then_some(prot));
        let current = self.read_slots(module, &slots).await?;
        let mut wanted = leg.end(goal).to_settings(module.description());
        if leg.protocol.is_some() && goal == Goal::Undo {
            wanted.set(prot, Protocol::Owen.into());
        }
        let plan = match Plan::through(
            module,
            &current,
            &wanted,
            neighbours,
            (self.reach(), change),
        ) {
            Ok(plan) => plan,
            Err(error) => return Ok(Arrival::Blocked(module.clone(), error)),
        };
        let report = self.apply(&module.confirm_as(module.model)?, &plan).await;
        let module = report.module;
        match (report.error, report.whereabouts) {
            (Some(error), _) => Err(error),
            (_, Whereabouts::NeedsPowerCycle { jumper, .. }) => {
                Ok(Arrival::NeedsPowerCycle { module, jumper })
            }
            _ if leg.protocol.is_some() && report.settings.protocol() == leg.protocol => {
                let jumper = module.network() == Network::FACTORY;
                Ok(Arrival::NeedsPowerCycle { module, jumper })
            }
            _ => Ok(Arrival::Arrived(module)),
        }
    }
}
