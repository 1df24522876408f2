//! A module's full settings as they were before each write, kept in the browser.

use std::cmp::Reverse;

use mx110_catalog::Settings;
use mx110_master::{
    Change, Outcome, Report, Unread,
    project::{Module, Project},
};
use mx110_words::files::backup_text;
use serde::{Deserialize, Serialize};

use crate::{
    bus::{Bus, ModuleState},
    link::Link,
    place::Place,
    project::{Entry, OpenProject, fits},
    signals::*,
    storage::{Item, Kept, Key, StorageError},
    world::File,
};

/// The most snapshots that are kept of one module, so that it cannot crowd out the others.
pub const MOST_OF_ONE: usize = 20;

/// The most that are kept in all, for the demo and for hardware each.
const MOST: usize = 100;

/// What a module held just before one write.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Snapshot {
    /// When it was taken, in milliseconds since 1970.
    pub taken: u64,
    /// The place that the module's settings name now. It follows the module when that moves.
    pub place: Place,
    /// The module before the write.
    pub module: Module,
    /// What the write changed, or may have.
    pub changes: Vec<Change>,
    /// What the module would not give.
    #[serde(default)]
    pub unread: Vec<Unread>,
    /// Its DIP switches as last polled, if it has any: `CodP`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub switches: Option<u16>,
}

impl Snapshot {
    /// The values that take its write back. One that could not be written is left out.
    pub fn undoing(&self) -> Settings {
        let changed = |slot| self.changes.iter().any(|change| change.slot == slot);
        let before = self.module.wanted();
        before.iter().filter(|(slot, _)| changed(*slot)).collect()
    }

    /// The module as its write left it.
    pub fn afterwards(&self) -> Module {
        let mut module = self.module.clone();
        let written = self.changes.iter().map(|change| (change.slot, change.new));
        module.settings.extend(written);
        module
    }
}

impl Item for Snapshot {
    fn is(&self, other: &Self) -> bool {
        self.taken == other.taken
    }
}

/// The snapshots made on what the page is connected to.
pub struct Snapshots {
    link: &'static Link,
    bus: &'static Bus,
    project: &'static OpenProject,
    kept: &'static Kept<Vec<Snapshot>>,
}

impl Snapshots {
    pub(crate) fn new(
        link: &'static Link,
        bus: &'static Bus,
        project: &'static OpenProject,
    ) -> &'static Self {
        let kept = link.kept(link.mirror.signal("snapshots"), Key::Snapshots);
        lasting(Self {
            link,
            bus,
            project,
            kept,
        })
    }

    /// All of them, newest first.
    pub(crate) fn all(&self) -> Vec<Snapshot> {
        let mut all = self.kept.value.get();
        all.sort_by_key(|one| Reverse(one.taken));
        all
    }

    /// Those of the listed module at `place`.
    pub fn of_module(&self, place: Place) -> Vec<Snapshot> {
        let (listed, mut all) = (
            self.bus.with(place, |it| (home(it), it.module.model)),
            self.all(),
        );
        all.retain(|one| {
            listed.is_some_and(|it| one.place == it.0 && fits(one.module.model, it.1))
        });
        all
    }

    /// `snapshot` as a project file.
    pub fn file(&self, snapshot: &Snapshot) -> File {
        let parts = self.link.time.digits(snapshot.taken);
        let time = format!("{}-{}", parts[..3].join("-"), parts[3..].concat());
        let name = format!(
            "{}-{}-{time}.toml",
            snapshot.module.model, snapshot.place.address
        );
        let (modules, words) = (vec![snapshot.module.clone()], self.link.reader.words());
        File::new(
            name,
            backup_text(
                &Project { modules },
                std::slice::from_ref(&snapshot.unread),
                &words,
            ),
        )
    }

    /// The listed module at `place` as last read, about to be given `wanted`.
    pub(super) fn take(&self, place: Place, wanted: &Settings) -> Option<Snapshot> {
        let Entry { module, unread, .. } = self.project.entry_of(place)?;
        let change = |(slot, new)| {
            let old = module.settings.get(slot).filter(|old| *old != new)?;
            Some(Change { slot, old, new })
        };
        // Its time is what tells it from others, and a move takes several in one millisecond.
        let others = self.kept.value.read();
        let is_free = |time: &u64| others.iter().all(|other| other.taken != *time);
        Some(Snapshot {
            taken: (self.link.time.date()..).find(is_free)?,
            place: home(&self.bus.get(place)?),
            changes: wanted.iter().filter_map(change).collect(),
            switches: self.bus.live(place).values.and_then(|live| live.switches),
            module,
            unread,
        })
    }

    /// Keeps `snapshot`, in place of the oldest if there are too many. On an error it is still
    /// listed for as long as the page stays connected.
    pub(super) fn keep(&self, snapshot: &Snapshot) -> Result<(), StorageError> {
        self.kept.update(|all| {
            all.retain(|other| !other.is(snapshot));
            all.sort_by_key(|one| Reverse(one.taken));
            all.insert(0, snapshot.clone());
            let mut count = 0;
            all.retain(|other| {
                count += usize::from(other.place == snapshot.place);
                other.place != snapshot.place || count <= MOST_OF_ONE
            });
            all.truncate(MOST);
        })
    }

    /// Forgets the changes that `report` shows not to have been made, and follows the module.
    pub(super) fn settle(&self, snapshot: &mut Snapshot, report: &Report) {
        use Outcome::*;
        snapshot.changes.retain(|change| {
            let outcome = report.outcome(change.slot);
            !matches!(outcome, Some(NotStored(_) | Refused(_) | NotAttempted))
        });
        if let Some(to) = self.bus.with(report.module.network().into(), home) {
            self.follow(std::mem::replace(&mut snapshot.place, to), to);
            _ = self.kept.update(|all| {
                (all.iter_mut().filter(|it| it.is(snapshot)))
                    .for_each(|own| own.clone_from(snapshot));
                // Attempts that changed nothing must not push out those that did.
                all.retain(|other| !other.is(snapshot) || !other.changes.is_empty());
            });
        }
    }

    /// Notes that the module that was at `from` is now at `to`.
    pub(super) fn follow(&self, from: Place, to: Place) {
        _ = self.kept.update(|all| {
            (all.iter_mut().filter(|it| it.place == from)).for_each(|it| it.place = to);
        });
    }
}

/// Where a module's settings put it, which a factory jumper or an awaited power cycle does not alter.
fn home(state: &ModuleState) -> Place {
    let stored = state.module.network().with(&state.settings());
    stored.map_or(state.place(), Place::from)
}
