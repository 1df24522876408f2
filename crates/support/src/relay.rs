//! What a page and a relay agree on: addresses, notices and reasons for closing.

use std::{fmt, net::IpAddr};

use serde::{Deserialize, Serialize};

/// The most bytes that a relay takes in one message.
pub const MAX_MESSAGE: usize = 32 * 1024;

/// The relay's text when the other side is there, on a connection that is new to this one.
pub const JOINED: &str = "joined";

/// The relay's text when the other side is not there.
pub const ALONE: &str = "alone";

/// A page's text to keep its connection open. The relay sends it back.
pub const PING: &str = "ping";

/// The user's text to have the helper's seat freed. A relay of the first release passes it over.
pub const TURN_AWAY: &str = "turn away";

/// Why a relay closes a connection. The number is the WebSocket close code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[repr(u16)]
pub enum Refusal {
    /// It has its greatest number of rooms.
    #[error("the relay is full")]
    Full = 4001,
    /// Somebody else is on this side of the room.
    #[error("this side of the room is taken")]
    Taken = 4002,
    /// The same client has connected again.
    #[error("replaced by a newer connection")]
    Replaced = 4003,
    /// A message was over [`MAX_MESSAGE`].
    #[error("message too large")]
    TooLarge = 4004,
    /// Messages came faster than allowed.
    #[error("too many messages")]
    TooFast = 4005,
    /// The client did not take what was sent to it.
    #[error("too slow to read")]
    TooSlow = 4006,
    /// The client sent nothing for too long.
    #[error("idle for too long")]
    Idle = 4007,
    /// The user has had this client put out of the helper's seat, now or a moment ago.
    #[error("turned away by the user")]
    TurnedAway = 4008,
}

impl Refusal {
    /// The refusal that a close code stands for.
    pub fn from_code(code: u16) -> Option<Self> {
        use Refusal::*;
        let all = [
            Full, Taken, Replaced, TooLarge, TooFast, TooSlow, Idle, TurnedAway,
        ];
        all.into_iter().find(|refusal| *refusal as u16 == code)
    }
}

/// Where a relay is: a `ws://` or `wss://` address that ends in a slash.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Address(String);

impl Address {
    /// Reads an address as people write it: `https://host/path`, or a host alone for TLS.
    pub fn parse(text: &str) -> Option<Self> {
        let (scheme, rest) = (text.trim().split_once("://")).unwrap_or(("wss", text.trim()));
        let scheme = match scheme.to_ascii_lowercase().as_str() {
            "http" | "ws" => "ws",
            "https" | "wss" => "wss",
            _ => return None,
        };
        let plain = |c: char| c.is_ascii_alphanumeric() || "-._~:/[]%".contains(c);
        let starts_well = rest.starts_with(|c: char| c.is_ascii_alphanumeric() || c == '[');
        (starts_well && rest.len() <= 200 && rest.chars().all(plain))
            .then(|| Self(format!("{scheme}://{}/", rest.trim_end_matches('/'))))
    }

    /// Whether it means each computer itself, so that no other can reach this one's by it.
    pub fn is_loopback(&self) -> bool {
        let authority = self.0.split('/').nth(2).unwrap_or_default();
        let host = match authority.strip_prefix('[') {
            Some(rest) => rest.split(']').next(),
            None => authority.split(':').next(),
        };
        let host = host.unwrap_or_default().to_ascii_lowercase();
        match host.parse::<IpAddr>() {
            Ok(address) => address.is_loopback() || address.is_unspecified(),
            Err(_) => host.trim_end_matches('.').rsplit('.').next() == Some("localhost"),
        }
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}
