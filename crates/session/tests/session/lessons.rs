//! Every lesson and every kind of drill, worked as a learner would work it in the page.

use mx110_course::{Drill, Exercise, Fault, Lesson};
use mx110_master::Error;
use mx110_wire::Protocol;

use crate::harness::*;

const LOGIC: &str = "Output 1: Logic (Log)";

impl Tab {
    /// Presses Check, and expects a score such as `1 of 2`. Gives what was seen.
    #[track_caller]
    pub fn check(&self, score: &str) -> String {
        self.lessons.check();
        until(|| !self.lessons.checking.get());
        let attempt = self.lessons.attempt.get().unwrap();
        let seen = Vec::from_iter(attempt.verdicts.iter().map(|it| english(&it.seen))).join(" ");
        let met = attempt.verdicts.iter().filter(|it| it.met).count();
        let got = if attempt.is_passed() {
            "Passed".into()
        } else {
            format!("{met} of {}", attempt.verdicts.len())
        };
        assert_eq!(got, score, "{seen}");
        seen
    }

    /// Asks for whatever is at `place` by typing it, and shows it.
    fn ask_for(&self, place: Place) {
        self.search.stop();
        self.search.ask_at(place.target(), |found| found.unwrap());
        self.open(place);
    }
}

fn start(exercise: impl ToString) -> Tab {
    Browser::default().alone(Tool::Lessons.at(exercise))
}

fn solved_by(lesson: &str, values: &[(&str, &str)]) {
    let tab = start(lesson);
    tab.open(16);
    tab.configure(values);
    tab.check("Passed");
    assert_eq!(tab.lessons.progress().lessons, [lesson]);
}

#[test]
fn no_lesson_is_passed_by_looking_on() {
    for lesson in Lesson::ALL {
        let tab = start(lesson.key);
        pass(10.0);
        tab.lessons.check();
        until(|| !tab.lessons.checking.get());
        assert!(
            !tab.lessons.attempt.get().unwrap().is_passed(),
            "{}",
            lesson.key
        );
        tab.close();
    }
}

#[test]
fn first_contact_is_passed_only_by_a_written_setting() {
    let mut tab = start("first-contact");
    tab.open(16);
    tab.check("0 of 2");
    tab.hands("set 1 di1 1; advance 1s");
    tab.edit(&[(LOGIC, "Follows A")]);
    has(
        tab.check("1 of 2"),
        &["Output 1 was wrongly off after this: power on, input 1 closed."],
    );
    tab.lessons.hint();
    let verdicts = |tab: &Tab| tab.lessons.attempt.get().unwrap().verdicts.len();
    tab.reload();
    tab.open(16);
    assert_eq!(verdicts(&tab), 2);
    tab.configure(&[]);
    until(|| verdicts(&tab) == 0);
    tab.reload();
    assert_eq!(tab.lessons.attempt.get().unwrap().hints, 1);
    tab.check("Passed");
}

#[test]
fn three_new_modules_are_told_apart_by_their_power_switches() {
    let tab = start("one-bus");
    until(|| {
        tab.bus
            .troubles
            .get()
            .iter()
            .any(|it| it.1 == Error::Collision)
    });
    tab.hands("set 2 power 0; set 3 power 0");
    for (next, address) in [(2, "32"), (3, "48")] {
        tab.ask_for(at(16));
        tab.configure(&[("Address (Addr)", address)]);
        tab.hands(&format!("set {next} power 1"));
    }
    tab.check("Passed");
}

#[test]
fn the_collision_is_asked_again_and_addresses_that_would_fail_are_warned_of() {
    let tab = start("one-bus");
    until(|| !tab.bus.troubles.get().is_empty());
    tab.search.stop();
    tab.hands("set 2 power 0; set 3 power 0");
    tab.search.ask_again(at(16));
    tab.open(16);
    tab.configure(&[("Address (Addr)", "1")]);
    tab.hands("set 2 power 1");
    tab.ask_for(at(16));
    tab.edit(&[("Address (Addr)", "2")]);
    has(tab.review(), &["take up the same addresses"]);
}

#[test]
fn lost_settings_are_recovered_with_the_jumper_which_must_then_come_off() {
    let tab = start("3");
    assert!(tab.demo.drill.get(), "the bench must hide the address");
    tab.hands("set 1 power 0; set 1 factory 1; set 1 power 1");
    tab.ask_for(at(16));
    tab.configure(&[
        ("Address (Addr)", "24"),
        ("Speed (bPS)", "9600 bit/s"),
        ("Parity (PrtY)", "None"),
    ]);
    has(tab.check("1 of 2"), &["does not answer at address 24"]);
    tab.hands("set 1 power 0; set 1 factory 0; set 1 power 1");
    tab.check("Passed");
}

