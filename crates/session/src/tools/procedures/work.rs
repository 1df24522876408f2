//! How far each procedure has come, as it is kept in the browser.

use mx110_catalog::{ModelId, Settings};
use mx110_master::{
    Target,
    checks::{POINTS, Verification},
    project::Module,
};
use mx110_wire::Protocol;
use mx110_words::Phrase;
use serde::{Deserialize, Serialize};

use super::{
    record::{Procedure, Record},
    wiring::Sheet,
};
use crate::{
    place::Place,
    storage::{Stored, merge_items, merge_whole},
};

/// How far each procedure has come, and what they have found.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Work {
    /// Recovering lost network settings.
    pub recovery: Recovery,
    /// Replacing a module.
    pub replacement: Replacement,
    /// Checking relays.
    pub relays: Relays,
    /// Checking an analog output.
    #[serde(skip_serializing_if = "Loop::is_unbegun")]
    pub loop_check: Loop,
    /// Verifying an analog input.
    pub verification: Verifying,
    /// Calibrating the demo's analog module.
    pub calibration: Calibrating,
    /// Checking the wiring.
    #[serde(skip_serializing_if = "is_default")]
    pub wiring: Sheet,
    /// Write-protecting a module.
    #[serde(skip_serializing_if = "is_default")]
    pub protection: Protecting,
    /// Verifying a whole module.
    #[serde(skip_serializing_if = "is_default")]
    pub full: Full,
    /// The settings that are to be put back.
    #[serde(skip_serializing_if = "is_default")]
    pub loans: Vec<Loan>,
    /// The results, oldest first.
    pub records: Vec<Record>,
    /// The report's site.
    pub site: String,
    /// The report's engineer.
    pub engineer: String,
    /// The report's remarks.
    pub remarks: String,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

impl Work {
    /// The module whose channels the steps of `procedure` speak of.
    pub(super) fn subject(&self, procedure: Procedure) -> Option<(Place, ModelId)> {
        match procedure {
            Procedure::Relays => self.relays.module,
            Procedure::Loop => self.loop_check.module,
            Procedure::Verify => self.verification.module,
            Procedure::Protect => self.protection.module,
            Procedure::Full => self.full.module,
            _ => None,
        }
    }

    /// Lets all that is about a module go with it when it moves.
    pub(super) fn follow(&mut self, old: Place, new: Place, model: ModelId) {
        self.wiring.follow(old, new, model);
        let subjects = [
            &mut self.relays.module,
            &mut self.loop_check.module,
            &mut self.verification.module,
            &mut self.protection.module,
            &mut self.full.module,
        ];
        let places = (subjects.into_iter().flatten().map(|it| (&mut it.0, it.1)))
            .chain(self.loans.iter_mut().map(|it| (&mut it.place, it.model)));
        (places.filter(|it| (*it.0, it.1) == (old, model))).for_each(|it| *it.0 = new);
        let is_own = |it: &mut Record| (it.place, it.model) == (old, model);
        for mut record in Vec::from_iter(self.records.extract_if(.., is_own)) {
            record.place = new;
            self.records.retain(|other| !other.is(&record));
            self.records.push(record);
        }
        self.records.sort_by_key(|it| it.time);
    }
}

impl Stored for Work {
    fn merge(&mut self, old: &Self, new: &Self) {
        merge_whole(&mut self.recovery, &old.recovery, &new.recovery);
        merge_whole(&mut self.replacement, &old.replacement, &new.replacement);
        merge_whole(&mut self.relays, &old.relays, &new.relays);
        merge_whole(&mut self.loop_check, &old.loop_check, &new.loop_check);
        merge_whole(&mut self.verification, &old.verification, &new.verification);
        merge_whole(&mut self.calibration, &old.calibration, &new.calibration);
        self.wiring.merge(&old.wiring, &new.wiring);
        merge_whole(&mut self.protection, &old.protection, &new.protection);
        merge_whole(&mut self.full, &old.full, &new.full);
        merge_items(&mut self.loans, &old.loans, &new.loans, |a, b| {
            (a.place, a.model) == (b.place, b.model)
        });
        merge_whole(&mut self.site, &old.site, &new.site);
        merge_whole(&mut self.engineer, &old.engineer, &new.engineer);
        merge_whole(&mut self.remarks, &old.remarks, &new.remarks);
        merge_items(&mut self.records, &old.records, &new.records, Record::is);
    }
}

