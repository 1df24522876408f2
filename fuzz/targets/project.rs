//! Hands [`mx110_fuzz::PROJECT`] to libFuzzer.

#![no_main]

use mx110_fuzz::PROJECT;

libfuzzer_sys::fuzz_target!(init: PROJECT.sow(), |data: &[u8]| (PROJECT.check)(data));
