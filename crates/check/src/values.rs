//! The values in a reply, and whether they have the form and range that the catalog gives.

use mx110_catalog::{
    DconCommand, Kind, Model, Notation, OwenType, Param, ParamId, Span, Status, Value,
};
use mx110_wire::dcon::{self, Command};
use mx110_wire::{cp1251, modbus};
use mx110_words::{Arg, Phrase, Say, catalog, say};

use crate::answer::Data;
use crate::question::{Question, Topic, common_params, documented};
use crate::twin;

/// What one channel of a parameter holds.
#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    Value(Value),
    Text(String),
    /// A measurement that the module does not have.
    Missing,
}

/// One value of a reply, or what is wrong with it.
#[derive(Clone, Debug)]
pub struct Datum {
    pub param: &'static Param,
    pub channel: u8,
    pub content: Result<Content, Phrase>,
}

impl Content {
    pub fn say(&self, param: &Param) -> Phrase {
        match self {
            Self::Value(value) => catalog::value(param, *value),
            Self::Text(text) => say!("exam-quoted", text = text),
            Self::Missing => say!("value-none"),
        }
    }
}

/// The values that `data` gives in answer to `question`.
pub fn read(model: Option<&'static Model>, question: &Question, data: &Data) -> Vec<Datum> {
    let mut all = match (question, data, model, question.topic(model)) {
        (Question::Registers { span, .. }, Data::Words(words), Some(model), _) => {
            in_registers(model, *span, words)
        }
        (Question::Dcon(command), Data::Text(text), Some(model), _) => {
            in_dcon(model, command, text).unwrap_or_default()
        }
        (Question::Owen { .. }, Data::Bytes(bytes), None, Topic::Param(param)) => {
            // A model that we do not know may have it in the form of any that we do.
            let forms = common_params().filter(|it| it.hash() == param.hash());
            let mut tried: Vec<_> = forms
                .filter_map(|it| in_owen(it, question, bytes))
                .collect();
            tried.sort_by_key(|datum| datum.content.is_err());
            tried.into_iter().take(1).collect()
        }
        (Question::Owen { .. }, Data::Bytes(bytes), _, Topic::Param(param)) => {
            in_owen(param, question, bytes).into_iter().collect()
        }
        (_, _, _, Topic::Param(param)) if matches!(param.kind, Kind::Text { .. }) => {
            let text = match data {
                Data::Words(words) => modbus::text_from_registers(words),
                Data::Bytes(bytes) => cp1251::decode(bytes.iter().copied()),
                Data::Text(text) => text.get(3..).unwrap_or_default().to_owned(),
            };
            vec![text_of(param, &text)]
        }
        _ => Vec::new(),
    };
    for datum in &mut all {
        if let Ok(Content::Value(value)) = datum.content {
            datum.content = in_range(model, datum.param, value);
        }
    }
    all
}

fn text_of(param: &'static Param, text: &str) -> Datum {
    let text = text.trim_matches([' ', '\0']).chars();
    let text = text.map(|c| if c.is_control() { '\u{fffd}' } else { c });
    Datum {
        param,
        channel: 0,
        content: Ok(Content::Text(text.collect())),
    }
}

/// Only values that the span covers whole.
fn in_registers(model: &Model, span: Span, words: &[u16]) -> Vec<Datum> {
    let datum = |(register, at): (u16, usize)| {
        let cell = model.cell(register).filter(|cell| cell.word == 0)?;
        let own = words[at..].get(..cell.param.words().into())?;
        // A kept reading means something only beside its status.
        if model.keeps_last_reading && matches!(cell.param.id, ParamId::Reading | ParamId::Integer)
        {
            let status = model.param(ParamId::Status)?.register_of(cell.channel)?;
            if *words.get(usize::from(status.checked_sub(span.start)?))? != 0 {
                return Some(Datum {
                    param: cell.param,
                    channel: cell.channel,
                    content: Ok(Content::Missing),
                });
            }
        }
        Some(match cell.param.from_words(own) {
            Some(value) => Datum {
                param: cell.param,
                channel: cell.channel,
                content: Ok(Content::Value(value)),
            },
            None => text_of(cell.param, &modbus::text_from_registers(own)),
        })
    };
    let registers = (span.start..=u16::MAX).zip(0..words.len());
    registers.filter_map(datum).collect()
}

fn in_owen(param: &'static Param, question: &Question, bytes: &[u8]) -> Option<Datum> {
    let (channel, layout) = (question.slot(param)?.channel, param.owen?.data);
    if layout == OwenType::Text {
        return Some(text_of(param, &cp1251::decode(bytes.iter().rev().copied())));
    }
    let is_reading = param.is_live() && matches!(param.kind, Kind::Float | Kind::Signed);
    let (number, time) = param.split_time(bytes);
    let width = match layout {
        OwenType::Int | OwenType::Dot { .. } => None,
        _ => param.to_owen(param.default).map(|bytes| bytes.len()),
    };
    let fits = width.is_none_or(|width| width == number.len()) && time.is_some() == param.timed;
    let content = match (bytes, param.from_owen(number)) {
        ([] | [0xF0..=0xFF], _) if is_reading => Ok(Content::Missing),
        (&[byte], _) if param.id == ParamId::Status => Ok(Content::Value(Value::Int(
            Status::from_owen(byte).register(),
        ))),
        (_, Some(value)) if fits && !(layout.is_float() && is_small_integer(number)) => {
            Ok(Content::Value(value))
        }
        _ => Err(wrong_form(param, layout, width, bytes)),
    };
    Some(Datum {
        param,
        channel,
        content,
    })
}

