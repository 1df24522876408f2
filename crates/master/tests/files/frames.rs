//! Frames of each protocol, explained with and without a known model.

use mx110_catalog::{ModelId, ModelId::*, Network, ParamId, ParamId::*, Status, Value};
use mx110_master::explain::{Datum, Explainer, Flaw, Item, Meaning, Subject};
use mx110_master::{Refusal, Traffic, TrafficKind};
use mx110_wire::{Frame, dcon, hex, modbus, owen};
use proptest::prelude::*;

use crate::seeded;

fn knowing(model: ModelId) -> Explainer {
    let mut explainer = Explainer::default();
    explainer.learn(Network::FACTORY, model);
    explainer
}

fn rtu(pdu: &str) -> Vec<u8> {
    let (address, pdu) = (modbus::Address(16), hex::parse(pdu).unwrap());
    Frame::Rtu(modbus::Frame { address, pdu }).encode()
}

fn owen(address: u16, is_read: bool, hash: u16, data: &str) -> Vec<u8> {
    let frame = owen::Frame {
        address: owen::Address::new(address, owen::AddressWidth::Eight).unwrap(),
        is_read,
        hash: owen::Hash(hash),
        data: hex::parse(data).unwrap(),
    };
    Frame::Owen(frame).encode()
}

fn dcon(text: &str) -> Vec<u8> {
    Frame::Dcon(dcon::Frame::parse(text).unwrap()).encode()
}

/// The meaning of the last of `frames`.
fn last<const N: usize>(explainer: &mut Explainer, frames: [Vec<u8>; N]) -> Meaning {
    let mut all = Vec::from(frames.map(|frame| explainer.explain(&frame)));
    all.pop().unwrap().meaning
}

fn param(model: ModelId, param: ParamId, channel: Option<u8>) -> Subject {
    Subject::Param {
        model,
        param,
        channel,
    }
}

fn item(subject: Subject, datum: Datum) -> Item {
    Item {
        subject,
        datum,
        time: None,
    }
}

fn int(subject: Subject, raw: u16) -> Item {
    item(subject, Datum::Value(Value::Int(raw)))
}

#[test]
fn the_same_register_means_what_the_model_says() {
    let exchange = || [rtu("03 0000 0001"), rtu("03 02 0004")];
    for (mut explainer, expected) in [
        (
            Explainer::default(),
            item(Subject::Registers(0, 1), Datum::Words(vec![4])),
        ),
        (knowing(Mk4k4r), int(param(Mk4k4r, Baud, None), 4)),
        (knowing(Mu16r), int(param(Mu16r, Duty, Some(0)), 4)),
    ] {
        assert_eq!(
            last(&mut explainer, exchange()),
            Meaning::Values(vec![expected])
        );
    }
}

#[test]
fn a_name_reply_teaches_the_model_and_part_of_a_float_stays_raw() {
    let mut explainer = Explainer::default();
    let id = format!("11 0F {}", hex::format(b"MB110-8AC V1.05"));
    let frames = [
        rtu("11"),
        rtu(&id),
        rtu("04 0123 0004"),
        rtu("04 08 4196 0000 0064 4120"),
    ];
    let reading = Item {
        subject: param(Mv8as, Reading, Some(1)),
        datum: Datum::Value(Value::Float(18.75)),
        time: Some(100),
    };
    let rest = item(Subject::Registers(0x126, 1), Datum::Words(vec![0x4120]));
    assert_eq!(
        last(&mut explainer, frames),
        Meaning::Values(vec![reading, rest])
    );
}

#[test]
fn a_register_that_one_generation_has_tells_which_it_is() {
    let mut explainer = Explainer::default();
    let name = owen(16, false, 0xD681, &hex::format(b"48-011KM"));
    assert_eq!(explainer.explain(&name).model, Some(Mk8d4r));
    let baud = last(&mut explainer, [rtu("03 0209 0001"), rtu("03 02 0002")]);
    assert_eq!(
        baud,
        Meaning::Values(vec![int(param(Mk8d4rHw2, Baud, None), 2)])
    );
    assert_eq!(explainer.explain(&name).model, Some(Mk8d4rHw2));
}

