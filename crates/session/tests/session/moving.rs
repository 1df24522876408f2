//! Changing addresses and speeds, with and without interruptions, and among neighbours.

use mx110_master::{Arrival, Goal};
use mx110_session::write::{Proposal, Standing, describe};

use crate::harness::*;

/// For each module of each move, where it answers and how it stands.
pub fn standings(tab: &Tab) -> String {
    let steps = tab
        .moves
        .journeys
        .get()
        .into_iter()
        .flat_map(|journey| journey.steps);
    let step = |step: mx110_session::write::Step| {
        let standing = match &step.standing {
            Standing::Ended(Arrival::Arrived(_)) => "arrived".into(),
            Standing::Ended(Arrival::NeedsPowerCycle { .. }) => "needs power".into(),
            Standing::Ended(Arrival::Failed(error)) => english(error),
            other => format!("{other:?}"),
        };
        format!("{} {standing}; ", Place::from(step.at))
    };
    steps.map(step).collect()
}

fn resume(tab: &Tab, goal: Goal) {
    let record = tab.moves.journeys.read()[0].record.clone();
    tab.moves.resume(record, goal);
}

#[test]
fn discard_is_undone_until_the_next_edit_or_the_write() {
    let tab = Browser::default().adapter(Cabinet::of(&["mu110-16r@16"]));
    let from = tab.bus.get(tab.open(16)).unwrap().module.network();
    let typed = || tab.mover.wish(from).address;
    tab.mover.edit(from, |wish| wish.address = "8o".into());
    tab.mover.discard();
    tab.mover.discard();
    assert_eq!((typed(), tab.mover.is_discarded()), ("16".into(), true));
    tab.mover.undo_discard();
    assert_eq!((typed(), tab.mover.is_discarded()), ("8o".into(), false));

    tab.mover.discard();
    tab.wish(16, 80);
    tab.mover.undo_discard();
    assert_eq!(typed(), "80");
    tab.review_move();
    tab.mover.write();
    assert!(!tab.mover.is_discarded());
}

#[test]
fn the_whole_bus_moves_whichever_way_each_module_switches() {
    let cabinet = Cabinet::of(&["mu110-16r@16", "mv110-8as@32", "mk110-4k4r@48"]);
    cabinet.hands("set 1 golive write; set 3 golive power");
    let mut tab = Browser::default().adapter(cabinet);
    tab.open(48);
    tab.open(16);
    tab.edit(&[(TIMEOUT, "12")]);
    tab.wish(48, 32);
    has(
        english(&tab.mover.wished().unwrap_err()),
        &["Another device has its new address."],
    );
    tab.mover.discard();
    tab.wish(48, "48:9600-8E2");
    has(
        english(&tab.mover.wished().unwrap_err()),
        &["cannot work at 9600-8E2"],
    );

    for (from, to) in [(16, 80), (32, 32), (48, 48)] {
        tab.wish(from, format!("{to}:38400-8N1"));
    }
    tab.reload();
    until(|| tab.listed().len() == 3);
    tab.review_move();
    let legs = tab.mover.wished().unwrap().unwrap();
    assert_eq!(
        Vec::from_iter(legs.legs().iter().map(|leg| english(&describe(leg)))),
        [
            "MU110-16R/16K: from address 16 at 9600-8N1 to address 80 at 38400-8N1.",
            "MV110-8AS: from address 32 at 9600-8N1 to address 32 at 38400-8N1.",
            "MK110-4K.4R: from address 48 at 9600-8N1 to address 48 at 38400-8N1.",
        ]
    );
    assert_eq!(cabinet.writes(), [""; 0]);
    tab.mover.write();
    shows(
        || standings(&tab),
        "80:38400-8N1 arrived; 32:38400-8N1 arrived; 48 needs power",
    );
    // Each has a snapshot of its own, though all were taken in one millisecond.
    for place in tab
        .bus
        .places()
        .into_iter()
        .filter(|place| *place != at(48))
    {
        assert_eq!(tab.snapshots.of_module(place).len(), 1);
    }
    assert_eq!(
        tab.browser
            .store
            .get("snapshots.adapter")
            .unwrap()
            .matches("taken")
            .count(),
        3
    );

    let writes = cabinet.writes();
    cabinet.hands("set 3 power 0; set 3 power 1");
    until(|| tab.moves.journeys.read()[0].is_over());
    assert_eq!(cabinet.writes(), writes);
    tab.open("80:38400-8N1");
    assert_eq!(tab.setting(TIMEOUT), "12");
    assert_eq!(cabinet.registers("32:38400-8N1", 0x50, 1), [32]);
    assert_eq!(cabinet.registers("48:38400-8N1", 0x40, 1), [0]);
    assert_eq!(cabinet.registers("80:38400-8N1", 0x30, 1), [0]);
}

