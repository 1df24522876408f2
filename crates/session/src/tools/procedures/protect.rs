//! Write-protecting a module's settings with its jumper or switch. Only the optional test writes.

use std::{cell::Cell, pin::pin};

use futures::future::{Either, select};
use mx110_catalog::{Model, ParamId, Settings, Value};
use mx110_master::{Master, Outcome};
use mx110_words::{Arg, Phrase, Say, Tone, catalog as words, say};

use super::{
    desk::{Desk, Procedures},
    factory::under_cover,
    record::{Procedure, Record},
    step::{Controls, Step},
    work::Protecting,
};
use crate::{place::Place, signals::*, write::Stage};

/// The orders that put the protection on and take it off.
fn orders(model: &Model) -> Option<[Phrase; 2]> {
    let name = model.jumpers.protect?;
    Some(match name.strip_prefix("SW") {
        Some(number) => [
            say!("recover-switch-on", number = number),
            say!("recover-switch-off", number = number),
        ],
        None => [
            say!("recover-jumper-on", name = name),
            say!("recover-jumper-off", name = name),
        ],
    })
}

pub(super) fn steps(desk: Desk, work: &Protecting) -> Vec<Step> {
    let model = work.module.map(|it| it.1.model());
    let [on, off] = model
        .and_then(orders)
        .unwrap_or([say!("protect-fit"), say!("protect-fit")]);
    let counts = model.is_some_and(|model| model.param(ParamId::Counter).is_some());
    let lent = work.module.is_some_and(|it| desk.has_loan(it.0));
    let outcome = work.refused.map(|refused| match refused {
        true => (Tone::Good, vec![say!("protect-refused")]),
        false => (Tone::Error, vec![say!("protect-taken")]),
    });
    let test = match lent {
        true => say!("loan-return"),
        false => say!("protect-test-do"),
    };
    vec![
        Step::new(say!("guide-choose"), vec![say!("protect-choose-text")])
            .controls(Controls::ProtectModule)
            .ready(desk.is_listed(work.module)),
        Step::new(say!("protect-read"), vec![say!("protect-read-text")])
            .action(Some(say!("protect-read")), |desk, master, _| {
                Box::pin(note(desk, master))
            })
            .until(work.settings.as_ref().map(|_| say!("protect-noted"))),
        under_cover(say!("protect-fit"), on).warn(counts.then(|| say!("protect-counters"))),
        Step::new(say!("protect-check"), vec![say!("protect-check-text")])
            .action(Some(say!("protect-check-do")), |desk, master, _| {
                Box::pin(compare(desk, master))
            })
            .until(work.checked.then(|| say!("protect-kept"))),
        Step::new(
            say!("protect-test"),
            vec![say!("protect-test-text"), say!("protect-lift", order = off)],
        )
        .warn(lent.then(|| say!("loan-open")))
        .action(Some(test), |desk, master, _| {
            Box::pin(try_write(desk, master))
        })
        .outcome(outcome)
        .ready(!lent),
    ]
}

impl Procedures {
    /// Begins protecting the module at `place`, if it can be.
    pub fn choose_protected(&self, place: Place) {
        let model = self
            .bus
            .model(place)
            .filter(|it| it.model().jumpers.protect.is_some());
        self.change(|work| {
            work.protection = Protecting {
                module: model.map(|model| (place, model)),
                ..Protecting::default()
            }
        });
    }
}

async fn read(desk: Desk, master: &Master) -> Result<(Place, Settings), Phrase> {
    let (place, _) = desk.work().protection.module.ok_or(say!("guide-choose"))?;
    let state = desk.bus.read(master, place).await.map_err(|it| it.say())?;
    Ok((place, state.settings()))
}

async fn note(desk: Desk, master: Master) -> Result<(), Phrase> {
    let (place, settings) = read(desk, &master).await?;
    if desk
        .bus
        .get(place)
        .is_some_and(|it| !it.changes().is_empty())
    {
        return Err(say!("protect-draft"));
    }
    desk.change(|work| {
        work.protection = Protecting {
            module: work.protection.module,
            settings: Some(settings),
            ..Protecting::default()
        }
    });
    Ok(())
}

async fn compare(desk: Desk, master: Master) -> Result<(), Phrase> {
    let (place, now) = read(desk, &master).await?;
    let work = desk.work().protection;
    let Some(((_, model), before)) = work.module.zip(work.settings) else {
        return Ok(());
    };
    let changed = before.differing_from(&now);
    desk.change(|work| work.protection.checked = changed.is_empty());
    if !changed.is_empty() {
        let names = changed
            .iter()
            .map(|it| words::slot_name(model.model(), it.0));
        let text = say!("protect-changed", settings = names.collect::<Arg>());
        return Err(desk.project.with_names(place, text));
    }
    keep_record(desk);
    Ok(())
}

/// Offers to move the last output's PWM period by one step, which switches nothing; or, if that
/// has landed, to put it back.
async fn try_write(desk: Desk, master: Master) -> Result<(), Phrase> {
    let (place, held) = read(desk, &master).await?;
    if desk.has_loan(place) {
        return desk.give_back(&master, place).await;
    }
    let period = held
        .iter()
        .filter(|it| it.0.param == ParamId::PwmPeriod)
        .last();
    let Some((slot, Value::Int(period))) = period else {
        return Err(say!("form-not-read"));
    };
    let other = Value::Int(if period > 1 { period - 1 } else { 2 });
    let wanted = Settings::from_iter([(slot, other)]);
    // The user may undo the write in the dialog, which then gives no report.
    let first = Cell::new(None);
    let glance = desk.link.time.until(|| {
        if let Some(Stage::Done(report)) = desk.writer.review.get().map(|it| it.stage) {
            first.set(first.get().or(report.outcome(slot)));
        }
        false
    });
    let write = desk.borrow(&master, place, &wanted, say!("protect-origin"));
    let report = match select(pin!(write), pin!(glance)).await {
        Either::Left((report, _)) => report,
        Either::Right(_) => None,
    };
    let refused = match first.get().or(report.and_then(|it| it.outcome(slot))) {
        Some(Outcome::NotStored(_) | Outcome::Refused(_)) => Some(true),
        Some(Outcome::Stored) => Some(false),
        _ => None,
    };
    if refused.is_some() {
        desk.change(|work| work.protection.refused = refused);
        keep_record(desk);
    }
    desk.settle(&master, place).await.map(drop)
}

fn keep_record(desk: Desk) {
    let work = desk.work().protection;
    let Some((place, model)) = work.module else {
        return;
    };
    let counts = model.model().param(ParamId::Counter).is_some();
    let mut remarks = vec![match work.refused {
        None => say!("protect-untested"),
        Some(true) => say!("protect-refused"),
        Some(false) => say!("protect-taken"),
    }];
    remarks.extend(counts.then(|| say!("protect-counters")));
    let record = Record {
        passed: Some(work.refused != Some(false)),
        remarks,
        ..Record::new(desk, Procedure::Protect, model, place)
    };
    record.keep(desk);
}
