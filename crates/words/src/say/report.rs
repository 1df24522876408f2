//! What was found on the bus, and what came of a write.

use mx110_catalog::{Model, Network};
use mx110_master::{
    Basis, Change, Conflict, Entry, Identity, Outcome, Reading, Report, Seat, Whereabouts,
};

use super::firmware::aftermath;
use crate::{Arg, Phrase, Say, catalog, say};

/// One change, old against new: "Output 2: PWM period (THPD): 1 s → 5 s".
pub fn change(model: &Model, change: &Change) -> Phrase {
    let value = |value| catalog::slot_value(model, change.slot, value);
    say!(
        "report-change",
        slot = catalog::slot_name(model, change.slot),
        old = value(change.old),
        new = value(change.new)
    )
}

/// What became of one change, with the value that the module holds if that is another.
pub fn outcome(model: &Model, entry: &Entry) -> Phrase {
    match entry.outcome {
        Outcome::NotStored(held) => {
            say!(
                "report-holds",
                value = catalog::slot_value(model, entry.change.slot, held)
            )
        }
        other => other.say(),
    }
}

/// A conflict among `seats`, which must be the list that it was found in.
pub fn conflict(seats: &[Seat], conflict: Conflict) -> Phrase {
    let address = |nth: usize| seats.get(nth).map_or(0, |seat| seat.network.address);
    match conflict {
        Conflict::Shared(first, _) => say!("fault-shared", address = address(first)),
        Conflict::Overlap(a, b) => say!("fault-overlap", first = address(a), second = address(b)),
    }
}

impl Say for Outcome {
    fn say(&self) -> Phrase {
        match self {
            Self::Stored => say!("report-stored"),
            Self::NotStored(_) => say!("report-not-stored"),
            Self::Uncommitted => say!("report-uncommitted"),
            Self::Refused(refusal) => say!("report-refused", why = refusal.say()),
            Self::NotAttempted => say!("report-not-attempted"),
            Self::Unknown => say!("report-unknown"),
        }
    }
}

/// The verdict in a sentence or two. Its [`Whereabouts`] are said apart.
impl Say for Report {
    fn say(&self) -> Phrase {
        let count = self.entries.len();
        let (stored, unknown) = (self.count(Outcome::Stored), self.count(Outcome::Unknown));
        let cause = |error| catalog::write_failure(self.module.description(), error);
        match (&self.error, count) {
            (None, 0) if aftermath(self).is_empty() => say!("report-nothing"),
            (None, 0) => say!("report-restart-only"),
            (None, _) => say!("report-success", count = count),
            (Some(error), 0) => cause(error),
            (Some(error), _) if unknown > 0 => say!(
                "report-failure-in-doubt",
                error = cause(error),
                count = count,
                stored = stored,
                unknown = unknown,
                rest = count - stored - unknown
            ),
            (Some(error), _) => {
                say!(
                    "report-failure",
                    error = cause(error),
                    stored = stored,
                    count = count
                )
            }
        }
    }
}

impl Say for Whereabouts {
    fn say(&self) -> Phrase {
        match self {
            Self::Unmoved => say!("report-unmoved"),
            Self::Moved(place) => say!("report-moved", place = place.say()),
            Self::NeedsPowerCycle { then, jumper } => match jumper {
                true => say!("report-power-cycle-jumper", place = then.say()),
                false => say!("report-power-cycle", place = then.say()),
            },
            Self::Beyond(places) => {
                say!(
                    "gateway-beyond",
                    places = places.iter().map(Say::say).collect::<Arg>()
                )
            }
            Self::Lost(places) => {
                say!(
                    "report-lost",
                    places = places.iter().map(Say::say).collect::<Arg>()
                )
            }
        }
    }
}

/// "address 16 at 9600-8N1".
impl Say for Network {
    fn say(&self) -> Phrase {
        say!(
            "fault-place",
            address = self.address,
            line = self.line.to_string()
        )
    }
}

impl Say for Basis {
    fn say(&self) -> Phrase {
        match self {
            Self::Named => say!("report-basis-named"),
            Self::Inferred => say!("report-basis-inferred"),
            Self::Chosen => say!("report-basis-chosen"),
        }
    }
}

impl Say for Identity {
    fn say(&self) -> Phrase {
        match self {
            Self::Known(module) => module.model.say(),
            Self::Unknown(stranger) => match &stranger.name {
                Some(name) => say!("report-stranger-named", name = name),
                None => say!("report-stranger"),
            },
        }
    }
}

impl Say for Reading {
    fn say(&self) -> Phrase {
        match self {
            Self::Value(value) => Phrase::just(*value),
            Self::Fault(status) => status.say(),
            Self::Missing => say!("value-none"),
        }
    }
}
