//! The wiring check: what ticks a channel and what must not, and outputs one at a time.

use mx110_catalog::{ParamId, Slot, Status};
use mx110_master::Reading;
use mx110_session::tools::procedures::{Movement, Point, Procedure};

use crate::{driving::put_back, harness::*};

/// The sheet, once it is watching `count` modules.
pub fn open_sheet(tab: &Tab, count: usize) {
    tab.navigation.show(Procedure::Wiring.screen(0));
    until(|| tab.procedures.watched.read().len() == count);
    until(|| tab.bus.modules.read().iter().all(|it| it.readout.is_some()));
    pass(3.0);
}

fn checking(modules: &[&str], lines: &str) -> (&'static Cabinet, Tab) {
    let cabinet = Cabinet::of(modules);
    if !lines.is_empty() {
        cabinet.hands(lines);
    }
    let tab = Browser::default().adapter(cabinet);
    open_sheet(&tab, modules.len());
    (cabinet, tab)
}

/// A channel, counted from 1.
pub fn point(tab: &Tab, address: u16, param: ParamId, number: u8) -> Point {
    let (place, slot) = (at(address), Slot::new(param, number - 1));
    let model = tab.bus.model(place).unwrap();
    Point { place, model, slot }
}

pub fn name(tab: &Tab, point: Point, name: &str) {
    (tab.project).rename(point.place, |it| it.channels.set_name(point.slot, name));
}

/// Each row as `title | terminals`.
fn rows(tab: &Tab) -> Vec<String> {
    let rows = tab.procedures.sections().into_iter().flat_map(|it| it.rows);
    rows.map(|row| {
        let terminals = row.terminals.as_ref().map(english).unwrap_or_default();
        format!("{} | {terminals}", english(&row.title()))
    })
    .collect()
}

fn ticked(tab: &Tab) -> Vec<String> {
    let sheet = tab.procedures.work().wiring;
    let rows = tab.procedures.sections().into_iter().flat_map(|it| it.rows);
    rows.filter(|row| sheet.mark(row.point).passed == Some(true))
        .map(|row| format!("{} {}", row.point.place, english(&row.title())))
        .collect()
}

fn last(tab: &Tab) -> (Movement, String) {
    let moved = tab.procedures.moved.get().unwrap();
    (
        moved.points[0].1,
        english(&tab.procedures.outcome_of(&moved).1),
    )
}

fn work(cabinet: &Cabinet, lines: &str) {
    cabinet.hands(lines);
    pass(7.0);
}

#[test]
fn rows_are_the_named_channels_with_their_terminals() {
    let (_, tab) = checking(&["mk110-8d4r@16", "mv110-8as@32", "mv110-8df@48"], "");
    assert_eq!(rows(&tab).len(), 12 + 8 + 8, "all, while none has a name");
    for (address, param, number, text) in [
        (16, ParamId::Counter, 2, "Meter"),
        (16, ParamId::Outputs, 1, "Pump"),
        (16, ParamId::Outputs, 2, "Fan"),
        (32, ParamId::Reading, 5, "Pressure"),
        (48, ParamId::Inputs, 1, "Door"),
    ] {
        name(&tab, point(&tab, address, param, number), text);
    }
    // Table Б.1 of each manual.
    assert_eq!(
        rows(&tab),
        [
            "Input 2 “Meter” | 5 (DI2), 4/11 (COM) on MK110-8D.4R; 4 (DI2), 7 (SS1) on MK110-8DN.4R",
            "Output 1 “Pump” | 16 (DO1B), 17 (DO1C); normally closed 15 (DO1A)",
            "Output 2 “Fan” | 18 (DO2A), 19 (DO2B)",
            "Input 5 “Pressure” | 17 (AI5−), 18 (AI5+)",
            "Input 1 “Door” | ",
        ]
    );
    let model = tab.bus.model(at(16)).unwrap();
    tab.procedures
        .change(|work| work.wiring.set_variant(at(16), model, Some(1)));
    assert_eq!(rows(&tab)[0], "Input 2 “Meter” | 4 (DI2), 7 (SS1)");
    tab.procedures.change(|work| work.wiring.unnamed = true);
    assert_eq!(rows(&tab).len(), 28);
}

