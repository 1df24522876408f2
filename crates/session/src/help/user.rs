//! What the user does in remote help, and what the helper's requests do on the user's page.

use mx110_master::Master;
use mx110_support::{
    CheckCode, Host, Link, Outcome, Proposal, Request,
    mirror::MAX_ROWS,
    relay::{Address, TURN_AWAY},
};
use mx110_words::{Phrase, Tone, say};

use super::{
    Help, Status,
    side::Side,
    talk::{named, outcome},
};
use crate::{place::Place, signals::*, write::Restored};

impl Help {
    /// Makes a link for a helper, in place of any other.
    pub fn get_help(&'static self) {
        self.stop();
        let relay = Address::parse(&self.relay()).or(self.page.site_relay.clone());
        let host = Host::new(self.link.time.random(), relay, self.now());
        self.begin(Side::User(Box::new(host)), Status::Starting);
    }

    /// That link.
    pub fn invitation(&self) -> Option<Link> {
        self.status.track();
        self.host(|host| host.link().clone())
    }

    /// Whether that link works on this computer alone, for its page or its relay.
    pub fn is_link_local(&self) -> bool {
        let relay = self.invitation().and_then(|link| link.relay);
        (relay.iter().chain(&self.page.own_relay)).any(Address::is_loopback)
    }

    /// Lets in whoever is knocking with `code`.
    pub fn admit(&self, code: CheckCode) {
        self.host(|host| host.admit(code, self.now()));
        self.flush();
    }

    /// Refuses whoever holds the helper's seat, and has the relay free it.
    pub fn turn_away(&self) {
        if self.host(|host| host.knock().is_some() || host.is_seat_held()) == Some(true) {
            self.host(Host::refuse);
            self.flush();
            self.tell_relay(TURN_AWAY);
        }
    }

    /// Opens the review of proposal `number`, or with `wanted` false declines it unseen. Only the
    /// user's click leads here, so no dialog ever opens or changes at a helper's word.
    pub fn answer_proposal(&'static self, number: u32, wanted: bool) {
        let Some(Some(proposal)) = self.host(|host| host.open_proposal(number)) else {
            return;
        };
        self.reviewing.set(true);
        self.flush();
        // The helper is told the outcome also if the connection ends under the review.
        let mut came = scopeguard::guard(Outcome::Declined, |came| {
            self.reviewing.set(false);
            self.host(|host| host.settle(came));
            self.note(outcome(came));
            self.flush();
        });
        if wanted {
            *came = Outcome::Unusable;
            self.link.spawn(async move |master| {
                *came = Outcome::Interrupted;
                *came = self.review(&master, proposal).await;
                drop(came);
            });
        }
    }

    /// Sends the admitted helper what has changed.
    pub(super) fn share(&self) {
        if self.host(|host| host.is_sharing()) == Some(true) {
            let (traffic, last) = self.traffic.rows(self.shared.get_value(), MAX_ROWS);
            self.shared.set_value(last);
            let texts = self.link.mirror.read();
            let parts = Vec::from_iter(texts.iter().map(|(name, json)| (*name, json.as_str())));
            self.host(|host| host.share(&parts, traffic));
            self.send();
        }
    }

    fn helper_name(&self) -> Phrase {
        let name = self.host(|host| named(host.helper().unwrap_or_default()));
        name.unwrap_or_else(|| named(""))
    }

    /// Does what the admitted helper asks. None of it writes.
    pub(super) fn grant(&'static self, request: Request) {
        let free = !self.link.is_busy();
        let name = self.helper_name();
        match request {
            Request::Chat(text) => {
                self.say(Some(name), Phrase::just(text));
                self.folded.set(false);
            }
            Request::Point(pointer) => self.pointer.set(Some(pointer)),
            Request::Scan if free && !self.bus.searching.get() => {
                self.note(say!("help-asked-scan", name = name));
                self.search.scan_quickly();
            }
            Request::Read(network) if free => {
                let place = Place::from(network);
                if self.bus.get(place).is_some_and(|state| !state.reading) {
                    self.note(say!(
                        "help-asked-read",
                        name = name,
                        address = place.address
                    ));
                    self.bus.read_again(place);
                }
            }
            Request::Scan | Request::Read(_) => {}
            Request::Propose(_) => self.note(say!("help-proposes", name = name)),
        }
    }

    async fn review(&self, master: &Master, proposal: Proposal) -> Outcome {
        let name = self.helper_name();
        let results = match proposal {
            Proposal::Project(file, project) => {
                let origin = say!("help-origin-file", name = name, file = file);
                self.writer
                    .restore_all(master, &project, origin, true)
                    .await
            }
            Proposal::Settings(modules) => {
                let mut results = Vec::new();
                for wanted in modules {
                    let (place, origin) = (
                        wanted.network.into(),
                        say!("help-origin", name = name.clone()),
                    );
                    let listed = self.bus.get(place).map(|state| state.module.model);
                    results.push(if results.last() == Some(&Restored::Declined) {
                        Restored::Declined
                    } else if listed == Some(wanted.model) {
                        let report = self.writer.review_and_write(
                            master,
                            place,
                            &wanted.settings,
                            origin.into(),
                        );
                        (report.await).map_or(Restored::Declined, |it| Restored::Written(it.into()))
                    } else {
                        Restored::Skipped(say!("help-not-listed", address = place.address))
                    });
                }
                results
            }
        };
        for result in &results {
            if let Restored::Skipped(cause) = result {
                self.link.alerts.show(Tone::Warning, cause.clone());
            }
        }
        if results.iter().all(Restored::is_success) {
            Outcome::Written
        } else if results.iter().any(|it| matches!(it, Restored::Written(_))) {
            Outcome::Partly
        } else if results.contains(&Restored::Declined) {
            Outcome::Declined
        } else {
            Outcome::Unusable
        }
    }
}
