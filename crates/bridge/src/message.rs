//! What the page and the bridge say to each other besides the port's bytes.

use mx110_master::{PortError, Reach};
use mx110_wire::Line;
use mx110_words::{Phrase, Say, say};
use serde::{Deserialize, Serialize};

/// Changes whenever a page and a bridge of different releases could misunderstand each other.
pub const VERSION: u32 = 1;

/// The most bytes in a message to the bridge: about twice the longest frame.
pub const MAX_MESSAGE: usize = 1024;

/// The WebSocket's path, given the secret from the link `/#/bridge/SECRET`.
pub fn path(secret: &str) -> String {
    format!("/bridge/{secret}")
}

/// Where the bridge leads.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Hello {
    /// The bridge's [`VERSION`].
    pub version: u32,
    /// Its `--port`, as it was typed.
    pub port: String,
    /// Stands for that port on that computer, so that the page keeps each bus's data apart. It is
    /// the same after a restart.
    pub bus: u32,
    /// What the page can reach through it. The round trip includes the WebSocket's.
    pub reach: Reach,
}

/// From the page. Nothing that it can say names a port or a host.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Order {
    /// Open the port if need be, and give it these settings.
    Line(Line),
}

/// From the bridge.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Notice {
    /// Its first message.
    Hello(Hello),
    /// What came of an [`Order`].
    Done(Result<(), PortError>),
    /// The port has failed. Until the next order, bytes for it are dropped.
    Fault(PortError),
}

/// Why the bridge has closed the WebSocket. The number is the close code, since a browser shows
/// its page nothing of an HTTP status.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[repr(u16)]
pub enum Refusal {
    /// The secret is not this bridge's.
    WrongSecret = 4001,
    /// Another page has the port.
    Taken = 4002,
    /// A message was too large, or none that the bridge knows.
    BadMessage = 4003,
    /// Messages came faster than any bus takes them.
    TooFast = 4004,
    /// The page no longer answered, or took what was sent to it.
    Idle = 4005,
}

impl Refusal {
    /// The refusal that a close code stands for.
    pub fn from_code(code: u16) -> Option<Self> {
        use Refusal::*;
        let all = [WrongSecret, Taken, BadMessage, TooFast, Idle];
        all.into_iter().find(|refusal| *refusal as u16 == code)
    }
}

impl Say for Refusal {
    fn say(&self) -> Phrase {
        match self {
            Self::WrongSecret => say!("gateway-bridge-secret"),
            Self::Taken => say!("gateway-bridge-taken"),
            Self::BadMessage => say!("gateway-bridge-foreign"),
            Self::TooFast | Self::Idle => PortError::BridgeGone.say(),
        }
    }
}
