//! Working back from a module's readings to the signals that would give them.

use mx110_catalog::{ChannelKind, ParamId, Sensor, Settings, Slot, Status};
use mx110_emulator::{Contact, Dial, Module, Probe, Range, Shape, Signal, Source, Stimulus, Unit};
use mx110_master::{Live, Reading};

/// A probe in tap water, which is wet at every threshold.
const WET_OHMS: f64 = 100.0;

/// How far beyond its range a signal is put to be too high or too low, as a share of the span.
const BEYOND: f64 = 0.1;

/// Gives each input of `module` a steady source that reads as in `live`, where there is one.
pub(crate) fn imitate(module: &mut Module, live: &Live) {
    let model = module.model();
    // Without compensation, a thermocouple reads true only against terminals at 0 °C.
    if module.stored().int(ParamId::ColdJunction) == Some(0) {
        let (stimulus, channel) = (Stimulus::Junction, 0);
        module.turn(Dial { stimulus, channel }, Some(0.0)).ok();
    }
    for input in 0..model.inputs {
        let is_on = live.number(Slot::new(ParamId::Inputs, input)) == Some(1.0);
        let source = match live.reading(Slot::new(ParamId::Reading, input)) {
            Some(reading) => signal(module.stored(), input, reading).map(Source::from),
            None if !is_on => None,
            None if model.has(ChannelKind::Probe) => Some(Probe::Ohms(WET_OHMS).into()),
            None => Some(Contact::Switch(true).into()),
        };
        // One that the bench cannot make leaves the input open.
        source.map(|source| module.wire(input, source));
    }
}

fn signal(settings: &Settings, input: u8, reading: Reading) -> Option<Signal> {
    let set = |id| Some(f64::from(settings.get(Slot::new(id, input))?.number()));
    let sensor = Sensor::at(settings, input);
    let (unit, bottom, top) = match sensor {
        None => {
            let range = Range::from_code(set(ParamId::SensorType)? as u16)?;
            (range.unit(), range.bottom(), range.top())
        }
        Some(Sensor::Current(bottom, top)) => (Unit::Milliamps, bottom.into(), top.into()),
        Some(Sensor::ValveCurrent(top)) => (Unit::Milliamps, 0.0, top.into()),
        Some(Sensor::Voltage(bottom, top)) => (Unit::Millivolts, bottom.into(), top.into()),
        Some(Sensor::Resistance(top) | Sensor::ValveResistance(top)) => {
            (Unit::Ohms, 0.0, top.into())
        }
        // Its states are 1 to 4: open, one contact, the other, and both.
        Some(Sensor::Contacts) => {
            let ohms = [500.0, 2000.0, 0.0].get((reading.value()? as usize).checked_sub(2)?);
            return Some(Signal::clean(Unit::Ohms, Shape::Constant(*ohms?)));
        }
        Some(thermal) => {
            let (bottom, top) = thermal.temperatures()?;
            (Unit::Celsius, bottom, top)
        }
    };
    let (low, high) = match unit {
        Unit::Celsius => (bottom, top),
        _ if sensor.is_some_and(|sensor| !sensor.is_scaled()) => (0.0, 100.0),
        _ => (set(ParamId::ScaleLow)?, set(ParamId::ScaleHigh)?),
    };
    let share = match reading {
        Reading::Value(_) if high == low => 0.5,
        Reading::Value(value) => {
            let slope = set(ParamId::Slope).unwrap_or(1.0);
            let measured = f64::from(value) / slope - set(ParamId::Offset).unwrap_or(0.0);
            (measured - low) / (high - low)
        }
        Reading::Fault(Status::TooHigh) => 1.0 + BEYOND,
        Reading::Fault(Status::TooLow) => -BEYOND,
        Reading::Fault(Status::Short) => return Some(Signal::SHORT),
        Reading::Fault(_) | Reading::Missing => return None,
    };
    let level = bottom + (top - bottom) * share;
    Some(Signal::clean(unit, Shape::Constant(level)))
}
