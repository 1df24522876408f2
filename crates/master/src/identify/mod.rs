//! Finding out what a device is, by reads alone.

mod absence;
mod contact;
mod generation;
mod infer;

use mx110_catalog::{ModelId, Param, ParamId};
use mx110_wire::modbus::{Reply, Request};
use mx110_wire::{Protocol, cp1251, dcon};

use crate::access::{Device, Routes, printable};
use crate::link::{LATE_WINDOW, LONGEST_DELAY};
use crate::{Basis, Confirmed, Error, Identity, Master, Module, Stranger, Target};
use absence::optional;
pub(crate) use contact::{Effort, answers_in, greeting};
use generation::{selects_protocol, tell_apart};

impl Master {
    /// Finds out what answers at `target`, and in which protocols.
    pub async fn identify(&self, target: Target) -> Result<Identity, Error> {
        let identity = self.identify_with(target, Effort::Full).await;
        self.unless_noise(target.network.line, identity).await
    }

    pub(crate) async fn identify_with(
        &self,
        target: Target,
        effort: Effort,
    ) -> Result<Identity, Error> {
        if let Some(barrier) = self.reach().barrier(target.network, target.protocol) {
            return Err(Error::Gateway(barrier));
        }
        let before = self.total();
        let mut contact = self.contact(target, effort).await;
        if matches!(contact, Err(Error::NoReply)) && !self.reach().is_modbus_only() {
            // A module drops its answer when it is asked again, so a slow one needs a silence.
            let delay = || self.journal().delay(target.network.address);
            let allowed = delay();
            self.linger(LATE_WINDOW / 2).await?;
            if delay() > allowed {
                contact = self.contact(target, Effort::Full).await;
            }
            // Or its answers have each run into the next request.
            let heard = self.total().since(&before);
            if matches!(contact, Err(Error::NoReply))
                && effort == Effort::Full
                && heard.damaged + heard.garbage > 0
            {
                let reply_delay = target.reply_delay.max(LONGEST_DELAY.as_millis() as u16);
                let patient = Target {
                    reply_delay,
                    ..target
                };
                contact = self.contact(patient, Effort::Doubtful).await;
            }
        }
        match contact {
            Ok((device, name)) => {
                recognise(&device, name, self.presumed(target.network.address)).await
            }
            Err(Error::NoReply) => self.dcon_stranger(target).await,
            Err(error) => Err(error),
        }
    }

    /// A device that answers DCON alone, as early firmware can be set to. That names no model.
    async fn dcon_stranger(&self, target: Target) -> Result<Identity, Error> {
        let mut device = Device::new(self, target, Routes::default());
        device.attempts = 1;
        let name = match device.dcon(dcon::Command::Name).await {
            Ok(text) => text.get(2..).map(printable),
            Err(Error::Refused(_)) => None,
            Err(error) if error.is_fatal() => return Err(error),
            Err(_) => return Err(Error::NoReply),
        };
        Ok(Identity::Unknown(Stranger {
            target,
            name,
            protocols: vec![Protocol::Dcon],
        }))
    }

    /// Checks that the device at the module's place is still that model.
    pub(crate) async fn reconfirm(&self, module: &Confirmed) -> Result<(), Error> {
        let device = Device::new(self, module.target, Routes::of(module));
        if let Some(barrier) = self.reach().barrier(module.network(), None) {
            return Err(Error::Gateway(barrier));
        }
        let mut other = None;
        // A lost name looks like none, so a device that gave no known name is asked once more.
        for _ in 0..2 {
            let name = contact::greet_all(&device).await?;
            let identity = recognise(&device, name, Some(module.model)).await?;
            let found = identity.module();
            let same = found.is_some_and(|found| match module.basis {
                Basis::Chosen => found.could_be(module.model),
                _ => (found.model, found.basis) == (module.model, Basis::Named),
            });
            if same {
                return Ok(());
            }
            other = found.map(|found| found.model);
            if found.is_some_and(|found| found.basis == Basis::Named) {
                break;
            }
        }
        Err(Error::WrongModel {
            expected: module.model,
            found: other,
        })
    }
}

