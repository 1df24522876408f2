//! The two wires: who is sending, when each byte ends, and what the others make of it.

mod adapter;
mod ear;
mod faults;

pub use adapter::Tuning;
pub use faults::Faults;
use mx110_catalog::Param;
use mx110_wire::modbus::{Address, Request};
use mx110_wire::{DataBits, Frame, Line, Piece};

use crate::module::{Answer, Module};
use crate::random::Dice;
use crate::time::{MILLISECOND, NEVER, Nanos, nanos};
use adapter::Adapter;
use ear::Ear;

/// How often the second master asks.
const RIVAL_PERIOD: Nanos = 200 * MILLISECOND;
/// The longest character: twelve bits at 2400 bit/s.
const LONGEST_BYTE: Nanos = 5 * MILLISECOND;
/// Transmissions that may wait or run at once, however many replies are made late.
const MOST_BURSTS: usize = 128;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Sender {
    Master(Tuning),
    Rival,
    /// A module, by its [`Module::life`].
    Module((u32, u32)),
}

/// Bytes sent back to back.
#[derive(Clone, Debug)]
struct Burst {
    sender: Sender,
    /// Whether it is our master's request, or a reply to one.
    ours: bool,
    /// Whether a fault holds it up, rather than the module's reply delay.
    late: bool,
    line: Line,
    bytes: Vec<u8>,
    start: Nanos,
    end: Nanos,
    sent: usize,
    /// When the next byte ends.
    next: Nanos,
}

impl Burst {
    fn new(sender: Sender, line: Line, bytes: Vec<u8>, start: Nanos) -> Self {
        Self {
            sender,
            ours: matches!(sender, Sender::Master(_)),
            late: false,
            line,
            start,
            end: start + nanos(line.wire_time(bytes.len())),
            next: start + nanos(line.wire_time(1)),
            sent: 0,
            bytes,
        }
    }

