//! Looking for devices. A probe is a short read with a short wait, and only a hint: whatever
//! stirs is identified in full before it is reported.

mod event;
mod investigate;
mod sweep;

use std::ops::Range;
use std::time::Duration;

use mx110_catalog::Network;
use mx110_wire::{Frame, Line, Protocol};

use crate::access::owen_address;
use crate::link::{Ask, LONGEST_DELAY, Patience, USUAL_DELAY, frames};
use crate::listen::HUSH;
use crate::{Error, Master, PortError};
pub use event::{Finding, Progress, ScanEvent};
pub use sweep::Scan;
use sweep::{Probe, Sweep};

/// How long a scan listens for another master before its first request.
const LISTEN_FIRST: Duration = Duration::from_millis(50);
/// How long it listens after bytes that no device accounts for. Many things talk once a second.
const LISTEN_AGAIN: Duration = Duration::from_millis(1100);
/// How long a scan keeps polling waiting: half of a module's shortest network time-out.
const BURST: Duration = Duration::from_millis(500);
/// The longest that it then waits for polling, and how often it looks whether that is over.
const ASIDE: Duration = Duration::from_millis(250);
const GLANCE: Duration = Duration::from_millis(10);

impl Master {
    /// Looks for devices by reading only, taking turns with polling. To cancel, drop the future:
    /// all findings so far have gone to `report`. A line that the adapter lacks is passed over.
    /// It stops with [`Error::OtherMaster`] if it hears one, and with [`Error::Noise`] if bytes keep
    /// coming unasked.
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
        report: impl FnMut(ScanEvent),
    ) -> Result<Vec<Finding>, Error> {
        self.scan_part(scan, done..Duration::MAX, known, report)
            .await
    }

    /// The same, but it begins no pass after `part`, which may end with the [lead](Scan::lead).
    pub async fn scan_part(
        &self,
        scan: &Scan,
        part: Range<Duration>,
        known: Vec<Finding>,
        mut report: impl FnMut(ScanEvent),
    ) -> Result<Vec<Finding>, Error> {
        let total = scan.duration();
        let mut job = Job {
            master: self.for_scanning(),
            report: &mut report,
            resume_at: total.saturating_sub(part.start),
            burst_began: self.now(),
            found: known,
            stored: Vec::new(),
            asked: Vec::new(),
            foreign: self.total().foreign,
        };
        let (mut left, mut listened, mut unsupported) = (total, false, None);
        let lines = self.reach().lines(&scan.lines);
        for sweep in scan
            .sweeps()
            .into_iter()
            .filter(|it| lines.contains(&it.line))
        {
            let after = left.saturating_sub(scan.duration_of(&sweep));
            if after >= job.resume_at || after == left || total - left >= part.end {
                left = after;
                continue;
            }
            let opened = match listened {
                true => job.master.overhear_for(sweep.line, Duration::ZERO).await,
                false => job.listen_first(sweep.line).await,
            };
            match opened {
                Ok(()) => {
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
    async fn listen_first(&mut self, line: Line) -> Result<(), Error> {
        // What is waiting in the port may be from a master that the user has since stopped.
        self.master.overhear_for(line, Duration::ZERO).await?;
        self.master.journal().vigil.borrow_mut().forget_foreign();
        self.foreign = self.master.total().foreign;
        let times = [LISTEN_FIRST, HUSH, HUSH];
        self.master.rule_out_noise(line, &times).await.map(drop)
    }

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
                thorough: sweep.pass.is_thorough(),
                total,
                left,
            }));
            left = left.saturating_sub(probe.cost());
            let sent = self.master.now();
            if self.probe(probe).await? == Some(Error::Damaged) {
                self.look_back(sweep, sent).await?;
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
        let Some(frame) = probe.request().filter(|_| !self.is_accounted_for(probe)) else {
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
            // A module may refuse its name at its further addresses, so that shows no device.
            Ok(reply @ Frame::Owen(_)) if frames::refusal(&reply).is_some() => {}
            Ok(_) | Err(Error::Busy) => {
                let delay = Some(probe.delay).filter(|delay| *delay > USUAL_DELAY);
                self.investigate(probe, delay.unwrap_or_default()).await?;
            }
            Err(Error::Gateway(_)) => {}
            Err(Error::NoReply) => self.asked.push((probe, frame, sent)),
            Err(Error::Damaged | Error::Collision) => {
                self.investigate(probe, Duration::ZERO).await?;
                return Ok((self.found.len() == before).then_some(Error::Damaged));
            }
            Err(error) => return Err(error),
        }
        Ok(None)
    }

    /// Unexplained bytes after the probe `sent` may be a slow answer that it ran into. So the
    /// places asked just before are asked again, with more patience. Or they are no answer at all.
    async fn look_back(&mut self, sweep: &Sweep, sent: Duration) -> Result<(), Error> {
        let patience = match sweep.pass.is_thorough() {
            true => LONGEST_DELAY,
            false => 2 * USUAL_DELAY,
        };
        let too_early = self
            .asked
            .partition_point(|asked| asked.2 + patience < sent);
        let recent = too_early
            .saturating_sub(1)
            .min(self.asked.len().saturating_sub(3));
        let before = self.found.len();
        for (probe, ..) in self.asked.split_off(recent) {
            let delay = probe.delay.max(patience);
            self.probe(Probe { delay, ..probe }).await?;
        }
        if self.found.len() == before {
            let times = [LISTEN_AGAIN; 2];
            self.master.rule_out_noise(sweep.line, &times).await?;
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
}
