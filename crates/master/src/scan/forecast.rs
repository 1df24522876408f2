//! The time that a scan has left by the clock, as against bus time.

use std::time::Duration;

use super::{Progress, ScanEvent};

/// For how long the plan still counts for something beside the pace so far.
const SAMPLE: Duration = Duration::from_secs(3);

/// Follows a scan's events to learn its true pace, which polling, a gateway's time-out and a busy
/// computer hold down.
#[derive(Clone, Debug, Default)]
pub struct Forecast {
    /// The latest progress and its time, unless something has been found since.
    latest: Option<(Progress, Duration)>,
    /// How much of the scan was done when it was first followed.
    before: Option<Duration>,
    /// The time planned for the probes since, and the time that they took.
    planned: Duration,
    taken: Duration,
}

impl Forecast {
    /// Takes in an `event` that has come `now`. If it is progress, returns that at the true pace,
    /// which is for showing: a scan is resumed by the figures of the event itself.
    pub fn follow(&mut self, event: &ScanEvent, now: Duration) -> Option<Progress> {
        let latest = self.latest.take();
        let &ScanEvent::Progress(progress) = event else {
            return None;
        };
        // Identifying a device says nothing of the pace, and a line may have been passed over.
        if let Some((last, then)) = latest.filter(|it| it.0.network.line == progress.network.line) {
            self.planned += last.left.saturating_sub(progress.left);
            self.taken += now.saturating_sub(then);
        }
        self.latest = Some((progress, now));
        let before = *(self.before).get_or_insert(progress.total.saturating_sub(progress.left));
        let trust = SAMPLE.saturating_sub(self.taken);
        let pace = (self.taken + trust).div_duration_f64((self.planned + trust).max(SAMPLE / 100));
        Some(Progress {
            total: (before + self.planned + progress.left).mul_f64(pace),
            left: progress.left.mul_f64(pace),
            ..progress
        })
    }
}
