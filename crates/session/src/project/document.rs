//! A project as it is being edited.

use mx110_catalog::{ModelId, Network, Param, ParamId, Settings, Value, ValueError};
use mx110_master::{
    Unread,
    project::{Module, Project},
};
use mx110_words::{Phrase, Say, say};
use serde::{Deserialize, Serialize};

use crate::draft::Draft;

/// A project as it is being edited.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Document {
    /// Its file's name.
    pub name: String,
    /// Its modules.
    pub entries: Vec<Entry>,
    /// Whether it holds anything that no file does.
    pub unsaved: bool,
}

/// One module of a [`Document`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Entry {
    /// The module as last opened or saved, with its present label.
    pub module: Module,
    /// What has been typed since. Empty text stands for "leave alone".
    pub draft: Draft,
    /// What the module would not give, if it was read from the bus.
    #[serde(default)]
    pub unread: Vec<Unread>,
    /// What this page has written to its module since the file was opened or saved.
    #[serde(default)]
    pub written: Settings,
}

impl From<Module> for Entry {
    fn from(module: Module) -> Self {
        Self {
            module,
            draft: Draft::default(),
            unread: Vec::new(),
            written: Settings::default(),
        }
    }
}

impl Entry {
    /// The module with the valid edits made.
    pub fn edited(&self) -> Module {
        Module {
            settings: self
                .draft
                .filled(self.module.model.model(), &self.module.settings),
            ..self.module.clone()
        }
    }

    /// Takes `values` in place of the file's, and of anything typed for them.
    pub fn take(&mut self, values: &Settings) {
        for (slot, _) in values.iter() {
            self.draft.forget(slot);
        }
        let model = self.module.model.model();
        let held = values.iter().filter(|it| model.param(it.0.param).is_some());
        self.module.settings.extend(held);
    }

    /// Gives it the address and line of `network`.
    pub fn put_at(&mut self, network: Network) {
        let place = Module::as_read(self.module.model, network, &Settings::default());
        self.take(&place.settings);
    }

    fn mistakes(&self) -> usize {
        let model = self.module.model.model();
        let wrong = |slot: &_| {
            let change: Option<Result<Value, ValueError>> =
                self.draft.change(model, &self.module.settings, *slot);
            matches!(change, Some(Err(_))) && self.draft.text(*slot).map(str::trim) != Some("")
        };
        model
            .storable()
            .flat_map(Param::slots)
            .filter(wrong)
            .count()
    }
}

impl Document {
    /// A project that is in no file yet.
    pub fn new(project: Project) -> Self {
        Self {
            name: "project.toml".to_owned(),
            unsaved: !project.modules.is_empty(),
            entries: project.modules.into_iter().map(Entry::from).collect(),
        }
    }

    /// The project in the file called `name`, or what is wrong with that file.
    pub fn open(name: String, bytes: Result<Vec<u8>, Phrase>) -> Result<Self, Phrase> {
        let project = Project::parse(&bytes?)
            .map_err(|error| say!("project-refused", name = &name, cause = error.say()))?;
        Ok(Self {
            name,
            unsaved: false,
            ..Self::new(project)
        })
    }

    /// The project with the valid edits made.
    pub fn project(&self) -> Project {
        let modules = self.entries.iter().map(Entry::edited).collect();
        Project { modules }
    }

    /// For each module, what keeps it from being saved or restored.
    pub fn flaws(&self) -> Vec<Option<Phrase>> {
        let modules = self.project().modules;
        let spot = |module: &Module| module.network().map(|at| (at.address, at.line.baud));
        let spots: Vec<_> = modules.iter().map(spot).collect();
        let flaw = |((entry, module), spot): ((&Entry, &Module), &Option<(u16, _)>)| {
            let (mistakes, wanted) = (entry.mistakes(), module.wanted());
            let network = Network::FACTORY.with(&module.settings);
            let impossible = network.and_then(|at| module.model.model().check_network(at).err());
            let dropped = [
                ParamId::Address,
                ParamId::Parity,
                ParamId::StopBits,
                ParamId::DataBits,
            ]
            .iter()
            .any(|id| wanted.get(*id) != module.settings.get(*id));
            match (spot, impossible) {
                _ if mistakes > 0 => Some(say!("draft-mistakes", count = mistakes)),
                (_, Some(error)) if dropped => Some(error.say()),
                (None, _) => (modules.len() > 1).then(|| say!("project-needs-address")),
                (Some((address, _)), _) => (spots.iter().filter(|at| *at == spot).count() > 1)
                    .then(|| say!("project-shared-address", address = *address)),
            }
        };
        let all = self.entries.iter().zip(&modules).zip(&spots);
        all.map(flaw).collect()
    }

    /// Adds a factory-set `model`, on the last module's line and at addresses that are free.
    pub fn add(&mut self, model: ModelId) {
        let reserved = |model: ModelId| model.model().owen.map_or(1, |owen| owen.reserves);
        let modules = self.project().modules;
        let taken: Vec<(u16, u16)> = (modules.iter())
            .filter_map(|module| Some((module.address()?, reserved(module.model))))
            .collect();
        let clear = |at: &u16| {
            let mut taken = taken.iter();
            taken.all(|(other, span)| at + reserved(model) <= *other || other + span <= *at)
        };
        let unused = |at: &u16| taken.iter().all(|(other, _)| other != at);
        let address = ((16..=232).step_by(8).find(clear)).or_else(|| (1..).find(unused));
        let line = modules.last().and_then(Module::line);
        let network = Network {
            address: address.unwrap_or_default(),
            line: (line.filter(|line| model.model().supports(*line))).unwrap_or_default(),
            ..Network::FACTORY
        };
        let mut module = Module::factory(model);
        (module.settings).extend(network.to_settings(model.model()).iter());
        self.entries.push(module.into());
    }
}
