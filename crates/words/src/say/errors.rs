//! Why a job on the bus failed, and what to check next.

use mx110_catalog::Slot;
use mx110_master::{Error, PlanError, PortError, Reason};
use mx110_wire::hex;

use crate::{Arg, Phrase, Say, say};

impl Say for PortError {
    fn say(&self) -> Phrase {
        match self {
            Self::Lost => say!("fault-port-lost"),
            Self::Unavailable => say!("fault-port-unavailable"),
            Self::UnsupportedLine(line) => say!("fault-port-line", line = line.to_string()),
            Self::Garbled => say!("fault-port-garbled"),
            Self::Other(detail) => say!("fault-port-other", detail = detail.trim_end_matches('.')),
            Self::Dropped => say!("gateway-dropped"),
            Self::Offline => say!("gateway-offline"),
            Self::BridgeGone => say!("gateway-bridge-gone"),
        }
    }
}

impl Say for Error {
    fn say(&self) -> Phrase {
        match self {
            Self::Port(error) => error.say(),
            Self::NoReply => say!("fault-no-reply"),
            Self::Damaged => say!("fault-damaged"),
            Self::Collision => say!("fault-collision"),
            Self::OtherMaster => say!("fault-other-master"),
            Self::Refused(refusal) => {
                say!(
                    "fault-refused",
                    why = refusal.say(),
                    next = refusal.reason().say()
                )
            }
            Self::Gateway(barrier) => barrier.say(),
            Self::Interrupted => say!("gateway-interrupted"),
            Self::Unverified => say!("gateway-unverified"),
            Self::Busy => say!("fault-busy"),
            Self::Noise(bytes) => say!("fault-noise", sample = sample(bytes)),
            Self::NotStored => say!("fault-not-stored"),
            Self::Unexpected(bytes) => say!("fault-unexpected", bytes = hex::format(bytes)),
            Self::Unreachable => say!("fault-unreachable"),
            Self::ListenOnly => say!("fault-listen-only"),
            Self::Covered(base) => say!("fault-covered", address = base.address),
            Self::WrongModel { expected, found } => match found {
                Some(found) => say!("fault-wrong-model", found = found.say()),
                None => say!("fault-not-the-model"),
            }
            .with("expected", expected.say()),
            Self::Changed(changes) => {
                let params = changes.chunk_by(|a, b| a.slot.param == b.slot.param);
                let names: Arg = params.map(|run| run[0].slot.param.say()).collect();
                say!("fault-changed", settings = names)
            }
            Self::Taken(place) => say!("fault-taken", place = place.say()),
        }
    }
}

/// What to check after a refusal for this reason.
impl Say for Reason {
    fn say(&self) -> Phrase {
        match self {
            Self::Unsupported => say!("fault-reason-unsupported"),
            Self::NoSuchParameter => say!("fault-reason-no-parameter"),
            Self::BadValue => say!("fault-reason-bad-value"),
            Self::NotNow => say!("fault-reason-not-now"),
            Self::Other => say!("fault-reason-other"),
        }
    }
}

impl Say for PlanError {
    fn say(&self) -> Phrase {
        match self {
            Self::OtherModel => say!("fault-other-model"),
            Self::NoSuchSetting(slot) => say!("fault-no-setting", setting = setting(*slot)),
            Self::Invalid(slot, why) => {
                say!("fault-invalid", setting = setting(*slot), why = why.say())
            }
            Self::Unread(slot) => say!("fault-unread", setting = setting(*slot)),
            Self::Network(error) => error.say(),
            Self::Taken(place) => say!("fault-taken", place = place.say()),
            Self::Unreachable(place) => say!("fault-out-of-reach", place = place.say()),
            Self::BehindGateway(slot) => say!("gateway-lacks", settings = setting(*slot)),
            Self::Gateway(barrier) => say!("gateway-would-lose", why = barrier.say()),
            Self::Misfit(slot) => say!("firmware-misfit", setting = setting(*slot)),
            Self::NeedsOwen(slot) => say!("firmware-needs-owen", setting = setting(*slot)),
            Self::Assumed(slot) => say!("firmware-assumed", setting = setting(*slot)),
            Self::Protocol(protocol, place) => {
                say!(
                    "firmware-cannot-carry",
                    protocol = protocol.say(),
                    place = place.say()
                )
            }
        }
    }
}

/// What unasked bytes look like.
fn sample(bytes: &[u8]) -> Phrase {
    let is_text = |byte: &u8| matches!(byte, b' '..=b'~' | b'\r' | b'\n' | b'\t');
    match bytes {
        [] => say!("fault-noise-broken"),
        _ if bytes.iter().all(is_text) => {
            let text = String::from_utf8_lossy(bytes).replace(char::is_control, " ");
            say!("fault-noise-text", text = text.trim())
        }
        _ => say!("fault-noise-bytes", bytes = hex::format(bytes)),
    }
}

/// A slot whose model is not at hand, so that its first channel may be its only one.
fn setting(slot: Slot) -> Phrase {
    match u16::from(slot.channel) {
        0 => slot.param.say(),
        channel => say!(
            "fault-on-channel",
            setting = slot.param.say(),
            number = channel + 1
        ),
    }
}
