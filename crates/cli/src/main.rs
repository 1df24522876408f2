//! The `mx110` binary: reads the command line and hands over to one command.

mod bridge;
mod console;
mod emulate;
mod failure;
mod file;
mod jobs;
mod port;
mod serve;
mod service;
mod speech;
mod usage;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use clap_complete::Shell;

use failure::Failure;
use usage::help;

#[derive(Parser)]
#[command(version, about = help!("cli-help-about"), after_help = help!("cli-help-examples"))]
#[command(arg = usage::language_option())]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    #[command(about = help!("cli-help-serve"), after_help = help!("cli-help-serve-examples"))]
    Serve(serve::Options),
    #[command(about = help!("cli-help-bridge"), after_help = help!("cli-help-bridge-examples"))]
    Bridge(bridge::Options),
    #[command(about = help!("cli-help-emulate"), after_help = emulate::after_help())]
    Emulate(emulate::Options),
    #[command(flatten)]
    Job(jobs::Command),
    #[command(about = help!("cli-help-completions"))]
    #[command(after_help = help!("cli-help-completions-examples"))]
    Completions {
        #[arg(help = help!("cli-help-completions-shell"), value_name = help!("cli-value-shell"))]
        shell: Shell,
    },
}

fn main() -> ExitCode {
    let outcome = match usage::parse::<Cli>().command {
        Command::Serve(options) => serve::run(options),
        Command::Bridge(options) => bridge::run(options),
        Command::Emulate(options) => emulate::run(options),
        Command::Job(job) => jobs::run(job),
        Command::Completions { shell } => completions(shell),
    };
    outcome.map_or_else(|failure| failure.report(), |()| ExitCode::SUCCESS)
}

fn completions(shell: Shell) -> Result<(), Failure> {
    // The generator panics when its output closes, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "mx110", &mut script);
    let script = usage::translate_clap(&String::from_utf8_lossy(&script));
    console::delivered(io::stdout().write_all(script.as_bytes())).map(drop)
}
