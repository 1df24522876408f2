//! Each Mx110 model as data.
//!
//! A parameter is described here once: its range, its unit and where it lives in each protocol.
//! Forms, validation, files, the traffic decoder, the master and the emulator all work from that.
//! Channels count from 0 throughout; only text for people counts from 1.

mod channel;
mod circuit;
pub mod datasheet;
mod dcon;
mod flag;
mod integers;
mod model;
mod model_id;
mod models;
mod name;
mod network;
pub mod order;
mod owen;
mod param;
mod param_id;
mod protocol;
mod registers;
mod sensor;
mod settings;
mod status;
mod terminal;
pub mod text;
pub mod toml;
mod upkeep;
mod value;

pub use channel::{ChannelGroup, ChannelKind, OutputSpan};
pub use circuit::Circuit;
pub use dcon::DconField;
pub use flag::{Flag, Sign};
pub use integers::{IntegerCell, Integers};
pub use model::{
    Commit, DconCommand, Evidence, Family, Fitting, Jumpers, Model, NetworkSwitch, OwenRules,
};
pub use model_id::{ModelId, UnknownModel};
pub use name::fold_name;
pub use network::{Network, NetworkError};
pub use owen::OwenType;
pub use param::{Assumed, Channels, Kind, OwenForm, Param, Role, Unit};
pub use param_id::{ParamId, Section};
pub use registers::{Access, Cell, Grouping, ModbusRules, Span};
pub use sensor::{Couple, Metal, Sensor};
pub use settings::{Settings, Slot};
pub use status::Status;
pub use terminal::{Contact, Purpose, Terminal, TerminalBlock};
pub use upkeep::{Chore, Upkeep, VerificationMethod};
pub use value::{Notation, Value, ValueError, parse_decimal};
