//! The parts of `reactive_graph` that the session uses, and two habits with them.

pub(crate) use reactive_graph::{
    computed::Memo,
    graph::untrack,
    owner::{LocalStorage, StoredValue},
    signal::{RwSignal, Trigger},
    traits::*,
};

/// Makes `part` last as long as the page, so that views and tasks can share a plain reference.
pub(crate) fn lasting<T>(part: T) -> &'static T {
    Box::leak(Box::new(part))
}

/// Calls `act` with what `look` gives, soon after the start and after each change of it.
pub(crate) fn on_change<T: Clone + PartialEq + Send + Sync + 'static>(
    look: impl Fn() -> T + Send + Sync + 'static,
    act: impl Fn(T) + 'static,
) {
    let value = Memo::new(move |_| look());
    reactive_graph::effect::Effect::new(move |_| {
        let value = value.get();
        untrack(|| act(value));
    });
}

/// Sets `signal`, but wakes no view if it has that value.
pub(crate) fn change<T: PartialEq + Send + Sync + 'static>(signal: RwSignal<T>, value: T) {
    if *signal.read_untracked() != value {
        signal.set(value);
    }
}

/// What the floors above want done at some moment, of which they may be told a `T`.
#[derive(Default)]
pub(crate) struct Hooks<T: 'static = ()>(StoredValue<Vec<Hook<T>>, LocalStorage>);

type Hook<T> = std::rc::Rc<dyn Fn(T)>;

impl<T: Copy> Hooks<T> {
    pub fn new() -> Self {
        Self(StoredValue::new_local(Vec::new()))
    }

    pub fn add_with(&self, hook: impl Fn(T) + 'static) {
        self.0.write_value().push(std::rc::Rc::new(hook));
    }

    /// Calls them, those of the lower floors first.
    pub fn call_with(&self, news: T) {
        untrack(|| self.0.get_value().iter().for_each(|hook| hook(news)));
    }
}

impl Hooks {
    pub fn add(&self, hook: impl Fn() + 'static) {
        self.add_with(move |()| hook());
    }

    pub fn call(&self) {
        self.call_with(());
    }
}
