//! Hands [`mx110_fuzz::RTU`] to libFuzzer.

#![no_main]

use mx110_fuzz::RTU;

libfuzzer_sys::fuzz_target!(init: RTU.sow(), |data: &[u8]| (RTU.check)(data));
