//! The commands that act as the master on a serial port, or explain its traffic.

use clap::Subcommand;

use crate::failure::Failure;

/// One job; each is a top-level command of `mx110`.
#[derive(Subcommand)]
pub enum Command {}

/// Carries out a job.
pub fn run(command: Command) -> Result<(), Failure> {
    match command {}
}
