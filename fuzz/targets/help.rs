//! Hands [`mx110_fuzz::HELP`] to libFuzzer.

#![no_main]

use mx110_fuzz::HELP;

libfuzzer_sys::fuzz_target!(init: HELP.sow(), |data: &[u8]| (HELP.check)(data));
