//! The copy of the learner's bench on which a trial runs, and the PLC that takes part in it.

use std::time::Duration;

use mx110_catalog::{Network, ParamId};
use mx110_emulator::{Bench, Faults, Module, Source};
use mx110_wire::{
    Frame, Protocol,
    modbus::{Address, Reply, Request},
};

/// The bench as the learner hands it over, and as it was at the start.
pub(crate) struct Handover {
    pub left: Bench,
    pub start: Bench,
}

impl Handover {
    pub fn new(bench: &Bench, start: Bench) -> Self {
        // A new bus runs at normal speed, and has none of the configurator's bytes on it.
        let mut left = Bench::new();
        left.replace_with(bench.clone());
        Self { left, start }
    }

    /// Whether the modules are the ones handed out. Settings do not change without a write.
    pub fn has_same_modules(&self) -> bool {
        let same = |(left, start): (&Module, &Module)| {
            left.model().id == start.model().id
                && (left.memory_writes() > 0 || left.stored() == start.stored())
        };
        let (left, start) = (self.left.modules(), self.start.modules());
        left.len() == start.len() && left.iter().zip(start).all(same)
    }

    /// The learner's modules and switches after a power cut, on a sound line, and wired as at the
    /// start.
    pub fn trial(&self, position: usize) -> Trial {
        let mut bench = self.left.clone();
        (bench.set_faults(Faults::default()))
            .and_then(|()| bench.set_tank(*self.start.tank()))
            .expect("the starting bench is valid");
        let mut trial = Trial { bench, position };
        for (position, start) in self.start.modules().iter().enumerate() {
            trial.position = position;
            for (input, source) in (0..).zip((0..).map_while(|input| start.source(input))) {
                trial.wire(input, source);
            }
            trial.module().stop_scope();
            trial.module().record_timing(false);
            trial.module().power_cycle();
        }
        Trial { position, ..trial }
    }
}

/// A bench to experiment on, and the module in question.
pub(crate) struct Trial {
    pub bench: Bench,
    pub position: usize,
}

impl Trial {
    pub fn module(&mut self) -> &mut Module {
        let module = self.bench.module_mut(self.position);
        module.expect("checks name modules of their bench")
    }

    pub fn wire(&mut self, input: u8, source: impl Into<Source>) {
        let wired = self.module().wire(input, source);
        wired.expect("checks name inputs of their bench");
    }

    pub fn is_on(&mut self, output: u8) -> bool {
        self.module().output(output) == Some(true)
    }

    pub fn wait(&mut self, milliseconds: u32) {
        self.bench
            .advance(Duration::from_millis(milliseconds.into()));
    }

    /// The milliseconds until `done`, looking at each `step`; `None` if it takes over `limit`.
    pub fn time_until(
        &mut self,
        step: u32,
        limit: u32,
        done: &dyn Fn(&mut Self) -> bool,
    ) -> Option<u32> {
        (0..=limit).step_by(step as usize).find(|time| {
            self.wait(step.min(*time));
            done(self)
        })
    }

    /// Reads one of the module's live values from `network`, as a PLC would.
    pub fn poll(&mut self, network: Network) -> Heard {
        let mut params = self.module().model().params.iter();
        let start = params.find_map(|param| param.register.filter(|_| param.is_live()));
        let start = start.unwrap_or_default();
        self.ask(network, &Request::ReadHolding { start, count: 1 })
    }

    /// Sets all the outputs, as a PLC would.
    pub fn command(&mut self, mask: u16) {
        let outputs = self.module().model().param(ParamId::Outputs);
        let start = outputs.and_then(|param| param.register).unwrap_or_default();
        let (network, values) = (self.module().network(), vec![mask]);
        self.ask(network, &Request::WriteRegisters { start, values });
    }

    fn ask(&mut self, network: Network, request: &Request) -> Heard {
        let Ok(address @ 1..) = u8::try_from(network.address) else {
            return Heard::Nothing;
        };
        let sent = Frame::Rtu(request.to(Address(address)));
        let bytes = self.bench.exchange(&sent.encode(), network.line);
        let frame = Frame::decode_as(Protocol::Rtu, &bytes).ok();
        let frame = frame.filter(|frame| frame.answers(&sent));
        match frame.and_then(|frame| request.read_reply(&frame.modbus()?.pdu).ok()) {
            Some(Reply::Registers(_) | Reply::Written) => Heard::Reply,
            _ if bytes.iter().all(|byte| *byte == 0) => Heard::Nothing,
            _ => Heard::Garbage,
        }
    }
}

/// What comes back to the PLC.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Heard {
    Nothing,
    Garbage,
    Reply,
}
