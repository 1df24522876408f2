//! Listing the devices that answer, and reading their settings.

use mx110_catalog::{ModelId, Network};
use mx110_master::{Error, Identity, Master, Module, Target};

use super::{Bus, Edits, ModuleState};
use crate::{location::Screen, place::Place, signals::*};

impl Bus {
    /// Finds out what is at `target`, and lists it.
    pub(crate) async fn identify(
        &'static self,
        master: &Master,
        target: Target,
    ) -> Result<Identity, Error> {
        let identity = master.identify(target).await?;
        self.list(identity.clone());
        Ok(identity)
    }

    /// Lists a device, whose settings are then read in their turn. The first module is also opened.
    pub(crate) fn list(&'static self, identity: Identity) {
        let place = Place::from(identity.target().network);
        match identity {
            Identity::Known(module) => {
                self.list_module(module);
                if self.link.navigation.screen() == Screen::Home {
                    self.link.navigation.show_instead(place);
                }
            }
            Identity::Unknown(stranger) => {
                self.remove(place);
                self.strangers.write().push(stranger);
            }
        }
    }

    /// Lists `module`, which was at `from`, where it is now. Its draft and its screen go with it,
    /// and its settings are read anew.
    pub(crate) fn relist(&self, from: Network, module: Module) {
        let (old, new) = (Place::from(from), Place::from(module.network()));
        let mut before = module.clone();
        before.target.network = from;
        let listed = self.get(old);
        let listed = listed.filter(|state| state.module.model == module.model);
        let mut edits = match &listed {
            Some(state) => state.edits.clone(),
            None => self.kept_edits(&before),
        };
        if edits == Edits::default() {
            edits = self.kept_edits(&module);
        }
        self.carry_edits(&before, &module, &edits);
        if listed.is_some() {
            self.remove(old);
        }
        self.list_unread(module, edits);
        self.follow(old, new);
    }

    /// Tells of the move of the module that was at `old`. If it is on screen, shows it at `new`.
    pub(crate) fn follow(&self, old: Place, new: Place) {
        if old != new {
            self.moved.call_with((old, new));
        }
        if let Screen::Module(shown, tab) = self.link.navigation.screen()
            && shown == old
        {
            self.link.navigation.show_instead(Screen::Module(new, tab));
        }
    }

    /// Takes the user's word that the module at `place` is `model`.
    pub fn confirm_model(&'static self, place: Place, model: ModelId) {
        if let Some(Ok(confirmed)) = self.get(place).map(|state| state.module.confirm_as(model)) {
            self.list_module(confirmed.into());
        }
    }

    /// Starts reading the settings of the module at `place`.
    pub fn read_again(&'static self, place: Place) {
        self.link
            .spawn(async move |master| drop(self.read(&master, place).await));
    }

    /// Reads the settings of the module at `place`, and returns it with them. A read that a
    /// passing fault cuts short is shown as far as it got, but is a failure.
    pub(crate) async fn read(&self, master: &Master, place: Place) -> Result<ModuleState, Error> {
        let module = self.get(place).ok_or(Error::NoReply)?.module;
        self.update(place, |state| state.reading = true);
        // A read may be dropped half way. A first one then stays due.
        scopeguard::defer!(self.update(place, |state| state.reading &= state.readout.is_none()));
        let result = master.read(&module).await;
        self.update(place, |state| {
            state.reading = false;
            if state.module.model == module.model {
                state.failure = result.as_ref().err().cloned();
                state.readout = result.as_ref().ok().cloned().or(state.readout.take());
            }
        });
        result?.unless_faulty()?;
        self.get(place).ok_or(Error::NoReply)
    }

    fn list_module(&'static self, module: Module) {
        let place = Place::from(module.network());
        if self
            .get(place)
            .is_some_and(|listed| listed.module.model == module.model)
        {
            self.update(place, |listed| listed.module = module);
            self.read_again(place);
        } else {
            let edits = self.kept_edits(&module);
            self.list_unread(module, edits);
        }
    }

    fn list_unread(&self, module: Module, edits: Edits) {
        self.traffic.learn(&module);
        self.insert(ModuleState {
            edits,
            module,
            readout: None,
            reading: true,
            failure: None,
        });
    }
}
