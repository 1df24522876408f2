//! Modbus TCP: the header around a message, and finding messages in a stream.
//!
//! See Modbus Messaging on TCP/IP 1.0b, section 3.1.3.

use super::Frame;

/// Transaction, protocol and length, which counts all that follows.
const PREFIX: usize = 6;
/// A unit and a PDU of 1 to 253 bytes.
const LENGTHS: std::ops::RangeInclusive<usize> = 2..=254;

/// A request or reply on a socket.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message {
    /// The client's number for the request, which the reply repeats.
    pub transaction: u16,
    /// The unit and the PDU.
    pub frame: Frame,
}

impl Message {
    /// The bytes to send; `None` if the PDU is empty or too long.
    pub fn encode(&self) -> Option<Vec<u8>> {
        let content = self.frame.content();
        let length = Some(content.len()).filter(|length| LENGTHS.contains(length))?;
        let header = [self.transaction, 0, length as u16].map(u16::to_be_bytes);
        Some([header.as_flattened(), &content].concat())
    }
}

/// Bytes that stand where a header should, and are none.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("not a Modbus TCP header")]
pub struct BadHeader;

/// Cuts a stream into messages, however it is split or joined.
#[derive(Clone, Debug, Default)]
pub struct Splitter(Vec<u8>);

impl Splitter {
    /// Takes received bytes.
    pub fn push(&mut self, bytes: &[u8]) {
        self.0.extend(bytes);
    }

    /// The next message, if all of it has come. Nothing marks where one starts, so a bad header
    /// costs all that is held.
    pub fn pop(&mut self) -> Result<Option<Message>, BadHeader> {
        let Some(&[t0, t1, p0, p1, l0, l1]) = self.0.first_chunk::<PREFIX>() else {
            return Ok(None);
        };
        let length = usize::from(u16::from_be_bytes([l0, l1]));
        if [p0, p1] != [0, 0] || !LENGTHS.contains(&length) {
            self.0.clear();
            return Err(BadHeader);
        }
        let Some([unit, pdu @ ..]) = self.0.get(PREFIX..PREFIX + length) else {
            return Ok(None);
        };
        let message = Message {
            transaction: u16::from_be_bytes([t0, t1]),
            frame: Frame::from_content(*unit, pdu),
        };
        self.0.drain(..PREFIX + length);
        Ok(Some(message))
    }
}
