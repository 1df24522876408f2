//! Modbus TCP messages in a stream.

use mx110_wire::modbus::tcp::{Message, Splitter};
use mx110_wire::modbus::{Address, Request};

/// The messages up to the first bad header, when `data` comes `size` bytes at a time.
fn messages(data: &[u8], size: usize) -> Vec<Message> {
    let (mut splitter, mut found) = (Splitter::default(), Vec::new());
    for piece in data.chunks(size) {
        splitter.push(piece);
        while let Some(next) = splitter.pop().transpose() {
            let Ok(message) = next else { return found };
            found.push(message);
        }
    }
    found
}

pub fn check(data: &[u8]) {
    let found = messages(data, usize::MAX);
    assert_eq!(messages(data, 1), found);
    let encode = |message: &Message| message.encode().expect("it came as one");
    let encoded: Vec<u8> = found.iter().flat_map(encode).collect();
    assert!(data.starts_with(&encoded));
}

pub fn seeds() -> Vec<Vec<u8>> {
    let frame = Request::ReadHolding { start: 0, count: 8 }.to(Address(16));
    let transaction = 1;
    let bytes = Message { transaction, frame }.encode();
    bytes.into_iter().map(|bytes| bytes.repeat(2)).collect()
}
