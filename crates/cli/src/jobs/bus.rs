//! The first steps of every job on a port: open it, and find out which module is there.

use mx110_master::{Barrier, Error, Identity, Master, Module, Readout, Target};
use mx110_wire::{Line, Protocol};
use mx110_words::{Phrase, Say, firmware, gateway, say};

use super::args::PortName;
use crate::console;
use crate::failure::Failure;
use crate::port::{self, Driver};
use crate::speech::about;

/// Opens the port, and runs `job` as the master of its line.
pub fn with_master<T>(
    port: &PortName,
    job: impl AsyncFnOnce(&Master) -> Result<T, Failure>,
) -> Result<T, Failure> {
    let driver = Driver::new(port::open(&port.port)?);
    let master = Master::new(driver.clone(), driver.clone());
    master.allow_unit_one(port.unit_1);
    for &(model, address) in &port.model {
        master.presume(address, model);
    }
    driver.run(job(&master))
}

/// Asks, if there is a terminal, before `target` is touched where it may be a gateway itself.
pub fn ask_about_unit_one(master: &Master, target: Target) {
    if master.reach().barrier(target.network, None) == Some(Barrier::UnitOne) {
        let question = say!("cli-gateway-ask-unit-one", why = Barrier::UnitOne.say());
        master.allow_unit_one(console::confirm(&question) == Some(true));
    }
}

/// Why nothing was found at an address, and the option that helps. `if_silent` is as for [`find`].
pub fn why_unfound(master: &Master, error: &Error, if_silent: Phrase) -> Phrase {
    match error {
        Error::NoReply if master.reach().gateway.is_some() => {
            let hint = match master.reach().is_modbus_only() {
                true => say!(
                    "cli-gateway-silent-modbus",
                    limit = say!("gateway-modbus-only")
                ),
                false => say!("cli-gateway-silent"),
            };
            if_silent.with("error", hint.with("error", error.say()))
        }
        Error::NoReply => if_silent.with("error", error.say()),
        Error::Gateway(Barrier::UnitOne) => say!("cli-gateway-try-unit-one", error = error.say()),
        _ => error.say(),
    }
}

/// The module at `target`, which must be a known model that has the protocol asked for.
/// `if_silent` wraps the `error` of an address at which nothing answers.
pub async fn find(master: &Master, target: Target, if_silent: Phrase) -> Result<Module, Phrase> {
    let fault = match identify(master, target).await {
        Ok(Identity::Known(module)) => match target.protocol {
            Some(protocol) if !speaks(&module, protocol) => {
                say!("cli-no-protocol", protocol = protocol.say())
            }
            _ => return Ok(module),
        },
        Ok(Identity::Unknown(stranger)) => firmware::dcon_hint(&stranger)
            .or(nameless(master).filter(|_| stranger.name.is_none()))
            .unwrap_or_else(|| say!("cli-stranger", device = Identity::Unknown(stranger).say())),
        Err(error) => why_unfound(master, &error, if_silent),
    };
    Err(about(&target.network, &fault))
}

/// What to do about a device that gives no name behind a Modbus gateway.
pub fn nameless(master: &Master) -> Option<Phrase> {
    gateway::nameless(master.reach()).map(|why| say!("cli-gateway-try-model", why = why))
}

/// Listens before the job's first request. A module may get through noise, so that only warns.
async fn identify(master: &Master, target: Target) -> Result<Identity, Error> {
    let line = target.network.line;
    if master.statistics().total.requests == 0 {
        match master.glance(line).await {
            Err(noise @ Error::Noise(_)) => console::warn(&noise),
            heard => heard?,
        }
    }
    unless_shared(master, line, master.identify(target).await).await
}

/// Identifying tries every protocol but DCON.
fn speaks(module: &Module, protocol: Protocol) -> bool {
    match protocol {
        Protocol::Dcon => module.speaks(protocol),
        _ => module.protocols.contains(&protocol),
    }
}

/// The module's settings. It may lack some, but none may be lost to a fault that could pass.
pub async fn settings(master: &Master, module: &Module) -> Result<Readout, Phrase> {
    let readout = master.read(module).await.and_then(Readout::unless_faulty);
    let readout = unless_shared(master, module.network().line, readout).await;
    readout.map_err(|error| about(&module.network(), &error))
}

/// `result`, unless the line was disturbed and that turns out to be another master's doing.
async fn unless_shared<T>(
    master: &Master,
    line: Line,
    result: Result<T, Error>,
) -> Result<T, Error> {
    let heard = master.statistics().total;
    if heard.foreign + heard.damaged + heard.garbage > 0 {
        master.ensure_alone(line).await?;
    }
    result
}
