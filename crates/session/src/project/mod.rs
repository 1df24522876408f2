//! The open project, which all tabs share, and what modules and their channels are called.

mod copies;
mod document;
mod names;
mod naming;

use mx110_catalog::{ModelId, Param, Settings};
use mx110_master::{Error, Unread, project::Module};
use mx110_words::{Phrase, Say, Tone, files::backup_text, say};

use self::naming::Named;
pub use self::{
    copies::Pattern,
    document::{Document, Entry},
    names::{fits, named, title},
    naming::Naming,
};
use crate::{
    bus::Bus,
    control::Outputs,
    link::Link,
    place::Place,
    signals::*,
    storage::{Kept, Key, Stored, merge_items, merge_whole},
    world::File,
};

impl Stored for Option<Document> {
    /// Two versions meet only if one could not be stored. The modules of both are then kept.
    fn merge(&mut self, old: &Self, new: &Self) {
        match (&mut *self, new) {
            (Some(own), Some(new)) if Some(&*own) != old.as_ref() => {
                let old = old.as_ref().map_or(&[][..], |old| &old.entries);
                merge_items(&mut own.entries, old, &new.entries, Entry::eq);
                own.unsaved |= new.unsaved;
            }
            _ => merge_whole(self, old, new),
        }
    }
}

/// The open project.
pub struct OpenProject {
    link: &'static Link,
    bus: &'static Bus,
    kept: &'static Kept<Option<Document>>,
    filed: Memo<Vec<(usize, Named)>>,
    names: &'static Kept<Vec<Named>>,
    /// A new module that is being given an entry: its place, and the entry's index.
    pub(crate) becoming: RwSignal<Option<(Place, usize)>>,
}

impl OpenProject {
    pub(crate) fn new(link: &'static Link, bus: &'static Bus, outputs: &Outputs) -> &'static Self {
        let kept = Kept::<Option<Document>>::new(link.storage, link.mirror.signal("project"));
        let open = kept.open(Key::Project).value;
        let project = lasting(Self {
            link,
            bus,
            kept,
            filed: Memo::new(move |_| open.read().as_ref().map(naming::filed).unwrap_or_default()),
            names: link.kept(link.mirror.signal("names"), Key::Names),
            becoming: link.signal("becoming"),
        });
        bus.moved.add_with(|(old, new)| project.follow(old, new));
        (outputs.labeller).set_value(Box::new(|place, model| project.address_of(place, model)));
        project
    }

    /// Looks at it, if there is one.
    pub fn with<T>(&self, look: impl FnOnce(&Document) -> T) -> Option<T> {
        self.kept.value.read().as_ref().map(look)
    }

    /// Looks at its module at `index`.
    pub fn entry<T>(&self, index: usize, look: impl FnOnce(&Entry) -> T) -> Option<T> {
        self.with(|open| open.entries.get(index).map(look))?
    }

    /// Changes it.
    pub fn change(&self, edit: impl FnOnce(&mut Document)) {
        self.update(|open| {
            if let Some(open) = open {
                open.unsaved = true;
                edit(open);
            }
        });
    }

    /// Changes its module at `index`.
    pub fn change_entry(&self, index: usize, edit: impl FnOnce(&mut Entry)) {
        self.change(|open| _ = open.entries.get_mut(index).map(edit));
    }

    /// Gives its file, and from then on counts it as saved.
    pub(crate) fn save(&self) -> Result<File, Phrase> {
        let document = self.with(Document::clone).ok_or(say!("project-none"))?;
        let mut flaws = document.entries.iter().zip(document.flaws());
        if let Some((entry, cause)) = flaws.find_map(|(entry, flaw)| Some((entry, flaw?))) {
            return Err(say!(
                "project-not-saved",
                module = title(&entry.edited()),
                cause = cause
            ));
        }
        let unread: Vec<_> = document
            .entries
            .iter()
            .map(|it| it.unread.clone())
            .collect();
        let text = backup_text(&document.project(), &unread, &self.link.reader.words());
        self.change(|open| {
            open.unsaved = *open
                != Document {
                    unsaved: true,
                    ..document.clone()
                };
            for entry in &mut open.entries {
                (entry.module, entry.draft) = (entry.edited(), Default::default());
                entry.written = Settings::default();
            }
        });
        Ok(File::new(document.name, text))
    }

    /// Notes that the module at `place` has been given `values`, for the next save to take in.
    pub(crate) fn note_write(&self, place: Place, values: &Settings) {
        let filed = self
            .bus
            .model(place)
            .and_then(|it| self.filed_at(place, it));
        if let Some(index) = filed {
            self.update(|open| {
                let entry = open.as_mut().and_then(|open| open.entries.get_mut(index));
                (entry.into_iter()).for_each(|entry| entry.written.extend(values.iter()));
            });
        }
    }

    /// The place and [name](named) of each listed module whose model `suits`.
    pub fn listed(&self, suits: impl Fn(ModelId) -> bool) -> Vec<(Place, Phrase)> {
        let listed = self.bus.listed().into_iter().filter(|it| suits(it.1));
        listed
            .map(|(at, model)| (at, named(&self.label(at), model, Some(at))))
            .collect()
    }

    /// The listed module that is where `module` says. A file with no address means the only module
    /// that it fits.
    pub fn place_of(&self, module: &Module) -> Option<Place> {
        let (address, line) = (module.address(), module.line());
        let listed = self.bus.modules.read();
        let mut places = (listed.iter())
            .filter(|state| address.is_some() || fits(module.model, state.module.model))
            .map(|state| state.place())
            .filter(|place| address.is_none_or(|address| address == place.address))
            .filter(|place| line.is_none_or(|line| line == place.line));
        places.next().filter(|_| places.next().is_none())
    }

    /// The listed module at `place` as last read, unless that was cut short. What came from a
    /// guessed register is left out, lest a file pass it on to another module as a setting.
    pub(crate) fn entry_of(&self, place: Place) -> Option<Entry> {
        let state = self.bus.get(place)?;
        let mut unread = state.readout.clone()?.unless_faulty().ok()?.unread;
        let mut settings = state.settings();
        for slot in state
            .module
            .unconfirmed()
            .into_iter()
            .flat_map(Param::slots)
        {
            let error = Error::Unreachable;
            unread.extend(settings.remove(slot).map(|_| Unread { slot, error }));
        }
        let mut module = Module::as_read(state.module.model, state.module.network(), &settings);
        self.naming(place).give_to(&mut module);
        Some(Entry {
            unread,
            ..module.into()
        })
    }

    pub(crate) fn update(&self, edit: impl FnOnce(&mut Option<Document>)) {
        if let Err(cause) = self.kept.update(edit) {
            self.link
                .alerts
                .show(Tone::Warning, say!("project-not-kept", cause = cause.say()));
        }
    }
}
