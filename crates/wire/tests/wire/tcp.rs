//! The Modbus TCP header.

use mx110_wire::modbus::tcp::{BadHeader, Message, Splitter};
use mx110_wire::modbus::{Address, Frame};
use proptest::collection::vec;
use proptest::prelude::*;

use crate::{bytes, seeded};

fn message(transaction: u16, unit: u8, pdu: Vec<u8>) -> Message {
    let address = Address(unit);
    let frame = Frame { address, pdu };
    Message { transaction, frame }
}

fn split(stream: &[u8], size: usize) -> Vec<Result<Message, BadHeader>> {
    let (mut splitter, mut found) = (Splitter::default(), Vec::new());
    for piece in stream.chunks(size) {
        splitter.push(piece);
        found.extend(std::iter::from_fn(|| splitter.pop().transpose()));
    }
    found
}

#[test]
fn the_header_is_transaction_zero_length_and_unit() {
    let read = message(0x1501, 0xFF, bytes("03 0004 0001"));
    let stream = bytes("1501 0000 0006 FF 03 0004 0001");
    assert_eq!(read.encode(), Some(stream.clone()));
    assert_eq!(split(&stream, 1), [Ok(read)]);
}

#[test]
fn another_protocol_or_an_impossible_length_is_refused_at_the_header() {
    for header in ["0001 0001 0006", "0001 0000 0001", "0001 0000 00FF"] {
        assert_eq!(split(&bytes(header), 6), [Err(BadHeader)], "{header}");
    }
    assert_eq!(message(1, 1, Vec::new()).encode(), None);
    assert_eq!(message(1, 1, vec![3; 254]).encode(), None);
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn messages_survive_any_splitting_and_joining(
        parts in vec((any::<u16>(), any::<u8>(), vec(any::<u8>(), 1..=253)), 0..5),
        size in 1..600_usize,
    ) {
        let sent: Vec<_> = parts.into_iter().map(|(t, unit, pdu)| message(t, unit, pdu)).collect();
        let stream: Vec<u8> = sent.iter().flat_map(|it| it.encode().unwrap()).collect();
        prop_assert_eq!(split(&stream, size), sent.into_iter().map(Ok).collect::<Vec<_>>());
    }

    #[test]
    fn any_bytes_give_only_messages_that_they_hold(
        stream in vec(prop_oneof![3 => Just(0), 1 => 0..9_u8, 1 => any::<u8>()], 0..300),
        size in 1..40_usize,
    ) {
        for found in split(&stream, size).into_iter().flatten() {
            let encoded = found.encode().unwrap();
            prop_assert!(stream.windows(encoded.len()).any(|run| run == encoded));
        }
    }
}
