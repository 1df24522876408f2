//! A box of new modules, and all that can go wrong with it.

use std::cell::Cell;

use mx110_master::commission::{Prompt, Standing};
use mx110_session::{
    location::Tool,
    project::{Document, Pattern},
};
use mx110_wire::Protocol;
use mx110_words::commission as words;

use crate::harness::*;

/// An entry of a project, or with `power = false` a module that is still in its box.
fn module(model: &str, address: u16, rest: &str) -> String {
    format!("[[module]]\nmodel = '{model}'\naddress = {address}\n{rest}\n")
}

fn boxed(models: &[&str]) -> String {
    let new = |model: &&str| format!("[[module]]\nmodel = '{model}'\npower = false\n");
    models.iter().map(new).collect()
}

fn relays(label: &str, address: u16, time_out: u16) -> String {
    let rest = format!("label = '{label}'\nsettings.t.out = {time_out}");
    module("mu110-16r", address, &rest)
}

fn load(tab: &Tab, entries: &[String]) {
    let file = format!("format = 2\n{}", entries.concat());
    tab.filing.open("cabinet.toml".into(), Ok(file.into()));
    assert_eq!(tab.filing.failure.get(), None);
    tab.navigation.show(Tool::Commission);
}

fn start(bench: &str, entries: &[String]) -> (&'static Cabinet, Tab) {
    let cabinet = Cabinet::from_file(bench);
    let tab = Browser::default().adapter(cabinet);
    load(&tab, entries);
    (cabinet, tab)
}

fn entries(tab: &Tab) -> Vec<mx110_master::project::Module> {
    tab.project.with(Document::project).unwrap().modules
}

/// All that the card at the top says.
fn card(tab: &Tab) -> String {
    let desk = tab.commissioning;
    let (prompt, entries) = (desk.prompt.get(), entries(tab));
    let mut texts = desk.outcome.get().unwrap_or_default().1;
    texts.extend(words::prompt(&prompt, &entries, &desk.standings.get()).1);
    if let Prompt::Offer(offer) = prompt {
        texts.extend(words::cautions(&offer));
        texts.push(mx110_words::say!(
            "commission-becomes",
            entry = words::entry(&offer.entry)
        ));
    }
    Vec::from_iter(texts.iter().map(english)).join(" ")
}

fn states(tab: &Tab) -> String {
    Vec::from_iter(tab.commissioning.standings.get().iter().map(english)).join("; ")
}

#[track_caller]
fn says(tab: &Tab, text: &str) {
    shows(|| card(tab), text);
}

/// The two clicks. Gives what the review said.
#[track_caller]
fn accept(tab: &Tab) -> String {
    until(|| matches!(tab.commissioning.prompt.get(), Prompt::Offer(_)));
    until(|| !tab.commissioning.stale.get());
    tab.commissioning.review();
    let said = tab.dialog();
    tab.writer.answer(true);
    until(|| tab.commissioning.taken.read().is_none());
    said
}

/// Reviews the offer, and writes until the cable is pulled after a request that begins so.
#[track_caller]
fn cut_short(tab: &Tab, cabinet: &Cabinet, request: &'static str) {
    says(tab, "It will become");
    tab.commissioning.review();
    cabinet.pull_after.set(Some(request));
    assert!(!tab.try_write().is_success());
    tab.dismiss();
    says(tab, "The adapter is gone");
}

/// Reviews the offer, and reloads once `count` writes have been sent.
#[track_caller]
fn reload_after(tab: &mut Tab, cabinet: &Cabinet, count: usize) {
    says(tab, "It will become");
    tab.commissioning.review();
    tab.dialog();
    cabinet.sent.take();
    tab.writer.answer(true);
    let written = Cell::new(0);
    until(|| {
        written.set(written.get() + cabinet.writes().len());
        cabinet.sent.take();
        written.get() >= count
    });
    tab.reload();
}

const TIME_OUT: u16 = 0x30;

