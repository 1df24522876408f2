//! What the link has seen and learnt, kept where it can be read while the link is in use.

use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;
use std::time::Duration;

use mx110_catalog::ModelId;

use super::{Distance, Vigil, frames};
use crate::{Reach, Statistics, Traffic, TrafficKind};

/// Unclaimed answers kept for a scan, at most.
const MOST_UNCLAIMED: usize = 64;

pub(crate) type Tap = Rc<dyn Fn(&Traffic)>;

#[derive(Default)]
pub(crate) struct Journal {
    pub tap: RefCell<Option<Tap>>,
    pub statistics: RefCell<Statistics>,
    /// Whether the adapter hands back what it sends, once a read has shown that.
    pub echo: Cell<Option<bool>>,
    /// How long each address is known to take before it answers.
    pub delays: RefCell<BTreeMap<u16, Duration>>,
    /// How long the latest answer took, less the time of its bytes on the wire.
    pub last_wait: Cell<Duration>,
    /// The most that a byte of an answer has been late by, reply delay included, since a scan
    /// reset this.
    pub lag: Cell<Duration>,
    /// Sound answers to probes, and those that came when nobody was waiting for them.
    pub unclaimed: RefCell<Vec<Traffic>>,
    /// Whether bytes have made no frame, or may have been lost with a connection, since a scan
    /// reset this. A stray 00 or FF does not count.
    pub spoiled: Cell<bool>,
    pub vigil: RefCell<Vigil>,
    pub reach: Cell<Reach>,
    pub distance: Cell<Distance>,
    /// The user's word on the model at an address, or at any.
    pub presumed: RefCell<BTreeMap<Option<u16>, ModelId>>,
}

impl Journal {
    pub fn new(reach: Reach) -> Self {
        Self {
            reach: reach.into(),
            distance: Distance::new(reach).into(),
            ..Self::default()
        }
    }

    /// Whether the port hands back what it sends, if that is known.
    pub fn echoes(&self) -> Option<bool> {
        match self.reach.get().is_modbus_only() {
            true => Some(false),
            false => self.echo.get(),
        }
    }

    pub fn measure(&self, change: impl FnOnce(&mut Distance)) {
        let mut distance = self.distance.get();
        change(&mut distance);
        self.distance.set(distance);
    }

    /// With `probing`, it belongs to a probe, and only an answer in time counts for its address.
    pub fn record(&self, traffic: Traffic, probing: bool) {
        let in_time = matches!(traffic.kind, TrafficKind::Reply | TrafficKind::Refusal);
        (self.statistics.borrow_mut()).add(&traffic, !probing || in_time);
        if let Some(latency) = traffic.latency {
            let wait = latency.saturating_sub(traffic.line.wire_time(traffic.bytes.len()));
            if traffic.kind == TrafficKind::Reply {
                self.last_wait.set(wait);
            }
            let reach = self.reach.get();
            if reach.round_trip.is_some() {
                self.measure(|distance| distance.add(wait));
            }
            let line = reach.line.or(reach.gateway.map(|_| traffic.line));
            self.reach.set(Reach { line, ..reach });
        }
        match traffic.kind {
            TrafficKind::Foreign => self.vigil.borrow_mut().note_foreign(traffic.time),
            TrafficKind::Damaged | TrafficKind::Garbage => {
                self.vigil.borrow_mut().note_spoiled(traffic.time);
                self.spoiled.set(true);
            }
            TrafficKind::Skipped if !frames::trimmed(&traffic.bytes).is_empty() => {
                self.spoiled.set(true);
            }
            _ => {}
        }
        let tap = self.tap.borrow().clone();
        if let Some(tap) = tap {
            tap(&traffic);
        }
        let mut unclaimed = self.unclaimed.borrow_mut();
        let unawaited = matches!(traffic.kind, TrafficKind::Late | TrafficKind::Stray);
        if (unawaited || probing && in_time) && unclaimed.len() < MOST_UNCLAIMED {
            unclaimed.push(traffic);
        }
    }

    /// Whether there is anything for a scan to follow up.
    pub fn is_stirred(&self) -> bool {
        self.spoiled.get() || !self.unclaimed.borrow().is_empty()
    }

    pub fn delay(&self, address: u16) -> Duration {
        let delays = self.delays.borrow();
        delays.get(&address).copied().unwrap_or_default()
    }

    /// Notes that `address` may take as long as `delay`.
    pub fn allow_delay(&self, address: u16, delay: Duration) {
        let longest = self.delay(address).max(delay);
        self.delays.borrow_mut().insert(address, longest);
    }
}
