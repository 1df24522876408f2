//! Polling every listed module for its live values. It only reads.

use std::time::Duration;

use mx110_catalog::ParamId;
use mx110_master::{Error, Live, Master, Module, Poller};
use mx110_support::bundle::MAX_MODULES;
use mx110_wire::Protocol;
use serde::{Deserialize, Serialize};

use crate::{
    bus::{Bus, LiveState},
    control::Outputs,
    link::Link,
    mirror::to_json,
    place::Place,
    recording::Recorder,
    signals::*,
    traffic::REDRAW,
};

/// How soon a change of mind is noticed while nothing is being polled.
const NAP: Duration = Duration::from_millis(100);
/// The least rest between rounds while modules are being looked for.
const ROOM_TO_SEARCH: Duration = Duration::from_millis(500);
/// The least time over which the rate is measured.
const RATE_WINDOW: Duration = Duration::from_secs(2);

/// How fast polling really goes.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rate {
    /// Polls that were answered, in a second.
    pub polls: f64,
    /// The time from one round to the next.
    pub round: Duration,
}

/// What has been polled since the rate was last worked out.
#[derive(Default)]
struct Tally {
    since: Option<Duration>,
    rounds: u32,
    answers: u32,
}

/// The pace of polling, and each module's history.
pub struct Polling {
    link: &'static Link,
    bus: &'static Bus,
    control: &'static Outputs,
    /// The time from the start of one round of polls to the next; zero for no rest at all.
    pub interval: RwSignal<Duration>,
    /// Whether the user has stopped polling.
    pub paused: RwSignal<bool>,
    /// What is achieved.
    pub rate: RwSignal<Option<Rate>>,
    protocols: RwSignal<Vec<(Place, Protocol)>>,
    pub(crate) recorder: &'static Recorder,
    /// The modules that a job keeps from being polled.
    spared: StoredValue<Vec<Place>>,
    /// Whether a job keeps all from being polled.
    halted: StoredValue<bool>,
    /// Whether a poll may be on the line.
    mid_round: StoredValue<bool>,
    /// Whether live values have come since views were last told.
    untold: StoredValue<bool>,
}

