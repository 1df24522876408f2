//! The jobs that go beyond one module's settings. Each tool has its state, jobs and views in its folder.

pub mod diagnose;
pub mod find;
pub mod help;
pub mod lessons;
pub mod moving;
pub mod procedures;
pub mod project;
pub mod watch;

use crate::state::App;

/// The state of every tool.
#[derive(Clone, Copy, Default)]
pub struct Tools {
    /// Finding modules.
    pub find: find::State,
    /// Moving them.
    pub moving: moving::State,
    /// Watching and driving them.
    pub watch: watch::State,
    /// Diagnosing the line.
    pub diagnose: diagnose::State,
    /// The project and the snapshots.
    pub project: project::State,
    /// Guided procedures.
    pub procedures: procedures::State,
    /// Remote help.
    pub help: help::State,
    /// The course.
    pub lessons: lessons::State,
}

/// Starts what each tool does in the background.
pub fn start(app: App) {
    find::start(app);
    moving::start(app);
    watch::start(app);
    project::start(app);
    procedures::start(app);
    help::start(app);
    lessons::start(app);
}
