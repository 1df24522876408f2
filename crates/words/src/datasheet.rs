//! A model's ratings, wiring rules, jumpers and lamps in words.

use mx110_catalog::datasheet::{Lamp, Limits, Load, MAX_DEVICES, Rating, Rule, Service, Supply};
use mx110_catalog::{Contact, Fitting, Model, Purpose, Terminal};

use crate::{Arg, Phrase, say};

/// What something is called, and what is said of it.
pub type Fact = (Phrase, Phrase);

/// The ratings of the variant that has these `terminals`.
pub fn ratings(model: &Model, terminals: &[Terminal]) -> Vec<Fact> {
    let Some(sheet) = model.datasheet() else {
        return Vec::new();
    };
    let has = |fits: fn(Purpose) -> bool| terminals.iter().any(|it| fits(it.purpose));
    let transistors = has(|it| matches!(it, Purpose::Output(_, Contact::Collector)));
    let applies = |rating: &&Rating| match rating {
        Rating::RelayAc(..) | Rating::RelayDc(..) | Rating::LeastLoad(_) => !transistors,
        Rating::Transistor(..) => transistors,
        Rating::InputFeed(_) => has(|it| matches!(it, Purpose::InputFeed(..))),
        _ => true,
    };
    let (min, max) = sheet.ambient;
    let ambient = say!(
        "datasheet-ambient-value",
        min = min.unsigned_abs(),
        max = i16::from(max)
    );
    (sheet.supplies.iter().map(supply))
        .chain(sheet.ratings.iter().filter(applies).map(rating))
        .chain([(say!("datasheet-ambient"), ambient)])
        .collect()
}

fn between(phrase: Phrase, (min, max): Limits) -> Phrase {
    phrase.with("min", min).with("max", max)
}

fn supply(supply: &Supply) -> Fact {
    let ac = supply.ac.map(|volts| between(say!("datasheet-ac"), volts));
    let dc = supply.dc.map(|volts| between(say!("datasheet-dc"), volts));
    let volts = match (ac, dc) {
        (Some(ac), Some(dc)) => say!("datasheet-either", ac = ac, dc = dc),
        (ac, dc) => say!(
            "datasheet-only",
            supply = ac.into_iter().chain(dc).collect::<Arg>()
        ),
    };
    let name = match supply.variant {
        Some(variant) => say!("datasheet-supply-of", variant = variant),
        None => say!("datasheet-supply"),
    };
    (
        name,
        say!("datasheet-draws", supply = volts, power = supply.power),
    )
}

fn rating(rating: &Rating) -> Fact {
    let up_to = |amperes: f32, volts: u16, load| {
        let rating = say!("datasheet-up-to", amperes = amperes, volts = volts);
        match load {
            Load::Unstated => rating,
            Load::Resistive => say!("datasheet-resistive", rating = rating),
            Load::MildlyInductive => say!("datasheet-power-factor", rating = rating),
        }
    };
    match *rating {
        Rating::RelayAc(amperes, volts, load) => {
            (say!("datasheet-relay-ac"), up_to(amperes, volts, load))
        }
        Rating::RelayDc(amperes, volts, load) => {
            (say!("datasheet-relay-dc"), up_to(amperes, volts, load))
        }
        Rating::LeastLoad(current) => (
            say!("datasheet-least-load"),
            say!("datasheet-milliamperes", current = current),
        ),
        Rating::Transistor(amperes, volts) => (
            say!("datasheet-transistors"),
            up_to(amperes, volts, Load::Unstated),
        ),
        Rating::InputFeed(volts) => (
            say!("datasheet-input-feed"),
            between(say!("datasheet-dc"), volts),
        ),
        Rating::SensorSupply(current) => (
            say!("datasheet-sensor-supply"),
            say!("datasheet-sensor-supply-value", current = current),
        ),
        Rating::Probes(volts, current) => (
            say!("datasheet-probes"),
            say!("datasheet-probes-value", volts = volts, current = current),
        ),
        Rating::Current(amperes) => (
            say!("datasheet-current"),
            between(say!("datasheet-current-value"), amperes),
        ),
        Rating::PhaseVoltage(volts) => (
            say!("datasheet-phase-voltage"),
            between(say!("datasheet-ac"), volts),
        ),
        Rating::LineVoltage(volts) => (
            say!("datasheet-line-voltage"),
            between(say!("datasheet-ac"), volts),
        ),
    }
}

