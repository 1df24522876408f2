//! The standard streams: results on one, progress and notes on the other, all of it harmless text.

use std::fmt::Display;
use std::io::{self, BufRead, ErrorKind, IsTerminal, Write};
use std::path::Path;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish};
use mx110_words::{Language, Phrase, Say, Words, say};

use crate::failure::Failure;

/// Talks to the user.
pub struct Console {
    /// The messages of the user's language.
    pub words: Words,
}

impl Console {
    /// A console that speaks `language`.
    pub fn new(language: Language) -> Self {
        let words = Words::new(language);
        Self { words }
    }

    /// `what` as one line that no terminal acts on, whatever a device or a file put into it.
    pub fn text(&self, what: &impl Say) -> String {
        let harmless = |c: char| match c {
            '\u{a0}' => ' ',
            '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' => char::REPLACEMENT_CHARACTER,
            _ if c.is_control() => char::REPLACEMENT_CHARACTER,
            _ => c,
        };
        self.words.text(&what.say()).chars().map(harmless).collect()
    }

    /// Prints a result. `Ok(false)` if nobody is reading any more.
    pub fn print(&self, text: impl Display) -> Result<bool, Failure> {
        self.delivered(writeln!(io::stdout(), "{text}"))
    }

    /// Judges a write to standard output. `Ok(false)` for a closed pipe, which is no failure.
    pub fn delivered(&self, written: io::Result<()>) -> Result<bool, Failure> {
        match written {
            Ok(()) => Ok(true),
            Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(false),
            Err(error) => Err(self.failed(&say!("cli-cannot-print", why = error.to_string()))),
        }
    }

    /// Says something on standard error. If that is closed, there is nobody left to tell.
    pub fn tell(&self, what: &impl Say) {
        let _ = writeln!(io::stderr(), "{}", self.text(what));
    }

    /// Says something that is good to know.
    pub fn note(&self, message: &impl Say) {
        self.tell(&say!("cli-note", message = message.say()));
    }

    /// Says something that may do harm.
    pub fn warn(&self, message: &impl Say) {
        self.tell(&say!("cli-warning", message = message.say()));
    }

    /// Asks a question whose default is no. `None` without a terminal to ask on.
    pub fn confirm(&self, question: &Phrase) -> Option<bool> {
        if !(io::stdin().is_terminal() && io::stderr().is_terminal()) {
            return None;
        }
        let _ = write!(io::stderr(), "{} ", self.text(question));
        let answer = io::stdin().lock().lines().next().and_then(Result::ok);
        let answer = answer.unwrap_or_default().trim().to_lowercase();
        let own = self.text(&say!("cli-yes"));
        Some(own.split(' ').chain(["y", "yes"]).any(|yes| yes == answer))
    }

    /// A spinner that shows, on a terminal, until it is dropped.
    pub fn busy(&self, doing: &Phrase) -> ProgressBar {
        let spinner = ProgressBar::new_spinner().with_finish(ProgressFinish::AndClear);
        spinner.set_message(self.text(doing));
        spinner.enable_steady_tick(Duration::from_millis(120));
        spinner
    }

    /// The job was tried and failed.
    pub fn failed(&self, why: &impl Say) -> Failure {
        Failure::job(self.text(why))
    }

    /// The arguments or a file are wrong.
    pub fn misused(&self, why: &impl Say) -> Failure {
        Failure::usage(self.text(why))
    }

    /// A file cannot be read.
    pub fn unreadable(&self, path: &Path, error: &io::Error) -> Failure {
        let path = path.display().to_string();
        self.misused(&say!(
            "cli-cannot-read",
            path = path,
            why = error.to_string()
        ))
    }
}

/// `message`, with what it is about in front.
pub fn about(what: &impl Say, message: &impl Say) -> Phrase {
    say!("cli-about", what = what.say(), message = message.say())
}
