//! The file of `--save`: the project as its modules have been given it.

use std::fs::{self, File};
use std::io;
use std::path::Path;

use mx110_catalog::ParamId;
use mx110_master::advice::convert;
use mx110_master::project::{Module, Project};
use mx110_words::{files, say};

use crate::failure::Failure;
use crate::{file, speech};

/// Makes the file at `path`, and gives the project to work on. A file that exists is refused,
/// unless an earlier run has made it of the same `project`: then this run goes on from it.
pub fn begin(path: &Path, source: &Path, project: Project) -> Result<Project, Failure> {
    let Err(error) = File::create_new(path) else {
        return save(path, &project).map(|()| project);
    };
    let is_source = fs::canonicalize(path).ok() == fs::canonicalize(source).ok();
    let bytes = file::read(path).ok().filter(|_| !is_source);
    let earlier = bytes.and_then(|bytes| Project::parse(&bytes).ok());
    let is_ours = |earlier: &Project| {
        let mut pairs = project.modules.iter().zip(&earlier.modules);
        project.modules.len() == earlier.modules.len() && pairs.all(has_become)
    };
    earlier.filter(is_ours).ok_or_else(|| cannot(path, &error))
}

pub fn save(path: &Path, project: &Project) -> Result<(), Failure> {
    let text = files::project_text(project, speech::words());
    fs::write(path, text).map_err(|error| cannot(path, &error))
}

/// Whether `saved` is `filed`, but for a relative's model and a protocol.
fn has_become((filed, saved): (&Module, &Module)) -> bool {
    let mut given = convert(filed, saved.model).map_or(filed.clone(), |it| it.module);
    if let (None, Some(protocol)) = (given.settings.protocol(), saved.settings.protocol()) {
        given.settings.set(ParamId::Protocol, protocol.into());
    }
    given == *saved
}

fn cannot(path: &Path, error: &io::Error) -> Failure {
    Failure::path(say!("cli-commission-cannot-save"), path, error)
}
