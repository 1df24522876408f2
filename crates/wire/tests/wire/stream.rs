//! What real lines and adapters do to a stream, for a master, a module and a listener.

use mx110_wire::modbus::{self, Address};
use mx110_wire::{Damage, Frame, Framer, Kind, Piece, Protocol, Role};

use crate::bytes;

fn rtu(text: &str) -> Frame {
    let content = bytes(text);
    let (address, pdu) = (Address(content[0]), content[1..].to_vec());
    Frame::Rtu(modbus::Frame { address, pdu })
}

fn kinds(pieces: Vec<Piece>) -> Vec<Kind> {
    pieces.into_iter().map(|piece| piece.kind).collect()
}

fn master(request: &Frame, adapter_echoes: bool) -> Framer {
    let mut framer = Framer::new(Role::Master);
    framer.sent(request, adapter_echoes);
    framer
}

#[test]
fn stray_bytes_around_a_reply_are_noise_and_do_not_delay_it() {
    for address in ["01", "03", "04", "0F", "10", "11", "83"] {
        let request = rtu(&format!("{address} 03 0000 0001"));
        for reply in ["03 02 0001", "83 02"].map(|pdu| rtu(&format!("{address} {pdu}"))) {
            for strays in ["00", "FF", "FF FF 00 00", "00 FF 00"] {
                let mut framer = master(&request, false);
                let heard = framer.push(&[bytes(strays), reply.encode(), bytes("00")].concat());
                assert_eq!(kinds(heard), [Kind::Noise, Kind::Reply(reply.clone())]);
                assert_eq!(framer.pending(), 0);
                assert_eq!(kinds(framer.flush()), [Kind::Noise]);
            }
        }
    }
}

#[test]
fn a_frame_may_end_in_zero_and_its_checksum_may_be_zero() {
    // Data that equals the CRC of what precedes it makes the frame's own CRC zero.
    let head = rtu("10 03 04 1234").encode();
    let reply = rtu(&mx110_wire::hex::format(&head));
    assert!(reply.encode().ends_with(&[0, 0]));
    let mut framer = master(&rtu("10 03 0000 0002"), false);
    assert_eq!(kinds(framer.push(&reply.encode())), [Kind::Reply(reply)]);
    assert!(framer.is_empty());
}

#[test]
fn the_echo_of_a_read_is_never_its_reply() {
    // Without its last byte, this request is a sound reply to itself.
    let request = Frame::decode(&bytes("20 03 02 0F 00 01 B3 00")).unwrap();
    let reply = rtu("20 03 02 0020");
    let heard = master(&request, false).push(&[request.encode(), reply.encode()].concat());
    assert_eq!(kinds(heard), [Kind::Echo, Kind::Reply(reply)]);
    let heard = Framer::new(Role::Module).push(&request.encode());
    assert_eq!(kinds(heard), [Kind::Request(request)]);
}

#[test]
fn an_echo_alone_does_not_answer_a_write_that_is_its_own_reply() {
    let owen = mx110_wire::owen::Address::new(16, Default::default()).unwrap();
    let owen = mx110_wire::owen::Frame::write(owen, mx110_wire::owen::Hash(0x0864), &[1], None);
    for request in [rtu("10 06 0028 0001"), Frame::Owen(owen)] {
        let (wire, reply) = (request.encode(), Kind::Reply(request.clone()));
        let mut echoing = master(&request, true);
        assert_eq!(kinds(echoing.push(&wire)), [Kind::Echo]);
        assert_eq!(
            kinds(master(&request, false).push(&wire)),
            kinds(echoing.push(&wire))
        );
        assert_eq!(kinds(master(&request, false).push(&wire)), [reply]);
    }
}

#[test]
fn the_outer_frame_wins_over_an_exception_in_its_data() {
    let (request, reply) = (
        rtu("10 03 0000 0004"),
        rtu("10 03 08 10 83 02 90 F4 00 00 00"),
    );
    let heard = master(&request, false).push(&reply.encode());
    assert_eq!(kinds(heard), [Kind::Reply(reply.clone())]);

    let mut damaged = reply.encode();
    damaged[9] ^= 1;
    let heard = master(&request, false).push(&damaged);
    assert_eq!(
        kinds(heard),
        [Kind::Damaged(Damage::Checksum(Protocol::Rtu))]
    );

    let mut framer = master(&request, false);
    assert_eq!(framer.push(&reply.encode()[..9]), []);
    assert_eq!(framer.pending(), 9);
    assert_eq!(
        kinds(framer.flush()),
        [Kind::Damaged(Damage::Truncated(Protocol::Rtu))]
    );
}

#[test]
fn a_late_or_foreign_frame_is_not_the_reply() {
    let mut framer = master(&rtu("11 03 0000 0001"), false);
    for late in [
        rtu("10 03 02 0001"),
        rtu("11 03 04 0001 0002"),
        rtu("11 84 02"),
    ] {
        assert_eq!(kinds(framer.push(&late.encode())), [Kind::Stray(late)]);
    }
    let foreign = rtu("20 04 0100 0008");
    assert_eq!(
        kinds(framer.push(&foreign.encode())),
        [Kind::Request(foreign)]
    );
    framer.forget();
    let late = rtu("11 03 02 0001");
    assert_eq!(kinds(framer.push(&late.encode())), [Kind::Stray(late)]);
}

