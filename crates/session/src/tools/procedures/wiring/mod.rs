//! The wiring check: a sheet of the whole bus, which movements and the user's word fill in.

mod motion;
mod outputs;
mod rows;
mod sheet;
mod watching;

pub(super) use self::watching::watch_for_movement;
pub use self::{
    motion::Movement,
    outputs::Trial,
    rows::{Row, Section, Tally},
    sheet::{Mark, Point, Sheet},
    watching::Moved,
};
