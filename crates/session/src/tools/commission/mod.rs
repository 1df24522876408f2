//! Giving a box of new modules the project's entries. Waiting only reads, and goes on while the
//! screen is shown.

mod demo;
mod write;

use std::time::Duration;

use mx110_catalog::Network;
use mx110_master::{
    Identity, Master, Module,
    commission::{Commission, Marks, Offer, Prompt, Standing},
    project::Project,
};
use mx110_wire::Protocol;
use mx110_words::{Phrase, Say, Tone, say};
use serde::{Deserialize, Serialize};

use crate::{
    bench::Demo,
    bus::Bus,
    link::{Link, TaskSlot},
    location::Tool,
    place::Place,
    project::{Document, OpenProject, title},
    search::Search,
    signals::*,
    storage::{Kept, Key, Stored},
    write::{Moves, Writer},
};

/// The rest between looks while a module is awaited, and while there is something to read.
const BRIEFLY: Duration = Duration::from_millis(250);
const AT_LEISURE: Duration = Duration::from_millis(1500);

/// What outlasts the tab.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
struct Progress {
    /// The name of the project that the marks are for.
    project: String,
    marks: Marks,
}

impl Stored for Progress {}

/// The Commission screen.
pub struct Commissioning {
    link: &'static Link,
    bus: &'static Bus,
    demo: &'static Demo,
    search: &'static Search,
    project: &'static OpenProject,
    moves: &'static Moves,
    writer: &'static Writer,
    /// What is called for now.
    pub prompt: RwSignal<Prompt>,
    /// How far each of the project's entries has come.
    pub standings: RwSignal<Vec<Standing>>,
    /// What came of the last write.
    pub outcome: RwSignal<Option<(Tone, Vec<Phrase>)>>,
    /// The offer that is being reviewed, written or verified.
    pub taken: RwSignal<Option<Offer>>,
    /// Whether the offer on show has yet to follow the user's choice, and so cannot be taken.
    pub stale: RwSignal<bool>,
    /// Whether the taken offer's own write has begun, so that any further one is its undoing.
    begun: StoredValue<bool>,
    run: StoredValue<Commission>,
    progress: &'static Kept<Progress>,
    task: TaskSlot,
}

impl Commissioning {
    pub(crate) fn new(
        (link, bus, demo): (&'static Link, &'static Bus, &'static Demo),
        search: &'static Search,
        project: &'static OpenProject,
        moves: &'static Moves,
        writer: &'static Writer,
    ) -> &'static Self {
        let this = lasting(Self {
            link,
            bus,
            demo,
            search,
            project,
            moves,
            writer,
            prompt: link.signal("commission.prompt"),
            standings: link.signal("commission.standings"),
            outcome: link.signal("commission.outcome"),
            taken: link.signal("commission.taken"),
            stale: link.signal("commission.stale"),
            begun: StoredValue::default(),
            run: StoredValue::default(),
            progress: link.kept(RwSignal::default(), Key::Commission),
            task: TaskSlot::default(),
        });
        link.opened.add(|| this.go_on(|_| ()));
        link.closed
            .add(|| this.run.set_value(Commission::default()));
        // Other screens may have changed what is on the bus.
        on_change(|| this.is_shown(), |_| this.go_on(Commission::refresh));
        on_change(|| this.work(), |_| this.go_on(|_| ()));
        this.attend_reviews();
        this
    }

    /// The first entry that keeps the project from being used, and why.
    pub fn flaw(&self) -> Option<Phrase> {
        self.project.with(|open| {
            let mut flaws = open.entries.iter().zip(open.flaws());
            let (entry, cause) = flaws.find_map(|(entry, flaw)| Some((entry, flaw?)))?;
            let module = title(&entry.edited());
            Some(say!("commission-flawed", module = module, cause = cause))
        })?
    }

    /// Makes the module at hand the entry at `index`, in place of the next that fits.
    pub fn choose(&'static self, index: usize) {
        self.amend(|run| run.chosen = Some(index));
    }

    /// Chooses the protocol that it is to speak.
    pub fn choose_protocol(&'static self, protocol: Protocol) {
        self.amend(|run| run.protocol = Some(protocol));
    }

    /// Passes the entry at `index` over, or stops waiting for its power cycle.
    pub fn skip(&'static self, index: usize) {
        self.go_on(|run| run.skip(index));
    }

    /// Makes the entry at `index` due again, unless its module answers.
    pub fn reopen(&'static self, index: usize) {
        self.go_on(|run| run.reopen(index));
    }

    /// Does that for every entry, as for a second cabinet.
    pub fn start_over(&'static self) {
        self.outcome.set(None);
        self.go_on(|run| (0..run.standings().len()).for_each(|index| run.reopen(index)));
    }

