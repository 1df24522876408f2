//! Puts the requests to a module, and keeps what is heard.

use std::time::Duration;

use mx110_master::{Basis, Error, Identity, Master, Target, Traffic, TrafficKind};
use mx110_wire::{Frame, Protocol};
use serde::{Deserialize, Serialize};

use crate::answer::Answer;
use crate::judge::next_requests;
use crate::plan::Plan;
use crate::question::Question;
use crate::{Exchange, FORMAT, Fate, MAX_EXCHANGES, Record, Source};

/// How many requests in a row may go unanswered before we ask whether the module is still there.
const LONGEST_LULL: usize = 8;
/// How often that is asked.
const ROLL_CALLS: usize = 12;
/// The most bytes kept of what is no reply. With it, the longest record is within its size limit.
const MOST_JUNK: usize = 48;

/// How far a check has got. The total grows when something has to be asked again.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Progress {
    /// Requests sent.
    pub done: usize,
    /// Those, and the ones that are known to follow.
    pub total: usize,
}

/// A check of one module. It only reads.
pub struct Check {
    master: Master,
    target: Target,
    started: Duration,
    /// Other masters' requests that the master has counted.
    foreign: u64,
    /// A request that the module is known to answer.
    roll_call: Option<Frame>,
    record: Record,
}

impl Check {
    /// Finds out what is at `target`, and in which protocols it answers. It fails if nothing does,
    /// or if another master is using the line, whose traffic so many requests would spoil. It also
    /// fails behind a Modbus gateway, whose silences the record would put down to the module.
    pub async fn begin(master: &Master, target: Target, source: Source) -> Result<Self, Error> {
        if let Some(barrier) = master.reach().barrier(target.network, Some(Protocol::Owen)) {
            return Err(Error::Gateway(barrier));
        }
        master.ensure_alone(target.network.line).await?;
        let (started, foreign) = (master.now(), master.statistics().total.foreign);
        let identity = master.identify(target).await;
        if let Err(
            error @ (Error::Port(_) | Error::Noise(_) | Error::Collision | Error::Covered(_)),
        ) = identity
        {
            return Err(error);
        }
        let target = identity.as_ref().map_or(target, Identity::target);
        let module = identity.as_ref().ok().and_then(Identity::module);
        let mut check = Self {
            master: master.clone(),
            target,
            started,
            foreign,
            roll_call: None,
            record: Record {
                format: FORMAT,
                source,
                network: target.network,
                model: module.map(|module| module.model.to_string()),
                inferred: module.is_some_and(|module| module.basis == Basis::Inferred),
                other_master: false,
                complete: false,
                exchanges: Vec::new(),
            },
        };
        // A module that is too odd to be identified is the one most worth a record.
        let (network, model) = (target.network, None);
        let rounds = match identity {
            Err(Error::NoReply) => 2,
            _ => ROLL_CALLS / 2,
        };
        for _ in 0..rounds {
            for greeting in (Plan { network, model }).greetings() {
                check.ask(&greeting).await?;
            }
            if check.roll_call.is_some() {
                return Ok(check);
            }
        }
        Err(identity.err().unwrap_or(Error::NoReply))
    }

    /// Asks everything, and again whatever is in doubt. If this fails, or its future is dropped,
    /// the record holds what was heard until then and is marked as cut short.
    pub async fn run(&mut self, mut report: impl FnMut(Progress)) -> Result<(), Error> {
        for round in 0_u32.. {
            let mut requests = next_requests(&self.record);
            if requests.is_empty() {
                self.record.complete = true;
                break;
            }
            if self.record.exchanges.len() >= MAX_EXCHANGES {
                break;
            }
            // Repeats must not keep step with a signal, so their order and their times vary.
            let is_repeat = |request: &Frame| {
                let sent = request.encode();
                self.record.exchanges.iter().any(|it| it.sent == sent)
            };
            if requests.iter().all(is_repeat) {
                let pause = Duration::from_micros((round * 37_313 % 61_000).into());
                self.master.sleep_until(self.master.now() + pause).await;
                if round % 2 == 1 {
                    requests.reverse();
                }
            }
            self.ask_all(&requests, &mut report).await?;
        }
        Ok(())
    }

    /// All that has been heard so far.
    pub fn into_record(self) -> Record {
        self.record
    }