#[test]
fn each_module_becomes_the_next_entry_that_fits_with_two_clicks() {
    let inputs = "line = '19200-8E1'\nsettings.dP = [1, 1, 1, 1, 1, 1, 1, 1]\n\
        channels.ai2 = { name = 'Boiler pressure' }";
    let (cabinet, tab) = start(
        &boxed(&["mv110-8as", "mu110-16r", "mu110-16r"]),
        &[
            relays("Pumps", 32, 60),
            relays("Fans", 48, 90),
            module("mv110-8as", 64, inputs),
        ],
    );
    says(&tab, "Next is “Pumps” (MU110-16R/16K at address 32)");
    cabinet.hands("set 1 power 1");
    says(
        &tab,
        "A new MV110-8AS answers, with factory settings. It will become MV110-8AS at address 64",
    );
    pass(30.0);
    tab.commissioning.review();
    tab.dialog();
    has(
        format!("{:?}", tab.project.naming(at(16))),
        &["Boiler pressure"],
    );
    tab.dismiss();
    assert_eq!(cabinet.writes(), [""; 0]);
    accept(&tab);
    assert!(tab.writer.review.read().is_none());
    says(&tab, "Written and verified: MV110-8AS at address 64");
    assert_eq!(cabinet.registers("64:19200-8E1", 0x20, 2), [1, 1]);

    cabinet.hands("set 2 power 1");
    says(&tab, "It will become “Pumps”");
    tab.commissioning.choose(1);
    has(accept(&tab), &["It will become “Fans”"]);
    assert_eq!(states(&tab), "Needs a module; Done; Done");
    cabinet.hands("set 3 power 1");
    accept(&tab);
    says(&tab, "Every entry has its module.");
    assert_eq!(cabinet.registers("32", TIME_OUT, 1), [60]);
    assert_eq!(cabinet.registers("48", TIME_OUT, 1), [90]);
    assert_eq!(tab.bus.places(), [at(32), at(48), at("64:19200-8E1")]);
    assert!(!tab.project.with(|it| it.unsaved).unwrap());
    assert_eq!(tab.moves.journeys.get(), []);
}

#[test]
fn waiting_keeps_no_module_from_being_polled_and_ends_with_the_screen() {
    let bench = module("mu110-16r", 32, "settings.t.out = 2");
    let (cabinet, tab) = start(&bench, &[relays("", 32, 2), relays("", 48, 2)]);
    says(&tab, "Next is");
    assert!(!tab.bus.searching.get());
    for _ in 0..300 {
        pass(0.1);
        assert_eq!(cabinet.hands("get 1 alarm"), "0");
    }
    tab.navigation.show(Tool::Watch);
    pass(1.0);
    cabinet.sent.take();
    pass(10.0);
    assert!(cabinet.requests().iter().all(|it| it.starts_with("20 ")));
}

#[test]
fn a_wrong_model_and_a_working_module_are_not_taken_for_new() {
    let used = module("mu110-16r", 16, "power = false\nsettings.t.out = 7");
    let (cabinet, tab) = start(&(boxed(&["mv110-8as"]) + &used), &[relays("Pumps", 32, 60)]);
    cabinet.hands("set 1 power 1");
    says(
        &tab,
        "MV110-8AS answers at address 16, but no entry that is left is for this model",
    );
    tab.commissioning.review();
    pass(5.0);
    assert!(tab.writer.review.read().is_none());
    cabinet.hands("set 1 power 0; set 2 power 1");
    says(
        &tab,
        "is not new, and may be a working module. Settings that are not the factory’s: 1.",
    );
    assert_eq!(cabinet.writes(), [""; 0]);
    has(accept(&tab), &["may be a working module"]);
    assert_eq!(cabinet.registers("32", TIME_OUT, 1), [60]);
}

#[test]
fn a_module_that_is_swapped_after_the_offer_is_not_written() {
    let used = module("mu110-16r", 16, "power = false\nsettings.t.out = 7");
    let (cabinet, tab) = start(&(boxed(&["mu110-16r"]) + &used), &[relays("Pumps", 32, 60)]);
    cabinet.hands("set 1 power 1");
    says(&tab, "A new MU110");
    cabinet.hands("set 1 power 0; set 2 power 1");
    tab.commissioning.review();
    says(&tab, "The module has changed since it was offered");
    says(&tab, "may be a working module");
    assert_eq!(cabinet.writes(), [""; 0]);
}

