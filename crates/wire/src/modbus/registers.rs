//! Floats and strings as the modules lay them out in registers.

use crate::cp1251;

/// A float as two registers, high word first.
pub fn f32_to_registers(value: f32) -> [u16; 2] {
    let bits = value.to_bits();
    [(bits >> 16) as u16, bits as u16]
}

/// The float in two registers, high word first.
pub fn f32_from_registers([high, low]: [u16; 2]) -> f32 {
    f32::from_bits(u32::from(high) << 16 | u32::from(low))
}

/// Text in `count` registers, first character in the high byte, cut or padded with spaces.
pub fn text_to_registers(text: &str, count: usize) -> Vec<u16> {
    let mut bytes = cp1251::encode(text);
    bytes.resize(2 * count, b' ');
    from_bytes(&bytes)
}

/// The text in some registers, without the spaces or zeros that pad it.
pub fn text_from_registers(registers: &[u16]) -> String {
    let text = cp1251::decode(to_bytes(registers));
    text.trim_matches([' ', '\0']).to_owned()
}

pub(super) fn to_bytes(registers: &[u16]) -> Vec<u8> {
    registers.iter().flat_map(|r| r.to_be_bytes()).collect()
}

pub(super) fn from_bytes(bytes: &[u8]) -> Vec<u16> {
    let register = |pair: &[u8]| u16::from_be_bytes([pair[0], pair[1]]);
    bytes.chunks_exact(2).map(register).collect()
}
