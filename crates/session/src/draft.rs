//! Edits that have not been written yet.

use mx110_catalog::{Model, Notation, Settings, Slot, Value, ValueError};
use mx110_words::Language;
use serde::{Deserialize, Serialize};

use crate::storage::{Stored, merge_items};

/// What the user typed for each setting, kept as text so that a half-typed or wrong value is not lost.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Draft(Vec<(Slot, String)>);

impl Draft {
    /// Whether nothing has been typed.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// What was typed for `slot`.
    pub fn text(&self, slot: Slot) -> Option<&str> {
        let entry = self.0.iter().find(|entry| entry.0 == slot);
        entry.map(|entry| entry.1.as_str())
    }

    /// Takes `text` for `slot`, valid or not.
    pub fn type_in(&mut self, slot: Slot, text: String) {
        self.forget(slot);
        self.0.push((slot, text));
    }

    /// Drops what was typed for `slot`.
    pub fn forget(&mut self, slot: Slot) {
        self.0.retain(|entry| entry.0 != slot);
    }

    /// Takes each of `values` that `model` has a parameter for.
    pub fn put(&mut self, model: &Model, values: &Settings, language: Language) {
        for (slot, value) in values.iter() {
            if let Some(param) = model.param(slot.param) {
                self.type_in(
                    slot,
                    language.decimal(&param.format(value, Notation::People)),
                );
            }
        }
    }

    /// Forgets the edits that say no more than `base` does.
    pub fn tidy(&mut self, model: &Model, base: &Settings) {
        self.0
            .retain(|(slot, text)| edit(model, base, *slot, text).is_some());
    }

    /// The new value for `slot`, or why it is none; `None` if it is as in `base`.
    pub fn change(
        &self,
        model: &Model,
        base: &Settings,
        slot: Slot,
    ) -> Option<Result<Value, ValueError>> {
        edit(model, base, slot, self.text(slot)?)
    }

    /// The valid values that differ from `base`.
    pub fn changes(&self, model: &Model, base: &Settings) -> Settings {
        let edits = self.0.iter();
        edits
            .filter_map(|(slot, text)| Some((*slot, edit(model, base, *slot, text)?.ok()?)))
            .collect()
    }

    /// A file's `base` with the valid edits made, and without the values that have been cleared.
    pub fn filled(&self, model: &Model, base: &Settings) -> Settings {
        let edited = base.with(&self.changes(model, base));
        let kept = |(slot, _): &_| self.text(*slot).map(str::trim) != Some("");
        edited.iter().filter(kept).collect()
    }

    /// How many edits are not valid values.
    pub fn mistakes(&self, model: &Model, base: &Settings) -> usize {
        let edits = self
            .0
            .iter()
            .filter_map(|(slot, text)| edit(model, base, *slot, text));
        edits.filter(Result::is_err).count()
    }
}

impl Stored for Draft {
    fn merge(&mut self, old: &Self, new: &Self) {
        merge_items(&mut self.0, &old.0, &new.0, |one, other| one.0 == other.0);
    }
}

fn edit(
    model: &Model,
    base: &Settings,
    slot: Slot,
    text: &str,
) -> Option<Result<Value, ValueError>> {
    let param = model.param(slot.param)?;
    let old = base.get(slot);
    // A module may hold a value that could not be written to it. Leaving that alone is no mistake.
    let shown = old.map(|old| param.format(old, Notation::People));
    if shown.unwrap_or_default() == text.trim().replace(',', ".") {
        return None;
    }
    match param.parse(text, Notation::People) {
        Ok(new) if Some(new) == old => None,
        other => Some(other),
    }
}
