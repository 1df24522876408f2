//! Putting every input in one range through the review, and measuring them there.

use mx110_catalog::{Model, ParamId, Settings, Slot, Value};
use mx110_master::{
    Master, Reading,
    checks::{CheckError, POINTS, Verification},
};
use mx110_words::{Phrase, Say, catalog as words, say};

use super::super::{
    desk::Desk,
    work::{Full, Verifying},
};
use crate::place::Place;

/// What a module that holds `held` lacks to be verified in `range`: that range on every input, a
/// scale with a span, and a filter with which the accuracy is specified.
fn wanted(model: &Model, held: &Settings, range: u16) -> Settings {
    let ranges = (0..model.inputs).map(|input| Slot::new(ParamId::SensorType, input));
    let mut wanted: Settings = ranges.map(|slot| (slot, Value::Int(range))).collect();
    let (ranged, factory) = (held.with(&wanted), model.factory_settings());
    for input in 0..model.inputs {
        let slots = match Verification::new(&ranged, input) {
            Err(CheckError::NoSpan) => {
                Vec::from([ParamId::ScaleLow, ParamId::ScaleHigh].map(|id| Slot::new(id, input)))
            }
            Ok(check) if check.unfiltered => vec![ParamId::InputFilter.into()],
            _ => Vec::new(),
        };
        wanted.extend(
            slots
                .into_iter()
                .filter_map(|slot| Some((slot, factory.get(slot)?))),
        );
    }
    wanted.differing_from(held)
}

pub(super) fn is_set(desk: Desk, place: Place, range: u16) -> bool {
    desk.bus.with(place, |state| {
        wanted(state.model(), &state.settings(), range).is_empty()
            && state.edits.unsettled.is_empty()
    }) == Some(true)
}

impl Full {
    /// The input and the point that are to be measured next in `range`: those that the user has
    /// picked, or else the first that has not passed.
    pub fn next(&self, range: u16) -> Option<(u8, usize)> {
        let inputs = 0..self.module?.1.model().inputs;
        let mut all = inputs.flat_map(|input| (0..POINTS.len()).map(move |at| (input, at)));
        let picked = self
            .picked
            .filter(|it| it.0 == range)
            .map(|it| (it.1, it.2));
        let is_open =
            |&(input, at): &(u8, usize)| self.point(range, input, at).is_none_or(|it| !it.1);
        match picked {
            Some(picked) => all.find(|it| *it == picked),
            None => all.find(is_open),
        }
    }

    /// That input as the check of one input sees it, once the module is in `range`.
    pub fn current(&self, desk: Desk, range: u16) -> Option<(Verifying, usize)> {
        let ((place, _), (input, at)) = self.module.zip(self.next(range))?;
        is_set(desk, place, range).then_some(())?;
        let check = desk
            .bus
            .with(place, |state| Verification::new(&state.settings(), input))?;
        let verifying = Verifying {
            module: self.module,
            input,
            check: check.ok(),
        };
        Some((verifying, at))
    }
}

fn subject(desk: Desk, nth: usize) -> Option<(Place, u16)> {
    desk.with(|work| Some((work.full.module?.0, *work.full.method()?.ranges.get(nth)?)))
}

pub(super) async fn set(desk: Desk, master: Master, nth: usize) -> Result<(), Phrase> {
    let Some((place, range)) = subject(desk, nth) else {
        return Ok(());
    };
    let state = desk.bus.read(&master, place).await.map_err(|it| it.say())?;
    if !is_set(desk, place, range) {
        let origin = say!(
            "full-origin",
            range = words::choice_label(ParamId::SensorType, range)
        );
        let wanted = wanted(state.model(), &state.settings(), range);
        desk.borrow(&master, place, &wanted, origin).await;
    }
    Ok(())
}

pub(super) async fn measure(desk: Desk, master: Master, nth: usize) -> Result<(), Phrase> {
    let (before, Some((place, range))) = (desk.work().full, subject(desk, nth)) else {
        return Ok(());
    };
    let current = before
        .current(desk, range)
        .and_then(|(it, at)| Some((it.check?, at)));
    let ((fresh, at), state) = current
        .zip(desk.bus.get(place))
        .ok_or(say!("full-range-done"))?;
    let live = master
        .watch(&state.module)
        .poll()
        .await
        .map_err(|it| it.say())?;
    let scale = |check: &Verification| check.points.map(|point| point.expected);
    let begun = before
        .check(range, fresh.input)
        .filter(|it| scale(it) == scale(&fresh));
    let mut check = begun.copied().unwrap_or(fresh);
    let reading = live.readings.get(usize::from(check.input)).copied();
    check.points[at].measured = Some(reading.unwrap_or(Reading::Missing));
    if desk.work().full == before {
        desk.amend_full(|full| {
            full.checks
                .retain(|it| (it.0, it.1.input) != (range, check.input));
            full.checks.push((range, check));
            // A point that has failed stays the next, in case the calibrator was not ready.
            let stays = check.passes_at(&check.points[at]) == Some(false);
            let next = (stays.then_some(at)).or((at + 1 < POINTS.len()).then_some(at + 1));
            full.picked = next.map(|at| (range, check.input, at));
        });
    }
    Ok(())
}
