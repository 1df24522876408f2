//! The OWEN protocol.

mod address;
mod hash;

pub use address::{Address, AddressWidth};
pub use hash::Hash;
