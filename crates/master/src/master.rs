//! The handle through which everything reaches the line, and the retries of one request.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use mx110_wire::{Frame, Line};

use crate::link::{Ask, Journal, Link, Priority, Queue, frames, ms};
use crate::port::AnyClock;
use crate::{Clock, Counts, Error, Port, Refusal, Statistics, Traffic};

/// How often a request is sent before it is given up.
pub(crate) const ATTEMPTS: u8 = 3;
/// How many spoiled answers it takes to blame a second device. Fewer may be a module's own late
/// answers running into its prompt ones.
pub(crate) const PROOF_OF_COLLISION: usize = 5;
/// The pauses after which a busy device is asked again. Other jobs have the line meanwhile.
const BUSY_PAUSES: [Duration; 4] = [ms(100), ms(200), ms(400), ms(800)];

/// The master of one line. Clones are cheap and share the port.
///
/// Any number of jobs may run at once: their requests take turns, and polling and scanning
/// give way to the rest. To cancel a job, drop its future.
#[derive(Clone)]
pub struct Master {
    shared: Rc<Shared>,
    priority: Priority,
}

struct Shared {
    link: Queue<Link>,
    /// Held for the whole of a job that writes, so that two never interleave.
    writing: Queue<()>,
    clock: Rc<dyn AnyClock>,
    journal: Rc<Journal>,
    listen_only: Cell<bool>,
    /// Whether the job that is writing has made sure that no other master is about.
    vetted: Cell<bool>,
}

impl Master {
    /// Takes charge of `port`. It is opened by the first job, and dropped with the last clone.
    pub fn new(port: impl Port + 'static, clock: impl Clock + 'static) -> Self {
        let clock: Rc<dyn AnyClock> = Rc::new(clock);
        let journal = Rc::new(Journal::new(port.reach()));
        let link = Link::new(Box::new(port), clock.clone(), journal.clone());
        Self {
            shared: Rc::new(Shared {
                link: Queue::new(link),
                writing: Queue::new(()),
                clock,
                journal,
                listen_only: Cell::new(false),
                vetted: Cell::new(false),
            }),
            priority: Priority::User,
        }
    }

    /// Has `tap` called with everything that passes on the line, in place of any earlier tap.
    pub fn set_tap(&self, tap: impl Fn(&Traffic) + 'static) {
        self.journal().tap.replace(Some(Rc::new(tap)));
    }

    /// The counts of errors and latency so far.
    pub fn statistics(&self) -> Statistics {
        self.journal().statistics.borrow().clone()
    }

    /// Starts those counts afresh.
    pub fn clear_statistics(&self) {
        self.journal().statistics.take();
    }

    /// Whether the adapter hands back what it sends; `None` until a read has shown that.
    pub fn adapter_echoes(&self) -> Option<bool> {
        self.journal().echoes()
    }

    /// While this is on nothing is sent, and jobs fail with [`Error::ListenOnly`].
    pub fn set_listen_only(&self, on: bool) {
        self.shared.listen_only.set(on);
    }

    /// Whether sending is switched off.
    pub fn is_listen_only(&self) -> bool {
        self.shared.listen_only.get()
    }

    /// The time by the master's clock.
    pub fn now(&self) -> Duration {
        self.shared.clock.now()
    }

    /// Waits until the master's clock reaches `time`.
    pub async fn sleep_until(&self, time: Duration) {
        self.shared.clock.sleep_until(time).await;
    }

    /// The same master, for requests that give way to a user's.
    pub(crate) fn background(&self) -> Self {
        Self {
            shared: self.shared.clone(),
            priority: match self.priority {
                Priority::Scan => Priority::Scan,
                _ => Priority::Background,
            },
        }
    }

    /// The same master, for requests that go after a user's but ahead of polling.
    pub(crate) fn for_scanning(&self) -> Self {
        Self {
            shared: self.shared.clone(),
            priority: Priority::Scan,
        }
    }

    /// Whether some job is using the port or waits for it.
    pub(crate) fn is_port_wanted(&self) -> bool {
        self.shared.link.is_wanted()
    }

    pub(crate) fn journal(&self) -> &Journal {
        &self.shared.journal
    }

