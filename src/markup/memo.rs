//! A memo of any type, over one Leptos memo of a box.

use std::{any::Any, marker::PhantomData, ops::Deref};

use leptos::prelude::{Memo as Boxed, Read, ReadUntracked, Signal, Track};

type Value = Box<dyn Any + Send + Sync>;
type Guard = <Boxed<Option<Value>> as ReadUntracked>::Value;

/// A value that is worked out from signals, and wakes its readers only when it changes.
pub struct Memo<T>(Untyped, PhantomData<fn() -> T>);

/// A look at a [`Memo`]'s value.
pub struct Reading<T>(Box<Guard>, PhantomData<T>);

#[derive(Clone, Copy)]
struct Untyped(Boxed<Option<Value>>);

trait Compute: Send + Sync {
    /// Brings `value` up to date, and says whether that changed it.
    fn update(&self, value: &mut Option<Value>) -> bool;
}

struct Typed<F, T>(F, PhantomData<T>);

impl<F, T> Compute for Typed<F, T>
where
    F: Fn(Option<&T>) -> T + Send + Sync,
    T: PartialEq + Send + Sync + 'static,
{
    fn update(&self, value: &mut Option<Value>) -> bool {
        let new = self.0(value.as_ref().and_then(|old| old.downcast_ref()));
        store(value, new)
    }
}

#[inline(never)]
fn store<T: PartialEq + Send + Sync + 'static>(value: &mut Option<Value>, new: T) -> bool {
    let changed = value.as_ref().and_then(|old| old.downcast_ref()) != Some(&new);
    *value = Some(Box::new(new));
    changed
}

impl Untyped {
    #[inline(never)]
    fn new(compute: Box<dyn Compute>) -> Self {
        Self(Boxed::new_owning(move |before| {
            let mut value = before.flatten();
            let changed = compute.update(&mut value);
            (value, changed)
        }))
    }

    #[inline(never)]
    fn read(self, tracked: bool) -> Box<Guard> {
        Box::new(match tracked {
            true => self.0.read(),
            false => self.0.read_untracked(),
        })
    }
}

impl<T: Send + Sync + 'static> Memo<T> {
    /// `compute` is given the last value, and runs when the memo is read after its signals changed.
    pub fn new(compute: impl Fn(Option<&T>) -> T + Send + Sync + 'static) -> Self
    where
        T: PartialEq,
    {
        let compute = Box::new(Typed(compute, PhantomData));
        Self(Untyped::new(compute), PhantomData)
    }

    /// Looks at the value, and follows it.
    pub fn read(&self) -> Reading<T> {
        Reading(self.0.read(true), PhantomData)
    }

    /// Looks at the value without following it.
    pub fn read_untracked(&self) -> Reading<T> {
        Reading(self.0.read(false), PhantomData)
    }

    /// Follows the value without looking.
    pub fn track(&self) {
        self.0.0.track();
    }
}

impl<T: Clone + Send + Sync + 'static> Memo<T> {
    /// A copy of the value, which is followed.
    pub fn get(&self) -> T {
        self.read().clone()
    }

    /// A copy of the value, which is not followed.
    pub fn get_untracked(&self) -> T {
        self.read_untracked().clone()
    }
}

impl<T> Clone for Memo<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Memo<T> {}

impl<T: Clone + Send + Sync + 'static> From<Memo<T>> for Signal<T> {
    fn from(memo: Memo<T>) -> Self {
        Self::derive(move || memo.get())
    }
}

impl<T: 'static> Deref for Reading<T> {
    type Target = T;

    fn deref(&self) -> &T {
        let value: &Option<Value> = &self.0;
        let value = value.as_ref().and_then(|value| value.downcast_ref());
        value.expect("a memo holds its own type once it has been read")
    }
}
