//! Warnings about settings.
