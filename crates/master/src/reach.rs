//! What a port can reach, where a gateway or a network lies between it and the bus.

use std::time::Duration;

use mx110_catalog::{ModelId, Network};
use mx110_wire::{Line, Protocol, modbus};
use serde::{Deserialize, Serialize};

use crate::Master;

/// The kinds of Ethernet gateway. Both fix the line's speed and format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Gateway {
    /// It passes on the serial bytes as they are, in any protocol.
    Transparent,
    /// It turns Modbus TCP into Modbus RTU. Its [`Port`](crate::Port) carries the socket's bytes:
    /// the master adds and checks the headers.
    Modbus,
}

/// What a [`Port`](crate::Port) can reach. The default is an adapter on this computer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Reach {
    /// The gateway that it leads through.
    pub gateway: Option<Gateway>,
    /// That gateway's speed and format, which it does not tell. Unless the user has said, they
    /// are those of the first request that is answered.
    pub line: Option<Line>,
    /// Whether the user has said that unit 1 of a Modbus gateway is not the gateway itself.
    pub unit_one: bool,
    /// If a network lies in between, its round trip as measured on connecting.
    pub round_trip: Option<Duration>,
    /// Whether the far end keeps the silence between frames, so that the master need not.
    pub keeps_gap: bool,
}

/// What a gateway does not let through.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum Barrier {
    /// A speed or format that is not the gateway's.
    #[error("the gateway would have to be set to {0}")]
    Line(Line),
    /// A protocol other than Modbus RTU.
    #[error("a Modbus TCP gateway does not carry {0}")]
    Protocol(Protocol),
    /// An address that is no Modbus device's.
    #[error("a Modbus TCP gateway does not reach address {0}")]
    Address(u16),
    /// Unit 1, until the user [allows it](Master::allow_unit_one).
    #[error("unit 1 may be the gateway itself")]
    UnitOne,
}

/// Whether the user will change the gateway, to follow a module out of its reach.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum GatewayChange {
    /// They have not said so, and such a move is refused.
    #[default]
    None,
    /// They have. The move is made, and cannot be verified.
    Promised,
}

impl GatewayChange {
    pub(crate) fn is_none(&self) -> bool {
        *self == Self::None
    }
}

impl Reach {
    /// Through a gateway of this kind, at this distance.
    pub fn through(gateway: Gateway, round_trip: Duration) -> Self {
        Self {
            gateway: Some(gateway),
            round_trip: Some(round_trip),
            keeps_gap: gateway == Gateway::Modbus,
            ..Self::default()
        }
    }

    /// Whether the speed and format are out of the master's hands.
    pub fn has_fixed_line(self) -> bool {
        self.gateway.is_some()
    }

    /// Whether only Modbus RTU gets through, and nothing is heard but the answers to it.
    pub fn is_modbus_only(self) -> bool {
        self.gateway == Some(Gateway::Modbus)
    }

    /// Whether `protocol` gets through.
    pub fn carries(self, protocol: Protocol) -> bool {
        protocol == Protocol::Rtu || !self.is_modbus_only()
    }

    /// Those of `lines` that a search can try: behind a gateway its own, or else the first.
    pub fn lines(self, lines: &[Line]) -> Vec<Line> {
        let mut lines = lines.to_vec();
        if self.has_fixed_line() {
            lines.retain(|line| self.line.is_none_or(|own| own == *line));
            lines.truncate(1);
        }
        lines
    }

    /// What keeps requests from `place`: those in `protocol`, or with `None` all.
    pub fn barrier(self, place: Network, protocol: Option<Protocol>) -> Option<Barrier> {
        self.barrier_at(place.address, place.line, protocol)
    }

    pub(crate) fn barrier_at(
        self,
        address: u16,
        line: Line,
        protocol: Option<Protocol>,
    ) -> Option<Barrier> {
        if self.has_fixed_line() && self.line.is_some_and(|own| own != line) {
            return Some(Barrier::Line(line));
        }
        match protocol {
            _ if !self.is_modbus_only() => None,
            Some(protocol) if !self.carries(protocol) => Some(Barrier::Protocol(protocol)),
            _ if modbus::Address::new(address).is_none() => Some(Barrier::Address(address)),
            _ => (address == 1 && !self.unit_one).then_some(Barrier::UnitOne),
        }
    }

    /// What would cut off a module that goes `from` one place `to` another, to speak `protocol`.
    pub(crate) fn barrier_to(
        self,
        from: Network,
        to: Network,
        protocol: Option<Protocol>,
    ) -> Option<Barrier> {
        let line = self.line.or(Some(from.line));
        Self { line, ..self }.barrier(to, protocol)
    }
}

impl Master {
    /// What the port can reach, with all that the user has said of it since.
    pub fn reach(&self) -> Reach {
        self.journal().reach.get()
    }

    /// Takes the user's word on whether unit 1 of a Modbus gateway is a module. On some it is
    /// the gateway itself, whose own settings a write would change.
    pub fn allow_unit_one(&self, unit_one: bool) {
        self.journal().reach.set(Reach {
            unit_one,
            ..self.reach()
        });
    }

    /// Takes the user's word on the gateway's speed and format, as after they have changed them.
    pub fn set_gateway_line(&self, line: Line) {
        let reach = self.reach();
        let line = reach.gateway.map(|_| line);
        self.journal().reach.set(Reach { line, ..reach });
    }

    /// Takes the user's word on the model at `address`, or with `None` at any other. Behind a
    /// Modbus gateway a device that gives no name is not guessed at: it is identified as this
    /// model if its registers fit, and otherwise as unknown.
    pub fn presume(&self, address: Option<u16>, model: ModelId) {
        self.journal().presumed.borrow_mut().insert(address, model);
    }

    /// Takes back the word on the model at `address`, as when that module has moved away.
    pub fn stop_presuming(&self, address: u16) {
        self.journal().presumed.borrow_mut().remove(&Some(address));
    }

    pub(crate) fn presumed(&self, address: u16) -> Option<ModelId> {
        let presumed = self.journal().presumed.borrow();
        (presumed.get(&Some(address)).or(presumed.get(&None))).copied()
    }

    /// What the network adds to an exchange at most, by the answers so far. Time-outs include it.
    pub fn round_trip(&self) -> Duration {
        self.journal().distance.get().estimate()
    }
}
