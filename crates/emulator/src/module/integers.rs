//! A meter's 32-bit integer registers, their decimals, and the bit of `Mode` that picks the integer ratios.

use std::collections::BTreeMap;

use mx110_catalog::{IntegerCell, Integers, ParamId};

use super::Module;
use super::memory::Registers;

impl Module {
    /// Whether `register` is a setting that belongs to the integers.
    pub(super) fn keeps_register(&self, register: u16) -> bool {
        let cell = self.model.integer_cell(register);
        cell.is_some_and(IntegerCell::is_setting)
            || (self.model.integer_switch()).is_some_and(|switch| switch.0 == register)
    }

    /// The decimals and integer ratios that have been stored, each under its first register.
    pub(crate) fn integer_settings(&self) -> BTreeMap<u16, u32> {
        let stored = &self.memory.registers;
        let whole = |(&register, &word): (&u16, &u16)| {
            Some(match self.model.integer_cell(register)? {
                IntegerCell::Half { first, .. } => (first, self.kept_integer(stored, first)),
                IntegerCell::Point => (register, word.into()),
            })
        };
        stored.iter().filter_map(whole).collect()
    }

    /// What such a setting is in `registers`, or else from the factory.
    fn kept(&self, registers: &Registers, register: u16) -> u16 {
        let factory = || match self.model.integer_cell(register) {
            Some(IntegerCell::Half { first, .. }) => register - first,
            _ => 0,
        };
        registers.get(&register).copied().unwrap_or_else(factory)
    }

    fn kept_integer(&self, registers: &Registers, first: u16) -> u32 {
        u32::from(self.kept(registers, first)) << 16 | u32::from(self.kept(registers, first + 1))
    }

    fn integer_scale(&self, group: &Integers) -> f64 {
        10f64.powi(self.kept(&self.memory.registers, group.point).into())
    }

    /// What a read of one of the integers' registers gives.
    pub(super) fn read_integer(&self, register: u16) -> u16 {
        match self.model.integer_cell(register) {
            Some(IntegerCell::Half {
                group,
                param,
                first,
            }) if param.is_live() => {
                let value = (self.quantity(param.id.into()) * self.integer_scale(group)).round();
                let bits = match group.signed {
                    true => (value as i32).cast_unsigned(),
                    false => value as u32,
                };
                (if register == first { bits >> 16 } else { bits }) as u16
            }
            _ => self.kept(&self.memory.written_registers(self.now), register),
        }
    }

    /// Whether `changes` leave each setting that they touch within its range. Of `Mode`, only the
    /// one bit may be set: the rest are for calibration.
    pub(super) fn takes_registers(&self, changes: &Registers) -> bool {
        let mut all = self.memory.written_registers(self.now);
        all.extend(changes);
        (changes.iter()).all(
            |(&register, &word)| match self.model.integer_cell(register) {
                Some(IntegerCell::Point) => word <= Integers::MAX_DECIMALS,
                Some(IntegerCell::Half { first, .. }) => {
                    (1..=Integers::MAX_SETTING).contains(&self.kept_integer(&all, first))
                }
                None => word == 0 || self.model.integer_switch() == Some((register, word)),
            },
        )
    }

    /// Puts a register of such a setting straight into its memory.
    pub(crate) fn preset_register(&mut self, register: u16, word: u16) {
        self.memory.registers.insert(register, word);
    }

    /// Whether the integer ratios are at work.
    pub(crate) fn uses_integer_ratios(&self) -> bool {
        self.picks_integers(&self.memory.registers)
    }

    /// Whether `registers` pick the integer ratios.
    pub(super) fn picks_integers(&self, registers: &Registers) -> bool {
        (self.model.integer_switch()).is_some_and(|switch| self.kept(registers, switch.0) != 0)
    }

    /// The ratio `id` as its integer gives it, if the integers are at work.
    pub(super) fn integer_ratio(&self, id: ParamId) -> Option<f64> {
        let stored = &self.memory.registers;
        let mut groups = self.model.integers.iter();
        let group = groups.find(|group| group.of == [id] && self.uses_integer_ratios())?;
        Some(f64::from(self.kept_integer(stored, group.point + 1)) / self.integer_scale(group))
    }
}