    async fn ask_all(
        &mut self,
        requests: &[Frame],
        report: &mut impl FnMut(Progress),
    ) -> Result<(), Error> {
        let mut lull = 0;
        for (at, request) in requests.iter().enumerate() {
            let done = self.record.exchanges.len();
            let total = done + requests.len() - at;
            report(Progress { done, total });
            let answered = self.ask(request).await?;
            let question = Question::of(request, self.record.network);
            if answered && question.is_some_and(|it| it.neighbour().is_some()) {
                // If that was a neighbour, what follows would go to it.
                return self.call_roll().await;
            }
            lull = if answered { 0 } else { lull + 1 };
            if lull >= LONGEST_LULL || (lull > 0 && at + 1 == requests.len()) {
                self.call_roll().await?;
                lull = 0;
            }
        }
        Ok(())
    }

    /// Shows that the module is still there, without which its silences would mean nothing.
    async fn call_roll(&mut self) -> Result<(), Error> {
        let request = self.roll_call.clone().ok_or(Error::NoReply)?;
        for _ in 0..ROLL_CALLS {
            if self.ask(&request).await? || self.record.exchanges.len() >= MAX_EXCHANGES {
                return Ok(());
            }
        }
        Err(match self.record.exchanges.last().map(|it| it.fate) {
            Some(Fate::Crossed) => Error::OtherMaster,
            Some(Fate::Damaged) => Error::Damaged,
            _ => Error::NoReply,
        })
    }

    /// Sends `request` once, unless the record is full. True if a sound frame came.
    async fn ask(&mut self, request: &Frame) -> Result<bool, Error> {
        if self.record.exchanges.len() >= MAX_EXCHANGES {
            return Ok(false);
        }
        let traffic = self.master.read_verbatim(self.target, request).await?;
        let (fate, heard, took) = outcome(request, &traffic);
        let ms = self.master.now().saturating_sub(self.started).as_millis();
        let exchange = Exchange {
            ms: ms.try_into().unwrap_or(u32::MAX),
            protocol: request.protocol(),
            sent: request.encode(),
            fate,
            heard,
            micros: took.as_micros().try_into().unwrap_or(u32::MAX),
        };
        let is_sound = Answer::of(request, &exchange).is_sound();
        if is_sound && fate == Fate::Reply {
            self.roll_call.get_or_insert_with(|| request.clone());
        }
        self.record.exchanges.push(exchange);
        let foreign = self.master.statistics().total.foreign;
        if std::mem::replace(&mut self.foreign, foreign) < foreign {
            self.record.other_master = true;
            self.master.ensure_alone(self.record.network.line).await?;
        }
        Ok(is_sound)
    }
}

/// What the traffic from a request on amounts to: its fate, the bytes to keep, and a reply's time.
fn outcome(request: &Frame, traffic: &[Traffic]) -> (Fate, Vec<u8>, Duration) {
    use TrafficKind::*;
    let Some(sent) = traffic
        .first()
        .filter(|_| traffic.iter().all(|it| it.kind != Foreign))
    else {
        return (Fate::Crossed, Vec::new(), Duration::ZERO);
    };
    if let Some(reply) = traffic.iter().find(|it| matches!(it.kind, Reply | Refusal)) {
        return (
            Fate::Reply,
            reply.bytes.clone(),
            reply.time.saturating_sub(sent.time),
        );
    }
    let is_own =
        |item: &&Traffic| match (Frame::decode_as(request.protocol(), &item.bytes), request) {
            _ if item.kind != Stray => false,
            (Ok(Frame::Owen(frame)), Frame::Owen(asked)) => frame.address == asked.address,
            (Ok(frame), _) => {
                frame.modbus().map(|it| it.address) == request.modbus().map(|it| it.address)
            }
            (Err(_), _) => false,
        };
    if let Some(stray) = traffic.iter().find(is_own) {
        return (Fate::Stray, stray.bytes.clone(), Duration::ZERO);
    }
    let spoiled = || {
        traffic
            .iter()
            .filter(|it| matches!(it.kind, Damaged | Garbage))
    };
    let junk = spoiled().flat_map(|it| &it.bytes).take(MOST_JUNK).copied();
    match spoiled().next() {
        Some(_) => (Fate::Damaged, junk.collect(), Duration::ZERO),
        None => (Fate::Silence, Vec::new(), Duration::ZERO),
    }
}