#[test]
fn a_scaled_sensor_shows_its_broken_wire_which_is_mended_on_the_bench() {
    let tab = start("pressure-sensor");
    let place = tab.open(16);
    for input in 1..=3 {
        tab.edit(&[
            (&format!("Input {input}: Signal type (In-t)"), "4–20 mA"),
            (&format!("Input {input}: Scale top (Ain.H)"), "16"),
        ]);
    }
    tab.configure(&[]);
    shows(|| tab.reading(place, 2), "Sensor break");
    tab.check("2 of 3");
    tab.hands("set 1 ai2 13mA");
    // 13 mA is 9/16 of the range.
    shows(|| tab.reading(place, 2), "9.00");
    tab.check("Passed");
}

#[test]
fn hum_and_spikes_yield_to_three_filters() {
    solved_by(
        "hum-and-spikes",
        &[
            ("Input filter (ComF)", "50 Hz, first order"),
            ("Input 1: Rate limit (Peak)", "2"),
            ("Input 1: Output filter (OutF)", "Exponential"),
            ("Input 1: Time constant (in.Fd)", "160"),
        ],
    );
}

#[test]
fn a_wrong_answer_fails_and_the_users_own_bench_and_draft_come_back() {
    let tab = Browser::default().demo();
    tab.open(16);
    tab.edit(&[(LOGIC, "NOT A")]);
    tab.navigation
        .go(Location::new(None, Tool::Lessons.at("bouncing-contact")));
    pass(0.0);
    tab.open(16);
    assert_eq!(tab.setting(LOGIC), "0");
    tab.configure(&[
        ("Input 1: Debounce (Tin.C)", "On"),
        ("Input 2: Debounce (Tin.C)", "On"),
    ]);
    has(tab.check("1 of 2"), &["200 pulses were counted as 0."]);
    tab.configure(&[("Input 2: Debounce (Tin.C)", "Off")]);
    tab.check("Passed");

    tab.lessons.leave();
    assert_eq!(tab.lessons.attempt.get(), None);
    tab.open(16);
    assert_eq!(
        [tab.setting(LOGIC), tab.setting("Input 1: Debounce (Tin.C)")],
        ["2", "0"]
    );
}

#[test]
fn start_and_stop_buttons_latch_and_the_fan_runs_on() {
    solved_by(
        "start-stop",
        &[
            (LOGIC, "7"),
            ("Output 2: Logic (Log)", "Follows A"),
            ("Output 2: Delay type (O.dl)", "Off delay"),
            ("Output 2: Delay or pulse time (Tim)", "5"),
        ],
    );
}

#[test]
fn the_heater_is_made_safe() {
    solved_by(
        "safe-heater",
        &[
            (TIMEOUT, "5"),
            ("Output 1: Safe state (O.ALr)", "0"),
            ("Output 2: Safe state (O.ALr)", "100"),
        ],
    );
}

#[test]
fn the_tank_fills_once_its_threshold_suits_rain_water() {
    let tab = start("tank");
    tab.check("0 of 2");
    tab.hands("set 1 dip2 1");
    tab.check("Passed");
}

#[test]
fn polling_reads_no_value_for_the_learner_and_their_own_requests_outlast_a_reload() {
    let mut tab = start("four-protocols");
    shows(|| tab.reading(at(16), 3), "18.75");
    has(tab.check("0 of 4"), &["read only along with other inputs"]);
    for (protocol, request) in [
        (Protocol::Rtu, "10 03 0102 0001"),
        (Protocol::Ascii, "10 03 0102 0001"),
        (Protocol::Owen, "18 Read"),
        (Protocol::Dcon, "#102"),
    ] {
        has(tab.send(protocol, request).replace('.', ""), &["= 1875"]);
    }
    tab.reload();
    tab.check("Passed");
}

#[test]
fn a_scale_that_was_never_stored_outlasts_a_reload_but_not_a_power_cycle() {
    let (mut tab, top) = (start("drill/2"), "Input 1: Scale top (Ain.H)");
    tab.check("3 of 4");
    tab.reload();
    let place = tab.open(80);
    assert_eq!(tab.setting(top), "6");
    shows(|| tab.reading(place, 1), "50.00");
    tab.hands("set 3 power 0; set 3 power 1");
    tab.bus.read_again(place);
    shows(|| tab.setting(top), "100");
    tab.configure(&[(top, "6")]);
    tab.check("Passed");
    assert_eq!(tab.lessons.progress().faults, [Fault::NeverApplied]);
}

/// A drill with `fault`, the addresses that its papers give, and its answer.
fn drill(fault: Fault) -> (Tab, Vec<u16>, String) {
    let exercise = Exercise::Drill(Drill::with_fault(fault, 1));
    let papers = english(&exercise.goals()[0]);
    let addresses = papers
        .split([' ', ',', '.'])
        .filter_map(|word| word.parse().ok());
    let tab = start(exercise);
    tab.check("3 of 4");
    (tab, addresses.collect(), english(&exercise.hints()[2]))
}

