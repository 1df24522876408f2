//! The options that several jobs share.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use mx110_catalog::ModelId;
use mx110_master::Target;
use mx110_wire::{Line, Protocol};

use crate::usage::help;
use crate::usage::values::{self, Invalid};

/// A serial port or a gateway, and the user's word on what is behind that.
#[derive(clap::Args)]
pub struct PortName {
    #[arg(help = help!("cli-help-port"), value_name = help!("cli-value-port"))]
    #[arg(long)]
    pub port: String,
    #[arg(help = help!("cli-help-unit-one"), help_heading = help!("cli-help-gateway"))]
    #[arg(long)]
    pub unit_1: bool,
    #[arg(help = help!("cli-help-model"), help_heading = help!("cli-help-gateway"))]
    #[arg(long, value_name = help!("cli-value-presumed"), value_parser = presumed)]
    pub model: Vec<(ModelId, Option<u16>)>,
}

fn presumed(text: &str) -> Result<(ModelId, Option<u16>), Invalid> {
    Ok(match text.split_once('@') {
        Some((model, address)) => (values::model(model)?, Some(values::address(address)?)),
        None => (values::model(text)?, None),
    })
}

/// Where one module answers.
#[derive(clap::Args)]
pub struct Place {
    #[arg(help = help!("cli-help-address"), value_name = help!("cli-value-address"))]
    #[arg(long, value_parser = values::address)]
    address: u16,
    #[arg(help = help!("cli-help-line"), value_name = help!("cli-value-line"))]
    #[arg(long, default_value_t = Line::FACTORY, value_parser = values::line)]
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
