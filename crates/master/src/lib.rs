//! The bus master for Mx110 modules.

pub mod advice;
pub mod explain;
pub mod export;
pub mod project;
