//! Modbus: the RTU and ASCII envelopes around a request or reply.

mod pdu;
mod registers;
pub(crate) mod shape;
pub mod tcp;

pub use pdu::{
    Exception, MAX_READ_BITS, MAX_READ_REGISTERS, MAX_WRITE_BITS, MAX_WRITE_REGISTERS, Reply,
    Request,
};
pub use registers::{f32_from_registers, f32_to_registers, text_from_registers, text_to_registers};

use crate::hex::{self, HEX};
use crate::{DecodeError, Protocol};

static CRC: crc::Crc<u16> = crc::Crc::<u16>::new(&crc::CRC_16_MODBUS);

/// The address of a Modbus device.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Address(pub u8);

impl Address {
    /// Carried out by all, answered by none.
    pub const BROADCAST: Self = Self(0);

    /// The address of one device: 1 to 247 (Modbus over Serial Line 1.02, section 2.2).
    pub const fn new(number: u16) -> Option<Self> {
        match number {
            1..=247 => Some(Self(number as u8)),
            _ => None,
        }
    }
}

/// A Modbus message without its envelope.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame {
    /// The device that is asked, or that answers.
    pub address: Address,
    /// The function code and its data.
    pub pdu: Vec<u8>,
}

impl Frame {
    /// The function code, without the bit that marks an exception.
    pub fn function(&self) -> u8 {
        self.pdu.first().map_or(0, |code| code & 0x7F)
    }

    pub(crate) fn answers(&self, request: &Self) -> bool {
        let function = request.function();
        let fits = || match Request::parse(&request.pdu) {
            Ok(request) => request.read_reply(&self.pdu).is_ok(),
            Err(_) => Exception::parse(function, &self.pdu).is_some(),
        };
        self.address == request.address && self.address != Address::BROADCAST && fits()
    }

    fn content(&self) -> Vec<u8> {
        [&[self.address.0], self.pdu.as_slice()].concat()
    }

    fn from_content(address: u8, pdu: &[u8]) -> Self {
        Self {
            address: Address(address),
            pdu: pdu.to_vec(),
        }
    }

    pub(crate) fn encode_rtu(&self) -> Vec<u8> {
        let mut bytes = self.content();
        bytes.extend(CRC.checksum(&bytes).to_le_bytes());
        bytes
    }

    pub(crate) fn decode_rtu(bytes: &[u8]) -> Result<Self, DecodeError> {
        let [content @ .., low, high] = bytes else {
            return Err(DecodeError::Malformed(Protocol::Rtu));
        };
        if !(4..=shape::LONGEST_RTU).contains(&bytes.len()) {
            return Err(DecodeError::Malformed(Protocol::Rtu));
        }
        let found = u16::from_be_bytes([*low, *high]);
        DecodeError::check(Protocol::Rtu, found, CRC.checksum(content).swap_bytes())?;
        Ok(Self::from_content(content[0], &content[1..]))
    }

    pub(crate) fn encode_ascii(&self) -> Vec<u8> {
        let mut content = self.content();
        content.push(lrc(&content));
        let mut bytes = vec![b':'];
        hex::push_pairs(&mut bytes, &content, HEX);
        bytes.extend(b"\r\n");
        bytes
    }

    pub(crate) fn decode_ascii(text: &[u8]) -> Result<Self, DecodeError> {
        let bytes = text.strip_prefix(b":").and_then(|t| hex::pairs(t, HEX));
        match bytes.as_deref() {
            Some([content @ .., found]) if content.len() >= 2 => {
                DecodeError::check(Protocol::Ascii, (*found).into(), lrc(content).into())?;
                Ok(Self::from_content(content[0], &content[1..]))
            }
            _ => Err(DecodeError::Malformed(Protocol::Ascii)),
        }
    }
}

fn lrc(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |sum, byte| sum.wrapping_sub(*byte))
}
