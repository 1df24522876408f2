//! What Modbus requests and replies say. Limits are those of the Modbus Application Protocol
//! 1.1b3, chapter 6.

use core::fmt;

use super::{Address, Frame, registers, shape};
use crate::Mismatch;

/// Most registers in one read.
pub const MAX_READ_REGISTERS: u16 = 125;
/// Most registers in one write.
pub const MAX_WRITE_REGISTERS: u16 = 123;
/// Most coils or inputs in one read.
pub const MAX_READ_BITS: u16 = 2000;
/// Most coils in one write.
pub const MAX_WRITE_BITS: u16 = 1968;

/// A device's refusal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Exception(pub u8);

impl Exception {
    /// 01: the device lacks the function.
    pub const ILLEGAL_FUNCTION: Self = Self(1);
    /// 02: no such register, or not for this kind of access.
    pub const ILLEGAL_ADDRESS: Self = Self(2);
    /// 03: a bad value or count.
    pub const ILLEGAL_VALUE: Self = Self(3);
    /// 04: the device cannot do it.
    pub const DEVICE_FAILURE: Self = Self(4);

    /// The PDU that refuses `function`.
    pub fn pdu(self, function: u8) -> Vec<u8> {
        vec![function | 0x80, self.0]
    }

    /// The refusal of `function` in `pdu`, if that is what it holds.
    pub fn parse(function: u8, pdu: &[u8]) -> Option<Self> {
        match *pdu {
            [marked, code] if marked == function | 0x80 => Some(Self(code)),
            _ => None,
        }
    }
}

impl fmt::Display for Exception {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "exception {:02X}", self.0)
    }
}

/// What a master asks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Request {
    /// Function 01.
    ReadCoils {
        /// First coil.
        start: u16,
        /// How many.
        count: u16,
    },
    /// Function 02.
    ReadDiscrete {
        /// First input.
        start: u16,
        /// How many.
        count: u16,
    },
    /// Function 03.
    ReadHolding {
        /// First register.
        start: u16,
        /// How many.
        count: u16,
    },
    /// Function 04.
    ReadInput {
        /// First register.
        start: u16,
        /// How many.
        count: u16,
    },
    /// Function 05.
    WriteCoil {
        /// The coil.
        coil: u16,
        /// Its new state.
        on: bool,
    },
    /// Function 06.
    WriteRegister {
        /// The register.
        register: u16,
        /// Its new value.
        value: u16,
    },
    /// Function 15.
    WriteCoils {
        /// First coil.
        start: u16,
        /// New states, at most [`MAX_WRITE_BITS`].
        values: Vec<bool>,
    },
    /// Function 16.
    WriteRegisters {
        /// First register.
        start: u16,
        /// New values, at most [`MAX_WRITE_REGISTERS`].
        values: Vec<u16>,
    },
    /// Function 17: name and version.
    ReportId,
    /// Any other function.
    Other {
        /// Its code.
        function: u8,
        /// Whatever follows the code.
        data: Vec<u8>,
    },
}

/// What a device answers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reply {
    /// To functions 01 and 02.
    Bits(Vec<bool>),
    /// To functions 03 and 04.
    Registers(Vec<u16>),
    /// To any write.
    Written,
    /// To function 17, without the byte count.
    Id(Vec<u8>),
    /// To any other function: whatever follows the code.
    Other(Vec<u8>),
    /// A refusal.
    Refused(Exception),
}

impl Request {
    /// The function code.
    pub const fn function(&self) -> u8 {
        match self {
            Self::ReadCoils { .. } => 1,
            Self::ReadDiscrete { .. } => 2,
            Self::ReadHolding { .. } => 3,
            Self::ReadInput { .. } => 4,
            Self::WriteCoil { .. } => 5,
            Self::WriteRegister { .. } => 6,
            Self::WriteCoils { .. } => 15,
            Self::WriteRegisters { .. } => 16,
            Self::ReportId => 17,
            Self::Other { function, .. } => *function,
        }
    }

    /// Whether this is sure to change nothing in the device.
    pub const fn is_read(&self) -> bool {
        matches!(self.function(), 1..=4 | 17)
    }

    /// This request, addressed.
    pub fn to(&self, address: Address) -> Frame {
        let pdu = self.pdu();
        Frame { address, pdu }
    }

    /// The function code and its data.
    pub fn pdu(&self) -> Vec<u8> {
        let head = |first, second| registers::to_bytes(&[first, second]);
        let data = match self {
            Self::ReadCoils { start, count }
            | Self::ReadDiscrete { start, count }
            | Self::ReadHolding { start, count }
            | Self::ReadInput { start, count } => head(*start, *count),
            Self::WriteCoil { coil, on } => head(*coil, if *on { 0xFF00 } else { 0 }),
            Self::WriteRegister { register, value } => head(*register, *value),
            Self::WriteCoils { start, values } => {
                [head(*start, values.len() as u16), counted(&pack(values))].concat()
            }
            Self::WriteRegisters { start, values } => {
                let data = counted(&registers::to_bytes(values));
                [head(*start, values.len() as u16), data].concat()
            }
            Self::ReportId => Vec::new(),
            Self::Other { data, .. } => data.clone(),
        };
        [vec![self.function()], data].concat()
    }

