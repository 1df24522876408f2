//! From the user's wishes to a checked move, and from their word to its first write.

use mx110_catalog::Network;
use mx110_master::{GatewayChange, Goal, Leg, Master, Move, MoveError, Plan};
use mx110_words::{Phrase, Say, gateway, say};
use serde::{Deserialize, Serialize};

use super::{moves::Moves, neighbours::moves_of, obstacle::Obstacle};
use crate::{
    link::Link,
    place::Place,
    signals::*,
    storage::{Item, Kept, Key, StorageError},
};

/// Where the user would like one module to go.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Wish {
    /// Where it answers.
    pub from: Network,
    /// The new address, as typed.
    pub address: String,
    /// The rest of the new place.
    pub to: Network,
}

impl Wish {
    fn new(from: Network, to: Network) -> Self {
        let address = to.address.to_string();
        Self { from, address, to }
    }

    /// The new place, if the address is a number.
    pub fn place(&self) -> Option<Network> {
        let address = self.address.trim().parse().ok()?;
        Some(Network { address, ..self.to })
    }
}

impl Item for Wish {
    fn is(&self, other: &Self) -> bool {
        self.from == other.from
    }
}

/// How far the review of a move has come.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Proposal {
    /// The module here is being read, so that its old settings are true.
    Reading(Network),
    /// The move cannot be made, for this reason.
    Blocked(Phrase),
    /// It is refused for this reason, unless the user says that they will change the gateway.
    Beyond(Phrase, Move),
    /// It waits for the user's word: for the second time, if storing it has failed.
    Asking(Move, Option<StorageError>),
}

/// The form for moving several modules at once, and its review.
pub struct Mover {
    link: &'static Link,
    moves: &'static Moves,
    /// What the user has typed and not yet written. A failure to keep it is reported when it
    /// matters: as the move's record is stored.
    wishes: &'static Kept<Vec<Wish>>,
    /// What has been discarded, for as long as that can be undone.
    discarded: RwSignal<Vec<Wish>>,
    /// The move that is being reviewed.
    pub proposal: RwSignal<Option<Proposal>>,
}

