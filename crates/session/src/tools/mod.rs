//! What one screen alone needs. No tool uses another.

pub mod analyser;
pub mod commission;
pub mod console;
pub mod filing;
pub mod find;
pub mod lessons;
pub mod logs;
pub mod procedures;
pub mod trends;
