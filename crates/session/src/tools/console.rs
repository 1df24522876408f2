//! The console: typed requests, shown with their checksum, and confirmed unless they only read.

use mx110_master::{
    Error,
    console::{Answer, Request, Typed},
    explain::Explanation,
};
use mx110_wire::{Line, Protocol};
use serde::{Deserialize, Serialize};

use crate::{bus::Bus, link::Link, signals::*, traffic::TrafficLog};

/// How many exchanges are listed.
const KEPT: usize = 30;

/// A request as the user typed it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Typing {
    /// Its protocol.
    pub protocol: Protocol,
    /// The line to send it on.
    pub line: Line,
    /// Its text.
    pub text: String,
}

/// A frame's bytes, and what they mean.
pub type Explained = (Vec<u8>, Explanation);

/// A typed request that has been sent, and what came of it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Exchange {
    /// The line that it went on.
    #[serde(default)]
    pub line: Line,
    /// What went out.
    pub request: Explained,
    /// What came back; `None` after a broadcast.
    pub reply: Result<Option<Explained>, Error>,
}

/// The console.
pub struct Console {
    link: &'static Link,
    bus: &'static Bus,
    traffic: &'static TrafficLog,
    /// The console's protocol; Modbus RTU until one is chosen.
    pub protocol: RwSignal<Option<Protocol>>,
    /// The text in the console.
    pub typed: RwSignal<String>,
    /// The typed request that waits for the user's word.
    pub asking: RwSignal<Option<Typing>>,
    /// The console's latest requests, newest first.
    pub exchanges: RwSignal<Vec<Exchange>>,
}

impl Console {
    pub(crate) fn new(
        link: &'static Link,
        bus: &'static Bus,
        traffic: &'static TrafficLog,
    ) -> &'static Self {
        lasting(Self {
            link,
            bus,
            traffic,
            protocol: link.mirror.signal("console.protocol"),
            typed: link.mirror.signal("console.typed"),
            asking: link.signal("console.asking"),
            exchanges: link.signal("console.exchanges"),
        })
    }

    /// What `typed` would send.
    pub fn explain(&self, typed: &Typed) -> Explained {
        let bytes = typed.frame().encode();
        let explanation = self.traffic.explainer().request(&bytes);
        (bytes, explanation)
    }

    /// Sends a read, or with `confirmed` anything. Otherwise the user is asked first.
    pub fn send(&'static self, typing: Typing, confirmed: bool) {
        let Ok(typed) = Typed::parse(typing.protocol, &typing.text) else {
            return;
        };
        let explained = self.explain(&typed);
        self.asking.set(None);
        match typed {
            Typed::Read(request) => self.exchange(typing.line, request, explained, false),
            Typed::Write(write) if confirmed => {
                self.exchange(typing.line, write.confirm(), explained, true)
            }
            Typed::Write(_) => self.asking.set(Some(typing)),
        }
    }

    fn exchange(&'static self, line: Line, request: Request, sent: Explained, writes: bool) {
        self.link.spawn(async move |master| {
            let mut explainer = self.traffic.explainer();
            explainer.request(&sent.0);
            let reply = master
                .send(line, &request)
                .await
                .map(|answer| match answer {
                    Answer::Sent => None,
                    Answer::Reply(bytes) | Answer::Refused(_, bytes) => {
                        let explanation = explainer.explain(&bytes);
                        Some((bytes, explanation))
                    }
                });
            if writes {
                self.read_again_after(&sent.1, line);
            }
            self.exchanges.update(|exchanges| {
                exchanges.insert(
                    0,
                    Exchange {
                        line,
                        request: sent,
                        reply,
                    },
                );
                exchanges.truncate(KEPT);
            });
        });
    }

    /// Keeps the settings that the page shows true after a typed write.
    fn read_again_after(&self, write: &Explanation, line: Line) {
        for state in self.bus.modules.get() {
            let place = state.place();
            if place.line == line && (write.broadcast || write.address == Some(place.address)) {
                self.bus.read_again(place);
            }
        }
    }
}
