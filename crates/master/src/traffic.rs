//! The record of what passed on the line: each frame, and counts for each address.

use std::time::Duration;

use mx110_wire::{Line, Protocol};
use serde::{Deserialize, Serialize};

/// One frame, run of stray bytes, or time-out.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Traffic {
    /// When it was queued or heard, by the master's clock.
    pub time: Duration,
    /// The port's settings at that time.
    pub line: Line,
    /// What it was.
    pub kind: TrafficKind,
    /// Its protocol, where that can be told.
    pub protocol: Option<Protocol>,
    /// The module that it concerns, where that can be told.
    pub address: Option<u16>,
    /// The bytes as they were on the line; none for a time-out or a framing error.
    pub bytes: Vec<u8>,
    /// For an answer: the time from the request's last byte to its own.
    pub latency: Option<Duration>,
}

/// What an item of [`Traffic`] was, and what came of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum TrafficKind {
    /// Our request.
    Request,
    /// The answer that grants a request.
    Reply,
    /// The answer that refuses one.
    Refusal,
    /// The end of the wait for an answer that never came.
    NoReply,
    /// Our request, handed back by the adapter.
    Echo,
    /// An answer after its time-out. It was not used.
    Late,
    /// A second answer to one request.
    Duplicate,
    /// An answer to no request that we know of.
    Stray,
    /// Another master's request.
    Foreign,
    /// A frame that is cut short or has a wrong checksum.
    Damaged,
    /// Bytes that resemble no frame, or a framing error.
    Garbage,
    /// A few stray bytes between frames.
    Skipped,
}

/// Which way an item of [`Traffic`] went.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Direction {
    /// From us to the line.
    Sent,
    /// From the line to us.
    Heard,
}

impl Traffic {
    /// Which way it went.
    pub fn direction(&self) -> Direction {
        match self.kind {
            TrafficKind::Request => Direction::Sent,
            _ => Direction::Heard,
        }
    }
}

/// How much of each [`TrafficKind`] there was.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Counts {
    /// Our requests, retries included.
    pub requests: u64,
    /// Other masters' requests.
    pub foreign: u64,
    /// Answers in time, refusals included.
    pub replies: u64,
    /// Those of the answers that were refusals.
    pub refusals: u64,
    /// Requests that met silence.
    pub timeouts: u64,
    /// Answers after their time-out.
    pub late: u64,
    /// Second answers to one request.
    pub duplicates: u64,
    /// Answers to no known request.
    pub strays: u64,
    /// Frames cut short or with a wrong checksum.
    pub damaged: u64,
    /// Runs of garbage, and framing errors.
    pub garbage: u64,
    /// Echoes of our requests.
    pub echoes: u64,
    /// Runs of stray bytes.
    pub skipped: u64,
    /// The sum of the latencies of `replies`.
    pub total_latency: Duration,
    /// The longest of them.
    pub worst_latency: Duration,
}

impl Counts {
    /// Counts one more item.
    pub fn add(&mut self, traffic: &Traffic) {
        use TrafficKind::*;
        *match traffic.kind {
            Request => &mut self.requests,
            Reply | Refusal => &mut self.replies,
            NoReply => &mut self.timeouts,
            Echo => &mut self.echoes,
            Late => &mut self.late,
            Duplicate => &mut self.duplicates,
            Stray => &mut self.strays,
            Foreign => &mut self.foreign,
            Damaged => &mut self.damaged,
            Garbage => &mut self.garbage,
            Skipped => &mut self.skipped,
        } += 1;
        self.refusals += u64::from(traffic.kind == Refusal);
        if let (Reply | Refusal, Some(latency)) = (traffic.kind, traffic.latency) {
            self.total_latency += latency;
            self.worst_latency = self.worst_latency.max(latency);
        }
    }

    /// What has been counted since these counts were `earlier`. The worst latency is kept.
    pub fn since(&self, earlier: &Self) -> Self {
        let more = |count: fn(&Self) -> u64| count(self).saturating_sub(count(earlier));
        Self {
            requests: more(|counts| counts.requests),
            foreign: more(|counts| counts.foreign),
            replies: more(|counts| counts.replies),
            refusals: more(|counts| counts.refusals),
            timeouts: more(|counts| counts.timeouts),
            late: more(|counts| counts.late),
            duplicates: more(|counts| counts.duplicates),
            strays: more(|counts| counts.strays),
            damaged: more(|counts| counts.damaged),
            garbage: more(|counts| counts.garbage),
            echoes: more(|counts| counts.echoes),
            skipped: more(|counts| counts.skipped),
            total_latency: self.total_latency.saturating_sub(earlier.total_latency),
            worst_latency: self.worst_latency,
        }
    }

    /// The share of exchanges, from 0 to 1, that brought no sound answer in time.
    pub fn error_rate(&self) -> f64 {
        let failed = self.timeouts + self.damaged + self.garbage;
        failed as f64 / (failed + self.replies).max(1) as f64
    }

    /// The mean latency of the answers.
    pub fn mean_latency(&self) -> Option<Duration> {
        (self.replies > 0).then(|| self.total_latency.div_f64(self.replies as f64))
    }
}

/// Counts for the whole line and for each address. A scan's unanswered probes count only
/// towards the total, and so do those of a move that looks where a module is not.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Statistics {
    /// Everything on the line.
    pub total: Counts,
    /// By ascending address.
    pub addresses: Vec<(u16, Counts)>,
}

impl Statistics {
    /// The counts for `address`.
    pub fn of(&self, address: u16) -> Counts {
        (self.find(address)).map_or(Counts::default(), |at| self.addresses[at].1)
    }

    pub(crate) fn add(&mut self, traffic: &Traffic, by_address: bool) {
        self.total.add(traffic);
        if let Some(address) = traffic.address.filter(|_| by_address) {
            let at = self.find(address).unwrap_or_else(|at| {
                self.addresses.insert(at, (address, Counts::default()));
                at
            });
            self.addresses[at].1.add(traffic);
        }
    }

    /// Puts the counts for `address` back to what they were, and leaves the total.
    pub(crate) fn rewind(&mut self, address: u16, earlier: Counts) {
        match self.find(address) {
            Ok(at) if earlier == Counts::default() => drop(self.addresses.remove(at)),
            Ok(at) => self.addresses[at].1 = earlier,
            Err(_) => {}
        }
    }

    fn find(&self, address: u16) -> Result<usize, usize> {
        self.addresses.binary_search_by_key(&address, |row| row.0)
    }
}
