//! Makes an `AnyView` of anything that can be drawn in a browser.

use leptos::{
    attr::{Attribute, any_attribute::AnyAttribute},
    prelude::{AnyView, IntoAny, Render, RenderHtml},
    tachys::{
        hydration::Cursor,
        view::{Position, PositionState, add_attr::AddAnyAttr},
    },
};
use send_wrapper::SendWrapper;

pub(super) fn erased(view: impl Render + 'static) -> AnyView {
    InBrowser(SendWrapper::new(view)).into_any()
}

struct InBrowser<V>(SendWrapper<V>);

impl<V: Render> Render for InBrowser<V> {
    type State = V::State;

    fn build(self) -> V::State {
        self.0.take().build()
    }

    fn rebuild(self, state: &mut V::State) {
        self.0.take().rebuild(state);
    }
}

/// Leptos asks this of every view, but uses it only with a server, which the page does not have.
impl<V: Render + 'static> RenderHtml for InBrowser<V> {
    type AsyncOutput = Self;
    type Owned = Self;
    const MIN_LENGTH: usize = 0;

    fn dry_resolve(&mut self) {}

    async fn resolve(self) -> Self {
        self
    }

    fn to_html_with_buf(
        self,
        _: &mut String,
        _: &mut Position,
        _: bool,
        _: bool,
        _: Vec<AnyAttribute>,
    ) {
    }

    fn hydrate<const FROM_SERVER: bool>(self, _: &Cursor, _: &PositionState) -> V::State {
        self.build()
    }

    fn into_owned(self) -> Self {
        self
    }
}

/// Never called: an `AnyView` adds attributes to its elements itself.
impl<V: Render + 'static> AddAnyAttr for InBrowser<V> {
    type Output<A: Attribute> = Self;

    fn add_any_attr<A: Attribute>(self, _: A) -> Self::Output<A> {
        self
    }
}
