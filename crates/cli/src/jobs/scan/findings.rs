//! What a scan has found, in words and as JSON.

use mx110_master::{Basis, Finding, Identity, Seat, address_plan, conflicts};
use mx110_wire::Protocol;
use mx110_words::{Arg, Phrase, Say, report, say};
use serde_json::json;

use crate::console;
use crate::speech::{about, text};

fn protocols(identity: &Identity) -> &[Protocol] {
    match identity {
        Identity::Known(module) => &module.protocols,
        Identity::Unknown(stranger) => &stranger.protocols,
    }
}

/// A line about one finding.
pub fn described(finding: &Finding) -> Phrase {
    let Finding::Device(identity) = finding else {
        return about(&finding.network(), finding);
    };
    let mut details: Vec<Phrase> = protocols(identity).iter().map(Say::say).collect();
    if let Some(module) = identity.module() {
        let version = module.version.as_ref();
        details.extend(version.map(|version| say!("cli-version", version = version)));
        details.extend((module.basis == Basis::Inferred).then(|| say!("cli-guessed")));
    }
    say!(
        "cli-found",
        place = finding.network().say(),
        device = identity.say(),
        details = Arg::from_iter(details)
    )
}

/// A finding as JSON. Every record has every key, so that scripts need no special cases.
pub fn record(finding: &Finding) -> serde_json::Value {
    let (identity, problem) = match finding {
        Finding::Device(identity) => (Some(identity), None),
        Finding::Trouble(_, error) => (None, Some(text(error))),
    };
    let name = identity.and_then(|identity| match identity {
        Identity::Known(module) => module.name.as_ref(),
        Identity::Unknown(stranger) => stranger.name.as_ref(),
    });
    let (module, network) = (identity.and_then(Identity::module), finding.network());
    json!({
        "model": module.map_or("unknown", |module| module.description().key),
        "address": network.address,
        "line": network.line,
        "address_bits": network.width.bits(),
        "confirmed": module.is_some_and(|module| module.confirmed().is_some()),
        "name": name,
        "version": module.and_then(|module| module.version.as_ref()),
        "protocols": identity.map_or(&[][..], protocols),
        "problem": problem,
    })
}

/// Warns of shared and overlapping addresses, and offers new ones.
pub fn warn_of_conflicts(found: &[Finding]) {
    let seats: Vec<Seat> = found.iter().map(Seat::from).collect();
    let conflicts = conflicts(&seats);
    for conflict in &conflicts {
        console::warn(&report::conflict(&seats, *conflict));
    }
    let moves: Vec<Phrase> = (seats.iter().zip(address_plan(&seats)))
        .filter(|(seat, new)| seat.network.address != new.address)
        .map(|(seat, new)| {
            say!(
                "cli-new-address",
                old = seat.network.say(),
                new = new.address
            )
        })
        .collect();
    if !conflicts.is_empty() && !moves.is_empty() {
        console::note(&say!("cli-address-plan", moves = Arg::from_iter(moves)));
    }
}
