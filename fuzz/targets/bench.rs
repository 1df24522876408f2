//! Hands [`mx110_fuzz::BENCH`] to libFuzzer.

#![no_main]

use mx110_fuzz::BENCH;

libfuzzer_sys::fuzz_target!(init: BENCH.sow(), |data: &[u8]| (BENCH.check)(data));
