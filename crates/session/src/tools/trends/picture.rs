//! What the trend draws: each channel's name, its points, and the scale that it shares with others.

use mx110_catalog::{Model, ParamId, Sensor, Settings, Slot, Value};
use mx110_master::{
    project::takes_unit,
    trend::{Sample, Trend},
};
use mx110_words::{Phrase, names, say};

use super::{Trends, clock};
use crate::{place::Place, signals::*};

/// One channel.
#[derive(Clone, Debug, PartialEq)]
pub struct Curve {
    /// Its module's address and label, and its own name.
    pub name: Phrase,
    /// Its place among the chosen.
    pub pen: usize,
    /// Its [`points`].
    pub points: Vec<(f64, Option<f64>)>,
}

/// Channels that can be read against one axis.
#[derive(Clone, Debug, PartialEq)]
pub struct Scale {
    /// Their unit; may be empty.
    pub unit: String,
    /// The channels.
    pub curves: Vec<Curve>,
    kind: Option<Kind>,
}

/// What channels with no unit must have in common to share an axis.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    /// Inputs whose scales are set to these ends.
    Scaled(Value, Value),
    /// One quantity, of any phase or cell.
    Quantity(ParamId),
    /// Nothing tells how far it goes.
    Alone(Place, Slot),
}

/// The chosen channels over one stretch of time.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Picture {
    /// Its start and end, in seconds since 1970.
    pub ends: (f64, f64),
    /// The numbers.
    pub scales: Vec<Scale>,
    /// The channels that are on or off.
    pub lanes: Vec<Curve>,
}

impl Trends {
    /// What the window shows now.
    pub fn picture(&self) -> Picture {
        let ends = self.window.get().ends(self.extent());
        let (mut scales, mut lanes) = (Vec::<Scale>::new(), Vec::new());
        let words = self.link.reader.words();
        self.each_chosen(|pen, place, slot, trend| {
            let model = trend.model();
            let mut channel = names::full_name(model, slot, &self.project.naming(place).channels);
            if (self.bus.live(place).values).is_some_and(|live| live.unconfirmed) {
                channel = say!("watch-channel-unconfirmed", channel = channel);
            }
            let curve = Curve {
                name: say!(
                    "watch-channel",
                    address = self.project.address(place),
                    channel = channel
                ),
                pen,
                points: points(trend, slot, ends.0, ends.1),
            };
            if !takes_unit(slot) {
                return lanes.push(curve);
            }
            let unit = self.unit(place, model, slot);
            let kind = unit.is_none().then(|| self.kind(place, slot));
            let unit = unit.map(|unit| words.text(&unit)).unwrap_or_default();
            match (scales.iter_mut()).find(|it| it.unit == unit && it.kind == kind) {
                Some(scale) => scale.curves.push(curve),
                None => scales.push(Scale {
                    unit,
                    curves: vec![curve],
                    kind,
                }),
            }
        });
        Picture {
            ends,
            scales,
            lanes,
        }
    }

    /// The round times of day between `ends`, in at most `most` steps, each with its text.
    pub fn marks(&self, ends: (f64, f64), most: f64) -> Vec<(f64, String)> {
        clock::marks(self.link.time, ends, most)
    }

    /// A channel's name and unit, within its module.
    pub fn channel(&self, place: Place, model: &Model, slot: Slot) -> Phrase {
        let name = names::full_name(model, slot, &self.project.naming(place).channels);
        match self.unit(place, model, slot) {
            Some(unit) => say!("csv-with-unit", name = name, unit = unit),
            None => name,
        }
    }

    /// The same within the bus: "16 (Boiler room) · Input 2 “Pressure”, bar".
    pub(super) fn heading(&self, place: Place, model: &Model, slot: Slot) -> Phrase {
        let (address, channel) = (
            self.project.address(place),
            self.channel(place, model, slot),
        );
        say!("watch-channel", address = address, channel = channel)
    }

    /// The unit that the module's settings fix, or else the one that the channel has anyway.
    fn unit(&self, place: Place, model: &Model, slot: Slot) -> Option<Phrase> {
        let channels = self.project.naming(place).channels;
        let unit = |settings: &Settings| names::unit_of(model, slot, settings, &channels);
        (self.setting(place, unit)).or_else(|| unit(&Settings::default()))
    }

    fn kind(&self, place: Place, slot: Slot) -> Kind {
        let scaled = |settings: &Settings| {
            let end = |id| settings.get(Slot::new(id, slot.channel));
            let is_scaled = Sensor::at(settings, slot.channel).is_none_or(Sensor::is_scaled);
            let kind = Kind::Scaled(end(ParamId::ScaleLow)?, end(ParamId::ScaleHigh)?);
            is_scaled.then_some(kind)
        };
        let shared = match slot.param {
            ParamId::Reading => self.setting(place, scaled),
            ParamId::Counter => None,
            id => Some(Kind::Quantity(id.phase().map_or(id, |phase| phase.0))),
        };
        shared.unwrap_or(Kind::Alone(place, slot))
    }

    fn setting<T>(&self, place: Place, look: impl FnOnce(&Settings) -> Option<T>) -> Option<T> {
        (self.bus).with(place, |state| look(&state.readout.as_ref()?.settings))?
    }
}

/// A channel from `start` to `end`, and one row beyond each so that its line reaches the edges.
pub fn points(trend: &Trend, slot: Slot, start: f64, end: f64) -> Vec<(f64, Option<f64>)> {
    let mut points = Vec::new();
    for (row, sample) in trend.channel(slot) {
        let time = row.time.as_secs_f64();
        if time < start {
            points.clear();
        }
        match sample {
            Sample::Range(low, high) => {
                points.push((time, Some(low.into())));
                if high > low {
                    points.push((time + row.length.as_secs_f64() / 100.0, Some(high.into())));
                }
            }
            Sample::Fault(_) | Sample::Missing => points.push((time, None)),
        }
        if time > end {
            break;
        }
    }
    points
}
