//! The receiving half of the link: takes bytes from the port and accounts for every one.

use std::time::Duration;

use futures::future::{Either, select};
use mx110_wire::{Damage, Frame, Kind, Piece, Role};

use super::{Ask, BATCH, Link, Patience, QUIET, Sent, frames};
use crate::{PortError, Traffic, TrafficKind};

/// How many spoiled bytes are kept as evidence: more than any answer has.
const MOST_SPOILED: usize = 2 * super::LONGEST_FRAME;

impl Link {
    /// Waits for bytes until `until`, then takes what has arrived. True if there was anything.
    pub(super) async fn hear(&mut self, until: Duration) -> Result<bool, PortError> {
        let mut early = None;
        if self.clock.now() < until
            && let Either::Left((read, _)) =
                select(self.port.read(), self.clock.sleep_until(until)).await
        {
            early = Some(read);
        }
        let read = match early {
            Some(read) => read,
            None => self.port.drain().await,
        };
        // Taken before the bytes are parsed, so that the time of that counts towards the gap.
        let now = self.clock.now();
        let pieces = match read {
            Ok(bytes) if bytes.is_empty() => return Ok(false),
            Ok(bytes) => {
                self.note_lag(now);
                self.framer.push(&bytes)
            }
            Err(PortError::Garbled) => vec![Piece {
                bytes: Vec::new(),
                kind: Kind::Damaged(Damage::Garbage),
            }],
            Err(error) => return self.recover(error).await.map(|()| true),
        };
        self.last_heard = now;
        if !self.journal.reach.get().keeps_gap {
            let gap = self.line.unwrap_or_default().frame_gap();
            self.free_at = self.free_at.max(self.last_heard + gap);
        }
        pieces.into_iter().for_each(|piece| self.take(piece));
        Ok(true)
    }

    /// Accounts for the bytes that the framer still holds.
    pub(super) fn flush(&mut self) {
        for piece in self.framer.flush() {
            self.take(piece);
        }
    }

    /// A request whose echo cannot be its answer shows whether the adapter echoes, unless
    /// damage may have hidden the echo.
    pub(super) fn learn_echo(&mut self) {
        let (heard, awaited) = (&self.evidence, self.awaited.as_ref());
        if awaited.is_some_and(|sent| !sent.ask.frame.is_own_reply())
            && (heard.echo || !(heard.damaged || heard.garbage || heard.foreign))
        {
            self.journal.echo.set(Some(heard.echo));
        }
    }

    /// Records an item that belongs to the awaited request.
    pub(super) fn note_awaited(&self, kind: TrafficKind, bytes: Vec<u8>) {
        self.note(kind, bytes, self.awaited.as_ref(), None);
    }

    fn take(&mut self, Piece { mut bytes, kind }: Piece) {
        if matches!(kind, Kind::Noise | Kind::Damaged(_))
            && self.evidence.spoiled.len() < MOST_SPOILED
        {
            self.evidence.spoiled.extend(&bytes);
        }
        match kind {
            Kind::Noise => self.note(TrafficKind::Skipped, bytes, None, None),
            Kind::Echo => {
                self.evidence.echo = true;
                self.note_awaited(TrafficKind::Echo, bytes);
            }
            Kind::Damaged(Damage::Garbage) => {
                self.evidence.garbage = true;
                self.note_awaited(TrafficKind::Garbage, bytes);
            }
            Kind::Damaged(_) => {
                self.evidence.damaged = true;
                self.note_awaited(TrafficKind::Damaged, bytes);
            }
            // A probe waits so briefly that a slow adapter's echo of it may come afterwards.
            Kind::Request(frame) if self.overdue_probe(&frame).is_some() => {
                self.note(TrafficKind::Echo, bytes, self.overdue_probe(&frame), None);
            }
            Kind::Request(frame) if self.is_overtaken_echo(&frame) => {
                self.journal.echo.set(Some(true));
                self.note(TrafficKind::Echo, bytes, self.answered.as_ref(), None);
            }
            Kind::Request(frame) => match frames::reply_before_zero(&bytes) {
                Some(reply) => {
                    let zero = bytes.split_off(bytes.len() - 1);
                    self.take_stray(&reply, bytes);
                    self.note(TrafficKind::Skipped, zero, None, None);
                }
                None => self.take_foreign(frame, bytes),
            },
            Kind::Reply(frame) if self.is_silence(&frame) => {
                self.note_awaited(TrafficKind::NoReply, Vec::new());
                self.awaited = None;
            }
            Kind::Stray(frame) if self.is_silence(&frame) => {}
            Kind::Reply(frame) => self.take_reply(frame, bytes),
            Kind::Stray(frame) => self.take_stray(&frame, bytes),
        }
    }

