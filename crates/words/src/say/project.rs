//! Why a project file is refused, and advice on its settings.

use mx110_catalog::ModelId;
use mx110_master::Live;
use mx110_master::advice::{Advice, Concern};
use mx110_master::project::{Expected, MAX_MODULES, Problem, ProjectError, channel_key};
use mx110_wire::{Line, ParseLineError};

use crate::{Arg, Phrase, Say, catalog, say};

impl Say for ProjectError {
    fn say(&self) -> Phrase {
        at_line(self.line, self.problem.say())
    }
}

/// A fault in a file, with its line if it has one.
pub(super) fn at_line(line: Option<usize>, problem: Phrase) -> Phrase {
    match line {
        Some(line) => say!("file-at-line", line = line, problem = problem),
        None => problem,
    }
}

impl Say for Problem {
    fn say(&self) -> Phrase {
        match self {
            Self::Text(error) => error.say(),
            Self::Syntax(message) => super::toml::syntax(message),
            Self::NoFormat => say!("file-no-format"),
            Self::NewerFormat(format) => say!("file-newer", format = *format),
            Self::NoModules => say!("file-no-modules"),
            Self::TooManyModules => say!("file-too-many", most = MAX_MODULES),
            Self::UnknownKey { name, nearest } => suggesting(
                say!("file-unknown-key", name = name),
                nearest.as_deref(),
                [],
            ),
            Self::Misplaced(name) => say!("file-misplaced", name = name),
            Self::Duplicate(name) => say!("file-duplicate", name = name),
            Self::WrongType { name, expected } => match expected {
                Expected::Text => say!("file-needs-text", name = name),
                Expected::Integer => say!("file-needs-integer", name = name),
                Expected::Table => say!("file-needs-table", name = name),
            },
            Self::NoModel => say!("file-no-model"),
            Self::UnknownModel { name, nearest } => {
                let key = |id: ModelId| id.model().key;
                let problem = say!("file-unknown-model", name = name);
                suggesting(problem, nearest.map(key), ModelId::ALL.map(key))
            }
            Self::UnknownSetting {
                model,
                name,
                nearest,
            } => {
                let problem = say!("file-unknown-setting", model = model.say(), name = name);
                let names = model.model().storable().map(|param| param.name);
                suggesting(problem, nearest.as_deref(), names)
            }
            Self::OtherGeneration { model, name, other } => say!(
                "file-other-generation",
                model = model.say(),
                name = name,
                other = other.say()
            ),
            Self::NotASetting(name) => say!("file-not-a-setting", name = name),
            Self::UnknownChannel { model, name } => {
                let key = |slot: &_| channel_key(model.model(), *slot);
                let slots = Live::slots(model.model());
                let runs = slots
                    .chunk_by(|a, b| a.param == b.param)
                    .map(|run| match run {
                        [first, .., last] => format!("{}…{}", key(first), key(last)),
                        one => one.iter().map(key).collect(),
                    });
                let known: Arg = runs.collect();
                say!(
                    "file-unknown-channel",
                    model = model.say(),
                    name = name,
                    known = known
                )
            }
            Self::TakesNoUnit(name) => say!("file-takes-no-unit", name = name),
            Self::TooLong { name, most } => say!("file-too-long", name = name, most = *most),
            Self::NeedsFormat2 => say!("file-needs-format-2"),
            Self::WrongCount {
                name,
                expected,
                found,
            } => match *expected {
                1 => say!("file-needs-one", name = name, found = *found),
                _ => say!(
                    "file-needs-list",
                    name = name,
                    expected = *expected,
                    found = *found
                ),
            },
            Self::Value {
                model,
                slot,
                found,
                error,
            } => say!(
                "file-value",
                slot = catalog::slot_name(model.model(), *slot),
                found = found,
                why = error.say()
            ),
            Self::Line(text) => {
                let why = text.parse::<Line>().err().unwrap_or(ParseLineError::Shape);
                say!("file-line", text = text, why = why.say())
            }
            Self::Network(error) => error.say(),
            Self::NeedsWideAddress(address) => say!("file-wide-address", address = *address),
            Self::Contradiction { name, key } => say!("file-contradiction", name = name, key = key),
            Self::NoAddress => say!("file-no-address"),
            Self::SharedAddress { address, first } => {
                say!("file-shared-address", address = *address, first = *first)
            }
        }
    }
}

/// `problem`, followed by the nearest name, or failing that by all that there are.
pub(super) fn suggesting(
    problem: Phrase,
    nearest: Option<&str>,
    all: impl IntoIterator<Item = &'static str>,
) -> Phrase {
    let names: Vec<Arg> = all.into_iter().map(Arg::from).collect();
    match nearest {
        Some(nearest) => say!("file-suggest", problem = problem, nearest = nearest),
        None if names.is_empty() => problem,
        None => say!("file-choose", problem = problem, names = Arg::List(names)),
    }
}

/// The slot, then the concern. Beside the slot's own field, say the [`Concern`] alone.
impl Say for Advice {
    fn say(&self) -> Phrase {
        let slot = catalog::slot_name(crate::advice::naming_model(self), self.slot);
        say!("advice", slot = slot, concern = self.concern.say())
    }
}

impl Say for Concern {
    fn say(&self) -> Phrase {
        match *self {
            Self::InvalidValue => say!("advice-invalid-value"),
            Self::IntegerOverflow { fits: Some(places) } => {
                say!("advice-overflow", places = places)
            }
            Self::IntegerOverflow { fits: None } => say!("advice-overflow-always"),
            Self::CoarseInteger => say!("advice-coarse"),
            Self::FlatScale => say!("advice-flat-scale"),
            Self::InvertedScale => say!("advice-inverted-scale"),
            Self::NoHumFilter => say!("advice-no-hum-filter"),
            Self::UnusedTimeConstant => say!("advice-unused-time-constant"),
            Self::PulseFillsPeriod => say!("advice-pulse-fills-period"),
            Self::ZeroTime => say!("advice-zero-time"),
            Self::UnusedDelay => say!("advice-unused-delay"),
            Self::MissingLogic => say!("advice-missing-logic"),
            Self::NoTimeout => say!("advice-no-timeout"),
            Self::FactoryTimeout => say!("advice-factory-timeout"),
            Self::SafeStateOn => say!("advice-safe-state-on"),
            Self::UnusedSafeState => say!("advice-unused-safe-state"),
            Self::SafePulseTooShort => say!("advice-safe-pulse"),
            Self::SevenBits => say!("advice-seven-bits"),
            Self::BeyondModbus => say!("advice-beyond-modbus"),
            Self::BeyondOwen { highest } => say!("advice-beyond-owen", highest = highest),
            Self::UnalignedAddress => say!("advice-unaligned"),
            Self::UnreachableReplyDelay { longest } => {
                say!("advice-unreachable-delay", longest = longest)
            }
            Self::LongReplyDelay => say!("advice-long-delay"),
            Self::ReducedAccuracy => say!("advice-reduced-accuracy"),
            Self::InvertedDelay { on: true } => say!("advice-not-delays-on"),
            Self::InvertedDelay { on: false } => say!("advice-not-delays-off"),
            Self::NoAlarmByDip => say!("advice-no-alarm-by-dip"),
            Self::ProbesInAlarm => say!("advice-probes-in-alarm"),
            Self::NoJunctionCompensation => say!("advice-no-junction"),
            Self::AllInputsOff => say!("advice-all-off"),
            Self::NeedsShunt => say!("advice-shunt"),
            Self::Corrected => say!("advice-corrected"),
        }
    }
}
