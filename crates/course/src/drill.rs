//! Fault drills: a small plant with one hidden fault, all drawn from a seed.
//!
//! Links hold only the seed, so the order of the draws and of the tables here must never change.

use mx110_catalog::{ModelId, Network, ParamId, Settings, Slot, Value};
use mx110_emulator::{Bench, BenchError, Dice, Faults, Liquid, Running, Switch, Tank};
use mx110_wire::Baud;
use mx110_words::{Arg, Phrase, catalog::model_name, say};
use serde::{Deserialize, Serialize};

use crate::check::Check;

/// The positions of the plant's modules.
const HEATERS: usize = 1;
const SENSORS: usize = 2;
const PROBES: usize = 3;
const MODELS: [ModelId; 4] = [
    ModelId::Mk8d4r,
    ModelId::Mu16r,
    ModelId::Mv8as,
    ModelId::Mk4k4r,
];

/// A kind of fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Fault {
    /// One module is set to another speed.
    WrongBaud,
    /// A and B are swapped.
    SwappedWires,
    /// Two modules have one address.
    SharedAddress,
    /// A jumper keeps a setting from being stored.
    WriteProtect,
    /// A setting was written, but never put to work.
    NeverApplied,
    /// A DIP switch of the level module is wrong.
    WrongDip,
    /// Another master polls the bus.
    SecondMaster,
}

impl Fault {
    /// Every kind.
    pub const ALL: [Self; 7] = [
        Self::WrongBaud,
        Self::SwappedWires,
        Self::SharedAddress,
        Self::WriteProtect,
        Self::NeverApplied,
        Self::WrongDip,
        Self::SecondMaster,
    ];

    /// Its name.
    pub fn name(self) -> Phrase {
        self.text("name")
    }

    fn text(self, part: &str) -> Phrase {
        let keys = ["baud", "swap", "shared", "protect", "apply", "dip", "rival"];
        Phrase::new(format!("drill-{}-{part}", keys[self as usize]))
    }
}

/// The drill that a seed names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Drill(pub u32);

impl Drill {
    /// The first drill from `seed` on that has `fault`.
    pub fn with_fault(fault: Fault, seed: u32) -> Self {
        let mut drill = Self(seed);
        while drill.fault() != fault {
            drill.0 = drill.0.wrapping_add(1);
        }
        drill
    }

    /// What is wrong in it.
    pub fn fault(self) -> Fault {
        self.plant().fault
    }

    pub(crate) fn plant(self) -> Plant {
        let mut dice = Dice::new(self.0.into());
        let mut below = |limit: usize| dice.below(limit as u64) as usize;
        let fault = Fault::ALL[below(7)];
        let mut free = vec![16, 32, 48, 64, 80, 96];
        let victim = below(4);
        Plant {
            seed: self.0,
            fault,
            victim,
            neighbour: (victim + 1 + below(3)) % 4,
            addresses: [6, 5, 4, 3].map(|count| free.remove(below(count))),
            baud: Baud::ALL[[1, 4, 6, 7, 8][below(5)]],
            heater: below(8) as u8,
            top: [6.0, 10.0, 16.0, 25.0][below(4)],
            liquid: below(4),
            dip: below(3) as u8,
            scale_unapplied: below(2) == 1,
        }
    }
}

/// The plant as its papers describe it, and what has gone wrong with it.
pub(crate) struct Plant {
    seed: u32,
    fault: Fault,
    /// The module that a fault of address or speed strikes, and one whose address it may take.
    victim: usize,
    neighbour: usize,
    addresses: [u16; 4],
    /// The wrong speed.
    baud: Baud,
    /// The heater's output.
    heater: u8,
    /// The top of the pressure sensor's range, in bar.
    top: f32,
    /// The liquid, which is also the threshold code that suits it.
    liquid: usize,
    /// The DIP switch that is wrong.
    dip: u8,
    /// Whether what was never applied is the sensor's scale, rather than an address.
    scale_unapplied: bool,
}

impl Plant {
    /// Seconds within which the heater must go off.
    const HEATER_LIMIT: u32 = 10;
    /// Where a module still answers whose new address was never applied.
    const OLD_ADDRESS: u16 = 112;

    pub fn bench(&self) -> Bench {
        let file = include_bytes!("../lessons/drill.toml");
        let mut bench = Bench::open(file).expect("the drills' bench is valid");
        (self.commission(&mut bench))
            .and_then(|()| self.sabotage(&mut bench))
            .expect("every draw is valid");
        bench
    }

