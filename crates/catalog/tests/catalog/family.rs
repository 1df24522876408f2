//! The rest of the family: registers, hashes, codes and limits, from the manuals and the vendor's list.

use mx110_catalog::{
    Access, Evidence, ModelId, ModelId::*, Notation::*, Param, ParamId, Sensor, Span, Value,
    ValueError,
};
use mx110_wire::{Protocol, hex};

use crate::maps::map;

fn param(id: ModelId, name: &str) -> &'static Param {
    (id.model().param_named(name)).unwrap_or_else(|| panic!("{id} has no {name}"))
}

/// The OWEN data for a value as a file gives it.
fn sent(id: ModelId, name: &str, text: &str) -> Result<String, ValueError> {
    let param = param(id, name);
    let value = param.parse(text, Manual)?;
    let data = param.to_owen(value).unwrap();
    assert_eq!(param.from_owen(&data), Some(value), "{id} {name}");
    assert_eq!(param.format(value, Manual), text, "{id} {name}");
    Ok(hex::format(&data))
}

#[test]
fn registers_are_where_the_sources_put_them() {
    let meter = "0-3 dev, 4-5 ver, 6-6 bPS, 7-7 LEn, 8-8 PrtY, 9-9 Sbit, A-A rS.dL, B-B t.out, \
                 C-C Addr, D-D T.pro, E-E A.LEn, F-F n.Err, 10-10 Stat, 11-11 Mode";
    let one = format!("{meter}, 1B-1C N.i1, 1D-1E in.i1, 1F-20 in.F, 21-21 Aply");
    let three = format!(
        "{meter}, 4C-4D N.u, 4E-4F N.i, 50-51 In.u1, 52-53 In.u2, 54-55 In.u3, 56-57 In.i1, \
         58-59 In.i2, 5A-5B In.i3, 5C-5D In.S1, 5E-5F In.S2, 60-61 In.S3, 62-63 In.P1, \
         64-65 In.P2, 66-67 In.P3, 68-69 In.Q1, 6A-6B In.Q2, 6C-6D In.Q3, 6E-6F cos.1, \
         70-71 cos.2, 72-73 cos.3, 74-75 in.F, 76-77 vB.12, 78-79 vB.23, 7A-7B vB.31, \
         7C-7C Aply, 7D-7E vRM.1, 7F-80 vRM.2, 81-82 vRM.3, 83-84 In.iN"
    );
    for (id, expected) in [
        (Me1t, &*one),
        (Me3m, &three),
        (Mv16d, "30-30 t.out, 33-33 r.Cn, 40-4F r.Cou"),
        (Mv8df, "30-30 t.out, 33-33 r.Cn, 40-47 r.Cou"),
        (Mv32dn, "63-63 r.Cn2, 64-64 r.Cn"),
        (Mu32r, "61-61 S.do2, 62-62 S.do"),
        (
            Mu32rHw2,
            "61-61 S.do2, 62-62 S.do, 209-209 bPS, 20A-20A LEn, 20B-20B Sbit, 20C-20C PrtY, \
             20D-20D rS.dL, 20F-20F Addr, 211-211 A.LEn, F000-F003 dev, F010-F013 ver",
        ),
        (
            Mu8r,
            "0-7 r.OE, 10-17 O.ALr, 20-27 THPD, 30-30 t.out, 32-32 S.do",
        ),
        (Mu8i, "0-7 r.OE, 10-17 O.ALr, 30-30 t.out"),
        (Mu6u, "0-5 r.OE, 10-15 O.ALr, 30-30 t.out"),
    ] {
        assert_eq!(map(id), expected, "{id}");
    }
    for id in [Mv2as, Mv1td, Mv4td, MvPh, MvVi] {
        assert_eq!(map(id), "", "{id}");
    }
}

#[test]
fn a_universal_input_has_six_registers_that_can_only_be_read() {
    for (id, count) in [(Mv8a, 48), (Mv2a, 12)] {
        let cells = |start, count, access| id.model().cells(Span { start, count }, access);
        for (register, cell) in (0..).zip(cells(0, count, Access::Read).unwrap()) {
            let name = ["dP", "iRD", "SRD", "TIME", "rEAd", "rEAd"][register % 6];
            let expected = (name, register / 6, register % 6 == 5);
            assert_eq!(
                (cell.param.name, cell.channel.into(), cell.word == 1),
                expected
            );
            assert!(cells(register as u16, 1, Access::Write).is_err());
        }
        assert_eq!(cells(count, 1, Access::Read), Err(2));
    }
}

