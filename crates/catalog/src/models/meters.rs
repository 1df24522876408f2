//! ME110: meters of the mains. One `Aply` stores all settings, and switches line and protocol.

use super::*;
use crate::{DconField, Integers, ParamId::*, Purpose, TerminalBlock, terminal::pin};

const FAULTS: [Flag; 6] = [
    Flag::new(0, Sign::Memory),
    Flag::new(1, Sign::Converter),
    Flag::new(2, Sign::Refused),
    Flag::new(4, Sign::OutOfRange).on(0),
    Flag::new(5, Sign::OutOfRange).on(1),
    Flag::new(6, Sign::OutOfRange).on(2),
];

/// Registers 00 to 0F, with the codes of the three-phase meter.
const COMMON: [Param; 12] = [
    LAMP_TIMEOUT.factory(600).at(0x0B).owen(Word),
    // The ME110-1T takes up to 255 here, but answers no Modbus above 247.
    ADDRESS.at(0x0C).modbus_limits(1, 247),
    BAUD.at(0x06),
    DATA_BITS.at(0x07),
    PARITY.at(0x08),
    STOP_BITS.at(0x09),
    ADDRESS_WIDTH.at(0x0E),
    reply_delay(255).or_factory(45).at(0x0A).owen(Byte),
    Param {
        name: "T.pro",
        ..PROTOCOL
    }
    .codes(&[(0, 2), (1, 1), (2, 0), (3, 3)])
    .term("meter-protocol")
    .at(0x0D),
    NAME.at(0x00),
    version(4).at(0x04),
    LAST_ERROR.at(0x0F),
];

/// Registers 00 to 11 of a single-phase meter, whose `LEn` and `A.LEn` hold the numbers themselves.
const SINGLE_PHASE: [Param; 14] = {
    const MODES: [Flag; 2] = [
        Flag::new(4, Sign::Calibrating),
        Flag::new(7, Sign::IntegerRatios),
    ];
    let state = status_word(State, "Stat", FAULTS.split_at(3).0)
        .at(0x10)
        .owen(Byte);
    let mut params: [Param; 14] = joined(
        &COMMON,
        &[state, status_word(Mode, "Mode", &MODES).at(0x11).owen(Byte)],
    );
    params[3] = params[3].codes(&[(0, 7), (1, 8)]);
    params[6] = params[6].codes(&[(0, 8), (1, 11)]);
    params[7] = params[7].factory(45);
    params
};

const COMMIT: Param = APPLY.factory(0x81).term("commit").owen(Byte);
const FREQUENCY: Param = quantity(Frequency, "in.F", Unit::Hertz);

const fn ratio(id: ParamId, name: &'static str) -> Param {
    float(id, name).within(0.001, 9999.0).factory(1)
}

const fn unsigned(point: u16, of: &'static [ParamId]) -> Integers {
    Integers {
        point,
        of,
        signed: false,
    }
}

const fn signed(point: u16, of: &'static [ParamId]) -> Integers {
    Integers {
        point,
        of,
        signed: true,
    }
}

const fn field(id: ParamId, width: u8, decimals: u8) -> DconField {
    DconField {
        id,
        width,
        decimals,
    }
}

const fn meter(channels: &'static [ChannelGroup]) -> Model {
    Model {
        always_one_protocol: true,
        modbus: ModbusRules {
            functions: &[3, 4, 6, 16, 17],
            bad_write: 1,
            bad_read: 1,
            abridged: true,
            ..USUAL_MODBUS
        },
        owen: Some(covering(1)),
        ..storing(channels)
    }
}

const ONE_PHASE: Model = meter(&[(ChannelKind::Measuring, 1)]);