/// Read as a float it would be under 10⁻³⁸, and yet not 0.
fn is_small_integer(bytes: &[u8]) -> bool {
    matches!(bytes, [0, 0..0x80, ..]) && bytes.iter().any(|byte| *byte != 0)
}

fn wrong_form(param: &Param, layout: OwenType, width: Option<usize>, bytes: &[u8]) -> Phrase {
    let mut form = match (layout, width) {
        (OwenType::Dot { .. }, _) => say!("exam-form-dot"),
        (_, None) => say!("exam-form-int"),
        (_, Some(count)) if layout.is_float() => say!("exam-form-float", count = count),
        (_, Some(count)) => say!("exam-form-integer", count = count),
    };
    if param.timed {
        form = say!("exam-form-timed", form = form);
    }
    let float = match *bytes {
        [a, b, c] => Some(f32::from_be_bytes([a, b, c, 0])),
        [a, b, c, d] => Some(f32::from_be_bytes([a, b, c, d])),
        _ => None,
    };
    let data = Data::Bytes(bytes.to_vec()).say();
    let data = match (float.filter(|it| (1e-4..1e7).contains(&it.abs())), bytes) {
        (Some(float), _) => say!("exam-as-float", data = data, number = float),
        (_, [_] | [_, _] | [0, _, _] | [0, 0, _, _]) => {
            let number = (bytes.iter()).fold(0_u32, |sum, byte| sum << 8 | u32::from(*byte));
            say!("exam-as-integer", data = data, number = number)
        }
        _ => data,
    };
    say!("exam-wrong-form", data = data, form = form)
}

fn in_dcon(model: &Model, command: &Command, text: &str) -> Option<Vec<Datum>> {
    use DconCommand::*;
    let (known, id) = documented(model, command)?;
    let param = model.param(id)?;
    let first = match *command {
        Command::ReadChannel(channel) => Some(channel).filter(|it| *it < param.channels)?,
        _ => 0,
    };
    let datum = |param, channel, content| Datum {
        param,
        channel,
        content,
    };
    let int = |param, raw: u16| datum(param, first, Ok(Content::Value(Value::Int(raw))));
    // As in the manuals: I and O are hex digits of the masks, and d is a decimal digit.
    let form = match known {
        OpenInputs => ">00II",
        OpenInputsLong => "!00II00",
        Masks => ">IIOO",
        MasksLong => "!IIOO",
        Counter => "!ddddd",
        Name | ShortName | Version | ShortVersion => "!AA…",
        Readings => ">+dd.ddd…",
        _ => ">+dd.ddd",
    };
    let digits = |letter: char, radix: u32| {
        let fits = |(wanted, got): (char, char)| wanted.is_alphabetic() || wanted == got;
        let pairs = || form.chars().zip(text.chars());
        (form.len() == text.len() && pairs().all(fits)).then_some(())?;
        let own = pairs().filter(|pair| pair.0 == letter);
        let number = own.map(|pair| pair.1.to_digit(radix));
        let number = (number.into_iter()).try_fold(0, |sum, digit| Some(sum * radix + digit?))?;
        u16::try_from(number).ok()
    };
    let read = || {
        Some(match known {
            OpenInputs | OpenInputsLong => vec![int(param, !digits('I', 16)? & param.limits()?.1)],
            Masks | MasksLong => vec![
                int(param, digits('I', 16)?),
                int(model.param(ParamId::Outputs)?, digits('O', 16)?),
            ],
            Counter => vec![int(param, digits('d', 10)?)],
            Name | ShortName | Version | ShortVersion => {
                vec![text_of(param, text.strip_prefix('!')?.get(2..)?)]
            }
            _ => {
                let numbers = text.strip_prefix('>')?;
                let values = dcon::parse_values(numbers)?;
                let count = if known == Readings { param.channels } else { 1 };
                // A missing value may lack its last zero.
                let missing = values.iter().filter(|value| value.is_none()).count();
                let longest = values.len() * dcon::format_value(None).len();
                let lengths = longest - missing..=longest;
                (values.len() == usize::from(count) && lengths.contains(&numbers.len()))
                    .then_some(())?;
                let content = |value: Option<f32>| {
                    value.map_or(Content::Missing, |it| Content::Value(Value::Float(it)))
                };
                let one = |(channel, value)| datum(param, channel, Ok(content(value)));
                (first..param.channels).zip(values).map(one).collect()
            }
        })
    };
    let flaw = || say!("exam-wrong-form", data = text, form = form);
    Some(read().unwrap_or_else(|| vec![datum(param, first, Err(flaw()))]))
}

fn in_range(model: Option<&Model>, param: &Param, value: Value) -> Result<Content, Phrase> {
    let fits = match (param.kind, value) {
        (Kind::Signed, Value::Int(0x8000)) => return Ok(Content::Missing),
        (_, Value::Float(float)) if float.is_nan() && param.is_live() => {
            return Ok(Content::Missing);
        }
        (_, Value::Float(float)) => float.is_finite(),
        (_, Value::Int(word)) if param.id == ParamId::Status => {
            !matches!(Status::from_register(word), Status::Other(_))
        }
        (Kind::Counter, _) => true,
        (_, Value::Int(raw)) => param
            .limits()
            .is_none_or(|(min, max)| (min..=max).contains(&raw)),
    };
    // The emulator holds a few values that may not be written.
    if fits || model.is_some_and(|model| twin::holds(model, param, value)) {
        return Ok(Content::Value(value));
    }
    let number = Arg::Decimal(param.format(value, Notation::People));
    Err(match catalog::range(param, Notation::People) {
        Some(range) if param.id != ParamId::Status => {
            say!("exam-out-of-range", value = number, range = range)
        }
        _ => say!("exam-unlisted", value = catalog::value(param, value)),
    })
}
