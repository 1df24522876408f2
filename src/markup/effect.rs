//! Effects of any closure, over one Leptos effect of a box.

use std::any::Any;

use leptos::prelude::Effect as Boxed;

use super::Run;

type Value = Box<dyn Any>;
type Handler = dyn FnMut(&Value, Option<&Value>);

/// Work that is done soon, and again when its signals change, until its owner is gone.
pub struct Effect;

impl Effect {
    /// Runs `work`, which is given what it last returned.
    pub fn new<T: 'static>(mut work: impl FnMut(Option<T>) -> T + 'static) -> Self {
        let mut last = None;
        Self::boxed(Box::new(move |()| last = Some(work(last.take()))))
    }

    /// Follows only `read`. `handle` is given its new and old value, and what it last returned
    /// itself; for the first value it runs only if `at_once`.
    pub fn watch<V: 'static, T: 'static>(
        mut read: impl FnMut() -> V + 'static,
        mut handle: impl FnMut(&V, Option<&V>, Option<T>) -> T + 'static,
        at_once: bool,
    ) -> Self {
        let mut last = None;
        let handle = move |now: &Value, before: Option<&Value>| {
            let before = before.and_then(|before| before.downcast_ref());
            last = (now.downcast_ref()).map(|now| handle(now, before, last.take()));
        };
        let read = move |()| Box::new(read()) as Value;
        Self::boxed_watch(Box::new(read), Box::new(handle), at_once)
    }

    #[inline(never)]
    fn boxed(mut work: Box<dyn Run<(), ()>>) -> Self {
        Boxed::new(move |_: Option<()>| work.run(()));
        Self
    }

    #[inline(never)]
    fn boxed_watch(
        mut read: Box<dyn Run<(), Value>>,
        mut handle: Box<Handler>,
        at_once: bool,
    ) -> Self {
        let handle = move |now: &Value, before: Option<&Value>, _| handle(now, before);
        Boxed::watch(move || read.run(()), handle, at_once);
        Self
    }
}
