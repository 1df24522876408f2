//! The traffic log as rows of CSV.

use std::time::Duration;

use mx110_master::Traffic;
use mx110_master::explain::Explanation;
use mx110_master::export::Cell;
use mx110_wire::hex;

use super::{seconds, text};
use crate::{Phrase, Say, Words, say};

/// The headings over [`traffic_row`].
pub fn traffic_headings(words: &Words) -> Vec<Cell> {
    let headings = [
        say!("csv-time"),
        say!("csv-line"),
        say!("csv-kind"),
        say!("csv-protocol"),
        say!("csv-address"),
        say!("csv-latency"),
        say!("csv-bytes"),
        say!("csv-meaning"),
    ];
    headings.iter().map(|phrase| text(words, phrase)).collect()
}

/// One item of traffic with its explanation.
pub fn traffic_row(traffic: &Traffic, explanation: &Explanation, words: &Words) -> Vec<Cell> {
    traffic_row_saying(traffic, &explanation.meaning.say(), words)
}

/// The same with its `meaning` already worded, as with the names of channels.
pub fn traffic_row_saying(traffic: &Traffic, meaning: &Phrase, words: &Words) -> Vec<Cell> {
    let latency = |time: Duration| Cell::Number(format!("{:.1}", time.as_secs_f64() * 1000.0));
    vec![
        seconds(traffic.time),
        Cell::Text(traffic.line.to_string()),
        text(words, &traffic.kind.say()),
        (traffic.protocol).map_or(Cell::Empty, |protocol| text(words, &protocol.say())),
        (traffic.address).map_or(Cell::Empty, |address| Cell::Number(address.to_string())),
        traffic.latency.map_or(Cell::Empty, latency),
        Cell::Text(hex::format(&traffic.bytes)),
        text(words, meaning),
    ]
}
