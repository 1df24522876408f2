//! What cannot be reached through a gateway.

use mx110_catalog::{Model, Slot};
use mx110_master::{Barrier, Error, Module, Plan, Reach, Readout};

use crate::{Arg, Phrase, Say, say};

impl Say for Barrier {
    fn say(&self) -> Phrase {
        match self {
            Self::Line(line) => say!("gateway-line", line = line.to_string()),
            Self::Protocol(protocol) => say!("gateway-protocol", protocol = protocol.say()),
            Self::Address(address) => say!("gateway-address", address = *address),
            Self::UnitOne => say!("gateway-unit-one"),
        }
    }
}

/// What a search cannot find through a port with this `reach`. Empty for an adapter.
pub fn limits(reach: Reach) -> Vec<Phrase> {
    let modbus = reach.is_modbus_only();
    let all = [
        reach.has_fixed_line().then(|| say!("gateway-one-line")),
        modbus.then(|| say!("gateway-modbus-only")),
        (modbus && !reach.unit_one).then(|| say!("gateway-unit-one-skipped")),
    ];
    all.into_iter().flatten().collect()
}

/// Why a device may be unknown, and what to do about it.
pub fn nameless(reach: Reach) -> Option<Phrase> {
    reach.is_modbus_only().then(|| say!("gateway-nameless"))
}

/// Why `readout` lacks some settings, if that is the gateway's doing.
pub fn unread(reach: Reach, readout: &Readout) -> Option<Phrase> {
    let lacks = (readout.unread.iter()).any(|it| it.error == Error::Unreachable);
    (reach.is_modbus_only() && lacks).then(|| say!("gateway-unread"))
}

/// That the gateway seems to work at another line than it was taken to.
pub fn stored_line(reach: Reach, module: &Module, readout: &Readout) -> Option<Phrase> {
    let (stored, here) = (readout.stored_elsewhere(module)?, module.network());
    (reach.has_fixed_line() && stored.address == here.address && stored.line != here.line)
        .then(|| say!("gateway-stored-line", line = stored.line.to_string()))
}

/// Names the settings that [`Reach::lacks`] gives, if there are any.
pub fn lacking(model: &Model, slots: &[Slot]) -> Option<Phrase> {
    let is_among = |id| slots.iter().any(|slot| slot.param == id);
    let params = model.params.iter().filter(|param| is_among(param.id));
    let names: Arg = params.map(|param| param.name).collect();
    (!slots.is_empty()).then(|| say!("gateway-lacks", settings = names))
}

/// What the user must know before agreeing to a plan that leaves the gateway's reach.
pub fn caution(reach: Reach, plan: &Plan) -> Option<Phrase> {
    (plan.barrier(reach)).map(|barrier| say!("gateway-will-lose", why = barrier.say()))
}