pub(crate) static ME110_1T: Model = Model {
    id: ModelId::Me1t,
    key: "me110-1t",
    name: "ME110-1T",
    label: "МЭ110-1Т",
    device_name: "MЭ110-1T",
    long_name: Some("MЭ110-1T"),
    evidence: Evidence::Manual,
    params: &joined::<18>(
        &[
            ratio(CurrentRatio, "N.i1").at(0x1B),
            quantity(Current, "in.i1", Unit::Amperes).at(0x1D),
            FREQUENCY.at(0x1F),
            COMMIT.at(0x21),
        ],
        &SINGLE_PHASE,
    ),
    integers: &[
        unsigned(0x12, &[CurrentRatio]),
        unsigned(0x15, &[Current]),
        unsigned(0x18, &[Frequency]),
    ],
    dcon: &[
        DconCommand::Quantities(&[field(Current, 9, 4), field(Frequency, 6, 2)]),
        DconCommand::ShortName,
        DconCommand::ShortVersion,
    ],
    jumpers: jumper("3–6", Fitting::Link),
    ..ONE_PHASE
};

pub(crate) static ME110_1N: Model = Model {
    id: ModelId::Me1n,
    key: "me110-1n",
    name: "ME110-1N",
    label: "МЭ110-1Н",
    device_name: "MЭ110-1H",
    params: &joined::<18>(
        &[
            ratio(VoltageRatio, "N.u1"),
            quantity(Voltage, "in.u1", Unit::Volts),
            FREQUENCY,
            COMMIT,
        ],
        &guessed(SINGLE_PHASE),
    ),
    ..ONE_PHASE
};

/// The vendor's list gives it neither `Stat` nor `Mode`.
pub(crate) static ME110_1M: Model = Model {
    id: ModelId::Me1m,
    key: "me110-1m",
    name: "ME110-1M",
    label: "МЭ110-1М",
    device_name: "MЭ110-1M",
    params: &joined::<22>(
        &[
            ratio(VoltageRatio, "N.u"),
            ratio(CurrentRatio, "N.t"),
            quantity(Voltage, "in.u1", Unit::Volts),
            quantity(Current, "in.i1", Unit::Amperes),
            quantity(ApparentPower, "In.S1", Unit::VoltAmperes),
            quantity(ActivePower, "In.P1", Unit::Watts),
            quantity(ReactivePower, "In.Q1", Unit::Vars),
            quantity(PowerFactor, "cos.1", Unit::None),
            FREQUENCY,
            COMMIT,
        ],
        guessed(SINGLE_PHASE).split_at(12).0,
    ),
    ..ONE_PHASE
};

