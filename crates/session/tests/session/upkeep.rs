//! Write-protecting and the whole verification, which change settings only through the review.

use mx110_session::tools::procedures::{Measure, Procedure};

use crate::{
    harness::*,
    procedures::Guide,
    reporting::{faults, open_report},
};

const TEST: &str = "Test it, if you wish";

fn protecting(model: &str, fitted: bool) -> (&'static Cabinet, Tab) {
    let cabinet = Cabinet::of(&[model]);
    let tab = Browser::default().adapter(cabinet);
    tab.procedures.choose_protected(tab.open(16));
    let guide = Guide(&tab, Procedure::Protect);
    tab.edit(&[(TIMEOUT, "5")]);
    guide.take("Note the settings", "Write or discard them first");
    tab.bus
        .edit(at(16), |edits, _| edits.draft = Default::default());
    guide.take("Note the settings", "The settings are noted");
    cabinet.restart(&format!("set 1 protect {}", u8::from(fitted)));
    pass(3.0);
    guide.take("Check the module", "holds the same settings");
    assert_eq!(cabinet.writes(), [""; 0]);
    (cabinet, tab)
}

fn remarks(tab: &Tab) -> (Option<bool>, String) {
    let record = tab.procedures.work().records.remove(0);
    (record.passed, english(&record.remarks[0]))
}

#[test]
fn protection_is_put_on_without_power_and_tested_only_on_request() {
    let (cabinet, tab) = protecting("mk110-8d4r@16", true);
    let guide = Guide(&tab, Procedure::Protect);
    has(
        guide.text("Put the protection on"),
        &[
            "sets its counters to zero. Switch off the module’s supply. Open the cover on the front. Fit jumper JP1",
        ],
    );
    has(remarks(&tab).1, &["not tested with a write"]);
    guide.press(TEST);
    assert_eq!(tab.rows(), ["Output 4: PWM period (THPD) | 1 s | 2 s"]);
    tab.dismiss();
    until(|| !tab.procedures.acting.get());
    assert_eq!(
        (cabinet.writes().len(), tab.procedures.has_loan(at(16))),
        (0, false)
    );

    guide.press(TEST);
    assert!(!tab.try_write().is_success());
    tab.dismiss();
    until(|| !tab.procedures.acting.get());
    has(guide.text(TEST), &["did not take a test write"]);
    assert_eq!(
        (remarks(&tab).0, tab.procedures.has_loan(at(16))),
        (Some(true), false)
    );
}

#[test]
fn a_test_write_that_lands_fails_the_check_and_is_put_back() {
    for undone in [false, true] {
        let (cabinet, tab) = protecting("mu110-16r@16", false);
        let guide = Guide(&tab, Procedure::Protect);
        let text = guide.text("Put the protection on");
        assert!(text.contains("Move switch 3 to ON") && !text.contains("counters"));
        guide.press(TEST);
        tab.try_write();
        pass(1.0);
        tab.writer.answer(undone);
        if !undone {
            guide.press(TEST);
        }
        assert_eq!(tab.rows(), ["Output 16: PWM period (THPD) | 2 s | 1 s"]);
        tab.write();
        until(|| !tab.procedures.acting.get());
        assert_eq!(cabinet.registers("16", 0x2F, 1), [1]);
        assert_eq!(
            (remarks(&tab).0, tab.procedures.has_loan(at(16))),
            (Some(false), false)
        );
    }
}

const RANGES: [(&str, f64, f64, &str); 4] = [
    ("4–20 mA", 4.0, 20.0, "mA"),
    ("0–20 mA", 0.0, 20.0, "mA"),
    ("0–5 mA", 0.0, 5.0, "mA"),
    ("0–10 V", 0.0, 10.0, "V"),
];

fn verifying() -> (&'static Cabinet, Tab) {
    let settings = "[module.settings]\nIn-t = [1, 4, 0, 1, 1, 1, 1, 1]\nComF = 0";
    let cabinet = Cabinet::from_file(&format!(
        "[[module]]\nmodel = 'mv110-8as'\naddress = 16\n{settings}"
    ));
    let tab = Browser::default().adapter(cabinet);
    let count = tab.procedures.texts(Procedure::Full).len();
    tab.procedures.choose_verified(tab.open(16));
    assert_eq!(tab.procedures.texts(Procedure::Full).len(), count);
    tab.procedures.amend_full(|full| {
        full.typed = ["21,5", "45", "101", "OL", "24.9", "23.1"].map(String::from);
        full.looks = [Some(true); 2];
    });
    (cabinet, tab)
}

#[test]
fn every_range_of_every_input_is_verified_and_the_settings_are_put_back() {
    let (cabinet, tab) = verifying();
    let guide = Guide(&tab, Procedure::Full);
    has(
        guide.text("Supply for sensors"),
        &["15 (24V−), 16 (24V+)", "130 Ω"],
    );
    for (range, bottom, top, unit) in RANGES {
        guide.press(range);
        if range == RANGES[0].0 {
            assert_eq!(tab.rows().len(), 3, "two ranges and the filter");
            assert_eq!(cabinet.writes(), [""; 0]);
        }
        tab.write();
        for (input, share) in
            (1..=8).flat_map(|input| (0..5).map(move |at| (input, f64::from(at) / 4.0)))
        {
            until(|| !tab.procedures.acting.get());
            cabinet.hands(&format!(
                "set 1 ai{input} {}{unit}",
                bottom + share * (top - bottom)
            ));
            pass(0.2);
            guide.press(range);
        }
    }
    guide.press("Put the settings back");
    tab.write();
    until(|| !tab.procedures.acting.get());
    has(guide.text("Result"), &["Every check has passed"]);
    assert_eq!(cabinet.registers("16", 0, 8), [1, 4, 0, 1, 1, 1, 1, 1]);
    assert_eq!(cabinet.registers("16", 0x28, 1), [0]);
    let verdict = || tab.procedures.work().records[0].passed;
    assert_eq!(
        (tab.procedures.work().records.len(), verdict()),
        (5, Some(true))
    );

    for (measure, text, expected) in [
        (Measure::Insulation, "19.9", Some(false)),
        (Measure::Insulation, "20", Some(true)),
        (Measure::Temperature, "26", None),
        (Measure::Loaded, "20.9", Some(false)),
    ] {
        tab.procedures
            .amend_full(|full| full.typed[measure as usize] = text.into());
        assert_eq!(verdict(), expected, "{measure:?} {text}");
    }
}

#[test]
fn a_verification_that_is_broken_off_is_not_forgotten() {
    let (cabinet, mut tab) = verifying();
    let guide = Guide(&tab, Procedure::Full);
    guide.press("0–5 mA");
    tab.write();
    // 0.02 mA is 0.4 % of the span.
    cabinet.hands("set 1 ai1 0.02mA");
    pass(1.0);
    guide.take("0–5 mA", "A check has failed");
    assert_eq!(
        tab.procedures.work().full.next(3),
        Some((0, 0)),
        "it may be repeated"
    );
    tab.procedures.restart(Procedure::Full);
    pass(0.1);
    open_report(&tab);
    has(tab.alerted(), &["address 16 still has settings for a test"]);
    has(faults(&tab), &["have not been put back", "0–5 mA: Failed"]);

    tab.reload();
    tab.procedures.return_loan(tab.open(16));
    tab.write();
    until(|| !tab.procedures.has_loan(at(16)));
    assert_eq!(cabinet.registers("16", 0, 8), [1, 4, 0, 1, 1, 1, 1, 1]);
}
