//! The traffic analyser: filtered frames, newest first, and errors and latency for each address.

use std::time::Duration;

use mx110_catalog::ModelId;
use mx110_master::{
    Counts, Statistics, Target,
    export::{Blocks, Csv},
};
use mx110_wire::Line;
use mx110_words::files::{dialect, traffic_headings, traffic_row_saying};

use crate::{
    filter::{BATCH, Filter},
    link::Link,
    project::OpenProject,
    signals::*,
    traffic::{Entry, TrafficLog},
    world::File,
};

/// How often the moving list is brought up to date.
const REFRESH: Duration = Duration::from_millis(250);
/// How often the counts are.
const RECOUNT: Duration = Duration::from_secs(1);

/// The analyser of the live traffic.
pub struct Analyser {
    link: &'static Link,
    traffic: &'static TrafficLog,
    project: &'static OpenProject,
    /// Errors and latency for each address.
    pub statistics: RwSignal<Statistics>,
    /// The models that the user says are at addresses that the page has not asked.
    pub assumed: RwSignal<Vec<(u16, ModelId)>>,
    /// Which frames the analyser shows.
    pub filter: RwSignal<Filter>,
}

impl Analyser {
    pub(crate) fn new(
        link: &'static Link,
        traffic: &'static TrafficLog,
        project: &'static OpenProject,
    ) -> &'static Self {
        let statistics = link.signal("statistics");
        link.on_each(async move |master| {
            loop {
                link.time.sleep(RECOUNT).await;
                statistics.set(master.statistics());
            }
        });
        let (assumed, filter) = (link.signal("assumed"), link.mirror.signal("filter"));
        lasting(Self {
            link,
            traffic,
            project,
            statistics,
            assumed,
            filter,
        })
    }

    /// The frames after the one numbered `after`, newest first.
    pub fn newest(&self, after: Option<u64>) -> Vec<Entry> {
        let is_new = |entry: &&Entry| Some(entry.number) > after;
        self.traffic.with(|log| {
            let new = log.iter().rev().take_while(is_new);
            new.filter(|it| self.traffic.is_settled(it))
                .cloned()
                .collect()
        })
    }

    /// The first `most` of `entries` that pass the filter, without a search's silences unless it
    /// [asks for them](Filter::lists_silences).
    pub async fn sift(&self, entries: &[Entry], most: usize) -> Vec<Entry> {
        let all = self.filter.read().lists_silences();
        let listed = entries
            .iter()
            .filter(|it| all || !self.traffic.is_silence(it));
        self.passing(&Vec::from_iter(listed.cloned()), most).await
    }

    async fn passing(&self, entries: &[Entry], most: usize) -> Vec<Entry> {
        let (names, words) = (self.project.bus_names(), self.link.reader.words());
        (self.filter.get())
            .sift(entries, most, &names, &words, self.link.time)
            .await
    }

    /// Keeps `shown` at the newest `most` frames that pass, until dropped.
    pub async fn follow(&self, most: usize, shown: RwSignal<Vec<Entry>>) {
        let (mut seen, mut found) = (None, Vec::new());
        loop {
            let entries = self.newest(seen);
            let fresh = self.sift(&entries, most).await;
            if seen.is_none() || !fresh.is_empty() {
                found.splice(..0, fresh);
                found.truncate(most);
                shown.set(found.clone());
            }
            seen = entries.first().map(|entry| entry.number).or(seen);
            self.link.time.sleep(REFRESH).await;
        }
    }

    /// Those of `entries` that pass the filter, silences too, oldest first, as CSV.
    pub async fn file(&self, entries: &[Entry]) -> File {
        const SURE: &str = "writing to memory cannot fail";
        let (words, mut file) = (self.link.reader.words(), Blocks::default());
        let mut csv = Csv::new(&mut file, dialect(words.language())).expect(SURE);
        csv.row(traffic_headings(&words)).expect(SURE);
        let names = self.project.bus_names();
        for batch in self.passing(entries, usize::MAX).await.rchunks(BATCH) {
            for Entry {
                traffic,
                explanation,
                ..
            } in batch.iter().rev()
            {
                let meaning = names.say(&explanation.meaning, explanation, traffic.line);
                csv.row(traffic_row_saying(traffic, &meaning, &words))
                    .expect(SURE);
            }
            self.link.time.sleep(Duration::ZERO).await;
        }
        File::new("mx110-traffic.csv", file.to_bytes())
    }

    /// Takes the user's word on what is at `address`, to have its frames explained.
    pub fn assume(&self, address: u16, model: ModelId) {
        self.traffic
            .assume(Target::new(address, Line::FACTORY).network, model);
        self.assumed.write().retain(|of| of.0 != address);
        self.assumed.write().push((address, model));
    }

    /// Starts the counts anew.
    pub fn reset(&self) {
        self.link
            .master()
            .inspect(|master| master.clear_statistics());
        self.statistics.set(Statistics::default());
    }
}

/// The share of exchanges that failed. Another master's time-outs are not seen, but its
/// unanswered requests are; the latest may still be answered.
pub fn error_rate(counts: &Counts) -> f64 {
    let answered = counts.replies + counts.timeouts + counts.damaged + counts.garbage;
    let unanswered = (counts.requests + counts.foreign).saturating_sub(answered + 1);
    let timeouts = counts.timeouts + unanswered.min(counts.foreign);
    Counts {
        timeouts,
        ..*counts
    }
    .error_rate()
}
