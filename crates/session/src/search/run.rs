//! One search, from the likeliest places to the least likely.

use std::time::Duration;

use mx110_catalog::Network;
use mx110_master::{
    Counts, Diagnosis, Error, Finding, Forecast, Master, PortError, Scan, ScanEvent, Target,
};
use mx110_wire::{Line, owen::AddressWidth};

use super::{Search, Urgency};
use crate::{place::Place, signals::*};

/// How often views learn of progress.
const PROGRESS_EVERY: Duration = Duration::from_millis(250);
/// How long a line that has not answered is listened to.
const LISTEN: Duration = Duration::from_millis(500);
/// How often a port that has failed is tried again.
const RETRY: Duration = Duration::from_secs(1);

/// How much of a scan to make.
#[derive(Clone, Copy)]
enum Part {
    Whole,
    /// What finds modules that speak Modbus RTU.
    Lead,
    /// What finds the others.
    Rest,
}

/// One search, which may take several scans.
pub(super) struct Run {
    search: &'static Search,
    master: Master,
    /// The line's counts when it began.
    before: Counts,
    found: Vec<Finding>,
}

impl Run {
    pub fn new(search: &'static Search, master: Master) -> Self {
        let (before, found) = (master.statistics().total, Vec::new());
        Self {
            search,
            master,
            before,
            found,
        }
    }

    pub async fn run(mut self, scan: Option<Scan>) {
        let result = match scan {
            Some(scan) => self.sweep(&scan, Part::Whole, true).await,
            None => self.explore().await,
        };
        let search = self.search;
        search.stop();
        match result {
            Ok(()) => self.sum_up(),
            Err(Error::OtherMaster) => {
                self.master.set_listen_only(true);
                search.heard.set(Some(Diagnosis::OtherMaster));
            }
            Err(Error::ListenOnly) => {}
            Err(error) => search.failure.set(Some(error)),
        }
    }

    async fn explore(&mut self) -> Result<(), Error> {
        let (search, link) = (self.search, self.search.link);
        let mut expected = search.seen.targets();
        let linked = link.navigation.module().map(Place::target);
        let usual = Target::new(Network::FACTORY.address, link.usual_line());
        let (first, home) = (linked.iter().chain([&usual]), usual.network.line);
        let mut likeliest: Vec<Scan> = (first.map(|target| target.network))
            .map(|place| listing(vec![place.address], vec![place.line]))
            .collect();
        likeliest.dedup();
        for scan in &likeliest {
            self.ask(scan, Part::Lead).await?;
        }
        // Before any long run of requests, another master has its chance to be heard.
        if self.found.is_empty()
            && let Ok(heard) = self.master.listen(home, LISTEN).await
            && heard.foreign > 0
        {
            return Err(Error::OtherMaster);
        }
        let mut asked = Vec::new();
        for line in expected.iter().map(|target| target.network.line) {
            if !asked.contains(&line) {
                asked.push(line);
                let places = expected.iter().map(|target| target.network);
                let here = places.filter(|place| place.line == line);
                let scan = listing(here.map(|place| place.address).collect(), vec![line]);
                self.ask(&scan, Part::Lead).await?;
                likeliest.push(scan);
            }
        }
        // A module takes up to eight OWEN addresses, so people mostly space them by eight.
        let spaced = listing((8..=128).step_by(8).collect(), vec![home]);
        self.ask(&spaced, Part::Lead).await?;
        for scan in &likeliest {
            let mut addresses = scan.addresses.iter().flatten();
            if addresses.any(|at| !self.has_found(&Target::new(*at, scan.lines[0]))) {
                self.ask(scan, Part::Rest).await?;
            }
        }
        let familiar = expected.iter().any(|target| self.has_found(target));
        search.urgency.set_value(Urgency::FirstSweep);

        // A short probe misses a long reply delay and an 11-bit address.
        expected.retain(|at| at.reply_delay > 0 || at.network.width == AddressWidth::Eleven);
        // On a busy computer it can miss any module, and a lone one is likely to be new.
        expected.extend(self.found.is_empty().then_some(usual));
        for target in linked.into_iter().chain(expected) {
            while !self.has_found(&target) {
                match link.in_background(self.master.identify(target)).await {
                    None => continue,
                    Some(Err(Error::OtherMaster)) => return Err(Error::OtherMaster),
                    Some(Err(_)) => {}
                    Some(Ok(identity)) => {
                        self.found.push(Finding::Device(identity.clone()));
                        search.take_finding(Finding::Device(identity));
                    }
                }
                break;
            }
        }

        let factory = listing(vec![Network::FACTORY.address], Scan::all_bauds());
        if self.found.is_empty() {
            self.ask(&factory, Part::Lead).await?;
        }
        let in_use = Scan::quick(search.lines_in_use());
        self.sweep(&in_use, Part::Lead, true).await?;
        search.urgency.set_value(Urgency::None);
        self.sweep(&in_use, Part::Rest, true).await?;
        if self.found.is_empty() {
            self.ask(&factory, Part::Rest).await?;
        }
        let at_factory = |finding: &Finding| finding.network().line == home;
        if !familiar && !self.found.iter().any(at_factory) {
            self.sum_up();
            let mut others = Scan::all_bauds();
            others.retain(|line| !in_use.lines.contains(line));
            self.sweep(&Scan::quick(others), Part::Whole, true).await?;
        }
        Ok(())
    }

