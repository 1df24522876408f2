//! Why each module last started, and its last network error.

use mx110_catalog::{Model, Param, ParamId, Slot, Value};
use mx110_master::{Error, Module, Readout, Refusal};
use mx110_wire::Protocol;
use mx110_words::{Phrase, Say, catalog as words, say};

use crate::{bus::Bus, link::Link, place::Place, signals::*};

/// `exit` and `n.Err`, in the order of their columns.
pub const SIGNS: [ParamId; 2] = [ParamId::StartReason, ParamId::LastError];

/// What one module says of each of [`SIGNS`]; `None` where its model has no such thing.
pub type Signs = [Option<Phrase>; 2];

/// What the modules say of their own past. They are asked only on request.
pub struct Health {
    link: &'static Link,
    bus: &'static Bus,
    signs: RwSignal<Vec<(Place, Signs)>>,
}

impl Health {
    pub(crate) fn new(link: &'static Link, bus: &'static Bus) -> &'static Self {
        let signs = link.signal("health");
        lasting(Self { link, bus, signs })
    }

    /// Whether `model` keeps any of them.
    pub fn is_kept_by(model: &Model) -> bool {
        SIGNS.iter().any(|id| model.param(*id).is_some())
    }

    /// What the module at `place` said when it was last asked.
    pub fn of(&self, place: Place) -> Option<Signs> {
        let signs = self.signs.read();
        Some(signs.iter().find(|it| it.0 == place)?.1.clone())
    }

    /// Asks every listed module that keeps them.
    pub fn read(&'static self) {
        self.link.spawn(async move |master| {
            self.signs.set(Vec::new());
            for place in self.bus.places() {
                let module = self.bus.with(place, |state| state.module.clone());
                let Some(module) = module.filter(|it| Self::is_kept_by(it.description())) else {
                    continue;
                };
                let readout = master.read_slots(&module, &SIGNS.map(Slot::from)).await;
                let sign = |id| Some(sign(&module, module.description().param(id)?, &readout));
                self.signs.update(|all| {
                    all.retain(|it| it.0 != place);
                    all.push((place, SIGNS.map(sign)));
                });
            }
        });
    }
}

fn sign(module: &Module, param: &Param, readout: &Result<Readout, Error>) -> Phrase {
    let unread = |why: &Error| say!("health-unread", why = why.say());
    let readout = match readout {
        Ok(readout) => readout,
        Err(error) => return unread(error),
    };
    let Some(code) = readout.settings.int(param.id) else {
        let lost = readout.unread.iter().find(|it| it.slot.param == param.id);
        return unread(lost.map_or(&Error::Unreachable, |it| &it.error));
    };
    let value = match (param.id, u8::try_from(code)) {
        (ParamId::LastError, Ok(0)) => say!("health-no-error"),
        (ParamId::LastError, Ok(code)) => Refusal::Owen(code).say(),
        _ => words::value(param, Value::Int(code)),
    };
    match param.assumed.register && !module.protocols.contains(&Protocol::Owen) {
        true => say!("health-assumed", value = value),
        false => value,
    }
}
