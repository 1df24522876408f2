//! The owner of the port: one request and its answer at a time, with the silences between them.
//!
//! All that must outlive an `await` is kept in [`Link`]. So when a caller's future is dropped,
//! the next caller sees the exchange that was under way to its end before sending.

mod distance;
pub(crate) mod frames;
mod hearing;
mod journal;
mod pipeline;
mod queue;
mod remote;
mod tunnel;
mod vigil;

use std::rc::Rc;
use std::time::Duration;

use mx110_wire::{Frame, Framer, Line, Role};

use crate::port::{AnyClock, AnyPort};
use crate::{Error, PortError, TrafficKind};
pub(crate) use distance::Distance;
use distance::FARTHEST;
pub(crate) use journal::{Journal, Tap};
pub(crate) use queue::{Priority, Queue};
use remote::Remote;
use tunnel::Tunnel;
pub(crate) use vigil::{GAP, Vigil};

pub(crate) const fn ms(count: u64) -> Duration {
    Duration::from_millis(count)
}

/// How long a USB adapter may hold received bytes back.
pub(crate) const BATCH: Duration = ms(16);
/// The longest reply delay that most models can be set to. It is always allowed for.
pub(crate) const USUAL_DELAY: Duration = ms(45);
/// The longest reply delay with which a module is sure to be found, if it is looked for patiently.
pub(crate) const LONGEST_DELAY: Duration = ms(500);
/// The vendor's time-out, and the longest legal pause inside a frame, as an adapter shows them.
const SLACK: Duration = ms(50).saturating_add(BATCH);
/// The silence kept after a time-out or a broadcast, and after another master's request.
pub(crate) const QUIET: Duration = ms(100);
/// How long after its time-out an answer is still reckoned with.
pub(crate) const LATE_WINDOW: Duration = ms(1000);
/// How long to wait for a line that will not fall silent.
const BUSY_LIMIT: Duration = ms(500);
/// More bytes than any frame has.
const LONGEST_FRAME: usize = 520;
/// How many unasked bytes are shown to the user.
const SAMPLE: usize = 24;

/// How long to wait for an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Patience {
    /// Amply, for a module that should be there and has this reply delay.
    Module(Duration),
    /// Just this long for the first byte, with no silence afterwards, as a scan needs.
    Probe(Duration),
}

/// A request, and where it goes.
#[derive(Clone, Debug)]
pub(crate) struct Ask {
    pub frame: Frame,
    pub line: Line,
    /// The module's base address, under which the exchange is counted.
    pub address: u16,
    pub patience: Patience,
}

impl Ask {
    /// Whether a module should be there, as against a probe's place.
    fn expects_answer(&self) -> bool {
        matches!(self.patience, Patience::Module(_))
    }
}

/// A request that has gone out.
struct Sent {
    ask: Ask,
    /// When its last byte left.
    end: Duration,
    /// When the wait for its answer ends.
    deadline: Duration,
    /// Whether a write has followed it, so that its answer is out of date.
    outdated: bool,
}

impl Sent {
    fn is_probe(&self, frame: &Frame) -> bool {
        matches!(self.ask.patience, Patience::Probe(_)) && self.ask.frame == *frame
    }
}

/// What has come in since the latest request.
#[derive(Default)]
struct Evidence {
    reply: Option<Frame>,
    echo: bool,
    damaged: bool,
    garbage: bool,
    /// The bytes that made no sound frame.
    spoiled: Vec<u8>,
    foreign: bool,
    /// Whether the connection dropped before an answer.
    cut: bool,
}

pub(crate) struct Link {
    port: Box<dyn AnyPort>,
    clock: Rc<dyn AnyClock>,
    journal: Rc<Journal>,
    /// The port's settings; `None` while it is not known to be open.
    line: Option<Line>,
    role: Role,
    framer: Framer,
    last_heard: Duration,
    /// The earliest time for the next request.
    free_at: Duration,
    awaited: Option<Sent>,
    evidence: Evidence,
    /// The latest request that was answered, to notice a second answer.
    answered: Option<Sent>,
    /// Requests that timed out, and may yet be answered.
    overdue: Vec<Sent>,
    remote: Remote,
}

impl Link {
    pub fn new(port: Box<dyn AnyPort>, clock: Rc<dyn AnyClock>, journal: Rc<Journal>) -> Self {
        let port = match journal.reach.get().is_modbus_only() {
            true => Box::new(Tunnel::new(port, clock.clone(), journal.clone())),
            false => port,
        };
        Self {
            port,
            clock,
            journal,
            line: None,
            role: Role::Master,
            framer: Framer::new(Role::Master),
            last_heard: Duration::ZERO,
            free_at: Duration::ZERO,
            awaited: None,
            evidence: Evidence::default(),
            answered: None,
            overdue: Vec::new(),
            remote: Remote::default(),
        }
    }

