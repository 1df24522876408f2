//! The port and the clock of a simulation.

use std::cell::RefCell;
use std::future::poll_fn;
use std::rc::Rc;
use std::task::Poll;
use std::time::Duration;

use mx110_emulator::{Bench, Faults, Tuning};
use mx110_master::{Clock, Port, PortError};
use mx110_wire::{Frame, Line};

/// What a script does with a request.
pub enum Fate {
    /// The emulated modules get it.
    Delivered,
    /// They do not, and these bytes come back.
    Answered(Vec<u8>),
}

type Script = Box<dyn FnMut(&Frame, &mut World) -> Fate>;

#[derive(Default)]
pub struct World {
    pub bench: Bench,
    pub script: Option<Script>,
    /// Makes the runner drop its job.
    pub halted: bool,
    /// While set, every use of the port fails with it.
    pub broken: Option<PortError>,
    /// Lines that the adapter refuses.
    pub unsupported: Vec<Line>,
    /// What modules take the adapter's settings for, as behind a gateway.
    pub tuning: Option<Tuning>,
    /// The job runs only on whole seconds, as in a hidden tab.
    pub hidden: bool,
    /// Every setting that the port was opened with.
    pub opened: Vec<Line>,
    /// What the port will deliver besides the bus's bytes, and when.
    scripted: Vec<(Duration, Result<Vec<u8>, PortError>)>,
    alarm: Option<Duration>,
}

impl World {
    pub fn faults(&mut self, change: impl FnOnce(&mut Faults)) {
        let mut faults = *self.bench.faults();
        change(&mut faults);
        self.bench.set_faults(faults).unwrap();
    }

    /// Has the port deliver `item` after `delay`.
    pub fn deliver(&mut self, delay: Duration, item: Result<Vec<u8>, PortError>) {
        self.scripted.push((self.bench.now() + delay, item));
        self.scripted.sort_by_key(|(time, _)| *time);
    }

    /// Lets `time` pass with the port closed.
    pub fn pass(&mut self, time: Duration) {
        self.bench.advance(time);
        self.bench.receive();
        self.scripted.clear();
    }

    /// Moves to the next event.
    pub(super) fn step(&mut self) {
        let now = self.bench.now();
        let scripted = self.scripted.iter().map(|(time, _)| *time);
        let times = (self.alarm.take().into_iter())
            .chain(self.bench.next_wakeup())
            .chain(scripted.filter(|time| *time > now));
        let mut next = times
            .min()
            .expect("the job waits for nothing that can come");
        if self.hidden {
            next = Duration::from_secs(next.as_secs() + 1);
        }
        self.bench.advance_to(next);
    }

    fn arrived(&mut self) -> Result<Vec<u8>, PortError> {
        self.broken.clone().map_or(Ok(()), Err)?;
        match self.scripted.first() {
            Some((time, _)) if *time <= self.bench.now() => self.scripted.remove(0).1,
            _ => Ok(self.bench.receive()),
        }
    }

    fn tuning(&self) -> Tuning {
        let line = *self.opened.last().expect("the port is open");
        self.tuning.unwrap_or(line.into())
    }
}

#[derive(Clone)]
pub struct Shared(pub Rc<RefCell<World>>);

impl Shared {
    pub fn new(bench: Bench) -> Self {
        Self(Rc::new(RefCell::new(World {
            bench,
            ..World::default()
        })))
    }
}

impl Port for Shared {
    async fn set_line(&mut self, line: Line) -> Result<(), PortError> {
        let mut world = self.0.borrow_mut();
        world.broken.clone().map_or(Ok(()), Err)?;
        if world.unsupported.contains(&line) {
            return Err(PortError::UnsupportedLine(line));
        }
        world.opened.push(line);
        let tuning = world.tuning();
        world.bench.tune(tuning);
        Ok(())
    }

    async fn write(&mut self, bytes: &[u8]) -> Result<(), PortError> {
        let world = &mut *self.0.borrow_mut();
        world.broken.clone().map_or(Ok(()), Err)?;
        let mut fate = Fate::Delivered;
        if let Some(mut script) = world.script.take() {
            fate = script(&Frame::decode(bytes).unwrap(), world);
            world.script.get_or_insert(script);
        }
        match fate {
            Fate::Delivered => world.bench.send(bytes, world.tuning()),
            Fate::Answered(reply) if reply.is_empty() => {}
            Fate::Answered(reply) => {
                let line = world.opened.last().unwrap();
                world.deliver(line.wire_time(bytes.len() + reply.len()), Ok(reply));
            }
        }
        Ok(())
    }

    async fn read(&mut self) -> Result<Vec<u8>, PortError> {
        poll_fn(|_| {
            let mut world = self.0.borrow_mut();
            match world.hidden {
                // The timer wins the race, although the bytes are there.
                true => Poll::Pending,
                false => match world.arrived() {
                    Ok(bytes) if bytes.is_empty() => Poll::Pending,
                    result => Poll::Ready(result),
                },
            }
        })
        .await
    }

    async fn drain(&mut self) -> Result<Vec<u8>, PortError> {
        self.0.borrow_mut().arrived()
    }
}

impl Clock for Shared {
    fn now(&self) -> Duration {
        self.0.borrow().bench.now()
    }

    async fn sleep_until(&self, time: Duration) {
        poll_fn(|_| {
            let mut world = self.0.borrow_mut();
            if world.bench.now() >= time {
                return Poll::Ready(());
            }
            world.alarm = Some(world.alarm.map_or(time, |alarm| alarm.min(time)));
            Poll::Pending
        })
        .await
    }
}
