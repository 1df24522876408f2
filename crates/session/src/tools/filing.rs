//! Making, opening, comparing and restoring a project.

use mx110_catalog::{Param, Slot, Value};
use mx110_master::{
    Error, Master,
    project::{Module, Project},
};
use mx110_words::{Phrase, Say, Tone, say};

use crate::{
    bus::Bus,
    link::Link,
    place::Place,
    project::{Document, OpenProject},
    signals::*,
    write::{Fitted, Restored, Writer},
};

/// One setting in the file and in the module.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pair {
    /// Which setting.
    pub slot: Slot,
    /// Its value in the file, unless that leaves it alone.
    pub file: Option<Value>,
    /// Its value in the module, unless that could not be read.
    pub module: Option<Value>,
}

impl Pair {
    /// Whether the file asks for another value.
    pub fn differs(&self) -> bool {
        self.file.is_some() && self.file != self.module
    }

    /// Whether the module has a value that the file lacks.
    pub fn can_be_taken(&self) -> bool {
        self.module.is_some() && self.file != self.module
    }

    /// Whether the file asks for another value, and that can be written.
    pub fn can_be_restored(&self) -> bool {
        self.differs() && self.module.is_some()
    }
}

/// The Project screen.
pub struct Filing {
    link: &'static Link,
    bus: &'static Bus,
    project: &'static OpenProject,
    writer: &'static Writer,
    /// What is to take the place of a project with unsaved changes, once the user agrees.
    pub pending: RwSignal<Option<Option<Document>>>,
    /// Why the last step failed.
    pub failure: RwSignal<Option<Phrase>>,
    /// Whether modules are being read or restored.
    pub working: RwSignal<bool>,
    /// The project that was last restored, and what came of each of its modules.
    restored: RwSignal<(Vec<Module>, Vec<Restored>)>,
}

impl Filing {
    pub(crate) fn new(
        link: &'static Link,
        bus: &'static Bus,
        project: &'static OpenProject,
        writer: &'static Writer,
    ) -> &'static Self {
        let (pending, failure) = Default::default();
        let (working, restored) = (
            link.signal("filing.working"),
            link.signal("filing.restored"),
        );
        lasting(Self {
            link,
            bus,
            project,
            writer,
            pending,
            failure,
            working,
            restored,
        })
    }

    /// Opens `next`, or closes the project, unless there are unsaved changes to ask about first.
    pub fn replace(&self, next: Option<Document>) {
        self.failure.set(None);
        self.project.update(|open| match open {
            Some(open) if open.unsaved && !open.entries.is_empty() => self.pending.set(Some(next)),
            _ => *open = next,
        });
    }

    /// Opens the pending project, whatever is open.
    pub fn replace_anyway(&self) {
        let pending = self.pending.write().take();
        if let Some(next) = pending {
            self.project.update(|open| *open = next);
        }
    }

    /// Opens the file called `name`.
    pub fn open(&self, name: String, bytes: Result<Vec<u8>, Phrase>) {
        match Document::open(name, bytes) {
            Ok(document) => self.replace(Some(document)),
            Err(cause) => self.failure.set(Some(cause)),
        }
    }

    /// Reads the modules at `places` afresh, and makes a project of them.
    pub fn make(&'static self, places: Vec<Place>) {
        self.link.spawn(async move |master| {
            self.working.set(true);
            match self.read(&master, &places).await {
                Ok(document) => self.replace(Some(document)),
                Err(cause) => self.failure.set(Some(cause)),
            }
            self.working.set(false);
        });
    }

    async fn read(&self, master: &Master, places: &[Place]) -> Result<Document, Phrase> {
        let mut document = Document {
            unsaved: true,
            ..Document::new(Project::default())
        };
        for &place in places {
            let about = |phrase: Phrase, error: &Error| {
                phrase
                    .with("address", place.address)
                    .with("cause", error.say())
            };
            let state = self.bus.read(master, place).await;
            let state = state.map_err(|error| about(say!("project-read-failed"), &error))?;
            if let Some(unread) = state.readout.as_ref().and_then(|it| it.unread.first()) {
                self.link.alerts.show(
                    Tone::Warning,
                    about(say!("project-read-partly"), &unread.error),
                );
            }
            document.entries.extend(self.project.entry_of(place));
        }
        Ok(document)
    }

    /// How `module` compares with what is at its place, if there is a bus.
    pub fn standing(&self, module: &Module) -> Option<(Tone, Phrase)> {
        self.link.source()?;
        let compared = self.project.place_of(module).and_then(|place| {
            self.bus.with(place, |state| {
                let Some(fitted) = Fitted::new(module, state.module.model) else {
                    return (Tone::Error, say!("project-state-other"));
                };
                match fitted.settings.differing_from(&state.settings()).len() {
                    _ if state.readout.is_none() => (Tone::Info, say!("form-not-read")),
                    0 => (Tone::Good, say!("project-state-same")),
                    count => (Tone::Warning, say!("project-state-differs", count = count)),
                }
            })
        });
        compared.or(Some((Tone::Info, say!("project-state-absent"))))
    }

    /// Each setting of `fitted` beside that of the module at `place`; none until that is read.
    pub fn compare(&self, fitted: &Fitted, place: Place) -> Vec<Pair> {
        let held = self
            .bus
            .with(place, |state| state.settings())
            .unwrap_or_default();
        let pair = |slot| Pair {
            slot,
            file: fitted.settings.get(slot),
            module: held.get(slot),
        };
        let slots = fitted.model.model().stored_in(&held).flat_map(Param::slots);
        slots.filter(|_| !held.is_empty()).map(pair).collect()
    }

    /// Copies the module's value of each of `pairs` into the project's module at `index`.
    pub fn take(&self, index: usize, pairs: &[Pair]) {
        let values = pairs.iter().filter_map(|it| Some((it.slot, it.module?)));
        let values = values.collect();
        self.project
            .change_entry(index, |entry| entry.take(&values));
        let told = say!("project-taken", count = pairs.len());
        self.link.alerts.mention(self.link.time, told);
    }

    /// Reviews and writes `fitted` to the module at `place`.
    pub fn restore(
        &'static self,
        place: Place,
        fitted: Fitted,
        done: impl FnOnce(Restored) + 'static,
    ) {
        self.link.spawn(async move |master| {
            done(
                self.writer
                    .restore(&master, place, fitted, self.origin().into())
                    .await,
            )
        });
    }

    /// Reviews and writes each module in turn; network settings only with `network`.
    pub fn restore_all(&'static self, network: bool) {
        if let Some(project) = self.project.with(Document::project) {
            self.link.spawn(async move |master| {
                self.working.set(true);
                let results = self
                    .writer
                    .restore_all(&master, &project, self.origin(), network)
                    .await;
                self.restored.set((project.modules, results));
                self.working.set(false);
            });
        }
    }

    /// What came of that for the module at `index`, unless it has been edited since.
    pub fn restored(&self, index: usize) -> Option<Restored> {
        let (modules, results) = &*self.restored.read();
        let same = self
            .project
            .entry(index, |entry| Some(&entry.edited()) == modules.get(index))?;
        results.get(index).filter(|_| same).cloned()
    }

    fn origin(&self) -> Phrase {
        say!(
            "project-origin",
            name = self
                .project
                .with(|open| open.name.clone())
                .unwrap_or_default()
        )
    }
}
