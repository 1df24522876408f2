//! What is known about the devices on the bus.

mod edits;
mod listing;

use mx110_catalog::{Model, ModelId, Network, ParamId, Settings, Value};
use mx110_master::{Error, Live, Module, Readout, Seat, Stranger, advice::DIP3};
use serde::{Deserialize, Serialize};

pub use self::edits::Edits;
use crate::{
    draft::Draft, link::Link, mirror::to_json, place::Place, signals::*, traffic::TrafficLog,
};

/// One module that has been found.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct ModuleState {
    /// What and where it is.
    pub module: Module,
    /// Its settings as last read.
    pub readout: Option<Readout>,
    /// Whether they are being read now.
    pub reading: bool,
    /// Why the last read failed.
    pub failure: Option<Error>,
    /// What the user has changed and not written.
    pub edits: Edits,
}

impl ModuleState {
    /// Where it answers.
    pub fn place(&self) -> Place {
        self.module.network().into()
    }

    /// Its model's entry in the catalog.
    pub fn model(&self) -> &'static Model {
        self.module.description()
    }

    /// The settings that it is known to have stored.
    pub fn settings(&self) -> Settings {
        let read = self.readout.as_ref().map(|readout| &readout.settings);
        read.map(|read| read.with(&self.edits.unsettled))
            .unwrap_or_default()
    }

    /// The valid values of the draft that differ from the stored ones.
    pub fn changes(&self) -> Settings {
        self.edits.draft.changes(self.model(), &self.settings())
    }
}

/// The outcome of polling one module.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct LiveState {
    /// The last values that came. They are stale while there is a `failure`.
    pub values: Option<Live>,
    /// Why the last poll failed.
    pub failure: Option<Error>,
}

/// The devices on the bus.
pub struct Bus {
    link: &'static Link,
    traffic: &'static TrafficLog,
    /// The modules, by address.
    pub modules: RwSignal<Vec<ModuleState>>,
    /// Devices that are not in the catalog.
    pub strangers: RwSignal<Vec<Stranger>>,
    /// Places where something answers that cannot be identified, and why.
    pub troubles: RwSignal<Vec<(Network, Error)>>,
    /// Live values. They change far more often than `modules`, so they are kept apart.
    pub live: RwSignal<Vec<(Place, LiveState)>>,
    /// Whether modules are being looked for.
    pub searching: RwSignal<bool>,
    /// Drafts that have been discarded, for as long as that can be undone.
    discarded: RwSignal<Vec<(Place, Draft)>>,
    /// Just after a module has been listed at a new place: its old one, and that.
    pub(crate) moved: Hooks<(Place, Place)>,
}

