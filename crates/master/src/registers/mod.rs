//! What a PLC needs to read a module over Modbus: a row for each value.
//!
//! ```
//! use mx110_catalog::ModelId;
//! use mx110_master::{project::Module, registers};
//!
//! let rows = registers::rows(&Module::factory(ModelId::Mv8as));
//! assert_eq!((rows[2].register, rows[2].status), (294, Some((282, 0xFFFF))));
//! ```

mod reach;

use mx110_catalog::{
    ChannelKind, Flag, Kind, Model, Notation, Param, ParamId, Role, Settings, Slot,
};

use crate::{Live, project::Module};
pub use reach::{Obstacle, as_found, obstacles, protocol};

/// The function that reads every row. Some models take 04 as well.
pub const READ: u8 = 3;

/// The function that writes every row that can be written.
pub const WRITE: u8 = 16;

/// The parts of a module's list, in their order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Group {
    /// Inputs and measured quantities.
    Reading,
    /// Readings once more, as integers.
    Integer,
    /// Outputs and their duties.
    Output,
    /// Counters.
    Counter,
    /// Statuses, flags and switches.
    Status,
    /// Stored settings, and what a module says of itself.
    Setting,
}

/// How registers make a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DataType {
    /// Two registers, the high word first.
    Float32,
    /// The same, in two's complement.
    Int32,
    /// The same, without a sign.
    Uint32,
    /// One, in two's complement.
    Int16,
    /// One.
    Uint16,
}

impl DataType {
    /// Its name in every language.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Float32 => "float32",
            Self::Int32 => "int32",
            Self::Uint32 => "uint32",
            Self::Int16 => "int16",
            Self::Uint16 => "uint16",
        }
    }

    /// Whether it takes two registers.
    pub const fn is_wide(self) -> bool {
        !matches!(self, Self::Int16 | Self::Uint16)
    }
}

/// One value. It is the number in its registers, or its bit, times `scale` plus `offset`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Row {
    /// Its part of the list.
    pub group: Group,
    /// The one of [`Live::slots`] whose value this is, if any.
    pub channel: Option<Slot>,
    /// The parameter that holds it.
    pub param: &'static Param,
    /// Which of that parameter's channels.
    pub slot: Slot,
    /// Its first register, from 0.
    pub register: u16,
    /// How its registers make a number.
    pub data: DataType,
    /// Its bit, from 0, if it is only one.
    pub bit: Option<u8>,
    /// `None` where it depends on a setting that is not known.
    pub scale: Option<f64>,
    /// What is added after scaling.
    pub offset: f64,
    /// The register with the number of decimal places, where a setting decides the scale.
    pub scale_register: Option<u16>,
    /// A register, and those of its bits that are all 0 while this value is valid.
    pub status: Option<(u16, u16)>,
    /// Whether an end of its channel's scale does not fit the register.
    pub overflows: bool,
}

impl Row {
    /// The flag that it is, if it is a bit of a status word.
    pub fn flag(&self) -> Option<&'static Flag> {
        (self.param.flags.iter()).find(|flag| Some(flag.bit) == self.bit)
    }

    /// Whether [`WRITE`] changes it. A guessed register is never offered for that.
    pub const fn is_writable(&self) -> bool {
        self.param.takes_modbus_writes() && !self.param.assumed.register
    }

    fn new(group: Group, param: &'static Param, channel: u8) -> Option<Self> {
        Some(Self {
            group,
            channel: None,
            param,
            slot: Slot::new(param.id, channel),
            register: param.register_of(channel)?,
            data: match param.kind {
                Kind::Float => DataType::Float32,
                Kind::Signed => DataType::Int16,
                _ => DataType::Uint16,
            },
            bit: None,
            scale: Some(step(param.unit.decimals(Notation::People).into())),
            offset: 0.0,
            scale_register: None,
            status: None,
            overflows: false,
        })
    }
}

