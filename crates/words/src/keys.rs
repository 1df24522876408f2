//! The message keys, for checking a key while compiling.

/// Sorted by bytes.
const KEYS: &[&str] = include!(concat!(env!("OUT_DIR"), "/keys.rs"));

/// Whether every language has a message called `key`.
pub const fn has_key(key: &str) -> bool {
    let (mut low, mut high) = (0, KEYS.len());
    while low < high {
        let middle = (low + high) / 2;
        if precedes(KEYS[middle], key) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    low < KEYS.len() && !precedes(key, KEYS[low])
}

/// `a < b`, which the standard library cannot yet say in a constant.
const fn precedes(a: &str, b: &str) -> bool {
    let (a, b) = (a.as_bytes(), b.as_bytes());
    let mut at = 0;
    while at < a.len() && at < b.len() {
        if a[at] != b[at] {
            return a[at] < b[at];
        }
        at += 1;
    }
    a.len() < b.len()
}
