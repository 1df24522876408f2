//! The form that the build gives the Fluent messages, so that the page needs no parser for them.
//!
//! A language is its messages in the order of their keys. A message is text with commands in it,
//! each a sign and a name between two [`MARK`]s. Each character is one byte: ASCII, or 128 and its
//! place in an alphabet that the languages share. That compresses better than UTF-8.

/// Stands between two messages, and between two keys.
pub const SEPARATOR: char = '\0';

/// Begins and ends a command.
pub const MARK: char = '\u{1}';

/// Puts in the named argument.
pub const VARIABLE: char = '$';

/// Begins a choice by the named argument. The first case that fits is taken.
pub const SELECT: char = '?';

/// Begins the case of a number, a plural form or a word. One without a name always fits.
pub const CASE: char = '=';

/// Ends a choice.
pub const DONE: char = '.';
