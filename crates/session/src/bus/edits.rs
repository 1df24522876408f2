//! A module's unwritten changes, kept in the browser so that no reload or lost cable loses them.

use mx110_catalog::Settings;
use mx110_master::Module;
use mx110_words::{Say, Tone, say};
use serde::{Deserialize, Serialize};

use super::Bus;
use crate::{
    draft::Draft,
    place::Place,
    signals::*,
    storage::{Key, Stored, merge_items},
};

/// What is not yet stored in a module.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Edits {
    /// What the user typed.
    pub draft: Draft,
    /// The stored values behind writes that may have reached only the module's RAM. Reading the
    /// module cannot show them, since it answers from RAM.
    pub unsettled: Settings,
}

impl Stored for Edits {
    fn merge(&mut self, old: &Self, new: &Self) {
        self.draft.merge(&old.draft, &new.draft);
        let [mut own, old, new] = [&*self, old, new].map(|it| Vec::from_iter(it.unsettled.iter()));
        merge_items(&mut own, &old, &new, |one, other| one.0 == other.0);
        self.unsettled = own.into_iter().collect();
    }
}

impl Bus {
    /// Changes the edits of the module at `place`, given its stored settings, and keeps them.
    pub fn edit(&self, place: Place, change: impl FnOnce(&mut Edits, &Settings)) {
        if let Some(state) = self.get(place) {
            let mut edits = state.edits.clone();
            change(&mut edits, &state.settings());
            self.keep_edits(&state.module, &state.edits, &edits);
            if edits.draft != state.edits.draft {
                self.discarded.write().retain(|it| it.0 != place);
            }
            self.update(place, |listed| listed.edits = edits);
        }
    }

    /// Empties the draft of the module at `place`. Until its next edit, that can be undone.
    pub fn discard(&self, place: Place) {
        let mut draft = Draft::default();
        self.edit(place, |edits, _| {
            std::mem::swap(&mut edits.draft, &mut draft)
        });
        if !draft.is_empty() {
            self.discarded.write().push((place, draft));
        }
    }

    /// The draft that [`Self::undo_discard`] would bring back.
    pub fn discarded(&self, place: Place) -> Option<Draft> {
        let all = self.discarded.read();
        all.iter().find(|it| it.0 == place).map(|it| it.1.clone())
    }

    /// Brings it back as it was typed, mistakes and all.
    pub fn undo_discard(&self, place: Place) {
        if let Some(draft) = untrack(|| self.discarded(place)) {
            self.edit(place, |edits, _| edits.draft = draft);
        }
    }

    /// The edits left for `module` by an earlier visit.
    pub(super) fn kept_edits(&self, module: &Module) -> Edits {
        (self.edits_key(module)).map_or_else(Edits::default, |key| self.link.storage.load(key))
    }

    /// Keeps `edits` for `new`, which was `old` before it moved.
    pub(crate) fn carry_edits(&self, old: &Module, new: &Module, edits: &Edits) {
        self.keep_edits(old, edits, &Edits::default());
        self.keep_edits(new, &Edits::default(), edits);
    }

    fn keep_edits(&self, module: &Module, old: &Edits, new: &Edits) {
        if let Some(key) = self.edits_key(module)
            && let Err(cause) = self.link.storage.save(key, old, new)
        {
            self.link
                .alerts
                .show(Tone::Warning, say!("draft-not-kept", cause = cause.say()));
        }
    }

    /// A draft made on the demo must never turn up on hardware, nor on another model.
    fn edits_key(&self, module: &Module) -> Option<Key> {
        Some(Key::Draft(
            self.link.shelf()?,
            module.model,
            module.network().into(),
        ))
    }
}