#[test]
fn two_new_modules_at_once_are_noticed_before_the_write_or_after_it() {
    let plan = [relays("Pumps", 32, 60), relays("Fans", 48, 60)];
    let (cabinet, tab) = start(&boxed(&["mu110-16r", "mu110-16r"]), &plan);
    cabinet.hands("set 1 power 1; set 2 power 1");
    says(&tab, "Replies collide at address 16");
    assert_eq!(cabinet.writes(), [""; 0]);

    // The emulator garbles even equal replies, so the twin that went unheard comes on late.
    cabinet.hands("set 2 power 0");
    says(&tab, "It will become “Pumps”");
    tab.commissioning.review();
    tab.dialog();
    tab.writer.answer(true);
    until(|| tab.bus.get(at(32)).is_some());
    cabinet.hands("set 2 power 1");
    says(
        &tab,
        "Something still answers at address 16, so two modules were connected",
    );
    assert!(!card(&tab).contains("Written and verified"));
}

#[test]
fn a_reload_after_any_write_leads_to_the_same_end() {
    let relays = module("mu110-16r", 32, "line = '19200-8N1'\nsettings.t.out = 60");
    let inputs = module("mv110-8as", 32, "line = '19200-8N1'\nsettings.ComF = 3");
    // A setting, the address, the speed and `Aply`; with the MV110-8AS also `INIT`.
    let cases = [
        ("mu110-16r", relays, 4, TIME_OUT, 60),
        ("mv110-8as", inputs, 5, 0x28, 3),
    ];
    for (model, entry, writes, register, value) in cases {
        for count in 1..=writes {
            let plan = [entry.clone(), module(model, 48, "")];
            let (cabinet, mut tab) = start(&boxed(&[model, model]), &plan);
            cabinet.hands("set 1 power 1");
            reload_after(&mut tab, cabinet, count);
            if count < writes {
                says(&tab, "was cut short. What is left can be written now");
                pass(3.0);
                assert_eq!(cabinet.writes(), [""; 0]);
                has(accept(&tab), &["at address 32"]);
            }
            says(&tab, "at address 48.");
            assert_eq!(states(&tab), "Done; Needs a module", "{model} {count}");
            assert_eq!(tab.moves.journeys.get(), []);
            cabinet.restart("");
            assert_eq!(cabinet.registers("32:19200-8N1", register, 1), [value]);
        }
    }
}

#[test]
fn a_module_caught_between_address_and_speed_is_finished_as_a_move() {
    let entry = module("mu110-16r", 32, "line = '19200-8N1'\nsettings.t.out = 60");
    let (cabinet, mut tab) = start(&module("mu110-16r", 16, "golive = 'write'"), &[entry]);
    reload_after(&mut tab, cabinet, 2);
    says(&tab, "Next is");
    assert_eq!(states(&tab), "Write cut short");
    let record = tab.moves.journeys.get()[0].record.clone();
    tab.moves.resume(record, mx110_master::Goal::Finish);
    says(&tab, "Every entry has its module");
    assert_eq!(cabinet.registers("32:19200-8N1", TIME_OUT, 1), [60]);
}

#[test]
fn a_pulled_cable_loses_nothing() {
    let (cabinet, tab) = start(&boxed(&["mu110-16r"]), &[relays("Pumps", 32, 60)]);
    says(&tab, "Next is");
    cabinet.unplugged.set(true);
    says(&tab, "The adapter is gone");
    cabinet.unplugged.set(false);
    cabinet.hands("set 1 power 1");
    cut_short(&tab, cabinet, "10 10 00 30");
    assert_eq!(states(&tab), "Write cut short");
    cabinet.unplugged.set(false);
    says(&tab, "What is left can be written now");
    accept(&tab);
    says(&tab, "Every entry has its module");
    assert_eq!(cabinet.registers("32", TIME_OUT, 1), [60]);
}

#[test]
fn modules_that_are_done_one_at_a_time_on_a_desk_keep_their_addresses() {
    let plan = [
        relays("Pumps", 32, 60),
        relays("Fans", 48, 60),
        relays("Spare", 64, 60),
    ];
    let (cabinet, mut tab) = start(&boxed(&["mu110-16r", "mu110-16r"]), &plan);
    cabinet.hands("set 1 power 1");
    accept(&tab);
    tab.commissioning.skip(2);
    cabinet.hands("set 1 power 0; set 2 power 1");
    tab.reload();
    has(accept(&tab), &["“Fans”"]);
    says(
        &tab,
        "some are not done: 1. Modules that were done earlier and do not answer now: 1.",
    );
    assert_eq!(states(&tab), "Done earlier, silent now; Done; Skipped");
    tab.commissioning.start_over();
    shows(|| states(&tab), "Needs a module; Done; Needs a module");
}

