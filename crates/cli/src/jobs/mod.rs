//! The commands that act as the master on a bus, or explain its traffic.

mod apply;
mod args;
mod bus;
mod check;
mod commission;
mod compare;
mod decode;
mod filed;
mod read;
mod registers;
mod scan;
mod watch;

use clap::Subcommand;

use crate::failure::Failure;
use crate::usage::help;

/// One job; each is a top-level command of `mx110`.
#[derive(Subcommand)]
pub enum Command {
    #[command(about = help!("cli-help-scan"), after_help = help!("cli-help-scan-examples"))]
    Scan(scan::Args),
    #[command(about = help!("cli-help-read"), after_help = help!("cli-help-read-examples"))]
    Read(read::Args),
    #[command(about = help!("cli-help-apply"), after_help = help!("cli-help-apply-examples"))]
    Apply(apply::Args),
    #[command(about = help!("cli-help-commission"))]
    #[command(after_help = help!("cli-help-commission-examples"))]
    Commission(commission::Args),
    #[command(about = help!("cli-help-watch"), after_help = help!("cli-help-watch-examples"))]
    Watch(watch::Args),
    #[command(about = help!("cli-help-compare"), after_help = help!("cli-help-compare-examples"))]
    Compare(filed::OnBus),
    #[command(about = help!("cli-help-registers"))]
    #[command(after_help = help!("cli-help-registers-examples"))]
    Registers(registers::Args),
    #[command(about = help!("cli-help-check"), after_help = help!("cli-help-check-examples"))]
    Check(check::Args),
    #[command(about = help!("cli-help-decode"), after_help = help!("cli-help-decode-examples"))]
    Decode(decode::Args),
}

/// Carries out a job.
pub fn run(command: Command) -> Result<(), Failure> {
    match command {
        Command::Scan(args) => scan::run(&args),
        Command::Read(args) => read::run(&args),
        Command::Apply(args) => apply::run(&args),
        Command::Commission(args) => commission::run(&args),
        Command::Watch(args) => watch::run(&args),
        Command::Compare(args) => compare::run(&args),
        Command::Registers(args) => registers::run(&args),
        Command::Check(args) => check::run(&args),
        Command::Decode(args) => decode::run(&args),
    }
}
