//! Who sits where. A room is two seats, and exists only while one of them is taken.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use axum::body::Bytes;
use mx110_support::relay::Refusal;
use tokio::sync::{mpsc, watch};

/// How many messages wait for one client. Whoever sends more has to wait.
const QUEUE: usize = 4;

/// A room's id, a side of it, and the ticket that shows a client to be the same as before.
#[derive(Clone, Copy)]
pub struct Place {
    pub room: u128,
    pub side: usize,
    pub ticket: u128,
}

/// What a seated client is to be told, ahead of any message.
#[derive(Clone, Copy, PartialEq)]
pub enum Notice {
    Joined,
    Alone,
    Refused(Refusal),
}

/// The way to a seated client.
#[derive(Clone)]
pub struct Seat {
    ticket: u128,
    pub messages: mpsc::Sender<Bytes>,
    notices: watch::Sender<Notice>,
}

impl Seat {
    /// A refusal is final, and no later notice hides it.
    pub fn tell(&self, notice: Notice) {
        self.notices.send_if_modified(|last| {
            let open = !matches!(last, Notice::Refused(_));
            if open {
                *last = notice;
            }
            open
        });
    }
}

type Table = HashMap<u128, [Option<Seat>; 2]>;

/// Every room of a relay.
#[derive(Clone, Default)]
pub struct Rooms(Arc<Mutex<Table>>);

/// A client's hold on its seat. Dropping it frees the seat.
pub struct Sitting {
    rooms: Rooms,
    place: Place,
    pub own: Seat,
}

/// What comes for a seated client.
pub struct Inbox {
    pub messages: mpsc::Receiver<Bytes>,
    pub notices: watch::Receiver<Notice>,
}

impl Rooms {
    fn table(&self) -> MutexGuard<'_, Table> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Takes a seat, unless that would make more than `most` rooms.
    pub fn sit(&self, place: Place, most: usize) -> Result<(Sitting, Inbox), Refusal> {
        let mut table = self.table();
        if table.len() >= most && !table.contains_key(&place.room) {
            return Err(Refusal::Full);
        }
        let room = table.entry(place.room).or_default();
        match &room[place.side] {
            Some(seat) if seat.ticket != place.ticket => return Err(Refusal::Taken),
            Some(seat) => seat.tell(Notice::Refused(Refusal::Replaced)),
            None => {}
        }
        let (messages, notices) = (mpsc::channel(QUEUE), watch::channel(Notice::Alone));
        let own = Seat {
            ticket: place.ticket,
            messages: messages.0,
            notices: notices.0,
        };
        room[place.side] = Some(own.clone());
        match &room[1 - place.side] {
            Some(other) => [other, &own].iter().for_each(|it| it.tell(Notice::Joined)),
            None => own.tell(Notice::Alone),
        }
        let rooms = self.clone();
        let (messages, notices) = (messages.1, notices.1);
        Ok((Sitting { rooms, place, own }, Inbox { messages, notices }))
    }
}

impl Sitting {
    fn holds(&self, room: &[Option<Seat>; 2]) -> bool {
        let seat = room[self.place.side].as_ref();
        seat.is_some_and(|seat| seat.messages.same_channel(&self.own.messages))
    }

    /// The client on the other side.
    pub fn other(&self) -> Option<Seat> {
        let table = self.rooms.table();
        let room = table.get(&self.place.room).filter(|it| self.holds(it))?;
        room[1 - self.place.side].clone()
    }
}

impl Drop for Sitting {
    fn drop(&mut self) {
        let mut table = self.rooms.table();
        if let Some(room) = table.get_mut(&self.place.room).filter(|it| self.holds(it)) {
            room[self.place.side] = None;
            match &room[1 - self.place.side] {
                Some(other) => other.tell(Notice::Alone),
                None => drop(table.remove(&self.place.room)),
            }
        }
    }
}
