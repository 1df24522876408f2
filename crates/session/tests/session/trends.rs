//! The trend: its names, axes and clock, and what it outlasts.

use std::time::Duration;

use mx110_catalog::{ModelId, ParamId, Slot};
use mx110_master::{Live, Reading, trend::Trend};
use mx110_session::{
    storage::{StorageError, Store},
    tools::trends::Window,
};

use crate::{harness::*, helping::pair};

const KEY: &str = "trend.adapter";

/// 2027-01-15 08:00:00, when every test begins.
const START: f64 = 1_800_000_000.0;

fn input(number: u8) -> Slot {
    Slot::new(ParamId::Reading, number - 1)
}

/// Input 1 reads 8 of 16, and inputs 2 to 4 read 75 of 100.
fn boiler() -> &'static Cabinet {
    let cabinet = Cabinet::from_file(
        "[[module]]\nmodel = 'mv110-8as'\n[module.settings]\n'In-t' = [1, 1, 1, 1, 0, 0, 0, 0]
        'Ain.H' = [16, 100, 100, 100, 100, 100, 100, 100]
        [[module]]\nmodel = 'mk110-8d4r'\naddress = 48",
    );
    cabinet.hands("set 1 ai1 12mA; set 1 ai2 16mA; set 1 ai3 16mA; set 1 ai4 16mA; advance 2s");
    cabinet
}

fn drawing(cabinet: &'static Cabinet) -> Tab {
    let tab = Browser::default().adapter(cabinet);
    tab.trends.toggle(tab.open(16), input(1));
    tab.search.stop();
    pass(3.0);
    tab
}

/// The first line's values over all its time, each once for as long as it lasts.
fn line(tab: &Tab) -> Vec<Option<f64>> {
    tab.trends.steer(|_, data| Window::whole(data));
    let points = &tab.trends.picture().scales[0].curves[0].points;
    let mut values = Vec::from_iter(points.iter().map(|point| point.1.map(f64::round)));
    values.dedup();
    values
}

#[test]
fn each_unit_has_an_axis_and_so_has_each_range_that_has_none() {
    let tab = drawing(boiler());
    let contacts = tab.open(48);
    (2..=4).for_each(|number| tab.trends.toggle(at(16), input(number)));
    for (param, channel) in [
        (ParamId::Inputs, 0),
        (ParamId::Counter, 0),
        (ParamId::Counter, 1),
    ] {
        tab.trends.toggle(contacts, Slot::new(param, channel));
    }
    pass(2.0);
    let axes = || {
        let scales = tab.trends.picture().scales.into_iter();
        Vec::from_iter(scales.map(|it| format!("{}{}", it.curves.len(), it.unit))).join(" ")
    };
    assert_eq!(axes(), "1 3 1 1");
    tab.project.rename(at(16), |naming| {
        naming.channels.set_unit(input(1), "bar");
        naming.channels.set_unit(input(2), "°C");
        naming.channels.set_unit(input(4), " bar");
    });
    assert_eq!(axes(), "2bar 1°C 1 1 1");
    let lanes = tab.trends.picture().lanes;
    assert_eq!(
        Vec::from_iter(lanes.iter().map(|it| english(&it.name))),
        ["48 · Input 1"]
    );
}

#[test]
fn time_is_marked_at_round_times_of_day() {
    let tab = Browser::default().alone(Tool::Watch);
    let marks = |from: f64, to: f64| {
        let marks = tab
            .trends
            .marks((START + from, START + to), 4.0)
            .into_iter();
        Vec::from_iter(marks.map(|(at, text)| format!("{} {text}", at - START)))
    };
    assert_eq!(
        marks(7.5, 50.0),
        ["15 08:00:15", "30 08:00:30", "45 08:00:45"]
    );
    assert_eq!(marks(0.0, 700.0), ["0 08:00", "300 08:05", "600 08:10"]);
    assert_eq!(
        marks(3600.0, 80_000.0),
        ["14400 12:00", "36000 18:00", "57600 00:00", "79200 06:00"]
    );
}

#[test]
fn names_are_in_the_legend_and_stay_text_in_the_file() {
    let tab = drawing(boiler());
    tab.project.rename(at(16), |naming| {
        naming.label = "=1+1".into();
        naming.channels.set_name(input(1), "<b>x</b>\",=2");
        naming.channels.set_unit(input(1), "@bar");
    });
    let name = &tab.trends.picture().scales[0].curves[0].name;
    assert_eq!(english(name), "16 (=1+1) · Input 1 “<b>x</b>\",=2”");
    let file = text_of(tab.trends.file("trend", &tab.trends.chosen.get()));
    let lines = Vec::from_iter(file.lines());
    assert_eq!(
        lines[0],
        "\u{feff}Date and time,\"Time, s\",\"16 (=1+1) · Input 1 “<b>x</b>\"\",=2”, @bar\",Status"
    );
    assert_eq!(lines[1], "2027-01-15 08:00:00,0.000,8,");
}

