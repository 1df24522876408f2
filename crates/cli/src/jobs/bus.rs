//! The first steps of every job on a port: open it, and find out which module is there.

use std::io::ErrorKind;

use mx110_master::{Error, Identity, Master, Module, Readout, Target};
use mx110_wire::Protocol;
use mx110_words::{Phrase, Say, say};

use super::args::PortName;
use super::console::{Console, about};
use super::serial::Serial;
use crate::failure::Failure;

/// Opens the port, and runs `job` as the master of its line.
pub fn with_master<T>(
    port: &PortName,
    console: &Console,
    job: impl AsyncFnOnce(&Master) -> Result<T, Failure>,
) -> Result<T, Failure> {
    let port = &port.port;
    let serial = Serial::open(port).map_err(|error| {
        console.failed(&match error.kind {
            serialport::ErrorKind::Io(ErrorKind::NotFound) => say!("cli-no-port", port = port),
            serialport::ErrorKind::Io(ErrorKind::PermissionDenied) => {
                say!("cli-port-denied", port = port)
            }
            _ => say!("cli-port-closed", port = port, why = error.description),
        })
    })?;
    serial.run(job(&Master::new(serial.clone(), serial.clone())))
}

/// The module at `target`, which must be a known model that has the protocol asked for.
/// `if_silent` wraps the `error` of an address at which nothing answers.
pub async fn find(master: &Master, target: Target, if_silent: Phrase) -> Result<Module, Phrase> {
    let fault = match master.identify(target).await {
        Ok(Identity::Known(module)) => match target.protocol {
            Some(protocol) if !speaks(&module, protocol) => {
                say!("cli-no-protocol", protocol = protocol.say())
            }
            _ => return Ok(module),
        },
        Ok(stranger) => say!("cli-stranger", device = stranger.say()),
        Err(Error::NoReply) => if_silent.with("error", Error::NoReply.say()),
        Err(error) => error.say(),
    };
    Err(about(&target.network, &fault))
}

/// Identifying tries every protocol but DCON.
fn speaks(module: &Module, protocol: Protocol) -> bool {
    match protocol {
        Protocol::Dcon => module.description().speaks(protocol),
        _ => module.protocols.contains(&protocol),
    }
}

/// The module's settings. It may withhold some, but none may be lost on the line.
pub async fn settings(master: &Master, module: &Module) -> Result<Readout, Phrase> {
    let withheld = |error: &Error| {
        matches!(
            error,
            Error::Refused(_) | Error::Unexpected(_) | Error::Unreachable
        )
    };
    let readout = master.read(module).await.and_then(|readout| {
        match readout
            .unread
            .iter()
            .find(|unread| !withheld(&unread.error))
        {
            Some(lost) => Err(lost.error.clone()),
            None => Ok(readout),
        }
    });
    readout.map_err(|error| about(&module.network(), &error))
}
