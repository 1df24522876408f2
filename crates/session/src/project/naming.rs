//! The labels of modules and the names of their channels, with or without a project.
//!
//! They are kept for each connection's shelf by place and model. Where the open project has the
//! module, what it says comes first, and a change goes to both.

use mx110_catalog::{ModelId, Network};
use mx110_master::project::{Channels, Module};
use mx110_words::{
    Phrase, Say, Tone,
    names::{labelled_address, with_names},
    say,
};
use serde::{Deserialize, Serialize};

use super::{Document, Entry, OpenProject, fits};
use crate::{
    place::Place,
    signals::*,
    storage::{Item, Shelf},
    traffic::BusNames,
};

/// What an owner calls one module and its channels.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Naming {
    /// The module's label; may be empty.
    pub label: String,
    /// Its channels' names and units.
    pub channels: Channels,
}

impl Naming {
    /// What a file says of `module`.
    pub fn of(module: &Module) -> Self {
        let (label, channels) = (module.label.clone(), module.channels.clone());
        Self { label, channels }
    }

    pub(super) fn give_to(self, module: &mut Module) {
        (module.label, module.channels) = (self.label, self.channels);
    }
}

/// The naming of the module at one place.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(super) struct Named {
    place: Place,
    model: ModelId,
    naming: Naming,
}

impl Named {
    fn is_at(&self, place: Place, model: ModelId) -> bool {
        self.place == place && fits(self.model, model)
    }
}

impl Item for Named {
    fn is(&self, other: &Self) -> bool {
        self.is_at(other.place, other.model)
    }
}

/// For each entry of `open` that has a place, its index and what it says.
pub(super) fn filed(open: &Document) -> Vec<(usize, Named)> {
    let named = |(index, module): (usize, Module)| {
        let named = Named {
            place: module.network()?.into(),
            model: module.model,
            naming: Naming::of(&module),
        };
        Some((index, named))
    };
    let modules = open.project().modules.into_iter().enumerate();
    modules.filter_map(named).collect()
}

impl OpenProject {
    /// What the listed module at `place` and its channels are called.
    pub fn naming(&self, place: Place) -> Naming {
        let model = self.bus.model(place);
        Naming {
            label: self.given(place, model, |it| &it.label),
            channels: self.given(place, model, |it| &it.channels),
        }
    }

    /// Its label, which may be empty.
    pub fn label(&self, place: Place) -> String {
        self.given(place, self.bus.model(place), |it| &it.label)
    }

    /// Its address, with that label.
    pub fn address(&self, place: Place) -> Phrase {
        self.address_of(place, self.bus.model(place))
    }

    /// The same for a `model` that need not be listed.
    pub(super) fn address_of(&self, place: Place, model: Option<ModelId>) -> Phrase {
        labelled_address(place.address, &self.given(place, model, |it| &it.label))
    }

    /// `phrase`, which is about the module at `place`, with the names of the channels that it mentions.
    pub fn with_names(&self, place: Place, phrase: Phrase) -> Phrase {
        match self.bus.model(place) {
            Some(model) => with_names(phrase, model.model(), &self.naming(place).channels),
            None => phrase,
        }
    }

    /// Shows `news` of that module above the page, where nothing else says which one is meant.
    pub fn alert(&self, tone: Tone, place: Place, news: Phrase) {
        let (address, why) = (self.address(place), self.with_names(place, news));
        let news = say!("fault-of-module", address = address, why = why);
        self.link.alerts.show(tone, news);
    }

    /// What the channels of every listed module are called.
    pub fn bus_names(&self) -> BusNames {
        let named = |(place, model)| (place, model, self.naming(place).channels);
        BusNames(self.bus.listed().into_iter().map(named).collect())
    }

    /// Changes what the listed module at `place` and its channels are called.
    pub fn rename(&self, place: Place, edit: impl FnOnce(&mut Naming)) {
        let Some(model) = self.bus.model(place) else {
            return;
        };
        let mut naming = self.naming(place);
        edit(&mut naming);
        self.shelve(place, model, naming.clone());
        if let Some(index) = self.filed_at(place, model) {
            self.change_entry(index, |entry| naming.give_to(&mut entry.module));
        }
    }

