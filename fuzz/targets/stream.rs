//! Hands [`mx110_fuzz::STREAM`] to libFuzzer.

#![no_main]

use mx110_fuzz::STREAM;

libfuzzer_sys::fuzz_target!(init: STREAM.sow(), |data: &[u8]| (STREAM.check)(data));
