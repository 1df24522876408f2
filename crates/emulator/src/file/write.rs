//! Saves a bench file.

use std::fmt::{self, Write};

use mx110_catalog::{ChannelKind, NetworkSwitch, Notation};

use super::{BENCH_FORMAT, CORRECTIONS, PLACE};
use crate::{Bench, Converter, Faults, Firmware, MAX_MODULES, Module, Pump, Source, Tank};

impl Bench {
    /// The bench as a file: all that would outlast a power cut, and the counters. Outputs, timers
    /// and unstored changes are not in it.
    pub fn save(&self) -> String {
        let mut file = format!("format = {BENCH_FORMAT}\n");
        let mut modules = self.modules().iter();
        (write_tank(&mut file, self.tank()))
            .and_then(|()| write_faults(&mut file, self.faults()))
            .and_then(|()| modules.try_for_each(|module| write_module(&mut file, module)))
            .expect("a string takes any text");
        file
    }
}

fn write_tank(out: &mut String, tank: &Tank) -> fmt::Result {
    let pump = match tank.pump {
        Pump::Manual(on) => String::from(if on { "on" } else { "off" }),
        Pump::Relay {
            module,
            output,
            inverted,
        } => {
            let not = if inverted { "not " } else { "" };
            format!("{not}{} do{}", module + 1, output + 1)
        }
    };
    writeln!(out, "\n[tank]")?;
    writeln!(out, "liquid = {:?}", tank.liquid.key())?;
    writeln!(out, "level = {:?}", tank.level)?;
    writeln!(out, "probes = {:?}", tank.probes)?;
    writeln!(out, "pump = {pump:?}")?;
    writeln!(out, "fill-seconds = {:?}", tank.fill_seconds)?;
    writeln!(out, "drain = {}", tank.drain_open)?;
    writeln!(out, "drain-seconds = {:?}", tank.drain_seconds)?;
    writeln!(out, "spilled = {:?}", tank.spilled)
}

fn write_faults(out: &mut String, faults: &Faults) -> fmt::Result {
    writeln!(out, "\n[faults]")?;
    writeln!(out, "seed = {}", faults.seed)?;
    writeln!(out, "noise = {:?}", faults.noise)?;
    writeln!(out, "lost-replies = {:?}", faults.lost_replies)?;
    writeln!(out, "late-replies = {:?}", faults.late_replies)?;
    writeln!(out, "late-seconds = {:?}", faults.late_by.as_secs_f64())?;
    writeln!(out, "echo = {}", faults.echo)?;
    writeln!(out, "batching = {}", faults.batching)?;
    writeln!(out, "stray-zeros = {}", faults.stray_zeros)?;
    writeln!(out, "swapped = {}", faults.swapped)?;
    if let Some(connected) = faults.cut_after {
        writeln!(out, "cut-after = {}", connected.min(MAX_MODULES))?;
    }
    writeln!(out, "second-master = {}", faults.second_master)
}

fn write_module(out: &mut String, module: &Module) -> fmt::Result {
    let (model, network) = (module.model(), module.stored_network());
    writeln!(out, "\n[[module]]")?;
    writeln!(out, "model = {:?}", model.key)?;
    if module.firmware() != Firmware::usual(model) {
        writeln!(out, "firmware = \"{}\"", module.firmware())?;
    }
    writeln!(out, "address = {}", network.address)?;
    writeln!(out, "line = \"{}\"", network.line)?;
    for (switch, on) in module.switches() {
        writeln!(out, "{switch} = {on}")?;
    }
    if model.network_switch == NetworkSwitch::Unknown {
        writeln!(out, "golive = {:?}", module.go_live().key())?;
    }
    writeln!(out, "writes = {}", module.memory_writes())?;
    for (input, source) in (1..).zip((0..).map_while(|input| module.source(input))) {
        let name = Source::input_name(source.family());
        match module.feed(input - 1) {
            Some(feed) => writeln!(out, "{name}{input} = \"{feed}\"")?,
            None => writeln!(out, "{name}{input} = \"{source}\"")?,
        }
    }
    for dial in module.dials() {
        match module.dial(dial) {
            Some(value) => writeln!(out, "{dial} = \"{value}{}\"", dial.stimulus.symbol())?,
            None => writeln!(out, "{dial} = \"open\"")?,
        }
    }
    let counters: Vec<u16> = (0..).map_while(|input| module.counter(input)).collect();
    if !counters.is_empty() {
        writeln!(out, "counters = {counters:?}")?;
    }
    if model.has(ChannelKind::Switched) {
        let lamps = (1..=model.outputs).filter(|output| module.has_load(output - 1));
        writeln!(out, "lamps = {:?}", lamps.collect::<Vec<_>>())?;
    }
    if module.uses_integer_ratios() {
        writeln!(out, "integer-ratios = true")?;
    }
    if let Some(converter) = module.converter() {
        write_converter(out, converter)?;
    }

    let integers = module.integer_settings();
    if !integers.is_empty() {
        writeln!(out, "\n[module.registers]")?;
    }
    for (register, value) in integers {
        writeln!(out, "0x{register:02X} = {value}")?;
    }

    writeln!(out, "\n[module.settings]")?;
    let params = model.stored_in(module.stored());
    for param in params.filter(|param| !PLACE.contains(&param.id)) {
        let values = param.slots().filter_map(|slot| module.stored().get(slot));
        let values: Vec<_> = values.map(|v| param.format(v, Notation::Manual)).collect();
        match &values[..] {
            [value] => writeln!(out, "{:?} = {value}", param.name)?,
            _ => writeln!(out, "{:?} = [{}]", param.name, values.join(", "))?,
        }
    }
    Ok(())
}

fn write_converter(out: &mut String, converter: &Converter) -> fmt::Result {
    writeln!(out, "\n[module.converter]")?;
    writeln!(out, "offset-error = {:?}", converter.offset_error)?;
    writeln!(out, "gain-error = {:?}", converter.gain_error)?;
    writeln!(out, "failed = {}", converter.failed)?;
    for (key, correction) in CORRECTIONS.iter().zip(converter.corrections) {
        match correction {
            Some(found) => writeln!(out, "{key} = {:?}", [found.zero, found.scale])?,
            None => writeln!(out, "{key} = \"lost\"")?,
        }
    }
    Ok(())
}
