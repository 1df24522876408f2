//! `mx110 watch`: the live values of a module, or of a whole project, as CSV.

use std::io;
use std::path::{Path, PathBuf};
use std::time::Duration;

use chrono::{Local, SecondsFormat};
use mx110_master::export::{Csv, Dialect};
use mx110_master::project;
use mx110_master::{Error, Master, Module, Rounds, Target};
use mx110_wire::Protocol;
use mx110_words::files::{self, LiveColumns};
use mx110_words::say;

use super::args::{self, Choice, Place, PortName};
use super::{bus, filed};
use crate::console;
use crate::failure::Failure;
use crate::speech::{self, about};
use crate::usage::help;
use crate::usage::values::Invalid;

/// The longest interval.
const DAY: Duration = Duration::from_secs(24 * 60 * 60);

/// The options of `mx110 watch`.
#[derive(clap::Args)]
#[group(skip)]
pub struct Args {
    #[command(flatten)]
    port: PortName,
    #[command(flatten)]
    place: Option<Place>,
    #[arg(help = help!("cli-help-watch-project"), value_name = help!("cli-value-file"))]
    #[arg(long, conflicts_with_all = ["address", "line", "protocol"])]
    project: Option<PathBuf>,
    #[arg(help = help!("cli-help-watch-protocol"), value_name = help!("cli-value-protocol"))]
    #[arg(long, default_value = "auto", ignore_case = true)]
    #[arg(value_parser = args::protocol(&Protocol::ALL))]
    protocol: Choice,
    #[arg(help = help!("cli-help-watch-count"))]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    count: Option<u64>,
    #[arg(help = help!("cli-help-watch-interval"), value_name = help!("cli-value-interval"))]
    #[arg(long, default_value = "0ms", value_parser = interval)]
    interval: Duration,
}

/// A poll that fails is a row like any other. The job fails if the last one does.
pub fn run(args: &Args) -> Result<(), Failure> {
    match (&args.project, &args.place) {
        (Some(path), _) => watch_project(path, args),
        (None, Some(place)) => watch_module(place, args),
        (None, None) => unreachable!("clap asks for --address unless there is --project"),
    }
}

fn watch_module(place: &Place, args: &Args) -> Result<(), Failure> {
    let target = place.target(args.protocol);
    bus::with_master(&args.port, async |master| {
        bus::ask_about_unit_one(master, target);
        let module = bus::find(master, target, say!("cli-try-scan")).await;
        let module = module.map_err(|why| Failure::job(&why))?;
        match poll(master, &module, args).await {
            Ok(Some(Error::Unreachable)) => Err(Failure::job(&say!("cli-no-live-values"))),
            Ok(Some(error)) => Err(Failure::job(&about(&module.network(), &error))),
            printed => console::delivered(printed.map(drop)).map(drop),
        }
    })
}

/// Prints the rows, and returns the fault of the last poll.
async fn poll(master: &Master, module: &Module, args: &Args) -> io::Result<Option<Error>> {
    let (columns, mut watcher) = (LiveColumns::new(module.description()), master.watch(module));
    let mut csv = Csv::new(io::stdout().lock(), Dialect::Plain)?;
    let (mut due, mut first, mut fault) = (master.now(), None, None);
    let mut warned = false;
    for _ in 0..args.count.unwrap_or(u64::MAX) {
        master.sleep_until(due).await;
        let polled = watcher.poll().await;
        let now = master.now();
        match polled {
            Err(ref error) if error.is_outage() => {}
            Err(error @ (Error::Port(_) | Error::Unreachable)) => return Ok(Some(error)),
            _ => {}
        }
        if !warned && polled.as_ref().is_ok_and(|live| live.unconfirmed) {
            console::warn(&say!("cli-unconfirmed-values"));
            warned = true;
        }
        if first.is_none() {
            csv.row(columns.keys())?;
        }
        let time = now - *first.get_or_insert(now);
        csv.row(columns.row(time, polled.as_ref(), speech::words()))?;
        fault = polled.err();
        // Polls that a slow reply has crowded out are not made up for.
        due = (due + args.interval).max(now);
    }
    Ok(fault)
}

fn watch_project(path: &Path, args: &Args) -> Result<(), Failure> {
    let modules = filed::load(path)?.modules;
    let places: Option<Vec<_>> = modules.iter().map(project::Module::network).collect();
    let places = places.ok_or(Failure::content(path, &say!("cli-watch-needs-address")))?;
    bus::with_master(&args.port, async |master| {
        for &place in &places {
            bus::ask_about_unit_one(master, Target::at(place));
        }
        let mut lines: Vec<_> = places.iter().map(|place| place.line).collect();
        lines.sort_by_key(ToString::to_string);
        lines.dedup();
        for line in lines {
            match master.glance(line).await {
                Err(noise @ Error::Noise(_)) => console::warn(&noise),
                heard => heard.map_err(|error| Failure::job(&error))?,
            }
        }
        let rounds = Rounds::new(master, modules.iter().cloned().zip(places.iter().copied()));
        match poll_rounds(master, rounds, &modules, args).await {
            Ok(Some(failure)) => Err(failure),
            printed => console::delivered(printed.map(drop)).map(drop),
        }
    })
}

/// Prints a row for each round, and says when a module goes or returns. Returns the fault of the
/// last round.
async fn poll_rounds(
    master: &Master,
    mut rounds: Rounds,
    modules: &[project::Module],
    args: &Args,
) -> io::Result<Option<Failure>> {
    let mut csv = Csv::new(io::stdout().lock(), Dialect::Plain)?;
    csv.row(files::round_headings(modules))?;
    let (mut due, mut absent) = (master.now(), vec![false; modules.len()]);
    for _ in 0..args.count.unwrap_or(u64::MAX) {
        master.sleep_until(due).await;
        let round = match rounds.next_round().await {
            Ok(round) => round,
            Err(error) => return Ok(Some(Failure::job(&error))),
        };
        let time = Local::now().to_rfc3339_opts(SecondsFormat::Millis, false);
        csv.row(files::round_row(modules, time, &round, speech::words()))?;
        for ((module, poll), absent) in modules.iter().zip(&round).zip(&mut absent) {
            let title = || filed::title(module, module.network());
            match (poll, std::mem::replace(absent, poll.is_err())) {
                (Err(error), false) => console::warn(&about(&title(), &files::absence(error))),
                (Ok(_), true) => console::note(&about(&title(), &say!("cli-watch-back"))),
                _ => {}
            }
        }
        due = (due + args.interval).max(master.now());
    }
    let failed = absent.iter().filter(|absent| **absent).count();
    let summary = say!("cli-watch-failed", failed = failed, count = modules.len());
    Ok((failed > 0).then(|| Failure::job(&summary)))
}

fn interval(text: &str) -> Result<Duration, Invalid> {
    let units = [("ms", 0.001), ("s", 1.0), ("min", 60.0)];
    let seconds = units.into_iter().find_map(|(unit, size)| {
        Some(mx110_catalog::parse_decimal(text.trim().strip_suffix(unit)?)? * size)
    });
    (seconds.or((text == "0").then_some(0.0)))
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .filter(|time| *time <= DAY)
        .ok_or(Invalid(say!("cli-usage-interval")))
}
