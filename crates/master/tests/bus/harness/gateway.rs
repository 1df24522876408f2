//! A gateway and the network before it, between the master and a simulated port.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::future::poll_fn;
use std::rc::Rc;
use std::task::Poll;
use std::time::Duration;

use futures::FutureExt;
use mx110_master::{Clock, Gateway, Port, PortError, Reach};
use mx110_wire::{Frame, Line, Protocol};

use super::world::Shared;
use super::{ms, rtu};

/// Where the connection drops, against the request that it cuts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outage {
    BeforeTheBus,
    AfterTheBus,
}

type Cutter = Box<dyn FnMut(&Frame) -> Option<Outage>>;

#[derive(Default)]
pub struct Network {
    /// The gateway's own speed and format.
    pub line: Line,
    /// How much later than the bus the master hears everything.
    pub lag: Duration,
    /// If not zero, what it hears comes a byte at a time, this far apart.
    pub trickle: Duration,
    /// How long a Modbus gateway waits for an answer, and the exception that it then sends.
    pub patience: Duration,
    pub exception: Option<u8>,
    pub cutter: Option<Cutter>,
    pub connected: bool,
    pub offline: bool,
    pub connections: usize,
    /// Every request that has reached the gateway.
    pub requests: Vec<Frame>,
    /// A Modbus gateway's requests with their transactions, and since when the first is on the bus.
    queue: VecDeque<([u8; 2], Vec<u8>)>,
    asking_since: Option<Duration>,
    heard: Vec<u8>,
    outgoing: VecDeque<(Duration, u8)>,
}

#[derive(Clone)]
pub struct Remote {
    pub kind: Gateway,
    pub bus: Shared,
    pub network: Rc<RefCell<Network>>,
}

impl Remote {
    pub fn new(kind: Gateway, bus: Shared) -> Self {
        let network = Rc::new(RefCell::new(Network {
            patience: ms(300),
            exception: Some(0x0B),
            ..Network::default()
        }));
        Self { kind, bus, network }
    }

    fn put_on_bus(&self, line: Line, bytes: &[u8]) {
        let mut bus = self.bus.clone();
        bus.set_line(line).now_or_never().unwrap().unwrap();
        bus.write(bytes).now_or_never().unwrap().unwrap();
    }

    /// Does what is due, and returns what has reached the master.
    fn work(&self) -> Result<Vec<u8>, PortError> {
        let (net, now) = (&mut *self.network.borrow_mut(), self.bus.now());
        let mut bytes = self.bus.clone().drain().now_or_never().unwrap()?;
        if self.kind == Gateway::Modbus {
            net.heard.append(&mut bytes);
            bytes = net.conclude(now).unwrap_or_default();
            if let (None, Some((_, request))) = (net.asking_since, net.queue.front()) {
                self.put_on_bus(net.line, request);
                (net.asking_since, net.heard) = (Some(now), Vec::new());
            }
        }
        for byte in bytes {
            let after = net.outgoing.back().map(|last| last.0 + net.trickle);
            (net.outgoing).push_back((after.unwrap_or(now).max(now + net.lag), byte));
        }
        let due = net.outgoing.partition_point(|(time, _)| *time <= now);
        let arrived = net.outgoing.drain(..due).map(|(_, byte)| byte).collect();
        let next = net.outgoing.front().map(|next| next.0);
        let end = net.asking_since.map(|since| since + net.patience);
        for time in next.into_iter().chain(end) {
            self.bus.sleep_until(time).now_or_never();
        }
        net.connected.then_some(arrived).ok_or(PortError::Dropped)
    }
}

impl Network {
    /// The message that ends the Modbus gateway's exchange, if that is over.
    fn conclude(&mut self, now: Duration) -> Option<Vec<u8>> {
        let is_whole = Frame::decode_as(Protocol::Rtu, &self.heard).is_ok();
        (self.asking_since).take_if(|since| is_whole || now >= *since + self.patience)?;
        let (transaction, request) = self.queue.pop_front()?;
        let content = match is_whole {
            true => self.heard[..self.heard.len() - 2].to_vec(),
            false => vec![request[0], request[1] | 0x80, self.exception?],
        };
        Some([&transaction[..], &[0, 0, 0, content.len() as u8], &content].concat())
    }
}

impl Port for Remote {
    async fn set_line(&mut self, _: Line) -> Result<(), PortError> {
        let net = &mut *self.network.borrow_mut();
        if net.offline {
            return Err(PortError::Offline);
        }
        if !std::mem::replace(&mut net.connected, true) {
            net.connections += 1;
            net.outgoing.clear();
        }
        Ok(())
    }

    async fn write(&mut self, bytes: &[u8]) -> Result<(), PortError> {
        let net = &mut *self.network.borrow_mut();
        let request = match self.kind {
            Gateway::Transparent => bytes.to_vec(),
            Gateway::Modbus => {
                assert_eq!(bytes[2..6], [0, 0, 0, bytes.len() as u8 - 6]);
                rtu(bytes[6], &bytes[7..])
            }
        };
        let frame = Frame::decode(&request).unwrap();
        let cut = net.cutter.as_mut().and_then(|cutter| cutter(&frame));
        net.requests.push(frame);
        net.connected &= cut.is_none();
        match self.kind {
            _ if cut == Some(Outage::BeforeTheBus) => {}
            Gateway::Transparent => self.put_on_bus(net.line, &request),
            Gateway::Modbus => net.queue.push_back(([bytes[0], bytes[1]], request)),
        }
        Ok(())
    }

    async fn read(&mut self) -> Result<Vec<u8>, PortError> {
        poll_fn(|_| match self.work() {
            Ok(bytes) if bytes.is_empty() => Poll::Pending,
            result => Poll::Ready(result),
        })
        .await
    }

    async fn drain(&mut self) -> Result<Vec<u8>, PortError> {
        self.work()
    }

    fn reach(&self) -> Reach {
        Reach::through(self.kind, ms(1))
    }
}
