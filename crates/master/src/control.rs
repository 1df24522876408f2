//! Driving outputs and clearing counters by hand, and putting the outputs back afterwards.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::Duration;

use mx110_catalog::{Param, ParamId, Slot, Value, ValueError};
use mx110_wire::modbus::Request;
use serde::{Deserialize, Serialize};

use crate::access::Access;
use crate::{Confirmed, Error, Master, Module};

/// The duty of an output that is simply on.
const FULL: u16 = 1000;
/// The Modbus function that switches single outputs.
const WRITE_COILS: u8 = 15;
/// How long a check of the module's identity holds.
const TRUST: Duration = Duration::from_secs(10);

/// Why an output or counter was not set.
#[derive(Clone, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum ControlError {
    /// The model has no such output, counter or duty. Nothing was sent.
    #[error("the module has no such channel")]
    NoSuchChannel,
    /// The duty is out of range. Nothing was sent.
    #[error(transparent)]
    Invalid(#[from] ValueError),
    /// It failed on the bus. [`Error::NotStored`] means that the output did not follow, as when
    /// local logic has it.
    #[error(transparent)]
    Bus(#[from] Error),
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
    /// The outputs that may have been changed.
    touched: RefCell<Vec<u8>>,
    checked_at: Cell<Option<Duration>>,
    /// Set after our own write of the mask, which leaves a model without coils with stale duties.
    on_off: Cell<bool>,
}

impl Master {
    /// Checks the module's identity, and notes its outputs as they are now.
    pub async fn take_control(&self, module: &Confirmed) -> Result<Control, Error> {
        self.reconfirm(module).await?;
        let original = outputs(&mut Access::new(self, module), false).await?;
        Ok(Control(Rc::new(State {
            master: self.clone(),
            module: module.clone(),
            original,
            touched: RefCell::default(),
            checked_at: Cell::new(Some(self.now())),
            on_off: Cell::new(false),
        })))
    }
}

impl Control {
    /// The module under control.
    pub fn module(&self) -> &Module {
        &self.0.module
    }

    /// The outputs as they were when control was taken.
    pub fn original(&self) -> &[u16] {
        &self.0.original
    }

    /// Whether any output may differ from that by our doing.
    pub fn has_changes(&self) -> bool {
        !self.0.touched.borrow().is_empty()
    }

    /// Switches one output on or off, and leaves the others as they are.
    pub async fn set_output(&self, output: u8, on: bool) -> Result<(), ControlError> {
        self.set_duty(output, if on { FULL } else { 0 }).await
    }

    /// Sets one output's duty, and leaves the others as they are.
    pub async fn set_duty(&self, output: u8, duty: u16) -> Result<(), ControlError> {
        let original = self.0.original.get(usize::from(output));
        let original = *original.ok_or(ControlError::NoSuchChannel)?;
        if is_pulsed(duty) {
            self.param(ParamId::Duty, output)?.check(Value::Int(duty))?;
        }
        let _alone = self.0.master.exclusive().await;
        let mut access = self.access().await?;
        let mut touched = self.0.touched.borrow().clone();
        self.0.touched.borrow_mut().push(output);
        let result = self.drive(&mut access, output, duty).await;
        match &result {
            Ok(()) if duty == original => touched.retain(|other| *other != output),
            Err(Error::NotStored | Error::Refused(_)) => {}
            _ if touched.contains(&output) => {}
            _ => touched.push(output),
        }
        self.0.touched.replace(touched);
        self.conclude(result)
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

    /// Returns each output that was changed to what it was. It tries all, and gives the first
    /// error.
    pub async fn put_back(&self) -> Result<(), ControlError> {
        let (touched, mut result) = (self.0.touched.borrow().clone(), Ok(()));
        for output in touched {
            let original = self.0.original[usize::from(output)];
            result = result.and(self.set_duty(output, original).await);
        }
        result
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
        let mut access = Access::new(master, module);
        // A channel's OWEN address may also be a neighbour's, so Modbus always comes first.
        access.device.target.protocol = None;
        Ok(access)
    }

    fn conclude(&self, result: Result<(), Error>) -> Result<(), ControlError> {
        self.0
            .checked_at
            .set(result.is_ok().then(|| self.0.master.now()));
        Ok(result?)
    }

    /// Writes one output and reads it back.
    async fn drive(&self, access: &mut Access, output: u8, duty: u16) -> Result<(), Error> {
        let (has_mask, has_duty) = (has(access, ParamId::Outputs), has(access, ParamId::Duty));
        let has_coils = access.model.modbus.functions.contains(&WRITE_COILS);
        let slot = Slot::new(ParamId::Duty, output);
        if has_coils && !is_pulsed(duty) && access.device.routes.modbus.is_some() {
            let (start, values) = (output.into(), vec![duty == FULL]);
            let request = Request::WriteCoils { start, values };
            access.device.modbus(request).await?;
        } else if has_coils && has_duty {
            access.write(slot, &[Value::Int(duty)]).await?;
        } else {
            // One write sets the mode of all outputs, so the others are written as they stand.
            let mut all = outputs(access, self.0.on_off.get()).await?;
            all[usize::from(output)] = duty;
            let on_off = has_mask && !all.iter().copied().any(is_pulsed);
            self.0.on_off.set(on_off);
            if on_off {
                let mask = (all.iter()).rfold(0, |mask, duty| mask << 1 | (duty / FULL));
                (access.write(ParamId::Outputs.into(), &[Value::Int(mask)])).await?;
            } else {
                let values: Vec<Value> = all.into_iter().map(Value::Int).collect();
                access.write(ParamId::Duty.into(), &values).await?;
            }
        }
        let held = match has_mask && !is_pulsed(duty) {
            true => (read(access, ParamId::Outputs.into()).await? >> output & 1) * FULL,
            false => read(access, slot).await?,
        };
        (held == duty).then_some(()).ok_or(Error::NotStored)
    }
}

fn is_pulsed(duty: u16) -> bool {
    duty != 0 && duty != FULL
}

fn has(access: &Access, id: ParamId) -> bool {
    let param = access.model.param(id);
    param.is_some_and(|param| access.device.routes.reach(param))
}

async fn read(access: &mut Access, slot: Slot) -> Result<u16, Error> {
    let values = access.read_all(&[slot]).await?;
    values.int(slot).ok_or(Error::Unreachable)
}

/// Each output's duty if it is pulsed, and otherwise its contact's state.
async fn outputs(access: &mut Access, on_off: bool) -> Result<Vec<u16>, Error> {
    let slots: Vec<Slot> = [ParamId::Outputs, ParamId::Duty]
        .into_iter()
        .filter(|id| has(access, *id))
        .flat_map(|id| access.model.param(id).into_iter().flat_map(Param::slots))
        .collect();
    let values = access.read_all(&slots).await?;
    let state = |output: u8| {
        let duty = values.int(Slot::new(ParamId::Duty, output));
        let contact = values
            .int(ParamId::Outputs)
            .map(|mask| (mask >> output & 1) * FULL);
        let pulsed = duty.filter(|duty| is_pulsed(*duty) && !on_off);
        pulsed.or(contact).or(duty).ok_or(Error::Unreachable)
    };
    (0..access.model.outputs).map(state).collect()
}
