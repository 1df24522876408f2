//! Small components that every screen is built from. Their look is in `style/controls.css`.

mod dialog;
mod fields;
mod icon;
mod line;
mod notice;

pub use dialog::Dialog;
pub use fields::{Check, OpenFile, Select, TextField, unique_id};
pub use icon::{Glyph, Icon, Lamp};
pub use line::LineFields;
pub use notice::{Busy, Notice, Tone};
