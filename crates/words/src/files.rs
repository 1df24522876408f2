//! Files for people, in their language: project files with comments, and CSV with headings.

use std::collections::BTreeMap;
use std::time::Duration;

use mx110_catalog::{Kind, Model, Notation, Param, ParamId, Slot, Value};
use mx110_master::explain::Explanation;
use mx110_master::export::{Cell, Dialect};
use mx110_master::project::{Comment, Project};
use mx110_master::trend::{Sample, Trend};
use mx110_master::{Error, Live, Reading, Traffic};
use mx110_wire::hex;

use crate::{Arg, Language, Phrase, Say, Words, catalog, say};

/// The text of a project file, with comments.
pub fn project_text(project: &Project, words: &Words) -> String {
    project.to_toml(|comment| {
        let phrase = match comment {
            Comment::Heading => say!("file-heading"),
            Comment::Settings => say!("file-settings"),
            Comment::Param(param, values) => match detail(param, values) {
                Some(detail) => say!("file-comment", name = param.id.say(), detail = detail),
                None => param.id.say(),
            },
            Comment::Kept(param, values) => {
                let written = values
                    .iter()
                    .map(|value| param.format(*value, Notation::Manual));
                say!("file-kept", values = written.collect::<Arg>())
            }
        };
        words.text(&phrase).replace('\u{a0}', " ")
    })
}

/// The codes in use with their meanings, or the range with its unit.
fn detail(param: &Param, values: &[Value]) -> Option<Arg> {
    let coded = |value: &Value| {
        let code = value.int().unwrap_or_default();
        say!(
            "frame-is",
            what = code,
            value = catalog::choice_label(param.id, code)
        )
    };
    match param.kind {
        Kind::Choice { .. } if !values.is_empty() => Some(values.iter().map(coded).collect()),
        Kind::Mask { .. } => Some(say!("file-comment-mask").into()),
        _ => catalog::range(param, Notation::Manual).map(Arg::from),
    }
}

/// The CSV that Excel opens for a reader of `language`.
pub const fn dialect(language: Language) -> Dialect {
    match language {
        Language::English => Dialect::English,
        Language::Russian | Language::Ukrainian => Dialect::Russian,
    }
}

/// The columns of a model's live values: the time, each channel, and last what was wrong.
pub struct LiveColumns {
    model: &'static Model,
    columns: Vec<Slot>,
}

impl LiveColumns {
    /// A column for each input, output, duty and counter that `model` has.
    pub fn new(model: &'static Model) -> Self {
        let columns = Live::slots(model);
        Self { model, columns }
    }

    /// Headings for people.
    pub fn headings(&self, words: &Words) -> Vec<Cell> {
        let headings = (self.columns.iter()).map(|slot| live_name(self.model, *slot));
        let all = [say!("csv-time")]
            .into_iter()
            .chain(headings)
            .chain([say!("csv-status")]);
        all.map(|phrase| text(words, &phrase)).collect()
    }

    /// Headings for scripts, the same in every language: `time,di1,…,do1,…,status`.
    pub fn keys(&self) -> Vec<Cell> {
        let key = |slot: &Slot| {
            let stem = match slot.param {
                ParamId::Inputs if self.model.family == mx110_catalog::Family::Level => "probe",
                ParamId::Inputs => "di",
                ParamId::Outputs => "do",
                ParamId::Duty => "duty",
                ParamId::Counter => "count",
                _ => "ai",
            };
            format!("{stem}{}", slot.channel + 1)
        };
        let all = ["time".to_owned()]
            .into_iter()
            .chain(self.columns.iter().map(key));
        all.chain(["status".to_owned()]).map(Cell::Text).collect()
    }

    /// The row for one poll, `time` after the first. A missing value leaves its cell empty, so
    /// that a chart has a gap there; the last cell says why.
    pub fn row(&self, time: Duration, poll: Result<&Live, &Error>, words: &Words) -> Vec<Cell> {
        let status = match poll {
            Err(error) => error.say(),
            Ok(live) => {
                let faults = (0..)
                    .zip(&live.readings)
                    .filter(|pair| pair.1.value().is_none());
                let fault = |(channel, reading): (u8, &Reading)| {
                    let channel = catalog::input_name(self.model, channel);
                    say!("slot-of-channel", channel = channel, param = reading.say())
                };
                Phrase::just(faults.map(fault).collect::<Arg>())
            }
        };
        let cell = |slot| {
            poll.ok()
                .and_then(|live| Some(live.number(slot)?.to_string()))
        };
        let cells = (self.columns.iter()).map(|slot| cell(*slot).map_or(Cell::Empty, Cell::Number));
        let all = [seconds(time)].into_iter().chain(cells);
        all.chain([text(words, &status)]).collect()
    }
}

/// The name of one of [`Live::slots`]: "Input 3", or "Output 1: Duty, %".
pub fn live_name(model: &Model, slot: Slot) -> Phrase {
    let (input, output) = (
        catalog::input_name(model, slot.channel),
        catalog::output_name(slot.channel),
    );
    let of = |channel: Phrase| {
        say!(
            "slot-of-channel",
            channel = channel,
            param = slot.param.say()
        )
    };
    match slot.param {
        ParamId::Outputs => output,
        ParamId::Duty => say!(
            "csv-with-unit",
            name = of(output),
            unit = say!("unit-percent")
        ),
        ParamId::Counter => of(input),
        _ => input,
    }
}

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
        words.text(&say!(
            "watch-channel",
            address = column.address,
            channel = channel
        ))
    };
    let names: Vec<String> = columns.iter().map(name).collect();
    let mut polls = BTreeMap::new();
    for (at, column) in columns.iter().enumerate() {
        for (row, sample) in column.trend.channel(column.slot) {
            let poll = polls.entry((row.time, row.length));
            poll.or_insert_with(|| vec![None; columns.len()])[at] = Some(sample);
        }
    }

    let mut headings = vec![
        text(words, &say!("watch-csv-clock")),
        text(words, &say!("csv-time")),
    ];
    headings.extend(names.iter().cloned().map(Cell::Text));
    headings.push(text(words, &say!("csv-status")));
    let mut table = vec![headings];
    for ((time, length), samples) in polls {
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
            let mut row = vec![Cell::Text(clock(time)), seconds(time)];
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
    let latency = |time: Duration| Cell::Number(format!("{:.1}", time.as_secs_f64() * 1000.0));
    vec![
        seconds(traffic.time),
        Cell::Text(traffic.line.to_string()),
        text(words, &traffic.kind.say()),
        (traffic.protocol).map_or(Cell::Empty, |protocol| text(words, &protocol.say())),
        (traffic.address).map_or(Cell::Empty, |address| Cell::Number(address.to_string())),
        traffic.latency.map_or(Cell::Empty, latency),
        Cell::Text(hex::format(&traffic.bytes)),
        text(words, &explanation.meaning.say()),
    ]
}

fn seconds(time: Duration) -> Cell {
    Cell::Number(format!("{:.3}", time.as_secs_f64()))
}

fn text(words: &Words, phrase: &Phrase) -> Cell {
    Cell::Text(words.text(phrase))
}