/// The values and settings that Modbus can read from `module`. The first row of a channel is the best
/// way to read it.
pub fn rows(module: &Module) -> Vec<Row> {
    let model = module.model.model();
    let channels = Live::slots(model).into_iter();
    let mut rows: Vec<Row> = channels.filter_map(|slot| live(model, slot)).collect();
    let integers = rows.clone().into_iter();
    let twin = |row| integer(model, &module.settings, row).or(wide_integer(model, row));
    rows.extend(integers.filter_map(twin));
    for param in model.params {
        let group = match (param.role, param.kind) {
            (_, Kind::Text { .. }) => continue,
            (Role::Setting | Role::Network | Role::Info, _) => Group::Setting,
            _ if matches!(param.id, ParamId::Status | ParamId::Switches) => Group::Status,
            _ if !param.flags.is_empty() => Group::Status,
            _ => continue,
        };
        for row in (0..param.channels).filter_map(|channel| Row::new(group, param, channel)) {
            let bits = param.flags.iter().map(|flag| Some(flag.bit));
            rows.extend([None].into_iter().chain(bits).map(|bit| Row { bit, ..row }));
        }
    }
    rows.sort_by_key(|row| row.group);
    rows
}

/// The row for one of [`Live::slots`], if it has a register.
fn live(model: &Model, slot: Slot) -> Option<Row> {
    use ParamId::*;
    let masked = |group, halves: [ParamId; 2]| {
        let mask = model.param(*halves.get(usize::from(slot.channel / 16))?)?;
        Some(Row {
            bit: Some(slot.channel % 16),
            ..Row::new(group, mask, 0)?
        })
    };
    let own = |group, id| Row::new(group, model.param(id)?, slot.channel);
    let row = match slot.param {
        Inputs => masked(Group::Reading, [Inputs, InputsHigh])?,
        Outputs => masked(Group::Output, [Outputs, OutputsHigh])?,
        Duty => own(Group::Output, Duty)?,
        Counter => own(Group::Counter, Counter)?,
        Level => {
            let (bottom, top) = model.output_span()?.ends();
            Row {
                scale: Some((top - bottom) / 1000.0),
                offset: bottom,
                ..own(Group::Output, Duty)?
            }
        }
        id => Row {
            status: status(model, slot),
            ..own(Group::Reading, id)?
        },
    };
    let channel = Some(slot);
    Some(Row { channel, ..row })
}

fn status(model: &Model, slot: Slot) -> Option<(u16, u16)> {
    if let Some(status) = model.param(ParamId::Status) {
        return Some((status.register_of(slot.channel)?, u16::MAX));
    }
    let word = model.param(ParamId::State)?;
    let spoiling = word.flags.iter().filter(|it| it.spoils(slot).is_some());
    Some((word.register?, spoiling.map(|flag| 1 << flag.bit).sum()))
}

/// The integer twin of an analog input's `reading`.
fn integer(model: &Model, settings: &Settings, reading: Row) -> Option<Row> {
    let param = model.param(ParamId::Integer);
    let param = param.filter(|_| reading.param.id == ParamId::Reading)?;
    let input = reading.slot.channel;
    let setting = |id| settings.get(Slot::new(id, input));
    let scale = setting(ParamId::DecimalPoint).and_then(|it| it.int().map(step));
    // A universal input's scale counts only for some of its sensors.
    let ends = [ParamId::ScaleLow, ParamId::ScaleHigh].map(setting);
    let overflows = model.has(ChannelKind::Analog)
        && (ends.into_iter().flatten().zip(scale.into_iter().cycle()))
            .any(|(end, scale)| (f64::from(end.number()) / scale).abs().round() > 32767.0);
    Some(Row {
        channel: reading.channel,
        scale,
        scale_register: (model.param(ParamId::DecimalPoint)).and_then(|it| it.register_of(input)),
        status: reading.status,
        overflows,
        ..Row::new(Group::Integer, param, input)?
    })
}

/// The integer twin of a meter's `quantity`. No project holds its decimal places.
fn wide_integer(model: &Model, quantity: Row) -> Option<Row> {
    model.integers.iter().find_map(|group| {
        let (_, register) = group.places().find(|it| it.0 == quantity.param.id)?;
        Some(Row {
            group: Group::Integer,
            register,
            data: match group.signed {
                true => DataType::Int32,
                false => DataType::Uint32,
            },
            scale: None,
            scale_register: Some(group.point),
            ..quantity
        })
    })
}

/// Dividing, unlike a negative power, gives the float that is printed as 0.001.
fn step(places: u16) -> f64 {
    1.0 / 10_f64.powi(places.into())
}
