//! The bus master for Mx110 modules.
//!
//! A [`Master`] owns one [`Port`] and is told the time by a [`Clock`]. It does no I/O of its own
//! and needs no particular executor. All that it knows of a model comes from the catalog.
//!
//! ```
//! use mx110_catalog::{ParamId, Settings, Value};
//! use mx110_master::{Identity, Master, Plan, Target};
//!
//! async fn set_time_out(master: &Master) -> Result<bool, Box<dyn std::error::Error>> {
//!     let Identity::Known(module) = master.identify(Target::FACTORY).await? else {
//!         return Ok(false);
//!     };
//!     let current = master.read(&module).await?;
//!     let mut wanted = Settings::default();
//!     wanted.set(ParamId::Timeout, Value::Int(10));
//!     let plan = Plan::new(&module, &current, &wanted, &[])?;
//!     let confirmed = module.confirmed().ok_or("ask the user which model this is")?;
//!     Ok(master.apply(&confirmed, &plan).await.is_success())
//! }
//! ```

pub mod advice;
pub mod capture;
pub mod checks;
pub mod commission;
pub mod console;
pub mod explain;
pub mod export;
pub mod log;
pub mod project;
pub mod registers;
pub mod trend;

mod access;
mod addressing;
mod apply;
mod audit;
mod control;
mod error;
mod identify;
mod link;
mod listen;
mod live;
mod master;
mod module;
mod moving;
mod neighbours;
mod plan;
mod port;
mod reach;
mod scan;
mod traffic;

pub use access::{Readout, Unread};
pub use addressing::{Conflict, Seat, address_plan, conflicts};
pub use apply::{Entry, Outcome, Report, Whereabouts};
pub use audit::Rounds;
pub use control::{Control, ControlError, ControlRecord, Doubt};
pub use error::{Error, Reason, Refusal};
pub use listen::Diagnosis;
pub use live::{Live, Poller, Reading, Watcher};
pub use master::Master;
pub use module::{Basis, Confirmed, Identity, Module, Stranger, Target};
pub use moving::{Arrival, Goal, Leg, Move, MoveError};
pub use neighbours::Aftermath;
pub use plan::{Change, Plan, PlanError};
pub use port::{Clock, Port, PortError};
pub use reach::{Barrier, Gateway, GatewayChange, Reach};
pub use scan::{Finding, Forecast, Progress, Scan, ScanEvent};
pub use traffic::{Counts, Direction, Statistics, Traffic, TrafficKind};
