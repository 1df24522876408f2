//! Both kinds of gateway: what they reach, their distance, and connections that drop.

use mx110_catalog::{ModelId, Network, ParamId, Settings};
use mx110_master::console::Typed;
use mx110_master::{
    Arrival, Barrier, Basis, Error, Gateway, GatewayChange, Goal, Identity, Leg, Module, Move,
    MoveError, Outcome, Plan, PlanError, PortError, Scan, Target, Whereabouts,
};
use mx110_wire::Protocol;

use crate::harness::{Outage, Rig, at, ints, is_write, ms, place};

const KINDS: [Gateway; 2] = [Gateway::Transparent, Gateway::Modbus];

fn model(id: &str) -> ModelId {
    id.parse().unwrap()
}

fn analog(kind: Gateway) -> (Rig, Module) {
    let rig = Rig::new(&[(model("mv110-8as"), at(16))]).behind(kind);
    let module = rig.module(at(16));
    (rig, module)
}

fn plan(
    rig: &Rig,
    module: &Module,
    wanted: &Settings,
    change: GatewayChange,
) -> Result<Plan, PlanError> {
    let current = rig.run(rig.master.read(module)).unwrap();
    Plan::through(module, &current, wanted, &[], (rig.master.reach(), change))
}

fn moving(module: &Module, to: Network) -> Settings {
    to.to_settings(module.description())
}

fn found(rig: &Rig, scan: &Scan) -> Vec<u16> {
    let found = rig.run(rig.master.scan(scan, |_| {})).unwrap();
    let mut addresses: Vec<u16> = found.iter().map(|it| it.network().address).collect();
    addresses.sort_unstable();
    addresses
}

#[test]
fn a_transparent_converter_carries_all_four_protocols() {
    let (rig, mut module) = analog(Gateway::Transparent);
    for protocol in Protocol::ALL {
        module.target.protocol = Some(protocol);
        rig.traffic();
        rig.run(rig.master.watch(&module).poll()).unwrap();
        assert_eq!(rig.requests()[0].protocol(), protocol);
    }
}

#[test]
fn nothing_but_modbus_for_a_module_reaches_a_modbus_gateway() {
    let rig = Rig::new(&[(model("mv110-8as"), at(1))]).behind(Gateway::Modbus);
    let barrier = |target| rig.run(rig.master.identify(target)).unwrap_err();
    for protocol in [Protocol::Ascii, Protocol::Owen, Protocol::Dcon] {
        let target = Target::FACTORY.preferring(Some(protocol));
        assert_eq!(barrier(target), Error::Gateway(Barrier::Protocol(protocol)));
    }
    assert_eq!(
        barrier(Target::at(at(248))),
        Error::Gateway(Barrier::Address(248))
    );
    assert_eq!(barrier(Target::at(at(1))), Error::Gateway(Barrier::UnitOne));
    for (text, barrier) in [
        ("01 06 0000 0001", Barrier::UnitOne),
        ("00 06 0000 0001", Barrier::Address(0)),
    ] {
        let Ok(Typed::Write(write)) = Typed::parse(Protocol::Rtu, text) else {
            panic!("{text}")
        };
        let sent = rig.run(rig.master.send(at(1).line, &write.confirm()));
        assert_eq!(sent, Err(Error::Gateway(barrier)));
    }
    assert_eq!(rig.network().requests, []);
    rig.master.allow_unit_one(true);
    assert_eq!(rig.module(at(1)).protocols, [Protocol::Rtu]);
}

