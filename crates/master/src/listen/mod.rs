//! Listening without sending, and making sense of what was heard.

mod company;

use std::time::Duration;

use mx110_wire::Line;
use serde::{Deserialize, Serialize};

use crate::{Counts, Error, Master, Target};
pub(crate) use company::HUSH;

/// The longest that listening holds up another job.
const SLICE: Duration = Duration::from_millis(100);
/// How long a diagnosis listens before it asks.
const LISTEN_FIRST: Duration = Duration::from_secs(1);

/// What the line sounds like.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Diagnosis {
    /// Requests are answered.
    Answers,
    /// Nothing at all: no power, a cut cable, or other settings or address.
    Silence,
    /// Only our own requests come back: the adapter works, and nothing answers.
    EchoOnly,
    /// Only stray zeros: A and B are likely swapped, or the line lacks bias.
    StrayBytes,
    /// Bytes that make no frames, also unasked: traffic at other settings, or interference.
    Garbage,
    /// Answers come, but damaged: interference, or bad termination.
    Damaged,
    /// Answers come after their time-out: a long reply delay.
    Late,
    /// Two devices answer at once.
    Collision,
    /// Another master is using the line.
    OtherMaster,
}

impl Diagnosis {
    /// Sums up some traffic, such as [that since](Counts::since) a job began.
    pub fn of(heard: &Counts) -> Self {
        let spoiled = heard.damaged + heard.garbage;
        let only_when_asked = heard.requests > 1 && heard.timeouts < heard.requests;
        if heard.foreign > 0 {
            Self::OtherMaster
        } else if heard.duplicates > 0 {
            Self::Collision
        } else if heard.replies > spoiled {
            Self::Answers
        } else if heard.garbage > heard.damaged && heard.replies == 0 {
            match only_when_asked {
                true => Self::Collision,
                false => Self::Garbage,
            }
        } else if spoiled > 0 {
            Self::Damaged
        } else if heard.late + heard.strays > 0 {
            Self::Late
        } else if heard.skipped > 0 {
            Self::StrayBytes
        } else if heard.echoes > 0 {
            Self::EchoOnly
        } else {
            Self::Silence
        }
    }
}

impl Master {
    /// Listens at `line` for `time` and sends nothing. What is heard goes to the tap and the
    /// statistics, with other masters' requests paired with their answers. To follow a bus,
    /// call this in a loop. Returns the counts of all traffic in that time.
    pub async fn listen(&self, line: Line, time: Duration) -> Result<Counts, Error> {
        let master = self.background();
        master.listen_until(line, self.now()).await?;
        let (before, end) = (self.total(), self.now().saturating_add(time));
        while self.now() < end {
            master
                .listen_until(line, end.min(self.now() + SLICE))
                .await?;
        }
        Ok(self.total().since(&before))
    }

    /// Listens, then asks at `target` if the line is free, and says what it heard.
    pub async fn diagnose(&self, target: Target) -> Result<Diagnosis, Error> {
        let before = self.total();
        self.listen(target.network.line, LISTEN_FIRST).await?;
        // Bytes that never pause are still held, in case they become a frame.
        self.unasked(target.network.line, Duration::ZERO).await?;
        let unasked = self.total().since(&before);
        match Diagnosis::of(&unasked) {
            Diagnosis::Garbage | Diagnosis::Damaged => return Ok(Diagnosis::Garbage),
            Diagnosis::OtherMaster => return Ok(Diagnosis::OtherMaster),
            heard if self.is_listen_only() => return Ok(heard),
            _ => {}
        }
        let before = self.total();
        Ok(match self.identify(target).await {
            Ok(_) | Err(Error::Covered(_)) => Diagnosis::Answers,
            Err(error) if error.is_fatal() => return Err(error),
            Err(error @ Error::Gateway(_)) => return Err(error),
            Err(Error::Collision) => Diagnosis::Collision,
            Err(Error::Noise(_)) => Diagnosis::Garbage,
            Err(Error::Damaged) => Diagnosis::Damaged,
            Err(_) => Diagnosis::of(&self.total().since(&before)),
        })
    }
}