#[test]
fn contacts_pulses_and_probes_are_ticked_by_reading_alone() {
    let (cabinet, tab) = checking(&["mk110-8d4r@16", "mk110-4k4r@32"], "set 1 di8 1");
    assert_eq!(ticked(&tab), [""; 0], "a closed contact has not moved");
    work(cabinet, "set 1 di3 1");
    assert_eq!(last(&tab), (Movement::Contact(true), "Ticked".into()));
    work(
        cabinet,
        "set 1 di5 1; advance 100ms; set 1 di5 0; advance 100ms",
    );
    assert_eq!(last(&tab).0, Movement::Pulses(1));
    work(cabinet, "set 2 probe2 500");
    assert_eq!(ticked(&tab), ["16 Input 3", "16 Input 5", "32 Probe 2"]);

    work(cabinet, "set 1 di1 1; set 1 di2 1");
    has(last(&tab).1, &["none was ticked"]);
    let [first, third] = [1, 3].map(|number| point(&tab, 16, ParamId::Inputs, number));
    tab.procedures.judge(first, Some(false));
    tab.procedures.judge(third, None);
    work(cabinet, "set 1 di1 0");
    assert_eq!(last(&tab).1, "Marked as a fault");
    assert_eq!(ticked(&tab), ["16 Input 5", "32 Probe 2"]);

    name(&tab, third, "Door");
    work(cabinet, "set 1 di4 1");
    has(last(&tab).1, &["Moved, but has no name"]);
    assert_eq!(ticked(&tab), ["16 Input 5", "32 Probe 2"]);
    assert_eq!(cabinet.writes(), [""; 0]);
}

#[test]
fn a_running_meter_keeps_no_other_input_from_being_ticked() {
    let (cabinet, tab) = checking(&["mk110-8d4r@16"], "set 1 di1 pulses 10Hz");
    work(cabinet, "set 1 di2 1");
    assert_eq!(last(&tab), (Movement::Contact(true), "Ticked".into()));
    let ignored = point(&tab, 16, ParamId::Inputs, 3);
    tab.procedures
        .change(|work| work.wiring.amend(ignored, |it| it.ignored = true));
    work(cabinet, "set 1 di3 1; set 1 di4 1");
    assert_eq!(ticked(&tab), ["16 Input 1", "16 Input 2", "16 Input 4"]);
}

#[test]
fn noise_and_drift_tick_nothing_but_a_step_or_a_break_does() {
    let quiet = "set 1 ai1 12mA noise 3mA; set 1 ai2 ramp 5mA 19mA 600s; \
        set 1 ai3 8mA spikes 10mA 2s; set 1 ai4 ramp 19.5mA 23mA 150s; set 1 ai5 4mA; set 1 ai6 12mA";
    let (cabinet, tab) = checking(&["mv110-8as@16"], quiet);
    pass(150.0);
    assert_eq!(tab.procedures.moved.get(), None);
    cabinet.hands("set 1 ai1 12mA");
    // 0.4 mA is 2.5 % of the span, and 1.6 mA is 10 %.
    work(cabinet, "set 1 ai6 12.4mA");
    assert_eq!(ticked(&tab), [""; 0]);
    work(cabinet, "set 1 ai6 14mA");
    work(cabinet, "set 1 ai5 open");
    let Movement::Signal(_, now) = last(&tab).0 else {
        panic!()
    };
    assert_eq!(now, Reading::Fault(Status::Break));
    work(cabinet, "set 1 ai7 8mA");
    assert_eq!(ticked(&tab), ["16 Input 5", "16 Input 6", "16 Input 7"]);
}