#[test]
fn behind_a_modbus_gateway_no_model_is_guessed_or_named_wrongly() {
    let mut nameless = 0;
    for id in ModelId::ALL {
        let rig = Rig::new(&[(id, at(16))]).behind(Gateway::Modbus);
        let identify = || rig.run(rig.master.identify(Target::FACTORY));
        match identify() {
            Err(error) => assert!(error == Error::NoReply && id.model().always_one_protocol),
            Ok(Identity::Known(module)) => {
                assert!(module.name.is_some(), "{id}");
                let is_open = module.basis == Basis::Inferred && module.confirm_as(id).is_ok();
                assert!(module.model == id || is_open, "{id}: {module:?}");
            }
            // Without a register map there is nothing to check the user's word against.
            Ok(Identity::Unknown(_)) if id.model().register_evidence().is_empty() => {}
            Ok(Identity::Unknown(_)) => {
                nameless += 1;
                rig.master.presume(Some(16), model("mv110-8as"));
                assert!(matches!(identify(), Ok(Identity::Unknown(_))), "{id}");
                rig.master.presume(Some(16), id);
                let module = rig.module(at(16));
                assert_eq!((module.model, module.basis), (id, Basis::Chosen));
            }
        }
    }
    assert!(nameless > 0);
}

#[test]
fn what_only_owen_reaches_is_kept_out_of_a_plan_and_the_rest_is_written() {
    let id = model("mu110-16r");
    let rig = Rig::new(&[(id, at(16))]).behind(Gateway::Modbus);
    rig.master.presume(None, id);
    let module = rig.module(at(16));
    let wanted = ints(&[(ParamId::Timeout, 0, 5), (ParamId::Address, 0, 32)]);
    let refused = plan(&rig, &module, &wanted, GatewayChange::Promised);
    assert_eq!(
        refused,
        Err(PlanError::BehindGateway(ParamId::Address.into()))
    );
    let report = rig.apply(&module, &ints(&[(ParamId::Timeout, 0, 5)]));
    assert_eq!(report.count(Outcome::Stored), 1);
    let control = rig.run(rig.master.take_control(&module.confirmed().unwrap()));
    rig.run(control.unwrap().set_output(2, true)).unwrap();
    assert_eq!(rig.world().bench.control("get 1 do3"), "1");
}

#[test]
fn a_scan_finds_all_behind_a_modbus_gateway_however_that_tells_of_silence() {
    let places = [1, 16, 17, 100, 247].map(|address| (model("mv110-8as"), at(address)));
    for (exception, patience) in [
        (Some(0x0A), 100),
        (Some(0x0B), 1500),
        (None, 700),
        (None, 60),
    ] {
        let rig = Rig::new(&places).behind(Gateway::Modbus);
        rig.network().exception = exception;
        rig.network().patience = ms(patience);
        let scan = Scan::quick(Scan::all_bauds());
        assert_eq!(
            found(&rig, &scan),
            [16, 17, 100, 247],
            "{exception:?} {patience}"
        );
        let asked = std::mem::take(&mut rig.network().requests);
        assert!(asked.iter().all(|it| it.modbus().unwrap().address.0 > 1));
        assert_eq!(rig.master.statistics().of(50).replies, 0);
    }
}

#[test]
fn a_scan_through_a_converter_tries_one_line_and_finds_what_speaks_only_owen() {
    let modules = [(model("mv110-8as"), at(1)), (model("mv110-8a"), at(40))];
    let rig = Rig::new(&modules).behind(Gateway::Transparent);
    rig.network().lag = ms(30);
    assert_eq!(found(&rig, &Scan::quick(Scan::all_bauds())), [1, 40]);
    assert!(rig.traffic().iter().all(|it| it.line == at(1).line));
}

#[test]
fn a_scan_through_a_converter_takes_as_long_as_is_foretold() {
    let scan = Scan::quick(Scan::all_bauds());
    let rig = Rig::new(&[]).behind(Gateway::Transparent);
    let foretold = scan.duration_through(rig.master.reach()).unwrap();
    let (found, took) = rig.timed(rig.master.scan(&scan, |_| ()));
    assert_eq!(found, Ok(vec![]));
    let ratio = took.div_duration_f64(foretold);
    assert!((0.98..1.02).contains(&ratio), "{took:?} for {foretold:?}");

    let queuing = Rig::new(&[]).behind(Gateway::Modbus);
    assert_eq!(scan.duration_through(queuing.master.reach()), None);
}

