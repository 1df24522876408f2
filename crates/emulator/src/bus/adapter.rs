//! The master's adapter: its settings and its two buffers.

use std::collections::VecDeque;

use mx110_wire::{Baud, Line};

use crate::time::{MILLISECOND, NEVER, Nanos};

/// Bytes that each buffer holds. More than that are lost, as in an overrun.
const BUFFER: usize = 65_536;
/// The latency timer of a common USB adapter.
const BATCH: Nanos = 16 * MILLISECOND;

/// The line settings of the master's adapter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tuning {
    /// Speed and format: only modules set to exactly these understand it.
    Line(Line),
    /// Only the speed is known, as with a pseudo-terminal: any format will do.
    Baud(Baud),
}

impl From<Line> for Tuning {
    fn from(line: Line) -> Self {
        Self::Line(line)
    }
}

impl From<Baud> for Tuning {
    fn from(baud: Baud) -> Self {
        Self::Baud(baud)
    }
}

impl Tuning {
    pub(crate) fn suits(self, line: Line) -> bool {
        match self {
            Self::Line(own) => own == line,
            Self::Baud(baud) => baud == line.baud,
        }
    }
}

/// Bytes that wait for their turn to be sent.
#[derive(Clone, Debug)]
pub(super) struct Outgoing {
    pub tuning: Tuning,
    /// The settings by which they are timed.
    pub line: Line,
    pub bytes: Vec<u8>,
}

#[derive(Clone, Debug)]
pub(super) struct Adapter {
    pub tuning: Tuning,
    outgoing: VecDeque<Outgoing>,
    outgoing_bytes: usize,
    /// Received bytes, each with the time from which it can be read.
    incoming: VecDeque<(Nanos, u8)>,
}

impl Adapter {
    pub fn new() -> Self {
        Self {
            tuning: Line::FACTORY.into(),
            outgoing: VecDeque::new(),
            outgoing_bytes: 0,
            incoming: VecDeque::new(),
        }
    }

    pub fn queue(&mut self, bytes: &[u8], line: Line) {
        let bytes = bytes[..bytes.len().min(BUFFER - self.outgoing_bytes)].to_vec();
        if !bytes.is_empty() {
            self.outgoing_bytes += bytes.len();
            let tuning = self.tuning;
            self.outgoing.push_back(Outgoing {
                tuning,
                line,
                bytes,
            });
        }
    }

    pub fn next_to_send(&mut self) -> Option<Outgoing> {
        let next = self.outgoing.pop_front()?;
        self.outgoing_bytes -= next.bytes.len();
        Some(next)
    }

    pub fn hear(&mut self, byte: u8, now: Nanos, batching: bool) {
        if self.incoming.len() == BUFFER {
            self.incoming.pop_front();
        }
        let due = now.next_multiple_of(if batching { BATCH } else { 1 });
        let due = due.max(self.last_due().unwrap_or(0));
        self.incoming.push_back((due, byte));
    }

    pub fn read(&mut self, now: Nanos) -> Vec<u8> {
        let ready = self.ready(now);
        self.incoming.drain(..ready).map(|(_, byte)| byte).collect()
    }

    /// When the first byte that is still held back can be read.
    pub fn next_due(&self, now: Nanos) -> Nanos {
        self.incoming
            .get(self.ready(now))
            .map_or(NEVER, |held| held.0)
    }

    pub fn last_due(&self) -> Option<Nanos> {
        self.incoming.back().map(|last| last.0)
    }

    fn ready(&self, now: Nanos) -> usize {
        self.incoming.partition_point(|(due, _)| *due <= now)
    }
}
