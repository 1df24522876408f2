//! Recovering lost network settings with the factory jumper. It only reads, unless the user
//! has a module with one protocol set back to OWEN.

use mx110_catalog::{Evidence, Fitting, ModelId, Network, Param, ParamId, Settings};
use mx110_master::{Error, Identity, Master, Module, Stranger, Target};
use mx110_wire::Protocol;
use mx110_words::{Phrase, Say, Tone, say};

use super::{
    desk::Desk,
    factory,
    record::{Procedure, Record},
    step::{Controls, Step},
    work::{Early, Recovery},
};
use crate::{place::Place, project::fits, write::Brief};

pub(super) fn steps(desk: Desk, recovery: &Recovery) -> Vec<Step> {
    let jumpers = recovery.model.model().jumpers;
    let [set, clear] = factory::steps(jumpers);
    let erases = || jumpers.factory_erases.then(|| say!("recover-erases"));
    // The two generations share a name, and choosing the wrong one here loses the settings.
    let sibling = ModelId::ALL
        .iter()
        .any(|other| other.model().jumpers.factory_erases && fits(*other, recovery.model));
    let stored = recovery.stored.map(|target| target.network);
    let read = stored.map(|stored| match stored == Network::FACTORY {
        true if jumpers.factory_erases => say!("recover-erased", place = stored.say()),
        true => say!("recover-factory", place = stored.say()),
        false => say!("recover-stored", place = stored.say()),
    });
    let found = stored.filter(|_| recovery.found);
    let mut steps = vec![
        Step::new(say!("recover-choose"), vec![say!("recover-choose-text")])
            .warn(erases().or(sibling.then(|| say!("recover-check-generation"))))
            .controls(Controls::Model),
        set.warn(erases()).warn(factory_place_taken(desk, None)),
        Step::new(say!("recover-read"), vec![say!("recover-read-text")])
            .action(Some(say!("recover-read-do")), |desk, master, _| {
                Box::pin(read_stored(desk, master))
            })
            .until(read),
    ];
    let early = recovery.early.filter(|early| early.had != Protocol::Owen);
    steps.extend(early.map(protocol_step));
    let only = early
        .map(|early| early.has)
        .filter(|it| *it != Protocol::Owen);
    let found = found.map(|place| match only {
        Some(only) => say!(
            "recover-found-only",
            place = place.say(),
            protocol = only.say()
        ),
        None => say!("report-moved", place = place.say()),
    });
    steps.extend([
        clear,
        Step::new(say!("recover-find"), vec![say!("recover-find-text")])
            .action(Some(say!("recover-find-do")), |desk, master, _| {
                Box::pin(find(desk, master))
            })
            .until(found),
    ]);
    steps
}

/// Whether a source gives `param` a Modbus register, so that it can be read and written there.
pub(super) fn is_in_modbus(param: &Param) -> bool {
    param.register_evidence() == Some(Evidence::Manual)
}

fn protocol_step(early: Early) -> Step {
    let setting = early.model.model().param(ParamId::Protocol);
    let told = |text: Phrase| {
        let name = setting.map(|param| param.name).unwrap_or_default();
        text.with("protocol", early.had.say()).with("name", name)
    };
    if early.had.is_modbus() && setting.is_some_and(is_in_modbus) {
        return Step::new(
            say!("recover-protocol"),
            vec![told(say!("recover-protocol-open"))],
        );
    }
    let is_back = early.has == Protocol::Owen;
    let orders = vec![
        say!("recover-protocol-keep", protocol = early.had.say()),
        say!("recover-protocol-change"),
    ];
    Step::new(say!("recover-protocol"), orders)
        .warn((!is_back).then(|| told(say!("recover-protocol-only"))))
        .action(Some(say!("recover-protocol-do")), |desk, master, _| {
            Box::pin(back_to_owen(desk, master))
        })
        .outcome(is_back.then(|| (Tone::Good, vec![say!("recover-protocol-done")])))
}

/// A warning if some module other than the one at `own` is listed where factory-set ones answer.
pub(super) fn factory_place_taken(desk: Desk, own: Option<Place>) -> Option<Phrase> {
    let place = Place::from(Network::FACTORY);
    let model = desk
        .bus
        .with(place, |state| state.module.model)
        .filter(|_| own != Some(place))?;
    Some(say!("guide-factory-taken", model = model.say()))
}

/// The module at `target`, if it is `model` or can stand in for it.
pub(super) async fn expect(
    master: &Master,
    target: Target,
    model: ModelId,
) -> Result<Module, Phrase> {
    judge(master.identify(target).await, target, model)
}

