//! Choosing frames, from the live traffic or from a log.

use std::time::Duration;

use mx110_master::{TrafficKind, explain::Meaning, log::Entry};
use mx110_wire::{Protocol, hex};
use mx110_words::Words;
use serde::{Deserialize, Serialize};

use crate::{
    traffic::{BusNames, spell},
    world::Time,
};

/// How many frames are put into words before the page gets a turn.
pub(crate) const BATCH: usize = 100;

/// A frame is shown if it meets every condition that is set.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Filter {
    /// The module's address.
    pub address: Option<u16>,
    /// The protocol.
    pub protocol: Option<Protocol>,
    /// What sort of frame it is.
    pub kind: Option<TrafficKind>,
    /// Only what went wrong.
    pub errors: bool,
    /// Only writes and their acknowledgements.
    pub writes: bool,
    /// Text in its bytes or its meaning, in any letter case.
    pub text: String,
}

impl Filter {
    /// Whether it is narrow enough for a search's silences to be listed one by one.
    pub fn lists_silences(&self) -> bool {
        self.address.is_some() || self.kind.is_some()
    }

    /// Whether `entry` is shown.
    pub fn passes(&self, entry: &Entry, names: &BusNames, words: &Words) -> bool {
        let (traffic, explanation) = (&entry.traffic, &entry.explanation);
        let has_text = || {
            let (bytes, text) = (&traffic.bytes, folded(self.text.trim()));
            let has = |shown: String| folded(&shown).contains(&text);
            has(hex::format(bytes))
                || has(spell(bytes, traffic.protocol))
                || has(words.text(&names.say(explanation, explanation, traffic.line)))
        };
        (self.address)
            .is_none_or(|wanted| [traffic.address, explanation.address].contains(&Some(wanted)))
            && (self.protocol).is_none_or(|wanted| traffic.protocol == Some(wanted))
            && self.kind.is_none_or(|wanted| traffic.kind == wanted)
            && (!self.errors || entry.is_error())
            && (!self.writes
                || matches!(explanation.meaning, Meaning::Write(_) | Meaning::Written(_)))
            && (self.text.trim().is_empty() || has_text())
    }

    /// The first `most` of `entries` that pass.
    pub(crate) async fn sift(
        &self,
        entries: &[Entry],
        most: usize,
        names: &BusNames,
        words: &Words,
        time: Time,
    ) -> Vec<Entry> {
        let mut passed = Vec::new();
        for batch in entries.chunks(BATCH) {
            let passing = batch
                .iter()
                .filter(|entry| self.passes(entry, names, words));
            passed.extend(passing.take(most - passed.len()).cloned());
            if passed.len() == most {
                break;
            }
            time.sleep(Duration::ZERO).await;
        }
        passed
    }
}

/// `text` in capitals and with plain spaces.
fn folded(text: &str) -> String {
    text.replace('\u{a0}', " ").to_uppercase()
}
