//! Why a command stopped, and the exit status that tells a script so.

use std::io;
use std::path::Path;
use std::process::ExitCode;

use mx110_words::{Phrase, Say};

use crate::{console, speech};

/// A command that did not finish. The phrase names the cause and the next step.
#[derive(Debug)]
pub struct Failure {
    why: Phrase,
    status: u8,
}

impl Failure {
    /// The job was tried and failed: exit status 1.
    pub fn job(why: &impl Say) -> Self {
        let why = why.say();
        Self { why, status: 1 }
    }

    /// The arguments, or a file that they name, are wrong: exit status 2.
    pub fn usage(why: &impl Say) -> Self {
        let why = why.say();
        Self { why, status: 2 }
    }

    /// The system ended the job. `message` has a `why`.
    pub fn system(message: Phrase, error: &io::Error) -> Self {
        Self::job(&message.with("why", speech::system(error)))
    }

    /// A path from the arguments cannot be used. `message` has a `path` and a `why`.
    pub fn path(message: Phrase, path: &Path, error: &io::Error) -> Self {
        let message = message.with("path", path.display().to_string());
        Self::usage(&message.with("why", speech::system(error)))
    }

    /// What a file holds is wrong.
    pub fn content(path: &Path, why: &impl Say) -> Self {
        let name = Phrase::just(path.display().to_string());
        Self::usage(&speech::about(&name, why))
    }

    /// Tells the user, and returns the process's exit status.
    pub fn report(&self) -> ExitCode {
        console::tell(&speech::as_error(&self.why));
        self.status.into()
    }
}
