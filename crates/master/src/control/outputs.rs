//! How each kind of module has its outputs written and read.

use mx110_catalog::{Evidence, Param, ParamId, Slot, Value};
use mx110_wire::modbus::Request;

use crate::access::Access;
use crate::{Error, Master, Module};

/// The duty of an output that is simply on.
pub(super) const FULL: u16 = 1000;
/// The Modbus function that switches single outputs.
const WRITE_COILS: u8 = 15;

/// A channel's OWEN address may also be a neighbour's, so Modbus always comes first.
pub(super) fn access(master: &Master, module: &Module) -> Access {
    let mut access = Access::new(master, module);
    access.device.target.protocol = None;
    access
}

pub(super) async fn write_each(access: &mut Access, orders: &[(u8, u16)]) -> Result<(), Error> {
    for &(output, duty) in orders {
        if has_coils(access) && !is_pulsed(duty) && access.device.routes.modbus.is_some() {
            let (start, values) = (output.into(), vec![duty == FULL]);
            let request = Request::WriteCoils { start, values };
            access.device.modbus(request).await?;
        } else {
            let slot = Slot::new(ParamId::Duty, output);
            access.write(slot, &[Value::Int(duty)]).await?;
        }
    }
    Ok(())
}

/// Takes each output's register and its duty to be.
pub(super) async fn write_all(access: &mut Access, all: Vec<(u16, u16)>) -> Result<(), Error> {
    let (registers, duties): (Vec<u16>, Vec<u16>) = all.into_iter().unzip();
    let pulses = |duties: &[u16]| duties.iter().copied().any(is_pulsed);
    // The mask alone would leave a stopped duty in its register, for the next write to restart.
    if pulses(&duties) || pulses(&registers) {
        let values: Vec<Value> = duties.iter().copied().map(Value::Int).collect();
        access.write(ParamId::Duty.into(), &values).await?;
    }
    if !pulses(&duties) {
        let mask = (duties.iter()).rfold(0, |mask, duty| mask << 1 | (duty / FULL));
        (access.write(ParamId::Outputs.into(), &[Value::Int(mask)])).await?;
    }
    Ok(())
}

pub(super) async fn read_back(access: &mut Access, orders: &[(u8, u16)]) -> Result<(), Error> {
    for &(output, duty) in orders {
        let held = match has(access, ParamId::Outputs) && !is_pulsed(duty) {
            true => u16::from(contacts(access).await? >> output & 1 == 1) * FULL,
            false => read(access, Slot::new(ParamId::Duty, output)).await?,
        };
        if held != duty {
            return Err(Error::NotStored);
        }
    }
    Ok(())
}

/// The level module's register table lists no coils, though its text names their function.
fn has_coils(access: &Access) -> bool {
    let model = access.model;
    let mapped = |duty: &Param| duty.register_evidence() == Some(Evidence::Manual);
    model.modbus.functions.contains(&WRITE_COILS) && model.param(ParamId::Duty).is_some_and(mapped)
}

pub(super) fn sets_all_at_once(access: &Access) -> bool {
    !alarm_hides(access) && has(access, ParamId::Outputs)
}

/// Whether a duty register may outlast an alarm, and drives its output by itself. H/W 2.0 copies
/// the safe state into it, and restarts every output at a write to any.
pub(super) fn alarm_hides(access: &Access) -> bool {
    access.model.generation == 1 && access.model.param(ParamId::Duty).is_some()
}

/// A bit for each output that is on.
pub(super) async fn contacts(access: &mut Access) -> Result<u32, Error> {
    let halves = [ParamId::Outputs, ParamId::OutputsHigh].map(Slot::from);
    let values = access.read_all(&halves).await?;
    let [low, high] = halves.map(|half| values.int(half).map(u32::from));
    Ok(high.unwrap_or(0) << 16 | low.ok_or(Error::Unreachable)?)
}

pub(super) fn is_pulsed(duty: u16) -> bool {
    duty != 0 && duty != FULL
}

/// Nothing is decided on what a guessed register holds.
pub(super) fn has(access: &Access, id: ParamId) -> bool {
    let param = access.model.param(id);
    param.is_some_and(|param| access.device.routes.confirm(param))
}

pub(super) async fn read(access: &mut Access, slot: Slot) -> Result<u16, Error> {
    let values = access.read_all(&[slot]).await?;
    values.int(slot).ok_or(Error::Unreachable)
}
