//! Why a job on the bus failed. The texts are a fallback: user interfaces translate the variants.

use std::fmt;

use mx110_catalog::{ModelId, Network};
use mx110_wire::{Mismatch, hex, modbus, owen};
use serde::{Deserialize, Serialize};

use crate::{Barrier, Change, PortError};

/// Why a job on the bus failed.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum Error {
    /// The port failed.
    #[error(transparent)]
    Port(#[from] PortError),
    /// Nothing came back, or only the adapter's echo.
    #[error("no reply")]
    NoReply,
    /// Something came back, but not whole or with a wrong checksum.
    #[error("damaged reply")]
    Damaged,
    /// More than one device seems to answer.
    #[error("replies collide")]
    Collision,
    /// Another master is using the line.
    #[error("another master is talking")]
    OtherMaster,
    /// The module understood, and said no.
    #[error("refused: {0}")]
    Refused(Refusal),
    /// The module acknowledged a write, but reads back something else.
    #[error("acknowledged but not stored")]
    NotStored,
    /// A sound reply holds these bytes, which mean nothing as an answer to the request.
    #[error("unexpected reply: {}", hex::format(.0))]
    Unexpected(Vec<u8>),
    /// None of the protocols that reach the module can do this.
    #[error("not possible in the protocols that reach the module")]
    Unreachable,
    /// The master is set to listen only.
    #[error("listening only: nothing was sent")]
    ListenOnly,
    /// The address is one of the further OWEN addresses of the module that is at this place.
    #[error("this address belongs to the module at {}", .0.address)]
    Covered(Network),
    /// The device is not the model that the job is for.
    #[error("the device is not {}", .expected.model().name)]
    WrongModel {
        /// The model that the job is for.
        expected: ModelId,
        /// The model that answers, if it is a known one.
        found: Option<ModelId>,
    },
    /// Since the review these values have gone from `old` to `new`, so nothing was written.
    #[error("the module's settings have changed since the review")]
    Changed(Vec<Change>),
    /// Another device answers at this place, which the module would take or pass through.
    #[error("address {} is taken at {}", .0.address, .0.line)]
    Taken(Network),
    /// The device went on saying that it is busy, or has yet to finish a write that it took.
    #[error("the module stays busy")]
    Busy,
    /// Bytes that make no frames keep coming unasked. These are some of them: none, if the port
    /// gave only framing errors.
    #[error("bytes arrive unasked: {}", hex::format(.0))]
    Noise(Vec<u8>),
    /// The gateway does not let that through, so nothing was sent.
    #[error(transparent)]
    Gateway(Barrier),
    /// The connection dropped during a write, which may or may not have been carried out.
    #[error("the connection dropped during a write")]
    Interrupted,
    /// The module has left its gateway's reach, as it was meant to, and cannot be asked how it fares.
    #[error("the move cannot be verified through the gateway")]
    Unverified,
}

impl Error {
    /// Whether no other request could fare better for now.
    pub(crate) fn is_fatal(&self) -> bool {
        matches!(self, Self::Port(_) | Self::ListenOnly)
    }

    /// Whether a gateway is away for now. The next job connects to it again.
    pub fn is_outage(&self) -> bool {
        matches!(self, Self::Port(PortError::Dropped | PortError::Offline))
    }

    /// Whether the request or its answer did not get through.
    pub(crate) fn is_line_fault(&self) -> bool {
        use Error::*;
        matches!(
            self,
            NoReply | Damaged | Collision | OtherMaster | Busy | Noise(_) | Interrupted
        )
    }

    /// Whether the module is there, and will never give what was asked. Only a refusal whose code
    /// says so counts: any other may pass.
    pub fn is_denial(&self) -> bool {
        match self {
            Self::Refused(refusal) => refusal.shows_absence(),
            _ => matches!(self, Self::Unexpected(_) | Self::Unreachable),
        }
    }

    /// Whether the module is there and has said no, for good or not. Asking in another way, such
    /// as for fewer registers, may then help.
    pub(crate) fn is_rebuff(&self) -> bool {
        self.is_denial() || matches!(self, Self::Refused(_))
    }
}

impl From<Mismatch> for Error {
    fn from(mismatch: Mismatch) -> Self {
        Self::Unexpected(mismatch.bytes)
    }
}

/// A module's refusal, as it was sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Refusal {
    /// A Modbus exception code.
    Modbus(u8),
    /// An OWEN error code.
    Owen(u8),
    /// DCON's `?`, which has no code.
    Dcon,
}

/// What a [`Refusal`] means, whichever protocol carried it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error, Serialize, Deserialize)]
pub enum Reason {
    /// The module lacks the function or command, or the value is read-only.
    #[error("operation not supported")]
    Unsupported,
    /// The module lacks the register, parameter or channel.
    #[error("no such parameter")]
    NoSuchParameter,
    /// The value, or its length, is wrong.
    #[error("value not accepted")]
    BadValue,
    /// The module cannot do it in its present state.
    #[error("not possible now")]
    NotNow,
    /// Only the code is known.
    #[error("unlisted reason")]
    Other,
}

impl Refusal {
    // These four are from the Modbus application protocol 1.1b3, section 7.
    /// The device has taken the request, and needs time for it.
    pub(crate) const WORKING: Self = Self::Modbus(0x05);
    /// The device has not taken the request, which is to be sent again later.
    pub(crate) const BUSY: Self = Self::Modbus(0x06);
    /// A gateway has no path to the device.
    pub(crate) const NO_PATH: Self = Self::Modbus(0x0A);
    /// A gateway got no reply from the device.
    pub(crate) const NO_TARGET: Self = Self::Modbus(0x0B);

    /// Whether the code says that the function, register or parameter is not there.
    pub fn shows_absence(self) -> bool {
        matches!(self.reason(), Reason::Unsupported | Reason::NoSuchParameter)
    }

    /// What the code means.
    pub fn reason(self) -> Reason {
        use {modbus::Exception, owen::Refusal as Owen};
        match self {
            Self::BUSY => Reason::NotNow,
            Self::Modbus(code) => match Exception(code) {
                Exception::ILLEGAL_FUNCTION => Reason::Unsupported,
                Exception::ILLEGAL_ADDRESS => Reason::NoSuchParameter,
                Exception::ILLEGAL_VALUE => Reason::BadValue,
                Exception::DEVICE_FAILURE => Reason::NotNow,
                _ => Reason::Other,
            },
            Self::Owen(code) => match Owen(code) {
                Owen::READ_ONLY | Owen::WRONG_FLAG => Reason::Unsupported,
                Owen::UNKNOWN_PARAMETER | Owen::INDEX_TOO_LARGE | Owen::INDEX_BEYOND_LIMIT => {
                    Reason::NoSuchParameter
                }
                Owen::OUT_OF_RANGE | Owen::WRONG_LENGTH => Reason::BadValue,
                Owen::LOCKED | Owen::BAD_COMBINATION | Owen::MEMORY_FAILURE => Reason::NotNow,
                _ => Reason::Other,
            },
            Self::Dcon => Reason::Unsupported,
        }
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let reason = self.reason();
        match *self {
            Self::Modbus(code) => write!(f, "{reason} ({})", modbus::Exception(code)),
            Self::Owen(code) => write!(f, "{reason} ({})", owen::Refusal(code)),
            Self::Dcon => reason.fmt(f),
        }
    }
}
