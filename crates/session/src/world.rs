//! What the session needs from its surroundings. The browser gives it, and so do the tests.

use std::{future::poll_fn, pin::pin, time::Duration};

use futures::{
    channel::mpsc::UnboundedReceiver,
    future::{Either, LocalBoxFuture, select},
};
pub use mx110_bridge::Packet;
use mx110_master::{Clock, Master};
use mx110_support::{Random, relay::Address};
use mx110_words::{Language, Phrase, say};
use reactive_graph::graph::untrack;
use serde::{Deserialize, Serialize};

/// How soon work in the background notices that it should stop or go on.
pub(crate) const GLANCE: Duration = Duration::from_millis(50);

/// Time, tasks and chance.
pub trait Runtime: Sync {
    /// The time since the page was loaded.
    fn now(&self) -> Duration;
    /// Waits for `time`, and at least until the page has had its turn.
    fn sleep(&self, time: Duration) -> LocalBoxFuture<'static, ()>;
    /// Waits until `time`, as exactly as the gap between two frames needs.
    fn sleep_until(&self, time: Duration) -> LocalBoxFuture<'static, ()>;
    /// Runs `task` on this thread.
    fn spawn(&self, task: LocalBoxFuture<'static, ()>);
    /// Milliseconds since 1970.
    fn date(&self) -> u64;
    /// The local year, month, day, hour, minute and second of `date`.
    fn calendar(&self, date: u64) -> [u32; 6];
    /// The present time in UTC, as ISO 8601 writes it.
    fn utc(&self) -> String;
    /// Bytes that nobody can guess.
    fn random(&self) -> Random;
    /// Whether the page is out of sight.
    fn is_hidden(&self) -> bool;
}

/// What the browser tells of an adapter.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct AdapterInfo {
    /// The maker's USB id.
    pub usb_vendor_id: Option<u16>,
    /// The product's USB id.
    pub usb_product_id: Option<u16>,
}

/// Which adapter to open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pick {
    /// The one that was used before, if there is just one.
    Known,
    /// That one, or else the user's choice. It must follow a click.
    KnownOrChosen,
    /// The user's choice, likewise.
    Chosen,
}

/// A master on an adapter that is open at the factory line; `None` if no adapter was picked.
pub type Opened = Result<Option<(Master, AdapterInfo)>, Phrase>;

/// Serial adapters.
pub trait Adapters: Sync {
    /// Why none can be reached, if that is so.
    fn hindrance(&self) -> Option<Phrase>;
    /// Opens one. `on_plug` is told each time that it is unplugged or comes back.
    fn open(&self, pick: Pick, on_plug: Box<dyn Fn(bool)>) -> LocalBoxFuture<'static, Opened>;
}

/// A WebSocket. Dropping it closes it, once what was sent has gone out.
pub trait Socket {
    /// Sends `bytes`, if it is open.
    fn send(&self, bytes: &[u8]);
    /// Sends `text`, if it is open.
    fn send_text(&self, text: &str);
    /// Whether the network has taken all that was sent.
    fn is_drained(&self) -> bool;
}

/// A socket, and what comes from it.
pub type Dialled = (Box<dyn Socket>, UnboundedReceiver<Packet>);

/// The way to relays and to the bridge.
pub trait Sockets: Sync {
    /// Starts connecting; `None` if the address is forbidden.
    fn open(&self, url: &str) -> Option<Dialled>;
}

/// What is known of the page when it loads.
#[derive(Clone, Debug, Default)]
pub struct Page {
    /// The first of the browser's languages that we have.
    pub language: Language,
    /// What the browser calls itself.
    pub browser: String,
    /// The host and port that it came from.
    pub host: String,
    /// The relay that the site names.
    pub site_relay: Option<Address>,
    /// The page's own server, as a relay.
    pub own_relay: Option<Address>,
    /// Whether the browser had unloaded this tab to save memory.
    pub was_discarded: bool,
}

/// A file for the user to save.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct File {
    /// Its name.
    pub name: String,
    /// Its content.
    pub bytes: Vec<u8>,
}

impl File {
    /// A file of this name and content.
    pub fn new(name: impl Into<String>, bytes: impl Into<Vec<u8>>) -> Self {
        let (name, bytes) = (name.into(), bytes.into());
        Self { name, bytes }
    }
}

/// The [`Runtime`], with the ways of waiting and spawning that the session uses.
#[derive(Clone, Copy)]
pub struct Time(pub &'static dyn Runtime);

impl std::ops::Deref for Time {
    type Target = dyn Runtime;

    fn deref(&self) -> &Self::Target {
        self.0
    }
}

impl Clock for Time {
    fn now(&self) -> Duration {
        self.0.now()
    }

    async fn sleep_until(&self, time: Duration) {
        self.0.sleep_until(time).await;
    }
}

impl Time {
    /// Runs `task`. What it reads is not tracked.
    pub fn run(self, task: impl Future<Output = ()> + 'static) {
        let mut task = Box::pin(task);
        let untracked = poll_fn(move |context| untrack(|| task.as_mut().poll(context)));
        self.spawn(Box::pin(untracked));
    }

    /// Waits until `condition` holds.
    pub async fn until(self, condition: impl Fn() -> bool) {
        while !condition() {
            self.sleep(GLANCE).await;
        }
    }

    /// Runs `work`, but drops it and gives `None` once `stop` holds.
    pub async fn unless<T>(
        self,
        stop: impl Fn() -> bool,
        work: impl Future<Output = T>,
    ) -> Option<T> {
        match select(pin!(self.until(stop)), pin!(work)).await {
            Either::Left(_) => None,
            Either::Right((result, _)) => Some(result),
        }
    }

    /// Runs `work`, but drops it and gives `None` after `limit`.
    pub async fn within<T>(self, limit: Duration, work: impl Future<Output = T>) -> Option<T> {
        match select(pin!(work), self.sleep(limit)).await {
            Either::Left((result, _)) => Some(result),
            Either::Right(_) => None,
        }
    }

    /// The local year, month, day, hour, minute and second of `date`, in two digits or more.
    pub fn digits(self, date: u64) -> [String; 6] {
        self.calendar(date).map(|number| format!("{number:02}"))
    }

    /// `date` as the reader writes it.
    pub fn stamp(self, date: u64) -> Phrase {
        let [year, month, day, time @ ..] = self.digits(date);
        say!(
            "date-time",
            year = year,
            month = month,
            day = day,
            time = time.join(":")
        )
    }
}
