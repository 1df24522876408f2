//! Looking for modules, and reading those that turn up. It only reads, and stands still while the
//! user reviews or writes.

mod reader;
mod run;
mod seen;

use mx110_master::{Diagnosis, Error, Finding, Identity, Progress, Scan, Target};
use mx110_wire::Line;
use mx110_words::{Phrase, Say, Tone, say};

use self::{run::Run, seen::Seen};
use crate::{
    bus::Bus,
    link::{Link, TaskSlot},
    location::{Screen, Tool},
    place::Place,
    signals::*,
};

/// How far the reading of settings must wait for the search, so that the list fills quickly.
#[derive(Clone, Copy, Default)]
enum Urgency {
    /// The likeliest places are being asked: nothing is read.
    Likeliest,
    /// The lines in use are being swept: only the module on screen is read.
    FirstSweep,
    #[default]
    None,
}

/// The search that is under way, and what came of the last.
pub struct Search {
    link: &'static Link,
    bus: &'static Bus,
    /// How far it has come, with the time left at its true pace.
    pub progress: RwSignal<Option<Progress>>,
    /// What the line sounded like to a search that found nothing, or that met another master.
    pub heard: RwSignal<Option<Diagnosis>>,
    /// What stopped it, or holds it up.
    pub failure: RwSignal<Option<Error>>,
    /// The places that are being asked again.
    pub asking: RwSignal<Vec<Place>>,
    seen: Seen,
    task: TaskSlot,
    urgency: StoredValue<Urgency>,
}

impl Search {
    pub(crate) fn new(link: &'static Link, bus: &'static Bus) -> &'static Self {
        let this = lasting(Self {
            link,
            bus,
            progress: link.signal("search.progress"),
            heard: link.signal("search.heard"),
            failure: link.signal("search.failure"),
            asking: link.signal("search.asking"),
            seen: Seen::new(link, bus),
            task: TaskSlot::default(),
            urgency: StoredValue::default(),
        });
        link.on_each(async move |master| this.read_in_turn(&master).await);
        link.opened.add(|| {
            this.urgency.set_value(Urgency::None);
            if link.listening.read().is_none() {
                this.look_around();
            }
        });
        on_change(
            || link.listening.read().is_some(),
            |listening| {
                if listening {
                    // Listening takes over the silence, and ends it when the user says so.
                    this.heard.set(None);
                } else if bus.modules.read().is_empty() && !bus.searching.get() {
                    this.look_around();
                }
            },
        );
        this
    }

    /// Whether another master was heard, so that the page has stopped sending.
    pub fn is_hushed(&self) -> bool {
        let live = self.bus.live.read();
        let stops_polling = live
            .iter()
            .any(|it| it.1.failure == Some(Error::OtherMaster));
        (self.heard.get() == Some(Diagnosis::OtherMaster) || stops_polling)
            && self.link.listening.read().is_none()
    }

    /// Searches as on connecting: the likeliest places, then the lines in use, and then the other
    /// speeds if the factory line is empty. Each step asks in Modbus before OWEN.
    pub fn look_around(&'static self) {
        self.begin(None);
    }

    /// Starts a quick pass over the lines in use and the factory line.
    pub fn scan_quickly(&'static self) {
        self.scan(Scan::quick(self.lines_in_use()));
    }

    /// Starts `scan`, in place of any search that is under way.
    pub fn scan(&'static self, scan: Scan) {
        self.begin(Some(scan));
    }

    /// Lists the module at `target`, or says why there is none.
    pub fn ask_at(&'static self, target: Target, done: impl FnOnce(Result<(), Phrase>) + 'static) {
        self.link.spawn(async move |master| {
            done(match self.bus.identify(&master, target).await {
                Ok(Identity::Known(_)) => Ok(()),
                Ok(Identity::Unknown(_)) => Err(say!("typed-unknown")),
                Err(error) => Err(error.say()),
            });
        });
    }

    /// Finds out afresh what is at `place`, where there has been trouble.
    pub fn ask_again(&'static self, place: Place) {
        let listed = self.bus.get(place).map(|listed| listed.module.target);
        let target = listed.unwrap_or(place.target());
        self.link.spawn(async move |master| {
            self.asking.write().push(place);
            let answer = master.identify(target).await;
            self.asking.write().retain(|other| *other != place);
            let is_listed =
                (self.bus.seats().iter()).any(|seat| Place::from(seat.network) == place);
            match answer {
                // The user has forgotten it meanwhile.
                _ if !is_listed => {}
                Ok(identity) => self.take_finding(Finding::Device(identity)),
                Err(error) if self.bus.get(place).is_some() => {
                    let about = say!(
                        "fault-of-module",
                        address = place.address,
                        why = error.say()
                    );
                    self.link.alerts.show(Tone::Warning, about);
                }
                Err(error) => {
                    self.bus.remove(place);
                    self.bus.troubles.write().push((target.network, error));
                }
            }
        });
    }

    /// Ends the search. What it has found stays listed.
    pub fn stop(&self) {
        self.task.stop();
        self.urgency.set_value(Urgency::None);
        self.progress.set(None);
        self.failure.set(None);
        self.bus.searching.set(false);
    }

    fn begin(&'static self, scan: Option<Scan>) {
        let Some(master) = self.link.master() else {
            return;
        };
        self.stop();
        let hushed = self.heard.write().take() == Some(Diagnosis::OtherMaster);
        if hushed && self.link.listening.read().is_none() {
            master.set_listen_only(false);
        }
        if scan.is_none() {
            self.bus.troubles.write().clear();
            self.urgency.set_value(Urgency::Likeliest);
        }
        self.bus.searching.set(true);
        (self.link).spawn_in(&self.task, async move |master| {
            Run::new(self, master).run(scan).await
        });
    }

    fn lines_in_use(&self) -> Vec<Line> {
        let seats = self.bus.seats();
        let lines = seats.iter().map(|seat| seat.network.line);
        lines.chain([self.link.usual_line()]).collect()
    }

    /// Lists `finding`, but leaves a listed module's protocol and the model that the user chose.
    fn take_finding(&'static self, finding: Finding) {
        let network = finding.network();
        let (place, troubles) = (Place::from(network), self.bus.troubles);
        self.heard.set(None);
        troubles.write().retain(|(at, _)| Place::from(*at) != place);
        match finding {
            Finding::Device(Identity::Known(found))
                if self.bus.get(place).is_some_and(|listed| {
                    listed.failure.is_none() && found.confirm_as(listed.module.model).is_ok()
                }) => {}
            Finding::Device(identity) => self.bus.list(identity),
            Finding::Trouble(_, error) => {
                let on_list = matches!(
                    self.link.navigation.screen(),
                    Screen::Home | Screen::Tool(Tool::Find, _)
                );
                let listed = self.bus.get(place).is_some();
                if listed || !on_list {
                    let (place, why) = (network.say(), error.say());
                    let message = say!("find-trouble-at", place = place, why = why);
                    self.link.alerts.show(Tone::Warning, message);
                }
                troubles
                    .write()
                    .extend((!listed).then_some((network, error)));
            }
        }
    }
}
