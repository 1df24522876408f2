//! How each result and error of the core crates is put into words.

mod catalog;
