//! The trend of the chosen channels, and saving it.

mod clock;
mod keep;
mod picture;
mod window;

use std::time::Duration;

use mx110_catalog::Slot;
use mx110_master::{export::to_bytes, trend::Trend};
use mx110_words::files::{TrendColumn, dialect, named_trend_table};

pub use self::{
    picture::{Curve, Picture, Scale, points},
    window::Window,
};
use crate::{
    bus::Bus, link::Link, place::Place, polling::Polling, project::OpenProject,
    recording::Recorder, signals::*, storage::StorageError, world::File,
};

/// How many channels are drawn at once: one for each pen.
const MOST_CHOSEN: usize = 8;

/// What the trend shows.
pub struct Trends {
    link: &'static Link,
    bus: &'static Bus,
    recorder: &'static Recorder,
    project: &'static OpenProject,
    /// Its channels.
    pub chosen: RwSignal<Vec<(Place, Slot)>>,
    /// Its stretch of time.
    pub window: RwSignal<Window>,
    /// Whether it takes the place of the list of values too.
    pub enlarged: RwSignal<bool>,
    /// Why it would not outlast a reload.
    pub unkept: RwSignal<Option<StorageError>>,
}

impl Trends {
    pub(crate) fn new(
        link: &'static Link,
        bus: &'static Bus,
        polling: &'static Polling,
        project: &'static OpenProject,
    ) -> &'static Self {
        let this = lasting(Self {
            link,
            bus,
            recorder: polling.recorder,
            project,
            chosen: link.signal("trend.chosen"),
            window: link.signal("trend.window"),
            enlarged: link.signal("trend.enlarged"),
            unkept: link.signal("trend.unkept"),
        });
        this.recorder.left.add_with(|(old, new)| {
            let chosen = this.chosen.get();
            let mut followed = Vec::new();
            for (place, slot) in chosen {
                let place = if place == old { new } else { Some(place) };
                let channel = place.map(|place| (place, slot));
                let channel = channel.filter(|it| !followed.contains(it));
                followed.extend(channel);
            }
            change(this.chosen, followed);
        });
        this.outlast_reloads();
        this
    }

    /// Puts a channel in the trend, or takes it out. One too many pushes out the oldest.
    pub fn toggle(&self, place: Place, slot: Slot) {
        let mut chosen = self.chosen.write();
        match chosen.iter().position(|other| *other == (place, slot)) {
            Some(at) => drop(chosen.remove(at)),
            None => chosen.push((place, slot)),
        }
        if chosen.len() > MOST_CHOSEN {
            chosen.remove(0);
        }
    }

    /// Visits each chosen channel, with its pen and its history.
    pub fn each_chosen(&self, mut visit: impl FnMut(usize, Place, Slot, &Trend)) {
        let trends = self.recorder.trends.read_value();
        for (pen, &(place, slot)) in self.chosen.read().iter().take(MOST_CHOSEN).enumerate() {
            if let Some((_, trend)) = trends.iter().find(|of| of.0 == place) {
                visit(pen, place, slot, trend);
            }
        }
    }

    /// The times of the first and the last value of the chosen channels.
    pub fn extent(&self) -> (f64, f64) {
        self.bus.live.track();
        let (mut first, mut last) = (f64::MAX, 0.0_f64);
        self.each_chosen(|_, _, _, trend| {
            for row in trend.rows().take(1).chain(trend.rows().next_back()) {
                let time = row.time.as_secs_f64();
                (first, last) = (first.min(time), last.max(time));
            }
        });
        (first.min(last), last)
    }

    /// Moves the window, given the extent.
    pub fn steer(&self, change: impl Fn(Window, (f64, f64)) -> Window) {
        self.window.set(change(self.window.get(), self.extent()));
    }

    /// All that is kept of `channels`, in the form that the reader's Excel expects.
    pub fn file(&self, name: &str, channels: &[(Place, Slot)]) -> File {
        let (time, words) = (self.link.time, self.link.reader.words());
        let trends = self.recorder.trends.read_value();
        let column = |&(place, slot): &(Place, Slot)| {
            let (_, trend) = trends.iter().find(|of| of.0 == place)?;
            let address = place.address;
            let column = TrendColumn {
                address,
                trend,
                slot,
            };
            Some((column, self.heading(place, trend.model(), slot)))
        };
        let (columns, names): (Vec<_>, Vec<_>) = channels.iter().filter_map(column).unzip();
        let firsts = columns.iter().filter_map(|it| it.trend.rows().next());
        let origin = firsts.map(|row| row.time).min().unwrap_or_default();
        let local_time = |date: Duration| {
            let parts = time.digits(date.as_millis() as u64);
            format!("{} {}", parts[..3].join("-"), parts[3..].join(":"))
        };
        let table = named_trend_table(&columns, &names, origin, &local_time, &words);
        File::new(
            format!("{name}.csv"),
            to_bytes(dialect(words.language()), table),
        )
    }
}
