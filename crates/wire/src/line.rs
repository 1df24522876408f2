//! Serial line settings, and the time that bytes take at them.

use core::fmt;
use core::str::FromStr;
use core::time::Duration;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

/// One of the nine speeds that the modules offer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Baud {
    /// 2400 bit/s.
    B2400,
    /// 4800 bit/s.
    B4800,
    /// 9600 bit/s, the factory setting.
    #[default]
    B9600,
    /// 14400 bit/s.
    B14400,
    /// 19200 bit/s.
    B19200,
    /// 28800 bit/s.
    B28800,
    /// 38400 bit/s.
    B38400,
    /// 57600 bit/s.
    B57600,
    /// 115200 bit/s.
    B115200,
}

impl Baud {
    /// Every speed, slowest first, which is the order of the `bPS` codes.
    pub const ALL: [Self; 9] = [
        Self::B2400,
        Self::B4800,
        Self::B9600,
        Self::B14400,
        Self::B19200,
        Self::B28800,
        Self::B38400,
        Self::B57600,
        Self::B115200,
    ];

    /// Bits a second.
    pub const fn rate(self) -> u32 {
        [2400, 4800, 9600, 14400, 19200, 28800, 38400, 57600, 115_200][self as usize]
    }

    /// The speed with this many bits a second, if the modules have it.
    pub fn from_rate(rate: u32) -> Option<Self> {
        Self::ALL.into_iter().find(|baud| baud.rate() == rate)
    }
}

/// Data bits in a character.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum DataBits {
    /// Seven: enough for the text protocols, not for Modbus RTU.
    Seven,
    /// Eight.
    #[default]
    Eight,
}

impl DataBits {
    /// Both sizes, in the order of the `LEn` codes.
    pub const ALL: [Self; 2] = [Self::Seven, Self::Eight];

    /// 7 or 8.
    pub const fn count(self) -> u8 {
        7 + self as u8
    }
}

/// The parity bit of a character.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Parity {
    /// No parity bit.
    #[default]
    None,
    /// Even parity.
    Even,
    /// Odd parity.
    Odd,
}

impl Parity {
    /// Every choice, in the order of the `PrtY` codes.
    pub const ALL: [Self; 3] = [Self::None, Self::Even, Self::Odd];

    /// `N`, `E` or `O`.
    pub const fn letter(self) -> char {
        ['N', 'E', 'O'][self as usize]
    }
}

/// Stop bits after a character.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum StopBits {
    /// One.
    #[default]
    One,
    /// Two.
    Two,
}

impl StopBits {
    /// Both choices, in the order of the `Sbit` codes.
    pub const ALL: [Self; 2] = [Self::One, Self::Two];

    /// 1 or 2.
    pub const fn count(self) -> u8 {
        1 + self as u8
    }
}

/// Gives enums whose `ALL` is in the modules' order their `code` and `from_code`.
macro_rules! module_codes {
    ($($name:ty),+) => {$(
        impl $name {
            /// The number that a module stores for this choice.
            pub const fn code(self) -> u16 {
                self as u16
            }

            /// The choice for which a module stores this number.
            pub fn from_code(code: u16) -> Option<Self> {
                Self::ALL.get(usize::from(code)).copied()
            }
        }
    )+};
}
pub(crate) use module_codes;

module_codes!(Baud, DataBits, Parity, StopBits);

/// Speed and character format, written `9600-8N1`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Line {
    /// Speed.
    pub baud: Baud,
    /// Data bits in a character.
    pub data_bits: DataBits,
    /// Parity.
    pub parity: Parity,
    /// Stop bits.
    pub stop_bits: StopBits,
}

impl Line {
    /// How every module leaves the factory: `9600-8N1`.
    pub const FACTORY: Self = Self {
        baud: Baud::B9600,
        data_bits: DataBits::Eight,
        parity: Parity::None,
        stop_bits: StopBits::One,
    };

    /// The same format at another speed.
    pub const fn at(self, baud: Baud) -> Self {
        Self { baud, ..self }
    }

    /// Bits on the wire for each byte, with start, parity and stop bits.
    pub const fn char_bits(self) -> u32 {
        let parity = !matches!(self.parity, Parity::None) as u8;
        (1 + self.data_bits.count() + parity + self.stop_bits.count()) as u32
    }

    /// How long `bytes` bytes sent back to back take, rounded up to a nanosecond.
    pub fn wire_time(self, bytes: usize) -> Duration {
        let bit_nanos = u64::from(self.char_bits()) * 1_000_000_000;
        let total = (bytes as u64).saturating_mul(bit_nanos);
        Duration::from_nanos(total.div_ceil(u64::from(self.baud.rate())))
    }

    /// The silence that separates Modbus RTU frames: 3.5 characters, but 1.75 ms above
    /// 19200 bit/s (Modbus over Serial Line 1.02, section 2.5.1.1).
    pub fn frame_gap(self) -> Duration {
        if self.baud > Baud::B19200 {
            Duration::from_micros(1750)
        } else {
            self.wire_time(7) / 2
        }
    }
}

impl fmt::Display for Baud {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.rate().fmt(f)
    }
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (data, stop) = (self.data_bits.count(), self.stop_bits.count());
        write!(f, "{}-{data}{}{stop}", self.baud, self.parity.letter())
    }
}

/// Why a text is not a [`Line`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum ParseLineError {
    /// It is not a number, a dash and a format.
    #[error("write line settings as speed and format, such as 9600-8N1")]
    Shape,
    /// The modules have no such speed.
    #[error(
        "the modules have no speed {0}; use 2400, 4800, 9600, 14400, 19200, 28800, 38400, 57600 or 115200"
    )]
    Baud(u32),
    /// The part after the dash is wrong.
    #[error("the format is 7 or 8 data bits, parity N, E or O, and 1 or 2 stop bits, such as 8N1")]
    Format,
}

impl FromStr for Line {
    type Err = ParseLineError;

    fn from_str(text: &str) -> Result<Self, ParseLineError> {
        let (rate, format) = text.split_once('-').ok_or(ParseLineError::Shape)?;
        let rate = rate.trim().parse().map_err(|_| ParseLineError::Shape)?;
        let baud = Baud::from_rate(rate).ok_or(ParseLineError::Baud(rate))?;
        let &[data, parity, stop] = format.trim().as_bytes() else {
            return Err(ParseLineError::Format);
        };
        let letter = char::from(parity.to_ascii_uppercase());
        let data_bits = DataBits::from_code(data.wrapping_sub(b'7').into());
        let parity = Parity::ALL.into_iter().find(|p| p.letter() == letter);
        let stop_bits = StopBits::from_code(stop.wrapping_sub(b'1').into());
        Ok(Self {
            baud,
            data_bits: data_bits.ok_or(ParseLineError::Format)?,
            parity: parity.ok_or(ParseLineError::Format)?,
            stop_bits: stop_bits.ok_or(ParseLineError::Format)?,
        })
    }
}

impl Serialize for Line {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

impl<'de> Deserialize<'de> for Line {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        text.parse().map_err(serde::de::Error::custom)
    }
}
