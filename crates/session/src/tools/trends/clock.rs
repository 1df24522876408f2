//! The times of day that are written along a trend.

use crate::world::Time;

/// The seconds from one to the next.
const STEPS: [u64; 17] = [
    1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200,
];

const DAY: u64 = 86_400;

/// The round local times from `start` to `end`, in at most `most` steps: each in seconds since
/// 1970, and as `08:15`, or as `08:15:30` if the steps are under a minute.
pub(super) fn marks(time: Time, (start, end): (f64, f64), most: f64) -> Vec<(f64, String)> {
    let least = (end - start) / most;
    let step = STEPS.into_iter().find(|step| *step as f64 >= least);
    let step = step.unwrap_or(DAY);
    let (first, last) = (start.ceil() as u64, end as u64);
    let [.., hour, minute, second] = time.calendar(first.saturating_mul(1000)).map(u64::from);
    let late = (hour * 3600 + minute * 60 + second) % step;
    let mark = |at: u64| {
        let digits = time.digits(at.saturating_mul(1000));
        let shown = if step < 60 { 3..6 } else { 3..5 };
        (at as f64, digits[shown].join(":"))
    };
    let times = (first.saturating_add((step - late) % step)..=last).step_by(step as usize);
    times.take(24).map(mark).collect()
}
