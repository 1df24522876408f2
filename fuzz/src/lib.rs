//! What the fuzzer checks of each parser, and the inputs that it starts from.
//!
//! A check takes any bytes and panics where the product breaks a promise. `scripts/fuzz` runs them.

mod bench;
mod bundle;
mod control;
mod device;
mod frames;
mod help;
mod project;
mod record;
mod stream;
mod tcp;

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use mx110_wire::Protocol;
use mx110_words::{Language, Say, Words};

/// Numbers on the edges of their types, which no seed holds.
const EDGES: &str = "nan inf -0.0 1e308 1e-320 255 256 65535 65536 4294967295 18446744073709551615";

/// One parser under test.
pub struct Target {
    /// Panics if the product mishandles these bytes.
    pub check: fn(&[u8]),
    /// Sound inputs to start from.
    seeds: fn() -> Vec<Vec<u8>>,
}

/// Modbus RTU frames.
pub const RTU: Target = Target {
    check: |data| frames::check(Protocol::Rtu, data),
    seeds: || frames::seeds(Protocol::Rtu),
};
/// Modbus ASCII frames.
pub const ASCII: Target = Target {
    check: |data| frames::check(Protocol::Ascii, data),
    seeds: || frames::seeds(Protocol::Ascii),
};
/// OWEN frames.
pub const OWEN: Target = Target {
    check: |data| frames::check(Protocol::Owen, data),
    seeds: || frames::seeds(Protocol::Owen),
};
/// DCON frames.
pub const DCON: Target = Target {
    check: |data| frames::check(Protocol::Dcon, data),
    seeds: || frames::seeds(Protocol::Dcon),
};
/// Finding frames in a stream.
pub const STREAM: Target = Target {
    check: stream::check,
    seeds: stream::seeds,
};
/// Modbus TCP messages.
pub const TCP: Target = Target {
    check: tcp::check,
    seeds: tcp::seeds,
};
/// The project file.
pub const PROJECT: Target = Target {
    check: project::check,
    seeds: project::seeds,
};
/// The bench file.
pub const BENCH: Target = Target {
    check: bench::check,
    seeds: bench::seeds,
};
/// The support bundle.
pub const BUNDLE: Target = Target {
    check: bundle::check,
    seeds: bundle::seeds,
};
/// The record of a module's check.
pub const RECORD: Target = Target {
    check: record::check,
    seeds: record::seeds,
};
/// The messages of remote help.
pub const HELP: Target = Target {
    check: help::check,
    seeds: help::seeds,
};
/// Control lines.
pub const CONTROL: Target = Target {
    check: control::check,
    seeds: control::seeds,
};

impl Target {
    /// If `MX110_FUZZ_DIR` names a folder, puts the seeds in its `corpus`, and their words in its
    /// `dictionary`.
    pub fn sow(&self) {
        let Some(folder) = std::env::var_os("MX110_FUZZ_DIR") else {
            return;
        };
        let write = |name: String, bytes: &[u8]| {
            fs::write(Path::new(&folder).join(name), bytes).expect("the folder can be written");
        };
        let seeds = (self.seeds)();
        for (number, seed) in seeds.iter().enumerate() {
            write(format!("corpus/seed-{number}"), seed);
        }
        let is_letter = |byte: &u8| byte.is_ascii_alphanumeric() || b".-_".contains(byte);
        let texts = seeds.iter().map(Vec::as_slice).chain([EDGES.as_bytes()]);
        let words: BTreeSet<String> = (texts.flat_map(|text| text.split(|byte| !is_letter(byte))))
            .filter(|word| (2..=24).contains(&word.len()))
            .map(|word| format!("\"{}\"\n", word.escape_ascii()))
            .collect();
        write("dictionary".into(), String::from_iter(words).as_bytes());
    }
}

thread_local! {
    /// Russian, which has the most plural forms and a decimal comma.
    static WORDS: Words = Words::new(Language::Russian);
}

/// Puts `value` into words, as the page and the binary would.
fn said(value: &impl Say) -> String {
    WORDS.with(|words| words.text(&value.say()))
}

/// Cuts `data` into records, each after a byte that gives its length. The last may fall short.
fn records(mut data: &[u8]) -> impl Iterator<Item = &[u8]> + Clone {
    std::iter::from_fn(move || {
        let (&length, rest) = data.split_first()?;
        let record;
        (record, data) = rest.split_at(rest.len().min(length.into()));
        Some(record)
    })
}

/// An input that opens with `head`, and whose [`records`] are `parts`.
fn joined(head: u8, parts: impl IntoIterator<Item = Vec<u8>>) -> Vec<u8> {
    let counted = |part: Vec<u8>| [vec![part.len() as u8], part].concat();
    std::iter::once(head)
        .chain(parts.into_iter().flat_map(counted))
        .collect()
}

#[test]
fn every_target_passes_its_seeds_whole_and_cut_short() {
    for target in [
        RTU, ASCII, OWEN, DCON, STREAM, TCP, PROJECT, BENCH, BUNDLE, RECORD, HELP, CONTROL,
    ] {
        let seeds = (target.seeds)();
        assert!(!seeds.is_empty());
        for seed in seeds {
            (target.check)(&seed);
            (target.check)(&seed[..seed.len() / 2]);
        }
    }
}
