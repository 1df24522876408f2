//! One greeting to one place, and how long the line is left free for its answer.

use std::time::Duration;

use mx110_catalog::Network;
use mx110_wire::modbus::Request;
use mx110_wire::{Frame, Protocol};

use crate::identify::greeting;
use crate::link::{BATCH, USUAL_DELAY, frames, ms};

/// How much later than its reply delay a module may start to answer.
const JITTER: Duration = ms(5);
/// By how much USB may shorten the silence between two requests.
const USB_FRAME: Duration = ms(1);
/// How many bytes of an answer show that there was one, though the next request spoils the rest.
const TELLING: usize = 3;
/// Registers that most models have from 0, and that take 13 bytes against a request's 8.
const OUTLASTING: u16 = 4;

#[derive(Clone, Copy, Debug)]
pub(super) struct Probe {
    pub protocol: Protocol,
    pub network: Network,
    /// The reply delay allowed for.
    pub delay: Duration,
    /// Whether the next probe may go out while the adapter still holds this one's answer.
    pub pipelined: bool,
}

impl Probe {
    /// What is sent. A pipelined probe asks for a short answer, which is soon out of the way. Any
    /// other asks for one that is longer than the next request, which then cannot cover it whole.
    pub fn request(&self) -> Option<Frame> {
        let mut request = greeting(self.protocol, self.network)?;
        if let (Frame::Rtu(frame) | Frame::Ascii(frame), false) = (&mut request, self.pipelined) {
            let (start, count) = (0, OUTLASTING);
            frame.pdu = Request::ReadHolding { start, count }.pdu();
        }
        Some(request)
    }

    /// The same probe, given its full wait and at least `delay`.
    pub fn patient(self, delay: Duration) -> Self {
        Self {
            delay: self.delay.max(delay),
            pipelined: false,
            ..self
        }
    }

    /// From the end of the request until the first byte of an answer must have been handed over.
    /// Whatever the pause, that allows for every usual reply delay.
    pub fn wait(&self) -> Duration {
        self.delay.max(USUAL_DELAY) + self.jitter() + self.network.line.wire_time(1) + BATCH
    }

    /// From the end of the request until the next probe, through an adapter that hands a byte over
    /// within `lag`. By then an answer has ended a frame gap ago, or its start has been heard.
    pub fn pause(&self, lag: Duration) -> Duration {
        if !self.pipelined {
            return self.wait();
        }
        let line = self.network.line;
        let ended = self.answer_time() + line.frame_gap();
        let heard = line.wire_time(1) + lag;
        let least = match self.delay < USUAL_DELAY {
            true => line.frame_gap() + USB_FRAME,
            // No later pass makes up for an answer that this one covers whole.
            false => self.delay + self.jitter() + line.wire_time(TELLING),
        };
        (self.delay + ended.min(heard)).max(least)
    }

    /// The time that it takes when nothing answers.
    pub fn cost(&self, lag: Duration) -> Duration {
        let bytes = self.request().map_or(0, |frame| frame.encode().len());
        self.network.line.wire_time(bytes) + self.pause(lag)
    }

    /// How long its answer is on the wire.
    pub fn answer_time(&self) -> Duration {
        let bytes = self.request().map_or(0, |it| frames::reply_len(&it));
        self.network.line.wire_time(bytes)
    }

    fn jitter(&self) -> Duration {
        JITTER.max(self.network.line.frame_gap())
    }
}
