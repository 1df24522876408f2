//! What has been found of each channel's wiring, as it is kept in the browser.

use mx110_catalog::{ModelId, ParamId, Slot};
use serde::{Deserialize, Serialize};

use super::motion::Movement;
use crate::{
    place::Place,
    project::fits,
    storage::{merge_items, merge_whole},
};

/// One channel of one module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Point {
    /// Where the module answers.
    pub place: Place,
    /// Its model.
    pub model: ModelId,
    /// One of [`Live::slots`](mx110_master::Live::slots).
    pub slot: Slot,
}

impl Point {
    /// Whether the page drives it, rather than watches it.
    pub fn is_output(self) -> bool {
        matches!(self.slot.param, ParamId::Outputs | ParamId::Level)
    }

    /// The wires stay when a relative takes a module's place.
    pub(super) fn is_on(self, place: Place, model: ModelId) -> bool {
        self.place == place && fits(self.model, model)
    }

    fn is(self, other: Self) -> bool {
        self.slot == other.slot && self.is_on(other.place, other.model)
    }
}

/// What has been found of one channel.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Mark {
    /// Whether it is ticked or has a fault; `None` if neither.
    pub passed: Option<bool>,
    /// The movement that ticked it, or that put a channel without a name on the sheet.
    pub seen: Option<Movement>,
    /// When either was noted, in milliseconds since 1970.
    pub time: u64,
    /// The user's note.
    pub note: String,
    /// Whether its movements are passed over.
    pub ignored: bool,
}

/// The sheet of one bus.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Sheet {
    pub(super) marks: Vec<(Point, Mark)>,
    /// For modules whose variants differ in their terminals, the index of the one on the label.
    variants: Vec<(Place, ModelId, usize)>,
    /// Whether channels without a name are checked beside those that have one.
    pub unnamed: bool,
}

impl Sheet {
    /// Whether anything has been found or noted.
    pub fn is_begun(&self) -> bool {
        !self.marks.is_empty()
    }

    /// What has been found of `point`.
    pub fn mark(&self, point: Point) -> Mark {
        let found = self.marks.iter().find(|it| it.0.is(point));
        found.map(|it| it.1.clone()).unwrap_or_default()
    }

    /// Changes that.
    pub fn amend(&mut self, point: Point, edit: impl FnOnce(&mut Mark)) {
        let mut mark = self.mark(point);
        edit(&mut mark);
        self.marks.retain(|it| !it.0.is(point));
        if mark != Mark::default() {
            self.marks.push((point, mark));
        }
    }

    /// The variant that the user has named for the module at `place`.
    pub fn variant(&self, place: Place, model: ModelId) -> Option<usize> {
        let found = (self.variants.iter()).find(|it| (it.0, it.1) == (place, model));
        found.map(|it| it.2)
    }

    /// Names it, or with `None` leaves it open.
    pub fn set_variant(&mut self, place: Place, model: ModelId, variant: Option<usize>) {
        self.variants.retain(|it| it.0 != place);
        self.variants.extend(variant.map(|at| (place, model, at)));
    }

    /// Forgets what has been found.
    pub(crate) fn clear(&mut self) {
        self.marks.clear();
    }

    /// Goes with a module that has moved. One that brings no marks takes over those of its new
    /// place, as a replacement takes over the wires.
    pub(crate) fn follow(&mut self, old: Place, new: Place, model: ModelId) {
        if self.marks.iter().any(|it| it.0.is_on(old, model)) {
            self.marks.retain(|it| !it.0.is_on(new, model));
            let moved = self.marks.iter_mut().filter(|it| it.0.is_on(old, model));
            moved.for_each(|it| it.0.place = new);
        }
        if let variant @ Some(_) = self.variant(old, model) {
            self.set_variant(old, model, None);
            self.set_variant(new, model, variant);
        }
    }

    pub(crate) fn merge(&mut self, old: &Self, new: &Self) {
        merge_items(&mut self.marks, &old.marks, &new.marks, |a, b| a.0.is(b.0));
        merge_items(&mut self.variants, &old.variants, &new.variants, |a, b| {
            a.0 == b.0
        });
        merge_whole(&mut self.unnamed, &old.unnamed, &new.unnamed);
    }
}
