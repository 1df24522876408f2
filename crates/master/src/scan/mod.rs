//! Looking for devices. A probe is a short read with a short wait, and only a hint: whatever
//! stirs is identified in full before it is reported.

mod sweep;

use std::time::Duration;

use mx110_catalog::{Network, Role, Slot};
use mx110_wire::{Frame, Protocol, dcon, owen::AddressWidth};
use serde::{Deserialize, Serialize};

use crate::access::{Device, Routes, owen_address, printable};
use crate::identify::{Effort, greeting};
use crate::link::{Ask, Patience, USUAL_DELAY};
use crate::master::ATTEMPTS;
use crate::{Diagnosis, Error, Identity, Master, PortError, Stranger, Target};
pub use sweep::Scan;
use sweep::{Pass, Probe, Sweep};

/// How long a scan listens for another master before its first request.
const LISTEN_FIRST: Duration = Duration::from_millis(50);
/// How long garbage must stay away unasked, to be laid at the door of one address.
const LISTEN_FOR_NOISE: Duration = Duration::from_millis(300);
/// How long a scan keeps polling waiting: half of a module's shortest network time-out.
const BURST: Duration = Duration::from_millis(500);
/// The longest that it then waits for polling, and how often it looks whether that is over.
const ASIDE: Duration = Duration::from_millis(250);
const GLANCE: Duration = Duration::from_millis(10);

/// Something that a scan has found.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Finding {
    /// A device, known or not.
    Device(Identity),
    /// Something answers at this place but cannot be identified, as when replies collide.
    Trouble(Network, Error),
}

impl Finding {
    /// Where it is.
    pub fn network(&self) -> Network {
        match self {
            Self::Device(identity) => identity.target().network,
            Self::Trouble(network, _) => *network,
        }
    }
}

/// How far a scan has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Progress {
    /// The place about to be asked.
    pub network: Network,
    /// The protocol that it is asked in.
    pub protocol: Protocol,
    /// Whether this is the thorough pass.
    pub thorough: bool,
    /// The whole scan's [duration](Scan::duration).
    pub total: Duration,
    /// The part of that which is left.
    pub left: Duration,
}

impl Progress {
    /// The part that is done, from 0 to 1.
    pub fn fraction(&self) -> f64 {
        1.0 - self
            .left
            .div_duration_f64(self.total.max(Duration::from_nanos(1)))
    }
}

/// What a scan reports while it runs.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ScanEvent {
    /// It is about to ask at another place.
    Progress(Progress),
    /// It has found something.
    Found(Finding),
}

impl Master {
    /// Looks for devices by reading only, taking turns with polling. To cancel, drop the future:
    /// all findings so far have gone to `report`. A line that the adapter lacks is passed over.
    /// It stops with [`Error::OtherMaster`] if it hears one.
    pub async fn scan(
        &self,
        scan: &Scan,
        report: impl FnMut(ScanEvent),
    ) -> Result<Vec<Finding>, Error> {
        self.resume_scan(scan, Duration::ZERO, Vec::new(), report)
            .await
    }

    /// Goes on with a scan that was dropped with `done` of its [duration](Scan::duration) behind
    /// it. What is `known` is neither asked for nor reported again.
    pub async fn resume_scan(
        &self,
        scan: &Scan,
        done: Duration,
        known: Vec<Finding>,
        mut report: impl FnMut(ScanEvent),
    ) -> Result<Vec<Finding>, Error> {
        let total = scan.duration();
        let mut job = Job {
            master: self.for_scanning(),
            report: &mut report,
            resume_at: total.saturating_sub(done),
            burst_began: self.now(),
            found: known,
            stored: Vec::new(),
            asked: Vec::new(),
            foreign: self.total().foreign,
        };
        let (mut left, mut listened, mut unsupported) = (total, false, None);
        for sweep in scan.sweeps() {
            let after = left.saturating_sub(scan.duration_of(&sweep));
            if after >= job.resume_at {
                left = after;
                continue;
            }
            let time = if listened {
                Duration::ZERO
            } else {
                LISTEN_FIRST
            };
            match job.master.listen(sweep.line, time).await {
                Ok(_) => {
                    listened = true;
                    job.sweep(scan, &sweep, total, left).await?;
                }
                Err(error @ Error::Port(PortError::UnsupportedLine(_))) => {
                    unsupported = Some(error);
                }
                Err(error) => return Err(error),
            }
            left = after;
        }
        unsupported.filter(|_| !listened).map_or(Ok(job.found), Err)
    }
}

