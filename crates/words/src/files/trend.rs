//! The trends of several modules as one table.

use std::time::Duration;

use mx110_catalog::Slot;
use mx110_master::Reading;
use mx110_master::export::Cell;
use mx110_master::trend::{Sample, Trend};

use super::{live_name, seconds, text};
use crate::{Phrase, Say, Words, say};

/// One channel of a module's trend, as a column of [`trend_table`].
pub struct TrendColumn<'a> {
    /// The module's address.
    pub address: u16,
    /// Its history.
    pub trend: &'a Trend,
    /// The channel.
    pub slot: Slot,
}

/// Headings, then a row for each poll in order of time. `clock` writes a time as a date and hour.
///
/// Polls that have been merged give two rows, the lowest values and the highest. A missing value
/// leaves its cell empty, and the last cell says why.
pub fn trend_table(
    columns: &[TrendColumn],
    clock: &dyn Fn(Duration) -> String,
    words: &Words,
) -> Vec<Vec<Cell>> {
    let name = |column: &TrendColumn| {
        let channel = live_name(column.trend.model(), column.slot);
        say!("watch-channel", address = column.address, channel = channel)
    };
    let names: Vec<Phrase> = columns.iter().map(name).collect();
    named_trend_table(columns, &names, Duration::ZERO, clock, words)
}

/// [`trend_table`] with a heading for each column in `names`, and seconds that count from `origin`.
pub fn named_trend_table(
    columns: &[TrendColumn],
    names: &[Phrase],
    origin: Duration,
    clock: &dyn Fn(Duration) -> String,
    words: &Words,
) -> Vec<Vec<Cell>> {
    let names: Vec<String> = names.iter().map(|name| words.text(name)).collect();
    let mut taken = Vec::new();
    for (at, column) in columns.iter().enumerate() {
        for (row, sample) in column.trend.channel(column.slot) {
            taken.push(((row.time, row.length), at, sample));
        }
    }
    taken.sort_by_key(|it| it.0);

    let mut headings = vec![
        text(words, &say!("watch-csv-clock")),
        text(words, &say!("csv-time")),
    ];
    headings.extend(names.iter().cloned().map(Cell::Text));
    headings.push(text(words, &say!("csv-status")));
    let mut table = vec![headings];
    for poll in taken.chunk_by(|one, other| one.0 == other.0) {
        let ((time, length), mut samples) = (poll[0].0, vec![None; columns.len()]);
        (poll.iter()).for_each(|&(_, at, sample)| samples[at] = Some(sample));
        let mut notes = Vec::new();
        for (name, sample) in names.iter().zip(&samples) {
            if let Some(Sample::Fault(status)) = sample {
                notes.push(format!("{name}: {}", words.text(&status.say())));
            }
        }
        if samples
            .iter()
            .flatten()
            .all(|sample| *sample == Sample::Missing)
        {
            notes.push(words.text(&Reading::Missing.say()));
        }
        let mut add = |highest: bool, kind: Option<Phrase>| {
            let mut row = vec![
                Cell::Text(clock(time)),
                seconds(time.saturating_sub(origin)),
            ];
            row.extend(samples.iter().map(|sample| match *sample {
                Some(Sample::Range(low, high)) => {
                    Cell::Number(if highest { high } else { low }.to_string())
                }
                _ => Cell::Empty,
            }));
            let kind = kind.map(|kind| words.text(&kind.with("seconds", length.as_secs())));
            let notes: Vec<String> = kind.into_iter().chain(notes.iter().cloned()).collect();
            row.push(Cell::Text(notes.join(", ")));
            table.push(row);
        };
        if length.is_zero() {
            add(false, None);
        } else {
            add(false, Some(say!("watch-csv-lowest")));
            add(true, Some(say!("watch-csv-highest")));
        }
    }
    table
}