    /// Sends a request once, and returns its answer, which may be a refusal. A jumble in its
    /// place is [`Error::Collision`]: whether that is a fair name shows only on repeating.
    async fn transact(&mut self, ask: &Ask, priority: Priority) -> Result<Frame, Error> {
        self.send(ask, priority).await?;
        self.finish().await?;
        let evidence = std::mem::take(&mut self.evidence);
        match evidence.reply {
            // It may be the answer to the other master's request.
            _ if evidence.foreign => Err(Error::OtherMaster),
            Some(reply) => Ok(reply),
            None if evidence.cut => Err(Error::Interrupted),
            None if frames::is_jumble(&ask.frame, &evidence.spoiled) => Err(Error::Collision),
            None if evidence.damaged || evidence.garbage => Err(Error::Damaged),
            // To a scan, even a byte or two may be the start of a slow answer that it cut off.
            None if matches!(ask.patience, Patience::Probe(_))
                && !frames::trimmed(&evidence.spoiled).is_empty() =>
            {
                Err(Error::Damaged)
            }
            None => Err(Error::NoReply),
        }
    }

    /// Sends a request that nobody answers, and leaves time to carry it out.
    pub async fn broadcast(&mut self, ask: &Ask) -> Result<(), Error> {
        self.send(ask, Priority::User).await?;
        self.finish().await?;
        match self.evidence.cut {
            true => Err(Error::Interrupted),
            false => Ok(()),
        }
    }

    /// Keeps the line free for `time`, to hear what else the latest request brings.
    pub async fn linger(&mut self, time: Duration) -> Result<(), PortError> {
        self.finish().await?;
        if self.line.is_none() {
            return Ok(());
        }
        let end = self.clock.now() + time;
        while self.clock.now() < end {
            self.hear(end).await?;
        }
        // A short answer also looks like the start of a request, and is held until it is clear.
        if self.role == Role::Master && !self.framer.is_empty() {
            self.await_silence().await?;
            self.flush();
        }
        Ok(())
    }

    /// Sends nothing for `time`, and takes in what comes.
    pub async fn overhear(&mut self, line: Line, time: Duration) -> Result<(), PortError> {
        self.prepare(line, Role::Master).await?;
        let end = self.clock.now() + time;
        loop {
            self.hear(end).await?;
            if self.clock.now() >= end {
                return Ok(());
            }
        }
    }

    /// The same, and returns the first of the bytes that came in that time and made no frame.
    /// `None` if there were no more than a stray byte or two.
    pub async fn unasked(
        &mut self,
        line: Line,
        time: Duration,
    ) -> Result<Option<Vec<u8>>, PortError> {
        self.overhear(line, Duration::ZERO).await?;
        self.flush();
        self.evidence = Evidence::default();
        self.overhear(line, time).await?;
        self.flush();
        let heard = std::mem::take(&mut self.evidence);
        let bytes = frames::trimmed(&heard.spoiled);
        let sample = bytes[..bytes.len().min(SAMPLE)].to_vec();
        Ok((heard.garbage || heard.damaged).then_some(sample))
    }

    /// Follows both sides of other people's exchanges until `end`.
    pub async fn listen(&mut self, line: Line, end: Duration) -> Result<(), PortError> {
        self.prepare(line, Role::Listener).await?;
        while self.clock.now() < end {
            let until = match self.framer.is_empty() {
                true => end,
                false => end.min(self.last_heard + self.slack()),
            };
            if !self.hear(until).await? && self.clock.now() >= self.last_heard + self.slack() {
                self.flush();
            }
        }
        Ok(())
    }

    async fn send(&mut self, ask: &Ask, priority: Priority) -> Result<(), Error> {
        self.prepare(ask.line, Role::Master).await?;
        while let Some(until) = self.confusable_until(ask, priority) {
            self.hear(until).await?;
        }
        self.evidence = Evidence::default();
        if !self.await_silence().await? && self.evidence.foreign {
            return Err(Error::OtherMaster);
        }
        self.flush();
        self.evidence = Evidence::default();
        if !frames::is_read(&ask.frame) {
            (self.overdue.iter_mut()).for_each(|sent| sent.outdated = true);
        }

        let bytes = ask.frame.encode();
        let wait = match ask.patience {
            _ if ask.frame.is_broadcast() => QUIET,
            Patience::Probe(wait) => wait,
            Patience::Module(delay) => {
                let delay = delay.max(self.journal.delay(ask.address)).max(USUAL_DELAY);
                delay + ask.line.wire_time(frames::reply_len(&ask.frame)) + SLACK
            }
        };
        let wait = wait + self.allowance(ask);
        let sent_at = |now: Duration| {
            let end = now + ask.line.wire_time(bytes.len());
            Some(Sent {
                ask: ask.clone(),
                end,
                deadline: end + wait,
                outdated: false,
            })
        };
        // Until it is known, an echo is assumed: it must never pass for an acknowledgement.
        let echoes = self.journal.echoes().unwrap_or(true);
        self.framer.sent(&ask.frame, echoes);
        self.awaited = sent_at(self.clock.now());
        self.note_awaited(TrafficKind::Request, bytes.clone());
        let written = self.port.write(&bytes).await;
        self.awaited = sent_at(self.clock.now());
        match written {
            Ok(()) => Ok(()),
            Err(error) => Ok(self.recover(error).await?),
        }
    }

