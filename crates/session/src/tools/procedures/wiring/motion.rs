//! Telling a sensor that somebody works from one that is left alone, by one input's polls.

use std::{collections::VecDeque, time::Duration};

use mx110_catalog::{Model, ParamId, Sensor, Settings, Slot, Status};
use mx110_master::{Live, Reading};
use serde::{Deserialize, Serialize};

/// A change that takes longer than this to add up to a step is drift.
const WINDOW: Duration = Duration::from_secs(10);
/// The polls for which a level must hold, before a step and after it.
pub(super) const HOLD: usize = 3;
/// The polls for which a broken or mended circuit must stay so.
const FAULT_HOLD: usize = 2;
/// The fewest polls from which the noise is judged.
const FEWEST: usize = 8;
/// A step is more than this many times the usual change from one poll to the next.
const ABOVE_NOISE: f32 = 6.0;

/// What an input did.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Movement {
    /// It closed or got wet, or with `false` the opposite.
    Contact(bool),
    /// It was the same at two polls, but its counter had gone up by this.
    Pulses(u16),
    /// Its reading went from the first to the second.
    Signal(Reading, Reading),
}

/// How far a reading must go to have moved.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Gauge {
    /// At least this, in its own unit.
    step: f32,
    /// And this share of the larger of the two readings.
    share: f32,
    /// The readings at the bottom and top of its range, past which it may drift into a fault.
    ends: [Option<f32>; 2],
}

impl Gauge {
    /// `None` for a contact, and for a quantity that has no wires of its own.
    pub fn of(model: &Model, settings: &Settings, slot: Slot) -> Option<Self> {
        use ParamId::*;
        let by = |step, share| Self {
            step,
            share,
            ends: [None; 2],
        };
        let end = |id| Some(settings.get(Slot::new(id, slot.channel))?.number());
        let scaled = |share: f32| {
            let span = end(ScaleLow)
                .zip(end(ScaleHigh))
                .map(|(low, high)| (high - low).abs());
            // Without a scale, only a broken or mended circuit tells.
            let step = span
                .filter(|span| span.is_normal())
                .map(|span| span * share);
            by(step.unwrap_or(f32::INFINITY), 0.0)
        };
        Some(match slot.param.phase().map_or(slot.param, |it| it.0) {
            Reading if model.param(Sensor).is_none() => Self {
                ends: [end(ScaleLow), end(ScaleHigh)],
                ..scaled(0.05)
            },
            Reading => match self::Sensor::at(settings, slot.channel) {
                Some(self::Sensor::Contacts) => by(0.5, 0.0),
                Some(self::Sensor::Thermometer(..) | self::Sensor::Thermocouple(_)) => by(2.0, 0.0),
                Some(self::Sensor::ValveResistance(_) | self::Sensor::ValveCurrent(_)) => {
                    by(5.0, 0.0)
                }
                // An open loop leaves such an input below its range, from wherever it was.
                _ => Self {
                    ends: [None, end(ScaleHigh)],
                    ..scaled(0.05)
                },
            },
            Scaled if model.param(CellSignal).is_some() => scaled(0.01),
            Scaled => scaled(0.05),
            Voltage => by(20.0, 0.5),
            Current => by(0.1, 0.5),
            Acidity if settings.int(Measurand) == Some(1) => by(30.0, 0.0),
            Acidity => by(0.5, 0.0),
            Temperature => by(2.0, 0.0),
            _ => return None,
        })
    }

    /// Whether going between `value` and `status` is no more than crossing an end of the range.
    fn is_edge(self, value: f32, status: Status) -> bool {
        let end = match status {
            Status::TooLow => self.ends[0],
            Status::TooHigh => self.ends[1],
            _ => None,
        };
        end.is_some_and(|end| (value - end).abs() <= self.step)
    }
}

/// What a reading says of the sensor's circuit.
#[derive(Clone, Copy, PartialEq)]
enum Circuit {
    Whole,
    Open,
    Shorted,
}

fn circuit(reading: Reading) -> Option<Circuit> {
    match reading {
        Reading::Value(_) => Some(Circuit::Whole),
        Reading::Fault(Status::Break | Status::TooLow) => Some(Circuit::Open),
        Reading::Fault(Status::Short | Status::TooHigh) => Some(Circuit::Shorted),
        _ => None,
    }
}

