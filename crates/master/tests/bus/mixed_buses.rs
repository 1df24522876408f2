//! Seeded scans of mixed buses: any models, protocols and usual reply delays, behind an adapter
//! that may echo, batch and add stray bytes.
//!
//! The full run: `cargo test -p mx110-master --test bus ten_thousand_scans -- --ignored --nocapture`.

use std::collections::BTreeMap;

use mx110_catalog::{ModelId, Network, ParamId};
use mx110_master::{Basis, Finding, Identity, Scan};
use mx110_wire::{Frame, Line, Protocol};

use crate::chance::{Dice, pick};
use crate::harness::*;

/// Puts up to 12 modules on `line`, and says how each speaks. Many are neighbours, since a slow
/// answer runs into the probes of the next few addresses.
fn populate(rig: &Rig, dice: &mut Dice, line: Line, thorough: bool) -> Vec<Option<Protocol>> {
    let (mut taken, mut spoken) = (Vec::new(), Vec::new());
    for _ in 0..=dice.below(12) {
        let id = pick(dice, &ModelId::ALL);
        let address = match taken.last() {
            Some(last) if dice.chance(0.6) => last + pick(dice, &[1, 1, 2, 3, 8]),
            _ if dice.chance(0.3) => 8 * dice.below(32) as u16,
            _ => dice.below(255) as u16,
        };
        let (model, network) = (
            id.model(),
            Network {
                line,
                ..at(address)
            },
        );
        let in_modbus = (1..=247).contains(&address);
        if taken.contains(&address) || address > 254 || !in_modbus && model.owen.is_none() {
            continue;
        }
        let Ok(position) = rig.world().bench.add(id, network) else {
            continue;
        };
        let factory = model.factory_settings().int(ParamId::ReplyDelay).unwrap();
        let delay = match dice.chance(0.3) {
            true => factory,
            false => dice.below(46) as u16,
        };
        let mut settings = ints(&[(ParamId::ReplyDelay, 0, delay)]);
        if model.always_one_protocol || model.one_protocol_below.is_some() && dice.chance(0.5) {
            let protocol = match (in_modbus, thorough) {
                (false, _) => Protocol::Owen,
                (true, false) => pick(dice, &[Protocol::Owen, Protocol::Rtu]),
                (true, true) => pick(dice, &Protocol::ALL),
            };
            let protocol = Some(protocol).filter(|it| model.speaks(*it));
            settings.set(ParamId::Protocol, protocol.unwrap_or(Protocol::Owen).into());
        }
        rig.device(position).preset(&settings).unwrap();
        taken.push(address);
        spoken.push(rig.device(position).protocol());
    }
    spoken
}

/// One scan. Returns how the modules speak, and all that went wrong.
fn trial(seed: u32) -> (Vec<Option<Protocol>>, Vec<String>) {
    let (dice, rig) = (&mut Dice::new(seed.into()), Rig::new(&[]));
    let any_speed = pick(dice, &Scan::all_bauds());
    let line = pick(dice, &[Line::FACTORY, any_speed]);
    // Only a thorough scan asks every address in Modbus ASCII and DCON.
    let thorough = dice.chance(0.05);
    let spoken = populate(&rig, dice, line, thorough);
    rig.faults(|faults| {
        (faults.seed, faults.echo) = (seed, dice.chance(0.5));
        (faults.batching, faults.stray_zeros) = (dice.chance(0.5), dice.chance(0.5));
    });
    // The adapter's timer is at any point of its round.
    rig.world().pass(ms(dice.below(16_000)) / 1000);
    let scan = Scan {
        thorough,
        ..Scan::quick([line])
    };
    let mut found = match rig.run(rig.master.scan(&scan, drop)) {
        Ok(found) => found,
        Err(error) => return (spoken, vec![format!("stopped: {error:?}")]),
    };

    let mut faults = Vec::new();
    for (position, protocol) in spoken.iter().enumerate() {
        let device = rig.device(position);
        let (model, network) = (device.model().id, device.network());
        let at = found.iter().position(|it| it.network() == network);
        // Over Modbus or DCON alone, many models give no name.
        let named = protocol.is_none_or(|protocol| protocol == Protocol::Owen);
        match at.map(|at| found.remove(at)) {
            Some(Finding::Device(Identity::Known(it))) if it.model == model => {}
            Some(Finding::Device(Identity::Known(it))) if !named && it.basis != Basis::Named => {}
            Some(Finding::Device(Identity::Unknown(_))) if !named => {}
            other => faults.push(format!("{model} in {protocol:?} at {network:?}: {other:?}")),
        }
    }
    faults.extend(found.iter().map(|it| format!("a phantom: {it:?}")));
    let harmful = |request: &Frame| is_write(request) || request.is_broadcast();
    let sent = rig.requests().into_iter().filter(harmful);
    faults.extend(sent.map(|request| format!("sent {request:?}")));
    (spoken, faults)
}

fn trials(count: u32) {
    let (mut modules, mut faults) = (BTreeMap::<String, u32>::new(), Vec::new());
    for seed in 0..count {
        let (spoken, wrong) = trial(seed);
        for protocol in spoken {
            let name = protocol.map_or("any".into(), |protocol| format!("{protocol:?}"));
            *modules.entry(name).or_default() += 1;
        }
        faults.extend(wrong.into_iter().map(|it| format!("seed {seed}: {it}")));
    }
    println!("{count} scans, with modules by protocol: {modules:?}");
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    assert!(modules.values().sum::<u32>() > 4 * count);
}

#[test]
fn a_sample_of_scans() {
    trials(60);
}

#[test]
#[ignore = "takes minutes"]
fn ten_thousand_scans() {
    trials(10_000);
}
