//! The catalog in words: models, parameters, channels, values and terminals.
//!
//! Channels are passed counting from 0 and said counting from 1.

mod choices;
mod evidence;
mod flags;
mod quantities;
mod sensors;
mod terminals;

use mx110_catalog::{
    ChannelKind, Kind, Model, ModelId, Notation, Param, ParamId, Section, Slot, Status, Unit, Value,
};
use mx110_master::{Error, Live};

use crate::{Arg, Key, Phrase, Say, say};
pub use choices::{ChoiceGroup, channel_choices, choice_groups, choice_label, choices};
pub use evidence::{evidence, unconfirmed};
pub use flags::raised;
pub(crate) use flags::raised_names;
pub use quantities::{output_value, quantity_name, quantity_unit};
pub use terminals::{factory_control, terminal_purpose};

/// A model's name: Latin in English, as on the label otherwise. [`Say`] gives the same.
pub fn model_name(model: ModelId) -> Phrase {
    Phrase::new(format!("model-{model}"))
}

/// What a model is, in one line.
pub fn model_description(model: ModelId) -> Phrase {
    Phrase::new(format!("model-{model}-about"))
}

/// The title of a group of settings.
pub fn section_title(section: Section) -> Phrase {
    Phrase::new(format!("section-{}", section.key()))
}

/// What a group of settings is for.
pub fn section_help(section: Section) -> Phrase {
    Phrase::new(format!("section-{}-help", section.key()))
}

/// A parameter's plain name: "PWM period", or "Voltage, phase A". Prefer [`name_of`].
pub fn param_name(param: ParamId) -> Phrase {
    match param.phase() {
        None => Phrase::new(format!("param-{}", param.key())),
        Some((plain @ (ParamId::PhaseAngle | ParamId::LineVoltage), from)) => say!(
            "param-between-phases",
            param = param_name(plain),
            phases = [phase(from), phase(from + 1)].concat()
        ),
        Some((plain, n)) => say!(
            "param-of-phase",
            param = param_name(plain),
            phase = phase(n)
        ),
    }
}

/// A parameter's plain name on its own model.
pub fn name_of(param: &Param) -> Phrase {
    term(param, "").unwrap_or_else(|| param_name(param.id))
}

/// The plain name with the manual's beside it: "PWM period (THPD)".
pub fn param_title(param: &Param) -> Phrase {
    say!("param-with-code", param = name_of(param), code = param.name)
}

/// A parameter's line of help. Prefer [`help_of`].
pub fn param_help(param: ParamId) -> Phrase {
    let plain = param.phase().map_or(param, |(plain, _)| plain);
    Phrase::new(format!("param-{}-help", plain.key()))
}

/// A parameter's line of help on its own model.
pub fn help_of(param: &Param) -> Phrase {
    term(param, "-help").unwrap_or_else(|| param_help(param.id))
}

/// A term has only those messages that differ from the usual ones.
fn term(param: &Param, ending: &str) -> Option<Phrase> {
    Key::find(&format!("term-{}{ending}", param.term?)).map(Phrase::from)
}

/// "Input 3"; or "Probe 3" or "Load cell 3" on a module that takes those.
pub fn input_name(model: &Model, channel: u8) -> Phrase {
    let number = counted(channel);
    if model.has(ChannelKind::Probe) {
        say!("channel-probe", number = number)
    } else if weighs(model) {
        say!("channel-cell", number = number)
    } else {
        say!("channel-input", number = number)
    }
}

/// Whether its channels are load cells.
pub(crate) fn weighs(model: &Model) -> bool {
    model.param(ParamId::CellSignal).is_some()
}

/// "Output 2".
pub fn output_name(channel: u8) -> Phrase {
    say!("channel-output", number = counted(channel))
}

/// "Off", "On" or "PWM 25 %", for a duty in steps of 0.1 %.
pub fn duty(duty: u16) -> Phrase {
    match duty {
        0 => say!("live-off"),
        1000 => say!("live-on"),
        _ => say!("live-duty", percent = f32::from(duty) / 10.0),
    }
}