impl Mover {
    pub(crate) fn new(link: &'static Link, moves: &'static Moves) -> &'static Self {
        let wishes = link.kept(link.mirror.signal("wishes"), Key::Wishes);
        let proposal: RwSignal<Option<Proposal>> = link.signal("moves.proposal");
        link.give_way_to(move || proposal.read().is_some());
        lasting(Self {
            link,
            moves,
            wishes,
            discarded: link.signal("wishes.discarded"),
            proposal,
        })
    }

    /// Where the module at `from` is to go.
    pub fn wish(&self, from: Network) -> Wish {
        let typed = self
            .wishes
            .value
            .read()
            .iter()
            .find(|it| it.from == from)
            .cloned();
        typed.unwrap_or(Wish::new(from, from))
    }

    /// Changes that.
    pub fn edit(&self, from: Network, edit: impl FnOnce(&mut Wish)) {
        let mut wish = self.wish(from);
        edit(&mut wish);
        if wish != self.wish(from) {
            self.discarded.write().clear();
            _ = self.wishes.update(|wishes| {
                wishes.retain(|other| other.from != from);
                wishes.push(wish);
            });
        }
    }

    /// Fills in the form with these pairs of old and new places, and nothing else.
    pub fn propose(&self, places: impl IntoIterator<Item = (Network, Network)>) {
        let wishes = places.into_iter().map(|(from, to)| Wish::new(from, to));
        self.fill(wishes.collect());
    }

    /// Empties the form. Until its next edit, that can be undone.
    pub fn discard(&self) {
        let typed = self.wishes.value.get();
        if !typed.is_empty() {
            self.fill(Vec::new());
            self.discarded.set(typed);
        }
    }

    /// Whether [`Self::undo_discard`] has anything to bring back.
    pub fn is_discarded(&self) -> bool {
        !self.discarded.read().is_empty()
    }

    /// Brings the form back as it was typed, mistakes and all.
    pub fn undo_discard(&self) {
        if self.is_discarded() {
            self.fill(self.discarded.get());
        }
    }

    fn fill(&self, wishes: Vec<Wish>) {
        self.discarded.write().clear();
        _ = self.wishes.update(|kept| *kept = wishes);
    }

    /// The move that the wishes come to as far as is known without asking; `None` if they change nothing.
    pub fn wished(&self) -> Result<Option<Move>, Phrase> {
        let mut legs = Vec::new();
        for state in self.moves.bus.modules.read().iter() {
            let old = state.module.network();
            let new = self.wish(old).place();
            let new = new.ok_or_else(|| of_module(old, say!("move-no-number")))?;
            if new != old {
                let module = state.module.confirmed();
                let module = module.ok_or_else(|| of_module(old, say!("review-unconfirmed")))?;
                legs.push(Leg {
                    module,
                    old,
                    new,
                    protocol: None,
                });
            }
        }
        if legs.is_empty() {
            return Ok(None);
        }
        let bystanders = self.moves.neighbours.bystanders(&legs);
        Move::new(legs, &bystanders)
            .map(Some)
            .map_err(|error| error.say())
    }

    /// What to know before agreeing to `record`.
    pub fn cautions(&self, record: &Move) -> Vec<Phrase> {
        let mut cautions = self.moves.neighbours.cautions(&moves_of(record.legs()));
        let reach = self.link.reach.get();
        if let Err(MoveError::Gateway(_, barrier)) =
            record.clone().through(reach, GatewayChange::None)
        {
            cautions.push(say!("gateway-will-lose", why = barrier.say()));
        }
        cautions.push(say!("move-caution"));
        cautions.extend(self.moves.half_written(record));
        cautions
    }

    /// Opens the review of `wished`.
    pub fn open(&'static self, wished: Move) {
        self.review(wished, GatewayChange::None);
    }

    /// The user has said that they will change the gateway. The move is reviewed once more.
    pub fn promise(&'static self) {
        if let Some(Proposal::Beyond(_, wished)) = self.proposal.get() {
            self.review(wished, GatewayChange::Promised);
        }
    }

    fn review(&'static self, wished: Move, change: GatewayChange) {
        let review = self.proposal;
        self.link.spawn(async move |master| {
            review.set(Some(Proposal::Reading(wished.legs()[0].old)));
            let closed = || review.read().is_none();
            if let Some(checked) = self
                .link
                .time
                .unless(closed, self.check(&master, &wished, change))
                .await
                && !closed()
            {
                review.set(Some(match checked {
                    Ok(record) => Proposal::Asking(record, None),
                    Err(obstacle) if obstacle.promisable => {
                        Proposal::Beyond(obstacle.cause, wished)
                    }
                    Err(obstacle) => Proposal::Blocked(obstacle.cause),
                }));
            }
        });
    }

    /// Reads each module, and refuses whatever its writes would be refused for.
    async fn check(
        &self,
        master: &Master,
        wished: &Move,
        change: GatewayChange,
    ) -> Result<Move, Obstacle> {
        let reach = master.reach();
        let others = self.moves.neighbours.bystanders(wished.legs());
        let mut legs = Vec::new();
        for Leg {
            module, old, new, ..
        } in wished.legs()
        {
            if let Some(review) = self.proposal.write().as_mut() {
                *review = Proposal::Reading(*old);
            }
            let state = self.moves.bus.read(master, Place::from(*old)).await;
            let readout = state.map_err(|error| of_module(*old, error.say()))?.readout;
            let readout = readout.ok_or_else(|| of_module(*old, say!("fault-no-reply")))?;
            let wanted = new.to_settings(module.description());
            let lacks = reach.lacks(module, &readout, &wanted);
            if let Some(cause) = gateway::lacking(module.description(), &lacks) {
                return Err(of_module(*old, cause).into());
            }
            Plan::through(module, &readout, &wanted, &others, (reach, change)).map_err(
                |error| {
                    let doubt = gateway::stored_line(reach, module, &readout);
                    let obstacle = Obstacle::from(error).with_doubt(doubt);
                    let cause = of_module(*old, obstacle.cause);
                    Obstacle { cause, ..obstacle }
                },
            )?;
            legs.push(Leg::new(module, &readout, *new));
        }
        Ok(Move::new(legs, &others)?.through(reach, change)?)
    }

    /// The user has pressed **Write**. If the record cannot be stored, they are told and asked again.
    pub fn write(&'static self) {
        let (Some(Proposal::Asking(record, told)), Some(_)) =
            (self.proposal.get(), self.link.master())
        else {
            return;
        };
        let Some(job) = self.link.begin(say!("job-moving")) else {
            return (self.proposal).set(Some(Proposal::Blocked(say!("review-busy"))));
        };
        let unkept = self.moves.keep(Some(&record)).err();
        if unkept.is_some() && told.is_none() {
            return self.proposal.set(Some(Proposal::Asking(record, unkept)));
        }
        for leg in record.legs() {
            let wanted = leg.new.to_settings(leg.module.description());
            // The record alone is enough to undo a move.
            let snapshot = self
                .moves
                .snapshots
                .take(leg.module.network().into(), &wanted);
            snapshot.map(|it| self.moves.snapshots.keep(&it));
        }
        self.moves.begin(&record, unkept);
        self.moves.drop_if(|older| older.gives_way_to(&record));
        self.proposal.set(None);
        self.fill(Vec::new());
        self.moves.carry_out(record, Goal::Finish, job);
    }
}

fn of_module(place: Network, why: Phrase) -> Phrase {
    say!("fault-of-module", address = place.address, why = why)
}
