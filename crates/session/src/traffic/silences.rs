//! Reads that went unanswered where no module is known. A search makes thousands, and none is a fault.

use std::{collections::VecDeque, ops::RangeInclusive};

use mx110_master::{
    TrafficKind,
    explain::{Explanation, Meaning},
    log::Entry,
};
use mx110_words::{Phrase, say};

use crate::place::Place;

/// Which of the log's entries those are.
#[derive(Default)]
pub(super) struct Silences {
    /// Where modules are known.
    pub known: Vec<Place>,
    /// The entries' numbers, from each request to its time-out.
    spans: VecDeque<RangeInclusive<u64>>,
    /// A request that may yet become one.
    pending: Option<(u64, Place)>,
    /// How many there have been, and where the latest was.
    tally: Option<(u64, Place)>,
}

impl Silences {
    /// Takes note of the newest of `log`.
    pub fn follow(&mut self, log: &VecDeque<Entry>) {
        let (Some(oldest), Some(entry)) = (log.front(), log.back()) else {
            return;
        };
        let (traffic, explanation) = (&entry.traffic, &entry.explanation);
        match (traffic.kind, self.pending.take()) {
            (TrafficKind::Request, _) => {
                let line = traffic.line;
                let place = traffic.address.map(|address| Place { address, line });
                let empty =
                    place.filter(|it| may_be_probe(explanation) && !self.known.contains(it));
                self.pending = empty.map(|place| (entry.number, place));
            }
            (TrafficKind::Echo, pending) => self.pending = pending,
            (TrafficKind::NoReply, Some((first, place))) => {
                self.spans.push_back(first..=entry.number);
                self.tally = Some((self.tally.map_or(0, |it| it.0) + 1, place));
            }
            _ => {}
        }
        while self
            .spans
            .front()
            .is_some_and(|it| *it.end() < oldest.number)
        {
            self.spans.pop_front();
        }
    }

    /// Whether `entry` is part of one.
    pub fn has(&self, entry: &Entry) -> bool {
        let at = self.spans.partition_point(|it| *it.end() < entry.number);
        self.spans
            .get(at)
            .is_some_and(|it| it.contains(&entry.number))
    }

    /// Whether that is not known yet.
    pub fn may_have(&self, entry: &Entry) -> bool {
        self.pending.is_some_and(|it| it.0 <= entry.number)
    }

    /// The line that stands for them all, while the log has any.
    pub fn summary(&self) -> Option<Phrase> {
        let (count, Place { address, line }) = self.tally.filter(|_| !self.spans.is_empty())?;
        Some(say!(
            "traffic-silences",
            count = count,
            address = address,
            line = line.to_string()
        ))
    }
}

/// A search never writes, nor asks for a later channel, which in OWEN has an address of its own.
fn may_be_probe(request: &Explanation) -> bool {
    match &request.meaning {
        Meaning::Write(_) => false,
        Meaning::Read(what)
            if what
                .iter()
                .any(|it| it.slot().is_some_and(|it| it.1.channel > 0)) =>
        {
            false
        }
        _ => !request.broadcast,
    }
}
