//! Opens a bench file. Each key is applied to a new bench by the same calls that a user's hand
//! makes, so the same checks hold.

use std::time::Duration;

use mx110_catalog::toml::{Document, Item, Unreadable};
use mx110_catalog::{
    IntegerCell, Integers, ModelId, Network, NetworkError, Notation, ParamId, Settings, Value,
    ValueError, text,
};
use mx110_wire::Line;

use super::field::{Field, Located, fields};
use super::{BENCH_FORMAT, BenchFileError, CORRECTIONS, Expected, FileProblem, PLACE};
use crate::control::{input_named, numbered, switch_named};
use crate::{
    Bench, BenchError, Correction, Dial, Faults, Feed, GoLive, Liquid, MAX_MODULES, Module, Pump,
    Source, Switch, Tank,
};

type Outcome = Result<(), FileProblem>;

impl Bench {
    /// Reads a bench file, however an editor saved it. The modules then start as from a power-up.
    pub fn open(bytes: &[u8]) -> Result<Self, BenchFileError> {
        let error = |line, problem| BenchFileError { line, problem };
        let Document { text, root } = Document::parse(bytes).map_err(|cause| match cause {
            Unreadable::Text(cause) => error(None, FileProblem::Text(cause)),
            Unreadable::Duplicate(line, name) => error(Some(line), FileProblem::Duplicate(name)),
            Unreadable::Syntax(line, words) => error(Some(line), FileProblem::Syntax(words)),
        })?;
        read(&root).map_err(|(offset, problem)| error(Some(text::line_at(&text, offset)), problem))
    }
}

fn read(root: &Item) -> Result<Bench, Located> {
    let fields = fields(root)?;
    let find = |key| fields.iter().find(|field| field.key == key);
    let format = find("format").ok_or((0, FileProblem::NoFormat))?;
    format.locate(|format| match format.item.integer() {
        Some(BENCH_FORMAT) => Ok(()),
        Some(newer @ BENCH_FORMAT..) => Err(FileProblem::NewerFormat(newer)),
        _ => Err(FileProblem::NoFormat),
    })?;

    // Modules come first, for the pump's sake, but get their power last, to feel the tank.
    let mut bench = Bench::new();
    let mut powered = Vec::new();
    if let Some(modules) = find("module") {
        let tables = modules.locate(module_tables)?;
        for table in tables {
            powered.push(read_module(&mut bench, table)?);
        }
        for (position, table) in tables.iter().enumerate() {
            read_feeds(&mut bench, position, table)?;
        }
    }
    for field in &fields {
        field.locate(|field| match field.key.split_once('.') {
            Some(("tank", key)) => read_tank(&mut bench, key, field),
            Some(("faults", key)) => read_fault(&mut bench, key, field),
            Some(("module", _)) => Err(field.wrong(Expected::OneOf(vec!["[[module]]"]))),
            None if field.key == "format" || field.key == "module" => Ok(()),
            _ => Err(field.unknown()),
        })?;
    }
    for (position, on) in powered.into_iter().enumerate() {
        if let Ok(module) = bench.module_mut(position) {
            module.set_power(on);
        }
    }
    bench.pass_levels_on();
    Ok(bench)
}

/// The input that `field` wires to an analog output, which may be a later module's.
fn fed_input(field: &Field) -> Option<u8> {
    numbered(&field.key, "ai").filter(|_| field.text().is_ok_and(Feed::is_meant))
}

fn read_feeds(bench: &mut Bench, position: usize, table: &Item) -> Result<(), Located> {
    for field in &fields(table)? {
        if let Some(input) = fed_input(field) {
            field.locate(|field| Ok(bench.connect(position, input, field.text()?.parse()?)?))?;
        }
    }
    Ok(())
}

fn module_tables<'a>(field: &Field<'a>) -> Result<&'a [Item], FileProblem> {
    let tables = Some(field.item.values()).filter(|tables| tables.iter().all(Item::is_table));
    tables.ok_or_else(|| field.wrong(Expected::OneOf(vec!["[[module]]"])))
}

