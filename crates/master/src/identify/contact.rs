//! First contact: which protocols answer at a place, and whether one device is behind them all.

use mx110_catalog::{ModelId, Network, ParamId};
use mx110_wire::owen::{self, AddressWidth, Hash};
use mx110_wire::{Frame, Protocol, modbus};

use super::absence::optional;
use super::generation::selects_protocol;
use crate::access::{Access, Device, Routes, modbus_at, modbus_frame, owen_address, owen_text};
use crate::link::{BATCH, Patience};
use crate::master::{ATTEMPTS, PROOF_OF_COLLISION, verdict};
use crate::{Error, Master, Target};

const DEV: Hash = Hash::of("dev").expect("a valid name");

/// How hard to try at first contact.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Effort {
    /// Every protocol is given every attempt.
    Full,
    /// The same, but a model that has no OWEN is believed after two brief tries on a clean line.
    Brisk,
    /// One attempt fewer, where most likely nothing answers.
    Doubtful,
}

/// A read that any device answers, if only with a refusal. `None` if `protocol` cannot reach
/// `network`.
pub(crate) fn greeting(protocol: Protocol, network: Network) -> Option<Frame> {
    match protocol {
        Protocol::Rtu | Protocol::Ascii => {
            modbus_at(network, protocol).filter(|framing| *framing == protocol)?;
            let read = modbus::Request::ReadHolding { start: 0, count: 1 };
            let address = modbus::Address::new(network.address)?;
            Some(modbus_frame(protocol, read.to(address)))
        }
        Protocol::Owen => {
            let address = owen_address(network, 0)?;
            Some(Frame::Owen(owen::Frame::read(address, DEV, None)))
        }
        Protocol::Dcon => {
            let address = u8::try_from(network.address).ok()?;
            Some(Frame::Dcon(mx110_wire::dcon::Command::Name.to(address)))
        }
    }
}

/// Greets the device, and returns its name if the answer holds one. With `alone`, waits long
/// enough to hear a second device with a longer reply delay.
async fn greet(
    device: &Device,
    protocol: Protocol,
    alone: bool,
    patience: Option<Patience>,
) -> Result<Option<String>, Error> {
    let frame = greeting(protocol, device.target.network).ok_or(Error::Unreachable)?;
    let reach = device.master.reach();
    if (reach.barrier(device.target.network, Some(protocol))).is_some() {
        return Err(Error::Unreachable);
    }
    let (mut ask, linger) = (device.ask(frame), alone.then(|| device.linger()));
    ask.patience = patience.unwrap_or(ask.patience);
    let reply = device
        .master
        .exchange(&ask, device.attempts, linger)
        .await?;
    match (crate::link::frames::refusal(&reply), reply) {
        (None, Frame::Owen(reply)) => Ok(Some(owen_text(&reply.data))),
        _ => Ok(None),
    }
}

/// Whether anything answers in `protocol` at the device's place, if only with a refusal.
pub(crate) async fn answers_in(device: &Device, protocol: Protocol) -> Result<bool, Error> {
    match greet(device, protocol, false, None).await {
        Ok(_) => Ok(true),
        Err(Error::NoReply | Error::Unreachable) => Ok(false),
        Err(error) => Err(error),
    }
}

/// Greets a device in every protocol that it is known to have, and returns its OWEN name.
pub(super) async fn greet_all(device: &Device) -> Result<Option<String>, Error> {
    let mut name = None;
    for (nth, protocol) in device.routes.protocols().into_iter().enumerate() {
        name = greet(device, protocol, nth == 0, None).await?;
    }
    Ok(name)
}

impl Master {
    /// Finds the protocols that answer at `target`. Returns the device, and its name if that
    /// came up on the way.
    pub(crate) async fn contact(
        &self,
        target: Target,
        effort: Effort,
    ) -> Result<(Device, Option<String>), Error> {
        let mut device = Device::new(self, target, Routes::default());
        device.attempts = 1;
        let mut framings = [Protocol::Rtu, Protocol::Ascii];
        framings.sort_by_key(|framing| Some(*framing) != target.protocol);
        let mut widths = AddressWidth::ALL;
        widths.sort_by_key(|width| *width != target.network.width);

        // Each round tries everything once, so that a silent protocol holds up no other.
        let mut search = Search::default();
        for round in 0..ATTEMPTS - u8::from(effort == Effort::Doubtful) {
            for framing in framings {
                if device.routes.modbus.is_none() && search.greet(&device, framing).await?.is_some()
                {
                    device.routes.modbus = Some(framing);
                }
            }
            if (round, effort) == (0, Effort::Brisk) && search.shows_no_owen(&mut device).await? {
                break;
            }
            for width in widths {
                if !device.routes.owen && !search.excluded.contains(&width) {
                    search.try_owen(&mut device, width, target).await?;
                }
            }
            let beyond_modbus = modbus_at(target.network, Protocol::Rtu).is_none();
            if device.routes.owen && (device.routes.modbus.is_some() || beyond_modbus) {
                break;
            }
            // Early firmware says itself that no other protocol is worth waiting for.
            if selects_protocol(&device, search.name.as_deref()).await == Ok(true) {
                break;
            }
        }
        if device.routes == Routes::default() {
            return Err(search.covered.map_or(Error::NoReply, Error::Covered));
        }
        device.attempts = ATTEMPTS;
        let journal = self.journal().delay(target.network.address);
        let delay = u16::try_from(journal.as_millis()).unwrap_or(u16::MAX);
        device.target.reply_delay = target.reply_delay.max(delay);
        Ok((device, search.name))
    }
}

