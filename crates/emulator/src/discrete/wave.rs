//! An on/off level as a function of time, so that timers and PWM need no events.

use crate::time::{MICROSECOND, MILLISECOND, NEVER, Nanos};

/// The shortest pulse or pause that an output makes.
const SHORTEST_PULSE: Nanos = 50 * MILLISECOND;

/// When a button's contact changes again after its first touch, in microseconds.
const BOUNCES: [Nanos; 4] = [800, 1500, 2400, 3000];

/// A level from now on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Wave {
    Steady(bool),
    /// The opposite of `to` until `at`.
    Flip {
        at: Nanos,
        to: bool,
    },
    /// On for `on` out of every `period`, from `start`.
    Pulses {
        start: Nanos,
        period: Nanos,
        on: Nanos,
    },
    /// Settles on `to` after bouncing from `start`.
    Bounce {
        start: Nanos,
        to: bool,
    },
}

impl Wave {
    pub fn pulses(start: Nanos, period: Nanos, on: Nanos) -> Self {
        if on == 0 || on >= period {
            return Self::Steady(on > 0);
        }
        Self::Pulses { start, period, on }
    }

    /// Pulses on an output, which leaves out a pulse or a pause that is too short.
    pub fn pwm(start: Nanos, period: Nanos, on: Nanos) -> Self {
        match (on, period.saturating_sub(on)) {
            (..SHORTEST_PULSE, _) => Self::Steady(false),
            (_, ..SHORTEST_PULSE) => Self::Steady(true),
            _ => Self::Pulses { start, period, on },
        }
    }

    pub fn at(self, time: Nanos) -> bool {
        match self {
            Self::Steady(level) => level,
            Self::Flip { at, to } => (time >= at) == to,
            Self::Pulses { start, period, on } => (time - start) % period < on,
            Self::Bounce { start, to } => {
                let past = bounces(start).filter(|&at| at <= time).count();
                past.is_multiple_of(2) == to
            }
        }
    }

    /// The first change later than `time`.
    pub fn next_change(self, time: Nanos) -> Nanos {
        match self {
            Self::Flip { at, .. } if at > time => at,
            Self::Steady(_) | Self::Flip { .. } => NEVER,
            Self::Pulses { start, period, on } => {
                let phase = (time - start) % period;
                time - phase + if phase < on { on } else { period }
            }
            Self::Bounce { start, .. } => bounces(start).find(|&at| at > time).unwrap_or(NEVER),
        }
    }
}

fn bounces(start: Nanos) -> impl Iterator<Item = Nanos> {
    BOUNCES.into_iter().map(move |at| start + at * MICROSECOND)
}