/// How far a recovery has come.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Recovery {
    /// The model on the module's label.
    pub model: ModelId,
    /// Where its stored settings put it.
    pub stored: Option<Target>,
    /// Whether it has answered there.
    pub found: bool,
    /// What a module with one protocol has told of itself under the jumper.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub early: Option<Early>,
}

/// A module that speaks one protocol at a time.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Early {
    /// The model that it named.
    pub model: ModelId,
    /// The protocol that its protocol setting selected when it was first read.
    pub had: Protocol,
    /// The one that it selects now.
    pub has: Protocol,
}

impl Default for Recovery {
    fn default() -> Self {
        Self {
            model: ModelId::ALL[0],
            stored: None,
            found: false,
            early: None,
        }
    }
}

/// How far a replacement has come.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Replacement {
    /// The failed module as it is to be rebuilt, and where that comes from.
    pub source: Option<(Module, Phrase)>,
    /// The new module's model, once it has answered.
    pub newcomer: Option<ModelId>,
    /// Whether it held anything but factory settings then.
    pub used: bool,
    /// Whether it has the old one's settings.
    pub written: bool,
    /// Once it has stored the old one's place: what has come of that.
    pub moved: Option<Phrase>,
    /// Whether it has been found there, holding them.
    pub confirmed: bool,
    /// The old one's DIP switches, if they are on record, and when they were so.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub dips: Option<(u16, Phrase)>,
    /// Whether the new one's were set otherwise when it answered.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub dips_differ: bool,
    /// The protocol that it is to speak, if it speaks only one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub protocol: Option<Protocol>,
}

/// How far a relay check has come.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Relays {
    /// The module.
    pub module: Option<(Place, ModelId)>,
    /// What was typed for each relay: closed, then open.
    pub readings: Vec<[String; 2]>,
    /// Whether the check is over and the outputs are as they were.
    pub finished: bool,
    /// What there is to say of outputs that got their safe state instead.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub made_safe: Vec<Phrase>,
}

/// How far a loop check has come.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Loop {
    /// The module.
    pub module: Option<(Place, ModelId)>,
    /// The output, from 0.
    pub output: u8,
    /// What was typed for each level, in mA or V.
    pub readings: [String; POINTS.len()],
    /// Whether the check is over and the outputs are as they were.
    pub finished: bool,
    /// What there is to say of outputs that got their safe state instead.
    pub made_safe: Vec<Phrase>,
}

impl Loop {
    fn is_unbegun(&self) -> bool {
        self.module.is_none()
    }
}

/// How far a verification has come.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Verifying {
    /// The module.
    pub module: Option<(Place, ModelId)>,
    /// The input, from 0.
    pub input: u8,
    /// The points, once the input's range and scale have been read.
    pub check: Option<Verification>,
}

/// How far the verification of a whole module has come.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Full {
    /// The module.
    pub module: Option<(Place, ModelId)>,
    /// What was typed for each [`Measure`](super::Measure).
    pub typed: [String; 6],
    /// The user's word on each [`Look`](super::Look).
    pub looks: [Option<bool>; 2],
    /// Whether it is the variant without a supply for sensors.
    pub unsupplied: bool,
    /// Each input that has been begun, with the `In-t` code of its range.
    pub checks: Vec<(u16, Verification)>,
    /// The range, input and point to be measured next, unless that is the first still open.
    pub picked: Option<(u16, u8, usize)>,
}

/// How far write-protecting has come.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Protecting {
    /// The module.
    pub module: Option<(Place, ModelId)>,
    /// What it held beforehand.
    pub settings: Option<Settings>,
    /// Whether it has been seen to hold that afterwards.
    pub checked: bool,
    /// Whether a test write failed, if one was made.
    pub refused: Option<bool>,
}

/// Settings that a procedure has changed for a test.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Loan {
    /// Where the module answers.
    pub place: Place,
    /// Its model.
    pub model: ModelId,
    /// What they were.
    pub original: Settings,
}

/// The `In-t` codes of the ranges that are calibrated, in the manual's order.
pub const RANGES: [u16; 3] = [3, 2, 4];

/// How far a calibration has come.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Calibrating {
    /// The module.
    pub place: Option<Place>,
    /// The `In-t` code of the range.
    pub range: u16,
    /// The access code as typed.
    pub code: String,
    /// What came of each step that is done.
    pub done: Vec<Phrase>,
}

impl Default for Calibrating {
    fn default() -> Self {
        Self {
            place: None,
            range: RANGES[0],
            code: String::new(),
            done: Vec::new(),
        }
    }
}
