//! Lessons and fault drills.

mod list;
mod news;
mod panel;
mod sheet;

pub use self::{list::LessonsScreen, panel::LessonPanel};
