//! What a model's manual tells the electrician: ratings, wiring rules, jumpers and lamps.
//!
//! Nothing here is taken from a relative: the two generations of one model differ even in what
//! their relays may switch.

mod sheets;

use crate::Model;

/// The most devices on one RS-485 line.
pub const MAX_DEVICES: u8 = 32;

/// The lowest and the highest of something.
pub type Limits = (f32, f32);

/// One model's facts, all from its own manual.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Datasheet {
    /// Its supply, once for each variant that takes another.
    pub supplies: &'static [Supply],
    /// What its inputs and outputs bear.
    pub ratings: &'static [Rating],
    /// The air temperature that it works in, in °C.
    pub ambient: (i8, i8),
    /// The thinnest wire, where there is a limit, and the thickest, in mm².
    pub wire: (Option<f32>, f32),
    /// What its manual asks for beyond separate routes and star earthing, which all of them do.
    pub rules: &'static [Rule],
    /// The jumpers and switches that [`Jumpers`](crate::Jumpers) does not name, by their markings.
    pub service: &'static [(&'static str, Service)],
    /// Whether write protection keeps the counters from being stored too.
    pub protection_loses_counters: bool,
    /// The lamps on its front.
    pub lamps: &'static [Lamp],
}

/// What a variant is fed with.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Supply {
    /// The part of the label that tells the variant, such as `-24`, if there are several.
    pub variant: Option<&'static str>,
    /// Volts of AC.
    pub ac: Option<Limits>,
    /// Volts of DC.
    pub dc: Option<Limits>,
    /// The most that it draws, in VA.
    pub power: f32,
}

/// The load for which a relay's rating holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Load {
    /// The manual does not say.
    Unstated,
    /// A resistive one.
    Resistive,
    /// One whose cos φ is above 0.4.
    MildlyInductive,
}

/// A limit of an input or an output.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rating {
    /// A relay's amperes and volts of AC.
    RelayAc(f32, u16, Load),
    /// The same of DC.
    RelayDc(f32, u16, Load),
    /// The mA that a relay must switch at least.
    LeastLoad(u16),
    /// The amperes and volts of DC for the variant with transistors in place of relays.
    Transistor(f32, u16),
    /// The volts of DC for the variant whose inputs are fed from outside.
    InputFeed(Limits),
    /// The mA of the 24 V supply for sensors.
    SensorSupply(u16),
    /// The most volts of AC and mA on a level probe.
    Probes(u16, u16),
    /// The amperes that a current input measures.
    Current(Limits),
    /// The volts from a phase to the neutral.
    PhaseVoltage(Limits),
    /// The volts between phases.
    LineVoltage(Limits),
}

/// A wiring rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Rule {
    /// Screens are earthed at the signal's source.
    ScreenAtSource,
    /// Screens are earthed in the cabinet alone.
    ScreenAtCabinet,
    /// A common terminal is never earthed.
    FreeCommon,
    /// Switched power equipment has spark suppressors.
    Sparks,
    /// Nothing else is fed from the supply terminals.
    OwnSupply,
}

/// What a jumper or switch is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Service {
    /// The maker's service; it stays open or off.
    KeepOff,
    /// It starts a firmware update.
    Update,
    /// Nothing.
    Unused,
    /// It sets the probes' threshold.
    Threshold,
    /// It gives the relays to the master.
    Network,
    /// It makes the relays follow the probes after a time-out.
    Fallback,
}

/// A lamp, or a row of like ones, by what it shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lamp {
    /// Power.
    Power,
    /// RS-485, which blinks as data is sent.
    Sending,
    /// RS-485, which is lit as data comes in.
    Receiving,
    /// RS-485, which also blinks slowly on the factory network settings.
    TrafficOrFactory,
    /// An input is closed.
    Closed,
    /// A probe is wet.
    Wet,
    /// An output is on.
    On,
    /// Alarm: the network time-out has run out.
    Timeout,
    /// The same, or no request has come yet.
    TimeoutOrWaiting,
    /// Alarm: the module is faulty.
    Fault,
    /// Alarm: either of the two.
    FaultOrTimeout,
    /// Alarm: lit for the time-out, and blinking for the phase order or the converter.
    TimeoutOrPhases,
    /// The current is out of range.
    OutOfRange,
    /// Lit for each voltage and current that is in range, and else blinking.
    InRange,
}

impl Model {
    /// What its manual says of its hardware; `None` without that manual.
    pub fn datasheet(&self) -> Option<&'static Datasheet> {
        sheets::of(self.id)
    }
}
