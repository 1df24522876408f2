//! Files and texts: projects, advice, explained frames and CSV.

mod advice;
mod csv;
mod frames;
mod logs;
mod names;
mod project;
mod refused;
mod trend;

use mx110_master::project::{Module, Project};

/// A file for one module: `rest` starts on line 4.
fn file(model: &str, rest: &str) -> String {
    format!("format = 1\n[[module]]\nmodel = \"{model}\"\n{rest}")
}

fn module(model: &str, rest: &str) -> Module {
    let project = Project::parse(file(model, rest).as_bytes());
    project.unwrap().modules.remove(0)
}

/// A seeded run that leaves no files behind.
fn seeded() -> proptest::test_runner::Config {
    proptest::test_runner::Config {
        rng_seed: proptest::test_runner::RngSeed::Fixed(110),
        failure_persistence: None,
        ..Default::default()
    }
}
