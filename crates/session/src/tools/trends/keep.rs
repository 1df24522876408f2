//! Keeping the drawn channels' history in the tab, so that it outlasts a reload.

use std::time::Duration;

use mx110_catalog::Slot;
use mx110_master::trend::{Excerpt, Trend};
use serde::{Deserialize, Serialize};

use super::{MOST_CHOSEN, Trends, Window};
use crate::{
    place::Place,
    signals::*,
    storage::{Key, Stored},
};

/// How often it is stored, in case the browser unloads the tab without a word.
const PERIOD: Duration = Duration::from_secs(15);

/// Only the drawn channels are in it, so its size does not grow with the bus.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
struct Saved {
    chosen: Vec<(Place, Slot)>,
    window: Window,
    enlarged: bool,
    histories: Vec<(Place, Excerpt)>,
}

impl Stored for Saved {}

impl Trends {
    pub(super) fn outlast_reloads(&'static self) {
        let link = self.link;
        let key = StoredValue::new(None);
        let keep = move || _ = key.get_value().map(|key| self.keep(key));
        link.opened.add(move || {
            key.set_value(link.shelf().map(Key::Trend));
            key.get_value().inspect(|key| self.take_up(*key));
        });
        // By now nothing is chosen, so this forgets it: the next connection may be to other modules.
        link.closed.add(move || {
            keep();
            key.set_value(None);
        });
        link.storage.leaving.add(keep);
        link.on_each(async move |_| {
            loop {
                link.time.sleep(PERIOD).await;
                keep();
            }
        });
        on_change(|| self.chosen.get(), move |_| keep());
    }

    fn keep(&self, key: Key) {
        let (chosen, mut saved) = (self.chosen.get(), Saved::default());
        if !chosen.is_empty() {
            let trends = self.recorder.trends.read_value();
            let drawn = (trends.iter()).filter(|of| chosen.iter().any(|it| it.0 == of.0));
            let excerpt = |(place, trend): &(Place, Trend)| {
                let is_drawn = |slot| chosen.contains(&(*place, slot));
                (*place, trend.excerpt(is_drawn))
            };
            saved = Saved {
                histories: drawn.map(excerpt).collect(),
                window: self.window.get(),
                enlarged: self.enlarged.get(),
                chosen,
            };
        }
        let kept = self.link.storage.save(key, &Saved::default(), &saved);
        change(self.unkept, kept.err());
    }

    fn take_up(&self, key: Key) {
        let mut saved: Saved = self.link.storage.load(key);
        saved.chosen.truncate(MOST_CHOSEN);
        let histories = saved.histories.iter().take(MOST_CHOSEN);
        let trends = histories.map(|(place, excerpt)| (*place, Trend::from_excerpt(excerpt)));
        self.recorder.trends.set_value(trends.collect());
        self.recorder.interrupt();
        self.chosen.set(saved.chosen);
        self.window.set(saved.window);
        self.enlarged.set(saved.enlarged);
    }
}
