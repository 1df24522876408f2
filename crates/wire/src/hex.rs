//! Bytes written as pairs of digits: for people, and inside the text protocols.

/// The sixteen digits of a notation, in order.
pub(crate) type Digits = &'static [u8; 16];

/// Upper-case hexadecimal.
pub(crate) const HEX: Digits = b"0123456789ABCDEF";

/// Appends two digits for each byte, high half first.
pub(crate) fn push_pairs(out: &mut Vec<u8>, bytes: &[u8], digits: Digits) {
    let halves = bytes.iter().flat_map(|byte| [byte >> 4, byte & 15]);
    out.extend(halves.map(|half| digits[usize::from(half)]));
}

/// Reads a number of up to four digits.
pub(crate) fn number(text: &[u8], digits: Digits) -> Option<u16> {
    if !(1..=4).contains(&text.len()) {
        return None;
    }
    text.iter().try_fold(0, |sum, digit| {
        Some(sum << 4 | digits.iter().position(|known| known == digit)? as u16)
    })
}

/// Reads whole pairs of digits.
pub(crate) fn pairs(text: &[u8], digits: Digits) -> Option<Vec<u8>> {
    if !text.len().is_multiple_of(2) {
        return None;
    }
    let byte = |pair| number(pair, digits).map(|value| value as u8);
    text.chunks(2).map(byte).collect()
}

/// Writes bytes as `10 03 00 33`.
pub fn format(bytes: &[u8]) -> String {
    let words: Vec<_> = bytes.iter().map(|byte| format!("{byte:02X}")).collect();
    words.join(" ")
}

/// Reads bytes as people paste them: `10 03`, `1003`, `0x10, 0x03`, `10-03` or `10:03`, in
/// either case.
pub fn parse(text: &str) -> Option<Vec<u8>> {
    let text = text.to_ascii_uppercase();
    let mut bytes = Vec::new();
    for word in text.split(|c: char| c.is_whitespace() || ",;:-".contains(c)) {
        let word = word.strip_prefix("0X").unwrap_or(word);
        bytes.extend(pairs(word.as_bytes(), HEX)?);
    }
    Some(bytes)
}
