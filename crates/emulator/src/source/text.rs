//! Sources as control lines and bench files write them.

use std::fmt;

use mx110_catalog::{ChannelKind, Family, Model, parse_decimal};

use super::{Contact, Probe, Shape, Signal, Source, Spikes, Unit};

/// Text that is no source for this kind of input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum SourceError {
    /// For a discrete input.
    #[error("a discrete input takes 1, 0, \"button 1\" or \"pulses 10Hz 50%\"")]
    Contact,
    /// For an analog input.
    #[error(
        "an analog input takes 16mA, 7.5V, open, \"sine 12mA 4mA 50Hz\", \"ramp 4mA 20mA 10s\" or \
         \"step 4mA 20mA 10s\", then any of \"noise 0.1mA\", \"hum 1mA\" and \"spikes 5mA 2s\", \
         all in one unit; a universal input also takes 138.5ohm, 4.096mV, 100C and short"
    )]
    Signal,
    /// For a level input.
    #[error("a level input takes ohms such as 500 or 9k, dry, or \"tank 1\"")]
    Probe,
    /// For a dial.
    #[error("give a number with its unit, such as 230V, 2A, 30deg, 50Hz, 12.5kg, 25C or 5mH")]
    Dial,
    /// For a wire from an analog output.
    #[error("use \"from MODULE aoN\", with numbers from 1")]
    Feed,
}

/// A number followed by one of `units`, times that unit's factor. Letter case is ignored.
pub(crate) fn quantity(word: &str, units: &[(&str, f64)]) -> Option<f64> {
    let word = word.to_ascii_lowercase();
    let scaled =
        |(unit, factor): &(&str, f64)| Some(parse_decimal(word.strip_suffix(unit)?)? * factor);
    units.iter().find_map(scaled)
}

/// A time such as `0.4ms` or `2s`, in seconds.
pub(crate) fn seconds(word: &str) -> Option<f64> {
    let units = [
        ("us", 1e-6),
        ("ms", 1e-3),
        ("s", 1.0),
        ("min", 60.0),
        ("h", 3600.0),
        ("d", 86_400.0),
    ];
    quantity(word, &units)
}

fn hertz(word: &str) -> Option<f64> {
    quantity(word, &[("hz", 1.0), ("khz", 1e3)])
}

/// The kinds of source. A control line names one before its module is known.
pub(crate) const FAMILIES: [Family; 3] = [Family::Discrete, Family::Analog, Family::Level];

/// Whether `model` has inputs that take the sources of `family`.
pub(crate) fn has_inputs_for(model: &Model, family: Family) -> bool {
    match family {
        Family::Discrete => model.has(ChannelKind::Contact),
        Family::Analog => model.has_readings(),
        Family::Level => model.has(ChannelKind::Probe),
    }
}

impl Source {
    /// Reads a source for an input of `model`. Letter case is ignored.
    pub fn parse_for(model: &Model, text: &str) -> Result<Self, SourceError> {
        let family = FAMILIES.into_iter().find(|it| has_inputs_for(model, *it));
        Self::parse(family.unwrap_or(Family::Discrete), text)
    }

    /// Reads a source for an input of `family`. Letter case is ignored.
    pub fn parse(family: Family, text: &str) -> Result<Self, SourceError> {
        let text = text.to_ascii_lowercase();
        let words: Vec<&str> = text.split_whitespace().collect();
        match family {
            Family::Discrete => contact(&words).map(Self::from).ok_or(SourceError::Contact),
            Family::Analog => signal(&words).map(Self::from).ok_or(SourceError::Signal),
            Family::Level => probe(&words).map(Self::from).ok_or(SourceError::Probe),
        }
    }

    /// The family of modules that it can be wired to.
    pub const fn family(&self) -> Family {
        match self {
            Self::Contact(_) => Family::Discrete,
            Self::Signal(_) => Family::Analog,
            Self::Probe(_) => Family::Level,
        }
    }

    /// What an input of `family` is called before its number: `di`, `ai` or `probe`.
    pub const fn input_name(family: Family) -> &'static str {
        match family {
            Family::Discrete => "di",
            Family::Analog => "ai",
            Family::Level => "probe",
        }
    }
}

fn contact(words: &[&str]) -> Option<Contact> {
    let pulses = |frequency, duty| {
        Some(Contact::Pulses {
            hertz: hertz(frequency)?,
            duty: quantity(duty, &[("%", 1.0)])?,
        })
    };
    match *words {
        [state @ ("0" | "1")] => Some(Contact::Switch(state == "1")),
        ["button", state @ ("0" | "1")] => Some(Contact::Button(state == "1")),
        ["pulses", frequency] => pulses(frequency, "50%"),
        ["pulses", frequency, duty] => pulses(frequency, duty),
        _ => None,
    }
}

