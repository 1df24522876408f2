//! Explaining DCON frames. A reply means nothing without its request, and little without the model.

use mx110_catalog::{ChannelKind, Model, ParamId, Value};
use mx110_wire::dcon::{Command, Frame, Reply, parse_values};

use super::{Datum, Item, Meaning, Models, Parts, Subject};
use crate::Refusal;

pub(super) fn explain(models: &mut Models, frame: &Frame, asked: Option<&Frame>) -> Parts {
    let (address, meaning) = match (frame, asked) {
        (Frame::Request { address, command }, _) => {
            let model = models.at((*address).into());
            (Some(*address), request(model, command, *address))
        }
        (Frame::Reply(reply), Some(Frame::Request { address, command })) => {
            let meaning = answer(models, *address, command, reply);
            (Some(*address), meaning.unwrap_or_else(|| raw(frame)))
        }
        (Frame::Reply(Reply::Refused(address)), _) => {
            (*address, Meaning::Refused(Refusal::Dcon, Vec::new()))
        }
        (Frame::Reply(Reply::Data(text)), _) => {
            (None, readings(text, None).unwrap_or_else(|| raw(frame)))
        }
        (Frame::Reply(Reply::Done(_)), _) => (None, raw(frame)),
    };
    let address = address.map(u16::from);
    (address, address.and_then(|at| models.at(at)), meaning)
}

fn raw(frame: &Frame) -> Meaning {
    Meaning::OtherReply(frame.text())
}

fn int(model: Option<&Model>, param: ParamId, channel: Option<u8>, raw: u16) -> Item {
    Subject::named(model, param, channel).is(Datum::Value(Value::Int(raw)))
}

fn request(model: Option<&Model>, command: &Command, address: u8) -> Meaning {
    let read = |param, channel| Meaning::Read(vec![Subject::named(model, param, channel)]);
    let write = |param, channel, raw| Meaning::Write(vec![int(model, param, channel, raw)]);
    let outputs = model.and_then(|model| model.param(ParamId::Outputs)?.limits());
    let outputs = outputs.map_or(u16::MAX, |limits| limits.1);
    if let Some(subjects) = quantities(model, command) {
        return Meaning::Read(subjects);
    }
    match (command, model) {
        (Command::ReadAll, _) => read(ParamId::Reading, None),
        (&Command::ReadChannel(n), None) => Meaning::Read(vec![Subject::Channel(n)]),
        (&Command::ReadChannel(n), Some(model)) if model.has_readings() => {
            read(ParamId::Reading, Some(n))
        }
        (&Command::ReadChannel(n), _) => read(ParamId::Counter, Some(n)),
        (Command::ReadIo | Command::ReadStatus, Some(known)) if known.has(ChannelKind::Probe) => {
            let masks = [ParamId::Inputs, ParamId::Outputs];
            Meaning::Read(masks.map(|id| Subject::named(model, id, None)).into())
        }
        (Command::ReadIo | Command::ReadStatus, _) => read(ParamId::Inputs, None),
        (&Command::ClearCounter(n), _) => write(ParamId::Counter, Some(n), 0),
        (&Command::SetOutputs8(mask), _) => {
            write(ParamId::Outputs, None, u16::from(mask) & outputs)
        }
        (&Command::SetOutputs16(mask), _) => write(ParamId::Outputs, None, mask & outputs),
        (Command::Name, _) => read(ParamId::Name, None),
        (Command::Version, _) => read(ParamId::Version, None),
        (Command::Other { .. }, _) => Meaning::OtherRequest(command.clone().to(address).text()),
    }
}

/// `None` for a reply that does not fit its request.
fn answer(models: &mut Models, address: u8, command: &Command, reply: &Reply) -> Option<Meaning> {
    let model = models.at(address.into());
    let asked = request(model, command, address);
    let sets = matches!(command, Command::SetOutputs8(_) | Command::SetOutputs16(_));
    let text = match reply {
        Reply::Refused(_) => return Some(Meaning::Refused(Refusal::Dcon, asked.subjects())),
        Reply::Done(text) if sets && text.is_empty() => {
            return Some(Meaning::Refused(Refusal::Dcon, asked.subjects()));
        }
        Reply::Data(text) | Reply::Done(text) => text,
    };
    if let Some(subjects) = quantities(model, command) {
        let values = parse_values(text).filter(|values| values.len() == subjects.len())?;
        let item = |(subject, value): (Subject, Option<f32>)| {
            // The meters' manuals give these two for a value that is not valid.
            let value = value.filter(|value| ![-9.99, -999_999.9].contains(value));
            subject.is(value.map_or(Datum::Missing, |value| Datum::Value(Value::Float(value))))
        };
        return Some(Meaning::Values(
            subjects.into_iter().zip(values).map(item).collect(),
        ));
    }
    match *command {
        Command::ReadAll => readings(text, None),
        Command::ReadChannel(n) => readings(text, Some(n)).or_else(|| {
            let count = int(model, ParamId::Counter, Some(n), text.parse().ok()?);
            Some(Meaning::Values(vec![count]))
        }),
        Command::ReadIo | Command::ReadStatus => masks(model?, text),
        Command::ClearCounter(_) | Command::SetOutputs8(_) | Command::SetOutputs16(_) => {
            Some(asked.acknowledged())
        }
        Command::Name | Command::Version => {
            let text = text.get(2..)?;
            if *command == Command::Name {
                models.named(address.into(), None, text);
            }
            let subject = asked.subjects().pop()?;
            Some(Meaning::Values(vec![
                subject.is(Datum::Text(text.to_owned())),
            ]))
        }
        Command::Other { .. } => None,
    }
}

/// What a meter answers `command` with.
fn quantities(model: Option<&Model>, command: &Command) -> Option<Vec<Subject>> {
    let model = model?;
    let fields = model.dcon_quantities(command)?.into_iter();
    Some(
        fields
            .map(|(param, _)| Subject::of(model, param, None))
            .collect(),
    )
}

/// Signed numbers, of channel `first` if that is known, or of all channels if there are several.
fn readings(text: &str, first: Option<u8>) -> Option<Meaning> {
    let values = parse_values(text)?;
    let first = first.or((values.len() > 1).then_some(0));
    let item = |(offset, value): (u8, Option<f32>)| {
        let subject = Subject::named(None, ParamId::Reading, first.map(|first| first + offset));
        subject.is(value.map_or(Datum::Missing, |value| Datum::Value(Value::Float(value))))
    };
    Some(Meaning::Values((0..).zip(values).map(item).collect()))
}

/// The level module sends `IIOO`; every other form holds only the inputs, with 1 for open.
fn masks(model: &Model, text: &str) -> Option<Meaning> {
    let byte = |at: usize| u16::from_str_radix(text.get(at..at + 2)?, 16).ok();
    let mask = |param, bits| int(Some(model), param, None, bits);
    let all_inputs = model.param(ParamId::Inputs)?.limits()?.1;
    Some(Meaning::Values(
        match (model.has(ChannelKind::Probe), text.len()) {
            (true, 4) => vec![
                mask(ParamId::Inputs, byte(0)?),
                mask(ParamId::Outputs, byte(2)?),
            ],
            (_, 4 | 6) => vec![mask(ParamId::Inputs, !byte(2)? & all_inputs)],
            _ => return None,
        },
    ))
}
