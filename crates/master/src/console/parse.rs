//! Typed text to a frame.

use mx110_wire::owen::{self, AddressWidth, Hash};
use mx110_wire::{Frame, Protocol, dcon, hex, modbus};
use serde::{Deserialize, Serialize};

use crate::access::modbus_frame;

/// The most bytes of text in one typed request.
pub const MAX_TYPED: usize = 2000;
/// The most bytes of function and data (Modbus application protocol 1.1b3, section 4.1).
const MAX_PDU: usize = 253;

/// Why some text is not a request.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum ParseError {
    /// There is no text.
    #[error("type a request")]
    Empty,
    /// It would not fit in a frame.
    #[error("too long for one frame")]
    TooLong,
    /// Something that should be bytes is not pairs of hex digits.
    #[error("write bytes as pairs of hex digits")]
    NotHex,
    /// It does not have the form of a request in this protocol.
    #[error("not a {0} request")]
    Form(Protocol),
    /// The OWEN address is no number that fits its width.
    #[error("an OWEN address is 0 to 255, or 0 to 2047 with 11 bits")]
    Address,
    /// The OWEN name has no hash.
    #[error("an OWEN name is up to four letters or digits, with dots")]
    Name,
}

pub(super) fn frame(protocol: Protocol, text: &str) -> Result<Frame, ParseError> {
    let text = text.trim();
    match (protocol, text.len()) {
        (_, 0) => Err(ParseError::Empty),
        (_, length) if length > MAX_TYPED => Err(ParseError::TooLong),
        (Protocol::Rtu | Protocol::Ascii, _) => modbus(protocol, text),
        (Protocol::Owen, _) => whole(protocol, text).map_or_else(|| owen(text), Ok),
        (Protocol::Dcon, _) => dcon(text),
    }
}

/// A complete frame of a text protocol, as its characters or as their codes in hex.
fn whole(protocol: Protocol, text: &str) -> Option<Frame> {
    let decode = |bytes: &[u8]| Frame::decode_as(protocol, bytes).ok();
    decode(text.to_ascii_uppercase().as_bytes()).or_else(|| decode(&hex::parse(text)?))
}

fn modbus(protocol: Protocol, text: &str) -> Result<Frame, ParseError> {
    let bytes = hex::parse(text).ok_or(ParseError::NotHex)?;
    let [address, pdu @ ..] = bytes.as_slice() else {
        return Err(ParseError::Form(protocol));
    };
    // A request's own last bytes can pass for a checksum, so its known length decides first.
    let known = |pdu: &[u8]| {
        modbus::Request::parse(pdu).is_ok_and(|r| !matches!(r, modbus::Request::Other { .. }))
    };
    let complete = whole(protocol, text).filter(|frame| {
        let framed = frame.modbus().map(|frame| frame.pdu.as_slice());
        !known(pdu) && (protocol == Protocol::Rtu || framed.is_some_and(known))
    });
    match (complete, pdu.len()) {
        (Some(frame), _) => Ok(frame),
        (_, 0) => Err(ParseError::Form(protocol)),
        (_, length) if length > MAX_PDU => Err(ParseError::TooLong),
        _ => {
            let (address, pdu) = (modbus::Address(*address), pdu.to_vec());
            Ok(modbus_frame(protocol, modbus::Frame { address, pdu }))
        }
    }
}

fn owen(text: &str) -> Result<Frame, ParseError> {
    const FORM: ParseError = ParseError::Form(Protocol::Owen);
    let (head, data) = match text.split_once('=') {
        Some((head, data)) => (head, Some(hex::parse(data).ok_or(ParseError::NotHex)?)),
        None => (text, None),
    };
    let words: Vec<&str> = head.split_whitespace().collect();
    let (address, name, index) = match *words {
        [address, name] => (address, name, None),
        [address, name, index] => (address, name, Some(index.parse().map_err(|_| FORM)?)),
        _ => return Err(FORM),
    };
    let wide = address.strip_suffix("/11");
    let number: u16 = (wide.unwrap_or(address).parse()).map_err(|_| ParseError::Address)?;
    let width = match wide.is_some() || number > u8::MAX.into() {
        true => AddressWidth::Eleven,
        false => AddressWidth::Eight,
    };
    let address = owen::Address::new(number, width).ok_or(ParseError::Address)?;
    let hash = Hash::of(name).ok_or(ParseError::Name)?;
    let frame = match data {
        Some(data) => owen::Frame::write(address, hash, &data, index),
        None => owen::Frame::read(address, hash, index),
    };
    match frame.data.len() <= owen::MAX_DATA {
        true => Ok(Frame::Owen(frame)),
        false => Err(ParseError::TooLong),
    }
}

/// `@10A1` is both a read with its checksum and a write without one. What is typed is taken as
/// having none, unless only the other reading makes a known command.
fn dcon(text: &str) -> Result<Frame, ParseError> {
    let bare = dcon::Frame::parse(&text.to_ascii_uppercase()).map(Frame::Dcon);
    let readings = [bare, whole(Protocol::Dcon, text)].into_iter().flatten();
    let requests = readings.filter_map(|frame| match &frame {
        Frame::Dcon(dcon::Frame::Request { command, .. }) => Some((
            matches!(command, dcon::Command::Other { .. }),
            frame.clone(),
        )),
        _ => None,
    });
    let best = requests.min_by_key(|(unknown, _)| *unknown);
    (best.map(|(_, frame)| frame)).ok_or(ParseError::Form(Protocol::Dcon))
}