/// Adds a module without power, and returns whether it is to have some.
fn read_module(bench: &mut Bench, table: &Item) -> Result<bool, Located> {
    let fields = fields(table)?;
    let model = fields.iter().find(|field| field.key == "model");
    let module = model
        .ok_or((table.span.start, FileProblem::NoModel))?
        .locate(|model| {
            let position = bench.add(model.text()?.parse::<ModelId>()?, Network::FACTORY)?;
            Ok(bench.module_mut(position)?)
        })?;
    module.set_power(false);
    let firmware = fields.iter().find(|field| field.key == "firmware");
    if let Some(field) = firmware {
        module.set_firmware(field.locate(|field| Ok(field.words()?.parse()?))?);
    }
    let mut powered = true;
    for field in &fields {
        match field.key.as_str() {
            "power" => powered = field.locate(Field::flag)?,
            // A project file's modules have a label; with that let pass, it opens as a bench.
            "model" | "label" | "firmware" => {}
            _ if fed_input(field).is_some() => {}
            "settings.prot" if firmware.is_some() && module.protocol().is_none() => {
                let version = module.firmware();
                field.locate(|_| Err(BenchError::EveryProtocol(version).into()))?
            }
            _ => field.locate(|field| read_module_key(module, field))?,
        }
    }
    Ok(powered)
}

fn read_module_key(module: &mut Module, field: &Field) -> Outcome {
    let (key, model) = (field.key.as_str(), module.model());
    if let Some(name) = key.strip_prefix("settings.") {
        return read_setting(module, name, field);
    }
    if let Some(name) = key.strip_prefix("converter.") {
        return read_converter(module, name, field);
    }
    if let Some(digits) = key.strip_prefix("registers.0x") {
        return read_integer(module, digits, field);
    }
    if let Some(dial) = Dial::named(key).filter(|dial| module.dials().contains(dial)) {
        return Ok(module.turn(dial, dial.stimulus.parse(&field.words()?)?)?);
    }
    if let Some((family, input)) = input_named(key) {
        return Ok(module.wire(input, Source::parse(family, &field.words()?)?)?);
    }
    // Saved benches may give H/W 2.0 a write-protect jumper, which it does not have.
    if key == "protect" && module.model().generation == 2 {
        return field.flag().map(drop);
    }
    if let Some(switch) = switch_named(key).filter(|switch| *switch != Switch::Power) {
        return Ok(module.set_switch(switch, field.flag()?)?);
    }
    match key {
        "address" => {
            let address = Value::Int(field.whole(2047)? as u16);
            module.preset(&Settings::from(vec![(ParamId::Address.into(), address)]))?;
        }
        "line" => {
            let line: Line = field.text()?.parse()?;
            if !model.supports(line) {
                return Err(BenchError::from(NetworkError::ImpossibleFormat(line)).into());
            }
            let network = module.stored_network();
            module.preset(&Network { line, ..network }.to_settings(model))?;
        }
        "golive" => module.set_go_live(field.one_of(&GoLive::ALL, GoLive::key)?)?,
        "writes" => module.set_memory_writes(field.whole(u32::MAX)?),
        "integer-ratios" => {
            let (register, bit) = model.integer_switch().ok_or_else(|| field.unknown())?;
            module.preset_register(register, bit * u16::from(field.flag()?));
        }
        "lamps" => {
            for number in field.list().ok_or_else(|| field.wrong(Expected::Outputs))? {
                let output = field.as_whole(number - 1.0, u8::MAX.into());
                let output = output.map_err(|_| field.wrong(Expected::Outputs))?;
                module.set_load(output as u8, true)?;
            }
        }
        "counters" if module.counter(0).is_some() => {
            for (input, count) in (0..).zip(field.numbers(model.inputs.into())?) {
                module.set_counter(input, field.as_whole(count, u16::MAX.into())? as u16);
            }
        }
        _ => return Err(field.unknown()),
    }
    Ok(())
}

fn read_setting(module: &mut Module, name: &str, field: &Field) -> Outcome {
    let param = module.model().param_named(name);
    let param = param.filter(|param| param.is_stored() && !PLACE.contains(&param.id));
    let param = param.ok_or_else(|| field.unknown())?;
    let mut settings = Settings::default();
    for (slot, number) in param.slots().zip(field.channels(param.channels.into())?) {
        let Some(number) = number else { continue };
        let value = match param.value_of(number, Notation::Manual) {
            Ok(value) => value,
            // Whether a module may hold a zero that cannot be written is for `preset` to say.
            Err(ValueError::OutOfRange { .. }) if number == 0.0 && param.limits().is_some() => {
                Value::Int(0)
            }
            Err(error) => {
                let name = param.name;
                return Err(BenchError::Setting { name, error }.into());
            }
        };
        settings.set(slot, value);
    }
    Ok(module.preset(&settings)?)
}

