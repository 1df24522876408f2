//! The terminals that make up one circuit.

use crate::{Contact, Purpose, TerminalBlock};

/// Something that is wired to several terminals. Channels and phases count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Circuit {
    /// An input's sensor.
    Input(u8),
    /// What conducts while an output is on.
    Output(u8),
    /// The terminal that an output's pole rests on while it is off.
    NormallyClosed(u8),
    /// A phase's voltage.
    Voltage(u8),
    /// A phase's current.
    Current(u8),
    /// The supply for sensors.
    SensorSupply,
}

impl Circuit {
    /// `None` for a terminal that is no part of it. Its own come before those that it shares.
    fn rank(self, purpose: Purpose) -> Option<u8> {
        use Purpose::*;
        let own = |channel: u8, other: u8| (channel == other).then_some(0);
        let shared =
            |channel: u8, first: u8, last: u8| (first..=last).contains(&channel).then_some(1);
        match (self, purpose) {
            (Self::Input(n), Input(m) | InputMinus(m) | InputSecond(m))
            | (Self::NormallyClosed(n), Output(m, Contact::NormallyClosed))
            | (Self::Voltage(n), PhaseVoltage(m))
            | (Self::Current(n), PhaseCurrent(m) | PhaseReturn(m)) => own(n, m),
            (Self::Output(n), Output(m, contact)) if contact != Contact::NormallyClosed => {
                own(n, m)
            }
            (Self::Input(n), InputCommon(first, last) | InputFeed(first, last))
            | (Self::Output(n), OutputCommon(first, last) | OutputEmitters(first, last)) => {
                shared(n, first, last)
            }
            (Self::Input(_), InputShared) | (Self::Voltage(_), Neutral) => Some(1),
            (Self::SensorSupply, SensorSupplyMinus | SensorSupplyPlus) => Some(0),
            _ => None,
        }
    }
}

impl TerminalBlock {
    /// The markings of the terminals of `circuit`, each with the numbers of those that bear it.
    pub fn terminals_of(&self, circuit: Circuit) -> Vec<(&'static str, Vec<u8>)> {
        let mut parts: Vec<_> = (1..)
            .zip(self.fitted())
            .filter_map(|(number, it)| Some((circuit.rank(it.purpose)?, number, it.label)))
            .collect();
        parts.sort_unstable();
        let joined = parts.chunk_by(|one, next| one.2 == next.2);
        joined
            .map(|same| (same[0].2, same.iter().map(|it| it.1).collect()))
            .collect()
    }
}
