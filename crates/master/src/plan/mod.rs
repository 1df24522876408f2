//! What must be written to take a module from the settings that it has to those wanted.

mod gateway;
mod order;
mod route;

use mx110_catalog::{
    Commit, ModelId, Network, NetworkError, ParamId, Role, Settings, Slot, Value, ValueError,
};
use mx110_wire::Protocol;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use crate::access::Routes;
use crate::{Barrier, Error, GatewayChange, Module, Readout, Unread};
pub(crate) use route::clash;

/// One value, old against new.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Change {
    /// Which value.
    pub slot: Slot,
    /// What the module has.
    pub old: Value,
    /// What it is to have.
    pub new: Value,
}

/// Why there can be no plan.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum PlanError {
    /// The settings were read from another model.
    #[error("the settings were read from another model")]
    OtherModel,
    /// The model has no such setting or channel.
    #[error("this model has no setting {}", .0.param.key())]
    NoSuchSetting(Slot),
    /// The value is not valid.
    #[error("{}: {}", .0.param.key(), .1)]
    Invalid(Slot, ValueError),
    /// The present value could not be read, so a write could be neither reviewed nor checked.
    #[error("{} could not be read, so it cannot be written", .0.param.key())]
    Unread(Slot),
    /// The model cannot work at the new place.
    #[error(transparent)]
    Network(#[from] NetworkError),
    /// A neighbour is at this place, which the module would take or have to pass through.
    #[error("address {} is taken at {}", .0.address, .0.line)]
    Taken(Network),
    /// None of the protocols that reach the module now would reach it at this place.
    #[error("the module could not be reached at address {}", .0.address)]
    Unreachable(Network),
    /// The module's reply did not fit the setting's type, so what a write would mean is unknown.
    #[error("{} is not of the type that this model has, so it is not written", .0.param.key())]
    Misfit(Slot),
    /// The module does not answer OWEN, and the setting has no register.
    #[error("{} can be reached only in the OWEN protocol", .0.param.key())]
    NeedsOwen(Slot),
    /// In the protocols that reach the module, the setting's register or type is a guess.
    #[error("{} could be written only by a guess", .0.param.key())]
    Assumed(Slot),
    /// The protocol that `Prot` would select cannot reach a module at this place.
    #[error("{} cannot reach address {} at {}", .0, .1.address, .1.line)]
    Protocol(Protocol, Network),
    /// The setting can be written only in OWEN, which a Modbus gateway does not carry.
    #[error("{} cannot be written through a Modbus TCP gateway", .0.param.key())]
    BehindGateway(Slot),
    /// The module would be lost until its gateway is changed, which the user has not promised.
    #[error("the module would be lost: {0}")]
    Gateway(Barrier),
}

/// A checked list of writes to one module, to be reviewed and then applied.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(remote = "Self")]
pub struct Plan {
    model: ModelId,
    from: Network,
    to: Option<Network>,
    before: Settings,
    wanted: Settings,
    changes: Vec<Change>,
    #[serde(default)]
    protocol: Option<Protocol>,
    #[serde(default, skip_serializing_if = "GatewayChange::is_none")]
    gateway: GatewayChange,
}

impl Plan {
    /// Plans the writes that give `module`, which holds `current`, the `wanted` values. A value
    /// left out is left alone. `neighbours` are the places of the other devices on the bus.
    ///
    /// Network settings are wanted like any others (see [`Network::to_settings`]). If `wanted`
    /// has one, even unchanged, the plan also makes the module answer where its settings say.
    /// Likewise a wanted `Prot` makes it speak that protocol, and is passed over where it does.
    pub fn new(
        module: &Module,
        current: &Readout,
        wanted: &Settings,
        neighbours: &[Network],
    ) -> Result<Self, PlanError> {
        Self::ordered(module, current, wanted, neighbours, &|_| false)
    }

