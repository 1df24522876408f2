//! The names of the four protocols.

use core::fmt;
use core::str::FromStr;

use serde::{Deserialize, Serialize};

/// A protocol that the modules speak. They tell which from each request.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Protocol {
    /// Modbus RTU.
    Rtu,
    /// Modbus ASCII.
    Ascii,
    /// The vendor's own protocol.
    Owen,
    /// DCON.
    Dcon,
}

impl Protocol {
    /// All four.
    pub const ALL: [Self; 4] = [Self::Rtu, Self::Ascii, Self::Owen, Self::Dcon];

    /// The name used in files and on the command line.
    pub const fn name(self) -> &'static str {
        ["rtu", "ascii", "owen", "dcon"][self as usize]
    }

    /// Whether this is Modbus, in either framing.
    pub const fn is_modbus(self) -> bool {
        matches!(self, Self::Rtu | Self::Ascii)
    }
}

impl fmt::Display for Protocol {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// A text names no [`Protocol`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("unknown protocol; use rtu, ascii, owen or dcon")]
pub struct ParseProtocolError;

impl FromStr for Protocol {
    type Err = ParseProtocolError;

    fn from_str(text: &str) -> Result<Self, ParseProtocolError> {
        Self::ALL
            .into_iter()
            .find(|protocol| protocol.name().eq_ignore_ascii_case(text.trim()))
            .ok_or(ParseProtocolError)
    }
}
