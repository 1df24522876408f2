//! What the manuals ask to have done to a module in service, and how often.

use crate::{ChannelKind, Evidence, Model, ModelId};

/// A job that recurs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Chore {
    /// Cleaning the case and terminals, and checking the mounting and the wires.
    Inspection,
    /// Measuring the relays' contacts.
    RelayCheck,
    /// Verifying the analog inputs.
    Verification,
}

/// How often a job is due.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Upkeep {
    /// The job.
    pub chore: Chore,
    /// The most months from one time to the next.
    pub months: u8,
    /// Whether that is taken from another model's manual.
    pub assumed: bool,
}

/// The limits of a periodic verification. A pair is the least and the most allowed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct VerificationMethod {
    /// The air's temperature, in °C.
    pub temperature: (f64, f64),
    /// Its relative humidity, in per cent.
    pub humidity: (f64, f64),
    /// Its pressure, in kPa.
    pub pressure: (f64, f64),
    /// The volts with which the insulation is measured.
    pub test_voltage: u16,
    /// The least megohms that it may have.
    pub insulation: f64,
    /// The `In-t` code of each range.
    pub ranges: &'static [u16],
    /// The volts of the supply for sensors, with a load and without.
    pub sensor_supply: (f64, f64),
    /// The ohms of that load, and the watts that it must stand.
    pub load: (u16, u16),
}

/// MV110-8AS manual, 7.2.1 and table 2.1.
const FAST_INPUTS: VerificationMethod = VerificationMethod {
    temperature: (15.0, 25.0),
    humidity: (0.0, 80.0),
    pressure: (84.0, 106.7),
    test_voltage: 500,
    insulation: 20.0,
    ranges: &[1, 2, 3, 4],
    sensor_supply: (21.0, 27.0),
    load: (130, 5),
};

impl Model {
    /// Its recurring jobs. Every manual asks for the inspection, the first MK110-8D.4R's (7.3) for
    /// the relay check, and the MV110-8AS's (7.2) for the verification.
    pub fn upkeep(&self) -> Vec<Upkeep> {
        let has_manual = self.evidence == Evidence::Manual;
        let job = |chore, months, stated: bool| Upkeep {
            chore,
            months,
            assumed: !stated,
        };
        let relays = job(Chore::RelayCheck, 24, self.id == ModelId::Mk8d4r);
        let verification = job(Chore::Verification, 12, has_manual);
        let mut jobs = vec![job(Chore::Inspection, 6, has_manual)];
        jobs.extend(self.has(ChannelKind::Switched).then_some(relays));
        jobs.extend(self.has(ChannelKind::Analog).then_some(verification));
        jobs
    }

    /// How it is verified, if its manual says.
    pub fn verification_method(&self) -> Option<&'static VerificationMethod> {
        (self.has(ChannelKind::Analog) && self.evidence == Evidence::Manual).then_some(&FAST_INPUTS)
    }
}