#[test]
fn no_read_of_the_three_phase_meter_crosses_aply() {
    let model = Me3m.model();
    let spans = model.read_spans(model.quantities().flat_map(Param::slots));
    let spans: Vec<_> = spans.iter().map(|it| (it.start, it.count)).collect();
    assert_eq!(spans, [(0x50, 0x2C), (0x7D, 8)]);
    let (start, count) = (0x50, 1);
    assert_eq!(model.cells(Span { start, count }, Access::Write), Err(1));
}

#[test]
fn a_guessed_register_is_marked() {
    use Evidence::{Assumed, Driver, Manual};
    for (models, evidence) in [
        (&[Mv8a, Mv16d, Mu8i, Me1t, Me3m][..], &[Manual][..]),
        (&[Mv32dn, Mu32r], &[Driver]),
        (&[Mu8r], &[Driver, Assumed]),
        (
            &[Mv2a, Mv8df, Mk4dn4r, Mu6u, Me1n, Me1m, Mu32rHw2],
            &[Assumed],
        ),
    ] {
        for id in models {
            assert_eq!(id.model().register_evidence(), evidence, "{id}");
        }
    }
}

/// Table Б.1 of each meter's manual.
#[test]
fn hashes_are_those_that_the_manuals_print() {
    let common = "dev D681 ver 2D5B bPS B760 LEn 523F PrtY E8C4 Sbit B72E rS.dL CBF5 t.out BEC7 \
                  Addr 9F62 T.pro 77A0 A.LEn 1ED2 n.Err 0233 Stat 9C5B Mode 5304 Aply 8403 \
                  in.i1 6693 in.F 1425";
    let three = "N.u AADF N.i 91EC In.u1 7174 In.u2 4C28 In.u3 DDD1 In.i2 5BCF In.i3 CA36 \
                 In.S1 B071 In.S2 8D2D In.S3 1CD4 In.P1 1A05 In.P2 2759 In.P3 B6A0 \
                 In.Q1 7C29 In.Q2 4175 In.Q3 D08C cos.1 1E31 cos.2 236D cos.3 B294 \
                 vB.12 6B3B vB.23 9CEE vB.31 9762 vRM.1 9704 vRM.2 AA58 vRM.3 3BA1";
    for (id, table) in [
        (Me1t, common),
        (Me1t, "N.i1 375C"),
        (Me3m, common),
        (Me3m, three),
    ] {
        for row in table.split_whitespace().collect::<Vec<_>>().chunks(2) {
            let hash = param(id, row[0]).hash().unwrap();
            assert_eq!(format!("{:04X}", hash.0), row[1], "{id} {}", row[0]);
        }
    }
}

#[test]
fn the_two_protocol_settings_count_differently() {
    for (protocol, prot, t_pro) in [
        (Protocol::Owen, 0, 2),
        (Protocol::Rtu, 1, 1),
        (Protocol::Ascii, 2, 0),
        (Protocol::Dcon, 3, 3),
    ] {
        for (id, name, code) in [
            (Mv16d, "Prot", prot),
            (Me1t, "T.pro", t_pro),
            (Me3m, "T.pro", t_pro),
        ] {
            let param = param(id, name);
            assert_eq!(param.to_owen(protocol.into()), Some(vec![code]), "{id}");
            assert_eq!(param.from_words(&[code.into()]), Some(protocol.into()));
            assert_eq!(param.default.protocol(), Some(Protocol::Owen));
        }
    }
}

#[test]
fn single_phase_meters_hold_the_numbers_of_bits_themselves() {
    for (models, codes) in [
        (&[Me1t, Me1n, Me1m][..], [[7, 8], [8, 11]]),
        (&[Me3m], [[0, 1]; 2]),
    ] {
        for &id in models {
            for (name, codes) in ["LEn", "A.LEn"].into_iter().zip(codes) {
                let found = [0, 1].map(|raw| param(id, name).to_owen(Value::Int(raw)).unwrap()[0]);
                assert_eq!(found, codes, "{id} {name}");
            }
        }
    }
    assert_eq!(param(Me1t, "LEn").from_owen(&[1]), None);
    assert_eq!(sent(Me1t, "A.LEn", "1"), Err(ValueError::NotOffered));
}

