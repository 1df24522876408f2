//! Saving the project, so that its file never differs from the modules unknown to the user.

use futures::channel::oneshot;
use mx110_catalog::Settings;
use mx110_master::{
    Error, Master,
    project::{MAX_MODULES, Project},
};
use mx110_words::{
    Arg, Phrase, Say, Tone,
    catalog::{slot_name, slot_value},
    files::backup_text,
    say,
};
use serde::{Deserialize, Serialize};

use super::restore::Fitted;
use crate::{
    bus::Bus,
    link::Link,
    place::Place,
    project::{Document, Entry, OpenProject, title},
    signals::*,
    storage::Shelf,
    world::File,
};

/// Which modules a file is to hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// Those of the open project.
    Project,
    /// Those and every listed one. A project is begun if there is none.
    Bus,
}

/// One module on which the project and the bus may disagree.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Doubt {
    /// Which module.
    pub module: Phrase,
    /// What is wrong, unless `rows` say it.
    pub cause: Option<Phrase>,
    /// Each setting that differs, with the file's value and the module's.
    pub rows: Vec<[Phrase; 3]>,
    /// Whether the module's side can be taken.
    pub can_be_taken: bool,
}

/// Whose values go in the file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// The project's.
    File,
    /// The modules'.
    Modules,
}

/// The project beside the bus.
struct Survey {
    /// The project with all that needs no asking.
    kept: Document,
    /// The same with the modules' side of each doubt.
    taken: Document,
    doubts: Vec<Doubt>,
    /// What was done unasked.
    notes: Vec<Phrase>,
    /// What the file does not vouch for.
    lacks: Vec<Phrase>,
}

/// **Save**, wherever it is pressed.
pub struct Saver {
    link: &'static Link,
    bus: &'static Bus,
    project: &'static OpenProject,
    /// Whether a file is being made.
    pub working: RwSignal<bool>,
    /// What the user is being asked about first.
    pub doubts: RwSignal<Vec<Doubt>>,
    answer: StoredValue<Option<oneshot::Sender<Side>>>,
}

