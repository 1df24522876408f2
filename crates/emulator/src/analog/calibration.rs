//! The converter's errors, and the procedure that corrects them. The real module's calibration
//! commands are unpublished, so here it is done by hand and never over the wire.

use super::Range;
use crate::{BenchError, Quantity};

/// The access code that the manual gives.
pub const CALIBRATION_CODE: u16 = 171;

/// How far a reference may seem to be off, as a share of the range's top.
const TOLERANCE: f64 = 0.12;

/// What calibration found for one range.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Correction {
    /// What the converter gives for no signal, in mA or V.
    pub zero: f64,
    /// What its results are multiplied by after that is taken off.
    pub scale: f64,
}

impl Correction {
    /// Changes nothing.
    pub const NONE: Self = Self {
        zero: 0.0,
        scale: 1.0,
    };

    pub(super) fn apply(self, measured: f64) -> f64 {
        (measured - self.zero) * self.scale
    }
}

/// The state of the analog-to-digital converter that all eight inputs share.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Converter {
    /// What it adds to every signal, as a share of the range's top, up to ±0.05.
    pub offset_error: f64,
    /// By what share it overstates every signal, up to ±0.05.
    pub gain_error: f64,
    /// Whether it has broken down, so that every reading is known to be wrong.
    pub failed: bool,
    /// The stored correction for each of [`Range::CALIBRATED`]; `None` if it has been lost.
    pub corrections: [Option<Correction>; 3],
}

impl Default for Converter {
    fn default() -> Self {
        Self {
            offset_error: 0.0,
            gain_error: 0.0,
            failed: false,
            corrections: [Some(Correction::NONE); 3],
        }
    }
}

impl Converter {
    pub(crate) fn check(&self) -> Result<(), BenchError> {
        Quantity::Share.check(self.offset_error, -0.05..=0.05)?;
        Quantity::Share.check(self.gain_error, -0.05..=0.05)?;
        self.corrections
            .iter()
            .flatten()
            .try_for_each(|correction| {
                Quantity::Level.check(correction.zero, -5.0..=5.0)?;
                Quantity::Share.check(correction.scale, 0.5..=2.0)
            })
    }

    /// Whether the module's self-check lights the alarm lamp.
    pub(crate) fn is_faulty(&self) -> bool {
        self.failed || self.corrections.contains(&None)
    }

    pub(super) fn measure(&self, level: f64, range: Range) -> f64 {
        level * (1.0 + self.gain_error) + self.offset_error * range.top()
    }

    pub(super) fn correction(&self, range: Range) -> Option<Correction> {
        self.corrections[range.calibration_index()]
    }
}

/// What a calibration waits for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CalibrationStep {
    /// No signal on input 1.
    Zero,
    /// The top of the range on input 1.
    Span,
    /// The word to store the result.
    Store,
}

/// A calibration under way.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Calibration {
    /// The range being calibrated.
    pub range: Range,
    /// What comes next.
    pub step: CalibrationStep,
    /// What has been found so far.
    pub found: Correction,
}

/// Why a calibration cannot go on. The step can be tried again.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum CalibrationError {
    /// The module has no analog inputs, no power, or a failed converter.
    #[error("calibration needs a working, powered MV110-8AS")]
    Unavailable,
    /// The access code is wrong.
    #[error("wrong access code: the manual gives it")]
    WrongCode,
    /// No calibration has been begun.
    #[error("begin with the access code")]
    NotBegun,
    /// Input 1 does not carry the signal that this step needs.
    #[error("input 1 measures {measured:.3} instead of {expected}: check the source")]
    WrongSignal {
        /// The signal needed, in the range's unit.
        expected: f64,
        /// The signal found.
        measured: f64,
    },
}

impl Calibration {
    /// Takes the zero or the span from what the converter has `measured`.
    pub(super) fn take(&mut self, measured: f64) -> Result<(), CalibrationError> {
        let top = self.range.top();
        let is_zero = self.step == CalibrationStep::Zero;
        let expected = if is_zero { 0.0 } else { top };
        if (measured - expected).abs() > TOLERANCE * top {
            return Err(CalibrationError::WrongSignal { expected, measured });
        }
        if is_zero {
            (self.found.zero, self.step) = (measured, CalibrationStep::Span);
        } else {
            self.found.scale = top / (measured - self.found.zero);
            self.step = CalibrationStep::Store;
        }
        Ok(())
    }
}