#[test]
fn the_entry_at_the_factory_place_comes_last() {
    let plan = [relays("Main", 16, 5), module("mv110-8as", 48, "")];
    let (cabinet, tab) = start(&boxed(&["mu110-16r", "mv110-8as"]), &plan);
    says(&tab, "Next is MV110-8AS");
    assert_eq!(states(&tab), "Comes last; Needs a module");
    cabinet.hands("set 1 power 1");
    says(
        &tab,
        "This module is for “Main” (MU110-16R/16K at address 16), and so comes last",
    );
    cabinet.hands("set 1 power 0; set 2 power 1");
    accept(&tab);
    says(&tab, "Next is “Main”");
    cabinet.hands("set 1 power 1");
    accept(&tab);
    says(&tab, "Written and verified: “Main”");
    says(&tab, "Every entry has its module");
    assert_eq!(cabinet.registers("16", TIME_OUT, 1), [5]);

    // It is a working module now, and a copy's settings are just what it has.
    tab.project.add_copies(Pattern::Entry(0), 1).unwrap();
    says(&tab, "and so comes last");
}

#[test]
fn a_working_module_with_factory_settings_is_not_offered_as_new() {
    let (_, tab) = start(&module("mu110-16r", 16, ""), &[module("mu110-16r", 16, "")]);
    says(&tab, "Every entry has its module");
    tab.project.add_copies(Pattern::Entry(0), 1).unwrap();
    says(&tab, "Go on only if you have disconnected that one");
}

#[test]
fn entries_whose_addresses_answer_are_not_given_out() {
    let bench = [
        module("mu110-16r", 32, "settings.t.out = 60"),
        module("mu110-16r", 48, "settings.t.out = 1"),
        module("mv110-8as", 64, ""),
        boxed(&["mu110-16r"]),
    ];
    let plan = [32, 48, 64, 80].map(|address| relays("", address, 60));
    let (cabinet, tab) = start(&bench.concat(), &plan);
    cabinet.hands("set 4 power 1");
    has(accept(&tab), &["at address 80"]);
    says(&tab, "some are not done: 2");
    let expected = "Done; Address in use, differences: 1; Address taken by MV110-8AS; Done";
    assert_eq!(states(&tab), expected);
    cabinet.hands("set 3 power 0");
    says(&tab, "Next is MU110-16R/16K at address 64");
}

#[test]
fn an_entry_whose_channels_cover_the_factory_place_is_pointed_out() {
    let plan = [relays("Low", 8, 60), relays("High", 32, 60)];
    let (cabinet, tab) = start(&boxed(&["mu110-16r"; 3]), &plan);
    cabinet.hands("set 1 power 1");
    has(accept(&tab), &["will also take up address 16"]);
    says(&tab, "Written and verified");
    says(&tab, "Next is “High”");
    cabinet.hands("set 2 power 1; set 3 power 1");
    says(
        &tab,
        "“Low” (MU110-16R/16K at address 8) takes up address 16 too",
    );
}

#[test]
fn a_later_generation_stands_in_and_is_awaited_after_its_power_cycle() {
    let logic = "settings.Log = [1, 0, 0, 0]\nsettings.t.out = 60";
    let (cabinet, mut tab) = start(
        &boxed(&["mk110-8d4r-hw2"]),
        &[module("mk110-8d4r", 32, logic)],
    );
    cabinet.hands("set 1 power 1");
    has(
        accept(&tab),
        &["These settings were made for MK110-8D.4R", "left out"],
    );
    says(&tab, "Switch the module off and on");
    tab.reload();
    says(&tab, "Switch the module off and on");
    cabinet.restart("");
    says(&tab, "Every entry has its module");
    assert_eq!(english(&entries(&tab)[0].model), "MK110-8D.4R H/W 2.0");
    assert_eq!(cabinet.registers("32", TIME_OUT, 1), [60]);
    pass(10.0);
    assert_eq!(tab.bus.places(), [at(32)]);
}