#[test]
fn writes_are_acknowledged_or_refused() {
    let (mut explainer, filter) = (knowing(Mv8as), param(Mv8as, InputFilter, None));
    let write = rtu("06 0028 0003");
    assert_eq!(
        explainer.request(&write).meaning,
        Meaning::Write(vec![int(filter, 3)])
    );
    assert!(explainer.request(&write).meaning.is_request());
    assert_eq!(
        explainer.explain(&write).meaning,
        Meaning::Written(vec![int(filter, 3)])
    );
    let refused = Meaning::Refused(Refusal::Modbus(3), vec![filter]);
    assert_eq!(last(&mut explainer, [write, rtu("86 03")]), refused);
}

#[test]
fn owen_channels_go_by_index_or_by_address() {
    let mut explainer = knowing(Mv8as);
    let broken = last(
        &mut explainer,
        [owen(18, true, 0x8784, ""), owen(18, false, 0x8784, "FD")],
    );
    let status = item(param(Mv8as, Reading, Some(2)), Datum::Status(Status::Break));
    assert_eq!(broken, Meaning::Values(vec![status]));

    let places = param(Mv8as, DecimalPoint, Some(5));
    let read = || owen(16, true, 0xB3EB, "0005");
    let value = last(
        &mut Explainer::default(),
        [read(), owen(16, false, 0xB3EB, "03 0005")],
    );
    assert_eq!(value, Meaning::Values(vec![int(places, 3)]));
    let refused = last(&mut explainer, [read(), owen(16, false, 0x0233, "34 B3EB")]);
    assert_eq!(refused, Meaning::Refused(Refusal::Owen(0x34), vec![places]));
}

#[test]
fn owen_values_have_the_type_of_their_generation() {
    const O_ALR: u16 = 0xDC64;
    let written = |mut explainer: Explainer, hash, data| match last(
        &mut explainer,
        [owen(16, false, hash, data)],
    ) {
        Meaning::Write(mut items) => items.remove(0).datum,
        other => panic!("{other:?}"),
    };
    let raw = |raw| Datum::Value(Value::Int(raw));
    // 100.0 is 42C80000 as a float, and 1000 is 03E8.
    assert_eq!(written(knowing(Mu16r), O_ALR, "42C80000 0002"), raw(1000));
    assert_eq!(written(knowing(Mk8d4rHw2), O_ALR, "03E8 0002"), raw(1000));
    let misfit = Datum::Bytes(vec![0x03, 0xE8]);
    assert_eq!(written(knowing(Mu16r), O_ALR, "03E8 0002"), misfit);
    for data in ["42C80000 0002", "03E8 0002"] {
        assert_eq!(written(Explainer::default(), O_ALR, data), raw(1000));
    }
    for (data, seconds) in [("3C 0000", 60), ("012C 0000", 300)] {
        assert_eq!(written(knowing(Mu16r), 0x7BFE, data), raw(seconds));
    }
    assert_eq!(written(Explainer::default(), 0x41F2, "01"), raw(1));

    let mut explainer = knowing(Mk8d4r);
    explainer.explain(&owen(16, true, O_ALR, "0002"));
    let word = explainer.explain(&owen(16, false, O_ALR, "03E8 0002"));
    assert_eq!(word.model, Some(Mk8d4rHw2));
}

#[test]
fn init_is_a_restart_or_a_commit_by_model() {
    const INIT: u16 = 0x00E9;
    for (mut explainer, subject) in [
        (knowing(Mu16r), param(Mu16r, Restart, None)),
        (knowing(Mv8as), param(Mv8as, Init, None)),
        (Explainer::default(), Subject::Hash(INIT)),
    ] {
        let command = Meaning::Write(vec![item(subject, Datum::Missing)]);
        assert_eq!(last(&mut explainer, [owen(16, false, INIT, "")]), command);
    }
}

