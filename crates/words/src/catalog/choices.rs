//! The codes of a parameter, and what each means.

use mx110_catalog::{Kind, Param, ParamId, Sensor, Value};

use super::sensors;
use crate::{Key, Phrase, Say, say};

/// Choices under a heading, or under none.
pub type ChoiceGroup = (Option<Phrase>, Vec<(u16, Phrase)>);

/// `Set.F` for one load cell: the Hz, and the Hz of the hum that it rejects.
const SAMPLING_RATES: [(f64, Option<&str>); 14] = [
    (8.197, Some("50")),
    (16.39, Some("50/60")),
    (19.61, Some("60")),
    (24.27, None),
    (25.77, None),
    (34.25, None),
    (42.37, Some("50")),
    (44.64, Some("50")),
    (50.51, None),
    (69.44, None),
    (144.9, None),
    (257.7, None),
    (409.8, None),
    (588.2, None),
];

/// The same for four.
const SCAN_RATES: [(f64, Option<&str>); 4] = [
    (1.695, Some("50")),
    (2.976, Some("50/60")),
    (5.435, Some("50")),
    (9.804, None),
];

/// The meaning of one of the family's codes for a parameter.
pub fn choice_label(param: ParamId, code: u16) -> Phrase {
    label(param, code).unwrap_or_else(|| say!("choice-unknown", code = code))
}

fn label(param: ParamId, code: u16) -> Option<Phrase> {
    use ParamId::*;
    Some(match (param, code) {
        (Protocol, _) => Value::Int(code).protocol()?.say(),
        (SensorType | Sensor | InputFilter | OutputFilter | Comparator, 0)
        | (Debounce | ColdJunction | ChannelOn | UseTare, 0) => say!("choice-off"),
        (Debounce | ColdJunction | ChannelOn | UseTare, 1) => say!("choice-on"),
        (Sensor, _) => sensors::name(mx110_catalog::Sensor::from_code(code)?),
        (OutputFilter, 2..=16) => say!("choice-average", length = code),
        (Baud, _) => say!(
            "choice-baud",
            rate = mx110_wire::Baud::from_code(code)?.rate()
        ),
        (DataBits, 0..=1) => say!("choice-bits", bits = 7 + code),
        (AddressWidth, 0..=1) => say!("choice-bits", bits = 8 + 3 * code),
        (StopBits, 0..=1) => Phrase::just(1 + code),
        (Sensitivity, 0..=6) => say!("choice-sensitivity", size = 1u16 << code),
        (SamplingRate, _) => rate(&SAMPLING_RATES, code)?,
        (ScanRate, _) => rate(&SCAN_RATES, code)?,
        _ => Key::find(&format!("choice-{}-{code}", param.key()))?.into(),
    })
}

fn rate(rates: &[(f64, Option<&str>)], code: u16) -> Option<Phrase> {
    Some(match *rates.get(usize::from(code))? {
        (rate, Some(hum)) => say!("choice-rate-rejecting", rate = rate, hum = hum),
        (rate, None) => say!("choice-rate", rate = rate),
    })
}

/// Each choice that the model offers, by the family's code; empty if the parameter is not a choice.
pub fn choices(param: &Param) -> Vec<(u16, Phrase)> {
    let Kind::Choice { max } = param.kind else {
        return Vec::new();
    };
    let offered =
        |code: &u16| param.codes.is_empty() || param.codes.iter().any(|pair| pair.0 == *code);
    let labelled = |code| (code, choice_label(param.id, code));
    (0..=max).filter(offered).map(labelled).collect()
}

/// [`choice_groups`] for one `channel`, from 0. Local logic is headed by its inputs, if those are known.
pub fn channel_choices(param: &Param, channel: u8) -> Vec<ChoiceGroup> {
    if param.id != ParamId::Logic || param.term.is_some() {
        return choice_groups(param);
    }
    let (network, local) = choices(param).into_iter().partition(|it| it.0 == 0);
    let a = 2 * u16::from(channel) + 1;
    let inputs = crate::say!("logic-inputs", a = a, b = a + 1);
    vec![(None, network), (Some(inputs), local)]
}

/// [`choices`] for a list that people pick from: sensors by kind, anything else in one group.
pub fn choice_groups(param: &Param) -> Vec<ChoiceGroup> {
    let mut all = choices(param);
    if param.id != ParamId::Sensor {
        return vec![(None, all)];
    }
    let place = |code| Sensor::from_code(code).map(sensors::place);
    let group = |code| place(code).map(|place| place.0);
    all.sort_by_key(|choice| place(choice.0));
    (all.chunk_by(|a, b| group(a.0) == group(b.0)))
        .map(|run| (group(run[0].0).map(|group| group.say()), run.to_vec()))
        .collect()
}
