//! The order of network writes in which a module that switches at once is never somewhere
//! impossible, taken or out of reach.

use mx110_catalog::{Network, Role, Settings, ValueError};

use super::{Change, PlanError, orders};
use crate::Module;
use crate::access::{Routes, owen_address};

/// Whether modules at these places would both answer one request for their settings. The
/// format is left out, since a receiver often accepts one that is not its own.
pub(crate) fn clash(a: Network, b: Network) -> bool {
    a.line.baud == b.line.baud
        && (a.address == b.address || owen_address(a, 0) == owen_address(b, 0))
}

/// Orders `changes` to the network settings in `stored`, and says where they lead.
pub(super) fn find(
    module: &Module,
    stored: &Settings,
    changes: Vec<Change>,
    neighbours: &[Network],
) -> Result<(Vec<Change>, Network), PlanError> {
    let (model, from) = (module.description(), module.network());
    let place = |steps: &[Change]| {
        let settings = stored.with(&steps.iter().map(|step| (step.slot, step.new)).collect());
        from.with(&settings)
            .ok_or_else(|| nonsense(module, &settings))
    };
    let allowed = |steps: &[Change]| {
        let place = place(steps)?;
        model.check_network(place)?;
        if Routes::of(&module.moved_to(place)) == Routes::default() {
            return Err(PlanError::Unreachable(place));
        }
        let mut others = neighbours.iter().filter(|other| **other != from);
        match others.any(|other| clash(*other, place)) {
            true => Err(PlanError::Taken(place)),
            false => Ok(place),
        }
    };
    if changes.is_empty() && place(&[])? == from {
        return Ok((changes, from));
    }
    let end = allowed(&changes)?;
    let mut obstacle = None;
    for order in orders(&changes) {
        match (1..order.len()).find_map(|done| allowed(&order[..done]).err()) {
            None => return Ok((order, end)),
            Some(error) => obstacle = obstacle.or(Some(error)),
        }
    }
    Err(obstacle.unwrap_or(PlanError::Unreachable(end)))
}

/// Names the stored network setting that is no valid code.
fn nonsense(module: &Module, settings: &Settings) -> PlanError {
    let invalid = |(slot, value)| {
        let mx110_catalog::Slot { param, .. } = slot;
        let param = module.description().param(param)?;
        let error: ValueError = param.check(value).err()?;
        (param.role == Role::Network).then_some(PlanError::Invalid(slot, error))
    };
    (settings.iter().find_map(invalid)).unwrap_or(PlanError::OtherModel)
}
