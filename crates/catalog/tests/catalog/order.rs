//! The shared sort, against the standard one.

use mx110_catalog::order::sort_by_key;

#[test]
fn every_short_list_sorts_as_the_standard_stable_sort_does() {
    for length in 0..=6_u32 {
        for code in 0..4_u32.pow(length) {
            let item = |at: u32| (code >> (2 * at) & 3, at);
            let mut ours: Vec<_> = (0..length).map(item).collect();
            let mut theirs = ours.clone();
            sort_by_key(&mut ours, |item| item.0);
            theirs.sort_by_key(|item| item.0);
            assert_eq!(ours, theirs);
        }
    }
}