#[test]
fn three_bytes_that_answer_a_read_of_the_last_error_are_its_value() {
    let reply = |data| {
        let exchange = [owen(16, true, 0x0233, ""), owen(16, false, 0x0233, data)];
        last(&mut knowing(Mv8as), exchange)
    };
    let subject = param(Mv8as, LastError, None);
    let value = Datum::Refusal(Refusal::Owen(0x34), param(Mv8as, DecimalPoint, None));
    assert_eq!(
        reply("34 B3EB"),
        Meaning::Values(vec![item(subject, value)])
    );
    assert_eq!(
        reply("28 0233"),
        Meaning::Refused(Refusal::Owen(0x28), vec![subject])
    );
}

#[test]
fn dcon_masks_follow_the_polarity_of_the_model() {
    let contacts = last(&mut knowing(Mk8d4r), [dcon("@10"), dcon(">00FA")]);
    assert_eq!(
        contacts,
        Meaning::Values(vec![int(param(Mk8d4r, Inputs, None), 5)])
    );
    let probes = last(&mut knowing(Mk4k4r), [dcon("$106"), dcon("!0301")]);
    let masks = [(Inputs, 3), (Outputs, 1)].map(|(id, raw)| int(param(Mk4k4r, id, None), raw));
    assert_eq!(probes, Meaning::Values(masks.into()));
    let unknown = last(&mut Explainer::default(), [dcon("$106"), dcon("!0301")]);
    assert_eq!(unknown, Meaning::OtherReply("!0301".into()));
    let bad = last(&mut Explainer::default(), [dcon("#103"), dcon(">-999.90")]);
    assert_eq!(
        bad,
        Meaning::Values(vec![item(param(Mv8as, Reading, Some(3)), Datum::Missing)])
    );
}

#[test]
fn a_meters_dcon_numbers_are_its_quantities() {
    let number = |model, id, value| item(param(model, id, None), Datum::Value(Value::Float(value)));
    let one = last(&mut knowing(Me1t), [dcon("#10"), dcon(">-999999.9+50.07")]);
    let current = item(param(Me1t, Current, None), Datum::Missing);
    assert_eq!(
        one,
        Meaning::Values(vec![current, number(Me1t, Frequency, 50.07)])
    );
    let reply = ">+100.00+2.000+0200.00+0200.00+0000.00+1.00+50.00+1000.000+2000.000";
    let Meaning::Values(three) = last(&mut knowing(Me3m), [dcon("#102"), dcon(reply)]) else {
        panic!()
    };
    assert_eq!(three[0], number(Me3m, VoltageB, 100.0));
    assert_eq!(three[8], number(Me3m, CurrentRatio, 2000.0));
}

#[test]
fn damage_and_noise_do_not_part_a_reply_from_its_request() {
    let mut explainer = knowing(Mk4k4r);
    let damaged = hex::parse("10 03 02 00 00 44 48").unwrap();
    let flaw = Flaw::Checksum {
        found: vec![0x44, 0x48],
        expected: vec![0x44, 0x47],
    };
    assert_eq!(
        last(&mut explainer, [rtu("03 0007 0001"), damaged]),
        Meaning::Damaged(flaw)
    );
    assert_eq!(explainer.explain(&[0]).meaning, Meaning::Noise(1));
    let timeout = Meaning::Values(vec![int(param(Mk4k4r, Timeout, None), 0)]);
    assert_eq!(explainer.explain(&rtu("03 02 0000")).meaning, timeout);
}

