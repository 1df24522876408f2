//! What the page does on the bus. Views call these as methods of [`App`](crate::state::App).

mod connect;
pub(crate) mod modules;
mod poll;
mod write;

pub use poll::Spared;
