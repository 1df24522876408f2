//! What may stand between tags. All of it becomes a text, a list or a closure of `AnyView`s.

use leptos::prelude::{AnyView, Get, IntoAny as Erase, RwSignal, Signal};

use super::{Memo, Run};

/// Makes a view of a value. A closure or signal is drawn again when it changes.
pub trait IntoAny {
    /// The view.
    fn into_any(self) -> AnyView;
}

/// Makes one view of many.
pub trait CollectView {
    /// The views, in order.
    fn collect_view(self) -> AnyView;
}

/// `views` side by side.
#[inline(never)]
pub fn list(views: Vec<AnyView>) -> AnyView {
    Erase::into_any(views)
}

#[inline(never)]
fn collected(views: &mut dyn FnMut() -> Option<AnyView>) -> AnyView {
    list(std::iter::from_fn(views).collect())
}

#[inline(never)]
fn live(mut draw: Box<dyn Run<(), AnyView> + Send>) -> AnyView {
    Erase::into_any(move || draw.run(()))
}

impl<I: IntoIterator<Item: IntoAny>> CollectView for I {
    fn collect_view(self) -> AnyView {
        let mut items = self.into_iter();
        collected(&mut || items.next().map(IntoAny::into_any))
    }
}

impl IntoAny for AnyView {
    fn into_any(self) -> AnyView {
        self
    }
}

impl IntoAny for String {
    #[inline(never)]
    fn into_any(self) -> AnyView {
        Erase::into_any(self)
    }
}

impl IntoAny for () {
    #[inline(never)]
    fn into_any(self) -> AnyView {
        list(Vec::new())
    }
}

impl<T: IntoAny> IntoAny for Option<T> {
    fn into_any(self) -> AnyView {
        self.map_or_else(|| IntoAny::into_any(()), IntoAny::into_any)
    }
}

impl<T: IntoAny> IntoAny for Vec<T> {
    fn into_any(self) -> AnyView {
        self.collect_view()
    }
}

impl<T: IntoAny, const N: usize> IntoAny for [T; N] {
    fn into_any(self) -> AnyView {
        Vec::from(self).collect_view()
    }
}

impl<A: IntoAny, B: IntoAny> IntoAny for (A, B) {
    fn into_any(self) -> AnyView {
        list(vec![IntoAny::into_any(self.0), IntoAny::into_any(self.1)])
    }
}

impl<A: IntoAny, B: IntoAny, C: IntoAny> IntoAny for (A, B, C) {
    fn into_any(self) -> AnyView {
        IntoAny::into_any(((self.0, self.1), self.2))
    }
}

impl<T: IntoAny, F: FnMut() -> T + Send + 'static> IntoAny for F {
    fn into_any(mut self) -> AnyView {
        live(Box::new(move |()| IntoAny::into_any(self())))
    }
}

macro_rules! as_text {
    ($($kind:ty),*) => {$(
        impl IntoAny for $kind {
            fn into_any(self) -> AnyView {
                IntoAny::into_any(self.to_string())
            }
        }
    )*};
}
as_text!(&str, u8, u16, u32, usize);

macro_rules! followed {
    ($($signal:ident),*) => {$(
        impl<T: IntoAny + Clone + Send + Sync + 'static> IntoAny for $signal<T> {
            fn into_any(self) -> AnyView {
                IntoAny::into_any(move || self.get())
            }
        }
    )*};
}
followed!(Memo, RwSignal, Signal);
