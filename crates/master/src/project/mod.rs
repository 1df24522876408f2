//! The project file: the settings of one module or of a whole bus, as TOML.
//!
//! ```
//! use mx110_catalog::ParamId;
//! use mx110_master::project::Project;
//!
//! let file = "format = 1\n[[module]]\nmodel = 'mu110-16r'\naddress = 32\nsettings.t.out = 5";
//! let project = Project::parse(file.as_bytes()).unwrap();
//! assert_eq!(project.modules[0].address(), Some(32));
//! assert_eq!(project.modules[0].settings.int(ParamId::Timeout), Some(5));
//! ```

mod channels;
mod entry;
mod error;
mod read;
mod settings;
mod write;

use std::ops::RangeInclusive;

pub use channels::{Channel, Channels, MAX_NAME, MAX_UNIT, channel_key, takes_unit};
pub use error::{Expected, Problem, ProjectError};
use mx110_catalog::{Model, ModelId, Network, ParamId, Settings, Slot, Value};
use mx110_wire::{Line, owen::AddressWidth};
use serde::{Deserialize, Serialize};
pub use write::Comment;

/// The newest format. It adds `[module.channels]`, and is written only where a file has that.
pub const FORMAT: i64 = 2;

/// The most modules in a project: what one RS-485 segment carries.
pub const MAX_MODULES: usize = 32;

/// The parameters that a file's `line` stands for.
const LINE_PARAMS: [ParamId; 4] = [
    ParamId::Baud,
    ParamId::DataBits,
    ParamId::Parity,
    ParamId::StopBits,
];

/// The content of a project file.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Project {
    /// The modules, in the file's order.
    pub modules: Vec<Module>,
}

/// One module of a project.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Module {
    /// Its model.
    pub model: ModelId,
    /// What its owner calls it; may be empty. It is not stored in the module.
    pub label: String,
    /// Its settings, those behind `address` and `line` included. A slot left out is left alone.
    pub settings: Settings,
    /// What its owner calls its channels.
    #[serde(default, skip_serializing_if = "Channels::is_empty")]
    pub channels: Channels,
}

/// A value that a file and a module disagree on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Difference {
    /// Where they disagree.
    pub slot: Slot,
    /// What the file asks for.
    pub file: Value,
    /// What the module holds, if that could be read.
    pub module: Option<Value>,
}

impl Module {
    /// A module with factory settings, to start a project from.
    pub fn factory(model: ModelId) -> Self {
        Self::as_read(model, Network::FACTORY, &model.model().factory_settings())
    }

    /// A module that answered at `found` and holds `settings`. Its stored address and line are
    /// what a file records; `found` stands in where they could not be read.
    pub fn as_read(model: ModelId, found: Network, settings: &Settings) -> Self {
        let mut place = found.to_settings(model.model());
        if found.width == AddressWidth::Eight {
            // An answer over Modbus says nothing about the width of OWEN addresses.
            place.remove(ParamId::AddressWidth);
        }
        Self {
            model,
            label: String::new(),
            settings: place.with(settings),
            channels: Channels::default(),
        }
    }

    /// Its address, unless the file leaves that alone.
    pub fn address(&self) -> Option<u16> {
        self.settings.int(ParamId::Address)
    }

    /// Its line, unless the file leaves all or part of that alone.
    pub fn line(&self) -> Option<Line> {
        let mut params = (LINE_PARAMS.into_iter()).filter_map(|id| self.model.model().param(id));
        let whole = params.all(|param| self.settings.get(param.id).is_some());
        let network = Network::FACTORY.with(&self.settings).filter(|_| whole);
        network.map(|network| network.line)
    }

    /// Where it answers once the file is applied, taking factory values for a line that the file
    /// leaves out. `None` if the file gives no address.
    pub fn network(&self) -> Option<Network> {
        let wanted = self.wanted();
        wanted.get(ParamId::Address)?;
        Network::FACTORY.with(&wanted)
    }

    /// The settings that may be written. A module can hold others, such as a `THPD` of 0 or a
    /// NaN: those are kept as they are.
    pub fn wanted(&self) -> Settings {
        let model = self.model.model();
        let mut wanted: Settings = (self.settings.iter())
            .filter(|(slot, value)| {
                let param = model.param(slot.param);
                let param = param.filter(|p| p.is_stored() && slot.channel < p.channels);
                // A negative zero would be written as a plain one, and so count as a change.
                *value != Value::Float(-0.0) && param.is_some_and(|p| p.check(*value).is_ok())
            })
            .collect();
        let network = Network::FACTORY.with(&wanted).unwrap_or(Network::FACTORY);
        if !model.supports(network.line) {
            for id in &LINE_PARAMS[1..] {
                wanted.remove(*id);
            }
        }
        if !addresses(model, network.width).contains(&network.address) {
            wanted.remove(ParamId::Address);
        }
        wanted
    }

    /// What applying this entry would change in a module that holds `held`.
    pub fn compare(&self, held: &Settings) -> Vec<Difference> {
        let differing = self.wanted().differing_from(held);
        let difference = |(slot, file)| Difference {
            slot,
            file,
            module: held.get(slot),
        };
        // Firmware without `Prot` speaks whichever protocol the file asks for.
        let counts = |it: &Difference| it.module.is_some() || it.slot.param != ParamId::Protocol;
        differing.iter().map(difference).filter(counts).collect()
    }
}

/// The edits that give each channel in `to` the values that `params` have in channel `from`.
/// Parameters without those channels, and values that may not be written, are passed over.
pub fn copy_channel(
    model: &Model,
    settings: &Settings,
    params: impl IntoIterator<Item = ParamId>,
    from: u8,
    to: &[u8],
) -> Settings {
    let mut edits = Settings::default();
    for param in params.into_iter().filter_map(|id| model.param(id)) {
        let value = settings.get(Slot::new(param.id, from));
        if let Some(value) = value.filter(|value| param.check(*value).is_ok()) {
            let slots = param.slots().filter(|slot| to.contains(&slot.channel));
            edits.extend(slots.map(|slot| (slot, value)));
        }
    }
    edits.differing_from(settings)
}

/// The addresses that a file may give. Modbus reaches a module up to 247 even where its OWEN
/// channels no longer fit, and a file must be able to describe such a module.
fn addresses(model: &Model, width: AddressWidth) -> RangeInclusive<u16> {
    let (min, max) = model.addresses(width).into_inner();
    min..=max.max(247)
}