/// How to wire it. Without its manual, only what every manual at hand asks for.
pub fn rules(model: &Model) -> Vec<Phrase> {
    let sheet = model.datasheet();
    let wire = sheet.map(|sheet| match sheet.wire {
        (None, max) => say!("datasheet-wire-up-to", max = max),
        (Some(min), max) => between(say!("datasheet-wire-between"), (min, max)),
    });
    let rule = |rule: &Rule| match rule {
        Rule::ScreenAtSource => say!("datasheet-rule-screen-at-source"),
        Rule::ScreenAtCabinet => say!("datasheet-rule-screen-at-cabinet"),
        Rule::FreeCommon => say!("datasheet-rule-free-common"),
        Rule::Sparks => say!("datasheet-rule-sparks"),
        Rule::OwnSupply => say!("datasheet-rule-own-supply"),
    };
    (wire.into_iter())
        .chain([say!("datasheet-rule-routes"), say!("datasheet-rule-star")])
        .chain(sheet.iter().flat_map(|it| it.rules).map(rule))
        .chain([say!("datasheet-rule-devices", count = MAX_DEVICES)])
        .collect()
}

/// Each jumper and switch, in the order of their markings.
pub fn jumpers(model: &Model) -> Vec<Fact> {
    let Some(sheet) = model.datasheet() else {
        return Vec::new();
    };
    let jumpers = model.jumpers;
    let factory = match jumpers.factory_erases {
        true => say!("datasheet-factory-erases"),
        false => say!("datasheet-factory"),
    };
    let protect = match sheet.protection_loses_counters {
        true => say!("datasheet-protect-counters"),
        false => say!("datasheet-protect"),
    };
    let service = |(mark, service): &(&'static str, Service)| {
        let purpose = match service {
            Service::KeepOff => say!("datasheet-service-keep-off"),
            Service::Update => say!("datasheet-service-update"),
            Service::Unused => say!("datasheet-service-unused"),
            Service::Threshold => say!("datasheet-service-threshold"),
            Service::Network => say!("datasheet-service-network"),
            Service::Fallback => say!("datasheet-service-fallback"),
        };
        (*mark, purpose)
    };
    let mut all = vec![(jumpers.factory, factory)];
    all.extend(jumpers.protect.map(|mark| (mark, protect)));
    all.extend(sheet.service.iter().map(service));
    all.sort_by_key(|it| it.0);
    let name = |mark: &str| match (mark.strip_prefix("SW"), jumpers.fitting) {
        (Some(number), _) => say!("datasheet-switch", number = number),
        (_, Fitting::Link) => say!("datasheet-link", terminals = mark),
        (_, Fitting::Button) => say!("datasheet-button", name = mark),
        _ => Phrase::just(mark),
    };
    all.into_iter().map(|it| (name(it.0), it.1)).collect()
}

/// Each lamp's marking and meaning.
pub fn lamps(model: &Model) -> Vec<Fact> {
    let (bus, alarm) = (|| Phrase::just("RS-485"), || say!("datasheet-lamp-alarm"));
    let lamp = |lamp: &Lamp| match lamp {
        Lamp::Power => (say!("datasheet-lamp-power"), say!("datasheet-means-power")),
        Lamp::Sending => (bus(), say!("datasheet-means-sending")),
        Lamp::Receiving => (bus(), say!("datasheet-means-receiving")),
        Lamp::TrafficOrFactory => (bus(), say!("datasheet-means-traffic-or-factory")),
        Lamp::Closed => (
            say!("datasheet-lamp-inputs"),
            say!("datasheet-means-closed"),
        ),
        Lamp::Wet => (say!("datasheet-lamp-inputs"), say!("datasheet-means-wet")),
        Lamp::On => (say!("datasheet-lamp-outputs"), say!("datasheet-means-on")),
        Lamp::Timeout => (alarm(), say!("datasheet-means-timeout")),
        Lamp::TimeoutOrWaiting => (alarm(), say!("datasheet-means-timeout-or-waiting")),
        Lamp::Fault => (alarm(), say!("datasheet-means-fault")),
        Lamp::FaultOrTimeout => (alarm(), say!("datasheet-means-fault-or-timeout")),
        Lamp::TimeoutOrPhases => (alarm(), say!("datasheet-means-timeout-or-phases")),
        Lamp::OutOfRange => (Phrase::just("I"), say!("datasheet-means-out-of-range")),
        Lamp::InRange => (
            Phrase::just("UA–UC, IA–IC"),
            say!("datasheet-means-in-range"),
        ),
    };
    let lamps = model.datasheet().into_iter().flat_map(|sheet| sheet.lamps);
    lamps.map(lamp).collect()
}
