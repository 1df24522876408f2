//! MU110-16R: sixteen outputs.

use super::*;
use crate::{
    Commit, Contact::NormallyOpen, DconCommand, Family, Jumpers, Model, ModelId, NetworkSwitch,
    OwenRules, Purpose::*, Terminal, TerminalBlock, terminal::pin,
};

pub(crate) static MU110_16R: Model = Model {
    id: ModelId::Mu16r,
    key: "mu110-16r",
    name: "MU110-16R",
    label: "МУ110-16Р",
    device_name: "MU110-16",
    long_name: None,
    marker: None,
    family: Family::Discrete,
    inputs: 0,
    outputs: 16,
    params: &[
        pwm_period(16),
        TIMEOUT.at(0x30),
        safe_duty(16),
        ADDRESS,
        BAUD,
        DATA_BITS,
        PARITY,
        STOP_BITS,
        ADDRESS_WIDTH,
        LONG_REPLY_DELAY,
        NAME,
        version(8),
        output_mask(16).at(0x32),
        duty(16),
        APPLY,
    ],
    modbus: ModbusRules {
        grouping: Grouping::OneParameter {
            exception: 2,
            except_live: false,
        },
        ..USUAL_MODBUS
    },
    owen: Some(OwenRules {
        covers: 16,
        reserves: 16,
        highest_base_8: 239,
        highest_base_11: 2024,
        aligned: false,
    }),
    dcon: &[DconCommand::SetOutputs { digits: 4 }],
    impossible_formats: USUAL_IMPOSSIBLE_FORMATS,
    commit: Commit::Immediate,
    network_switch: NetworkSwitch::Unknown,
    memory_writes: Some(1_000_000),
    jumpers: Jumpers {
        factory: "SW1",
        factory_erases: false,
        protect: Some("SW3"),
        dips: 0,
    },
    terminals: &[TerminalBlock {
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
    }],
};

const fn out(label: &'static str, channel: u8) -> Terminal {
    pin(label, Output(channel, NormallyOpen))
}
