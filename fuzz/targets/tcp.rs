//! Hands [`mx110_fuzz::TCP`] to libFuzzer.

#![no_main]

use mx110_fuzz::TCP;

libfuzzer_sys::fuzz_target!(init: TCP.sow(), |data: &[u8]| (TCP.check)(data));
