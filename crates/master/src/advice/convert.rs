//! Carrying a module's settings over to its other generation or maker.

use mx110_catalog::{ModelId, Settings};
use serde::{Deserialize, Serialize};

use super::{Advice, advise};
use crate::project::Module;

/// A module's settings as another model can hold them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Conversion {
    /// The same module, as the other model.
    pub module: Module,
    /// What that model lacks or cannot hold. Factory values of what it lacks are not listed:
    /// nobody chose them.
    pub dropped: Settings,
    /// What to know about the result, lost logic included.
    pub advice: Vec<Advice>,
}

/// The other models that are sold under `model`'s name, and can stand in for it.
pub fn relatives(model: ModelId) -> Vec<ModelId> {
    let mut models = ModelId::answering_to(model.model().device_name);
    models.retain(|other| *other != model && other.model().channels == model.model().channels);
    models
}

/// `module` as the model `to`; `None` unless that is one of its [`relatives`].
pub fn convert(module: &Module, to: ModelId) -> Option<Conversion> {
    if !relatives(module.model).contains(&to) {
        return None;
    }
    let (from, wanted) = (module.model.model(), module.wanted());
    let mut converted = Module {
        model: to,
        settings: wanted.clone(),
        ..module.clone()
    };
    converted.settings = converted.wanted();

    let lost = wanted.differing_from(&converted.settings);
    let dropped: Settings = (lost.iter())
        .filter(|(slot, value)| {
            let chosen = from.param(slot.param).is_some_and(|p| p.default != *value);
            chosen || to.model().param(slot.param).is_some()
        })
        .collect();
    let lacking = dropped
        .iter()
        .filter(|(slot, _)| to.model().param(slot.param).is_none());
    Some(Conversion {
        advice: advise(to.model(), &converted.settings.with(&lacking.collect())),
        module: converted,
        dropped,
    })
}
