//! Following the polls while the sheet is on show, and ticking what moves. It sends nothing.

use std::time::Duration;

use mx110_master::Live;
use mx110_words::{Phrase, Tone, say};
use serde::{Deserialize, Serialize};

use super::super::{
    desk::{Desk, Procedures},
    record::Procedure,
};
use super::{
    motion::{Gauge, HOLD, Movement, Track},
    rows::is_watched,
    sheet::Point,
};
use crate::{bus::ModuleState, place::Place, signals::*};

/// The oldest poll that watching may start from.
const FRESH: Duration = Duration::from_secs(2);
/// After a longer time without a poll, it starts again.
const LONGEST_GAP: Duration = Duration::from_secs(30);
/// An input that has moved more often than this within that time runs by itself, like a flow meter.
const RESTLESS: (usize, Duration) = (3, Duration::from_secs(5));

/// The inputs that moved last.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Moved {
    /// One, or all that moved at once.
    pub points: Vec<(Point, Movement)>,
    /// When, in milliseconds since 1970.
    pub time: u64,
}

struct Input {
    point: Point,
    track: Track,
    /// When it has moved of late.
    times: Vec<Duration>,
}

/// One module's inputs, since its polls were last broken off.
struct Eye {
    place: Place,
    time: Option<Duration>,
    /// How many more polls it takes before a movement would be seen.
    wanted: usize,
    inputs: Vec<Input>,
}

impl Eye {
    fn new(state: &ModuleState) -> Self {
        let (place, model) = (state.place(), state.model());
        let input = |slot| Input {
            point: Point {
                place,
                model: model.id,
                slot,
            },
            track: Track::default(),
            times: Vec::new(),
        };
        let slots = Live::slots(model).into_iter();
        let is_analog = model.has_readings() || model.quantities().next().is_some();
        Self {
            place,
            time: None,
            wanted: if is_analog { HOLD } else { 1 },
            inputs: slots
                .filter(|it| is_watched(model, *it))
                .map(input)
                .collect(),
        }
    }

    /// What has moved by `live`, each with whether it is restless.
    fn take(&mut self, state: &ModuleState, live: &Live) -> Vec<(Point, Movement, bool)> {
        if self.time.replace(live.time) == Some(live.time) {
            return Vec::new();
        }
        self.wanted = self.wanted.saturating_sub(1);
        let settings = state.settings();
        let moved = |input: &mut Input| {
            let slot = input.point.slot;
            let gauge = Gauge::of(state.model(), &settings, slot);
            let movement = input.track.take(live, slot, gauge)?;
            input.times.retain(|time| *time + RESTLESS.1 > live.time);
            input.times.push(live.time);
            Some((input.point, movement, input.times.len() > RESTLESS.0))
        };
        self.inputs.iter_mut().filter_map(moved).collect()
    }
}

pub(crate) fn watch_for_movement(desk: Desk) {
    let eyes = StoredValue::<Vec<Eye>, _>::new_local(Vec::new());
    let polls = move || {
        let is_shown = desk.position().is_some_and(|it| it.0 == Procedure::Wiring);
        let places = desk.bus.places().into_iter().filter(|_| is_shown);
        let fresh = places.filter(|it| !desk.polling.is_stale(*it));
        Vec::from_iter(fresh.filter_map(|place| Some((place, desk.bus.live(place).values?))))
    };
    on_change(polls, move |polls| {
        // A helper's page has the user's polls, and gets the user's ticks.
        let Some(now) = desk.link.master().map(|master| master.now()) else {
            return eyes.write_value().clear();
        };
        let mut before = std::mem::take(&mut *eyes.write_value());
        let mut moved = Vec::new();
        for (place, live) in &polls {
            desk.bus.with(*place, |state| {
                let goes_on = |eye: &Eye| {
                    eye.place == *place
                        && eye
                            .inputs
                            .iter()
                            .all(|it| it.point.model == state.module.model)
                        && eye.time.is_some_and(|time| live.time <= time + LONGEST_GAP)
                };
                let eye = before.iter().position(goes_on).map(|at| before.remove(at));
                if let Some(mut eye) =
                    eye.or_else(|| (now <= live.time + FRESH).then(|| Eye::new(state)))
                {
                    moved.extend(eye.take(state, live));
                    eyes.write_value().push(eye);
                }
            });
        }
        let eyes = eyes.read_value();
        let ready = eyes.iter().filter(|eye| eye.wanted == 0);
        change(desk.watched, ready.map(|eye| eye.place).collect());
        desk.note_movements(moved);
    });
}

impl Procedures {
    /// Takes the user's word on `point`: right, faulty, or with `None` not checked after all. An
    /// output that is being tried is then put back.
    pub fn judge(&'static self, point: Point, passed: Option<bool>) {
        let time = passed.map_or(0, |_| self.link.time.date());
        self.change(|work| {
            (work.wiring).amend(point, |mark| {
                (mark.passed, mark.seen, mark.time) = (passed, None, time)
            })
        });
        if passed.is_some() && self.trial().is_some_and(|trial| trial.point == point) {
            self.end_trial();
        }
    }

    /// What has come of `moved`, as the sheet now stands.
    pub fn outcome_of(&self, moved: &Moved) -> (Tone, Phrase) {
        let [(point, _)] = moved.points[..] else {
            return (Tone::Warning, say!("sheet-together"));
        };
        let mark = self.with(|work| work.wiring.mark(point));
        match mark.passed {
            Some(true) => (Tone::Good, say!("sheet-ticked")),
            Some(false) => (Tone::Error, say!("sheet-stays-faulty")),
            None if self.row(point).is_none_or(|row| !row.expected) => {
                (Tone::Warning, say!("sheet-stray"))
            }
            None => (Tone::Info, say!("sheet-open")),
        }
    }

    fn note_movements(&self, mut moved: Vec<(Point, Movement, bool)>) {
        moved.retain(|it| !self.with(|work| work.wiring.mark(it.0).ignored));
        let (restless, fresh): (Vec<_>, Vec<_>) = moved.into_iter().partition(|it| it.2);
        let points: Vec<_> = fresh.into_iter().map(|it| (it.0, it.1)).collect();
        let time = self.link.time.date();
        // Several at once may be wires that touch, or a supply that they share.
        if let [(point, movement)] = points[..]
            && self.with(|work| work.wiring.mark(point).passed).is_none()
        {
            let passed = self
                .row(point)
                .is_some_and(|row| row.expected)
                .then_some(true);
            self.change(|work| {
                work.wiring.amend(point, |mark| {
                    (mark.passed, mark.seen, mark.time) = (passed, Some(movement), time)
                })
            });
        }
        if !points.is_empty() {
            return self.moved.set(Some(Moved { points, time }));
        }
        // A restless input keeps the display while it has it, but takes it from no other.
        let mut last = self.moved.get_untracked();
        for shown in last.iter_mut().flat_map(|it| &mut it.points) {
            shown.1 = restless
                .iter()
                .find(|it| it.0 == shown.0)
                .map_or(shown.1, |it| it.1);
        }
        change(self.moved, last);
    }
}
