//! The master's [`Port`] and [`Clock`] on a real port, and the loop that drives a job.
//!
//! There is one thread and no timer tick: while the job waits, the loop blocks in the port's own
//! read until a byte comes or the nearest deadline does.

use std::cell::{Cell, RefCell};
use std::future::poll_fn;
use std::pin::pin;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::task::{Context, Poll, Wake, Waker};
use std::thread;
use std::time::{Duration, Instant};

use mx110_master::{Clock, Port, PortError, Reach};
use mx110_wire::Line;

use super::{Device, LATENESS, PATIENCE};

/// An open port. Clones share it.
#[derive(Clone)]
pub struct Driver(Rc<Shared>);

struct Shared {
    device: RefCell<Box<dyn Device>>,
    start: Instant,
    /// What has arrived, or gone wrong, and has not been collected yet.
    inbox: RefCell<Result<Vec<u8>, PortError>>,
    /// What the job was waiting for when it was last polled: a time, bytes, or both.
    deadline: Cell<Option<Duration>>,
    wants_bytes: Cell<bool>,
    wakers: RefCell<Vec<Waker>>,
}

#[derive(Default)]
struct Woken(AtomicBool);

impl Wake for Woken {
    fn wake(self: Arc<Self>) {
        self.0.store(true, Ordering::Relaxed);
    }
}

impl Driver {
    /// Takes charge of `device`.
    pub fn new(device: Box<dyn Device>) -> Self {
        Self(Rc::new(Shared {
            device: RefCell::new(device),
            start: Instant::now(),
            inbox: RefCell::new(Ok(Vec::new())),
            deadline: Cell::new(None),
            wants_bytes: Cell::new(false),
            wakers: RefCell::default(),
        }))
    }

    /// Runs `job` to its end.
    pub fn run<T>(&self, job: impl Future<Output = T>) -> T {
        let (mut job, woken) = (pin!(job), Arc::new(Woken::default()));
        let waker = Waker::from(woken.clone());
        loop {
            woken.0.store(false, Ordering::Relaxed);
            if let Poll::Ready(result) = job.as_mut().poll(&mut Context::from_waker(&waker)) {
                return result;
            }
            if !woken.0.load(Ordering::Relaxed) {
                self.wait();
                self.0.wakers.take().into_iter().for_each(Waker::wake);
            }
        }
    }

    fn wait(&self) {
        let left = (self.0.deadline.take()).map_or(PATIENCE, |end| end.saturating_sub(self.now()));
        let asleep = (left >= 2 * LATENESS).then(|| (left - LATENESS).min(PATIENCE));
        match (self.0.wants_bytes.take(), asleep) {
            (true, _) => self.receive(asleep),
            (false, Some(time)) => thread::sleep(time),
            (false, None) => std::hint::spin_loop(),
        }
    }

    /// Moves what has arrived to the inbox, first waiting up to `time` for one byte.
    fn receive(&self, time: Option<Duration>) {
        let mut inbox = self.0.inbox.borrow_mut();
        // A failure lasts, so one that comes after bytes is met again once they are collected.
        if let Ok(bytes) = &mut *inbox
            && let Err(error) = self.0.device.borrow_mut().read(bytes, time)
            && bytes.is_empty()
        {
            *inbox = Err(error);
        }
    }

    fn collect(&self) -> Result<Vec<u8>, PortError> {
        self.0.inbox.replace(Ok(Vec::new()))
    }

    fn pending<T>(&self, context: &Context) -> Poll<T> {
        self.0.wakers.borrow_mut().push(context.waker().clone());
        Poll::Pending
    }
}

impl Port for Driver {
    async fn set_line(&mut self, line: Line) -> Result<(), PortError> {
        self.0.device.borrow_mut().set_line(line)?;
        let unread = self.collect().unwrap_or_default();
        *self.0.inbox.borrow_mut() = Ok(unread);
        Ok(())
    }

    async fn write(&mut self, bytes: &[u8]) -> Result<(), PortError> {
        self.0.device.borrow_mut().write(bytes)
    }

    async fn read(&mut self) -> Result<Vec<u8>, PortError> {
        poll_fn(|context| match self.collect() {
            Ok(bytes) if bytes.is_empty() => {
                self.0.wants_bytes.set(true);
                self.pending(context)
            }
            result => Poll::Ready(result),
        })
        .await
    }

    async fn drain(&mut self) -> Result<Vec<u8>, PortError> {
        self.receive(None);
        self.collect()
    }

    fn reach(&self) -> Reach {
        self.0.device.borrow().reach()
    }
}

impl Clock for Driver {
    fn now(&self) -> Duration {
        self.0.start.elapsed()
    }

    async fn sleep_until(&self, time: Duration) {
        poll_fn(|context| {
            if self.now() >= time {
                return Poll::Ready(());
            }
            let nearest = self.0.deadline.get().map_or(time, |other| other.min(time));
            self.0.deadline.set(Some(nearest));
            self.pending(context)
        })
        .await;
    }
}
