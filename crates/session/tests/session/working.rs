//! Work on a module's screen: Discard, Back, and the traffic beneath it.

use mx110_catalog::{ParamId, Slot};
use mx110_master::{TrafficKind, project::Channels};
use mx110_session::filter::Filter;
use mx110_wire::Protocol;
use mx110_words::{catalog, names::with_names, say};

use crate::harness::*;

#[test]
fn discard_is_undone_until_the_next_edit() {
    const PERIOD: &str = "Output 2: PWM period (THPD)";
    let cabinet = Cabinet::of(&["mu110-16r@16", "mu110-16r@32"]);
    let mut tab = Browser::default().adapter(cabinet);
    let (other, place) = (tab.open(32), tab.open(16));
    tab.edit(&[(TIMEOUT, "5"), (PERIOD, "1,x")]);
    tab.bus.discard(place);
    tab.bus.discard(place);
    assert_eq!([TIMEOUT, PERIOD].map(|it| tab.setting(it)), ["0", "1"]);
    assert_eq!(tab.bus.discarded(other), None);
    tab.bus.undo_discard(place);
    assert_eq!(tab.bus.discarded(place), None);
    tab.reload();
    tab.open(16);
    assert_eq!([TIMEOUT, PERIOD].map(|it| tab.setting(it)), ["5", "1,x"]);

    tab.bus.discard(place);
    tab.edit(&[(PERIOD, "7")]);
    tab.bus.undo_discard(place);
    assert_eq!([TIMEOUT, PERIOD].map(|it| tab.setting(it)), ["0", "7"]);
    assert_eq!(cabinet.writes(), [""; 0]);
}

#[test]
fn back_closes_a_review_and_leaves_the_screen() {
    let cabinet = Cabinet::of(&["mu110-16r@16"]);
    let tab = Browser::default().adapter(cabinet);
    let place = tab.open(16);
    let back = || {
        tab.arrive(tab.navigation.to(Tool::Find));
        pass(1.0);
    };
    tab.edit(&[(TIMEOUT, "5")]);
    tab.review();
    back();
    assert!(!tab.link.is_reviewing());
    assert_eq!(
        (tab.navigation.module(), &*tab.setting(TIMEOUT)),
        (Some(place), "5")
    );

    tab.wish(16, 24);
    tab.review_move();
    back();
    assert!(!tab.link.is_reviewing());
    assert_eq!(tab.navigation.screen(), Tool::Move.into());
    back();
    assert_eq!(tab.navigation.screen(), Tool::Find.into());
    assert_eq!(cabinet.writes(), [""; 0]);
}

#[test]
fn traffic_starts_folded_unless_it_was_left_open() {
    let folded = |browser: Browser| {
        browser
            .alone(Tool::Help)
            .reader
            .preferences()
            .traffic_folded
    };
    assert!(folded(Browser::default()));
    let open = [("preferences", r#"{"traffic_folded":false}"#)];
    assert!(!folded(Browser::holding(&open)));
}

#[test]
fn a_search_s_silences_are_one_line_but_a_module_s_are_listed() {
    let cabinet = Cabinet::of(&["mu110-16r@16"]);
    let tab = Browser::default().adapter(cabinet);
    tab.open(16);
    pass(10.0);
    let analyser = tab.analyser;
    let listed = || finish(async move { analyser.sift(&analyser.newest(None), 5000).await });
    let silent = |entries: Vec<mx110_session::traffic::Entry>| {
        let silent = entries
            .iter()
            .filter(|it| it.traffic.kind == TrafficKind::NoReply);
        Vec::from_iter(silent.filter_map(|it| it.traffic.address))
    };
    let elsewhere = |address: &&u16| **address != 16;
    let all = silent(analyser.newest(None));
    let count = all.iter().filter(elsewhere).count();
    assert!(count > 20);
    has(
        english(&tab.traffic.silences().unwrap()),
        &[&format!("any search: {count}.")],
    );
    for entries in [tab.traffic.newest(5000), listed()] {
        assert!(entries.iter().all(|it| it.traffic.address == Some(16)));
    }
    tab.search.stop();
    let file = text_of(finish(async move {
        analyser.file(&analyser.newest(None)).await
    }));
    assert!(file.matches(",No reply,").count() >= count);
    analyser.filter.write().address = Some(24);
    assert_eq!(silent(listed()).first(), Some(&24));

    cabinet.hands("set 1 power 0");
    until(|| silent(tab.traffic.newest(2)) == [16]);
}

#[test]
fn frames_are_explained_found_and_saved_under_the_channels_names() {
    let cabinet = Cabinet::of(&["mk110-8d4r@16", "mk110-8d4r@32"]);
    cabinet.hands("set 1 di3 1");
    let tab = Browser::default().adapter(cabinet);
    let (_, place) = (tab.open(32), tab.open(16));
    tab.search.stop();
    let door = Slot::new(ParamId::Inputs, 2);
    tab.project
        .rename(place, |it| it.channels.set_name(door, "Door"));
    // The mask of inputs, and the first four counters.
    for request in ["10 03 0033 0001", "10 03 0040 0004", "20 03 0040 0004"] {
        tab.send(Protocol::Rtu, request);
    }
    let (analyser, text) = (tab.analyser, "door".into());
    analyser.filter.set(Filter {
        text,
        ..Filter::default()
    });
    let file = text_of(finish(async move {
        analyser.file(&analyser.newest(None)).await
    }));
    has(&file, &["= 3 “Door”", "[Input 1–4 (3 “Door”)]"]);
    assert!(
        file.lines().skip(1).all(|row| row.contains(",16,")),
        "{file}"
    );
}

#[test]
fn names_reach_runs_of_channels_and_a_meter_s_quantities() {
    let model = |key: &str| key.parse::<mx110_catalog::ModelId>().unwrap().model();
    let mut channels = Channels::default();
    channels.set_name(Slot::new(ParamId::Outputs, 1), "Fan");
    let run = say!(
        "channel-outputs",
        numbers = mx110_words::Arg::from_iter(["1–4", "7"])
    );
    let named = with_names(run, model("mu110-16r"), &channels);
    assert_eq!(english(&named), "Outputs 1–4, 7 (2 “Fan”)");

    let meter = model("me110-1m");
    let voltage = meter.quantities().next().unwrap();
    channels.set_name(voltage.id.into(), "Mains");
    let named = with_names(catalog::param_title(voltage), meter, &channels);
    assert_eq!(english(&named), "Voltage (in.u1) “Mains”");
}
