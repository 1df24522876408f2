//! All that the Mx110 Configurator's page knows and does, with no DOM.
//!
//! State is plain data in signals, divided into parts that last as long as the page. A part's
//! queries are tracked, for views. Its actions are for event handlers and tasks, where nothing is.
//! The modules are listed from the ground floor up, and each uses only those before it.

// What there is with no connection.
mod signals;

pub mod world;

pub mod place;

pub mod location;

pub mod mirror;

pub mod alerts;

pub mod storage;

pub mod draft;

pub mod sheet;

pub mod reader;

// The bus, which is only read here unless the user takes control.
pub mod link;

pub mod traffic;

pub mod filter;

pub mod verdict;

pub mod bench;

pub mod bus;

pub mod control;

mod recording;

pub mod polling;

pub mod leaving;

pub mod listening;

pub mod search;

pub mod checking;
pub mod health;

pub mod bridge;

pub mod connect;

// The write path.
pub mod project;

pub mod write;

// What uses those, and never each other.
pub mod help;
pub mod tools;

use mx110_words::{Tone, say};
use reactive_graph::owner::provide_context;

use self::{
    alerts::Alerts,
    bench::Demo,
    bridge::Bridge,
    bus::Bus,
    checking::Checks,
    connect::Connector,
    control::Outputs,
    health::Health,
    help::Bundles,
    help::Help,
    help::Twins,
    leaving::Leaving,
    link::Link,
    listening::Listening,
    location::History,
    location::Navigation,
    mirror::Mirror,
    polling::Polling,
    project::OpenProject,
    reader::Reader,
    search::Search,
    signals::*,
    storage::Storage,
    storage::Store,
    tools::analyser::Analyser,
    tools::commission::Commissioning,
    tools::console::Console,
    tools::filing::Filing,
    tools::find::Finder,
    tools::lessons::Lessons,
    tools::logs::Logs,
    tools::procedures::Procedures,
    tools::trends::Trends,
    traffic::TrafficLog,
    world::{Adapters, Page, Runtime, Sockets, Time},
    write::Mover,
    write::Moves,
    write::Saver,
    write::Snapshots,
    write::Writer,
};

/// All that a session needs from outside.
pub struct Surroundings {
    /// Time, tasks and chance.
    pub runtime: &'static dyn Runtime,
    /// The storage that all tabs share.
    pub common_store: &'static dyn Store,
    /// This tab's own, which outlasts a reload.
    pub tab_store: &'static dyn Store,
    /// Back and Forward.
    pub history: &'static dyn History,
    /// Serial adapters.
    pub adapters: &'static dyn Adapters,
    /// The way to relays and to the bridge.
    pub sockets: &'static dyn Sockets,
    /// What is known of the page.
    pub page: Page,
}

macro_rules! session {
    ($($name:ident: $part:ty,)*) => {
        /// Every part. A view does not take this, but asks its context for the part that it shows.
        #[derive(Clone, Copy)]
        pub struct Session {
            $(#[doc = concat!("The [`", stringify!($part), "`].")] pub $name: &'static $part,)*
        }

        impl Session {
            /// Puts a `&'static` reference to each part in the context.
            pub fn provide(&self) {
                $(provide_context(self.$name);)*
            }
        }
    };
}

session! {
    time: Time,
    navigation: Navigation,
    reader: Reader,
    storage: Storage,
    mirror: Mirror,
    alerts: Alerts,
    link: Link,
    traffic: TrafficLog,
    demo: Demo,
    bus: Bus,
    outputs: Outputs,
    polling: Polling,
    leaving: Leaving,
    listening: Listening,
    search: Search,
    checks: Checks,
    health: Health,
    bridge: Bridge,
    connector: Connector,
    project: OpenProject,
    snapshots: Snapshots,
    moves: Moves,
    mover: Mover,
    writer: Writer,
    saver: Saver,
    finder: Finder,
    trends: Trends,
    analyser: Analyser,
    logs: Logs,
    console: Console,
    filing: Filing,
    commissioning: Commissioning,
    procedures: Procedures,
    lessons: Lessons,
    help: Help,
    twins: Twins,
    bundles: Bundles,
}

impl Session {
    /// The browser has gone to `location`, as by Back or Forward. With a review open, that only
    /// closes the review, unless it is writing.
    pub fn arrive(&self, location: location::Location) {
        let saving = !self.saver.doubts.read_untracked().is_empty();
        if untrack(|| (saving || self.link.is_reviewing()) && !self.mirror.is_watching()) {
            (self.navigation.history).push(&self.navigation.location.get_untracked());
            self.writer.answer(false);
            self.saver.answer(None);
            self.mover.proposal.set(None);
        } else {
            self.help.roam();
            self.navigation.location.set(location);
        }
    }

    /// The state of a page that has just loaded. When a connection begins, its parts take it up in
    /// the order in which they are made here.
    pub fn start(world: Surroundings) -> Self {
        let (time, page) = (lasting(Time(world.runtime)), lasting(world.page));
        let storage = Storage::new(world.common_store, world.tab_store);
        let navigation = Navigation::new(world.history);
        let reader = Reader::new(storage, page.language);
        let link = Link::new(*time, storage, navigation, reader);
        let (mirror, alerts) = (link.mirror, link.alerts);
        let traffic = TrafficLog::new(link);
        let demo = Demo::new(link);
        let bus = Bus::new(link, traffic);
        let outputs = Outputs::new(link, bus);
        let polling = Polling::new(link, bus, outputs);
        let leaving = Leaving::new(link, polling, outputs);
        let listening = Listening::new(link, leaving);
        let search = Search::new(link, bus);
        let checks = Checks::new(link, bus, polling, leaving);
        let health = Health::new(link, bus);
        let bridge = Bridge::new(link, bus, search, world.sockets, page);
        let connector = Connector::new(link, demo, leaving, bridge, world.adapters);
        let project = OpenProject::new(link, bus, outputs);
        let snapshots = Snapshots::new(link, bus, project);
        let moves = Moves::new(link, bus, polling, outputs, snapshots);
        let writer = Writer::new(moves, project, traffic);
        let help = Help::new(
            (link, bus, traffic),
            connector,
            search,
            writer,
            world.sockets,
            page,
        );
        let twins = Twins::new(help, demo, project);
        let untold = StoredValue::new(page.was_discarded);
        link.opened.add(move || {
            if std::mem::take(&mut *untold.write_value()) {
                alerts.show(Tone::Warning, say!("tab-discarded"));
            }
        });
        Self {
            time,
            navigation,
            reader,
            storage,
            mirror,
            alerts,
            link,
            traffic,
            demo,
            bus,
            outputs,
            polling,
            leaving,
            listening,
            search,
            checks,
            health,
            bridge,
            connector,
            project,
            snapshots,
            moves,
            writer,
            help,
            twins,
            saver: Saver::new(link, bus, project),
            mover: Mover::new(link, moves),
            finder: Finder::new(link, bus),
            trends: Trends::new(link, bus, polling, project),
            analyser: Analyser::new(link, traffic, project),
            logs: Logs::new(link),
            console: Console::new(link, bus, traffic),
            commissioning: Commissioning::new((link, bus, demo), search, project, moves, writer),
            filing: Filing::new(link, bus, project, writer),
            procedures: Procedures::new(
                (link, bus, polling),
                reader,
                demo,
                outputs,
                project,
                snapshots,
                writer,
            ),
            lessons: Lessons::new(link, bus, demo),
            bundles: Bundles::new(help, twins, checks, bridge, world.adapters),
        }
    }
}
