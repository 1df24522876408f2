//! What passes between the user and an admitted helper: chat, the mirror and proposals.

use super::{Host, Stage};
use crate::{
    MAX_CHAT, MAX_PROPOSALS, Outcome, Proposal, Rejected, Reply, Request, Unsent, message::ToGuest,
    mirror::Row, tidy,
};

impl Host {
    /// Sends a line of chat.
    pub fn chat(&mut self, text: &str) -> Result<(), Unsent> {
        self.post(Reply::Chat(tidy(text, MAX_CHAT)))
    }

    /// Shares the named `parts` of the page's state, as JSON, and the new `traffic`. With no
    /// admitted helper connected, it does nothing.
    pub fn share(&mut self, parts: &[(&str, &str)], traffic: Vec<Row>) {
        if let Some(peer) = &mut self.peer
            && let Stage::Admitted(source) = &mut peer.stage
            && let Some(update) = source.update(parts, traffic)
        {
            (peer.channel).send(&ToGuest::Mirror(update), &mut self.frames);
        }
    }

    /// The proposals that wait for the user, oldest first, with their numbers.
    pub fn proposals(&self) -> &[(u32, Proposal)] {
        self.helper.as_ref().map_or(&[], |helper| &helper.proposals)
    }

    /// Hands over a proposal for review: once only, and none while another is open.
    pub fn open_proposal(&mut self, number: u32) -> Option<Proposal> {
        let helper = self.helper.as_mut().filter(|it| it.open.is_none())?;
        let at = helper.proposals.iter().position(|it| it.0 == number)?;
        helper.open = Some(number);
        Some(helper.proposals.remove(at).1)
    }

    /// Tells the helper what came of the open proposal, if there is one.
    pub fn settle(&mut self, outcome: Outcome) {
        if let Some(number) = self.helper.as_mut().and_then(|helper| helper.open.take()) {
            // A helper who takes no mail for so long goes without.
            self.post(Reply::Settled(number, outcome)).ok();
        }
    }

    pub(super) fn take_letter(
        &mut self,
        number: u32,
        request: Request,
    ) -> Result<Option<Request>, Rejected> {
        let helper = self.helper.as_mut().ok_or(Rejected)?;
        let new = helper.mailbox.is_new(number);
        let mut request = request.checked().ok().filter(|_| new);
        if let Some(Request::Propose(proposal)) = &request {
            if helper.proposals.len() < MAX_PROPOSALS {
                helper.proposals.push((number, proposal.clone()));
            } else {
                self.post(Reply::Settled(number, Outcome::Crowded)).ok();
                request = None;
            }
        }
        self.acknowledge();
        Ok(request)
    }

    pub(super) fn acknowledge(&mut self) {
        if let Some(helper) = &self.helper {
            self.tell(&ToGuest::Got(helper.mailbox.received));
        }
    }

    fn post(&mut self, reply: Reply) -> Result<(), Unsent> {
        let helper = self.helper.as_mut().ok_or(Unsent::NotAdmitted)?;
        let number = helper.mailbox.post(reply.clone())?;
        self.tell(&ToGuest::Letter(number, reply));
        Ok(())
    }

    /// Sends to the admitted helper, and to nobody else.
    fn tell(&mut self, message: &ToGuest) {
        if let (true, Some(peer)) = (self.is_sharing(), &mut self.peer) {
            peer.channel.send(message, &mut self.frames);
        }
    }
}
