//! Names that last, and a saved file that is true to the modules.

use std::{cell::RefCell, rc::Rc};

use mx110_catalog::{ParamId, Slot};
use mx110_session::{
    project::Entry,
    write::{Fitted, Scope, Side},
};
use mx110_words::catalog::slot_name;

use crate::harness::*;

const PUMP: Slot = Slot::new(ParamId::Outputs, 2);

/// Presses Save. Gives what it asks, and the file that comes of `side`.
fn save(tab: &Tab, scope: Scope, side: Option<Side>) -> (String, String) {
    let file = Rc::new(RefCell::new(String::new()));
    let kept = file.clone();
    tab.saver
        .save(scope, move |it| _ = kept.replace(text_of(it)));
    until(|| !tab.saver.working.get() || !tab.saver.doubts.read().is_empty());
    let asked = tab.saver.doubts.get().into_iter().flat_map(|doubt| {
        let rows = doubt.rows.concat();
        [doubt.module].into_iter().chain(doubt.cause).chain(rows)
    });
    let asked = Vec::from_iter(asked.map(|it| english(&it))).join(" | ");
    tab.saver.answer(side);
    until(|| !tab.saver.working.get());
    (asked, file.take())
}

fn name_the_pump(tab: &Tab, place: Place) {
    tab.project.rename(place, |naming| {
        naming.label = "Cellar".into();
        naming.channels.set_name(PUMP, "Sump pump");
    });
}

fn open_file(tab: &Tab, address: u16, settings: &str) {
    let bytes = project_file("mu110-16r", address, settings);
    tab.filing.open("site.toml".into(), Ok(bytes));
    tab.filing.replace_anyway();
}

#[test]
fn names_need_no_project_outlast_a_reload_and_follow_a_move() {
    let mut tab = Browser::default().adapter(Cabinet::of(&["mu110-16r@16"]));
    name_the_pump(&tab, tab.open(16));
    assert!(tab.project.with(|_| ()).is_none());
    tab.reload();
    tab.open(16);
    tab.configure(&[("Address (Addr)", "64")]);
    let model = tab.bus.model(at(64)).unwrap().model();
    let period = slot_name(model, Slot::new(ParamId::PwmPeriod, 2));
    assert_eq!(
        english(&tab.project.with_names(at(64), period)),
        "Output 3 “Sump pump”: PWM period (THPD)"
    );

    tab.wish(64, "80:19200-8N1");
    tab.review_move();
    tab.mover.write();
    let place = tab.open("80:19200-8N1");
    assert_eq!(tab.project.label(place), "Cellar");
    let (asked, file) = save(&tab, Scope::Bus, None);
    assert_eq!(asked, "");
    has(
        file,
        &[
            "format = 2",
            "label = \"Cellar\"\naddress = 80",
            "do3 = { name = \"Sump pump\" }",
        ],
    );
}

#[test]
fn names_given_on_the_demo_stay_off_hardware() {
    let demo = Browser::default().demo();
    name_the_pump(&demo, demo.open(32));
    let real = demo.browser.adapter(Cabinet::of(&["mu110-16r@32"]));
    assert_eq!(real.project.label(real.open(32)), "");
}

#[test]
fn the_projects_entry_shares_the_names_and_follows_its_module() {
    let tab = Browser::default().adapter(Cabinet::of(&["mu110-16r@16"]));
    let place = tab.open(16);
    open_file(&tab, 16, "");
    name_the_pump(&tab, place);
    let filed = || tab.project.entry(0, Entry::edited).unwrap();
    assert_eq!(filed().channels.name(PUMP), Some("Sump pump"));
    tab.project.rename_entry(0, |naming| naming.label.clear());
    assert_eq!(tab.project.label(place), "");

    tab.configure(&[("Address (Addr)", "64")]);
    assert_eq!(filed().address(), Some(64));
    has(
        tab.alerted(),
        &["The project now has this module at address 64"],
    );
}

