//! What the scenarios share: a browser, cabinets, a bridge and a relay on simulated time, and a
//! user who reads English.

mod bridge;
mod browser;
mod cabinet;
mod relay;
mod time;
mod user;

pub use mx110_session::{
    location::{Location, Screen, Source, Tool},
    place::Place,
    storage::{StorageError, Store},
};
pub use reactive_graph::traits::*;

pub use self::{
    bridge::Lender,
    browser::{Browser, RELAY, Tab},
    cabinet::Cabinet,
    time::{finish, now, pass, shows, until},
    user::{TIMEOUT, at, english, has, project_file, text_of},
};
