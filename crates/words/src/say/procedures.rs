//! The longer jobs on a bus: finding, diagnosing, moving, driving, typed requests and checks.

use mx110_master::checks::{CheckError, SignalUnit};
use mx110_master::console::ParseError;
use mx110_master::{Arrival, ControlError, Diagnosis, Error, Finding, MoveError, Reason};
use mx110_wire::Protocol;

use crate::{Phrase, Say, say};

/// What is there, without its place.
impl Say for Finding {
    fn say(&self) -> Phrase {
        match self {
            Self::Device(identity) => identity.say(),
            Self::Trouble(_, error) => error.say(),
        }
    }
}

impl Say for Diagnosis {
    fn say(&self) -> Phrase {
        match self {
            Self::Answers => say!("fault-line-answers"),
            Self::Silence => say!("fault-line-silence"),
            Self::EchoOnly => say!("fault-line-echo"),
            Self::StrayBytes => say!("fault-line-stray"),
            Self::Garbage => say!("fault-line-garbage"),
            Self::Late => say!("fault-line-late"),
            Self::Damaged => Error::Damaged.say(),
            Self::Collision => Error::Collision.say(),
            Self::OtherMaster => Error::OtherMaster.say(),
        }
    }
}

impl Say for MoveError {
    fn say(&self) -> Phrase {
        let (place, why) = match self {
            Self::Network(place, error) => (place, error.say()),
            Self::Taken(place) => (place, say!("fault-move-taken")),
            Self::Swap(place) => (place, say!("fault-move-swap")),
            Self::Gateway(place, barrier) => {
                (place, say!("gateway-would-lose", why = barrier.say()))
            }
        };
        say!("fault-of-module", address = place.address, why = why)
    }
}

impl Say for Arrival {
    fn say(&self) -> Phrase {
        match self {
            Self::Arrived(module) => say!("report-moved", place = module.network().say()),
            Self::NeedsPowerCycle { jumper: true, .. } => say!("report-awaits-jumper"),
            Self::NeedsPowerCycle { jumper: false, .. } => say!("report-awaits-power"),
            Self::Blocked(_, error) => error.say(),
            Self::Failed(error) => error.say(),
        }
    }
}

impl Say for ControlError {
    fn say(&self) -> Phrase {
        match self {
            Self::NoSuchChannel => say!("fault-no-channel"),
            Self::InDoubt => say!("fault-in-doubt"),
            Self::Invalid(error) => error.say(),
            Self::Bus(Error::NotStored) => say!("fault-not-followed"),
            Self::Bus(Error::Refused(refusal)) if refusal.reason() == Reason::NotNow => {
                say!(
                    "fault-refused",
                    why = refusal.say(),
                    next = say!("fault-output-locked")
                )
            }
            Self::Bus(error) => error.say(),
        }
    }
}

impl Say for ParseError {
    fn say(&self) -> Phrase {
        match self {
            Self::Empty => say!("fault-typed-empty"),
            Self::TooLong => say!("fault-typed-long"),
            Self::NotHex => say!("fault-typed-hex"),
            Self::Form(protocol) => {
                let example = match protocol {
                    Protocol::Rtu | Protocol::Ascii => "10 03 0033 0001",
                    Protocol::Owen => "16 dev",
                    Protocol::Dcon => "$106",
                };
                say!(
                    "fault-typed-form",
                    protocol = protocol.say(),
                    example = example
                )
            }
            Self::Address => say!("fault-typed-address"),
            Self::Name => say!("fault-typed-name"),
        }
    }
}

impl Say for CheckError {
    fn say(&self) -> Phrase {
        match self {
            Self::NoSuchInput => say!("fault-check-no-input"),
            Self::Off => say!("fault-check-off"),
            Self::NoSpan => say!("fault-check-no-span"),
        }
    }
}

impl Say for SignalUnit {
    fn say(&self) -> Phrase {
        match self {
            Self::Milliamps => say!("unit-milliamps"),
            Self::Volts => say!("unit-volts"),
        }
    }
}
