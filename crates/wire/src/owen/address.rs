//! OWEN addresses, of 8 or 11 bits.

use serde::{Deserialize, Serialize};

use crate::line::module_codes;

/// How many address bits a module uses: its `A.LEn`.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize,
)]
#[serde(rename_all = "lowercase")]
pub enum AddressWidth {
    /// Addresses 0 to 254.
    #[default]
    Eight,
    /// Addresses 0 to 2039.
    Eleven,
}

module_codes!(AddressWidth);

impl AddressWidth {
    /// Both widths, in the order of the `A.LEn` codes.
    pub const ALL: [Self; 2] = [Self::Eight, Self::Eleven];

    /// 8 or 11.
    pub const fn bits(self) -> u8 {
        8 + 3 * self as u8
    }
}

/// The address field of a frame. A frame does not show its address width: the 8-bit address
/// A and the 11-bit address 8 × A are the same bytes, and so the same value here.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Address(pub(super) u16);

impl Address {
    /// Heard by all, answered by none.
    pub const BROADCAST: Self = Self(0xFF << 3);

    /// The field for address `number`, if that fits in `width`.
    pub const fn new(number: u16, width: AddressWidth) -> Option<Self> {
        if number >> width.bits() != 0 {
            return None;
        }
        Some(Self(number << (11 - width.bits())))
    }

    /// The address that a module set to `width` sees. An 8-bit module sees none in a field
    /// whose three extra bits are in use.
    pub const fn number(self, width: AddressWidth) -> Option<u16> {
        match width {
            AddressWidth::Eleven => Some(self.0),
            AddressWidth::Eight if self.0 & 7 == 0 => Some(self.0 >> 3),
            AddressWidth::Eight => None,
        }
    }

    /// The likelier reading for someone who does not know the width: 8 bits where possible.
    pub const fn likeliest(self) -> (u16, AddressWidth) {
        match self.number(AddressWidth::Eight) {
            Some(number) => (number, AddressWidth::Eight),
            None => (self.0, AddressWidth::Eleven),
        }
    }

    /// Whether the first byte is 0xFF.
    pub const fn is_broadcast(self) -> bool {
        self.0 >> 3 == 0xFF
    }
}