    fn commission(&self, bench: &mut Bench) -> Result<(), BenchError> {
        for (position, address) in self.addresses.into_iter().enumerate() {
            let address = setting(ParamId::Address, Value::Int(address));
            bench.module_mut(position)?.preset(&address)?;
        }
        bench.module_mut(SENSORS)?.preset(&self.scale())?;
        bench.module_mut(HEATERS)?.set_load(self.heater, true)?;
        let liquid = Liquid::ALL[self.liquid];
        bench.set_tank(Tank {
            liquid,
            ..*bench.tank()
        })?;
        let probes = bench.module_mut(PROBES)?;
        for dip in 0..2 {
            probes.set_switch(Switch::Dip(dip), self.liquid >> dip & 1 == 1)?;
        }
        probes.power_cycle();
        Ok(())
    }

    fn sabotage(&self, bench: &mut Bench) -> Result<(), BenchError> {
        bench.set_faults(Faults {
            seed: self.seed,
            swapped: self.fault == Fault::SwappedWires,
            second_master: self.fault == Fault::SecondMaster,
            ..Faults::default()
        })?;
        let module = bench.module_mut(self.culprit())?;
        let whole = |id, raw| setting(id, Value::Int(raw));
        match self.fault {
            Fault::SwappedWires | Fault::SecondMaster => Ok(()),
            Fault::WrongBaud => module.preset(&whole(ParamId::Baud, self.baud.code())),
            Fault::SharedAddress => {
                module.preset(&whole(ParamId::Address, self.addresses[self.neighbour]))
            }
            Fault::WriteProtect => {
                module.preset(&whole(ParamId::Timeout, 0))?;
                module.set_switch(Switch::Protect, true)
            }
            Fault::NeverApplied if self.scale_unapplied => {
                module.preset(&setting(ParamId::ScaleHigh, Value::Float(100.0)))?;
                module.resume(&Running {
                    unstored: self.scale(),
                    ..module.running()
                })
            }
            Fault::NeverApplied => module.resume(&Running {
                network: Network {
                    address: Self::OLD_ADDRESS,
                    ..Network::FACTORY
                },
                ..module.running()
            }),
            Fault::WrongDip => {
                let dip = Switch::Dip(self.dip);
                module.set_switch(dip, module.switch(dip) == Some(false))
            }
        }
    }

    /// The position of the module that has the fault, if one has.
    fn culprit(&self) -> usize {
        match self.fault {
            Fault::WriteProtect => HEATERS,
            Fault::NeverApplied if self.scale_unapplied => SENSORS,
            Fault::WrongDip => PROBES,
            _ => self.victim,
        }
    }

    fn scale(&self) -> Settings {
        setting(ParamId::ScaleHigh, Value::Float(self.top))
    }

    /// The same acceptance test for every fault, so that the goals give nothing away.
    pub fn checks(&self) -> Vec<Check> {
        vec![
            Check::Answer {
                addresses: Some(self.addresses),
            },
            Check::Scaled {
                module: SENSORS,
                inputs: 1,
                top: self.top.into(),
            },
            Check::FailsSafe {
                module: HEATERS,
                output: self.heater,
                safe: false,
                seconds: Self::HEATER_LIMIT,
            },
            Check::Refills { module: PROBES },
        ]
    }

    pub fn goals(&self) -> Vec<Phrase> {
        let seat = |(model, address)| say!("drill-seat", model = model_name(model), at = address);
        let seats: Arg = MODELS.into_iter().zip(self.addresses).map(seat).collect();
        let liquid = Phrase::new(format!("drill-{}", Liquid::ALL[self.liquid].key()));
        let (output, seconds) = (self.heater + 1, Self::HEATER_LIMIT);
        vec![
            say!("drill-goal-bus", seats = seats),
            say!("drill-goal-scale", top = self.top),
            say!("drill-goal-heater", output = output, seconds = seconds),
            say!("drill-goal-tank", liquid = liquid),
        ]
    }

    pub fn brief(&self) -> Vec<Phrase> {
        vec![self.text("complaint"), say!("drill-brief")]
    }

    pub fn hints(&self) -> Vec<Phrase> {
        vec![say!("drill-hint"), self.text("hint"), self.text("cure")]
    }

    pub fn explanation(&self) -> Vec<Phrase> {
        vec![self.text("cure"), self.fault.text("why")]
    }

    /// A text about this drill's fault. It may use any of these facts.
    fn text(&self, part: &str) -> Phrase {
        let text = match self.fault {
            Fault::NeverApplied if self.scale_unapplied => {
                Phrase::new(format!("drill-scale-{part}"))
            }
            fault => fault.text(part),
        };
        text.with("model", model_name(MODELS[self.culprit()]))
            .with("address", self.addresses[self.culprit()])
            .with("neighbour", model_name(MODELS[self.neighbour]))
            .with("shared", self.addresses[self.neighbour])
            .with("old", Self::OLD_ADDRESS)
            .with("rate", self.baud.rate())
            .with("top", self.top)
            .with("dip", self.dip + 1)
    }
}

fn setting(param: ParamId, value: Value) -> Settings {
    [(Slot::from(param), value)].into_iter().collect()
}
