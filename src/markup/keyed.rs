//! A keyed list of any items, over one Leptos `For` of boxes.

use std::hash::{Hash, Hasher};

use leptos::prelude::{AnyView, For as Boxed, ForProps as BoxedProps, IntoAny as Erase, component};

use super::Run;

/// An item's key, and what draws it.
type Row = (Vec<u8>, Box<dyn Run<(), AnyView> + Send>);

/// A view for each item, which stays as it is for as long as its key is listed.
#[component]
pub fn For<E, I, T, K, Key, C>(
    /// The items.
    each: E,
    /// What tells an item from the others.
    key: K,
    /// Draws an item.
    children: C,
) -> AnyView
where
    E: Fn() -> I + Send + 'static,
    I: IntoIterator<Item = T>,
    T: Clone + Send + 'static,
    K: Fn(&T) -> Key + Send + 'static,
    Key: Hash,
    C: Fn(T) -> AnyView + Clone + Send + 'static,
{
    let row = move |item: T| -> Row {
        let (mut bytes, draw) = (Spelling::default(), children.clone());
        key(&item).hash(&mut bytes);
        (bytes.0, Box::new(move |()| draw(item.clone())))
    };
    rows(Box::new(move || each().into_iter().map(&row).collect()))
}

#[inline(never)]
fn rows(each: Box<dyn Fn() -> Vec<Row> + Send>) -> AnyView {
    let props = BoxedProps::builder()
        .each(each)
        .key(|row: &Row| row.0.clone())
        .children(|mut row: Row| row.1.run(()));
    Erase::into_any(Boxed(props.build()))
}

/// All the bytes that a key would be hashed from. Unlike a hash, they differ for different keys.
#[derive(Default)]
struct Spelling(Vec<u8>);

impl Hasher for Spelling {
    fn write(&mut self, bytes: &[u8]) {
        self.0.extend(bytes);
    }

    fn finish(&self) -> u64 {
        self.0.len() as u64
    }
}
