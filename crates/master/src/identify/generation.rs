//! Telling apart the models and firmware that share a name, by asking for what only one has.

use mx110_catalog::{ModelId, Param, ParamId};

use super::absence::{has_register, optional};
use crate::access::Device;
use crate::{Basis, Error};

/// Whether the device, which has given `name` over OWEN, answers for `Prot`.
pub(super) async fn selects_protocol(device: &Device, name: Option<&str>) -> Result<bool, Error> {
    let mut models = name.into_iter().flat_map(ModelId::answering_to);
    let param = models.find_map(|id| id.model().param(ParamId::Protocol));
    let Some(param) = param else {
        return Ok(false);
    };
    match device.owen(param, 0, None).await {
        Ok(data) => Ok(!data.is_empty()),
        Err(error) if error.is_denial() => Ok(false),
        // Modbus has shown that it speaks more, however it turns down what it lacks.
        Err(Error::NoReply | Error::Refused(_)) if device.routes.modbus.is_some() => Ok(false),
        Err(error) => Err(error),
    }
}

/// Puts the likeliest of the models that share a name first. If the device fits none of them,
/// or several, the choice is only an inference. `early` says that it has `Prot`.
pub(super) async fn tell_apart(
    device: &Device,
    mut models: Vec<ModelId>,
    early: bool,
) -> Result<(Vec<ModelId>, Basis), Error> {
    models.retain(|id| !early || id.model().param(ParamId::Protocol).is_some());
    let untried = device.master.reach().is_modbus_only();
    let speaks_as_found = |id: &ModelId| untried || id.model().owen.is_some() == device.routes.owen;
    let mut rivals: Vec<ModelId> = models.iter().copied().filter(speaks_as_found).collect();
    if rivals.is_empty() {
        rivals.clone_from(&models);
    }
    let (mut shown, mut unmarked) = (Vec::new(), Vec::new());
    for &id in &rivals {
        match has_mark(device, id, &rivals).await? {
            Some(true) => shown.push(id),
            Some(false) => {}
            None => unmarked.push(id),
        }
    }
    let fitting = if shown.is_empty() { unmarked } else { shown };
    models.sort_by_key(|id| !fitting.contains(id));
    let basis = match fitting.len() {
        1 => Basis::Named,
        _ => Basis::Inferred,
    };
    Ok((models, basis))
}

/// Whether the device has something that, among `rivals`, only `id` has: its `tdev`, a register, an OWEN
/// parameter, or a float where the others keep an integer. `None` if there is nothing to ask for.
async fn has_mark(device: &Device, id: ModelId, rivals: &[ModelId]) -> Result<Option<bool>, Error> {
    let others = || rivals.iter().filter(|other| **other != id);
    if others().next().is_none() {
        return Ok(None);
    }
    if let Some(variant) = id.model().param(ParamId::Variant) {
        let data = optional(device.owen(variant, 0, None).await)?;
        return Ok(data.map(|data| variant.from_owen(&data) == Some(variant.default)));
    }
    if let (Some(start), Some(_)) = (id.model().marker, device.routes.modbus) {
        return has_register(device, start).await.map(Some);
    }
    let is_float = |param: &Param| param.owen.map(|form| form.data.is_float());
    let own = id.model().stored().find(|param| {
        let theirs = |other: &ModelId| other.model().param(param.id).and_then(is_float);
        device.routes.owen
            && param.owen.is_some()
            && others().all(|other| theirs(other) != is_float(param))
    });
    let Some(param) = own else {
        return Ok(None);
    };
    let data = optional(device.owen(param, 0, None).await)?;
    Ok(Some(data.and_then(|data| param.from_owen(&data)).is_some()))
}
