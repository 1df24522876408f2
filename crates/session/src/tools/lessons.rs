//! Lessons and fault drills on the emulated bench. What they are and how they are judged is in
//! `mx110_course`.

use std::time::Duration;

use mx110_course::{Drill, Exercise, Fault, NamedDrill, SavedBench, Verdict};
use mx110_emulator::{Bench, Module};
use mx110_words::{Phrase, Say, Tone, say};
use serde::{Deserialize, Serialize};

use crate::{
    bench::Demo,
    bus::Bus,
    link::Link,
    location::{Location, Screen, Source, Tool},
    signals::*,
    storage::{Kept, Key, StorageError, Stored, merge_items},
};

/// The seeds of new drills stay short enough to read out over the telephone.
const SEEDS: u32 = 100_000;

/// How long a check is shown as under way, so that one with the same outcome is seen to have run.
const NOTICEABLE: Duration = Duration::from_millis(150);

/// How often the bench is stored, in case the browser ends without a word.
const PERIOD: Duration = Duration::from_secs(3);

/// What has been passed in this browser.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Progress {
    /// The names of lessons and of named drills, as links give them.
    pub lessons: Vec<String>,
    /// The kinds of fault that have been mended.
    pub faults: Vec<Fault>,
}

impl Progress {
    /// The names of the faults that have been mended, in drills of either kind.
    pub fn mended(&self) -> Vec<Phrase> {
        let named = self
            .lessons
            .iter()
            .filter_map(|name| name.parse::<Exercise>().ok()?.fault_name());
        self.faults
            .iter()
            .map(|fault| fault.name())
            .chain(named)
            .collect()
    }
}

impl Stored for Progress {
    fn merge(&mut self, old: &Self, new: &Self) {
        merge_items(&mut self.lessons, &old.lessons, &new.lessons, String::eq);
        merge_items(&mut self.faults, &old.faults, &new.faults, Fault::eq);
    }
}

/// The exercise under way.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Attempt {
    /// Which it is.
    pub exercise: Exercise,
    /// How many hints have been asked for.
    pub hints: usize,
    /// What the last check found for each goal; empty before the first.
    pub verdicts: Vec<Verdict>,
}

impl Attempt {
    /// One that has just begun.
    pub fn new(exercise: Exercise) -> Self {
        Self {
            exercise,
            hints: 0,
            verdicts: Vec::new(),
        }
    }

    /// Whether the last check found every goal met.
    pub fn is_passed(&self) -> bool {
        !self.verdicts.is_empty() && self.verdicts.iter().all(|verdict| verdict.met)
    }
}

impl Stored for Option<(Attempt, SavedBench)> {}

/// The course.
pub struct Lessons {
    link: &'static Link,
    bus: &'static Bus,
    demo: &'static Demo,
    /// The exercise whose bench is on the rail. It waits while the demo is left.
    pub attempt: RwSignal<Option<Attempt>>,
    /// Whether the goals are being tried.
    pub checking: RwSignal<bool>,
    progress: &'static Kept<Progress>,
    saved: &'static Kept<Option<(Attempt, SavedBench)>>,
    /// Whether the user has been told that the browser keeps nothing.
    warned: StoredValue<bool>,
}

