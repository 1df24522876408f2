//! The demo: an emulated bench, and the port through which the master reaches it.

mod panel;
mod port;

use std::time::Duration;

use leptos::prelude::*;
use mx110_emulator::Bench;
use mx110_master::Master;

pub use self::panel::BenchPanel;
use self::port::BenchPort;
use crate::browser::clock::{self, PageClock};

/// How often the bench is moved on while nothing is on its bus.
const TICK: Duration = Duration::from_millis(50);

/// The most time that is made up for at once. More, as after a laptop's sleep, is let go.
const LONGEST_STEP: Duration = Duration::from_millis(250);

/// The emulated bench of this page.
#[derive(Clone, Copy)]
pub struct Demo {
    bench: StoredValue<Bench, LocalStorage>,
    /// When, by the page's clock, the bench was last moved on.
    moved_at: StoredValue<Duration>,
}

impl Default for Demo {
    fn default() -> Self {
        Self {
            bench: StoredValue::new_local(Bench::demo()),
            moved_at: StoredValue::new(clock::now()),
        }
    }
}

impl Demo {
    /// A master whose port is the bench's bus.
    pub fn master(self) -> Master {
        Master::new(BenchPort::new(self), PageClock)
    }

    /// Keeps the bench in step with real time, until dropped.
    pub async fn run(self) {
        loop {
            self.work(|_| ());
            clock::sleep(TICK).await;
        }
    }

    /// Brings the bench up to the present, and then does `work` on it.
    pub fn work<T>(self, work: impl FnOnce(&mut Bench) -> T) -> T {
        let now = clock::now();
        let passed = now.saturating_sub(self.moved_at.get_value());
        self.moved_at.set_value(now);
        let mut bench = self.bench.write_value();
        bench.advance(passed.min(LONGEST_STEP));
        work(&mut bench)
    }
}
