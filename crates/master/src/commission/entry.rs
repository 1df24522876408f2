//! One entry against one module: whether it fits, and whether the module holds it.

use mx110_catalog::{Evidence, ModelId, Network, ParamId, Settings};
use mx110_wire::Protocol;

use super::Found;
use crate::advice::{convert, relatives};
use crate::identify::Effort;
use crate::project::Module as Entry;
use crate::{Basis, Confirmed, Error, Identity, Master, Module, Readout, Seat, Target};

/// Where a new module answers once it has been given `entry`.
pub fn home(entry: &Entry) -> Network {
    (Network::FACTORY.with(&entry.wanted())).unwrap_or(Network::FACTORY)
}

/// The protocols that reach a module at `home`, the one that a PLC most likely uses first.
pub fn protocols_at(home: Network) -> impl Iterator<Item = Protocol> {
    use Protocol::*;
    let all = [Rtu, Ascii, Owen, Dcon].into_iter();
    all.filter(move |it| home.carries(*it))
}

pub(super) fn seat(entry: &Entry) -> Seat {
    Seat {
        model: Some(entry.model),
        network: home(entry),
    }
}

/// `found` as the model that would take `entry`. The entry may settle a doubt about the model,
/// but only a module that is sure of its own can stand in for a relative.
pub(super) fn fit(found: &Module, entry: &Entry) -> Option<Confirmed> {
    match found.may_be(entry.model) {
        true => found.confirm_as(entry.model).ok(),
        false => (found.confirmed()).filter(|_| relatives(entry.model).contains(&found.model)),
    }
}

/// `entry` as `model` can hold it, and the values that are lost on the way.
pub(super) fn converted(entry: &Entry, model: ModelId) -> (Entry, Settings) {
    let conversion = convert(entry, model).map(|it| (it.module, it.dropped));
    conversion.unwrap_or_else(|| (entry.clone(), Settings::default()))
}

/// Whether any source gives Modbus registers for `model`.
pub(super) fn has_map(model: ModelId) -> bool {
    !model.model().register_evidence().is_empty()
}

/// What `module` is known to hold: a guessed register may give something else.
pub(super) fn held(module: &Module, readout: &Readout) -> Settings {
    let guessed = module.unconfirmed();
    let known = readout.settings.iter();
    (known.filter(|(slot, _)| guessed.iter().all(|param| param.id != slot.param))).collect()
}

/// How many of `entry`'s values `module` is known to lack, or not to have in force. What its
/// protocol does not reach is not counted.
pub(super) fn differences(entry: &Entry, module: &Module, readout: &Readout) -> usize {
    let (entry, dropped) = converted(entry, module.model);
    let (mut wanted, held) = (entry.wanted(), held(module, readout));
    let protocol = wanted.protocol();
    wanted.remove(ParamId::Protocol);
    let differing = wanted.differing_from(&held);
    let values = differing.iter().filter(|it| held.get(it.0).is_some());
    let unspoken = module.selects_protocol && protocol.is_some_and(|it| !module.speaks(it));
    let count = values.count() + dropped.len() + usize::from(unspoken);
    count.max(usize::from(readout.stored_elsewhere(module).is_some()))
}

impl Master {
    /// What answers at `target`, if anything. Silence is not counted against the address.
    pub(super) async fn sight_at(
        &self,
        target: Target,
        in_dcon: bool,
    ) -> Result<Option<Identity>, Error> {
        let is_silence = |error: &Error| matches!(error, Error::NoReply | Error::Covered(_));
        let looked = self.looking_at(target.network.address);
        // A module that comes on in the middle of being identified would seem to lack protocols.
        let identity = match self.contact(target, Effort::Doubtful).await {
            Err(error) if error.is_fatal() || is_silence(&error) && !in_dcon => Err(error),
            _ => self.identify(target).await,
        };
        looked(identity.as_ref().err());
        match identity {
            Err(error) if is_silence(&error) => Ok(None),
            identity => identity.map(Some),
        }
    }

    /// Asks at `entry`'s own place. An error is one that is not peculiar to that place.
    pub(super) async fn find_entry(&self, entry: &Entry) -> Result<Found, Error> {
        match self.compare_entry(entry).await {
            Err(Error::NoReply) => Ok(Found::Nothing),
            Err(error @ Error::Port(crate::PortError::UnsupportedLine(_))) => {
                Ok(Found::Trouble(error))
            }
            Err(error @ (Error::OtherMaster | Error::Noise(_))) => Err(error),
            Err(error) if !error.is_fatal() => Ok(Found::Trouble(error)),
            found => found,
        }
    }

    async fn compare_entry(&self, entry: &Entry) -> Result<Found, Error> {
        let (model, protocol) = (entry.model.model(), entry.settings.protocol());
        let target = Target {
            reply_delay: entry.settings.int(ParamId::ReplyDelay).unwrap_or_default(),
            ..Target::at(home(entry)).preferring(protocol.filter(|it| it.is_modbus()))
        };
        let in_dcon = protocol == Some(Protocol::Dcon);
        let Some(identity) = self.sight_at(target, in_dcon).await? else {
            return Ok(Found::Nothing);
        };
        let (name, spoken) = match &identity {
            Identity::Known(module) => (&module.name, &module.protocols),
            Identity::Unknown(other) => (&other.name, &other.protocols),
        };
        // Once `Prot` has taken a module out of OWEN, it may give no name.
        let switched = model.param(ParamId::Protocol).is_some()
            && matches!(spoken[..], [only] if only != Protocol::Owen
                && protocol.is_none_or(|it| it == only)
                && (name.is_none() || only == Protocol::Dcon));
        let Some(module) = identity.module().and_then(|found| fit(found, entry)) else {
            let is_mapped = model.register_evidence().first() == Some(&Evidence::Manual);
            let named = identity.module().filter(|it| it.basis == Basis::Named);
            return Ok(match switched && (in_dcon || !is_mapped) {
                true => Found::Mute,
                false => Found::Other(named.map(|it| it.model)),
            });
        };
        let mut module = Module::from(module);
        module.selects_protocol |= switched && protocol.is_some();
        let readout = self.read(&module).await?.unless_faulty()?;
        Ok(match differences(entry, &module, &readout) {
            0 if held(&module, &readout).is_empty() => Found::Mute,
            0 => Found::Holds(module),
            count => Found::Differs(module, count),
        })
    }
}
