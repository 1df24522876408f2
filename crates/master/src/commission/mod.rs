//! Commissioning: giving a project's entries to new modules, which come one after another to the
//! factory place. This decides which entry a module is to become, whether it is new, and what is
//! done. It only reads: an [`Offer`] is written like any other [plan](crate::Plan).

mod copies;
mod entry;
mod look;
mod offer;

use mx110_catalog::{ModelId, Network};
use mx110_wire::Protocol;
use serde::{Deserialize, Serialize};

use crate::plan::clash;
use crate::project::{self, Project};
use crate::{Error, Module, Seat, Stranger};
pub use copies::{TooMany, multiply};
pub use entry::{home, protocols_at};
pub use offer::{Condition, Offer};

/// What has been done about an entry. The bus cannot show this, so keep it to resume a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Mark {
    /// A write has begun, and is not known to have ended well.
    Begun,
    /// All is stored, and waits for a power cycle.
    Written,
    /// A module has become this entry.
    Done,
    /// The user has passed it over.
    Skipped,
}

/// Each marked entry, known by its model and place, so that the project may be edited meanwhile.
pub type Marks = Vec<(Seat, Mark)>;

/// What answers at an entry's own place.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
enum Found {
    #[default]
    Unchecked,
    Nothing,
    Holds(Module),
    Differs(Module, usize),
    /// A device that gives nothing to compare, as this model would in its protocol.
    Mute,
    Other(Option<ModelId>),
    Trouble(Error),
}

/// How far an entry has come.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Standing {
    /// Its place has yet to be asked.
    Unchecked,
    /// It needs a module.
    Due,
    /// It needs one once all the others have theirs, since it stays at the factory place.
    Last,
    /// Its write was cut short.
    Interrupted,
    /// Its module must be switched off and on.
    Restarting,
    /// Its module answers at its place, with its settings.
    Done,
    /// It was done, but its module does not answer now.
    Away,
    /// Something answers at its place, in a protocol that shows neither model nor settings.
    Unverified,
    /// The user has passed it over.
    Skipped,
    /// Its model answers at its place, with this many other values.
    Differs(usize),
    /// Another device answers at its place: this model, if it is a known one.
    Taken(Option<ModelId>),
    /// What answers at its place cannot be understood.
    Trouble(Error),
}

impl Standing {
    /// Whether the entry may yet be given to a module.
    pub fn is_open(&self) -> bool {
        use Standing::*;
        matches!(self, Unchecked | Due | Last | Interrupted)
    }

    /// Whether it has its module.
    pub fn is_done(&self) -> bool {
        matches!(self, Self::Done | Self::Away | Self::Unverified)
    }
}

/// What a look at the bus calls for. A number is an entry's index.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Prompt {
    /// It is not yet known what is left to do: look again at once.
    #[default]
    Checking,
    /// The factory place is silent, and this entry is next.
    Waiting(usize),
    /// A module can become an entry.
    Offer(Box<Offer>),
    /// No entry that is left fits the model at the factory place.
    Misfit(ModelId),
    /// The module there can only be this entry, which stays there and so must wait for the others.
    TooEarly(usize),
    /// This entry's module must be switched off and on.
    Restart(usize),
    /// The device there is no model that we know.
    Stranger(Stranger),
    /// Replies collide there, perhaps with those of this entry, whose OWEN addresses cover it.
    Crowded(Option<usize>),
    /// The line or the port has failed.
    Trouble(Error),
    /// No entry needs a module.
    Finished,
}

/// One run over a project's entries.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Commission {
    entries: Vec<(project::Module, Found)>,
    /// What has been done about them.
    pub marks: Marks,
    /// The entry that the user wants for the module at hand, in place of the next that fits.
    pub chosen: Option<usize>,
    /// The protocol that they want it to speak, if it speaks only one.
    pub protocol: Option<Protocol>,
    /// The protocol for every such module whose entry names none.
    pub usual_protocol: Option<Protocol>,
    /// Where the next survey of unsettled entries begins.
    turn: usize,
}

impl Commission {
    /// Takes the entries of `project`. What is known of those that have not changed is kept.
    pub fn follow(&mut self, project: Project) {
        let old = std::mem::take(&mut self.entries);
        let known = |new: project::Module| {
            let same = |it: &&(project::Module, Found)| {
                (it.0.model, &it.0.settings) == (new.model, &new.settings)
            };
            let found = old.iter().find(same).map(|it| it.1.clone());
            (new, found.unwrap_or_default())
        };
        self.entries = project.modules.into_iter().map(known).collect();
        self.chosen = self.chosen.filter(|_| old.len() == self.entries.len());
    }

    /// The entries, each as its module has been given it.
    pub fn project(&self) -> Project {
        let modules = self.entries.iter().map(|it| it.0.clone()).collect();
        Project { modules }
    }

