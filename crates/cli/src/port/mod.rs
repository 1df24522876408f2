//! What `--port` names: a serial port, or a gateway on the network.

mod driver;
mod serial;
mod socket;

use std::time::Duration;

use mx110_master::{PortError, Reach};
use mx110_wire::Line;

use crate::failure::Failure;
pub use driver::Driver;

/// How late the system may end a timed wait. The last of each wait is spent awake instead, since
/// at 115200 bit/s that lateness would be more than 1 % of a poll.
const LATENESS: Duration =
    Duration::from_micros(if cfg!(target_os = "linux") { 100 } else { 1000 });

/// The longest single wait, and the longest that a write may block.
const PATIENCE: Duration = Duration::from_secs(1);

/// An open port, with the blocking calls behind a [`Port`](mx110_master::Port).
pub trait Device: Send {
    /// Gives a serial port these settings; connects to a gateway again, if need be.
    fn set_line(&mut self, line: Line) -> Result<(), PortError>;
    /// Queues `bytes`.
    fn write(&mut self, bytes: &[u8]) -> Result<(), PortError>;
    /// Adds what has arrived to `bytes`, first waiting up to `time` for one.
    fn read(&mut self, bytes: &mut Vec<u8>, time: Option<Duration>) -> Result<(), PortError>;
    /// What it can reach.
    fn reach(&self) -> Reach;
}

/// Opens the port or connects to the gateway called `name`.
pub fn open(name: &str) -> Result<Box<dyn Device>, Failure> {
    let failed = |why: mx110_words::Phrase| Failure::job(&why.with("port", name));
    Ok(match name.split_once("://") {
        None => Box::new(serial::Serial::open(name).map_err(failed)?),
        Some((scheme, rest)) => {
            let address = socket::Address::parse(scheme, rest);
            let usage = mx110_words::say!("cli-gateway-usage", port = name);
            let address = address.ok_or_else(|| Failure::usage(&usage))?;
            Box::new(socket::Socket::open(&address).map_err(failed)?)
        }
    })
}
