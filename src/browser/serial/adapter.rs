//! The master's port on a real adapter, through changes of line, unplugging and replugging.

use std::{
    cell::{Cell, RefCell},
    rc::Rc,
    time::Duration,
};

use futures::{
    StreamExt,
    channel::{mpsc, oneshot},
    lock::Mutex,
};
use js_sys::Uint8Array;
use mx110_master::{Port, PortError};
use mx110_wire::Line;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{Event, WritableStreamDefaultWriter};

use super::{SerialPort, connection::Connection, inbox::Inbox, serial};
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
    plugged_in: Cell<bool>,
    writer: RefCell<Option<WritableStreamDefaultWriter>>,
    inbox: Rc<Inbox>,
}

impl Adapter {
    /// Takes charge of `port`. `on_plug` is told each time that it is unplugged or comes back.
    pub fn new(port: SerialPort, on_plug: impl Fn(bool) + 'static) -> Self {
        let shared = Rc::new(Shared {
            port: RefCell::new(port),
            plugged_in: Cell::new(true),
            writer: RefCell::default(),
            inbox: Rc::default(),
        });
        let watched = shared.clone();
        let listener = Closure::new(move |event: Event| {
            if watched.follow(&event) {
                on_plug(watched.plugged_in.get());
            }
        });
        let (openings, requests) = mpsc::unbounded();
        spawn_local(own_port(shared.clone(), requests, listener));
        Self { shared, openings }
    }
}

impl Shared {
    /// Whether `event` unplugs this adapter or brings it back. It may come back as a new port.
    fn follow(&self, event: &Event) -> bool {
        let Some(port) = event.target().map(JsCast::unchecked_into::<SerialPort>) else {
            return false;
        };
        let arrived = event.type_() == "connect";
        let ours = match arrived {
            true => !self.plugged_in.get() && port.info() == self.port.borrow().info(),
            false => port == *self.port.borrow(),
        };
        if ours {
            self.port.replace(port);
            self.plugged_in.set(arrived);
            self.inbox.mark_lost();
        }
        ours
    }
}

async fn own_port(
    shared: Rc<Shared>,
    mut requests: mpsc::UnboundedReceiver<Opening>,
    listener: Closure<dyn Fn(Event)>,
) {
    let in_use = IN_USE.with(Rc::clone);
    let _turn = in_use.lock().await;
    let (serial, listener) = (serial().ok(), listener.as_ref().unchecked_ref());
    for (serial, name) in serial.iter().cycle().zip(PLUG_EVENTS) {
        serial.add_event_listener_with_callback(name, listener).ok();
    }

    let mut open: Option<Connection> = None;
    while let Some((line, answer)) = requests.next().await {
        if let Some(old) = open.take_if(|old| old.line != line || shared.inbox.is_lost()) {
            shared.writer.take();
            old.close().await;
        }
        let opened = match open.take() {
            Some(same) => Ok(same),
            None if !shared.plugged_in.get() => Err(PortError::Lost),
            None => {
                let port = shared.port.borrow().clone();
                Connection::open(port, line, shared.inbox.clone()).await
            }
        };
        let result = opened.map(|connection| {
            shared.writer.replace(Some(connection.writer.clone()));
            open = Some(connection);
        });
        answer.send(result).ok();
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
        let writer = self.shared.writer.borrow().clone().ok_or(PortError::Lost)?;
        let queued = JsFuture::from(writer.write_with_chunk(&Uint8Array::from(bytes))).await;
        queued.map(drop).map_err(|_| {
            // A stream that has failed stays failed: only reopening gives a new one.
            self.shared.inbox.mark_lost();
            PortError::Lost
        })
    }

    async fn read(&mut self) -> Result<Vec<u8>, PortError> {
        self.shared.inbox.next().await
    }

    async fn drain(&mut self) -> Result<Vec<u8>, PortError> {
        // Bytes that arrived while the page was busy wait in a task that has not run yet.
        clock::sleep(Duration::ZERO).await;
        self.shared.inbox.take()
    }
}
