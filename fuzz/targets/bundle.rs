//! Hands [`mx110_fuzz::BUNDLE`] to libFuzzer.

#![no_main]

use mx110_fuzz::BUNDLE;

libfuzzer_sys::fuzz_target!(init: BUNDLE.sow(), |data: &[u8]| (BUNDLE.check)(data));
