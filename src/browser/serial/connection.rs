//! A port while it is open at one line setting.

use std::{pin::pin, rc::Rc, time::Duration};

use futures::{
    FutureExt,
    channel::oneshot,
    future::{Either, RemoteHandle, select},
};
use js_sys::Uint8Array;
use mx110_master::PortError;
use mx110_wire::{Line, Parity};
use serde::Serialize;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{ReadableStreamDefaultReader, ReadableStreamReadResult, WritableStreamDefaultWriter};

use super::{SerialPort, inbox::Inbox};
use crate::browser::{clock, error_name};

/// The pause after a framing or parity error, so that a line full of them cannot hog the page.
const ERROR_PAUSE: Duration = Duration::from_millis(5);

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
    pub writer: WritableStreamDefaultWriter,
    stop: oneshot::Sender<()>,
    stopped: RemoteHandle<()>,
}

impl Connection {
    /// Opens `port`, and from then on puts what it receives in `inbox`.
    pub async fn open(port: SerialPort, line: Line, inbox: Rc<Inbox>) -> Result<Self, PortError> {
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
        let opened = JsFuture::from(port.open(&options)).await;
        opened.map_err(|error| match error_name(&error).as_str() {
            "TypeError" | "NotSupportedError" => PortError::UnsupportedLine(line),
            _ => PortError::Unavailable,
        })?;
        let Some(writer) = port.writable().and_then(|stream| stream.get_writer().ok()) else {
            JsFuture::from(port.close()).await.ok();
            return Err(PortError::Lost);
        };

        inbox.clear();
        let (stop, stopping) = oneshot::channel();
        let (reading, stopped) = receive(port.clone(), inbox, stopping).remote_handle();
        spawn_local(reading);
        Ok(Self {
            port,
            line,
            writer,
            stop,
            stopped,
        })
    }

    /// Closes the port. On one that is unplugged each step fails, which changes nothing.
    pub async fn close(self) {
        drop(self.stop);
        self.stopped.await;
        JsFuture::from(self.writer.close()).await.ok();
        self.writer.release_lock();
        JsFuture::from(self.port.close()).await.ok();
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
