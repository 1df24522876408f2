//! One entry and a count: copies at free addresses, with numbered labels.

use mx110_catalog::{Network, ParamId, Value};
use serde::{Deserialize, Serialize};

use super::entry::seat;
use crate::project::{MAX_MODULES, Module};
use crate::{Seat, conflicts};

/// A project has room for only this many more modules.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
#[error("there is room for only {0} more modules")]
pub struct TooMany(pub usize);

/// The entry of `modules` at `index`, followed by `more` copies of it. Each copy, and the entry if
/// it has no address, gets one that none of `modules` and `others` has. Where there is room, its
/// OWEN addresses are also clear of theirs, and of those of any new module at the factory place.
pub fn multiply(
    modules: &[Module],
    index: usize,
    more: usize,
    others: &[Seat],
) -> Result<Vec<Module>, TooMany> {
    let room = MAX_MODULES.saturating_sub(modules.len());
    let pattern = (modules.get(index).filter(|_| more <= room)).ok_or(TooMany(room))?;
    let new = |module: &Module| Seat {
        network: Network::FACTORY,
        ..seat(module)
    };
    let mut seats = others.to_vec();
    seats.extend(
        modules
            .iter()
            .flat_map(|module| [seat(module), new(module)]),
    );
    let mut labels = numbered(pattern.label.trim())
        .filter(|label| modules.iter().all(|module| module.label != *label));
    let mut all = vec![pattern.clone(); more + 1];
    for (nth, copy) in all.iter_mut().enumerate() {
        if nth > 0 {
            copy.label = labels.next().unwrap_or_default();
        }
        if nth > 0 || copy.address().is_none() {
            let address = free_address(seat(pattern), &seats).ok_or(TooMany(nth.max(1) - 1))?;
            copy.settings.set(ParamId::Address, Value::Int(address));
            seats.push(seat(copy));
        }
    }
    Ok(all)
}

/// An address for another module like `pattern`: after that one's, and a multiple of 8, if it can be.
fn free_address(pattern: Seat, seats: &[Seat]) -> Option<u16> {
    let at = |address| Seat {
        network: Network {
            address,
            ..pattern.network
        },
        ..pattern
    };
    let allowed = pattern.model?.model().addresses(pattern.network.width);
    let mut round: Vec<u16> = (16..=247).step_by(8).collect();
    round.sort_by_key(|address| *address < pattern.network.address);
    let mut unused = (round.into_iter().chain(17..=247).chain(1..16)).filter(|address| {
        allowed.contains(address) && seats.iter().all(|it| it.network.address != *address)
    });
    let is_clear =
        |address: &u16| (seats.iter()).all(|other| conflicts(&[*other, at(*address)]).is_empty());
    unused.clone().find(is_clear).or_else(|| unused.next())
}

/// "Pump 08" goes on as "Pump 09", "Pumps" as "Pumps 2", and no label as "#2".
fn numbered(label: &str) -> impl Iterator<Item = String> {
    let stem = label.trim_end_matches(|it: char| it.is_ascii_digit());
    let digits = &label[stem.len()..];
    let (stem, last, width) = match digits.parse::<u32>() {
        Ok(last) => (stem.to_owned(), last, digits.len()),
        Err(_) if label.is_empty() => ("#".to_owned(), 1, 1),
        Err(_) => (format!("{label} "), 1, 1),
    };
    (u64::from(last) + 1..).map(move |number| format!("{stem}{number:0width$}"))
}
