//! Tests of the four protocols and of stream framing.

mod dcon;
mod line;
mod modbus;
mod owen;
mod properties;
mod stream;
mod tcp;

use proptest::test_runner::{Config, RngSeed};

fn bytes(text: &str) -> Vec<u8> {
    mx110_wire::hex::parse(text).unwrap()
}

fn seeded() -> Config {
    Config {
        rng_seed: RngSeed::Fixed(110),
        failure_persistence: None,
        ..Config::default()
    }
}
