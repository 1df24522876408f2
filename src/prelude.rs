//! Leptos's prelude, with the parts that it would compile anew at every use replaced by
//! [ones](crate::markup) that are compiled once. They keep Leptos's names and meaning.

pub use leptos::prelude::*;
pub use mx110_markup::view;

pub use crate::markup::{CollectView, Effect, For, IntoAny, Memo};
