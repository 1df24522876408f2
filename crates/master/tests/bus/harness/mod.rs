//! What the scenarios share: a master on an emulated bus, and a clock that jumps from one event
//! to the next.

mod gateway;
mod world;

use std::cell::{RefCell, RefMut};
use std::pin::pin;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::task::{Context, Poll, Wake, Waker};
use std::time::Duration;

pub use gateway::Outage;
use gateway::Remote;
use mx110_catalog::{ModelId, Network, ParamId, Settings, Slot, Value};
use mx110_emulator::{Bench, Faults};
use mx110_master::{Gateway, Identity, Master, Module, Plan, Report, Target, Traffic, TrafficKind};
use mx110_wire::{Frame, Protocol, modbus};
use world::Shared;
pub use world::{Fate, World};

pub const fn ms(count: u64) -> Duration {
    Duration::from_millis(count)
}

/// Address `address` on the factory line.
pub fn at(address: u16) -> Network {
    place(address, "9600-8N1")
}

pub fn place(address: u16, line: &str) -> Network {
    Target::new(address, line.parse().unwrap()).network
}

/// Integer settings, as parameter, channel and raw value.
pub fn ints(values: &[(ParamId, u8, u16)]) -> Settings {
    let value = |&(id, channel, raw)| (Slot::new(id, channel), Value::Int(raw));
    values.iter().map(value).collect()
}

/// An RTU frame with its checksum.
pub fn rtu(address: u8, pdu: &[u8]) -> Vec<u8> {
    let (address, pdu) = (modbus::Address(address), pdu.to_vec());
    Frame::Rtu(modbus::Frame { address, pdu }).encode()
}

/// Whether `frame` is anything but one of the protocols' reads.
pub fn is_write(frame: &Frame) -> bool {
    match frame {
        Frame::Rtu(frame) | Frame::Ascii(frame) => !matches!(frame.function(), 3 | 4 | 17),
        Frame::Owen(frame) => !frame.is_read,
        Frame::Dcon(frame) => {
            let text = frame.text();
            text.starts_with('@') && text.len() > 3 || text[3..].starts_with('C')
        }
    }
}

/// One model of each kind of firmware and memory that has a Modbus map of its settings. The slow
/// scenarios run over these, and `family` takes the others through the same jobs.
pub fn first_models() -> impl Iterator<Item = ModelId> {
    ModelId::ALL.into_iter().take(7)
}

pub fn other_models() -> impl Iterator<Item = ModelId> {
    ModelId::ALL.into_iter().skip(7)
}

/// The protocols in which a new module's settings can be reached.
pub fn setting_protocols(model: ModelId) -> impl Iterator<Item = Protocol> {
    let all = [Protocol::Rtu, Protocol::Ascii, Protocol::Owen].into_iter();
    let model = model.model();
    all.filter(move |it| model.speaks(*it) && (*it == Protocol::Owen || !model.always_one_protocol))
}

struct Woken(AtomicBool);

impl Wake for Woken {
    fn wake(self: Arc<Self>) {
        self.0.store(true, Ordering::Relaxed);
    }
}

pub struct Rig {
    pub master: Master,
    shared: Shared,
    traffic: Rc<RefCell<Vec<Traffic>>>,
    remote: Option<Remote>,
}

impl Rig {
    pub fn new(modules: &[(ModelId, Network)]) -> Self {
        let mut bench = Bench::new();
        for &(model, network) in modules {
            bench.add(model, network).unwrap();
        }
        Self::on(Shared::new(bench))
    }

    /// One module at factory settings, identified.
    pub fn one(model: ModelId) -> (Self, Module) {
        let rig = Self::new(&[(model, Network::FACTORY)]);
        let module = rig.module(Network::FACTORY);
        (rig, module)
    }

    /// One module with early firmware as it leaves the factory, identified.
    pub fn early(model: ModelId) -> (Self, Module) {
        let rig = Self::new(&[(model, Network::FACTORY)]);
        rig.control("set 1 firmware 1.10");
        let module = rig.module(Network::FACTORY);
        (rig, module)
    }

    fn on(shared: Shared) -> Self {
        Self::with(Master::new(shared.clone(), shared.clone()), shared, None)
    }