    fn is_shown(&self) -> bool {
        self.link.navigation.part_of(Tool::Commission).is_some()
    }

    /// The project and its name, if it is to be worked on now.
    fn work(&self) -> Option<(String, Project)> {
        (self.is_shown() && self.flaw().is_none()).then_some(())?;
        let named = |open: &Document| (open.name.clone(), open.project());
        self.project
            .with(named)
            .filter(|it| !it.1.modules.is_empty())
    }

    /// Makes `change` to the run, and begins looking afresh. An offer that is out of date is
    /// withdrawn at once, so that no click can take it.
    fn go_on(&'static self, change: impl FnOnce(&mut Commission)) {
        if self.link.master().is_none() || self.taken.read().is_some() {
            return;
        }
        self.task.stop();
        self.prompt.set(Prompt::Checking);
        let mut run = self.run.get_value();
        let Some((name, project)) = self.work() else {
            return;
        };
        let kept = self.progress.value.get();
        if kept.project == name {
            run.marks = kept.marks;
        } else {
            run = Commission::default();
            self.outcome.set(None);
        }
        run.follow(project);
        change(&mut run);
        self.keep(&run);
        self.link.spawn_in(&self.task, async move |master| {
            loop {
                self.link.in_background(self.round(&master)).await;
            }
        });
    }

    /// The same, but the offer stays on show meanwhile, with the list that the user is working.
    fn amend(&'static self, change: impl FnOnce(&mut Commission)) {
        let shown = self.prompt.get();
        self.go_on(change);
        self.prompt.set(shown);
        self.stale.set(self.taken.read().is_none());
    }

    async fn round(&'static self, master: &Master) {
        let mut run = self.run.get_value();
        let prompt = run.look(master).await;
        self.keep(&run);
        self.bring_bus_up_to_date(&run, &prompt);
        change(self.prompt, prompt.clone());
        change(self.stale, false);
        if matches!(prompt, Prompt::Waiting(_) | Prompt::Offer(_)) && self.bus.searching.get() {
            // It would have the line for most of the time, and for minutes on an empty bus.
            self.search.stop();
        }
        if !matches!(prompt, Prompt::Checking | Prompt::Trouble(_)) {
            // The next look reports a fault of the line.
            if run.survey(master).await == Ok(false) {
                run.recheck(master).await.ok();
            }
            self.keep(&run);
        }
        let rest = match prompt {
            Prompt::Checking | Prompt::Waiting(_) | Prompt::Restart(_) => BRIEFLY,
            _ => AT_LEISURE,
        };
        self.link.time.sleep(rest).await;
    }

    /// Shows `run`, lists the modules that it has newly seen, and stores its marks.
    fn keep(&'static self, run: &Commission) {
        let before = std::mem::replace(&mut *self.run.write_value(), run.clone());
        for module in run.modules() {
            if before.modules().all(|it| it != module) && !self.is_listed(module) {
                self.bus.list(Identity::Known(module.clone()));
            }
        }
        change(self.standings, run.standings());
        let progress = Progress {
            project: self.project.with(|it| it.name.clone()).unwrap_or_default(),
            marks: run.marks.clone(),
        };
        if progress != *self.progress.value.read()
            && let Err(cause) = self.progress.update(|kept| *kept = progress)
        {
            self.link.alerts.show(Tone::Warning, cause.say());
        }
    }

    /// Lists what is at the factory place, and ends the records of moves that are over.
    fn bring_bus_up_to_date(&'static self, run: &Commission, prompt: &Prompt) {
        let factory = Place::from(Network::FACTORY);
        let is_seated = (self.bus.seats().iter()).any(|it| Place::from(it.network) == factory);
        match prompt {
            Prompt::Waiting(_) if is_seated => self.bus.remove(factory),
            Prompt::Offer(offer) if !self.is_listed(&offer.module) => {
                self.list(&offer.found, offer);
            }
            _ => {}
        }
        self.end_journeys(run);
    }

    fn is_listed(&self, module: &Module) -> bool {
        self.bus.model(module.network().into()) == Some(module.model)
    }

    /// Lists the offered module as `module`, with the settings that have just been read.
    fn list(&'static self, module: &Module, offer: &Offer) {
        let place = Place::from(module.network());
        if self.bus.get(place).is_none_or(|it| it.module != *module) {
            self.bus.remove(place);
            self.bus.list(Identity::Known(module.clone()));
        }
        if module.model == offer.readout.model {
            self.bus.update(place, |state| {
                (state.readout, state.reading) = (Some(offer.readout.clone()), false);
            });
        }
    }
}
