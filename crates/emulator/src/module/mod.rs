//! One module: its power, its place on the network, and the passing of time inside it.

mod dcon;
mod firmware;
mod hands;
mod integers;
mod measuring;
mod memory;
mod modbus;
mod owen;
mod panel;
mod running;
mod values;

use std::collections::BTreeMap;
use std::time::Duration;

pub use firmware::Firmware;
pub use hands::{GoLive, Switch};
use mx110_catalog::{ChannelKind, Fitting, Model, Network, NetworkSwitch, ParamId, Settings};
use mx110_wire::{Frame, Line, Protocol};
pub use panel::Lamps;
pub use running::Running;

use crate::analog::Analog;
use crate::discrete::Discrete;
use crate::level::Level;
use crate::time::{MILLISECOND, NEVER, Nanos, SECOND};
use crate::universal::Universal;
use crate::{Dial, Feed, Stimulus, Tank, Timing};
use memory::Memory;

/// `rS.dL` under the factory jumper.
const FACTORY_REPLY_DELAY: Nanos = 2 * MILLISECOND;

/// What lies behind the terminals.
#[derive(Clone, Debug)]
enum Engine {
    Discrete(Discrete),
    Analog(Analog),
    Level(Level),
    Universal(Universal),
    /// It has no state: see [`measuring`].
    Measuring,
}

/// An emulated module, with whatever is wired to it.
#[derive(Clone, Debug)]
pub struct Module {
    key: u32,
    model: &'static Model,
    now: Nanos,
    engine: Engine,
    memory: Memory,
    firmware: Firmware,

    /// When the power came on; `None` while it is off.
    powered_at: Option<Nanos>,
    /// How many times it has come on.
    starts: u32,
    factory_jumper: bool,
    write_protect: bool,
    go_live: GoLive,
    /// The outputs that have a lamp wired to them.
    loads: u32,
    dials: Vec<(Dial, Option<f64>)>,
    /// The inputs that are wired to analog outputs.
    pub(crate) feeds: BTreeMap<u8, Feed>,

    /// Whether the factory jumper was set at power-up.
    on_factory_network: bool,
    network: Network,
    /// The one protocol that early firmware speaks.
    protocol: Option<Protocol>,
    reply_delay: Nanos,
    /// `n.Err`.
    last_error: u8,
    /// `t.out`, or `NEVER`.
    timeout: Nanos,
    last_request: Nanos,
    alarm: bool,
    /// When the RS-485 lamp last lit, by the wire's clock.
    blinked_at: Option<Nanos>,
    timing: Option<Timing>,
    /// For each protocol, the inputs whose value it has sent.
    told: [u16; 4],
    /// Of those, the ones that it has sent with no other input beside them.
    told_alone: [u16; 4],
}

/// A reply on its way to the wire.
pub(crate) struct Answer {
    pub bytes: Vec<u8>,
    pub line: Line,
    pub delay: Nanos,
}

/// What became of a frame.
enum Outcome<T> {
    NotMine,
    /// It was a broadcast, or has no answer.
    Silent,
    Reply(T),
}

impl<T> Outcome<T> {
    fn map<U>(self, wrap: impl FnOnce(T) -> U) -> Outcome<U> {
        match self {
            Self::NotMine => Outcome::NotMine,
            Self::Silent => Outcome::Silent,
            Self::Reply(reply) => Outcome::Reply(wrap(reply)),
        }
    }
}

