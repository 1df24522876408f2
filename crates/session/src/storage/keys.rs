//! Every key that the page keeps, with its rule. The browser puts `mx110.` before each.

use mx110_catalog::ModelId;
use serde::{Deserialize, Serialize};

use crate::place::Place;

/// Keeps apart what belongs to hardware, to the user's bench and to a lent one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Shelf {
    /// Real modules.
    Adapter,
    /// Real modules behind a bridge, by its number for their bus.
    Bridge(u32),
    /// The user's own bench.
    Demo,
    /// A lesson's bench, or a twin.
    Loan,
}

impl Shelf {
    pub(super) fn word(self) -> String {
        match self {
            Self::Adapter => "adapter".into(),
            Self::Bridge(bus) => format!("bridge-{bus:08x}"),
            Self::Demo => "demo".into(),
            Self::Loan => "lesson".into(),
        }
    }
}

/// What two tabs do with one key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Rule {
    /// All tabs have the same value. A change is made to the latest, and the others follow it.
    Shared,
    /// A tab has its own value, which no other can change. It is also merged into a common one,
    /// from which a later visit starts.
    Owned,
    /// It is the tab's alone, and ends with it.
    TabOnly,
}

/// Something that is kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Key {
    Preferences,
    Relay,
    Project,
    Progress,
    /// Benches that one tab would have overwritten for another.
    OtherBenches,
    Bench,
    Attempt,
    Help,
    Bridge,
    /// The first release's one record of listening, for every shelf.
    OldListening,
    /// Written and removed, to learn whether there is room.
    Trial,
    Seen(Shelf),
    Snapshots(Shelf),
    Draft(Shelf, ModelId, Place),
    Wishes(Shelf),
    Moves(Shelf),
    Procedures(Shelf),
    Listening(Shelf),
    Control(Shelf),
    Names(Shelf),
    Trend(Shelf),
    Commission(Shelf),
}

impl Key {
    pub(super) fn rule(self) -> Rule {
        use Key::*;
        match self {
            // Each tab has a lesson of its own, and ending it clears the shelf.
            Seen(Shelf::Loan) | Snapshots(Shelf::Loan) | Names(Shelf::Loan) => Rule::Owned,
            Preferences | Relay | Project | Progress | OtherBenches | OldListening | Trial
            | Seen(_) | Snapshots(_) | Names(_) => Rule::Shared,
            Bench | Attempt | Commission(_) | Draft(..) | Wishes(_) | Moves(_) | Procedures(_)
            | Listening(_) => Rule::Owned,
            // Another tab may be on another bus, whose outputs must not be "put back".
            Help | Bridge | Control(_) | Trend(_) => Rule::TabOnly,
        }
    }

    pub(super) fn name(self) -> String {
        let on = |word: &str, shelf: Shelf| format!("{word}.{}", shelf.word());
        match self {
            Self::Preferences => "preferences".into(),
            Self::Relay => "relay".into(),
            Self::Project => "project".into(),
            Self::Progress => "course.progress".into(),
            Self::OtherBenches => "bench.others".into(),
            Self::Bench => "bench".into(),
            Self::Attempt => "course.attempt".into(),
            Self::Help => "help.1".into(),
            Self::Bridge => "bridge".into(),
            Self::OldListening => "listening".into(),
            Self::Trial => "trial".into(),
            Self::Seen(shelf) => on("seen", shelf),
            Self::Snapshots(shelf) => on("snapshots", shelf),
            Self::Draft(shelf, model, place) => format!("{}.{model}.{place}", on("draft", shelf)),
            Self::Wishes(shelf) => on("wishes", shelf),
            Self::Moves(shelf) => on("moves", shelf),
            Self::Procedures(shelf) => on("procedures", shelf),
            Self::Listening(shelf) => on("listening", shelf),
            Self::Control(shelf) => on("control", shelf),
            Self::Names(shelf) => on("names", shelf),
            Self::Trend(shelf) => on("trend", shelf),
            Self::Commission(shelf) => on("commission", shelf),
        }
    }
}