#[test]
fn it_outlasts_a_reload_and_a_discard_with_a_gap_for_the_time_away() {
    let cabinet = boiler();
    let mut tab = drawing(cabinet);
    let first = tab.trends.extent().0;
    cabinet.hands("set 1 ai1 20mA; advance 2s");
    tab.reload();
    assert_eq!(line(&tab), [Some(8.0), None], "before the module is found");
    pass(20.0);
    cabinet.hands("set 1 ai1 8mA; advance 2s");
    tab.discard();
    pass(5.0);
    assert_eq!(line(&tab), [Some(8.0), None, Some(16.0), None, Some(4.0)]);
    assert!((tab.trends.extent().0 - first).abs() < 0.001);
    assert_eq!(
        tab.browser.store.get(KEY),
        None,
        "another tab may be on another bus"
    );

    tab.navigation.go(Location::default());
    until(|| tab.link.source().is_none());
    assert_eq!(tab.own.get(KEY), None);
}

#[test]
fn a_long_pause_is_still_a_gap_when_its_polls_have_been_merged() {
    let tab = drawing(boiler());
    tab.polling.paused.set(true);
    pass(30.0);
    tab.bus.remove(at(48));
    tab.polling.interval.set(Duration::ZERO);
    tab.polling.paused.set(false);
    pass(150.0);
    tab.trends.each_chosen(|_, _, _, trend| {
        assert!(trend.rows().filter(|row| !row.length.is_zero()).count() > 3);
    });
    assert_eq!(line(&tab), [Some(8.0), None, Some(8.0)]);
}

#[test]
fn another_model_at_its_place_after_a_reload_does_not_go_on_with_it() {
    let cabinet = boiler();
    let mut tab = drawing(cabinet);
    cabinet.swap_with(Cabinet::of(&["mu110-16r@16"]));
    tab.reload();
    tab.open(16);
    pass(2.0);
    assert_eq!(tab.trends.chosen.get(), []);
}

#[test]
fn full_storage_is_told_until_there_is_room_and_a_damaged_record_is_passed_over() {
    let mut tab = drawing(boiler());
    tab.own.fault.set(Some(StorageError::Full));
    until(|| tab.trends.unkept.get() == Some(StorageError::Full));
    assert_eq!(line(&tab), [Some(8.0)]);
    tab.own.fault.set(None);
    until(|| tab.trends.unkept.get().is_none());

    let stored = tab.own.get(KEY).unwrap();
    tab.own.set(KEY, &stored[..stored.len() / 2]).unwrap();
    tab.discard();
    tab.open(16);
    assert_eq!(tab.trends.chosen.get(), []);
}

#[test]
fn a_day_of_one_channel_takes_under_90_kb_and_comes_back_the_same() {
    let mut trend = Trend::new(ModelId::Mv8as.model());
    for poll in 0..30_000_u32 {
        let live = Live {
            readings: vec![Reading::Value(-1.0 / (poll + 3) as f32); 8],
            ..Live::default()
        };
        trend.record(
            Duration::from_secs(1_800_000_000 + 4 * u64::from(poll)),
            Some(&live),
        );
    }
    assert_eq!(trend.rows().count(), Trend::CAPACITY);
    let text = serde_json::to_string(&trend.excerpt(|slot| slot == input(3))).unwrap();
    assert!(text.len() < 90_000, "{}", text.len());
    let back = Trend::from_excerpt(&serde_json::from_str(&text).unwrap());
    let column = |trend: &Trend| {
        Vec::from_iter(
            trend
                .channel(input(3))
                .map(|(row, it)| (row.time, row.length, it)),
        )
    };
    assert_eq!(column(&back), column(&trend));
}

#[test]
fn it_follows_a_move_on_the_helpers_page_too_and_ends_with_a_module_that_is_forgotten() {
    let cabinet = boiler();
    let (user, helper) = pair(cabinet);
    user.trends.toggle(at(16), input(1));
    pass(3.0);
    let firsts = [&user, &helper].map(|tab| tab.trends.extent().0);
    user.configure(&[("Address (Addr)", "24")]);
    pass(3.0);
    for (tab, first) in [&user, &helper].into_iter().zip(firsts) {
        assert_eq!(tab.trends.chosen.get(), [(at(24), input(1))]);
        let (from, to) = tab.trends.extent();
        assert!(from == first && START + now().as_secs_f64() - to < 2.0);
    }
    user.bus.remove(at(24));
    until(|| user.trends.chosen.get().is_empty());
}