impl Module {
    /// A module without power. `settings` must be complete and valid.
    pub(crate) fn new(key: u32, model: &'static Model, settings: Settings, now: Nanos) -> Self {
        let mut module = Self {
            key,
            model,
            now,
            engine: match model.channels[0].0 {
                ChannelKind::Analog => Engine::Analog(Analog::new(model, key.into(), now)),
                ChannelKind::Probe => Engine::Level(Level::NEW),
                ChannelKind::Universal => {
                    Engine::Universal(Universal::new(model.inputs, key.into()))
                }
                ChannelKind::Measuring => Engine::Measuring,
                _ => Engine::Discrete(Discrete::new(model)),
            },
            memory: Memory::new(settings),
            firmware: Firmware::usual(model),
            powered_at: None,
            starts: 0,
            factory_jumper: false,
            write_protect: false,
            go_live: match model.network_switch {
                NetworkSwitch::Unknown | NetworkSwitch::OnApply => GoLive::OnApply,
                NetworkSwitch::OnPowerUp => GoLive::OnPowerUp,
            },
            loads: 0,
            dials: Dial::of(model),
            feeds: BTreeMap::new(),
            on_factory_network: false,
            network: Network::FACTORY,
            protocol: None,
            reply_delay: FACTORY_REPLY_DELAY,
            last_error: 0,
            timeout: NEVER,
            last_request: now,
            alarm: false,
            blinked_at: None,
            timing: None,
            told: [0; 4],
            told_alone: [0; 4],
        };
        if model.always_one_protocol {
            module.install(module.firmware);
        }
        module
    }

    fn power_up(&mut self) {
        let erases = self.model.jumpers.factory_erases;
        if self.factory_jumper && erases {
            self.memory.store(&self.model.factory_settings());
        }
        self.on_factory_network = self.factory_jumper && !erases;
        (self.powered_at, self.last_request) = (Some(self.now), self.now);
        (self.starts, self.last_error) = (self.starts.wrapping_add(1), 0);
        match &mut self.engine {
            Engine::Discrete(discrete) => discrete.power_up(),
            Engine::Level(level) => level.power_up(),
            _ => {}
        }
        self.configure();
        self.switch_network();
        self.switch_protocol();
        if matches!(&self.engine, Engine::Discrete(discrete) if discrete.starts_in_alarm()) {
            self.enter_alarm();
        }
    }

    fn power_down(&mut self) {
        (self.powered_at, self.alarm, self.timeout) = (None, false, NEVER);
        self.memory.drop_unstored();
        match &mut self.engine {
            Engine::Discrete(discrete) => discrete.power_down(self.write_protect, self.now),
            Engine::Analog(analog) => analog.power_down(),
            Engine::Universal(universal) => universal.power_down(),
            _ => {}
        }
    }

    /// Carries out `INIT`: a power cycle that still lets the acknowledgement out.
    fn restart(&mut self) {
        let starts = self.starts;
        self.power_down();
        self.power_up();
        self.starts = starts;
    }

    /// Puts the stored settings to work, but for those of the network.
    fn configure(&mut self) {
        let settings = &self.memory.stored;
        self.timeout = match settings.int(ParamId::Timeout) {
            None | Some(0) => NEVER,
            Some(seconds) => Nanos::from(seconds) * SECOND,
        };
        match &mut self.engine {
            Engine::Discrete(discrete) => discrete.configure(settings, self.now),
            Engine::Analog(analog) => analog.configure(settings),
            Engine::Level(level) => level.safe_mask = settings.int(ParamId::SafeMask).unwrap_or(0),
            Engine::Universal(universal) => universal.configure(settings, self.now),
            Engine::Measuring => {}
        }
    }

    /// Puts the stored network settings to work, unless the factory jumper sets them aside.
    fn switch_network(&mut self) {
        let delay = self.memory.stored.int(ParamId::ReplyDelay).unwrap_or(0);
        (self.network, self.reply_delay) = if self.on_factory_network {
            (Network::FACTORY, FACTORY_REPLY_DELAY)
        } else {
            (self.stored_network(), Nanos::from(delay) * MILLISECOND)
        };
    }

    /// The end of an `Aply` that stores and switches everything. It also ends what a button began.
    fn switch_all(&mut self) {
        if self.model.jumpers.fitting == Fitting::Button {
            (self.factory_jumper, self.on_factory_network) = (false, false);
        }
        self.switch_network();
        self.switch_protocol();
    }

    /// How far it has been advanced.
    pub(crate) fn time(&self) -> Nanos {
        self.now
    }

