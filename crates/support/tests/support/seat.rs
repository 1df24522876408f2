//! Other holders of the link: they get few check codes, and can be put out of the helper's seat.

use mx110_support::{Farewell, MAX_HELLOS, Obstacle, Standing};

use crate::pair::{Pair, reload};

#[test]
fn a_link_gives_twenty_check_codes_however_often_the_page_is_reloaded() {
    assert_eq!(MAX_HELLOS, 20);
    let (mut pair, mut codes) = (Pair::apart(), 0);
    for _ in 0..25 {
        reload(&mut pair.host);
        pair.connect();
        codes += usize::from(matches!(pair.guest.standing(), Standing::Knocking(_)));
    }
    assert_eq!((codes, pair.host.knock()), (20, None));
    assert_eq!(pair.host.obstacle(), Some(Obstacle::Spent));
    assert_eq!(pair.guest.obstacle(), Some(Obstacle::Spent));
}

#[test]
fn hellos_count_on_one_connection_and_without_a_knock() {
    let mut pair = Pair::apart();
    pair.meet();
    for fresh in 100..120 {
        pair.guest.joined([fresh; 32]);
        pair.up();
    }
    pair.swap_guest("Desk B");
    assert_eq!(pair.guest.obstacle(), Some(Obstacle::Spent));
}

#[test]
fn the_last_code_can_be_admitted_and_that_helper_can_always_come_back() {
    let mut pair = Pair::apart();
    (0..20).for_each(|_| pair.connect());
    assert_eq!(pair.host.obstacle(), None);
    pair.admit();
    let helper = pair.swap_guest("Desk B");
    assert_eq!(pair.guest.obstacle(), Some(Obstacle::Spent));
    pair.guest = helper;
    pair.connect();
    assert!(pair.host.is_sharing());
}

#[test]
fn the_admitted_helpers_drops_do_not_spend_the_link() {
    let mut pair = Pair::admitted();
    (0..25).for_each(|_| pair.connect());
    pair.swap_guest("Desk B");
    assert_eq!(pair.host.knock().unwrap().name, "Desk B");
}

#[test]
fn the_user_sees_that_the_seat_is_held_until_there_is_a_knock() {
    let mut pair = Pair::apart();
    assert!(!pair.host.is_seat_held());
    pair.meet();
    assert!(pair.host.is_seat_held());
    pair.up();
    assert!(pair.host.is_seat_held());
    pair.pump();
    assert!(!pair.host.is_seat_held());
    pair.host.refuse();
    assert!(pair.host.is_seat_held());
    pair.host.parted();
    assert!(!pair.host.is_seat_held());
}

#[test]
fn the_relays_word_ends_a_knock_but_not_an_admission() {
    let mut pair = Pair::knocking();
    pair.guest.turned_away();
    assert_eq!(pair.guest.standing(), Standing::Ended(Farewell::Refused));

    let mut pair = Pair::admitted();
    pair.guest.turned_away();
    pair.connect();
    assert_eq!(pair.guest.standing(), Standing::Admitted);
}

#[test]
fn an_address_that_only_this_computer_can_reach_is_told() {
    let is_loopback = |text| {
        mx110_support::relay::Address::parse(text)
            .unwrap()
            .is_loopback()
    };
    let own = [
        "http://127.0.0.1:8110/",
        "127.8.0.1",
        "LocalHost:80/a",
        "a.localhost",
        "[::1]:80",
        "0.0.0.0",
    ];
    let other = [
        "192.168.1.5:8110",
        "localhost.example",
        "127.0.0.1.example",
        "a.example/localhost",
    ];
    assert_eq!(
        (own.map(is_loopback), other.map(is_loopback)),
        ([true; 6], [false; 4])
    );
}
