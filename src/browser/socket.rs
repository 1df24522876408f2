//! A WebSocket as a stream of events.

use futures::channel::mpsc::{UnboundedReceiver, unbounded};
use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;
use web_sys::{BinaryType, CloseEvent, MessageEvent, WebSocket};

/// What a socket reports.
pub enum Event {
    /// A text message.
    Text(String),
    /// A binary message.
    Bytes(Vec<u8>),
    /// It has closed, or did not open, with this code.
    Closed(u16),
}

/// A connection. Dropping it closes it, once what was sent has gone out.
pub struct Socket {
    socket: WebSocket,
    _listener: Closure<dyn Fn(web_sys::Event)>,
}

impl Socket {
    /// Starts connecting. `None` if the browser forbids the address. Binary messages over `limit`
    /// bytes are cut one byte past it.
    pub fn open(url: &str, limit: u32) -> Option<(Self, UnboundedReceiver<Event>)> {
        let socket = WebSocket::new(url).ok()?;
        socket.set_binary_type(BinaryType::Arraybuffer);
        let (sender, events) = unbounded();
        let listener = Closure::<dyn Fn(web_sys::Event)>::new(move |event: web_sys::Event| {
            let event = match event.dyn_ref::<MessageEvent>().map(MessageEvent::data) {
                None => Event::Closed(event.unchecked_ref::<CloseEvent>().code()),
                Some(data) => match data.as_string() {
                    Some(text) => Event::Text(text),
                    None => Event::Bytes(Uint8Array::new(&data).subarray(0, limit + 1).to_vec()),
                },
            };
            sender.unbounded_send(event).ok();
        });
        socket.set_onmessage(Some(listener.as_ref().unchecked_ref()));
        socket.set_onclose(Some(listener.as_ref().unchecked_ref()));
        let _listener = listener;
        Some((Self { socket, _listener }, events))
    }

    /// Sends `bytes`, if it is open.
    pub fn send(&self, bytes: &[u8]) {
        if self.socket.ready_state() == WebSocket::OPEN {
            self.socket.send_with_u8_array(bytes).ok();
        }
    }

    /// Sends `text`, if it is open.
    pub fn send_text(&self, text: &str) {
        if self.socket.ready_state() == WebSocket::OPEN {
            self.socket.send_with_str(text).ok();
        }
    }

    /// Whether the network has taken all that was sent.
    pub fn is_drained(&self) -> bool {
        self.socket.buffered_amount() == 0
    }
}

impl Drop for Socket {
    fn drop(&mut self) {
        self.socket.set_onmessage(None);
        self.socket.set_onclose(None);
        self.socket.close().ok();
    }
}
