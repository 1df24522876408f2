//! The last part of an apply: `Prot`, the restart that puts it in force, and the proof.

use std::time::Duration;

use mx110_catalog::{Network, ParamId, Slot};
use mx110_wire::Protocol;

use super::{Job, Outcome, Whereabouts};
use crate::access::{Access, Routes};
use crate::identify::answers_in;
use crate::master::ATTEMPTS;
use crate::{Error, Module};

/// How long a module is given to start again. No source says.
const RESTART: Duration = Duration::from_secs(5);

impl Job<'_> {
    /// A module that speaks OWEN alone can share its address with a Modbus device unnoticed.
    pub(super) async fn check_protocol_is_free(&self) -> Result<(), Error> {
        let Some(protocol) = self.plan.new_protocol() else {
            return Ok(());
        };
        match self.is_heard(&self.switched(protocol), ATTEMPTS).await {
            Ok(false) => Ok(()),
            Ok(true) | Err(Error::Collision) => Err(Error::Taken(self.end())),
            Err(error) => Err(error),
        }
    }

    /// Writes the entries from `first`, which can only be `Prot`, and restarts the module.
    pub(super) async fn change_protocol(&mut self, first: usize) -> Result<(), Error> {
        let mut written = Ok(());
        if first < self.plan.changes().len() {
            written = self.write(first..first + 1).await;
        }
        let in_doubt = self.report.outcome(ParamId::Protocol.into()) == Some(Outcome::Unknown);
        let stands = written.is_ok() || in_doubt;
        let Some(protocol) = self.plan.new_protocol().filter(|_| stands) else {
            return written;
        };
        self.report.awaits_protocol = Some(protocol);
        let switched = self.switched(protocol);
        let mut places = vec![self.end(), self.report.module.network()];
        places.dedup();
        if written.is_err() {
            self.report.whereabouts = Whereabouts::Lost(places);
            // It may have switched with the write itself, or have lost its power since.
            return match self.is_heard(&switched, ATTEMPTS).await {
                Ok(true) => self.arrive(switched).await,
                _ => written,
            };
        }
        for _ in 0..ATTEMPTS {
            let restarted = self.trigger_once(ParamId::Restart).await;
            self.report.whereabouts = Whereabouts::Lost(places.clone());
            if self.waits_for(&switched).await? {
                return self.arrive(switched).await;
            }
            self.locate(&places, ParamId::Protocol.into()).await?;
            if !restarted.is_err_and(|error| error.is_line_fault()) {
                break;
            }
        }
        // It still speaks OWEN: it has not restarted, or its factory jumper holds it there.
        self.report.whereabouts = Whereabouts::NeedsPowerCycle {
            then: self.end(),
            jumper: self.report.module.network() == Network::FACTORY,
        };
        Ok(())
    }

    pub(super) fn end(&self) -> Network {
        self.plan.destination().unwrap_or(self.plan.from())
    }

    pub(super) fn switched(&self, protocol: Protocol) -> Module {
        (self.report.module.moved_to(self.end())).switched_to(protocol)
    }

    async fn is_heard(&self, module: &Module, attempts: u8) -> Result<bool, Error> {
        let master = &self.access.device.master;
        let mut device = Access::new(master, module).device;
        device.attempts = attempts;
        let looked = master.looking_at(module.network().address);
        let heard = answers_in(&device, module.protocols[0]).await;
        looked((heard == Ok(false)).then_some(&Error::NoReply));
        heard
    }

    /// Asks until the module has had its time to start. Starting may put noise on the line.
    pub(super) async fn waits_for(&self, module: &Module) -> Result<bool, Error> {
        let master = &self.access.device.master;
        let deadline = master.now() + RESTART;
        let protocol = module.protocols.first().copied();
        if master.reach().barrier(module.network(), protocol).is_some() {
            master.sleep_until(deadline).await;
        }
        while master.now() < deadline {
            match self.is_heard(module, 1).await {
                Ok(true) => return Ok(true),
                Err(error) if !error.is_line_fault() => return Err(error),
                _ => {}
            }
        }
        Ok(false)
    }

    /// Follows the module into its new protocol, and reads there all that has a register. Unlike
    /// a read-back over OWEN, that shows what the bytes written have meant to the module.
    pub(super) async fn arrive(&mut self, module: Module) -> Result<(), Error> {
        let (report, routes) = (&mut self.report, Routes::of(&module));
        report.whereabouts = match module.network() {
            place if place == self.plan.from() => Whereabouts::Unmoved,
            place => Whereabouts::Moved(place),
        };
        (report.awaits_protocol, report.awaits_delay) = (None, false);
        report
            .settings
            .set(ParamId::Protocol, module.protocols[0].into());
        report.mark_all(Outcome::Stored);
        self.access.follow(&module);
        let reached = module.stored().filter(|param| routes.confirm(param));
        let slots: Vec<Slot> = reached.flat_map(|param| param.slots()).collect();
        report.module = module;
        let held = self.access.read_all(&slots).await?;
        self.report.settings.extend(held.iter());
        self.judge(&held)
    }
}
