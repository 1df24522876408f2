//! `mx110 bridge`, with an adapter or a gateway between it and a cabinet.

use std::{
    cell::{Cell, RefCell},
    pin::pin,
    time::Duration,
};

use futures::{
    FutureExt, StreamExt,
    channel::mpsc::{UnboundedReceiver, UnboundedSender, unbounded},
    future::{Either, select},
};
use mx110_bridge::{Hello, Notice, Order, Refusal, VERSION};
use mx110_master::{Gateway, Port, PortError, Reach};
use mx110_session::world::{Dialled, Packet, Socket};
use mx110_wire::{Frame, Line, Protocol, modbus};

use super::{Cabinet, time::*};

/// How long the Modbus gateway waits for a module.
const PATIENCE: Duration = Duration::from_millis(150);

thread_local!(static RUNNING: Cell<Option<&'static Lender>> = const { Cell::new(None) });

pub struct Lender {
    pub secret: String,
    cabinet: &'static Cabinet,
    hello: Hello,
    /// What the gateway is set to.
    pub line: Cell<Line>,
    /// Whether the way to the bridge is broken.
    pub cut: Cell<bool>,
    /// Whether the tab that has the port is alive.
    seat: RefCell<Option<&'static Cell<bool>>>,
}

impl Lender {
    /// Starts a bridge to `port`, in place of any other.
    pub fn start(port: &str, cabinet: &'static Cabinet) -> &'static Self {
        let gateway = match port.split_once("://") {
            Some(("tcp", _)) => Some(Gateway::Transparent),
            Some(_) => Some(Gateway::Modbus),
            None => None,
        };
        let hello = Hello {
            version: VERSION,
            port: port.into(),
            bus: port.bytes().map(u32::from).sum(),
            reach: Reach {
                gateway,
                round_trip: Some(Duration::from_millis(1)),
                ..Reach::default()
            },
        };
        let lender = &*Box::leak(Box::new(Self {
            secret: format!("5ec2e7{:026x}", next_number()),
            cabinet,
            hello,
            line: Line::FACTORY.into(),
            cut: false.into(),
            seat: None.into(),
        }));
        (RUNNING.replace(Some(lender))).inspect(|old| old.cut.set(true));
        lender
    }

    pub(super) fn dial(secret: &str, alive: &'static Cell<bool>) -> Dialled {
        let ((to_page, packets), (to_bridge, orders)) = (unbounded(), unbounded());
        let secret = secret.to_owned();
        spawn(async move {
            sleep_until(now() + Duration::from_millis(10)).await;
            let code = match RUNNING.get().filter(|it| !it.cut.get()) {
                None => 1006,
                Some(it) if it.secret != secret => Refusal::WrongSecret as u16,
                Some(it) if it.seat.borrow().is_some_and(Cell::get) => Refusal::Taken as u16,
                Some(it) => {
                    it.seat.replace(Some(alive));
                    let gone = async {
                        while alive.get() && !it.cut.get() {
                            sleep_until(now() + Duration::from_millis(50)).await;
                        }
                    };
                    select(pin!(gone), pin!(it.serve(orders, &to_page))).await;
                    (it.seat.borrow_mut()).take_if(|seated| std::ptr::eq(*seated, alive));
                    1006
                }
            };
            to_page.unbounded_send(Packet::Closed(code)).ok();
        });
        (Box::new(End(to_bridge)), packets)
    }

    async fn serve(&self, mut orders: UnboundedReceiver<Packet>, page: &UnboundedSender<Packet>) {
        let send = |packet| _ = page.unbounded_send(packet);
        let tell = |notice| send(Packet::Text(serde_json::to_string(&notice).unwrap()));
        tell(Notice::Hello(self.hello.clone()));
        let (mut port, mut is_open) = (self.cabinet.port(), false);
        let gateway = self.hello.reach.gateway;
        loop {
            let next = match is_open && gateway != Some(Gateway::Modbus) {
                true => match select(orders.next(), pin!(port.read())).await {
                    Either::Left((order, _)) => Either::Left(order),
                    Either::Right((heard, _)) => Either::Right(heard),
                },
                false => Either::Left(orders.next().await),
            };
            let result = match next {
                Either::Left(Some(Packet::Text(text))) => {
                    let Order::Line(line) = serde_json::from_str(&text).unwrap();
                    let done = port.set_line(line).await.map_err(|it| self.fault(it));
                    is_open = done.is_ok();
                    tell(Notice::Done(done));
                    continue;
                }
                Either::Left(Some(Packet::Bytes(bytes))) if is_open => {
                    if gateway.is_some() {
                        _ = port.set_line(self.line.get()).now_or_never();
                    }
                    match gateway {
                        Some(Gateway::Modbus) => (convert(&mut port, &bytes).await)
                            .map(|reply| send(Packet::Bytes(reply))),
                        _ => port.write(&bytes).await,
                    }
                }
                Either::Left(Some(_)) => Ok(()),
                Either::Left(None) => return,
                Either::Right(heard) => heard.map(|bytes| send(Packet::Bytes(bytes))),
            };
            if let Err(error) = result {
                is_open = false;
                tell(Notice::Fault(self.fault(error)));
            }
        }
    }

    fn fault(&self, error: PortError) -> PortError {
        (self.hello.reach.gateway).map_or(error, |_| PortError::Offline)
    }
}

/// Puts a Modbus TCP request on the bus, and gives the gateway's answer.
async fn convert(port: &mut impl Port, request: &[u8]) -> Result<Vec<u8>, PortError> {
    let (address, pdu) = (modbus::Address(request[6]), request[7..].to_vec());
    port.drain().await?;
    (port.write(&Frame::Rtu(modbus::Frame { address, pdu }).encode())).await?;
    let (mut heard, mut end) = (Vec::new(), now() + PATIENCE);
    while Frame::decode_as(Protocol::Rtu, &heard).is_err() {
        match select(pin!(port.read()), pin!(sleep_until(end))).await {
            Either::Left((bytes, _)) => heard.extend(bytes?),
            Either::Right(_) => {
                heard = vec![request[6], request[7] | 0x80, 0x0B, 0, 0];
                break;
            }
        }
        end = now() + PATIENCE;
    }
    sleep_until(now() + Line::FACTORY.frame_gap()).await;
    let content = &heard[..heard.len() - 2];
    Ok([&request[..4], &[0, content.len() as u8], content].concat())
}

struct End(UnboundedSender<Packet>);

impl Socket for End {
    fn send(&self, bytes: &[u8]) {
        self.0.unbounded_send(Packet::Bytes(bytes.to_vec())).ok();
    }

    fn send_text(&self, text: &str) {
        self.0.unbounded_send(Packet::Text(text.into())).ok();
    }

    fn is_drained(&self) -> bool {
        true
    }
}
