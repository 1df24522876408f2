//! The bench: modules on one bus, a tank, and the clocks that move them.

use std::time::Duration;

use mx110_catalog::{ModelId, Network};
use mx110_wire::{Damage, Kind, Piece};

use crate::bus::Bus;
use crate::tank::TICK;
use crate::time::{END, NEVER, Nanos, nanos, next_multiple};
use crate::{BenchError, Faults, Feed, Lamps, Module, Pump, Signal, Tank, Tuning};

/// The most modules on one bus: the unit loads that an RS-485 driver must carry.
pub const MAX_MODULES: usize = 32;

/// The highest [speed](Bench::set_speed).
pub const MAX_SPEED: u32 = 100;

/// Modules on one RS-485 bus, with what is wired to them.
///
/// The wire keeps to the caller's clock, [`now`](Self::now). The modules, signals and tank live
/// by the [`elapsed`](Self::elapsed) time, which can be paused, sped up or skipped ahead without
/// upsetting a master.
#[derive(Clone, Debug)]
pub struct Bench {
    modules: Vec<Module>,
    next_key: u32,
    tank: Tank,
    bus: Bus,
    /// How far skipping has put the bus's clock ahead of the caller's.
    skipped: Nanos,
    /// The elapsed time, and the bus's time at which it was last brought up to date.
    elapsed: Nanos,
    elapsed_at: Nanos,
    speed: u32,
    /// False while no input is wired to an output, which spares each frame the search for one.
    pub(crate) may_have_feeds: bool,
}

impl Default for Bench {
    fn default() -> Self {
        Self::new()
    }
}

/// The master's side.
impl Bench {
    /// The caller's time, as last told. It starts at zero.
    pub fn now(&self) -> Duration {
        Duration::from_nanos(self.bus.now - self.skipped)
    }

    /// Tells it the time. A time that has already passed changes nothing.
    pub fn advance_to(&mut self, now: Duration) {
        self.run_to(nanos(now) + self.skipped);
    }

    /// Tells it that this much time has passed.
    pub fn advance(&mut self, by: Duration) {
        self.run_to(self.bus.now + nanos(by));
    }

    /// When it next needs to be told the time, for bytes to be received promptly. `None` while
    /// the bus is idle: the modules catch up whenever they are next told.
    pub fn next_wakeup(&self) -> Option<Duration> {
        let time = self.bus.next_wakeup();
        (time <= END).then(|| Duration::from_nanos(time - self.skipped))
    }

    /// Sets the adapter to a [`Line`](mx110_wire::Line), or to just a
    /// [`Baud`](mx110_wire::Baud), without sending.
    pub fn tune(&mut self, tuning: impl Into<Tuning>) {
        self.bus.tune(tuning.into());
    }

    /// [Tunes](Self::tune) the adapter and starts sending now, or after what it is still
    /// sending. Tell it the time first.
    pub fn send(&mut self, bytes: &[u8], tuning: impl Into<Tuning>) {
        self.tune(tuning);
        self.bus.send(bytes, &self.modules);
    }

    /// Takes the bytes that have arrived by now.
    pub fn receive(&mut self) -> Vec<u8> {
        self.bus.receive()
    }

    /// Moves time just far enough for what was sent to go out and any reply to arrive.
    pub fn finish_exchange(&mut self) {
        while self.bus.is_exchanging() && self.bus.next_event() <= END {
            self.step();
        }
        self.run_to(self.bus.all_readable_at());
    }

    /// Sends, [finishes the exchange](Self::finish_exchange) and receives.
    pub fn exchange(&mut self, bytes: &[u8], tuning: impl Into<Tuning>) -> Vec<u8> {
        self.send(bytes, tuning);
        self.finish_exchange();
        self.receive()
    }

    fn run_to(&mut self, time: Nanos) {
        let time = time.clamp(self.bus.now, END);
        while self.bus.next_event() <= time {
            self.step();
        }
        self.bus.now = time;
        self.catch_up();
    }