/// A `model` with one protocol, which is known to have been sent to `target` with `protocol`.
/// In Modbus it may give no name, so registers that fit are enough. In DCON, which shows no model,
/// and where no source gives its registers, an answer is all that there is: `None`.
pub(super) async fn expect_early(
    master: &Master,
    target: Target,
    model: ModelId,
    protocol: Protocol,
) -> Result<Option<Module>, Phrase> {
    let target = target.preferring(Some(protocol).filter(|it| it.is_modbus()));
    let module = match master.identify(target).await {
        Ok(Identity::Unknown(other))
            if protocol == Protocol::Dcon && other.protocols == [protocol] =>
        {
            return Ok(None);
        }
        Ok(Identity::Known(module)) if module.name.is_none() && module.may_be(model) => {
            let confirmed = module.confirm_as(model).map_err(|error| error.say())?;
            Module {
                selects_protocol: true,
                ..confirmed.into()
            }
        }
        Ok(
            Identity::Unknown(Stranger {
                name: None,
                protocols,
                ..
            })
            | Identity::Known(Module {
                name: None,
                protocols,
                ..
            }),
        ) if protocol.is_modbus()
            && protocols == [protocol]
            && !model.model().params.iter().any(is_in_modbus) =>
        {
            return Ok(None);
        }
        found => judge(found, target, model)?,
    };
    match module.speaks(protocol) {
        true => Ok(Some(module)),
        false => Err(say!("guide-other-protocol", protocol = protocol.say())),
    }
}

fn judge(found: Result<Identity, Error>, target: Target, model: ModelId) -> Result<Module, Phrase> {
    let place = target.network.say();
    match found {
        Ok(Identity::Known(module)) if fits(model, module.model) => Ok(module),
        Ok(other) => {
            let found = other
                .module()
                .map_or(other.say(), |module| module.model.say());
            Err(say!(
                "guide-other-model",
                place = place,
                found = found,
                model = model.say()
            ))
        }
        Err(Error::NoReply) if model.model().jumpers.fitting == Fitting::Button => {
            let name = model.model().jumpers.factory;
            Err(say!("guide-silent-button", place = place, name = name))
        }
        Err(Error::NoReply) => Err(say!("guide-silent", place = place)),
        Err(error) => Err(error.say()),
    }
}

/// Lists `module`, and drops the entry that it left at the factory place while it answered there.
pub(super) fn list_moved(desk: Desk, module: &Module) {
    let factory = Place::from(Network::FACTORY);
    let left = desk
        .bus
        .get(factory)
        .and_then(|state| state.readout?.stored_elsewhere(&state.module));
    if left == Some(module.network()) {
        desk.bus.remove(factory);
    }
    desk.bus.list(Identity::Known(module.clone()));
}

async fn read_stored(desk: Desk, master: Master) -> Result<(), Phrase> {
    desk.change(|work| {
        work.recovery = Recovery {
            model: work.recovery.model,
            ..Recovery::default()
        }
    });
    let module = expect(&master, Target::FACTORY, desk.work().recovery.model).await?;
    let readout = master.read(&module).await.map_err(|error| error.say())?;
    let mut needed = Network::FACTORY.to_settings(module.description());
    needed.set(ParamId::Protocol, Protocol::Owen.into());
    if let Some(unread) = (readout.unread.iter()).find(|unread| needed.get(unread.slot).is_some()) {
        return Err(say!("module-read-failed", cause = unread.error.say()));
    }
    let network = Network::FACTORY
        .with(&readout.settings)
        .ok_or(say!("recover-nonsense"))?;
    let reply_delay = readout
        .settings
        .int(ParamId::ReplyDelay)
        .unwrap_or_default();
    let target = Target {
        reply_delay,
        ..Target::at(network)
    };
    let early = readout.settings.protocol().map(|protocol| Early {
        model: module.model,
        had: protocol,
        has: protocol,
    });
    desk.change(|work| (work.recovery.stored, work.recovery.early) = (Some(target), early));
    Ok(())
}

/// Offers OWEN as the protocol through the review, and notes what the module then holds.
async fn back_to_owen(desk: Desk, master: Master) -> Result<(), Phrase> {
    let Some(early) = desk.work().recovery.early else {
        return Ok(());
    };
    let module = expect(&master, Target::FACTORY, early.model).await?;
    desk.bus.list(Identity::Known(module));
    let (factory, mut wanted) = (Place::from(Network::FACTORY), Settings::default());
    wanted.set(ParamId::Protocol, Protocol::Owen.into());
    let mut brief = Brief::from(say!("recover-protocol-origin"));
    brief.notes.push(say!("recover-protocol-plc"));
    let report = (desk.writer)
        .review_and_write(&master, factory, &wanted, brief)
        .await;
    // Storing may also end the factory settings, and the module is then at its own place.
    let place = report.map_or(factory, |report| report.module.network().into());
    let state = desk.bus.read(&master, place).await;
    let held = state.map_err(|error| error.say())?.settings().protocol();
    let has = held.unwrap_or(early.has);
    desk.change(|work| work.recovery.early = Some(Early { has, ..early }));
    Ok(())
}

async fn find(desk: Desk, master: Master) -> Result<(), Phrase> {
    let Recovery {
        model,
        stored: Some(target),
        early,
        ..
    } = desk.work().recovery
    else {
        return Ok(());
    };
    let module = match early {
        Some(early) => expect_early(&master, target, early.model, early.has).await?,
        None => Some(expect(&master, target, model).await?),
    };
    module.iter().for_each(|module| list_moved(desk, module));
    let model = module.map_or(model, |module| module.model);
    desk.change(|work| work.recovery.found = true);
    Record::new(desk, Procedure::Recover, model, target.network.into()).keep(desk);
    Ok(())
}
