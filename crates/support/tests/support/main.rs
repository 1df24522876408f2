//! Remote help, with both sides in one process and the test as the relay.

mod bundle;
mod consent;
mod first_release;
mod mirror;
mod noise;
mod pair;
mod privacy;
mod resuming;
mod seat;
mod twin;
