//! Ready-made benches.

use mx110_catalog::{ModelId, Network, ParamId, Settings, Slot, Value};

use crate::{Bench, BenchError, MAX_MODULES, Module, Pump, Source, Switch, Tank};

/// What a module is wired to, in the words of control lines.
struct Rig {
    model: ModelId,
    sources: &'static [&'static str],
    lamps: u8,
}

const DEMO: [Rig; 4] = [
    Rig {
        model: ModelId::Mk8d4r,
        sources: &[
            "1",
            "0",
            "button 0",
            "button 0",
            "pulses 0.5Hz 50%",
            "pulses 0.1Hz 30%",
        ],
        lamps: 4,
    },
    Rig {
        model: ModelId::Mu16r,
        sources: &[],
        lamps: 8,
    },
    Rig {
        model: ModelId::Mv8as,
        sources: &[
            "sine 12mA 4mA 0.05Hz noise 0.02mA",
            "16mA",
            "ramp 5mA 19mA 60s",
            "step 8mA 14mA 20s",
            "10mA noise 0.3mA hum 1mA",
            "7.2mA spikes 8mA 3s",
            "sine 15mA 0.5mA 0.2Hz",
            "open",
        ],
        lamps: 0,
    },
    Rig {
        model: ModelId::Mk4k4r,
        sources: &["tank 1", "tank 2", "tank 3", "tank 4"],
        lamps: 3,
    },
];

/// Every input moves, and every analog one has every disturbance.
const BUSY: [Rig; 4] = [
    Rig {
        sources: &[
            "pulses 1kHz",
            "pulses 3Hz",
            "pulses 10Hz",
            "pulses 1Hz",
            "pulses 50Hz",
            "pulses 0.2Hz",
            "pulses 2Hz",
            "pulses 500Hz",
        ],
        ..DEMO[0]
    },
    Rig { ..DEMO[1] },
    Rig {
        sources: &["sine 12mA 4mA 0.7Hz noise 0.2mA hum 1mA spikes 2mA 1s"; 8],
        ..DEMO[2]
    },
    Rig { ..DEMO[3] },
];

impl Bench {
    /// An MK110-8D.4R at address 16, an MU110-16R at 32, an MV110-8AS at 48 and an MK110-4K.4R
    /// at 64, otherwise with factory settings. Signals move, and the tank fills until the level
    /// module's fourth relay stops the pump.
    pub fn demo() -> Self {
        let tank = Tank {
            level: 0.3,
            ..Tank::default()
        };
        Self::rigged(DEMO.iter(), 16, tank, |_| Ok(())).expect("the demo bench is valid")
    }

    /// An MV110-8A at address 16, an MV110-16D at 32, an MU110-8R at 48 and an MU110-8I at 64.
    /// The first has three thermometers, a thermocouple, and on input 5 the current of the last
    /// one's output 1. The second and the last speak OWEN alone, as from the factory.
    pub fn boiler_room() -> Self {
        Self::open(include_bytes!("presets/boiler-room.toml")).expect("the boiler room is valid")
    }

    /// An ME110-3M at address 16, an ME110-1T at 32, an ME110-1M at 48 and an ME110-1N at 64.
    /// The second speaks Modbus RTU, and the others OWEN.
    pub fn metering_panel() -> Self {
        Self::open(include_bytes!("presets/metering-panel.toml")).expect("the panel is valid")
    }

    /// The benchmark's bench: eight of each of the demo's modules, at Modbus addresses 7, 14 and
    /// so on, with every input moving and every filter and function in use.
    pub fn busy() -> Self {
        let tank = Tank {
            drain_open: true,
            ..Tank::default()
        };
        let rigs = BUSY.iter().cycle().take(MAX_MODULES);
        Self::rigged(rigs, 7, tank, work_hard).expect("the busy bench is valid")
    }

    fn rigged<'a>(
        rigs: impl Iterator<Item = &'a Rig>,
        spacing: u16,
        tank: Tank,
        finish: fn(&mut Module) -> Result<(), BenchError>,
    ) -> Result<Self, BenchError> {
        let mut bench = Self::new();
        bench.set_tank(tank)?;
        for (number, rig) in (1..).zip(rigs) {
            let network = Network {
                address: number * spacing,
                ..Network::FACTORY
            };
            let position = bench.add(rig.model, network)?;
            let module = bench.module_mut(position)?;
            for (input, text) in (0..).zip(rig.sources) {
                let source = Source::parse_for(module.model(), text);
                module.wire(input, source.expect("the rigs' sources are valid"))?;
            }
            (0..rig.lamps).try_for_each(|output| module.set_load(output, true))?;
            if module.switch(Switch::Dip(0)).is_some() {
                // Threshold code 1 suits tap water.
                module.set_switch(Switch::Dip(0), true)?;
            }
            finish(module)?;
            module.power_cycle();
        }
        let pump = Pump::Relay {
            module: 3,
            output: 3,
            inverted: true,
        };
        bench.set_tank(Tank { pump, ..tank })?;
        Ok(bench)
    }
}

/// Turns on the costliest filters, local logic, and PWM by way of the alarm.
fn work_hard(module: &mut Module) -> Result<(), BenchError> {
    let value = |slot: Slot| match (slot.param, u16::from(slot.channel)) {
        (ParamId::InputFilter, _) => Some(3),
        (ParamId::Peak, _) => Some(20),
        (ParamId::OutputFilter, channel) => Some(1 + channel % 2 * 15),
        (ParamId::Logic, channel) => Some(3 + channel),
        (ParamId::DelayKind | ParamId::LogicTime | ParamId::Timeout, _) => Some(1),
        (ParamId::SafeDuty, channel) => Some(100 + 50 * channel),
        _ => None,
    };
    let slots = module.stored().iter().map(|(slot, _)| slot);
    let settings: Settings = slots
        .filter_map(|slot| Some((slot, Value::Int(value(slot)?))))
        .collect();
    module.preset(&settings)
}
