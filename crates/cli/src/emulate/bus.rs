//! Shares one bench between its clients, and paces its bytes by the wall clock.
//!
//! Clients take turns, as they do at a gateway: one waits while another's exchange is under way,
//! and a reply goes only to the client that asked.

use std::fs::File;
use std::io::Write;
use std::sync::{Arc, Condvar, Mutex, MutexGuard};
use std::thread;
use std::time::{Duration, Instant};

use mx110_emulator::{Bench, BenchError, Command, Tuning};
use mx110_wire::{Line, hex};
use mx110_words::say;

use crate::usage::help;
use crate::{console, speech};

/// Bytes that arrive within this time of each other are handed over together, as by a UART's FIFO.
const BATCH: Duration = Duration::from_millis(1);
/// How often idle modules catch up, so that no request has to wait while they do.
const IDLE_STEP: Duration = Duration::from_millis(100);
/// How long a client waits for its turn on a bus that never falls silent.
const PATIENCE: Duration = Duration::from_secs(1);
/// How far a client may write ahead of the wire before it is made to wait.
const BACKLOG: Duration = Duration::from_millis(250);

const UNPOISONED: &str = "no thread panics while it holds the bench";

/// What moves the bench's time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Clock {
    #[value(help = help!("cli-help-emulate-real"))]
    Real,
    #[value(help = help!("cli-help-emulate-manual"))]
    Manual,
}

/// A master's end of the line.
pub trait Client: Send + Sync {
    /// Its name in the log.
    fn name(&self) -> &'static str;
    /// Its line settings; `None` at a speed that no module has.
    fn tuning(&self) -> Option<Tuning>;
    /// Hands it bytes, or drops them if it cannot take them promptly.
    fn deliver(&self, bytes: &[u8]);
}

/// A handle on the shared bench.
#[derive(Clone)]
pub struct Bus(Arc<Shared>);

struct Shared {
    state: Mutex<State>,
    /// Wakes the timekeeper.
    stirred: Condvar,
    /// Wakes clients that wait for their turn.
    fell_silent: Condvar,
    clock: Clock,
    start: Instant,
}

struct State {
    bench: Bench,
    clients: Vec<Arc<dyn Client>>,
    /// Whose exchange is under way.
    turn: Option<Arc<dyn Client>>,
    /// When all that has been sent will have gone out.
    sent_by: Duration,
    log: Option<File>,
}

impl State {
    fn deliver(&mut self) {
        let bytes = self.bench.receive();
        if bytes.is_empty() {
            return;
        }
        match &self.turn {
            Some(client) => client.deliver(&bytes),
            None => self.clients.iter().for_each(|c| c.deliver(&bytes)),
        }
        self.record("bus", &bytes);
    }

    fn record(&mut self, sender: &str, bytes: &[u8]) {
        let Some(log) = &mut self.log else { return };
        let seconds = self.bench.now().as_secs_f64();
        let line = format!("{seconds:.6} {sender} {}\n", hex::format(bytes));
        if let Err(error) = log.write_all(line.as_bytes()) {
            console::warn(&say!("cli-log-stopped", why = speech::system(&error)));
            self.log = None;
        }
    }

    /// Tunes the bench's adapter for whoever listens without having asked anything.
    fn tune_for_listener(&mut self) {
        if self.turn.is_none()
            && let Some(tuning) = self.clients.last().and_then(|client| client.tuning())
        {
            self.bench.tune(tuning);
        }
    }
}

impl Bus {
    /// Starts the bench's time. With the real clock, a thread must then [keep it](Self::keep_time).
    pub fn new(bench: Bench, clock: Clock, log: Option<File>) -> Self {
        Self(Arc::new(Shared {
            state: Mutex::new(State {
                bench,
                clients: Vec::new(),
                turn: None,
                sent_by: Duration::ZERO,
                log,
            }),
            stirred: Condvar::new(),
            fell_silent: Condvar::new(),
            clock,
            start: Instant::now(),
        }))
    }

    /// Lets a client hear traffic that answers nobody here, such as a second master's.
    pub fn join(&self, client: &Arc<dyn Client>) {
        self.lock().clients.push(client.clone());
    }

