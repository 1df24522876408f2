//! The standard streams: results on one, progress and notes on the other, all of it harmless text.

use std::fmt::Display;
use std::io::{self, BufRead, ErrorKind, IsTerminal, Write};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish};
use mx110_words::{Phrase, Say, say};

use crate::failure::Failure;
use crate::speech::{self, text};

/// Prints a result. `Ok(false)` if nobody is reading any more.
pub fn print(text: impl Display) -> Result<bool, Failure> {
    delivered(writeln!(io::stdout(), "{text}"))
}

/// Prints a service's line of results. It carries on when nobody reads them any more.
pub fn answer(line: impl Display) {
    let _ = print(line);
}

/// Judges a write to standard output. `Ok(false)` for a closed pipe, which is no failure.
pub fn delivered(written: io::Result<()>) -> Result<bool, Failure> {
    match written {
        Ok(()) => Ok(true),
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(false),
        Err(error) => Err(Failure::job(&say!(
            "cli-cannot-print",
            why = speech::system(&error)
        ))),
    }
}

/// Says something on standard error. If that is closed, there is nobody left to tell.
pub fn tell(what: &impl Say) {
    let _ = writeln!(io::stderr(), "{}", text(what));
}

/// Says something that is good to know.
pub fn note(message: &impl Say) {
    tell(&say!("cli-note", message = message.say()));
}

/// Says something that may do harm.
pub fn warn(message: &impl Say) {
    tell(&say!("cli-warning", message = message.say()));
}

/// Asks a question whose default is no. `None` without a terminal to ask on.
pub fn confirm(question: &Phrase) -> Option<bool> {
    if !(io::stdin().is_terminal() && io::stderr().is_terminal()) {
        return None;
    }
    let _ = write!(io::stderr(), "{} ", text(question));
    let answer = io::stdin().lock().lines().next().and_then(Result::ok);
    let answer = answer.unwrap_or_default().trim().to_lowercase();
    let own = text(&say!("cli-yes"));
    Some(own.split(' ').chain(["y", "yes"]).any(|yes| yes == answer))
}

/// A spinner that shows, on a terminal, until it is dropped.
pub fn busy(doing: &Phrase) -> ProgressBar {
    let spinner = ProgressBar::new_spinner().with_finish(ProgressFinish::AndClear);
    spinner.set_message(text(doing));
    spinner.enable_steady_tick(Duration::from_millis(120));
    spinner
}
