//! The `mx110` binary: reads the command line and hands over to one command.

mod emulate;
mod failure;
mod file;
mod jobs;
mod serve;
mod service;

use std::io::{self, Write};
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand};
use clap_complete::Shell;

use failure::Failure;

const EXAMPLES: &str = "\
Examples:
  mx110 serve
  mx110 emulate mv110-8as@16 --pty /tmp/mx110
  mx110 read --port /tmp/mx110 --address 16 > boiler.toml
  mx110 apply boiler.toml --port /dev/ttyUSB0 --dry-run

Exit status: 0 done, 1 the job failed, 2 bad usage or a bad file.";

/// Configure, watch and emulate OWEN Mx110 RS-485 I/O modules.
#[derive(Parser)]
#[command(version, after_help = EXAMPLES)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Serve the configurator page
    #[command(after_help = serve::EXAMPLES)]
    Serve(serve::Options),
    /// Run virtual modules behind a serial port or a TCP port
    #[command(after_help = emulate::EXAMPLES)]
    Emulate(emulate::Options),
    #[command(flatten)]
    Job(jobs::Command),
    /// Print a script that completes these commands in a shell
    #[command(after_help = "Example:\n  source <(mx110 completions bash)")]
    Completions {
        /// The shell that will read the script
        shell: Shell,
    },
}

fn main() -> ExitCode {
    let outcome = match Cli::parse().command {
        Command::Serve(options) => serve::run(options),
        Command::Emulate(options) => emulate::run(options),
        Command::Job(job) => jobs::run(job),
        Command::Completions { shell } => completions(shell),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            service::note(format!("error: {failure}"));
            failure.status()
        }
    }
}

fn completions(shell: Shell) -> Result<(), Failure> {
    // The generator panics when its output closes, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "mx110", &mut script);
    io::stdout()
        .write_all(&script)
        .map_err(|error| Failure::job(format!("cannot write the script: {error}")))
}
