//! Remote help, with no I/O and no clock: the caller brings the socket, the time and the randomness.
//!
//! The user's page runs a [`Host`] and the helper's a [`Guest`]. The host is the consent rule: it
//! shares nothing and passes nothing on until the user admits a helper, and a [`Request`] is all
//! that a helper can ever cause. Without a live link, a [`bundle`] carries the same facts.

pub mod bundle;
mod channel;
mod first_release;
mod guest;
mod handshake;
mod host;
pub mod json;
mod keys;
mod link;
mod mailbox;
mod message;
pub mod mirror;
pub mod relay;
mod sensors;
pub mod twin;

pub use channel::{CheckCode, Rejected};
pub use guest::{Guest, News, Standing};
pub use handshake::Obstacle;
pub use host::{Host, Knock, MAX_HELLOS, UNUSED_LIFE};
pub use keys::Random;
pub use link::Link;
pub use message::{
    Farewell, MAX_CHAT, MAX_NAME, MAX_PROPOSALS, Outcome, Pointer, Proposal, Reply, Request,
    Unsent, Wanted, tidy,
};
