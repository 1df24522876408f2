//! The tables of the models, and the rows that several of them share.

pub(crate) mod acidity;
pub(crate) mod analog;
pub(crate) mod contacts;
pub(crate) mod discrete;
pub(crate) mod drivers;
pub(crate) mod inductive;
pub(crate) mod level;
pub(crate) mod meters;
pub(crate) mod outputs;
mod row;
pub(crate) mod strain;
pub(crate) mod universal;

use mx110_wire::{DataBits, Parity, StopBits};

use crate::{
    ChannelGroup, ChannelKind, Commit, DconCommand, Evidence, Family, Fitting, Flag, Grouping,
    Jumpers, Kind, ModbusRules, Model, ModelId, NetworkSwitch, OwenRules, OwenType::*, Param,
    ParamId, Role, Sign, Unit,
};

/// 7N1, 8E2 and 8O2.
const USUAL_IMPOSSIBLE_FORMATS: &[(DataBits, Parity, StopBits)] = &[
    (DataBits::Seven, Parity::None, StopBits::One),
    (DataBits::Eight, Parity::Even, StopBits::Two),
    (DataBits::Eight, Parity::Odd, StopBits::Two),
];

/// 7N1 and 7N2.
const HW2_IMPOSSIBLE_FORMATS: &[(DataBits, Parity, StopBits)] = &[
    (DataBits::Seven, Parity::None, StopBits::One),
    (DataBits::Seven, Parity::None, StopBits::Two),
];

const USUAL_MODBUS: ModbusRules = ModbusRules {
    functions: &[3, 4, 15, 16],
    grouping: Grouping::Runs,
    grouping_assumed: true,
    bad_write: 2,
    bad_read: 2,
    abridged: false,
};

/// A model with these channels that is known from the vendor's parameter list alone. Each table
/// names it, lists its parameters, and says where it is known better.
const fn having(channels: &'static [ChannelGroup]) -> Model {
    let (mut family, mut inputs, mut outputs, mut widest) = (Family::Discrete, 0, 0, 1);
    let mut index = 0;
    while index < channels.len() {
        let (kind, count) = channels[index];
        match kind {
            ChannelKind::Contact => inputs = count,
            ChannelKind::Probe => (family, inputs) = (Family::Level, count),
            ChannelKind::Analog | ChannelKind::Universal => {
                (family, inputs) = (Family::Analog, count)
            }
            ChannelKind::Switched | ChannelKind::AnalogOutput(_) => outputs = count,
            ChannelKind::Measuring => {}
        }
        if count as u16 > widest {
            widest = count as u16;
        }
        index += 1;
    }
    Model {
        id: ModelId::ALL[0],
        key: "",
        name: "",
        label: "",
        device_name: "",
        other_name: None,
        long_name: None,
        marker: None,
        generation: 1,
        one_protocol_below: None,
        always_one_protocol: false,
        evidence: Evidence::VendorList,
        channels,
        family,
        inputs,
        outputs,
        keeps_last_reading: false,
        params: &[],
        integers: &[],
        modbus: ModbusRules {
            functions: &[3, 4, 16],
            ..USUAL_MODBUS
        },
        owen: Some(covering(widest)),
        dcon: &[],
        impossible_formats: USUAL_IMPOSSIBLE_FORMATS,
        commit: Commit::Immediate,
        network_switch: NetworkSwitch::Unknown,
        memory_writes: None,
        jumpers: jumper("", Fitting::Unknown),
        terminals: &[],
    }
}

/// So many OWEN addresses, the last of which is below the broadcast ones.
const fn covering(count: u16) -> OwenRules {
    OwenRules {
        covers: count,
        reserves: count,
        highest_base_8: 255 - count,
        highest_base_11: 2040 - count,
        aligned: false,
    }
}

/// Just what brings up the factory network settings.
const fn jumper(factory: &'static str, fitting: Fitting) -> Jumpers {
    Jumpers {
        factory,
        fitting,
        factory_erases: false,
        protect: None,
        dips: 0,
    }
}

