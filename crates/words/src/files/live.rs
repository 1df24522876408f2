//! A module's live values as rows of CSV.

use std::time::Duration;

use mx110_catalog::{Model, ParamId, Slot};
use mx110_master::export::Cell;
use mx110_master::project::channel_key;
use mx110_master::{Error, Live};

use super::{seconds, text};
use crate::{Arg, Phrase, Say, Words, catalog, names, say};

/// The columns of a model's live values: the time, each channel, and last what was wrong.
pub struct LiveColumns {
    model: &'static Model,
    columns: Vec<Slot>,
}

impl LiveColumns {
    /// A column for each input, output, duty, counter and quantity that `model` has.
    pub fn new(model: &'static Model) -> Self {
        let columns = Live::slots(model);
        Self { model, columns }
    }

    /// Headings for people.
    pub fn headings(&self, words: &Words) -> Vec<Cell> {
        let headings = (self.columns.iter()).map(|slot| live_name(self.model, *slot));
        let all = [say!("csv-time")]
            .into_iter()
            .chain(headings)
            .chain([say!("csv-status")]);
        all.map(|phrase| text(words, &phrase)).collect()
    }

    /// Headings for scripts, the same in every language: `time,di1,…,do1,…,status`.
    /// A quantity has its own, such as `voltage_a`, numbered if it has several channels.
    pub fn keys(&self) -> Vec<Cell> {
        let key = |slot: &Slot| channel_key(self.model, *slot);
        let all = ["time".to_owned()]
            .into_iter()
            .chain(self.columns.iter().map(key));
        all.chain(["status".to_owned()]).map(Cell::Text).collect()
    }

    /// The row for one poll, `time` after the first. A missing value leaves its cell empty, so
    /// that a chart has a gap there; the last cell says why.
    pub fn row(&self, time: Duration, poll: Result<&Live, &Error>, words: &Words) -> Vec<Cell> {
        let status = poll.map_or_else(Say::say, |live| self.status(live));
        let all = [seconds(time)].into_iter().chain(self.values(poll.ok()));
        all.chain([text(words, &status)]).collect()
    }

    pub(super) fn values(&self, live: Option<&Live>) -> impl Iterator<Item = Cell> {
        let number = move |slot: &Slot| Some(live?.number(*slot)?.to_string());
        (self.columns.iter()).map(move |slot| number(slot).map_or(Cell::Empty, Cell::Number))
    }

    /// What is wrong in `live`; an empty text if nothing is.
    pub(super) fn status(&self, live: &Live) -> Phrase {
        let unconfirmed = live.unconfirmed.then(|| say!("live-unconfirmed"));
        let reasons = (self.faults(live).into_iter())
            .chain(catalog::raised_names(self.model, live))
            .chain(self.absences(live))
            .chain(unconfirmed);
        Phrase::just(reasons.collect::<Arg>())
    }

    /// Each analog input or quantity that came without a value.
    fn faults(&self, live: &Live) -> Vec<Phrase> {
        let fault = |slot: &Slot| {
            let reading = live.reading(*slot).filter(|it| it.value().is_none())?;
            let channel = match slot.param {
                ParamId::Reading => catalog::input_name(self.model, slot.channel),
                _ => catalog::quantity_name(self.model, *slot),
            };
            Some(say!(
                "slot-of-channel",
                channel = channel,
                param = reading.say()
            ))
        };
        self.columns.iter().filter_map(fault).collect()
    }

    /// Why `live` leaves other columns empty, for each kind of value.
    fn absences(&self, live: &Live) -> Vec<Phrase> {
        let reason = |slots: &[Slot]| {
            let id = slots[0].param;
            let sources = match id {
                ParamId::Inputs => [id, ParamId::InputsHigh],
                ParamId::Outputs => [id, ParamId::OutputsHigh],
                ParamId::Level => [id, ParamId::Duty],
                _ => [id, id],
            };
            let came = |slot: &Slot| live.number(*slot).is_some() || live.reading(*slot).is_some();
            let why = match live.withheld.iter().find(|(id, _)| sources.contains(id)) {
                Some((_, error)) => error.say(),
                None if id == ParamId::Reading || slots.iter().all(came) => return None,
                None => say!("live-not-carried"),
            };
            let param = (self.model.param(id)).map_or_else(|| id.say(), catalog::name_of);
            Some(say!("live-withheld", param = param, why = why))
        };
        let kinds = self.columns.chunk_by(|a, b| a.param == b.param);
        kinds.filter_map(reason).collect()
    }
}

/// The name of one of [`Live::slots`]: "Input 3", "Output 1: Duty, %" or "Frequency, Hz".
pub fn live_name(model: &Model, slot: Slot) -> Phrase {
    let name = names::plain_name(model, slot);
    match catalog::quantity_unit(model, slot) {
        Some(unit) => say!("csv-with-unit", name = name, unit = unit),
        None => name,
    }
}
