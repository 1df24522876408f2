//! `mx110 registers`: a project's Modbus registers as CSV.

use std::io;
use std::path::PathBuf;

use mx110_master::export::{Csv, Dialect};
use mx110_words::registers;

use super::filed;
use crate::console;
use crate::failure::Failure;
use crate::speech::{self, about};
use crate::usage::help;

/// The options of `mx110 registers`.
#[derive(clap::Args)]
#[group(skip)]
pub struct Args {
    #[arg(help = help!("cli-help-apply-file"), value_name = help!("cli-value-file"))]
    file: PathBuf,
}

/// A module that Modbus cannot reach is a warning: the others' rows are still of use.
pub fn run(args: &Args) -> Result<(), Failure> {
    let modules = filed::load(&args.file)?.modules;
    for module in &modules {
        for warning in registers::warnings(module) {
            console::warn(&about(&filed::title(module, module.network()), &warning));
        }
    }
    let mut rows = registers::table(&modules, speech::words()).into_iter();
    let printed = Csv::new(io::stdout().lock(), Dialect::Plain)
        .and_then(|mut csv| rows.try_for_each(|row| csv.row(row)));
    console::delivered(printed).map(drop)
}
