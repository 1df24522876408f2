//! Time inside the emulator: whole nanoseconds, so that no result depends on how it is stepped.

use std::time::Duration;

/// An instant or a length of time.
pub(crate) type Nanos = u64;

pub(crate) const MICROSECOND: Nanos = 1000;
pub(crate) const MILLISECOND: Nanos = 1000 * MICROSECOND;
pub(crate) const SECOND: Nanos = 1000 * MILLISECOND;

/// The time of an event that is not due.
pub(crate) const NEVER: Nanos = Nanos::MAX;

/// Where clocks stop, after 146 years. Sums of a few times cannot overflow.
pub(crate) const END: Nanos = NEVER / 4;

pub(crate) fn nanos(duration: Duration) -> Nanos {
    duration.as_nanos().min(END.into()) as Nanos
}

/// The first multiple of `step` that is later than `time`.
pub(crate) fn next_multiple(time: Nanos, step: Nanos) -> Nanos {
    (time / step + 1) * step
}
