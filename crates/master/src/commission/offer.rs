//! A module, the entry that it would become, and whether it is new.

use mx110_catalog::{ParamId, Settings};
use mx110_wire::Protocol;
use serde::{Deserialize, Serialize};

use super::entry::{converted, has_map, held, home, protocols_at};
use super::{Commission, Mark};
use crate::{Confirmed, Module, Readout, project};

/// Whether a module is new.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Condition {
    /// It has factory settings.
    Fresh,
    /// It has them, but so has the module of this entry, which is done and stays at the factory place.
    Resident(usize),
    /// This run began to write the entry, and each of its values is the factory's or the entry's.
    Interrupted,
    /// Each is one of those, but no such write is on record: it may be a working module.
    Alike,
    /// This many of its values are not the factory's.
    Used(usize),
}

impl Condition {
    /// Whether writing may overwrite a working module, so that a plain yes is not enough.
    pub fn is_doubtful(self) -> bool {
        !matches!(self, Self::Fresh | Self::Interrupted)
    }
}

/// A write to propose to the user.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Offer {
    /// The entry's index.
    pub index: usize,
    /// The entry as this module can hold it, with a protocol if it speaks only one.
    pub entry: project::Module,
    /// What the entry loses because this module is a relative of its model.
    pub dropped: Settings,
    /// The module as it has answered.
    pub found: Module,
    /// The same as the entry's model. Where that is only inferred, the user must vouch for it.
    pub module: Confirmed,
    /// Its settings. Write only if it still has these, or it may have been swapped for another.
    pub readout: Readout,
    /// Whether it is new.
    pub condition: Condition,
    /// Every entry that it could become, this one included.
    pub choices: Vec<usize>,
    /// Whether an earlier write of the entry was cut short, though this module shows none of it.
    pub second_try: bool,
    /// Whether its OWEN addresses will cover the factory place, while other entries are due.
    pub in_the_way: bool,
}

impl Offer {
    /// The protocols to choose from, if the module speaks only one.
    pub fn protocols(&self) -> Vec<Protocol> {
        let param = self.module.description().param(ParamId::Protocol);
        let param = param.filter(|_| self.module.selects_protocol);
        let offered = |it: &Protocol| param.is_some_and(|param| param.check((*it).into()).is_ok());
        protocols_at(home(&self.entry)).filter(offered).collect()
    }
}

impl Commission {
    /// Proposes that `module`, which has answered as `found`, become the entry at `index`.
    pub(super) fn offer(
        &self,
        index: usize,
        found: &Module,
        module: Confirmed,
        readout: Readout,
    ) -> Offer {
        let (entry, dropped) = converted(&self.entries[index].0, module.model);
        let others_due = (self.all()).any(|at| at != index && self.standing(at).is_open());
        let mut offer = Offer {
            index,
            entry,
            dropped,
            found: found.clone(),
            module,
            readout,
            condition: Condition::Fresh,
            choices: vec![index],
            second_try: false,
            in_the_way: others_due && self.covers_factory(index),
        };
        if let Some(protocol) = self.protocol_for(&offer) {
            (offer.entry.settings).set(ParamId::Protocol, protocol.into());
            offer.in_the_way &= protocol == Protocol::Owen;
        }
        let (own, begun) = (offer.own_values(), self.mark(index) == Some(Mark::Begun));
        offer.condition = match own.differing_from(&offer.entry.wanted()).len() {
            _ if own.is_empty() => Condition::Fresh,
            0 if begun => Condition::Interrupted,
            0 => Condition::Alike,
            _ => Condition::Used(own.len()),
        };
        offer.second_try = begun && own.is_empty() && !self.stays(index);
        offer
    }

    /// The user's choice, or the entry's, or that of the other entries. Failing those Modbus RTU,
    /// unless nothing could be read in that.
    fn protocol_for(&self, offer: &Offer) -> Option<Protocol> {
        let possible = offer.protocols();
        let filed = offer.entry.settings.protocol();
        let others = self
            .entries
            .iter()
            .filter_map(|it| it.0.settings.protocol());
        let usual = (others.chain(possible.first().copied()))
            .filter(|_| has_map(offer.module.model))
            .chain([Protocol::Owen])
            .find(|it| possible.contains(it));
        let [chosen, asked] =
            [self.protocol, self.usual_protocol].map(|it| it.filter(|it| possible.contains(it)));
        chosen
            .or(filed)
            .or(asked)
            .or(usual)
            .filter(|_| !possible.is_empty())
    }
}

impl Offer {
    /// The module's values that a new one would not have.
    pub(super) fn own_values(&self) -> Settings {
        let (model, mut held) = (self.module.description(), held(&self.module, &self.readout));
        // Where `Prot` cannot be read, the answer itself shows it.
        if let (true, None, [spoken]) = (
            self.module.selects_protocol,
            held.protocol(),
            &self.module.protocols[..],
        ) {
            held.set(ParamId::Protocol, (*spoken).into());
        }
        let values = held.iter();
        (values.filter(|it| !model.is_factory_set(&[*it].into_iter().collect()))).collect()
    }
}
