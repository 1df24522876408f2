//! How live values are put, on tiles and in rows alike.

use leptos::prelude::*;
use mx110_catalog::{ChannelKind, Model, ParamId, Sensor, Settings, Slot, Status, Unit};
use mx110_master::Live;
use mx110_session::{bus::Bus, place::Place, project::OpenProject};
use mx110_words::{Tone, names};

use super::context::part;
use crate::{
    i18n::{decimal, t, tr},
    ui::badge,
};

/// The letters of the phases.
pub const PHASES: [&str; 3] = ["A", "B", "C"];

/// The words for an input that is off, and for one that is on.
pub fn input_states(model: &Model) -> [String; 2] {
    match model.has(ChannelKind::Probe) {
        true => [t!("live-dry"), t!("live-wet")],
        false => [t!("live-open"), t!("live-closed")],
    }
}

/// Whether a reading with this status is nothing to put right.
pub fn is_harmless(status: Status) -> bool {
    matches!(status, Status::Off | Status::NotReady)
}

/// A mark on values that came from an assumed register.
pub fn unconfirmed_badge(live: Memo<Live>) -> impl IntoView {
    let unconfirmed = Memo::new(move |_| live.read().unconfirmed);
    move || {
        unconfirmed.get().then(|| {
            view! { <span title=t!("live-unconfirmed")>{badge(Tone::Warning, t!("tile-unconfirmed"))}</span> }
        })
    }
}

/// How the number of one analog input, quantity or analog output is written.
#[derive(Clone, PartialEq)]
pub struct Figure {
    places: usize,
    /// Its unit, where that is known.
    pub unit: Option<String>,
    /// Whether the module or its settings fix that, so that a given one has no say.
    pub is_fixed: bool,
}

impl Figure {
    /// The figure for `slot` of the module at `place`, which follows its settings and its given unit.
    pub fn of(place: Place, model: &'static Model, slot: Slot) -> Memo<Self> {
        let (bus, project) = (part::<Bus>(), part::<OpenProject>());
        Memo::new(move |_| {
            let set = bus.with(place, |state| {
                Some(Self::new(model, &state.readout.as_ref()?.settings, slot))
            });
            let own =
                (set.flatten()).unwrap_or_else(|| Self::new(model, &Settings::default(), slot));
            let given = || Some(project.naming(place).channels.unit(slot)?.to_owned());
            let unit = own.unit.or_else(given);
            Self { unit, ..own }
        })
    }

    /// `value` without the unit.
    pub fn number(&self, value: f32) -> String {
        let text = format!("{value:.*}", self.places);
        // A tared scale flickers about zero, and should not do so between 0.00 and -0.00.
        let is_zero = text.chars().all(|sign| matches!(sign, '-' | '0' | '.'));
        decimal(if is_zero {
            text.trim_start_matches('-')
        } else {
            &text
        })
    }

    /// `value` with the unit.
    pub fn text(&self, value: f32) -> String {
        match &self.unit {
            Some(unit) => format!("{}\u{a0}{unit}", self.number(value)),
            None => self.number(value),
        }
    }

    pub(super) fn new(model: &Model, settings: &Settings, slot: Slot) -> Self {
        let point = settings.int(Slot::new(ParamId::DecimalPoint, slot.channel));
        let point = |least| usize::from(point.unwrap_or(2).clamp(least, 4));
        let unit = names::fixed_unit(model, slot, settings).map(|unit| tr(&unit));
        let places = match (slot.param, settings.int(ParamId::Measurand)) {
            (ParamId::Reading, _) => match Sensor::at(settings, slot.channel) {
                Some(Sensor::Contacts) => 0,
                _ if unit.is_some() => point(1),
                _ => point(2),
            },
            (ParamId::Acidity, Some(0)) => 2,
            (ParamId::Acidity, Some(1)) => 1,
            _ => places(model, slot.param),
        };
        let is_fixed = unit.is_some();
        Self {
            places,
            unit,
            is_fixed,
        }
    }
}

/// The decimal places that suit a quantity.
fn places(model: &Model, id: ParamId) -> usize {
    let plain = id.phase().map_or(id, |phase| phase.0);
    match model.param(id).map_or(Unit::None, |param| param.unit) {
        _ if plain == ParamId::PowerFactor => 3,
        Unit::Amperes | Unit::Millivolts | Unit::Millihenries => 3,
        Unit::None | Unit::Hertz => 2,
        _ => 1,
    }
}
