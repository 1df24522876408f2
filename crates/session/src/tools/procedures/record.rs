//! What a procedure found, as the report gives it.

use mx110_catalog::ModelId;
use mx110_words::{Phrase, Tone, say};
use serde::{Deserialize, Serialize};

use crate::{
    location::{Screen, Tool},
    place::Place,
};

/// One of the guided procedures.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Procedure {
    /// Recovering lost network settings.
    Recover,
    /// Replacing a failed module.
    Replace,
    /// Checking relay contacts.
    Relays,
    /// Verifying an analog input.
    Verify,
    /// Calibrating an emulated analog module.
    Calibrate,
    /// Checking an analog output with a meter.
    Loop,
    /// Checking the wiring of the whole bus.
    Wiring,
    /// Write-protecting a module.
    Protect,
    /// Verifying a whole analog module.
    Full,
}

impl Procedure {
    /// Every one, in the order shown.
    pub const ALL: [Self; 9] = [
        Self::Wiring,
        Self::Recover,
        Self::Replace,
        Self::Protect,
        Self::Relays,
        Self::Loop,
        Self::Verify,
        Self::Full,
        Self::Calibrate,
    ];

    /// Its word in a link.
    pub const fn word(self) -> &'static str {
        [
            "recover",
            "replace",
            "relays",
            "verify",
            "calibrate",
            "loop",
            "wiring",
            "protect",
            "verify-module",
        ][self as usize]
    }

    /// Its name, and what it is for.
    pub fn heading(self) -> (Phrase, Phrase) {
        match self {
            Self::Recover => (say!("recover-title"), say!("recover-about")),
            Self::Replace => (say!("replace-title"), say!("replace-about")),
            Self::Relays => (say!("relays-title"), say!("relays-about")),
            Self::Loop => (say!("loop-title"), say!("loop-about")),
            Self::Verify => (say!("verify-title"), say!("verify-about")),
            Self::Wiring => (say!("sheet-title"), say!("sheet-about")),
            Self::Protect => (say!("protect-title"), say!("protect-about")),
            Self::Full => (say!("full-title"), say!("full-about")),
            Self::Calibrate => (say!("calibrate-title"), say!("calibrate-about")),
        }
    }

    /// The screen of its step `index`, from 0.
    pub fn screen(self, index: usize) -> Screen {
        match self {
            Self::Wiring => Tool::Procedures.at(self.word()),
            _ => Tool::Procedures.at(format!("{}/{}", self.word(), index + 1)),
        }
    }
}

/// The result of one procedure on one module or channel.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Record {
    /// Which procedure.
    pub procedure: Procedure,
    /// When it was last added to, in milliseconds since 1970.
    pub time: u64,
    /// The module's model.
    pub model: ModelId,
    /// Its place.
    pub place: Place,
    /// The channel or range, if it was about only one.
    pub part: Option<Phrase>,
    /// Whether it passed; `None` while it is unfinished.
    pub passed: Option<bool>,
    /// What was measured, with the headings as the first row.
    pub rows: Vec<Vec<Phrase>>,
    /// What limits the worth of the result.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub remarks: Vec<Phrase>,
}

impl Record {
    /// Whether `other` is about the same thing.
    pub(super) fn is(&self, other: &Self) -> bool {
        let subject = |of: &Self| (of.procedure, of.model, of.place, of.part.clone());
        subject(self) == subject(other)
    }
}

/// A verdict's tone and word.
pub fn verdict(passed: Option<bool>) -> (Tone, Phrase) {
    match passed {
        Some(true) => (Tone::Good, say!("guide-passed")),
        Some(false) => (Tone::Error, say!("guide-failed")),
        None => (Tone::Info, say!("guide-unfinished")),
    }
}

/// Stands where nothing has been measured.
pub fn blank() -> Phrase {
    Phrase::just("–")
}
