//! What a scan asks, in which order, and how long it waits for each answer.

use std::time::Duration;

use mx110_catalog::{ModelId, Network, order::sort_by_key};
use mx110_wire::modbus::Request;
use mx110_wire::owen::AddressWidth;
use mx110_wire::{Baud, DataBits, Frame, Line, Parity, Protocol, StopBits};
use serde::{Deserialize, Serialize};

use crate::Target;
use crate::access::modbus_at;
use crate::identify::greeting;
use crate::link::{BATCH, USUAL_DELAY};

/// The factory's reply delay.
const FACTORY_DELAY: Duration = Duration::from_millis(2);
/// How much later than its reply delay a module may start to answer.
const JITTER: Duration = Duration::from_millis(5);
/// The reply delay that a thorough pass waits for. A longer one is caught as a late answer.
const LONG_DELAY: Duration = Duration::from_millis(200);
/// Registers that every model has from 0, and that take 13 bytes against a request's 8.
const OUTLASTING: u16 = 4;
/// The highest OWEN addresses short of the broadcast.
const HIGHEST_8: u16 = 254;
const HIGHEST_11: u16 = 2039;

/// What to look for.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Scan {
    /// The line settings to try, likeliest first.
    pub lines: Vec<Line>,
    /// The addresses to try; `None` for all.
    pub addresses: Option<Vec<u16>>,
    /// Whether the quick pass is followed by one for long reply delays, 11-bit addresses, and
    /// devices without Modbus RTU.
    pub thorough: bool,
}

impl Scan {
    /// A quick pass over every address on `lines`.
    pub fn quick(lines: impl IntoIterator<Item = Line>) -> Self {
        Self {
            lines: lines.into_iter().collect(),
            addresses: None,
            thorough: false,
        }
    }

    /// Both passes over every address on `lines`.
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
        sort_by_key(&mut bauds, |baud| {
            common.iter().position(|b| b == baud).unwrap_or(usize::MAX)
        });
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

    /// How long it takes on an empty bus.
    pub fn duration(&self) -> Duration {
        self.sweeps().iter().map(|s| self.duration_of(s)).sum()
    }

    pub(super) fn duration_of(&self, sweep: &Sweep) -> Duration {
        let probes = self.probes(sweep);
        // Probes that cost the same come in runs, and a long scan has hundreds of thousands.
        let runs = probes.chunk_by(|a, b| (a.protocol, a.delay) == (b.protocol, b.delay));
        let asking: Duration = runs.map(|run| run[0].cost() * run.len() as u32).sum();
        asking + sweep.tail()
    }

    /// The factory address on every line comes first. Then come the passes, those of the first
    /// line and of the usual format ahead of the rest.
    pub(super) fn sweeps(&self) -> Vec<Sweep> {
        let mut sweeps = Vec::new();
        for (nth, &line) in self.lines.iter().enumerate() {
            if self.lines[..nth].contains(&line) {
                continue;
            }
            let usual = nth == 0 || line == Line::FACTORY.at(line.baud);
            let mut add = |rank, pass| sweeps.push((rank, Sweep { line, pass }));
            add(if usual { 0 } else { 2 }, Pass::Factory);
            add(if usual { 1 } else { 4 }, Pass::Quick);
            if self.thorough {
                add(if nth == 0 { 3 } else { 5 }, Pass::Thorough);
            }
        }
        sort_by_key(&mut sweeps, |(rank, _)| *rank);
        sweeps.into_iter().map(|(_, sweep)| sweep).collect()
    }

    pub(super) fn probes(&self, &Sweep { line, pass }: &Sweep) -> Vec<Probe> {
        let listed = |highest: u16| -> Vec<u16> {
            let mut all = match &self.addresses {
                Some(addresses) => addresses.clone(),
                None => (1..=highest).chain([0]).collect(),
            };
            all.retain(|address| *address <= HIGHEST_11);
            sort_by_key(&mut all, |address| address.wrapping_sub(1));
            all.dedup();
            all
        };
        let place = |address| Target::new(address, line).network;
        let probe = |protocol, network, delay| Probe {
            protocol,
            network,
            delay,
        };
        let likeliest = |address, delay| {
            let framing = modbus_at(place(address), Protocol::Rtu);
            probe(framing.unwrap_or(Protocol::Owen), place(address), delay)
        };
        let addresses = listed(HIGHEST_8).into_iter();
        let is_factory = |address: &u16| *address == Network::FACTORY.address;
        let mut probes: Vec<Probe> = match pass {
            Pass::Factory => (addresses.filter(is_factory))
                .map(|address| likeliest(address, USUAL_DELAY))
                .collect(),
            Pass::Quick => (addresses.filter(|address| !is_factory(address)))
                .map(|address| likeliest(address, FACTORY_DELAY))
                .collect(),
            Pass::Thorough => {
                let slow = addresses.clone().map(|at| likeliest(at, LONG_DELAY));
                let others = [Protocol::Owen, Protocol::Ascii, Protocol::Dcon].map(|protocol| {
                    (addresses.clone())
                        .filter(move |&at| likeliest(at, LONG_DELAY).protocol != protocol)
                        .map(move |at| probe(protocol, place(at), USUAL_DELAY))
                });
                let wide = listed(HIGHEST_11).into_iter().map(|address| {
                    let width = AddressWidth::Eleven;
                    let network = Network {
                        width,
                        ..place(address)
                    };
                    probe(Protocol::Owen, network, USUAL_DELAY)
                });
                let [owen, ascii, dcon] = others;
                slow.chain(owen)
                    .chain(wide)
                    .chain(ascii)
                    .chain(dcon)
                    .collect()
            }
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
    Factory,
    Quick,
    Thorough,
}

/// One pass at one line setting.
#[derive(Clone, Copy, Debug)]
pub(super) struct Sweep {
    pub line: Line,
    pub pass: Pass,
}

impl Sweep {
    /// How long to listen for late answers before the line changes.
    pub fn tail(&self) -> Duration {
        match self.pass {
            Pass::Factory => Duration::ZERO,
            Pass::Quick => USUAL_DELAY,
            Pass::Thorough => 5 * LONG_DELAY,
        }
    }
}

/// One greeting to one place.
#[derive(Clone, Copy, Debug)]
pub(super) struct Probe {
    pub protocol: Protocol,
    pub network: Network,
    /// The reply delay allowed for.
    pub delay: Duration,
}

impl Probe {
    /// What is sent. Where the wait is too short for a slow module, the answer is made longer than
    /// the next request, which then cannot cover it whole.
    pub fn request(&self) -> Option<Frame> {
        let mut request = greeting(self.protocol, self.network)?;
        if let Frame::Rtu(frame) = &mut request
            && self.delay < USUAL_DELAY
        {
            let (start, count) = (0, OUTLASTING);
            frame.pdu = Request::ReadHolding { start, count }.pdu();
        }
        Some(request)
    }

    /// From the end of the request until the first byte of an answer must have been handed over.
    pub fn wait(&self) -> Duration {
        let line = self.network.line;
        self.delay + JITTER.max(line.frame_gap()) + line.wire_time(1) + BATCH
    }

    /// The time that it takes when nothing answers.
    pub fn cost(&self) -> Duration {
        let bytes = self.request().map_or(0, |frame| frame.encode().len());
        self.network.line.wire_time(bytes) + self.wait()
    }
}
