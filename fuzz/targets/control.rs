//! Hands [`mx110_fuzz::CONTROL`] to libFuzzer.

#![no_main]

use mx110_fuzz::CONTROL;

libfuzzer_sys::fuzz_target!(init: CONTROL.sow(), |data: &[u8]| (CONTROL.check)(data));
