//! Waiting on the page's clock. The test page has no timer worker, so this also tries the stand-in.

use std::{cell::RefCell, pin::pin, time::Duration};

use futures::future::{join_all, select};
use mx110_master::Clock;
use mx110_page::browser::clock::{PageClock, now, sleep};
use wasm_bindgen_test::wasm_bindgen_test;

#[wasm_bindgen_test]
async fn waits_end_in_the_order_of_their_times_and_never_early() {
    let (start, ended) = (now(), RefCell::new(Vec::new()));
    let wait = async |microseconds: u64| {
        let end = start + Duration::from_micros(microseconds);
        PageClock.sleep_until(end).await;
        assert!(now() >= end);
        ended.borrow_mut().push(microseconds);
    };
    join_all([2_000_000, 1_750, 1_000_000].map(wait)).await;
    assert_eq!(*ended.borrow(), [1_750, 1_000_000, 2_000_000]);
}

#[wasm_bindgen_test]
async fn a_dropped_wait_takes_no_alarm_from_the_others() {
    let start = now();
    let (short, long) = (Duration::from_millis(20), Duration::from_millis(60));
    select(pin!(sleep(short)), pin!(sleep(Duration::ZERO))).await;
    sleep(long).await;
    assert!(now() >= start + long);
}