    /// Undoes [`join`](Self::join). A reply that is on its way is still delivered.
    pub fn leave(&self, client: &Arc<dyn Client>) {
        let mut state = self.lock();
        state.clients.retain(|other| !Arc::ptr_eq(other, client));
    }

    /// Puts a client's bytes on the wire when its turn comes.
    pub fn send(&self, client: &Arc<dyn Client>, bytes: &[u8]) {
        let tuning = client.tuning();
        let taken = |state: &mut State| {
            let turn = state.turn.as_ref();
            turn.is_some_and(|other| !Arc::ptr_eq(other, client))
        };
        let waited = (self.0.fell_silent).wait_timeout_while(self.lock(), PATIENCE, taken);
        let mut state = waited.expect(UNPOISONED).0;
        self.catch_up(&mut state);
        state.record(client.name(), bytes);
        let Some(tuning) = tuning else { return };
        state.bench.send(bytes, tuning);
        state.turn = Some(client.clone());

        if self.0.clock == Clock::Manual {
            state.bench.finish_exchange();
            state.deliver();
            state.turn = None;
            return;
        }
        let line = match tuning {
            Tuning::Line(line) => line,
            Tuning::Baud(baud) => Line::FACTORY.at(baud),
        };
        let now = state.bench.now();
        state.sent_by = state.sent_by.max(now) + line.wire_time(bytes.len());
        let excess = (state.sent_by - now).saturating_sub(BACKLOG);
        drop(state);
        self.0.stirred.notify_one();
        thread::sleep(excess);
    }

    /// The silence to keep between a reply on `line` and the next request.
    pub fn gap(&self, line: Line) -> Duration {
        match self.0.clock {
            Clock::Real => line.frame_gap(),
            Clock::Manual => Duration::ZERO,
        }
    }

    /// Carries out a control line, and returns the value that a `get` asks for.
    pub fn execute(&self, command: Command) -> Result<Option<String>, BenchError> {
        let mut state = self.lock();
        self.catch_up(&mut state);
        state.tune_for_listener();
        let answer = state.bench.execute(command);
        match self.0.clock {
            Clock::Real => self.0.stirred.notify_one(),
            Clock::Manual => state.deliver(),
        }
        answer
    }

    /// Follows the wall clock for ever, delivering each byte no sooner than the wire would.
    pub fn keep_time(&self) -> ! {
        // Linux lets a timer run 50 µs late by default, which is half a character at 115200.
        #[cfg(target_os = "linux")]
        let _ = rustix::thread::set_current_timer_slack(Some(std::num::NonZero::<u64>::MIN));

        let mut state = self.lock();
        loop {
            let wake = self.step(&mut state);
            let pause = wake.saturating_sub(self.0.start.elapsed());
            let waited = self.0.stirred.wait_timeout(state, pause);
            state = waited.expect(UNPOISONED).0;
        }
    }

    /// Delivers what is due and returns when to look again.
    fn step(&self, state: &mut State) -> Duration {
        let now = self.0.start.elapsed();
        if state.bench.now() > now {
            return state.bench.now();
        }
        // What was worked out ahead goes first: the client is waiting for it.
        state.deliver();
        state.tune_for_listener();
        state.bench.advance_to(now);
        state.deliver();

        // Running a little ahead finds the end of a batch, and of a reply, before it is due.
        while let Some(soon) = state.bench.next_wakeup().filter(|&t| t <= now + BATCH) {
            state.bench.advance_to(soon);
        }
        if state.bench.now() > now {
            return state.bench.now();
        }
        state.bench.next_wakeup().unwrap_or_else(|| {
            state.turn = None;
            self.0.fell_silent.notify_all();
            now + IDLE_STEP
        })
    }

    fn catch_up(&self, state: &mut State) {
        if self.0.clock == Clock::Real {
            state.bench.advance_to(self.0.start.elapsed());
        }
    }

    fn lock(&self) -> MutexGuard<'_, State> {
        self.0.state.lock().expect(UNPOISONED)
    }
}
