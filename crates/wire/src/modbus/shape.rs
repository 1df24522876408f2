//! How long a Modbus message is, judged from its first bytes.

/// Address and CRC around the PDU of an RTU frame.
pub(crate) const RTU_ENVELOPE: usize = 3;

/// A write with a byte count of 255. The standard stops at 256 bytes, but an oversized request
/// must be framed to be refused.
pub(crate) const LONGEST_RTU: usize = RTU_ENVELOPE + 6 + 255;

/// The length of the request PDU that opens with `pdu`; while its byte count is still to come,
/// the least that it can be. `None` for functions whose layout is not known here.
pub(crate) fn request_len(pdu: &[u8]) -> Option<usize> {
    match pdu.first()? {
        1..=6 => Some(5),
        15 | 16 => Some(6 + pdu.get(5).map_or(0, |&count| usize::from(count))),
        17 => Some(1),
        _ => None,
    }
}

/// The same for a reply.
pub(crate) fn reply_len(pdu: &[u8]) -> Option<usize> {
    match *pdu {
        [1..=4 | 17 | 0x81..=0xFE] => Some(2),
        [1..=4 | 17 | 0x81..=0xFE, 0, ..] => None,
        [3 | 4, count, ..] if count % 2 == 1 => None,
        [1..=4 | 17, count, ..] => Some(2 + usize::from(count)),
        [5 | 6 | 15 | 16, ..] => Some(5),
        [0x81..=0xFE, ..] => Some(2),
        _ => None,
    }
}

/// Whether `pdu` opens a write of several values whose two counts agree, which noise rarely
/// does. `None` for any other function, and until both counts are there.
pub(crate) fn counts_agree(pdu: &[u8]) -> Option<bool> {
    let [function @ (15 | 16), _, _, high, low, bytes, ..] = *pdu else {
        return None;
    };
    let count = usize::from(u16::from_be_bytes([high, low]));
    let bits = if function == 16 { 16 * count } else { count };
    Some(count > 0 && bits.div_ceil(8) == usize::from(bytes))
}
