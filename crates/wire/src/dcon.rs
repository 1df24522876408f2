//! DCON: short upper-case text commands, and the numbers in their replies.

use crate::hex::{self, HEX};
use crate::{DecodeError, Protocol, cp1251};

/// Most characters before the checksum. The longest reply, a meter's phase, has 67.
pub const MAX_TEXT: usize = 80;

/// What a module sends in place of a measurement that it does not have.
const BAD_VALUE: &str = "-999.90";

const REQUEST_LEADS: &[u8] = b"#$@%~";
const REPLY_LEADS: &[u8] = b">!?";

pub(crate) fn is_lead(byte: u8) -> bool {
    REQUEST_LEADS.contains(&byte) || REPLY_LEADS.contains(&byte)
}

/// Whether `byte` can follow the lead. What opens a frame cannot, so that a broken frame never
/// swallows the next.
pub(crate) fn is_body(byte: u8) -> bool {
    (32..127).contains(&byte) && !is_lead(byte) && byte != b':'
}

/// The same after `!`, where a name may have the capitals of Windows-1251, as the ME110's does.
pub(crate) fn is_named_body(byte: u8) -> bool {
    is_body(byte) || (0xC0..=0xDF).contains(&byte)
}

/// A DCON message.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Frame {
    /// From the master.
    Request {
        /// The module asked.
        address: u8,
        /// What is asked of it.
        command: Command,
    },
    /// From a module.
    Reply(Reply),
}

/// What a master asks. Which commands a module has, and their meaning, depend on its model.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Command {
    /// `#AA`: every analog value.
    ReadAll,
    /// `#AAN`: one analog value or counter, N from 0 to 15.
    ReadChannel(u8),
    /// `@AA`: discrete states, answered after `>`.
    ReadIo,
    /// `$AA6`: discrete states, answered after `!`.
    ReadStatus,
    /// `$AACN`: clear a counter, N from 0 to 15.
    ClearCounter(u8),
    /// `@AAOO`: set up to eight outputs.
    SetOutputs8(u8),
    /// `@AAOOOO`: set sixteen outputs.
    SetOutputs16(u16),
    /// `$AAM`: the module's name.
    Name,
    /// `$AAF`: its firmware version.
    Version,
    /// Any other well-formed command.
    Other {
        /// The character before the address.
        lead: char,
        /// What follows the address.
        text: String,
    },
}

/// What a module answers.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reply {
    /// `>` and this text.
    Data(String),
    /// `!` and this text, which after some commands begins with the address.
    Done(String),
    /// `?` and, as a rule, the address: the command or channel is unknown.
    Refused(Option<u8>),
}

impl Command {
    /// This command, addressed.
    pub fn to(self, address: u8) -> Frame {
        Frame::Request {
            address,
            command: self,
        }
    }

    fn parse(lead: u8, text: &str) -> Self {
        let digits = text.strip_prefix('C').filter(|_| lead == b'$');
        let number = hex::number(digits.unwrap_or(text).as_bytes(), HEX);
        match (lead, text.as_bytes(), number) {
            (b'#', [], _) => Self::ReadAll,
            (b'#', [_], Some(n)) => Self::ReadChannel(n as u8),
            (b'@', [], _) => Self::ReadIo,
            (b'@', [_, _], Some(mask)) => Self::SetOutputs8(mask as u8),
            (b'@', [_, _, _, _], Some(mask)) => Self::SetOutputs16(mask),
            (b'$', b"6", _) => Self::ReadStatus,
            (b'$', b"M", _) => Self::Name,
            (b'$', b"F", _) => Self::Version,
            (b'$', [b'C', _], Some(n)) => Self::ClearCounter(n as u8),
            _ => Self::Other {
                lead: lead.into(),
                text: text.to_owned(),
            },
        }
    }
}

impl Frame {
    /// The message without checksum and CR, such as `$106`.
    pub fn text(&self) -> String {
        match self {
            Self::Request { address, command } => match command {
                Command::ReadAll => format!("#{address:02X}"),
                Command::ReadChannel(n) => format!("#{address:02X}{n:X}"),
                Command::ReadIo => format!("@{address:02X}"),
                Command::ReadStatus => format!("${address:02X}6"),
                Command::ClearCounter(n) => format!("${address:02X}C{n:X}"),
                Command::SetOutputs8(mask) => format!("@{address:02X}{mask:02X}"),
                Command::SetOutputs16(mask) => format!("@{address:02X}{mask:04X}"),
                Command::Name => format!("${address:02X}M"),
                Command::Version => format!("${address:02X}F"),
                Command::Other { lead, text } => format!("{lead}{address:02X}{text}"),
            },
            Self::Reply(Reply::Data(text)) => format!(">{text}"),
            Self::Reply(Reply::Done(text)) => format!("!{text}"),
            Self::Reply(Reply::Refused(Some(address))) => format!("?{address:02X}"),
            Self::Reply(Reply::Refused(None)) => "?".to_owned(),
        }
    }

