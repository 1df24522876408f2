//! What a search is to cover, and the table of what has been found.

use mx110_catalog::Network;
use mx110_master::{Error, Identity, Scan, Seat, address_plan, conflicts};
use mx110_wire::Line;
use mx110_words::{Phrase, Say, Tone, firmware, report, say};
use serde::{Deserialize, Serialize};

use crate::{bus::Bus, link::Link, place::Place, signals::*};

/// More conflicts than these are only counted.
const MOST_CONFLICTS: usize = 3;

/// What the user has chosen.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Choice {
    /// Whether the thorough pass follows the quick one.
    pub thorough: bool,
    /// The speeds, each in the factory format.
    pub speeds: Vec<Line>,
    /// The formats, each at the factory speed.
    pub formats: Vec<Line>,
    /// The first and the last address, as typed. An empty one sets no limit.
    pub range: [String; 2],
}

impl Default for Choice {
    fn default() -> Self {
        Self {
            thorough: false,
            speeds: Scan::all_bauds(),
            formats: vec![Line::FACTORY],
            range: Default::default(),
        }
    }
}

impl Choice {
    /// The scan that it stands for, or what to put right.
    pub fn scan(&self) -> Result<Scan, Phrase> {
        let mut lines = Scan::all_lines();
        lines.retain(|line| {
            self.speeds.contains(&Line::FACTORY.at(line.baud))
                && self.formats.contains(&line.at(Line::FACTORY.baud))
        });
        if lines.is_empty() {
            return Err(say!("find-no-line"));
        }
        let max = Place::HIGHEST_ADDRESS;
        let typed = |text: &String| match text.trim() {
            "" => Ok(None),
            text => (text.parse().ok().filter(|address| *address <= max))
                .map(Some)
                .ok_or(say!("typed-bad-address", max = max)),
        };
        let addresses = match (typed(&self.range[0])?, typed(&self.range[1])?) {
            (None, None) => None,
            (Some(first), Some(last)) if first > last => return Err(say!("find-backwards")),
            (first, last) => {
                let first: u16 = first.unwrap_or(0);
                let wide = self.thorough || first > 254;
                Some((first..=last.unwrap_or(if wide { max } else { 254 })).collect())
            }
        };
        Ok(Scan {
            lines,
            addresses,
            thorough: self.thorough,
        })
    }
}

/// One device that has been found.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    /// Where it answers.
    pub place: Place,
    /// What it is.
    pub name: Phrase,
    /// Whether it has a screen.
    pub is_module: bool,
    /// How good its status is.
    pub tone: Tone,
    /// Its status.
    pub status: Phrase,
    /// What else there is to say.
    pub detail: Option<Phrase>,
}

/// The Find screen.
pub struct Finder {
    link: &'static Link,
    bus: &'static Bus,
    /// What the user's next search is to cover.
    pub choice: RwSignal<Choice>,
}

impl Finder {
    pub(crate) fn new(link: &'static Link, bus: &'static Bus) -> &'static Self {
        lasting(Self {
            link,
            bus,
            choice: link.mirror.signal("find.choice"),
        })
    }

    /// The scan that the user has chosen. Behind a gateway it has that gateway's line alone.
    pub fn scan(&self) -> Result<Scan, Phrase> {
        let mut choice = self.choice.get();
        if let Some(line) = self.link.reach.read().line {
            choice.speeds = vec![Line::FACTORY.at(line.baud)];
            choice.formats = vec![Line::FACTORY];
            let lines = vec![line];
            return choice.scan().map(|scan| Scan { lines, ..scan });
        }
        choice.scan()
    }

    /// Every device, by address.
    pub fn rows(&self) -> Vec<Row> {
        let row = |network: Network, name, tone, status| Row {
            place: network.into(),
            name,
            is_module: false,
            tone,
            status,
            detail: None,
        };
        let mut rows = Vec::new();
        for state in self.bus.modules.read().iter() {
            let (tone, status) = match self.bus.live(state.place()).failure {
                Some(Error::OtherMaster) => (Tone::Warning, say!("watch-not-polled")),
                Some(_) => (Tone::Error, say!("side-silent")),
                None => (Tone::Good, say!("find-answers")),
            };
            let module = &state.module;
            rows.push(Row {
                is_module: true,
                detail: module.confirmed().is_none().then(|| module.basis.say()),
                ..row(module.network(), module.model.say(), tone, status)
            });
        }
        for device in self.bus.strangers.get() {
            let (network, status) = (device.target.network, say!("find-left-alone"));
            rows.push(Row {
                detail: firmware::dcon_hint(&device),
                ..row(network, Identity::Unknown(device).say(), Tone::Info, status)
            });
        }
        for (network, error) in self.bus.troubles.get() {
            let name = say!("find-unidentified");
            let status = match error {
                Error::NoReply => say!("side-silent"),
                _ => say!("find-garbled"),
            };
            rows.push(Row {
                detail: Some(error.say()),
                ..row(network, name, Tone::Warning, status)
            });
        }
        rows.sort_by_key(|row| row.place.address);
        rows
    }

    /// The unknown devices whose model the user may name, since a gateway keeps it from being told.
    pub fn nameless(&self) -> Vec<Place> {
        let strangers = self.bus.strangers.read();
        let mut places = Vec::from_iter(strangers.iter().map(|it| Place::from(it.target.network)));
        places.retain(|_| self.link.reach.read().is_modbus_only());
        places.sort_by_key(|place| place.address);
        places
    }

    /// What is wrong with the addresses, and each module that a plan would move with its new place.
    pub fn advice(&self) -> (Vec<Phrase>, Vec<(Seat, Network)>) {
        let seats = self.bus.seats();
        let found = conflicts(&seats);
        let first = found.iter().take(MOST_CONFLICTS);
        let mut texts = Vec::from_iter(first.map(|conflict| report::conflict(&seats, *conflict)));
        texts.extend(
            (found.len() > MOST_CONFLICTS).then(|| say!("find-conflicts", count = found.len())),
        );
        let mut plan = Vec::from_iter(seats.iter().copied().zip(address_plan(&seats)));
        plan.retain(|(seat, new)| seat.network != *new);
        if texts.is_empty() && !plan.is_empty() {
            texts.push(say!("find-out-of-reach"));
        }
        (texts, plan)
    }
}
