//! Small components that every screen is built from. Their look is in `style/controls.css`.

mod button;
mod dialog;
mod fields;
mod gradual;
mod icon;
mod keys;
mod line;
mod notice;
mod shapes;

pub use button::button;
pub use dialog::Modal;
pub use fields::{Check, OpenFile, Select, TextField, bare_list, list, unique_id};
pub use gradual::{gradually, spawn_while};
pub use icon::{Glyph, Icon, Lamp};
pub use keys::{focus_first, is_enter, step_in_column};
pub use line::LineFields;
pub use notice::{Busy, Notice, look};
pub use shapes::{
    anchor, badge, busy, cell, hint, keyed, message, notice, paragraph, paragraphs, table,
};
