//! A learner at the bench: a master on its bus, two hands, and a clock that jumps between events.

use std::{
    cell::{Cell, RefCell},
    future::poll_fn,
    pin::pin,
    rc::Rc,
    task::{Context, Poll, Waker},
    time::Duration,
};

use mx110_catalog::Network;
use mx110_course::{Exercise, Verdict};
use mx110_emulator::{Bench, Faults};
use mx110_master::{
    Clock, Finding, Identity, Master, Module, Plan, Port, PortError, Report, Scan, Target,
    console::Typed, project::Project,
};
use mx110_wire::{Line, Protocol};

use crate::texts::english;

#[derive(Clone)]
struct Cable {
    bench: Rc<RefCell<Bench>>,
    line: Line,
    alarm: Rc<Cell<Option<Duration>>>,
}

impl Port for Cable {
    async fn set_line(&mut self, line: Line) -> Result<(), PortError> {
        self.line = line;
        self.bench.borrow_mut().tune(line);
        Ok(())
    }

    async fn write(&mut self, bytes: &[u8]) -> Result<(), PortError> {
        self.bench.borrow_mut().send(bytes, self.line);
        Ok(())
    }

    async fn read(&mut self) -> Result<Vec<u8>, PortError> {
        poll_fn(|_| match self.bench.borrow_mut().receive() {
            bytes if bytes.is_empty() => Poll::Pending,
            bytes => Poll::Ready(Ok(bytes)),
        })
        .await
    }

    async fn drain(&mut self) -> Result<Vec<u8>, PortError> {
        Ok(self.bench.borrow_mut().receive())
    }
}

impl Clock for Cable {
    fn now(&self) -> Duration {
        self.bench.borrow().now()
    }

    async fn sleep_until(&self, time: Duration) {
        poll_fn(|_| {
            if self.now() >= time {
                return Poll::Ready(());
            }
            self.alarm
                .set(Some(self.alarm.get().map_or(time, |at| at.min(time))));
            Poll::Pending
        })
        .await;
    }
}

pub struct Learner {
    exercise: Exercise,
    cable: Cable,
    pub master: Master,
    pub bench: Rc<RefCell<Bench>>,
}

impl Learner {
    pub fn starting(exercise: &str) -> Self {
        let exercise: Exercise = exercise.parse().unwrap();
        let bench = Rc::new(RefCell::new(exercise.bench()));
        let cable = Cable {
            bench: bench.clone(),
            line: Line::FACTORY,
            alarm: Rc::default(),
        };
        let master = Master::new(cable.clone(), cable.clone());
        Self {
            exercise,
            cable,
            master,
            bench,
        }
    }

    pub fn run<T>(&self, job: impl Future<Output = T>) -> T {
        let mut job = pin!(job);
        loop {
            if let Poll::Ready(done) = job.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
                return done;
            }
            let mut bench = self.bench.borrow_mut();
            let times = self
                .cable
                .alarm
                .take()
                .into_iter()
                .chain(bench.next_wakeup());
            if let Some(time) = times.min() {
                bench.advance_to(time);
            }
        }
    }

    /// Control lines, with semicolons between them.
    pub fn hands(&self, lines: &str) {
        for line in lines.split(';') {
            assert_eq!(self.bench.borrow_mut().control(line.trim()), "ok", "{line}");
        }
    }

    pub fn rewire(&self, change: impl FnOnce(&mut Faults)) {
        let mut faults = *self.bench.borrow().faults();
        change(&mut faults);
        self.bench.borrow_mut().set_faults(faults).unwrap();
    }

    pub fn module(&self, address: u16) -> Module {
        match self.run(self.master.identify(Target::new(address, Line::FACTORY))) {
            Ok(Identity::Known(module)) => module,
            other => panic!("at {address}: {other:?}"),
        }
    }

    /// Searches every speed for the one module at `address`.
    pub fn search(&self, address: u16) -> Module {
        let scan = Scan {
            addresses: Some(vec![address]),
            ..Scan::quick(Scan::all_bauds())
        };
        match &self.run(self.master.scan(&scan, |_| ())).unwrap()[..] {
            [Finding::Device(Identity::Known(module))] => module.clone(),
            other => panic!("at {address}: {other:?}"),
        }
    }

    pub fn poll(&self, module: &Module) {
        self.run(self.master.watch(module).poll()).unwrap();
    }

    /// Does nothing for a minute, while the page searches in every protocol, reads and polls.
    pub fn look_on(&self) {
        let networks: Vec<Network> = (self.bench.borrow().modules().iter())
            .map(|module| module.network())
            .collect();
        for Network { address, line, .. } in networks {
            let scan = Scan {
                addresses: Some((address..address + 8).collect()),
                ..Scan::thorough([line])
            };
            for finding in self.run(self.master.scan(&scan, |_| ())).unwrap() {
                if let Finding::Device(Identity::Known(module)) = finding {
                    self.run(self.master.read(&module)).unwrap();
                    self.poll(&module);
                }
            }
        }
        self.hands("advance 60s");
    }

    /// Writes settings, given as in a project file with semicolons for line breaks.
    pub fn write(&self, address: u16, settings: &str) -> Report {
        let module = self.module(address);
        let (model, settings) = (module.description().key, settings.replace(';', "\n"));
        let file =
            format!("format = 1\n[[module]]\nmodel = '{model}'\n[module.settings]\n{settings}");
        let project = Project::parse(file.as_bytes()).unwrap();
        self.apply(&module, &project.modules[0].settings)
    }

    /// Moves `module` to `address` on the factory line.
    pub fn move_to(&self, module: &Module, address: u16) -> Report {
        let network = Network {
            address,
            ..Network::FACTORY
        };
        self.apply(module, &network.to_settings(module.description()))
    }

    fn apply(&self, module: &Module, wanted: &mx110_catalog::Settings) -> Report {
        let current = self.run(self.master.read(module)).unwrap();
        let plan = Plan::new(module, &current, wanted, &[]).unwrap();
        self.run(self.master.apply(&module.confirmed().unwrap(), &plan))
    }

    /// Sends a request from the console.
    pub fn send(&self, protocol: Protocol, text: &str) {
        let request = match Typed::parse(protocol, text).unwrap() {
            Typed::Read(request) => request,
            Typed::Write(unconfirmed) => unconfirmed.confirm(),
        };
        self.run(self.master.send(Line::FACTORY, &request)).unwrap();
    }

    pub fn verdicts(&self) -> Vec<Verdict> {
        self.exercise.examine(&self.bench.borrow()).collect()
    }

    /// The goals that are met, counted from 1.
    pub fn met(&self) -> Vec<usize> {
        let met = (1..).zip(self.verdicts()).filter(|(_, it)| it.met);
        met.map(|(number, _)| number).collect()
    }

    /// What was seen for each goal that is not met, in English.
    pub fn failures(&self) -> Vec<String> {
        let seen = |verdict: Verdict| (verdict.met, english(&verdict.seen));
        let all = self.verdicts().into_iter().map(seen);
        all.filter(|(met, _)| !met).map(|(_, seen)| seen).collect()
    }

    #[track_caller]
    pub fn passes(&self) {
        assert_eq!(self.failures(), [""; 0], "{}", self.exercise);
    }

    /// Each goal that is not met has the next of `texts` in what was seen.
    #[track_caller]
    pub fn fails(&self, texts: &[&str]) {
        let failures = self.failures();
        let same = failures
            .iter()
            .zip(texts)
            .all(|(seen, text)| seen.contains(text));
        assert!(
            same && failures.len() == texts.len(),
            "{}: {failures:#?}",
            self.exercise
        );
    }
}
