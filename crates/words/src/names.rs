//! Channels under the names that their owner has given them.

use mx110_catalog::{Model, ParamId, Slot};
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

/// The unit of one of [`Live::slots`]. A given one converts nothing, so it never takes the place
/// of one that the module fixes.
pub fn unit_of(model: &Model, slot: Slot, channels: &Channels) -> Option<Phrase> {
    catalog::quantity_unit(model, slot).or_else(|| channels.unit(slot).map(Phrase::just))
}

/// [`full_name`] and [`unit_of`], for a column or a legend: "Input 2 “Boiler pressure”, bar".
pub fn heading(model: &Model, slot: Slot, channels: &Channels) -> Phrase {
    let name = full_name(model, slot, channels);
    match unit_of(model, slot, channels) {
        Some(unit) => say!("csv-with-unit", name = name, unit = unit),
        None => name,
    }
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

fn beside(channel: Phrase, name: &str) -> Phrase {
    say!("channel-named", channel = channel, name = name)
}

fn rename(phrase: &mut Phrase, model: &Model, channels: &Channels) {
    let output = match phrase.key() {
        "channel-named" => return,
        "channel-output" => true,
        "channel-input" | "channel-probe" | "channel-cell" => false,
        _ => return (phrase.args.iter_mut()).for_each(|it| within(&mut it.1, model, channels)),
    };
    if let [(_, Arg::Count(number))] = phrase.args[..]
        && let Ok(channel) = u8::try_from(number.saturating_sub(1))
        && let Some(name) = given(model, output, channel, channels)
    {
        *phrase = beside(phrase.clone(), name);
    }
}

fn within(arg: &mut Arg, model: &Model, channels: &Channels) {
    match arg {
        Arg::Phrase(phrase) => rename(phrase, model, channels),
        Arg::List(args) => args.iter_mut().for_each(|it| within(it, model, channels)),
        _ => {}
    }
}
