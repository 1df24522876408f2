//! The bridge's port as the master gets it: it dials again, and says what is wrong meanwhile.

use std::{
    task::{Context, Poll},
    time::Duration,
};

use futures::StreamExt;
use mx110_bridge::{BridgePort, Packet, Pipe, Refusal, Unopened};
use mx110_master::{Port, PortError, Reach};
use mx110_wire::Line;
use mx110_words::{Say, say};

use super::{Bridge, PATIENCE};
use crate::{signals::*, world::Dialled};

/// The least time between two tries at a bridge that has gone.
const REDIAL: Duration = Duration::from_secs(2);
/// The close code of a WebSocket that has ended without one.
const ABNORMAL: u16 = 1006;

pub(super) struct Piped(pub Dialled);

impl Pipe for Piped {
    fn send(&mut self, bytes: &[u8]) {
        self.0.0.send(bytes);
    }

    fn send_text(&mut self, text: &str) {
        self.0.0.send_text(text);
    }

    fn poll_packet(&mut self, context: &mut Context<'_>) -> Poll<Packet> {
        (self.0.1.poll_next_unpin(context)).map(|packet| packet.unwrap_or(Packet::Closed(ABNORMAL)))
    }
}

/// A secret opens one run of one bridge, so dialling again cannot lead to another bus.
pub(super) struct Lent {
    bridge: &'static Bridge,
    secret: String,
    port: Option<BridgePort<Piped>>,
    redial_at: Duration,
}

impl Lent {
    pub fn new(bridge: &'static Bridge, port: BridgePort<Piped>, secret: String) -> Self {
        Self {
            bridge,
            secret,
            port: Some(port),
            redial_at: Duration::ZERO,
        }
    }

    fn port(&mut self) -> Result<&mut BridgePort<Piped>, PortError> {
        self.port.as_mut().ok_or(PortError::BridgeGone)
    }

    async fn redial(&mut self) {
        let (bridge, time) = (self.bridge, self.bridge.link.time);
        if time.now() < self.redial_at || bridge.refusal.read().is_some() {
            return;
        }
        match bridge.dial(&self.secret).await {
            Ok(port) => self.port = Some(port),
            // Asking on would take the port from the other page whenever that reloads.
            Err(Unopened::Refused(refusal @ (Refusal::Taken | Refusal::WrongSecret))) => {
                bridge.refusal.set(Some(refusal));
                bridge.fault.set(Some(refusal.say()));
            }
            Err(_) => change(bridge.fault, Some(say!("bridge-away"))),
        }
        self.redial_at = time.now() + REDIAL;
    }

    fn noting<T>(&mut self, result: Result<T, PortError>) -> Result<T, PortError> {
        let fault = match &result {
            Err(PortError::BridgeGone) => {
                self.port = None;
                say!("bridge-away")
            }
            Err(PortError::Lost | PortError::Other(_)) => say!("bridge-port-lost"),
            Err(PortError::Offline) => say!("bridge-gateway-away"),
            Err(error @ PortError::Unavailable) => error.say(),
            _ => return result,
        };
        change(self.bridge.fault, Some(fault));
        result
    }
}

impl Port for Lent {
    async fn set_line(&mut self, line: Line) -> Result<(), PortError> {
        let (bridge, time) = (self.bridge, self.bridge.link.time);
        if self.port.is_none() {
            self.redial().await;
        }
        let result = time.within(PATIENCE, self.port()?.set_line(line)).await;
        self.noting(result.unwrap_or(Err(PortError::BridgeGone)))?;
        bridge.usage.write_value().0 = line;
        change(bridge.fault, None);
        Ok(())
    }

    async fn write(&mut self, bytes: &[u8]) -> Result<(), PortError> {
        self.bridge.usage.write_value().1 = true;
        let result = self.port()?.write(bytes).await;
        self.noting(result)
    }

    async fn read(&mut self) -> Result<Vec<u8>, PortError> {
        let result = self.port()?.read().await;
        self.noting(result)
    }

    async fn drain(&mut self) -> Result<Vec<u8>, PortError> {
        let result = self.port()?.drain().await;
        self.noting(result)
    }

    fn reach(&self) -> Reach {
        self.port.as_ref().map(Port::reach).unwrap_or_default()
    }
}
