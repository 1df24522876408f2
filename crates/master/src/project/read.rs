//! Reading a project file: its format number, its modules, and where each one is.

use mx110_catalog::text::line_at;
use mx110_catalog::toml::{Document, Entry, Item, Unreadable, shorten};
use mx110_catalog::{ModelId, Network, NetworkError, ParamId, Settings, Slot, Value};
use mx110_wire::{Line, owen::AddressWidth};

use super::entry::{Fault, distinct, integer, nearest, text};
use super::{
    Expected, FORMAT, LINE_PARAMS, MAX_MODULES, Module, Problem, Project, ProjectError, addresses,
    channels, settings,
};

const TOP_KEYS: [&str; 2] = ["format", "module"];
const MODULE_KEYS: [&str; 6] = ["model", "label", "address", "line", "settings", "channels"];

impl Project {
    /// Reads a file, however an editor saved it. Every value in the result may be written.
    pub fn parse(bytes: &[u8]) -> Result<Self, ProjectError> {
        let error = |line, problem| ProjectError { line, problem };
        let Document { text, root } = Document::parse(bytes).map_err(|cause| match cause {
            Unreadable::Text(cause) => error(None, Problem::Text(cause)),
            Unreadable::Duplicate(line, name) => error(Some(line), Problem::Duplicate(name)),
            Unreadable::Syntax(line, words) => error(Some(line), Problem::Syntax(words)),
        })?;
        let placed = |fault: Fault| fault.on_its_line(&text);
        let top = distinct(root.entries()).map_err(placed)?;
        let format = find(&top, "format").ok_or(error(None, Problem::NoFormat))?;
        let format = known_format(format).map_err(placed)?;
        refuse_unknown(&top, &TOP_KEYS).map_err(placed)?;
        let listed = find(&top, "module").filter(|entry| !entry.item.values().is_empty());
        let listed = listed.ok_or(error(None, Problem::NoModules))?;
        let modules = modules(listed, format, &text).map_err(placed)?;
        Ok(Self { modules })
    }
}

fn known_format(entry: &Entry) -> Result<i64, Fault> {
    match integer(entry)? {
        known @ 1..=FORMAT => Ok(known),
        newer if newer > FORMAT => Err(Fault(entry.offset, Problem::NewerFormat(newer))),
        _ => Err(Fault(entry.offset, Problem::NoFormat)),
    }
}

/// The modules behind the key `module`, in any of the ways that TOML has of writing them.
fn modules(entry: &Entry, format: i64, source: &str) -> Result<Vec<Module>, Fault> {
    let tables = entry.item.values();
    if !tables.iter().all(Item::is_table) {
        return Err(Fault::wrong_type(entry, Expected::Table));
    }
    if let Some(table) = tables.get(MAX_MODULES) {
        return Err(Fault(table.span.start, Problem::TooManyModules));
    }
    let (mut modules, mut spots) = (Vec::new(), Vec::new());
    for table in tables {
        let module = module(table, format, source)?;
        let spot = module.network().map(|at| (at.address, at.line.baud));
        let twin = spots.iter().position(|other| *other == spot);
        let refuse = |problem| Err(Fault(table.span.start, problem));
        match (module.address(), twin) {
            (None, _) if tables.len() > 1 => return refuse(Problem::NoAddress),
            (Some(address), Some(twin)) => {
                let first = line_at(source, tables[twin].span.start);
                return refuse(Problem::SharedAddress { address, first });
            }
            _ => modules.push(module),
        }
        spots.push(spot);
    }
    Ok(modules)
}

fn find<'a, 'b>(entries: &'b [Entry<'a>], name: &str) -> Option<&'b Entry<'a>> {
    entries.iter().find(|entry| entry.is(name))
}

fn refuse_unknown(entries: &[Entry], keys: &[&'static str]) -> Result<(), Fault> {
    let mut unknown = (entries.iter()).filter(|entry| !keys.iter().any(|key| entry.is(key)));
    let Some(entry) = unknown.next() else {
        return Ok(());
    };
    let leaf = entry.clone().leaves().swap_remove(0).name;
    let is_setting = |id: &ModelId| id.model().param_named(&leaf).is_some();
    Err(Fault(
        entry.offset,
        if ModelId::ALL.iter().any(is_setting) {
            Problem::Misplaced(leaf)
        } else {
            Problem::UnknownKey {
                name: entry.name.clone(),
                nearest: nearest(&entry.name, keys.iter().map(|&key| (key, key.to_owned()))),
            }
        },
    ))
}

fn module(table: &Item, format: i64, source: &str) -> Result<Module, Fault> {
    let (keys, place) = (distinct(table.entries())?, table.span.start);
    refuse_unknown(&keys, &MODULE_KEYS)?;
    let model = model(find(&keys, "model").ok_or(Fault(place, Problem::NoModel))?)?;
    let label = find(&keys, "label").map(text).transpose()?;
    let listed = find(&keys, "settings").map(|entry| settings::read(model, entry, source));
    let listed = listed.transpose()?.unwrap_or_default();
    let listed_at = |id| listed.iter().find(|item| item.0.param == id).map(|i| i.2);
    let channels = find(&keys, "channels").map(|entry| match format {
        1 => Err(Fault(entry.offset, Problem::NeedsFormat2)),
        _ => channels::read(model, entry),
    });
    let mut module = Module {
        model,
        label: label.unwrap_or_default().to_owned(),
        settings: listed.iter().map(|item| (item.0, item.1)).collect(),
        channels: channels.transpose()?.unwrap_or_default(),
    };

    let (address, line) = (find(&keys, "address"), find(&keys, "line"));
    let mut merge = |key: &str, values: Settings| {
        for &(slot, value, place) in &listed {
            if let Some(param) = model.model().param(slot.param)
                && values.get(slot).is_some_and(|other| other != value)
            {
                let (name, key) = (param.name.to_owned(), key.to_owned());
                return Err(Fault(place, Problem::Contradiction { name, key }));
            }
        }
        module.settings.extend(values.iter());
        Ok(())
    };
    if let Some(entry) = address {
        // No model has an address this high, so the range check below refuses it.
        let number = u16::try_from(integer(entry)?).unwrap_or(u16::MAX);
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
        return Err(Fault(place, impossible(network.line)));
    }
    let address_at = (address.map(|entry| entry.offset)).or(listed_at(ParamId::Address));
    check_address(model, network).map_err(|problem| Fault(address_at.unwrap_or(place), problem))?;
    Ok(module)
}

fn model(entry: &Entry) -> Result<ModelId, Fault> {
    let name = text(entry)?;
    name.parse().map_err(|_| {
        let name = shorten(name);
        let known = ModelId::ALL.map(|id| [(id.model().key, id), (id.model().label, id)]);
        let nearest = nearest(&name, known.into_iter().flatten());
        Fault(entry.offset, Problem::UnknownModel { name, nearest })
    })
}

fn line_settings(model: ModelId, entry: &Entry) -> Result<Settings, Fault> {
    let written = text(entry)?;
    let line =
        (written.parse()).map_err(|_| Fault(entry.offset, Problem::Line(shorten(written))))?;
    if !model.model().supports(line) {
        return Err(Fault(entry.offset, impossible(line)));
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
