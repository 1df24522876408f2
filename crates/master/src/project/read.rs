//! Reading a project file: its format number, its modules, and where each one is.

use mx110_catalog::{ModelId, Network, NetworkError, ParamId, Settings, Slot, Value, text};
use mx110_wire::{Line, owen::AddressWidth};
use toml_edit::{Document, Item, TableLike, TomlError};

use super::entry::{Entry, Place, distinct, entries, nearest, shorten};
use super::{
    Expected, FORMAT, LINE_PARAMS, MAX_MODULES, Module, Problem, Project, ProjectError, addresses,
    settings,
};

const TOP_KEYS: [&str; 2] = ["format", "module"];
const MODULE_KEYS: [&str; 5] = ["model", "label", "address", "line", "settings"];

impl Project {
    /// Reads a file, however an editor saved it. Every value in the result may be written.
    pub fn parse(bytes: &[u8]) -> Result<Self, ProjectError> {
        let whole = |problem| ProjectError {
            line: None,
            problem,
        };
        let text = text::decode_toml(bytes).map_err(|error| whole(Problem::Text(error)))?;
        // Mail and chat programs turn spaces into no-break ones, which TOML does not take.
        let text = lower_headings(&text.replace('\u{a0}', " "));
        let start = Place {
            text: &text,
            offset: 0,
        };
        let document = Document::parse(text.as_str()).map_err(|error| syntax(&error, start))?;
        let top = distinct(entries(document.as_table(), start))?;

        let format = find(&top, "format").ok_or(whole(Problem::NoFormat))?;
        match format.integer()? {
            FORMAT => {}
            newer if newer > FORMAT => return Err(format.place.fault(Problem::NewerFormat(newer))),
            _ => return Err(format.place.fault(Problem::NoFormat)),
        }
        refuse_unknown(&top, &TOP_KEYS)?;

        let tables = find(&top, "module").map(module_tables).transpose()?;
        let tables = tables.filter(|tables| !tables.is_empty());
        let tables = tables.ok_or(whole(Problem::NoModules))?;
        if let Some((_, place)) = tables.get(MAX_MODULES) {
            return Err(place.fault(Problem::TooManyModules));
        }
        let mut modules: Vec<Module> = Vec::new();
        for &(table, place) in &tables {
            let module = module(table, place)?;
            let spot = |module: &Module| module.network().map(|at| (at.address, at.line.baud));
            let twin = modules
                .iter()
                .position(|other| spot(other) == spot(&module));
            match (module.address(), twin) {
                (None, _) if tables.len() > 1 => return Err(place.fault(Problem::NoAddress)),
                (Some(address), Some(twin)) => {
                    let first = tables[twin].1.line();
                    return Err(place.fault(Problem::SharedAddress { address, first }));
                }
                _ => modules.push(module),
            }
        }
        Ok(Self { modules })
    }
}

/// To TOML, `[[Module]]` and `[module.settings]` are unrelated; to us they are not.
fn lower_headings(text: &str) -> String {
    let lowered = text.split_inclusive('\n').map(|line| {
        let lower = line.to_ascii_lowercase();
        let heading = lower.trim_start().strip_prefix('[');
        match heading.map(|rest| rest.trim_start_matches(['[', ' '])) {
            Some(name) if name.starts_with("module") => lower,
            _ => line.to_owned(),
        }
    });
    lowered.collect()
}

fn syntax(error: &TomlError, start: Place) -> ProjectError {
    let place = start.at(error.span());
    if error.message().starts_with("duplicate key") {
        let name = place.quote(error.span()).replace(['"', '\''], "");
        return place.fault(Problem::Duplicate(name));
    }
    let message = error.message().replace('\n', "; ");
    place.fault(Problem::Syntax(message.chars().take(160).collect()))
}

fn find<'a, 'b>(entries: &'b [Entry<'a>], name: &str) -> Option<&'b Entry<'a>> {
    entries.iter().find(|entry| entry.is(name))
}

