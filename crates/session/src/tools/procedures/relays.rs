//! Checking each relay's contacts with an ohmmeter, under the user's control.

use mx110_catalog::{ChannelKind, parse_decimal};
use mx110_master::checks::RelayCheck;
use mx110_words::{Phrase, catalog as words, say};

use super::{
    desk::{Desk, Procedures},
    holding::{Check, all_pass, ending, taking},
    record::{Procedure, Record, blank, verdict},
    step::{Controls, Step},
    work::Relays,
};
use crate::{control::Order, place::Place, signals::*};

/// Ohms in the unit of each reading: closed contacts in ohms, open ones in megohms.
const UNITS: [f64; 2] = [1.0, 1e6];

/// What meters show beyond their range.
const OVER_RANGE: [&str; 4] = ["ol", "0l", "o.l", "∞"];

/// A typed reading in ohms.
pub(super) fn ohms(text: &str, unit: f64) -> Option<f64> {
    match OVER_RANGE.contains(&text.trim().to_ascii_lowercase().as_str()) {
        true => Some(f64::INFINITY),
        false => parse_decimal(text)
            .filter(|number| *number >= 0.0)
            .map(|number| number * unit),
    }
}

/// Whether `text` can be taken as a reading.
pub fn is_reading(text: &str) -> bool {
    ohms(text, 1.0).is_some()
}

/// What a relay's two readings show, if they show anything yet.
pub fn passes([closed, open]: &[String; 2]) -> Option<bool> {
    let (closed, open) = (ohms(closed, UNITS[0]), ohms(open, UNITS[1]));
    RelayCheck { closed, open }.passes()
}

impl Relays {
    /// The check as the report gives it.
    pub fn record(&self, desk: Desk) -> Option<Record> {
        let (place, model) = self.module?;
        let verdicts: Vec<_> = self.readings.iter().map(passes).collect();
        let mut rows = vec![vec![
            say!("relays-relay"),
            say!("relays-closed"),
            say!("relays-open"),
            say!("review-result"),
        ]];
        for (output, readings) in (0..).zip(&self.readings) {
            let [closed, open] = readings.each_ref().map(|text| match ohms(text, 1.0) {
                Some(number) if number.is_finite() => Phrase::just(number),
                Some(_) => say!("relays-over-range"),
                None => blank(),
            });
            rows.push(vec![
                words::output_name(output),
                closed,
                open,
                passes(readings).map_or(blank(), |passed| verdict(Some(passed)).1),
            ]);
        }
        Some(Record {
            passed: all_pass(&verdicts),
            rows,
            ..Record::new(desk, Procedure::Relays, model, place)
        })
    }
}

pub(super) fn steps(desk: Desk, relays: &Relays) -> Vec<Step> {
    let probes = (relays.module).is_some_and(|(_, model)| model.model().has(ChannelKind::Probe));
    let record = relays.record(desk).filter(|_| relays.finished);
    let end = record.map(|record| {
        let advice = match record.passed {
            Some(true) => say!("relays-passed"),
            Some(false) => say!("relays-failed"),
            None => say!("relays-unfinished"),
        };
        (record.passed, advice, &relays.made_safe[..])
    });
    vec![
        Step::new(say!("guide-choose"), vec![say!("relays-choose-text")])
            .controls(Controls::RelayModule)
            .ready(desk.is_listed(relays.module)),
        taking(desk, relays.module, relays.finished, |desk, master, _| {
            Box::pin(Check::Relays.take(desk, master))
        })
        .warn(Some(say!("relays-warning")))
        .warn(probes.then(|| say!("relays-dip")))
        .controls(Controls::Isolation),
        Step::new(
            say!("relays-measure"),
            vec![say!("relays-measure-on"), say!("relays-measure-off")],
        )
        .controls(Controls::Measurements),
        ending(end, |desk, _, _| Box::pin(Check::Relays.finish(desk)))
            .controls(Controls::RelaySummary),
    ]
}

impl Procedures {
    /// Begins a check of the relays of the module at `place`, if it has any.
    pub fn choose_relays(&self, place: Place) {
        let model = self.bus.model(place);
        if let Some(model) = model.filter(|model| model.model().has(ChannelKind::Switched)) {
            let (module, readings) = (
                Some((place, model)),
                vec![Default::default(); model.model().outputs.into()],
            );
            self.change(|work| {
                work.relays = Relays {
                    module,
                    readings,
                    ..Relays::default()
                }
            });
            self.isolated.set(false);
        }
    }

    /// Switches one of its relays.
    pub fn switch_relay(&'static self, output: u8, on: bool) {
        self.drive(Order::Output(output, on));
    }

    /// Takes a relay's reading: `which` is 0 with it closed, and 1 with it open.
    pub fn type_reading(&'static self, output: u8, which: usize, text: String) {
        self.change(|work| {
            _ = work
                .relays
                .readings
                .get_mut(usize::from(output))
                .map(|it| it[which] = text)
        });
        if let Some(record) = self.work().relays.record(self) {
            record.keep(self);
        }
    }
}
