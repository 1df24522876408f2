//! Polling every listed module for its live values. It only reads.

use std::time::Duration;

use leptos::prelude::*;
use mx110_master::{Error, Live, Master, Module, Poller};

use crate::state::{App, LiveState, Place};

/// The pause between rounds.
const PAUSE: Duration = Duration::from_millis(250);

impl App {
    /// Polls until dropped.
    pub(super) async fn poll(self, master: Master) {
        let mut poller = Poller::new(&master);
        loop {
            for _ in 0..self.bus.modules.with_untracked(Vec::len) {
                let modules: Vec<Module> = (self.bus.modules.read_untracked().iter())
                    .map(|state| state.module.clone())
                    .collect();
                poller.set_modules(&modules);
                if self.session.job.with_untracked(Option::is_none)
                    && let Some((network, result)) = poller.poll_next().await
                {
                    self.take_poll(network.into(), result);
                }
            }
            master.sleep_until(master.now() + PAUSE).await;
        }
    }

    /// Views learn of it at the next redraw.
    fn take_poll(self, place: Place, result: Result<Live, Error>) {
        let before = untrack(|| self.bus.live(place));
        let state = LiveState {
            failure: result.as_ref().err().cloned(),
            values: result.ok().or(before.values),
        };
        let mut live = self.bus.live.write_untracked();
        live.retain(|(other, _)| *other != place);
        live.push((place, state));
    }
}