#[test]
fn the_master_s_own_record_keeps_strays_and_cut_replies_apart() {
    let mut explainer = knowing(Mk4k4r);
    let mut meaning = |kind, bytes: &[u8]| {
        let traffic = Traffic {
            time: Default::default(),
            line: Network::FACTORY.line,
            kind,
            protocol: Some(mx110_wire::Protocol::Rtu),
            address: Some(16),
            bytes: bytes.to_vec(),
            latency: None,
        };
        explainer.traffic(&traffic).meaning
    };
    let reply = rtu("03 02 0005");
    meaning(TrafficKind::Request, &rtu("03 0007 0001"));
    let unplaced = Meaning::Values(vec![item(Subject::Unknown, Datum::Words(vec![5]))]);
    assert_eq!(meaning(TrafficKind::Late, &reply), unplaced);
    assert_eq!(
        meaning(TrafficKind::Damaged, &reply[..5]),
        Meaning::Damaged(Flaw::Truncated)
    );
    let timeout = Meaning::Values(vec![int(param(Mk4k4r, Timeout, None), 5)]);
    assert_eq!(meaning(TrafficKind::Reply, &reply), timeout);
}

fn any_frame() -> impl Strategy<Value = Vec<u8>> {
    let hashes = ModelId::ALL
        .iter()
        .flat_map(|id| id.model().params)
        .filter_map(|p| p.hash());
    let hash = prop::sample::select(hashes.collect::<Vec<_>>());
    prop_oneof![
        "(0[1-6F]|1[01]|83)(0[0-2]|FF)?([0-9A-F]{2})?(000[0-9])?([0-9A-F]{2}){0,5}"
            .prop_map(|p| rtu(&p)),
        (14..34_u16, any::<bool>(), hash, "([0F][0-9A-F]){0,7}")
            .prop_map(|(address, is_read, hash, data)| owen(address, is_read, hash.0, &data)),
        "[#$@]10[0-9A-FM]{0,4}|[>!][-+.0-9F]{0,8}".prop_map(|text| dcon(&text)),
    ]
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn every_sound_frame_is_explained_as_one(
        model in prop::sample::select(&ModelId::ALL[..]),
        frames in prop::collection::vec(any_frame(), 12),
    ) {
        let mut explainer = knowing(model);
        for frame in frames {
            let meaning = explainer.explain(&frame).meaning;
            prop_assert!(!matches!(meaning, Meaning::Damaged(_) | Meaning::Noise(_)));
        }
    }
}

#[test]
fn a_stray_zero_after_a_reply_does_not_make_it_a_request() {
    let with_zero = |pdu| [rtu(pdu), vec![0]].concat();
    let read = rtu("03 0030 0001");
    // With its zero, the first of these is also a sound request for 68 registers.
    for (reply, seconds) in [("03 02 0000", 0), ("03 02 0105", 261)] {
        let meaning = last(&mut knowing(Mu16r), [read.clone(), with_zero(reply)]);
        let Meaning::Values(items) = meaning else {
            panic!("{meaning:?}");
        };
        assert_eq!(items[0].datum, Datum::Value(Value::Int(seconds)));
    }
    let alone = last(&mut knowing(Mu16r), [with_zero("03 02 0105")]);
    assert!(matches!(alone, Meaning::Values(_)), "{alone:?}");

    // This request ends in 00 of its own, and is repeated.
    let request = hex::parse("20 03 02 0F 00 01 B3 00").unwrap();
    assert!(last(&mut knowing(Mu16r), [request.clone(), request]).is_request());
}

#[test]
fn each_listed_refusal_has_its_reason() {
    use mx110_master::Reason::*;
    for (modbus, owen, reason) in [
        (&[1][..], &[0x03, 0x32][..], Unsupported),
        (&[2], &[0x28, 0x34, 0x35], NoSuchParameter),
        (&[3], &[0x06, 0x31], BadValue),
        (&[4, 6], &[0x33, 0x47, 0x48], NotNow),
        (&[5], &[0x27], Other),
    ] {
        assert!(
            modbus
                .iter()
                .all(|&code| Refusal::Modbus(code).reason() == reason)
        );
        assert!(
            owen.iter()
                .all(|&code| Refusal::Owen(code).reason() == reason)
        );
    }
}
