//! Seeded chance. It is SplitMix64, kept here so that a seed means the same in every release.

/// The `index`th number of the sequence that `seed` names.
#[inline]
pub(crate) fn nth(seed: u64, index: u64) -> u64 {
    let mut z = seed.wrapping_add(index.wrapping_mul(0x9E37_79B9_7F4A_7C15));
    z = (z ^ (z >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    z = (z ^ (z >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
    z ^ (z >> 31)
}

/// Seeded chance: a seed gives the same numbers in every release and on every platform.
#[derive(Clone, Debug, Default)]
pub struct Dice {
    seed: u64,
    drawn: u64,
}

impl Dice {
    /// The dice that `seed` names.
    pub fn new(seed: u64) -> Self {
        Self { seed, drawn: 0 }
    }

    /// A number from 0 to `limit - 1`.
    pub fn below(&mut self, limit: u64) -> u64 {
        self.drawn += 1;
        nth(self.seed, self.drawn) % limit
    }

    /// True with this probability. A probability of zero draws nothing.
    pub fn chance(&mut self, probability: f64) -> bool {
        const STEPS: u64 = 1 << 32;
        probability > 0.0 && (self.below(STEPS) as f64) < probability * STEPS as f64
    }

    /// Any byte but this one.
    pub(crate) fn garble(&mut self, byte: u8) -> u8 {
        byte ^ (1 + self.below(255) as u8)
    }
}
