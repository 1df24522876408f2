//! A model's registers and terminals, all from the catalog.

mod datasheet;
mod list;
mod registers;
mod sketches;
mod terminals;

pub use self::{
    list::register_list,
    registers::{as_listed, module_registers, registers},
    terminals::terminals,
};
