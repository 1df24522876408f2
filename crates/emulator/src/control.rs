//! Control lines: the physical side of the bench, worked by text.

use std::str::FromStr;
use std::time::Duration;

use mx110_catalog::Family;

use crate::source::{FAMILIES, seconds};
use crate::{
    Bench, BenchError, Dial, Feed, Firmware, GoLive, Module, Quantity, Source, SourceError, Switch,
};

/// The longest `advance`: 31 days.
pub const MAX_ADVANCE: Duration = Duration::from_secs(31 * 86_400);

/// One control line. Modules and channels count from 0 here, and from 1 in the text.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Command {
    /// `set MODULE ...`
    Set(usize, Setting),
    /// `get MODULE ...`
    Get(usize, Query),
    /// `advance TIME`
    Advance(Duration),
}

/// What a `set` line changes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Setting {
    /// What is wired to an input.
    Input(u8, Source),
    /// The supply, a jumper or a DIP switch.
    Switch(Switch, bool),
    /// When network settings go live.
    GoLive(GoLive),
    /// The firmware version.
    Firmware(Firmware),
    /// A dial; `None` takes its sensor off.
    Dial(Dial, Option<f64>),
    /// The analog output that an input is wired to. Only a [`Bench`] can carry it out.
    Feed(u8, Feed),
}

/// What a `get` line asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Query {
    /// An input as the module sees it: 1 or 0, or a reading or its status.
    Input(Family, u8),
    /// An output: 1 or 0.
    Output(u8),
    /// The supply, a jumper or a DIP switch: 1 or 0.
    Switch(Switch),
    /// The alarm lamp: 1 or 0.
    Alarm,
    /// How many times the memory has been written.
    Writes,
    /// The firmware version.
    Firmware,
    /// A dial: its number, or `open`.
    Dial(Dial),
    /// An analog output's mA or V.
    Level(u8),
}

