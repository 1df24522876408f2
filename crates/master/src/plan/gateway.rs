//! Planning for a module that is behind a gateway.

use mx110_catalog::{Network, Settings, Slot};

use super::{Change, Plan, PlanError};
use crate::{Barrier, GatewayChange, Module, Reach, Readout};

impl Plan {
    /// [`Plan::new`] for a port with this `reach`. A plan that would cut the module off from its
    /// gateway is refused, unless the user has promised to `change` the gateway.
    pub fn through(
        module: &Module,
        current: &Readout,
        wanted: &Settings,
        neighbours: &[Network],
        (reach, change): (Reach, GatewayChange),
    ) -> Result<Self, PlanError> {
        if let Some(&slot) = reach.lacks(module, current, wanted).first() {
            return Err(PlanError::BehindGateway(slot));
        }
        // A module may switch with each write, so those that cut it off come last.
        let from = module.network();
        let cuts_off = |step: &Change| {
            let place = from.with(&[(step.slot, step.new)].into_iter().collect());
            place.is_some_and(|place| reach.barrier_to(from, place, None).is_some())
        };
        let mut plan = Self::ordered(module, current, wanted, neighbours, &cuts_off)?;
        match (plan.barrier(reach), change) {
            (Some(barrier), GatewayChange::None) => return Err(PlanError::Gateway(barrier)),
            (Some(_), GatewayChange::Promised) => plan.gateway = change,
            (None, _) => {}
        }
        Ok(plan)
    }

    /// What would keep a port with this `reach` from the module afterwards.
    pub fn barrier(&self, reach: Reach) -> Option<Barrier> {
        let end = self.to.unwrap_or(self.from);
        // The line of `from` is only somebody's word for the gateway's. The module's own settings
        // are the better witness, so no change to them passes.
        let stored = self.from.with(&self.before).unwrap_or(self.from);
        let retuned = reach.has_fixed_line() && self.to.is_some() && stored.line != end.line;
        (reach.barrier_to(self.from, end, self.protocol))
            .or(retuned.then_some(Barrier::Line(end.line)))
    }

    /// Whether it takes the module out of its gateway's reach, on the user's promise.
    pub fn gateway_change(&self) -> GatewayChange {
        self.gateway
    }
}

impl Reach {
    /// Those of the `wanted` values that `module` is not known to hold, and that cannot be written
    /// because only Modbus gets through.
    pub fn lacks(self, module: &Module, current: &Readout, wanted: &Settings) -> Vec<Slot> {
        let is_lacking = |&(slot, value): &(Slot, _)| {
            let alone = [(slot, value)].into_iter().collect();
            let plan = Plan::new(module, current, &alone, &[]);
            matches!(plan, Err(PlanError::NeedsOwen(_) | PlanError::Assumed(_)))
        };
        let wanted = wanted.iter().filter(|_| self.is_modbus_only());
        wanted.filter(is_lacking).map(|(slot, _)| slot).collect()
    }
}