/// An output's state as far as `live` shows it. Without its contact, that is what it was told.
pub fn output_state(live: &Live, channel: u8) -> Option<Phrase> {
    let told = live.duties.get(usize::from(channel)).copied();
    match (live.number(Slot::new(ParamId::Outputs, channel)), told) {
        (None, told) => told.map(|told| say!("live-told", state = duty(told))),
        (_, Some(pulsed @ 1..1000)) => Some(duty(pulsed)),
        (Some(contact), _) => Some(duty(1000 * u16::from(contact > 0.0))),
    }
}

/// What to bear in mind where the outputs' states in `live` rest on their duty registers.
pub fn outputs_caveat(live: &Live) -> Option<Phrase> {
    match live.outputs {
        None => (!live.duties.is_empty()).then(|| say!("live-no-contacts")),
        Some(_) => (live.duties.iter().any(|duty| (1..1000).contains(duty)))
            .then(|| say!("live-duty-caveat")),
    }
}

/// The input or output that a slot belongs to; `None` if its parameter has a single value.
pub fn channel_name(model: &Model, slot: Slot) -> Option<Phrase> {
    model.param(slot.param).filter(|param| param.channels > 1)?;
    Some(match slot.param.section() {
        Some(Section::Outputs | Section::Safety) => output_name(slot.channel),
        _ if slot.param == ParamId::Duty => output_name(slot.channel),
        _ => input_name(model, slot.channel),
    })
}

/// A slot in full: "Output 2: PWM period (THPD)".
pub fn slot_name(model: &Model, slot: Slot) -> Phrase {
    let param = (model.param(slot.param)).map_or_else(|| param_name(slot.param), param_title);
    match channel_name(model, slot) {
        Some(channel) => say!("slot-of-channel", channel = channel, param = param),
        None => param,
    }
}

/// The symbol of a unit as the page uses it; `None` for a plain number.
pub fn unit(unit: Unit) -> Option<Phrase> {
    unit_in(unit, Notation::People)
}

/// The symbol of a unit in `notation`; `None` for a plain number.
pub fn unit_in(unit: Unit, notation: Notation) -> Option<Phrase> {
    Some(match (unit, notation) {
        (Unit::None, _) => return None,
        (Unit::Permille | Unit::Percent, _) => say!("unit-percent"),
        (Unit::Deciseconds, Notation::Manual) => say!("unit-deciseconds"),
        (Unit::Seconds | Unit::Deciseconds, _) => say!("unit-seconds"),
        (Unit::Milliseconds, _) => say!("unit-milliseconds"),
        (Unit::SpansPerSecond, _) => say!("unit-spans"),
        (Unit::Volts, _) => say!("symbol-volts"),
        (Unit::Millivolts, _) => say!("symbol-millivolts"),
        (Unit::Amperes, _) => say!("symbol-amperes"),
        (Unit::VoltAmperes, _) => say!("symbol-volt-amperes"),
        (Unit::Watts, _) => say!("symbol-watts"),
        (Unit::Vars, _) => say!("symbol-vars"),
        (Unit::Hertz, _) => say!("symbol-hertz"),
        (Unit::Degrees, _) => say!("symbol-degrees"),
        (Unit::Celsius, _) => say!("symbol-celsius"),
        (Unit::Millihenries, _) => say!("symbol-millihenries"),
    })
}

/// A value for people: "2.5 s", "4–20 mA", "Sensor break", or the channels set in a mask.
pub fn value(param: &Param, value: Value) -> Phrase {
    match (param.id, param.kind, value) {
        (ParamId::Status, _, Value::Int(word)) => Status::from_register(word).say(),
        (ParamId::Switches, _, Value::Int(bits)) => switches(bits),
        (ParamId::StartReason, _, Value::Int(code))
        | (_, Kind::Choice { .. }, Value::Int(code)) => choice_label(param.id, code),
        (_, _, Value::Int(word)) if !param.flags.is_empty() => flags::spelled(param, word),
        (ParamId::InputsHigh | ParamId::OutputsHigh, _, Value::Int(bits)) => {
            mask_of(param.id, u32::from(bits) << 16)
        }
        (_, Kind::Mask { .. }, Value::Int(bits)) => mask_of(param.id, bits.into()),
        (_, Kind::Signed, Value::Int(0x8000)) => say!("value-none"),
        (_, _, Value::Float(float)) if float.is_nan() && param.is_live() => say!("value-none"),
        _ => with_unit(
            param,
            number(param, value, Notation::People),
            Notation::People,
        ),
    }
}

