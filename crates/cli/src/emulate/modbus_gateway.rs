//! A Modbus TCP gateway in front of the bus.
//!
//! It has no registers of its own: every unit from 1 to 247 is a module's address.

use std::io::{ErrorKind, Read, Write};
use std::net::TcpStream;
use std::sync::{Arc, mpsc};
use std::thread;
use std::time::{Duration, Instant};

use mx110_emulator::Tuning;
use mx110_wire::modbus::tcp::{Message, Splitter};
use mx110_wire::modbus::{self, Address, Exception};
use mx110_wire::{Frame, Framer, Kind, Line, Role};
use tokio::sync::Mutex;

use super::bus::{Bus, Client};

/// The exceptions for "no path to the device" and "no reply from it".
const NO_PATH: Exception = Exception(0x0A);
const NO_REPLY: Exception = Exception(0x0B);
/// How long after a request it gives up on a bus that does not fall silent.
const PATIENCE: Duration = Duration::from_secs(2);

pub struct Gateway {
    line: Line,
    /// When the next request may go out. Clients get the lock in the order in which they ask.
    free_at: Mutex<Instant>,
}

/// The gateway, as a client of the bus for one exchange.
struct Exchange {
    line: Line,
    heard: mpsc::Sender<Vec<u8>>,
}

impl Client for Exchange {
    fn name(&self) -> &'static str {
        "modbus-tcp"
    }

    fn tuning(&self) -> Option<Tuning> {
        Some(self.line.into())
    }

    fn deliver(&self, bytes: &[u8]) {
        self.heard.send(bytes.to_vec()).ok();
    }
}

impl Gateway {
    pub fn new(line: Line) -> Self {
        let free_at = Mutex::new(Instant::now());
        Self { line, free_at }
    }

    /// Answers a client's requests in order, until it leaves or sends what is not Modbus TCP.
    pub fn attend(&self, mut socket: &TcpStream, bus: &Bus) -> Option<()> {
        let (mut splitter, mut buffer) = (Splitter::default(), [0; 1024]);
        loop {
            match socket.read(&mut buffer) {
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Ok(0) | Err(_) => return None,
                Ok(count) => splitter.push(&buffer[..count]),
            }
            while let Some(Message { transaction, frame }) = splitter.pop().ok()? {
                let frame = self.ask(&frame, bus).unwrap_or_else(|code| modbus::Frame {
                    address: frame.address,
                    pdu: code.pdu(frame.function()),
                });
                let reply = Message { transaction, frame }.encode()?;
                socket.write_all(&reply).ok()?;
            }
        }
    }

    fn ask(&self, request: &modbus::Frame, bus: &Bus) -> Result<modbus::Frame, Exception> {
        Address::new(request.address.0.into()).ok_or(NO_PATH)?;
        let mut free_at = self.free_at.blocking_lock();
        thread::sleep(free_at.saturating_duration_since(Instant::now()));
        // RTU needs eight data bits.
        let request = match self.line.data_bits.count() {
            8 => Frame::Rtu(request.clone()),
            _ => Frame::Ascii(request.clone()),
        };
        let (line, (heard, hearing)) = (self.line, mpsc::channel());
        // The bus drops the exchange when it falls silent, which closes the channel.
        bus.send(
            &(Arc::new(Exchange { line, heard }) as _),
            &request.encode(),
        );
        let reply = reply(&request, &hearing, Instant::now() + PATIENCE);
        *free_at = Instant::now() + bus.gap(line);
        reply.ok_or(NO_REPLY)
    }
}

fn reply(
    request: &Frame,
    hearing: &mpsc::Receiver<Vec<u8>>,
    end: Instant,
) -> Option<modbus::Frame> {
    let mut framer = Framer::new(Role::Master);
    framer.sent(request, false);
    loop {
        let left = end.checked_duration_since(Instant::now());
        let bytes = left.and_then(|left| hearing.recv_timeout(left).ok());
        let pieces = match &bytes {
            Some(bytes) => framer.push(bytes),
            None => framer.flush(),
        };
        let found = pieces.into_iter().find_map(|piece| match piece.kind {
            Kind::Reply(frame) => frame.modbus().cloned(),
            _ => None,
        });
        if found.is_some() || bytes.is_none() {
            return found;
        }
    }
}
