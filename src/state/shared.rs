//! A handle to a part of the page's state.

use std::ops::Deref;

/// Leads to a `T` that lasts as long as the page. Views and tasks copy one pointer, however many
/// signals it holds.
pub struct Shared<T: 'static>(&'static T);

impl<T> From<T> for Shared<T> {
    fn from(value: T) -> Self {
        Self(Box::leak(Box::new(value)))
    }
}

impl<T: Default> Default for Shared<T> {
    fn default() -> Self {
        T::default().into()
    }
}

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Shared<T> {}

impl<T> Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.0
    }
}
