//! The keys of a TOML table, each knowing its place in the file.

use std::{collections::BTreeSet, ops::Range};

use mx110_catalog::{fold_name, text::line_at};
use toml_edit::{Item, TableLike};

use super::{Expected, Problem, ProjectError};

/// Characters of the file's own text that a message repeats.
const QUOTED: usize = 40;

/// A place in a file. Its line is counted only when there is a fault to report.
#[derive(Clone, Copy)]
pub(super) struct Place<'a> {
    pub text: &'a str,
    pub offset: usize,
}

impl Place<'_> {
    /// The start of `span`, or this place where the parser recorded none.
    pub fn at(self, span: Option<Range<usize>>) -> Self {
        let offset = span.map_or(self.offset, |span| span.start);
        Self { offset, ..self }
    }

    pub fn line(self) -> usize {
        line_at(self.text, self.offset)
    }

    pub fn fault(self, problem: Problem) -> ProjectError {
        let line = Some(self.line());
        ProjectError { line, problem }
    }

    /// The file's text in `span`, for a message.
    pub fn quote(self, span: Option<Range<usize>>) -> String {
        shorten(span.and_then(|span| self.text.get(span)).unwrap_or(""))
    }
}

/// A key and its value.
#[derive(Clone)]
pub(super) struct Entry<'a> {
    pub name: String,
    pub item: &'a Item,
    pub place: Place<'a>,
}

impl<'a> Entry<'a> {
    pub fn is(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name)
    }

    pub fn wrong_type(&self, expected: Expected) -> ProjectError {
        let name = self.name.clone();
        self.place.fault(Problem::WrongType { name, expected })
    }

    pub fn text(&self) -> Result<&'a str, ProjectError> {
        (self.item.as_str()).ok_or_else(|| self.wrong_type(Expected::Text))
    }

    pub fn integer(&self) -> Result<i64, ProjectError> {
        (self.item.as_integer()).ok_or_else(|| self.wrong_type(Expected::Integer))
    }

    /// This entry, or if it is a table everything in it, so that `Ain.H` equals `"Ain.H"`.
    pub fn leaves(self) -> Vec<Self> {
        let Some(table) = self.item.as_table_like().filter(|table| !table.is_empty()) else {
            return vec![self];
        };
        let inner = entries(table, self.place).into_iter().map(|entry| Self {
            name: shorten(&format!("{}.{}", self.name, entry.name)),
            ..entry
        });
        inner.flat_map(Self::leaves).collect()
    }
}

/// The entries of `table`, which starts at `place`.
pub(super) fn entries<'a>(table: &'a dyn TableLike, place: Place<'a>) -> Vec<Entry<'a>> {
    let entry = |(name, item): (&str, &'a Item)| Entry {
        name: shorten(name.trim()),
        item,
        place: place.at(table.key(name).and_then(|key| key.span())),
    };
    table.iter().map(entry).collect()
}

/// Puts `entries` in the file's order, and refuses a name that comes twice in any letter case.
pub(super) fn distinct(mut entries: Vec<Entry>) -> Result<Vec<Entry>, ProjectError> {
    entries.sort_by_key(|entry| entry.place.offset);
    let mut seen = BTreeSet::new();
    let mut all = entries.iter();
    match all.find(|entry| !seen.insert(entry.name.to_ascii_lowercase())) {
        Some(again) => Err(again.place.fault(Problem::Duplicate(again.name.clone()))),
        None => Ok(entries),
    }
}

/// The candidate whose name is closest to `name`, if a slip of the hand could explain the rest.
pub(super) fn nearest<T>(
    name: &str,
    candidates: impl IntoIterator<Item = (&'static str, T)>,
) -> Option<T> {
    let name = fold_name(name);
    let scored = candidates.into_iter().filter_map(|(known, candidate)| {
        let known = fold_name(known);
        let distance = strsim::osa_distance(&name, &known);
        (2 * distance <= known.chars().count()).then_some((distance, candidate))
    });
    scored.min_by_key(|pair| pair.0).map(|pair| pair.1)
}

/// The first line of `text`, cut to a length fit for a message.
pub(super) fn shorten(text: &str) -> String {
    let mut short: String = (text.chars().take(QUOTED))
        .take_while(|c| *c != '\n')
        .collect();
    if short.len() < text.len() {
        short.push('…');
    }
    short
}
