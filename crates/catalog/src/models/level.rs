//! MK110-4K.4R from both makers: four level probes and four relays.

use super::*;
use crate::{Contact::*, Purpose::*, TerminalBlock, terminal::pin};

/// The parameters of both makers' modules.
const SHARED: [Param; 16] = [
    TIMEOUT.at(0x07).owen(Word),
    Param::new(
        ParamId::SafeMask,
        "O.ALr",
        Role::Setting,
        Kind::Mask { bits: 4 },
    )
    .at(0x08)
    .owen(Word),
    ADDRESS.at(0x05).modbus_limits(1, 255),
    BAUD.at(0x00),
    DATA_BITS.at(0x01),
    PARITY.at(0x02),
    STOP_BITS.at(0x03),
    ADDRESS_WIDTH.at(0x04),
    SHORT_REPLY_DELAY.at(0x06),
    NAME.at(0x09),
    version(4).at(0x0D),
    LAST_ERROR.at(0x0F).owen(Word),
    Param::new(
        ParamId::Switches,
        "CodP",
        Role::Measured,
        Kind::Mask { bits: 8 },
    )
    .at(0x10)
    .owen(Word),
    input_mask(4).at(0x11),
    counters(4),
    output_mask(4).at(0x12).owen(Word),
];

const WITH_OWEN: [Param; 18] = joined(&SHARED, &[APPLY, RESTART]);

const WITHOUT_OWEN: [Param; 16] = {
    let mut params = SHARED;
    let mut index = 0;
    while index < params.len() {
        params[index].owen = None;
        index += 1;
    }
    params
};

const ORIGINAL: Model = Model {
    id: ModelId::Mk4k4r,
    key: "mk110-4k4r",
    name: "MK110-4K.4R",
    label: "МК110-4К.4Р",
    device_name: "MK-4K4P",
    evidence: Evidence::Manual,
    params: &WITH_OWEN,
    modbus: USUAL_MODBUS,
    owen: Some(OwenRules {
        covers: 1,
        ..covering(8)
    }),
    dcon: &[
        DconCommand::Masks,
        DconCommand::MasksLong,
        DconCommand::Counter,
        DconCommand::ClearCounter,
        DconCommand::SetOutputs { digits: 2 },
    ],
    jumpers: Jumpers {
        dips: 4,
        ..jumper("JP1", Fitting::Jumper)
    },
    terminals: &[TerminalBlock {
        name: "MK110-4K.4R",
        label: "МК110-4К.4Р",
        assumed: false,
        terminals: [
            pin("PWR", Mains),
            pin("PWR", Mains),
            pin("NC", Unused),
            pin("NC", Unused),
            pin("NC", Unused),
            pin("COM", InputCommon(0, 3)),
            pin("DI1", Input(0)),
            pin("DI2", Input(1)),
            pin("DI3", Input(2)),
            pin("DI4", Input(3)),
            pin("A", BusA),
            pin("B", BusB),
            pin("DO1A", Output(0, NormallyClosed)),
            pin("DO1B", Output(0, Pole)),
            pin("DO1C", Output(0, NormallyOpen)),
            pin("DO2A", Output(1, NormallyClosed)),
            pin("DO2B", Output(1, Pole)),
            pin("DO2C", Output(1, NormallyOpen)),
            pin("DO3A", Output(2, NormallyClosed)),
            pin("DO3B", Output(2, Pole)),
            pin("DO3C", Output(2, NormallyOpen)),
            pin("DO4A", Output(3, NormallyClosed)),
            pin("DO4B", Output(3, Pole)),
            pin("DO4C", Output(3, NormallyOpen)),
        ],
    }],
    ..having(&[(ChannelKind::Probe, 4), (ChannelKind::Switched, 4)])
};

pub(crate) static MK110_4K4R: Model = ORIGINAL;

pub(crate) static MK110_4K4R_AQTECK: Model = Model {
    id: ModelId::Mk4k4rAqteck,
    key: "mk110-4k4r-aqteck",
    name: "MK110-4K.4R (AQTECK)",
    label: "МК110-4К.4Р (AQTECK)",
    params: &WITHOUT_OWEN,
    owen: None,
    // Its manual names the jumper just once, where it is taken off again (7.3).
    jumpers: Jumpers {
        factory: "JP2",
        ..ORIGINAL.jumpers
    },
    ..ORIGINAL
};
