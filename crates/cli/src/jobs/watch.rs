//! `mx110 watch`: a module's live values as CSV.

use std::io;
use std::time::Duration;

use mx110_master::export::{Csv, Dialect};
use mx110_master::{Error, Master, Module};
use mx110_wire::Protocol;
use mx110_words::files::LiveColumns;
use mx110_words::say;

use super::args::{self, Choice, Place, PortName, Speech};
use super::bus;
use super::console::{Console, about};
use crate::failure::Failure;

const EXAMPLES: &str = "\
Examples:
  mx110 watch --port /dev/ttyUSB0 --address 16 --interval 1s > log.csv
  mx110 watch --port COM3 --address 32 --protocol dcon --count 1

Polling holds off a module's network time-out; stopping lets it trip.";

/// The longest interval.
const DAY: Duration = Duration::from_secs(24 * 60 * 60);

/// The options of `mx110 watch`.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[group(skip)]
pub struct Args {
    #[command(flatten)]
    port: PortName,
    #[command(flatten)]
    place: Place,
    /// The protocol to poll in
    #[arg(long, default_value = "auto", ignore_case = true)]
    #[arg(value_parser = args::protocol(&Protocol::ALL))]
    protocol: Choice,
    /// Stop after this many polls [default: run until interrupted]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u64).range(1..))]
    count: Option<u64>,
    /// The time from the start of one poll to the next, such as 250ms or 2s
    #[arg(long, default_value = "0ms", value_parser = interval)]
    interval: Duration,
    #[command(flatten)]
    speech: Speech,
}

/// A poll that fails is a row like any other. The job fails if the last one does.
pub fn run(args: &Args) -> Result<(), Failure> {
    let (console, target) = (args.speech.console(), args.place.target(args.protocol));
    bus::with_master(&args.port, &console, async |master| {
        let module = bus::find(master, target, say!("cli-try-scan")).await;
        let module = module.map_err(|why| console.failed(&why))?;
        match poll(master, &module, args, &console).await {
            Ok(Some(Error::Unreachable)) => Err(console.failed(&say!("cli-no-live-values"))),
            Ok(Some(error)) => Err(console.failed(&about(&module.network(), &error))),
            printed => console.delivered(printed.map(drop)).map(drop),
        }
    })
}

/// Prints the rows, and returns the fault of the last poll.
async fn poll(
    master: &Master,
    module: &Module,
    args: &Args,
    console: &Console,
) -> io::Result<Option<Error>> {
    let (columns, mut watcher) = (LiveColumns::new(module.description()), master.watch(module));
    let mut csv = Csv::new(io::stdout().lock(), Dialect::Plain)?;
    let (mut due, mut first, mut fault) = (master.now(), None, None);
    for _ in 0..args.count.unwrap_or(u64::MAX) {
        master.sleep_until(due).await;
        let polled = watcher.poll().await;
        let now = master.now();
        if let Err(error @ (Error::Port(_) | Error::Unreachable)) = polled {
            return Ok(Some(error));
        }
        if first.is_none() {
            csv.row(columns.keys())?;
        }
        let time = now - *first.get_or_insert(now);
        csv.row(columns.row(time, polled.as_ref(), &console.words))?;
        fault = polled.err();
        // Polls that a slow reply has crowded out are not made up for.
        due = (due + args.interval).max(now);
    }
    Ok(fault)
}

fn interval(text: &str) -> Result<Duration, &'static str> {
    let units = [("ms", 0.001), ("s", 1.0), ("min", 60.0)];
    let seconds = units.into_iter().find_map(|(unit, size)| {
        Some(mx110_catalog::parse_decimal(text.trim().strip_suffix(unit)?)? * size)
    });
    (seconds.or((text == "0").then_some(0.0)))
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .filter(|time| *time <= DAY)
        .ok_or("write a time of up to a day with its unit, such as 250ms, 2s or 5min")
}
