//! Line icons, and the lamp that shows an on/off state by shape as well as by colour.

use leptos::prelude::*;

/// An icon's outline on a 24 by 24 grid.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Glyph(pub &'static str);

impl Glyph {
    /// A tick in a circle.
    pub const GOOD: Self = Self("M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM8 12.5l3 3 5-6.5");
    /// An i in a circle.
    pub const INFO: Self = Self("M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 11v5M12 8v.01");
    /// An exclamation mark in a triangle.
    pub const WARNING: Self = Self("M12 4 2.5 20h19zM12 10v4.5M12 17.3v.01");
    /// A cross in a circle.
    pub const ERROR: Self = Self("M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM9 9l6 6M15 9l-6 6");
    /// A plug.
    pub const PLUG: Self = Self("M9 3v5M15 3v5M6 8h12v4a6 6 0 0 1-12 0zM12 18v3");
    /// A flask.
    pub const DEMO: Self =
        Self("M9 3h6M10 3v6L4.5 19a1.3 1.3 0 0 0 1.2 2h12.6a1.3 1.3 0 0 0 1.2-2L14 9V3M7 15h10");
    /// A circular arrow.
    pub const REFRESH: Self = Self("M20 12a8 8 0 1 1-2.5-5.8L20 8.5M20 3.5v5h-5");
    /// A pencil.
    pub const EDIT: Self = Self("M4 20l1-5L16 4l4 4L9 19zM14 6l4 4");
    /// A chevron pointing down.
    pub const CHEVRON: Self = Self("M6 9l6 6 6-6");
    /// A module with its terminal rows.
    pub const MODULE: Self = Self("M5 3h14v18H5zM5 7h14M5 17h14M9 11v2M12 11v2M15 11v2");
}

/// A decorative icon; the text beside it carries the meaning.
#[component]
pub fn Icon(
    /// What to draw.
    glyph: Glyph,
) -> impl IntoView {
    view! {
        <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
            <path d=glyph.0 />
        </svg>
    }
}

/// A filled disc when on, an empty ring when off.
#[component]
pub fn Lamp(
    /// Whether it is lit.
    #[prop(into)]
    on: Signal<bool>,
) -> impl IntoView {
    view! { <span class="lamp" class:on=on aria-hidden="true"></span> }
}
