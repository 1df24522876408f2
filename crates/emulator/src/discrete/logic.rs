//! The local logic of one output: `Log`, `O.dl` and `Tim`.

use mx110_catalog::{ParamId, Settings, Slot};

use super::wave::Wave;
use crate::time::{MILLISECOND, Nanos, SECOND};

/// `Log`, in the order of its codes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Function {
    #[default]
    Network,
    Direct,
    Not,
    And,
    Or,
    Pulse,
    Pwm,
    Latch,
}

/// The settings of one output.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Logic {
    pub function: Function,
    /// The state of the condition whose arrival `O.dl` delays.
    pub delayed: Option<bool>,
    pub time: Nanos,
    pub period: Nanos,
}

/// Inputs A and B of one output.
pub(super) type Pair = (bool, bool);

impl Logic {
    pub fn of(settings: &Settings, output: u8) -> Self {
        use Function::*;
        let raw = |id| settings.int(Slot::new(id, output)).unwrap_or(0);
        let functions = [Network, Direct, Not, And, Or, Pulse, Pwm, Latch];
        let function = functions.get(usize::from(raw(ParamId::Logic)));
        Self {
            function: function.copied().unwrap_or_default(),
            delayed: match raw(ParamId::DelayKind) {
                1 => Some(true),
                2 => Some(false),
                _ => None,
            },
            time: Nanos::from(raw(ParamId::LogicTime)) * 100 * MILLISECOND,
            period: Nanos::from(raw(ParamId::PwmPeriod).max(1)) * SECOND,
        }
    }

    pub fn is_local(&self) -> bool {
        self.function != Function::Network
    }

    /// Whether the two differ in a setting that the function uses.
    pub fn differs_from(&self, other: &Self) -> bool {
        let used = |logic: &Self| match logic.function {
            Function::Network => (None, 0, logic.period),
            Function::Pwm => (None, logic.time, logic.period),
            Function::Pulse => (None, logic.time, 0),
            Function::Latch => (None, 0, 0),
            _ => (logic.delayed, logic.delayed.map_or(0, |_| logic.time), 0),
        };
        self.function != other.function || used(self) != used(other)
    }

    pub fn uses_b(&self) -> bool {
        matches!(
            self.function,
            Function::And | Function::Or | Function::Latch
        )
    }

    /// The output when this logic takes over: as if the inputs had been open until `now`,
    /// except that a pulse needs a real edge.
    pub(super) fn start(&self, inputs: Pair, now: Nanos) -> Wave {
        let rest = Wave::Steady(self.function == Function::Not);
        match self.function {
            Function::Pulse => rest,
            _ => self.react(rest, (false, false), inputs, now, now),
        }
    }

    /// The output after the inputs change. The module sees that at `now`; timers count from
    /// the `edge` on the terminal.
    pub(super) fn react(&self, wave: Wave, old: Pair, new: Pair, edge: Nanos, now: Nanos) -> Wave {
        let (condition, at) = (self.condition(new), edge + self.time);
        match (self.function, new) {
            (Function::Latch, (_, true)) => Wave::Steady(false),
            (Function::Latch, (true, _)) => Wave::Steady(true),
            (Function::Latch | Function::Network, _) => wave,
            _ if condition == self.condition(old) => wave,
            (Function::Pulse, (true, _)) if !wave.at(now) => Wave::Flip { at, to: false },
            (Function::Pulse, _) => wave,
            (Function::Pwm, (true, _)) => Wave::pwm(edge, self.period, self.time),
            (Function::Pwm, _) => Wave::Steady(false),
            (function, _) => {
                let to = condition != (function == Function::Not);
                if self.delayed == Some(condition) && wave.at(now) != to {
                    Wave::Flip { at, to }
                } else {
                    Wave::Steady(to)
                }
            }
        }
    }

    fn condition(&self, (a, b): Pair) -> bool {
        match self.function {
            Function::And => a && b,
            Function::Or => a || b,
            _ => a,
        }
    }
}
