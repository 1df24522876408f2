//! DCON against the examples in the manuals.

use mx110_wire::dcon::{self, Command, Reply, format_value, parse_values};
use mx110_wire::{DecodeError, Frame};

#[test]
fn the_manuals_examples_go_both_ways() {
    let reply = dcon::Frame::Reply;
    for (text, frame) in [
        ("@10A1\r", Command::ReadIo.to(0x10)),
        ("$106BB\r", Command::ReadStatus.to(0x10)),
        ("#101B5\r", Command::ReadChannel(1).to(0x10)),
        ("$10C1F9\r", Command::ClearCounter(1).to(0x10)),
        ("@100F17\r", Command::SetOutputs8(0x0F).to(0x10)),
        ("@100A12\r", Command::SetOutputs8(0x0A).to(0x10)),
        ("@10FFFFB9\r", Command::SetOutputs16(0xFFFF).to(0x10)),
        ("@1001AA84\r", Command::SetOutputs16(0x01AA).to(0x10)),
        ("#1084\r", Command::ReadAll.to(0x10)),
        ("$10MD2\r", Command::Name.to(0x10)),
        ("$10FCB\r", Command::Version.to(0x10)),
        (">00FF2A\r", reply(Reply::Data("00FF".into()))),
        ("!00030044\r", reply(Reply::Done("000300".into()))),
        ("!003471F\r", reply(Reply::Done("00347".into()))),
        ("!1082\r", reply(Reply::Done("10".into()))),
        (">3E\r", reply(Reply::Data(String::new()))),
        ("?10A0\r", reply(Reply::Refused(Some(0x10)))),
    ] {
        let frame = Frame::Dcon(frame);
        assert_eq!(String::from_utf8(frame.encode()).unwrap(), text);
        assert_eq!(Frame::decode(text.as_bytes()), Ok(frame));
    }
}

#[test]
fn bad_syntax_is_no_frame_but_an_unknown_command_is() {
    for text in ["", "$1", "$1a6", "$10m", "$1G6", "?1", "10M"] {
        assert_eq!(dcon::Frame::parse(text), None, "{text}");
    }
    let (lead, text) = ('$', "Z".to_owned());
    assert_eq!(
        dcon::Frame::parse("$10Z"),
        Some(Command::Other { lead, text }.to(16))
    );
    assert!(matches!(
        Frame::decode(b"@10A2\r"),
        Err(DecodeError::Checksum { .. })
    ));
}

#[test]
fn the_manuals_row_of_readings() {
    let text = "+100.23+34.050+124.56+07.331-101.45+1038.9-50.501+05.880";
    let values = [100.23, 34.05, 124.56, 7.331, -101.45, 1038.9, -50.501, 5.88].map(Some);
    assert_eq!(parse_values(text), Some(values.to_vec()));
    assert_eq!(values.map(format_value).concat(), text);
}

#[test]
fn readings_keep_their_width_at_the_edges() {
    assert_eq!(format_value(Some(99.9996)), "+100.00");
    assert_eq!(format_value(Some(20000.0)), "+20000.");
    assert_eq!(format_value(Some(0.0)), "+00.000");
    for missing in [None, Some(f32::NAN), Some(1e5)] {
        assert_eq!(format_value(missing), "-999.90");
    }
    assert_eq!(
        parse_values("-999.9-999.90+20000."),
        Some(vec![None, None, Some(2e4)])
    );
    for text in ["", "12", "+", "+1x", "+1.2.3"] {
        assert_eq!(parse_values(text), None, "{text}");
    }
}

/// The ME110-1T's manual, appendix Г.2. The sum is 0x21 + 0x31 + 0x30 + the name's bytes.
#[test]
fn a_name_may_have_cyrillic_capitals() {
    let (bytes, text) = (b"!10M\xDD110-1\xD26E\r", "10MЭ110-1Т");
    let frame = Frame::Dcon(dcon::Frame::Reply(Reply::Done(text.into())));
    assert_eq!(frame.encode(), bytes);
    assert_eq!(Frame::decode(bytes), Ok(frame));
    for text in [">Э", "$10Э", "!10é", "Э10"] {
        assert_eq!(dcon::Frame::parse(text), None, "{text}");
    }
}
