//! Which channels the sheet has, with their names and terminals.

use mx110_catalog::{Circuit, Model, ModelId, ParamId, Settings, Slot, TerminalBlock};
use mx110_master::Live;
use mx110_words::{Language, Phrase, names, say};

use super::super::desk::Procedures;
use super::{motion::Gauge, sheet::Point};
use crate::{
    place::Place,
    project::{fits, named},
};

/// One channel on the sheet.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// Which.
    pub point: Point,
    /// "Input 3".
    pub channel: Phrase,
    /// What its owner calls it.
    pub name: Option<String>,
    /// Its terminals, if the model has a table of them.
    pub terminals: Option<Phrase>,
    /// Whether it is one to be checked, rather than one that has moved although it has no name.
    pub expected: bool,
}

impl Row {
    /// "Input 3 “Boiler pressure”".
    pub fn title(&self) -> Phrase {
        match &self.name {
            Some(name) => say!("channel-named", channel = self.channel.clone(), name = name),
            None => self.channel.clone(),
        }
    }
}

/// One module on the sheet.
#[derive(Clone, Debug, PartialEq)]
pub struct Section {
    /// Where it answers, or did.
    pub place: Place,
    /// Its model.
    pub model: ModelId,
    /// Its label, model and place.
    pub title: Phrase,
    /// Its inputs, then its outputs.
    pub rows: Vec<Row>,
}

/// How far some rows have come.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    /// Those that are ticked.
    pub ticked: usize,
    /// Those with a fault.
    pub faults: usize,
    /// Those that are to be checked, or have been.
    pub all: usize,
}

impl Tally {
    /// "Ticked 3 of 12, faults: 1".
    pub fn text(self) -> Phrase {
        say!(
            "sheet-tally",
            ticked = self.ticked,
            all = self.all,
            faults = self.faults
        )
    }
}

/// Whether `slot` is an input that has wires of its own.
pub(super) fn is_watched(model: &Model, slot: Slot) -> bool {
    slot.param == ParamId::Inputs || Gauge::of(model, &Settings::default(), slot).is_some()
}

fn circuit_of(slot: Slot) -> Option<Circuit> {
    Some(match (slot.param, slot.param.phase()) {
        (ParamId::Inputs | ParamId::Reading, _) => Circuit::Input(slot.channel),
        (ParamId::Outputs | ParamId::Level, _) => Circuit::Output(slot.channel),
        (_, Some((ParamId::Voltage, phase))) => Circuit::Voltage(phase),
        (_, Some((ParamId::Current, phase))) => Circuit::Current(phase),
        _ => return None,
    })
}

/// "3 (DI1), 4/11 (COM)".
fn spelled(block: &TerminalBlock, circuit: Circuit) -> String {
    let one = |(label, numbers): (&str, Vec<u8>)| {
        let numbers: Vec<String> = numbers.iter().map(u8::to_string).collect();
        format!("{}\u{a0}({label})", numbers.join("/"))
    };
    Vec::from_iter(block.terminals_of(circuit).into_iter().map(one)).join(", ")
}

impl Procedures {
    /// The sheet: the listed modules, and those that have marks but are no longer listed.
    pub fn sections(&self) -> Vec<Section> {
        let mut modules = self.bus.listed();
        self.with(|work| {
            for (point, _) in &work.wiring.marks {
                if !modules.iter().any(|it| point.is_on(it.0, it.1)) {
                    modules.push((point.place, point.model));
                }
            }
        });
        modules.sort_by_key(|it| it.0.address);
        (modules
            .into_iter()
            .map(|(place, model)| self.section(place, model)))
        .collect()
    }

    /// The row of `point`, if it has one.
    pub fn row(&self, point: Point) -> Option<Row> {
        let mut rows = self.section(point.place, point.model).rows.into_iter();
        rows.find(|row| row.point.slot == point.slot)
    }

