//! The guided procedures, on each kind of module and across a reload.

use mx110_catalog::ParamId;
use mx110_session::{control::Occasion, project::Document, tools::procedures::Procedure};

use crate::{
    driving::put_back,
    harness::*,
    wiring::{name, point},
};

pub struct Guide<'a>(pub &'a Tab, pub Procedure);

impl Guide<'_> {
    /// All that the step called `title` says.
    pub fn text(&self, title: &str) -> String {
        let step = self.0.procedures.texts(self.1).remove(self.index(title));
        let outcome = step.outcome.into_iter().flat_map(|it| it.1);
        let texts = step.warnings.into_iter().chain(step.orders).chain(outcome);
        Vec::from_iter(
            texts
                .chain(self.0.procedures.failure.get())
                .map(|it| english(&it)),
        )
        .join(" ")
    }

    #[track_caller]
    fn index(&self, title: &str) -> usize {
        let texts = self.0.procedures.texts(self.1);
        let index = texts
            .iter()
            .position(|it| english(&it.title) == title)
            .expect(title);
        assert!(
            index <= self.0.procedures.furthest(self.1),
            "{title} may not be begun"
        );
        index
    }

    /// Goes to the step, and presses its button.
    #[track_caller]
    pub fn press(&self, title: &str) {
        until(|| !self.0.procedures.acting.get());
        self.0.navigation.show(self.1.screen(self.index(title)));
        self.0.procedures.act(self.1, self.index(title));
    }

    #[track_caller]
    pub fn take(&self, title: &str, outcome: &str) {
        self.press(title);
        until(|| !self.0.procedures.acting.get());
        has(self.text(title), &[outcome]);
    }
}

#[test]
fn early_firmware_in_modbus_is_recovered_and_may_be_set_back_to_owen() {
    for back in [false, true] {
        let cabinet = Cabinet::early("mu110-16r", 200, "Prot = 1");
        let tab = Browser::default().adapter(cabinet);
        let guide = Guide(&tab, Procedure::Recover);
        tab.procedures
            .change(|work| work.recovery.model = "mu110-16r".parse().unwrap());
        guide.index("Set the switch");
        cabinet.restart("set 1 factory 1");
        guide.take("Read the settings", "has stored address 200 at 9600-8N1");
        has(
            guide.text("Choose the protocol"),
            &["has stored Modbus RTU"],
        );
        if back {
            guide.press("Choose the protocol");
            assert_eq!(tab.rows(), ["Protocol (Prot) | Modbus RTU | OWEN"]);
            tab.write();
            shows(
                || guide.text("Choose the protocol"),
                "has stored OWEN as its protocol",
            );
        }
        guide.index("Put the switch back");
        cabinet.restart("set 1 factory 0");
        let end = if back { "." } else { ", in Modbus RTU only." };
        guide.take("Find it again", &format!("address 200 at 9600-8N1{end}"));
        assert!(tab.listed().contains(&"200 MU110-16R/16K".into()));
        assert_eq!(cabinet.writes().len(), usize::from(back));
        tab.close();
    }
}

fn replacing<'a>(tab: &'a Tab, model: &str, settings: &str) -> Guide<'a> {
    tab.open(16);
    let file = Document::open("old.toml".into(), Ok(project_file(model, 40, settings))).unwrap();
    tab.procedures
        .choose_source(tab.procedures.sources(Some(file)).into_iter().next());
    let guide = Guide(tab, Procedure::Replace);
    has(
        guide.text("Swap the modules"),
        &["Leave the wires in their terminals"],
    );
    guide.take("Find the new one", "answers, with factory settings");
    guide
}

#[test]
fn early_firmware_replaces_a_module_that_spoke_every_protocol() {
    let cabinet = Cabinet::early("mk110-8d4r", 16, "");
    let tab = Browser::default().adapter(cabinet);
    let guide = replacing(
        &tab,
        "mk110-8d4r",
        "'O.ALr' = [100, 0, 0, 50]\n'Tin.C' = [1, 1, 1, 1, 1, 1, 1, 1]",
    );
    guide.press("Give it the settings");
    tab.write();
    has(
        guide.text("Give it the address"),
        &["Choose the one that the PLC uses"],
    );
    guide.press("Give it the address");
    assert_eq!(
        tab.rows(),
        [
            "Address (Addr) | 16 | 40",
            "Protocol (Prot) | OWEN | Modbus RTU"
        ]
    );
    tab.write();
    guide.take("Check it", "answers in the old one’s place");
    assert_eq!(cabinet.registers("40", 0x10, 4), [1000, 0, 0, 500]);
}

