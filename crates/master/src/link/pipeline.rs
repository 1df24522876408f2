//! Sending a scan's probes one after another, without waiting out the answer to each.
//!
//! A probe stays awaited until its full time-out, so any other request still waits for that. Only
//! the next probe goes ahead sooner. Answers name their sender, and are left in the journal.

use std::time::Duration;

use super::{Ask, Link, Patience, Priority, Sent};
use crate::{Error, TrafficKind};

impl Link {
    /// Sends a probe, and listens until it is answered or `pause` has passed since its last byte;
    /// with `None`, until its time-out. Whatever has begun to arrive by then is heard to its end.
    /// Returns the time of that last byte. All that was heard is in the journal, to be judged there.
    pub async fn probe(&mut self, ask: &Ask, pause: Option<Duration>) -> Result<Duration, Error> {
        let Some(pause) = pause else {
            let end = self.clock.now() + ask.line.wire_time(ask.frame.encode().len());
            return match self.exchange(ask, Priority::Scan).await {
                Ok(_) | Err(Error::NoReply | Error::Damaged | Error::Collision) => Ok(end),
                Err(Error::OtherMaster) => Ok(end),
                Err(error) => Err(error),
            };
        };
        self.overtake(ask);
        self.send(ask, Priority::Scan).await?;
        let end = self.awaited.as_ref().map_or(self.clock.now(), |it| it.end);
        self.free_at = self.free_at.max(end + ask.line.frame_gap());
        let until = end + pause + self.allowance(ask);
        while self.awaited.is_some() && self.clock.now() < until {
            self.hear(until).await?;
        }
        self.await_silence().await?;
        self.flush();
        Ok(end)
    }

    /// Stops waiting for the probe before `ask`. That shows nothing about the adapter's echo,
    /// which may be still to come.
    fn overtake(&mut self, ask: &Ask) {
        let is_probe = |sent: &Sent| {
            matches!(sent.ask.patience, Patience::Probe(_)) && sent.ask.line == ask.line
        };
        if !self.awaited.as_ref().is_some_and(is_probe) {
            return;
        }
        if !(self.evidence.damaged || self.evidence.garbage) {
            self.note_awaited(TrafficKind::NoReply, Vec::new());
        }
        self.framer.forget();
        self.overdue.extend(self.awaited.take());
    }

    /// Notes how late bytes that have come `now` are, had the awaited answer begun at once and
    /// been handed over byte by byte.
    pub(super) fn note_lag(&self, now: Duration) {
        if let Some(sent) = &self.awaited {
            let due = sent.end + sent.ask.line.wire_time(self.framer.pending() + 1);
            let lag = &self.journal.lag;
            lag.set(lag.get().max(now.saturating_sub(due)));
        }
    }
}