/// Why a control line was not carried out.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum ControlError {
    /// It is none of the three commands.
    #[error("use \"set MODULE WHAT VALUE\", \"get MODULE WHAT\" or \"advance TIME\"")]
    Usage,
    /// The module is not given by a number.
    #[error("give the module by its number, from 1")]
    Module,
    /// No such thing can be set.
    #[error(
        "set takes diN, aiN, probeN, dipN, power, factory, protect, golive, firmware, cj, uN, iN, phiN, f, wN, ph, orp, t or m, with N from 1"
    )]
    NotSettable,
    /// No such thing can be got.
    #[error(
        "get takes doN, aoN, diN, aiN, probeN, dipN, alarm, writes, firmware, power, factory, protect, cj, uN, iN, phiN, f, wN, ph, orp, t or m, with N from 1"
    )]
    NotGettable,
    /// A switch was given something else.
    #[error("a switch takes 1 or 0")]
    State,
    /// `golive` was given something else.
    #[error("golive takes write, aply or power")]
    GoLive,
    /// The time is not one.
    #[error("give a time with its unit, such as 1500ms, 0.4ms or 2s")]
    Time,
    /// An input was given something else.
    #[error(transparent)]
    Source(#[from] SourceError),
    /// The bench cannot do it.
    #[error(transparent)]
    Bench(#[from] BenchError),
}

/// The number after `stem`, less one.
pub(crate) fn numbered(word: &str, stem: &str) -> Option<u8> {
    let digits = word.strip_prefix(stem).filter(|n| !n.starts_with('+'))?;
    digits.parse::<u8>().ok()?.checked_sub(1)
}

/// The input that a lower-case word such as `di3` names.
pub(crate) fn input_named(word: &str) -> Option<(Family, u8)> {
    let input = |family| Some((family, numbered(word, Source::input_name(family))?));
    FAMILIES.into_iter().find_map(input)
}

/// The switch that a lower-case word such as `dip3` names.
pub(crate) fn switch_named(word: &str) -> Option<Switch> {
    match word {
        "power" => Some(Switch::Power),
        "factory" => Some(Switch::Factory),
        "protect" => Some(Switch::Protect),
        _ => numbered(word, "dip").map(Switch::Dip),
    }
}

impl FromStr for Command {
    type Err = ControlError;

    fn from_str(line: &str) -> Result<Self, ControlError> {
        let line = line.trim_start_matches('\u{feff}').to_ascii_lowercase();
        let words: Vec<&str> = line.split_whitespace().collect();
        let position = |word| {
            numbered(word, "")
                .map(usize::from)
                .ok_or(ControlError::Module)
        };
        match words[..] {
            ["set", module, what, ref value @ ..] => {
                Ok(Self::Set(position(module)?, setting(what, value)?))
            }
            ["get", module, what] => Ok(Self::Get(position(module)?, query(what)?)),
            ["advance", ref time @ ..] => {
                let time = seconds(&time.join(" ")).ok_or(ControlError::Time)?;
                Quantity::Seconds.check(time, 0.0..=MAX_ADVANCE.as_secs_f64())?;
                Ok(Self::Advance(Duration::from_nanos(
                    (time * 1e9).round() as u64
                )))
            }
            _ => Err(ControlError::Usage),
        }
    }
}

fn setting(what: &str, value: &[&str]) -> Result<Setting, ControlError> {
    if let Some(dial) = Dial::named(what) {
        return Ok(Setting::Dial(dial, dial.stimulus.parse(&value.join(" "))?));
    }
    if let Some((family, input)) = input_named(what) {
        if family == Family::Analog && Feed::is_meant(&value.join(" ")) {
            return Ok(Setting::Feed(input, value.join(" ").parse()?));
        }
        return Ok(Setting::Input(
            input,
            Source::parse(family, &value.join(" "))?,
        ));
    }
    if what == "firmware" {
        return Ok(Setting::Firmware(value.join(" ").parse()?));
    }
    if what == "golive" {
        let way = GoLive::ALL.into_iter().find(|way| value == [way.key()]);
        return way.map(Setting::GoLive).ok_or(ControlError::GoLive);
    }
    let switch = switch_named(what).ok_or(ControlError::NotSettable)?;
    match value {
        [state @ ("0" | "1")] => Ok(Setting::Switch(switch, *state == "1")),
        _ => Err(ControlError::State),
    }
}

fn query(what: &str) -> Result<Query, ControlError> {
    match what {
        "alarm" => Ok(Query::Alarm),
        "writes" => Ok(Query::Writes),
        "firmware" => Ok(Query::Firmware),
        _ => (numbered(what, "do").map(Query::Output))
            .or(numbered(what, "ao").map(Query::Level))
            .or(Dial::named(what).map(Query::Dial))
            .or(input_named(what).map(|(family, input)| Query::Input(family, input)))
            .or(switch_named(what).map(Query::Switch))
            .ok_or(ControlError::NotGettable),
    }
}

impl Module {
    /// Makes one change by hand.
    pub fn set(&mut self, setting: Setting) -> Result<(), BenchError> {
        match setting {
            Setting::Input(input, source) => self.wire(input, source),
            Setting::Switch(switch, on) => self.set_switch(switch, on),
            Setting::Dial(dial, value) => self.turn(dial, value),
            Setting::Feed(..) => Err(BenchError::NoModule { count: 1 }),
            Setting::GoLive(way) => self.set_go_live(way),
            Setting::Firmware(firmware) => {
                self.set_firmware(firmware);
                Ok(())
            }
        }
    }

    fn get(&self, query: Query) -> Result<String, BenchError> {
        let state = match query {
            Query::Writes => return Ok(self.memory_writes().to_string()),
            Query::Firmware => return Ok(self.firmware().to_string()),
            Query::Level(output) => return Ok(self.checked_level(output)?.to_string()),
            Query::Dial(dial) if !self.dials().contains(&dial) => {
                return Err(BenchError::WrongKind);
            }
            Query::Dial(dial) => {
                return Ok(self.dial(dial).map_or("open".into(), |it| it.to_string()));
            }
            Query::Alarm => self.in_alarm(),
            Query::Output(output) => self.checked_output(output)?,
            Query::Switch(switch) => self.switch(switch).ok_or(BenchError::NoSwitch(switch))?,
            Query::Input(family, input) => {
                self.check_input(family, input)?;
                if let Some(reading) = self.reading(input) {
                    let value = reading.value.map(|value| value.to_string());
                    return Ok(value.unwrap_or(reading.status.key().to_owned()));
                }
                self.input_bits() >> input & 1 == 1
            }
        };
        Ok(u8::from(state).to_string())
    }
}

impl Bench {
    /// Carries out a command, and returns the value that a `get` asks for. `advance`
    /// [skips](Self::skip), so it suits a caller on a real clock as well as one on none.
    pub fn execute(&mut self, command: Command) -> Result<Option<String>, BenchError> {
        match command {
            Command::Get(position, query) => return self.module(position)?.get(query).map(Some),
            Command::Set(position, Setting::Feed(input, feed)) => {
                self.connect(position, input, feed)?
            }
            Command::Set(position, setting) => self.module_mut(position)?.set(setting)?,
            Command::Advance(time) => self.skip(time),
        }
        self.pass_levels_on();
        Ok(None)
    }

    /// Carries out one control line, and returns the line to answer with: `ok`, a value, or
    /// `error: ` and the cause.
    pub fn control(&mut self, line: &str) -> String {
        match line.parse().and_then(|command| Ok(self.execute(command)?)) {
            Ok(value) => value.unwrap_or_else(|| "ok".to_owned()),
            Err(error) => format!("error: {error}"),
        }
    }
}
