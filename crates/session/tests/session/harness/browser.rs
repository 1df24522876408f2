//! A browser and its tabs, each with a session of its own.

use std::{
    cell::{Cell, RefCell},
    collections::BTreeMap,
    future::poll_fn,
    ops::Deref,
    task::Poll,
    time::Duration,
};

use futures::future::{LocalBoxFuture, ready};
use mx110_master::Master;
use mx110_session::{
    Session, Surroundings,
    location::{History, Location, Screen, Source},
    storage::{StorageError, Store},
    world::{Adapters, Dialled, Opened, Page, Pick, Runtime, Sockets, Time},
};
use mx110_support::{Random, relay::Address};
use mx110_words::Phrase;
use reactive_graph::traits::*;
use send_wrapper::SendWrapper;

use super::{Cabinet, Lender, relay::Relay, time::*};

/// 2027-01-15 08:00:00 UTC.
const START: u64 = 1_800_000_000_000;

fn lasting<T>(value: T) -> &'static SendWrapper<T> {
    Box::leak(Box::new(SendWrapper::new(value)))
}

thread_local!(pub static RELAY: &'static Relay = Box::leak(Box::default()));

#[derive(Default)]
pub struct Memory {
    pub texts: RefCell<BTreeMap<String, String>>,
    pub fault: Cell<Option<StorageError>>,
    pub persisted: Cell<bool>,
}

#[derive(Clone, Copy)]
pub struct Shelves(&'static SendWrapper<Memory>);

impl Default for Shelves {
    fn default() -> Self {
        Self(lasting(Memory::default()))
    }
}

impl Deref for Shelves {
    type Target = Memory;

    fn deref(&self) -> &Memory {
        self.0
    }
}

impl Store for Shelves {
    fn get(&self, name: &str) -> Option<String> {
        self.texts.borrow().get(name).cloned()
    }

    fn set(&self, name: &str, text: &str) -> Result<(), StorageError> {
        self.fault.get().map_or(Ok(()), Err)?;
        self.texts.borrow_mut().insert(name.into(), text.into());
        Ok(())
    }

    fn remove(&self, name: &str) {
        self.texts.borrow_mut().remove(name);
    }

    fn names(&self) -> Vec<String> {
        self.texts.borrow().keys().cloned().collect()
    }

    fn persist(&self) {
        self.persisted.set(true);
    }
}

/// What all its tabs share.
#[derive(Clone, Copy, Default)]
pub struct Browser {
    pub store: Shelves,
}

impl Browser {
    /// One that has these texts stored.
    pub fn holding(texts: &[(&str, &str)]) -> Self {
        let browser = Self::default();
        texts
            .iter()
            .for_each(|(name, text)| browser.store.set(name, text).unwrap());
        browser
    }

    /// A new tab, with the adapter to `cabinet` granted.
    pub fn open(self, location: Location, cabinet: Option<&'static Cabinet>) -> Tab {
        self.load(location, cabinet, Shelves::default(), false)
    }

    pub fn alone(self, screen: impl Into<Screen>) -> Tab {
        self.open(Location::new(None, screen), None)
    }

    pub fn demo(self) -> Tab {
        self.open(Location::new(Some(Source::Demo), Screen::Home), None)
    }

    pub fn adapter(self, cabinet: &'static Cabinet) -> Tab {
        self.open(
            Location::new(Some(Source::Adapter), Screen::Home),
            Some(cabinet),
        )
    }

    /// A new tab, in which the link of `lender` is opened.
    pub fn bridge(self, lender: &Lender) -> Tab {
        let tab = self.alone(Screen::Home);
        tab.follow(lender);
        tab
    }

    fn load(
        self,
        first: Location,
        cabinet: Option<&'static Cabinet>,
        own: Shelves,
        was_discarded: bool,
    ) -> Tab {
        let (loaded, alive) = (now(), Cell::new(true));
        let window = Box::leak(Box::new(Window(lasting(State {
            first,
            cabinet,
            loaded,
            alive,
        }))));
        let session = Session::start(Surroundings {
            runtime: window,
            common_store: Box::leak(Box::new(self.store)),
            tab_store: Box::leak(Box::new(own)),
            history: window,
            adapters: window,
            sockets: window,
            page: Page {
                own_relay: Address::parse("relay.example"),
                host: "bridge.example".into(),
                was_discarded,
                ..Page::default()
            },
        });
        pass(0.0);
        Tab {
            session,
            browser: self,
            own,
            window,
        }
    }
}

pub struct Tab {
    session: Session,
    pub browser: Browser,
    pub own: Shelves,
    window: &'static Window,
}

impl Deref for Tab {
    type Target = Session;

    fn deref(&self) -> &Session {
        &self.session
    }
}

impl Tab {
    pub fn follow(&self, lender: &Lender) {
        self.connector.follow_link(lender.secret.clone());
        pass(0.1);
    }

    pub fn close(&self) {
        self.storage.leave();
        self.window.0.alive.set(false);
    }

    pub fn reload(&mut self) {
        self.close();
        self.come_back(false);
    }

    /// Ends the tab without a word, as the browser does to save memory, and loads it again.
    pub fn discard(&mut self) {
        self.window.0.alive.set(false);
        self.come_back(true);
    }

    fn come_back(&mut self, was_discarded: bool) {
        pass(1.0);
        let location = self.navigation.location.get_untracked();
        *self = (self.browser).load(location, self.window.0.cabinet, self.own, was_discarded);
    }
}

struct State {
    first: Location,
    cabinet: Option<&'static Cabinet>,
    loaded: Duration,
    alive: Cell<bool>,
}

#[derive(Clone, Copy)]
struct Window(&'static SendWrapper<State>);

impl Runtime for Window {
    fn now(&self) -> Duration {
        now() - self.0.loaded
    }

    fn sleep(&self, time: Duration) -> LocalBoxFuture<'static, ()> {
        Box::pin(sleep_until(now() + time))
    }

    fn sleep_until(&self, time: Duration) -> LocalBoxFuture<'static, ()> {
        Box::pin(sleep_until(self.0.loaded + time))
    }

    fn spawn(&self, mut task: LocalBoxFuture<'static, ()>) {
        let state = self.0;
        // The tasks of a tab that has ended are neither run nor dropped.
        let task = std::mem::ManuallyDrop::new(poll_fn(move |context| match state.alive.get() {
            true => task.as_mut().poll(context),
            false => Poll::Pending,
        }));
        let mut task = task;
        spawn(async move {
            (&mut *task).await;
            drop(std::mem::ManuallyDrop::into_inner(task));
        });
    }

    fn date(&self) -> u64 {
        START + now().as_millis() as u64
    }

    fn calendar(&self, date: u64) -> [u32; 6] {
        let seconds = (date / 1000 % 86_400) as u32;
        [2027, 1, 15, seconds / 3600, seconds / 60 % 60, seconds % 60]
    }

    fn utc(&self) -> String {
        "2027-01-15T08:00:00.000Z".into()
    }

    fn random(&self) -> Random {
        let number = next_number().to_le_bytes();
        std::array::from_fn(|at| number[at % 8])
    }

    fn is_hidden(&self) -> bool {
        false
    }
}

impl History for Window {
    fn first(&self) -> Location {
        self.0.first.clone()
    }

    fn push(&self, _: &Location) {}

    fn replace(&self, _: &Location) {}

    fn start_over(&self) {
        self.0.alive.set(false);
    }
}

impl Adapters for Window {
    fn hindrance(&self) -> Option<Phrase> {
        None
    }

    fn open(&self, _: Pick, _: Box<dyn Fn(bool)>) -> LocalBoxFuture<'static, Opened> {
        let time = Time(Box::leak(Box::new(*self)));
        let open =
            |cabinet: &'static Cabinet| (Master::new(cabinet.port(), time), Default::default());
        Box::pin(ready(Ok(self.0.cabinet.map(open))))
    }
}

impl Sockets for Window {
    fn open(&self, url: &str) -> Option<Dialled> {
        Some(match url.strip_prefix("ws://bridge.example/bridge/") {
            Some(secret) => Lender::dial(secret, &{ self.0 }.alive),
            None => RELAY.with(|relay| relay.dial(url)),
        })
    }
}
