//! What the master needs to know about a frame, whichever its protocol.

use mx110_wire::modbus::{Exception, Request};
use mx110_wire::{Frame, Protocol, dcon, owen};

use crate::Refusal;

/// The bytes of an RTU exception.
const EXCEPTION_LEN: usize = 5;
/// The most characters of one frame that noise is blamed for.
const FEW_FLIPS: usize = 3;

/// Whether `request` is sure to change nothing.
pub(crate) fn is_read(request: &Frame) -> bool {
    use dcon::Command::*;
    match request {
        Frame::Rtu(frame) | Frame::Ascii(frame) => {
            Request::parse(&frame.pdu).is_ok_and(|request| request.is_read())
        }
        Frame::Owen(frame) => frame.is_read,
        Frame::Dcon(dcon::Frame::Request { command, .. }) => matches!(
            command,
            ReadAll | ReadChannel(_) | ReadIo | ReadStatus | Name | Version
        ),
        Frame::Dcon(dcon::Frame::Reply(_)) => false,
    }
}

/// The address that `frame` carries.
pub(crate) fn address(frame: &Frame) -> Option<u16> {
    match frame {
        Frame::Rtu(frame) | Frame::Ascii(frame) => Some(frame.address.0.into()),
        Frame::Owen(frame) => Some(frame.address.likeliest().0),
        Frame::Dcon(dcon::Frame::Request { address, .. }) => Some((*address).into()),
        Frame::Dcon(dcon::Frame::Reply(_)) => None,
    }
}

/// The refusal that `reply` is, if it is one.
pub(crate) fn refusal(reply: &Frame) -> Option<Refusal> {
    match reply {
        Frame::Rtu(frame) | Frame::Ascii(frame) => {
            Exception::parse(frame.function(), &frame.pdu).map(|code| Refusal::Modbus(code.0))
        }
        Frame::Owen(frame) => frame.refusal().map(|(code, _)| Refusal::Owen(code.0)),
        Frame::Dcon(dcon::Frame::Reply(dcon::Reply::Refused(_))) => Some(Refusal::Dcon),
        Frame::Dcon(_) => None,
    }
}

/// Whether `reply` is a gateway's word that the device is out of reach.
pub(crate) fn is_gateways_silence(reply: &Frame) -> bool {
    matches!(refusal(reply), Some(Refusal::NO_PATH | Refusal::NO_TARGET))
}

/// The bytes in the answer to `request`, or a generous guess where the request does not fix that.
pub(crate) fn reply_len(request: &Frame) -> usize {
    let pdu = |pdu| Request::parse(pdu).ok()?.reply_len();
    match request {
        Frame::Rtu(frame) => 3 + pdu(&frame.pdu).unwrap_or(32),
        Frame::Ascii(frame) => 7 + 2 * pdu(&frame.pdu).unwrap_or(32),
        Frame::Owen(_) => owen::wire_len(8),
        Frame::Dcon(_) => 60,
    }
}

/// Whether an answer to one of these requests could pass for an answer to the other. Modbus
/// exceptions all look alike, and count only if `strict`.
pub(crate) fn confusable(a: &Frame, b: &Frame, strict: bool) -> bool {
    match (a, b) {
        (Frame::Rtu(x), Frame::Rtu(y)) | (Frame::Ascii(x), Frame::Ascii(y)) => {
            (x.address, x.function()) == (y.address, y.function())
                && (strict || reply_len(a) == reply_len(b))
        }
        (Frame::Owen(x), Frame::Owen(y)) => (x.address, x.hash) == (y.address, y.hash),
        (Frame::Dcon(_), Frame::Dcon(_)) => true,
        _ => false,
    }
}

/// `bytes` without the 00 and FF that a line driver makes when it turns on and off.
pub(crate) fn trimmed(mut bytes: &[u8]) -> &[u8] {
    while let [0x00 | 0xFF, rest @ ..] | [rest @ .., 0x00 | 0xFF] = bytes {
        bytes = rest;
    }
    bytes
}

/// Whether `bytes` are more than one answer to `request` with a few bits flipped could be:
/// too many, wrong from the start, or far from text.
pub(crate) fn is_jumble(request: &Frame, bytes: &[u8]) -> bool {
    match (request, trimmed(bytes)) {
        (Frame::Rtu(frame), bytes @ [address, function, _, ..]) => {
            let longest = match function & 0x80 {
                // One flipped bit also makes an answer look like an exception.
                0x80 if bytes.len() != reply_len(request) => EXCEPTION_LEN,
                _ => reply_len(request),
            };
            // An address that has become 00 is trimmed away, which leaves the function first.
            let is_function = |byte: &u8| byte & 0x7F == frame.function();
            let foreign =
                *address != frame.address.0 && !is_function(function) && !is_function(address);
            foreign || bytes.len() > longest
        }
        (Frame::Rtu(_), _) => false,
        (_, text) => {
            let usual = |byte: &&u8| matches!(byte, b'\r' | b'\n' | b' '..=b'Z');
            text.len() - text.iter().filter(usual).count() > FEW_FLIPS
        }
    }
}

/// The RTU answer to a read of one register, if `bytes` are that and a stray 00. Together they
/// have the length of a request, and a right checksum too.
pub(crate) fn reply_before_zero(bytes: &[u8]) -> Option<Frame> {
    let [_, 3 | 4, 2, _, _, _, _, 0] = bytes else {
        return None;
    };
    Frame::decode_as(Protocol::Rtu, &bytes[..7]).ok()
}
