//! The port that `mx110 bridge` lends to this tab, and what the user has said of its gateway.

mod gateway;
mod port;

use std::time::Duration;

use mx110_bridge::{BridgePort, Refusal, Unopened};
use mx110_catalog::ModelId;
use mx110_master::Master;
use mx110_wire::Line;
use mx110_words::{Phrase, Say, Tone, say};
use serde::{Deserialize, Serialize};

use self::port::{Lent, Piped};
use crate::{
    bus::Bus,
    link::Link,
    search::Search,
    signals::*,
    storage::{Kept, Key, Shelf, Stored},
    world::{AdapterInfo, Page, Sockets},
};

/// How long the bridge may take to greet the page, or to open its port.
const PATIENCE: Duration = Duration::from_secs(15);
/// How often a port that nothing is using is tried.
const ROUND: Duration = Duration::from_secs(2);
/// Twice the length of a secret. The rest of a longer one is not sent.
const LONGEST_SECRET: usize = 64;

/// A link's secret, and all that holds only for the bridge that printed it. It is never mirrored.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
struct Ticket {
    secret: String,
    /// Whether it has been let in.
    used: bool,
    line: Option<Line>,
    unit_one: bool,
    named: Vec<(u16, ModelId)>,
}

impl Stored for Ticket {}

/// The bridge whose link was opened in this tab, if one was.
pub struct Bridge {
    link: &'static Link,
    bus: &'static Bus,
    search: &'static Search,
    sockets: &'static dyn Sockets,
    page: &'static Page,
    ticket: &'static Kept<Ticket>,
    /// Where it leads, while the page is connected through it.
    pub port: RwSignal<Option<String>>,
    /// What keeps the page from that port for now.
    pub fault: RwSignal<Option<Phrase>>,
    /// Why the bridge has not let the page back in. It is then not asked again unbidden.
    pub refusal: RwSignal<Option<Refusal>>,
    /// Whether a connection is being made.
    pub connecting: RwSignal<bool>,
    /// Why the last one was not.
    pub failure: RwSignal<Option<Phrase>>,
    /// Counts the attempts to connect, of which only the latest is taken up.
    attempts: StoredValue<u32>,
    /// The port's line, and whether anything has been sent since the last round.
    usage: StoredValue<(Line, bool)>,
}

impl Bridge {
    pub(crate) fn new(
        link: &'static Link,
        bus: &'static Bus,
        search: &'static Search,
        sockets: &'static dyn Sockets,
        page: &'static Page,
    ) -> &'static Self {
        let ticket = Kept::new(link.storage, RwSignal::default());
        ticket.open(Key::Bridge);
        let this = lasting(Self {
            link,
            bus,
            search,
            sockets,
            page,
            ticket,
            port: link.signal("bridge.port"),
            fault: link.signal("bridge.fault"),
            refusal: link.signal("bridge.refusal"),
            connecting: RwSignal::default(),
            failure: RwSignal::default(),
            attempts: StoredValue::default(),
            usage: StoredValue::default(),
        });
        link.on_each(async move |master| this.keep_watch(&master).await);
        (bus.moved).add_with(|(old, new)| this.carry_name(old.address, new.address));
        this
    }

    /// Whether this tab reaches hardware through a bridge, in place of an adapter.
    pub fn is_linked(&self) -> bool {
        !self.ticket.value.read().secret.is_empty()
    }

    /// Goes back to adapters.
    pub fn unlink(&self) {
        self.failure.set(None);
        self.note(|ticket| *ticket = Ticket::default());
    }

    /// Takes a link's `secret`, as the user has pasted it.
    pub(crate) fn take(&self, secret: &str) {
        let plain = secret.chars().filter(char::is_ascii_alphanumeric);
        let secret = Some(String::from_iter(plain.take(LONGEST_SECRET)));
        let secret = secret.filter(|it| !it.is_empty()).unwrap_or("0".into());
        if self.ticket.value.read().secret != secret {
            self.unlink();
            self.note(|ticket| ticket.secret = secret);
        }
    }

    /// Without storage the ticket lasts until a reload, after which the link must be opened again.
    fn note(&self, edit: impl FnOnce(&mut Ticket)) {
        _ = self.ticket.update(edit);
    }

    /// Connects, unless the user goes elsewhere meanwhile.
    pub(crate) fn connect(&'static self) {
        let (link, attempt) = (self.link, self.attempts.get_value() + 1);
        self.attempts.set_value(attempt);
        self.connecting.set(true);
        self.failure.set(None);
        let (source, secret) = (link.navigation.source(), self.ticket.value.get().secret);
        link.time.run(async move {
            let opened = self.dial(&secret).await;
            if self.attempts.get_value() != attempt {
                return;
            }
            self.connecting.set(false);
            let is_wanted = link.navigation.source() == source
                && link.master().is_none()
                && !link.mirror.helping.get();
            match opened {
                Ok(port) if is_wanted => self.open(port, secret),
                Ok(_) => {}
                Err(cause) => self.failure.set(Some(cause.say())),
            }
        });
    }

    async fn dial(&self, secret: &str) -> Result<BridgePort<Piped>, Unopened> {
        let url = format!("ws://{}{}", self.page.host, mx110_bridge::path(secret));
        let pipe = Piped(self.sockets.open(&url).ok_or(Unopened::Absent)?);
        let opened = self.link.time.within(PATIENCE, BridgePort::open(pipe));
        opened.await.unwrap_or(Err(Unopened::Absent))
    }

    fn open(&'static self, port: BridgePort<Piped>, secret: String) {
        let (link, hello) = (self.link, port.hello().clone());
        let shelf = Shelf::Bridge(hello.bus);
        // The adapter of a bridge that has been started again may be on another bus.
        let is_new = !self.ticket.value.read().used;
        let left_changed = is_new && link.storage.forget(Key::Control(shelf));
        self.note(|ticket| ticket.used = true);
        let master = Master::new(Lent::new(self, port, secret), link.time);
        self.tell(&master);
        self.usage.set_value((Line::FACTORY, false));
        link.open(shelf, AdapterInfo::default(), master);
        self.port.set(Some(hello.port));
        if left_changed {
            link.alerts.show(Tone::Warning, say!("bridge-outputs-left"));
        }
    }

    /// Asks a bridge that has refused the page once more.
    pub fn try_again(&self) {
        self.refusal.set(None);
    }

    /// Tries the port while nothing else does, so that its loss and its return both show.
    async fn keep_watch(&self, master: &Master) {
        while matches!(self.link.shelf(), Some(Shelf::Bridge(_))) {
            self.link.time.sleep(ROUND).await;
            let (line, was_used) = self.usage.get_value();
            self.usage.set_value((line, false));
            if !was_used && !self.link.is_engaged() && self.link.listening.read().is_none() {
                _ = master.listen(line, Duration::from_millis(1)).await;
            }
        }
    }
}