#[test]
fn after_a_pulled_cable_and_a_closed_tab_the_next_visit_finishes_the_move() {
    let (browser, cabinet) = (Browser::default(), Cabinet::of(&["mk110-4k4r@16"]));
    cabinet.hands("set 1 golive write");
    let tab = browser.adapter(cabinet);
    tab.open(16);
    tab.wish(16, "40:19200-8N1");
    tab.review_move();
    cabinet.pull_after.set(Some("10 10 "));
    tab.mover.write();
    shows(|| standings(&tab), "The adapter is gone.");
    tab.close();

    cabinet.unplugged.set(false);
    let mut tab = browser.adapter(cabinet);
    until(|| ["40 Seen; ", "16:19200-8N1 Seen; "].contains(&&*standings(&tab)));
    assert_eq!(cabinet.writes().len(), 1);
    resume(&tab, Goal::Finish);
    shows(|| standings(&tab), "40:19200-8N1 arrived");
    assert_eq!(tab.listed(), ["40:19200-8N1 MK110-4K.4R"]);
    shows(|| tab.setting("Address (Addr)"), "40");
    tab.reload();
    assert_eq!(standings(&tab), "");
}

#[test]
fn a_change_made_in_the_settings_form_is_recorded_for_its_source_and_can_be_undone() {
    let (browser, cabinet) = (Browser::default(), Cabinet::of(&["mk110-4k4r@16"]));
    cabinet.hands("set 1 golive power");
    let tab = browser.adapter(cabinet);
    tab.open(16);
    tab.configure(&[("Address (Addr)", "77")]);
    assert_eq!(standings(&tab), "16 needs power; ");
    tab.close();

    cabinet.hands("set 1 power 0; set 1 power 1; set 1 golive aply");
    let demo = browser.demo();
    assert_eq!(standings(&demo), "");
    demo.close();
    let tab = browser.adapter(cabinet);
    shows(|| standings(&tab), "77 Seen");
    resume(&tab, Goal::Undo);
    shows(|| standings(&tab), "16 arrived");
    assert_eq!(cabinet.registers("16", 0x40, 1), [0]);
}

#[test]
fn if_the_record_cannot_be_stored_the_settings_are_offered_before_anything_is_written() {
    let cabinet = Cabinet::of(&["mk110-4k4r@16"]);
    let tab = Browser::default().adapter(cabinet);
    tab.browser.store.fault.set(Some(StorageError::Full));
    tab.open(16);
    tab.wish(16, 24);
    tab.review_move();
    tab.mover.write();
    pass(5.0);
    let Some(Proposal::Asking(record, Some(StorageError::Full))) = tab.mover.proposal.get() else {
        panic!("the user was not told");
    };
    has(
        text_of(tab.moves.file(&record)),
        &["MK110-4K.4R: from address 16 at 9600-8N1 to address 24 at 9600-8N1."],
    );
    assert_eq!(cabinet.writes(), [""; 0]);
    tab.mover.write();
    shows(|| standings(&tab), "24 arrived");
}

const SILENT: [&str; 2] = [
    "MV110-8AS is listed at address 32 at 9600-8N1, but does not answer",
    "to take its place",
];

fn neighbours() -> (&'static Cabinet, Tab) {
    let cabinet = Cabinet::of(&["mk110-8d4r@16", "mv110-8as@32"]);
    let tab = Browser::default().adapter(cabinet);
    tab.open(32);
    tab.open(16);
    (cabinet, tab)
}

#[test]
fn a_silent_modules_place_can_be_taken_from_the_form_but_not_once_it_answers_again() {
    let (cabinet, tab) = neighbours();
    tab.edit(&[("Address (Addr)", "32")]);
    has(tab.review(), &["Another device answers"]);
    tab.dismiss();

    cabinet.hands("set 2 power 0");
    has(tab.review(), &SILENT);
    cabinet.hands("set 2 power 1");
    tab.try_write();
    has(tab.dialog(), &["Another device answers"]);
    assert_eq!(cabinet.writes(), [""; 0]);
    tab.dismiss();

    cabinet.hands("set 2 power 0");
    tab.configure(&[]);
    assert_eq!(tab.listed(), ["32 MK110-8D.4R"]);
}

#[test]
fn a_move_takes_a_silent_modules_place_too() {
    let (cabinet, tab) = neighbours();
    cabinet.hands("set 2 power 0");
    until(|| tab.bus.live(at(32)).failure.is_some());
    tab.wish(16, 32);
    has(tab.review_move(), &SILENT);
    tab.mover.write();
    shows(|| standings(&tab), "32 arrived");
    assert_eq!(tab.listed(), ["32 MK110-8D.4R"]);
}

#[test]
fn both_reviews_warn_of_an_address_among_a_neighbours_owen_addresses() {
    let (_, tab) = neighbours();
    tab.edit(&[("Address (Addr)", "24")]);
    assert!(!tab.review().contains("OWEN"));
    tab.dismiss();
    tab.edit(&[("Address (Addr)", "25")]);
    has(
        tab.review(),
        &["the modules at 25 and 32 take up the same addresses"],
    );
    tab.dismiss();
    tab.wish(16, 39);
    has(
        tab.review_move(),
        &["the modules at 39 and 32 take up the same addresses"],
    );
}