    /// The entry at `index`.
    pub fn entry(&self, index: usize) -> Option<&project::Module> {
        self.entries.get(index).map(|it| &it.0)
    }

    /// How far each entry has come.
    pub fn standings(&self) -> Vec<Standing> {
        self.all().map(|index| self.standing(index)).collect()
    }

    /// The modules that have answered at their entries' places.
    pub fn modules(&self) -> impl Iterator<Item = &Module> {
        self.entries.iter().filter_map(|it| match &it.1 {
            Found::Holds(module) | Found::Differs(module, _) => Some(module),
            _ => None,
        })
    }

    /// Passes the entry at `index` over, or stops waiting for its power cycle.
    pub fn skip(&mut self, index: usize) {
        (self.chosen, self.protocol) = (None, None);
        match self.mark(index) {
            Some(Mark::Written) => self.set_mark(index, Some(Mark::Done)),
            _ => self.set_mark(index, Some(Mark::Skipped)),
        }
    }

    /// Forgets all about the entry at `index`, so that it is due again unless its module answers.
    pub fn reopen(&mut self, index: usize) {
        self.set_mark(index, None);
        if let Some(entry) = self.entries.get_mut(index) {
            entry.1 = Found::Unchecked;
        }
    }

    /// Has every place asked again at which no entry's module has been seen.
    pub fn refresh(&mut self) {
        let unseen = (self.entries.iter_mut()).filter(|it| !matches!(it.1, Found::Holds(_)));
        unseen.for_each(|it| it.1 = Found::Unchecked);
    }

    /// Notes that `offer` is about to be written. Its entry becomes what the module is given.
    pub fn begin(&mut self, offer: &Offer) {
        self.reopen(offer.index);
        if let Some(entry) = self.entries.get_mut(offer.index) {
            entry.0 = offer.entry.clone();
        }
        self.set_mark(offer.index, Some(Mark::Begun));
        self.vacate();
    }

    fn all(&self) -> impl Iterator<Item = usize> + use<> {
        0..self.entries.len()
    }

    fn standing(&self, index: usize) -> Standing {
        match (self.mark(index), &self.entries[index].1) {
            (Some(Mark::Skipped), _) => Standing::Skipped,
            (Some(Mark::Written), _) => Standing::Restarting,
            (Some(Mark::Begun), Found::Unchecked | Found::Nothing | Found::Differs(..)) => {
                Standing::Interrupted
            }
            (_, Found::Holds(_)) | (Some(Mark::Done), Found::Mute) => Standing::Done,
            (Some(Mark::Done), Found::Nothing) => Standing::Away,
            (_, Found::Unchecked | Found::Nothing) if self.stays(index) => Standing::Last,
            (_, Found::Unchecked) => Standing::Unchecked,
            (_, Found::Nothing) => Standing::Due,
            (_, Found::Mute) => Standing::Unverified,
            (_, Found::Differs(_, count)) => Standing::Differs(*count),
            (_, Found::Other(model)) => Standing::Taken(*model),
            (_, Found::Trouble(error)) => Standing::Trouble(error.clone()),
        }
    }

    /// Whether its module would answer along with every new one.
    fn stays(&self, index: usize) -> bool {
        clash(home(&self.entries[index].0), Network::FACTORY)
    }

    /// Whether it would do so in the OWEN protocol alone, for one of its channels.
    fn covers_factory(&self, index: usize) -> bool {
        let entry = &self.entries[index].0;
        let factory = Seat {
            model: None,
            network: Network::FACTORY,
        };
        home(entry).line.baud == Network::FACTORY.line.baud
            && (entry.settings.protocol()).is_none_or(|it| it == Protocol::Owen)
            && !self.stays(index)
            && !crate::conflicts(&[entry::seat(entry), factory]).is_empty()
    }

    /// Notes that whichever module was to stay at the factory place has been taken away from it.
    fn vacate(&mut self) {
        for index in self.all() {
            if self.stays(index) && self.mark(index) == Some(Mark::Done) {
                self.reopen(index);
            }
        }
    }

    fn mark(&self, index: usize) -> Option<Mark> {
        let seat = entry::seat(self.entry(index)?);
        self.marks.iter().find(|it| it.0 == seat).map(|it| it.1)
    }

    fn marked(&self, mark: Mark) -> Vec<usize> {
        let all = self.all();
        all.filter(|at| self.mark(*at) == Some(mark)).collect()
    }

    fn set_mark(&mut self, index: usize, mark: Option<Mark>) {
        if let Some(seat) = self.entry(index).map(entry::seat) {
            self.marks.retain(|it| it.0 != seat);
            self.marks.extend(mark.map(|mark| (seat, mark)));
        }
    }
}
