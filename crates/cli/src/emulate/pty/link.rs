//! The symbolic link that gives the pseudo-terminal a name of the user's choosing.

use std::fs;
use std::os::unix::fs::symlink;
use std::path::{Path, PathBuf};

use crate::failure::Failure;

/// A link that is removed when this is dropped.
pub struct Link {
    path: PathBuf,
    device: PathBuf,
}

/// Makes room for a link. Only a link to nothing is removed, such as a killed emulator leaves.
pub fn clear(path: &Path) -> Result<(), Failure> {
    let shown = path.display();
    match (fs::read_link(path), path.try_exists()) {
        (Ok(_), Ok(false)) => fs::remove_file(path)
            .map_err(|error| Failure::usage(format!("cannot replace {shown}: {error}"))),
        (Ok(target), _) => Err(Failure::usage(format!(
            "{shown} is already a link to {}, perhaps another emulator's. Stop that one, remove \
             the link, or give --pty another path",
            target.display()
        ))),
        (Err(_), Ok(true)) => Err(Failure::usage(format!(
            "{shown} already exists and is left alone. Give --pty a path that is free"
        ))),
        (Err(_), _) => Ok(()),
    }
}

impl Link {
    /// Links `path`, which must be free, to `device`.
    pub fn new(path: &Path, device: PathBuf) -> Result<Self, Failure> {
        symlink(&device, path).map_err(|error| {
            Failure::usage(format!(
                "cannot make the link {}: {error}. Give --pty a path in a folder that you can \
                 write to, such as /tmp/mx110",
                path.display()
            ))
        })?;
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
