//! Driving outputs and clearing counters by hand, and putting the outputs back afterwards.

mod outputs;
mod record;
mod survey;

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::Duration;

use mx110_catalog::{Param, ParamId, Slot, Value, ValueError};
use serde::{Deserialize, Serialize};

use crate::access::Access;
use crate::{Confirmed, Error, Master, Module};
use outputs::{
    FULL, access, alarm_hides, has, is_pulsed, read, read_back, sets_all_at_once, write_all,
    write_each,
};
pub use record::ControlRecord;
use survey::survey;

/// How long a check of the module's identity holds.
const TRUST: Duration = Duration::from_secs(10);

/// Why an output or counter was not set.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum ControlError {
    /// The model has no such output, counter or duty. Nothing was sent.
    #[error("the module has no such channel")]
    NoSuchChannel,
    /// The order would restart another output from a register that may be stale. Nothing was sent.
    #[error("another output is in doubt")]
    InDoubt,
    /// The duty is out of range. Nothing was sent.
    #[error(transparent)]
    Invalid(#[from] ValueError),
    /// It failed on the bus. [`Error::NotStored`] means that the output did not follow, as when
    /// local logic has it.
    #[error(transparent)]
    Bus(#[from] Error),
}

/// An output that may not have been doing what its duty register said when control was taken.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Doubt {
    /// Which output.
    pub output: u8,
    /// The duty that its register held.
    pub register: u16,
    /// The duty that it is given instead: its safe state, or off if the module has no time-out.
    pub safe: u16,
    /// Whether the user has said that it was making the register's duty.
    pub believed: bool,
    /// Whether it may have been changed since.
    pub changed: bool,
}

/// The user's leave to drive one module. Clones share what there is to put back.
///
/// Outputs are given as duties in steps of 0.1 %: 0 is off and 1000 is on, on any model.
#[derive(Clone)]
pub struct Control(Rc<State>);

struct State {
    master: Master,
    module: Confirmed,
    original: Vec<u16>,
    /// The outputs whose state was not proven, each with what its register held.
    doubtful: Vec<(u8, u16)>,
    outputs: RefCell<Vec<Notes>>,
    checked_at: Cell<Option<Duration>>,
}

/// What has happened to one output under control.
#[derive(Clone, Copy, Default)]
struct Notes {
    /// Whether it may have been changed.
    touched: bool,
    /// The register's duty, if the user vouches for it.
    believed: Option<u16>,
    /// The duty that it was last given.
    given: Option<u16>,
}

impl Master {
    /// Checks the module's identity, and notes its outputs as they are now. Where an output may
    /// be pulsing, that takes up to three seconds of watching its contact.
    pub async fn take_control(&self, module: &Confirmed) -> Result<Control, Error> {
        self.reconfirm(module).await?;
        let mut access = access(self, module);
        let is_guessed = |duty: &Param| !access.device.routes.for_writing(duty).reach(duty);
        if access.model.param(ParamId::Duty).is_some_and(is_guessed) {
            return Err(Error::Unreachable);
        }
        let found = survey(&mut access, |_, _| true).await?;
        let doubtful = (0..)
            .zip(&found)
            .filter(|(_, output)| output.proven.is_none() && output.register != output.safe)
            .map(|(number, output)| (number, output.register));
        Ok(Control(Rc::new(State {
            master: self.clone(),
            module: module.clone(),
            original: (found.iter().map(|of| of.proven.unwrap_or(of.safe))).collect(),
            doubtful: doubtful.collect(),
            outputs: RefCell::new(vec![Notes::default(); found.len()]),
            checked_at: Cell::new(Some(self.now())),
        })))
    }
}

impl Control {
    /// The module under control.
    pub fn module(&self) -> &Module {
        &self.0.module
    }

    /// The outputs as they were when control was taken, with the safe state for any of the
    /// [doubts](Self::doubts).
    pub fn original(&self) -> &[u16] {
        &self.0.original
    }