    /// The same, with the network writes that are `late` after the others if that is possible.
    fn ordered(
        module: &Module,
        current: &Readout,
        wanted: &Settings,
        neighbours: &[Network],
        late: &dyn Fn(&Change) -> bool,
    ) -> Result<Self, PlanError> {
        if current.model != module.model {
            return Err(PlanError::OtherModel);
        }
        let (model, from) = (module.description(), module.network());
        let (implied, routes) = (from.to_settings(model), Routes::of(module));
        let (mut settings, mut network, mut last) = (Vec::new(), Vec::new(), None);
        let (mut kept, mut placed) = (Settings::default(), false);
        for (slot, new) in wanted.iter() {
            let param = (model.param(slot.param))
                .filter(|param| param.is_stored() && slot.channel < param.channels)
                .ok_or(PlanError::NoSuchSetting(slot))?;
            let old = current.settings.get(slot);
            // Where a network setting is out of reach, the module's answering shows its value.
            let shown = match slot.param {
                ParamId::Protocol => new.protocol().is_some_and(|it| is_spoken(module, it)),
                _ => implied.get(slot) == Some(new),
            };
            if old.is_none() && shown {
                continue;
            }
            if old != Some(new) {
                (param.check(new)).map_err(|error| PlanError::Invalid(slot, error))?;
            }
            let old =
                old.ok_or_else(|| match current.unread.iter().find(|it| it.slot == slot) {
                    _ if !routes.reach(param) => PlanError::NeedsOwen(slot),
                    Some(Unread {
                        error: Error::Unexpected(_),
                        ..
                    }) => PlanError::Misfit(slot),
                    _ => PlanError::Unread(slot),
                })?;
            if old != new && routes.reach(param) && !routes.for_writing(param).reach(param) {
                return Err(match param.register_read_only {
                    true => PlanError::NeedsOwen(slot),
                    false => PlanError::Assumed(slot),
                });
            }
            placed |= param.role == Role::Network;
            kept.set(slot, new);
            match param.role {
                _ if old == new => {}
                _ if slot.param == ParamId::Protocol => last = Some(Change { slot, old, new }),
                Role::Network => network.push(Change { slot, old, new }),
                _ => settings.push(Change { slot, old, new }),
            }
        }

        let mut changes = order::safely(settings, &current.settings);
        let mut to = None;
        // Where one command stores and switches, any write brings all that is stored to life.
        let switches_all = model.commits_by_apply() && !kept.is_empty();
        let selected = kept
            .protocol()
            .or(current.settings.protocol().filter(|_| switches_all));
        let protocol = selected.filter(|it| !module.speaks(*it));
        placed |= switches_all;
        let apply = model.param(ParamId::Apply).filter(|_| switches_all);
        if apply.is_some_and(|apply| !routes.for_writing(apply).reach(apply)) {
            return Err(PlanError::NeedsOwen(ParamId::Apply.into()));
        }
        // A restart also brings to life whatever network settings are stored.
        if placed || protocol.is_some() {
            network.sort_by_key(late);
            let (steps, end) = route::find(module, &current.settings, network, neighbours)?;
            to = (end != from || !steps.is_empty()).then_some(end);
            changes.extend(steps);
        }
        if let Some(to) = to.filter(|to| Routes::of(&module.moved_to(*to)) == Routes::default()) {
            return Err(PlanError::Unreachable(to));
        }
        let end = to.unwrap_or(from);
        // Even a `Prot` that is left alone comes to life at the next power-up.
        if let Some(stored) = current.settings.with(&kept).protocol()
            && (to.is_some() || protocol.is_some())
            && !end.carries(stored)
        {
            return Err(PlanError::Protocol(stored, end));
        }
        // The addresses that the manual leaves to Modbus are of no use to a module without it.
        let (min, max) = model.addresses(end.width).into_inner();
        if current.settings.with(&kept).protocol() == Some(Protocol::Owen)
            && end.address > max
            && changes.iter().any(|it| it.slot.param == ParamId::Address)
        {
            return Err(NetworkError::Address { min, max }.into());
        }
        changes.extend(last);
        Ok(Self {
            model: module.model,
            from,
            to,
            before: current.settings.clone(),
            wanted: kept,
            changes,
            protocol,
            gateway: GatewayChange::None,
        })
    }