/// Two lists of parameters as one.
const fn joined<const N: usize>(first: &[Param], second: &[Param]) -> [Param; N] {
    let mut all = [NAME; N];
    let (head, tail) = all.split_at_mut(first.len());
    head.copy_from_slice(first);
    tail.copy_from_slice(second);
    all
}

/// A relative's parameters, with every register a guess.
const fn guessed<const N: usize>(mut params: [Param; N]) -> [Param; N] {
    let mut index = 0;
    while index < N {
        params[index] = params[index].guessed();
        index += 1;
    }
    params
}

const fn number(id: ParamId, name: &'static str, min: u16, max: u16) -> Param {
    Param::new(id, name, Role::Setting, Kind::Number { min, max }).factory(min)
}

const fn choice(id: ParamId, name: &'static str, max: u16) -> Param {
    Param::new(id, name, Role::Setting, Kind::Choice { max })
}

const fn float(id: ParamId, name: &'static str) -> Param {
    Param::new(id, name, Role::Setting, Kind::Float).owen(Float32)
}

const fn quantity(id: ParamId, name: &'static str, unit: Unit) -> Param {
    Param::new(id, name, Role::Measured, Kind::Float)
        .unit(unit)
        .owen(Float32)
}

const fn status_word(id: ParamId, name: &'static str, flags: &'static [Flag]) -> Param {
    Param {
        flags,
        ..Param::new(id, name, Role::Measured, Kind::Mask { bits: 16 }).owen(Word)
    }
}

const fn command(id: ParamId, name: &'static str) -> Param {
    Param::new(id, name, Role::Command, Kind::Trigger).owen(Empty)
}

const fn network_code(id: ParamId, name: &'static str, max: u16) -> Param {
    Param::new(id, name, Role::Network, Kind::Choice { max }).owen(Byte)
}

const fn info(id: ParamId, name: &'static str, max: u16) -> Param {
    Param::new(id, name, Role::Info, Kind::Number { min: 0, max })
}

const ADDRESS: Param = Param {
    role: Role::Network,
    ..number(ParamId::Address, "Addr", 0, 2047)
        .factory(16)
        .owen(Word)
};
const BAUD: Param = network_code(ParamId::Baud, "bPS", 8).factory(2);
const DATA_BITS: Param = network_code(ParamId::DataBits, "LEn", 1).factory(1);
const PARITY: Param = network_code(ParamId::Parity, "PrtY", 2);
const STOP_BITS: Param = network_code(ParamId::StopBits, "Sbit", 1);
const ADDRESS_WIDTH: Param = network_code(ParamId::AddressWidth, "A.LEn", 1);
const SHORT_REPLY_DELAY: Param = reply_delay(45).owen(Int);
const LONG_REPLY_DELAY: Param = reply_delay(u16::MAX).owen(Int);
const TIMEOUT: Param = number(ParamId::Timeout, "t.out", 0, 600)
    .unit(Unit::Seconds)
    .owen(Int);
const PROTOCOL: Param = Param {
    optional: true,
    ..choice(ParamId::Protocol, "Prot", 3).owen(Byte)
};
const NAME: Param =
    Param::new(ParamId::Name, "dev", Role::Info, Kind::Text { chars: 8 }).owen(Text);
const LAST_ERROR: Param = info(ParamId::LastError, "n.Err", 255).owen(Byte);
const APPLY: Param = command(ParamId::Apply, "Aply");
const RESTART: Param = command(ParamId::Restart, "INIT");
const STORE: Param = command(ParamId::Init, "INIT");
const DEFAULTS: Param = command(ParamId::Defaults, "S.Def");
/// On a model without outputs it only lights a lamp.
const LAMP_TIMEOUT: Param = TIMEOUT.term("lamp-timeout");