fn rewire(tab: &Tab, edit: impl FnOnce(&mut mx110_emulator::Faults)) {
    tab.demo.change(|bench| {
        let mut faults = *bench.faults();
        edit(&mut faults);
        bench.set_faults(faults).unwrap();
    });
}

#[test]
fn a_wrong_speed_is_found_by_a_search_and_rewritten() {
    let (tab, addresses, _) = drill(Fault::WrongBaud);
    let lines = mx110_master::Scan::all_bauds();
    tab.search.scan(mx110_master::Scan {
        addresses: Some(addresses),
        ..mx110_master::Scan::quick(lines)
    });
    until(|| !tab.bus.searching.get());
    tab.open(
        tab.bus
            .places()
            .into_iter()
            .find(|it| it.line != Default::default())
            .unwrap(),
    );
    tab.configure(&[("Speed (bPS)", "9600 bit/s")]);
    tab.check("Passed");
}

#[test]
fn swapped_wires_are_swapped_back() {
    let (tab, addresses, _) = drill(Fault::SwappedWires);
    rewire(&tab, |faults| faults.swapped ^= true);
    tab.ask_for(at(addresses[0]));
    tab.check("Passed");
}

#[test]
fn a_shared_address_is_mended_with_one_module_off() {
    let (tab, addresses, _) = drill(Fault::SharedAddress);
    let actual = tab
        .demo
        .look(|it| Vec::from_iter(it.modules().iter().map(|it| it.network().address)));
    let stray = (0..4).find(|at| actual[*at] != addresses[*at]).unwrap();
    let owner = 1 + addresses
        .iter()
        .position(|it| *it == actual[stray])
        .unwrap();
    tab.hands(&format!("set {owner} power 0"));
    tab.ask_for(at(actual[stray]));
    tab.configure(&[("Address (Addr)", &addresses[stray].to_string())]);
    tab.hands(&format!("set {owner} power 1"));
    tab.check("Passed");
}

#[test]
fn write_protection_is_taken_off_and_the_setting_written() {
    let (tab, addresses, _) = drill(Fault::WriteProtect);
    tab.open(addresses[1]);
    tab.hands("set 2 protect 0");
    tab.configure(&[(TIMEOUT, "8")]);
    tab.check("Passed");
}

#[test]
fn a_wrong_dip_switch_is_moved_back() {
    let (tab, _, answer) = drill(Fault::WrongDip);
    let dip = (1..=3)
        .find(|dip| answer.contains(&format!("DIP{dip}")))
        .unwrap();
    let was_off = tab.hands(&format!("get 4 dip{dip}")) == "0";
    tab.hands(&format!("set 4 dip{dip} {}", u8::from(was_off)));
    tab.check("Passed");
}

#[test]
fn a_second_master_hushes_the_page_until_it_is_unplugged() {
    let (tab, addresses, _) = drill(Fault::SecondMaster);
    until(|| tab.search.is_hushed());
    rewire(&tab, |faults| faults.second_master = false);
    pass(10.0);
    tab.search.look_around();
    tab.open(addresses[0]);
    tab.check("Passed");
}

#[test]
fn a_thermocouple_reads_low_until_its_cold_junction_is_allowed_for() {
    let tab = start("11");
    tab.open(16);
    tab.configure(&[
        ("Input 1: Sensor type (in-t)", "Pt100 (α = 0.00385)"),
        ("Input 2: Sensor type (in-t)", "Type K"),
    ]);
    tab.check("1 of 3");
    tab.configure(&[("Cold-junction compensation (Cj-.C)", "On")]);
    tab.check("Passed");
}

#[test]
fn a_stale_reading_outlasts_a_reload_and_counts_as_a_mended_fault() {
    let mut tab = start("drill/cold-store");
    tab.open(16);
    tab.reload();
    let place = tab.open(16);
    shows(|| tab.reading(place, 2), "Sensor break");
    tab.send(Protocol::Rtu, "10 03 0007 0001");
    tab.check("2 of 3");
    tab.hands("set 1 ai2 101.56ohm");
    tab.check("Passed");
    let mended = tab.lessons.progress().mended();
    assert_eq!(
        Vec::from_iter(mended.iter().map(english)),
        ["Stale reading"]
    );
}

#[test]
fn a_module_that_is_silent_in_modbus_is_found_unasked_and_switched() {
    let tab = start("drill/packing-line");
    tab.open(32);
    has(tab.check("1 of 2"), &["does not answer at address 32"]);
    tab.configure(&[("Protocol (Prot)", "Modbus RTU")]);
    tab.check("Passed");
}
