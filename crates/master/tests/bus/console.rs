//! Typed requests.

use mx110_catalog::ModelId::Mv8as;
use mx110_master::Refusal;
use mx110_master::console::{Answer, MAX_TYPED, ParseError, Typed};
use mx110_wire::Protocol::{self, *};
use mx110_wire::{Line, hex};

use crate::chance::Dice;
use crate::harness::*;

fn bytes(protocol: Protocol, text: &str) -> Vec<u8> {
    Typed::parse(protocol, text).unwrap().frame().encode()
}

#[test]
fn checksums_are_added_once() {
    // The examples of the Modbus specifications, and a sum by hand: 24 + 30 + 31 + 36 = BB.
    for text in [
        "11 03 006B 0003",
        "0x11, 0x03, 0x00, 0x6b, 0x00, 0x03",
        "1103006B00037687",
    ] {
        assert_eq!(hex::format(&bytes(Rtu, text)), "11 03 00 6B 00 03 76 87");
    }
    for text in ["11 03 006B 0003", ":1103006B0003", ":1103006b00037e"] {
        assert_eq!(bytes(Ascii, text), b":1103006B00037E\r\n");
    }
    for text in ["$016", "$016BB", "24 30 31 36 42 42 0D"] {
        assert_eq!(bytes(Dcon, text), b"$016BB\r");
    }
    // Address 10, the read flag, and D681 for `dev`.
    let read = bytes(Owen, "16 dev");
    assert!(read.starts_with(b"#HGHGTMOH"));
    for text in [
        "128/11 DEV",
        str::from_utf8(&read).unwrap(),
        &hex::format(&read),
    ] {
        assert_eq!(bytes(Owen, text), read);
    }
}

#[test]
fn whatever_is_not_known_to_read_needs_confirming() {
    let reads = [
        (Rtu, "10 04 0000 0001"),
        (Ascii, "10 11"),
        (Owen, "16 dP 3"),
        (Dcon, "@10"),
        (Dcon, "#103"),
    ];
    for (protocol, text) in reads {
        assert!(
            matches!(Typed::parse(protocol, text), Ok(Typed::Read(_))),
            "{text}"
        );
    }
    let writes = [
        (Rtu, "10 06 0000 0001"),
        (Rtu, "10 08 0001 0000"),
        (Rtu, "10 03 00"),
        (Owen, "16 Aply ="),
        (Owen, "16 dP 3 = 02"),
        (Dcon, "@10A1"),
        (Dcon, "$10C1"),
        (Dcon, "%1011"),
    ];
    for (protocol, text) in writes {
        assert!(
            matches!(Typed::parse(protocol, text), Ok(Typed::Write(_))),
            "{text}"
        );
    }
}

#[test]
fn bad_text_gets_a_named_error() {
    let cases = [
        (Rtu, " ".to_owned(), ParseError::Empty),
        (Rtu, "10 3".to_owned(), ParseError::NotHex),
        (Rtu, "10".to_owned(), ParseError::Form(Rtu)),
        (Ascii, "10".repeat(255), ParseError::TooLong),
        (Dcon, "$".repeat(MAX_TYPED + 1), ParseError::TooLong),
        (Dcon, "!10".to_owned(), ParseError::Form(Dcon)),
        (Owen, "2048 dev".to_owned(), ParseError::Address),
        (Owen, "16 device".to_owned(), ParseError::Name),
        (
            Owen,
            format!("16 dev = {}", "00".repeat(16)),
            ParseError::TooLong,
        ),
    ];
    for (protocol, text, error) in cases {
        assert_eq!(Typed::parse(protocol, &text), Err(error), "{text}");
    }
}

#[test]
fn any_text_that_is_accepted_makes_a_sound_frame() {
    let pieces = [
        "10", "03", "0", " ", ":", "#", "$", "@", "=", "dev", "/11", "Ж", "HG", "\r", "FF",
    ];
    let mut dice = Dice::new(1);
    for _ in 0..3000 {
        let text: String = (0..dice.below(7))
            .map(|_| pieces[dice.below(15) as usize])
            .collect();
        for typed in Protocol::ALL
            .into_iter()
            .flat_map(|p| Typed::parse(p, &text))
        {
            let frame = typed.frame();
            let decoded = mx110_wire::Frame::decode_as(frame.protocol(), &frame.encode());
            assert_eq!(decoded.as_ref(), Ok(frame), "{text:?}");
        }
    }
}

#[test]
fn answers_and_refusals_come_back_in_all_four_protocols() {
    let rig = Rig::new(&[(Mv8as, at(16))]);
    let send = |protocol, text| match Typed::parse(protocol, text) {
        Ok(Typed::Read(request)) => rig.run(rig.master.send(Line::FACTORY, &request)).unwrap(),
        other => panic!("{other:?}"),
    };
    assert_eq!(
        send(Rtu, "10 03 0050 0001"),
        Answer::Reply(rtu(16, &[3, 2, 0, 16]))
    );
    assert_eq!(
        send(Ascii, "10 03 0050 0001"),
        Answer::Reply(b":1003020010DB\r\n".to_vec())
    );
    assert!(matches!(send(Dcon, "$10M"), Answer::Reply(text) if text.starts_with(b"!10MB110-8AC")));
    assert!(matches!(
        send(Owen, "16 Log 0"),
        Answer::Refused(Refusal::Owen(0x28), _)
    ));
}
