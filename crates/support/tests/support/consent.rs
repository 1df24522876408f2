//! Nothing passes without the user's word, and not for ever.

use std::time::Duration;

use mx110_support::{
    Farewell, News, Outcome, Proposal, Rejected, Reply, Request, Standing, UNUSED_LIFE, Unsent,
};

use crate::pair::{Pair, chat, proposal};

#[test]
fn both_sides_show_one_code_and_nothing_is_shared_before_admit() {
    let mut pair = Pair::knocking();
    let knock = pair.host.knock().unwrap();
    assert_eq!(knock.name, "Desk A");
    assert_eq!(pair.guest.standing(), Standing::Knocking(knock.code));
    assert_eq!(knock.code.to_string().len(), "123 456".len());

    pair.host.share(&[("bus", "[1]")], Vec::new());
    pair.host.tick(pair.now);
    assert_eq!(pair.host.chat("hello"), Err(Unsent::NotAdmitted));
    assert!(pair.host.take_frames().is_empty());
    assert_eq!(pair.guest.ask(proposal(1)), Err(Unsent::NotAdmitted));

    pair.admit();
    assert_eq!(pair.guest.standing(), Standing::Admitted);
    assert_eq!(pair.host.helper(), Some("Desk A"));
    pair.ask(Request::Scan);
    assert_eq!(pair.requests, [Request::Scan]);
}

#[test]
fn a_refused_helper_is_told_and_the_link_lives_on() {
    let mut pair = Pair::knocking();
    pair.host.refuse();
    pair.pump();
    assert_eq!(pair.guest.standing(), Standing::Ended(Farewell::Refused));
    pair.swap_guest("Desk B");
    assert_eq!(pair.host.knock().unwrap().name, "Desk B");
}

#[test]
fn admit_is_for_the_code_that_the_user_saw() {
    let mut pair = Pair::knocking();
    let seen = pair.host.knock().unwrap();
    pair.swap_guest("Desk A");
    assert_ne!(pair.host.knock().unwrap().code, seen.code);
    pair.host.admit(seen.code, pair.now);
    assert_eq!(pair.host.helper(), None);
}

#[test]
fn another_holder_of_the_link_cannot_pass_for_the_helper_after_a_drop() {
    let mut pair = Pair::admitted();
    pair.host.chat("for Desk A").unwrap();
    let first = pair.swap_guest("Desk A");
    pair.host.share(&[("bus", "[1]")], Vec::new());
    pair.host.tick(pair.now);
    assert!(pair.host.take_frames().is_empty());
    assert!(pair.host.knock().is_some() && !pair.host.is_sharing());

    pair.guest = first;
    pair.connect();
    assert_eq!(pair.news, [News::Reply(Reply::Chat("for Desk A".into()))]);
}

#[test]
fn admitting_another_helper_shuts_out_the_first_and_their_proposals() {
    let mut pair = Pair::admitted();
    pair.guest.ask(proposal(1)).unwrap();
    pair.up();
    let first = pair.swap_guest("Desk B");
    pair.admit();
    assert!(pair.host.proposals().is_empty());

    pair.guest = first;
    pair.connect();
    assert_eq!(pair.host.helper(), Some("Desk B"));
    assert!(matches!(pair.guest.standing(), Standing::Knocking(_)));
    pair.admit();
    assert!(pair.host.proposals().is_empty());
}

#[test]
fn a_link_dies_after_fifteen_minutes_with_no_admitted_helper() {
    assert_eq!(UNUSED_LIFE, Duration::from_secs(900));
    let mut pair = Pair::apart();
    pair.now = Duration::from_secs(899);
    pair.connect();
    pair.now = Duration::from_secs(900);
    pair.admit();
    assert_eq!(pair.host.ended(), Some(Farewell::Expired));
    assert_eq!(pair.guest.standing(), Standing::Ended(Farewell::Expired));

    let mut pair = Pair::admitted();
    for minutes in [10, 20, 30] {
        pair.now = Duration::from_secs(minutes * 60);
        pair.guest.tick();
        pair.pump();
    }
    pair.host.tick(Duration::from_secs(45 * 60 - 1));
    assert_eq!(pair.host.ended(), None);
    pair.host.tick(Duration::from_secs(45 * 60));
    assert_eq!(pair.host.ended(), Some(Farewell::Expired));
}

