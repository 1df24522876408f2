//! The guided procedures, and the commissioning report.

mod analog;
mod full;
mod guide;
mod loops;
mod modules;
mod record;
mod relays;
mod report;
mod screen;
mod wiring;

pub use self::screen::ProceduresScreen;
