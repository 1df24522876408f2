//! The emulator alone in WebAssembly, so that it can be timed without a release build of the page.

use std::time::Duration;

use mx110_emulator::Bench;
use wasm_bindgen::prelude::*;

/// The page moves its bench on this often.
const TICK: Duration = Duration::from_millis(50);

/// [`Bench::busy`], or the first part of it.
#[wasm_bindgen]
pub struct Busy(Bench);

#[wasm_bindgen]
impl Busy {
    /// Its first `modules` modules. Each four are one of each kind.
    #[wasm_bindgen(constructor)]
    pub fn new(modules: usize) -> Self {
        let mut bench = Bench::busy();
        while bench.remove(modules).is_ok() {}
        Self(bench)
    }

    /// Lets `seconds` pass, in the page's steps. Returns how many seconds the modules have lived.
    pub fn run(&mut self, seconds: u32) -> f64 {
        let end = self.0.now() + Duration::from_secs(seconds.into());
        while self.0.now() < end {
            self.0.advance(TICK);
        }
        self.0.elapsed().as_secs_f64()
    }
}
