//! Sending probes, and putting what is heard down to the right one, however late it comes.

use std::time::Duration;

use mx110_wire::{Frame, Line, Protocol};

use super::{Job, Probe, Sweep};
use crate::access::owen_address;
use crate::link::{Ask, Patience, USUAL_DELAY, frames, ms};
use crate::{Error, Refusal, Traffic, TrafficKind};

/// How long a scan listens after bytes that no device accounts for. Many things talk once a second.
const LISTEN_AGAIN: Duration = ms(1100);
/// The fewest probes that are repeated after garbage.
const FEWEST_SUSPECTS: usize = 3;

/// A probe that has gone out, and has had no answer.
pub(super) struct Asked {
    probe: Probe,
    request: Frame,
    /// When its last byte left.
    end: Duration,
}

impl Asked {
    pub fn line(&self) -> Line {
        self.probe.network.line
    }

    fn is_answered_by(&self, heard: &Traffic, reply: &Frame) -> bool {
        // A late answer in DCON does not say whose it is.
        let in_time = matches!(heard.kind, TrafficKind::Reply | TrafficKind::Refusal);
        (in_time || self.probe.protocol != Protocol::Dcon)
            && self.line() == heard.line
            && reply.answers(&self.request)
    }
}

impl Job<'_> {
    /// Sends `probe`, unless what could answer it has been found.
    pub(super) async fn send(&mut self, probe: Probe) -> Result<(), Error> {
        let Some(request) = probe.request().filter(|_| !self.is_accounted_for(probe)) else {
            return Ok(());
        };
        let ask = Ask {
            frame: request.clone(),
            line: probe.network.line,
            address: probe.network.address,
            patience: Patience::Probe(probe.wait()),
        };
        let pause = (probe.pipelined).then(|| probe.pause(self.pace.lag(ask.line)));
        let end = self.master.probe(&ask, pause).await?;
        self.asked.push(Asked {
            probe,
            request,
            end,
        });
        self.stop_for_another_master()
    }

    /// Follows up all that has been heard since the last call. Garbage may be a slow answer that
    /// ran into a later probe and spoiled both, so all recent places are asked again, one by one.
    pub(super) async fn follow_up(&mut self, sweep: &Sweep) -> Result<(), Error> {
        while self.master.journal().is_stirred() {
            let mut answered = self.take_answered();
            self.settle().await?;
            answered.extend(self.take_answered());
            let suspects = match self.master.journal().spoiled.take() {
                true => self.take_suspects(sweep.pass.patience()),
                false => Vec::new(),
            };
            let before = self.found.len();
            self.investigate_all(answered).await?;
            for &probe in &suspects {
                self.ask_again(probe).await?;
            }
            if !suspects.is_empty() && self.found.len() == before {
                let times = [LISTEN_AGAIN; 2];
                self.master.rule_out_noise(sweep.line, &times).await?;
            }
            self.master.journal().spoiled.set(false);
        }
        self.calm_at = self.master.now();
        Ok(())
    }

    /// Keeps the line free until every probe has had its full wait.
    pub(super) async fn settle(&mut self) -> Result<(), Error> {
        self.master.linger(Duration::ZERO).await?;
        if let Some(last) = self.asked.last() {
            let due = last.end + last.probe.wait() + self.master.round_trip();
            let rest = due.saturating_sub(self.master.now());
            self.master.linger(rest).await?;
        }
        self.stop_for_another_master()
    }

    /// Nothing else is under way, so garbage now comes from this very place.
    async fn ask_again(&mut self, probe: Probe) -> Result<(), Error> {
        self.master.journal().spoiled.set(false);
        self.send(probe).await?;
        let mut answered = self.take_answered();
        let spoiled = self.master.journal().spoiled.take();
        answered.extend(spoiled.then_some((probe, Duration::ZERO)));
        self.investigate_all(answered).await
    }

    async fn investigate_all(&mut self, answered: Vec<(Probe, Duration)>) -> Result<(), Error> {
        for (probe, delay) in answered {
            if !self.is_accounted_for(probe) {
                self.investigate(probe, delay).await?;
            }
        }
        Ok(())
    }

    /// The probes that a device has answered, each with its reply delay if that is unusual.
    fn take_answered(&mut self) -> Vec<(Probe, Duration)> {
        let unclaimed = self.master.journal().unclaimed.take();
        let claim = |heard: Traffic| {
            let reply = Frame::decode_as(heard.protocol?, &heard.bytes).ok()?;
            let at = (self.asked.iter()).rposition(|it| it.is_answered_by(&heard, &reply))?;
            let Asked { probe, end, .. } = self.asked.remove(at);
            let took = heard.latency.unwrap_or(heard.time.saturating_sub(end));
            let took = took.saturating_sub(self.master.round_trip());
            let delay = match frames::refusal(&reply) {
                // A module may refuse its name at its further addresses, so that shows no device.
                Some(Refusal::Owen(_) | Refusal::NO_PATH | Refusal::NO_TARGET) => return None,
                _ if took > probe.wait() + probe.answer_time() => took,
                _ if probe.delay > USUAL_DELAY => probe.delay,
                _ => Duration::ZERO,
            };
            Some((probe, delay))
        };
        unclaimed.into_iter().filter_map(claim).collect()
    }

    /// The probes whose answers could have arrived since the line was last calm, from modules with
    /// reply delays up to `patience`.
    fn take_suspects(&mut self, patience: Duration) -> Vec<Probe> {
        let cleared = self.asked.partition_point(|asked| {
            let probe = asked.probe.patient(patience);
            let due = asked.end + probe.wait() + self.master.allowance();
            due + asked.probe.answer_time() < self.calm_at
        });
        let first = cleared.min(self.asked.len().saturating_sub(FEWEST_SUSPECTS));
        let suspects = self.asked.drain(first..);
        suspects.map(|it| it.probe.patient(patience)).collect()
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

    /// Now and then a collision leaves bytes that pass for a request. So one amid garbage is let
    /// go, once: another master will be heard again.
    fn stop_for_another_master(&mut self) -> Result<(), Error> {
        match self.master.total().foreign.saturating_sub(self.foreign) {
            0 => Ok(()),
            1 if self.doubted => Ok(()),
            1 if self.master.journal().spoiled.get() => {
                self.doubted = true;
                Ok(())
            }
            _ => Err(Error::OtherMaster),
        }
    }
}
