//! What is wrong, for the top of the report.

use mx110_catalog::{ModelId, Status};
use mx110_master::{Error, Live, Reading, advice::advise};
use mx110_words::{Arg, Phrase, Say, Tone, advice::grouped, catalog as words, names, say};

use super::super::desk::Procedures;
use crate::{bus::ModuleState, place::Place, project::title, signals::*};

/// What is wrong with one module, or with the job as a whole.
#[derive(Clone, Debug, PartialEq)]
pub struct Faults {
    /// An error for what does not work, and a warning for what deserves a look.
    pub tone: Tone,
    /// What it is about.
    pub subject: Phrase,
    /// A sentence on each thing.
    pub texts: Vec<Phrase>,
}

#[derive(Default)]
struct List(Vec<Faults>);

impl List {
    fn add(&mut self, tone: Tone, subject: Phrase, text: Phrase) {
        match (self.0.iter_mut()).find(|it| it.tone == tone && it.subject == subject) {
            Some(known) => known.texts.push(text),
            None => self.0.push(Faults {
                tone,
                subject,
                texts: vec![text],
            }),
        }
    }
}

fn about(what: Phrase, finding: Phrase) -> Phrase {
    say!("slot-of-channel", channel = what, param = finding)
}

impl Procedures {
    /// All that is wrong, errors first.
    pub fn faults(&self) -> Vec<Faults> {
        let mut list = List::default();
        let mut add = |tone, place: Place, model: ModelId, text| {
            list.add(
                tone,
                self.title_of(place, model),
                self.with_names(place, model, text),
            );
        };
        for state in self.bus.modules.read().iter() {
            for (tone, text) in self.faults_of(state) {
                add(tone, state.place(), state.module.model, text);
            }
        }
        let work = self.work();
        for record in work.records.iter().filter(|it| it.passed != Some(true)) {
            let what = [record.procedure.heading().0]
                .into_iter()
                .chain(record.part.clone());
            let (tone, word) = match record.passed {
                Some(_) => (Tone::Error, say!("guide-failed")),
                None => (Tone::Warning, say!("guide-unfinished")),
            };
            let text = about(Phrase::just(what.collect::<Arg>()), word);
            add(tone, record.place, record.model, text);
        }
        for loan in &work.loans {
            add(Tone::Error, loan.place, loan.model, say!("loan-open"));
        }
        let sections = self.sections();
        for row in sections.iter().flat_map(|it| &it.rows) {
            let (point, mark) = (row.point, work.wiring.mark(row.point));
            let (tone, text) = match (mark.passed, mark.note.trim()) {
                (Some(false), "") => (Tone::Error, say!("paper-miswired")),
                (Some(false), note) => (Tone::Error, say!("paper-miswired-note", note = note)),
                (None, _) if mark.seen.is_some() && !row.expected => {
                    (Tone::Warning, say!("sheet-stray"))
                }
                _ => continue,
            };
            add(tone, point.place, point.model, about(row.title(), text));
        }
        for (place, model) in self.bus.listed() {
            for due in self
                .upkeep(place, model)
                .into_iter()
                .filter(|it| it.overdue)
            {
                let text = say!("paper-overdue", chore = due.name(), date = due.day());
                add(Tone::Warning, place, model, text);
            }
        }

        for (network, error) in self.bus.troubles.read().iter() {
            let (address, line) = (network.address, network.line.to_string());
            let subject = say!("paper-place", address = address, line = line);
            list.add(Tone::Error, subject, error.say());
        }
        let filed = self.project.with(|open| open.project().modules);
        for module in filed.iter().flatten().filter(|it| it.address().is_some()) {
            let found = self.project.place_of(module);
            if !found.is_some_and(|place| self.is_there(place, module.model)) {
                list.add(Tone::Error, title(module), say!("paper-missing"));
            }
        }
        let tally = self.tally(sections.iter().flat_map(|it| &it.rows));
        let left = tally.all - tally.ticked - tally.faults;
        if work.wiring.is_begun() && left > 0 {
            let text = say!("paper-unchecked", left = left, all = tally.all);
            list.add(Tone::Warning, say!("paper-wiring"), text);
        }
        list.0.sort_by_key(|it| it.tone != Tone::Error);
        list.0
    }

    fn faults_of(&self, state: &ModuleState) -> Vec<(Tone, Phrase)> {
        let (place, model) = (state.place(), state.model());
        let (mut errors, mut warnings) = (Vec::new(), Vec::new());
        match self.taken(place).map(|taken| taken.live) {
            Some(Ok(live)) => {
                for slot in Live::slots(model) {
                    match live.reading(slot) {
                        None | Some(Reading::Value(_) | Reading::Fault(Status::Off)) => {}
                        Some(reading) => match reading == Reading::Fault(Status::NotReady) {
                            true => &mut warnings,
                            false => &mut errors,
                        }
                        .push(about(names::plain_name(model, slot), reading.say())),
                    }
                }
                warnings.extend(words::raised(model, &live));
            }
            Some(Err(Error::NoReply)) => errors.push(say!("paper-silent")),
            Some(Err(error)) => errors.push(say!("paper-no-readings", cause = error.say())),
            None => {}
        }
        let failure = state.failure.as_ref();
        errors.extend(failure.map(|error| say!("module-read-failed", cause = error.say())));

        let mut advice = advise(model, &state.settings().with(&self.bus.switches(place)));
        advice.retain(|advice| advice.concern.is_warning());
        warnings.extend(grouped(&advice));
        warnings.extend((!state.changes().is_empty()).then(|| say!("paper-draft")));
        warnings.extend(words::unconfirmed(&state.module));
        let driven = self.outputs.with(place, |held| held.changed) == Some(true);
        warnings.extend(driven.then(|| say!("paper-driven")));
        (errors.into_iter().map(|it| (Tone::Error, it)))
            .chain(warnings.into_iter().map(|it| (Tone::Warning, it)))
            .collect()
    }
}