/// [`value`] for a slot of `model`.
pub fn slot_value(model: &Model, slot: Slot, held: Value) -> Phrase {
    match model.param(slot.param) {
        Some(param) => value(param, held),
        None => Phrase::just(held.number()),
    }
}

/// What may be written to a parameter: "1 to 900 s". `None` where any number may.
pub fn range(param: &Param, notation: Notation) -> Option<Phrase> {
    if notation == Notation::Manual && !param.codes.is_empty() {
        let mut codes: Vec<u16> = param.codes.iter().map(|pair| pair.1).collect();
        codes.sort_unstable();
        return Some(Phrase::just(Arg::from_iter(codes)));
    }
    let ends = match param.bounds {
        Some(bounds) => <[f32; 2]>::from(bounds).map(Value::Float),
        None => <[u16; 2]>::from(param.limits()?).map(Value::Int),
    };
    let [min, max] = ends.map(|end| number(param, end, notation));
    let range = say!("value-range", min = min, max = max);
    Some(with_unit(param, range.into(), notation))
}

/// The channels whose bits are set: "1, 3, 4", or "none".
pub fn mask(bits: u16) -> Phrase {
    match bits {
        0 => say!("value-no-channels"),
        _ => Phrase::just(set_in(bits.into())),
    }
}

/// The same, saying whose bits they are, so that each can be given its channel's name.
fn mask_of(param: ParamId, bits: u32) -> Phrase {
    match param {
        _ if bits == 0 => mask(0),
        ParamId::Inputs | ParamId::InputsHigh => say!("mask-inputs", numbers = set_in(bits)),
        ParamId::Outputs | ParamId::OutputsHigh | ParamId::SafeMask => {
            say!("mask-outputs", numbers = set_in(bits))
        }
        _ => Phrase::just(set_in(bits)),
    }
}

fn set_in(bits: u32) -> Arg {
    (0..32)
        .filter(|bit| bits >> bit & 1 == 1)
        .map(counted)
        .collect()
}

/// What a status means and what to check. [`Say`] gives its short name.
pub fn status_help(status: Status) -> Phrase {
    Phrase::new(format!("status-{}-help", status.key()))
}

/// Why a write to `model` failed. Where write protection would explain that, and the model has
/// any, it says how to lift it safely.
pub fn write_failure(model: &Model, error: &Error) -> Phrase {
    match (error, model.jumpers.protect) {
        (Error::NotStored, Some(mark)) => match mark.strip_prefix("SW") {
            Some(number) => say!("fault-protect-switch", number = number),
            None => say!("fault-protect-jumper", name = mark),
        },
        _ => error.say(),
    }
}

fn counted(channel: u8) -> u16 {
    u16::from(channel) + 1
}

/// The letter of a phase; after the last comes the first again.
fn phase(index: u8) -> &'static str {
    ["A", "B", "C"][usize::from(index % 3)]
}

fn number(param: &Param, value: Value, notation: Notation) -> Arg {
    Arg::Decimal(param.format(value, notation))
}

fn with_unit(param: &Param, number: Arg, notation: Notation) -> Phrase {
    match unit_in(param.unit, notation) {
        Some(unit) => say!("value-with-unit", number = number, unit = unit),
        None => Phrase::just(number),
    }
}

/// The kilohms below which a probe is wet and above which it is dry, for the manual's positions 1
/// to 4 (table 6.2). That a position is its code plus one is assumed.
const THRESHOLDS: [(f64, f64); 4] = [(0.9, 2.4), (9.0, 24.0), (90.0, 240.0), (430.0, 900.0)];

/// `CodP`: the threshold, then whatever else is switched on.
fn switches(bits: u16) -> Phrase {
    let flags = [
        say!("value-factory-jumper"),
        Phrase::just("DIP3"),
        Phrase::just("DIP4"),
        say!("value-test-mode"),
    ];
    let set = (4..).zip(flags).filter(|(bit, _)| bits >> bit & 1 == 1);
    let (wet, dry) = THRESHOLDS[usize::from(bits & 3)];
    let threshold = say!(
        "value-threshold",
        position = (bits & 3) + 1,
        wet = wet,
        dry = dry
    );
    let all = [threshold].into_iter().chain(set.map(|pair| pair.1));
    Phrase::just(all.collect::<Arg>())
}
