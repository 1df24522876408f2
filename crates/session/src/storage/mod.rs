//! What the page keeps in the browser, so that neither a reload nor another tab loses it.
//!
//! `keys.rs` gives each key its rule.

mod kept;
mod keys;
mod merge;

use std::{collections::BTreeMap, sync::Arc};

use mx110_words::{Phrase, Say, say};
use serde::{Deserialize, Serialize};

use self::keys::Rule;
pub use self::keys::Shelf;
pub(crate) use self::{
    kept::Kept,
    keys::Key,
    merge::{Item, Stored, Text, merge_items, merge_whole},
};
use crate::signals::*;

/// Why something could not be kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum StorageError {
    /// The site's quota is used up.
    Full,
    /// The browser denies storage to this site.
    Blocked,
}

impl Say for StorageError {
    fn say(&self) -> Phrase {
        match self {
            Self::Full => say!("storage-full"),
            Self::Blocked => say!("storage-blocked"),
        }
    }
}

/// Text by name: the browser's storage for all tabs, or that of one.
pub trait Store: Sync {
    /// The text under `name`.
    fn get(&self, name: &str) -> Option<String>;
    /// Keeps `text` under `name`.
    fn set(&self, name: &str, text: &str) -> Result<(), StorageError>;
    /// Forgets `name`.
    fn remove(&self, name: &str);
    /// Every name in use.
    fn names(&self) -> Vec<String>;
    /// Asks the browser not to clear the site's data when it is short of room.
    fn persist(&self);
}

/// Merges one of the tab's own values into the common one.
type HandOn = Arc<dyn Fn(&Storage) + Send + Sync>;

/// The two stores, used by each key's rule.
pub struct Storage {
    common: &'static dyn Store,
    tab: &'static dyn Store,
    owned: StoredValue<BTreeMap<String, HandOn>>,
    sealed: StoredValue<bool>,
    persisted: StoredValue<bool>,
    /// When another tab has changed something.
    changed: Hooks,
    /// When the page is about to end.
    pub(crate) leaving: Hooks,
}

