//! Judges whether a frame starts at the head of some bytes, and which way it is going.

use super::{Damage, Kind, Role};
use crate::frame::text_protocol;
use crate::modbus::shape::{self, LONGEST_RTU, RTU_ENVELOPE};
use crate::modbus::{self, Request};
use crate::{DecodeError, Frame, Protocol, dcon, hex, owen};

/// What the bytes so far say about one start.
pub(super) enum Verdict {
    /// No frame starts here.
    No,
    /// One may, but a whole frame further on is the better reading.
    Possible,
    /// One probably does: wait for its end before looking further on.
    Likely,
    /// This many bytes are this.
    Found(usize, Kind),
}

/// What a line driver makes when it turns on or off.
pub(super) fn is_stray(byte: u8) -> bool {
    matches!(byte, 0x00 | 0xFF)
}

/// Reads `bytes` as one RTU frame of any function, after as few bytes of noise as possible.
pub(super) fn whole_rtu(bytes: &[u8]) -> Option<(usize, Frame)> {
    let strays = bytes.iter().take_while(|&&byte| is_stray(byte)).count();
    let mut starts = strays.saturating_sub(1)..(strays + 2).min(bytes.len());
    starts.find_map(|start| {
        let frame = modbus::Frame::decode_rtu(&bytes[start..]).ok()?;
        let plausible = (1..=0x7F).contains(&frame.pdu[0]);
        plausible.then_some((start, Frame::Rtu(frame)))
    })
}

/// The request whose reply is due.
#[derive(Clone, Debug)]
struct Awaited {
    request: Frame,
    bytes: Vec<u8>,
    /// The length of the PDU that would grant it, if it is Modbus and fixes that.
    reply_len: Option<usize>,
    echo_due: bool,
}

/// What the receiver knows beyond the bytes.
#[derive(Clone, Debug)]
pub(super) struct Context {
    role: Role,
    awaited: Option<Awaited>,
}

impl Context {
    pub fn new(role: Role) -> Self {
        let awaited = None;
        Self { role, awaited }
    }

    pub fn expect(&mut self, request: &Frame, echo_due: bool) {
        let parsed = request.modbus().and_then(|m| Request::parse(&m.pdu).ok());
        self.awaited = Some(Awaited {
            request: request.clone(),
            bytes: request.encode(),
            reply_len: parsed.and_then(|request| request.reply_len()),
            echo_due,
        });
    }

    pub fn forget(&mut self) {
        self.awaited = None;
    }

    pub fn heard(&mut self, kind: &Kind) {
        match (kind, &mut self.awaited) {
            (Kind::Request(request), _) if self.role == Role::Listener => {
                self.expect(request, false);
            }
            (Kind::Reply(_), _) => self.forget(),
            (Kind::Echo, Some(awaited)) => awaited.echo_due = false,
            _ => {}
        }
    }

    /// `ended` says that no more bytes will come.
    pub fn probe(&self, bytes: &[u8], ended: bool) -> Verdict {
        let verdict = self.probe_copy(bytes, ended).unwrap_or_else(|| {
            let text = text_protocol(bytes).map(|protocol| self.probe_text(protocol, bytes));
            match text {
                None | Some(Verdict::No) => self.probe_rtu(bytes, ended),
                Some(verdict) => verdict,
            }
        });
        match verdict {
            Verdict::Possible | Verdict::Likely if ended => Verdict::No,
            verdict => verdict,
        }
    }

    /// Looks for the awaited request itself. That comes first, because its first bytes can pass
    /// for its reply: a frame that ends in 00 also has a right CRC without that byte.
    fn probe_copy(&self, bytes: &[u8], ended: bool) -> Option<Verdict> {
        let awaited = self.awaited.as_ref()?;
        if bytes.starts_with(&awaited.bytes) {
            let request = awaited.request.clone();
            let kind = match (awaited.echo_due, request.is_own_reply()) {
                (true, _) => Kind::Echo,
                (false, true) => Kind::Reply(request),
                (false, false) => Kind::Request(request),
            };
            return Some(Verdict::Found(awaited.bytes.len(), kind));
        }
        (!ended && awaited.bytes.starts_with(bytes)).then_some(Verdict::Likely)
    }

    fn probe_text(&self, protocol: Protocol, bytes: &[u8]) -> Verdict {
        let (is_body, longest, end): (fn(u8) -> bool, _, &[u8]) = match protocol {
            Protocol::Ascii => (|b| hex::HEX.contains(&b), 2 * LONGEST_RTU, b"\r\n"),
            Protocol::Owen => (
                |b| (b'G'..=b'V').contains(&b),
                owen::wire_len(owen::MAX_DATA),
                b"\r",
            ),
            _ if bytes[0] == b'!' => (dcon::is_named_body, dcon::MAX_TEXT + 2, b"\r"),
            _ => (dcon::is_body, dcon::MAX_TEXT + 2, b"\r"),
        };
        let body = bytes[1..].iter().take(longest).take_while(|&&b| is_body(b));
        let (text, rest) = bytes.split_at(1 + body.count());
        if !rest.starts_with(end) {
            return if end.starts_with(rest) {
                Verdict::Likely
            } else {
                Verdict::No
            };
        }
        let kind = match Frame::decode_as(protocol, text) {
            Ok(frame) => self.classify(frame),
            Err(DecodeError::Checksum { .. }) => Kind::Damaged(Damage::Checksum(protocol)),
            Err(DecodeError::Malformed(_)) => return Verdict::No,
        };
        Verdict::Found(text.len() + end.len(), kind)
    }

