//! Each manual's figures. Supplies and ratings are from its table 2.1.

use super::{Datasheet, Lamp::*, Load::*, Rating::*, Rule::*, Service::*, Supply};
use crate::ModelId;

pub(super) fn of(model: ModelId) -> Option<&'static Datasheet> {
    Some(match model {
        ModelId::Mk8d4r => &MK110_8D4R,
        ModelId::Mk8d4rHw2 => &MK110_8D4R_HW2,
        ModelId::Mu16r => &MU110_16R,
        ModelId::Mv8as => &MV110_8AS,
        ModelId::Mk4k4r | ModelId::Mk4k4rAqteck => &MK110_4K4R,
        ModelId::Mv8a => &MV110_8A,
        ModelId::Me1t => &ME110_1T,
        ModelId::Me3m => &ME110_3M,
        _ => return None,
    })
}

const fn mains(power: f32) -> Supply {
    Supply {
        variant: None,
        ac: Some((90.0, 264.0)),
        dc: None,
        power,
    }
}

const fn either(power: f32) -> Supply {
    Supply {
        dc: Some((18.0, 30.0)),
        ..mains(power)
    }
}

/// Table 2.2, and sections 3.1.4, 6.4 and Б.
const MK110_8D4R: Datasheet = Datasheet {
    supplies: &[either(6.0)],
    ratings: &[
        RelayAc(4.0, 250, MildlyInductive),
        RelayDc(4.0, 24, Unstated),
        InputFeed((21.0, 27.0)),
    ],
    ambient: (-10, 55),
    wire: (None, 0.75),
    rules: &[ScreenAtCabinet, Sparks],
    service: &[("JP3", KeepOff)],
    protection_loses_counters: true,
    lamps: &[Power, Sending, Timeout, Closed, On],
};

/// Section 5.2, and tables 5.3 and 6.1.
const MK110_8D4R_HW2: Datasheet = Datasheet {
    supplies: &[either(6.0)],
    ratings: &[
        RelayAc(6.0, 250, Resistive),
        RelayDc(6.0, 30, Resistive),
        LeastLoad(100),
        InputFeed((21.0, 27.0)),
    ],
    ambient: (-10, 55),
    wire: (None, 0.75),
    rules: &[ScreenAtSource, FreeCommon, Sparks],
    service: &[("SW1", KeepOff), ("SW3", Update)],
    protection_loses_counters: false,
    lamps: &[Power, Sending, TimeoutOrWaiting, Closed, On],
};

/// Section 5.2, and tables 2.2, 5.2 and 6.1.
const MU110_16R: Datasheet = Datasheet {
    supplies: &[either(12.0)],
    ratings: &[
        RelayAc(3.0, 250, MildlyInductive),
        RelayDc(3.0, 30, Unstated),
        Transistor(0.4, 60),
    ],
    ambient: (-10, 55),
    wire: (None, 0.75),
    rules: &[ScreenAtCabinet, FreeCommon, Sparks],
    service: &[("SW2", KeepOff)],
    protection_loses_counters: false,
    lamps: &[Power, Sending, Timeout, On],
};

/// Sections 3.10 and 6.3.
const MV110_8AS: Datasheet = Datasheet {
    supplies: &[
        Supply {
            variant: Some("-220"),
            ..mains(8.0)
        },
        Supply {
            variant: Some("-24"),
            ac: None,
            dc: Some((21.0, 37.5)),
            power: 6.0,
        },
    ],
    ratings: &[SensorSupply(180)],
    ambient: (-10, 55),
    wire: (None, 0.75),
    rules: &[ScreenAtCabinet],
    service: &[],
    protection_loses_counters: false,
    lamps: &[Power, Sending, Fault],
};

/// Section 5.2, and tables 6.1, 6.2 and 8.6. Both makers' table 6.1 swaps the lamps of the inputs
/// and the outputs; their text has them right.
const MK110_4K4R: Datasheet = Datasheet {
    supplies: &[mains(12.0)],
    ratings: &[
        RelayAc(5.0, 250, Unstated),
        RelayDc(3.0, 24, Unstated),
        Probes(17, 1),
    ],
    ambient: (-10, 55),
    wire: (None, 0.75),
    rules: &[ScreenAtSource, FreeCommon, Sparks],
    service: &[
        ("DIP1, DIP2", Threshold),
        ("DIP3", Network),
        ("DIP4", Fallback),
    ],
    protection_loses_counters: false,
    lamps: &[Power, Sending, Timeout, Wet, On],
};

/// Section 5.2, and tables 5.2 and 6.1.
const MV110_8A: Datasheet = Datasheet {
    supplies: &[either(6.0)],
    ratings: &[],
    ambient: (-10, 55),
    wire: (None, 0.75),
    rules: &[ScreenAtSource, FreeCommon, Sparks],
    service: &[("SW2", Unused), ("SW3", Unused)],
    protection_loses_counters: false,
    lamps: &[Power, Sending],
};

/// Sections 5.1 and 5.2, and table 6.1.
const ME110_1T: Datasheet = Datasheet {
    supplies: &[Supply {
        dc: Some((20.0, 375.0)),
        ..mains(5.0)
    }],
    ratings: &[Current((0.02, 5.0))],
    ambient: (-20, 55),
    wire: (Some(0.75), 1.5),
    rules: &[ScreenAtCabinet],
    service: &[],
    protection_loses_counters: false,
    lamps: &[Power, Receiving, FaultOrTimeout, OutOfRange],
};

/// Sections 5.2 and 5.3, and tables 6.1 and 6.2.
const ME110_3M: Datasheet = Datasheet {
    supplies: &[mains(7.5)],
    ratings: &[
        PhaseVoltage((1.0, 400.0)),
        LineVoltage((2.0, 580.0)),
        Current((0.005, 5.0)),
    ],
    ambient: (-20, 55),
    wire: (Some(0.75), 1.5),
    rules: &[ScreenAtCabinet, OwnSupply],
    service: &[],
    protection_loses_counters: false,
    lamps: &[Power, TrafficOrFactory, TimeoutOrPhases, InRange],
};
