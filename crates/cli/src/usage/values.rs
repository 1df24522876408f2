//! Readers for the values that several commands take.

use std::fmt;
use std::net::{SocketAddr, ToSocketAddrs};

use mx110_catalog::ModelId;
use mx110_master::Target;
use mx110_wire::Line;
use mx110_words::{Phrase, say};

use crate::speech::{self, terse};

/// The highest address that is not a broadcast, with 11-bit OWEN addressing.
const HIGHEST_ADDRESS: u16 = 2039;

/// Why a value is refused, in the form that clap takes.
#[derive(Debug)]
pub struct Invalid(pub Phrase);

impl fmt::Display for Invalid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&speech::text(&self.0))
    }
}

impl std::error::Error for Invalid {}

/// Reads a model's id.
pub fn model(text: &str) -> Result<ModelId, Invalid> {
    text.parse().map_err(|error| Invalid(terse(&error)))
}

/// Reads `LINE`.
pub fn line(text: &str) -> Result<Line, Invalid> {
    text.parse().map_err(|error| Invalid(terse(&error)))
}

/// Reads an address in any protocol's range.
pub fn address(text: &str) -> Result<u16, Invalid> {
    let number = text.trim().parse().ok();
    (number.filter(|number| *number <= HIGHEST_ADDRESS))
        .ok_or_else(|| Invalid(say!("cli-usage-address", most = HIGHEST_ADDRESS)))
}

/// Splits `ADDRESS[:LINE]`, and reads the line.
pub fn split_line(text: &str) -> Result<(&str, Line), Invalid> {
    match text.split_once(':') {
        Some((address, rest)) => Ok((address, line(rest)?)),
        None => Ok((text, Line::FACTORY)),
    }
}

/// Reads `ADDRESS[:LINE]`.
pub fn target(text: &str) -> Result<Target, Invalid> {
    let (number, line) = split_line(text)?;
    Ok(Target::new(address(number)?, line))
}

/// Reads an address to listen on. A port alone means this computer only.
pub fn socket(text: &str) -> Result<SocketAddr, Invalid> {
    if let Ok(port) = text.parse::<u16>() {
        return Ok(([127, 0, 0, 1], port).into());
    }
    // `localhost` has an address of each kind, and clients try IPv4 more often.
    let found = text.to_socket_addrs().into_iter().flatten();
    (found.min_by_key(SocketAddr::is_ipv6)).ok_or(Invalid(say!("cli-usage-socket")))
}
