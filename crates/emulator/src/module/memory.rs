//! A module's stored settings, and the changes that wait to be stored.

use std::collections::BTreeMap;

use mx110_catalog::Settings;

use crate::time::{Nanos, SECOND};

/// How long unstored changes last after the latest write.
const PATIENCE: Nanos = 600 * SECOND;

/// Settings that are no parameters, by their registers.
pub(super) type Registers = BTreeMap<u16, u16>;

#[derive(Clone, Debug)]
pub(super) struct Memory {
    pub stored: Settings,
    /// The floats that OWEN wrote to settings which `stored` has rounded to a register's steps.
    pub unrounded: Settings,
    /// The settings of the [integers](super::integers) that have been stored.
    pub registers: Registers,
    /// How many times the non-volatile memory has been written.
    pub writes: u32,
    /// Changes in RAM, and when they lapse. They stay here after that, to fail the next commit.
    waiting: Option<(Settings, Registers, Nanos)>,
}

impl Memory {
    pub fn new(stored: Settings) -> Self {
        Self {
            stored,
            unrounded: Settings::default(),
            registers: Registers::new(),
            writes: 0,
            waiting: None,
        }
    }

    pub fn unstored(&self, now: Nanos) -> Option<&Settings> {
        let (changes, _, lapse) = self.waiting.as_ref()?;
        (now < *lapse).then_some(changes)
    }

    /// The stored registers, with the changes that wait.
    pub fn written_registers(&self, now: Nanos) -> Registers {
        let mut all = self.registers.clone();
        let waiting = self.waiting.iter().filter(|waiting| now < waiting.2);
        all.extend(waiting.flat_map(|waiting| &waiting.1));
        all
    }

    pub fn store(&mut self, changes: &Settings) {
        self.stored.extend(changes.iter());
        self.writes = self.writes.saturating_add(1);
    }

    pub fn stage(&mut self, changes: &Settings, now: Nanos) {
        self.renew(now).0.extend(changes.iter());
    }

    pub fn stage_registers(&mut self, changes: &Registers, now: Nanos) {
        self.renew(now).1.extend(changes);
    }

    /// The changes that have not lapsed, with their time begun anew.
    fn renew(&mut self, now: Nanos) -> &mut (Settings, Registers, Nanos) {
        let earlier = self.waiting.take().filter(|waiting| now < waiting.2);
        let (settings, registers, _) = earlier.unwrap_or_default();
        self.waiting.insert((settings, registers, now + PATIENCE))
    }

    /// Stores what is waiting. False if that has lapsed.
    pub fn commit(&mut self, now: Nanos) -> bool {
        match self.waiting.take() {
            Some((.., lapse)) if now >= lapse => return false,
            Some((changes, registers, _)) => {
                self.store(&changes);
                self.registers.extend(registers);
            }
            None => self.store(&Settings::default()),
        }
        true
    }

    pub fn drop_unstored(&mut self) {
        self.waiting = None;
    }
}
