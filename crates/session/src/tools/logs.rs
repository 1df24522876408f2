//! Explaining another program's log, pasted or opened.

use std::{collections::BTreeSet, sync::Arc, time::Duration};

use mx110_catalog::ModelId;
use mx110_master::{
    Target,
    capture::{Reader, Summary},
    explain::Meaning,
};
use mx110_wire::Line;
use mx110_words::{Phrase, say};

use crate::{
    filter::Filter,
    link::Link,
    signals::*,
    traffic::{BusNames, Entry},
};

/// The largest log, in bytes.
pub const MOST_BYTES: usize = 4_000_000;
/// How many bytes are read before the page gets a turn.
pub const BYTES_AT_ONCE: usize = 16_384;
/// The most addresses for which a model can be chosen: what one segment carries.
const MOST_ADDRESSES: usize = 32;

/// A file's bytes, or why it cannot be used.
pub type Content = Result<Arc<[u8]>, Phrase>;

/// A log that has been read.
#[derive(Clone)]
pub struct Log {
    /// Its frames, in its own order.
    pub entries: Arc<[Entry]>,
    summary: Summary,
}

impl Log {
    /// What was found in it.
    pub fn tally(&self) -> Vec<Phrase> {
        let Summary {
            frames,
            passed_over,
            assumed,
            ..
        } = self.summary;
        let is_damaged = |entry: &&Entry| matches!(entry.explanation.meaning, Meaning::Damaged(_));
        let damaged = self.entries.iter().filter(is_damaged).count();
        let texts = [
            (!self.entries.is_empty())
                .then(|| say!("log-found", frames = frames, damaged = damaged)),
            (passed_over > 0).then(|| say!("log-passed-over", count = passed_over)),
            assumed.map(|name| say!("log-assumed", name = name)),
        ];
        texts.into_iter().flatten().collect()
    }

    /// The addresses in it for which a model can be chosen.
    pub fn addresses(&self) -> Vec<u16> {
        let asked = self.entries.iter().filter(|it| !it.explanation.broadcast);
        let addresses: BTreeSet<u16> = asked.filter_map(|it| it.explanation.address).collect();
        addresses.into_iter().take(MOST_ADDRESSES).collect()
    }
}

/// What the user has given, which outlasts the screen.
pub struct Logs {
    link: &'static Link,
    /// Whether the analyser shows this in place of the live traffic.
    pub shown: RwSignal<bool>,
    /// The text that was pasted.
    pub text: RwSignal<String>,
    /// A file's name and bytes, in place of the text.
    pub file: RwSignal<Option<(String, Content)>>,
    /// The models at the log's addresses. Its bus need not be the one that is connected.
    pub models: RwSignal<Vec<(u16, ModelId)>>,
}

impl Logs {
    pub(crate) fn new(link: &'static Link) -> &'static Self {
        let (shown, text, file, models) = Default::default();
        lasting(Self {
            link,
            shown,
            text,
            file,
            models,
        })
    }

    /// The file, or else the text.
    pub fn content(&self) -> Content {
        let typed = || Ok(self.text.read().as_bytes().into());
        self.file.get().map_or_else(typed, |file| file.1)
    }

    /// Finds the frames in `content`.
    pub async fn read(&self, content: Content) -> Result<Log, Phrase> {
        let bytes = content?;
        if bytes.len() > MOST_BYTES {
            return Err(say!("log-too-large"));
        }
        let (mut reader, mut found) = (Reader::default(), Vec::new());
        for (address, model) in self.models.get() {
            (reader.explainer).learn(Target::new(address, Line::FACTORY).network, model);
        }
        for part in bytes.chunks(BYTES_AT_ONCE) {
            (reader.feed(part, &mut found)).map_err(|long| say!("log-too-long", line = long.0))?;
            self.link.time.sleep(Duration::ZERO).await;
        }
        let summary = reader.finish(&mut found);
        if summary.frames == 0 && summary.passed_over > 0 {
            return Err(say!("log-empty"));
        }
        let entries = found.into_iter().map(Entry::from).collect();
        Ok(Log { entries, summary })
    }

    /// The first `most` frames of `log` that pass `filter`.
    pub async fn sift(&self, log: &Log, filter: &Filter, most: usize) -> Vec<Entry> {
        filter
            .sift(
                &log.entries,
                most,
                &BusNames::default(),
                &self.link.reader.words(),
                self.link.time,
            )
            .await
    }
}
