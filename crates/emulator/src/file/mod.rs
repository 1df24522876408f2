//! The bench file: a whole bench as TOML.

mod field;
mod read;
mod write;

use mx110_catalog::{ParamId, UnknownModel, text::TextError};
use mx110_wire::ParseLineError;

use crate::{BenchError, SourceError};

/// The format that is written, and the newest that is read.
pub const BENCH_FORMAT: i64 = 1;

/// The settings that a module's `address` and `line` stand for.
const PLACE: [ParamId; 5] = [
    ParamId::Address,
    ParamId::Baud,
    ParamId::DataBits,
    ParamId::Parity,
    ParamId::StopBits,
];

/// The keys of a converter's stored corrections, in their order.
const CORRECTIONS: [&str; 3] = ["range-5ma", "range-20ma", "range-10v"];

/// Why a bench file cannot be opened.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[error("{}{problem}", line.map(|line| format!("line {line}: ")).unwrap_or_default())]
pub struct BenchFileError {
    /// The line at fault, from 1; `None` where it is the file as a whole.
    pub line: Option<usize>,
    /// What is wrong there.
    pub problem: FileProblem,
}

/// What is wrong with a bench file. Keys from the file are cut to a length fit for a message.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum FileProblem {
    /// It is too large, too deeply nested, or not text.
    #[error(transparent)]
    Text(TextError),
    /// It is not TOML. The parser's own words are in English.
    #[error("not valid TOML: {0}")]
    Syntax(String),
    /// `format` is missing, or is no format number.
    #[error("not a bench file: it must begin with format = {BENCH_FORMAT}")]
    NoFormat,
    /// It was written by a later version.
    #[error("format {0} is newer than this program: update the program")]
    NewerFormat(i64),
    /// A key that the format, or the module's model, does not have.
    #[error("unknown key {0:?}: check its spelling and the heading above it")]
    UnknownKey(String),
    /// A key that comes twice, in any letter case.
    #[error("{0:?} is given twice: remove one")]
    Duplicate(String),
    /// A key's value is of the wrong kind.
    #[error("{key} takes {expected}")]
    WrongValue {
        /// The key.
        key: String,
        /// What it takes.
        expected: Expected,
    },
    /// A module without `model`.
    #[error("this module needs a model, such as model = \"mk110-8d4r\"")]
    NoModel,
    /// A `model` that is not in the catalog.
    #[error(transparent)]
    Model(#[from] UnknownModel),
    /// A `line` that the modules do not offer.
    #[error(transparent)]
    Line(#[from] ParseLineError),
    /// Something that cannot be wired to that input.
    #[error(transparent)]
    Source(#[from] SourceError),
    /// A well-formed value that the bench refuses.
    #[error(transparent)]
    Bench(#[from] BenchError),
}

/// What a key takes.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Expected {
    /// Text.
    #[error("text in quotes")]
    Text,
    /// A truth value.
    #[error("true or false")]
    Flag,
    /// Any number.
    #[error("a number")]
    Number,
    /// A whole number from 0 to this.
    #[error("a whole number from 0 to {0}")]
    Whole(u32),
    /// A list of this many numbers.
    #[error("a list of {0} numbers in brackets")]
    Numbers(usize),
    /// A list of outputs' numbers.
    #[error("a list of output numbers in brackets")]
    Outputs,
    /// One of these, as they are written in the file.
    #[error("one of: {}", .0.join(", "))]
    OneOf(Vec<&'static str>),
}
