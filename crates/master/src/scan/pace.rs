//! What a scan makes of its port: which probes get through, and how soon each may follow the last.

use std::time::Duration;

use mx110_wire::Line;

use super::sweep::{Pass, Sweep};
use super::{Probe, Scan};
use crate::Reach;
use crate::link::{BATCH, Distance};

/// The most lag that shows a prompt adapter. One that batches falls into step with our requests,
/// and may then seem to hold bytes for less than its full time.
const PROMPT: Duration = Duration::from_millis(7);

pub(super) struct Pace {
    reach: Reach,
    /// The lines that can be tried.
    lines: Vec<Line>,
    /// What a network added to each wait when the scan began.
    margin: Duration,
    /// The lines on which the adapter has proved to be prompt, with the lag that it showed.
    prompt: Vec<(Line, Duration)>,
}

impl Scan {
    /// How long it takes on an empty bus, through a port with this `reach`. `None` behind a Modbus
    /// gateway, whose own time-out sets the pace.
    pub fn duration_through(&self, reach: Reach) -> Option<Duration> {
        let pace = Pace::new(reach, Distance::new(reach), self);
        let time = |sweep: Sweep| pace.estimate(&sweep, &self.probes(&sweep));
        (!reach.is_modbus_only()).then(|| self.sweeps().into_iter().map(time).sum())
    }
}

impl Pace {
    pub fn new(reach: Reach, distance: Distance, scan: &Scan) -> Self {
        Self {
            reach,
            lines: reach.lines(&scan.lines),
            // A Modbus gateway's own time-out sets the pace, and shows only as the scan goes on.
            margin: distance.allowance(reach, false) * u32::from(!reach.is_modbus_only()),
            prompt: Vec::new(),
        }
    }

    /// `probe` as it is sent through this port, if it is. A Modbus gateway would queue requests
    /// that go ahead, so each is waited out, and no patient pass is needed.
    pub fn fit(&self, sweep: &Sweep, probe: Probe) -> Option<Probe> {
        let queues = self.reach.is_modbus_only();
        let barrier = self.reach.barrier(probe.network, Some(probe.protocol));
        let needless = queues && sweep.pass == Pass::Patient;
        (self.lines.contains(&sweep.line) && barrier.is_none() && !needless).then_some(Probe {
            pipelined: probe.pipelined && !queues,
            ..probe
        })
    }

    /// How long the adapter may hold a byte back on `line`.
    pub fn lag(&self, line: Line) -> Duration {
        let lags = self.prompt.iter().filter(|(known, _)| *known == line);
        lags.map(|(_, lag)| *lag).min().unwrap_or(BATCH)
    }

    /// Takes in the most by which any byte was late while a module on `line` was identified, which
    /// takes answers of several lengths. Returns whether that quickens the pace.
    pub fn learn(&mut self, line: Line, lag: Duration) -> bool {
        let quickens = lag <= PROMPT && lag < self.lag(line);
        self.prompt.extend(quickens.then_some((line, lag)));
        quickens
    }

    /// The time that a probe takes when nothing answers.
    pub fn cost(&self, probe: Probe) -> Duration {
        probe.cost(self.lag(probe.network.line)) + self.margin
    }

    /// The same for `probes`, which are the last or all of `sweep`.
    pub fn estimate(&self, sweep: &Sweep, probes: &[Probe]) -> Duration {
        let sent = Vec::from_iter(probes.iter().filter_map(|it| self.fit(sweep, *it)));
        sweep.duration(&sent, self.lag(sweep.line)) + self.margin * sent.len() as u32
    }
}
