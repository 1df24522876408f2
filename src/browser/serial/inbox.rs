//! What has come from the port and the master has not yet taken.

use std::{
    cell::{Cell, RefCell},
    collections::VecDeque,
    future::poll_fn,
    task::Poll,
};

use futures::task::AtomicWaker;
use mx110_master::PortError;

/// On a busy line that nobody reads, older bytes than these are dropped.
const MOST_BYTES: usize = 16 * 1024;

/// Received bytes, and errors among them.
#[derive(Default)]
pub(super) struct Inbox {
    bytes: RefCell<VecDeque<u8>>,
    garbled: Cell<bool>,
    lost: Cell<bool>,
    waker: AtomicWaker,
}

impl Inbox {
    pub fn push(&self, chunk: &[u8]) {
        let mut bytes = self.bytes.borrow_mut();
        bytes.extend(chunk);
        let excess = bytes.len().saturating_sub(MOST_BYTES);
        bytes.drain(..excess);
        self.waker.wake();
    }

    pub fn mark_garbled(&self) {
        self.garbled.set(true);
        self.waker.wake();
    }

    pub fn mark_lost(&self) {
        self.lost.set(true);
        self.waker.wake();
    }

    pub fn is_lost(&self) -> bool {
        self.lost.get()
    }

    /// Starts afresh, for a port that has just been opened.
    pub fn clear(&self) {
        self.bytes.borrow_mut().clear();
        self.garbled.set(false);
        self.lost.set(false);
    }

    /// All bytes so far; when there are none, any error.
    pub fn take(&self) -> Result<Vec<u8>, PortError> {
        let bytes: Vec<u8> = self.bytes.borrow_mut().drain(..).collect();
        match bytes.is_empty() {
            true if self.lost.get() => Err(PortError::Lost),
            true if self.garbled.take() => Err(PortError::Garbled),
            _ => Ok(bytes),
        }
    }

    /// Waits until [`Self::take`] has something.
    pub async fn next(&self) -> Result<Vec<u8>, PortError> {
        poll_fn(|context| {
            self.waker.register(context.waker());
            match self.take() {
                Ok(bytes) if bytes.is_empty() => Poll::Pending,
                result => Poll::Ready(result),
            }
        })
        .await
    }
}
