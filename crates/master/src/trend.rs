//! A module's live values over time, in a fixed amount of memory.
//!
//! The latest polls are kept as they came. Older ones are merged into rows of ten seconds, and
//! later of two minutes, that keep each channel's lowest and highest value, so that no spike is
//! lost. What is more than a day old is dropped.

use std::collections::VecDeque;
use std::time::Duration;

use mx110_catalog::{Model, ModelId, Slot, Status};
use serde::{Deserialize, Serialize};

use crate::{Live, Reading};

/// The length of a row, and how many rows are kept, from the finest to the coarsest.
const TIERS: [(Duration, usize); 3] = [
    (Duration::ZERO, 1000),
    (Duration::from_secs(10), 360),
    (Duration::from_secs(120), 720),
];

/// What one channel showed during one row.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sample {
    /// The lowest and the highest value. For a single poll they are the same.
    Range(f32, f32),
    /// No value, for this reason.
    Fault(Status),
    /// No value.
    Missing,
}

impl Sample {
    fn of(live: &Live, slot: Slot) -> Self {
        match (live.number(slot), live.reading(slot)) {
            (Some(value), _) => Self::Range(value, value),
            (None, Some(Reading::Fault(status))) => Self::Fault(status),
            (None, _) => Self::Missing,
        }
    }

    fn merged(self, later: Self) -> Self {
        match (self, later) {
            (Self::Range(a, b), Self::Range(c, d)) => Self::Range(a.min(c), b.max(d)),
            (Self::Range(..), _) | (_, Self::Missing) => self,
            _ => later,
        }
    }
}

/// One poll, or several that have been merged.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// The time of its first poll.
    pub time: Duration,
    /// The length of time that it sums up; zero for a single poll.
    pub length: Duration,
    /// A sample for each of [`Trend::slots`].
    pub samples: Box<[Sample]>,
}

/// Some channels of a [`Trend`], in a form that is short to store.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Excerpt {
    model: ModelId,
    slots: Vec<Slot>,
    /// Each row has the milliseconds since the one before it in its tier, and a sample for each slot.
    tiers: [Vec<(u64, Vec<Brief>)>; TIERS.len()],
}

/// A [`Sample`] as it is stored.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
enum Brief {
    #[serde(rename = "v")]
    Value(f32),
    #[serde(rename = "r")]
    Range(f32, f32),
    #[serde(rename = "f")]
    Fault(Status),
    #[serde(rename = "-")]
    Missing,
}

impl From<Sample> for Brief {
    fn from(sample: Sample) -> Self {
        match sample {
            // JSON has no such numbers.
            Sample::Range(low, high) if !low.is_finite() || !high.is_finite() => Self::Missing,
            Sample::Range(low, high) if low == high => Self::Value(low),
            Sample::Range(low, high) => Self::Range(low, high),
            Sample::Fault(status) => Self::Fault(status),
            Sample::Missing => Self::Missing,
        }
    }
}

impl From<Brief> for Sample {
    fn from(brief: Brief) -> Self {
        match brief {
            Brief::Value(value) => Self::Range(value, value),
            Brief::Range(low, high) => Self::Range(low, high),
            Brief::Fault(status) => Self::Fault(status),
            Brief::Missing => Self::Missing,
        }
    }
}

/// The history of every live channel of one module.
#[derive(Debug)]
pub struct Trend {
    model: &'static Model,
    slots: Vec<Slot>,
    tiers: [VecDeque<Row>; TIERS.len()],
    /// Room for the samples of rows to come.
    spare: Vec<Box<[Sample]>>,
}

impl Trend {
    /// The most rows that a trend ever holds.
    pub const CAPACITY: usize = TIERS[0].1 + TIERS[1].1 + TIERS[2].1;

    /// An empty history for a module of `model`. It takes all the memory that it will need.
    pub fn new(model: &'static Model) -> Self {
        let slots = Live::slots(model);
        Self {
            model,
            tiers: TIERS.map(|(_, capacity)| VecDeque::with_capacity(capacity)),
            spare: vec![vec![Sample::Missing; slots.len()].into(); Self::CAPACITY + 1],
            slots,
        }
    }

