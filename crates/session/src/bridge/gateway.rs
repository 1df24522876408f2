//! What a gateway does not tell, and the user does: its line, unit 1, and the models behind it.

use mx110_catalog::ModelId;
use mx110_master::{Identity, Master, Target};
use mx110_wire::Line;
use mx110_words::{Phrase, Say, Tone, gateway, say};

use super::Bridge;
use crate::{place::Place, signals::*};

impl Bridge {
    /// Gives a new master all that the user has said. A gateway's line is the factory one until
    /// somebody says otherwise.
    pub(super) fn tell(&self, master: &Master) {
        let (ticket, reach) = (self.ticket.value.get(), master.reach());
        master.set_gateway_line(ticket.line.or(reach.line).unwrap_or(Line::FACTORY));
        master.allow_unit_one(ticket.unit_one || reach.unit_one);
        for (address, model) in ticket.named {
            master.presume(Some(address), model);
        }
    }

    /// Notes the gateway's line, for the next connection.
    pub(crate) fn note_line(&self, line: Line) {
        self.note(|ticket| ticket.line = Some(line));
    }

    /// That a module's settings name another line than the gateway is taken to work at.
    pub fn doubt(&self) -> Option<Phrase> {
        let (reach, modules) = (self.link.reach.get(), self.bus.modules.read());
        (modules.iter())
            .find_map(|it| gateway::stored_line(reach, &it.module, it.readout.as_ref()?))
    }

    /// Takes the user's word on whether address 1 is a module, and lists or drops what is there.
    pub fn allow_unit_one(&'static self, allowed: bool) {
        let Some(master) = self.link.master() else {
            return;
        };
        self.note(|ticket| ticket.unit_one = allowed);
        master.allow_unit_one(allowed);
        self.link.reach.set(master.reach());
        let target = Target::new(1, self.link.usual_line());
        match allowed {
            true => self.search.ask_at(target, move |found| {
                if let Err(why) = found {
                    let news = say!("fault-of-module", address = 1_u16, why = why);
                    self.link.alerts.show(Tone::Info, news);
                }
            }),
            false => self.bus.remove(target.network.into()),
        }
    }

    /// Takes the user's word that the nameless device at `place` is `model`, if its registers fit.
    pub fn name(&'static self, place: Place, model: ModelId, done: impl FnOnce() + 'static) {
        self.link.spawn(async move |master| {
            master.presume(Some(place.address), model);
            let found = match self.bus.identify(&master, place.target()).await {
                Ok(Identity::Known(_)) => Ok(()),
                Ok(Identity::Unknown(_)) => Err(say!("bridge-misfit", model = model.say())),
                Err(error) => Err(error.say()),
            };
            self.set_name(place.address, found.is_ok().then_some(model));
            if let Err(why) = found {
                let news = say!("fault-of-module", address = place.address, why = why);
                self.link.alerts.show(Tone::Warning, news);
            }
            done();
        });
    }

    /// The addresses whose models the user has named.
    pub fn named(&self) -> Vec<(u16, ModelId)> {
        self.ticket.value.read().named.clone()
    }

    /// Takes back that word, which leaves an unknown device at `address`.
    pub fn unname(&'static self, address: u16) {
        self.set_name(address, None);
        let target = Target::new(address, self.link.usual_line());
        self.bus.remove(target.network.into());
        self.search.ask_at(target, drop);
    }

    /// A name goes with its module, and must not stay for the next one at the old address.
    pub(super) fn carry_name(&self, old: u16, new: u16) {
        let named = self.named().into_iter().find(|it| it.0 == old);
        if let Some((_, model)) = named.filter(|_| self.link.reach.read().is_modbus_only()) {
            self.set_name(old, None);
            self.set_name(new, Some(model));
        }
    }

    fn set_name(&self, address: u16, model: Option<ModelId>) {
        self.note(|ticket| {
            ticket.named.retain(|it| it.0 != address);
            ticket.named.extend(model.map(|model| (address, model)));
        });
        match (self.link.master(), model) {
            (Some(master), Some(model)) => master.presume(Some(address), model),
            (Some(master), None) => master.stop_presuming(address),
            (None, _) => {}
        }
    }
}
