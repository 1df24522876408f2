//! Why a command stopped, and the exit status that tells a script so.

use std::fmt;
use std::process::ExitCode;

/// A command that did not finish. The text names the cause and the next step.
#[derive(Debug)]
pub enum Failure {
    /// The job was tried and failed: exit status 1.
    Job(String),
    /// Bad usage or a bad file: exit status 2.
    Usage(String),
}

impl Failure {
    /// The job was tried and failed.
    pub fn job(why: impl fmt::Display) -> Self {
        Self::Job(why.to_string())
    }

    /// The arguments, or a file that they name, are wrong.
    pub fn usage(why: impl fmt::Display) -> Self {
        Self::Usage(why.to_string())
    }

    /// The process's exit status.
    pub fn status(&self) -> ExitCode {
        ExitCode::from(match self {
            Self::Job(_) => 1,
            Self::Usage(_) => 2,
        })
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (Self::Job(why) | Self::Usage(why)) = self;
        f.write_str(why)
    }
}