    /// The outputs whose state was not known for sure when control was taken.
    pub fn doubts(&self) -> Vec<Doubt> {
        let doubt = |&(output, register): &(u8, u16)| Doubt {
            output,
            register,
            safe: self.0.original[usize::from(output)],
            believed: self.notes(output).believed.is_some(),
            changed: self.notes(output).touched,
        };
        self.0.doubtful.iter().map(doubt).collect()
    }

    /// Takes the user's word on whether an output in doubt was making its register's duty.
    /// Nothing is sent.
    pub fn believe(&self, output: u8, believed: bool) {
        if let Some(&(_, register)) = self.0.doubtful.iter().find(|of| of.0 == output) {
            self.0.outputs.borrow_mut()[usize::from(output)].believed =
                believed.then_some(register);
        }
    }

    /// Whether the module cannot be told about one output without the others. The first order
    /// then also gives each output in doubt its safe state, unless it is believed.
    pub fn sets_all_at_once(&self) -> bool {
        sets_all_at_once(&access(&self.0.master, &self.0.module))
    }

    /// Whether any output may differ from the original by our doing.
    pub fn has_changes(&self) -> bool {
        self.0.outputs.borrow().iter().any(|notes| notes.touched)
    }

    /// Switches one output on or off, and leaves the others as they are.
    pub async fn set_output(&self, output: u8, on: bool) -> Result<(), ControlError> {
        self.set_duty(output, if on { FULL } else { 0 }).await
    }

    /// Sets one output's duty, and leaves the others as they are.
    pub async fn set_duty(&self, output: u8, duty: u16) -> Result<(), ControlError> {
        if usize::from(output) >= self.0.original.len() {
            return Err(ControlError::NoSuchChannel);
        }
        self.order(&[(output, duty)]).await
    }

    /// Clears one input's counter. That cannot be put back.
    pub async fn reset_counter(&self, input: u8) -> Result<(), ControlError> {
        self.param(ParamId::Counter, input)?;
        let _alone = self.0.master.exclusive().await;
        let mut access = self.access().await?;
        let slot = Slot::new(ParamId::Counter, input);
        let reset = async {
            let before = read(&mut access, slot).await?;
            access.write(slot, &[Value::Int(0)]).await?;
            // It may have counted on already.
            let after = read(&mut access, slot).await?;
            (after < before || before == 0)
                .then_some(())
                .ok_or(Error::NotStored)
        };
        self.conclude(reset.await)
    }

    /// Returns each output that was changed to what it was; one in doubt gets its safe state
    /// unless it is believed. It tries all, and gives the first error.
    pub async fn put_back(&self) -> Result<(), ControlError> {
        let orders: Vec<(u8, u16)> = (0..)
            .zip(&self.0.original)
            .filter(|(output, _)| self.notes(*output).touched)
            .map(|(output, duty)| (output, self.notes(output).believed.unwrap_or(*duty)))
            .collect();
        let size = match self.sets_all_at_once() {
            true => usize::MAX,
            false => 1,
        };
        let mut result = Ok(());
        for orders in orders.chunks(size) {
            let done = self.order(orders).await;
            for &(output, _) in orders.iter().filter(|_| done.is_ok()) {
                self.0.outputs.borrow_mut()[usize::from(output)].touched = false;
            }
            result = result.and(done);
        }
        result
    }

    fn notes(&self, output: u8) -> Notes {
        self.0.outputs.borrow()[usize::from(output)]
    }

