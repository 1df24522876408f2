//! A port while it is open at one line setting.

use std::{pin::pin, rc::Rc, time::Duration};

use futures::{
    FutureExt,
    channel::oneshot,
    future::{Either, RemoteHandle, select},
};
use js_sys::Uint8Array;
use mx110_wire::{Line, Parity};
use serde::Serialize;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{ReadableStreamDefaultReader, ReadableStreamReadResult, WritableStreamDefaultWriter};

use super::{SerialPort, inbox::Inbox};
use crate::browser::{clock, error_name};

/// The pause after a framing or parity error, so that a line full of them cannot hog the page.
const ERROR_PAUSE: Duration = Duration::from_millis(10);

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Options {
    baud_rate: u32,
    data_bits: u8,
    stop_bits: u8,
    parity: &'static str,
    buffer_size: u32,
}

/// An open port, with one read always pending.
pub(super) struct Connection {
    port: SerialPort,
    pub line: Line,
    stop: oneshot::Sender<()>,
    stopped: RemoteHandle<()>,
}

impl Connection {
    /// Opens `port`, and from then on puts what it receives in `inbox`.
    pub async fn open(port: SerialPort, line: Line, inbox: Rc<Inbox>) -> Option<Self> {
        let options = Options {
            baud_rate: line.baud.rate(),
            data_bits: line.data_bits.count(),
            stop_bits: line.stop_bits.count(),
            parity: match line.parity {
                Parity::None => "none",
                Parity::Even => "even",
                Parity::Odd => "odd",
            },
            buffer_size: 16 * 1024,
        };
        let options = serde_wasm_bindgen::to_value(&options).expect("plain numbers and text");
        if let Err(error) = JsFuture::from(port.open(&options)).await {
            // It is still open, from a close that failed while it was unplugged.
            (error_name(&error) == "InvalidStateError").then_some(())?;
            JsFuture::from(port.close()).await.ok();
            JsFuture::from(port.open(&options)).await.ok()?;
        }

        inbox.clear();
        let (stop, stopping) = oneshot::channel();
        let (reading, stopped) = receive(port.clone(), inbox, stopping).remote_handle();
        spawn_local(reading);
        Some(Self {
            port,
            line,
            stop,
            stopped,
        })
    }

    /// Closes the port. On one that is unplugged each step fails, which changes nothing.
    pub async fn close(self) {
        drop(self.stop);
        self.stopped.await;
        if let Some(writer) = Writer::of(&self.port) {
            JsFuture::from(writer.0.close()).await.ok();
        }
        JsFuture::from(self.port.close()).await.ok();
    }
}

/// The port's outgoing stream, which is released when this is dropped.
pub(super) struct Writer(WritableStreamDefaultWriter);

impl Writer {
    /// `None` if the port is closed or lost.
    pub fn of(port: &SerialPort) -> Option<Self> {
        port.writable()?.get_writer().ok().map(Self)
    }

    /// Whether `bytes` were queued.
    pub async fn write(&self, bytes: &[u8]) -> bool {
        let queued = self.0.write_with_chunk(&Uint8Array::from(bytes));
        JsFuture::from(queued).await.is_ok()
    }
}

impl Drop for Writer {
    fn drop(&mut self) {
        self.0.release_lock();
    }
}

/// Reads until told to stop. An error ends one stream only; a lost device leaves none.
async fn receive(port: SerialPort, inbox: Rc<Inbox>, mut stop: oneshot::Receiver<()>) {
    while let Some(stream) = port.readable() {
        let reader: ReadableStreamDefaultReader = stream.get_reader().unchecked_into();
        let stopped = matches!(
            select(&mut stop, pin!(read_stream(&reader, &inbox))).await,
            Either::Left(_)
        );
        if stopped {
            JsFuture::from(reader.cancel()).await.ok();
        }
        reader.release_lock();
        if stopped {
            return;
        }
        clock::sleep(ERROR_PAUSE).await;
    }
    inbox.mark_lost();
}

async fn read_stream(reader: &ReadableStreamDefaultReader, inbox: &Inbox) {
    loop {
        match JsFuture::from(reader.read()).await {
            Ok(result) => {
                let result: ReadableStreamReadResult = result.unchecked_into();
                if result.get_done() == Some(true) {
                    return;
                }
                inbox.push(&Uint8Array::new(&result.get_value()).to_vec());
            }
            Err(error) if error_name(&error) == "NetworkError" => return inbox.mark_lost(),
            Err(_) => return inbox.mark_garbled(),
        }
    }
}