impl Lessons {
    pub(crate) fn new(
        link: &'static Link,
        bus: &'static Bus,
        demo: &'static Demo,
    ) -> &'static Self {
        let this = lasting(Self {
            link,
            bus,
            demo,
            attempt: link.mirror.signal("lesson"),
            checking: link.mirror.signal("lesson.checking"),
            progress: Kept::new(link.storage, RwSignal::default()).open(Key::Progress),
            saved: Kept::new(link.storage, RwSignal::default()).open(Key::Attempt),
            warned: StoredValue::default(),
        });
        if let Some((attempt, bench)) = this.saved.value.get_untracked() {
            let bench = bench.open().unwrap_or_else(|| attempt.exercise.bench());
            this.take_up(attempt, bench, true);
        }
        link.storage.leaving.add(|| this.keep());
        link.on_each(async move |_| {
            while link.source() == Some(Source::Demo) {
                link.time.sleep(PERIOD).await;
                if !link.time.is_hidden() {
                    this.keep();
                }
            }
        });
        this.drop_verdicts_on_writes();
        on_change(
            || link.navigation.location.read().exercise(),
            |linked| {
                if let Some(exercise) =
                    linked.filter(|_| !this.is_on_hardware() && !link.mirror.is_watching())
                {
                    this.open(exercise);
                }
            },
        );
        this
    }

    /// What has been passed.
    pub fn progress(&self) -> Progress {
        self.progress.value.get()
    }

    /// Whether an adapter is connected, or about to be. An exercise then waits for the user's word.
    pub fn is_on_hardware(&self) -> bool {
        [self.link.source(), self.link.navigation.source()].contains(&Some(Source::Adapter))
    }

    /// A drill with `fault`, or with any.
    pub fn new_drill(&self, fault: Option<Fault>) -> Exercise {
        let [a, b, c, d, e, ..] = self.link.time.random();
        let kind = usize::from(e) % (NamedDrill::ALL.len() + Fault::ALL.len());
        if let Some(drill) = NamedDrill::ALL.get(kind).filter(|_| fault.is_none()) {
            return Exercise::Named(drill);
        }
        let seed = u32::from_le_bytes([a, b, c, d]) % SEEDS;
        Exercise::Drill(fault.map_or(Drill(seed), |fault| Drill::with_fault(fault, seed)))
    }

    /// Goes on with `exercise` if it is under way, and otherwise starts it.
    pub fn open(&'static self, exercise: Exercise) {
        let navigation = self.link.navigation;
        let under_way = self.attempt.get().is_some_and(|it| it.exercise == exercise);
        if !under_way && !self.begin(exercise) {
            return navigation.show_instead(Tool::Lessons);
        }
        let first = self.bus.places().first().copied();
        let first = first.filter(|_| self.link.source() == Some(Source::Demo));
        navigation.redirect(Location::new(
            Some(Source::Demo),
            first.map_or(Screen::Home, Screen::from),
        ));
    }

    /// Starts `exercise` afresh. False if a job must end first.
    pub fn begin(&'static self, exercise: Exercise) -> bool {
        let free = self.is_free();
        if free {
            self.take_up(Attempt::new(exercise), exercise.bench(), false);
            self.keep();
        }
        free
    }

    /// Ends the exercise, and gives the user their own bench back.
    pub fn leave(&self) {
        if self.is_free() {
            self.link.navigation.show(Tool::Lessons);
            self.demo.give_back();
        }
    }

    /// Shows one more hint.
    pub fn hint(&self) {
        self.amend(|attempt| attempt.hints += 1);
    }

    /// Tries each goal on a copy of the bench, giving the page a turn after each.
    pub fn check(&'static self) {
        let (time, attempt) = (self.link.time, self.attempt.get());
        let Some(Attempt { exercise, .. }) = attempt.filter(|_| !self.checking.get()) else {
            return;
        };
        self.checking.set(true);
        let trials = self.demo.work(|bench| exercise.examine(bench));
        time.run(async move {
            let mut verdicts = Vec::new();
            time.sleep(NOTICEABLE).await;
            for verdict in trials {
                verdicts.push(verdict);
                time.sleep(Duration::from_millis(10)).await;
            }
            if verdicts.iter().all(|verdict| verdict.met) {
                self.note_passed(exercise);
            }
            self.amend(|attempt| {
                if attempt.exercise == exercise {
                    attempt.verdicts = verdicts;
                }
            });
            self.checking.set(false);
        });
    }

    /// A check that failed says nothing about modules that have been written to since.
    fn drop_verdicts_on_writes(&'static self) {
        let count = |bench: &Bench| bench.modules().iter().map(Module::memory_writes).sum();
        let before = StoredValue::new(u32::MAX);
        on_change(
            move || self.demo.look(count),
            move |writes: u32| {
                let is_written = writes > std::mem::replace(&mut *before.write_value(), writes);
                let has_failed = |it: &Attempt| !it.verdicts.is_empty() && !it.is_passed();
                if is_written && self.attempt.read().as_ref().is_some_and(has_failed) {
                    self.amend(|attempt| attempt.verdicts.clear());
                }
            },
        );
    }

    fn take_up(&'static self, attempt: Attempt, bench: Bench, resumed: bool) {
        self.demo.lend(bench, resumed, || {
            self.attempt.set(None);
            self.saved.update(|saved| *saved = None).ok();
        });
        self.demo.drill.set(attempt.exercise.is_blind());
        self.attempt.set(Some(attempt));
    }

    fn is_free(&self) -> bool {
        let busy = self
            .link
            .job
            .get()
            .map(|job| say!("lessons-busy", job = job));
        (busy.map(|busy| self.link.alerts.show(Tone::Warning, busy))).is_none()
    }

    fn amend(&self, edit: impl FnOnce(&mut Attempt)) {
        self.attempt.write().as_mut().map(edit);
        self.keep();
    }

    fn keep(&self) {
        if let Some(attempt) = self.attempt.get() {
            let bench = self.demo.look(SavedBench::of);
            self.warn_once(self.saved.update(|saved| *saved = Some((attempt, bench))));
        }
    }

    fn note_passed(&self, exercise: Exercise) {
        self.warn_once(self.progress.update(|progress| match exercise {
            Exercise::Lesson(_) | Exercise::Named(_) => {
                let name = exercise.to_string();
                progress.lessons.retain(|other| *other != name);
                progress.lessons.push(name);
            }
            Exercise::Drill(drill) => {
                progress.faults.retain(|fault| *fault != drill.fault());
                progress.faults.push(drill.fault());
            }
        }));
    }

    fn warn_once(&self, saved: Result<(), StorageError>) {
        if let Err(cause) = saved
            && !std::mem::replace(&mut *self.warned.write_value(), true)
        {
            self.link
                .alerts
                .show(Tone::Warning, say!("lessons-unkept", cause = cause.say()));
        }
    }
}
