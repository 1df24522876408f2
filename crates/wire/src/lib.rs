//! Bytes to frames and back, for the four protocols that an Mx110 module speaks.

mod line;
pub mod owen;
mod protocol;

pub use line::{Baud, DataBits, Line, Parity, ParseLineError, StopBits};
pub use protocol::{ParseProtocolError, Protocol};
