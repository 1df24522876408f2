//! The user's answers, which may come while the bus is being watched.

use std::collections::VecDeque;
use std::io::{self, BufRead, IsTerminal, Read, Write};
use std::sync::mpsc::{Receiver, TryRecvError, sync_channel};
use std::thread;

use mx110_words::{Phrase, say};

use crate::speech::text;

/// No answer is longer than this many bytes.
const LONGEST: u64 = 200;

/// What the user wants done with an offer.
pub enum Answer {
    Write,
    Skip,
    /// The entry with this index instead.
    Choose(usize),
    Stop,
}

/// Standard input, line by line.
pub struct Keyboard {
    lines: Receiver<String>,
    early: VecDeque<String>,
    /// Whether a person types them. A script's lines are kept for the questions.
    pub is_live: bool,
}

impl Keyboard {
    pub fn open() -> Self {
        let (sender, lines) = sync_channel(16);
        thread::spawn(move || {
            let mut input = io::stdin().lock();
            loop {
                let mut line = Vec::new();
                let read = (&mut input).take(LONGEST).read_until(b'\n', &mut line);
                // The rest of a line that is too long must not pass for the next answer.
                if line.len() as u64 == LONGEST && !line.ends_with(b"\n") {
                    sender.send("?".to_owned()).ok();
                    break;
                }
                let line = String::from_utf8_lossy(&line).trim().to_lowercase();
                if !read.is_ok_and(|count| count > 0) || sender.send(line).is_err() {
                    break;
                }
            }
        });
        Self {
            lines,
            early: VecDeque::new(),
            is_live: io::stdin().is_terminal(),
        }
    }

    /// Whether no answer can come any more.
    pub fn has_ended(&mut self) -> bool {
        if self.early.is_empty() {
            match self.lines.try_recv() {
                Ok(line) => self.early.push_back(line),
                Err(error) => return error == TryRecvError::Disconnected,
            }
        }
        false
    }

    /// Takes what a person has typed unasked, so that it answers no question that they have not
    /// seen, and says whether they asked to skip.
    pub fn take_unasked(&mut self) -> bool {
        if !self.is_live {
            return false;
        }
        let typed: Vec<String> = self.early.drain(..).chain(self.lines.try_iter()).collect();
        typed.iter().any(|line| is_skip(line))
    }

    /// Asks about an offer. If it is `doubtful`, only a whole word writes. `None` at the end of input.
    pub fn ask(&mut self, doubtful: bool) -> Option<Answer> {
        self.take_unasked();
        let (question, own, english) = match doubtful {
            true => {
                let word = say!("cli-commission-overwrite");
                let question = say!("cli-commission-ask-doubtful", word = word.clone());
                (question, word, "overwrite")
            }
            false => (say!("cli-commission-ask"), say!("cli-yes"), "y yes"),
        };
        let end = if self.is_live { " " } else { "\n" };
        let _ = write!(io::stderr(), "{}{end}", text(&question));
        let line = self.early.pop_front().or_else(|| self.lines.recv().ok())?;
        Some(match line.parse::<usize>() {
            Ok(number) => Answer::Choose(number.wrapping_sub(1)),
            _ if is_among(&line, &own, english) => Answer::Write,
            _ if is_skip(&line) => Answer::Skip,
            _ => Answer::Stop,
        })
    }
}

fn is_skip(line: &str) -> bool {
    is_among(line, &say!("cli-commission-skip"), "s skip")
}

fn is_among(line: &str, own: &Phrase, english: &str) -> bool {
    (text(own).split(' ').chain(english.split(' '))).any(|word| word == line)
}
