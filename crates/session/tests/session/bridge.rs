//! Connecting through the bridge, and losing it.

use crate::harness::*;

const TTY: &str = "/dev/ttyUSB0";

fn fault(tab: &Tab) -> String {
    (tab.bridge.fault.get().as_ref()).map_or(String::new(), english)
}

fn failure(tab: &Tab) -> String {
    (tab.bridge.failure.get().as_ref()).map_or(String::new(), english)
}

#[test]
fn the_link_connects_to_hardware_and_a_reload_connects_again() {
    let cabinet = Cabinet::of(&["mu110-16r@16", "mv110-8as@32:19200-8N1"]);
    let mut tab = Browser::default().bridge(Lender::start(TTY, cabinet));
    tab.open(16);
    assert_eq!(tab.link.source(), Some(Source::Adapter));
    assert_eq!(tab.bridge.port.get().as_deref(), Some(TTY));
    tab.edit(&[(TIMEOUT, "5")]);
    tab.reload();
    tab.open(16);
    assert!(cabinet.writes().is_empty());
    tab.configure(&[]);
    assert_eq!(cabinet.registers("16", 0x30, 1), [5]);
    tab.search.ask_at(at("32:19200-8N1").target(), drop);
    tab.open("32:19200-8N1");
}

#[test]
fn each_refusal_says_what_to_do() {
    let cabinet = Cabinet::of(&["mu110-16r@16"]);
    let old = Lender::start(TTY, cabinet);
    let lender = Lender::start(TTY, cabinet);
    let first = Browser::default().bridge(old);
    has(failure(&first), &["Open the link that it has printed"]);
    for nonsense in ["", "../relay/x?y#z", &"ж9".repeat(5000)] {
        first.connector.follow_link(nonsense.into());
        pass(0.1);
        has(failure(&first), &["Open the link that it has printed"]);
    }
    first.follow(lender);
    first.open(16);

    let second = first.browser.bridge(lender);
    has(failure(&second), &["Another page is using the bridge"]);
    first.navigation.go(Location::default());
    pass(0.1);
    lender.cut.set(true);
    second.connector.connect_bridge();
    shows(|| failure(&second), "No bridge answers");
    lender.cut.set(false);
    second.connector.connect_bridge();
    second.open(16);
}

#[test]
fn a_lost_port_and_a_lost_bridge_show_and_come_back_even_with_nothing_polled() {
    let cabinet = Cabinet::of(&["mu110-16r@16"]);
    let lender = Lender::start(TTY, cabinet);
    let tab = Browser::default().bridge(lender);
    let place = tab.open(16);
    tab.edit(&[(TIMEOUT, "5")]);
    for paused in [false, true] {
        tab.polling.paused.set(paused);
        pass(1.0);
        for (switch, said) in [
            (&cabinet.unplugged, "Plug the adapter back in"),
            (&lender.cut, "The bridge does not answer"),
        ] {
            switch.set(true);
            shows(|| fault(&tab), said);
            pass(10.0);
            switch.set(false);
            until(|| fault(&tab).is_empty());
        }
        until(|| !tab.bus.searching.get() && tab.bus.live(place).failure.is_none());
        assert_eq!(tab.search.failure.get(), None);
    }
    tab.configure(&[]);
    assert_eq!(cabinet.registers("16", 0x30, 1), [5]);
}

#[test]
fn a_page_that_has_lost_its_seat_does_not_take_it_back_unbidden() {
    let lender = Lender::start(TTY, Cabinet::of(&["mu110-16r@16"]));
    let first = Browser::default().bridge(lender);
    first.open(16);
    lender.cut.set(true);
    shows(|| fault(&first), "does not answer");
    pass(1.0);
    lender.cut.set(false);
    let second = Browser::default().bridge(lender);
    shows(|| fault(&first), "Another page");
    second.close();
    pass(30.0);
    has(fault(&first), &["Another page"]);
    first.bridge.try_again();
    until(|| fault(&first).is_empty());
}

#[test]
fn a_draft_stays_with_its_bus() {
    let (here, there) = (
        Cabinet::of(&["mu110-16r@16"]),
        Cabinet::of(&["mu110-16r@16"]),
    );
    let tab = Browser::default().bridge(Lender::start(TTY, here));
    tab.open(16);
    tab.edit(&[(TIMEOUT, "5")]);
    let elsewhere = Lender::start("tcp://192.0.2.1:4001", there);
    shows(|| fault(&tab), "Open the link that it has printed");
    assert!(there.requests().is_empty());
    tab.follow(elsewhere);
    tab.open(16);
    assert_eq!(tab.setting(TIMEOUT), "0");
    let adapter = tab.browser.adapter(Cabinet::of(&["mu110-16r@16"]));
    adapter.open(16);
    assert_eq!(adapter.setting(TIMEOUT), "0");
    tab.follow(Lender::start(TTY, here));
    tab.open(16);
    assert_eq!(tab.setting(TIMEOUT), "5");
}

#[test]
fn outputs_are_put_back_only_through_the_bridge_that_switched_them() {
    let mut tab = Browser::default().bridge(Lender::start(TTY, Cabinet::of(&["mu110-16r@16"])));
    let place = tab.open(16);
    tab.take_control(place);
    tab.switch(place, 3, true);
    tab.reload();
    tab.open(16);
    assert_eq!(tab.outputs.held.read().len(), 1);

    let other = Cabinet::of(&["mu110-16r@16"]);
    let restarted = Lender::start(TTY, other);
    tab.reload();
    pass(1.0);
    tab.follow(restarted);
    tab.open(16);
    assert!(tab.outputs.held.read().is_empty() && other.writes().is_empty());
    has(tab.alerted(), &["not put back"]);
}

#[test]
fn the_secret_is_in_this_tabs_storage_and_nowhere_else() {
    let lender = Lender::start(TTY, Cabinet::of(&["mu110-16r@16"]));
    let tab = Browser::default().bridge(lender);
    tab.open(16);
    tab.help.get_help();
    pass(1.0);
    let helper = Browser::default().alone(Tool::Help);
    helper.help.join(tab.help.invitation().unwrap(), "Desk A");
    until(|| tab.help.knock.get().is_some());
    tab.help.admit(tab.help.knock.get().unwrap().code);
    until(|| helper.bridge.port.get().as_deref() == Some(TTY));
    helper.follow(lender);
    assert!(helper.mirror.is_watching() && !helper.bridge.is_linked());
    let bundle = format!("{:?}", tab.bundles.gather());
    has(&bundle, &[TTY]);
    let rest = format!(
        "{:?} {:?} {}",
        tab.navigation.location.get(),
        tab.browser.store.texts.borrow(),
        tab.help.invitation().unwrap(),
    );
    assert!(!(bundle + &rest).contains(&lender.secret));
    assert!(tab.own.get("bridge").unwrap().contains(&lender.secret));
    assert!(!tab.browser.alone(Screen::Home).bridge.is_linked());
}
