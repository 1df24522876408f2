//! The models beyond the first ones: what is special about each, and the same jobs for all.

use mx110_catalog::{
    ModelId, ModelId::*, ParamId, ParamId::*, Settings, Slot, Status as Fault, Value,
};
use mx110_master::advice::{Concern, advise};
use mx110_master::explain::{Datum, Explainer, Meaning};
use mx110_master::{
    Basis, Control, Error, Live, Module, Plan, PlanError, Reading, Whereabouts, checks,
};
use mx110_wire::{Frame, Protocol as Wire, owen};

use crate::harness::*;

fn poll(rig: &Rig, module: &Module, protocol: Option<Wire>) -> Live {
    let mut module = module.clone();
    module.target.protocol = protocol;
    rig.run(rig.master.watch(&module).poll()).unwrap()
}

fn take(rig: &Rig, module: &Module) -> Control {
    rig.run(rig.master.take_control(&module.confirmed().unwrap()))
        .unwrap()
}

fn speaking(protocol: Wire) -> Settings {
    [(Protocol.into(), protocol.into())].into_iter().collect()
}

/// One module that has been switched to Modbus RTU, as it is then found and vouched for.
fn in_modbus(model: ModelId) -> (Rig, Module) {
    let rig = Rig::new(&[(model, at(16))]);
    rig.device(0).preset(&speaking(Wire::Rtu)).unwrap();
    let module = rig.module(at(16)).confirm_as(model).unwrap().into();
    (rig, module)
}

fn float(id: ParamId, value: f32) -> Settings {
    [(id.into(), Value::Float(value))].into_iter().collect()
}

#[test]
fn each_is_moved_and_then_gives_every_live_value() {
    for model in other_models() {
        let (rig, module) = Rig::one(model);
        let to = place(48, "19200-8E1");
        let report = rig.apply(&module, &to.to_settings(model.model()));
        assert_eq!(report.error, None, "{model}");
        let moved = match report.whereabouts {
            Whereabouts::NeedsPowerCycle { then, .. } if model.model().generation == 2 => {
                rig.device(0).power_cycle();
                rig.module(then)
            }
            Whereabouts::Moved(_) => report.module,
            other => panic!("{model}: {other:?}"),
        };
        assert_eq!(moved.network(), to, "{model}");
        rig.traffic();
        let live = poll(&rig, &moved, None);
        let lacking = Live::slots(model.model()).into_iter();
        let mut lacking: Vec<_> = lacking
            .filter(|it| live.number(*it).is_none() && live.reading(*it).is_none())
            .map(|it| it.param)
            .collect();
        lacking.dedup();
        let expected = match model {
            Mk4dn4r | Mu32rHw2 => vec![Outputs],
            Me3m => vec![NeutralCurrent],
            _ => vec![],
        };
        assert_eq!(
            (lacking, live.unconfirmed, rig.writes()),
            (expected, false, vec![]),
            "{model}"
        );
    }
}

#[test]
fn a_kept_reading_is_never_given_as_live() {
    let (rig, module) = Rig::one(Mv8a);
    assert!(rig.apply(&module, &ints(&[(Sensor, 1, 3)])).is_success());
    for (source, expected) in [
        ("100C", Reading::Value(100.0)),
        ("open", Reading::Fault(Fault::Break)),
        ("short", Reading::Fault(Fault::Short)),
    ] {
        rig.control(&format!("set 1 ai2 {source}"));
        rig.control("advance 3s");
        for protocol in [Wire::Rtu, Wire::Ascii, Wire::Owen] {
            let live = poll(&rig, &module, Some(protocol));
            assert_eq!(
                live.readings[..2],
                [Reading::Fault(Fault::Off), expected],
                "{protocol}"
            );
        }
        assert_eq!(
            poll(&rig, &module, Some(Wire::Dcon)).readings[1].value(),
            expected.value()
        );
    }
    // From the first status to the last float: 46 registers in one request.
    rig.traffic();
    poll(&rig, &module, None);
    let (traffic, mut explainer) = (rig.traffic(), Explainer::default());
    assert_eq!(
        (traffic.len(), &traffic[0].bytes),
        (2, &rtu(16, &[3, 0, 2, 0, 46]))
    );
    explainer.learn(at(16), Mv8a);
    explainer.traffic(&traffic[0]);
    let Meaning::Values(items) = explainer.traffic(&traffic[1]).meaning else {
        panic!()
    };
    assert!(
        items
            .iter()
            .all(|item| item.datum != Datum::Value(Value::Float(100.0)))
    );
}

#[test]
fn a_reading_that_comes_as_fixed_point_is_told_by_its_length() {
    let (rig, module) = Rig::one(Mv2a);
    rig.script(|request, _| match request {
        // −10.38, the example of the protocol's description.
        Frame::Owen(frame) => {
            Fate::Answered(Frame::Owen(frame.reply(&owen::Reply::Data(vec![0xA4, 0x0E]))).encode())
        }
        _ => Fate::Delivered,
    });
    assert_eq!(
        poll(&rig, &module, None).readings,
        [Reading::Value(-10.38); 2]
    );
}

