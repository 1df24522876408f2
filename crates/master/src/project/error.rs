//! Why a project file is refused.

use mx110_catalog::{ModelId, NetworkError, Slot, ValueError, text::TextError};
use serde::{Deserialize, Serialize};

/// A fault in a project file. Names from the file are cut to a length fit for a message.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
#[error("{}{problem}", line.map(|line| format!("line {line}: ")).unwrap_or_default())]
pub struct ProjectError {
    /// The line at fault, from 1; `None` where it is the file as a whole.
    pub line: Option<usize>,
    /// What is wrong there.
    pub problem: Problem,
}

/// What a key takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Expected {
    /// Text in quotes.
    Text,
    /// A whole number.
    Integer,
    /// A section with its own heading.
    Table,
}

/// What is wrong with a project file.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum Problem {
    /// It is too large, or not text.
    #[error(transparent)]
    Text(TextError),
    /// It is not TOML. The parser's own words are in English.
    #[error("not valid TOML: {0}")]
    Syntax(String),
    /// `format` is missing, or is no format number.
    #[error("not a project file: `format = 1` must come first")]
    NoFormat,
    /// It was written by a later version.
    #[error("format {0} is newer than this program")]
    NewerFormat(i64),
    /// It has no `[[module]]`.
    #[error("no [[module]]")]
    NoModules,
    /// It has more than [`MAX_MODULES`](super::MAX_MODULES) modules.
    #[error("too many modules")]
    TooManyModules,
    /// A key that the format does not have.
    #[error("unknown key {name:?}")]
    UnknownKey {
        /// The key as written.
        name: String,
        /// A key that it resembles.
        nearest: Option<String>,
    },
    /// A setting that stands above its `[module.settings]` heading.
    #[error("{0} belongs under [module.settings]")]
    Misplaced(String),
    /// A key or setting that comes twice, in any letter case.
    #[error("{0:?} is given twice")]
    Duplicate(String),
    /// A key whose value is of the wrong kind.
    #[error("{name} has the wrong kind of value")]
    WrongType {
        /// The key.
        name: String,
        /// What it takes.
        expected: Expected,
    },
    /// A module without `model`.
    #[error("the module has no model")]
    NoModel,
    /// A `model` that is not in the catalog.
    #[error("unknown model {name:?}")]
    UnknownModel {
        /// The model as written.
        name: String,
        /// A model that it resembles.
        nearest: Option<ModelId>,
    },
    /// A setting that the model does not have.
    #[error("{model} has no setting {name:?}")]
    UnknownSetting {
        /// The module's model.
        model: ModelId,
        /// The setting as written.
        name: String,
        /// A setting that it resembles.
        nearest: Option<String>,
    },
    /// A setting that only the model's other generation has.
    #[error("{model} has no setting {name}, but {other} has")]
    OtherGeneration {
        /// The module's model.
        model: ModelId,
        /// The setting.
        name: String,
        /// The model that has it.
        other: ModelId,
    },
    /// A live value, a fact or a command, which no file may set.
    #[error("{0} is not a setting")]
    NotASetting(String),
    /// A key of `[module.channels]` that is no channel of the model.
    #[error("{model} has no channel {name:?}")]
    UnknownChannel {
        /// The module's model.
        model: ModelId,
        /// The key as written.
        name: String,
    },
    /// A unit for a channel that is only on or off.
    #[error("{0} takes no unit")]
    TakesNoUnit(String),
    /// A name or a unit that is too long.
    #[error("{name} may have {most} characters at most")]
    TooLong {
        /// The key.
        name: String,
        /// The limit.
        most: usize,
    },
    /// `[module.channels]` in a file of format 1.
    #[error("[module.channels] needs `format = 2`")]
    NeedsFormat2,
    /// Too few or too many values.
    #[error("{name} takes {expected} values, not {found}")]
    WrongCount {
        /// The setting.
        name: String,
        /// How many channels it has.
        expected: u8,
        /// How many values the file gives.
        found: usize,
    },
    /// A value that may not be written.
    #[error("{found}: {error}")]
    Value {
        /// The module's model.
        model: ModelId,
        /// Where the value was to go.
        slot: Slot,
        /// The value as written.
        found: String,
        /// Why it cannot.
        error: ValueError,
    },
    /// A `line` that the modules do not offer.
    #[error("{0:?} is not a line such as 9600-8N1")]
    Line(String),
    /// An address or format that the model cannot have.
    #[error(transparent)]
    Network(NetworkError),
    /// An address that is possible only with 11-bit addressing.
    #[error("address {0} needs \"A.LEn\" = 1")]
    NeedsWideAddress(u16),
    /// A network setting that disagrees with `address` or `line`.
    #[error("{name} contradicts {key}")]
    Contradiction {
        /// The setting.
        name: String,
        /// `address` or `line`.
        key: String,
    },
    /// One of several modules has no address.
    #[error("the module has no address")]
    NoAddress,
    /// Two modules have the same address at the same speed.
    #[error("address {address} is already used on line {first}")]
    SharedAddress {
        /// The address.
        address: u16,
        /// The line of the file on which the first of them starts.
        first: usize,
    },
}
