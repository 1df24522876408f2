//! What the commissioning report says beside the settings and the results.

mod dips;
mod faults;
mod survey;
mod upkeep;

pub(super) use self::survey::survey_while_shown;
pub use self::{
    dips::dips,
    faults::Faults,
    survey::{REPORT, Taken},
    upkeep::{CHORES, Due},
};