fn refuse_unknown(entries: &[Entry], keys: &[&'static str]) -> Result<(), ProjectError> {
    let mut unknown = (entries.iter()).filter(|entry| !keys.iter().any(|key| entry.is(key)));
    let Some(entry) = unknown.next() else {
        return Ok(());
    };
    let leaf = entry.clone().leaves().swap_remove(0).name;
    let is_setting = |id: &ModelId| id.model().param_named(&leaf).is_some();
    Err(entry.place.fault(if ModelId::ALL.iter().any(is_setting) {
        Problem::Misplaced(leaf)
    } else {
        Problem::UnknownKey {
            name: entry.name.clone(),
            nearest: nearest(&entry.name, keys.iter().map(|&key| (key, key.to_owned()))),
        }
    }))
}

type Tables<'a> = Vec<(&'a dyn TableLike, Place<'a>)>;

/// The tables behind `module`, in any of the ways that TOML has of writing them.
fn module_tables<'a>(entry: &Entry<'a>) -> Result<Tables<'a>, ProjectError> {
    let place = entry.place;
    let tables: Option<Tables> = match entry.item {
        Item::ArrayOfTables(tables) => (tables.iter())
            .map(|table| Some((table as _, place.at(table.span()))))
            .collect(),
        Item::Value(toml_edit::Value::Array(values)) => (values.iter())
            .map(|value| Some((value.as_inline_table()? as _, place.at(value.span()))))
            .collect(),
        item => item.as_table_like().map(|table| vec![(table, place)]),
    };
    tables.ok_or_else(|| entry.wrong_type(Expected::Table))
}

fn module<'a>(table: &'a dyn TableLike, place: Place<'a>) -> Result<Module, ProjectError> {
    let keys = distinct(entries(table, place))?;
    refuse_unknown(&keys, &MODULE_KEYS)?;
    let model = model(find(&keys, "model").ok_or_else(|| place.fault(Problem::NoModel))?)?;
    let label = find(&keys, "label").map(Entry::text).transpose()?;
    let listed = find(&keys, "settings").map(|entry| settings::read(model, entry));
    let listed = listed.transpose()?.unwrap_or_default();
    let listed_at = |id| listed.iter().find(|item| item.0.param == id).map(|i| i.2);
    let mut module = Module {
        model,
        label: label.unwrap_or_default().to_owned(),
        settings: listed.iter().map(|item| (item.0, item.1)).collect(),
    };

    let (address, line) = (find(&keys, "address"), find(&keys, "line"));
    let mut merge = |key: &str, values: Settings| {
        for &(slot, value, place) in &listed {
            if let Some(param) = model.model().param(slot.param)
                && values.get(slot).is_some_and(|other| other != value)
            {
                let (name, key) = (param.name.to_owned(), key.to_owned());
                return Err(place.fault(Problem::Contradiction { name, key }));
            }
        }
        module.settings.extend(values.iter());
        Ok(())
    };
    if let Some(entry) = address {
        // No model has an address this high, so the range check below refuses it.
        let number = u16::try_from(entry.integer()?).unwrap_or(u16::MAX);
        let value = (Slot::from(ParamId::Address), Value::Int(number));
        merge("address", Settings::from_iter([value]))?;
    }
    if let Some(entry) = line {
        merge("line", line_settings(model, entry)?)?;
    }

    let network = (Network::FACTORY.with(&module.settings)).unwrap_or(Network::FACTORY);
    if !model.model().supports(network.line) {
        let place = LINE_PARAMS
            .into_iter()
            .rev()
            .find_map(listed_at)
            .unwrap_or(place);
        return Err(place.fault(impossible(network.line)));
    }
    let address_at = (address.map(|entry| entry.place)).or(listed_at(ParamId::Address));
    check_address(model, network).map_err(|problem| address_at.unwrap_or(place).fault(problem))?;
    Ok(module)
}

fn model(entry: &Entry) -> Result<ModelId, ProjectError> {
    let name = entry.text()?;
    name.parse().map_err(|_| {
        let name = shorten(name);
        let known = ModelId::ALL.map(|id| [(id.model().key, id), (id.model().label, id)]);
        let nearest = nearest(&name, known.into_iter().flatten());
        entry.place.fault(Problem::UnknownModel { name, nearest })
    })
}

fn line_settings(model: ModelId, entry: &Entry) -> Result<Settings, ProjectError> {
    let text = entry.text()?;
    let line = (text.parse()).map_err(|_| entry.place.fault(Problem::Line(shorten(text))))?;
    if !model.model().supports(line) {
        return Err(entry.place.fault(impossible(line)));
    }
    let network = Network {
        line,
        ..Network::FACTORY
    };
    let all = network.to_settings(model.model());
    Ok((all.iter())
        .filter(|(slot, _)| LINE_PARAMS.contains(&slot.param))
        .collect())
}

fn impossible(line: Line) -> Problem {
    Problem::Network(NetworkError::ImpossibleFormat(line))
}

fn check_address(model: ModelId, network: Network) -> Result<(), Problem> {
    let allowed = addresses(model.model(), network.width);
    if allowed.contains(&network.address) {
        return Ok(());
    }
    if addresses(model.model(), AddressWidth::Eleven).contains(&network.address) {
        return Err(Problem::NeedsWideAddress(network.address));
    }
    let (min, max) = allowed.into_inner();
    Err(Problem::Network(NetworkError::Address { min, max }))
}
