//! The traffic, listening only, and the checks of the line and of a module.

use mx110_check::{Outcome, judge};
use mx110_session::{filter::Filter, traffic::Entry};

use crate::harness::*;

#[test]
fn traffic_has_each_frame_in_hex_and_in_words() {
    let tab = Browser::default().demo();
    let place = tab.open(48);
    shows(|| tab.reading(place, 2), "75.00");
    pass(5.0);
    // Address 48, function 03, 21 registers from 0x11F: the status of the open input 8, then seven
    // readings less the last time stamp.
    tab.analyser.filter.set(Filter {
        text: "30 03 01 1f 00 15".into(),
        ..Filter::default()
    });
    let analyser = tab.analyser;
    let found: Vec<Entry> = finish(async move { analyser.sift(&analyser.newest(None), 1).await });
    has(english(&found[0].explanation).to_lowercase(), &["read"]);
}

#[test]
fn a_module_is_checked_by_reads_alone_and_its_record_goes_into_the_bundle() {
    let cabinet = Cabinet::of(&["mk110-4k4r@16"]);
    cabinet.hands("set 1 probe2 500");
    let tab = Browser::default().adapter(cabinet);
    let place = tab.open(16);
    tab.search.stop();
    tab.checks.check_module(place);
    until(|| tab.checks.record.get().is_some());
    let record = tab.checks.record.get().unwrap();
    let report = judge(&record);
    has(
        english(&report.summary()),
        &["All that was read agrees with the emulator."],
    );
    assert_eq!(
        english(&report.title()),
        "MK110-4K.4R, address 16 at 9600-8N1"
    );
    let inputs = report
        .rows
        .iter()
        .find(|row| english(&row.title) == "Inputs (r.Cn)")
        .unwrap();
    assert_eq!(
        (inputs.outcome, inputs.protocols.len()),
        (Outcome::Agrees, 4)
    );
    assert_eq!(english(inputs.value.as_ref().unwrap()), "2");
    assert_eq!(cabinet.writes(), [""; 0]);
    let saved: serde_json::Value = serde_json::from_str(&record.save()).unwrap();
    assert_eq!(
        (&saved["source"], &saved["complete"]),
        (&"port".into(), &true.into())
    );
    assert_eq!(tab.bundles.gather().check, Some(record));
}

#[test]
fn the_line_is_checked_with_polling_held_back() {
    let cabinet = Cabinet::of(&["mk110-8d4r@16"]);
    let tab = Browser::default().adapter(cabinet);
    tab.open(16);
    tab.search.stop();
    tab.polling.interval.set(std::time::Duration::ZERO);
    let verdict = || {
        tab.checks
            .checked
            .get()
            .map(|it| english(&it.advice) + &english(&it.tally()))
    };
    tab.checks.check_line(at(99));
    shows(|| verdict().unwrap_or_default(), "The line is silent");
    assert!(!verdict().unwrap().contains("Reply ×"));
    let sent = cabinet.sent.borrow().len();
    until(|| cabinet.sent.borrow().len() > sent);
}

#[test]
fn once_listening_ends_the_page_looks_for_modules() {
    let cabinet = Cabinet::of(&["mk110-8d4r@16"]);
    let listen = Location::new(Some(Source::Adapter), Tool::Diagnose.at("listen"));
    let tab = Browser::default().open(listen, Some(cabinet));
    until(|| tab.listening.heard.get().is_some());
    assert!(cabinet.sent.borrow().is_empty());
    tab.listening.end();
    tab.open(16);
}

#[test]
fn a_module_says_why_it_started_and_what_it_last_refused() {
    let cabinet = Cabinet::of(&["mv110-8as@16"]);
    let tab = Browser::default().adapter(cabinet);
    let place = tab.open(16);
    tab.search.stop();
    let signs = || {
        let signs = tab.health.of(place).unwrap_or_default();
        Vec::from_iter(signs.iter().flatten().map(english)).join(" | ")
    };
    tab.send(mx110_wire::Protocol::Owen, "16 Log");
    tab.health.read();
    shows(signs, "Power-on | no such parameter (OWEN error 28)");
    cabinet.restart("set 1 ai1 4mA");
    tab.health.read();
    shows(signs, "Power-on | None");
    cabinet.hands("set 1 power 0");
    tab.health.read();
    shows(signs, "Not read: No reply.");
    assert!(cabinet.writes().is_empty());
}