#[test]
fn a_module_without_prot_replaces_one_that_had_it() {
    let tab = Browser::default().adapter(Cabinet::of(&["mu110-16r@16"]));
    let guide = replacing(&tab, "mu110-16r", "Prot = 1");
    guide.take("Give it the settings", "holds the settings");
    guide.press("Give it the address");
    assert_eq!(tab.rows(), ["Address (Addr) | 16 | 40"]);
    tab.write();
    guide.take("Check it", "answers in the old one’s place");
}

/// Begins the relay check, and switches output 1 on.
fn checking_relays(tab: &Tab) -> Guide<'_> {
    tab.procedures.choose_relays(tab.open(16));
    tab.procedures.isolated.set(true);
    let guide = Guide(tab, Procedure::Relays);
    guide.take("Take control", "You have control");
    tab.procedures.switch_relay(0, true);
    until(|| !tab.procedures.acting.get());
    guide
}

#[test]
fn an_output_whose_register_may_be_stale_ends_the_relay_check_in_its_safe_state() {
    let cabinet = Cabinet::early("mk110-8d4r", 16, "t.out = 120");
    let tab = Browser::default().adapter(cabinet);
    let place = tab.open(16);
    tab.take_control(place);
    tab.switch(place, 1, true);
    tab.leaving.release(place);
    tab.leaving.go_on(false);
    pass(1.0);
    until(|| cabinet.hands("advance 121s; get 1 do1") == "0");

    let guide = checking_relays(&tab);
    assert_eq!(cabinet.hands("get 1 do1"), "1");
    let held = tab.outputs.held.get().remove(0);
    let doubts = held.open_doubts(Occasion::PuttingBack);
    assert_eq!(
        Vec::from_iter(doubts.map(|it| (it.output, it.register, it.believed))),
        [(0, 1000, false)]
    );
    guide.take("Result", "Output 1 was left in its safe state, “Off”");
    assert_eq!(cabinet.hands("get 1 do1"), "0");
}

#[test]
fn an_alert_about_an_abandoned_check_names_the_module_and_the_output() {
    let cabinet = Cabinet::early("mk110-8d4r", 16, "t.out = 120");
    let tab = Browser::default().adapter(cabinet);
    let place = tab.open(16);
    tab.project.rename(place, |it| it.label = "Cellar".into());
    name(&tab, point(&tab, 16, ParamId::Outputs, 1), "Pump");
    tab.take_control(place);
    tab.switch(place, 1, true);
    tab.leaving.release(place);
    tab.leaving.go_on(false);
    until(|| tab.outputs.held.read().is_empty());

    checking_relays(&tab);
    tab.navigation.show(place);
    shows(
        || tab.alerted(),
        "Module 16 (Cellar): Output 1 “Pump” was left in its safe state",
    );
}

#[test]
fn a_relay_check_that_a_reload_cuts_short_keeps_its_readings_and_offers_to_put_back() {
    let cabinet = Cabinet::of(&["mk110-8d4r@16"]);
    cabinet.set_registers("16", 0x32, &[0b0010]);
    let mut tab = Browser::default().adapter(cabinet);
    checking_relays(&tab);
    tab.procedures.type_reading(0, 0, "0,3".into());
    tab.discard();
    until(|| !tab.listed().is_empty());
    assert_eq!(tab.procedures.work().relays.readings[0][0], "0,3");
    assert_eq!(tab.procedures.furthest(Procedure::Relays), 1);
    assert!(!tab.procedures.isolated.get());
    assert_eq!(cabinet.registers("16", 0x32, 1), [0b0011]);
    put_back(&tab, at(16));
    assert_eq!(cabinet.registers("16", 0x32, 1), [0b0010]);
}

fn recovering<'a>(tab: &'a Tab, model: &str) -> Guide<'a> {
    (tab.procedures).change(|work| work.recovery.model = model.parse().unwrap());
    Guide(tab, Procedure::Recover)
}

fn one(model: &str, settings: &str) -> &'static Cabinet {
    Cabinet::from_file(&format!(
        "[[module]]\nmodel = '{model}'\naddress = 200\n[module.settings]\n{settings}"
    ))
}

#[test]
fn recovery_tells_each_model_s_own_way_to_the_factory_settings() {
    let tab = Browser::default().demo();
    for (model, title, order) in [
        ("mk110-8d4r", "Set the jumper", "Fit jumper JP2"),
        ("mv110-8as", "Set the jumper", "XP1, move jumper JP1"),
        ("mv110-8a", "Set the switch", "Move switch 1 to ON"),
        ("me110-1t", "Join the terminals", "terminals 3 and 6"),
        ("me110-3m", "Hold the button", "Leave the supply on"),
        ("mv110-16d", "Set the jumper", "in the module’s manual"),
    ] {
        let text = recovering(&tab, model).text(title);
        has(&text, &[order]);
        assert_eq!(text.contains("Switch off"), model != "me110-3m", "{text}");
    }
}

