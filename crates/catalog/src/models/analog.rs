//! MV110-8AS and 2AS: fast analog inputs.

use super::*;
use crate::{Purpose::*, TerminalBlock, terminal::pin};

const fn scale_end(id: ParamId, name: &'static str) -> Param {
    Param::new(id, name, Role::Setting, Kind::Float)
        .channels(8)
        .owen(Float32)
}

const fn measured(id: ParamId, name: &'static str, kind: Kind) -> Param {
    Param::new(id, name, Role::Measured, kind).channels(8)
}

pub(crate) static MV110_8AS: Model = EIGHT;

/// The 8AS with two channels, the second set of its factory values, and no known registers.
pub(crate) static MV110_2AS: Model = Model {
    id: ModelId::Mv2as,
    key: "mv110-2as",
    name: "MV110-2AS",
    label: "МВ110-2АС",
    device_name: "MB110-2C",
    params: &{
        let mut params: [Param; 24] = joined(EIGHT.params, &[]);
        let mut index = 0;
        while index < params.len() {
            let mut param = params[index].unmapped();
            if param.channels > 1 {
                param.channels = 2;
            }
            if let Some(other) = param.other_default.take() {
                param.default = other;
            }
            params[index] = param;
            index += 1;
        }
        params
    },
    ..storing(&[(ChannelKind::Analog, 2)])
};

const EIGHT: Model = Model {
    id: ModelId::Mv8as,
    key: "mv110-8as",
    name: "MV110-8AS",
    label: "МВ110-8АС",
    device_name: "MB110-8C",
    long_name: Some("MB110-8AC"),
    evidence: Evidence::Manual,
    params: &[
        choice(ParamId::SensorType, "In-t", 4)
            .factory(1)
            .channels(8)
            .at(0x00)
            .owen(Byte),
        scale_end(ParamId::ScaleLow, "Ain.L").at(0x58),
        scale_end(ParamId::ScaleHigh, "Ain.H")
            .factory(100)
            .or_factory(20_000)
            .at(0x68),
        number(ParamId::DecimalPoint, "dP", 0, 4)
            .factory(2)
            .or_factory(0)
            .channels(8)
            .at(0x20)
            .owen(Byte),
        choice(ParamId::InputFilter, "ComF", 4)
            .factory(1)
            .or_factory(0)
            .at(0x28)
            .owen(Byte),
        number(ParamId::Peak, "Peak", 1, 200)
            .unit(Unit::SpansPerSecond)
            .factory(200)
            .channels(8)
            .at(0x08)
            .owen(Byte),
        choice(ParamId::OutputFilter, "OutF", 16)
            .channels(8)
            .at(0x10)
            .owen(Byte),
        number(ParamId::TimeConstant, "in.Fd", 10, 10_000)
            .unit(Unit::Milliseconds)
            .channels(8)
            .at(0x18)
            .owen(Word),
        ADDRESS.at(0x50).modbus_limits(1, 247),
        BAUD.at(0x30),
        PARITY.at(0x38),
        STOP_BITS.at(0x40),
        ADDRESS_WIDTH,
        SHORT_REPLY_DELAY.or_factory(45).at(0x48),
        NAME,
        version(5),
        info(ParamId::StartReason, "exit", 8).at(0x88).owen(Byte),
        LAST_ERROR.at(0x90),
        measured(ParamId::Integer, "iRD", Kind::Signed)
            .at(0x100)
            .owen(Word),
        measured(ParamId::TimedInteger, "iRDt", Kind::Signed)
            .timed()
            .at(0x108)
            .owen(Word),
        measured(
            ParamId::Status,
            "SRD",
            Kind::Number {
                min: 0,
                max: 0xF00F,
            },
        )
        .at(0x118)
        .owen(Byte),
        measured(ParamId::Reading, "Read", Kind::Float)
            .timed()
            .at(0x120)
            .owen(Float32),
        APPLY.at(0x78),
        STORE.at(0x80),
    ],
    modbus: ModbusRules {
        functions: &[3, 4, 6, 16, 17],
        grouping: Grouping::OneParameter {
            exception: 4,
            except_live: true,
        },
        grouping_assumed: false,
        bad_write: 1,
        ..USUAL_MODBUS
    },
    owen: Some(OwenRules {
        highest_base_8: 254,
        highest_base_11: 2039,
        ..covering(8)
    }),
    dcon: &[
        DconCommand::Readings,
        DconCommand::Reading,
        DconCommand::Name,
        DconCommand::Version,
    ],
    impossible_formats: &[],
    jumpers: jumper("JP1", Fitting::Header),
    terminals: &[TerminalBlock {
        name: "MV110-8AS",
        label: "МВ110-8АС",
        assumed: false,
        terminals: [
            pin("PWR−", SupplyMinus),
            pin("PWR+", SupplyPlus),
            pin("NC", Unused),
            pin("NC", Unused),
            pin("AI1−", InputMinus(0)),
            pin("AI1+", Input(0)),
            pin("AI2−", InputMinus(1)),
            pin("AI2+", Input(1)),
            pin("AI3−", InputMinus(2)),
            pin("AI3+", Input(2)),
            pin("AI4−", InputMinus(3)),
            pin("AI4+", Input(3)),
            pin("B", BusB),
            pin("A", BusA),
            pin("24V−", SensorSupplyMinus),
            pin("24V+", SensorSupplyPlus),
            pin("AI5−", InputMinus(4)),
            pin("AI5+", Input(4)),
            pin("AI6−", InputMinus(5)),
            pin("AI6+", Input(5)),
            pin("AI7−", InputMinus(6)),
            pin("AI7+", Input(6)),
            pin("AI8−", InputMinus(7)),
            pin("AI8+", Input(7)),
        ],
    }],
    ..storing(&[(ChannelKind::Analog, 8)])
};
