//! Remote help between two browsers.

use mx110_catalog::{ParamId, Slot};
use mx110_session::{draft::Draft, help::Status, tools::procedures::Procedure};
use mx110_support::{Farewell, MAX_HELLOS};

use crate::harness::*;

fn joining(user: &Tab, name: &str) -> Tab {
    let helper = Browser::default().alone(Tool::Help);
    helper.help.join(user.help.invitation().unwrap(), name);
    helper
}

fn asking(cabinet: &'static Cabinet) -> Tab {
    let user = Browser::default().adapter(cabinet);
    user.open(16);
    user.help.get_help();
    until(|| user.help.status.get() == Status::Waiting);
    user
}

pub fn pair(cabinet: &'static Cabinet) -> (Tab, Tab) {
    let user = asking(cabinet);
    let helper = joining(&user, "Desk A");
    until(|| user.help.knock.get().is_some());
    let code = user.help.knock.get().unwrap().code;
    assert_eq!(helper.help.status.get(), Status::Knocking(code));
    assert_eq!(helper.listed(), [""; 0]);
    user.help.admit(code);
    until(|| helper.navigation.module() == Some(at(16)));
    (user, helper)
}

fn chat(tab: &Tab) -> String {
    Vec::from_iter(tab.help.chat.get().iter().map(|it| english(&it.what))).join(" ")
}

#[test]
fn the_helper_follows_the_user_and_asks_for_a_scan() {
    let cabinet = Cabinet::of(&["mk110-8d4r@16"]);
    let (user, helper) = pair(cabinet);
    cabinet.hands("set 1 di3 1");
    until(|| helper.live(at(16)).inputs == Some(0b100));
    user.procedures.choose_relays(at(16));
    user.navigation.show(Procedure::Relays.screen(1));
    until(|| helper.navigation.screen() == user.navigation.screen());
    assert_eq!(
        helper.procedures.texts(Procedure::Relays),
        user.procedures.texts(Procedure::Relays)
    );

    until(|| !helper.bus.searching.get());
    helper.help.ask_to_scan();
    shows(|| chat(&user), "Desk A started a search for modules.");
    assert_eq!(cabinet.writes(), [""; 0]);
    helper.close();
    assert_eq!(helper.browser.store.names(), [""; 0]);
}

#[test]
fn within_three_seconds_the_helper_sees_that_values_are_old() {
    let cabinet = Cabinet::of(&["mv110-8as@16"]);
    let (user, helper) = pair(cabinet);
    // With nothing to tell, the user's page still shows that it is there.
    user.search.stop();
    user.polling
        .interval
        .set(std::time::Duration::from_secs(60));
    for _ in 0..100 {
        pass(0.1);
        assert!(!helper.polling.is_stale(at(16)));
    }
    user.polling.interval.set(std::time::Duration::from_secs(1));
    for outage in [4.0, 60.0] {
        let cut_at = now();
        RELAY.with(|relay| relay.cut.set(true));
        until(|| helper.polling.is_stale(at(16)));
        assert!((now() - cut_at).as_secs_f64() <= 3.0);
        pass(outage);
        assert!(helper.polling.is_stale(at(16)));
        cabinet.hands(&format!("set 1 ai1 {}mA", 4.0 + outage / 10.0));
        RELAY.with(|relay| relay.cut.set(false));
        until(|| !helper.polling.is_stale(at(16)));
        assert_eq!(helper.reading(at(16), 1), format!("{:.2}", outage / 1.6));
    }
}

#[test]
fn a_proposal_is_written_only_on_the_users_word_and_not_offered_again_after_a_reload() {
    let cabinet = Cabinet::of(&["mu110-16r@16"]);
    let (mut user, helper) = pair(cabinet);
    let mut draft = Draft::default();
    draft.type_in(ParamId::Timeout.into(), "30".into());
    let offer = |user: &Tab| {
        helper.help.propose_draft(at(16), &draft);
        until(|| user.help.proposal.get().is_some());
        pass(5.0);
        assert_eq!((user.writer.review.get(), cabinet.writes()), (None, vec![]));
        user.help
            .answer_proposal(user.help.proposal.get().unwrap(), true);
        has(user.dialog(), &["Proposed by your helper, Desk A."]);
    };
    offer(&user);
    user.reload();
    shows(
        || chat(&helper),
        &english(&mx110_words::say!("help-outcome-interrupted")),
    );
    user.open(16);
    assert_eq!(user.help.proposal.get(), None);
    pass(2.0);
    offer(&user);
    user.write();
    shows(|| chat(&helper), "The proposal was written and verified.");
    assert_eq!(cabinet.registers("16", 0x30, 1), [30]);
}

