//! What the page does and refuses behind each kind of gateway.

use mx110_catalog::ModelId;
use mx110_master::{Error, Goal};
use mx110_session::write::{Proposal, Stage};

use crate::harness::*;

const CONVERTER: &str = "tcp://192.0.2.1:4001";
const MODBUS: &str = "modbus-tcp://192.0.2.1";
const SPEED: &str = "Speed (bPS)";

fn behind(port: &str, modules: &[&str]) -> (Tab, &'static Cabinet, &'static Lender) {
    let cabinet = Cabinet::of(modules);
    let lender = Lender::start(port, cabinet);
    (Browser::default().bridge(lender), cabinet, lender)
}

fn model(key: &str) -> ModelId {
    key.parse().unwrap()
}

/// An MU110-16R at 16 behind a Modbus gateway, which the user has named.
fn named() -> (Tab, &'static Cabinet) {
    let (tab, cabinet, _) = behind(MODBUS, &["mu110-16r@16"]);
    until(|| tab.finder.nameless() == [at(16)]);
    tab.bridge.name(at(16), model("mu110-16r"), || ());
    tab.open(16);
    (tab, cabinet)
}

fn refusal_of_move(tab: &Tab) -> (String, bool) {
    tab.mover.open(tab.mover.wished().unwrap().unwrap());
    until(|| !matches!(tab.mover.proposal.get(), None | Some(Proposal::Reading(_))));
    match tab.mover.proposal.get().unwrap() {
        Proposal::Blocked(cause) => (english(&cause), false),
        Proposal::Beyond(cause, _) => (english(&cause), true),
        other => panic!("{other:?}"),
    }
}

/// Changes the gateway, says so, and finishes the move.
fn follow_to_19200(tab: &Tab, lender: &Lender) {
    until(|| {
        tab.moves
            .journeys
            .read()
            .iter()
            .any(|it| it.awaits_gateway())
            && !tab.link.is_busy()
    });
    lender.line.set("19200-8N1".parse().unwrap());
    tab.connector.set_gateway_line(lender.line.get());
    tab.open("16:19200-8N1");
    let record = tab.moves.journeys.read()[0].record.clone();
    tab.moves.resume(record, Goal::Finish);
    until(|| tab.moves.journeys.read().iter().all(|it| it.is_over()));
    tab.open("16:19200-8N1");
}

#[test]
fn a_search_asks_each_place_at_the_gateways_line_alone() {
    let (tab, _, _) = behind(CONVERTER, &["mu110-16r@16", "mk110-8d4r@99"]);
    until(|| !tab.bus.searching.get());
    assert_eq!(tab.bus.places(), [at(16), at(99)]);
    assert_eq!(tab.finder.scan().unwrap().lines, [at(16).line]);
}

#[test]
fn a_gateway_at_another_speed_is_doubted_until_the_user_says_so() {
    let cabinet = Cabinet::of(&["mv110-8as@16:19200-8N1"]);
    let lender = Lender::start(CONVERTER, cabinet);
    lender.line.set("19200-8N1".parse().unwrap());
    let mut tab = Browser::default().bridge(lender);
    tab.open(16);
    has(english(&tab.bridge.doubt().unwrap()), &["19200-8N1"]);
    tab.wish(16, 32);
    has(refusal_of_move(&tab).0, &["settings name 19200-8N1"]);
    tab.mover.proposal.set(None);
    tab.connector.set_gateway_line(lender.line.get());
    tab.open("16:19200-8N1");
    tab.reload();
    tab.open("16:19200-8N1");
    assert_eq!(tab.bridge.doubt(), None);
    assert!(cabinet.writes().is_empty());
}

#[test]
fn a_new_speed_in_the_form_needs_the_promise_and_is_verified_once_that_is_kept() {
    for port in [CONVERTER, MODBUS] {
        let (tab, cabinet, lender) = behind(port, &["mv110-8as@16"]);
        tab.open(16);
        tab.edit(&[(SPEED, "19200 bit/s")]);
        has(tab.review(), &["cut the module off", "19200-8N1"]);
        tab.dismiss();
        assert!(cabinet.writes().is_empty() && tab.writer.review.read().is_none());

        tab.review();
        assert!(tab.writer.review.get().unwrap().promisable);
        tab.writer.answer(true);
        has(tab.dialog(), &["until you change the gateway"]);
        assert!(cabinet.writes().is_empty());
        assert_eq!(tab.try_write().error, Some(Error::Unverified));
        assert!(!tab.writer.review.get().unwrap().undoable);
        tab.dismiss();
        follow_to_19200(&tab, lender);
        assert_eq!(tab.setting(SPEED), "4");
    }
}

