//! Driving outputs and putting them back, also after the page was lost; and the alarm that polling
//! holds off.

use mx110_catalog::{ParamId, Slot};
use mx110_session::{
    control::{Occasion, Order},
    leaving::Step,
};
use mx110_wire::Protocol;
use mx110_words::catalog::{output_state, outputs_caveat};

use crate::harness::*;

pub fn put_back(tab: &Tab, place: Place) {
    tab.leaving.release(place);
    assert_eq!(tab.leaving.asking.get(), Some(Step::Release(place)));
    tab.leaving.go_on(true);
    until(|| tab.leaving.asking.get().is_none());
}

/// A module with output 3 on, and then under control with output 1 on instead.
fn driven() -> (&'static Cabinet, Tab, Place) {
    let cabinet = Cabinet::of(&["mk110-8d4r@16"]);
    cabinet.set_registers("16", 0x32, &[0b0100]);
    let tab = Browser::default().adapter(cabinet);
    let place = tab.open(16);
    tab.take_control(place);
    tab.switch(place, 1, true);
    tab.switch(place, 3, false);
    (cabinet, tab, place)
}

#[test]
fn after_a_reload_or_a_discard_the_page_knows_what_it_changed_and_offers_to_put_it_back() {
    for lose in [Tab::reload, Tab::discard] {
        let (cabinet, mut tab, place) = driven();
        let writes = cabinet.writes();
        lose(&mut tab);
        lose(&mut tab);
        let held = tab.outputs.held.get().remove(0);
        assert!(held.interrupted && held.changed && tab.leaving.is_risky());
        assert_eq!(
            english(&mx110_words::Phrase::just(held.originals())),
            "Output 3 = On, the others were off"
        );

        tab.open(16);
        assert!(finish(tab.outputs.drive(place, Order::Output(1, true))).is_err());
        assert_eq!(cabinet.writes(), writes);
        put_back(&tab, place);
        assert_eq!(cabinet.registers("16", 0x32, 1), [0b0100]);
        tab.reload();
        assert!(tab.outputs.held.read().is_empty());
        tab.close();
    }
}

#[test]
fn a_module_that_is_not_put_back_is_called_by_its_label_even_when_it_has_gone() {
    let (cabinet, tab, place) = driven();
    tab.project.rename(place, |it| it.label = "Pumps".into());
    cabinet.swap_with(Cabinet::of(&["mu110-16r@32"]));
    tab.leaving.release(place);
    tab.leaving.go_on(true);
    until(|| tab.leaving.failure.get().is_some());
    has(
        english(&tab.leaving.failure.get().unwrap()),
        &["The outputs at address 16 (Pumps) were not put back."],
    );
    tab.leaving.cancel();
    tab.bus.remove(place);
    pass(0.0);
    has(tab.alerted(), &["has left address 16 (Pumps), so control"]);
}

#[test]
fn a_discarded_tab_says_so() {
    let (_, mut tab, _) = driven();
    tab.discard();
    has(tab.alerted(), &["unloaded this tab", "Pin the tab"]);
    tab.reload();
    assert_eq!(tab.alerted(), "");
}

#[test]
fn an_order_that_was_on_its_way_is_put_back_too() {
    let (cabinet, mut tab, place) = driven();
    let (outputs, writes) = (tab.outputs, cabinet.writes().len());
    tab.link
        .spawn(async move |_| drop(outputs.drive(place, Order::Output(1, true)).await));
    until(|| cabinet.writes().len() > writes);
    tab.discard();
    assert_eq!(cabinet.hands("get 1 do2"), "1");
    put_back(&tab, place);
    assert_eq!(cabinet.registers("16", 0x32, 1), [0b0100]);
}

#[test]
fn taking_control_again_keeps_what_there_was_at_first() {
    let (cabinet, mut tab, place) = driven();
    tab.reload();
    tab.open(16);
    tab.take_control(place);
    tab.switch(place, 4, true);
    put_back(&tab, place);
    assert_eq!(cabinet.registers("16", 0x32, 1), [0b0100]);
}