    /// Keeps other writing jobs waiting until the result is dropped.
    pub(crate) async fn exclusive(&self) -> impl Sized + '_ {
        let turn = self.shared.writing.turn(Priority::User).await;
        self.shared.vetted.set(false);
        turn
    }

    pub(crate) fn note_vetted(&self) {
        self.shared.vetted.set(true);
    }

    /// Stands before every request, and stops what a gateway would not let through. A job's first
    /// write waits until the line is known to be free; its later ones, only if another master has
    /// been heard since.
    async fn guard(&self, ask: &Ask) -> Result<(), Error> {
        self.may_send()?;
        let address = frames::address(&ask.frame).unwrap_or_default();
        let protocol = Some(ask.frame.protocol());
        if let Some(barrier) = self.reach().barrier_at(address, ask.line, protocol) {
            return Err(Error::Gateway(barrier));
        }
        let heard = self.journal().vigil.borrow().has_heard(self.now());
        match !frames::is_read(&ask.frame) && (heard || !self.shared.vetted.get()) {
            true => self.ensure_alone(ask.line).await,
            false => Ok(()),
        }
    }

    /// Sends a request up to `attempts` times, until it has an answer, which may be a refusal.
    /// With `linger`, the line is then kept free that long, and a second answer is a collision.
    ///
    /// A gateway's word that the device is out of reach is no answer, and neither is "busy",
    /// which is waited out without using up an attempt.
    pub(crate) async fn exchange(
        &self,
        ask: &Ask,
        attempts: u8,
        linger: Option<Duration>,
    ) -> Result<Frame, Error> {
        let mut failures = Vec::new();
        let in_doubt = |failures: &[Error]| {
            attempts == ATTEMPTS
                && failures.len() < PROOF_OF_COLLISION
                && verdict(failures) == Error::Collision
        };
        let mut pauses = BUSY_PAUSES.into_iter();
        while failures.len() < attempts.into() || in_doubt(&failures) {
            match self.attempt(ask, linger).await {
                Ok(reply) => match frames::refusal(&reply) {
                    Some(Refusal::NO_PATH | Refusal::NO_TARGET) => failures.push(Error::NoReply),
                    // Sent again, it might be carried out twice. Reading back shows its fate.
                    Some(Refusal::WORKING) if !frames::is_read(&ask.frame) => {
                        self.sleep_until(self.now() + BUSY_PAUSES[2]).await;
                        return Err(Error::Busy);
                    }
                    Some(Refusal::WORKING | Refusal::BUSY) => {
                        let pause = pauses.next().ok_or(Error::Busy)?;
                        self.sleep_until(self.now() + pause).await;
                    }
                    _ => return Ok(reply),
                },
                Err(error) if error.is_fatal() => return Err(error),
                Err(error @ (Error::Gateway(_) | Error::Interrupted)) => return Err(error),
                // The guard is not asked twice: a slower master might slip through its listening.
                Err(Error::OtherMaster) if !frames::is_read(&ask.frame) => {
                    return Err(Error::OtherMaster);
                }
                Err(error) => failures.push(error),
            }
        }
        Err(verdict(&failures))
    }

    /// Sends a request exactly once, and returns whatever answers it, "busy" included.
    pub(crate) async fn once(&self, ask: &Ask) -> Result<Frame, Error> {
        match self.attempt(ask, None).await {
            Err(Error::Collision) => Err(Error::Damaged),
            result => result,
        }
    }

    async fn attempt(&self, ask: &Ask, linger: Option<Duration>) -> Result<Frame, Error> {
        self.guard(ask).await?;
        let mut link = self.shared.link.turn(self.priority).await;
        self.may_send()?;
        let before = self.total().duplicates;
        let reply = link.exchange(ask, self.priority).await?;
        if let Some(time) = linger.filter(|_| !self.reach().is_modbus_only()) {
            link.linger(time).await?;
            if self.total().duplicates > before {
                return Err(Error::Collision);
            }
        }
        Ok(reply)
    }

    /// An [exchange](Self::exchange) for callers that will not try again: one jumble is too little
    /// to call a collision.
    pub(crate) async fn answer(&self, ask: &Ask, attempts: u8) -> Result<Frame, Error> {
        match self.exchange(ask, attempts, None).await {
            Err(Error::Collision) if attempts == 1 => Err(Error::Damaged),
            result => result,
        }
    }

    /// The same, with a refusal as an error. A read whose refusal may pass is made once more.
    pub(crate) async fn request(&self, ask: &Ask, attempts: u8) -> Result<Frame, Error> {
        let mut reply = self.answer(ask, attempts).await?;
        let may_pass = frames::refusal(&reply).is_some_and(|refusal| !refusal.shows_absence());
        if may_pass && attempts > 1 && frames::is_read(&ask.frame) {
            reply = self.answer(ask, attempts).await?;
        }
        frames::refusal(&reply).map_or(Ok(reply), |refusal| Err(Error::Refused(refusal)))
    }

    pub(crate) async fn broadcast(&self, ask: &Ask) -> Result<(), Error> {
        self.guard(ask).await?;
        let mut link = self.shared.link.turn(self.priority).await;
        self.may_send()?;
        link.broadcast(ask).await
    }

    /// Sends a scan's probe, which the next may follow after `pause`. Returns when it had left.
    pub(crate) async fn probe(
        &self,
        ask: &Ask,
        pause: Option<Duration>,
    ) -> Result<Duration, Error> {
        self.guard(ask).await?;
        let mut link = self.shared.link.turn(self.priority).await;
        self.may_send()?;
        link.probe(ask, pause).await
    }

    /// What a network now adds to the wait for a probe's answer.
    pub(crate) fn allowance(&self) -> Duration {
        self.journal().distance.get().allowance(self.reach(), false)
    }

    /// Keeps the line free for `time`, to hear late answers.
    pub(crate) async fn linger(&self, time: Duration) -> Result<(), Error> {
        let mut link = self.shared.link.turn(self.priority).await;
        Ok(link.linger(time).await?)
    }

    /// The counts for the whole line.
    pub(crate) fn total(&self) -> Counts {
        self.journal().statistics.borrow().total
    }

    /// Begins a look at `address`, where nothing need be. Give the result what the look met:
    /// silence is then not held against whichever module has that address.
    pub(crate) fn looking_at(&self, address: u16) -> impl FnOnce(Option<&Error>) + '_ {
        let statistics = &self.journal().statistics;
        let earlier = statistics.borrow().of(address);
        move |failure| {
            if matches!(failure, Some(Error::NoReply | Error::Covered(_))) {
                statistics.borrow_mut().rewind(address, earlier);
            }
        }
    }

    /// Holds the port until `end` without sending.
    pub(crate) async fn listen_until(&self, line: Line, end: Duration) -> Result<(), Error> {
        let mut link = self.shared.link.turn(self.priority).await;
        Ok(link.listen(line, end).await?)
    }

    /// Holds the port for `time` without sending.
    pub(crate) async fn overhear_for(&self, line: Line, time: Duration) -> Result<(), Error> {
        let mut link = self.shared.link.turn(self.priority).await;
        Ok(link.overhear(line, time).await?)
    }

    /// The same, and returns some of the bytes that came meanwhile and made no frame.
    pub(crate) async fn unasked(
        &self,
        line: Line,
        time: Duration,
    ) -> Result<Option<Vec<u8>>, Error> {
        let mut link = self.shared.link.turn(self.priority).await;
        Ok(link.unasked(line, time).await?)
    }

    fn may_send(&self) -> Result<(), Error> {
        match self.is_listen_only() {
            true => Err(Error::ListenOnly),
            false => Ok(()),
        }
    }
}

/// One name for the failures of several attempts. Noise spoils a bit here and there, and
/// leaves most frames recognisable; two transmitters spoil every answer, and most of them whole.
pub(crate) fn verdict(failures: &[Error]) -> Error {
    let count = |kind: Error| failures.iter().filter(|error| **error == kind).count();
    let (garbled, silent) = (count(Error::Collision), count(Error::NoReply));
    if count(Error::OtherMaster) > 0 {
        Error::OtherMaster
    } else if silent == failures.len() {
        Error::NoReply
    } else if silent == 0 && 2 * garbled > failures.len() {
        Error::Collision
    } else {
        Error::Damaged
    }
}