    fn overdue_probe(&self, frame: &Frame) -> Option<&Sent> {
        self.overdue.iter().find(|sent| sent.is_probe(frame))
    }

    /// A late answer that the adapter still holds when we ask again comes before that request's echo.
    fn is_overtaken_echo(&self, frame: &Frame) -> bool {
        let held = BATCH + self.journal.distance.get().estimate();
        let is_its = |sent: &Sent| sent.ask.frame == *frame && self.last_heard <= sent.end + held;
        self.role == Role::Master && self.answered.as_ref().is_some_and(is_its)
    }

    fn take_reply(&mut self, frame: Frame, bytes: Vec<u8>) {
        let kind = match frames::refusal(&frame) {
            Some(_) => TrafficKind::Refusal,
            None => TrafficKind::Reply,
        };
        self.learn_echo();
        self.answered = match self.role {
            Role::Listener => self.overdue.pop(),
            _ => self.awaited.take(),
        };
        self.note(kind, bytes, self.answered.as_ref(), Some(&frame));
        self.evidence.reply = Some(frame);
    }

    fn take_stray(&mut self, frame: &Frame, bytes: Vec<u8>) {
        let asked = |sent: &Sent| frame.answers(&sent.ask.frame);
        if let Some(at) = self.overdue.iter().position(asked) {
            let sent = self.overdue.remove(at);
            let delay = self.last_heard.saturating_sub(sent.end);
            // The answer to a probe that the next has overtaken need not be slow.
            if self.last_heard >= sent.deadline {
                (self.journal).allow_delay(sent.ask.address, delay.min(super::LATE_WINDOW));
            }
            self.note(TrafficKind::Late, bytes, Some(&sent), Some(frame));
        } else if let Some(sent) = self.answered.as_ref().filter(|sent| asked(sent))
            && !self.evidence.foreign
        {
            self.note(TrafficKind::Duplicate, bytes, Some(sent), Some(frame));
        } else {
            self.note(TrafficKind::Stray, bytes, None, Some(frame));
        }
    }

    /// Another master's request is remembered as overdue, since its answer is still to come.
    fn take_foreign(&mut self, frame: Frame, bytes: Vec<u8>) {
        if self.role == Role::Listener {
            let unanswered = self.overdue.pop();
            if let Some(sent) = unanswered.filter(|sent| !sent.ask.frame.is_broadcast())
                && self.evidence.foreign
            {
                self.note(TrafficKind::NoReply, Vec::new(), Some(&sent), None);
            }
            self.overdue.clear();
        }
        self.evidence.foreign = true;
        self.answered = None;
        self.free_at = self.last_heard + QUIET;
        self.note(TrafficKind::Foreign, bytes, None, Some(&frame));
        if self.role == Role::Listener {
            self.overdue.push(Sent {
                ask: Ask {
                    address: frames::address(&frame).unwrap_or_default(),
                    frame,
                    line: self.line.unwrap_or_default(),
                    patience: Patience::Module(Duration::ZERO),
                },
                end: self.last_heard,
                deadline: self.last_heard,
                outdated: true,
            });
        }
    }

    /// Records an item, with the request that it belongs to and the sound frame that it holds.
    fn note(&self, kind: TrafficKind, bytes: Vec<u8>, sent: Option<&Sent>, frame: Option<&Frame>) {
        let ask = sent.map(|sent| &sent.ask);
        let probing = ask.is_some_and(|ask| matches!(ask.patience, Patience::Probe(_)));
        let traffic = Traffic {
            time: self.clock.now(),
            line: self.line.unwrap_or_default(),
            kind,
            protocol: frame.or(ask.map(|ask| &ask.frame)).map(Frame::protocol),
            address: (ask.map(|ask| ask.address)).or(frame.and_then(frames::address)),
            bytes,
            latency: (frame.and(sent)).map(|sent| self.last_heard.saturating_sub(sent.end)),
        };
        self.journal.record(traffic, probing);
    }
}
