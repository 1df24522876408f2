//! When each module's maintenance is next due.

use mx110_catalog::{Chore, ModelId, Upkeep};
use mx110_words::{Phrase, say};

use super::super::{desk::Procedures, record::Procedure};
use crate::place::Place;

/// The jobs, in the order shown.
pub const CHORES: [Chore; 3] = [Chore::Inspection, Chore::RelayCheck, Chore::Verification];

/// The next time for one job on one module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Due {
    /// The job and its interval.
    pub upkeep: Upkeep,
    /// The year, month and day.
    pub date: [u32; 3],
    /// Whether that has passed.
    pub overdue: bool,
}

impl Due {
    /// What the job is called.
    pub fn name(self) -> Phrase {
        match self.upkeep.chore {
            Chore::RelayCheck => say!("paper-chore-relays"),
            Chore::Verification => say!("paper-chore-verification"),
            _ => say!("paper-chore-inspection"),
        }
    }

    /// The date as the reader writes it.
    pub fn day(self) -> Phrase {
        let [year, month, day] = self.date.map(|number| format!("{number:02}"));
        say!("paper-day", year = year, month = month, day = day)
    }
}

impl Procedures {
    /// The jobs of the module at `place`, counted from its last passed check or else from today.
    pub fn upkeep(&self, place: Place, model: ModelId) -> Vec<Due> {
        let day = |time| {
            let [year, month, day, ..] = self.link.time.calendar(time);
            [year, month, day]
        };
        let today = day(self.link.time.date());
        let due = |upkeep: Upkeep| {
            let procedure = match upkeep.chore {
                Chore::RelayCheck => Some(Procedure::Relays),
                Chore::Verification => Some(Procedure::Full),
                _ => None,
            };
            let last = self.with(|work| {
                let mut whole = work.records.iter().filter(|it| it.part.is_none());
                let found = whole.find(|it| {
                    (Some(it.procedure), it.place, it.model) == (procedure, place, model)
                });
                found.filter(|it| it.passed == Some(true)).map(|it| it.time)
            });
            let date = months_after(last.map_or(today, day), upkeep.months.into());
            Due {
                upkeep,
                date,
                overdue: date < today,
            }
        };
        model.model().upkeep().into_iter().map(due).collect()
    }
}

/// The same day of a later month, or that month's last.
fn months_after([year, month, day]: [u32; 3], months: u32) -> [u32; 3] {
    let count = month.saturating_sub(1) + months;
    let (year, month) = (year + count / 12, count % 12 + 1);
    let last = match month {
        2 => 28 + u32::from(year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    };
    [year, month, day.min(last)]
}

#[cfg(test)]
mod tests {
    use super::months_after;

    #[test]
    fn a_short_month_gives_its_last_day() {
        assert_eq!(months_after([2026, 8, 31], 6), [2027, 2, 28]);
        assert_eq!(months_after([2027, 8, 31], 6), [2028, 2, 29]);
        assert_eq!(months_after([2026, 12, 31], 6), [2027, 6, 30]);
        assert_eq!(months_after([2026, 6, 15], 6), [2026, 12, 15]);
        assert_eq!(months_after([2028, 2, 29], 24), [2030, 2, 28]);
    }
}