    fn has_found(&self, target: &Target) -> bool {
        let place = Place::from(target.network);
        (self.found.iter()).any(|finding| Place::from(finding.network()) == place)
    }

    /// A short scan, too brief for a progress bar.
    async fn ask(&mut self, scan: &Scan, part: Part) -> Result<(), Error> {
        match self.sweep(scan, part, false).await {
            Err(Error::Port(PortError::UnsupportedLine(_))) => Ok(()),
            result => result,
        }
    }

    /// Takes `part` of `scan` to its end, through the user's reviews and the loss of the port.
    async fn sweep(&mut self, scan: &Scan, part: Part, shown: bool) -> Result<(), Error> {
        let (search, link) = (self.search, self.search.link);
        let (mut done, end) = match part {
            Part::Whole => (Duration::ZERO, Duration::MAX),
            Part::Lead => (Duration::ZERO, scan.lead()),
            Part::Rest => (scan.lead(), Duration::MAX),
        };
        loop {
            link.time.until(|| !link.is_engaged()).await;
            // The user may have moved or forgotten some meanwhile.
            let seats = search.bus.seats();
            (self.found).retain(|found| seats.iter().any(|seat| seat.network == found.network()));
            let (known, from) = (self.found.clone(), done);
            let (mut forecast, mut due) = (Forecast::default(), Duration::ZERO);
            let report = |event| {
                let paced = forecast.follow(&event, link.time.now());
                match event {
                    ScanEvent::Found(finding) => {
                        self.found.push(finding.clone());
                        search.take_finding(finding);
                    }
                    ScanEvent::Progress(progress) => {
                        done = progress.total.saturating_sub(progress.left);
                        if link.time.now() >= due {
                            due = link.time.now() + PROGRESS_EVERY;
                            search.failure.set(None);
                            search.progress.set(paced.filter(|_| shown));
                        }
                    }
                }
            };
            let scanning = self.master.scan_part(scan, from..end, known, report);
            match link.in_background(scanning).await {
                None => {}
                Some(Err(error)) if may_come_back(&error) => {
                    search.failure.set(Some(error));
                    link.time.sleep(RETRY).await;
                }
                Some(result) => return result.map(drop),
            }
        }
    }

    /// If nothing has answered, says what was heard.
    fn sum_up(&self) {
        let counts = self.master.statistics().total.since(&self.before);
        let heard = match Diagnosis::of(&counts) {
            _ if !self.found.is_empty() => None,
            // A true collision would have been found, at its address.
            Diagnosis::Collision | Diagnosis::OtherMaster => Some(Diagnosis::Garbage),
            heard => Some(heard),
        };
        self.search.heard.set(heard);
    }
}

/// Whether the port, or the gateway or bridge on the way, is only away.
fn may_come_back(error: &Error) -> bool {
    use PortError::{BridgeGone, Lost, Unavailable};
    error.is_outage() || matches!(error, Error::Port(Lost | Unavailable | BridgeGone))
}

/// A quick scan of just these addresses.
fn listing(addresses: Vec<u16>, lines: Vec<Line>) -> Scan {
    Scan {
        addresses: Some(addresses),
        ..Scan::quick(lines)
    }
}