    /// The module's model.
    pub fn model(&self) -> &'static Model {
        self.model
    }

    /// The channels, in the order of each row's samples.
    pub fn slots(&self) -> &[Slot] {
        &self.slots
    }

    /// Adds a poll that ended at `time`, which is no earlier than the last. `None` leaves a gap.
    pub fn record(&mut self, time: Duration, live: Option<&Live>) {
        let mut samples = self.spare.pop().expect("there is room for one row more");
        for (sample, slot) in samples.iter_mut().zip(&self.slots) {
            *sample = live.map_or(Sample::Missing, |live| Sample::of(live, *slot));
        }
        let mut incoming = Some(Row {
            time,
            length: Duration::ZERO,
            samples,
        });
        for (rows, (length, capacity)) in self.tiers.iter_mut().zip(TIERS) {
            let Some(row) = incoming.take() else { break };
            match rows.back_mut() {
                Some(last) if row.time < last.time + length => {
                    for (old, new) in last.samples.iter_mut().zip(&row.samples) {
                        *old = old.merged(*new);
                    }
                    self.spare.push(row.samples);
                }
                _ => {
                    if rows.len() == capacity {
                        incoming = rows.pop_front();
                    }
                    rows.push_back(Row { length, ..row });
                }
            }
        }
        self.spare.extend(incoming.map(|dropped| dropped.samples));
    }

    /// Makes every row earlier by `time`, as when the clock has been set back.
    pub fn set_back(&mut self, time: Duration) {
        (self.tiers.iter_mut().flatten()).for_each(|row| row.time = row.time.saturating_sub(time));
    }

    /// All that it has of the channels that are `wanted`, to the millisecond.
    pub fn excerpt(&self, wanted: impl Fn(Slot) -> bool) -> Excerpt {
        let columns = (0..self.slots.len()).filter(|at| wanted(self.slots[*at]));
        let columns: Vec<usize> = columns.collect();
        let tier = |rows: &VecDeque<Row>| {
            let mut before = 0;
            let brief = |row: &Row| {
                let time = row.time.as_millis() as u64;
                let step = time.saturating_sub(std::mem::replace(&mut before, time));
                let samples = columns.iter().map(|at| row.samples[*at].into());
                (step, samples.collect())
            };
            rows.iter().map(brief).collect()
        };
        Excerpt {
            model: self.model.id,
            slots: columns.iter().map(|at| self.slots[*at]).collect(),
            tiers: self.tiers.each_ref().map(tier),
        }
    }

    /// The history that `excerpt` was taken from. Its other channels have no values.
    pub fn from_excerpt(excerpt: &Excerpt) -> Self {
        let mut trend = Self::new(excerpt.model.model());
        let column = |slot: &Slot| excerpt.slots.iter().position(|other| other == slot);
        let columns: Vec<_> = trend.slots.iter().map(column).collect();
        let tiers = trend.tiers.iter_mut().zip(TIERS).zip(&excerpt.tiers);
        for ((rows, (length, capacity)), kept) in tiers {
            let mut time = 0_u64;
            for (step, briefs) in kept.iter().take(capacity) {
                time = time.saturating_add(*step);
                let mut samples = trend.spare.pop().expect("there is room for every row");
                for (sample, column) in samples.iter_mut().zip(&columns) {
                    let brief = column.and_then(|at| briefs.get(at));
                    *sample = brief.map_or(Sample::Missing, |brief| (*brief).into());
                }
                rows.push_back(Row {
                    time: Duration::from_millis(time),
                    length,
                    samples,
                });
            }
        }
        trend
    }

    /// The rows, oldest first.
    pub fn rows(&self) -> impl DoubleEndedIterator<Item = &Row> {
        self.tiers.iter().rev().flatten()
    }

    /// One channel's sample in each row, oldest first; none if the model lacks the channel.
    pub fn channel(&self, slot: Slot) -> impl Iterator<Item = (&Row, Sample)> {
        let column = self.slots.iter().position(|other| *other == slot);
        (self.rows()).filter_map(move |row| Some((row, row.samples[column?])))
    }
}