    /// Changes what the project's module at `index` and its channels are called.
    pub fn rename_entry(&self, index: usize, edit: impl FnOnce(&mut Naming)) {
        let Some(module) = self.entry(index, Entry::edited) else {
            return;
        };
        let mut naming = Naming::of(&module);
        edit(&mut naming);
        // Otherwise a name that is cleared here would come back from the shelf.
        if let Some(place) = module.network().map(Place::from)
            && self.shelved(place, module.model) != Naming::default()
        {
            self.shelve(place, module.model, naming.clone());
        }
        self.change_entry(index, |entry| naming.give_to(&mut entry.module));
    }

    /// Gives `entry` the label or the names that it lacks and the module at `place` has.
    pub(crate) fn adopt_names(&self, place: Place, entry: &mut Entry) {
        let shelved = self.shelved(place, entry.module.model);
        if entry.module.label.is_empty() {
            entry.module.label = shelved.label;
        }
        if entry.module.channels.is_empty() {
            entry.module.channels = shelved.channels;
        }
    }

    /// Lets the names, and the project's entry, go with a module that has moved. Where the project
    /// already has a module at the new place, this one has become that.
    pub(super) fn follow(&self, old: Place, new: Place) {
        let moved = self.bus.get(new).filter(|_| self.becoming.read().is_none());
        let Some(module) = moved.map(|state| state.module) else {
            return;
        };
        let (model, network) = (module.model, module.network());
        let naming = self.shelved(old, model);
        if naming != Naming::default() {
            self.shelve(old, model, Naming::default());
            self.shelve(new, model, naming);
        }
        let taken = self.filed.read().iter().any(|it| it.1.place == new);
        if let Some(index) = self.filed_at(old, model).filter(|_| !taken) {
            self.change_entry(index, |entry| entry.put_at(network));
            let Network { address, line, .. } = network;
            let told = say!(
                "project-followed",
                address = address,
                line = line.to_string()
            );
            self.link.alerts.show(Tone::Info, told);
        }
    }

    /// A lesson's modules are not the project's, whatever their addresses.
    pub(super) fn filed_at(&self, place: Place, model: ModelId) -> Option<usize> {
        (self.link.connection.read().as_ref()).filter(|it| it.shelf != Shelf::Loan)?;
        let filed = self.filed.read();
        let found = match self.becoming.get().filter(|it| it.0 == place) {
            Some((_, index)) => filed.iter().find(|it| it.0 == index),
            None => filed.iter().find(|it| it.1.is_at(place, model)),
        };
        found.map(|it| it.0)
    }

    /// One `part` of a module's naming: the project's, or if that is empty the shelf's.
    fn given<T: Clone + Default + PartialEq>(
        &self,
        place: Place,
        model: Option<ModelId>,
        part: fn(&Naming) -> &T,
    ) -> T {
        let index = model.and_then(|model| self.filed_at(place, model));
        let (filed, shelved) = (self.filed.read(), self.names.value.read());
        let named = [
            filed.iter().find(|it| Some(it.0) == index).map(|it| &it.1),
            model.and_then(|model| shelved.iter().find(|it| it.is_at(place, model))),
        ];
        let mut parts = named.into_iter().flatten().map(|it| part(&it.naming));
        (parts.find(|it| **it != T::default()).cloned()).unwrap_or_default()
    }

    fn shelved(&self, place: Place, model: ModelId) -> Naming {
        let shelved = self.names.value.read();
        let named = shelved.iter().find(|it| it.is_at(place, model));
        named.map(|it| it.naming.clone()).unwrap_or_default()
    }

    fn shelve(&self, place: Place, model: ModelId, naming: Naming) {
        let kept = self.names.update(|all| {
            all.retain(|it| !it.is_at(place, model));
            all.extend((naming != Naming::default()).then_some(Named {
                place,
                model,
                naming,
            }));
        });
        if let Err(cause) = kept {
            let warning = say!("project-not-kept", cause = cause.say());
            self.link.alerts.show(Tone::Warning, warning);
        }
    }
}
