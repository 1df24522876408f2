//! What a request asks about. A record holds only bytes, so this is worked out from them.

use mx110_catalog::{Channels, DconCommand, Model, ModelId, Network, Param, ParamId, Slot, Span};
use mx110_wire::dcon::{self, Command};
use mx110_wire::owen::Hash;
use mx110_wire::{Frame, owen};
use mx110_words::{Arg, Phrase, catalog, say};

/// The parameters that modules of the whole family are expected to share.
const COMMON: [ParamId; 12] = {
    use ParamId::*;
    [
        Name,
        Version,
        Address,
        AddressWidth,
        Baud,
        DataBits,
        Parity,
        StopBits,
        ReplyDelay,
        Protocol,
        Timeout,
        LastError,
    ]
};

/// Every parameter of every model.
pub fn all_params() -> impl Iterator<Item = &'static Param> {
    ModelId::ALL.into_iter().flat_map(|id| id.model().params)
}

/// Every model's version of the common parameters.
pub fn common_params() -> impl Iterator<Item = &'static Param> {
    (COMMON.into_iter()).flat_map(|id| all_params().filter(move |param| param.id == id))
}

/// The hash of a common parameter.
pub fn hash_of(id: ParamId) -> Option<Hash> {
    (all_params().filter(|param| param.id == id)).find_map(Param::hash)
}

/// The parameters of all models that give the same name as `model`.
pub fn namesakes_params(model: &Model) -> impl Iterator<Item = &'static Param> + use<> {
    let namesakes = ModelId::answering_to(model.device_name).into_iter();
    namesakes.flat_map(|id| id.model().params)
}

/// What a module may have although `model` lacks it: its namesakes' parameters, and common ones.
pub fn borrowed_params(model: Option<&Model>) -> impl Iterator<Item = &'static Param> + use<> {
    (model.map(namesakes_params).into_iter().flatten()).chain(common_params())
}

/// What one row of a report is about.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Topic {
    Protocols,
    Param(&'static Param),
    Functions,
    Gaps,
    Grouping,
    Addresses,
    Refusals,
    Timing,
}

/// A request, without its framing.
#[derive(Clone, Debug, PartialEq)]
pub enum Question {
    Registers {
        function: u8,
        span: Span,
    },
    /// Any other Modbus function.
    Function(u8),
    Owen {
        hash: Hash,
        /// How far the address is from the module's base.
        offset: i32,
        index: Option<u16>,
    },
    Dcon(Command),
}

impl Question {
    /// What `request` asks of the module at `network`.
    pub fn of(request: &Frame, network: Network) -> Option<Self> {
        Some(match request {
            Frame::Rtu(frame) | Frame::Ascii(frame) => match frame.pdu[..] {
                [function @ (3 | 4), a, b, c, d] => {
                    let (start, count) = (u16::from_be_bytes([a, b]), u16::from_be_bytes([c, d]));
                    let span = Span { start, count };
                    Self::Registers { function, span }
                }
                _ => Self::Function(frame.function()),
            },
            Frame::Owen(owen::Frame { is_read: false, .. }) => return None,
            Frame::Owen(frame) => Self::Owen {
                hash: frame.hash,
                offset: i32::from(frame.address.number(network.width)?)
                    - i32::from(network.address),
                index: frame.data[..].try_into().ok().map(u16::from_be_bytes),
            },
            Frame::Dcon(dcon::Frame::Request { command, .. }) => Self::Dcon(command.clone()),
            Frame::Dcon(_) => return None,
        })
    }

    /// For a look at who has another OWEN address, how far that is from the base.
    pub fn neighbour(&self) -> Option<i32> {
        let looks = || [ParamId::Address, ParamId::Name].map(hash_of);
        match *self {
            Self::Owen { hash, offset, .. } if offset != 0 && looks().contains(&Some(hash)) => {
                Some(offset)
            }
            _ => None,
        }
    }

    /// For a value that OWEN finds by its address, how far that is from the base.
    pub fn by_address(&self, model: &Model) -> Option<i32> {
        let Self::Owen { hash, offset, .. } = *self else {
            return None;
        };
        (model.param_hashed(hash)?.owen?.channels == Channels::ByAddress).then_some(offset)
    }

