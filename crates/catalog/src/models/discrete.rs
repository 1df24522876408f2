//! MK110-8D.4R in both generations, and MK110-4DN.4R: contact inputs and four relays.

use super::*;
use crate::{Contact::*, Purpose::*, TerminalBlock, terminal::pin};

const DEBOUNCE: Param = choice(ParamId::Debounce, "Tin.C", 1).channels(8).owen(Byte);

const FIRST_GENERATION: Model = Model {
    id: ModelId::Mk8d4r,
    key: "mk110-8d4r",
    name: "MK110-8D.4R",
    label: "МК110-8Д.4Р",
    device_name: "MK110-84",
    marker: Some(0x50),
    one_protocol_below: Some(114),
    evidence: Evidence::Manual,
    params: &[
        choice(ParamId::Logic, "Log", 7)
            .channels(4)
            .at(0x50)
            .owen(Byte),
        choice(ParamId::DelayKind, "O.dl", 2)
            .channels(4)
            .at(0x60)
            .owen(Byte),
        number(ParamId::LogicTime, "Tim", 0, u16::MAX)
            .unit(Unit::Deciseconds)
            .channels(4)
            .at(0x70)
            .owen(Word),
        pwm_period(4),
        TIMEOUT.at(0x30),
        safe_duty(4),
        DEBOUNCE,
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
        input_mask(8).at(0x33),
        counters(8).owen(Word),
        output_mask(4).at(0x32),
        duty(4),
        APPLY,
        RESTART,
    ],
    modbus: USUAL_MODBUS,
    dcon: &[
        DconCommand::OpenInputs,
        DconCommand::OpenInputsLong,
        DconCommand::Counter,
        DconCommand::ClearCounter,
        DconCommand::SetOutputs { digits: 2 },
    ],
    memory_writes: Some(1_000_000),
    jumpers: Jumpers {
        protect: Some("JP1"),
        ..jumper("JP2", Fitting::Jumper)
    },
    terminals: &[DRY_CONTACTS, ISOLATED],
    ..having(&[(ChannelKind::Contact, 8), (ChannelKind::Switched, 4)])
};

pub(crate) static MK110_8D4R: Model = FIRST_GENERATION;

pub(crate) static MK110_8D4R_HW2: Model = Model {
    id: ModelId::Mk8d4rHw2,
    key: "mk110-8d4r-hw2",
    name: "MK110-8D.4R H/W 2.0",
    label: "МК110-8Д.4Р H/W 2.0",
    params: &joined::<17>(
        &joined::<13>(
            &[
                pwm_period(4),
                TIMEOUT.factory(30).at(0x30).owen(Word),
                safe_duty(4).owen(Word),
                DEBOUNCE.factory(1).at(0xC8),
            ],
            &HW2_COMMON,
        ),
        &[
            input_mask(8).at(0x33),
            counters(8).owen(Word),
            output_mask(4).at(0x32),
            duty(4),
        ],
    ),
    owen: Some(OwenRules {
        highest_base_8: 240,
        aligned: true,
        ..covering(8)
    }),
    ..second_generation(FIRST_GENERATION)
};

/// The first-generation 8D.4R with four inputs. Which of them work which output is not known.
pub(crate) static MK110_4DN4R: Model = Model {
    id: ModelId::Mk4dn4r,
    key: "mk110-4dn4r",
    name: "MK110-4DN.4R",
    label: "МК110-4ДН.4Р",
    device_name: "MK110-44",
    one_protocol_below: Some(103),
    params: &guessed(joined::<23>(
        &[
            FIRST_GENERATION.params[0].term("unpaired-logic"),
            FIRST_GENERATION.params[1],
            FIRST_GENERATION.params[2],
            pwm_period(4),
            TIMEOUT.at(0x30),
            safe_duty(4),
            DEBOUNCE.channels(4),
            LONG_REPLY_DELAY,
            PROTOCOL,
            input_mask(4).at(0x33),
            counters(4).owen(Word),
            output_mask(4).at(0x32),
            duty(4),
        ],
        &AT_ONCE,
    )),
    modbus: USUAL_MODBUS,
    ..having(&[(ChannelKind::Contact, 4), (ChannelKind::Switched, 4)])
};

const DRY_CONTACTS: TerminalBlock = TerminalBlock {
    name: "MK110-8D.4R",
    label: "МК110-8Д.4Р",
    assumed: false,
    terminals: [
        pin("PWR−", SupplyMinus),
        pin("PWR+", SupplyPlus),
        pin("DI1", Input(0)),
        pin("COM", InputCommon(0, 7)),
        pin("DI2", Input(1)),
        pin("DI3", Input(2)),
        pin("DI4", Input(3)),
        pin("DI5", Input(4)),
        pin("DI6", Input(5)),
        pin("DI7", Input(6)),
        pin("COM", InputCommon(0, 7)),
        pin("DI8", Input(7)),
        pin("B", BusB),
        pin("A", BusA),
        pin("DO1A", Output(0, NormallyClosed)),
        pin("DO1B", Output(0, Pole)),
        pin("DO1C", Output(0, NormallyOpen)),
        pin("DO2A", Output(1, Pole)),
        pin("DO2B", Output(1, NormallyOpen)),
        pin("DO3A", Output(2, NormallyClosed)),
        pin("DO3B", Output(2, Pole)),
        pin("DO3C", Output(2, NormallyOpen)),
        pin("DO4A", Output(3, Pole)),
        pin("DO4B", Output(3, NormallyOpen)),
    ],
};

/// The 8DN variant differs in terminals 4 to 7, 11 and 12.
const ISOLATED: TerminalBlock = {
    let mut terminals = DRY_CONTACTS.terminals;
    terminals[3] = pin("DI2", Input(1));
    terminals[4] = pin("DI3", Input(2));
    terminals[5] = pin("DI4", Input(3));
    terminals[6] = pin("SS1", InputFeed(0, 3));
    terminals[10] = pin("DI8", Input(7));
    terminals[11] = pin("SS2", InputFeed(4, 7));
    TerminalBlock {
        name: "MK110-8DN.4R",
        label: "МК110-8ДН.4Р",
        assumed: false,
        terminals,
    }
};