#[test]
fn time_outs_follow_the_round_trip_up_and_down() {
    for kind in KINDS {
        for (lag, trickle) in [(0, 15), (400, 0), (1500, 0)] {
            let rig = Rig::new(&[(model("mv110-8as"), at(16))]).behind(kind);
            rig.network().lag = ms(lag);
            rig.network().trickle = ms(trickle) / 3;
            let module = rig.module(at(16));
            let timeouts = rig.master.statistics().total.timeouts;
            let report = rig.apply(&module, &ints(&[(ParamId::Peak, 3, 77)]));
            assert!(report.is_success(), "{kind:?} {lag}: {report:?}");
            assert_eq!(rig.master.statistics().total.timeouts, timeouts);
            assert!(rig.master.round_trip() >= ms(lag));

            rig.network().lag = ms(0);
            rig.network().trickle = ms(0);
            let mut watcher = rig.master.watch(&module);
            (0..60).for_each(|_| drop(rig.run(watcher.poll()).unwrap()));
            assert!(rig.master.round_trip() < ms(20));
        }
    }
}

#[test]
fn a_late_reply_never_passes_for_that_of_a_later_request() {
    for kind in KINDS {
        let (rig, module) = analog(kind);
        let read = |id: ParamId| rig.run(rig.master.read_slots(&module, &[id.into()]));
        rig.network().lag = ms(1500);
        assert_eq!(read(ParamId::Peak), Err(Error::NoReply));
        rig.network().lag = ms(0);
        // Three answers of the same shape, each holding 200, are on their way.
        let address = read(ParamId::Address).unwrap().settings;
        assert_eq!(address.int(ParamId::Address), Some(16));
        assert!(rig.master.statistics().total.late >= 3);
    }
}

#[test]
fn polling_a_modbus_gateway_leaves_no_gaps() {
    let (rig, module) = analog(Gateway::Modbus);
    let mut watcher = rig.master.watch(&module);
    rig.run(watcher.poll()).unwrap();
    rig.traffic();
    (0..2).for_each(|_| drop(rig.run(watcher.poll()).unwrap()));
    let traffic = rig.traffic();
    assert_eq!(traffic[1].time, traffic[2].time);
}

#[test]
fn a_move_out_of_reach_is_refused_before_any_write() {
    for kind in KINDS {
        let (rig, module) = analog(kind);
        let mut cases = ["19200-8N1", "9600-8E1"]
            .map(|line| (place(16, line), Barrier::Line(place(16, line).line)))
            .to_vec();
        cases.extend((kind == Gateway::Modbus).then_some((at(1), Barrier::UnitOne)));
        for (to, barrier) in cases {
            let wanted = moving(&module, to);
            let refused = plan(&rig, &module, &wanted, GatewayChange::None);
            assert_eq!(refused, Err(PlanError::Gateway(barrier)));
            // Nor does a plan that was made with no thought of the gateway get through.
            assert_eq!(
                rig.apply(&module, &wanted).error,
                Some(Error::Gateway(barrier))
            );
        }
        assert_eq!(rig.writes(), []);
        let report = rig.apply(&module, &moving(&module, at(32)));
        assert_eq!(report.whereabouts, Whereabouts::Moved(at(32)));
    }
}

#[test]
fn a_wrong_word_on_the_gateways_line_does_not_lose_the_module() {
    let home = place(16, "19200-8N1");
    let rig = Rig::new(&[(model("mv110-8as"), home)]).behind(Gateway::Modbus);
    rig.network().line = home.line;
    let module = rig.module(at(16));
    let refused = plan(&rig, &module, &moving(&module, at(16)), GatewayChange::None);
    assert_eq!(refused, Err(PlanError::Gateway(Barrier::Line(at(16).line))));
}

#[test]
fn a_promised_move_is_made_and_reported_as_unverified() {
    let to = place(32, "19200-8N1");
    for kind in KINDS {
        let (rig, module) = analog(kind);
        let plan = plan(&rig, &module, &moving(&module, to), GatewayChange::Promised).unwrap();
        let report = rig.carry_out(&module, &plan);
        assert_eq!(report.error, Some(Error::Unverified));
        assert_eq!(report.whereabouts, Whereabouts::Beyond(vec![to]));
        assert_eq!(rig.device(0).network(), to);
    }
}