impl Bus {
    pub(crate) fn new(link: &'static Link, traffic: &'static TrafficLog) -> &'static Self {
        let bus = lasting(Self {
            link,
            traffic,
            modules: RwSignal::default(),
            strangers: link.signal("strangers"),
            troubles: link.signal("troubles"),
            live: RwSignal::default(),
            searching: link.signal("searching"),
            discarded: RwSignal::default(),
            moved: Hooks::new(),
        });
        let show = |mut modules: Vec<ModuleState>| {
            modules.truncate(mx110_support::bundle::MAX_MODULES);
            (modules.iter()).for_each(|state| traffic.learn(&state.module));
            bus.modules.set(modules);
        };
        link.mirror
            .add("modules", || to_json(&*bus.modules.read()), show);
        link.closed.add(|| {
            bus.modules.write().clear();
            bus.live.write().clear();
            bus.discarded.write().clear();
        });
        bus
    }

    /// The place and model of each module.
    pub fn listed(&self) -> Vec<(Place, ModelId)> {
        let modules = self.modules.read();
        modules
            .iter()
            .map(|it| (it.place(), it.module.model))
            .collect()
    }

    /// The place of each module.
    pub fn places(&self) -> Vec<Place> {
        self.modules.read().iter().map(ModuleState::place).collect()
    }

    /// Where the first module answers, or else a new one.
    pub fn usual_place(&self) -> Place {
        let (address, line) = (Network::FACTORY.address, untrack(|| self.link.usual_line()));
        (self.modules.read_untracked().first()).map_or(Place { address, line }, ModuleState::place)
    }

    /// The model of the module at `place`.
    pub fn model(&self, place: Place) -> Option<ModelId> {
        self.with(place, |state| state.module.model)
    }

    /// Looks at the module at `place`.
    pub fn with<T>(&self, place: Place, look: impl FnOnce(&ModuleState) -> T) -> Option<T> {
        self.modules
            .read()
            .iter()
            .find(|state| state.place() == place)
            .map(look)
    }

    /// A copy of the module at `place`, for use outside a view.
    pub fn get(&self, place: Place) -> Option<ModuleState> {
        untrack(|| self.with(place, ModuleState::clone))
    }

    /// Changes the module at `place`, if it is still there.
    pub(crate) fn update(&self, place: Place, change: impl FnOnce(&mut ModuleState)) {
        let mut modules = self.modules.write();
        if let Some(state) = modules.iter_mut().find(|state| state.place() == place) {
            change(state);
        }
        modules.sort_by_key(|state| state.place().address);
    }

    /// Lists `state` in place of whatever was at its place.
    pub(crate) fn insert(&self, state: ModuleState) {
        self.remove(state.place());
        let mut modules = self.modules.write();
        let at = modules.partition_point(|other| other.place().address <= state.place().address);
        modules.insert(at, state);
    }

    /// Takes whatever is at `place` off the list. A module's draft stays in the browser.
    pub fn remove(&self, place: Place) {
        self.modules.write().retain(|state| state.place() != place);
        self.strangers
            .write()
            .retain(|device| Place::from(device.target.network) != place);
        (self.troubles.write()).retain(|(network, _)| Place::from(*network) != place);
        self.live.write().retain(|(other, _)| *other != place);
        self.discarded.write().retain(|(other, _)| *other != place);
    }

    /// The live values of the module at `place`.
    pub fn live(&self, place: Place) -> LiveState {
        let live = self.live.read();
        let entry = live.iter().find(|(other, _)| *other == place);
        entry.map(|(_, state)| state.clone()).unwrap_or_default()
    }

    /// `CodP` of the module at `place` as last polled, for advice to allow for.
    pub fn switches(&self, place: Place) -> Settings {
        let switches = self.live(place).values.and_then(|live| live.switches);
        let value = |bits| (ParamId::Switches.into(), Value::Int(bits));
        switches.map(value).into_iter().collect()
    }

    /// Whether DIP3 is known to be off, so that the relays follow the probes.
    pub fn follows_probes(&self, place: Place) -> bool {
        let switches = self.live(place).values.and_then(|live| live.switches);
        switches.is_some_and(|switches| switches & DIP3 == 0)
    }

    /// Every known device with its place: the modules in the order listed, then the rest.
    pub fn seats(&self) -> Vec<Seat> {
        let (modules, strangers) = (self.modules.read(), self.strangers.read());
        let troubles = self.troubles.read();
        let others = (strangers.iter().map(|device| device.target.network))
            .chain(troubles.iter().map(|(network, _)| *network));
        let model = None;
        (modules.iter().map(|state| Seat::from(&state.module)))
            .chain(others.map(|network| Seat { model, network }))
            .collect()
    }

    /// Where every device but the one at `place` answers.
    pub(crate) fn neighbours(&self, place: Place) -> Vec<Network> {
        let (modules, strangers) = (self.modules.read(), self.strangers.read());
        (modules.iter().map(|state| state.module.network()))
            .chain(strangers.iter().map(|device| device.target.network))
            .filter(|network| Place::from(*network) != place)
            .collect()
    }
}
