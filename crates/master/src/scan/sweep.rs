//! What a scan asks, and in which order.

use std::time::Duration;

use mx110_catalog::{ModelId, Network};
use mx110_wire::owen::AddressWidth;
use mx110_wire::{Baud, DataBits, Line, Parity, Protocol, StopBits};
use serde::{Deserialize, Serialize};

use super::Probe;
use crate::Target;
use crate::access::modbus_at;
use crate::link::{BATCH, LONGEST_DELAY, USUAL_DELAY};

/// The reply delay with which most models leave the factory. The others have [`USUAL_DELAY`].
const FACTORY_DELAY: Duration = Duration::from_millis(2);
/// The reply delay that a thorough pass waits for. A longer one is caught as a late answer.
const LONG_DELAY: Duration = Duration::from_millis(200);
/// The highest OWEN addresses short of the broadcast.
const HIGHEST_8: u16 = 254;
const HIGHEST_11: u16 = 2039;
/// A list of addresses that is short enough for even a quick scan to ask each in Modbus ASCII.
const FEW: usize = 40;
/// The sweeps that [`Scan::lead`] covers have ranks below this.
const AFTER_THE_LEAD: u8 = 5;

/// What to look for.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Scan {
    /// The line settings to try, likeliest first.
    pub lines: Vec<Line>,
    /// The addresses to try; `None` for all.
    pub addresses: Option<Vec<u16>>,
    /// Whether the quick passes are followed by those for long reply delays, 11-bit addresses,
    /// and devices that speak only Modbus ASCII or DCON.
    pub thorough: bool,
}

impl Scan {
    /// Quick passes over every address on `lines`: in Modbus RTU, and then in OWEN, which is all
    /// that early firmware speaks as it leaves the factory. A slower pass in Modbus then makes
    /// sure of every reply delay up to 45 ms. The factory address is also asked in Modbus ASCII.
    pub fn quick(lines: impl IntoIterator<Item = Line>) -> Self {
        Self {
            lines: lines.into_iter().collect(),
            addresses: None,
            thorough: false,
        }
    }

    /// The quick passes and the thorough ones over every address on `lines`.
    pub fn thorough(lines: impl IntoIterator<Item = Line>) -> Self {
        Self {
            thorough: true,
            ..Self::quick(lines)
        }
    }

    /// Every speed in the format 8N1, likeliest first.
    pub fn all_bauds() -> Vec<Line> {
        let common = [Baud::B9600, Baud::B115200, Baud::B19200, Baud::B38400];
        let mut bauds = Baud::ALL;
        bauds.reverse();
        bauds.sort_by_key(|baud| common.iter().position(|b| b == baud).unwrap_or(usize::MAX));
        bauds.map(|baud| Line::FACTORY.at(baud)).to_vec()
    }

    /// Every speed in every format that some model has, likeliest first.
    pub fn all_lines() -> Vec<Line> {
        let mut lines = Vec::new();
        for data_bits in [DataBits::Eight, DataBits::Seven] {
            for stop_bits in StopBits::ALL {
                for parity in Parity::ALL {
                    lines.extend(Self::all_bauds().into_iter().map(|line| Line {
                        data_bits,
                        parity,
                        stop_bits,
                        ..line
                    }));
                }
            }
        }
        lines.retain(|line| ModelId::ALL.iter().any(|id| id.model().supports(*line)));
        lines
    }

    /// How long it takes on an empty bus, through an adapter.
    pub fn duration(&self) -> Duration {
        let sweeps = self.sweeps().into_iter();
        sweeps.map(|sweep| self.duration_of(&sweep)).sum()
    }

    /// How long its first part takes, which finds what speaks Modbus RTU in the usual format,
    /// unless it is slow to answer.
    pub fn lead(&self) -> Duration {
        let ranked = self.ranked_sweeps().into_iter();
        let lead = ranked.filter(|(rank, _)| *rank < AFTER_THE_LEAD);
        lead.map(|(_, sweep)| self.duration_of(&sweep)).sum()
    }

    fn lists_few(&self) -> bool {
        self.addresses.as_ref().is_some_and(|all| all.len() <= FEW)
    }

    fn duration_of(&self, sweep: &Sweep) -> Duration {
        sweep.duration(&self.probes(sweep), BATCH)
    }

