//! The support bundle: a JSON file with what a helper would have seen.

use mx110_catalog::{ModelId, Network, Settings, text};
use mx110_check::{Record, RecordError};
use mx110_master::{
    Live,
    project::{Channels, MAX_NAME, MAX_UNIT},
};
use mx110_words::Phrase;
use serde::{Deserialize, Serialize};

use crate::{MAX_CHAT, mirror::Row, tidy};

/// The version that this release writes, and the newest that it reads.
pub const FORMAT: u32 = 1;

/// The most bytes in a file.
pub const MAX_SIZE: usize = 2 * 1024 * 1024;

/// The most modules.
pub const MAX_MODULES: usize = 64;

/// The most entries in each other list.
pub const MAX_ENTRIES: usize = 500;

/// The deepest nesting of arrays and objects.
const MAX_DEPTH: usize = 40;

/// Why a file does not open as a bundle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum BundleError {
    /// It is over [`MAX_SIZE`], nested too deeply, or has too long a list.
    #[error("the file is past the limits of a support bundle")]
    TooLarge,
    /// It is some other kind of file.
    #[error("this is not a support bundle")]
    NotABundle,
    /// A later release wrote it, in this format.
    #[error("the bundle has format {0}, which is newer than this release")]
    Newer(u32),
    /// It was cut short or edited; reading stopped on this line.
    #[error("the bundle is damaged on line {0}")]
    Damaged(usize),
    /// Its encoding cannot be told, or a fence cuts it in two.
    #[error(transparent)]
    Text(text::TextError),
    /// The record of a check in it cannot be used.
    #[error("the record of a check in the bundle cannot be used")]
    Check(RecordError),
}

/// One module as it was last read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Module {
    /// Its model.
    pub model: ModelId,
    /// Where it answered.
    pub network: Network,
    /// Its firmware version.
    pub version: Option<String>,
    /// The settings that could be read.
    pub settings: Settings,
    /// What its owner calls it. Releases that know no names pass over this and the next.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub label: String,
    /// Its channels' names and units.
    #[serde(default, skip_serializing_if = "Channels::is_empty")]
    pub channels: Channels,
}

impl Module {
    /// Cuts its texts to what can be typed, and drops the names of channels that it lacks.
    pub fn tidy(&mut self) {
        self.label = tidy(&self.label, MAX_NAME);
        let given = std::mem::take(&mut self.channels);
        for slot in Live::slots(self.model.model()) {
            let (name, unit) = (given.name(slot), given.unit(slot));
            (self.channels).set_name(slot, &tidy(name.unwrap_or_default(), MAX_NAME));
            (self.channels).set_unit(slot, &tidy(unit.unwrap_or_default(), MAX_UNIT));
        }
    }
}

/// The content of a bundle.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Bundle {
    /// When it was made, and with what page, browser and adapter: each fact's name and value.
    pub facts: Vec<(Phrase, Phrase)>,
    /// The modules.
    pub modules: Vec<Module>,
    /// What had gone wrong.
    pub errors: Vec<Phrase>,
    /// The chat: who, and what.
    pub chat: Vec<(String, String)>,
    /// The latest frames, oldest first.
    pub traffic: Vec<Row>,
    /// The record of the latest check of a module. Releases that know none pass over it.
    #[serde(default)]
    pub check: Option<Record>,
}

#[derive(Deserialize)]
struct Head {
    mx110_bundle: u32,
}

impl Bundle {
    /// The file, with a line for each entry.
    pub fn save(&self) -> String {
        fn list<T: Serialize>(name: &str, items: &[T]) -> String {
            let line = |item| serde_json::to_string(item).expect("plain data can be JSON");
            let lines: Vec<String> = items.iter().map(line).collect();
            format!("\"{name}\": [\n{}\n]", lines.join(",\n"))
        }
        let mut lists = vec![
            list("facts", &self.facts),
            list("modules", &self.modules),
            list("errors", &self.errors),
            list("chat", &self.chat),
            list("traffic", &self.traffic),
        ];
        let check = |record: &Record| format!("\"check\": {}", record.save().trim_end());
        lists.extend(self.check.as_ref().map(check));
        format!("{{\"mx110_bundle\": {FORMAT},\n{}}}\n", lists.join(",\n"))
    }

    /// Reads a file, also one that an editor has saved again in another encoding.
    pub fn open(bytes: &[u8]) -> Result<Self, BundleError> {
        if bytes.len() > MAX_SIZE {
            return Err(BundleError::TooLarge);
        }
        let text = &text::decode(bytes).map_err(|error| {
            match String::from_utf8_lossy(bytes).contains("\"mx110_bundle\"") {
                true => BundleError::Text(error),
                false => BundleError::NotABundle,
            }
        })?;
        if !text.contains("\"mx110_bundle\"") {
            return Err(BundleError::NotABundle);
        }
        if depth(text) > MAX_DEPTH {
            return Err(BundleError::TooLarge);
        }
        let damaged = |error: serde_json::Error| BundleError::Damaged(error.line());
        let head: Head = serde_json::from_str(text).map_err(damaged)?;
        if head.mx110_bundle > FORMAT {
            return Err(BundleError::Newer(head.mx110_bundle));
        }
        let mut bundle: Self = serde_json::from_str(text).map_err(damaged)?;
        let lists = [
            bundle.facts.len(),
            bundle.errors.len(),
            bundle.chat.len(),
            bundle.traffic.len(),
        ];
        if bundle.modules.len() > MAX_MODULES || lists.iter().any(|len| *len > MAX_ENTRIES) {
            return Err(BundleError::TooLarge);
        }
        (bundle.check.iter().try_for_each(Record::validate)).map_err(BundleError::Check)?;
        bundle.modules.iter_mut().for_each(Module::tidy);
        for (who, what) in &mut bundle.chat {
            (*who, *what) = (tidy(who, MAX_CHAT), tidy(what, MAX_CHAT));
        }
        Ok(bundle)
    }
}

fn depth(json: &str) -> usize {
    let (mut depth, mut deepest, mut quoted) = (0_usize, 0, false);
    let mut bytes = json.bytes();
    while let Some(byte) = bytes.next() {
        match (byte, quoted) {
            (b'\\', true) => drop(bytes.next()),
            (b'"', _) => quoted = !quoted,
            (b'[' | b'{', false) => depth += 1,
            (b']' | b'}', false) => depth = depth.saturating_sub(1),
            _ => {}
        }
        deepest = deepest.max(depth);
    }
    deepest
}
