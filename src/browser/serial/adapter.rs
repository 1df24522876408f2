//! The master's port on a real adapter, through changes of line, unplugging and replugging.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

use futures::{
    StreamExt,
    channel::{mpsc, oneshot},
    lock::Mutex,
};
use mx110_master::{Port, PortError};
use mx110_wire::Line;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::Event;

use super::{
    SerialPort,
    connection::{Connection, Writer},
    inbox::Inbox,
    serial,
};
use crate::browser::clock;

thread_local! {
    /// Held for an adapter's whole life, so that the next one waits until the port is closed.
    static IN_USE: Rc<Mutex<()>> = Rc::default();
}

const PLUG_EVENTS: [&str; 2] = ["connect", "disconnect"];

type Opening = (Line, oneshot::Sender<Result<(), PortError>>);

/// One adapter. Its port is closed when this is dropped.
pub struct Adapter {
    shared: Rc<Shared>,
    /// Opening runs in a task of its own, so that a cancelled job cannot leave it half done.
    openings: mpsc::UnboundedSender<Opening>,
}

struct Shared {
    port: RefCell<SerialPort>,
    /// False from the loss of the device until it is announced or opened again.
    plugged_in: Cell<bool>,
    /// Whether it has been announced since it was last open, and so is there even if it will not open.
    replugged: Cell<bool>,
    on_plug: Box<dyn Fn(bool)>,
    inbox: Rc<Inbox>,
}

impl Adapter {
    /// Takes charge of `port`. `on_plug` is told each time that it is unplugged or comes back.
    pub fn new(port: SerialPort, on_plug: impl Fn(bool) + 'static) -> Self {
        let shared = Rc::new(Shared {
            port: RefCell::new(port),
            plugged_in: Cell::new(true),
            replugged: Cell::new(false),
            on_plug: Box::new(on_plug),
            inbox: Rc::default(),
        });
        let (openings, requests) = mpsc::unbounded();
        spawn_local(own_port(shared.clone(), requests));
        Self { shared, openings }
    }
}

impl Shared {
    /// Notes whether `event` unplugs this adapter or brings it back. It may come back as a new
    /// port, which only its USB ids can tell from another.
    fn follow(&self, event: &Event) {
        let Some(port) = event.target().map(JsCast::unchecked_into::<SerialPort>) else {
            return;
        };
        let (own, arrived) = (self.port.borrow().clone(), event.type_() == "connect");
        let alike = own.info().usb_vendor_id.is_some() && port.info() == own.info();
        let missed = !self.plugged_in.get() || self.inbox.is_lost();
        let ours = match arrived {
            true => missed && (port == own || alike),
            false => port == own,
        };
        if ours {
            self.port.replace(port);
            self.inbox.mark_lost();
            self.replugged.set(arrived);
            self.set_plugged_in(arrived);
        }
    }

    fn set_plugged_in(&self, now: bool) {
        if self.plugged_in.replace(now) != now {
            (self.on_plug)(now);
        }
    }

    /// Leaves the port `open` at `line`. Every failure to open looks the same, so its cause is
    /// told from what went before.
    async fn reopen(&self, open: &mut Option<Connection>, line: Line) -> Result<(), PortError> {
        let working = (open.as_ref().map(|old| old.line)).filter(|_| !self.inbox.is_lost());
        if working == Some(line) {
            return Ok(());
        }
        if let Some(old) = open.take() {
            // Not every system sends `disconnect`, so a lost stream says as much.
            if working.is_none() && !self.replugged.get() {
                self.set_plugged_in(false);
            }
            old.close().await;
        }
        let port = self.port.borrow().clone();
        for attempt in [line].into_iter().chain(working) {
            *open = Connection::open(port.clone(), attempt, self.inbox.clone()).await;
            if open.is_some() {
                self.replugged.set(false);
                self.set_plugged_in(true);
                return (attempt == line)
                    .then_some(())
                    .ok_or(PortError::UnsupportedLine(line));
            }
        }
        Err(match self.plugged_in.get() {
            true => PortError::Unavailable,
            false => PortError::Lost,
        })
    }
}

async fn own_port(shared: Rc<Shared>, mut requests: mpsc::UnboundedReceiver<Opening>) {
    let in_use = IN_USE.with(Rc::clone);
    let _turn = in_use.lock().await;
    let watched = shared.clone();
    let listener = Closure::<dyn Fn(Event)>::new(move |event| watched.follow(&event));
    let (serial, listener) = (serial().ok(), listener.as_ref().unchecked_ref());
    for (serial, name) in serial.iter().cycle().zip(PLUG_EVENTS) {
        serial.add_event_listener_with_callback(name, listener).ok();
    }

    let mut open = None;
    while let Some((line, answer)) = requests.next().await {
        answer.send(shared.reopen(&mut open, line).await).ok();
    }

    for (serial, name) in serial.iter().cycle().zip(PLUG_EVENTS) {
        serial
            .remove_event_listener_with_callback(name, listener)
            .ok();
    }
    if let Some(open) = open {
        open.close().await;
    }
}

impl Port for Adapter {
    async fn set_line(&mut self, line: Line) -> Result<(), PortError> {
        let (answer, answered) = oneshot::channel();
        self.openings.unbounded_send((line, answer)).ok();
        answered.await.unwrap_or(Err(PortError::Lost))
    }

    async fn write(&mut self, bytes: &[u8]) -> Result<(), PortError> {
        let port = self.shared.port.borrow().clone();
        // An error ends one stream only, so the bytes are given to the next as well.
        for _ in 0..2 {
            if !self.shared.inbox.is_lost()
                && let Some(writer) = Writer::of(&port)
                && writer.write(bytes).await
            {
                return Ok(());
            }
        }
        self.shared.inbox.mark_lost();
        Err(PortError::Lost)
    }

    async fn read(&mut self) -> Result<Vec<u8>, PortError> {
        self.shared.inbox.next().await
    }

    async fn drain(&mut self) -> Result<Vec<u8>, PortError> {
        // Bytes that arrived while the page was busy wait in a task that has not run yet.
        clock::catch_up().await;
        self.shared.inbox.take()
    }
}
