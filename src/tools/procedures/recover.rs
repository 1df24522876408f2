//! Recovering lost network settings with the factory jumper. It only reads.

use mx110_catalog::{ModelId, Network, ParamId};
use mx110_master::{Error, Identity, Master, Module, Target};
use mx110_words::{Phrase, Say, say};
use serde::{Deserialize, Serialize};

use super::{Procedure, Record, change, step::Step, work};
use crate::{
    prelude::*,
    state::{App, Place},
    tools::project::{fits, parts},
};

/// How far a recovery has come.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Recovery {
    /// The model on the module's label.
    pub model: ModelId,
    /// Where its stored settings put it.
    pub stored: Option<Target>,
    /// Whether it has answered there.
    pub found: bool,
}

impl Default for Recovery {
    fn default() -> Self {
        Self {
            model: ModelId::ALL[0],
            stored: None,
            found: false,
        }
    }
}

pub(super) fn steps(app: App, recovery: &Recovery) -> Vec<Step> {
    let jumpers = recovery.model.model().jumpers;
    let (set, clear) = match (jumpers.factory.strip_prefix("SW"), recovery.model) {
        (Some(number), _) => (
            say!("recover-switch-on", number = number),
            say!("recover-switch-off", number = number),
        ),
        (None, ModelId::Mv8as) => (say!("recover-header-on"), say!("recover-header-off")),
        (None, _) => (
            say!("recover-jumper-on", name = jumpers.factory),
            say!("recover-jumper-off", name = jumpers.factory),
        ),
    };
    let erases = || jumpers.factory_erases.then(|| say!("recover-erases"));
    // The two generations share a name, and choosing the wrong one here loses the settings.
    let sibling = ModelId::ALL
        .iter()
        .any(|other| other.model().jumpers.factory_erases && fits(*other, recovery.model));
    let under_cover = |title, order| {
        Step::new(
            title,
            vec![
                say!("guide-power-off"),
                say!("recover-open"),
                order,
                say!("recover-close"),
            ],
        )
        .warn(Some(say!("guide-mains")))
    };
    let stored = recovery.stored.map(|target| target.network);
    let read = stored.map(|stored| match stored == Network::FACTORY {
        true if jumpers.factory_erases => say!("recover-erased", place = stored.say()),
        true => say!("recover-factory", place = stored.say()),
        false => say!("recover-stored", place = stored.say()),
    });
    let found = stored.filter(|_| recovery.found);
    vec![
        Step::new(say!("recover-choose"), vec![say!("recover-choose-text")])
            .warn(erases().or(sibling.then(|| say!("recover-check-generation"))))
            .controls(choose_model),
        under_cover(say!("recover-set"), set)
            .warn(erases())
            .warn(factory_place_taken(app, None)),
        Step::new(say!("recover-read"), vec![say!("recover-read-text")])
            .action(Some(say!("recover-read-do")), |app, master, _| {
                Box::pin(read_stored(app, master))
            })
            .until(read),
        under_cover(say!("recover-clear"), clear),
        Step::new(say!("recover-find"), vec![say!("recover-find-text")])
            .action(Some(say!("recover-find-do")), |app, master, _| {
                Box::pin(find(app, master))
            })
            .until(found.map(|place| say!("report-moved", place = place.say()))),
    ]
}

/// A warning if some module other than the one at `own` is listed where factory-set ones answer.
pub(super) fn factory_place_taken(app: App, own: Option<Place>) -> Option<Phrase> {
    let place = Place::from(Network::FACTORY);
    let model = app
        .bus
        .with(place, |state| state.module.model)
        .filter(|_| own != Some(place))?;
    Some(say!("guide-factory-taken", model = model.say()))
}

/// The module at `target`, if it is `model` or can stand in for it.
pub(super) async fn expect(
    master: &Master,
    target: Target,
    model: ModelId,
) -> Result<Module, Phrase> {
    let place = target.network.say();
    match master.identify(target).await {
        Ok(Identity::Known(module)) if fits(model, module.model) => Ok(module),
        Ok(other) => {
            let found = other
                .module()
                .map_or(other.say(), |module| module.model.say());
            Err(say!(
                "guide-other-model",
                place = place,
                found = found,
                model = model.say()
            ))
        }
        Err(Error::NoReply) => Err(say!("guide-silent", place = place)),
        Err(error) => Err(error.say()),
    }
}

/// Lists `module`, and drops the entry that it left at the factory place while it answered there.
pub(super) fn list_moved(app: App, module: &Module) {
    let factory = Place::from(Network::FACTORY);
    let left = app
        .bus
        .get(factory)
        .and_then(|state| state.readout?.stored_elsewhere(&state.module));
    if left == Some(module.network()) {
        app.bus.remove(factory);
    }
    app.list(Identity::Known(module.clone()));
}

fn choose_model(app: App, _: usize) -> AnyView {
    let chosen = Signal::derive(move || app.tools.procedures.work.read().recovery.model);
    let choose = move |model| {
        change(app, &|work| {
            work.recovery = Recovery {
                model,
                ..Recovery::default()
            }
        })
    };
    view! { <div class="row">{parts::model_list(chosen, Callback::new(choose))}</div> }
}

async fn read_stored(app: App, master: Master) -> Result<(), Phrase> {
    change(app, &|work| {
        (work.recovery.stored, work.recovery.found) = (None, false)
    });
    let module = expect(&master, Target::FACTORY, work(app).recovery.model).await?;
    let readout = master.read(&module).await.map_err(|error| error.say())?;
    let needed = Network::FACTORY.to_settings(module.description());
    if let Some(unread) = (readout.unread.iter()).find(|unread| needed.get(unread.slot).is_some()) {
        return Err(say!("module-read-failed", cause = unread.error.say()));
    }
    let network = Network::FACTORY
        .with(&readout.settings)
        .ok_or(say!("recover-nonsense"))?;
    let reply_delay = readout
        .settings
        .int(ParamId::ReplyDelay)
        .unwrap_or_default();
    let target = Target {
        reply_delay,
        ..Target::at(network)
    };
    change(app, &|work| work.recovery.stored = Some(target));
    Ok(())
}

async fn find(app: App, master: Master) -> Result<(), Phrase> {
    let Recovery {
        model,
        stored: Some(target),
        ..
    } = work(app).recovery
    else {
        return Ok(());
    };
    let module = expect(&master, target, model).await?;
    list_moved(app, &module);
    change(app, &|work| work.recovery.found = true);
    Record::new(Procedure::Recover, module.model, module.network().into()).keep(app);
    Ok(())
}