#[test]
fn a_module_that_has_yet_to_switch_is_not_taken_to_have_moved() {
    let id = model("mu110-16r");
    let to = place(16, "19200-8N1");
    let rig = Rig::new(&[(id, at(16))]).behind(Gateway::Transparent);
    rig.control("set 1 golive power");
    let module = rig.module(at(16));
    let plan = plan(&rig, &module, &moving(&module, to), GatewayChange::Promised).unwrap();
    let whereabouts = rig.carry_out(&module, &plan).whereabouts;
    assert!(matches!(whereabouts, Whereabouts::NeedsPowerCycle { then, .. } if then == to));
}

#[test]
fn a_protocol_that_the_gateway_lacks_takes_the_same_promise() {
    let prot = ParamId::Protocol;
    let selecting = |protocol: Protocol| [(prot.into(), protocol.into())].into_iter().collect();
    let id = model("me110-1t");
    let rig = Rig::new(&[(id, at(16))]);
    assert!(
        rig.apply(&rig.module(at(16)), &selecting(Protocol::Rtu))
            .is_success()
    );
    let rig = rig.behind(Gateway::Modbus);
    let (module, wanted) = (rig.module(at(16)), selecting(Protocol::Owen));
    let refused = plan(&rig, &module, &wanted, GatewayChange::None);
    assert_eq!(
        refused,
        Err(PlanError::Gateway(Barrier::Protocol(Protocol::Owen)))
    );
    let plan = plan(&rig, &module, &wanted, GatewayChange::Promised).unwrap();
    assert_eq!(rig.carry_out(&module, &plan).error, Some(Error::Unverified));
    assert_eq!(rig.restarted().module(at(16)).protocols, [Protocol::Owen]);
}

#[test]
fn a_bus_moves_to_another_speed_and_arrives_once_the_gateway_has_followed() {
    let rig = Rig::new(&[16, 32].map(|it| (model("mv110-8as"), at(it)))).behind(Gateway::Modbus);
    let line = place(0, "38400-8N1").line;
    let legs = [16, 32].map(|address| {
        let module = rig.module(at(address)).confirmed().unwrap();
        let current = rig.run(rig.master.read(&module)).unwrap();
        Leg::new(
            &module,
            &current,
            Network {
                line,
                ..at(address)
            },
        )
    });
    let record = Move::new(legs.to_vec(), &[]).unwrap();
    let through = |change| record.clone().through(rig.master.reach(), change);
    assert_eq!(
        through(GatewayChange::None),
        Err(MoveError::Gateway(at(16), Barrier::Line(line)))
    );
    let finish = |record: &Move| rig.run(rig.master.carry_out(record, Goal::Finish, |_, _| {}));
    assert!(
        finish(&record)
            .iter()
            .all(|it| matches!(it, Arrival::Blocked(..)))
    );
    assert_eq!(rig.writes(), []);

    let record = through(GatewayChange::Promised).unwrap();
    assert_eq!(finish(&record), vec![Arrival::Failed(Error::Unverified); 2]);
    rig.network().line = line;
    rig.master.set_gateway_line(line);
    assert!(
        finish(&record)
            .iter()
            .all(|it| matches!(it, Arrival::Arrived(_)))
    );
}