#[test]
fn so_does_a_new_speed_for_the_whole_bus() {
    let (tab, cabinet, lender) = behind(CONVERTER, &["mv110-8as@16", "mu110-16r@32"]);
    for address in [32, 16] {
        tab.open(address);
        tab.wish(address, format!("{address}:19200-8N1"));
    }
    tab.navigation.show(Tool::Move);
    assert!(refusal_of_move(&tab).1);
    tab.mover.write();
    pass(5.0);
    assert!(cabinet.writes().is_empty());
    tab.mover.promise();
    until(|| matches!(tab.mover.proposal.get(), Some(Proposal::Asking(..))));
    tab.mover.write();
    follow_to_19200(&tab, lender);
    assert_eq!(tab.bus.places(), [at("16:19200-8N1"), at("32:19200-8N1")]);
}

#[test]
fn unit_one_is_left_alone_until_the_user_says_that_it_is_a_module() {
    let (tab, cabinet, _) = behind(MODBUS, &["mv110-8as@1", "mv110-8as@16"]);
    tab.open(16);
    until(|| !tab.bus.searching.get());
    tab.wish(16, 1);
    let (cause, promisable) = refusal_of_move(&tab);
    assert!(cause.contains("may be the gateway itself") && !promisable);
    tab.mover.proposal.set(None);
    assert!(cabinet.sent.borrow().iter().all(|request| request[0] != 1));
    tab.bridge.allow_unit_one(true);
    tab.open(1);
    tab.bridge.allow_unit_one(false);
    assert_eq!(tab.bus.places(), [at(16)]);
}

#[test]
fn a_nameless_module_takes_only_a_name_that_fits_and_keeps_it_through_a_reload() {
    let (mut tab, cabinet) = named();
    tab.reload();
    tab.open(16);
    tab.configure(&[(TIMEOUT, "5")]);
    assert_eq!(cabinet.registers("16", 0x30, 1), [5]);
    tab.bridge.unname(16);
    until(|| tab.finder.nameless() == [at(16)]);
    tab.bridge.name(at(16), model("mv110-8as"), || ());
    shows(|| tab.alerted(), "do not show it to be MV110-8AS");
    assert!(tab.listed().is_empty() && tab.bridge.named().is_empty());
}

#[test]
fn what_only_owen_writes_is_named_and_kept_out() {
    let (tab, cabinet) = named();
    tab.wish(16, 32);
    let (cause, promisable) = refusal_of_move(&tab);
    assert!(cause.contains("Only the OWEN protocol can write these") && !promisable);
    tab.mover.proposal.set(None);
    tab.checks.check_module(at(16));
    until(|| tab.checks.examination_failure.read().is_some());
    has(
        english(&tab.checks.examination_failure.get().unwrap()),
        &["does not carry"],
    );
    assert!(cabinet.writes().is_empty());

    let file = project_file("mu110-16r", 16, "'t.out' = 7\n'rS.dL' = 20");
    tab.filing.open("a.toml".into(), Ok(file));
    tab.filing.restore_all(true);
    has(tab.dialog(), &["so they are left out", "rS.dL"]);
    assert_eq!(tab.rows().len(), 1);
    tab.write();
    assert_eq!(cabinet.registers("16", 0x30, 1), [7]);
}

#[test]
fn commissioning_offers_no_promise() {
    let (tab, cabinet, _) = behind(CONVERTER, &["mv110-8as@16"]);
    let file = "format = 1\n[[module]]\nmodel = 'mv110-8as'\naddress = 32\nline = '19200-8N1'";
    tab.filing.open("a.toml".into(), Ok(file.into()));
    tab.navigation.show(Tool::Commission);
    until(|| {
        tab.commissioning.review();
        tab.commissioning.taken.read().is_some()
    });
    has(tab.dialog(), &["cut the module off"]);
    let review = tab.writer.review.get().unwrap();
    assert!(matches!(review.stage, Stage::Blocked(_)) && !review.promisable);
    tab.writer.answer(true);
    pass(5.0);
    assert!(cabinet.writes().is_empty());
}

#[test]
fn a_search_outlasts_a_gateway_that_is_away() {
    let (tab, cabinet, _) = behind(MODBUS, &["mv110-8as@200"]);
    pass(3.0);
    cabinet.unplugged.set(true);
    until(|| tab.bridge.fault.read().is_some());
    pass(20.0);
    cabinet.unplugged.set(false);
    tab.open(200);
    assert_eq!(tab.bridge.fault.get(), None);
}
