//! Sorting that is compiled once.
//!
//! The standard sort is compiled anew for each key, at about a kilobyte of the page's download each.

use std::cmp::Ordering;

/// A stable sort, like [`slice::sort_by_key`].
pub fn sort_by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    let compare = |a: usize, b: usize| key(&items[a]).cmp(&key(&items[b]));
    for (at, other) in swaps(items.len(), &compare).into_iter().enumerate() {
        items.swap(at, other);
    }
}

/// For each position in turn, the one to swap it with.
fn swaps(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order: Vec<usize> = (0..count).collect();
    order.sort_unstable_by(|&a, &b| compare(a, b).then(a.cmp(&b)));
    for at in 0..count {
        // An item that was at a finished position has been swapped on from there.
        while order[at] < at {
            order[at] = order[order[at]];
        }
    }
    order
}
