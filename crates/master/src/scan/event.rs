//! What a scan reports.

use std::time::Duration;

use mx110_catalog::Network;
use mx110_wire::Protocol;
use serde::{Deserialize, Serialize};

use crate::{Error, Identity};

/// Something that a scan has found.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Finding {
    /// A device, known or not.
    Device(Identity),
    /// Something answers at this place but cannot be identified, as when replies collide.
    Trouble(Network, Error),
}

impl Finding {
    /// Where it is.
    pub fn network(&self) -> Network {
        match self {
            Self::Device(identity) => identity.target().network,
            Self::Trouble(network, _) => *network,
        }
    }
}

/// How far a scan has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Progress {
    /// The place about to be asked.
    pub network: Network,
    /// The protocol that it is asked in.
    pub protocol: Protocol,
    /// Whether this is the thorough pass.
    pub thorough: bool,
    /// The part of the scan's [duration](super::Scan::duration) that is behind it, plus `left`.
    /// That is all of it, unless the port is quicker or slower than an adapter is taken to be.
    pub total: Duration,
    /// The bus time that the rest takes through this port, if nothing answers.
    pub left: Duration,
}

impl Progress {
    /// The part that is done, from 0 to 1.
    pub fn fraction(&self) -> f64 {
        1.0 - self
            .left
            .div_duration_f64(self.total.max(Duration::from_nanos(1)))
    }
}

/// What a scan reports while it runs.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum ScanEvent {
    /// It is about to ask at another place.
    Progress(Progress),
    /// It has found something.
    Found(Finding),
}
