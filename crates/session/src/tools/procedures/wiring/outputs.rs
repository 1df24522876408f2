//! Trying outputs one at a time, under the user's control.

use mx110_words::{Phrase, Tone, say};
use serde::{Deserialize, Serialize};

use super::super::{
    desk::{Desk, Procedures},
    holding::{Check, abandon},
};
use super::sheet::Point;
use crate::{control::Order, place::Place, signals::*};

/// The output that the page has taken from where it was.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Trial {
    /// Which.
    pub point: Point,
    /// What it was told, in steps of 0.1 %.
    pub raw: u16,
    /// Whether it has been read back so.
    pub confirmed: bool,
}

impl Procedures {
    /// Turns to the outputs of the module at `place`, or of none. Any under control are put back.
    pub fn choose_outputs(&'static self, place: Option<Place>) {
        abandon(self);
        self.failure.set(None);
        self.outputs_of.set(place);
    }

    /// Takes control of them, if the user has said that this is safe.
    pub fn take_outputs(&'static self) {
        if self.isolated.get() && !self.is_occupied() {
            self.tried.set(None);
            self.run(async move |master| Check::Wiring.take(self, master).await);
        }
    }

    /// The output that is being tried.
    pub fn trial(&self) -> Option<Trial> {
        (self.tried.get()).filter(|trial| self.is_testing(trial.point.place))
    }

    /// What trying `point` would tell it: the opposite of what it did when control was taken, or a
    /// level well away from that. `None` without control.
    pub fn trial_value(&self, point: Point) -> Option<u16> {
        (point.is_output() && self.is_testing(point.place)).then_some(())?;
        let at = usize::from(point.slot.channel);
        let original = self
            .outputs
            .with(point.place, |held| held.original.get(at).copied())??;
        Some(match (point.model.model().output_span(), original) {
            (None, 0) => 1000,
            (None, _) | (Some(_), 251..750) => 0,
            (Some(_), _) => 500,
        })
    }

    /// Puts back whatever has been changed, and only once that is confirmed tries `point`.
    pub fn try_output(&'static self, point: Point) {
        let (place, output) = (point.place, point.slot.channel);
        self.run(async move |_| {
            self.trial_value(point).ok_or(say!("drive-not-taken"))?;
            let held = self.outputs.held.get();
            if let Some(other) = held.iter().find(|it| it.place != place && it.changed) {
                return Err(say!(
                    "sheet-other-changed",
                    address = self.outputs.address(other.place)
                ));
            }
            rest(self, place).await?;
            // The user may have left meanwhile.
            let Some(raw) = self.trial_value(point) else {
                return Ok(());
            };
            let trial = |confirmed| Trial {
                point,
                raw,
                confirmed,
            };
            // What moves from now on may be this output's feedback.
            self.moved.set(None);
            self.tried.set(Some(trial(false)));
            let driven = self.outputs.drive(place, Order::Duty(output, raw)).await;
            let changed = self.outputs.with(place, |held| held.changed) == Some(true);
            self.tried.set(changed.then(|| trial(driven.is_ok())));
            driven
        });
    }

    /// Puts back the output that is being tried, and keeps control.
    pub fn end_trial(&'static self) {
        if let Some(trial) = self.trial() {
            self.run(async move |_| rest(self, trial.point.place).await);
        }
    }
}

async fn rest(desk: Desk, place: Place) -> Result<(), Phrase> {
    desk.tried
        .write()
        .iter_mut()
        .for_each(|it| it.confirmed = false);
    let made_safe = desk.outputs.put_back(place).await;
    for text in made_safe.map_err(|cause| say!("relays-not-put-back", cause = cause))? {
        desk.project.alert(Tone::Warning, place, text);
    }
    desk.tried.set(None);
    Ok(())
}
