//! On the demo: doing to the bench what the prompt asks of the user's hands.

use mx110_catalog::{ModelId, Network};
use mx110_emulator::Bench;
use mx110_master::commission::{Prompt, Standing};
use mx110_words::{Phrase, Say, Tone, say};

use super::Commissioning;
use crate::{signals::*, storage::Shelf};

/// A number is a module's position on the bench.
#[derive(Clone, Copy)]
enum Hands {
    Connect(ModelId),
    SwitchOn(usize),
    SwitchOff(usize),
    Restart(usize),
}

impl Commissioning {
    /// What [`Self::lend_hands`] would do now, if anything.
    pub fn hands_on_offer(&self) -> Option<Phrase> {
        Some(match self.hands()? {
            Hands::Connect(model) => say!("commission-demo-connect", model = model.say()),
            Hands::SwitchOn(_) => say!("commission-demo-on"),
            Hands::SwitchOff(_) => say!("commission-demo-off"),
            Hands::Restart(_) => say!("commission-demo-restart"),
        })
    }

    /// Connects, switches off or restarts a module of the bench, as the prompt asks.
    pub fn lend_hands(&'static self) {
        let Some(hands) = self.hands() else { return };
        let done = self.demo.change(|bench| match hands {
            Hands::Connect(model) => bench.add(model, Network::FACTORY).map(drop),
            Hands::SwitchOn(at) => bench.module_mut(at).map(|it| it.set_power(true)),
            Hands::SwitchOff(at) => bench.module_mut(at).map(|it| it.set_power(false)),
            Hands::Restart(at) => bench.module_mut(at).map(|it| it.power_cycle()),
        });
        match done {
            Ok(()) => self.go_on(|_| ()),
            Err(error) => self.link.alerts.show(Tone::Warning, error),
        }
    }

    fn hands(&self) -> Option<Hands> {
        (self.link.connection.read().as_ref()).filter(|it| it.shelf == Shelf::Demo)?;
        self.link.shelf()?;
        let at_factory = |bench: &Bench, powered: bool| {
            let found = (bench.modules().iter().enumerate().rev())
                .find(|it| (it.1.is_powered(), it.1.network()) == (powered, Network::FACTORY));
            found.map(|(at, module)| (at, module.model().id))
        };
        let [on, off] = self
            .demo
            .look(|bench| [true, false].map(|it| at_factory(bench, it)));
        match (&*self.prompt.read(), on) {
            (Prompt::Waiting(next), None) => {
                let model = self.project.entry(*next, |entry| entry.module.model)?;
                let is_last = self.standings.read().get(*next) == Some(&Standing::Last);
                Some(match off.filter(|it| is_last && it.1 == model) {
                    Some((at, _)) => Hands::SwitchOn(at),
                    None => Hands::Connect(model),
                })
            }
            (Prompt::Restart(_), Some((at, _))) => Some(Hands::Restart(at)),
            (Prompt::Offer(offer), Some((at, _))) if offer.condition.is_doubtful() => {
                Some(Hands::SwitchOff(at))
            }
            (Prompt::Misfit(_) | Prompt::TooEarly(_) | Prompt::Crowded(_), Some((at, _))) => {
                Some(Hands::SwitchOff(at))
            }
            _ => None,
        }
    }
}