    /// Reads a request. A wrong length, count or coil value gives exception 03; a device
    /// should first check that it has the function at all.
    pub fn parse(pdu: &[u8]) -> Result<Self, Exception> {
        const BAD: Exception = Exception::ILLEGAL_VALUE;
        let (&function, data) = pdu.split_first().ok_or(BAD)?;
        let Some(len) = shape::request_len(pdu) else {
            let data = data.to_vec();
            return Ok(Self::Other { function, data });
        };
        if len != pdu.len() || shape::counts_agree(pdu) == Some(false) {
            return Err(BAD);
        }
        let [a, b, c, d, ref counted @ ..] = *data else {
            return Ok(Self::ReportId);
        };
        let (start, count) = (u16::from_be_bytes([a, b]), u16::from_be_bytes([c, d]));
        Ok(match (function, count) {
            (1, 1..=MAX_READ_BITS) => Self::ReadCoils { start, count },
            (2, 1..=MAX_READ_BITS) => Self::ReadDiscrete { start, count },
            (3, 1..=MAX_READ_REGISTERS) => Self::ReadHolding { start, count },
            (4, 1..=MAX_READ_REGISTERS) => Self::ReadInput { start, count },
            (5, 0 | 0xFF00) => Self::WriteCoil {
                coil: start,
                on: count != 0,
            },
            (6, value) => Self::WriteRegister {
                register: start,
                value,
            },
            (15, 1..=MAX_WRITE_BITS) => Self::WriteCoils {
                start,
                values: unpack(&counted[1..], count),
            },
            (16, 1..=MAX_WRITE_REGISTERS) => Self::WriteRegisters {
                start,
                values: registers::from_bytes(&counted[1..]),
            },
            _ => return Err(BAD),
        })
    }

    /// The length of the PDU that grants this request, where the request fixes it.
    pub fn reply_len(&self) -> Option<usize> {
        match self {
            Self::ReadCoils { count, .. } | Self::ReadDiscrete { count, .. } => {
                Some(2 + usize::from(*count).div_ceil(8))
            }
            Self::ReadHolding { count, .. } | Self::ReadInput { count, .. } => {
                Some(2 + 2 * usize::from(*count))
            }
            Self::ReportId | Self::Other { .. } => None,
            _ => Some(5),
        }
    }

    /// The PDU that gives `reply` to this request.
    pub fn reply_pdu(&self, reply: &Reply) -> Vec<u8> {
        let data = match reply {
            Reply::Bits(bits) => counted(&pack(bits)),
            Reply::Registers(values) => counted(&registers::to_bytes(values)),
            Reply::Written => self.pdu().into_iter().skip(1).take(4).collect(),
            Reply::Id(id) => counted(id),
            Reply::Other(data) => data.clone(),
            Reply::Refused(exception) => return exception.pdu(self.function()),
        };
        [vec![self.function()], data].concat()
    }

    /// Reads the PDU that came in answer to this request.
    pub fn read_reply(&self, pdu: &[u8]) -> Result<Reply, Mismatch> {
        if let Some(exception) = Exception::parse(self.function(), pdu) {
            return Ok(Reply::Refused(exception));
        }
        let data = pdu.get(2..).unwrap_or_default();
        let reply = match self {
            Self::ReadCoils { count, .. } | Self::ReadDiscrete { count, .. } => {
                Reply::Bits(unpack(data, *count))
            }
            Self::ReadHolding { .. } | Self::ReadInput { .. } => {
                Reply::Registers(registers::from_bytes(data))
            }
            Self::ReportId => Reply::Id(data.to_vec()),
            Self::Other { .. } => Reply::Other(pdu.get(1..).unwrap_or_default().to_vec()),
            _ => Reply::Written,
        };
        let fits = pdu.first() == Some(&self.function())
            && self.reply_len().is_none_or(|len| len == pdu.len())
            && match reply {
                Reply::Written => pdu == self.reply_pdu(&reply),
                Reply::Other(_) => true,
                _ => shape::reply_len(pdu) == Some(pdu.len()),
            };
        fits.then_some(reply).ok_or_else(|| Mismatch {
            bytes: pdu.to_vec(),
        })
    }
}

fn counted(bytes: &[u8]) -> Vec<u8> {
    [&[bytes.len() as u8], bytes].concat()
}

fn pack(bits: &[bool]) -> Vec<u8> {
    let byte = |bits: &[bool]| bits.iter().rfold(0, |sum, &bit| sum << 1 | u8::from(bit));
    bits.chunks(8).map(byte).collect()
}

fn unpack(bytes: &[u8], count: u16) -> Vec<bool> {
    let bits = |&byte: &u8| (0..8).map(move |bit| byte >> bit & 1 == 1);
    bytes.iter().flat_map(bits).take(count.into()).collect()
}
