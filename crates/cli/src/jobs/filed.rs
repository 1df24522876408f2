//! What the jobs on a project file share.

use std::path::Path;

use mx110_catalog::Network;
use mx110_master::project::{Module, Project};
use mx110_words::{Phrase, Say, say};

use crate::failure::Failure;
use crate::file;

/// Reads a project file.
pub fn load(path: &Path) -> Result<Project, Failure> {
    let bytes =
        file::read(path).map_err(|error| Failure::path(say!("cli-cannot-read"), path, &error))?;
    Project::parse(&bytes).map_err(|error| Failure::content(path, &error))
}

/// An entry's model and label, and `place` if there is one.
pub fn title(entry: &Module, place: Option<Network>) -> Phrase {
    let title = match (entry.label.as_str(), place) {
        ("", None) => return entry.model.say(),
        ("", Some(place)) => say!("cli-module", place = place.say()),
        (label, None) => say!("cli-labelled-only", label = label),
        (label, Some(place)) => say!("cli-labelled", label = label, place = place.say()),
    };
    title.with("model", entry.model.say())
}