#[test]
fn an_assumed_register_is_read_as_unconfirmed_and_never_written() {
    for model in [Mv8df, Mu6u, Mk4dn4r] {
        let (rig, module) = in_modbus(model);
        assert!(poll(&rig, &module, None).unconfirmed, "{model}");
        assert!(module.unconfirmed().iter().any(|param| param.id == Timeout));
        let current = rig.run(rig.master.read(&module)).unwrap();
        let plan = Plan::new(&module, &current, &ints(&[(Timeout, 0, 5)]), &[]);
        assert_eq!(plan, Err(PlanError::Assumed(Timeout.into())));
        let control = rig.run(rig.master.take_control(&module.confirmed().unwrap()));
        let driven = control.map(|control| rig.run(control.reset_counter(0)).is_ok());
        assert!(
            matches!(driven, Err(Error::Unreachable) | Ok(false)),
            "{model}"
        );
        assert_eq!(rig.writes(), []);
    }
}

#[test]
fn in_modbus_alone_a_model_without_a_name_is_only_inferred() {
    for model in [Mv16d, Mv8df, Mu8i, Mu6u, Mv8a, Mv2a, Mu8r, Mk4dn4r] {
        let rig = Rig::new(&[(model, at(16))]);
        rig.device(0).preset(&speaking(Wire::Rtu)).unwrap();
        let module = rig.module(at(16));
        assert_eq!(
            (module.model, module.basis, module.confirmed()),
            (model, Basis::Inferred, None)
        );
    }
}

#[test]
fn channels_beyond_the_sixteenth_are_read_and_driven() {
    let (rig, module) = Rig::one(Mv32dn);
    rig.control("set 1 di32 1");
    rig.control("advance 1s");
    for protocol in [Wire::Rtu, Wire::Owen] {
        let live = poll(&rig, &module, Some(protocol));
        assert_eq!(
            [15, 31].map(|n| live.number(Slot::new(Inputs, n))),
            [Some(0.0), Some(1.0)]
        );
    }
    for (model, last) in [(Mu32r, 31), (Mu8r, 7), (Mk4dn4r, 3)] {
        let (rig, module) = Rig::one(model);
        let control = take(&rig, &module);
        rig.run(control.set_output(last, true)).unwrap();
        assert_eq!(rig.device(0).output_bits(), 1 << last);
        rig.run(control.put_back()).unwrap();
        assert_eq!(rig.device(0).output_bits(), 0);
    }
}

#[test]
fn an_analog_output_is_driven_shown_and_put_back() {
    for ((rig, module), level) in [
        (Rig::one(Mu8i), 8.0),
        (in_modbus(Mu8i), 8.0),
        (Rig::one(Mu6u), 2.5),
    ] {
        rig.run(take(&rig, &module).set_duty(2, 250)).unwrap();
        assert_eq!(
            poll(&rig, &module, None).number(Slot::new(Level, 2)),
            Some(level)
        );
        let control = take(&rig, &module);
        rig.run(control.set_duty(2, 1000)).unwrap();
        rig.run(control.put_back()).unwrap();
        assert_eq!(rig.device(0).level(2), Some(level.into()));
    }
}

#[test]
fn a_meter_commits_with_0x81_and_goes_back_to_owen_over_modbus() {
    let (rig, module) = in_modbus(Me1t);
    assert!(rig.apply(&module, &float(CurrentRatio, 40.0)).is_success());
    // 40 is 0x42200000; the ratio is at 27 and Aply at 33.
    let expected = [
        rtu(16, &[16, 0, 27, 0, 2, 4, 0x42, 0x20, 0, 0]),
        rtu(16, &[16, 0, 33, 0, 1, 2, 0, 0x81]),
    ];
    assert_eq!(
        rig.writes().iter().map(Frame::encode).collect::<Vec<_>>(),
        expected
    );
    rig.device(0).power_cycle();
    rig.control("set 1 i1 2.5A");
    assert_eq!(
        poll(&rig, &module, None).number(Current.into()),
        Some(100.0)
    );

    let report = rig.apply(&module, &speaking(Wire::Owen));
    assert_eq!(
        rig.writes()[0].encode(),
        rtu(16, &[16, 0, 13, 0, 1, 2, 0, 2])
    );
    assert_eq!(
        (report.error, rig.device(0).protocol()),
        (None, Some(Wire::Owen))
    );
}

