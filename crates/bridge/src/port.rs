//! The page's end of the bridge.

use std::future::poll_fn;
use std::task::{Context, Poll, ready};

use mx110_master::{Port, PortError, Reach};
use mx110_wire::Line;
use mx110_words::{Phrase, Say, say};

use crate::{Hello, MAX_MESSAGE, Notice, Order, Refusal, VERSION};

/// What comes out of a WebSocket.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Packet {
    /// A text message.
    Text(String),
    /// A binary message.
    Bytes(Vec<u8>),
    /// It has closed, or did not open, with this code.
    Closed(u16),
}

/// A WebSocket, which dropping closes. Nothing is sent before something has come out of it.
pub trait Pipe {
    /// Sends a binary message.
    fn send(&mut self, bytes: &[u8]);
    /// Sends a text message.
    fn send_text(&mut self, text: &str);
    /// The next packet. It is not asked for another after [`Packet::Closed`].
    fn poll_packet(&mut self, context: &mut Context<'_>) -> Poll<Packet>;
}

/// Why the bridge has not lent its port.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unopened {
    /// It said no.
    Refused(Refusal),
    /// No bridge answers there.
    Absent,
    /// What answers is not a bridge of this [`VERSION`].
    Foreign,
}

impl Say for Unopened {
    fn say(&self) -> Phrase {
        match self {
            Self::Refused(refusal) => refusal.say(),
            Self::Absent => say!("gateway-bridge-absent"),
            Self::Foreign => say!("gateway-bridge-foreign"),
        }
    }
}

/// The port that a bridge has lent. Once the pipe has closed, every use of it fails with
/// [`PortError::BridgeGone`].
pub struct BridgePort<P> {
    pipe: Option<P>,
    hello: Hello,
    bytes: Vec<u8>,
    fault: Option<PortError>,
    /// The orders that have not been answered, of which all but the last were given up.
    orders: usize,
}

impl<P: Pipe> BridgePort<P> {
    /// Waits for the bridge's hello. The port itself is opened by the master's first job.
    pub async fn open(mut pipe: P) -> Result<Self, Unopened> {
        let notice = match poll_fn(|context| pipe.poll_packet(context)).await {
            Packet::Text(text) => serde_json::from_str(&text).ok(),
            Packet::Bytes(_) => None,
            Packet::Closed(code) => {
                return Err(Refusal::from_code(code).map_or(Unopened::Absent, Unopened::Refused));
            }
        };
        match notice {
            Some(Notice::Hello(hello)) if hello.version == VERSION => Ok(Self {
                pipe: Some(pipe),
                hello,
                bytes: Vec::new(),
                fault: None,
                orders: 0,
            }),
            _ => Err(Unopened::Foreign),
        }
    }

    /// Where the bridge leads.
    pub fn hello(&self) -> &Hello {
        &self.hello
    }

    fn pipe(&mut self) -> Result<&mut P, PortError> {
        self.pipe.as_mut().ok_or(PortError::BridgeGone)
    }

    /// Takes in one packet.
    fn poll_one(&mut self, context: &mut Context<'_>) -> Poll<Result<(), PortError>> {
        match ready!(self.pipe()?.poll_packet(context)) {
            Packet::Bytes(bytes) => self.bytes.extend(bytes),
            Packet::Text(text) => match serde_json::from_str(&text) {
                Ok(Notice::Fault(fault)) => self.fault = Some(fault),
                Ok(Notice::Done(result)) if self.orders > 0 => {
                    (self.orders, self.fault) = (self.orders - 1, result.err());
                }
                _ => self.pipe = None,
            },
            Packet::Closed(_) => self.pipe = None,
        }
        Poll::Ready(Ok(()))
    }

    /// All the bytes that have come, or else the fault that came after them.
    fn collect(&mut self, context: &mut Context<'_>) -> Result<Vec<u8>, PortError> {
        while self.fault.is_none() && self.poll_one(context) == Poll::Ready(Ok(())) {}
        if self.bytes.is_empty() {
            self.pipe()?;
            self.fault.take().map_or(Ok(()), Err)?;
        }
        Ok(std::mem::take(&mut self.bytes))
    }
}

impl<P: Pipe> Port for BridgePort<P> {
    async fn set_line(&mut self, line: Line) -> Result<(), PortError> {
        let order = serde_json::to_string(&Order::Line(line)).unwrap_or_default();
        self.pipe()?.send_text(&order);
        self.orders += 1;
        while self.orders > 0 {
            poll_fn(|context| self.poll_one(context)).await?;
        }
        self.fault.take().map_or(Ok(()), Err)
    }

    async fn write(&mut self, bytes: &[u8]) -> Result<(), PortError> {
        let pipe = self.pipe()?;
        bytes.chunks(MAX_MESSAGE).for_each(|part| pipe.send(part));
        Ok(())
    }

    async fn read(&mut self) -> Result<Vec<u8>, PortError> {
        poll_fn(|context| match self.collect(context) {
            Ok(bytes) if bytes.is_empty() => Poll::Pending,
            result => Poll::Ready(result),
        })
        .await
    }

    async fn drain(&mut self) -> Result<Vec<u8>, PortError> {
        poll_fn(|context| Poll::Ready(self.collect(context))).await
    }

    fn reach(&self) -> Reach {
        self.hello.reach
    }
}
