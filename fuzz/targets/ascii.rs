//! Hands [`mx110_fuzz::ASCII`] to libFuzzer.

#![no_main]

use mx110_fuzz::ASCII;

libfuzzer_sys::fuzz_target!(init: ASCII.sow(), |data: &[u8]| (ASCII.check)(data));
