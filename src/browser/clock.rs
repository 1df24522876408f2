//! Real time, with timers that keep going in a hidden tab.

use std::{cell::RefCell, time::Duration};

use futures::channel::oneshot;
use gloo_timers::future::TimeoutFuture;
use js_sys::Array;
use leptos::prelude::window;
use litemap::LiteMap;
use mx110_master::Clock;
use wasm_bindgen::prelude::*;
use web_sys::{MessageEvent, Performance, Worker};

thread_local! {
    static PERFORMANCE: Performance = window().performance().expect("every browser has a clock");
    static TIMERS: RefCell<Timers> = RefCell::new(Timers::start());
}

/// The time since the page was loaded.
pub fn now() -> Duration {
    Duration::from_secs_f64(PERFORMANCE.with(Performance::now) / 1000.0)
}

/// Waits for `time`, and at least until the browser has run the tasks that it had queued.
pub async fn sleep(time: Duration) {
    let end = now() + time;
    timer(time).await;
    PageClock.sleep_until(end).await;
}

/// [`now`] and [`sleep`] for the master.
pub struct PageClock;

impl Clock for PageClock {
    fn now(&self) -> Duration {
        now()
    }

    async fn sleep_until(&self, time: Duration) {
        // A timer counts whole milliseconds, so the last fraction takes a few more turns.
        while now() < time {
            timer(time.saturating_sub(now())).await;
        }
    }
}

/// Waits for the whole milliseconds of `time`, or less.
async fn timer(time: Duration) {
    let milliseconds = time.as_millis().min(3_600_000) as u32;
    match TIMERS.with_borrow_mut(|timers| timers.set(milliseconds)) {
        Some(fired) => fired.await.unwrap_or_default(),
        None => TimeoutFuture::new(milliseconds).await,
    }
}

struct Timers {
    /// `None` if the worker could not be loaded; the page's own timers then stand in.
    worker: Option<Worker>,
    waiting: LiteMap<u32, oneshot::Sender<()>>,
    last_id: u32,
}

impl Timers {
    fn start() -> Self {
        let worker = Worker::new("timer-worker.js").ok();
        let fired = Closure::<dyn Fn(MessageEvent)>::new(|event: MessageEvent| {
            let id = event.data().as_f64().unwrap_or_default() as u32;
            if let Some(waiter) = TIMERS.with_borrow_mut(|timers| timers.waiting.remove(&id)) {
                waiter.send(()).ok();
            }
        });
        let failed = Closure::<dyn Fn()>::new(|| {
            TIMERS.with_borrow_mut(|timers| {
                timers.worker = None;
                timers.waiting.clear();
            });
        });
        if let Some(worker) = &worker {
            worker.set_onmessage(Some(fired.into_js_value().unchecked_ref()));
            worker.set_onerror(Some(failed.into_js_value().unchecked_ref()));
        }
        Self {
            worker,
            waiting: LiteMap::new(),
            last_id: 0,
        }
    }

    fn set(&mut self, milliseconds: u32) -> Option<oneshot::Receiver<()>> {
        self.last_id = self.last_id.wrapping_add(1);
        let message = Array::of2(&self.last_id.into(), &milliseconds.into());
        self.worker.as_ref()?.post_message(&message).ok()?;
        let (waiter, fired) = oneshot::channel();
        self.waiting.insert(self.last_id, waiter);
        Some(fired)
    }
}