#[test]
fn a_damaged_short_reply_is_reported_without_waiting() {
    let heard = master(&rtu("10 03 0000 0001"), false).push(&bytes("10 03 02 00 00 44 48"));
    assert_eq!(
        kinds(heard),
        [Kind::Damaged(Damage::Checksum(Protocol::Rtu))]
    );
}

#[test]
fn any_flipped_bit_is_damage_in_every_protocol() {
    let rtu_pair = [rtu("10 03 0000 0001"), rtu("10 03 02 1234")].map(|frame| frame.encode());
    for [request, reply] in [
        rtu_pair,
        [
            b":100300000001EC\r\n".to_vec(),
            b":1003021234A5\r\n".to_vec(),
        ],
        [
            b"#HGHGTMOHPGMO\r".to_vec(),
            b"#HGGOTMOHKJJOITJGJHJHKIKTGSLL\r".to_vec(),
        ],
        [b"@10A1\r".to_vec(), b">00FF2A\r".to_vec()],
    ] {
        let request = Frame::decode(&request).unwrap();
        let heard = kinds(master(&request, false).push(&reply));
        assert!(matches!(heard[..], [Kind::Reply(_)]));
        for bit in 0..8 * reply.len() {
            let (mut framer, mut hit) = (master(&request, false), reply.clone());
            hit[bit / 8] ^= 1 << (bit % 8);
            let heard = kinds([framer.push(&hit), framer.flush()].concat());
            assert!(
                heard.iter().any(|kind| matches!(kind, Kind::Damaged(_))),
                "{hit:?}"
            );
            assert!(
                !heard.iter().any(|kind| matches!(kind, Kind::Reply(_))),
                "{hit:?}"
            );
        }
    }
}

#[test]
fn a_module_finds_its_request_after_whatever_came_before() {
    let request = rtu("10 03 0033 0001");
    let neighbours_reply = rtu("20 03 06 0001 0002 0003").encode();
    let half_a_write = bytes("20 10 0000 0010 20 00");
    for before in [
        rtu("20 03 0000 0001").encode(),
        neighbours_reply,
        half_a_write,
        bytes("00"),
        bytes("55"),
        b"#HGHG".to_vec(),
    ] {
        let mut framer = Framer::new(Role::Module);
        let heard = [
            framer.push(&before),
            framer.pause(),
            framer.push(&request.encode()),
        ];
        let last = kinds(heard.concat()).pop();
        assert_eq!(last, Some(Kind::Request(request.clone())), "{before:?}");
    }
}

#[test]
fn a_pause_ends_a_request_of_unknown_length() {
    for request in ["10 2B 0E 01 00", "10 07", "10 03 0000 0001 FF"].map(rtu) {
        for before in ["", "00", "FF 00", "55"] {
            let mut framer = Framer::new(Role::Module);
            let heard = [
                framer.push(&[bytes(before), request.encode()].concat()),
                framer.pause(),
            ];
            assert_eq!(
                kinds(heard.concat()).pop(),
                Some(Kind::Request(request.clone()))
            );
        }
    }
}

#[test]
fn a_listener_pairs_replies_with_requests() {
    let (read, write, id) = (rtu("10 03 0000 0001"), rtu("10 06 0028 0001"), rtu("0C 11"));
    let (value, name) = (rtu("10 03 02 0001"), rtu("0C 11 02 4D42"));
    let frames = [&read, &read, &value, &write, &write, &id, &id, &name];
    let heard = Framer::new(Role::Listener).push(&frames.map(Frame::encode).concat());
    let replies = kinds(heard)
        .into_iter()
        .map(|kind| matches!(kind, Kind::Reply(_)));
    let expected = [false, false, true, false, true, false, false, true];
    assert_eq!(replies.collect::<Vec<_>>(), expected);
}

#[test]
fn endless_noise_is_let_go() {
    for pattern in [&[0x00][..], &[0x00, 0x10, 0xFE], b":0123456789", b"A"] {
        let mut framer = Framer::new(Role::Listener);
        let noise: Vec<u8> = pattern.iter().copied().cycle().take(20_000).collect();
        let returned: usize = framer
            .push(&noise)
            .iter()
            .map(|piece| piece.bytes.len())
            .sum();
        assert!(noise.len() - returned < 1100, "{pattern:?}");
    }
}

#[test]
fn a_short_reply_and_a_stray_zero_are_no_request_for_an_impossible_count() {
    let reply = rtu("10 03 02 1234");
    let stream = [reply.encode(), vec![0]].concat();
    for role in [Role::Listener, Role::Master] {
        let mut framer = Framer::new(role);
        let heard = kinds([framer.push(&stream), framer.flush()].concat());
        assert_eq!(heard, [Kind::Stray(reply.clone()), Kind::Noise]);
    }
    let heard = kinds(Framer::new(Role::Module).push(&stream));
    assert_eq!(heard, [Kind::Request(Frame::decode(&stream).unwrap())]);
}

#[test]
fn a_reply_is_not_paired_across_a_request_of_unknown_length() {
    let (read, other, late) = (rtu("10 03 0000 0001"), rtu("20 2B 0E"), rtu("10 83 02"));
    let stream = [&read, &other, &late].map(Frame::encode).concat();
    let mut framer = Framer::new(Role::Listener);
    let heard = kinds([framer.push(&stream), framer.flush()].concat());
    let expected = [Kind::Request(read), Kind::Request(other), Kind::Stray(late)];
    assert_eq!(heard, expected);
}
