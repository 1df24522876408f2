//! What an owner calls a module's channels, and the `[module.channels]` table that holds that.

use mx110_catalog::toml::Entry;
use mx110_catalog::{ChannelKind, Model, ModelId, ParamId, Slot};
use serde::{Deserialize, Serialize};

use super::entry::{Fault, distinct, nearest, text};
use super::{Expected, Problem};
use crate::Live;

/// The most characters in a channel's name.
pub const MAX_NAME: usize = 200;

/// The most characters in its unit.
pub const MAX_UNIT: usize = 20;

/// The names and units given to some of [`Live::slots`]. Modules do not store them.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Channels(Vec<(Slot, Channel)>);

/// One channel's texts, as they were typed.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Channel {
    /// Such as "Boiler pressure"; may be empty.
    pub name: String,
    /// Such as "bar"; may be empty. It converts nothing.
    pub unit: String,
}

impl Channels {
    /// Whether nothing has been given.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// What was typed for `slot`, spaces and all.
    pub fn typed(&self, slot: Slot) -> Option<&Channel> {
        self.0.iter().find(|it| it.0 == slot).map(|it| &it.1)
    }

    /// The name of `slot`, unless it is blank.
    pub fn name(&self, slot: Slot) -> Option<&str> {
        Some(self.typed(slot)?.name.trim()).filter(|name| !name.is_empty())
    }

    /// The unit of `slot`, unless it is blank.
    pub fn unit(&self, slot: Slot) -> Option<&str> {
        Some(self.typed(slot)?.unit.trim()).filter(|unit| !unit.is_empty())
    }

    /// Names `slot`, in one line of at most [`MAX_NAME`] characters.
    pub fn set_name(&mut self, slot: Slot, name: &str) {
        self.change(slot, |channel| channel.name = one_line(name, MAX_NAME));
    }

    /// Gives `slot` a unit of at most [`MAX_UNIT`] characters, if it [takes one](takes_unit).
    pub fn set_unit(&mut self, slot: Slot, unit: &str) {
        if takes_unit(slot) {
            self.change(slot, |channel| channel.unit = one_line(unit, MAX_UNIT));
        }
    }

    /// What a file for `model` can hold of these.
    #[must_use]
    pub fn for_model(&self, model: &Model) -> Self {
        let mut held = Self::default();
        for slot in Live::slots(model) {
            held.set_name(slot, self.name(slot).unwrap_or_default());
            held.set_unit(slot, self.unit(slot).unwrap_or_default());
        }
        held
    }

    fn change(&mut self, slot: Slot, edit: impl FnOnce(&mut Channel)) {
        let mut channel = self.typed(slot).cloned().unwrap_or_default();
        edit(&mut channel);
        self.0.retain(|it| it.0 != slot);
        if channel != Channel::default() {
            let at = self.0.partition_point(|it| it.0 < slot);
            self.0.insert(at, (slot, channel));
        }
    }
}

/// Whether one of [`Live::slots`] is a number, rather than on or off.
pub fn takes_unit(slot: Slot) -> bool {
    !matches!(slot.param, ParamId::Inputs | ParamId::Outputs)
}

/// What files and CSV call one of [`Live::slots`], in every language: `di1`, `ai2`, `voltage_a`.
pub fn channel_key(model: &Model, slot: Slot) -> String {
    let own = slot.param.key().replace('-', "_");
    let stem = match slot.param {
        ParamId::Inputs if model.has(ChannelKind::Probe) => "probe",
        ParamId::Inputs => "di",
        ParamId::Outputs => "do",
        ParamId::Duty => "duty",
        ParamId::Counter => "count",
        ParamId::Level => "ao",
        ParamId::Reading => "ai",
        id if model.param(id).is_some_and(|param| param.channels > 1) => &own,
        _ => return own,
    };
    format!("{stem}{}", u16::from(slot.channel) + 1)
}

fn one_line(text: &str, most: usize) -> String {
    let plain = |c: char| if c.is_control() { ' ' } else { c };
    text.chars().take(most).map(plain).collect()
}

/// Reads the table. A channel is `{ name = "…", unit = "…" }`, or its name alone.
pub(super) fn read(model: ModelId, table: &Entry) -> Result<Channels, Fault> {
    if !table.item.is_table() {
        return Err(Fault::wrong_type(table, Expected::Table));
    }
    let slots = Live::slots(model.model()).into_iter();
    let known: Vec<_> = (slots.map(|slot| (channel_key(model.model(), slot), slot))).collect();
    let mut channels = Channels::default();
    for entry in distinct(table.item.entries())? {
        let Some((key, slot)) = known.iter().find(|(key, _)| entry.is(key)) else {
            let name = entry.name;
            return Err(Fault(entry.offset, Problem::UnknownChannel { model, name }));
        };
        if !entry.item.is_table() {
            channels.set_name(*slot, short_text(&entry, MAX_NAME)?);
        }
        for part in distinct(entry.item.entries())? {
            if part.is("name") {
                channels.set_name(*slot, short_text(&part, MAX_NAME)?);
            } else if !part.is("unit") {
                let keys = ["name", "unit"].map(|key| (key, key.to_owned()));
                let (nearest, name) = (nearest(&part.name, keys), part.name);
                return Err(Fault(part.offset, Problem::UnknownKey { name, nearest }));
            } else if let unit = short_text(&part, MAX_UNIT)?
                && (takes_unit(*slot) || unit.is_empty())
            {
                channels.set_unit(*slot, unit);
            } else {
                return Err(Fault(part.offset, Problem::TakesNoUnit(key.clone())));
            }
        }
    }
    Ok(channels)
}

fn short_text<'a>(entry: &Entry<'a>, most: usize) -> Result<&'a str, Fault> {
    let (text, name) = (text(entry)?.trim(), entry.name.clone());
    match text.chars().count() <= most {
        true => Ok(text),
        false => Err(Fault(entry.offset, Problem::TooLong { name, most })),
    }
}
