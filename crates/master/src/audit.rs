//! Holding the modules on a bus against a project, by reads alone.

use std::time::Duration;

use mx110_catalog::{Network, Param, ParamId, Settings};
use mx110_wire::Protocol;

use crate::access::{Device, Routes};
use crate::identify::answers_in;
use crate::project::{self, Difference};
use crate::{Confirmed, Error, Identity, Live, Master, Module, Target, Watcher};

/// Absent modules together get one part of the line's time in this many.
const SHARE: u32 = 4;
/// The longest that an absent module goes unasked.
const LONGEST_REST: Duration = Duration::from_secs(30);
/// The longest that a round waits when every module is absent.
const IDLE: Duration = Duration::from_secs(1);
/// The time in which a module could be swapped unnoticed.
const SWAP: Duration = Duration::from_secs(30);

impl project::Module {
    /// `found` as this entry's model. A file may settle a doubt, but never overrules an answer.
    pub fn recognise(&self, found: &Identity) -> Result<Confirmed, Error> {
        match found.module() {
            Some(module) if module.may_be(self.model) => module.confirm_as(self.model),
            other => Err(Error::WrongModel {
                expected: self.model,
                found: other.map(|module| module.model),
            }),
        }
    }

    /// Where `found`, which gave `settings`, differs from this entry or cannot be shown to agree.
    pub fn audit(&self, found: &Module, settings: &Settings) -> Vec<Difference> {
        let mut settings = settings.clone();
        for slot in found.unconfirmed().into_iter().flat_map(Param::slots) {
            settings.remove(slot);
        }
        let held = Self::as_read(found.model, found.network(), &settings).settings;
        let mut differences = self.compare(&held);
        // Modbus may not give `Prot`, but a module that answers in nothing else has shown it.
        if let (Some(wanted), None, &[spoken]) = (
            self.wanted().protocol(),
            held.protocol(),
            &found.protocols[..],
        ) && wanted != spoken
        {
            differences.push(Difference {
                slot: ParamId::Protocol.into(),
                file: wanted.into(),
                module: found.selects_protocol.then(|| spoken.into()),
            });
        }
        differences
    }
}

/// Polls a project's modules in rounds. None gives values until it has shown itself to be the
/// project's model, and it must show that again after every failure or long pause.
pub struct Rounds {
    master: Master,
    members: Vec<Member>,
}

struct Member {
    entry: project::Module,
    target: Target,
    /// What was last identified there, if it was the right model.
    known: Option<(Confirmed, Watcher)>,
    /// When it last gave values.
    heard: Duration,
    /// Why it has given none since, and when to ask again.
    absence: Option<(Error, Duration)>,
}

impl Rounds {
    /// Rounds of these modules, each at the place beside it.
    pub fn new(
        master: &Master,
        modules: impl IntoIterator<Item = (project::Module, Network)>,
    ) -> Self {
        let member = |(entry, network): (project::Module, Network)| Member {
            target: Target {
                reply_delay: entry.settings.int(ParamId::ReplyDelay).unwrap_or(0),
                ..Target::at(network)
            },
            entry,
            known: None,
            heard: Duration::ZERO,
            absence: None,
        };
        Self {
            master: master.clone(),
            members: modules.into_iter().map(member).collect(),
        }
    }

    /// Each module's values, or why it has none. An absent one is not asked in every round, lest it
    /// slow the rest; it then keeps its reason. Fails if the port does, but for a gateway,
    /// which may come back.
    pub async fn next_round(&mut self) -> Result<Vec<Result<Live, Error>>, Error> {
        let master = &self.master;
        let dues = self.members.iter().map(|it| Some(it.absence.as_ref()?.1));
        let absent = dues.clone().flatten().count().max(1) as u32;
        // With nobody to ask, a caller's loop must not spin.
        if let Some(due) = dues.min().flatten() {
            master.sleep_until(due.min(master.now() + IDLE)).await;
        }
        let mut round = Vec::new();
        for member in &mut self.members {
            let start = master.now();
            if let Some((why, _)) = member.absence.as_ref().filter(|it| start < it.1) {
                round.push(Err(why.clone()));
                continue;
            }
            let result = member.poll(master).await;
            let end = master.now();
            match &result {
                Ok(_) => (member.heard, member.absence) = (end, None),
                Err(error) if error.is_fatal() && !error.is_outage() => return Err(error.clone()),
                // One failure may be a spoiled frame, which is no reason to stay away.
                Err(error) if member.absence.is_none() => {
                    member.absence = Some((error.clone(), end));
                }
                Err(error) => {
                    let rest = (end - start).max(crate::link::QUIET) * SHARE * absent;
                    member.absence = Some((error.clone(), end + rest.min(LONGEST_REST)));
                }
            }
            round.push(result);
        }
        Ok(round)
    }
}

impl Member {
    async fn poll(&mut self, master: &Master) -> Result<Live, Error> {
        let in_doubt = self.absence.is_some() || master.now() > self.heard + SWAP;
        if let Some((_, watcher)) = self.known.as_mut().filter(|_| !in_doubt) {
            return watcher.poll().await;
        }
        master.presume(Some(self.target.network.address), self.entry.model);
        master.give_way(self.target.network.line).await?;
        if matches!(self.absence, Some((Error::NoReply, _))) {
            self.knock(master).await?;
        }
        let module = match self.known.take() {
            Some((module, _)) if master.reconfirm(&module).await.is_ok() => module,
            _ => self.entry.recognise(&master.identify(self.target).await?)?,
        };
        self.target = module.target;
        let watcher = master.watch(&module);
        self.known.insert((module, watcher)).1.poll().await
    }

    /// One request in each protocol, which takes far less than identifying does to find nothing.
    async fn knock(&self, master: &Master) -> Result<(), Error> {
        let mut device = Device::new(master, self.target, Routes::default());
        device.attempts = 1;
        for protocol in [Protocol::Rtu, Protocol::Owen, Protocol::Ascii] {
            if answers_in(&device, protocol).await? {
                return Ok(());
            }
        }
        Err(Error::NoReply)
    }
}
