//! `mx110 decode`: frames in words, a line for a line.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read};
use std::path::{Path, PathBuf};

use mx110_catalog::{ModelId, text};
use mx110_master::Target;
use mx110_master::explain::Explainer;
use mx110_wire::{Frame, cp1251, hex};
use mx110_words::say;

use super::args::{self, Speech};
use crate::failure::Failure;

const EXAMPLES: &str = "\
Examples:
  mx110 decode capture.txt
  echo '10 03 00 33 00 01 77 44' | mx110 decode --model mk110-8d4r@16
  echo '#HGHGTMOHPGMO' | mx110 decode

Blank lines, and lines that start with '# ', are passed over.";

/// The longest line: the longest frame, a Modbus ASCII one, written as `0x3A, 0x31, ...`.
const LONGEST_LINE: usize = 4096;

/// The most UTF-16 input, which unlike other text is held in memory whole.
const MOST_WIDE_BYTES: u64 = 64_000_000;

/// The options of `mx110 decode`.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[group(skip)]
pub struct Args {
    /// The frames [default: standard input]
    file: Option<PathBuf>,
    /// The model at an address, so that its registers get names; may be repeated
    #[arg(long, value_name = "MODEL@ADDRESS", value_parser = placed_model)]
    model: Vec<(ModelId, Target)>,
    #[command(flatten)]
    speech: Speech,
}

/// Explains each line as it comes. A damaged frame is explained too; a line that is no frame is
/// reported, and the rest still decoded.
pub fn run(args: &Args) -> Result<(), Failure> {
    let console = args.speech.console();
    let path = args.file.as_deref().unwrap_or(Path::new("-"));
    let unreadable = |error| console.unreadable(path, &error);
    let mut lines = Lines {
        input: open(path).map_err(unreadable)?,
        after_cr: false,
    };
    let mut explainer = Explainer::default();
    for (model, target) in &args.model {
        explainer.learn(target.network, *model);
    }
    let (mut number, mut strange) = (0_u64, 0_u64);
    while let Some(line) = lines.next().map_err(unreadable)? {
        number += 1;
        if line.len() > LONGEST_LINE {
            return Err(console.misused(&say!("cli-not-a-frame", line = number)));
        }
        let line = String::from_utf8(line).unwrap_or_else(|e| cp1251::decode(e.into_bytes()));
        let line = line.trim_matches(|c: char| c.is_whitespace() || "\u{feff}\u{1a}".contains(c));
        if line.is_empty() || line == "#" || line.starts_with("# ") {
            continue;
        }
        let Some(bytes) = frame_bytes(line) else {
            strange += 1;
            console.tell(&say!("cli-not-a-frame", line = number));
            continue;
        };
        if !console.print(console.text(&explainer.explain(&bytes)))? {
            return Ok(());
        }
    }
    match strange {
        0 => Ok(()),
        count => Err(console.misused(&say!("cli-not-frames", count = count))),
    }
}

/// Standard input for `-`. UTF-16, as Windows tools save it, is turned into UTF-8.
fn open(path: &Path) -> io::Result<Box<dyn BufRead>> {
    let mut input: Box<dyn BufRead> = match path == Path::new("-") {
        true => Box::new(io::stdin().lock()),
        false => Box::new(BufReader::new(File::open(path)?)),
    };
    if let [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..] | [0, 1..=0xFF, ..] | [1..=0xFF, 0, ..] =
        input.fill_buf()?
    {
        let mut bytes = Vec::new();
        input.take(MOST_WIDE_BYTES + 1).read_to_end(&mut bytes)?;
        if bytes.len() as u64 > MOST_WIDE_BYTES {
            return Err(io::Error::other("UTF-16 text over 64 MB: save it as UTF-8"));
        }
        return Ok(Box::new(Cursor::new(
            text::decode(&bytes).map_err(io::Error::other)?,
        )));
    }
    Ok(input)
}

/// Lines that end in LF, CRLF, or the bare CR of a raw OWEN or DCON capture.
struct Lines {
    input: Box<dyn BufRead>,
    after_cr: bool,
}

impl Lines {
    /// The next line, or as much of it as shows that it is too long.
    fn next(&mut self) -> io::Result<Option<Vec<u8>>> {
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

/// The bytes that a line stands for: hex, or a text frame as a log shows it.
fn frame_bytes(line: &str) -> Option<Vec<u8>> {
    if !line.starts_with([':', '#', '$', '@', '%', '~', '>', '!', '?']) {
        return hex::parse(line).filter(|bytes| !bytes.is_empty());
    }
    let endings = ["\\n", "<LF>", "\\r", "<CR>"].into_iter();
    let bytes = cp1251::encode(endings.fold(line, |line, end| line.trim_end_matches(end)));
    let upper = bytes.to_ascii_uppercase();
    Some(
        match Frame::decode(&bytes).is_err() && Frame::decode(&upper).is_ok() {
            true => upper,
            false => bytes,
        },
    )
}

fn placed_model(text: &str) -> Result<(ModelId, Target), String> {
    let (model, place) = text.split_once('@').ok_or("write it like mv110-8as@16")?;
    let model = model
        .parse::<ModelId>()
        .map_err(|error| error.to_string())?;
    Ok((model, args::target(place)?))
}