    pub(super) fn sweeps(&self) -> Vec<Sweep> {
        let ranked = self.ranked_sweeps().into_iter();
        ranked.map(|(_, sweep)| sweep).collect()
    }

    /// The factory address on every line comes first. Then come the passes: Modbus ahead of the
    /// other protocols, quick ones ahead of patient ones, and the first line and the usual format ahead of the rest.
    fn ranked_sweeps(&self) -> Vec<(u8, Sweep)> {
        let mut sweeps = Vec::new();
        for (nth, &line) in self.lines.iter().enumerate() {
            if self.lines[..nth].contains(&line) {
                continue;
            }
            let usual = nth == 0 || line == Line::FACTORY.at(line.baud);
            let mut add = |rank, pass| sweeps.push((rank, Sweep { line, pass }));
            add(if usual { 0 } else { 4 }, Pass::Factory);
            add(if usual { 2 } else { 9 }, Pass::Quick);
            add(if usual { 3 } else { 9 }, Pass::BeyondModbus);
            let rank = match usual {
                // A new module with early firmware does not wait for a long run of addresses.
                true if nth == 0 && !self.lists_few() => 1,
                true => AFTER_THE_LEAD,
                false => 10,
            };
            add(rank, Pass::FactoryOthers);
            add(if usual { 6 } else { 11 }, Pass::SpacedOthers);
            add(if nth == 0 { 7 } else { 12 }, Pass::QuickOthers);
            match self.thorough {
                true => (Pass::THOROUGH.into_iter())
                    .for_each(|pass| add(if nth == 0 { 8 } else { 13 }, pass)),
                false => add(13, Pass::Patient),
            }
        }
        sweeps.sort_by_key(|(rank, _)| *rank);
        sweeps
    }