#[test]
fn the_2a_numbers_its_sensors_its_own_way() {
    let sensor = |id, code: u16| {
        let value = param(id, "in-t").value_of(code.into(), Manual)?;
        Ok::<_, ValueError>(Sensor::from_code(value.int().unwrap()))
    };
    for code in (1..=25).chain(30..=40) {
        assert_eq!(sensor(Mv2a, code), sensor(Mv8a, code));
    }
    for code in [0, 27, 28, 29, 42] {
        assert_eq!(sensor(Mv2a, code), Err(ValueError::NotOffered), "{code}");
    }
    assert_eq!([sensor(Mv2a, 41), sensor(Mv8a, 0)], [Ok(None); 2]);
    assert_eq!(sensor(Mv2a, 26), Ok(Some(Sensor::Resistance(5000))));
    assert_eq!(sensor(Mv8a, 41), Ok(Some(Sensor::ValveResistance(2000))));
    assert!(sensor(Mv8a, 42).is_err());
}

#[test]
fn fixed_point_settings_keep_their_limits_and_steps() {
    let range = |min, max| Err(ValueError::OutOfRange { min, max });
    let step = |step| Err(ValueError::TooFine { step });
    for (id, name, text, expected) in [
        (Mv8a, "in.SL", "1", Ok("33 E8")),
        (Mv8a, "in.SL", "0.9", Ok("33 84")),
        (Mv8a, "in.SL", "1.1", Ok("34 4C")),
        (Mv8a, "in.SL", "1.101", range(0.9, 1.1)),
        (Mv8a, "in.SL", "1.0005", step(0.001)),
        (Mv8a, "Itrl", "0.3", Ok("10 03")),
        (Mv8a, "Itrl", "30", Ok("11 2C")),
        (Mv8a, "Itrl", "0.2", range(0.3, 30.0)),
        (Mv8a, "Itrl", "0.55", step(0.1)),
        (Mv8a, "in.SH", "-10.38", Ok("A4 0E")),
        (Mv8a, "in.SH", "-1000", range(-999.0, 9999.0)),
        (Mv8a, "Ain.H", "9999", Ok("00 27 0F")),
        (Mv8a, "Ain.H", "0.0001", step(0.001)),
        (Mv8a, "in.FG", "-1", range(0.0, 9999.0)),
        (Mv8a, "in.Fd", "1800", Ok("07 08")),
        (Mv8a, "dP", "4", range(0.0, 3.0)),
        (Mv2a, "dP", "4", Ok("04")),
        (Me1t, "N.i1", "0.001", Ok("3A 83 12 6F")),
        (Me3m, "N.u", "0", range(0.001, 9999.0)),
        (Me1m, "N.t", "10000", range(0.001, 9999.0)),
        (Mv1td, "Set.F", "13", Ok("0D")),
        (Mv4td, "Set.F", "4", range(0.0, 3.0)),
        (Mv4td, "MAv.L", "51", range(1.0, 50.0)),
        (Mv1td, "P.Cnt", "0", range(1.0, 65535.0)),
        (Mu8i, "O.ALr", "50", Ok("42 48 00 00")),
    ] {
        assert_eq!(
            sent(id, name, text),
            expected.map(String::from),
            "{id} {name} {text}"
        );
    }
}

#[test]
fn the_network_parameters_that_differ() {
    // Whether it has `LEn`; the limit and default of `rS.dL`; the default of `t.out`.
    for (models, expected) in [
        (&[Mv8a][..], (true, 65535, 2, None)),
        (&[Mv2a, Mv1td, Mv4td], (true, 45, 2, None)),
        (&[Mv2as, MvVi], (false, 45, 45, None)),
        (&[MvPh], (false, 45, 2, None)),
        (&[Mv16d, Mv8df, Mu8i, Mu6u], (true, 45, 2, Some(0))),
        (&[Mu8r, Mu32r, Mv32dn, Mk4dn4r], (true, 65535, 2, Some(0))),
        (&[Me1t, Me1n, Me1m], (true, 255, 45, Some(600))),
        (&[Me3m], (true, 255, 2, Some(600))),
    ] {
        for &id in models {
            let (model, delay) = (id.model(), param(id, "rS.dL"));
            let found = (
                model.param(ParamId::DataBits).is_some(),
                delay.limits().unwrap().1,
                delay.default.int().unwrap(),
                (model.param(ParamId::Timeout)).and_then(|it| it.default.int()),
            );
            assert_eq!(found, expected, "{id}");
        }
    }
}

#[test]
fn over_modbus_a_meter_takes_only_addresses_at_which_it_answers() {
    let limits = [Me1t, Me3m].map(|id| param(id, "Addr").modbus_limits);
    assert_eq!(limits, [Some((1, 247)); 2]);
}
