//! Putting like functions side by side, where a repeat costs Brotli the fewest bits.

use std::collections::{BTreeMap, BTreeSet};

/// Functions are alike by the runs of this many bytes that they share.
const RUN: usize = 6;
/// A run that more functions have says nothing about them.
const COMMON: usize = 1000;
/// How much likeness to the functions before the last one still counts.
const MEMORY: f64 = 0.85;

/// The positions in `bodies`, each followed by the one that is most like those just before it.
pub fn by_likeness(bodies: &[&[u8]]) -> Vec<usize> {
    let runs: Vec<BTreeSet<&[u8]>> = (bodies.iter())
        .map(|body| body.windows(RUN).collect())
        .collect();
    let mut holders = BTreeMap::<&[u8], Vec<usize>>::new();
    for (function, runs) in runs.iter().enumerate() {
        (runs.iter()).for_each(|run| holders.entry(run).or_default().push(function));
    }
    let weights: Vec<f64> = (runs.iter())
        .map(|runs| (runs.len() as f64 + 8.0).powf(-0.7))
        .collect();

    let mut likeness = vec![0.0_f64; bodies.len()];
    let (mut order, mut left) = (Vec::new(), Vec::from_iter((0..bodies.len()).rev()));
    while let Some(best) =
        (0..left.len()).max_by(|&one, &other| likeness[left[one]].total_cmp(&likeness[left[other]]))
    {
        let next = left.remove(best);
        order.push(next);
        likeness.iter_mut().for_each(|old| *old *= MEMORY);
        let shared = runs[next].iter().map(|run| &holders[run]);
        for holders in shared.filter(|holders| holders.len() <= COMMON) {
            let rarity = (holders.len() as f64).sqrt().recip();
            (holders.iter()).for_each(|&other| likeness[other] += rarity * weights[other]);
        }
    }
    order
}
