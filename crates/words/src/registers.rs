//! The register list in words, and as CSV.

use mx110_catalog::{Evidence, Model, ParamId, Section, Slot, Value};
use mx110_master::export::Cell;
use mx110_master::project::{Module, channel_key};
use mx110_master::registers::{self, Group, Obstacle, READ, Row, WRITE};
use mx110_wire::Protocol;

use crate::{Arg, Phrase, Say, Words, catalog, names, say};

/// The headings of the CSV, in every language.
pub const COLUMNS: [&str; 23] = [
    "module",
    "address",
    "channel",
    "name",
    "unit",
    "function",
    "register",
    "type",
    "word_order",
    "scale",
    "offset",
    "bit",
    "status_register",
    "status_mask",
    "scale_register",
    "write_function",
    "parameter",
    "description",
    "evidence",
    "model",
    "line",
    "protocol",
    "note",
];

/// The list of `modules`, headings first.
pub fn table(modules: &[Module], words: &Words) -> Vec<Vec<Cell>> {
    let headings = COLUMNS.map(|key| Cell::Text(key.to_owned())).into();
    let rows = modules.iter().flat_map(|module| {
        let (line, protocol) = (module.line(), registers::protocol(module).name());
        let line = line.map(|line| line.to_string()).unwrap_or_default();
        let rows = registers::rows(module).into_iter();
        rows.map(move |row| cells(module, &row, [&line, protocol], words).into())
    });
    [headings].into_iter().chain(rows).collect()
}

fn cells(
    module: &Module,
    row: &Row,
    [line, protocol]: [&str; 2],
    words: &Words,
) -> [Cell; COLUMNS.len()] {
    fn number(value: Option<impl ToString>) -> Cell {
        value.map_or(Cell::Empty, |value| Cell::Number(value.to_string()))
    }
    let model = module.model.model();
    let text = |text: &str| Cell::Text(text.to_owned());
    let said = |phrase: Option<Phrase>| phrase.map_or(Cell::Empty, |it| text(&words.text(&it)));
    [
        text(short_name(module)),
        number(module.address()),
        (row.channel).map_or(Cell::Empty, |slot| Cell::Text(channel_key(model, slot))),
        text(given_name(module, row).unwrap_or_default()),
        said(unit(module, row)),
        number(Some(READ)),
        number(Some(row.register)),
        text(row.data.name()),
        text(if row.data.is_wide() { "high-first" } else { "" }),
        number(row.scale),
        number(Some(row.offset)),
        number(row.bit),
        number(row.status.map(|status| status.0)),
        number(row.status.map(|status| status.1)),
        number(row.scale_register),
        number(row.is_writable().then_some(WRITE)),
        text(row.param.name),
        said(Some(description(model, row))),
        text(match row.param.register_evidence() {
            Some(Evidence::Assumed) => "assumed",
            Some(Evidence::Driver) => "driver",
            _ => "manual",
        }),
        text(model.key),
        text(line),
        text(protocol),
        said(remark(row)),
    ]
}

/// A module's label, or else the Latin name of its model.
pub fn short_name(module: &Module) -> &str {
    match module.label.trim() {
        "" => module.model.model().name,
        label => label,
    }
}

/// What a row holds, without given names: "Input 3", "Input 3: Integer reading".
pub fn description(model: &Model, row: &Row) -> Phrase {
    match (row.flag(), row.channel) {
        (Some(flag), _) => catalog::value(row.param, Value::Int(1 << flag.bit)),
        (_, Some(slot)) if row.group != Group::Integer => names::plain_name(model, slot),
        (_, Some(slot)) => say!(
            "slot-of-channel",
            channel = names::plain_name(model, slot),
            param = catalog::param_name(ParamId::Integer)
        ),
        (_, None) => catalog::quantity_name(model, row.slot),
    }
}

/// The name that its owner gave to a row's channel, or to the input or output that it belongs to.
pub fn given_name<'a>(module: &'a Module, row: &Row) -> Option<&'a str> {
    channel_name(module, row.channel.unwrap_or(row.slot))
}

/// The same for any slot.
pub(crate) fn channel_name(module: &Module, slot: Slot) -> Option<&str> {
    let model = module.model.model();
    let output = matches!(slot.param, ParamId::Duty)
        || matches!(
            slot.param.section(),
            Some(Section::Outputs | Section::Safety)
        );
    module.channels.name(slot).or_else(|| {
        catalog::channel_name(model, slot)?;
        names::given(model, output, slot.channel, &module.channels)
    })
}

/// The unit of a row's value, once it is scaled.
pub fn unit(module: &Module, row: &Row) -> Option<Phrase> {
    let reading = Slot::new(ParamId::Reading, row.slot.channel);
    match (row.channel, row.param.id) {
        (Some(slot), _) => channel_unit(module, slot),
        (_, ParamId::ScaleLow | ParamId::ScaleHigh) => channel_unit(module, reading),
        _ => catalog::unit(row.param.unit),
    }
}

/// The unit of a channel, which may follow from its sensor.
pub(crate) fn channel_unit(module: &Module, slot: Slot) -> Option<Phrase> {
    names::unit_of(
        module.model.model(),
        slot,
        &module.settings,
        &module.channels,
    )
}

/// What to beware of in a row.
pub fn remark(row: &Row) -> Option<Phrase> {
    match row.scale {
        None => (row.scale_register).map(|at| say!("registers-scale-unknown", register = at)),
        Some(_) => row.overflows.then(|| say!("registers-overflows")),
    }
}

/// What keeps a PLC from `module` or from some of its values, and which registers are guesses.
pub fn warnings(module: &Module) -> Vec<Phrase> {
    let model = module.model.model();
    let selector = model.param(ParamId::Protocol);
    let setting = |sentence: Phrase| {
        let code = selector.and_then(|it| it.coded(Protocol::Rtu.into()).int());
        let sentence = sentence.with("name", selector.map_or("", |param| param.name));
        sentence.with("code", code.unwrap_or_default())
    };
    let obstacle = |obstacle| match obstacle {
        Obstacle::NoMap => say!("registers-no-map"),
        Obstacle::FactoryProtocol => setting(say!("registers-factory-protocol")),
        Obstacle::Speaks(other) => setting(say!("registers-speaks", protocol = other.say())),
        Obstacle::NoAddress => say!("registers-no-address"),
        Obstacle::Place(at) => say!("registers-bad-place", place = at.say()),
        Obstacle::Unmapped(slots) => {
            let run = |slots: &[Slot]| match slots {
                [first, .., last] => [first, last].map(|it| channel_key(model, *it)).join("–"),
                _ => channel_key(model, slots[0]),
            };
            let runs = slots.chunk_by(|a, b| a.param == b.param).map(run);
            say!("registers-unmapped", channels = runs.collect::<Arg>())
        }
    };
    let guessed = model.register_evidence().contains(&Evidence::Assumed);
    (registers::obstacles(module).into_iter().map(obstacle))
        .chain(guessed.then(|| say!("registers-assumed")))
        .collect()
}