impl Storage {
    pub(crate) fn new(common: &'static dyn Store, tab: &'static dyn Store) -> &'static Self {
        lasting(Self {
            common,
            tab,
            owned: StoredValue::default(),
            sealed: StoredValue::default(),
            persisted: StoredValue::default(),
            changed: Hooks::default(),
            leaving: Hooks::default(),
        })
    }

    /// Follows what other tabs have stored. Call it when one has.
    pub fn refresh(&self) {
        self.changed.call();
    }

    /// Leaves the tab's work for the next visit. Call it when the page is about to end.
    pub fn leave(&self) {
        self.leaving.call();
        (self.owned.get_value().values()).for_each(|hand_on| hand_on(self));
    }

    /// Until the page is loaded again, none of the user's work is kept or given back. A helper's
    /// page holds somebody else's data, which must neither stay nor mix with the helper's own.
    pub(crate) fn seal(&self) {
        self.sealed.set_value(true);
    }

    fn is_open(&self, key: Key) -> bool {
        !self.sealed.get_value() || matches!(key, Key::Preferences | Key::Help)
    }

    /// The value under `key`. One that is owned becomes the tab's own.
    pub(crate) fn load<T: Stored>(&self, key: Key) -> T {
        let own = || self.read::<T>(self.tab, key);
        match key.rule() {
            Rule::Shared => self.common(key),
            Rule::TabOnly => own(),
            Rule::Owned => {
                let mut value: T = self.common(key);
                value.merge(&T::default(), &own());
                self.own(key, &value).ok();
                value
            }
        }
    }

    /// What a new tab would find under `key`.
    pub(crate) fn common<T: Stored>(&self, key: Key) -> T {
        self.read(self.common, key)
    }

    /// Keeps `new`, where this tab last kept or loaded `old`.
    pub(crate) fn save<T: Stored>(&self, key: Key, old: &T, new: &T) -> Result<(), StorageError> {
        match key.rule() {
            Rule::Shared => self.merge(key, old, new),
            Rule::TabOnly => self.write_own(key, new),
            Rule::Owned => self.own(key, new).and(self.merge(key, old, new)),
        }
    }

    /// Whether there is room for `value`. Nothing is kept.
    pub(crate) fn try_room(&self, value: &impl Stored) -> Result<(), StorageError> {
        self.write(self.common, Key::Trial, value)?;
        self.common.remove(&Key::Trial.name());
        Ok(())
    }

    /// Keeps `text`, which did not open, where the next save under `key` will not destroy it.
    pub(crate) fn set_aside(&self, key: Key, text: &str) {
        self.common.set(&(key.name() + ".unread"), text).ok();
    }

    /// Hands the tab's own values on `shelf` to whichever tab connects to it next.
    pub(crate) fn release(&self, shelf: Shelf) {
        let owned = self.owned.get_value();
        for (name, hand_on) in owned.iter().filter(|(name, _)| is_on(name, shelf)) {
            hand_on(self);
            self.owned.write_value().remove(name);
            self.tab.remove(name);
        }
    }

    /// Forgets what this tab alone has under `key`, and says whether there was anything.
    pub(crate) fn forget(&self, key: Key) -> bool {
        let kept = self.tab.get(&key.name());
        self.tab.remove(&key.name());
        kept.is_some()
    }

    /// Forgets all that is on `shelf`, but for what other tabs own.
    pub(crate) fn clear(&self, shelf: Shelf) {
        (self.owned.write_value()).retain(|name, _| !is_on(name, shelf));
        for store in [self.common, self.tab] {
            let names = store.names().into_iter();
            let names = names.filter(|name| is_on(name, shelf) && !self.sealed.get_value());
            names.for_each(|name| store.remove(&name));
        }
    }

    fn own<T: Stored>(&self, key: Key, value: &T) -> Result<(), StorageError> {
        let own = value.clone();
        let hand_on = move |storage: &Self| _ = storage.merge(key, &T::default(), &own);
        (self.owned.write_value()).insert(key.name(), Arc::new(hand_on));
        self.write_own(key, value)
    }

    /// An older value must not stay, or a reload would bring it back.
    fn write_own<T: Stored>(&self, key: Key, value: &T) -> Result<(), StorageError> {
        let written = self.write(self.tab, key, value);
        written.inspect_err(|_| self.tab.remove(&key.name()))
    }

    fn merge<T: Stored>(&self, key: Key, old: &T, new: &T) -> Result<(), StorageError> {
        let stored: T = self.common(key);
        let mut value = stored.clone();
        value.merge(old, new);
        if value == stored || !self.is_open(key) {
            return Ok(());
        }
        // Some browsers ask the user, so it waits until there is something to lose.
        if !matches!(key, Key::Preferences | Key::Seen(_) | Key::Bench)
            && !std::mem::replace(&mut *self.persisted.write_value(), true)
        {
            self.common.persist();
        }
        self.write(self.common, key, &value)
    }

    fn read<T: Stored>(&self, store: &dyn Store, key: Key) -> T {
        let Some(text) = store.get(&key.name()).filter(|_| self.is_open(key)) else {
            return T::default();
        };
        T::decode(&text).unwrap_or_else(|| {
            // It may be from a newer release. Keys to remote help must not outlast the tab.
            if key.rule() != Rule::TabOnly {
                self.set_aside(key, &text);
            }
            T::default()
        })
    }

    fn write<T: Stored>(&self, store: &dyn Store, key: Key, value: &T) -> Result<(), StorageError> {
        if self.is_open(key) && *value == T::default() {
            store.remove(&key.name());
        } else if self.is_open(key) {
            store.set(&key.name(), &value.encode())?;
        }
        Ok(())
    }
}

fn is_on(name: &str, shelf: Shelf) -> bool {
    name.split('.').nth(1) == Some(&shelf.word())
}