/// What ends the list of a model that stores at once, and has its network settings in OWEN alone.
const AT_ONCE: [Param; 10] = [
    ADDRESS,
    BAUD,
    DATA_BITS,
    PARITY,
    STOP_BITS,
    ADDRESS_WIDTH,
    NAME,
    version(8),
    APPLY,
    RESTART,
];

/// The same for one that keeps writes in RAM until they are stored.
const IN_TWO_STAGES: [Param; 10] = [
    ADDRESS,
    BAUD,
    PARITY,
    STOP_BITS,
    ADDRESS_WIDTH,
    NAME,
    version(8),
    APPLY,
    STORE,
    DEFAULTS,
];

/// The network settings, name and version of H/W 2.0, from the MK110-8D.4R's manual.
const HW2_COMMON: [Param; 9] = [
    ADDRESS.at(0x20F).modbus_limits(1, 255),
    BAUD.at(0x209),
    DATA_BITS.at(0x20A),
    PARITY.at(0x20C),
    STOP_BITS.at(0x20B),
    ADDRESS_WIDTH.at(0x211),
    reply_delay(45).at(0x20D).owen(Word),
    NAME.at(0xF000),
    version(8).at(0xF010),
];

/// A model that stores as the MV110-8AS does.
const fn storing(channels: &'static [ChannelGroup]) -> Model {
    Model {
        commit: Commit::TwoStage,
        network_switch: NetworkSwitch::OnApply,
        ..having(channels)
    }
}

/// What H/W 2.0 changes in a first generation, whatever its channels.
const fn second_generation(first: Model) -> Model {
    Model {
        marker: Some(0x209),
        generation: 2,
        one_protocol_below: None,
        modbus: ModbusRules {
            functions: &[3, 4, 6, 16],
            ..first.modbus
        },
        dcon: &[],
        impossible_formats: HW2_IMPOSSIBLE_FORMATS,
        network_switch: NetworkSwitch::OnPowerUp,
        memory_writes: Some(10_000),
        // Switch 1 must stay off, and switch 3 starts a firmware update.
        jumpers: Jumpers {
            factory_erases: true,
            ..jumper("SW2", Fitting::Switch)
        },
        ..first
    }
}

const fn reply_delay(max: u16) -> Param {
    number(ParamId::ReplyDelay, "rS.dL", 0, max)
        .unit(Unit::Milliseconds)
        .factory(2)
}

const fn version(chars: u8) -> Param {
    Param::new(ParamId::Version, "ver", Role::Info, Kind::Text { chars }).owen(Text)
}

const fn input_mask(bits: u8) -> Param {
    Param::new(ParamId::Inputs, "r.Cn", Role::Measured, Kind::Mask { bits }).owen(Word)
}

/// Only the level module's manual names the output mask; the others borrow that name.
const fn output_mask(bits: u8) -> Param {
    Param::new(ParamId::Outputs, "S.do", Role::Driven, Kind::Mask { bits })
}

const fn counters(inputs: u8) -> Param {
    Param::new(ParamId::Counter, "r.Cou", Role::Driven, Kind::Counter)
        .channels(inputs)
        .at(0x40)
}

const fn duty(outputs: u8) -> Param {
    Param::new(
        ParamId::Duty,
        "r.OE",
        Role::Driven,
        Kind::Number { min: 0, max: 1000 },
    )
    .unit(Unit::Permille)
    .channels(outputs)
    .at(0x00)
    .owen(Fraction24)
}

const fn safe_duty(outputs: u8) -> Param {
    number(ParamId::SafeDuty, "O.ALr", 0, 1000)
        .unit(Unit::Permille)
        .channels(outputs)
        .at(0x10)
        .owen(Percent32)
}

const fn pwm_period(outputs: u8) -> Param {
    number(ParamId::PwmPeriod, "THPD", 1, 900)
        .unit(Unit::Seconds)
        .channels(outputs)
        .at(0x20)
        .owen(Int)
}
