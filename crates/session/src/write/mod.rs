//! The write path: the review, the snapshot before each write, the record of each move, and
//! saving what has been written.

mod journey;
mod mover;
mod moves;
mod neighbours;
mod obstacle;
mod restore;
mod review;
mod saver;
mod snapshots;
mod tare;
mod travel;
mod writer;

pub(crate) use self::writer::Brief;
pub use self::{
    journey::{Journey, Standing, Step, describe},
    mover::{Mover, Proposal, Wish},
    moves::Moves,
    restore::{Fitted, Restored, is_network},
    review::{Review, Stage},
    saver::{Doubt, Saver, Scope, Side},
    snapshots::{MOST_OF_ONE, Snapshot, Snapshots},
    writer::Writer,
};
