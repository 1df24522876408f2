//! What the jobs on a project file share.

use std::path::{Path, PathBuf};

use mx110_catalog::Network;
use mx110_master::Target;
use mx110_master::project::{Module, Project};
use mx110_words::{Phrase, Say, say};

use super::args::PortName;
use crate::failure::Failure;
use crate::file;
use crate::usage::{help, values};

/// A project file, and the way to its modules.
#[derive(clap::Args)]
#[group(skip)]
pub struct OnBus {
    #[arg(help = help!("cli-help-apply-file"), value_name = help!("cli-value-file"))]
    file: PathBuf,
    #[command(flatten)]
    pub port: PortName,
    #[arg(help = help!("cli-help-apply-at"), value_name = help!("cli-value-place"))]
    #[arg(long, value_parser = values::target)]
    at: Option<Target>,
}

impl OnBus {
    /// The project, and where each of its modules is to be looked for.
    pub fn load(&self) -> Result<(Project, Vec<Target>), Failure> {
        let project = load(&self.file)?;
        let targets = targets(&project, self.at).map_err(|why| Failure::usage(&why))?;
        Ok((project, targets))
    }
}

/// Where to look for each module of `project`.
fn targets(project: &Project, at: Option<Target>) -> Result<Vec<Target>, Phrase> {
    match (at, project.modules.len()) {
        (Some(at), 1) => Ok(vec![at]),
        (Some(_), count) => Err(say!("cli-at-needs-one", count = count)),
        (None, _) => (project.modules.iter())
            .map(|module| module.network().map(Target::at).ok_or(say!("cli-needs-at")))
            .collect(),
    }
}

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
