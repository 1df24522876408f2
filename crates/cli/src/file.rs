//! Reads the files that users name.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use mx110_catalog::text::MAX_FILE_BYTES;

/// Reads a file, but only one byte past the size limit: enough for its parser to refuse it.
pub fn read(path: &Path) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let limit = MAX_FILE_BYTES as u64 + 1;
    File::open(path)?.take(limit).read_to_end(&mut bytes)?;
    Ok(bytes)
}
