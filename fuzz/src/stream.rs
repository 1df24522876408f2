//! The framer, given noise, sound frames and silences in any order.
//!
//! The first byte picks the role, and the size of the chunks that a second framer gets the same
//! bytes in. Each record after it opens with a step and a protocol.

use mx110_catalog::ModelId;
use mx110_wire::{Frame, Framer, Kind, Piece, Protocol, Role};

use crate::frames::{content, requests, sealed};
use crate::{joined, records};

/// The most bytes that a framer may hold back.
const HOLD_LIMIT: usize = 1100;

const FRAME: u8 = 0;
const SENT: u8 = 1;
const SENT_WITH_ECHO: u8 = 2;
const PAUSE: u8 = 3;
const FLUSH: u8 = 4;
const FORGET: u8 = 5;
const NOISE: u8 = 6;

pub fn check(data: &[u8]) {
    let Some((&head, rest)) = data.split_first() else {
        return;
    };
    let role = [Role::Master, Role::Module, Role::Listener][usize::from(head % 3)];
    let size = 1 + usize::from(head / 3);
    let (mut whole, mut chunked) = (Framer::new(role), Framer::new(role));
    let (mut given, mut returned) = (Vec::<u8>::new(), Vec::<u8>::new());
    let mut awaited = None;
    for record in records(rest).chain([&[FLUSH][..]]) {
        let Some((&step, bytes)) = record.split_first() else {
            continue;
        };
        let frame = sealed(Protocol::ALL[usize::from(step >> 3 & 3)], bytes);
        let mut both =
            |act: &dyn Fn(&mut Framer) -> Vec<Piece>| (act(&mut whole), act(&mut chunked));
        let (pieces, same) = match (step & 7, frame) {
            (step @ (SENT | SENT_WITH_ECHO), Some(frame)) if role == Role::Master => {
                for framer in [&mut whole, &mut chunked] {
                    framer.sent(&frame, step == SENT_WITH_ECHO);
                }
                awaited = Some(frame);
                continue;
            }
            (FORGET, _) => {
                whole.forget();
                chunked.forget();
                awaited = None;
                continue;
            }
            (PAUSE, _) => both(&Framer::pause),
            (FLUSH, _) => both(&Framer::flush),
            (step, frame) => {
                let frame = frame.filter(|_| step == FRAME);
                let bytes = frame.as_ref().map_or(bytes.to_vec(), Frame::encode);
                given.extend(&bytes);
                let chunks = bytes.chunks(size).flat_map(|chunk| chunked.push(chunk));
                (whole.push(&bytes), chunks.collect())
            }
        };
        assert_eq!(pieces, same);
        for piece in pieces {
            check_piece(&piece, role, &mut awaited);
            returned.extend(piece.bytes);
        }
        assert!(given.len() - returned.len() <= HOLD_LIMIT);
        assert!(whole.pending() <= given.len() - returned.len());
    }
    assert_eq!(returned, given);
}

/// A frame is exactly its bytes, and a reply answers what is awaited, once.
fn check_piece(piece: &Piece, role: Role, awaited: &mut Option<Frame>) {
    assert!(!piece.bytes.is_empty());
    if let Kind::Request(frame) | Kind::Reply(frame) | Kind::Stray(frame) = &piece.kind {
        assert_eq!(frame.encode(), piece.bytes);
    }
    match &piece.kind {
        Kind::Request(frame) if role == Role::Listener => *awaited = Some(frame.clone()),
        Kind::Reply(frame) => assert!(awaited.take().is_some_and(|asked| frame.answers(&asked))),
        Kind::Echo => assert_eq!(
            awaited.as_ref().map(Frame::encode),
            Some(piece.bytes.clone())
        ),
        _ => {}
    }
}

pub fn seeds() -> Vec<Vec<u8>> {
    let mut seeds = Vec::new();
    for (number, protocol) in (0..).zip(Protocol::ALL) {
        let mut bench = mx110_emulator::Bench::demo();
        let requests = requests(protocol, ModelId::Mk8d4r.model());
        for (head, request) in (0..).zip(requests) {
            let step = |step: u8, bytes: Vec<u8>| [vec![step | number << 3], bytes].concat();
            let reply = bench.exchange(&request.encode(), mx110_wire::Line::FACTORY);
            let steps = [
                step(SENT_WITH_ECHO, content(&request)),
                step(FRAME, content(&request)),
                step(PAUSE, Vec::new()),
                step(NOISE, [&[0], &reply[..], &[0, 0xFF]].concat()),
            ];
            seeds.push(joined(head, steps));
        }
    }
    seeds
}
