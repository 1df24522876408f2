//! One folder for each entry under **Tools**. None uses another.

pub mod commission;
pub mod diagnose;
pub mod find;
pub mod help;
pub mod lessons;
pub mod moving;
pub mod procedures;
pub mod project;
pub mod registers;
pub mod watch;