#[test]
fn every_model_is_recovered_in_whatever_protocol_it_was_left_without_a_write() {
    for model in mx110_catalog::ModelId::ALL.map(|id| id.model()) {
        let setting = model.param(mx110_catalog::ParamId::Protocol);
        let rtu = setting.map(|param| format!("'{}' = 1", param.name));
        for settings in [String::new()].into_iter().chain(rtu) {
            let cabinet = one(model.key, &settings);
            let tab = Browser::default().adapter(cabinet);
            let guide = recovering(&tab, model.key);
            cabinet.restart("set 1 factory 1");
            let address = if model.jumpers.factory_erases {
                16
            } else {
                200
            };
            let place = format!("address {address} at 9600-8N1");
            guide.take("Read the settings", &place);
            cabinet.restart("set 1 factory 0");
            guide.take("Find it again", &format!("now answers at {place}"));
            assert_eq!(cabinet.writes(), [""; 0], "{}", model.key);
            tab.close();
        }
    }
}

#[test]
fn a_meter_s_protocol_setting_goes_by_its_own_name_and_needs_changing_only_from_dcon() {
    for (code, text) in [
        (1, "can be reached in Modbus"),
        (3, "will not be able to read"),
    ] {
        let cabinet = one("me110-3m", &format!("'T.pro' = {code}"));
        let tab = Browser::default().adapter(cabinet);
        let guide = recovering(&tab, "me110-3m");
        cabinet.restart("set 1 factory 1");
        guide.take("Read the settings", "has stored address 200");
        has(
            guide.text("Choose the protocol"),
            &["protocol setting (T.pro)", text],
        );
        if code == 3 {
            guide.press("Choose the protocol");
            tab.write();
            shows(
                || guide.text("Choose the protocol"),
                "has stored OWEN as its protocol",
            );
            cabinet.hands("set 1 factory 0");
            guide.take("Find it again", "address 200 at 9600-8N1.");
        }
        tab.close();
    }
}

#[test]
fn a_meter_is_replaced_with_its_ratio_and_protocol() {
    let cabinet = Cabinet::of(&["me110-1t@16"]);
    let tab = Browser::default().adapter(cabinet);
    let guide = replacing(&tab, "me110-1t", "'N.i1' = 20\n'T.pro' = 1");
    for title in ["Give it the settings", "Give it the address"] {
        guide.press(title);
        tab.write();
    }
    guide.take("Check it", "answers in the old one’s place");
    assert_eq!(tab.procedures.work().records[0].remarks, []);
    // 20.0 as a float.
    assert_eq!(cabinet.registers("40", 0x1B, 2), [0x41A0, 0]);
}

#[test]
fn each_check_takes_only_its_own_kind_of_channel() {
    let modules = ["mu110-8i@16", "mu110-8r@32", "mv110-8a@48", "mv110-2as@64"];
    let tab = Browser::default().adapter(Cabinet::of(&modules));
    let [levels, relays, universal, fast] = [16, 32, 48, 64].map(|it| tab.open(it));
    tab.procedures.choose_relays(levels);
    tab.procedures.choose_loop(relays, 0);
    tab.procedures.choose_loop(levels, 8);
    assert_eq!(tab.procedures.furthest(Procedure::Relays), 0);
    assert_eq!(tab.procedures.furthest(Procedure::Loop), 0);
    for (place, furthest) in [(universal, 0), (fast, 1)] {
        let module = Some((place, tab.bus.model(place).unwrap()));
        tab.procedures
            .change(|work| work.verification.module = module);
        assert_eq!(tab.procedures.furthest(Procedure::Verify), furthest);
    }
}

#[test]
fn the_last_of_32_relays_is_switched_and_put_back() {
    let cabinet = Cabinet::of(&["mu110-32r@16"]);
    let tab = Browser::default().adapter(cabinet);
    let guide = checking_relays(&tab);
    tab.procedures.switch_relay(31, true);
    until(|| !tab.procedures.acting.get());
    assert_eq!(cabinet.hands("get 1 do32"), "1");
    tab.procedures.type_reading(31, 0, "7".into());
    guide.take("Result", "A relay is outside the limits");
    assert_eq!(cabinet.hands("get 1 do32"), "0");
    assert_eq!(tab.procedures.work().records[0].rows.len(), 1 + 32);
}

/// Takes control for a loop check of output 3.
fn checking_loop(tab: &Tab, address: u16) -> Guide<'_> {
    tab.procedures.choose_loop(tab.open(address), 2);
    let guide = Guide(tab, Procedure::Loop);
    assert_eq!(tab.procedures.texts(Procedure::Loop)[1].button, None);
    tab.procedures.isolated.set(true);
    guide.take("Take control", "You have control");
    guide
}

