//! Following up a probe that stirred something: what it is, and whether it is known already.

use std::time::Duration;

use mx110_catalog::{Network, Role, Slot};
use mx110_wire::{Protocol, owen::AddressWidth};

use super::{Finding, Job, Probe, ScanEvent};
use crate::access::owen_address;
use crate::identify::Effort;
use crate::listen::HUSH;
use crate::{Error, Identity, Target};

impl Job<'_> {
    /// Identifies what answered `probe` after `delay`, and reports it if it is new.
    pub(super) async fn investigate(&mut self, probe: Probe, delay: Duration) -> Result<(), Error> {
        let mut target = Target {
            reply_delay: u16::try_from(delay.as_millis()).unwrap_or(u16::MAX),
            ..Target::at(probe.network)
        };
        self.master.journal().lag.take();
        let mut result = self.master.identify_with(target, Effort::Brisk).await;
        if let Err(Error::Covered(base)) = result {
            target.network = base;
            result = self.master.identify(target).await;
        }
        if matches!(result, Ok(Identity::Known(_))) {
            let lag = self.master.journal().lag.get();
            self.quickened |= self.pace.learn(target.network.line, lag);
        }
        let finding = match result {
            Ok(identity) if self.is_repeat(&identity).await? => return Ok(()),
            Ok(identity) => Finding::Device(narrowed(identity)),
            Err(Error::NoReply | Error::Covered(_)) => return Ok(()),
            Err(error @ (Error::OtherMaster | Error::Noise(_))) => return Err(error),
            Err(error) if error.is_fatal() => return Err(error),
            Err(error) => {
                let line = target.network.line;
                if self.master.rule_out_noise(line, &[HUSH, HUSH]).await? {
                    return Ok(());
                }
                Finding::Trouble(target.network, error)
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
