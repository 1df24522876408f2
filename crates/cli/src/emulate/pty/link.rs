//! The symbolic link that gives the pseudo-terminal a name of the user's choosing.

use std::fs;
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};

use mx110_words::say;

use crate::failure::Failure;

/// A link that is removed when this is dropped.
pub struct Link {
    path: PathBuf,
    device: PathBuf,
}

/// Makes room for a link. Only a link to nothing is removed, such as a killed emulator leaves.
pub fn clear(path: &Path) -> Result<(), Failure> {
    let shown = path.display().to_string();
    match (fs::read_link(path), path.try_exists()) {
        (Ok(_), Ok(false)) => fs::remove_file(path)
            .map_err(|error| Failure::path(say!("cli-link-not-replaced"), path, &error)),
        (Ok(target), _) => Err(Failure::usage(&say!(
            "cli-link-taken",
            path = shown,
            target = target.display().to_string()
        ))),
        (Err(_), Ok(true)) => Err(Failure::usage(&say!("cli-link-exists", path = shown))),
        (Err(_), _) => Ok(()),
    }
}

impl Link {
    /// Links `path`, which must be free, to `device`.
    pub fn new(path: &Path, device: PathBuf) -> Result<Self, Failure> {
        symlink(&device, path)
            .map_err(|error| Failure::path(say!("cli-link-not-made"), path, &error))?;
        let path = path.to_owned();
        Ok(Self { path, device })
    }
}

impl Drop for Link {
    fn drop(&mut self) {
        // Somebody may have put something else there since.
        if fs::read_link(&self.path).is_ok_and(|target| target == self.device) {
            let _ = fs::remove_file(&self.path);
        }
    }
}
