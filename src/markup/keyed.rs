//! A list whose rows keep their elements and signals while others come and go.

use std::{
    collections::VecDeque,
    hash::{Hash, Hasher},
};

use leptos::{
    prelude::{AnyView, IntoAny, Mountable, Owner, Render, component},
    tachys::{renderer::dom::Dom, view::any_view::AnyViewState},
};
use web_sys::{Comment, Element, Node};

use super::{Run, erased::erased};

/// An item's key, and what draws it.
type Row = (Vec<u8>, Box<dyn Run<(), AnyView>>);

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
    T: Clone + 'static,
    K: Fn(&T) -> Key + Send + 'static,
    Key: Hash,
    C: Fn(T) -> AnyView + Clone + Send + 'static,
{
    let row = move |item: T| -> Row {
        let (mut bytes, draw) = (Spelling::default(), children.clone());
        key(&item).hash(&mut bytes);
        (bytes.0, Box::new(move |()| draw(item.clone())))
    };
    rows(Box::new(move |()| each().into_iter().map(&row).collect()))
}

#[inline(never)]
fn rows(mut each: Box<dyn Run<(), Vec<Row>> + Send>) -> AnyView {
    // The rows must outlive each run of the closure, whose owner is cleaned up before the next.
    let parent = Owner::current().unwrap_or_default();
    (move || erased(Rows(each.run(()), parent.clone()))).into_any()
}

struct Rows(Vec<Row>, Owner);

struct Drawn {
    key: Vec<u8>,
    view: AnyViewState,
    _owner: Owner,
}

struct List {
    rows: Vec<Drawn>,
    end: Comment,
}

impl Render for Rows {
    type State = List;

    fn build(self) -> List {
        let (rows, end) = (Vec::new(), Dom::create_placeholder());
        let mut list = List { rows, end };
        self.rebuild(&mut list);
        list
    }

    /// A row that keeps its order is not moved, since that would take the focus from it.
    fn rebuild(self, list: &mut List) {
        let (Self(wanted, parent), mut kept) = (self, VecDeque::new());
        for mut row in list.rows.drain(..) {
            match wanted.iter().any(|(key, _)| *key == row.key) {
                true => kept.push_back(row),
                false => row.view.unmount(),
            }
        }
        for (key, mut draw) in wanted {
            let at = kept.iter().position(|row| row.key == key);
            let mut row = at.and_then(|at| kept.remove(at)).unwrap_or_else(|| {
                let _owner = parent.child();
                let view = _owner.with(|| draw.run(()).build());
                Drawn { key, view, _owner }
            });
            if at != Some(0) {
                match kept.front() {
                    Some(next) => next.view.insert_before_this(&mut row.view),
                    None => list.end.insert_before_this(&mut row.view),
                };
            }
            list.rows.push(row);
        }
        kept.iter_mut().for_each(|repeat| repeat.view.unmount());
    }
}

impl Mountable for List {
    fn unmount(&mut self) {
        self.rows.iter_mut().for_each(|row| row.view.unmount());
        self.end.unmount();
    }

    fn mount(&mut self, parent: &Element, marker: Option<&Node>) {
        (self.rows.iter_mut()).for_each(|row| row.view.mount(parent, marker));
        self.end.mount(parent, marker);
    }

    fn insert_before_this(&self, child: &mut dyn Mountable) -> bool {
        match self.rows.first() {
            Some(first) => first.view.insert_before_this(child),
            None => self.end.insert_before_this(child),
        }
    }

    fn elements(&self) -> Vec<Element> {
        self.rows
            .iter()
            .flat_map(|row| row.view.elements())
            .collect()
    }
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
