//! How each result and error of the core crates is put into words.

mod catalog;
mod emulator;
mod errors;
pub mod firmware;
mod frames;
pub mod gateway;
mod procedures;
mod project;
pub mod report;
mod toml;