fn drive(tab: &Tab, at: usize) {
    tab.procedures.drive_loop(at);
    until(|| !tab.procedures.acting.get());
    assert_eq!(tab.procedures.failure.get(), None);
}

fn level(cabinet: &Cabinet) -> f64 {
    cabinet.hands("get 1 ao3").parse().unwrap()
}

#[test]
fn a_current_loop_is_driven_judged_put_back_and_reported() {
    let cabinet = Cabinet::of(&["mu110-8i@16"]);
    let tab = Browser::default().adapter(cabinet);
    let guide = checking_loop(&tab, 16);
    let typed = ["4", "8,08", "11.92", "16.016", "19.9"];
    for (at, milliamps) in [4.0, 8.0, 12.0, 16.0, 20.0].into_iter().enumerate() {
        drive(&tab, at);
        assert_eq!(level(cabinet), milliamps);
        tab.procedures.type_level(at, typed[at].into());
    }
    guide.take("Result", "The output is not within 0.5 % of the span");
    assert_eq!(level(cabinet), 4.0);
    let record = tab.procedures.work().records.remove(0);
    assert_eq!(english(&record.part.unwrap()), "Output 3");
    has(
        english(&record.remarks[0]),
        &["0.5 % of the span is assumed"],
    );
    // 0.5 % of 16 mA is 0.08 mA.
    let judged =
        |row: &Vec<_>| format!("{} {}", english(&row[3]), english(&row[4])).replace('−', "-");
    assert_eq!(
        Vec::from_iter(record.rows[1..].iter().map(judged)),
        [
            "0.000 Passed",
            "0.500 Passed",
            "-0.500 Passed",
            "0.100 Passed",
            "-0.625 Failed"
        ]
    );
}

#[test]
fn a_voltage_output_is_put_back_on_leaving_or_on_choosing_another() {
    let cabinet = Cabinet::of(&["mu110-6u@16"]);
    let mut tab = Browser::default().adapter(cabinet);
    for leaves in [false, true] {
        checking_loop(&tab, 16);
        drive(&tab, 3);
        assert_eq!(level(cabinet), 7.5);
        tab.procedures.type_level(3, "7.55".into());
        tab.procedures.type_level(4, "ten".into());
        match leaves {
            true => tab.navigation.show(Procedure::Relays.screen(0)),
            false => tab.procedures.choose_loop(at(16), 3),
        }
        until(|| level(cabinet) == 0.0 && tab.outputs.held.get().is_empty());
        assert!(!tab.procedures.isolated.get());
    }
    tab.reload();
    until(|| !tab.listed().is_empty());
    let work = tab.procedures.work();
    assert_eq!(
        [3, 4].map(|at| work.loop_check.passes(at)),
        [Some(true), None]
    );
    assert_eq!(work.records[0].passed, None);
}

#[test]
fn on_the_demo_the_bench_stands_in_for_the_meter() {
    let tab = Browser::default().demo();
    (tab.demo).work(|bench| bench.replace_with(mx110_emulator::Bench::boiler_room()));
    tab.search.stop();
    (tab.search).ask_at(at(64).target(), |found| found.unwrap());
    until(|| tab.listed().contains(&"64 MU110-8I".into()));
    let guide = checking_loop(&tab, 64);
    for at in 0..5 {
        drive(&tab, at);
        tab.procedures.meter_on_bench(at);
    }
    guide.take("Result", "All five points are within 0.5 %");
}

#[test]
fn a_snapshot_keeps_the_dip_switches_for_a_replacement() {
    let cabinet = Cabinet::of(&["mk110-4k4r@16"]);
    cabinet.hands("set 1 dip3 1");
    let mut tab = Browser::default().adapter(cabinet);
    let place = tab.open(16);
    until(|| tab.bus.live(place).values.is_some());
    tab.configure(&[("Network time-out (t.out)", "60")]);
    cabinet.swap_with(Cabinet::of(&["mk110-4k4r@16"]));
    tab.reload();
    tab.open(16);
    tab.procedures
        .choose_source(tab.procedures.sources(None).pop());
    let guide = Guide(&tab, Procedure::Replace);
    has(
        guide.text("Swap the modules").replace('\u{a0}', " "),
        &[
            "as the old one’s were on",
            "DIP3 ON, DIP4 OFF. That is threshold",
        ],
    );
    guide.take("Find the new one", "are not as on the old one");
    cabinet.restart("set 1 dip3 1");
    guide.take("Find the new one", "with factory settings");
    assert!(!guide.text("Find the new one").contains("DIP"));
}