    fn is_masters(&self) -> bool {
        matches!(self.sender, Sender::Master(_))
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Bus {
    pub now: Nanos,
    faults: Faults,
    dice: Dice,
    adapter: Adapter,
    /// Those that wait, run, or ended so lately that a byte now ending may have met them.
    bursts: Vec<Burst>,
    ear: Ear,
    rival_at: Nanos,
    rival_turn: usize,
}

impl Bus {
    pub fn new() -> Self {
        Self {
            now: 0,
            faults: Faults::default(),
            dice: Dice::default(),
            adapter: Adapter::new(),
            bursts: Vec::new(),
            ear: Ear::new(),
            rival_at: NEVER,
            rival_turn: 0,
        }
    }

    pub fn faults(&self) -> &Faults {
        &self.faults
    }

    pub fn set_faults(&mut self, faults: Faults) {
        if faults.seed != self.faults.seed {
            self.dice = Dice::new(faults.seed.into());
        }
        self.rival_at = match (faults.second_master, self.rival_at) {
            (false, _) => NEVER,
            (true, NEVER) => self.now + self.dice.below(RIVAL_PERIOD),
            (true, due) => due,
        };
        self.faults = faults;
    }

    pub fn tune(&mut self, tuning: Tuning) {
        self.adapter.tuning = tuning;
    }

    pub fn send(&mut self, bytes: &[u8], modules: &[Module]) {
        let line = match self.adapter.tuning {
            Tuning::Line(line) => line,
            Tuning::Baud(baud) => {
                let mut lines = modules.iter().map(|module| module.network().line);
                (lines.find(|line| line.baud == baud)).unwrap_or(Line::FACTORY.at(baud))
            }
        };
        self.adapter.queue(bytes, line);
        if !self.running().any(Burst::is_masters) {
            self.start_masters_burst();
        }
    }

    pub fn receive(&mut self) -> Vec<u8> {
        self.adapter.read(self.now)
    }

    fn running(&self) -> impl Iterator<Item = &Burst> {
        self.bursts.iter().filter(|burst| burst.next != NEVER)
    }

    fn start_masters_burst(&mut self) {
        if let Some(next) = self.adapter.next_to_send() {
            let sender = Sender::Master(next.tuning);
            self.bursts
                .push(Burst::new(sender, next.line, next.bytes, self.now));
        }
    }

    pub fn next_event(&self) -> Nanos {
        let timers = self.ear.next_event().min(self.rival_at);
        self.running().map(|b| b.next).fold(timers, Nanos::min)
    }

    /// The next time at which the master may have something to read, or a reply may be decided.
    pub fn next_wakeup(&self) -> Nanos {
        let silent = |burst: &Burst| burst.is_masters() && !self.faults.echo;
        let bursts = self
            .running()
            .map(|b| if silent(b) { b.end } else { b.next });
        let ear = match self.running().any(Burst::is_masters) {
            true => NEVER,
            false => self.ear.next_event(),
        };
        let timers = ear.min(self.rival_at).min(self.adapter.next_due(self.now));
        bursts.fold(timers, Nanos::min)
    }

    /// Whether our master's bytes, or replies to them, are still on their way.
    pub fn is_exchanging(&self) -> bool {
        self.running().any(|burst| burst.ours) || (self.ear.ours && self.ear.pause_at != NEVER)
    }

    /// When all that the adapter has heard can be read.
    pub fn all_readable_at(&self) -> Nanos {
        self.adapter.last_due().unwrap_or(0)
    }

    /// Moves to the next event and handles it. Returns what the modules have heard by it.
    pub fn step(&mut self, modules: &[Module]) -> Vec<Piece> {
        let now = self.next_event();
        self.now = now;
        (self.bursts).retain(|burst| burst.next != NEVER || burst.end + LONGEST_BYTE > now);
        if let Some(index) = self.bursts.iter().position(|burst| burst.next == now) {
            self.end_byte(index, modules)
        } else if self.ear.next_event() == now {
            self.ear.wait()
        } else {
            self.start_rivals_burst(modules);
            Vec::new()
        }
    }

    /// Whether the module at `position` has made out `piece`, which `step` has just returned.
    pub fn carried(&self, piece: &Piece, position: usize, module: &Module) -> bool {
        let line = module.network().line;
        let fits = line.data_bits == DataBits::Eight || piece.bytes.is_ascii();
        self.faults.reaches(position) && module.is_powered() && self.ear.tuning.suits(line) && fits
    }

    /// Takes a module's reply to the piece just heard, and returns when it starts.
    pub fn reply(&mut self, module: &Module, answer: Answer) -> Nanos {
        let (now, due) = (self.now, self.now + answer.delay);
        let Some(sender) = module.life().map(Sender::Module) else {
            return due;
        };
        // A module that is asked again before it has answered drops the first reply.
        (self.bursts).retain(|burst| burst.sender != sender || burst.start < now || burst.late);
        if !self.dice.chance(self.faults.lost_replies) && self.bursts.len() < MOST_BURSTS {
            let late = self.dice.chance(self.faults.late_replies);
            let start = due + if late { nanos(self.faults.late_by) } else { 0 };
            self.bursts.push(Burst {
                ours: self.ear.ours,
                late,
                ..Burst::new(sender, answer.line, answer.bytes, start)
            });
        }
        due
    }

    fn end_byte(&mut self, index: usize, modules: &[Module]) -> Vec<Piece> {
        let Burst {
            sender,
            line,
            start,
            sent,
            ..
        } = self.bursts[index];
        if let Sender::Module(life) = sender {
            let position = modules.iter().position(|m| m.life() == Some(life));
            if !position.is_some_and(|position| self.faults.reaches(position)) {
                self.bursts.remove(index);
                return Vec::new();
            }
        }
        let began = start + nanos(line.wire_time(sent));
        let meets = |other: &&Burst| other.start < self.now && other.end > began;
        let (earlier, rest) = self.bursts.split_at(index);
        let others = || earlier.iter().chain(&rest[1..]).filter(meets);
        let collided = others().next().is_some();
        // Receivers get one stream of garbage from a collision, and a sending adapter gets none.
        let drowned = earlier.iter().any(|b| meets(&b)) || others().any(Burst::is_masters);

        let burst = &mut self.bursts[index];
        let mut byte = burst.bytes[sent];
        burst.sent += 1;
        let last = burst.sent == burst.bytes.len();
        burst.next = match last {
            true => NEVER,
            false => start + nanos(line.wire_time(sent + 2)),
        };
        if collided {
            byte = self.dice.garble(byte);
        } else if self.dice.chance(self.faults.noise) {
            byte ^= 1 << self.dice.below(line.data_bits.count().into());
        }
        if line.data_bits == DataBits::Seven && !matches!(sender, Sender::Master(Tuning::Baud(_))) {
            byte &= 0x7F;
        }

        if let Sender::Master(tuning) = sender {
            return self.end_masters_byte(byte, tuning, line, last);
        }
        if !drowned {
            self.adapter_hears(byte, line, sent == 0, last);
        }
        if sender != Sender::Rival {
            return Vec::new();
        }
        self.ear.ours = false;
        self.ear.hear(byte, line.into(), line, self.now)
    }

    fn end_masters_byte(&mut self, byte: u8, tuning: Tuning, line: Line, last: bool) -> Vec<Piece> {
        let Faults {
            echo,
            swapped,
            batching,
            ..
        } = self.faults;
        if echo {
            self.adapter.hear(byte, self.now, batching);
        }
        if last {
            self.start_masters_burst();
        }
        if swapped {
            // An idle line looks like a break to it, as soon as it listens again.
            if last {
                self.adapter.hear(0, self.now, batching);
            }
            return Vec::new();
        }
        self.ear.ours = true;
        self.ear.hear(byte, tuning, line, self.now)
    }

    fn adapter_hears(&mut self, byte: u8, line: Line, first: bool, last: bool) {
        let clear = self.adapter.tuning.suits(line) && !self.faults.swapped;
        let byte = if clear { byte } else { self.dice.garble(byte) };
        let strays = self.faults.stray_zeros;
        let before = (strays && first).then_some(0);
        let after = (strays && last).then(|| if self.dice.chance(0.5) { 0 } else { 0xFF });
        for byte in [before, Some(byte), after].into_iter().flatten() {
            self.adapter.hear(byte, self.now, self.faults.batching);
        }
    }

    /// The second master reads one live value of the next module, at that module's settings.
    fn start_rivals_burst(&mut self, modules: &[Module]) {
        self.rival_at += RIVAL_PERIOD;
        let module = modules.get(self.rival_turn % modules.len().max(1));
        self.rival_turn = self.rival_turn.wrapping_add(1);
        let live = |param: &Param| param.register.filter(|_| param.is_live());
        let start = module.and_then(|module| module.model().params.iter().find_map(live));
        let request = Request::ReadHolding {
            start: start.unwrap_or(0),
            count: 1,
        };
        let address = module.and_then(Module::modbus_address);
        let bytes = Frame::Rtu(request.to(address.unwrap_or(Address(1)))).encode();
        let line = module.map_or(Line::FACTORY, |module| module.network().line);
        self.bursts
            .push(Burst::new(Sender::Rival, line, bytes, self.now));
    }
}