    pub(super) fn probes(&self, &Sweep { line, pass }: &Sweep) -> Vec<Probe> {
        let listed = |highest: u16| -> Vec<u16> {
            let mut all = match &self.addresses {
                Some(addresses) => addresses.clone(),
                None => (1..=highest).chain([0]).collect(),
            };
            all.retain(|address| *address <= HIGHEST_11);
            all.sort_by_key(|address| address.wrapping_sub(1));
            all.dedup();
            all
        };
        let place = |address| Target::new(address, line).network;
        let probe = |protocol, network, delay| Probe {
            protocol,
            network,
            delay,
            pipelined: delay < USUAL_DELAY || pass == Pass::Patient,
        };
        let likeliest = |address, delay| {
            let framing = modbus_at(place(address), Protocol::Rtu);
            probe(framing.unwrap_or(Protocol::Owen), place(address), delay)
        };
        let addresses = listed(HIGHEST_8).into_iter();
        let is_factory = |address: &u16| *address == Network::FACTORY.address;
        let factory = addresses.clone().filter(is_factory);
        let others = addresses.clone().filter(|address| !is_factory(address));
        let in_modbus = |address: &u16| modbus_at(place(*address), Protocol::Rtu).is_some();
        // A module takes up to eight OWEN addresses or more, so people mostly space them by eight.
        let (spaced, between): (Vec<u16>, Vec<u16>) =
            (others.clone().filter(in_modbus)).partition(|address| address % 8 == 0);
        let by_odds = spaced.iter().chain(&between).copied();
        // `None` where that protocol is the likeliest, and has had its turn.
        let also = |protocol, address, delay| {
            (likeliest(address, delay).protocol != protocol)
                .then(|| probe(protocol, place(address), delay))
        };
        let mut probes: Vec<Probe> = match pass {
            Pass::Factory => factory.map(|at| likeliest(at, USUAL_DELAY)).collect(),
            Pass::FactoryOthers => factory
                .flat_map(|at| [Protocol::Owen, Protocol::Ascii].map(|p| also(p, at, USUAL_DELAY)))
                .flatten()
                .collect(),
            Pass::Quick => by_odds.map(|at| likeliest(at, FACTORY_DELAY)).collect(),
            Pass::BeyondModbus => (others.filter(|at| !in_modbus(at)))
                .map(|at| likeliest(at, FACTORY_DELAY))
                .collect(),
            Pass::SpacedOthers => (spaced.iter())
                .filter_map(|&at| also(Protocol::Owen, at, FACTORY_DELAY))
                .collect(),
            Pass::QuickOthers => {
                let owen = (between.iter()).map(|&at| also(Protocol::Owen, at, FACTORY_DELAY));
                let ascii = (others.filter(|_| self.lists_few()))
                    .map(|at| also(Protocol::Ascii, at, USUAL_DELAY));
                owen.chain(ascii).flatten().collect()
            }
            Pass::Patient => by_odds.map(|at| likeliest(at, USUAL_DELAY)).collect(),
            Pass::Slow => addresses.map(|at| likeliest(at, LONG_DELAY)).collect(),
            Pass::Only(protocol) => addresses
                .filter_map(|at| also(protocol, at, USUAL_DELAY))
                .collect(),
            Pass::Wide => (listed(HIGHEST_11).into_iter())
                .map(|address| {
                    let width = AddressWidth::Eleven;
                    let network = Network {
                        width,
                        ..place(address)
                    };
                    probe(Protocol::Owen, network, USUAL_DELAY)
                })
                .collect(),
        };
        probes.retain(|probe| match probe.protocol {
            Protocol::Ascii => modbus_at(probe.network, Protocol::Ascii).is_some(),
            Protocol::Dcon => probe.network.address <= u8::MAX.into(),
            Protocol::Rtu | Protocol::Owen => true,
        });
        probes
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Pass {
    /// The factory address, in Modbus.
    Factory,
    /// The same in OWEN and Modbus ASCII.
    FactoryOthers,
    /// The other Modbus addresses. A slow answer may be lost under a later probe, unnoticed.
    Quick,
    /// The addresses that only OWEN reaches. An answer in OWEN is twice as long as a probe, so
    /// some of a slow one is always heard.
    BeyondModbus,
    /// The multiples of eight among the Modbus addresses, in OWEN.
    SpacedOthers,
    /// The rest of them in OWEN, and all in Modbus ASCII if they are few.
    QuickOthers,
    /// The same as [`Quick`](Self::Quick), with room for any usual reply delay.
    Patient,
    /// Every address in Modbus, with room for a long reply delay.
    Slow,
    /// Every address in one further protocol.
    Only(Protocol),
    /// Every 11-bit OWEN address.
    Wide,
}

impl Pass {
    /// Each is a pass of its own, with its own wait at the end: a module that is asked again
    /// before it has answered drops the answer.
    const THOROUGH: [Self; 5] = [
        Self::Slow,
        Self::Only(Protocol::Owen),
        Self::Wide,
        Self::Only(Protocol::Ascii),
        Self::Only(Protocol::Dcon),
    ];

    pub fn is_thorough(self) -> bool {
        Self::THOROUGH.contains(&self)
    }

    /// The reply delay allowed for when garbage has the recent places asked again.
    pub fn patience(self) -> Duration {
        match self {
            _ if self.is_thorough() => LONGEST_DELAY,
            Self::Patient => 2 * USUAL_DELAY,
            _ => USUAL_DELAY,
        }
    }
}

/// One pass at one line setting.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sweep {
    pub line: Line,
    pub pass: Pass,
}

impl Sweep {
    /// How long its last `probes` take when nothing answers, through an adapter that hands a byte
    /// over within `lag`.
    pub fn duration(&self, probes: &[Probe], lag: Duration) -> Duration {
        // Probes that cost the same come in runs, and a long scan has hundreds of thousands.
        let runs = probes.chunk_by(|a, b| (a.protocol, a.delay) == (b.protocol, b.delay));
        let asking: Duration = runs.map(|run| run[0].cost(lag) * run.len() as u32).sum();
        let ending = |last: &Probe| last.wait().saturating_sub(last.pause(lag)) + self.tail();
        asking + probes.last().map_or(Duration::ZERO, ending)
    }

    /// How long to listen for late answers once the last probe has had its wait.
    pub fn tail(&self) -> Duration {
        match self.pass {
            // A late answer in DCON does not say whose it is.
            Pass::Only(Protocol::Dcon) => USUAL_DELAY,
            Pass::Slow | Pass::Only(_) | Pass::Wide => LONGEST_DELAY,
            _ => Duration::ZERO,
        }
    }
}
