//! The encrypted channel of one connection, and the two frames that set it up.
//!
//! The guest's *hello*, sealed with the link's secret, holds its X25519 key and a fresh number. The
//! host's *welcome* holds another fresh number, and only the owner of the link's public key can seal
//! it. Both numbers and the shared secret go into a key for each direction, so no frame is of use on
//! another connection or to another helper. Frames are then counted, and the count is the nonce.

use std::fmt;

use chacha20poly1305::{KeyInit, XChaCha20Poly1305, aead::Aead};
use serde::{Serialize, de::DeserializeOwned};
use sha2::{Digest, Sha256};
use x25519_dalek::{X25519_BASEPOINT_BYTES, x25519};

use crate::{Link, relay::MAX_MESSAGE};

/// Bytes from a cryptographic random generator, never given twice.
pub type Random = [u8; 32];

pub(crate) type Key = [u8; 32];

/// The most bytes in one message, which may take many frames.
pub(crate) const MAX_TEXT: usize = 1024 * 1024;

/// What a frame has room for, beside its tag and the byte that says whether more follow.
const PIECE: usize = MAX_MESSAGE - 17;

/// A frame that was replayed, reflected, reordered, altered or malformed, or that follows a lost
/// one. Nothing came of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the message was rejected")]
pub struct Rejected;

/// Six digits that the two ends of one connection share.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CheckCode(u32);

impl fmt::Display for CheckCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:03} {:03}", self.0 / 1000, self.0 % 1000)
    }
}

/// A key for `purpose`. Each purpose has parts of fixed lengths.
pub(crate) fn derive(purpose: &str, parts: &[&[u8]]) -> Key {
    let mut hash = Sha256::new();
    for part in [b"mx110 help 1 ", purpose.as_bytes(), b"\0"]
        .iter()
        .chain(parts)
    {
        hash.update(part);
    }
    hash.finalize().into()
}

pub(crate) fn public_key(seed: &Random) -> Key {
    exchange(seed, X25519_BASEPOINT_BYTES)
}

fn exchange(seed: &Random, other: Key) -> Key {
    x25519(derive("private key", &[seed]), other)
}

fn seal(key: &Key, nonce: [u8; 24], text: &[u8]) -> Vec<u8> {
    let sealed = XChaCha20Poly1305::new(key.into()).encrypt(&nonce.into(), text);
    sealed.expect("a frame is far below the cipher's limit")
}

fn open(key: &Key, nonce: [u8; 24], sealed: &[u8]) -> Result<Vec<u8>, Rejected> {
    let text = XChaCha20Poly1305::new(key.into()).decrypt(&nonce.into(), sealed);
    text.map_err(|_| Rejected)
}

fn counted(count: u64) -> [u8; 24] {
    let mut nonce = [0; 24];
    nonce[..8].copy_from_slice(&count.to_le_bytes());
    nonce
}

/// Seals a frame of the handshake: a fresh number, which is also the nonce, and then `text`.
fn seal_fresh(key: &Key, fresh: &Random, text: &[u8]) -> ([u8; 24], Vec<u8>) {
    let number = std::array::from_fn(|at| fresh[at]);
    (number, [&number[..], &seal(key, number, text)].concat())
}

fn open_fresh(key: &Key, frame: &[u8]) -> Result<([u8; 24], Vec<u8>), Rejected> {
    let (number, sealed) = frame.split_first_chunk().ok_or(Rejected)?;
    Ok((*number, open(key, *number, sealed)?))
}

/// What the two ends share once a hello has passed.
pub(crate) struct Greeting(Key);

impl Greeting {
    fn new(link: &Link, guest: &Key, shared: &Key, number: &[u8; 24]) -> Self {
        Self(derive(
            "greeting",
            &[&link.key("pair"), guest, shared, number],
        ))
    }

