//! The options that several jobs share.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use mx110_master::Target;
use mx110_wire::{Line, Protocol};
use mx110_words::Language;

use super::console::Console;

/// The highest address that is not a broadcast, with 11-bit OWEN addressing.
const HIGHEST_ADDRESS: u16 = 2039;

/// The language of messages.
#[derive(clap::Args)]
pub struct Speech {
    /// The language of messages and comments
    #[arg(long, default_value = "en", display_order = 100, value_parser = language())]
    lang: Language,
}

impl Speech {
    /// The standard streams, speaking that language.
    pub fn console(&self) -> Console {
        Console::new(self.lang)
    }
}

/// A serial port.
#[derive(clap::Args)]
pub struct PortName {
    /// The serial port, such as /dev/ttyUSB0 or COM3
    #[arg(long)]
    pub port: String,
}

/// Where one module answers.
#[derive(clap::Args)]
pub struct Place {
    /// The module's address
    #[arg(long, value_parser = address)]
    address: u16,
    /// Its speed and format
    #[arg(long, default_value_t = Line::FACTORY)]
    line: Line,
}

impl Place {
    /// The device there.
    pub fn target(&self, protocol: Choice) -> Target {
        Target::new(self.address, self.line).preferring(protocol.0)
    }
}

/// A protocol, or none for `auto`.
#[derive(Clone, Copy)]
pub struct Choice(pub Option<Protocol>);

/// Takes `auto` or the name of one of `offered`.
pub fn protocol(offered: &[Protocol]) -> impl TypedValueParser<Value = Choice> {
    let names = ["auto"]
        .into_iter()
        .chain(offered.iter().map(|protocol| protocol.name()));
    PossibleValuesParser::new(names).map(|name| Choice(name.parse().ok()))
}

fn language() -> impl TypedValueParser<Value = Language> {
    let tags = PossibleValuesParser::new(Language::ALL.map(Language::tag));
    tags.map(|tag| Language::from_tag(&tag).unwrap_or_default())
}

/// Reads an address in any protocol's range.
pub fn address(text: &str) -> Result<u16, String> {
    let number = text
        .trim()
        .parse()
        .ok()
        .filter(|number| *number <= HIGHEST_ADDRESS);
    number.ok_or(format!(
        "an address is a number from 0 to {HIGHEST_ADDRESS}"
    ))
}

/// Reads `ADDRESS[:LINE]`.
pub fn target(text: &str) -> Result<Target, String> {
    let (number, line) = match text.split_once(':') {
        Some((number, line)) => (number, line.parse::<Line>().map_err(|e| e.to_string())?),
        None => (text, Line::FACTORY),
    };
    Ok(Target::new(address(number)?, line))
}