#[test]
fn somebody_who_holds_the_seat_in_silence_is_turned_away() {
    let user = asking(Cabinet::of(&["mu110-16r@16"]));
    let _squatter = RELAY.with(|relay| relay.dial("/helper/"));
    pass(1.0);
    assert!(!user.help.seat_held.get(), "a helper's page needs a moment");
    until(|| user.help.seat_held.get());
    user.help.turn_away();
    until(|| !user.help.seat_held.get());

    let stranger = joining(&user, "Desk B");
    until(|| user.help.knock.get().is_some());
    user.help.turn_away();
    until(|| stranger.help.status.get() == Status::Ended(Farewell::Refused));
}

#[test]
fn a_spent_link_says_so_on_both_pages_and_a_new_one_works() {
    let user = asking(Cabinet::of(&["mu110-16r@16"]));
    let mut helper = joining(&user, "Desk A");
    for _ in 0..MAX_HELLOS {
        until(|| matches!(helper.help.status.get(), Status::Knocking(_)));
        helper.reload();
    }
    until(|| user.help.spent.get());
    has(
        english(&helper.help.obstacle.get().unwrap()),
        &["Ask the user for a new one."],
    );
    helper.close();
    user.help.get_help();
    until(|| user.help.status.get() == Status::Waiting);
    joining(&user, "Desk A");
    until(|| user.help.knock.get().is_some());
    assert_eq!(user.help.obstacle.get(), None);
}

#[test]
fn a_helpers_page_never_reaches_hardware_and_forgets_the_user_at_the_end() {
    let (user, helper) = pair(Cabinet::of(&["mu110-16r@16"]));
    helper
        .navigation
        .go(Location::new(Some(Source::Adapter), Screen::Home));
    pass(1.0);
    assert!(helper.mirror.is_watching());
    user.help.stop();
    until(|| helper.help.status.get() == Status::Ended(Farewell::Stopped));
    assert!(helper.listed().is_empty() && helper.traffic.with(|log| log.is_empty()));
}

fn name(tab: &Tab) {
    let input = Slot::new(ParamId::Reading, 0);
    tab.project.rename(at(16), |naming| {
        naming.label = "<b>x</b>".into();
        naming.channels.set_name(input, "=1+1");
        naming.channels.set_unit(input, "bar");
    });
}

#[test]
fn the_helper_sees_the_names_and_the_twin_keeps_them_and_the_readings() {
    let cabinet = Cabinet::of(&["mv110-8as@16"]);
    cabinet.hands("set 1 ai1 16mA");
    let (user, helper) = pair(cabinet);
    name(&user);
    let naming = user.project.naming(at(16));
    until(|| helper.project.naming(at(16)) == naming && helper.reading(at(16), 1) == "75.00");

    helper.twins.copy_bus();
    until(|| helper.link.source() == Some(Source::Demo) && !helper.mirror.is_watching());
    helper.open(16);
    shows(|| helper.reading(at(16), 1), "75.00");
    assert_eq!(helper.reading(at(16), 2), "Sensor break");
    assert_eq!(helper.project.naming(at(16)), naming);
    has(
        text_of(helper.twins.file()),
        &["format = 2", "<b>x</b>", "=1+1", "bar"],
    );

    helper.help.back_to_the_user();
    pass(3.0);
    assert_eq!(helper.project.naming(at(16)), naming);
    helper.close();
    assert_eq!(helper.browser.store.names(), [""; 0]);
    assert!(!format!("{:?}", helper.own.texts.borrow()).contains("=1+1"));
}

#[test]
fn a_bundle_carries_the_names_to_its_twin_and_not_to_the_readers_own_bench() {
    let user = Browser::default().adapter(Cabinet::of(&["mv110-8as@16"]));
    user.open(16);
    name(&user);
    let support = Browser::default().alone(Tool::Help);
    support
        .bundles
        .open(user.bundles.gather().save().as_bytes())
        .unwrap();
    until(|| support.project.naming(at(16)) == user.project.naming(at(16)));
    support.navigation.go(Location::default());
    pass(1.0);
    assert!(!format!("{:?}", support.browser.store.texts.borrow()).contains("=1+1"));
}

#[test]
fn a_link_through_a_relay_on_this_computer_is_known_to_be_local() {
    let user = asking(Cabinet::of(&["mu110-16r@16"]));
    assert!(!user.help.is_link_local());
    user.help.set_relay("http://127.0.0.1:8110".into()).unwrap();
    user.help.get_help();
    assert!(user.help.is_link_local());
}
