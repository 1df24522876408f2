//! Files for people, in their language: project files with comments, and CSV with headings.

use std::time::Duration;

use mx110_catalog::{Kind, Model, Notation, Param, ParamId, Slot, Value};
use mx110_master::explain::Explanation;
use mx110_master::export::{Cell, Dialect};
use mx110_master::project::{Comment, Project};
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
        use ParamId::*;
        let params = [Reading, Inputs, Outputs, Duty, Counter].map(|id| model.param(id));
        let slots = params.into_iter().flatten().flat_map(|param| {
            let count = match param.kind {
                Kind::Mask { bits } => bits,
                _ => param.channels,
            };
            (0..count).map(|channel| Slot::new(param.id, channel))
        });
        let columns = slots.collect();
        Self { model, columns }
    }

    /// Headings for people.
    pub fn headings(&self, words: &Words) -> Vec<Cell> {
        let heading = |slot: &Slot| {
            let (input, output) = (
                catalog::input_name(self.model, slot.channel),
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
        };
        let headings = self.columns.iter().map(heading);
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
        let cell = |slot| poll.ok().and_then(|live| number(live, slot));
        let cells = (self.columns.iter()).map(|slot| cell(*slot).map_or(Cell::Empty, Cell::Number));
        let all = [seconds(time)].into_iter().chain(cells);
        all.chain([text(words, &status)]).collect()
    }
}

fn number(live: &Live, slot: Slot) -> Option<String> {
    let channel = usize::from(slot.channel);
    Some(match slot.param {
        ParamId::Inputs => (live.inputs? >> channel & 1).to_string(),
        ParamId::Outputs => (live.outputs? >> channel & 1).to_string(),
        ParamId::Duty => (f64::from(*live.duties.get(channel)?) / 10.0).to_string(),
        ParamId::Counter => live.counters.get(channel)?.to_string(),
        _ => live.readings.get(channel)?.value()?.to_string(),
    })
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
