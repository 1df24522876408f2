//! The 16-bit hash by which the OWEN protocol names a parameter.

use core::fmt;

use serde::{Deserialize, Serialize};

/// Generator of both the name hash and the frame checksum.
pub(super) const POLYNOMIAL: u16 = 0x8F57;

/// The hash of a parameter's name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Hash(pub u16);

impl Hash {
    /// `n.Err`, under which refusals also come.
    pub const N_ERR: Self = Self(0x0233);

    /// Hashes a name of one to four symbols (`0`-`9`, letters, `-`, `_`, `/`, space), each of
    /// which may be followed by a dot. Case is ignored. Any other name has no hash.
    pub const fn of(name: &str) -> Option<Self> {
        const SPACE: u8 = 39;
        let name = name.as_bytes();
        let mut codes = [2 * SPACE; 4];
        let (mut at, mut symbols) = (0, 0);
        while at < name.len() {
            let number = match name[at].to_ascii_uppercase() {
                digit @ b'0'..=b'9' => digit - b'0',
                letter @ b'A'..=b'Z' => letter - b'A' + 10,
                b'-' => 36,
                b'_' => 37,
                b'/' => 38,
                b' ' => SPACE,
                _ => return None,
            };
            if symbols == codes.len() {
                return None;
            }
            let dot = at + 1 < name.len() && name[at + 1] == b'.';
            codes[symbols] = 2 * number + dot as u8;
            symbols += 1;
            at += 1 + dot as usize;
        }
        if symbols == 0 {
            return None;
        }
        // Seven bits of each code go in, which no byte-wise CRC routine can do.
        let (mut hash, mut bit) = (0u16, 0);
        while bit < 28 {
            let input = (codes[bit / 7] >> (6 - bit % 7)) as u16 & 1;
            hash = (hash << 1) ^ (POLYNOMIAL * (input ^ (hash >> 15)));
            bit += 1;
        }
        Some(Self(hash))
    }
}

impl fmt::Display for Hash {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04X}", self.0)
    }
}