    fn step(&mut self) {
        for piece in self.bus.step(&self.modules) {
            self.catch_up();
            self.deliver(&piece);
        }
    }

    fn deliver(&mut self, piece: &Piece) {
        for (position, module) in self.modules.iter_mut().enumerate() {
            match &piece.kind {
                _ if !self.bus.carried(piece, position, module) => {}
                Kind::Request(frame) => {
                    if let Some(answer) = module.handle(frame) {
                        let start = self.bus.reply(module, answer);
                        module.blink(start);
                    }
                }
                Kind::Damaged(Damage::Checksum(protocol)) => module.handle_damage(*protocol),
                _ => {}
            }
        }
        self.pass_levels_on();
    }

    /// Brings the modules and the tank up to the bus's time.
    fn catch_up(&mut self) {
        let passed = self.bus.now - std::mem::replace(&mut self.elapsed_at, self.bus.now);
        let mut tick = next_multiple(self.elapsed, TICK);
        self.elapsed = END.min(self.elapsed + passed.saturating_mul(self.speed.into()).min(END));
        self.pass_levels_on();
        while tick <= self.elapsed {
            if let Pump::Relay { module, .. } = self.tank.pump {
                self.modules[module].advance_to(tick);
            }
            let before = self.tank.ohms();
            self.tank.tick(self.is_pumping());
            if self.tank.ohms() != before {
                self.wet_probes(tick);
            }
            tick = if self.tank.is_still() {
                NEVER
            } else {
                tick + TICK
            };
        }
        // An alarm changes an analog output, and what that feeds must see it from then on.
        while self.may_have_feeds
            && let Some(time) = self.next_alarm_of_a_feed()
        {
            self.modules
                .iter_mut()
                .for_each(|module| module.advance_to(time.max(module.time())));
            self.pass_levels_on();
        }
        for module in &mut self.modules {
            module.advance_to(self.elapsed);
        }
    }

    fn next_alarm_of_a_feed(&self) -> Option<Nanos> {
        let feeds = self.modules.iter().flat_map(|module| module.feeds.values());
        let times = feeds.filter_map(|feed| Some(self.modules.get(feed.module)?.alarm_due()));
        times.min().filter(|time| *time <= self.elapsed)
    }

    fn wet_probes(&mut self, time: Nanos) {
        for module in &mut self.modules {
            module.feel_tank(&self.tank, time);
        }
    }
}

/// The physical side.
impl Bench {
    /// A bench with no modules and an empty tank.
    pub fn new() -> Self {
        Self {
            modules: Vec::new(),
            next_key: 0,
            tank: Tank::default(),
            bus: Bus::new(),
            skipped: 0,
            elapsed: 0,
            elapsed_at: 0,
            speed: 1,
            may_have_feeds: false,
        }
    }

    /// Becomes `other`, but keeps its own [`now`](Self::now), speed and adapter, so that a master
    /// can go on talking to it. The modules get keys that it has not used yet.
    pub fn replace_with(&mut self, other: Self) {
        self.bus.set_faults(*other.faults());
        (self.modules, self.tank, self.elapsed) = (other.modules, other.tank, other.elapsed);
        self.may_have_feeds = other.may_have_feeds;
        for module in &mut self.modules {
            module.rekey(self.next_key);
            self.next_key = self.next_key.wrapping_add(1);
        }
    }

    /// The time that the modules, signals and tank have lived through.
    pub fn elapsed(&self) -> Duration {
        Duration::from_nanos(self.elapsed)
    }

    /// How many times faster than the caller's clock the elapsed time runs.
    pub fn speed(&self) -> u32 {
        self.speed
    }

    /// Sets the speed, up to [`MAX_SPEED`]. At 0 the bench is paused, and modules still answer.
    pub fn set_speed(&mut self, speed: u32) {
        self.speed = speed.min(MAX_SPEED);
    }

