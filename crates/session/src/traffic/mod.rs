//! The latest frames on the line, each with its meaning.

mod names;
mod silences;

use std::{collections::VecDeque, time::Duration};

use mx110_catalog::{ModelId, Network};
pub use mx110_master::log::Entry;
use mx110_master::{Module, Traffic, explain::Explainer, log::Log};
use mx110_support::mirror::Row;
use mx110_wire::{Protocol, hex};
use mx110_words::Phrase;

pub use self::names::BusNames;
use self::silences::Silences;
use crate::{link::Link, place::Place, signals::*};

/// How often views learn of new frames and live values, however fast those come.
pub(crate) const REDRAW: Duration = Duration::from_millis(200);

/// So many frames between two redraws are more than anybody can read, and laying them out holds up
/// polling. They are then shown only at one redraw in [`FLOOD_TURNS`].
const FLOOD: u64 = 5;
const FLOOD_TURNS: u8 = 5;

/// The last [`Log::CAPACITY`] entries.
#[derive(Default)]
pub struct TrafficLog {
    log: StoredValue<Log>,
    silences: StoredValue<Silences>,
    /// The count of entries that views have been told of.
    published: RwSignal<u64>,
}

impl TrafficLog {
    pub(crate) fn new(link: &'static Link) -> &'static Self {
        let this = lasting(Self::default());
        link.closed.add(|| this.clear());
        link.on_each(async move |_| {
            for turn in (0..FLOOD_TURNS).cycle() {
                link.time.sleep(REDRAW).await;
                if turn == 0 || this.unpublished() < FLOOD {
                    this.publish();
                }
            }
        });
        link.opened.add(move || {
            (link.master()).inspect(|master| master.set_tap(|traffic| this.record(traffic)));
        });
        this
    }

    /// Adds an entry. Views learn of it at the next [`Self::publish`].
    pub(crate) fn record(&self, traffic: &Traffic) {
        let mut log = self.log.write_value();
        log.record(traffic);
        self.silences.write_value().follow(log.entries());
    }

    /// Lets frames to and from `module` be explained by its model.
    pub(crate) fn learn(&self, module: &Module) {
        self.assume(module.network(), module.model);
        let (place, known) = (
            Place::from(module.network()),
            &mut self.silences.write_value().known,
        );
        known.retain(|other| *other != place);
        known.push(place);
    }

    /// Explains frames to and from `network` as those of `model` from now on.
    pub(crate) fn assume(&self, network: Network, model: ModelId) {
        self.log.write_value().explainer.learn(network, model);
    }

    /// An explainer that knows the same models.
    pub(crate) fn explainer(&self) -> Explainer {
        self.log.read_value().explainer.clone()
    }

    /// How many entries views have not been told of.
    fn unpublished(&self) -> u64 {
        let count = self.log.read_value().count();
        count.saturating_sub(self.published.get_untracked())
    }

    /// Tells views of new entries, if there are any.
    pub(crate) fn publish(&self) {
        let count = self.log.read_value().count();
        if self.published.get_untracked() != count {
            self.published.set(count);
        }
    }

    /// Looks at the entries, oldest first.
    pub fn with<T>(&self, look: impl FnOnce(&VecDeque<Entry>) -> T) -> T {
        self.published.track();
        look(self.log.read_value().entries())
    }

    /// The newest `count` entries, newest first, without the [silences](Self::silences).
    pub fn newest(&self, count: usize) -> Vec<Entry> {
        let shown = |entry: &&Entry| self.is_settled(entry) && !self.is_silence(entry);
        self.with(|log| {
            log.iter()
                .rev()
                .filter(shown)
                .take(count)
                .cloned()
                .collect()
        })
    }

    /// One line for all the reads that went unanswered where no module is known, if there are any.
    pub fn silences(&self) -> Option<Phrase> {
        self.published.track();
        self.silences.read_value().summary()
    }

    /// Whether `entry` is such a read, or its time-out.
    pub(crate) fn is_silence(&self, entry: &Entry) -> bool {
        self.silences.read_value().has(entry)
    }

    /// Whether that is known yet.
    pub(crate) fn is_settled(&self, entry: &Entry) -> bool {
        !self.silences.read_value().may_have(entry)
    }

    /// The newest `count` entries of traffic after the one numbered `after`, oldest first, and the
    /// number of the last.
    pub(crate) fn rows(&self, after: u64, count: usize) -> (Vec<Row>, u64) {
        self.with(|log| {
            let new = log.iter().skip(log.len().saturating_sub(count));
            let new = new.filter(|entry| entry.number > after);
            let last = log.back().map_or(after, |entry| entry.number);
            (new.map(|entry| Row::from(&entry.traffic)).collect(), last)
        })
    }

    /// Forgets the entries and the models.
    pub(crate) fn clear(&self) {
        self.log.write_value().clear();
        self.silences.set_value(Silences::default());
        self.published.notify();
    }
}

/// A frame as people write it: as characters in the three text protocols, and otherwise in hex.
pub fn spell(bytes: &[u8], protocol: Option<Protocol>) -> String {
    let text = bytes.trim_ascii_end();
    let is_text = protocol.is_some_and(|protocol| protocol != Protocol::Rtu);
    match is_text && text.iter().all(u8::is_ascii_graphic) {
        true => String::from_utf8_lossy(text).into_owned(),
        false => hex::format(bytes),
    }
}