/// Names the device, given the name that first contact brought, if any. Behind a Modbus gateway
/// one that gives none can only be the `presumed` model.
async fn recognise(
    device: &Device,
    name: Option<String>,
    presumed: Option<ModelId>,
) -> Result<Identity, Error> {
    match recognise_surely(device, name.clone(), presumed).await {
        // Refusals that do not show what a nameless device lacks leave nothing to go by.
        Err(Error::Refused(_)) if name.is_none() => Ok(Identity::Unknown(Stranger {
            target: device.target,
            name,
            protocols: device.routes.protocols(),
        })),
        result => result,
    }
}

async fn recognise_surely(
    device: &Device,
    name: Option<String>,
    presumed: Option<ModelId>,
) -> Result<Identity, Error> {
    let may_infer = name.is_none();
    let early = selects_protocol(device, name.as_deref()).await?;
    // Such a module is speaking OWEN alone, so what answers Modbus at its address is another device.
    let mut device = device.clone();
    device.routes.modbus = device.routes.modbus.filter(|_| !early);
    let device = &device;
    let name = match name {
        Some(name) => Some(name),
        None => modbus_name(device).await?,
    };
    let named = name.as_deref().map(ModelId::answering_to);
    let (mut models, basis) = match named.unwrap_or_default() {
        named if !named.is_empty() => tell_apart(device, named, early).await?,
        mut fitting if device.master.reach().is_modbus_only() => {
            if let Some(model) = presumed
                && infer::models(device).await?.contains(&model)
            {
                fitting.push(model);
            }
            (fitting, Basis::Chosen)
        }
        _ if may_infer => (infer::models(device).await?, Basis::Inferred),
        none => (none, Basis::Inferred),
    };
    let (target, protocols) = (device.target, device.routes.protocols());
    if models.is_empty() {
        return Ok(Identity::Unknown(Stranger {
            target,
            name,
            protocols,
        }));
    }
    let model = models.remove(0);
    let version = match model.model().param(ParamId::Version) {
        Some(param) if device.routes.confirm(param) => optional(device.text(param).await)?,
        // Function 17 gives the version after the name.
        _ => (name.as_deref())
            .filter(|_| basis == Basis::Named)
            .and_then(|name| Some(name.rsplit_once(' ')?.1.to_owned())),
    };
    Ok(Identity::Known(Module {
        model,
        basis,
        alternatives: models,
        target,
        protocols,
        name,
        version,
        selects_protocol: early || model.model().always_one_protocol && !device.routes.owen,
    }))
}

/// A known name from function 17 or from any model's name registers; failing that, whatever
/// function 17 gave.
async fn modbus_name(device: &Device) -> Result<Option<String>, Error> {
    let known = |name: &String| !ModelId::answering_to(name).is_empty();
    let reported = match device.modbus(Request::ReportId).await {
        Ok(Reply::Id(bytes)) => Some(printable(&cp1251::decode(bytes))),
        Err(error) if error.is_fatal() || error == Error::Busy => return Err(error),
        // Some devices pass over a function that they lack in silence.
        _ => None,
    };
    if reported.as_ref().is_some_and(known) {
        return Ok(reported);
    }
    let mut places: Vec<&Param> = (ModelId::ALL.iter())
        .filter_map(|id| id.model().param(ParamId::Name))
        .filter(|param| param.register.is_some())
        .collect();
    places.sort_by_key(|param| u16::MAX - param.register.unwrap_or_default());
    places.dedup_by_key(|param| param.registers());
    for param in places {
        match device.text(param).await {
            Ok(name) if known(&name) => return Ok(Some(name)),
            Err(error) if !error.is_denial() && error != Error::NoReply => return Err(error),
            _ => {}
        }
    }
    Ok(reported.filter(|name| !name.is_empty()))
}
