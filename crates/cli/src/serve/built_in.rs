//! The site inside the binary, shown to the file server as a read-only folder.

use std::future::{Ready, ready};
use std::io::{self, Cursor, ErrorKind, SeekFrom};
use std::path::{Path, PathBuf};
use std::pin::Pin;
use std::task::{Context, Poll};
use std::time::{Duration, SystemTime, UNIX_EPOCH};

use tokio::io::{AsyncRead, AsyncSeek, ReadBuf};
use tower_http::services::fs::{Backend, File, Metadata};

/// The files of a site.
#[derive(Clone, Copy)]
pub struct BuiltIn(&'static [Entry]);

/// A file, or with no path a folder.
#[derive(Clone, Copy, Default)]
pub struct Entry {
    path: &'static str,
    /// Seconds since 1970.
    modified: u64,
    bytes: &'static [u8],
}

/// A file that is being read.
pub struct Open(Entry, Cursor<&'static [u8]>);

impl BuiltIn {
    /// What the build script found.
    pub const SITE: Self = Self(include!(concat!(env!("OUT_DIR"), "/site.rs")));

    /// Whether the binary was built without a site.
    pub fn is_empty(self) -> bool {
        self.0.is_empty()
    }

    fn file(self, path: &Path) -> io::Result<Entry> {
        let found = self.0.iter().find(|file| Path::new(file.path) == path);
        found.copied().ok_or(ErrorKind::NotFound.into())
    }
}

impl Backend for BuiltIn {
    type File = Open;
    type Metadata = Entry;
    type OpenFuture = Ready<io::Result<Open>>;
    type MetadataFuture = Ready<io::Result<Entry>>;

    fn open(&self, path: PathBuf) -> Self::OpenFuture {
        let file = self.file(&path);
        ready(file.map(|file| Open(file, Cursor::new(file.bytes))))
    }

    fn metadata(&self, path: PathBuf) -> Self::MetadataFuture {
        let inside = |file: &Entry| Path::new(file.path).starts_with(&path);
        ready(match self.file(&path) {
            Err(_) if self.0.iter().any(inside) => Ok(Entry::default()),
            file => file,
        })
    }
}

impl Metadata for Entry {
    fn is_dir(&self) -> bool {
        self.path.is_empty()
    }

    fn modified(&self) -> io::Result<SystemTime> {
        Ok(UNIX_EPOCH + Duration::from_secs(self.modified))
    }

    fn len(&self) -> u64 {
        self.bytes.len() as u64
    }
}

impl File for Open {
    type Metadata = Entry;
    type MetadataFuture<'a> = Ready<io::Result<Entry>>;

    fn metadata(&self) -> Self::MetadataFuture<'_> {
        ready(Ok(self.0))
    }
}

impl AsyncRead for Open {
    fn poll_read(
        mut self: Pin<&mut Self>,
        context: &mut Context<'_>,
        buffer: &mut ReadBuf<'_>,
    ) -> Poll<io::Result<()>> {
        Pin::new(&mut self.1).poll_read(context, buffer)
    }
}

impl AsyncSeek for Open {
    fn start_seek(mut self: Pin<&mut Self>, position: SeekFrom) -> io::Result<()> {
        Pin::new(&mut self.1).start_seek(position)
    }

    fn poll_complete(mut self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<io::Result<u64>> {
        Pin::new(&mut self.1).poll_complete(context)
    }
}
