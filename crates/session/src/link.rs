//! The master of the present connection, and the tasks that use it.

use futures::{
    FutureExt,
    channel::oneshot,
    future::{self, AbortHandle, Abortable, select},
};
use mx110_master::{Master, Reach};
use mx110_wire::Line;
use mx110_words::{Phrase, Tone, say};
use serde::{Deserialize, Serialize};

use crate::{
    alerts::Alerts,
    location::{Navigation, Source},
    mirror::Mirror,
    reader::Reader,
    signals::*,
    storage::{Kept, Key, Shelf, Storage, Stored},
    world::{AdapterInfo, Time},
};

/// What the page is connected to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Connection {
    /// Where what belongs to it is kept.
    pub shelf: Shelf,
    /// The adapter's USB ids.
    pub adapter: AdapterInfo,
    /// False while the adapter is unplugged.
    pub plugged_in: bool,
}

impl Connection {
    /// Hardware or the demo.
    pub fn source(&self) -> Source {
        match self.shelf {
            Shelf::Adapter | Shelf::Bridge(_) => Source::Adapter,
            Shelf::Demo | Shelf::Loan => Source::Demo,
        }
    }
}

struct Running {
    master: Master,
    shelf: Shelf,
    ended: future::Shared<oneshot::Receiver<()>>,
    /// Dropping it ends every task.
    _end: oneshot::Sender<()>,
}

/// The present connection, if there is one, and the ground floor that every job on it uses.
pub struct Link {
    pub(crate) time: Time,
    pub(crate) storage: &'static Storage,
    pub(crate) navigation: &'static Navigation,
    pub(crate) mirror: &'static Mirror,
    pub(crate) alerts: &'static Alerts,
    pub(crate) reader: &'static Reader,
    /// What it is to.
    pub connection: RwSignal<Option<Connection>>,
    /// What any gateway on the way lets through.
    pub reach: RwSignal<Reach>,
    /// What is being done that must be neither interrupted nor joined by another job.
    pub job: RwSignal<Option<Phrase>>,
    /// The line that is listened to, while nothing at all may be sent.
    pub listening: RwSignal<Option<Line>>,
    /// Just after a connection has begun.
    pub(crate) opened: Hooks,
    /// Just after it has ended.
    pub(crate) closed: Hooks,
    /// Each says whether a review of some kind is open.
    reviews: StoredValue<Vec<Box<dyn Fn() -> bool + Send + Sync>>>,
    running: StoredValue<Option<Running>, LocalStorage>,
}

