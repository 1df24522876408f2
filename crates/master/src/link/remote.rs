//! What the link does only across a network: waiting longer, and connecting again.

use std::time::Duration;

use mx110_wire::{Frame, Line};

use super::distance::{FARTHEST, UNKNOWN};
use super::{Ask, Link, Patience, Priority, QUIET, SLACK, TrafficKind, frames, ms};
use crate::{Error, PortError};

/// How long a gateway that refuses connections is tried, and the pause between tries.
const REDIALLING: Duration = ms(3000);
const PAUSE: Duration = ms(250);
/// How many connections in a row may drop before they have been of use.
const MOST_DROPS: u32 = 4;
/// A connection that has lasted this long has been of use, if only for listening.
const LASTING: Duration = ms(2000);

#[derive(Default)]
pub(super) struct Remote {
    opened_at: Duration,
    drops: u32,
    /// The latest read that was answered.
    witness: Option<Ask>,
}

impl Link {
    /// Sends a request once, and returns its answer, which may be a refusal. A read that a dropped
    /// connection cuts is sent again; a write is not, and gives [`Error::Interrupted`].
    pub async fn exchange(&mut self, ask: &Ask, priority: Priority) -> Result<Frame, Error> {
        for _ in 0..MOST_DROPS {
            let sent = self.clock.now();
            match self.transact(ask, priority).await {
                Err(Error::Interrupted) if frames::is_read(&ask.frame) => {}
                result => {
                    self.remote.drops = 0;
                    self.learn_gateway(ask, &result, sent).await?;
                    return result;
                }
            }
        }
        Err(PortError::Dropped.into())
    }

    /// A Modbus gateway that keeps silent for an absent device may still be waiting for it, and
    /// would queue a scan's requests far behind. So once, after a probe, a device that is known to
    /// be there is asked again: the delay of its answer shows how long the gateway is taken up.
    async fn learn_gateway(
        &mut self,
        ask: &Ask,
        result: &Result<Frame, Error>,
        sent: Duration,
    ) -> Result<(), Error> {
        let mut distance = self.journal.distance.get();
        if !self.journal.reach.get().is_modbus_only() || distance.hold.is_some() {
            return Ok(());
        }
        match (result, &self.remote.witness) {
            (Ok(_), _) if frames::is_read(&ask.frame) => self.remote.witness = Some(ask.clone()),
            (Err(Error::NoReply), Some(witness)) if !ask.expects_answer() => {
                let witness = Ask {
                    patience: Patience::Module(FARTHEST),
                    ..witness.clone()
                };
                let asked = self.clock.now();
                let answer = self.transact(&witness, Priority::Scan).await;
                let bytes = witness.frame.encode().len() + frames::reply_len(&witness.frame);
                let due = asked + witness.line.wire_time(bytes) + distance.estimate();
                let hold = match (answer, self.clock.now()) {
                    (Err(error), _) if error.is_fatal() => return Err(error),
                    (Err(_), _) => UNKNOWN,
                    (Ok(_), now) if now > due => (now - sent).min(FARTHEST),
                    (Ok(_), _) => Duration::ZERO,
                };
                distance.hold = self.journal.distance.get().hold.or(Some(hold));
                self.journal.distance.set(distance);
            }
            _ => {}
        }
        Ok(())
    }

    /// What the network adds to the wait for an answer to `ask`.
    pub(super) fn allowance(&self, ask: &Ask) -> Duration {
        let reach = self.journal.reach.get();
        let gap = ask.line.frame_gap() * u32::from(reach.keeps_gap);
        gap + (self.journal.distance.get()).allowance(reach, ask.expects_answer())
    }

    /// The longest pause inside a frame.
    pub(super) fn slack(&self) -> Duration {
        let reach = self.journal.reach.get();
        SLACK + self.journal.distance.get().allowance(reach, true)
    }

    /// Whether `reply` is a Modbus gateway's way of saying that there is none.
    pub(super) fn is_silence(&self, reply: &Frame) -> bool {
        self.journal.reach.get().is_modbus_only() && frames::is_gateways_silence(reply)
    }

    /// Opens the port. A gateway that is starting again is given a little time.
    pub(super) async fn open(&mut self, line: Line) -> Result<(), PortError> {
        self.line = None;
        let end = self.clock.now() + REDIALLING;
        loop {
            match self.port.set_line(line).await {
                Err(PortError::Offline) if self.clock.now() < end => {
                    self.clock.sleep_until(self.clock.now() + PAUSE).await;
                }
                Err(error) => return Err(error),
                Ok(()) => break,
            }
        }
        (self.line, self.remote.opened_at) = (Some(line), self.clock.now());
        Ok(())
    }

    /// Makes a dropped connection again, and ends the exchange that it has cut. Any other
    /// `error` is the end of the port.
    pub(super) async fn recover(&mut self, error: PortError) -> Result<(), PortError> {
        let (PortError::Dropped, Some(line)) = (&error, self.line) else {
            return Err(self.fail(error));
        };
        let now = self.clock.now();
        self.flush();
        self.journal.spoiled.set(true);
        self.framer.forget();
        if self.awaited.is_some() {
            self.note_awaited(TrafficKind::NoReply, Vec::new());
        }
        if let Some(sent) = self.awaited.take() {
            self.evidence.cut = true;
            // The gateway may yet pass the request on, and its answer to the new connection.
            self.free_at = sent.deadline.min(now + FARTHEST).max(now + QUIET);
            self.overdue.push(sent);
        }
        let earlier = self.remote.drops * u32::from(now < self.remote.opened_at + LASTING);
        self.remote.drops = (earlier + 1) % MOST_DROPS;
        if self.remote.drops == 0 {
            return Err(self.fail(error));
        }
        self.line = None;
        self.clock.sleep_until(now + PAUSE * earlier).await;
        self.open(line).await
    }
}