struct Job<'a> {
    master: Master,
    report: &'a mut dyn FnMut(ScanEvent),
    /// Probes with more than this left of the scan have been made before.
    resume_at: Duration,
    burst_began: Duration,
    found: Vec<Finding>,
    /// For modules whose address was found on several lines: what their own settings say.
    stored: Vec<(u16, Network)>,
    /// This sweep's unanswered probes, and when each was sent.
    asked: Vec<(Probe, Frame, Duration)>,
    /// The count of other masters' requests before the scan.
    foreign: u64,
}

impl Job<'_> {
    async fn sweep(
        &mut self,
        scan: &Scan,
        sweep: &Sweep,
        total: Duration,
        mut left: Duration,
    ) -> Result<(), Error> {
        self.asked.clear();
        self.master.journal().unclaimed.take();
        for probe in scan.probes(sweep) {
            if left > self.resume_at {
                left = left.saturating_sub(probe.cost());
                continue;
            }
            self.let_polling_in().await?;
            if self.master.total().foreign > self.foreign {
                return Err(Error::OtherMaster);
            }
            (self.report)(ScanEvent::Progress(Progress {
                network: probe.network,
                protocol: probe.protocol,
                thorough: sweep.pass == Pass::Thorough,
                total,
                left,
            }));
            left = left.saturating_sub(probe.cost());
            if self.probe(probe).await? == Some(Error::Damaged) {
                self.look_back().await?;
            }
            self.credit_late().await?;
        }
        self.master.linger(sweep.tail()).await?;
        self.credit_late().await
    }

    /// Once a burst is over, leaves the port to whoever waits, until they pause.
    async fn let_polling_in(&mut self) -> Result<(), Error> {
        if self.master.now() < self.burst_began + BURST || !self.master.is_port_wanted() {
            return Ok(());
        }
        // Polling may change the line, and a slow answer would then be missed.
        self.master.linger(USUAL_DELAY).await?;
        let end = self.master.now() + ASIDE;
        while self.master.is_port_wanted() && self.master.now() < end {
            self.master.sleep_until(self.master.now() + GLANCE).await;
        }
        self.burst_began = self.master.now();
        Ok(())
    }

    /// Returns [`Error::Damaged`] if there were bytes, but nobody here to have sent them.
    async fn probe(&mut self, probe: Probe) -> Result<Option<Error>, Error> {
        let frame = greeting(probe.protocol, probe.network);
        let Some(frame) = frame.filter(|_| !self.is_accounted_for(probe)) else {
            return Ok(None);
        };
        let ask = Ask {
            frame: frame.clone(),
            line: probe.network.line,
            address: probe.network.address,
            patience: Patience::Probe(probe.wait()),
        };
        let (sent, before) = (self.master.now(), self.found.len());
        match self.master.exchange(&ask, 1, None).await {
            Ok(_) => self.investigate(probe, Duration::ZERO).await?,
            Err(Error::NoReply) => self.asked.push((probe, frame, sent)),
            Err(Error::Damaged | Error::Collision) => {
                self.investigate(probe, Duration::ZERO).await?;
                return Ok((self.found.len() == before).then_some(Error::Damaged));
            }
            Err(error) => return Err(error),
        }
        Ok(None)
    }

    /// Unexplained bytes may be a slow answer that the next probes ran into. So the places asked
    /// within the usual reply delays are asked again, with more patience.
    async fn look_back(&mut self) -> Result<(), Error> {
        let recent = self.asked.len().saturating_sub(3);
        for (probe, ..) in self.asked.split_off(recent) {
            let delay = probe.delay.max(2 * USUAL_DELAY);
            self.probe(Probe { delay, ..probe }).await?;
        }
        Ok(())
    }

    /// Follows up answers that came after their probe's wait, at the address that they carry.
    async fn credit_late(&mut self) -> Result<(), Error> {
        for heard in self.master.journal().unclaimed.take() {
            let reply = Frame::decode(&heard.bytes).ok();
            let asked = self.asked.iter().rposition(|(probe, request, _)| {
                probe.protocol != Protocol::Dcon
                    && probe.network.line == heard.line
                    && reply.as_ref().is_some_and(|reply| reply.answers(request))
            });
            if let Some((probe, _, sent)) = asked.map(|at| self.asked.remove(at))
                && !self.is_accounted_for(probe)
            {
                let delay = heard.time.saturating_sub(sent);
                self.investigate(probe, delay).await?;
            }
        }
        Ok(())
    }

    /// Whether what could answer `probe` has been found already.
    fn is_accounted_for(&self, probe: Probe) -> bool {
        self.found.iter().any(|finding| {
            let (known, asked) = (finding.network(), probe.network);
            known.line == asked.line
                && match probe.protocol {
                    Protocol::Owen => owen_address(known, 0) == owen_address(asked, 0),
                    _ => known.address == asked.address,
                }
        })
    }

    async fn investigate(&mut self, probe: Probe, delay: Duration) -> Result<(), Error> {
        let mut target = Target {
            reply_delay: u16::try_from(delay.as_millis()).unwrap_or(u16::MAX),
            ..Target::at(probe.network)
        };
        let mut result = self.master.identify_with(target, Effort::Brisk).await;
        if let Err(Error::Covered(base)) = result {
            target.network = base;
            result = self.master.identify(target).await;
        }
        if probe.protocol == Protocol::Dcon && result == Err(Error::NoReply) {
            result = self.dcon_stranger(target).await;
        }
        let finding = match result {
            Ok(identity) if self.is_repeat(&identity).await? => return Ok(()),
            Ok(identity) => Finding::Device(narrowed(identity)),
            Err(Error::NoReply | Error::Covered(_)) => return Ok(()),
            Err(error) if error.is_fatal() || error == Error::OtherMaster => return Err(error),
            Err(error) => {
                let line = target.network.line;
                match Diagnosis::of(&self.master.listen(line, LISTEN_FOR_NOISE).await?) {
                    // Other jobs' exchanges are heard too.
                    Diagnosis::Silence | Diagnosis::Answers | Diagnosis::EchoOnly => {
                        Finding::Trouble(target.network, error)
                    }
                    Diagnosis::OtherMaster => return Err(Error::OtherMaster),
                    _ => return Ok(()),
                }
            }
        };
        let place = |finding: &Finding| (finding.network().address, finding.network().line);
        let same = |known: &Finding| place(known) == place(&finding);
        if !self.found.iter().any(same) {
            (self.report)(ScanEvent::Found(finding.clone()));
            self.found.push(finding);
        }
        Ok(())
    }

    /// DCON replies need not carry an address, so the question is put once more, at leisure.
    async fn dcon_stranger(&self, target: Target) -> Result<Identity, Error> {
        let device = Device {
            master: self.master.clone(),
            target,
            routes: Routes::default(),
            attempts: ATTEMPTS,
        };
        let name = match device.dcon(dcon::Command::Name).await {
            Ok(text) => text.get(2..).map(printable),
            Err(Error::Refused(_)) => None,
            Err(error) => return Err(error),
        };
        Ok(Identity::Unknown(Stranger {
            target,
            name,
            protocols: vec![Protocol::Dcon],
        }))
    }

    /// Whether this device has been found on another line. That happens behind a gateway, and
    /// with receivers that accept a format which is not their own.
    async fn is_repeat(&mut self, identity: &Identity) -> Result<bool, Error> {
        let here = identity.target().network;
        let earlier: Vec<Identity> = (self.found.iter())
            .filter_map(|finding| match finding {
                Finding::Device(known) if finding.network().address == here.address => {
                    Some(known.clone())
                }
                _ => None,
            })
            .collect();
        let unread = earlier.first().filter(|_| earlier.len() == 1);
        if let Some(first) = unread
            && let Some(stored) = self.stored_network(first).await?
        {
            self.stored.push((here.address, stored));
        }
        if earlier.is_empty() {
            return Ok(false);
        }
        let Some(stored) = self.stored_network(identity).await? else {
            let same_speed = |known: &Identity| known.target().network.line.baud == here.line.baud;
            return Ok(earlier.iter().any(same_speed));
        };
        let repeat = self.stored.contains(&(here.address, stored));
        self.stored.push((here.address, stored));
        Ok(repeat)
    }

    async fn stored_network(&self, identity: &Identity) -> Result<Option<Network>, Error> {
        let Some(module) = identity.module() else {
            return Ok(None);
        };
        let params = module.description().stored();
        let network = params.filter(|param| param.role == Role::Network);
        let slots: Vec<Slot> = network.map(|param| param.id.into()).collect();
        match self.master.read_slots(module, &slots).await {
            Ok(readout) => Ok(module.network().with(&readout.settings)),
            Err(error) if error.is_fatal() => Err(error),
            Err(_) => Ok(None),
        }
    }
}

/// An unknown device's address width cannot be read, so it is given the likelier one.
fn narrowed(mut identity: Identity) -> Identity {
    if let Identity::Unknown(stranger) = &mut identity
        && stranger.protocols == [Protocol::Owen]
        && stranger.target.network.width == AddressWidth::Eleven
        && let Some(field) = owen_address(stranger.target.network, 0)
    {
        let network = &mut stranger.target.network;
        (network.address, network.width) = field.likeliest();
    }
    identity
}