fn probe(words: &[&str]) -> Option<Probe> {
    match *words {
        ["dry"] => Some(Probe::Dry),
        ["tank", number] => Some(Probe::Tank(number.parse::<u8>().ok()?.checked_sub(1)?)),
        [ohms] => quantity(ohms, &[("", 1.0), ("k", 1e3), ("m", 1e6)]).map(Probe::Ohms),
        _ => None,
    }
}

fn signal(words: &[&str]) -> Option<Signal> {
    if words == ["open"] {
        return Some(Signal::OPEN);
    }
    if words == ["short"] {
        return Some(Signal::SHORT);
    }
    let number =
        |word: &str, unit: Unit| quantity(word, &[(&unit.symbol().to_ascii_lowercase(), 1.0)]);
    let units = [
        Unit::Milliamps,
        Unit::Volts,
        Unit::Millivolts,
        Unit::Ohms,
        Unit::Celsius,
    ];
    let unit = units
        .into_iter()
        .find(|unit| words.iter().any(|word| number(word, *unit).is_some()))?;
    let level = |word: &str| number(word, unit);
    let (shape, mut rest) = match words {
        [kind @ ("sine" | "ramp" | "step"), from, to, pace, rest @ ..] => {
            let (from, to) = (level(from)?, level(to)?);
            let shape = match (*kind, seconds(pace)) {
                ("ramp", Some(period)) => Shape::Ramp { from, to, period },
                ("step", Some(period)) => Shape::Step { from, to, period },
                ("sine", _) => Shape::Sine {
                    offset: from,
                    amplitude: to,
                    hertz: hertz(pace)?,
                },
                _ => return None,
            };
            (shape, rest)
        }
        [value, rest @ ..] => (Shape::Constant(level(value)?), rest),
        [] => return None,
    };
    let mut signal = Signal::clean(unit, shape);
    loop {
        rest = match rest {
            [] => return Some(signal),
            ["noise", peak, rest @ ..] => {
                signal.noise = level(peak)?;
                rest
            }
            ["hum", amplitude, rest @ ..] => {
                signal.hum = level(amplitude)?;
                rest
            }
            ["spikes", height, period, rest @ ..] => {
                let (height, period) = (level(height)?, seconds(period)?);
                signal.spikes = Some(Spikes { height, period });
                rest
            }
            ["open", rest @ ..] => {
                signal.broken = true;
                rest
            }
            _ => return None,
        };
    }
}

impl fmt::Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Contact(Contact::Switch(closed)) => write!(f, "{}", u8::from(closed)),
            Self::Contact(Contact::Button(down)) => write!(f, "button {}", u8::from(down)),
            Self::Contact(Contact::Pulses { hertz, duty }) => write!(f, "pulses {hertz}Hz {duty}%"),
            Self::Probe(Probe::Dry) => f.write_str("dry"),
            Self::Probe(Probe::Ohms(ohms)) => write!(f, "{ohms}"),
            Self::Probe(Probe::Tank(probe)) => write!(f, "tank {}", u16::from(probe) + 1),
            Self::Signal(signal) if signal == Signal::OPEN => f.write_str("open"),
            Self::Signal(signal) if signal == Signal::SHORT => f.write_str("short"),
            Self::Signal(signal) => write_signal(f, &signal),
        }
    }
}

fn write_signal(f: &mut fmt::Formatter<'_>, signal: &Signal) -> fmt::Result {
    let unit = signal.unit.symbol();
    match signal.shape {
        Shape::Constant(value) => write!(f, "{value}{unit}")?,
        Shape::Sine {
            offset,
            amplitude,
            hertz,
        } => write!(f, "sine {offset}{unit} {amplitude}{unit} {hertz}Hz")?,
        Shape::Ramp { from, to, period } => write!(f, "ramp {from}{unit} {to}{unit} {period}s")?,
        Shape::Step { from, to, period } => write!(f, "step {from}{unit} {to}{unit} {period}s")?,
    }
    for (name, level) in [("noise", signal.noise), ("hum", signal.hum)] {
        if level != 0.0 {
            write!(f, " {name} {level}{unit}")?;
        }
    }
    if let Some(Spikes { height, period }) = signal.spikes {
        write!(f, " spikes {height}{unit} {period}s")?;
    }
    if signal.broken {
        f.write_str(" open")?;
    }
    Ok(())
}