#[test]
fn a_link_is_dead_once_either_side_has_ended_help() {
    let ends: [fn(&mut Pair); 2] = [|it| it.host.end(Farewell::Stopped), |it| it.guest.leave()];
    for end in ends {
        let mut pair = Pair::admitted();
        let number = pair.ask(proposal(1));
        end(&mut pair);
        pair.pump();
        assert_eq!(
            pair.guest.standing(),
            Standing::Ended(pair.host.ended().unwrap())
        );
        assert_eq!(pair.host.open_proposal(number), None);
        pair.swap_guest("Desk B");
        assert_eq!(pair.guest.standing(), Standing::Calling);
        assert_eq!(pair.host.knock(), None);
    }
}

#[test]
fn proposals_are_few_and_open_one_at_a_time_and_once() {
    let mut pair = Pair::admitted();
    let numbers = [1, 2, 3, 4].map(|timeout| pair.ask(proposal(timeout)));
    let settled = |at: usize, outcome| News::Reply(Reply::Settled(numbers[at], outcome));
    assert_eq!(pair.host.proposals().len(), 3);

    let opened = pair.host.open_proposal(numbers[1]).unwrap();
    assert_eq!(Request::Propose(opened), proposal(2));
    assert_eq!(pair.host.open_proposal(numbers[0]), None);
    pair.host.settle(Outcome::Declined);
    assert_eq!(pair.host.open_proposal(numbers[1]), None);
    pair.pump();
    assert_eq!(
        pair.news,
        [settled(3, Outcome::Crowded), settled(1, Outcome::Declined)]
    );
}

#[test]
fn text_and_queues_are_bounded() {
    let mut pair = Pair::admitted();
    pair.ask(chat("<b>a</b>\n\u{202e}b"));
    pair.ask(chat(&"я".repeat(5000)));
    assert_eq!(pair.requests, [chat("<b>a</b> b"), chat(&"я".repeat(1000))]);
    let empty = Request::Propose(Proposal::Settings(Vec::new()));
    assert_eq!(pair.guest.ask(empty), Err(Unsent::Size));

    pair.host.parted();
    let taken = (0..1000).take_while(|_| pair.host.chat("anyone?").is_ok());
    assert_eq!(taken.count(), 64);
}

#[test]
fn a_request_before_admit_is_rejected_and_one_repeated_is_dropped() {
    let mut pair = Pair::knocking();
    let send = |pair: &mut Pair, message: &str| {
        pair.guest.send_unchecked(message.as_bytes());
        pair.host.receive(&pair.guest.take_frames()[0], pair.now)
    };
    let scan = r#"{"Letter":[1,"Scan"]}"#;
    assert_eq!(send(&mut pair, scan), Err(Rejected));
    assert_eq!(send(&mut pair, r#"{"Admitted":1}"#), Err(Rejected));
    assert!(pair.host.take_frames().is_empty());

    pair.admit();
    assert_eq!(send(&mut pair, scan), Ok(Some(Request::Scan)));
    assert_eq!(send(&mut pair, scan), Ok(None));
    let raw = r#"{"Letter":[2,{"Send":[16,6,0,50,0,1]}]}"#;
    assert_eq!(send(&mut pair, raw), Err(Rejected));
}

#[test]
fn a_request_in_place_of_the_knock_is_rejected() {
    let mut pair = Pair::apart();
    pair.meet();
    pair.up();
    pair.down();
    // The host has sent its welcome, but never hears the knock. The next frame is out of turn.
    pair.guest.take_frames();
    pair.guest.send_unchecked(br#"{"Letter":[1,"Scan"]}"#);
    pair.pump();
    assert_eq!((pair.host.knock(), pair.requests), (None, vec![]));
}