#[test]
fn outputs_are_not_put_back_into_another_model_nor_from_another_tab() {
    let (cabinet, mut tab, place) = driven();
    let elsewhere = tab.browser.adapter(Cabinet::of(&["mk110-8d4r@16"]));
    assert!(elsewhere.outputs.held.read().is_empty());

    let other = Cabinet::of(&["mu110-16r@16"]);
    cabinet.swap_with(other);
    cabinet.sent.take();
    tab.reload();
    tab.leaving.release(place);
    tab.leaving.go_on(true);
    until(|| tab.leaving.failure.get().is_some());
    assert_eq!(cabinet.writes(), [""; 0]);
    tab.leaving.go_on(false);
    until(|| tab.outputs.held.read().is_empty());
}

#[test]
fn the_second_generation_says_beforehand_that_one_order_settles_the_outputs_in_doubt() {
    let cabinet = Cabinet::of(&["mu110-16r-hw2@16"]);
    for (register, value) in [(0x30, 0), (0x20, 900), (0, 500), (0x32, 0)] {
        cabinet.set_registers("16", register, &[value]);
    }
    let tab = Browser::default().adapter(cabinet);
    let place = tab.open(16);
    tab.take_control(place);
    let doubts = |occasion| {
        let held = tab.outputs.held.get().remove(0);
        Vec::from_iter(
            held.open_doubts(occasion)
                .map(|it| (it.output, it.register, it.believed)),
        )
    };
    assert_eq!(doubts(Occasion::Driving), [(0, 500, false)]);
    tab.switch(place, 16, true);
    assert_eq!(
        [cabinet.hands("get 1 do16"), cabinet.hands("get 1 do1")],
        ["1", "0"]
    );
    assert_eq!(doubts(Occasion::PuttingBack), [(0, 500, false)]);
}

#[test]
fn a_module_that_speaks_only_owen_is_watched_and_driven() {
    let cabinet = Cabinet::early("mk110-8d4r", 16, "t.out = 120");
    cabinet.hands("set 1 di8 1");
    let tab = Browser::default().adapter(cabinet);
    let place = tab.open(16);
    let state = || {
        output_state(&tab.live(place), 0)
            .as_ref()
            .map(english)
            .unwrap_or_default()
    };
    shows(state, "Told: Off");
    has(
        english(&outputs_caveat(&tab.live(place)).unwrap()),
        &["only what each output was last told"],
    );
    let module = tab.bus.get(place).unwrap().module;
    assert_eq!(
        Vec::from_iter(
            Protocol::ALL
                .into_iter()
                .filter(|it| module.can_be_polled_in(*it))
        ),
        [Protocol::Owen]
    );

    tab.take_control(place);
    tab.switch(place, 1, true);
    shows(state, "Told: On");
    assert_eq!(cabinet.hands("get 1 do1"), "1");
    assert_eq!(
        tab.live(place).number(Slot::new(ParamId::Duty, 0)),
        Some(100.0)
    );
    assert_eq!(tab.live(place).counters[7], 1);
    finish(tab.outputs.drive(place, Order::ResetCounter(7))).unwrap();
    until(|| tab.live(place).counters[7] == 0);
    tab.leaving.release(place);
    tab.leaving.go_on(false);
    until(|| tab.outputs.held.read().is_empty());
    assert_eq!(cabinet.hands("get 1 do1"), "1");
}

#[test]
fn polling_holds_off_the_alarm_and_the_page_asks_before_it_stops() {
    let cabinet = Cabinet::of(&["mu110-16r@16"]);
    cabinet.set_registers("16", 0x30, &[20]);
    let tab = Browser::default().adapter(cabinet);
    let place = tab.open(16);
    tab.polling.interval.set(std::time::Duration::from_secs(60));
    pass(45.0);
    assert_eq!(cabinet.hands("get 1 alarm"), "0");

    tab.navigation.go(Location::default());
    pass(1.0);
    assert_eq!(tab.leaving.asking.get(), Some(Step::Switch));
    assert_eq!(tab.leaving.tripped_by(Step::Switch), [(place, 20)]);
    tab.leaving.cancel();
    assert_eq!(
        tab.navigation.location.get(),
        Location::new(Some(Source::Adapter), place)
    );

    tab.leaving.pause();
    tab.leaving.go_on(false);
    pass(21.0);
    assert_eq!(cabinet.hands("get 1 alarm"), "1");
    tab.polling.paused.set(false);
    until(|| cabinet.hands("get 1 alarm") == "0");
}
