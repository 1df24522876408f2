//! The first steps of every job on a port: open it, and find out which module is there.

use std::io::{self, ErrorKind};

use mx110_master::{Error, Identity, Master, Module, Readout, Target};
use mx110_wire::Protocol;
use mx110_words::{Phrase, Say, say};

use super::args::PortName;
use super::serial::Serial;
use crate::failure::Failure;
use crate::speech::{self, about};

/// Opens the port, and runs `job` as the master of its line.
pub fn with_master<T>(
    port: &PortName,
    job: impl AsyncFnOnce(&Master) -> Result<T, Failure>,
) -> Result<T, Failure> {
    let serial = Serial::open(&port.port)
        .map_err(|error| Failure::job(&why_closed(error).with("port", &port.port)))?;
    serial.run(job(&Master::new(serial.clone(), serial.clone())))
}

fn why_closed(error: serialport::Error) -> Phrase {
    let kind = match error.kind {
        serialport::ErrorKind::Io(ErrorKind::NotFound) => return say!("cli-no-port"),
        serialport::ErrorKind::Io(ErrorKind::PermissionDenied) => return say!("cli-port-denied"),
        serialport::ErrorKind::Io(kind) => kind,
        // Windows gives this for a missing port too.
        serialport::ErrorKind::NoDevice if cfg!(unix) => ErrorKind::ResourceBusy,
        _ => ErrorKind::Other,
    };
    let why = speech::system(&io::Error::new(kind, error.description));
    say!("cli-port-closed", why = why)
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
