//! Frames explained down to parameter and value.
