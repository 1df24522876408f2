//! The jobs, end to end: the real binary against `mx110 emulate` on a pseudo-terminal.
#![cfg(unix)]

mod apply;
mod check;
mod commission;
mod company;
mod decode;
mod encodings;
mod gateways;
mod neighbours;
mod project;
mod questions;
mod read;
mod scan;
#[path = "../support/mod.rs"]
mod support;
mod watch;

use std::process::{Command, Output};

use support::{Emulator, mx110};

/// What a finished command left behind.
struct Done {
    status: i32,
    out: String,
    notes: String,
}

impl From<Output> for Done {
    fn from(output: Output) -> Self {
        Self {
            status: output.status.code().unwrap(),
            out: String::from_utf8(output.stdout).unwrap(),
            notes: String::from_utf8(output.stderr).unwrap(),
        }
    }
}

impl Done {
    /// Standard output, of a command that must have ended with `status`.
    #[track_caller]
    fn ended(&self, status: i32) -> &str {
        assert_eq!(self.status, status, "{}{}", self.out, self.notes);
        &self.out
    }
}

/// Modules that answer at once, so that a busy machine makes no reply late.
fn bus(modules: &[&str]) -> Emulator {
    Emulator::start(&[modules, &["--clock", "manual"]].concat())
}

/// `mx110` with these words, on the emulator's port and in its folder.
fn command(bus: &Emulator, words: &str) -> Command {
    let mut command = mx110();
    command.args(words.split(' ')).args(["--port", bus.port()]);
    command.current_dir(bus.folder.path());
    command
}

fn run(bus: &Emulator, words: &str) -> Done {
    command(bus, words).output().unwrap().into()
}

/// Saves `text` as `p.toml` in the emulator's folder.
fn save(bus: &Emulator, text: &str) {
    std::fs::write(bus.folder.path().join("p.toml"), text).unwrap();
}
