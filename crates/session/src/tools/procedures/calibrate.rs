//! Rehearsing a fast analog module's calibration. The real commands are unpublished, so this works
//! the demo's bench directly and sends nothing.

use std::future::ready;

use mx110_catalog::ParamId;
use mx110_emulator::{
    CALIBRATION_CODE, CalibrationError, CalibrationStep, Module, Range, Source as Wired,
};
use mx110_words::{Arg, Phrase, Say, catalog as words, say};

use super::{
    desk::{Desk, Procedures},
    record::{Procedure, Record},
    step::{Controls, Step},
    work::Calibrating,
};
use crate::{location::Source, place::Place};

/// What the module waits for in the steps after the first.
const STAGES: [CalibrationStep; 3] = [
    CalibrationStep::Zero,
    CalibrationStep::Span,
    CalibrationStep::Store,
];

impl Procedures {
    /// On the demo, stands in for the calibrator: wires `signal` to an input of the module at `place`.
    pub fn apply_on_bench(&'static self, (place, input, signal): (Place, u8, String)) {
        on_bench(self, place, |module| {
            let signal = Wired::parse_for(module.model(), &signal).ok()?;
            module.wire(input, signal).ok()
        });
    }
}

impl Calibrating {
    /// No signal, or that at the `top` of the range, as the bench takes it.
    pub fn signal(&self, top: bool) -> Option<(Place, u8, String)> {
        let level = if top { self.range().top() } else { 0.0 };
        Some((
            self.place?,
            0,
            format!("{level}{}", self.range().unit().symbol()),
        ))
    }

    fn range(&self) -> Range {
        Range::from_code(self.range).unwrap_or(Range::Ma0To5)
    }

    fn unit(&self) -> Phrase {
        match self.range() {
            Range::V0To10 => say!("unit-volts"),
            _ => say!("unit-milliamps"),
        }
    }
}

pub(super) fn steps(_: Desk, calibrating: &Calibrating) -> Vec<Step> {
    let zero = match calibrating.range() {
        Range::V0To10 => say!("calibrate-short"),
        _ => say!("calibrate-disconnect"),
    };
    let top = say!(
        "value-with-unit",
        number = calibrating.range().top(),
        unit = calibrating.unit()
    );
    let steps = [
        (
            say!("calibrate-begin"),
            say!("calibrate-begin-text", code = CALIBRATION_CODE),
            say!("calibrate-begin-do"),
        ),
        (say!("calibrate-zero"), zero, say!("verify-measure")),
        (
            say!("calibrate-span"),
            say!("calibrate-span-text", signal = top),
            say!("verify-measure"),
        ),
        (
            say!("calibrate-store"),
            say!("calibrate-store-text"),
            say!("calibrate-store-do"),
        ),
    ];
    let step = |(index, (title, order, label)): (usize, (Phrase, Phrase, Phrase))| {
        let done = calibrating.done.get(index).cloned();
        Step::new(title, vec![order])
            .controls(match index {
                0 => Some(Controls::Calibration),
                1 | 2 => Some(Controls::Signal(index == 2)),
                _ => None,
            })
            .action(
                (index == 0 || done.is_none()).then_some(label),
                |desk, _, index| Box::pin(ready(advance(desk, index))),
            )
            .until(done)
    };
    steps.into_iter().enumerate().map(step).collect()
}

/// Does `work` on the bench's module that answers at `place`, if this is the demo and there is one.
pub(super) fn on_bench<T>(
    desk: Desk,
    place: Place,
    work: impl FnOnce(&mut Module) -> T,
) -> Option<T> {
    (desk.link.source() == Some(Source::Demo)).then_some(())?;
    desk.demo.work(|bench| {
        let there = |module: &Module| Place::from(module.network()) == place;
        let position = bench.modules().iter().position(there)?;
        Some(work(bench.module_mut(position).ok()?))
    })
}

/// Does the step at `index`.
fn advance(desk: Desk, index: usize) -> Result<(), Phrase> {
    let calibrating = desk.work().calibration;
    let place = calibrating.place.ok_or(say!("calibrate-no-module"))?;
    let range = calibrating.range();
    let outcome = on_bench(desk, place, |module| {
        let under_way = module.calibration();
        match index.checked_sub(1) {
            None => {
                module.begin_calibration(calibrating.code.trim().parse().unwrap_or(0), range)?
            }
            Some(stage)
                if under_way.is_some_and(|it| (it.step, it.range) == (STAGES[stage], range)) =>
            {
                module.continue_calibration()?;
            }
            // The bench has been switched off or reloaded meanwhile.
            Some(_) => return Err(CalibrationError::NotBegun),
        }
        let found = module.calibration().or(under_way).map(|it| it.found);
        Ok((module.model().id, found.ok_or(CalibrationError::NotBegun)?))
    });
    let (model, found) = outcome
        .unwrap_or(Err(CalibrationError::Unavailable))
        .map_err(|error| error.say())?;
    let zero = say!(
        "value-with-unit",
        number = Arg::fixed(found.zero, 4),
        unit = calibrating.unit()
    );
    let scale = Phrase::just(Arg::fixed(found.scale, 5));
    let result = match index {
        0 => say!("calibrate-begun"),
        1 => say!("calibrate-zero-done", value = zero.clone()),
        2 => say!("calibrate-span-done", value = scale.clone()),
        _ => say!("calibrate-stored"),
    };
    desk.change(|work| {
        work.calibration.done.truncate(index);
        work.calibration.done.push(result.clone());
    });
    if index == STAGES.len() {
        let part = Some(words::choice_label(ParamId::SensorType, calibrating.range));
        let rows = vec![
            vec![say!("calibrate-zero"), say!("calibrate-span")],
            vec![zero, scale],
        ];
        Record {
            part,
            rows,
            ..Record::new(desk, Procedure::Calibrate, model, place)
        }
        .keep(desk);
    }
    Ok(())
}