    /// Lets `time` pass on the bench, whatever the speed, while the caller's clock stands still.
    pub fn skip(&mut self, time: Duration) {
        let (before, speed) = (self.bus.now, std::mem::replace(&mut self.speed, 1));
        self.advance(time);
        self.skipped += self.bus.now - before;
        self.speed = speed;
    }

    /// Adds a powered module with factory settings but for `network`. Returns its position.
    pub fn add(&mut self, model: ModelId, network: Network) -> Result<usize, BenchError> {
        let model = model.model();
        if self.modules.len() >= MAX_MODULES {
            return Err(BenchError::Full);
        }
        model.check_network(network)?;
        let settings = model.factory_settings().with(&network.to_settings(model));
        let mut module = Module::new(self.next_key, model, settings, self.elapsed);
        self.next_key = self.next_key.wrapping_add(1);
        module.feel_tank(&self.tank, self.elapsed);
        module.set_power(true);
        self.modules.push(module);
        Ok(self.modules.len() - 1)
    }

    /// Takes a module away. Those after it move up, a pump that it drove stops, and an input
    /// that it fed is left open.
    pub fn remove(&mut self, position: usize) -> Result<(), BenchError> {
        self.module(position)?;
        self.modules.remove(position);
        for module in &mut self.modules {
            for (input, feed) in std::mem::take(&mut module.feeds) {
                if feed.module == position {
                    module.wire(input, Signal::OPEN)?;
                } else {
                    let moved = feed.module - usize::from(feed.module > position);
                    module.feeds.insert(
                        input,
                        Feed {
                            module: moved,
                            ..feed
                        },
                    );
                }
            }
        }
        match &mut self.tank.pump {
            Pump::Relay { module, .. } if *module > position => *module -= 1,
            Pump::Relay { module, .. } if *module == position => {
                self.tank.pump = Pump::Manual(false);
            }
            _ => {}
        }
        Ok(())
    }

    /// The modules, in their order along the cable.
    pub fn modules(&self) -> &[Module] {
        &self.modules
    }

    /// The module at `position`.
    pub fn module(&self, position: usize) -> Result<&Module, BenchError> {
        let count = self.modules.len();
        (self.modules.get(position)).ok_or(BenchError::NoModule { count })
    }

    /// The module at `position`, to work on.
    pub fn module_mut(&mut self, position: usize) -> Result<&mut Module, BenchError> {
        let count = self.modules.len();
        self.may_have_feeds = true;
        (self.modules.get_mut(position)).ok_or(BenchError::NoModule { count })
    }

    /// The lamps of the module at `position`.
    pub fn lamps(&self, position: usize) -> Result<Lamps, BenchError> {
        Ok(self.module(position)?.lamps(self.bus.now))
    }

    /// The tank.
    pub fn tank(&self) -> &Tank {
        &self.tank
    }

    /// Changes the tank.
    pub fn set_tank(&mut self, tank: Tank) -> Result<(), BenchError> {
        tank.check()?;
        if let Pump::Relay { module, output, .. } = tank.pump {
            self.module(module)?.checked_output(output)?;
        }
        self.tank = tank;
        self.wet_probes(self.elapsed);
        Ok(())
    }

    /// Whether the tank's pump is running.
    pub fn is_pumping(&self) -> bool {
        match self.tank.pump {
            Pump::Manual(on) => on,
            Pump::Relay {
                module,
                output,
                inverted,
            } => self.modules[module].output(output) == Some(!inverted),
        }
    }

    /// The faults on the line.
    pub fn faults(&self) -> &Faults {
        self.bus.faults()
    }

    /// Changes the faults on the line.
    pub fn set_faults(&mut self, faults: Faults) -> Result<(), BenchError> {
        faults.check()?;
        self.bus.set_faults(faults);
        Ok(())
    }
}