    /// Reads a message written without checksum and CR. `None` if its syntax is bad.
    pub fn parse(text: &str) -> Option<Self> {
        let (&lead, body) = text.as_bytes().split_first()?;
        let fits = |c: char| match c {
            'А'..='Я' => lead == b'!',
            _ => u8::try_from(c).is_ok_and(is_body),
        };
        if !is_lead(lead) || text.chars().nth(MAX_TEXT).is_some() || !text[1..].chars().all(fits) {
            return None;
        }
        let address = body.get(..2).and_then(|digits| hex::number(digits, HEX));
        let address = address.map(|number| number as u8);
        Some(match (lead, body.len()) {
            (b'>', _) => Self::Reply(Reply::Data(text[1..].to_owned())),
            (b'!', _) => Self::Reply(Reply::Done(text[1..].to_owned())),
            (b'?', 0) => Self::Reply(Reply::Refused(None)),
            (b'?', 2) => Self::Reply(Reply::Refused(Some(address?))),
            (b'?', _) => return None,
            _ if body.iter().any(u8::is_ascii_lowercase) => return None,
            _ => Command::parse(lead, text.get(3..)?).to(address?),
        })
    }

    pub(crate) fn answers(&self, request: &Self) -> bool {
        match (self, request) {
            (Self::Reply(Reply::Refused(Some(from))), Self::Request { address, .. }) => {
                from == address
            }
            (Self::Reply(_), Self::Request { .. }) => true,
            _ => false,
        }
    }

    pub(crate) fn encode(&self) -> Vec<u8> {
        let mut bytes = cp1251::encode(&self.text());
        let sum = checksum(&bytes);
        hex::push_pairs(&mut bytes, &[sum], HEX);
        bytes.push(b'\r');
        bytes
    }

    pub(crate) fn decode(bytes: &[u8]) -> Result<Self, DecodeError> {
        const MALFORMED: DecodeError = DecodeError::Malformed(Protocol::Dcon);
        let (text, found) = bytes.split_last_chunk::<2>().ok_or(MALFORMED)?;
        let found = hex::number(found, HEX).ok_or(MALFORMED)?;
        let frame = Self::parse(&cp1251::decode(text.iter().copied())).ok_or(MALFORMED)?;
        DecodeError::check(Protocol::Dcon, found, checksum(text).into())?;
        Ok(frame)
    }
}

fn checksum(bytes: &[u8]) -> u8 {
    bytes.iter().fold(0, |sum, byte| sum.wrapping_add(*byte))
}

/// Writes a measurement as a sign and five digits with a point, such as `+07.331`. One that is
/// missing, or needs more digits, becomes `-999.90`.
pub fn format_value(value: Option<f32>) -> String {
    let fitted = value.filter(|value| value.is_finite()).and_then(|value| {
        let with_decimals = (1..=3).rev().map(|places| format!("{value:+07.places$}"));
        let mut forms = with_decimals.chain([format!("{value:+06.0}.")]);
        forms.find(|text| text.len() == BAD_VALUE.len())
    });
    fitted.unwrap_or_else(|| BAD_VALUE.to_owned())
}

/// Reads the measurements in a reply. −999.9, however many decimals it has, is a missing one,
/// and so is ±99999 without a point.
/// `None` if the text is anything but signed numbers.
pub fn parse_values(text: &str) -> Option<Vec<Option<f32>>> {
    let mut rest = text.trim();
    let mut values = Vec::new();
    loop {
        let digits = rest.strip_prefix(['+', '-'])?;
        let len = digits.find(|c: char| !c.is_ascii_digit() && c != '.');
        let (number, after) = rest.split_at(1 + len.unwrap_or(digits.len()));
        let value: f32 = number.parse().ok()?;
        values.push((value != -999.9 && &number[1..] != "99999").then_some(value));
        rest = after;
        if rest.is_empty() {
            return Some(values);
        }
    }
}