    /// The model that it is for.
    pub fn model(&self) -> ModelId {
        self.model
    }

    /// Every write, in the order in which it will be made.
    pub fn changes(&self) -> &[Change] {
        &self.changes
    }

    /// The module's settings when the plan was made.
    pub fn before(&self) -> &Settings {
        &self.before
    }

    /// The values asked for, changed or not.
    pub fn wanted(&self) -> &Settings {
        &self.wanted
    }

    /// Where the module answers now.
    pub fn from(&self) -> Network {
        self.from
    }

    /// Where it is to answer afterwards, if the plan concerns its network settings.
    pub fn destination(&self) -> Option<Network> {
        self.to
    }

    /// The protocol that the module is to speak instead of its present one. Unless its `Aply` does
    /// that, applying then ends with `INIT`, which restarts it and drops its outputs.
    pub fn new_protocol(&self) -> Option<Protocol> {
        self.protocol
    }

    /// Whether the module seems to have all that is wanted already. See [`Plan::commits`].
    pub fn is_empty(&self) -> bool {
        self.changes.is_empty() && self.to.is_none() && self.protocol.is_none()
    }

    /// Whether applying ends with a commit. Then even an empty plan is worth applying: such a
    /// module reads back from RAM, so values that look right may never have been stored.
    pub fn commits(&self) -> bool {
        self.model.model().commit == Commit::TwoStage && !self.wanted.is_empty()
    }
}

impl Serialize for Plan {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Self::serialize(self, serializer)
    }
}

/// A plan from storage or from a message is checked again, so that none can hold a bad write.
impl<'de> Deserialize<'de> for Plan {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let plan = Self::deserialize(deserializer)?;
        let model = plan.model.model();
        let (mut stored, mut sound) = (plan.before.clone(), true);
        for &Change { slot, old, new } in &plan.changes {
            let param = model.param(slot.param).filter(|param| param.is_stored());
            sound &= stored.get(slot) == Some(old) && plan.wanted.get(slot) == Some(new);
            stored.set(slot, new);
            sound &= param.is_some_and(|param| {
                let place = || plan.from.with(&stored).filter(|_| plan.to.is_some());
                let possible = || place().is_some_and(|place| model.check_network(place).is_ok());
                slot.channel < param.channels
                    && param.check(new).is_ok()
                    && (param.role != Role::Network || possible())
            });
        }
        sound &= plan.protocol.is_none_or(|protocol| {
            stored.protocol() == Some(protocol) && plan.to.unwrap_or(plan.from).carries(protocol)
        });
        match sound && plan.to.is_none_or(|to| plan.from.with(&stored) == Some(to)) {
            true => Ok(plan),
            false => Err(de::Error::custom(
                "the plan holds a write that is not valid",
            )),
        }
    }
}

/// Whether `module`, whose `Prot` was not read, is known to speak `protocol` already: it has
/// answered in it, or in two others, and so tells the protocol from each request.
fn is_spoken(module: &Module, protocol: Protocol) -> bool {
    let answered = |protocol| module.protocols.contains(&protocol);
    match module.selects_protocol {
        true => protocol != Protocol::Owen && answered(protocol),
        false => answered(protocol) || module.protocols.len() > 1,
    }
}

/// Every order of `changes`, the given one first.
fn orders(changes: &[Change]) -> Vec<Vec<Change>> {
    if changes.is_empty() {
        return vec![Vec::new()];
    }
    let starting_with = |first: usize| {
        let mut rest = changes.to_vec();
        let first = rest.remove(first);
        (orders(&rest).into_iter()).map(move |rest| [vec![first], rest].concat())
    };
    (0..changes.len()).flat_map(starting_with).collect()
}