/// What is remembered of one input, from polls that follow each other without a gap.
#[derive(Default)]
pub(super) struct Track {
    contact: Option<f32>,
    count: Option<u16>,
    gauge: Option<Gauge>,
    readings: VecDeque<Reading>,
    values: VecDeque<(Duration, f32)>,
}

impl Track {
    /// Takes the next poll, and says what it shows `slot` to have done.
    pub fn take(&mut self, live: &Live, slot: Slot, gauge: Option<Gauge>) -> Option<Movement> {
        if gauge != self.gauge {
            *self = Self {
                gauge,
                ..Self::default()
            };
        }
        let Some(gauge) = gauge else {
            return self.switching(live, slot);
        };
        let reading = live.reading(slot).unwrap_or(Reading::Missing);
        let broken = self.breaking(reading, gauge);
        broken.or(self.stepping(live.time, reading, gauge))
    }

    fn switching(&mut self, live: &Live, slot: Slot) -> Option<Movement> {
        let contact = live.number(slot);
        let count = live.counters.get(usize::from(slot.channel)).copied();
        let contacts = std::mem::replace(&mut self.contact, contact).zip(contact);
        let counts = std::mem::replace(&mut self.count, count).zip(count);
        match (contacts, counts) {
            (Some((old, new)), _) if old != new => Some(Movement::Contact(new > 0.0)),
            // A counter that falls has been cleared, unless it has just gone round.
            (_, Some((old, new))) if new > old || old - new > 0xFF00 => {
                Some(Movement::Pulses(new.wrapping_sub(old)))
            }
            _ => None,
        }
    }

    fn breaking(&mut self, reading: Reading, gauge: Gauge) -> Option<Movement> {
        // An input may pass through this on its way back from a fault.
        (reading != Reading::Fault(Status::NotReady)).then_some(())?;
        self.readings.push_back(reading);
        if self.readings.len() > HOLD + FAULT_HOLD {
            self.readings.pop_front();
        }
        let (before, after) = self.readings.make_contiguous().split_at_checked(HOLD)?;
        let steady = |run: &[Reading]| {
            let first = circuit(*run.first()?)?;
            (run.iter().all(|it| circuit(*it) == Some(first))).then_some(first)
        };
        let changed = after.len() == FAULT_HOLD && steady(before)? != steady(after)?;
        let crossing = match (before[HOLD - 1], *after.first()?) {
            (Reading::Value(value), Reading::Fault(status))
            | (Reading::Fault(status), Reading::Value(value)) => gauge.is_edge(value, status),
            _ => false,
        };
        (changed && !crossing).then_some(Movement::Signal(before[0], reading))
    }

    fn stepping(&mut self, time: Duration, reading: Reading, gauge: Gauge) -> Option<Movement> {
        let Some(value) = reading.value() else {
            self.values.clear();
            return None;
        };
        self.values.push_back((time, value));
        while self.values.len() > FEWEST && self.values[0].0 + WINDOW < time {
            self.values.pop_front();
        }
        let values: Vec<f32> = self.values.iter().map(|it| it.1).collect();
        let last = (values.len() >= FEWEST).then(|| values.len() - HOLD)?;
        let bounds = |run: &[f32]| {
            (run.iter()).fold((f32::MAX, f32::MIN), |(low, high), it| {
                (low.min(*it), high.max(*it))
            })
        };
        let (before, after) = (bounds(&values[..HOLD]), bounds(&values[last..]));
        let gap = (after.0 - before.1).max(before.0 - after.1);

        let mut changes: Vec<f32> = values.windows(2).map(|it| (it[1] - it[0]).abs()).collect();
        changes.sort_by(f32::total_cmp);
        let noise = ABOVE_NOISE * changes[changes.len() / 2];
        // On a slow bus the polls span more than the window, and drift has had longer.
        let slowness = (time
            .saturating_sub(self.values[0].0)
            .div_duration_f32(WINDOW))
        .max(1.0);
        let share = gauge.share * values[0].abs().max(value.abs());
        (gap > (gauge.step * slowness).max(noise).max(share)).then(|| {
            self.values.drain(..last);
            Movement::Signal(Reading::Value(values[0]), reading)
        })
    }
}
