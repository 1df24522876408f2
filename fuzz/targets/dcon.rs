//! Hands [`mx110_fuzz::DCON`] to libFuzzer.

#![no_main]

use mx110_fuzz::DCON;

libfuzzer_sys::fuzz_target!(init: DCON.sow(), |data: &[u8]| (DCON.check)(data));
