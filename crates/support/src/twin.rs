//! An emulated copy of a bus, on which a fix can be tried.

use mx110_catalog::Network;
use mx110_emulator::Bench;
use mx110_master::{
    Live,
    project::{self, Project},
};

use crate::{Wanted, bundle::Module, sensors::imitate};

/// What a bench was copied from, so that what has changed on it since can be told.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Twin {
    /// Each copy's key on the bench, and its original with the settings that the copy began with.
    copies: Vec<(u32, Wanted)>,
    /// What was known of each original.
    known: Vec<project::Module>,
    /// How many modules could not be copied.
    pub left_out: usize,
}

impl Twin {
    /// Builds the bench. A setting that was not read, or that no module could hold, keeps its
    /// factory value.
    pub fn build(modules: &[Module]) -> (Self, Bench) {
        let (mut twin, mut bench) = (Self::default(), Bench::new());
        for original in modules {
            let added = bench.add(original.model, original.network);
            let Ok(copy) = added.and_then(|at| bench.module_mut(at)) else {
                twin.left_out += 1;
                continue;
            };
            let (model, network) = (original.model, original.network);
            let mut known = project::Module::as_read(model, network, &original.settings).wanted();
            // With its jumper set, a module answers elsewhere than it has stored; the copy stays
            // where the original was found.
            known.extend(network.to_settings(model.model()).iter());
            twin.left_out += usize::from(copy.preset(&known).is_err());
            let settings = copy.stored().clone();
            let wanted = Wanted {
                network,
                model,
                settings,
            };
            twin.copies.push((copy.key(), wanted));
            twin.known.push(project::Module {
                model,
                label: original.label.clone(),
                channels: original.channels.clone(),
                settings: known,
            });
        }
        (twin, bench)
    }

    /// Follows the copies onto `rail`, which has just taken the bench's modules under new keys.
    pub fn moved_to(&mut self, rail: &Bench) {
        for (copy, module) in self.copies.iter_mut().zip(rail.modules()) {
            copy.0 = module.key();
        }
    }

    /// Wires to each copy's inputs what makes it read as `live` says that its original does.
    pub fn wire(&self, bench: &mut Bench, live: impl Fn(Network) -> Option<Live>) {
        for (position, (_, original)) in self.copies.iter().enumerate() {
            if let (Ok(copy), Some(live)) = (bench.module_mut(position), live(original.network)) {
                imitate(copy, &live);
            }
        }
    }

    /// What was known of the original that answered at `network`, its names too.
    pub fn original(&self, network: Network) -> Option<&project::Module> {
        let at = self.copies.iter().position(|it| it.1.network == network);
        self.known.get(at?)
    }

    /// Where the copies answered at first.
    pub fn networks(&self) -> Vec<Network> {
        self.copies.iter().map(|copy| copy.1.network).collect()
    }

    /// For each original, what has been written to its copy since, which may be nothing.
    fn each_change(&self, bench: &Bench) -> Vec<Wanted> {
        let change = |(key, first): &(u32, Wanted)| {
            let mut modules = bench.modules().iter();
            let copy = modules.find(|it| it.key() == *key && it.model().id == first.model);
            let changed = copy.map(|copy| copy.stored().differing_from(&first.settings));
            Wanted {
                settings: changed.unwrap_or_default(),
                ..*first
            }
        };
        self.copies.iter().map(change).collect()
    }

    /// The fix as a proposal: only what has been written to the copies.
    pub fn changes(&self, bench: &Bench) -> Vec<Wanted> {
        let mut changes = self.each_change(bench);
        changes.retain(|change| !change.settings.is_empty());
        changes
    }

    /// The fix as a project: what was known of the originals, with the changes.
    pub fn project(&self, bench: &Bench) -> Project {
        let module = |(change, known): (Wanted, &project::Module)| project::Module {
            settings: known.settings.with(&change.settings),
            ..known.clone()
        };
        let modules = self.each_change(bench).into_iter().zip(&self.known);
        Project {
            modules: modules.map(module).collect(),
        }
    }
}