#[test]
fn a_connection_that_drops_when_idle_or_under_a_read_is_made_again() {
    for kind in KINDS {
        let (rig, module) = analog(kind);
        let whole = rig.run(rig.master.read(&module)).unwrap();
        rig.network().connected = false;
        let mut cuts = [
            None,
            Some(Outage::BeforeTheBus),
            None,
            Some(Outage::AfterTheBus),
        ]
        .into_iter();
        rig.network().cutter = Some(Box::new(move |_| cuts.next().flatten()));
        assert_eq!(rig.run(rig.master.read(&module)), Ok(whole));
        assert_eq!(rig.network().connections, 4);

        rig.network().cutter = Some(Box::new(|_| Some(Outage::BeforeTheBus)));
        assert_eq!(
            rig.run(rig.master.read(&module)),
            Err(PortError::Dropped.into())
        );
        rig.network().offline = true;
        assert_eq!(
            rig.run(rig.master.read(&module)),
            Err(PortError::Offline.into())
        );
        rig.network().offline = false;
        rig.network().cutter = None;
        assert!(rig.run(rig.master.read(&module)).is_ok());
    }
}

#[test]
fn a_cut_write_is_not_sent_again_and_its_fate_is_what_reads_back() {
    let (id, wanted) = (model("mu110-16r"), ints(&[(ParamId::Timeout, 0, 5)]));
    let untouched = Outcome::NotStored(mx110_catalog::Value::Int(0));
    for kind in KINDS {
        for (cut, for_good, outcome, error) in [
            (Outage::AfterTheBus, false, Outcome::Stored, None),
            (
                Outage::BeforeTheBus,
                false,
                untouched,
                Some(Error::Interrupted),
            ),
            (
                Outage::AfterTheBus,
                true,
                Outcome::Unknown,
                Some(Error::Interrupted),
            ),
        ] {
            let rig = Rig::new(&[(id, at(16))]).behind(kind);
            rig.master.presume(None, id);
            let module = rig.module(at(16));
            let mut down = false;
            rig.network().cutter = Some(Box::new(move |frame| {
                down = is_write(frame) || down && for_good;
                down.then_some(cut)
            }));
            let report = rig.apply(&module, &wanted);
            assert_eq!((report.entries[0].outcome, report.error), (outcome, error));
            assert_eq!(rig.writes().len(), 1);
        }
    }
}

#[test]
fn a_cut_order_to_an_output_counts_only_if_it_reads_back() {
    let rig = Rig::new(&[(model("mu110-16r"), at(16))]).behind(Gateway::Transparent);
    let module = rig.module(at(16)).confirmed().unwrap();
    let control = rig.run(rig.master.take_control(&module)).unwrap();
    for (cut, result) in [
        (Outage::BeforeTheBus, Err(Error::Interrupted.into())),
        (Outage::AfterTheBus, Ok(())),
    ] {
        rig.network().cutter = Some(Box::new(move |frame| is_write(frame).then_some(cut)));
        assert_eq!(rig.run(control.set_output(0, true)), result);
        assert!(control.has_changes());
    }
}

#[test]
fn wherever_the_connection_drops_an_apply_reports_what_the_module_holds() {
    let wanted = ints(&[(ParamId::Peak, 3, 77), (ParamId::Address, 0, 32)]);
    for kind in KINDS {
        for outage in [Outage::BeforeTheBus, Outage::AfterTheBus] {
            for nth in 0.. {
                let (rig, module) = analog(kind);
                let plan = rig.plan(&module, &wanted);
                let mut count = 0..;
                let cutter = move |_: &_| (count.next() == Some(nth)).then_some(outage);
                rig.network().cutter = Some(Box::new(cutter));
                let report = rig.carry_out(&module, &plan);
                let case = format!("{kind:?} {outage:?} {nth}: {report:?}");
                assert!(
                    matches!(report.error, None | Some(Error::Interrupted)),
                    "{case}"
                );
                assert_eq!(report.module.network(), rig.device(0).network(), "{case}");
                for entry in report
                    .entries
                    .iter()
                    .filter(|it| it.outcome != Outcome::Unknown)
                {
                    let held = rig.device(0).stored().get(entry.change.slot);
                    let is_stored = held == Some(entry.change.new);
                    assert_eq!(entry.outcome == Outcome::Stored, is_stored, "{case}");
                }
                if rig.network().connections == 1 {
                    assert!(report.is_success() && nth > 10, "{case}");
                    break;
                }
            }
        }
    }
}
