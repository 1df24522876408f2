//! The lines of a capture, whichever tool saved it.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::path::Path;

use mx110_catalog::text;
use mx110_words::{Phrase, say};

use crate::failure::Failure;
use crate::speech;

/// The longest line: the longest frame, a Modbus ASCII one, written as `0x3A, 0x31, ...`.
pub const LONGEST_LINE: usize = 4096;

/// The most UTF-16 input, which unlike other text is held in memory whole.
const MOST_WIDE_BYTES: u64 = 64_000_000;

/// The system does not let `path` be read.
pub fn unreadable(path: &Path, error: &io::Error) -> Failure {
    Failure::path(say!("cli-cannot-read"), path, error)
}

/// Lines that end in LF, CRLF, or the bare CR of a raw OWEN or DCON capture.
pub struct Lines {
    input: Box<dyn BufRead>,
    after_cr: bool,
}

impl Lines {
    /// Standard input for `-`. UTF-16, as Windows tools save it, is turned into UTF-8.
    pub fn open(path: &Path) -> Result<Self, Failure> {
        let unreadable = |error| unreadable(path, &error);
        let refused = |why: Phrase| {
            let path = path.display().to_string();
            Failure::usage(&say!("cli-cannot-read", path = path, why = why))
        };
        let mut input: Box<dyn BufRead> = match path == Path::new("-") {
            true => Box::new(io::stdin().lock()),
            false => Box::new(BufReader::new(File::open(path).map_err(unreadable)?)),
        };
        if let [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [0, 1..=0xFF, ..] | [1..=0xFF, 0, ..] =
            input.fill_buf().map_err(unreadable)?
        {
            let (mut bytes, mut limited) = (Vec::new(), input.take(MOST_WIDE_BYTES + 1));
            limited.read_to_end(&mut bytes).map_err(unreadable)?;
            if limited.limit() == 0 {
                return Err(refused(say!("cli-too-wide")));
            }
            let text = text::decode(&bytes).map_err(|error| refused(speech::terse(&error)))?;
            input = Box::new(Cursor::new(text));
        }
        Ok(Self {
            input,
            after_cr: false,
        })
    }

    /// The next line, or as much of it as shows that it is too long.
    pub fn next(&mut self) -> io::Result<Option<Vec<u8>>> {
        let mut line = Vec::new();
        for byte in self.input.by_ref().bytes() {
            let byte = byte?;
            match (std::mem::replace(&mut self.after_cr, byte == b'\r'), byte) {
                (true, b'\n') => {}
                (_, b'\r' | b'\n') => return Ok(Some(line)),
                _ if line.len() > LONGEST_LINE => break,
                _ => line.push(byte),
            }
        }
        Ok(Some(line).filter(|line| !line.is_empty()))
    }
}
