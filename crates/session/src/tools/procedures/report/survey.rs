//! Polling and reading every module for the report, for as long as that is on show.

use std::time::Duration;

use mx110_master::{Error, Live, Master};
use serde::{Deserialize, Serialize};

use super::super::desk::{Desk, Procedures};
use crate::{link::TaskSlot, location::Tool, place::Place, signals::*};

/// The report's word in a link.
pub const REPORT: &str = "report";

/// How often, in milliseconds, readings are taken anew unless polling is paused.
const AGAIN: u64 = 3000;
/// How soon a module that has just been listed is noticed.
const NAP: Duration = Duration::from_millis(200);

/// What one module gave when it was last asked for the report.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Taken {
    place: Place,
    /// When, in milliseconds since 1970.
    pub time: u64,
    /// Its values at that moment, or why there are none. Older ones never stand in.
    pub live: Result<Live, Error>,
    /// Whether the user has asked for newer ones.
    outdated: bool,
    /// Whether its settings are yet to be read.
    unread: bool,
}

pub(crate) fn survey_while_shown(desk: Desk) {
    let task = TaskSlot::default();
    let shown = move || {
        (
            desk.is_reporting(),
            desk.link.connection.get().map(|it| it.shelf),
        )
    };
    on_change(shown, move |(is_shown, _)| {
        task.stop();
        if desk.link.master().is_some() {
            desk.taken.set(Vec::new());
        }
        if is_shown {
            desk.link.spawn_in(&task, async move |master| {
                loop {
                    desk.link.in_background(desk.survey_next(&master)).await;
                }
            });
        }
    });
}

impl Procedures {
    /// Whether the report is on show.
    pub fn is_reporting(&self) -> bool {
        self.link.navigation.screen() == Tool::Procedures.at(REPORT)
    }

    /// What the module at `place` gave.
    pub fn taken(&self, place: Place) -> Option<Taken> {
        self.taken
            .read()
            .iter()
            .find(|it| it.place == place)
            .cloned()
    }

    /// How many modules the report still waits for.
    pub fn awaited(&self) -> usize {
        let taken = self.taken.read();
        let is_done = |place: &Place| {
            (taken.iter()).any(|it| it.place == *place && !it.outdated && !it.unread)
        };
        self.bus.places().iter().filter(|it| !is_done(it)).count()
    }

    /// Has every module polled again, and with `settings` also read.
    pub fn survey_again(&self, settings: bool) {
        if self.link.master().is_some() {
            for taken in self.taken.write().iter_mut() {
                taken.outdated = true;
                taken.unread |= settings;
            }
        }
    }

    /// Does the most urgent thing. Every module is polled before any is read, since that is quick
    /// and finds the faults.
    async fn survey_next(&self, master: &Master) {
        let all = Vec::from_iter(self.bus.places().into_iter().map(|it| (it, self.taken(it))));
        let unpolled = (all.iter()).find(|it| it.1.as_ref().is_none_or(|taken| taken.outdated));
        let known = || all.iter().filter_map(|it| it.1.as_ref());
        let is_old = |taken: &&Taken| {
            // Polling tries a silent module now and then, without holding up the rest.
            let is_silent = taken.live.is_err() && self.polling.is_stale(taken.place);
            let age = self.link.time.date().abs_diff(taken.time);
            age >= AGAIN && self.polling.is_polling() && !is_silent
        };
        if let Some((place, _)) = unpolled {
            self.take_readings(master, *place).await;
        } else if let Some(taken) = known().find(|it| it.unread) {
            self.take_settings(master, taken.place).await;
        } else if let Some(taken) = known().filter(is_old).min_by_key(|it| it.time) {
            self.take_readings(master, taken.place).await;
            self.link.time.sleep(NAP).await;
        } else {
            self.link.time.sleep(NAP).await;
        }
    }

    async fn take_readings(&self, master: &Master, place: Place) {
        let Some(state) = self.bus.get(place) else {
            return;
        };
        let live = master.watch(&state.module).poll().await;
        // A module with no values to give in its protocol may still give its settings.
        let answers = |live: &Result<Live, Error>| matches!(live, Ok(_) | Err(Error::Unreachable));
        let unread =
            answers(&live) && (self.taken(place)).is_none_or(|it| it.unread || !answers(&it.live));
        self.statistics.set(master.statistics());
        let mut all = self.taken.write();
        all.retain(|it| it.place != place);
        all.push(Taken {
            place,
            time: self.link.time.date(),
            live,
            outdated: false,
            unread,
        });
    }

    /// A failure stays with the module, where the report finds it.
    async fn take_settings(&self, master: &Master, place: Place) {
        self.bus.read(master, place).await.ok();
        self.statistics.set(master.statistics());
        let mut all = self.taken.write();
        (all.iter_mut().filter(|it| it.place == place)).for_each(|it| it.unread = false);
    }
}
