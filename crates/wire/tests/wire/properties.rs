//! Round trips, any chunking and arbitrary bytes.

use mx110_wire::modbus::{self, Reply, Request};
use mx110_wire::{Frame, Framer, Kind, Piece, Role, dcon, owen};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::seeded;

fn modbus_exchange() -> impl Strategy<Value = (Request, Reply)> {
    (any::<u16>(), vec(any::<u16>(), 1..=123), 0..6).prop_map(|(start, values, choice)| {
        let (count, value) = (values.len() as u16, values[0]);
        let bits = values.iter().map(|value| value % 2 == 1).collect();
        match choice {
            0 => (
                Request::ReadHolding { start, count },
                Reply::Registers(values),
            ),
            1 => (Request::WriteRegisters { start, values }, Reply::Written),
            2 => (
                Request::WriteRegister {
                    register: start,
                    value,
                },
                Reply::Written,
            ),
            3 => (
                Request::WriteCoils {
                    start,
                    values: bits,
                },
                Reply::Written,
            ),
            4 => (Request::ReportId, Reply::Id(start.to_be_bytes().to_vec())),
            _ => (
                Request::ReadInput { start, count },
                Reply::Refused(modbus::Exception(2)),
            ),
        }
    })
}

/// A request and its reply, in any protocol.
fn exchange() -> impl Strategy<Value = [Frame; 2]> {
    let modbus = (1..=247u8, modbus_exchange(), any::<bool>());
    let modbus = modbus.prop_map(|(address, (request, reply), ascii)| {
        let address = modbus::Address(address);
        let frames =
            [request.pdu(), request.reply_pdu(&reply)].map(|pdu| modbus::Frame { address, pdu });
        frames.map(if ascii { Frame::Ascii } else { Frame::Rtu })
    });
    let owen = (
        0..2040u16,
        0x300..u16::MAX,
        vec(any::<u8>(), 0..=13),
        any::<(Option<u16>, bool)>(),
    );
    let owen = owen.prop_map(|(address, hash, value, (index, read))| {
        let address = owen::Address::new(address, owen::AddressWidth::Eleven).unwrap();
        let (request, reply) = match read {
            true => (
                owen::Frame::read(address, owen::Hash(hash), index),
                owen::Reply::Data(value),
            ),
            false => (
                owen::Frame::write(address, owen::Hash(hash), &value, index),
                owen::Reply::Written,
            ),
        };
        [request.clone(), request.reply(&reply)].map(Frame::Owen)
    });
    let dcon = (any::<u8>(), 0..16u8, -9e4..9e4f32).prop_map(|(address, channel, value)| {
        let reply = dcon::Reply::Data(dcon::format_value(Some(value)));
        [
            dcon::Command::ReadChannel(channel).to(address),
            dcon::Frame::Reply(reply),
        ]
        .map(Frame::Dcon)
    });
    prop_oneof![2 => modbus, 1 => owen, 1 => dcon]
}

/// Bytes that lean towards those that open, fill and close frames.
fn hostile_bytes() -> impl Strategy<Value = Vec<u8>> {
    let telling =
        prop::sample::select(b"\x00\xFF\x01\x02\x03\x06\x0F\x10\x11\x83#:$@!>?\r\n01AGH".to_vec());
    vec(prop_oneof![any::<u8>(), telling], 0..600)
}

fn in_chunks(framer: &mut Framer, bytes: &[u8], size: usize) -> Vec<Piece> {
    bytes
        .chunks(size)
        .flat_map(|chunk| framer.push(chunk))
        .collect()
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn modbus_messages_survive_a_round_trip((request, reply) in modbus_exchange()) {
        prop_assert_eq!(request.read_reply(&request.reply_pdu(&reply)), Ok(reply));
        prop_assert_eq!(Request::parse(&request.pdu()), Ok(request));
    }

    #[test]
    fn frames_survive_a_round_trip([request, reply] in exchange()) {
        prop_assert!(reply.answers(&request));
        for frame in [request, reply] {
            prop_assert_eq!(Frame::decode(&frame.encode()), Ok(frame));
        }
    }

    #[test]
    fn a_master_finds_its_reply_however_it_is_split(
        [request, reply] in exchange(),
        strays in vec(prop_oneof![Just(0u8), Just(0xFF)], 0..4),
        echo in any::<bool>(),
        size in 1..40usize,
    ) {
        let mut framer = Framer::new(Role::Master);
        framer.sent(&request, echo);
        let echoed = if echo { request.encode() } else { Vec::new() };
        let mut pieces = in_chunks(&mut framer, &[echoed, strays, reply.encode()].concat(), size);
        prop_assert_eq!(pieces.pop().map(|piece| piece.kind), Some(Kind::Reply(reply)));
        prop_assert!(pieces.iter().all(|piece| matches!(piece.kind, Kind::Echo | Kind::Noise)));
    }

    #[test]
    fn a_listener_follows_mixed_traffic(traffic in vec(exchange(), 1..8), size in 1..40usize) {
        let bytes: Vec<u8> = traffic.iter().flatten().flat_map(Frame::encode).collect();
        let pieces = in_chunks(&mut Framer::new(Role::Listener), &bytes, size);
        let heard: Vec<Kind> = pieces.into_iter().map(|piece| piece.kind).collect();
        let pairs = traffic.into_iter().flat_map(|[q, a]| [Kind::Request(q), Kind::Reply(a)]);
        prop_assert_eq!(heard, pairs.collect::<Vec<_>>());
    }

    #[test]
    fn every_byte_of_anything_comes_back_once(
        bytes in hostile_bytes(),
        [request, _] in exchange(),
        size in 1..40usize,
    ) {
        for role in [Role::Master, Role::Module, Role::Listener] {
            let mut framer = Framer::new(role);
            framer.sent(&request, false);
            let mut pieces = in_chunks(&mut framer.clone(), &bytes, size);
            prop_assert_eq!(&pieces, &framer.push(&bytes));
            pieces.extend([framer.pause(), framer.push(&bytes), framer.flush()].concat());
            let returned: Vec<u8> = pieces.into_iter().flat_map(|piece| piece.bytes).collect();
            prop_assert_eq!(returned, bytes.repeat(2));
        }
    }

    #[test]
    fn whatever_decodes_encodes_to_the_same(bytes in hostile_bytes(), len in 0..12usize) {
        let bytes = &bytes[..len.min(bytes.len())];
        if let Ok(frame) = Frame::decode(bytes) {
            prop_assert!(frame.encode().starts_with(bytes));
        }
        if let Ok(request) = Request::parse(bytes) {
            prop_assert_eq!(request.pdu().len(), bytes.len());
        }
    }
}
