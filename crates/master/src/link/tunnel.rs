//! A Modbus TCP gateway, made to look like a line that carries Modbus RTU.
//!
//! Only the reply to the latest transaction comes out of it. Replies to earlier ones go straight
//! to the journal, so none can pass for another request's, however late it is.

use std::collections::VecDeque;
use std::rc::Rc;
use std::time::Duration;

use mx110_wire::modbus::tcp::{Message, Splitter};
use mx110_wire::{Frame, Line, Protocol};

use super::{Journal, frames};
use crate::port::{AnyClock, AnyPort};
use crate::{PortError, Traffic, TrafficKind};

/// How many unanswered transactions are remembered: more than a scan has addresses.
const MOST_OPEN: usize = 256;

pub(super) struct Tunnel {
    port: Box<dyn AnyPort>,
    clock: Rc<dyn AnyClock>,
    journal: Rc<Journal>,
    line: Line,
    splitter: Splitter,
    latest: u16,
    /// The unanswered transactions, and when each request would have left a wire.
    open: VecDeque<(u16, Duration)>,
}

impl Tunnel {
    pub fn new(port: Box<dyn AnyPort>, clock: Rc<dyn AnyClock>, journal: Rc<Journal>) -> Self {
        Self {
            port,
            clock,
            journal,
            line: Line::FACTORY,
            splitter: Splitter::default(),
            latest: 0,
            open: VecDeque::new(),
        }
    }

    /// The awaited reply as an RTU frame, if what was `read` completes it.
    fn unwrap(&mut self, read: Result<Vec<u8>, PortError>) -> Result<Vec<u8>, PortError> {
        self.splitter.push(&read?);
        let mut reply = Vec::new();
        loop {
            match self.splitter.pop() {
                Ok(Some(message)) => reply.extend(self.take(message)),
                Err(_) if reply.is_empty() => return Err(PortError::Garbled),
                _ => return Ok(reply),
            }
        }
    }

    fn take(&mut self, Message { transaction, frame }: Message) -> Vec<u8> {
        let (frame, now) = (Frame::Rtu(frame), self.clock.now());
        let at = self.open.iter().position(|open| open.0 == transaction);
        let sent = at.and_then(|at| self.open.remove(at));
        let latency = sent.map(|(_, end)| now.saturating_sub(end));
        let is_silence = frames::is_gateways_silence(&frame);
        if let Some(time) = latency.filter(|_| is_silence) {
            self.journal.measure(|distance| distance.add_silence(time));
        }
        if sent.is_some() && transaction == self.latest {
            return frame.encode();
        }
        if !is_silence {
            let traffic = Traffic {
                time: now,
                line: self.line,
                kind: sent.map_or(TrafficKind::Stray, |_| TrafficKind::Late),
                protocol: Some(Protocol::Rtu),
                address: frames::address(&frame),
                bytes: frame.encode(),
                latency,
            };
            self.journal.record(traffic, false);
        }
        Vec::new()
    }

    /// A new connection starts with a header.
    fn forget_if_failed<T>(&mut self, result: Result<T, PortError>) -> Result<T, PortError> {
        result.inspect_err(|_| self.splitter = Splitter::default())
    }
}

impl crate::Port for Tunnel {
    async fn set_line(&mut self, line: Line) -> Result<(), PortError> {
        self.line = line;
        let opened = self.port.set_line(line).await;
        self.forget_if_failed(opened)
    }

    async fn write(&mut self, bytes: &[u8]) -> Result<(), PortError> {
        let transaction = self.latest.wrapping_add(1);
        let message = match Frame::decode_as(Protocol::Rtu, bytes) {
            Ok(Frame::Rtu(frame)) => Message { transaction, frame }.encode(),
            _ => None,
        };
        self.latest = transaction;
        // No device would take what does not fit a message, so it meets the same silence.
        let Some(message) = message else {
            return Ok(());
        };
        self.open.retain(|open| open.0 != transaction);
        if self.open.len() == MOST_OPEN {
            self.open.pop_front();
        }
        let end = self.clock.now() + self.line.wire_time(bytes.len());
        self.open.push_back((transaction, end));
        let written = self.port.write(&message).await;
        self.forget_if_failed(written)
    }

    /// Unlike other ports it may return nothing, so that a flood of other messages cannot keep
    /// the link from its time-out.
    async fn read(&mut self) -> Result<Vec<u8>, PortError> {
        let read = self.port.read().await;
        let read = self.forget_if_failed(read);
        self.unwrap(read)
    }

    async fn drain(&mut self) -> Result<Vec<u8>, PortError> {
        let read = self.port.drain().await;
        let read = self.forget_if_failed(read);
        self.unwrap(read)
    }
}
