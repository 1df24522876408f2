//! Finding the modules of a move from its record alone.

use mx110_catalog::{Evidence, Network, Settings, Slot};
use mx110_wire::Protocol;

use super::{Leg, Move};
use crate::access::Access;
use crate::identify::answers_in;
use crate::plan::clash;
use crate::{Error, Master, Module};

/// A module of the leg's model that answers at one of the leg's places.
#[derive(Clone)]
struct Sighting {
    module: Module,
    /// The place that its settings name.
    stored: Option<Network>,
}

pub(super) fn network_slots(module: &Module) -> Vec<Slot> {
    let settings = module.network().to_settings(module.description());
    settings.iter().map(|(slot, _)| slot).collect()
}

/// Every place where the module can be: any mixture of its old settings and its new.
pub(super) fn candidates(leg: &Leg, bystanders: &[Network]) -> Vec<Network> {
    let model = leg.module.description();
    let changed = (leg.new.to_settings(model)).differing_from(&leg.old.to_settings(model));
    let mixture = |choice: u32| {
        let chosen = (changed.iter().enumerate()).filter(|(nth, _)| choice >> nth & 1 == 1);
        (leg.old).with(&chosen.map(|(_, value)| value).collect::<Settings>())
    };
    let mut places = vec![leg.module.network()];
    for place in (0..1 << changed.len()).rev().filter_map(mixture) {
        let free = !bystanders.iter().any(|other| clash(*other, place));
        if free && model.supports(place.line) && !places.contains(&place) {
            places.push(place);
        }
    }
    places
}

impl Master {
    /// Looks for each module of `record`, by reading only. Returns one result for each leg.
    /// A module that could be either of two is not guessed at, but left with
    /// [`Error::Taken`] and the place in doubt.
    pub async fn find_moving(&self, record: &Move) -> Vec<Result<Module, Error>> {
        let (mut sightings, mut results) = (Vec::new(), Vec::new());
        for leg in &record.legs {
            let (mut seen, mut failure) = (Vec::new(), Error::NoReply);
            for place in candidates(leg, &record.bystanders) {
                let looked = self.looking_at(place.address);
                let mut sighting = self.sight(leg, place).await;
                if let (Err(Error::NoReply), Some(protocol)) = (&sighting, leg.protocol)
                    && place == leg.new
                {
                    sighting = self.sight_switched(leg, protocol).await;
                }
                looked(sighting.as_ref().err());
                match sighting {
                    Ok(sighting) => seen.push(sighting),
                    Err(Error::NoReply) => {}
                    // The leg's end comes first, and is what the gateway should be set for.
                    Err(Error::Gateway(_)) if failure != Error::NoReply => {}
                    Err(error) => failure = error,
                }
            }
            let doubt = seen.first().map(|first| first.module.network());
            results.push(Err(doubt.map_or(failure, Error::Taken)));
            sightings.push(seen);
        }
        // A module seen by one leg alone is that leg's. That may in turn leave another alone.
        while let Some((at, module)) =
            (0..sightings.len()).find_map(|at| Some((at, sole_claim(&sightings, at)?)))
        {
            sightings[at].clear();
            results[at] = Ok(module);
        }
        results
    }

    async fn sight(&self, leg: &Leg, place: Network) -> Result<Sighting, Error> {
        let module = leg.module.moved_to(place);
        let mut access = Access::new(self, &module);
        if leg.old.width != leg.new.width {
            access.device.target.protocol = Some(Protocol::Owen);
        }
        let readout = access.read(&network_slots(&module), 1).await;
        let stored = place.with(&readout.unless_faulty()?.settings);
        self.reconfirm(&module.confirm_as(module.model)?).await?;
        Ok(Sighting { module, stored })
    }

    /// Looks at the leg's end in the protocol that `Prot` was to select. DCON tells no model, nor does
    /// Modbus without a sure map, but nothing answered there before the move.
    async fn sight_switched(&self, leg: &Leg, protocol: Protocol) -> Result<Sighting, Error> {
        let module = leg.module.moved_to(leg.new).switched_to(protocol);
        let is_mapped = module.description().register_evidence().first() == Some(&Evidence::Manual);
        if protocol.is_modbus() && is_mapped {
            self.reconfirm(&module.confirm_as(module.model)?).await?;
        } else if !answers_in(&Access::new(self, &module).device, protocol).await? {
            return Err(Error::NoReply);
        }
        let stored = Some(leg.new);
        Ok(Sighting { module, stored })
    }
}

/// The one module that leg `at` sees and no other leg does. It may answer at several places,
/// where the format makes no difference; the place that it has stored is then the true one.
fn sole_claim(sightings: &[Vec<Sighting>], at: usize) -> Option<Module> {
    let rivals = || {
        let others = sightings.iter().enumerate().filter(|(nth, _)| *nth != at);
        others.flat_map(|(_, seen)| seen)
    };
    let own: Vec<&Sighting> = (sightings[at].iter())
        .filter(|own| rivals().all(|other| other.module.network() != own.module.network()))
        .collect();
    let first = own.first()?;
    if own.iter().any(|other| other.stored != first.stored) {
        return None;
    }
    let home = own
        .iter()
        .find(|own| own.stored == Some(own.module.network()));
    Some(home.unwrap_or(first).module.clone())
}
