//! Looking for devices. A probe is a short read with a short pause after it, and only a hint:
//! whatever stirs is identified in full before it is reported.

mod answers;
mod event;
mod forecast;
mod investigate;
mod pace;
mod probe;
mod sweep;

use std::collections::VecDeque;
use std::ops::Range;
use std::time::Duration;

use mx110_catalog::Network;
use mx110_wire::Line;

use crate::link::BATCH;
use crate::listen::HUSH;
use crate::{Error, Master, PortError};
use answers::Asked;
pub use event::{Finding, Progress, ScanEvent};
pub use forecast::Forecast;
use pace::Pace;
use probe::Probe;
pub use sweep::Scan;
use sweep::Sweep;

/// How long a scan listens for another master before its first request.
const LISTEN_FIRST: Duration = Duration::from_millis(50);
/// How much of its pass a resumed scan repeats: the probes whose answers it may have dropped.
const REWIND: Duration = Duration::from_millis(300);
/// How long a scan keeps polling waiting: half of a module's shortest network time-out.
const BURST: Duration = Duration::from_millis(500);
/// The longest that it then waits for polling, and how often it looks whether that is over.
const ASIDE: Duration = Duration::from_millis(250);
const GLANCE: Duration = Duration::from_millis(10);

impl Master {
    /// Looks for devices by reading only, taking turns with polling. To cancel, drop the future:
    /// all findings so far have gone to `report`. A line that the adapter lacks is passed over,
    /// and so is all that a gateway does not let through. It stops with [`Error::OtherMaster`] if
    /// it hears one, and with [`Error::Noise`] if bytes keep coming unasked.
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
        let pace = Pace::new(self.reach(), self.journal().distance.get(), scan);
        let (mut legs, mut end) = (VecDeque::new(), Duration::ZERO);
        for sweep in scan.sweeps() {
            let (probes, start) = (scan.probes(&sweep), end);
            end += sweep.duration(&probes, BATCH);
            let time = pace.estimate(&sweep, &probes);
            if end > part.start && !time.is_zero() {
                legs.push_back(Leg { sweep, start, time });
            }
        }
        let mut job = Job {
            master: self.for_scanning(),
            scan,
            report: &mut report,
            legs,
            pace,
            quickened: false,
            resume_at: part.start,
            burst_began: self.now(),
            found: known,
            stored: Vec::new(),
            asked: Vec::new(),
            calm_at: self.now(),
            foreign: self.total().foreign,
            doubted: false,
        };
        let (mut listened, mut unsupported) = (false, None);
        while let Some(Leg { sweep, start, .. }) = job.legs.pop_front()
            && start < part.end
        {
            let opened = match listened {
                true => job.master.overhear_for(sweep.line, Duration::ZERO).await,
                false => job.listen_first(sweep.line).await,
            };
            match opened {
                Ok(()) => {
                    listened = true;
                    let before = job.found.len();
                    job.sweep(&sweep, start).await?;
                    job.found[before..].sort_by_key(|it| it.network().address);
                }
                Err(error @ Error::Port(PortError::UnsupportedLine(_))) => {
                    unsupported = Some(error);
                }
                Err(error) => return Err(error),
            }
        }
        unsupported.filter(|_| !listened).map_or(Ok(job.found), Err)
    }
}

/// A sweep that is still to come.
struct Leg {
    sweep: Sweep,
    /// How much of the scan's duration lies before it.
    start: Duration,
    /// How long it takes at the present pace.
    time: Duration,
}

struct Job<'a> {
    master: Master,
    scan: &'a Scan,
    report: &'a mut dyn FnMut(ScanEvent),
    legs: VecDeque<Leg>,
    pace: Pace,
    /// Whether the pace has changed since the time left was worked out.
    quickened: bool,
    /// How much of the scan's duration has been done before.
    resume_at: Duration,
    burst_began: Duration,
    found: Vec<Finding>,
    /// For modules whose address was found on several lines: what their own settings say.
    stored: Vec<(u16, Network)>,
    /// The unanswered probes on the present line, in the order in which they were sent.
    asked: Vec<Asked>,
    /// When all that had been heard was last accounted for.
    calm_at: Duration,
    /// The count of other masters' requests before the scan.
    foreign: u64,
    /// Whether one since has been put down to a collision.
    doubted: bool,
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

    /// Makes `sweep`, which begins with `done` of the scan's duration behind it.
    async fn sweep(&mut self, sweep: &Sweep, mut done: Duration) -> Result<(), Error> {
        // A very late answer may belong to the sweep before, if that was on the same line.
        self.asked.retain(|asked| asked.line() == sweep.line);
        if self.asked.is_empty() {
            self.master.journal().unclaimed.take();
            self.master.journal().spoiled.take();
            self.calm_at = self.master.now();
        }
        let probes = self.scan.probes(sweep);
        let mut left = self.time_left(sweep, &probes);
        for (nth, planned) in probes.iter().enumerate() {
            let before = done;
            done += planned.cost(BATCH);
            let Some(probe) = self.pace.fit(sweep, *planned) else {
                continue;
            };
            if before + REWIND >= self.resume_at {
                self.let_polling_in(sweep).await?;
                if self.quickened {
                    left = self.time_left(sweep, &probes[nth..]);
                }
                if before >= self.resume_at {
                    (self.report)(ScanEvent::Progress(Progress {
                        network: probe.network,
                        protocol: probe.protocol,
                        thorough: sweep.pass.is_thorough(),
                        total: before + left,
                        left,
                    }));
                }
                self.send(probe).await?;
                self.follow_up(sweep).await?;
            }
            left = left.saturating_sub(self.pace.cost(probe));
        }
        self.settle().await?;
        self.master.linger(sweep.tail()).await?;
        self.follow_up(sweep).await
    }

    /// How long the last `probes` of `sweep` take, and all that follows.
    fn time_left(&mut self, sweep: &Sweep, probes: &[Probe]) -> Duration {
        if std::mem::take(&mut self.quickened) {
            for leg in &mut self.legs {
                leg.time = (self.pace).estimate(&leg.sweep, &self.scan.probes(&leg.sweep));
            }
        }
        let later: Duration = self.legs.iter().map(|leg| leg.time).sum();
        self.pace.estimate(sweep, probes) + later
    }

    /// Once a burst is over, leaves the port to whoever waits, until they pause.
    async fn let_polling_in(&mut self, sweep: &Sweep) -> Result<(), Error> {
        if self.master.now() < self.burst_began + BURST || !self.master.is_port_wanted() {
            return Ok(());
        }
        // Polling may change the line, and a slow answer would then be missed.
        self.settle().await?;
        self.follow_up(sweep).await?;
        let end = self.master.now() + ASIDE;
        while self.master.is_port_wanted() && self.master.now() < end {
            self.master.sleep_until(self.master.now() + GLANCE).await;
        }
        self.master.journal().spoiled.take();
        self.burst_began = self.master.now();
        Ok(())
    }
}
