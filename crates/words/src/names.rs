//! Channels under the names that their owner has given them.

use std::ops::RangeInclusive;

use mx110_catalog::{Model, ParamId, Sensor, Settings, Slot, Unit};
use mx110_master::{Live, project::Channels};

use crate::{Arg, Phrase, catalog, say};

/// `phrase`, which is about one module, with its name after each input and output that it
/// mentions: "Input 2 “Boiler pressure”: Scale top".
pub fn with_names(mut phrase: Phrase, model: &Model, channels: &Channels) -> Phrase {
    if !channels.is_empty() {
        rename(&mut phrase, model, channels);
    }
    phrase
}

/// One of [`Live::slots`] without a given name or its unit: "Input 3" or "Output 1: Duty".
pub fn plain_name(model: &Model, slot: Slot) -> Phrase {
    match slot.param {
        ParamId::Inputs | ParamId::Reading => catalog::input_name(model, slot.channel),
        ParamId::Outputs => catalog::output_name(slot.channel),
        _ => catalog::quantity_name(model, slot),
    }
}

/// The same with the name that it has, or else that of its input or output.
pub fn full_name(model: &Model, slot: Slot, channels: &Channels) -> Phrase {
    match channels.name(slot) {
        Some(name) => beside(plain_name(model, slot), name),
        None => with_names(plain_name(model, slot), model, channels),
    }
}

/// The unit of one of [`Live::slots`], where the model or its `settings` fix it.
pub fn fixed_unit(model: &Model, slot: Slot, settings: &Settings) -> Option<Phrase> {
    match (slot.param, settings.int(ParamId::Measurand)) {
        (ParamId::Reading, _) => catalog::unit(match Sensor::at(settings, slot.channel)? {
            Sensor::Thermometer(..) | Sensor::Thermocouple(_) => Unit::Celsius,
            Sensor::ValveResistance(_) | Sensor::ValveCurrent(_) => Unit::Percent,
            _ => Unit::None,
        }),
        (ParamId::Acidity, Some(0)) => Some(Phrase::just("pH")),
        (ParamId::Acidity, Some(1)) => catalog::unit(Unit::Millivolts),
        _ => catalog::quantity_unit(model, slot),
    }
}

/// That, or else the given one, which converts nothing and so never takes its place.
pub fn unit_of(
    model: &Model,
    slot: Slot,
    settings: &Settings,
    channels: &Channels,
) -> Option<Phrase> {
    fixed_unit(model, slot, settings).or_else(|| channels.unit(slot).map(Phrase::just))
}

/// The given name of the input, or with `output` the output, that `channel` counts from 0.
pub fn given<'a>(
    model: &Model,
    output: bool,
    channel: u8,
    channels: &'a Channels,
) -> Option<&'a str> {
    let belongs = |slot: &Slot| match slot.param {
        ParamId::Outputs | ParamId::Level | ParamId::Duty => output,
        ParamId::Inputs | ParamId::Reading => !output,
        _ => !output && catalog::channel_name(model, *slot).is_some(),
    };
    (Live::slots(model).into_iter())
        .filter(|slot| slot.channel == channel && belongs(slot))
        .find_map(|slot| channels.name(slot))
}

/// An address with its module's label, if there is one: "16 (Boiler room)".
pub fn labelled_address(address: u16, label: &str) -> Phrase {
    match label.trim() {
        "" => Phrase::just(address),
        label => say!("address-labelled", address = address, label = label),
    }
}

fn beside(channel: Phrase, name: &str) -> Phrase {
    say!("channel-named", channel = channel, name = name)
}

fn rename(phrase: &mut Phrase, model: &Model, channels: &Channels) {
    let numbered = |output, number: i64| {
        let name = given(
            model,
            output,
            u8::try_from(number.checked_sub(1)?).ok()?,
            channels,
        )?;
        Some(beside(Phrase::just(number), name))
    };
    let several = |output, numbers: Vec<i64>| {
        let names = Vec::from_iter(numbers.into_iter().filter_map(|it| numbered(output, it)));
        let (whole, any) = (phrase.clone(), !names.is_empty());
        any.then(|| {
            say!(
                "channels-named",
                channels = whole,
                names = Arg::from_iter(names)
            )
        })
    };
    let named = match (phrase.key(), &phrase.args[..]) {
        ("channel-named" | "channels-named", _) => None,
        (
            key @ ("channel-output" | "channel-input" | "channel-probe" | "channel-cell"),
            [(_, Arg::Count(number))],
        ) => (u8::try_from(number.saturating_sub(1)).ok())
            .and_then(|channel| given(model, key == "channel-output", channel, channels))
            .map(|name| beside(phrase.clone(), name)),
        (
            key @ ("channel-outputs" | "channel-inputs" | "channel-cells"),
            [(_, Arg::List(runs))],
        ) => several(
            key == "channel-outputs",
            runs.iter().filter_map(run).flatten().collect(),
        ),
        ("frame-span", [(_, Arg::Phrase(first)), (_, Arg::Count(last))]) => match first.args[..] {
            [(_, Arg::Count(from))] => {
                several(first.key() == "channel-output", span(from, *last).collect())
            }
            _ => None,
        },
        (key @ ("mask-inputs" | "mask-outputs"), [(_, Arg::List(numbers))]) => {
            let one = |arg: &Arg| match *arg {
                Arg::Count(it) => numbered(key == "mask-outputs", it).map(Arg::from),
                _ => None,
            };
            let all = numbers
                .iter()
                .map(|it| one(it).unwrap_or_else(|| it.clone()));
            Some(Phrase::just(Arg::from_iter(all)))
        }
        // A meter's quantity is a channel of its own.
        ("param-with-code", [_, (_, Arg::Text(code))]) => (model.quantities())
            .find(|param| param.channels == 1 && param.name == code)
            .and_then(|param| channels.name(param.id.into()))
            .map(|name| beside(phrase.clone(), name)),
        _ => return (phrase.args.iter_mut()).for_each(|it| within(&mut it.1, model, channels)),
    };
    if let Some(named) = named {
        *phrase = named;
    }
}

/// The channel numbers in "3" or "1–4".
fn run(text: &Arg) -> Option<RangeInclusive<i64>> {
    let Arg::Text(text) = text else { return None };
    let (first, last) = text.split_once('–').unwrap_or((text, text));
    Some(span(first.parse().ok()?, last.parse().ok()?))
}

/// A phrase may have come from a remote page, with any numbers in it.
fn span(first: i64, last: i64) -> RangeInclusive<i64> {
    first.max(1)..=last.min(256)
}

fn within(arg: &mut Arg, model: &Model, channels: &Channels) {
    match arg {
        Arg::Phrase(phrase) => rename(phrase, model, channels),
        Arg::List(args) => args.iter_mut().for_each(|it| within(it, model, channels)),
        _ => {}
    }
}
