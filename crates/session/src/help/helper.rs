//! What the helper does: join, follow, ask and propose.

use mx110_master::project::Project;
use mx110_support::{
    Guest, Link, News, Pointer, Proposal, Reply, Request, Unsent, Wanted, mirror::Row,
};
use mx110_words::{Phrase, Say, say};

use super::{
    Help, Status,
    side::Side,
    talk::{outcome, unsent},
};
use crate::{
    draft::Draft,
    location::{Location, Screen, Tab, Tool},
    place::Place,
    signals::*,
};

impl Help {
    /// Asks to be admitted to the user who sent `link`.
    pub fn join(&'static self, link: Link, name: &str) {
        self.stop();
        self.forget_the_user();
        self.chat.write().clear();
        self.drafts.write().clear();
        self.roaming.set(false);
        self.link
            .navigation
            .redirect(Location::new(None, self.link.navigation.screen()));
        let guest = Guest::new(self.link.time.random(), link, name);
        self.begin(Side::Helper(Box::new(guest)), Status::Calling);
    }

    /// Whether this page has done so.
    pub fn has_joined(&self, link: &Link) -> bool {
        self.status.track();
        self.guest(|guest| guest.link() == link) == Some(true)
    }

    /// Loads the page afresh, so that nothing of the user's stays in it.
    pub fn close(&self) {
        self.link.navigation.history.start_over();
    }

    /// Notes that the helper has gone to a screen of their own choice.
    pub fn roam(&self) {
        change(self.roaming, self.status.get() == Status::Helping);
    }

    /// Leaves the twin for the user's screen.
    pub fn back_to_the_user(&self) {
        self.roaming.set(false);
        self.link.navigation.go(Location::default());
    }

    /// Whether the centre's controls are the user's alone. A helper's settings form proposes.
    pub fn is_screen_locked(&self) -> bool {
        let open = match self.link.navigation.screen() {
            Screen::Module(_, Tab::Settings | Tab::Terminals | Tab::Registers) => {
                self.link.source().is_some()
            }
            screen => matches!(screen, Screen::Tool(Tool::Help | Tool::Registers, _)),
        };
        self.link.mirror.is_watching() && !open
    }

    /// Asks the user's page to read the module at `place`.
    pub fn ask_to_read(&self, place: Place) {
        if let Some(state) = self.bus.get(place) {
            self.ask(
                Request::Read(state.module.network()),
                say!("help-sent-read", address = place.address),
            );
        }
    }

    /// Asks it to look for modules.
    pub fn ask_to_scan(&self) {
        self.ask(Request::Scan, say!("help-sent-scan"));
    }

    /// Lights a control up on both pages.
    pub fn point(&self, pointer: Pointer) {
        self.pointer.set(Some(pointer.clone()));
        self.ask(Request::Point(pointer), say!("help-sent-point"));
    }

    /// Sends a project file as a proposal.
    pub fn propose_file(&self, name: String, bytes: Result<Vec<u8>, Phrase>) {
        match bytes.and_then(|bytes| Project::parse(&bytes).map_err(|error| error.say())) {
            Ok(project) => _ = self.propose(Proposal::Project(name, project)),
            Err(cause) => self.note(cause),
        }
    }

    /// The helper's own edits for the module at `place`, which are shown in place of the user's.
    pub fn draft(&self, place: Place) -> Option<Draft> {
        let drafts = self.drafts.read();
        let own = drafts.iter().find(|(other, _)| *other == place);
        own.filter(|_| self.link.mirror.is_watching())
            .map(|own| own.1.clone())
    }

    /// Takes the helper's edits. With none, the user's are shown again.
    pub fn set_draft(&self, place: Place, draft: Draft) {
        let mut drafts = self.drafts.write();
        drafts.retain(|(other, _)| *other != place);
        if !draft.is_empty() {
            // The form must not go away under the helper's hands.
            change(self.roaming, true);
            drafts.push((place, draft));
        }
    }

    /// Sends the changes in `draft` as a proposal for the module at `place`.
    pub fn propose_draft(&self, place: Place, draft: &Draft) {
        if let Some(state) = self.bus.get(place) {
            let wanted = Wanted {
                network: state.module.network(),
                model: state.module.model,
                settings: draft.changes(state.model(), &state.settings()),
            };
            if self.propose(Proposal::Settings(vec![wanted])) {
                self.set_draft(place, Draft::default());
            }
        }
    }

    pub(super) fn propose(&self, proposal: Proposal) -> bool {
        self.folded.set(false);
        self.ask(Request::Propose(proposal), say!("help-proposed"))
    }

    /// Sends `request`, and notes `done` or why not. Whether it was taken.
    fn ask(&self, request: Request, done: Phrase) -> bool {
        let sent = self.guest(|guest| guest.ask(request));
        let sent = sent.unwrap_or(Err(Unsent::NotAdmitted));
        self.note(sent.map_or_else(unsent, |_| done));
        self.flush();
        sent.is_ok()
    }

    pub(super) fn take(&self, news: News) {
        match news {
            News::Mirror(parts, traffic) => {
                self.heard_at.set_value(Some(self.link.time.now()));
                self.link.mirror.take(parts);
                if self.show_the_user() {
                    (traffic.iter().filter_map(Row::traffic))
                        .for_each(|it| self.traffic.record(&it));
                    self.traffic.publish();
                }
            }
            News::Reply(Reply::Chat(text)) => {
                self.say(Some(say!("help-user")), Phrase::just(text));
                self.folded.set(false);
            }
            News::Reply(Reply::Settled(_, came)) => self.note(outcome(came)),
        }
    }

    /// Puts the user's state in the signals, unless the helper is on a twin or has none yet.
    pub(super) fn show_the_user(&self) -> bool {
        let link = self.link;
        let shown = link.mirror.is_watching() && link.master().is_none() && link.mirror.show();
        if shown {
            link.storage.seal();
        }
        shown
    }

    pub(super) fn forget_the_user(&self) {
        if self.link.master().is_none() {
            self.traffic.clear();
        }
        self.link.mirror.forget();
    }

    pub(super) fn follow_the_user(&'static self) {
        let screen = || {
            let following = self.status.get() == Status::Helping && !self.roaming.get();
            (following && self.link.mirror.is_watching()).then(|| self.their_screen.get())
        };
        on_change(screen, |screen| match screen {
            // The user's help screen is not mirrored, and must not lead to a link of theirs.
            Some(Screen::Tool(Tool::Help, _)) => self.link.navigation.show_instead(Tool::Help),
            Some(screen) => self.link.navigation.show_instead(screen),
            None => {}
        });
    }
}
