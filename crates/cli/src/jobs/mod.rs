//! The commands that act as the master on a serial port, or explain its traffic.

mod apply;
mod args;
mod bus;
mod console;
mod decode;
mod read;
mod scan;
mod serial;
mod watch;

use clap::Subcommand;

use crate::failure::Failure;

/// One job; each is a top-level command of `mx110`.
#[derive(Subcommand)]
pub enum Command {
    /// Look for modules, by reading only
    Scan(scan::Args),
    /// Print a module's settings as a project file
    Read(read::Args),
    /// Write a project file to its modules, and verify every value
    Apply(apply::Args),
    /// Print a module's live values as CSV
    Watch(watch::Args),
    /// Explain frames, one a line, given as hex or as text
    Decode(decode::Args),
}

/// Carries out a job.
pub fn run(command: Command) -> Result<(), Failure> {
    match command {
        Command::Scan(args) => scan::run(&args),
        Command::Read(args) => read::run(&args),
        Command::Apply(args) => apply::run(&args),
        Command::Watch(args) => watch::run(&args),
        Command::Decode(args) => decode::run(&args),
    }
}
