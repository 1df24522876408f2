//! MU110-16R, 8R and 32R: relays, or under the same name transistors.

use super::*;
use crate::{
    Contact::{Collector, NormallyOpen},
    Purpose::*,
    Terminal, TerminalBlock,
    terminal::pin,
};

const FIRST_GENERATION: Model = Model {
    id: ModelId::Mu16r,
    key: "mu110-16r",
    name: "MU110-16R/16K",
    label: "МУ110-16Р/16К",
    device_name: "MU110-16",
    one_protocol_below: Some(201),
    evidence: Evidence::Manual,
    params: &[
        pwm_period(16).or_factory(0),
        TIMEOUT.at(0x30),
        safe_duty(16),
        ADDRESS,
        BAUD,
        DATA_BITS,
        PARITY,
        STOP_BITS,
        ADDRESS_WIDTH,
        LONG_REPLY_DELAY,
        PROTOCOL,
        NAME,
        version(8),
        output_mask(16).at(0x32),
        duty(16),
        APPLY,
        RESTART,
    ],
    modbus: ModbusRules {
        grouping: Grouping::OneParameter {
            exception: 2,
            except_live: false,
        },
        ..USUAL_MODBUS
    },
    dcon: &[DconCommand::SetOutputs { digits: 4 }],
    memory_writes: Some(1_000_000),
    jumpers: Jumpers {
        protect: Some("SW3"),
        ..jumper("SW1", Fitting::Switch)
    },
    terminals: &[RELAYS, TRANSISTORS],
    ..having(&[(ChannelKind::Switched, 16)])
};

pub(crate) static MU110_16R: Model = FIRST_GENERATION;

/// Only its manual's table of changes is at hand: no DCON, and switch 2 erases the settings. The
/// rest is the first generation, changed as the MK110-8D.4R was.
pub(crate) static MU110_16R_HW2: Model = Model {
    id: ModelId::Mu16rHw2,
    key: "mu110-16r-hw2",
    name: "MU110-16R/16K H/W 2.0",
    label: "МУ110-16Р/16К H/W 2.0",
    evidence: Evidence::Assumed,
    params: &joined::<14>(
        &joined::<12>(
            &[
                pwm_period(16).or_factory(0),
                TIMEOUT.factory(30).at(0x30).owen(Word),
                safe_duty(16).assumed_owen(Word),
            ],
            &guessed(HW2_COMMON),
        ),
        &[output_mask(16).at(0x32), duty(16)],
    ),
    terminals: &[
        TerminalBlock {
            assumed: true,
            ..RELAYS
        },
        TerminalBlock {
            assumed: true,
            ..TRANSISTORS
        },
    ],
    ..second_generation(FIRST_GENERATION)
};

pub(crate) static MU110_8R: Model = Model {
    id: ModelId::Mu8r,
    key: "mu110-8r",
    name: "MU110-8R/8K",
    label: "МУ110-8Р/8К",
    device_name: "MU110-8",
    one_protocol_below: Some(201),
    params: &joined::<17>(
        &[
            pwm_period(8).guessed(),
            TIMEOUT.assumed_at(0x30),
            safe_duty(8).guessed(),
            LONG_REPLY_DELAY,
            PROTOCOL,
            output_mask(8).driver_at(0x32),
            duty(8).driver_at(0x00),
        ],
        &AT_ONCE,
    ),
    modbus: ModbusRules {
        functions: &[3, 4, 6, 16],
        ..FIRST_GENERATION.modbus
    },
    ..having(&[(ChannelKind::Switched, 8)])
};

/// Thirty-two duties do not fit the 16R's registers, so only the mask has any.
pub(crate) static MU110_32R: Model = Model {
    id: ModelId::Mu32r,
    key: "mu110-32r",
    name: "MU110-32R",
    label: "МУ110-32Р",
    device_name: "MU110-32",
    params: &joined::<17>(
        &[
            pwm_period(32).unmapped(),
            TIMEOUT,
            safe_duty(32).unmapped(),
            LONG_REPLY_DELAY,
            output_mask(16).driver_at(0x62),
            Param {
                id: ParamId::OutputsHigh,
                name: "S.do2",
                ..output_mask(16).driver_at(0x61)
            },
            duty(32).unmapped(),
        ],
        &AT_ONCE,
    ),
    ..having(&[(ChannelKind::Switched, 32)])
};

/// Its manual opens with the 16R's table of changes, and no more of it is at hand. On H/W 2.0 a write
/// to one duty restarts all outputs, which only the mask can make up for: so neither is written.
pub(crate) static MU110_32R_HW2: Model = Model {
    id: ModelId::Mu32rHw2,
    key: "mu110-32r-hw2",
    name: "MU110-32R H/W 2.0",
    label: "МУ110-32Р H/W 2.0",
    device_name: "MU110-32",
    evidence: Evidence::Assumed,
    params: &joined::<15>(
        &[
            pwm_period(32).unmapped(),
            TIMEOUT.factory(30).owen(Word),
            safe_duty(32).unmapped().assumed_owen(Word),
            output_mask(16).assumed_at(0x62),
            Param {
                id: ParamId::OutputsHigh,
                name: "S.do2",
                ..output_mask(16).assumed_at(0x61)
            },
            duty(32).unmapped().assumed_owen(Fraction24),
        ],
        &guessed(HW2_COMMON),
    ),
    ..second_generation(having(&[(ChannelKind::Switched, 32)]))
};

const RELAYS: TerminalBlock = TerminalBlock {
    name: "MU110-16R",
    label: "МУ110-16Р",
    assumed: false,
    terminals: [
        pin("PWR−", SupplyMinus),
        pin("PWR+", SupplyPlus),
        out("DO1", 0),
        out("DO2", 1),
        out("DO3", 2),
        out("DO4", 3),
        pin("COM1", OutputCommon(0, 3)),
        out("DO5", 4),
        out("DO6", 5),
        out("DO7", 6),
        out("DO8", 7),
        pin("COM2", OutputCommon(4, 7)),
        pin("B", BusB),
        pin("A", BusA),
        out("DO9", 8),
        out("DO10", 9),
        out("DO11", 10),
        out("DO12", 11),
        pin("COM3", OutputCommon(8, 11)),
        out("DO13", 12),
        out("DO14", 13),
        out("DO15", 14),
        out("DO16", 15),
        pin("COM4", OutputCommon(12, 15)),
    ],
};

/// The 16K has the same terminals, with a collector for each contact and emitters for each common.
const TRANSISTORS: TerminalBlock = {
    let mut terminals = RELAYS.terminals;
    let mut index = 0;
    while index < terminals.len() {
        terminals[index].purpose = match terminals[index].purpose {
            Output(channel, _) => Output(channel, Collector),
            OutputCommon(first, last) => OutputEmitters(first, last),
            other => other,
        };
        index += 1;
    }
    TerminalBlock {
        name: "MU110-16K",
        label: "МУ110-16К",
        assumed: false,
        terminals,
    }
};

const fn out(label: &'static str, channel: u8) -> Terminal {
    pin(label, Output(channel, NormallyOpen))
}