#[test]
fn thermometers_load_cells_and_phases_are_ticked() {
    let (cabinet, tab) = checking(&["mv110-4td@32", "me110-3m@48"], "");
    work(cabinet, "set 1 w2 30");
    work(cabinet, "set 2 u1 215");
    work(cabinet, "set 2 i3 0");
    assert_eq!(
        ticked(&tab),
        ["32 Load cell 2: Weight", "48 Current, phase C"]
    );
    assert!(rows(&tab).contains(&"Current, phase C | 17 (IC), 18 (INC)".into()));

    let cabinet = Cabinet::from_file(
        "[[module]]\nmodel = 'mv110-8a'\naddress = 16\nsettings.in-t = [3, 3, 3, 0, 0, 0, 0, 0]",
    );
    cabinet.hands("set 1 ai1 20C; set 1 ai2 20C; set 1 ai3 20C");
    let tab = Browser::default().adapter(cabinet);
    open_sheet(&tab, 1);
    assert_eq!(rows(&tab).len(), 3, "the others are off");
    for lines in ["set 1 ai1 20.5C", "set 1 ai2 short", "set 1 ai3 30C"] {
        work(cabinet, lines);
    }
    assert_eq!(ticked(&tab), ["16 Input 2", "16 Input 3"]);
}

#[test]
fn what_happens_out_of_sight_never_counts() {
    let (cabinet, tab) = checking(&["mk110-8d4r@16", "mv110-8as@32"], "set 2 ai1 8mA");
    tab.polling.paused.set(true);
    work(cabinet, "set 1 di1 1");
    tab.polling.paused.set(false);
    work(cabinet, "set 2 power 0");
    assert_eq!(tab.procedures.watched.get(), [at(16)]);
    cabinet.hands("set 2 ai1 16mA; set 2 power 1");
    open_sheet(&tab, 2);
    tab.navigation.show(Tool::Watch);
    work(cabinet, "set 1 di2 1");
    open_sheet(&tab, 2);
    work(cabinet, "set 1 di8 0");
    assert_eq!(tab.procedures.moved.get(), None);
}

#[test]
fn the_sheet_outlasts_a_reload_and_follows_a_move() {
    let (cabinet, mut tab) = checking(&["mk110-8d4r@16"], "set 1 golive write");
    work(cabinet, "set 1 di3 1");
    let noted = point(&tab, 16, ParamId::Inputs, 4);
    tab.procedures
        .change(|work| work.wiring.amend(noted, |it| it.note = "Loose".into()));
    tab.reload();
    tab.open(16);
    assert_eq!(ticked(&tab), ["16 Input 3"]);
    tab.configure(&[("Address (Addr)", "40")]);
    tab.open(40);
    assert_eq!(ticked(&tab), ["40 Input 3"]);
    let sheet = tab.procedures.work().wiring;
    assert_eq!(
        sheet.mark(point(&tab, 40, ParamId::Inputs, 4)).note,
        "Loose"
    );
}

fn take(tab: &Tab, address: u16) {
    tab.procedures.choose_outputs(Some(at(address)));
    tab.procedures.isolated.set(true);
    tab.procedures.take_outputs();
    until(|| !tab.procedures.acting.get());
    assert!(tab.procedures.is_testing(at(address)));
}

/// Outputs 1 to 3 of the first module, and output 1 of the second.
fn contacts(cabinet: &Cabinet) -> String {
    (["1 do1", "1 do2", "1 do3", "2 do1"].iter())
        .map(|output| cabinet.hands(&format!("get {output}")))
        .collect()
}

/// Tries an output, and gives every state that the contacts went through.
fn try_output(cabinet: &Cabinet, tab: &Tab, address: u16, number: u8) -> Vec<String> {
    let states = std::cell::RefCell::new(Vec::new());
    tab.procedures
        .try_output(point(tab, address, ParamId::Outputs, number));
    until(|| {
        states.borrow_mut().push(contacts(cabinet));
        !tab.procedures.acting.get()
    });
    let mut states = states.take();
    states.dedup();
    states
}

