//! Listing the devices that answer, and reading their settings.

use leptos::prelude::*;
use mx110_catalog::ModelId;
use mx110_master::{Error, Identity, Master, Module, Target};

use crate::state::{App, ModuleState, Place, Screen};

impl App {
    /// Finds out what is at `target`, and lists it.
    pub async fn identify(self, master: &Master, target: Target) -> Result<Identity, Error> {
        let identity = master.identify(target).await?;
        self.list(identity.clone());
        Ok(identity)
    }

    /// Lists a device and reads its settings. The first module found is also opened.
    pub fn list(self, identity: Identity) {
        let place = Place::from(identity.target().network);
        match identity {
            Identity::Known(module) => {
                self.list_module(module);
                if self.route.read_untracked().screen == Screen::Home {
                    self.redirect(self.route_to(place));
                }
            }
            Identity::Unknown(stranger) => {
                self.bus.remove(place);
                self.bus.strangers.write().push(stranger);
            }
        }
    }

    /// Takes the user's word that the module at `place` is `model`.
    pub fn confirm_model(self, place: Place, model: ModelId) {
        if let Some(Ok(confirmed)) = self
            .bus
            .get(place)
            .map(|state| state.module.confirm_as(model))
        {
            self.list_module(confirmed.into());
        }
    }

    /// Starts reading the settings of the module at `place`.
    pub fn read_again(self, place: Place) {
        self.session
            .spawn(async move |master| drop(self.read(&master, place).await));
    }

    /// Reads the settings of the module at `place`, and returns it with them.
    pub async fn read(self, master: &Master, place: Place) -> Result<ModuleState, Error> {
        let module = self.bus.get(place).ok_or(Error::NoReply)?.module;
        self.bus.update(place, |state| state.reading = true);
        let result = master.read(&module).await;
        self.bus.update(place, |state| {
            state.reading = false;
            if state.module.model == module.model {
                state.failure = result.as_ref().err().cloned();
                state.readout = result.as_ref().ok().cloned().or(state.readout.take());
            }
        });
        result?;
        self.bus.get(place).ok_or(Error::NoReply)
    }

    fn list_module(self, module: Module) {
        let place = Place::from(module.network());
        self.traffic.learn(&module);
        if self
            .bus
            .get(place)
            .is_some_and(|listed| listed.module.model == module.model)
        {
            self.bus.update(place, |listed| listed.module = module);
        } else {
            self.bus.insert(ModuleState {
                edits: self.kept_edits(&module),
                module,
                readout: None,
                reading: true,
                failure: None,
            });
        }
        self.read_again(place);
    }
}
