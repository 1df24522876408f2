//! Copying a bus to the demo, and taking the fix that was tried there back out.

use mx110_master::Target;
use mx110_support::{
    Proposal,
    bundle::{MAX_MODULES, Module},
    twin::Twin,
};
use mx110_words::{files::project_text, say};

use super::Help;
use crate::{
    bench::Demo,
    bus::{Bus, LiveState, ModuleState},
    link::Link,
    location::{Location, Screen, Source},
    place::Place,
    project::{Naming, OpenProject},
    signals::*,
    world::File,
};

/// The twin, which lasts until the demo is left or gets another bench.
pub struct Twins {
    link: &'static Link,
    bus: &'static Bus,
    demo: &'static Demo,
    help: &'static Help,
    pub(super) project: &'static OpenProject,
    /// The one on the rail.
    pub twin: RwSignal<Option<Twin>>,
}

impl Twins {
    pub(crate) fn new(
        help: &'static Help,
        demo: &'static Demo,
        project: &'static OpenProject,
    ) -> &'static Self {
        let Help { link, bus, .. } = *help;
        let this = lasting(Self {
            link,
            bus,
            demo,
            help,
            project,
            twin: RwSignal::default(),
        });
        on_change(
            || link.navigation.source() == Some(Source::Demo),
            |in_demo| {
                if !in_demo && this.twin.read().is_some() {
                    demo.give_back();
                }
            },
        );
        // The search would not find a module on an unusual line.
        link.on_each(async move |master| {
            let twin = this
                .twin
                .get()
                .filter(|_| link.source() == Some(Source::Demo));
            for network in twin.iter().flat_map(Twin::networks) {
                if bus.get(network.into()).is_none() {
                    bus.identify(&master, Target::at(network)).await.ok();
                }
                if let Some(original) = twin.as_ref().and_then(|twin| twin.original(network)) {
                    project.rename(network.into(), |naming| *naming = Naming::of(original));
                }
            }
        });
        this
    }

    /// Whether the listed modules have been read, and the page is free to copy them.
    pub fn is_ready(&self) -> bool {
        let modules = self.bus.modules.read();
        let unread = modules
            .iter()
            .any(|it| it.readout.is_none() && it.failure.is_none());
        !modules.is_empty() && !unread && (!self.link.is_busy() || self.link.mirror.is_watching())
    }

    /// Copies them to the demo.
    pub fn copy_bus(&'static self) {
        self.help.pointing.set(false);
        let live = self.bus.live.get();
        self.build(&self.modules(), &live, Screen::Home);
    }

    /// Sends what has been changed on the twin as a proposal.
    pub fn propose(&self) {
        let twin = self.twin.get().unwrap_or_default();
        match self.demo.work(|bench| twin.changes(bench)) {
            changes if changes.is_empty() => self.help.note(say!("help-twin-unchanged")),
            changes => _ = self.help.propose(Proposal::Settings(changes)),
        }
    }

    /// The twin as a project file.
    pub fn file(&self) -> File {
        let twin = self.twin.get().unwrap_or_default();
        let mut project = self.demo.work(|bench| twin.project(bench));
        for module in &mut project.modules {
            if let Some(place) = self.project.place_of(module) {
                let Naming { label, channels } = self.project.naming(place);
                (module.label, module.channels) = (label, channels);
            }
        }
        File::new(
            "mx110-fix.toml",
            project_text(&project, &self.link.reader.words()),
        )
    }

    /// The listed modules as last read.
    pub(super) fn modules(&self) -> Vec<Module> {
        let listed = self.bus.modules.read();
        let module = |state: &ModuleState| {
            let Naming { label, channels } = self.project.naming(state.place());
            let mut module = Module {
                model: state.module.model,
                network: state.module.network(),
                version: state.module.version.clone(),
                settings: state.settings(),
                label,
                channels,
            };
            module.tidy();
            module
        };
        listed.iter().take(MAX_MODULES).map(module).collect()
    }

    /// Goes to `screen` of the demo, with copies of `modules` on its bench that read as in `live`.
    pub(super) fn build(
        &'static self,
        modules: &[Module],
        live: &[(Place, LiveState)],
        screen: Screen,
    ) {
        let (mut twin, mut bench) = Twin::build(modules);
        twin.wire(&mut bench, |network| {
            let (_, state) = live.iter().find(|of| of.0 == network.into())?;
            state.values.clone()
        });
        self.demo.lend(bench, false, || self.twin.set(None));
        self.demo.work(|rail| twin.moved_to(rail));
        self.twin.set(Some(twin));
        self.link
            .navigation
            .go(Location::new(Some(Source::Demo), screen));
    }
}
