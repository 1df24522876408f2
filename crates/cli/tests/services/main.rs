//! The commands that are not jobs on a serial port, run as their users run them.

mod serve;
#[path = "../support/mod.rs"]
mod support;
mod usage;