pub(crate) static ME110_3M: Model = Model {
    id: ModelId::Me3m,
    key: "me110-3m",
    name: "ME110-3M",
    label: "МЭ110-3М",
    device_name: "MЭ110-3M",
    long_name: Some("MЭ110-220.3M"),
    evidence: Evidence::Manual,
    params: &joined::<43>(
        &[
            ratio(VoltageRatio, "N.u").at(0x4C),
            ratio(CurrentRatio, "N.i").at(0x4E),
            quantity(VoltageA, "In.u1", Unit::Volts).at(0x50),
            quantity(VoltageB, "In.u2", Unit::Volts).at(0x52),
            quantity(VoltageC, "In.u3", Unit::Volts).at(0x54),
            quantity(CurrentA, "In.i1", Unit::Amperes).at(0x56),
            quantity(CurrentB, "In.i2", Unit::Amperes).at(0x58),
            quantity(CurrentC, "In.i3", Unit::Amperes).at(0x5A),
            quantity(ApparentPowerA, "In.S1", Unit::VoltAmperes).at(0x5C),
            quantity(ApparentPowerB, "In.S2", Unit::VoltAmperes).at(0x5E),
            quantity(ApparentPowerC, "In.S3", Unit::VoltAmperes).at(0x60),
            quantity(ActivePowerA, "In.P1", Unit::Watts).at(0x62),
            quantity(ActivePowerB, "In.P2", Unit::Watts).at(0x64),
            quantity(ActivePowerC, "In.P3", Unit::Watts).at(0x66),
            quantity(ReactivePowerA, "In.Q1", Unit::Vars).at(0x68),
            quantity(ReactivePowerB, "In.Q2", Unit::Vars).at(0x6A),
            quantity(ReactivePowerC, "In.Q3", Unit::Vars).at(0x6C),
            quantity(PowerFactorA, "cos.1", Unit::None).at(0x6E),
            quantity(PowerFactorB, "cos.2", Unit::None).at(0x70),
            quantity(PowerFactorC, "cos.3", Unit::None).at(0x72),
            quantity(PhaseAngleAb, "vB.12", Unit::Degrees).at(0x76),
            quantity(PhaseAngleBc, "vB.23", Unit::Degrees).at(0x78),
            quantity(PhaseAngleCa, "vB.31", Unit::Degrees).at(0x7A),
            quantity(LineVoltageAb, "vRM.1", Unit::Volts).at(0x7D),
            quantity(LineVoltageBc, "vRM.2", Unit::Volts).at(0x7F),
            quantity(LineVoltageCa, "vRM.3", Unit::Volts).at(0x81),
            FREQUENCY.at(0x74),
            Param {
                owen: None,
                ..quantity(NeutralCurrent, "In.iN", Unit::Amperes).at(0x83)
            },
            status_word(State, "Stat", &FAULTS).at(0x10).owen(Byte),
            status_word(Mode, "Mode", &MODES_OF_THREE).at(0x11),
            COMMIT.at(0x7C),
        ],
        &COMMON,
    ),
    integers: &[
        unsigned(0x12, &[VoltageRatio]),
        unsigned(0x15, &[CurrentRatio]),
        signed(0x18, &[VoltageA, VoltageB, VoltageC]),
        signed(0x1F, &[CurrentA, CurrentB, CurrentC]),
        signed(0x26, &[ApparentPowerA, ApparentPowerB, ApparentPowerC]),
        signed(0x2D, &[ActivePowerA, ActivePowerB, ActivePowerC]),
        signed(0x34, &[ReactivePowerA, ReactivePowerB, ReactivePowerC]),
        signed(0x3B, &[PowerFactorA, PowerFactorB, PowerFactorC]),
        unsigned(0x42, &[Frequency]),
        signed(0x45, &[PhaseAngleAb, PhaseAngleBc, PhaseAngleCa]),
        unsigned(0x85, &[LineVoltageAb, LineVoltageBc, LineVoltageCa]),
        unsigned(0x8C, &[NeutralCurrent]),
    ],
    dcon: &[
        DconCommand::PhaseQuantities(&[
            field(Voltage, 7, 2),
            field(Current, 6, 3),
            field(ApparentPower, 8, 2),
            field(ActivePower, 8, 2),
            field(ReactivePower, 8, 2),
            field(PowerFactor, 5, 2),
            field(Frequency, 6, 2),
            field(VoltageRatio, 9, 3),
            field(CurrentRatio, 9, 3),
        ]),
        DconCommand::ShortName,
        DconCommand::Version,
    ],
    modbus: ModbusRules {
        functions: &[3, 6, 16, 17],
        ..ONE_PHASE.modbus
    },
    jumpers: jumper("RS-485", Fitting::Button),
    terminals: &[THREE_PHASES],
    ..meter(&[(ChannelKind::Measuring, 3)])
};

const MODES_OF_THREE: [Flag; 3] = [
    Flag::new(8, Sign::Calibrating),
    Flag::new(14, Sign::PhaseOrder),
    Flag::new(15, Sign::IntegerRatios),
];

const THREE_PHASES: TerminalBlock = {
    use Purpose::{BusA, BusB, Mains, Neutral, PhaseCurrent, PhaseReturn, PhaseVoltage, Unused};
    let mut terminals = [pin("", Unused); 24];
    terminals.split_at_mut(18).0.copy_from_slice(&[
        pin("L", Mains),
        pin("N", Mains),
        pin("NC", Unused),
        pin("UA", PhaseVoltage(0)),
        pin("UN", Neutral),
        pin("UB", PhaseVoltage(1)),
        pin("UN", Neutral),
        pin("UC", PhaseVoltage(2)),
        pin("UN", Neutral),
        pin("A", BusA),
        pin("B", BusB),
        pin("NC", Unused),
        pin("IA", PhaseCurrent(0)),
        pin("INA", PhaseReturn(0)),
        pin("IB", PhaseCurrent(1)),
        pin("INB", PhaseReturn(1)),
        pin("IC", PhaseCurrent(2)),
        pin("INC", PhaseReturn(2)),
    ]);
    TerminalBlock {
        name: "ME110-3M",
        label: "МЭ110-3М",
        assumed: false,
        terminals,
    }
};
