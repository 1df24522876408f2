//! How `mx110 bridge` lends its one port to a page, with no I/O and no clock.
//!
//! The page opens a WebSocket at [`path`] on the server that it came from, and hands it to
//! [`BridgePort::open`]. A binary message is bytes for the port or from it, and is never
//! acknowledged, so an exchange crosses the socket once each way. All else is JSON text.

mod message;
mod port;

pub use message::{Hello, MAX_MESSAGE, Notice, Order, Refusal, VERSION, path};
pub use port::{BridgePort, Packet, Pipe, Unopened};
