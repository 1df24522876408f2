//! Faults in a project file's keys: on which line they are, and what may have been meant.

use mx110_catalog::toml::{self, Entry};
use mx110_catalog::{fold_name, text::line_at};

use super::{Expected, Problem, ProjectError};

/// A problem, and the offset in the text at which it lies. Lines are counted only for a report.
pub(super) struct Fault(pub usize, pub Problem);

impl Fault {
    pub fn wrong_type(entry: &Entry, expected: Expected) -> Self {
        let name = entry.name.clone();
        Self(entry.offset, Problem::WrongType { name, expected })
    }

    pub fn on_its_line(self, text: &str) -> ProjectError {
        ProjectError {
            line: Some(line_at(text, self.0)),
            problem: self.1,
        }
    }
}

pub(super) fn text<'a>(entry: &Entry<'a>) -> Result<&'a str, Fault> {
    (entry.item.text()).ok_or_else(|| Fault::wrong_type(entry, Expected::Text))
}

pub(super) fn integer(entry: &Entry) -> Result<i64, Fault> {
    (entry.item.integer()).ok_or_else(|| Fault::wrong_type(entry, Expected::Integer))
}

/// Puts `entries` in the file's order, and refuses a name that comes twice in any letter case.
pub(super) fn distinct(entries: Vec<Entry>) -> Result<Vec<Entry>, Fault> {
    toml::distinct(entries).map_err(|again| Fault(again.offset, Problem::Duplicate(again.name)))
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