    pub(crate) fn advance_to(&mut self, time: Nanos) {
        let junction = self.dial(Dial {
            stimulus: Stimulus::Junction,
            channel: 0,
        });
        loop {
            let alarm_at = self.alarm_due().max(self.now);
            self.now = time.min(alarm_at).min(self.next_recorded_change());
            match &mut self.engine {
                Engine::Discrete(discrete) => discrete.advance_to(self.now),
                Engine::Analog(analog) => analog.advance_to(self.now),
                Engine::Level(level) if self.powered_at.is_some() => level.advance_to(self.now),
                Engine::Universal(universal) => {
                    universal.advance_to(self.now, junction.unwrap_or_default())
                }
                _ => {}
            }
            if alarm_at <= self.now {
                self.enter_alarm();
            }
            self.record();
            if self.now >= time {
                return;
            }
        }
    }

    /// Lets a change made just now take its effect and be recorded.
    fn settle(&mut self) {
        self.advance_to(self.now);
    }

    pub(crate) fn alarm_due(&self) -> Nanos {
        if self.alarm || !self.obeys_network() {
            return NEVER;
        }
        self.last_request.saturating_add(self.timeout)
    }

    /// False for a level module whose relays are left to its probes.
    fn obeys_network(&self) -> bool {
        !matches!(&self.engine, Engine::Level(level) if !level.under_network_control())
    }

    fn enter_alarm(&mut self) {
        self.alarm = true;
        if let Engine::Discrete(discrete) = &mut self.engine {
            discrete.enter_alarm(self.now);
        }
    }

    fn next_recorded_change(&self) -> Nanos {
        match &self.engine {
            _ if self.timing.is_none() => NEVER,
            Engine::Discrete(discrete) => discrete.next_change(self.now),
            Engine::Level(level) if self.is_powered() => level.next_change(),
            _ => NEVER,
        }
    }

    fn record(&mut self) {
        if let Some(mut timing) = self.timing.take() {
            let inputs = match &self.engine {
                Engine::Discrete(discrete) => discrete.terminals(),
                _ => self.input_bits(),
            };
            let time = Duration::from_nanos(self.now);
            timing.note(time, inputs, self.output_bits(), self.in_alarm());
            self.timing = Some(timing);
        }
    }

    pub(crate) fn feel_tank(&mut self, tank: &Tank, time: Nanos) {
        if self.model.has(ChannelKind::Probe) {
            self.advance_to(time);
        }
        if let Engine::Level(level) = &mut self.engine {
            level.feel_tank(tank.ohms(), time);
        }
    }

    /// Moves it to another bench's bus.
    pub(crate) fn rekey(&mut self, key: u32) {
        (self.key, self.blinked_at) = (key, None);
    }

    /// Names this module from one power-up to the next, so that the bus can drop its replies.
    pub(crate) fn life(&self) -> Option<(u32, u32)> {
        self.powered_at.map(|_| (self.key, self.starts))
    }

    /// Carries out a request that it has heard clearly.
    pub(crate) fn handle(&mut self, frame: &Frame) -> Option<Answer> {
        if !self.speaks(frame.protocol()) {
            return None;
        }
        // The reply leaves under the settings by which the request came.
        let (line, delay) = (self.network.line, self.reply_delay);
        let outcome = match frame {
            Frame::Rtu(request) => self.handle_modbus(request).map(Frame::Rtu),
            Frame::Ascii(request) => self.handle_modbus(request).map(Frame::Ascii),
            Frame::Owen(request) => self.handle_owen(request).map(Frame::Owen),
            Frame::Dcon(request) => self.handle_dcon(request).map(Frame::Dcon),
        };
        if !matches!(outcome, Outcome::NotMine) {
            self.settle();
        }
        let Outcome::Reply(reply) = outcome else {
            return None;
        };
        self.note_told(frame, &reply);
        let bytes = reply.encode();
        Some(Answer { bytes, line, delay })
    }

    /// Notes a frame whose checksum was wrong.
    pub(crate) fn handle_damage(&mut self, protocol: Protocol) {
        if protocol == Protocol::Owen && self.speaks(protocol) {
            self.last_error = mx110_wire::owen::Refusal::BAD_CRC.0;
        }
    }

    /// Any request that reaches it ends the alarm, even one that it then refuses.
    fn note_request(&mut self) {
        self.last_request = self.now;
        if std::mem::take(&mut self.alarm)
            && let Engine::Level(level) = &mut self.engine
        {
            level.leave_alarm();
        }
    }
}