    /// The guest's first step: gives the hello to send.
    pub fn hello(link: &Link, seed: &Random, fresh: &Random) -> (Self, Vec<u8>) {
        let own = public_key(seed);
        let (number, frame) = seal_fresh(&link.key("hello"), fresh, &own);
        let shared = exchange(seed, link.host);
        (Self::new(link, &own, &shared, &number), frame)
    }

    /// The host's step: gives the guest's key, the channel, and the welcome to send.
    pub fn welcome(
        link: &Link,
        seed: &Random,
        fresh: &Random,
        hello: &[u8],
    ) -> Result<(Key, Channel, Vec<u8>), Rejected> {
        let (number, guest) = open_fresh(&link.key("hello"), hello)?;
        let guest: Key = guest.try_into().map_err(|_| Rejected)?;
        let shared = exchange(seed, guest);
        // A key of low order gives a secret that anybody can work out.
        if shared == [0; 32] {
            return Err(Rejected);
        }
        let greeting = Self::new(link, &guest, &shared, &number);
        let (number, frame) = seal_fresh(&derive("welcome", &[&greeting.0]), fresh, &[]);
        Ok((guest, greeting.channel(&number, "host", "guest"), frame))
    }

    /// The guest's second step.
    pub fn finish(&self, welcome: &[u8]) -> Result<Channel, Rejected> {
        let (number, _) = open_fresh(&derive("welcome", &[&self.0]), welcome)?;
        Ok(self.channel(&number, "guest", "host"))
    }

    /// The host's number comes after the guest's key, so a guest cannot search for a check code.
    fn channel(&self, number: &[u8; 24], own: &str, other: &str) -> Channel {
        let key = |purpose| derive(purpose, &[&self.0, number]);
        let [a, b, c, d, ..] = key("check code");
        Channel {
            code: CheckCode(u32::from_le_bytes([a, b, c, d]) % 1_000_000),
            sending: key(own),
            receiving: key(other),
            sent: 0,
            received: 0,
            pieces: Vec::new(),
        }
    }
}

/// Messages in order, each exactly once.
pub(crate) struct Channel {
    pub code: CheckCode,
    sending: Key,
    receiving: Key,
    sent: u64,
    received: u64,
    pieces: Vec<u8>,
}

impl Channel {
    /// Adds the frames of `message` to `frames`.
    pub fn send(&mut self, message: &impl Serialize, frames: &mut Vec<Vec<u8>>) {
        self.send_text(crate::json::to_string(message).as_bytes(), frames);
    }

    /// The message that `frame` completes, if any.
    pub fn receive<T: DeserializeOwned>(&mut self, frame: &[u8]) -> Result<Option<T>, Rejected> {
        let parse = |text: String| crate::json::from_str(&text).map_err(|_| Rejected);
        self.receive_text(frame)?.map(parse).transpose()
    }

    /// Whether the other end has shown that it holds the keys.
    pub fn is_proven(&self) -> bool {
        self.received > 0
    }

    /// Adds the frames of `text` to `frames`.
    pub fn send_text(&mut self, text: &[u8], frames: &mut Vec<Vec<u8>>) {
        let mut pieces = text.chunks(PIECE).peekable();
        while let Some(piece) = pieces.next() {
            let piece = [&[u8::from(pieces.peek().is_some())], piece].concat();
            frames.push(seal(&self.sending, counted(self.sent), &piece));
            self.sent += 1;
        }
    }

    fn receive_text(&mut self, frame: &[u8]) -> Result<Option<String>, Rejected> {
        if frame.len() > MAX_MESSAGE || self.pieces.len() > MAX_TEXT {
            return Err(Rejected);
        }
        let text = open(&self.receiving, counted(self.received), frame)?;
        let (more, piece) = text.split_first().ok_or(Rejected)?;
        self.received += 1;
        self.pieces.extend(piece);
        let whole = (*more == 0).then(|| String::from_utf8(std::mem::take(&mut self.pieces)));
        whole.transpose().map_err(|_| Rejected)
    }
}
