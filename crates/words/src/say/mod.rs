//! How each result and error of the core crates is put into words.

mod catalog;
mod errors;
mod frames;
mod project;
pub mod report;
