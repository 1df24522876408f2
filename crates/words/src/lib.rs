//! Everything that the page and the binary say, in English, Russian and Ukrainian.
//!
//! Code builds a [`Phrase`], which is plain data in no language; [`Words`] renders it for a reader.
//! The texts are Fluent messages in `locales/`. A message that one language lacks, or that
//! [`say!`] names and no language has, fails the build.

pub mod advice;
pub mod catalog;
pub mod commission;
pub mod datasheet;
pub mod files;
mod keys;
mod language;
pub mod names;
mod phrase;
pub mod registers;
mod render;
mod say;
mod tone;

pub use keys::{Key, has_key};
pub use language::Language;
pub use phrase::{Arg, Phrase, Say};
pub use render::Words;
pub use say::{firmware, gateway, report};
pub use tone::Tone;