/// A meter's count of decimals, or one of its integer ratios.
fn read_integer(module: &mut Module, digits: &str, field: &Field) -> Outcome {
    let register = u16::from_str_radix(digits, 16).map_err(|_| field.unknown())?;
    let cell = module.model().integer_cell(register);
    match cell.filter(|cell| cell.is_setting()) {
        Some(IntegerCell::Point) => {
            let decimals = field.whole(Integers::MAX_DECIMALS.into())?;
            module.preset_register(register, decimals as u16);
        }
        Some(IntegerCell::Half { first, param, .. }) if first == register => {
            let (min, max) = (1.0, Integers::MAX_SETTING.into());
            if !(min..=max).contains(&field.number()?) {
                let (name, error) = (param.name, ValueError::OutOfRange { min, max });
                return Err(BenchError::Setting { name, error }.into());
            }
            let ratio = field.whole(Integers::MAX_SETTING)?;
            module.preset_register(first, (ratio >> 16) as u16);
            module.preset_register(first + 1, ratio as u16);
        }
        _ => return Err(field.unknown()),
    }
    Ok(())
}

fn read_converter(module: &mut Module, key: &str, field: &Field) -> Outcome {
    let mut converter = *module.converter().ok_or_else(|| field.unknown())?;
    match (key, CORRECTIONS.iter().position(|name| *name == key)) {
        ("offset-error", _) => converter.offset_error = field.number()?,
        ("gain-error", _) => converter.gain_error = field.number()?,
        ("failed", _) => converter.failed = field.flag()?,
        (_, Some(range)) => {
            let lost = field.text().is_ok_and(|t| t.eq_ignore_ascii_case("lost"));
            converter.corrections[range] = match field.list().as_deref() {
                Some(&[zero, scale]) => Some(Correction { zero, scale }),
                _ if lost => None,
                _ => return Err(field.wrong(Expected::OneOf(vec!["[0.0, 1.0]", "\"lost\""]))),
            };
        }
        _ => return Err(field.unknown()),
    }
    Ok(module.set_converter(converter)?)
}

fn read_tank(bench: &mut Bench, key: &str, field: &Field) -> Outcome {
    let mut tank = *bench.tank();
    match key {
        "liquid" => tank.liquid = field.one_of(&Liquid::ALL, Liquid::key)?,
        "level" => tank.level = field.number()?,
        "probes" => tank.probes.copy_from_slice(&field.numbers(Tank::PROBES)?),
        "pump" => {
            let examples = || Expected::OneOf(vec!["on", "off", "2 do1", "not 2 do1"]);
            let pump = field.text().ok().and_then(pump);
            tank.pump = pump.ok_or_else(|| field.wrong(examples()))?;
        }
        "fill-seconds" => tank.fill_seconds = field.number()?,
        "drain" => tank.drain_open = field.flag()?,
        "drain-seconds" => tank.drain_seconds = field.number()?,
        "spilled" => tank.spilled = field.number()?,
        _ => return Err(field.unknown()),
    }
    Ok(bench.set_tank(tank)?)
}

fn pump(text: &str) -> Option<Pump> {
    let text = text.to_ascii_lowercase();
    match text.split_whitespace().collect::<Vec<_>>()[..] {
        [state @ ("on" | "off")] => Some(Pump::Manual(state == "on")),
        [ref not @ .., module, output] if matches!(not, [] | ["not"]) => Some(Pump::Relay {
            module: numbered(module, "")?.into(),
            output: numbered(output, "do")?,
            inverted: !not.is_empty(),
        }),
        _ => None,
    }
}

fn read_fault(bench: &mut Bench, key: &str, field: &Field) -> Outcome {
    let mut faults: Faults = *bench.faults();
    match key {
        "seed" => faults.seed = field.whole(u32::MAX)?,
        "noise" => faults.noise = field.number()?,
        "lost-replies" => faults.lost_replies = field.number()?,
        "late-replies" => faults.late_replies = field.number()?,
        "late-seconds" => {
            faults.late_by = Duration::try_from_secs_f64(field.number()?).unwrap_or(Duration::MAX);
        }
        "echo" => faults.echo = field.flag()?,
        "batching" => faults.batching = field.flag()?,
        "stray-zeros" => faults.stray_zeros = field.flag()?,
        "swapped" => faults.swapped = field.flag()?,
        "cut-after" => faults.cut_after = Some(field.whole(MAX_MODULES as u32)? as usize),
        "second-master" => faults.second_master = field.flag()?,
        _ => return Err(field.unknown()),
    }
    Ok(bench.set_faults(faults)?)
}