    fn param(&self, id: ParamId, channel: u8) -> Result<&'static Param, ControlError> {
        let param = self.0.module.description().param(id);
        (param.filter(|param| channel < param.channels)).ok_or(ControlError::NoSuchChannel)
    }

    async fn access(&self) -> Result<Access, Error> {
        let State { master, module, .. } = &*self.0;
        if (self.0.checked_at.take()).is_none_or(|time| time + TRUST < master.now()) {
            master.reconfirm(module).await?;
        }
        Ok(access(master, module))
    }

    fn conclude(&self, result: Result<(), Error>) -> Result<(), ControlError> {
        self.0
            .checked_at
            .set(result.is_ok().then(|| self.0.master.now()));
        Ok(result?)
    }

    /// Gives outputs these duties: one output, or any number where one write sets all.
    async fn order(&self, orders: &[(u8, u16)]) -> Result<(), ControlError> {
        for &(output, duty) in orders.iter().filter(|order| is_pulsed(order.1)) {
            self.param(ParamId::Duty, output)?.check(Value::Int(duty))?;
        }
        let _alone = self.0.master.exclusive().await;
        let mut access = self.access().await?;
        if self.would_restart_another(&access, orders) {
            return Err(ControlError::InDoubt);
        }
        let result = self.drive(&mut access, orders).await;
        self.conclude(result)
    }

    /// Without its mask, H/W 2.0 is told of one output at a time, and the first write that arrives
    /// sets all the others to their registers. Only a write that was read back shows that this is
    /// over. An output that has been let through before can always be put back.
    fn would_restart_another(&self, access: &Access, orders: &[(u8, u16)]) -> bool {
        let over = (self.0.outputs.borrow().iter()).any(|it| it.given.is_some());
        let again = orders.iter().all(|it| self.notes(it.0).touched);
        let stale = |doubt: &Doubt| {
            doubt.register != 0 && !doubt.believed && orders.iter().all(|it| it.0 != doubt.output)
        };
        !(alarm_hides(access) || has(access, ParamId::Outputs) || over || again)
            && self.doubts().iter().any(stale)
    }

    /// Writes the outputs and reads them back.
    async fn drive(&self, access: &mut Access, orders: &[(u8, u16)]) -> Result<(), Error> {
        let mut changes = orders.to_vec();
        let all = match sets_all_at_once(access) {
            true => Some(self.with_the_others(access, &mut changes).await?),
            false => None,
        };
        let before = self.0.outputs.borrow().clone();
        for &(output, _) in &changes {
            self.0.outputs.borrow_mut()[usize::from(output)].touched = true;
        }
        let written = async {
            let sent = match all {
                Some(all) => write_all(access, all).await,
                None => write_each(access, orders).await,
            };
            match sent {
                Ok(()) => read_back(access, orders).await,
                Err(Error::Interrupted) => read_back(access, &changes).await.or(sent),
                Err(error) => Err(error),
            }
        };
        let result = written.await;
        let mut outputs = self.0.outputs.borrow_mut();
        match (&result, &changes[..]) {
            (Ok(()), _) => {
                for &(output, duty) in &changes {
                    let sure = self.0.doubtful.iter().all(|of| of.0 != output);
                    let notes = &mut outputs[usize::from(output)];
                    notes.touched = !sure || duty != self.0.original[usize::from(output)];
                    notes.given = Some(duty);
                }
            }
            (Err(Error::NotStored | Error::Refused(_)), &[(output, _)]) => {
                outputs[usize::from(output)].touched = before[usize::from(output)].touched;
            }
            _ => {}
        }
        result
    }

    /// Every output's register and its duty to be, where one write sets all. The others keep what
    /// they are doing; any whose state is not known get their safe state, and join `changes`.
    async fn with_the_others(
        &self,
        access: &mut Access,
        changes: &mut Vec<(u8, u16)>,
    ) -> Result<Vec<(u16, u16)>, Error> {
        let orders = changes.clone();
        let settled = |output: u8, register: u16| {
            let Notes {
                believed, given, ..
            } = self.notes(output);
            let vouched = given.or(believed).filter(|duty| *duty == register);
            let order = orders.iter().find(|order| order.0 == output);
            (order.map(|order| order.1)).or(vouched.filter(|duty| is_pulsed(*duty)))
        };
        let found = survey(access, |output, register| {
            settled(output, register).is_none()
        })
        .await?;
        let duty = |(output, found): (u8, survey::Output)| {
            let known = settled(output, found.register).or(found.proven);
            changes.extend(known.is_none().then_some((output, found.safe)));
            (found.register, known.unwrap_or(found.safe))
        };
        Ok((0..).zip(found).map(duty).collect())
    }
}