    /// How far `rows` have come.
    pub fn tally<'a>(&self, rows: impl IntoIterator<Item = &'a Row>) -> Tally {
        let mut tally = Tally::default();
        for row in rows {
            let passed = self.with(|work| work.wiring.mark(row.point).passed);
            tally.ticked += usize::from(passed == Some(true));
            tally.faults += usize::from(passed == Some(false));
            tally.all += usize::from(row.expected || passed.is_some());
        }
        tally
    }

    /// The terminals of `circuit` on the module at `place`. Where its variants differ in them and
    /// the user has not said which it is, they are given for each.
    pub fn terminals(&self, place: Place, model: ModelId, circuit: Circuit) -> Option<Phrase> {
        let blocks = model.model().terminals;
        let chosen = self.with(|work| work.wiring.variant(place, model));
        let blocks = chosen.and_then(|at| blocks.get(at..=at)).unwrap_or(blocks);
        let texts: Vec<String> = blocks.iter().map(|it| spelled(it, circuit)).collect();
        let first = texts.first().filter(|text| !text.is_empty())?;
        if texts.iter().all(|text| text == first) {
            return Some(Phrase::just(first));
        }
        let each = |(block, text): (&TerminalBlock, &String)| {
            say!(
                "sheet-on-variant",
                terminals = text,
                variant = self.variant_name(block)
            )
        };
        let either = |first: Phrase, next| say!("sheet-variants", first = first, next = next);
        blocks.iter().zip(&texts).map(each).reduce(either)
    }

    /// A variant's name: Latin in English, and as on the label otherwise.
    pub fn variant_name(&self, block: &TerminalBlock) -> &'static str {
        match self.reader.language() {
            Language::English => block.name,
            _ => block.label,
        }
    }

    /// Whether the variants of `model` differ in the terminals of any input.
    pub fn has_variants(model: ModelId) -> bool {
        let model = model.model();
        model.terminals.windows(2).any(|pair| {
            let mut inputs = (0..model.inputs).map(Circuit::Input);
            inputs.any(|it| pair[0].terminals_of(it) != pair[1].terminals_of(it))
        })
    }

    /// The label, model and place of a module that need not be listed.
    pub fn title_of(&self, place: Place, model: ModelId) -> Phrase {
        let label = self
            .is_there(place, model)
            .then(|| self.project.label(place));
        named(&label.unwrap_or_default(), model, Some(place))
    }

    /// `phrase`, which is about such a module, with the names of the channels that it mentions.
    pub fn with_names(&self, place: Place, model: ModelId, phrase: Phrase) -> Phrase {
        match self.is_there(place, model) {
            true => self.project.with_names(place, phrase),
            false => phrase,
        }
    }

    /// Whether that model, or one that can stand in for it, is listed at `place`.
    pub fn is_there(&self, place: Place, model: ModelId) -> bool {
        self.bus.model(place).is_some_and(|it| fits(model, it))
    }

    fn section(&self, place: Place, id: ModelId) -> Section {
        let (model, listed) = (id.model(), self.is_there(place, id));
        let channels = match listed {
            true => self.project.naming(place).channels,
            false => Default::default(),
        };
        let slots = Live::slots(model);
        let all = self.with(|work| work.wiring.unnamed)
            || slots.iter().all(|slot| channels.name(*slot).is_none());
        let is_off = |slot: Slot| {
            let set = self.bus.with(place, |state| {
                let settings = &state.readout.as_ref()?.settings;
                let mut ids =
                    [ParamId::SensorType, ParamId::Sensor, ParamId::ChannelOn].into_iter();
                ids.find_map(|id| settings.int(Slot::new(id, slot.channel)))
            });
            set == Some(Some(0))
        };
        let row = |slot: Slot| {
            let point = Point {
                place,
                model: id,
                slot,
            };
            let is_wired = point.is_output() || is_watched(model, slot);
            let name = match slot.param {
                // A name on either stands for its input or output.
                ParamId::Counter | ParamId::Duty => return None,
                _ if !is_wired => channels.name(slot),
                _ => (channels.name(slot))
                    .or_else(|| names::given(model, point.is_output(), slot.channel, &channels)),
            };
            let expected = name.is_some() || listed && all && is_wired && !is_off(slot);
            let is_marked = self.with(|work| work.wiring.mark(point)) != Default::default();
            (expected || is_marked).then(|| Row {
                point,
                channel: names::plain_name(model, slot),
                name: name.map(str::to_owned),
                terminals: self.terminals_at(point),
                expected,
            })
        };
        Section {
            place,
            model: id,
            title: self.title_of(place, id),
            rows: slots.iter().copied().filter_map(row).collect(),
        }
    }

    fn terminals_at(&self, Point { place, model, slot }: Point) -> Option<Phrase> {
        let circuit = circuit_of(slot)?;
        let main = self.terminals(place, model, circuit)?;
        let resting = (matches!(circuit, Circuit::Output(_)))
            .then(|| self.terminals(place, model, Circuit::NormallyClosed(slot.channel)));
        Some(match resting.flatten() {
            Some(closed) => say!("sheet-changeover", open = main, closed = closed),
            None => main,
        })
    }
}