#[test]
fn save_takes_in_what_the_user_wrote_without_a_question() {
    let cabinet = Cabinet::of(&["mu110-16r@16", "mv110-8as@32"]);
    let mut tab = Browser::default().adapter(cabinet);
    tab.open(32);
    tab.open(16);
    let (_, file) = save(&tab, Scope::Bus, None);
    has(file, &["format = 1", "\"t.out\" = 0 ", "mv110-8as"]);
    assert_eq!(cabinet.writes(), [""; 0]);
    assert_eq!(tab.alerted(), "Saved project.toml. Modules added: 2.");
    pass(13.0);
    assert_eq!(tab.alerted(), "");

    tab.configure(&[(TIMEOUT, "7")]);
    tab.edit(&[(TIMEOUT, "8")]);
    tab.reload();
    tab.open(16);
    let (asked, file) = save(&tab, Scope::Project, None);
    assert_eq!(asked, "");
    has(file, &["\"t.out\" = 7 "]);
    has(
        tab.alerted(),
        &[
            "values taken in: 1.",
            "Unwritten changes are not in it (address 16).",
        ],
    );
}

#[test]
fn save_asks_about_a_value_that_somebody_else_changed() {
    let cabinet = Cabinet::of(&["mu110-16r@16"]);
    let tab = Browser::default().adapter(cabinet);
    tab.open(16);
    open_file(&tab, 16, "t.out = 0");
    cabinet.set_registers("16", 0x30, &[45]);
    let (asked, file) = save(&tab, Scope::Project, None);
    has(asked, &[&format!("{TIMEOUT} | 0 s | 45 s")]);
    assert_eq!(file, "");
    has(
        save(&tab, Scope::Project, Some(Side::File)).1,
        &["\"t.out\" = 0 "],
    );
    has(
        save(&tab, Scope::Bus, Some(Side::Modules)).1,
        &["\"t.out\" = 45 "],
    );
    assert_eq!(save(&tab, Scope::Bus, None).0, "");
    assert_eq!(cabinet.writes(), [""; 0]);
}

#[test]
fn save_does_not_put_a_written_value_over_one_typed_into_the_project() {
    let tab = Browser::default().adapter(Cabinet::of(&["mu110-16r@16"]));
    tab.open(16);
    open_file(&tab, 16, "t.out = 0");
    tab.configure(&[(TIMEOUT, "7")]);
    let typed = |entry: &mut Entry| entry.draft.type_in(ParamId::Timeout.into(), "9".into());
    tab.project.change_entry(0, typed);
    has(save(&tab, Scope::Bus, None).0, &["9 s | 7 s"]);
}

#[test]
fn save_says_which_module_it_could_not_check() {
    let cabinet = Cabinet::of(&["mu110-16r@16"]);
    let tab = Browser::default().adapter(cabinet);
    tab.open(16);
    open_file(&tab, 16, "t.out = 5");
    cabinet.hands("set 1 power 0");
    let (asked, file) = save(&tab, Scope::Bus, Some(Side::File));
    has(asked, &["at address 16", "values are unchecked"]);
    has(file, &["\"t.out\" = 5 "]);
}

#[test]
fn save_adds_no_module_to_another_sites_project_unasked() {
    let tab = Browser::default().adapter(Cabinet::of(&["mv110-8as@16"]));
    tab.open(16);
    open_file(&tab, 100, "t.out = 5");
    let (asked, file) = save(&tab, Scope::Bus, Some(Side::File));
    has(
        asked,
        &["MV110-8AS at address 16", "not in the open project"],
    );
    assert!(!file.contains("mv110-8as"), "{file}");
    has(
        save(&tab, Scope::Bus, Some(Side::Modules)).1,
        &["mu110-16r", "mv110-8as"],
    );
}

#[test]
fn compare_copies_the_modules_value_into_the_file() {
    let cabinet = Cabinet::of(&["mu110-16r@16"]);
    let tab = Browser::default().adapter(cabinet);
    let place = tab.open(16);
    open_file(&tab, 16, "t.out = 5\nrS.dL = 9");
    let differing = || {
        let module = tab.project.entry(0, Entry::edited).unwrap();
        let fitted = Fitted::new(&module, module.model).unwrap();
        let mut pairs = tab.filing.compare(&fitted, place);
        pairs.retain(|pair| pair.differs());
        pairs
    };
    let (timeout, delay): (Vec<_>, _) =
        (differing().into_iter()).partition(|pair| pair.slot.param == ParamId::Timeout);
    tab.filing.take(0, &timeout);
    assert_eq!(differing(), delay);
    assert_eq!(
        (delay.len(), tab.project.with(|it| it.unsaved)),
        (1, Some(true))
    );
    assert_eq!(cabinet.writes(), [""; 0]);
}
