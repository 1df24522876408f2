//! What the commissioning report says beside the settings and the results.

mod dips;
mod faults;
mod survey;
mod upkeep;

pub use self::{
    dips::dips,
    faults::Faults,
    survey::{REPORT, Taken},
    upkeep::{CHORES, Due},
};
pub(super) use self::{dips::with_dips, survey::survey_while_shown};
