//! Whether Modbus reaches a module as a project describes it.

use mx110_catalog::{Network, ParamId, Settings, Slot};
use mx110_wire::Protocol;

use super::live;
use crate::{Live, project::Module};

/// What stands between a PLC and some or all of a module's values.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// No source gives any of the model's registers.
    NoMap,
    /// None gives those of these channels.
    Unmapped(Vec<Slot>),
    /// The model leaves the factory speaking OWEN alone, and the project leaves that as it is.
    FactoryProtocol,
    /// The module is set to speak this protocol alone.
    Speaks(Protocol),
    /// The project gives no address.
    NoAddress,
    /// Modbus has no such address, or RTU is chosen with seven data bits.
    Place(Network),
}

/// What keeps Modbus from `module`; empty if nothing does.
pub fn obstacles(module: &Module) -> Vec<Obstacle> {
    let model = module.model.model();
    if model.register_evidence().is_empty() {
        return vec![Obstacle::NoMap];
    }
    let protocol = protocol(module);
    let network = module.settings.get(ParamId::Address).and(network(module));
    let mut unmapped = Live::slots(model);
    unmapped.retain(|slot| live(model, *slot).is_none());
    let all = [
        match module.settings.protocol() {
            _ if protocol.is_modbus() => None,
            None => Some(Obstacle::FactoryProtocol),
            Some(other) => Some(Obstacle::Speaks(other)),
        },
        match network {
            None => Some(Obstacle::NoAddress),
            Some(at) if protocol.is_modbus() && !at.carries(protocol) => Some(Obstacle::Place(at)),
            Some(_) => None,
        },
        (!unmapped.is_empty()).then_some(Obstacle::Unmapped(unmapped)),
    ];
    all.into_iter().flatten().collect()
}

/// The one protocol that `module` is set to, or else the Modbus framing that suits its line.
pub fn protocol(module: &Module) -> Protocol {
    let needs_ascii = |at: Network| at.carries(Protocol::Ascii) && !at.carries(Protocol::Rtu);
    match module.settings.protocol() {
        Some(chosen) => chosen,
        None if module.model.model().always_one_protocol => Protocol::Owen,
        None if network(module).is_some_and(needs_ascii) => Protocol::Ascii,
        None => Protocol::Rtu,
    }
}

/// A module that holds `settings`, at the place and in the protocol in which it answers now.
pub fn as_found(found: &crate::Module, settings: &Settings) -> Module {
    let model = found.description();
    let mut settings = settings.with(&found.network().to_settings(model));
    if let ([protocol], true) = (&found.protocols[..], found.selects_protocol) {
        settings.set(ParamId::Protocol, (*protocol).into());
    }
    Module::as_read(found.model, found.network(), &settings)
}

fn network(module: &Module) -> Option<Network> {
    Network::FACTORY.with(&module.settings)
}