    /// The row that it belongs to.
    pub fn topic(&self, model: Option<&'static Model>) -> Topic {
        let param = |id| match model {
            Some(model) => model.param(id),
            None => common_params().find(|param| param.id == id),
        };
        let of = |id, otherwise| param(id).map_or(otherwise, Topic::Param);
        match (self, model) {
            _ if self.neighbour().is_some() => Topic::Addresses,
            (Self::Registers { span, .. }, _) if span.count == 0 => Topic::Refusals,
            (Self::Registers { span, .. }, Some(model)) => match params_in(model, *span) {
                None => Topic::Gaps,
                Some(params) if params.len() == 1 => Topic::Param(params[0]),
                Some(_) => Topic::Grouping,
            },
            (Self::Registers { span, .. }, None) => (common_params())
                .filter(|param| param.id == ParamId::Name)
                .find(|param| (param.register, param.words()) == (Some(span.start), span.count))
                .map_or(Topic::Protocols, Topic::Param),
            (Self::Function(17), _) if model.is_none_or(|it| it.long_name.is_some()) => {
                of(ParamId::Name, Topic::Functions)
            }
            (Self::Function(_), _) => Topic::Functions,
            (Self::Owen { hash, .. }, _) => (model.and_then(|model| model.param_hashed(*hash)))
                .or_else(|| borrowed_params(model).find(|param| param.hash() == Some(*hash)))
                .map_or(Topic::Refusals, Topic::Param),
            (Self::Dcon(Command::Name), None) => of(ParamId::Name, Topic::Protocols),
            (Self::Dcon(Command::Version), None) => of(ParamId::Version, Topic::Protocols),
            (Self::Dcon(_), None) => Topic::Protocols,
            (Self::Dcon(command), Some(model)) => match documented(model, command) {
                Some((_, id)) => of(id, Topic::Refusals),
                None => Topic::Refusals,
            },
        }
    }

    /// The one value that an OWEN request reads, if `param` has it.
    pub fn slot(&self, param: &Param) -> Option<Slot> {
        let Self::Owen { offset, index, .. } = *self else {
            return None;
        };
        let channel = match (param.owen?.channels, offset, index) {
            (Channels::Single, 0, None) => 0,
            (Channels::Indexed, 0, Some(index)) => u8::try_from(index).ok()?,
            (Channels::ByAddress, _, None) => u8::try_from(offset).ok()?,
            _ => return None,
        };
        (channel < param.channels).then_some(Slot::new(param.id, channel))
    }

    /// What tells it from the other requests of its row and protocol.
    pub fn say(&self, model: Option<&'static Model>, network: Network) -> Option<Phrase> {
        let topic = self.topic(model);
        match self {
            Self::Registers { span, .. } if span.count == 0 => Some(say!("exam-ask-nothing")),
            Self::Registers { function, span } => {
                let hex = |register: u16| format!("0x{register:04X}");
                let (first, last) = (
                    hex(span.start),
                    hex(span.start.wrapping_add(span.count - 1)),
                );
                let mut registers = match span.count {
                    1 => say!("frame-register", first = first),
                    _ => say!("frame-registers", first = first, last = last),
                };
                let params = model.and_then(|model| params_in(model, *span));
                if let (Topic::Grouping, Some(params)) = (topic, params) {
                    let names: Arg = params.iter().map(|param| param.name).collect();
                    registers = say!("param-with-code", param = registers, code = names);
                }
                let code = format!("{function:02}");
                Some(say!(
                    "exam-ask-registers",
                    registers = registers,
                    code = code
                ))
            }
            Self::Function(code) => Some(say!("exam-ask-function", code = format!("{code:02}"))),
            Self::Owen {
                hash,
                offset,
                index,
            } => match (topic, model) {
                (Topic::Addresses, _) => Some(say!(
                    "exam-ask-address",
                    address = i32::from(network.address) + offset
                )),
                (Topic::Param(param), Some(model)) => match (self.slot(param), index) {
                    (Some(slot), _) => catalog::channel_name(model, slot),
                    (None, Some(index)) => Some(say!("exam-ask-beyond", index = *index)),
                    (None, None) => Some(say!("exam-ask-no-index")),
                },
                (Topic::Param(_), None) => None,
                _ => Some(say!("exam-ask-unknown", hash = hash.to_string())),
            },
            Self::Dcon(command) => Some(Phrase::just(
                command.clone().to(network.address as u8).text(),
            )),
        }
    }
}

/// The parameters that the registers of `span` hold; `None` if one of them holds nothing.
fn params_in(model: &Model, span: Span) -> Option<Vec<&'static Param>> {
    let param = |offset| Some(model.cell(span.start.checked_add(offset)?)?.param);
    let mut params: Vec<&Param> = Vec::new();
    for offset in 0..span.count {
        let param = param(offset)?;
        if params.iter().all(|seen| seen.id != param.id) {
            params.push(param);
        }
    }
    Some(params)
}

/// Which of the model's DCON reads `command` is, and the parameter that it gives first.
pub fn documented(model: &Model, command: &Command) -> Option<(DconCommand, ParamId)> {
    use DconCommand::*;
    model.dcon.iter().find_map(|&known| {
        let id = match (known, command) {
            (OpenInputs | Masks, Command::ReadIo)
            | (OpenInputsLong | MasksLong, Command::ReadStatus) => ParamId::Inputs,
            (Counter, Command::ReadChannel(_)) => ParamId::Counter,
            (Readings, Command::ReadAll) | (Reading, Command::ReadChannel(_)) => ParamId::Reading,
            (Name | ShortName, Command::Name) => ParamId::Name,
            (Version | ShortVersion, Command::Version) => ParamId::Version,
            _ => return None,
        };
        Some((known, id))
    })
}
