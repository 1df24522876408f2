//! The two things that the master needs from its surroundings: a serial port and a clock.

use std::time::Duration;

use futures::future::LocalBoxFuture;
use mx110_wire::Line;
use serde::{Deserialize, Serialize};

use crate::Reach;

/// A serial port, or anything that carries the same bytes. Implement the methods as `async fn`.
pub trait Port {
    /// Opens the port with these settings, closing it first if need be. The master calls this
    /// before its first use of the port, when the line changes, and after a fatal error.
    fn set_line(&mut self, line: Line) -> impl Future<Output = Result<(), PortError>>;

    /// Queues `bytes`. It need not wait until they are sent.
    fn write(&mut self, bytes: &[u8]) -> impl Future<Output = Result<(), PortError>>;

    /// Waits for at least one byte. Dropping the future must lose none.
    fn read(&mut self) -> impl Future<Output = Result<Vec<u8>, PortError>>;

    /// Returns all that has already arrived, which may be nothing, without waiting for more.
    fn drain(&mut self) -> impl Future<Output = Result<Vec<u8>, PortError>>;

    /// What lies between it and the bus. The master asks once, when it takes charge.
    fn reach(&self) -> Reach {
        Reach::default()
    }
}

/// A clock that never goes back.
pub trait Clock {
    /// The time since some fixed moment.
    fn now(&self) -> Duration;

    /// Waits until [`now`](Self::now) has reached `time`.
    fn sleep_until(&self, time: Duration) -> impl Future<Output = ()>;
}

/// What went wrong with the port itself.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum PortError {
    /// The adapter is unplugged.
    #[error("the port is gone")]
    Lost,
    /// Another program holds the port, or the user may not open it. Browsers do not say which.
    #[error("the port is busy, or there is no permission to open it")]
    Unavailable,
    /// The adapter cannot work with these settings.
    #[error("the adapter cannot work at {0}")]
    UnsupportedLine(Line),
    /// A framing, parity, break or overrun error. The port still works, and the master takes
    /// this as garbage on the line.
    #[error("framing, parity or break error")]
    Garbled,
    /// Anything else, in the system's words.
    #[error("{0}")]
    Other(String),
    /// The gateway has closed the connection. The master makes it again with
    /// [`set_line`](Port::set_line), and passes this on only if it keeps happening.
    #[error("the gateway keeps closing the connection")]
    Dropped,
    /// No connection to the gateway can be made.
    #[error("the gateway cannot be reached")]
    Offline,
    /// The bridge that lent the port has gone.
    #[error("the bridge has gone")]
    BridgeGone,
}

type Outcome<'a, T> = LocalBoxFuture<'a, Result<T, PortError>>;

/// [`Port`] with its futures boxed, so that the master has no type parameter.
pub(crate) trait AnyPort {
    fn set_line(&mut self, line: Line) -> Outcome<'_, ()>;
    fn write<'a>(&'a mut self, bytes: &'a [u8]) -> Outcome<'a, ()>;
    fn read(&mut self) -> Outcome<'_, Vec<u8>>;
    fn drain(&mut self) -> Outcome<'_, Vec<u8>>;
}

impl<P: Port> AnyPort for P {
    fn set_line(&mut self, line: Line) -> Outcome<'_, ()> {
        Box::pin(Port::set_line(self, line))
    }

    fn write<'a>(&'a mut self, bytes: &'a [u8]) -> Outcome<'a, ()> {
        Box::pin(Port::write(self, bytes))
    }

    fn read(&mut self) -> Outcome<'_, Vec<u8>> {
        Box::pin(Port::read(self))
    }

    fn drain(&mut self) -> Outcome<'_, Vec<u8>> {
        Box::pin(Port::drain(self))
    }
}

/// [`Clock`], likewise.
pub(crate) trait AnyClock {
    fn now(&self) -> Duration;
    fn sleep_until(&self, time: Duration) -> LocalBoxFuture<'_, ()>;
}

impl<C: Clock> AnyClock for C {
    fn now(&self) -> Duration {
        Clock::now(self)
    }

    fn sleep_until(&self, time: Duration) -> LocalBoxFuture<'_, ()> {
        Box::pin(Clock::sleep_until(self, time))
    }
}
