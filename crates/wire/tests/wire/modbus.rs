//! Modbus against literal frames, and against the `rmodbus` crate in both roles.

use mx110_wire::modbus::{self, Address, Exception, Reply, Request};
use mx110_wire::{Frame, Protocol};
use proptest::collection::vec;
use proptest::prelude::*;
use rmodbus::server::{ModbusFrame, context::ModbusContext, storage::ModbusStorageSmall};
use rmodbus::{ErrorKind, ModbusProto, client::ModbusRequest};

use crate::{bytes, seeded};

#[test]
fn one_read_in_both_framings() {
    let read = Request::ReadHolding {
        start: 0x6B,
        count: 3,
    }
    .to(Address(0x11));
    for (frame, wire) in [
        (Frame::Rtu(read.clone()), bytes("11 03 00 6B 00 03 76 87")),
        (Frame::Ascii(read), b":1103006B00037E\r\n".to_vec()),
    ] {
        assert_eq!(frame.encode(), wire);
        assert_eq!(Frame::decode(&wire), Ok(frame));
    }
}

#[test]
fn an_rtu_address_that_is_a_lead_character_is_still_rtu() {
    for address in *b":#$@!>?" {
        let frame = Frame::Rtu(Request::ReportId.to(Address(address)));
        assert_eq!(Frame::decode(&frame.encode()), Ok(frame));
    }
}

#[test]
fn bad_counts_and_lengths_give_exception_03() {
    for pdu in [
        "03 0000 0000",
        "03 0000 007E",
        "01 0000 07D1",
        "03 0000 0001 00",
        "03 00",
        "05 0000 1234",
        "10 0000 0002 02 0001",
        "10 0000 0000 00",
        "0F 0000 0009 01 FF",
        "11 00",
    ] {
        assert_eq!(Request::parse(&bytes(pdu)), Err(Exception(3)), "{pdu}");
    }
}

#[test]
fn a_reply_must_fit_its_request() {
    let read = Request::ReadHolding { start: 0, count: 2 };
    let write = Request::WriteRegisters {
        start: 0x50,
        values: vec![3],
    };
    assert_eq!(
        read.read_reply(&bytes("83 02")),
        Ok(Reply::Refused(Exception(2)))
    );
    assert_eq!(write.read_reply(&bytes("10 0050 0001")), Ok(Reply::Written));
    for (request, pdu) in [
        (&read, "03 02 0001"),
        (&read, "03 02 0001 0002"),
        (&read, "04 04 0001 0002"),
        (&read, "84 02"),
        (&read, ""),
        (&write, "10 0051 0001"),
    ] {
        assert_eq!(
            request.read_reply(&bytes(pdu)).unwrap_err().bytes,
            bytes(pdu)
        );
    }
}

#[test]
fn floats_and_text_in_registers() {
    assert_eq!(modbus::f32_to_registers(18.75), [0x4196, 0]);
    assert_eq!(modbus::f32_from_registers([0x42C8, 0]), 100.0);
    assert_eq!(modbus::text_to_registers("MK-", 2), [0x4D4B, 0x2D20]);
    assert_eq!(modbus::text_from_registers(&[0x4D4B, 0x2D00]), "MK-");
}

/// Has `rmodbus` serve a request of ours, and reads its reply.
fn served(storage: &mut ModbusStorageSmall, unit: u8, request: &Request) -> Reply {
    let (wire, mut reply) = (Frame::Rtu(request.to(Address(unit))).encode(), Vec::new());
    let mut frame = ModbusFrame::new(unit, &wire, ModbusProto::Rtu, &mut reply);
    frame.parse().unwrap();
    match frame.readonly {
        true => frame.process_read(storage).unwrap(),
        false => frame.process_write(storage).unwrap(),
    }
    frame.finalize_response().unwrap();
    let reply = Frame::decode_as(Protocol::Rtu, &reply).unwrap();
    request.read_reply(&reply.modbus().unwrap().pdu).unwrap()
}

/// Reads a request that `rmodbus` made, and answers it.
fn answer(wire: &[u8], expected: &Request, reply: &Reply) -> Vec<u8> {
    let Ok(Frame::Rtu(frame)) = Frame::decode(wire) else {
        panic!()
    };
    assert_eq!(Request::parse(&frame.pdu).as_ref(), Ok(expected));
    let pdu = expected.reply_pdu(reply);
    Frame::Rtu(modbus::Frame { pdu, ..frame }).encode()
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn rmodbus_serves_our_requests(
        unit in 1..=247u8,
        start in 0..800u16,
        values in vec(any::<u16>(), 1..=120),
        bits in vec(any::<bool>(), 1..=100),
    ) {
        let mut storage = ModbusStorageSmall::default();
        let (count, coils) = (values.len() as u16, bits.len() as u16);
        for (request, reply) in [
            (Request::WriteRegisters { start, values: values.clone() }, Reply::Written),
            (Request::ReadHolding { start, count }, Reply::Registers(values)),
            (Request::WriteCoils { start, values: bits.clone() }, Reply::Written),
            (Request::ReadCoils { start, count: coils }, Reply::Bits(bits)),
            (Request::WriteRegister { register: start, value: count }, Reply::Written),
            (Request::ReadInput { start: 5000, count }, Reply::Refused(Exception(2))),
        ] {
            prop_assert_eq!(served(&mut storage, unit, &request), reply);
        }
        prop_assert_eq!(storage.get_holding(start), Ok(count));
    }

    #[test]
    fn we_serve_the_requests_of_rmodbus(
        unit in 1..=247u8,
        start in any::<u16>(),
        values in vec(any::<u16>(), 1..=120),
    ) {
        let mut client = ModbusRequest::new(unit, ModbusProto::Rtu);
        let (mut wire, mut read, count) = (Vec::new(), Vec::new(), values.len() as u16);
        client.generate_get_holdings(start, count, &mut wire).unwrap();
        let request = Request::ReadHolding { start, count };
        let reply = answer(&wire, &request, &Reply::Registers(values.clone()));
        client.parse_u16(&reply, &mut read).unwrap();
        prop_assert_eq!(&read, &values);
        let refusal = answer(&wire, &request, &Reply::Refused(Exception(2)));
        prop_assert_eq!(client.parse_ok(&refusal), Err(ErrorKind::IllegalDataAddress));

        client.generate_set_holdings_bulk(start, &values, &mut wire).unwrap();
        let reply = answer(&wire, &Request::WriteRegisters { start, values }, &Reply::Written);
        prop_assert_eq!(client.parse_ok(&reply), Ok(()));
    }

    #[test]
    fn ascii_frames_equal_those_of_rmodbus(unit in 1..=247u8, start in any::<u16>(), count in 1..=125u16) {
        let (mut binary, mut text) = (Vec::new(), Vec::new());
        let mut client = ModbusRequest::new(unit, ModbusProto::Ascii);
        client.generate_get_inputs(start, count, &mut binary).unwrap();
        rmodbus::generate_ascii_frame(&binary, &mut text).unwrap();
        let ours = Frame::Ascii(Request::ReadInput { start, count }.to(Address(unit)));
        prop_assert_eq!(ours.encode(), text);
    }
}
