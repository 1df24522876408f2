//! Windows-1251, in which modules spell their names.
//!
//! One table here keeps a general decoder's many tables out of the page.

/// The characters for bytes 0x80 to 0xFF.
const UPPER_HALF: &str = "ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\u{98}™љ›њќћџ\u{a0}ЎўЈ¤Ґ¦§Ё©Є«¬\u{ad}®Ї°±Ііґµ¶·ё№є»јЅѕїАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюя";

/// Reads text. Every byte is some character.
pub fn decode(bytes: impl IntoIterator<Item = u8>) -> String {
    let upper_half: Vec<char> = UPPER_HALF.chars().collect();
    let character = |byte: u8| match byte.checked_sub(0x80) {
        Some(at) => upper_half[usize::from(at)],
        None => char::from(byte),
    };
    bytes.into_iter().map(character).collect()
}

/// Writes text, with `?` for characters that the code page lacks.
pub fn encode(text: &str) -> Vec<u8> {
    let byte = |character: char| {
        if character.is_ascii() {
            return character as u8;
        }
        let at = UPPER_HALF.chars().position(|known| known == character);
        at.map_or(b'?', |at| 0x80 + at as u8)
    };
    text.chars().map(byte).collect()
}
