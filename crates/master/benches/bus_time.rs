//! Prints what the master costs in bus time, bytes and requests, by the scenarios that test it,
//! beside the least that the catalog's rules allow.

// Outside a test build, most of what the scenarios hold goes unused.
#![allow(dead_code, unused_imports)]

#[path = "../tests/bus/harness/mod.rs"]
mod harness;
#[path = "../tests/bus/polling.rs"]
mod polling;
#[path = "../tests/bus/scanning.rs"]
mod scanning;

use std::collections::BTreeSet;

use mx110_catalog::{Access, Model, ModelId, Network, Param, ParamId, Slot, Span};
use mx110_master::{Live, Scan};

use crate::harness::*;
use crate::polling::{bytes_of_a_refresh, rate_with_one_dead};
use crate::scanning::{SCATTERED, SPACED, time_to_find, time_to_list};

/// The least cost of reading `slots` over Modbus, of all ways to cut their registers into requests
/// that the model accepts. It shares nothing with the master's planning but the model's rules.
fn cheapest(model: &Model, slots: &[Slot], cost: fn(Span) -> usize) -> usize {
    let registers = slots.iter().filter_map(|slot| {
        let param = model.param(slot.param)?;
        let start = param.register_of(slot.channel)?;
        Some(start..start + param.words() - u16::from(param.ends_in_time()))
    });
    let registers = Vec::from_iter(registers.flatten().collect::<BTreeSet<u16>>());
    // The cost of the first 0, 1, 2... registers.
    let mut best = vec![0];
    for &last in &registers {
        let ways = registers.iter().zip(&best).filter_map(|(&start, before)| {
            let count = last - start + 1;
            let span = Span { start, count };
            (count <= 125 && model.cells(span, Access::Read).is_ok()).then(|| before + cost(span))
        });
        best.push(ways.min().expect("a register can be read by itself"));
    }
    best[registers.len()]
}

/// A request has 8 bytes, and its reply 5 around the registers.
fn fewest_bytes(model: &Model, slots: &[Slot]) -> usize {
    cheapest(model, slots, |span| 8 + 5 + 2 * usize::from(span.count))
}

/// A value without a register takes an OWEN request of its own.
fn fewest_requests(model: &Model) -> usize {
    let (modbus, owen): (Vec<&Param>, Vec<&Param>) = (model.stored().chain(
        model
            .param(ParamId::Protocol)
            .filter(|_| model.always_one_protocol),
    ))
    .partition(|param| {
        param.register.is_some() && !param.assumed.register && !model.always_one_protocol
    });
    let slots = |params: Vec<&Param>| Vec::from_iter(params.into_iter().flat_map(Param::slots));
    cheapest(model, &slots(modbus), |_| 1) + slots(owen).len()
}

/// What a user is shown. Analog inputs from `in_range` on have a status instead of a reading.
fn shown(model: &Model, in_range: u8) -> Vec<Slot> {
    use ParamId::{InputsHigh, Mode, OutputsHigh, State, Status, Switches};
    let status = model.keeps_last_reading.then_some(Status);
    let more = [Switches, InputsHigh, OutputsHigh, State, Mode]
        .into_iter()
        .chain(status);
    let more = more.filter_map(|id| model.param(id)).flat_map(Param::slots);
    let slots = Live::slots(model).into_iter().chain(more);
    let slots = slots.map(|slot| match slot.param {
        ParamId::Reading if slot.channel >= in_range && !model.keeps_last_reading => {
            Slot::new(ParamId::Status, slot.channel)
        }
        ParamId::Inputs | ParamId::Outputs => slot.param.into(),
        ParamId::Level => Slot::new(ParamId::Duty, slot.channel),
        _ => slot,
    });
    slots.collect()
}

/// The scans. `scripts/bench-peers.py` times the same buses beside mbpoll.
fn scans() {
    for (adapter, batching) in [("16 ms", true), ("prompt", false)] {
        for addresses in [SPACED, SCATTERED] {
            let (listed, end) = time_to_list(addresses, batching);
            println!(
                "modules at {addresses:?} at 9600, {adapter} adapter: listed in {listed:.2?}, and the scan ends at {end:.1?}"
            );
        }
    }
    // The last place that each pass comes to, and of the models that it finds the slowest to identify.
    for (speaking, only_owen, address, limit) in [
        ("Modbus", false, 247, " (limit 45 s)"),
        ("Modbus, at an address that only OWEN reaches", false, 0, ""),
        ("only OWEN, at a multiple of 8", true, 240, ""),
        ("only OWEN", true, 247, " (limit 100 s)"),
    ] {
        let network = place(address, "2400-8N1");
        let fits = |id: &ModelId| {
            let model = id.model();
            model.always_one_protocol == only_owen
                && model.check_network(network).is_ok()
                && (address > 0 || model.owen.is_some())
        };
        let models = ModelId::ALL.into_iter().filter(fits);
        let times = models.map(|id| (time_to_find(id, network), id.model().name));
        let (time, name) = times.max().expect("some model fits");
        println!("a lost module that speaks {speaking}, at worst: {time:.1?}{limit}, {name}");
    }
    let whole = Scan::quick(Scan::all_bauds()).duration();
    println!("a search of all speeds on an empty bus ends at {whole:.0?}");
}

fn main() {
    println!(
        "{:22} {:>28} {:>33} {:>33}",
        "model",
        "factory scan (limit 0.5 s)",
        "requests for a full read (least)",
        "bytes for an RTU refresh (least)"
    );
    for id in ModelId::ALL {
        let ((rig, module), model) = (Rig::one(id), id.model());
        rig.traffic();
        rig.run(rig.master.read(&module)).unwrap();
        let least = fewest_bytes(model, &shown(model, 8));
        println!(
            "{:22} {:26.2} s {:28} ({:2}) {:28} ({:2})",
            model.name,
            time_to_find(id, Network::FACTORY).as_secs_f64(),
            rig.requests().len(),
            fewest_requests(model),
            if least > 0 {
                bytes_of_a_refresh(id, 8)
            } else {
                0
            },
            least,
        );
    }
    let analog = ModelId::Mv8as.model();
    for in_range in [7, 4, 0] {
        println!(
            "MV110-8AS with the last {} of its inputs open: {} bytes (least {})",
            8 - in_range,
            bytes_of_a_refresh(analog.id, in_range),
            fewest_bytes(analog, &shown(analog, in_range)),
        );
    }
    let integers = Vec::from_iter((0..8).map(|input| Slot::new(ParamId::Integer, input)));
    println!(
        "its integers would take {} bytes, but are rounded to dP places and overflow beyond 32767",
        fewest_bytes(analog, &integers)
    );

    scans();
    for line in ["9600-8N1", "115200-8N1"] {
        let ratio = rate_with_one_dead(line);
        println!("refresh rate with 1 of 32 dead at {line}: {ratio:.3} (limit 0.9)");
    }
}