impl Link {
    pub(crate) fn new(
        time: Time,
        storage: &'static Storage,
        navigation: &'static Navigation,
        reader: &'static Reader,
    ) -> &'static Self {
        let mirror = Mirror::new(navigation);
        lasting(Self {
            time,
            storage,
            navigation,
            mirror,
            alerts: Alerts::new(mirror),
            reader,
            connection: mirror.signal("connection"),
            reach: mirror.signal("reach"),
            job: mirror.signal("job"),
            listening: mirror.signal("listening"),
            opened: Hooks::default(),
            closed: Hooks::default(),
            reviews: StoredValue::default(),
            running: StoredValue::new_local(None),
        })
    }

    /// Begins a connection, in place of any other.
    pub(crate) fn open(&self, shelf: Shelf, adapter: AdapterInfo, master: Master) {
        self.close();
        self.reach.set(master.reach());
        let (_end, ended) = oneshot::channel();
        let ended = ended.shared();
        self.running.set_value(Some(Running {
            master,
            shelf,
            ended,
            _end,
        }));
        self.connection.set(Some(Connection {
            shelf,
            adapter,
            plugged_in: true,
        }));
        self.alerts.0.write().clear();
        self.opened.call();
    }

    /// Ends every task, and with them the master and its port.
    pub(crate) fn close(&self) {
        let running = self.running.write_value().take();
        if let Some(Running { shelf, .. }) = running {
            self.connection.set(None);
            self.reach.set(Reach::default());
            self.closed.call();
            self.storage.release(shelf);
        }
    }

    /// Hardware, the demo, or neither.
    pub fn source(&self) -> Option<Source> {
        self.connection.read().as_ref().map(Connection::source)
    }

    /// The line to try first: a gateway's own, or else the factory one.
    pub fn usual_line(&self) -> Line {
        self.reach.read().line.unwrap_or(Line::FACTORY)
    }

    /// The shelf of this page's own connection. A helper's mirror has none.
    pub(crate) fn shelf(&self) -> Option<Shelf> {
        Some(self.running.read_value().as_ref()?.shelf)
    }

    /// Keeps `value` on the shelf of each connection in turn.
    pub(crate) fn kept<T: Stored>(
        &'static self,
        value: RwSignal<T>,
        key: fn(Shelf) -> Key,
    ) -> &'static Kept<T> {
        let kept = Kept::new(self.storage, value);
        (self.opened).add(move || _ = self.shelf().map(|shelf| kept.open(key(shelf))));
        self.closed.add(|| kept.close());
        kept
    }

    /// A mirrored signal that is reset when a connection ends.
    pub(crate) fn signal<T>(&self, name: &'static str) -> RwSignal<T>
    where
        T: Default + Serialize + serde::de::DeserializeOwned + Send + Sync + 'static,
    {
        let signal = self.mirror.signal(name);
        self.closed.add(move || signal.set(T::default()));
        signal
    }

    /// The master. Keep it only in a task from [`Self::spawn`], or the port cannot close.
    pub(crate) fn master(&self) -> Option<Master> {
        Some(self.running.read_value().as_ref()?.master.clone())
    }

    /// Runs `task` until it or the connection ends. Without a connection it does nothing.
    pub fn spawn(&self, task: impl AsyncFnOnce(Master) + 'static) {
        if let Some(Running { master, ended, .. }) = &*self.running.read_value() {
            let master = master.clone();
            let task = async move { task(master).await }.boxed_local();
            self.time.run(select(ended.clone(), task).map(drop));
        }
    }

    /// Runs `task` on every connection.
    pub(crate) fn on_each(&'static self, task: impl AsyncFnOnce(Master) + Copy + 'static) {
        self.opened.add(move || self.spawn(task));
    }

    /// Spawns `task` in place of the one in `slot`.
    pub(crate) fn spawn_in(&self, slot: &TaskSlot, task: impl AsyncFnOnce(Master) + 'static) {
        let (handle, registration) = AbortHandle::new_pair();
        slot.stop();
        slot.0.set_value(Some(handle));
        self.spawn(async move |master| _ = Abortable::new(task(master), registration).await);
    }

    /// Whether a [`Job`] is under way.
    pub fn is_busy(&self) -> bool {
        self.job.read().is_some()
    }

    /// Begins the job that `what` describes, unless another is under way.
    pub(crate) fn begin(&self, what: Phrase) -> Option<Job> {
        self.job.read().is_none().then_some(())?;
        self.job.set(Some(what));
        Some(Job(self.job))
    }

    /// Whether the connection may be ended. If not, the user is told which job must end first.
    pub(crate) fn may_end(&self) -> bool {
        let busy = self.job.get().map(|job| say!("leave-busy", job = job));
        (busy.map(|busy| self.alerts.show(Tone::Warning, busy))).is_none()
    }

    /// Makes work in the background keep out while `is_open` holds.
    pub(crate) fn give_way_to(&self, is_open: impl Fn() -> bool + Send + Sync + 'static) {
        self.reviews.write_value().push(Box::new(is_open));
    }

    /// Whether the user is being asked about a write, or shown how it went.
    pub fn is_reviewing(&self) -> bool {
        self.reviews.read_value().iter().any(|is_open| is_open())
    }

    /// Whether the user is in a review or a job.
    pub(crate) fn is_engaged(&self) -> bool {
        self.is_busy() || self.is_reviewing()
    }

    /// Runs `work` once the user is not engaged, but drops it and gives `None` if they become so.
    pub(crate) async fn in_background<T>(&self, work: impl Future<Output = T>) -> Option<T> {
        self.time.until(|| !self.is_engaged()).await;
        self.time.unless(|| self.is_engaged(), work).await
    }
}

/// While this lives, no other job starts, and the page neither disconnects nor closes unasked.
#[must_use]
pub(crate) struct Job(RwSignal<Option<Phrase>>);

impl Drop for Job {
    fn drop(&mut self) {
        self.0.set(None);
    }
}

/// Holds one task at a time.
#[derive(Default)]
pub(crate) struct TaskSlot(StoredValue<Option<AbortHandle>>);

impl TaskSlot {
    pub fn stop(&self) {
        self.0.get_value().inspect(AbortHandle::abort);
    }
}
