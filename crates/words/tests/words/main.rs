//! What is said, in each language.

mod rendering;
