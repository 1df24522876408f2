//! The 32-bit integers in which a meter repeats its ratios and readings. PLC programs use them; the
//! master uses the floats, so they are no parameters.

use crate::{Model, Param, ParamId, Role, Sign};

/// A register with a count of decimals, and after it two registers for each of some floats.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Integers {
    /// The register with the count of decimals.
    pub point: u16,
    /// The floats that they repeat. Those that are settings can be written.
    pub of: &'static [ParamId],
    /// Whether they have a sign.
    pub signed: bool,
}

impl Integers {
    /// The most decimals.
    pub const MAX_DECIMALS: u16 = 3;
    /// The highest integer that may be written. The lowest is 1, which is also the factory's.
    pub const MAX_SETTING: u32 = 9_999_999;

    /// Each float, with the register that holds the high word of its integer.
    pub fn places(&self) -> impl Iterator<Item = (ParamId, u16)> + use<> {
        self.of.iter().copied().zip((self.point + 1..).step_by(2))
    }
}

/// What one register of a model's [`Integers`] holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum IntegerCell {
    /// A count of decimals.
    Point,
    /// Half of an integer.
    Half {
        /// The integers that it is one of.
        group: &'static Integers,
        /// The float that it repeats.
        param: &'static Param,
        /// The register with its high word.
        first: u16,
    },
}

impl IntegerCell {
    /// Whether the module takes a write to it, and stores that.
    pub fn is_setting(self) -> bool {
        !matches!(self, Self::Half { param, .. } if param.role != Role::Setting)
    }
}

impl Model {
    /// What `register` holds, if it belongs to the [integers](Self::integers).
    pub fn integer_cell(&self, register: u16) -> Option<IntegerCell> {
        self.integers.iter().find_map(|group| {
            if register == group.point {
                return Some(IntegerCell::Point);
            }
            let holds = |place: &(ParamId, u16)| (place.1..place.1 + 2).contains(&register);
            let (id, first) = group.places().find(holds)?;
            let param = self.param(id)?;
            Some(IntegerCell::Half {
                group,
                param,
                first,
            })
        })
    }

    /// The register and the value in it that put the integer ratios in the place of the floats.
    pub fn integer_switch(&self) -> Option<(u16, u16)> {
        let mode = self.param(ParamId::Mode)?;
        let flag = mode
            .flags
            .iter()
            .find(|it| it.sign == Sign::IntegerRatios)?;
        (!self.integers.is_empty()).then_some((mode.register?, 1 << flag.bit))
    }
}