    /// A new master that reaches the same bus through a gateway.
    pub fn behind(self, kind: Gateway) -> Self {
        let remote = Remote::new(kind, self.shared.clone());
        let master = Master::new(remote.clone(), self.shared.clone());
        Self::with(master, self.shared, Some(remote))
    }

    /// That gateway, and the network before it.
    pub fn network(&self) -> RefMut<'_, gateway::Network> {
        self.remote.as_ref().unwrap().network.borrow_mut()
    }

    fn with(master: Master, shared: Shared, remote: Option<Remote>) -> Self {
        let traffic = Rc::<RefCell<Vec<Traffic>>>::default();
        let log = traffic.clone();
        master.set_tap(move |item| log.borrow_mut().push(item.clone()));
        Self {
            master,
            shared,
            traffic,
            remote,
        }
    }

    /// A new master on the same bus, a moment later, as after closing the page.
    pub fn restarted(&self) -> Self {
        self.world().pass(ms(2000));
        Self::on(self.shared.clone())
    }

    pub fn world(&self) -> RefMut<'_, World> {
        self.shared.0.borrow_mut()
    }

    /// The emulated module at `position`.
    pub fn device(&self, position: usize) -> RefMut<'_, mx110_emulator::Module> {
        RefMut::map(self.world(), |w| w.bench.module_mut(position).unwrap())
    }

    pub fn control(&self, line: &str) {
        assert_eq!(self.world().bench.control(line), "ok", "{line}");
    }

    pub fn faults(&self, change: impl FnOnce(&mut Faults)) {
        self.world().faults(change);
    }

    /// Has `script` decide the fate of each request from now on.
    pub fn script(&self, script: impl FnMut(&Frame, &mut World) -> Fate + 'static) {
        self.world().script = Some(Box::new(script));
    }

    /// Runs `job` to its end.
    pub fn run<T>(&self, job: impl Future<Output = T>) -> T {
        self.run_unless_halted(job).expect("the job was halted")
    }

    /// Runs `job`, but drops it as soon as the world is halted.
    pub fn run_unless_halted<T>(&self, job: impl Future<Output = T>) -> Option<T> {
        let woken = Arc::new(Woken(AtomicBool::new(false)));
        let waker = Waker::from(woken.clone());
        let mut job = pin!(job);
        loop {
            if let Poll::Ready(result) = job.as_mut().poll(&mut Context::from_waker(&waker)) {
                return Some(result);
            }
            if std::mem::take(&mut self.world().halted) {
                return None;
            }
            if !woken.0.swap(false, Ordering::Relaxed) {
                self.world().step();
            }
        }
    }

    /// Runs `job`, and also returns the bus time that it took.
    pub fn timed<T>(&self, job: impl Future<Output = T>) -> (T, Duration) {
        let start = self.master.now();
        (self.run(job), self.master.now() - start)
    }

    pub fn module(&self, network: Network) -> Module {
        match self.run(self.master.identify(Target::at(network))) {
            Ok(Identity::Known(module)) => module,
            other => panic!("at {network:?}: {other:?}"),
        }
    }

    pub fn plan(&self, module: &Module, wanted: &Settings) -> Plan {
        let current = self.run(self.master.read(module)).unwrap();
        Plan::new(module, &current, wanted, &[]).unwrap()
    }

    pub fn carry_out(&self, module: &Module, plan: &Plan) -> Report {
        self.run(self.master.apply(&module.confirmed().unwrap(), plan))
    }

    /// Reads, plans and applies.
    pub fn apply(&self, module: &Module, wanted: &Settings) -> Report {
        self.carry_out(module, &self.plan(module, wanted))
    }

    /// The traffic since this was last called.
    pub fn traffic(&self) -> Vec<Traffic> {
        self.traffic.take()
    }

    /// The kinds of that traffic.
    pub fn kinds(&self) -> Vec<TrafficKind> {
        self.traffic().iter().map(|item| item.kind).collect()
    }

    /// The requests in that traffic.
    pub fn requests(&self) -> Vec<Frame> {
        let sent = self.traffic().into_iter();
        let sent = sent.filter(|item| item.kind == TrafficKind::Request);
        let frame = |item: Traffic| Frame::decode_as(item.protocol.unwrap(), &item.bytes).unwrap();
        sent.map(frame).collect()
    }

    /// Those of the requests that are not reads.
    pub fn writes(&self) -> Vec<Frame> {
        self.requests().into_iter().filter(is_write).collect()
    }
}
