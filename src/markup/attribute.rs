//! What may follow an attribute's `=`, and how it reaches the element.

use leptos::{
    prelude::{Get, RwSignal, Signal},
    tachys::renderer::dom::Dom,
};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Element, HtmlElement};

use super::{Memo, Run};

/// A value. `None` leaves the attribute, class or property off; `true` is empty text.
pub type Text = Option<String>;

/// A value, or a closure that gives one each time that its signals change.
pub struct Attribute(pub(super) Source);

pub(super) enum Source {
    Fixed(Text),
    Live(Box<dyn Run<(), Text>>),
}

/// Something that can be written in an attribute.
pub trait IntoText {
    /// Its text.
    fn into_text(self) -> Text;
}

/// An [`IntoText`], or a closure or signal of one.
pub trait IntoAttribute {
    /// Its boxed form.
    fn into_attribute(self) -> Attribute;
}

impl IntoText for String {
    fn into_text(self) -> Text {
        Some(self)
    }
}

impl IntoText for bool {
    fn into_text(self) -> Text {
        self.then(String::new)
    }
}

impl<T: IntoText> IntoText for Option<T> {
    fn into_text(self) -> Text {
        self?.into_text()
    }
}

macro_rules! as_text {
    ($($kind:ty),*) => {$(
        impl IntoText for $kind {
            fn into_text(self) -> Text {
                Some(self.to_string())
            }
        }
    )*};
}
as_text!(&str, u8, u16, usize, f64);

macro_rules! fixed {
    ($($kind:ty $(: $any:ident)?),*) => {$(
        impl $(<$any: IntoText>)? IntoAttribute for $kind {
            fn into_attribute(self) -> Attribute {
                Attribute(Source::Fixed(self.into_text()))
            }
        }
    )*};
}
fixed!(String, bool, &str, u8, u16, usize, f64, Option<T>: T);

impl<T: IntoText, F: FnMut() -> T + 'static> IntoAttribute for F {
    fn into_attribute(mut self) -> Attribute {
        Attribute(Source::Live(Box::new(move |()| self().into_text())))
    }
}

macro_rules! followed {
    ($($signal:ident),*) => {$(
        impl<T: IntoText + Clone + Send + Sync + 'static> IntoAttribute for $signal<T> {
            fn into_attribute(self) -> Attribute {
                (move || self.get()).into_attribute()
            }
        }
    )*};
}
followed!(Memo, RwSignal, Signal);

/// Gives `element` the `text` for a template's `step`, unless it had that `before`. A property is
/// always set, since the user may have changed it.
pub(super) fn write(element: &Element, step: &str, text: &Text, before: Option<&Text>) {
    match (step.split_at(1), text) {
        ((":", "value"), _) => {
            let text = JsValue::from(text.as_deref().unwrap_or_default());
            Dom::set_property_or_value(element, "value", &text);
        }
        ((":", name), _) => Dom::set_property(element, name, &text.is_some().into()),
        _ if text == before.unwrap_or(&None) => {}
        ((".", name), _) => _ = (element.class_list()).toggle_with_force(name, text.is_some()),
        (("%", name), _) => {
            let style = element.unchecked_ref::<HtmlElement>().style();
            _ = style.set_property(name, text.as_deref().unwrap_or_default());
        }
        ((_, name), Some(text)) => Dom::set_attribute(element, name, text),
        ((_, name), None) => Dom::remove_attribute(element, name),
    }
}
