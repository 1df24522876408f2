//! Hands [`mx110_fuzz::OWEN`] to libFuzzer.

#![no_main]

use mx110_fuzz::OWEN;

libfuzzer_sys::fuzz_target!(init: OWEN.sow(), |data: &[u8]| (OWEN.check)(data));