#[test]
fn a_module_that_speaks_only_owen_is_given_the_plcs_protocol() {
    let early = "[[module]]\nmodel = 'mu110-16r'\nfirmware = '1.10'\npower = false\n".repeat(3);
    let plan = [32, 48, 64].map(|address| relays("", address, 60));
    let (cabinet, mut tab) = start(&early, &plan);
    cabinet.hands("set 1 power 1");
    has(accept(&tab), &["will speak Modbus RTU"]);
    assert_eq!(cabinet.registers("32", TIME_OUT, 1), [60]);

    cabinet.hands("set 2 power 1");
    says(&tab, "It will become");
    tab.commissioning.choose_protocol(Protocol::Dcon);
    has(accept(&tab), &["will speak DCON"]);
    says(&tab, "Written and verified");

    // A setting, the address and `Aply`: it has moved, but still speaks OWEN.
    cabinet.hands("set 3 power 1");
    reload_after(&mut tab, cabinet, 3);
    says(&tab, "What is left can be written now");
    accept(&tab);
    says(&tab, "Every entry has its module");
    assert_eq!(states(&tab), "Done; Done; Done");
    assert_eq!(cabinet.registers("64", TIME_OUT, 1), [60]);
    let noted = Vec::from_iter(entries(&tab).iter().map(|it| it.settings.protocol()));
    assert_eq!(
        noted,
        [Protocol::Rtu, Protocol::Dcon, Protocol::Rtu].map(Some)
    );
}

#[test]
fn a_module_that_gives_no_name_needs_the_users_word() {
    let nameless = module("mu110-16r", 16, "firmware = '1.10'\nsettings.Prot = 1");
    let (cabinet, tab) = start(&nameless, &[module("mu110-16r", 16, "settings.t.out = 60")]);
    says(&tab, "Go on only if its case says MU110-16R/16K");
    assert!(tab.bus.get(at(16)).unwrap().module.confirmed().is_none());
    accept(&tab);
    assert_eq!(cabinet.registers("16", TIME_OUT, 1), [60]);
}

#[test]
fn every_model_goes_from_its_box_to_its_entry() {
    for model in mx110_catalog::ModelId::ALL {
        let key = model.to_string();
        let (cabinet, tab) = start(&boxed(&[&key]), &[module(&key, 64, "")]);
        cabinet.hands("set 1 power 1");
        says(&tab, "with factory settings");
        accept(&tab);
        if tab.commissioning.standings.get() == [Standing::Restarting] {
            cabinet.restart("");
        }
        says(&tab, "Every entry has its module");
        assert_eq!(states(&tab), "Done", "{key}");
        tab.close();
    }
}

#[test]
fn copies_get_free_addresses_and_numbered_labels() {
    let cabinet = Cabinet::of(&["mu110-16r@32", "mv110-8as@72"]);
    let tab = Browser::default().adapter(cabinet);
    tab.open(72);
    let pattern = Pattern::Listed(tab.open(32));
    tab.configure(&[(TIMEOUT, "60")]);
    tab.project
        .rename(at(32), |it| it.label = "Pumps 09".into());
    // Each takes 16 OWEN addresses, and the MV110-8AS has 72 to 79.
    assert_eq!(
        tab.project.addresses_of_copies(pattern, 3),
        Ok(vec![48, 80, 96])
    );
    tab.project.add_copies(pattern, 3).unwrap();
    let labels = Vec::from_iter(entries(&tab).into_iter().map(|it| it.label));
    assert_eq!(labels, ["Pumps 09", "Pumps 10", "Pumps 11", "Pumps 12"]);
    assert_eq!(
        entries(&tab)[3]
            .settings
            .int(mx110_catalog::ParamId::Timeout),
        Some(60)
    );

    let refused = tab.project.add_copies(Pattern::Entry(0), usize::MAX);
    has(english(&refused.unwrap_err()), &["room for 28 more"]);
    // There is no room for so many in OWEN, but no address is shared.
    tab.project.add_copies(Pattern::Entry(0), 28).unwrap();
    assert!(
        tab.project
            .with(Document::flaws)
            .unwrap()
            .iter()
            .all(Option::is_none)
    );
    assert!(
        entries(&tab)
            .iter()
            .all(|it| ![16, 72].contains(&it.address().unwrap()))
    );
}

#[test]
fn the_demo_lends_the_hands() {
    let tab = Browser::default().demo();
    load(
        &tab,
        &[
            module("mk110-8d4r", 16, ""),
            module("mu110-16r-hw2", 96, ""),
        ],
    );
    let press = |label: &str| {
        let offered = || tab.commissioning.hands_on_offer().map(|it| english(&it));
        shows(|| offered().unwrap_or_default(), label);
        tab.commissioning.lend_hands();
    };
    press("switch off the module at address 16");
    press("connect a new MU110-16R/16K H/W 2.0");
    accept(&tab);
    press("switch it off and on");
    press("switch the module at address 16 on again");
    says(&tab, "Every entry has its module");
}
