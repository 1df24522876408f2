//! The OWEN protocol against the manual's hashes and frames worked out by hand.

use mx110_wire::owen::AddressWidth::{Eight, Eleven};
use mx110_wire::owen::{self, Address, Format, Hash, Refusal, Reply, Value};
use mx110_wire::{DecodeError, Frame, Protocol};

fn at(number: u16) -> Address {
    Address::new(number, Eight).unwrap()
}

fn both_ways(frame: owen::Frame, text: &str) {
    let frame = Frame::Owen(frame);
    assert_eq!(frame.encode(), text.as_bytes());
    assert_eq!(Frame::decode(text.as_bytes()), Ok(frame));
}

#[test]
fn the_24_hashes_of_the_mv110_8as_manual() {
    let table = "dEv D681 vEr 2D5B exit 92ED BPS B760 PrtY E8C4 Sbit B72E Addr 9F62 A.Len 1ED2 \
                 rS.dL CBF5 Aply 8403 n.Err 0233 ComF 0864 In-t 932D Ain.L 34E0 Ain.H E2FD dP B3EB \
                 Peak 6EB5 OutF 7FC6 in.Fd 1659 INIT 00E9 iRD 3BC3 iRDt 7F65 Read 8784 SRD 69BE";
    let words: Vec<_> = table.split_whitespace().collect();
    assert_eq!(words.len(), 48);
    for row in words.chunks(2) {
        assert_eq!(Hash::of(row[0]).unwrap().to_string(), row[1], "{}", row[0]);
    }
}

#[test]
fn some_names_have_no_hash() {
    for name in ["", "Toolong", ".a", "a..b", "a+", "Имя"] {
        assert_eq!(Hash::of(name), None, "{name}");
    }
}

#[test]
fn a_name_is_read_and_comes_back_reversed() {
    let request = owen::Frame::read(at(16), Hash(0xD681), None);
    both_ways(request.clone(), "#HGHGTMOHPGMO\r");
    let reply = Reply::Data(Value::Text("MB110-8C".into()).to_bytes());
    both_ways(request.reply(&reply), "#HGGOTMOHKJJOITJGJHJHKIKTGSLL\r");
    assert_eq!(request.read_reply(&request.reply(&reply)), Ok(reply));
    assert_eq!(owen::wire_len(8), 30);
}

#[test]
fn an_eleven_bit_address_spills_into_the_second_byte() {
    let address = Address::new(401, Eleven).unwrap();
    both_ways(
        owen::Frame::read(address, Hash(0xD681), None),
        "#JIJGTMOHMSTL\r",
    );
    assert_eq!(address.number(Eight), None);
    assert_eq!(Address::new(400, Eleven), Some(at(50)));
    assert_eq!(Address::new(256, Eight), None);
    assert_eq!(Address::new(2048, Eleven), None);
    assert!(Address::new(2040, Eleven).unwrap().is_broadcast());
}

#[test]
fn a_reply_must_carry_the_address_hash_and_index_asked() {
    let request = owen::Frame::read(at(16), Hash(0xB3EB), Some(3));
    let reply = |address, hash, data: &[u8]| {
        request.read_reply(&owen::Frame::write(at(address), Hash(hash), data, None))
    };
    assert_eq!(reply(16, 0xB3EB, &[2, 0, 3]), Ok(Reply::Data(vec![2])));
    assert_eq!(reply(16, 0xB3EB, &[]), Ok(Reply::Data(vec![])));
    let refused = Reply::Refused(Refusal::UNKNOWN_PARAMETER);
    assert_eq!(reply(16, 0x0233, &[0x28, 0xB3, 0xEB]), Ok(refused));
    assert!(reply(16, 0x0233, &[0x28, 0xD6, 0x81]).is_err());
    assert!(reply(16, 0xB3EB, &[2, 0, 4]).is_err());
    assert!(reply(17, 0xB3EB, &[2, 0, 3]).is_err());
    assert!(reply(16, 0xD681, &[2, 0, 3]).is_err());
    assert!(request.read_reply(&request).is_err());
}

#[test]
fn reading_the_last_error_is_no_refusal() {
    let request = owen::Frame::read(at(16), Hash::N_ERR, None);
    let reply = owen::Frame::write(at(16), Hash::N_ERR, &[0x28], None);
    assert_eq!(request.read_reply(&reply), Ok(Reply::Data(vec![0x28])));
}

#[test]
fn every_value_type() {
    for (format, data, value) in [
        (Format::U8, &[0xFD][..], Value::U8(253)),
        (Format::U16, &[0x02, 0x58], Value::U16(600)),
        (Format::I16, &[0xFF, 0xFE], Value::I16(-2)),
        (Format::F24, &[0x3F, 0x80, 0x00], Value::F24(1.0)),
        (Format::F32, &[0x41, 0x96, 0, 0], Value::F32(18.75)),
        (Format::F32, &[0xFD], Value::Status(0xFD)),
        (Format::F32, &[], Value::Empty),
        (Format::Text, &[0x31, 0xC2, 0xCC], Value::Text("МВ1".into())),
    ] {
        assert_eq!(value.to_bytes(), data);
        assert_eq!(format.read(data), Ok(value));
    }
    let stamped = Format::F32.read_stamped(&[0x41, 0x96, 0, 0, 0x01, 0x02]);
    assert_eq!(stamped, Ok((Value::F32(18.75), Some(258))));
    assert!(Format::U16.read(&[1]).is_err());
}

#[test]
fn a_wrong_checksum_is_told_from_a_wrong_shape() {
    let (protocol, found, expected) = (Protocol::Owen, 0x9069, 0x9068);
    let checksum = DecodeError::Checksum {
        protocol,
        found,
        expected,
    };
    assert_eq!(Frame::decode(b"#HGHGTMOHPGMP"), Err(checksum));
    assert_eq!(
        Frame::decode(b"#HGHGTMOHPGM"),
        Err(DecodeError::Malformed(protocol))
    );
}
