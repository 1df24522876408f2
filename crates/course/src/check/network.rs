//! Trials of who answers where.

use mx110_catalog::Network;
use mx110_emulator::{Faults, Module};
use mx110_master::{Seat, conflicts};
use mx110_wire::Protocol;
use mx110_words::{Arg, catalog::model_name, report, say};

use super::{Seen, met_if};
use crate::trial::{Handover, Heard, Trial};

/// Enough polls of one module to meet a second master's, which come five times a second.
const POLLS: usize = 20;

pub(super) fn told(module: &Module, input: u8, protocol: Protocol) -> Seen {
    let alone = module.told_alone()[protocol as usize] >> input & 1 == 1;
    let seen = match (alone, module.has_told(input, protocol)) {
        (true, _) => say!("seen-told", input = input + 1),
        (false, true) => say!("seen-told-with-others", input = input + 1),
        (false, false) => say!("seen-not-told", input = input + 1),
    };
    met_if(alone, seen)
}

pub(super) fn answer(handover: &Handover, addresses: Option<[u16; 4]>) -> Seen {
    let modules = handover.left.modules();
    let own = |module: &Module| module.network().address;
    let addresses: Vec<u16> = match addresses {
        Some(addresses) => addresses[..modules.len()].to_vec(),
        None => modules.iter().map(own).collect(),
    };
    let (mut bench, left) = (handover.left.clone(), handover.left.faults());
    // A PLC copes with an adapter's quirks; these are the faults that nothing copes with.
    let faults = Faults {
        swapped: left.swapped,
        cut_after: left.cut_after,
        second_master: left.second_master,
        ..Faults::default()
    };
    bench
        .set_faults(faults)
        .expect("these faults have no range");
    poll_all(Trial { bench, position: 0 }, &addresses)?;
    poll_all(handover.trial(0), &addresses).map_err(|seen| say!("seen-after-cut", seen = seen))
}

fn poll_all(mut trial: Trial, addresses: &[u16]) -> Seen {
    for (position, &address) in addresses.iter().enumerate() {
        trial.position = position;
        let network = Network {
            address,
            ..Network::FACTORY
        };
        let heard: Vec<Heard> = (0..POLLS).map(|_| trial.poll(network)).collect();
        let count = |kind| heard.iter().filter(|heard| **heard == kind).count();
        let bad = POLLS - count(Heard::Reply);
        let seen = if count(Heard::Nothing) == POLLS {
            say!("seen-silent")
        } else if bad > 0 {
            say!("seen-garbled", bad = bad, polls = POLLS)
        } else if trial.module().network().address != address {
            say!("seen-impostor")
        } else {
            continue;
        };
        let model = model_name(trial.module().model().id);
        return Err(seen.with("model", model).with("address", address));
    }
    let addresses: Arg = addresses.iter().copied().collect();
    Ok(say!("seen-answers", addresses = addresses))
}

pub(super) fn apart(trial: Trial) -> Seen {
    let seat = |module: &Module| Seat {
        model: Some(module.model().id),
        network: module.network(),
    };
    let seats: Vec<Seat> = trial.bench.modules().iter().map(seat).collect();
    let conflict = conflicts(&seats).into_iter().next();
    let seen = conflict.map_or(say!("seen-apart"), |it| report::conflict(&seats, it));
    met_if(conflict.is_none(), seen)
}