    /// Tries the lengths that the header allows: as the awaited reply, as a request, and as
    /// anyone's reply.
    fn probe_rtu(&self, bytes: &[u8], ended: bool) -> Verdict {
        let (address, pdu) = (bytes[0], &bytes[1..]);
        if pdu.is_empty() {
            return Verdict::Possible;
        }
        let awaited = self.awaited_rtu_len(bytes);
        let counts_agree = shape::counts_agree(pdu);
        let mut readings = [
            (awaited, true),
            (
                shape::request_len(pdu),
                counts_agree.unwrap_or(!is_stray(address)),
            ),
            (
                shape::reply_len(pdu).filter(|_| address != 0),
                !is_stray(address),
            ),
        ];
        // A reply of two bytes and a stray 00 make a request with a right CRC. Only a module, which
        // must refuse it, takes them for one that asks for an impossible count.
        if self.role != Role::Module
            && let [1..=4, 2, _, _, _, ..] = pdu
            && Request::parse(&pdu[..5]).is_err()
        {
            readings.swap(1, 2);
        }
        let mut verdict = Verdict::No;
        for (rank, (pdu_len, likely)) in readings.into_iter().enumerate() {
            let Some(len) = pdu_len.map(|len| len + RTU_ENVELOPE) else {
                continue;
            };
            match bytes.get(..len).map(modbus::Frame::decode_rtu) {
                Some(Ok(frame)) => return Verdict::Found(len, self.classify(Frame::Rtu(frame))),
                Some(Err(_)) => {}
                None if ended => {}
                // A master does not hold a whole reply back in case it grows into a request.
                None if likely && rank > 0 && self.role == Role::Master => {
                    verdict = Verdict::Likely
                }
                None if likely => return Verdict::Likely,
                None if matches!(verdict, Verdict::No) => verdict = Verdict::Possible,
                None => {}
            }
        }
        // The awaited reply keeps its bytes even when damaged, or its data might be read as a frame.
        match awaited.map(|len| len + RTU_ENVELOPE) {
            Some(len) if len <= bytes.len() => {
                Verdict::Found(len, Kind::Damaged(Damage::Checksum(Protocol::Rtu)))
            }
            Some(_) => Verdict::Found(bytes.len(), Kind::Damaged(Damage::Truncated(Protocol::Rtu))),
            None => verdict,
        }
    }

    /// The PDU length of the awaited RTU reply, if `bytes` open as it must.
    pub fn awaited_rtu_len(&self, bytes: &[u8]) -> Option<usize> {
        let awaited = self.awaited.as_ref()?;
        let (Frame::Rtu(request), [address, function, ..]) = (&awaited.request, bytes) else {
            return None;
        };
        if *address == 0 || *address != request.address.0 || function & 0x7F != request.function() {
            return None;
        }
        let len = shape::reply_len(&bytes[1..])?;
        let fits = match (function, awaited.reply_len) {
            (0x80.., _) | (_, None) => true,
            (1..=4, Some(due)) => bytes.len() < 3 || len == due,
            (_, Some(_)) => bytes
                .iter()
                .zip(&awaited.bytes)
                .take(6)
                .all(|(a, b)| a == b),
        };
        fits.then_some(len)
    }

    /// What is wrong with bytes that hold no frame. `None` if they are mere noise.
    pub fn damage(&self, bytes: &[u8]) -> Option<Damage> {
        let len = bytes.iter().rposition(|&byte| !is_stray(byte))? + 1;
        if len < 3 {
            return None;
        }
        if let Some(protocol) = text_protocol(bytes)
            && matches!(self.probe_text(protocol, &bytes[..len]), Verdict::Likely)
        {
            return Some(Damage::Truncated(protocol));
        }
        let lengths = [
            shape::request_len(&bytes[1..]),
            shape::reply_len(&bytes[1..]),
        ];
        let mut lengths = lengths.into_iter().flatten();
        if lengths.any(|pdu| (len..=bytes.len()).contains(&(pdu + RTU_ENVELOPE))) {
            return Some(Damage::Checksum(Protocol::Rtu));
        }
        Some(Damage::Garbage)
    }

    /// Which way `frame` is going. Ask only once all that came before it has been heard.
    pub fn classify(&self, frame: Frame) -> Kind {
        let awaited = self.awaited.as_ref();
        if awaited.is_some_and(|a| a.echo_due && a.request == frame) {
            return Kind::Echo;
        }
        if awaited.is_some_and(|a| frame.answers(&a.request)) {
            return Kind::Reply(frame);
        }
        let (as_request, as_reply) = match &frame {
            Frame::Rtu(message) | Frame::Ascii(message) => {
                let whole = Some(message.pdu.len());
                let as_reply = shape::reply_len(&message.pdu) == whole || message.pdu[0] >= 0x80;
                let as_request = shape::request_len(&message.pdu) == whole;
                (as_request || !as_reply, as_reply)
            }
            Frame::Owen(message) => (message.refusal().is_none(), !message.is_read),
            Frame::Dcon(message) => {
                let as_reply = matches!(message, dcon::Frame::Reply(_));
                (!as_reply, as_reply)
            }
        };
        if as_request && !(as_reply && self.role == Role::Master) {
            Kind::Request(frame)
        } else {
            Kind::Stray(frame)
        }
    }
}
