//! Trials of what the plant does: a heater whose PLC falls silent, and a tank with its pump.

use mx110_emulator::Tank;
use mx110_words::{Arg, Phrase, say};

use super::{Seen, in_seconds, met_if, on_or_off};
use crate::trial::Trial;

/// Seconds that outlast the longest time-out, and the longest PWM period.
const LONGEST_TIMEOUT: u32 = 601;
const LONGEST_PERIOD: u32 = 901;

impl Trial {
    /// Has the PLC switch one output.
    fn drive(&mut self, output: u8, on: bool) -> Result<(), Phrase> {
        self.command(u16::from(on) << output);
        match self.is_on(output) == on {
            true => Ok(()),
            false => Err(say!("seen-disobeys", output = output + 1)),
        }
    }

    /// Runs the tank while the PLC polls once a second. Returns the lowest level.
    fn run_tank(&mut self, seconds: f64) -> f64 {
        let (network, mut lowest) = (self.module().network(), f64::INFINITY);
        for _ in 0..seconds as u32 {
            self.poll(network);
            self.wait(1000);
            lowest = lowest.min(self.bench.tank().level);
        }
        lowest
    }

    fn change_tank(&mut self, change: impl FnOnce(&mut Tank)) {
        let mut tank = *self.bench.tank();
        change(&mut tank);
        self.bench.set_tank(tank).expect("the tank stays valid");
    }
}

fn percent(level: f64) -> Arg {
    Arg::fixed(level * 100.0, 0)
}

pub(super) fn fails_safe(mut trial: Trial, output: u8, safe: bool, seconds: u32) -> Seen {
    trial.drive(output, !safe)?;
    let about = |seen: Phrase, on| seen.with("output", output + 1).with("state", on_or_off(on));
    trial.module().record_timing(true);
    let silent_from = trial.bench.elapsed();
    trial.wait((LONGEST_TIMEOUT + LONGEST_PERIOD) * 1000);
    let timing = trial.module().timing().expect("it is being recorded");
    let levels = &timing.outputs[usize::from(output)].levels;
    match levels.len() {
        1 => Err(about(say!("seen-stays"), !safe)),
        2 => {
            let time = (levels[1].0 - silent_from).as_millis() as u32;
            let seen = say!("seen-safe", seconds = in_seconds(time, 1));
            met_if(time <= seconds * 1000, about(seen, safe))
        }
        _ => Err(say!("seen-pulsing", output = output + 1)),
    }
}

pub(super) fn rides_out(mut trial: Trial, output: u8, seconds: u32) -> Seen {
    trial.drive(output, true)?;
    match trial.time_until(50, seconds * 1000, &|trial| trial.module().in_alarm()) {
        Some(time) => Err(say!("seen-trips", seconds = in_seconds(time, 1))),
        None => Ok(say!("seen-rides-out", seconds = seconds)),
    }
}

pub(super) fn fills(trial: &mut Trial) -> Seen {
    trial.change_tank(|tank| (tank.level, tank.drain_open) = (0.0, false));
    trial.module().power_cycle();
    trial.run_tank(1.2 * trial.bench.tank().fill_seconds);
    let tank = trial.bench.tank();
    if tank.spilled > 0.0 {
        return Err(say!("seen-overflow"));
    }
    let full = tank.level >= tank.probes[Tank::PROBES - 1];
    met_if(full, say!("seen-level", level = percent(tank.level)))
}

pub(super) fn refills(mut trial: Trial) -> Seen {
    fills(&mut trial)?;
    trial.change_tank(|tank| tank.drain_open = true);
    let lowest = trial.run_tank(trial.bench.tank().drain_seconds);
    match lowest >= trial.bench.tank().probes[Tank::PROBES - 2] {
        true => Ok(say!("seen-holds", level = percent(lowest))),
        false => Err(say!("seen-lowest", level = percent(lowest))),
    }
}
