//! clap's usage errors, worded anew from their parts for languages other than English.

use std::error::Error as _;
use std::num::{IntErrorKind, ParseIntError};

use clap::Error;
use clap::error::{ContextKind, ContextValue, ErrorKind};
use mx110_words::{Arg, Phrase, say};

use super::translate_clap;
use super::values::Invalid;
use crate::speech::{about, as_error, text};

/// What is wrong, what would be right, and where to read on.
pub fn explain(error: &Error) -> String {
    let mut lines = vec![text(&as_error(&mistake(error)))];
    let values = strings(error, ContextKind::ValidValue);
    if !values.is_empty() {
        let values = Arg::from_iter(values);
        lines.push(text(&say!("cli-usage-values", values = values)));
    }
    let similar = [
        ContextKind::SuggestedSubcommand,
        ContextKind::SuggestedArg,
        ContextKind::SuggestedValue,
    ];
    let similar = similar.map(|kind| strings(error, kind)).concat();
    if !similar.is_empty() {
        let names = Arg::from_iter(similar);
        lines.push(text(&say!("cli-usage-similar", names = names)));
    }
    let mut paragraphs = vec![lines.join("\n  ")];
    let usage = error.get(ContextKind::Usage);
    paragraphs.extend(usage.map(|usage| translate_clap(&usage.to_string())));
    paragraphs.push(text(&say!("cli-usage-see-help")));
    paragraphs.join("\n\n") + "\n"
}

fn mistake(error: &Error) -> Phrase {
    let part = |kind| strings(error, kind).join(", ");
    let (name, value) = (
        part(ContextKind::InvalidArg),
        part(ContextKind::InvalidValue),
    );
    match error.kind() {
        ErrorKind::InvalidSubcommand => say!(
            "cli-usage-unknown-command",
            name = part(ContextKind::InvalidSubcommand)
        ),
        ErrorKind::UnknownArgument => say!("cli-usage-unknown-argument", name = name),
        ErrorKind::MissingRequiredArgument => say!("cli-usage-missing", names = name),
        ErrorKind::InvalidValue if value.is_empty() => say!("cli-usage-no-value", name = name),
        ErrorKind::InvalidValue | ErrorKind::ValueValidation | ErrorKind::TooManyValues => {
            let refusal = say!("cli-usage-bad-value", name = name, value = value);
            match reason(error) {
                Some(why) => about(&refusal, &why),
                None => refusal,
            }
        }
        ErrorKind::ArgumentConflict => match part(ContextKind::PriorArg) {
            other if other == name => say!("cli-usage-repeated", name = name),
            other => say!("cli-usage-conflict", name = name, other = other),
        },
        ErrorKind::InvalidUtf8 => say!("cli-usage-not-text"),
        _ => say!("cli-usage-other"),
    }
}

/// Why a value's parser refused it. Of clap's own parsers, only those of numbers give a reason.
fn reason(error: &Error) -> Option<Phrase> {
    let source = error.source()?;
    if let Some(Invalid(why)) = source.downcast_ref() {
        return Some(why.clone());
    }
    match source.downcast_ref().map(ParseIntError::kind) {
        Some(IntErrorKind::PosOverflow) => None,
        Some(_) => Some(say!("cli-usage-whole")),
        None => (source.to_string().split_once(" is not in "))
            .map(|(_, range)| say!("cli-usage-range", range = range.replace("..=", ".."))),
    }
}

fn strings(error: &Error, kind: ContextKind) -> Vec<String> {
    match error.get(kind) {
        Some(ContextValue::String(one)) => vec![one.clone()],
        Some(ContextValue::Strings(many)) => many.clone(),
        _ => Vec::new(),
    }
}