#[test]
fn outputs_go_one_at_a_time_and_only_the_user_ticks_them() {
    for model in ["mk110-8d4r@16", "mk110-8d4r-hw2@16"] {
        let (cabinet, tab) = checking(&[model, "mu110-16r@32"], "");
        cabinet.set_registers("16", 2, &[1000]);
        tab.procedures.choose_outputs(Some(at(16)));
        tab.procedures.take_outputs();
        assert_eq!(try_output(cabinet, &tab, 16, 1), ["0010"]);
        assert_eq!(cabinet.writes(), [""; 0], "without the user's word");

        take(&tab, 16);
        assert_eq!(try_output(cabinet, &tab, 16, 1), ["0010", "1010"]);
        assert_eq!(try_output(cabinet, &tab, 16, 2), ["1010", "0010", "0110"]);
        assert_eq!(try_output(cabinet, &tab, 16, 3), ["0110", "0010", "0000"]);
        pass(5.0);
        assert_eq!(ticked(&tab), [""; 0]);
        tab.procedures
            .judge(point(&tab, 16, ParamId::Outputs, 3), Some(true));
        until(|| tab.procedures.trial().is_none());
        assert_eq!(
            (ticked(&tab), contacts(cabinet)),
            (vec!["16 Output 3".into()], "0010".into())
        );

        try_output(cabinet, &tab, 16, 1);
        take(&tab, 32);
        pass(1.0);
        assert_eq!(try_output(cabinet, &tab, 32, 1), ["0010", "0011"]);
        tab.procedures.choose_relays(at(32));
        tab.navigation.show(Procedure::Relays.screen(2));
        until(|| tab.outputs.held.read().is_empty());
        assert_eq!(contacts(cabinet), "0010");
    }
}

#[test]
fn no_output_is_tried_while_another_may_still_be_changed() {
    let (cabinet, mut tab) = checking(&["mk110-8d4r@16", "mu110-16r@32"], "");
    take(&tab, 16);
    try_output(cabinet, &tab, 16, 1);
    cabinet.unplugged.set(true);
    assert_eq!(try_output(cabinet, &tab, 16, 2), ["1000"]);
    has(
        english(&tab.procedures.failure.get().unwrap()),
        &["could not be put back"],
    );
    cabinet.unplugged.set(false);

    tab.reload();
    open_sheet(&tab, 2);
    take(&tab, 32);
    assert_eq!(try_output(cabinet, &tab, 32, 1), ["1000"]);
    has(
        english(&tab.procedures.failure.get().unwrap()),
        &["address 16 are still changed"],
    );
    put_back(&tab, at(16));
    assert_eq!(try_output(cabinet, &tab, 32, 1), ["0000", "0001"]);

    // Leaving between putting one back and trying the next.
    tab.procedures
        .try_output(point(&tab, 32, ParamId::Outputs, 2));
    tab.navigation.show(Tool::Watch);
    pass(5.0);
    assert_eq!(
        [cabinet.hands("get 2 do1"), cabinet.hands("get 2 do2")],
        ["0", "0"]
    );
}

#[test]
fn an_analog_output_is_tried_at_mid_span() {
    let (cabinet, tab) = checking(&["mu110-8i@16"], "");
    let level = || {
        cabinet
            .hands("get 1 ao2")
            .trim_end_matches("mA")
            .trim()
            .parse::<f32>()
            .unwrap()
    };
    take(&tab, 16);
    tab.procedures
        .try_output(point(&tab, 16, ParamId::Level, 2));
    until(|| tab.procedures.trial().is_some_and(|it| it.confirmed));
    assert_eq!(level(), 12.0);
    tab.procedures.choose_outputs(None);
    until(|| tab.outputs.held.read().is_empty());
    assert_eq!(level(), 4.0);
}
