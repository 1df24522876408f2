//! Each module's live values over time. Times count from 1970, so they go on through a reload.

use std::time::Duration;

use mx110_catalog::ModelId;
use mx110_master::{
    Live,
    trend::{Sample, Trend},
};

use crate::{bus::Bus, link::Link, place::Place, signals::*};

/// How far the time of day may move against the page's clock unnoticed, in milliseconds.
const DRIFT: u64 = 2000;
/// No polling leaves so long between two values: the computer has slept.
const ABSENCE: Duration = Duration::from_secs(150);
/// A break longer than this can fill one of the rows into which old polls are merged.
const LONG_BREAK: Duration = Duration::from_secs(20);
/// The end of the year 9999.
const LATEST: Duration = Duration::from_secs(253_402_300_799);
const MOMENT: Duration = Duration::from_millis(1);

/// The history of every listed module.
pub(crate) struct Recorder {
    link: &'static Link,
    bus: &'static Bus,
    /// The date at which the polling page's clock showed zero. A helper's page takes the user's.
    epoch: RwSignal<u64>,
    /// It changes along with [`Bus::live`].
    pub trends: StoredValue<Vec<(Place, Trend)>>,
    /// Just after a history has gone with its module to a new place, or with `None` has ended.
    pub left: Hooks<(Place, Option<Place>)>,
}

impl Recorder {
    pub fn new(link: &'static Link, bus: &'static Bus) -> &'static Self {
        let this = lasting(Self {
            link,
            bus,
            epoch: link.mirror.signal("epoch"),
            trends: StoredValue::default(),
            left: Hooks::new(),
        });
        this.set_clock();
        link.closed.add(|| this.trends.write_value().clear());
        bus.moved.add_with(|(old, new)| this.follow(old, new));
        let before = StoredValue::new(Vec::new());
        on_change(
            || bus.listed(),
            move |now| {
                let before = std::mem::replace(&mut *before.write_value(), now.clone());
                this.keep_up(&before, &now);
            },
        );
        this
    }

    /// Adds a poll that ended at `time` by the page's clock, or a gap. `None` if nothing is listed there.
    pub fn add(&self, place: Place, time: Duration, live: Option<&Live>) -> Option<()> {
        let model = self.bus.with(place, |state| state.model())?;
        if self.link.shelf().is_some() {
            self.set_clock();
        }
        let time = (time.saturating_add(Duration::from_millis(self.epoch.get()))).min(LATEST);
        if self.model(place).is_some_and(|other| other != model.id) {
            self.end(place);
        }
        let mut trends = self.trends.write_value();
        let at = trends.iter().position(|of| of.0 == place);
        let at = at.unwrap_or_else(|| {
            trends.push((place, Trend::new(model)));
            trends.len() - 1
        });
        let trend = &mut trends[at].1;
        match end_of(trend) {
            Some((last, _)) if last > time => trend.set_back(last - time),
            // In the middle, the gap outlasts the merging of the rows on either side.
            Some((last, is_gap)) if time - last > if is_gap { LONG_BREAK } else { ABSENCE } => {
                trend.record(last + (time - last) / 2, None);
            }
            _ => {}
        }
        trend.record(time, live);
        Some(())
    }

    /// Begins a gap in every history.
    pub fn interrupt(&self) {
        for (_, trend) in self.trends.write_value().iter_mut() {
            if let Some((last, false)) = end_of(trend) {
                trend.record(last + MOMENT, None);
            }
        }
    }

    fn set_clock(&self) {
        let time = self.link.time;
        let epoch = time.date().saturating_sub(time.now().as_millis() as u64);
        if epoch.abs_diff(self.epoch.get_untracked()) > DRIFT {
            self.epoch.set(epoch);
        }
    }

    fn model(&self, place: Place) -> Option<ModelId> {
        let trends = self.trends.read_value();
        Some(trends.iter().find(|of| of.0 == place)?.1.model().id)
    }

    fn end(&self, place: Place) {
        self.trends.write_value().retain(|of| of.0 != place);
        self.left.call_with((place, None));
    }

    fn follow(&self, old: Place, new: Place) {
        if self.model(old).is_none() || self.model(old) != self.bus.model(new) {
            return;
        }
        self.trends.write_value().retain(|of| of.0 != new);
        for (place, _) in self.trends.write_value().iter_mut() {
            if *place == old {
                *place = new;
            }
        }
        self.left.call_with((old, Some(new)));
    }

    /// Ends the history of each module that has left the list. One from before a reload stays,
    /// though its module may never answer again.
    fn keep_up(&self, before: &[(Place, ModelId)], now: &[(Place, ModelId)]) {
        let gone = Vec::from_iter(before.iter().filter(|it| !now.contains(it)));
        let come = Vec::from_iter(now.iter().filter(|it| !before.contains(it)));
        // A helper's page is not told of a move, but sees it.
        if let ([old], [new]) = (&gone[..], &come[..])
            && self.link.mirror.is_watching()
            && old.0 != new.0
        {
            self.follow(old.0, new.0);
        }
        for &(place, model) in gone {
            if self.model(place).is_none_or(|own| own == model) {
                self.end(place);
            }
        }
    }
}

/// The time of the last row, and whether it is a gap.
fn end_of(trend: &Trend) -> Option<(Duration, bool)> {
    let last = trend.rows().next_back()?;
    let is_gap = last.samples.iter().all(|it| *it == Sample::Missing);
    Some((last.time, is_gap))
}