/// What the rounds of [`Master::contact`] have shown so far.
#[derive(Default)]
struct Search {
    answered: bool,
    /// The wait for an answer, if it is not the usual one.
    patience: Option<Patience>,
    name: Option<String>,
    /// Widths at which the OWEN address is another module's.
    excluded: Vec<AddressWidth>,
    covered: Option<Network>,
}

impl Search {
    /// `Ok(None)` for silence. Anything else that fails is repeated, to name it rightly.
    async fn greet(
        &mut self,
        device: &Device,
        protocol: Protocol,
    ) -> Result<Option<Option<String>>, Error> {
        let mut failures = Vec::new();
        while failures.len() < PROOF_OF_COLLISION {
            match greet(device, protocol, !self.answered, self.patience).await {
                Ok(name) => {
                    self.answered = true;
                    return Ok(Some(name));
                }
                Err(Error::NoReply | Error::Unreachable) => return Ok(None),
                Err(error) if error.is_fatal() || error == Error::Busy => return Err(error),
                Err(error) => failures.push(error),
            }
        }
        Err(verdict(&failures))
    }

    /// Greets briefly in OWEN, allowing the time that Modbus took. True if that stays silent,
    /// and the device's name and settings fit a model without OWEN.
    async fn shows_no_owen(&mut self, device: &mut Device) -> Result<bool, Error> {
        let (target, counts) = (device.target, device.master.statistics());
        let own = counts.of(target.network.address);
        let is_barred = device.master.reach().is_modbus_only();
        if device.routes.modbus.is_none() || own.error_rate() > 0.0 || is_barred {
            return Ok(false);
        }
        self.patience = Some(Patience::Probe(own.worst_latency + BATCH));
        for _ in 0..2 {
            if !device.routes.owen && self.excluded.is_empty() {
                self.try_owen(device, target.network.width, target).await?;
            }
        }
        self.patience = None;
        if device.routes.owen {
            return Ok(false);
        }
        let patient = Device {
            attempts: ATTEMPTS,
            ..device.clone()
        };
        let name = match super::modbus_name(&patient).await {
            Err(Error::Refused(_)) => None,
            name => name?,
        };
        let models = name.iter().flat_map(|name| ModelId::answering_to(name));
        let Some(model) = models
            .map(ModelId::model)
            .find(|model| model.owen.is_none())
        else {
            return Ok(false);
        };
        let mut access = Access::to(patient, model);
        let width = optional(access.read_all(&[ParamId::AddressWidth.into()]).await)?;
        let stored = width.and_then(|width| target.network.with(&width));
        self.name = name.filter(|_| stored == Some(target.network));
        Ok(self.name.is_some())
    }

    async fn try_owen(
        &mut self,
        device: &mut Device,
        width: AddressWidth,
        target: Target,
    ) -> Result<(), Error> {
        let mut trial = device.clone();
        trial.target.network.width = width;
        let Some(name) = self.greet(&trial, Protocol::Owen).await? else {
            return Ok(());
        };
        // A module may refuse `dev` at its further addresses, so a refusal shows no device.
        let Some(name) = name else {
            self.excluded.push(width);
            return Ok(());
        };
        match true_base(&trial, &name).await? {
            Some(base) => {
                self.excluded.push(width);
                self.covered = self
                    .covered
                    .or(Some(base).filter(|_| trial.target == target));
            }
            None => {
                (device.target, device.routes.owen) = (trial.target, true);
                self.name = Some(name);
            }
        }
        Ok(())
    }
}

/// The base of the module that answered OWEN at the device's address, if that is one of its
/// further addresses, or the same bytes in the other width.
async fn true_base(device: &Device, name: &str) -> Result<Option<Network>, Error> {
    let Some(model) = ModelId::answering_to(name).first().map(|id| id.model()) else {
        return Ok(None);
    };
    let mut device = device.clone();
    (device.routes.modbus, device.routes.owen, device.attempts) = (None, true, ATTEMPTS);
    let here = device.target.network;
    let mut access = Access::to(device.clone(), model);
    let address = optional(access.read_all(&[ParamId::Address.into()]).await)?;
    let Some(address) = address.filter(|read| read.int(ParamId::Address) != Some(here.address))
    else {
        return Ok(None);
    };
    let width = optional(access.read_all(&[ParamId::AddressWidth.into()]).await)?;
    let base = here.with(&address.with(&width.unwrap_or_default()));
    let reserves = model.owen.map_or(1, |rules| rules.reserves);
    let covers = |base: &Network| {
        (0..reserves).any(|offset| owen_address(*base, offset) == owen_address(here, 0))
    };
    let Some(base) = base.filter(covers) else {
        return Ok(None);
    };
    // Settings that are stored but not yet live look the same, but nothing answers at their base.
    device.target.network = base;
    match greet(&device, Protocol::Owen, false, None).await {
        Ok(Some(_)) => Ok(Some(base)),
        Ok(None) | Err(Error::NoReply) => Ok(None),
        Err(error) => Err(error),
    }
}
