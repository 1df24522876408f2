//! How modules pick requests out of what masters send. All that are set alike hear the same, so
//! one framer serves them all.

use mx110_wire::{Framer, Line, Piece, Role};

use super::Tuning;
use crate::time::{MILLISECOND, NEVER, Nanos, SECOND, nanos};

/// The longest silence inside a frame: the OWEN protocol's, which Modbus RTU and DCON are also
/// allowed here, and that of Modbus ASCII.
const PATIENCE: Nanos = 50 * MILLISECOND;
const ASCII_PATIENCE: Nanos = SECOND;

#[derive(Clone, Debug)]
pub(super) struct Ear {
    framer: Framer,
    /// The settings at which the latest bytes were sent, and whether by our own master.
    pub tuning: Tuning,
    pub ours: bool,
    patience: Nanos,
    /// When the silence will have lasted one frame gap, and when too long for any frame.
    pub pause_at: Nanos,
    flush_at: Nanos,
}

impl Ear {
    pub fn new() -> Self {
        Self {
            framer: Framer::new(Role::Module),
            tuning: Line::FACTORY.into(),
            ours: true,
            patience: PATIENCE,
            pause_at: NEVER,
            flush_at: NEVER,
        }
    }

    pub fn next_event(&self) -> Nanos {
        self.pause_at.min(self.flush_at)
    }

    pub fn hear(&mut self, byte: u8, tuning: Tuning, line: Line, now: Nanos) -> Vec<Piece> {
        if std::mem::replace(&mut self.tuning, tuning) != tuning {
            self.framer.flush();
        }
        if self.framer.is_empty() {
            self.patience = if byte == b':' {
                ASCII_PATIENCE
            } else {
                PATIENCE
            };
        }
        let pieces = self.framer.push(&[byte]);
        (self.pause_at, self.flush_at) = if self.framer.is_empty() {
            (NEVER, NEVER)
        } else {
            // The next byte is heard only at its end.
            let flush_at = now + self.patience + nanos(line.wire_time(1));
            (now + nanos(line.frame_gap()), flush_at)
        };
        pieces
    }

    /// Handles the silence that has lasted until its next event.
    pub fn wait(&mut self) -> Vec<Piece> {
        let pieces = if std::mem::replace(&mut self.pause_at, NEVER) == NEVER {
            self.framer.flush()
        } else {
            self.framer.pause()
        };
        if self.framer.is_empty() {
            self.flush_at = NEVER;
        }
        pieces
    }
}
