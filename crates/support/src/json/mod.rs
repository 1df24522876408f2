//! JSON to and from serde types, with far less code for each type than serde_json compiles.

mod read;
mod write;

pub use read::{Damaged, MAX_DEPTH, from_str};
pub use write::to_string;
