//! One whole message in any of the four protocols.

use crate::{Protocol, dcon, modbus, owen};

/// A message whose checksum was right, or will be when it is encoded.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Frame {
    /// Modbus RTU.
    Rtu(modbus::Frame),
    /// Modbus ASCII.
    Ascii(modbus::Frame),
    /// OWEN.
    Owen(owen::Frame),
    /// DCON.
    Dcon(dcon::Frame),
}

/// Why some bytes are not a [`Frame`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum DecodeError {
    /// They have the wrong characters or the wrong length.
    #[error("not a whole {0} frame")]
    Malformed(Protocol),
    /// They look like a frame, but the checksum is wrong.
    #[error("{protocol} checksum is {found:02X}, but the bytes give {expected:02X}")]
    Checksum {
        /// What the frame looks like.
        protocol: Protocol,
        /// The checksum that it carries, its bytes in wire order.
        found: u16,
        /// The checksum of its content, likewise.
        expected: u16,
    },
}

impl DecodeError {
    /// Compares two checksums.
    pub(crate) fn check(protocol: Protocol, found: u16, expected: u16) -> Result<(), Self> {
        if found == expected {
            return Ok(());
        }
        Err(Self::Checksum {
            protocol,
            found,
            expected,
        })
    }
}

/// A sound message that is not an answer to the request.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the reply does not fit the request: {}", crate::hex::format(.bytes))]
pub struct Mismatch {
    /// The content of that message.
    pub bytes: Vec<u8>,
}

impl Frame {
    /// The protocol that this frame is in.
    pub const fn protocol(&self) -> Protocol {
        match self {
            Self::Rtu(_) => Protocol::Rtu,
            Self::Ascii(_) => Protocol::Ascii,
            Self::Owen(_) => Protocol::Owen,
            Self::Dcon(_) => Protocol::Dcon,
        }
    }

    /// The Modbus content, whichever the framing.
    pub const fn modbus(&self) -> Option<&modbus::Frame> {
        match self {
            Self::Rtu(frame) | Self::Ascii(frame) => Some(frame),
            Self::Owen(_) | Self::Dcon(_) => None,
        }
    }

    /// The bytes to send, with checksum and terminator.
    pub fn encode(&self) -> Vec<u8> {
        match self {
            Self::Rtu(frame) => frame.encode_rtu(),
            Self::Ascii(frame) => frame.encode_ascii(),
            Self::Owen(frame) => frame.encode(),
            Self::Dcon(frame) => frame.encode(),
        }
    }

    /// Reads exactly one frame, and tells its protocol from its bytes. A text frame may lack
    /// its terminator, as it does in a log.
    pub fn decode(bytes: &[u8]) -> Result<Self, DecodeError> {
        let rtu = || Self::decode_as(Protocol::Rtu, bytes);
        let text = without_terminator(bytes);
        let is_text =
            |&byte: &u8| (32..127).contains(&byte) || text[0] == b'!' && dcon::is_named_body(byte);
        match text_protocol(text).filter(|_| text.iter().all(is_text)) {
            Some(protocol) => Self::decode_as(protocol, bytes).or_else(|e| rtu().map_err(|_| e)),
            None => rtu(),
        }
    }

    /// Reads exactly one frame of a known protocol.
    pub fn decode_as(protocol: Protocol, bytes: &[u8]) -> Result<Self, DecodeError> {
        let text = without_terminator(bytes);
        match protocol {
            Protocol::Rtu => modbus::Frame::decode_rtu(bytes).map(Self::Rtu),
            Protocol::Ascii => modbus::Frame::decode_ascii(text).map(Self::Ascii),
            Protocol::Owen => owen::Frame::decode(text).map(Self::Owen),
            Protocol::Dcon => dcon::Frame::decode(text).map(Self::Dcon),
        }
    }

    /// Whether this is an answer to `request`, a refusal included. Most DCON replies carry no
    /// address, so any of those answers any DCON request.
    pub fn answers(&self, request: &Self) -> bool {
        match (self, request) {
            (Self::Rtu(reply), Self::Rtu(request)) | (Self::Ascii(reply), Self::Ascii(request)) => {
                reply.answers(request)
            }
            (Self::Owen(reply), Self::Owen(request)) => request.read_reply(reply).is_ok(),
            (Self::Dcon(reply), Self::Dcon(request)) => reply.answers(request),
            _ => false,
        }
    }

    /// Whether success repeats this request byte for byte, so that an adapter's echo looks like
    /// it: Modbus functions 05 and 06, and OWEN writes.
    pub fn is_own_reply(&self) -> bool {
        match self {
            Self::Rtu(frame) | Self::Ascii(frame) => {
                matches!(frame.function(), 5 | 6) && frame.answers(frame)
            }
            Self::Owen(_) => self.answers(self),
            Self::Dcon(_) => false,
        }
    }

    /// Whether this request is for all modules, and so gets no reply.
    pub fn is_broadcast(&self) -> bool {
        match self {
            Self::Rtu(frame) | Self::Ascii(frame) => frame.address == modbus::Address::BROADCAST,
            Self::Owen(frame) => frame.address.is_broadcast(),
            Self::Dcon(_) => false,
        }
    }
}

/// The text protocol whose frames open like this.
pub(crate) fn text_protocol(bytes: &[u8]) -> Option<Protocol> {
    match bytes {
        [b':', ..] => Some(Protocol::Ascii),
        [b'#', b'G'..=b'V', ..] => Some(Protocol::Owen),
        [lead, ..] if dcon::is_lead(*lead) => Some(Protocol::Dcon),
        _ => None,
    }
}

fn without_terminator(bytes: &[u8]) -> &[u8] {
    let bytes = bytes.strip_suffix(b"\n").unwrap_or(bytes);
    bytes.strip_suffix(b"\r").unwrap_or(bytes)
}