impl Saver {
    pub(crate) fn new(
        link: &'static Link,
        bus: &'static Bus,
        project: &'static OpenProject,
    ) -> &'static Self {
        let doubts: RwSignal<Vec<Doubt>> = link.signal("saver.doubts");
        link.give_way_to(move || !doubts.read().is_empty());
        lasting(Self {
            link,
            bus,
            project,
            working: link.signal("saver.working"),
            doubts,
            answer: StoredValue::default(),
        })
    }

    /// Reads the modules afresh, and gives `deliver` the project's file. What the user has written
    /// since it was opened goes in; any other difference is put to them first.
    pub fn save(&'static self, scope: Scope, deliver: impl FnOnce(File) + 'static) {
        let finish = move |saved: Result<Option<File>, Phrase>| match saved {
            Ok(file) => file.map_or((), deliver),
            Err(cause) => self.link.alerts.show(Tone::Error, cause),
        };
        match (self.link.shelf(), scope) {
            (None, _) | (Some(Shelf::Loan), Scope::Project) => {
                finish(self.project.save().map(Some));
            }
            _ if self.working.get_untracked() => {}
            _ => {
                self.working.set(true);
                self.link.spawn(async move |master| {
                    let saved = self.make(&master, scope).await;
                    self.working.set(false);
                    finish(saved);
                });
            }
        }
    }

    /// Answers the question; `None` saves nothing.
    pub fn answer(&self, side: Option<Side>) {
        if let Some((answer, side)) = self.answer.write_value().take().zip(side) {
            answer.send(side).ok();
        }
    }

    async fn make(&self, master: &Master, scope: Scope) -> Result<Option<File>, Phrase> {
        // A lesson's modules are not the open project's, so they get a file of their own.
        let apart = self.link.shelf() == Some(Shelf::Loan);
        let open = || self.project.with(Document::clone).filter(|_| !apart);
        loop {
            let before = open();
            let start = before.clone().unwrap_or(Document::new(Project::default()));
            let survey = self.survey(master, start, scope).await;
            let chosen = match self.ask(survey.doubts).await {
                Some(Side::File) => survey.kept,
                Some(Side::Modules) => survey.taken,
                None => return Ok(None),
            };
            if open() != before {
                // Another tab has changed it meanwhile.
                continue;
            }
            if chosen.entries.is_empty() {
                return Err(say!("save-nothing"));
            }
            let file = if apart {
                let text = backup_text(&chosen.project(), &[], &self.link.reader.words());
                File::new(chosen.name, text)
            } else {
                let unsaved = true;
                (self.project).update(|open| *open = Some(Document { unsaved, ..chosen }));
                self.project.save()?
            };
            let then = |first, next| say!("save-then", first = first, next = next);
            let told = (survey.notes.into_iter()).fold(say!("save-done", name = &file.name), then);
            match survey.lacks.into_iter().fold(told.clone(), then) {
                all if all == told => self.link.alerts.mention(self.link.time, told),
                all => self.link.alerts.show(Tone::Warning, all),
            }
            return Ok(Some(file));
        }
    }

    async fn ask(&self, doubts: Vec<Doubt>) -> Option<Side> {
        if doubts.is_empty() {
            return Some(Side::File);
        }
        let (answer, answered) = oneshot::channel();
        self.answer.set_value(Some(answer));
        self.doubts.set(doubts);
        let side = answered.await.ok();
        self.doubts.set(Vec::new());
        side
    }

    async fn survey(&self, master: &Master, start: Document, scope: Scope) -> Survey {
        let places = start.project().modules;
        let places: Vec<_> = places.iter().map(|it| self.project.place_of(it)).collect();
        let mut survey = Survey {
            kept: start.clone(),
            taken: start,
            doubts: Vec::new(),
            notes: Vec::new(),
            lacks: Vec::new(),
        };
        let mut written = 0;
        for (index, place) in places.iter().enumerate() {
            if let Some(place) = *place {
                written += self.hold_against(master, &mut survey, index, place).await;
            }
        }
        (survey.notes).extend((written > 0).then(|| say!("save-written", count = written)));
        if scope == Scope::Bus {
            self.add_the_rest(master, &mut survey, &places).await;
        }
        let absent = places.iter().filter(|place| place.is_none()).count();
        (survey.lacks).extend((absent > 0).then(|| say!("save-absent", count = absent)));
        let drafted: Vec<u16> = (self.bus.modules.read().iter())
            .filter(|state| !state.edits.draft.is_empty())
            .map(|state| state.place().address)
            .collect();
        if !drafted.is_empty() {
            let addresses = Arg::from_iter(drafted);
            (survey.lacks).push(say!("save-drafts", addresses = addresses));
        }
        survey
    }

    /// Compares one entry with the module at `place`. Gives the count of values taken unasked.
    async fn hold_against(
        &self,
        master: &Master,
        survey: &mut Survey,
        index: usize,
        place: Place,
    ) -> usize {
        let entry = &mut survey.kept.entries[index];
        self.project.adopt_names(place, entry);
        survey.taken.entries[index] = entry.clone();
        let module = title(&entry.edited());
        let found = self.read(master, place).await.map(|found| found.module);
        let fitted = |entry: &Entry, model| Fitted::new(&entry.edited(), model);
        let found = match found {
            Ok(found) if fitted(entry, found.model).is_some() => found,
            other => {
                let cause = other.map_or_else(
                    |error| say!("save-unread", cause = error.say()),
                    |found| say!("project-other-model", found = found.model.say()),
                );
                survey.doubts.push(Doubt::about(module, cause, false));
                return 0;
            }
        };
        let (model, held) = (found.model.model(), found.settings);
        let own: Settings = (entry.written.differing_from(&entry.module.settings).iter())
            .filter(|(slot, value)| held.get(*slot) == Some(*value))
            .filter(|(slot, _)| entry.draft.text(*slot).is_none())
            .collect();
        entry.take(&own);

        let filed = fitted(entry, found.model).map(|it| it.settings);
        let (mut theirs, mut rows) = (Settings::default(), Vec::new());
        for (slot, file) in filed.unwrap_or_default().differing_from(&held).iter() {
            if let Some(value) = held.get(slot) {
                theirs.extend([(slot, value)]);
                rows.push([
                    self.project.with_names(place, slot_name(model, slot)),
                    slot_value(model, slot, file),
                    slot_value(model, slot, value),
                ]);
            }
        }
        survey.taken.entries[index] = entry.clone();
        survey.taken.entries[index].take(&theirs);
        survey.doubts.extend((!rows.is_empty()).then_some(Doubt {
            module,
            cause: None,
            rows,
            can_be_taken: true,
        }));
        own.len()
    }

    /// Adds the listed modules that are at none of `filed`. A project that has nothing on this bus
    /// may be another site's, and one with no address is a template: for those the user is asked.
    async fn add_the_rest(&self, master: &Master, survey: &mut Survey, filed: &[Option<Place>]) {
        let modules = survey.kept.project().modules;
        let template = modules.iter().any(|module| module.address().is_none());
        let foreign = !filed.is_empty() && filed.iter().all(Option::is_none);
        let mut added = 0_usize;
        for (place, name) in self.project.listed(|_| true) {
            if filed.contains(&Some(place)) {
                continue;
            }
            let doubt = match self.read(master, place).await {
                _ if survey.taken.entries.len() >= MAX_MODULES => {
                    Doubt::about(name, say!("save-no-room", most = MAX_MODULES), false)
                }
                Err(error) => Doubt::about(name, say!("save-left-out", cause = error.say()), false),
                Ok(entry) if template || foreign => {
                    survey.taken.entries.push(entry);
                    Doubt::about(name, say!("save-unfiled"), true)
                }
                Ok(entry) => {
                    survey.taken.entries.push(entry.clone());
                    survey.kept.entries.push(entry);
                    added += 1;
                    continue;
                }
            };
            survey.doubts.push(doubt);
        }
        if let ([Some(place)], [entry, _, ..]) = (filed, &mut survey.taken.entries[..])
            && let Some(state) = self.bus.get(*place).filter(|_| template)
        {
            entry.put_at(state.module.network());
        }
        (survey.notes).extend((added > 0).then(|| say!("save-added", count = added)));
    }

    async fn read(&self, master: &Master, place: Place) -> Result<Entry, Error> {
        self.bus.read(master, place).await?;
        self.project.entry_of(place).ok_or(Error::NoReply)
    }
}

impl Doubt {
    fn about(module: Phrase, cause: Phrase, can_be_taken: bool) -> Self {
        Self {
            module,
            cause: Some(cause),
            rows: Vec::new(),
            can_be_taken,
        }
    }
}