impl Polling {
    pub(crate) fn new(
        link: &'static Link,
        bus: &'static Bus,
        control: &'static Outputs,
    ) -> &'static Self {
        let this = lasting(Self {
            link,
            bus,
            control,
            interval: link.mirror.signal("interval"),
            paused: link.signal("paused"),
            rate: link.signal("rate"),
            protocols: link.signal("protocols"),
            recorder: Recorder::new(link, bus),
            spared: StoredValue::default(),
            halted: StoredValue::default(),
            mid_round: StoredValue::default(),
            untold: StoredValue::default(),
        });
        this.interval.set(Duration::from_millis(500));
        // Polling reorders them, which would make every difference a whole copy.
        let live = || {
            to_json(&Vec::from_iter(
                bus.places().into_iter().map(|at| (at, bus.live(at))),
            ))
        };
        link.mirror
            .add("live", live, |live| this.take_mirrored(live));
        link.on_each(async move |master| this.poll(master).await);
        link.on_each(async move |_| {
            loop {
                link.time.sleep(REDRAW).await;
                if std::mem::take(&mut *this.untold.write_value()) {
                    bus.live.notify();
                }
            }
        });
        link.closed.add(|| this.mid_round.set_value(false));
        on_change(
            || bus.places(),
            |places| this.protocols.write().retain(|of| places.contains(&of.0)),
        );
        // Whoever drives outputs must see them.
        control.taken.add(|| this.paused.set(false));
        this
    }

    /// Keeps polling away from `places` until the result is dropped, for a job that moves or
    /// restarts those modules. The others are still polled, which holds off their alarms.
    pub(crate) fn spare(&self, places: Vec<Place>) -> impl Drop + use<> {
        self.spared.set_value(places);
        scopeguard::guard(self.spared, |spared| spared.write_value().clear())
    }

    /// Stops polling until the result is dropped, and waits until no poll is under way.
    pub(crate) async fn halt(&self) -> impl Drop + use<> {
        self.halted.set_value(true);
        let halt = scopeguard::guard(self.halted, |halted| halted.set_value(false));
        self.link.time.until(|| !self.mid_round.get_value()).await;
        halt
    }

    /// Whether live values are being asked for.
    pub fn is_polling(&self) -> bool {
        !self.paused.get() && self.link.listening.get().is_none()
    }

    /// Whether the live values shown for the module at `place` may be out of date.
    pub fn is_stale(&self, place: Place) -> bool {
        !self.is_polling() || self.is_silent(place) || self.link.mirror.is_stale()
    }

    /// The protocol chosen for the module at `place`.
    pub fn protocol(&self, place: Place) -> Option<Protocol> {
        self.protocols
            .read()
            .iter()
            .find(|of| of.0 == place)
            .map(|of| of.1)
    }

    /// Chooses it.
    pub fn set_protocol(&self, place: Place, protocol: Protocol) {
        let mut protocols = self.protocols.write();
        protocols.retain(|of| of.0 != place);
        protocols.push((place, protocol));
    }

    fn take_mirrored(&self, mut live: Vec<(Place, LiveState)>) {
        live.truncate(MAX_MODULES);
        for (place, state) in &live {
            if let Some(values) = &state.values
                && self.bus.live(*place) != *state
            {
                let fresh = Some(values).filter(|_| state.failure.is_none());
                self.recorder.add(*place, values.time, fresh);
            }
        }
        self.bus.live.set(live);
    }

    /// The time-out in seconds of the module at `place`, if silence would put its outputs in alarm.
    /// On a model with none, the time-out only lights a lamp.
    pub fn alarm_time(&self, place: Place) -> Option<u16> {
        let read = self.bus.with(place, |state| {
            let readout = state.readout.as_ref().filter(|_| state.model().outputs > 0);
            readout?.settings.int(ParamId::Timeout)
        });
        read?.filter(|seconds| *seconds > 0 && !self.bus.follows_probes(place))
    }

    /// The modules whose alarm polling holds off, each with its time-out in seconds.
    pub fn guarded(&self) -> Vec<(Place, u16)> {
        let modules = self.bus.modules.read();
        let places = modules.iter().map(|state| state.place());
        let polled = places.filter(|place| self.is_polling() && !self.is_silent(*place));
        polled
            .filter_map(|place| Some((place, self.alarm_time(place)?)))
            .collect()
    }

    /// The longest interval that keeps every module out of alarm: half the shortest time-out.
    pub fn longest_interval(&self) -> Duration {
        let shortest = self.guarded().into_iter().map(|pair| pair.1).min();
        shortest.map_or(Duration::MAX, |time| Duration::from_secs(time.into()) / 2)
    }

    /// Polls until dropped.
    async fn poll(&self, master: Master) {
        let mut poller = Poller::new(&master);
        let mut tally = Tally::default();
        loop {
            let start = master.now();
            if self.polled().is_empty() {
                if std::mem::take(&mut tally).since.is_some() {
                    self.rate.set(None);
                    self.recorder.interrupt();
                }
                master.sleep_until(start + NAP).await;
                continue;
            }
            self.measure(&mut tally, start);
            self.mid_round.set_value(true);
            tally.answers += self.poll_round(&master, &mut poller).await;
            self.mid_round.set_value(false);
            tally.rounds += 1;
            let end = master.now();
            while let due = self.next_round(start, end)
                && master.now() < due
            {
                master.sleep_until(due.min(master.now() + NAP)).await;
            }
        }
    }

    /// Polls each module that answers once, and returns how many did. The poller fits in the
    /// silent ones now and then.
    async fn poll_round(&self, master: &Master, poller: &mut Poller) -> u32 {
        let (mut asked, mut answers) = (0, 0);
        loop {
            let modules = self.polled();
            let is_silent = |place: Place| self.is_silent(place);
            let answering = modules.iter().filter(|of| !is_silent(of.network().into()));
            if asked >= answering.count().max(1) {
                return answers;
            }
            poller.set_modules(&modules);
            let Some((network, result)) = poller.poll_next().await else {
                return answers;
            };
            asked += 1;
            answers += u32::from(result.is_ok());
            if result != Err(Error::ListenOnly) {
                self.take_poll(network.into(), master.now(), result);
            }
        }
    }

    /// The modules to poll now, each with the protocol to poll it in.
    fn polled(&self) -> Vec<Module> {
        if !self.is_polling() || self.halted.get_value() {
            return Vec::new();
        }
        let spared = self.spared.read_value();
        let modules = self.bus.modules.read();
        let wanted = modules.iter().filter(|of| !spared.contains(&of.place()));
        wanted
            .map(|state| {
                let mut module = state.module.clone();
                // Not every protocol shows the outputs, and whoever drives them must see them.
                let chosen = self.protocol(state.place()).filter(|protocol| {
                    !self.control.is_taken(state.place()) && module.can_be_polled_in(*protocol)
                });
                module.target.protocol = chosen.or(module.target.protocol);
                module
            })
            .collect()
    }

    fn is_silent(&self, place: Place) -> bool {
        let live = self.bus.live.read();
        (live.iter()).any(|(other, state)| *other == place && state.failure.is_some())
    }

    /// When the round after the one from `start` to `end` begins.
    fn next_round(&self, start: Duration, end: Duration) -> Duration {
        let mut interval = self.interval.get();
        if self.bus.searching.get() {
            interval = interval.max(end - start + ROOM_TO_SEARCH);
        }
        match interval.is_zero() || !self.is_polling() {
            true => start,
            false => start + interval.min(self.longest_interval()),
        }
    }

    fn measure(&self, tally: &mut Tally, now: Duration) {
        let passed = now - *tally.since.get_or_insert(now);
        if passed >= RATE_WINDOW {
            self.rate.set(Some(Rate {
                polls: f64::from(tally.answers) / passed.as_secs_f64(),
                round: passed / tally.rounds.max(1),
            }));
            (tally.since, tally.rounds, tally.answers) = (Some(now), 0, 0);
        }
    }

    /// Views learn of it at the next redraw.
    fn take_poll(&self, place: Place, time: Duration, result: Result<Live, Error>) {
        let Some(()) = self.recorder.add(place, time, result.as_ref().ok()) else {
            return;
        };
        let before = self.bus.live(place);
        let state = LiveState {
            failure: result.as_ref().err().cloned(),
            values: result.ok().or(before.values),
        };
        let mut live = self.bus.live.write_untracked();
        live.retain(|(other, _)| *other != place);
        live.push((place, state));
        self.untold.set_value(true);
    }
}