#[test]
fn a_meter_whose_commit_is_lost_or_fails_is_no_success() {
    let (rig, module) = in_modbus(Me3m);
    let plan = rig.plan(&module, &float(VoltageRatio, 60.0));
    let is = |request: &Frame, start: [u8; 3]| {
        request
            .modbus()
            .is_some_and(|it| it.pdu.starts_with(&start))
    };
    rig.script(move |request, _| match is(request, [16, 0, 0x7C]) {
        true => Fate::Answered(Vec::new()),
        false => Fate::Delivered,
    });
    assert_eq!(rig.carry_out(&module, &plan).error, Some(Error::NoReply));
    rig.script(move |request, _| match is(request, [3, 0, 0x10]) {
        true => Fate::Answered(rtu(16, &[3, 2, 0, 4])),
        false => Fate::Delivered,
    });
    assert_eq!(
        rig.apply(&module, &float(VoltageRatio, 60.0)).error,
        Some(Error::NotStored)
    );
}

#[test]
fn the_tare_is_a_plan_like_any_other_and_a_fault_spoils_one_cell() {
    let (rig, module) = Rig::one(Mv4td);
    let weight = |cell| poll(&rig, &module, None).reading(Slot::new(Scaled, cell));
    for kilograms in ["12.5", "25"] {
        rig.control(&format!("set 1 w3 {kilograms}kg"));
        let settings = rig.run(rig.master.read(&module)).unwrap().settings;
        let tare = checks::tare(&settings, &poll(&rig, &module, None), 2).unwrap();
        assert!(rig.apply(&module, &tare).is_success());
        assert_eq!(weight(2), Some(Reading::Value(0.0)));
    }
    rig.control("set 1 w3 75kg");
    rig.control("set 1 w2 open");
    assert_eq!(
        [1, 2].map(weight),
        [
            Some(Reading::Fault(Fault::Break)),
            Some(Reading::Value(50.0))
        ]
    );
}

#[test]
fn a_universal_input_is_advised_by_its_sensor() {
    let concerns = |values: &[(ParamId, u8, u16)]| -> Vec<Concern> {
        let settings = Mv8a.model().factory_settings().with(&ints(values));
        advise(Mv8a.model(), &settings)
            .iter()
            .map(|it| it.concern)
            .collect()
    };
    assert_eq!(concerns(&[]), [Concern::AllInputsOff]);
    assert_eq!(concerns(&[(Sensor, 0, 3)]), []);
    assert_eq!(concerns(&[(Sensor, 0, 11)]), [Concern::NeedsShunt]);
    assert_eq!(
        concerns(&[(Sensor, 0, 6)]),
        [Concern::NoJunctionCompensation]
    );
    // 850 °C is 85000 with two places.
    assert_eq!(
        concerns(&[(Sensor, 0, 3), (DecimalPoint, 0, 2)]),
        [Concern::IntegerOverflow { fits: Some(1) }]
    );
}

#[test]
fn a_module_that_answers_like_the_next_generation_is_not_driven() {
    let (rig, module) = Rig::one(Mu8r);
    rig.script(|request, _| match request {
        // H/W 2.0 keeps the safe state in two bytes, where the first generation has a float.
        Frame::Owen(frame) if Some(frame.hash) == owen::Hash::of("O.ALr") => {
            Fate::Answered(Frame::Owen(frame.reply(&owen::Reply::Data(vec![0, 0]))).encode())
        }
        _ => Fate::Delivered,
    });
    let control = rig.run(rig.master.take_control(&module.confirmed().unwrap()));
    assert!(matches!(control, Err(Error::Unexpected(_))));
    assert_eq!(rig.writes(), []);
}

#[test]
fn the_generations_of_the_32r_are_told_apart_by_register_209() {
    for model in [Mu32r, Mu32rHw2] {
        let rig = Rig::new(&[(model, at(16))]);
        let found = rig.run(rig.master.identify(mx110_master::Target::FACTORY));
        let module = found.unwrap().module().cloned().unwrap();
        assert_eq!((module.model, module.basis), (model, Basis::Named));
        let asked = rtu(16, &[3, 0x02, 0x09, 0, 1]);
        assert!(rig.requests().iter().any(|frame| frame.encode() == asked));
    }
}

#[test]
fn nothing_assumed_of_the_second_32r_is_written() {
    let (rig, module) = Rig::one(Mu32rHw2);
    let control = rig.run(rig.master.take_control(&module.confirmed().unwrap()));
    assert!(matches!(control, Err(Error::Unreachable)));
    let current = rig.run(rig.master.read(&module)).unwrap();
    assert!(Plan::new(&module, &current, &ints(&[(SafeDuty, 31, 1000)]), &[]).is_err());
    assert_eq!(rig.writes(), []);

    let wanted = ints(&[(Timeout, 0, 5), (PwmPeriod, 31, 2), (Address, 0, 64)]);
    assert_eq!(rig.apply(&module, &wanted).error, None);
    let protocols: Vec<_> = rig.writes().iter().map(Frame::protocol).collect();
    assert_eq!(protocols, [Wire::Owen; 3]);
}
