//! A tree of elements as one Leptos view. `view!` writes the tree as steps, one a line:
//!
//! | Step | Does |
//! |---|---|
//! | `<tag`, `~tag`, `>` | Opens an HTML or SVG element; closes it |
//! | `=name text`, `'text` | Adds a fixed attribute; fixed text |
//! | `{` | Takes a hole for a child |
//! | `@name`, `.name`, `%name`, `:name` | Takes one for an attribute, class, style or property |
//! | `!event`, `&node_ref` | Takes one for a listener; for a reference |
//!
//! Steps are the program's own text. Everything else comes through holes, and is never parsed.

use std::{cell::RefCell, rc::Rc};

use leptos::{
    ev::{self, EventDescriptor},
    html::ElementType,
    prelude::{AnyView, Mountable, NodeRef, Render, RenderEffect},
    tachys::{
        html::{event::on, node_ref::NodeRefContainer},
        renderer::{RemoveEventHandler, dom::Dom},
        view::any_view::AnyViewState,
    },
};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, Node};

use super::{
    IntoAny, Run,
    attribute::{self, Attribute, IntoAttribute, Source, Text},
    erased::erased,
};

const SVG: &str = "http://www.w3.org/2000/svg";

/// A template whose holes are being filled, in order. It is one pointer, so that each call is short.
pub struct Markup(Box<Filled>);

struct Filled {
    steps: &'static str,
    holes: Vec<Hole>,
}

enum Hole {
    Child(AnyView),
    Attribute(Source),
    Listener(Box<dyn Run<Event, ()>>),
    Reference(Box<dyn Run<Element, ()>>),
}

impl Markup {
    /// Begins a view of the template `steps`.
    #[inline(never)]
    pub fn new(steps: &'static str) -> Self {
        let holes = Vec::new();
        Self(Box::new(Filled { steps, holes }))
    }

    /// Fills a hole between tags.
    pub fn child(self, child: impl IntoAny) -> Self {
        self.with(Hole::Child(IntoAny::into_any(child)))
    }

    /// Fills the hole of an attribute, class, style or property.
    pub fn attribute(self, value: impl IntoAttribute) -> Self {
        let Attribute(source) = value.into_attribute();
        self.with(Hole::Attribute(source))
    }

    /// Fills the hole of a listener.
    pub fn on<E>(self, _: E, mut handle: impl FnMut(E::EventType) + 'static) -> Self
    where
        E: EventDescriptor<EventType: JsCast>,
    {
        self.listener(Box::new(move |event: Event| handle(event.unchecked_into())))
    }

    /// Fills the hole of a `node_ref`.
    pub fn node_ref<E: ElementType<Output: JsCast + 'static>>(self, node: NodeRef<E>) -> Self {
        let load = move |element: Element| node.load(&element);
        self.with(Hole::Reference(Box::new(load)))
    }

    /// The view.
    #[inline(never)]
    pub fn finish(self) -> AnyView {
        erased(self)
    }

    #[inline(never)]
    fn listener(self, handle: Box<dyn Run<Event, ()>>) -> Self {
        self.with(Hole::Listener(handle))
    }

    #[inline(never)]
    fn with(mut self, hole: Hole) -> Self {
        self.0.holes.push(hole);
        self
    }
}

/// The elements of a [`Markup`], and what keeps each hole up to date.
pub struct Built {
    steps: &'static str,
    root: Element,
    bindings: Vec<Binding>,
}

struct Binding {
    element: Element,
    step: &'static str,
    /// What the attribute was last given.
    written: Option<Rc<RefCell<Option<Text>>>>,
    child: Option<AnyViewState>,
    effect: Option<RenderEffect<()>>,
    listener: Option<RemoveEventHandler<Element>>,
}

impl Binding {
    fn new(element: Element, step: &'static str) -> Self {
        Self {
            element,
            step,
            written: None,
            child: None,
            effect: None,
            listener: None,
        }
    }

    /// Takes `hole` in place of the last. A child is built at the element's end.
    fn fill(&mut self, hole: Hole) {
        (self.effect, self.listener) = (None, None);
        match hole {
            Hole::Child(view) => match &mut self.child {
                Some(state) => view.rebuild(state),
                none => none.insert(view.build()).mount(&self.element, None),
            },
            Hole::Attribute(source) => {
                let (element, step) = (self.element.clone(), self.step);
                let written = self.written.get_or_insert_default().clone();
                let write = move |text: Text| {
                    attribute::write(&element, step, &text, written.take().as_ref());
                    written.replace(Some(text));
                };
                match source {
                    Source::Fixed(text) => write(text),
                    Source::Live(mut read) => {
                        self.effect = Some(RenderEffect::new(move |_| write(read.run(()))));
                    }
                }
            }
            Hole::Listener(mut handle) => {
                let kind = ev::Custom::<Event>::new(&self.step[1..]);
                self.listener =
                    Some(on(kind, move |event| handle.run(event)).attach(&self.element));
            }
            Hole::Reference(mut load) => load.run(self.element.clone()),
        }
    }
}

impl Render for Markup {
    type State = Built;

    fn build(self) -> Built {
        let Filled { steps, holes } = *self.0;
        let mut bindings = Vec::with_capacity(holes.len());
        let (mut holes, mut open) = (holes.into_iter(), Vec::<Element>::new());
        for step in steps.split('\n') {
            match (step.split_at(1), &open[..]) {
                (("<", tag), _) => open.push(Dom::create_element(tag, None)),
                (("~", tag), _) => open.push(Dom::create_element(tag, Some(SVG))),
                ((">", _), [.., parent, child]) => {
                    Dom::insert_node(parent, child, None);
                    open.pop();
                }
                ((">", _), _) | (_, []) => {}
                (("=", pair), [.., element]) => {
                    let (name, text) = pair.split_once(' ').unwrap_or_default();
                    Dom::set_attribute(element, name, text);
                }
                (("'", text), [.., element]) => {
                    Dom::insert_node(element, &Dom::create_text_node(text), None);
                }
                (_, [.., element]) => {
                    let mut binding = Binding::new(element.clone(), step);
                    binding.fill(holes.next().expect("view! fills every hole"));
                    bindings.push(binding);
                }
            }
        }
        let root = open.pop().expect("a template has one root");
        Built {
            steps,
            root,
            bindings,
        }
    }

    /// The same template keeps its elements, and with them the focus and the scroll position.
    fn rebuild(self, built: &mut Built) {
        if self.0.steps == built.steps {
            let holes = self.0.holes;
            (built.bindings.iter_mut().zip(holes)).for_each(|(binding, hole)| binding.fill(hole));
        } else {
            let mut new = self.build();
            built.insert_before_this(&mut new);
            built.unmount();
            *built = new;
        }
    }
}

impl Mountable for Built {
    fn unmount(&mut self) {
        self.root.unmount();
    }

    fn mount(&mut self, parent: &Element, marker: Option<&Node>) {
        self.root.mount(parent, marker);
    }

    fn insert_before_this(&self, child: &mut dyn Mountable) -> bool {
        self.root.insert_before_this(child)
    }

    fn elements(&self) -> Vec<Element> {
        vec![self.root.clone()]
    }
}