    /// Ends what is under way, and sets the port and the framer for what comes next.
    async fn prepare(&mut self, line: Line, role: Role) -> Result<(), PortError> {
        self.finish().await?;
        if self.line == Some(line) && self.role == role {
            return Ok(());
        }
        if self.line.is_some() && self.role == Role::Master {
            self.await_silence().await?;
        }
        self.flush();
        (self.role, self.framer, self.answered) = (role, Framer::new(role), None);
        if self.line != Some(line) {
            self.open(line).await?;
        }
        Ok(())
    }

    /// Waits until the awaited request has its answer or its time-out.
    async fn finish(&mut self) -> Result<(), PortError> {
        while let Some(sent) = &self.awaited {
            let limit = sent.deadline + sent.ask.line.wire_time(LONGEST_FRAME) + BUSY_LIMIT;
            let under_way = self.framer.pending() > 0 || self.evidence.garbage;
            let deadline = match under_way {
                true => sent.deadline.max(self.last_heard + self.slack()).min(limit),
                false => sent.deadline,
            };
            let overdue = self.clock.now() >= deadline;
            let heard = self.hear(deadline).await?;
            if overdue && (!heard || self.clock.now() >= limit) {
                self.flush();
                self.give_up();
            }
        }
        Ok(())
    }

    fn give_up(&mut self) {
        let Some(sent) = &self.awaited else { return };
        let silent = !(self.evidence.damaged || self.evidence.garbage);
        if !sent.ask.frame.is_broadcast() {
            if sent.ask.expects_answer() && silent {
                self.free_at = self.clock.now() + QUIET;
            }
            self.learn_echo();
            if silent {
                self.note_awaited(TrafficKind::NoReply, Vec::new());
            }
        }
        self.framer.forget();
        self.overdue.extend(self.awaited.take());
    }

    /// Until when a late answer could be mistaken for the answer to `ask`. An earlier copy of
    /// the same request does not count, since its answer is as good, and a probe's answer is only
    /// a hint.
    fn confusable_until(&mut self, ask: &Ask, priority: Priority) -> Option<Duration> {
        let now = self.clock.now();
        // Across a network an answer is known for what it is, and measured, for longer still.
        let reach = self.journal.reach.get();
        let window = LATE_WINDOW + 2 * self.journal.distance.get().estimate();
        let memory = window + reach.round_trip.map_or(Duration::ZERO, |_| FARTHEST);
        (self.overdue).retain(|sent| sent.deadline + memory > now);
        if reach.is_modbus_only() {
            return None;
        }
        let strict = priority == Priority::User;
        let risky = self.overdue.iter().filter(|sent| {
            let repeated =
                sent.ask.frame == ask.frame && !(sent.outdated && frames::is_read(&ask.frame));
            matches!(ask.patience, Patience::Module(_))
                && sent.ask.line == ask.line
                && !repeated
                && frames::confusable(&sent.ask.frame, &ask.frame, strict)
        });
        let until = risky.map(|sent| sent.deadline + window).max();
        until.filter(|until| *until > now)
    }

    /// Waits for the gap that must come before a request. False if the line stays busy.
    async fn await_silence(&mut self) -> Result<bool, PortError> {
        let limit = self.clock.now().max(self.free_at) + BUSY_LIMIT;
        loop {
            let until = match self.framer.pending() {
                0 => self.free_at,
                _ => self.free_at.max(self.last_heard + self.slack()),
            };
            if !self.hear(until.min(limit)).await? && self.clock.now() >= until {
                return Ok(true);
            }
            if self.clock.now() >= limit {
                return Ok(false);
            }
        }
    }

    /// Forgets the state of a port that has failed, so that its next use opens it again.
    fn fail(&mut self, error: PortError) -> PortError {
        (self.line, self.awaited) = (None, None);
        self.journal.echo.set(None);
        error
    }
}
