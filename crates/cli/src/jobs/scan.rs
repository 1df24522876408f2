//! `mx110 scan`: the devices on a bus, as a list or as JSON.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use mx110_master::{
    Basis, Diagnosis, Finding, Identity, Master, Scan, ScanEvent, Seat, address_plan, conflicts,
};
use mx110_wire::{Line, ParseLineError, Protocol};
use mx110_words::{Arg, Phrase, Say, report, say};
use serde_json::json;

use super::args::{self, PortName, Speech};
use super::bus;
use super::console::{Console, about};
use crate::failure::Failure;

const EXAMPLES: &str = "\
Examples:
  mx110 scan --port /dev/ttyUSB0                          247 addresses at 9600-8N1
  mx110 scan --port /dev/ttyUSB0 --line all --json        the same at every speed
  mx110 scan --port COM3 --line all --all-formats --addresses 16,24,32-40";

/// The options of `mx110 scan`.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[group(skip)]
pub struct Args {
    #[command(flatten)]
    port: PortName,
    /// The speed and format to try, or `all` for every speed at 8N1
    #[arg(long, value_name = "LINE|all", default_value = "9600-8N1", value_parser = lines)]
    line: Lines,
    /// Addresses and ranges, between commas [default: 1-247; with --thorough, all]
    #[arg(long, value_name = "LIST", value_parser = addresses)]
    addresses: Option<Addresses>,
    /// Try each speed with every parity, and every number of data and stop bits
    #[arg(long)]
    all_formats: bool,
    /// Add a slow pass for long reply delays, 11-bit addresses and the other protocols
    #[arg(long)]
    thorough: bool,
    /// Print one JSON array at the end, instead of a line for each device as it is found
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    speech: Speech,
}

#[derive(Clone)]
struct Lines(Vec<Line>);

#[derive(Clone)]
struct Addresses(Vec<u16>);

impl Args {
    fn scan(&self) -> Scan {
        let mut lines = self.line.0.clone();
        let mut formats = Scan::all_lines();
        formats
            .retain(|other| self.all_formats && lines.iter().any(|line| line.baud == other.baud));
        lines.extend(formats);
        let listed = self.addresses.clone().map(|list| list.0);
        Scan {
            lines,
            addresses: listed.or((!self.thorough).then(|| (1..=247).collect())),
            thorough: self.thorough,
        }
    }

    /// The options that would widen this scan.
    fn untried(&self) -> Vec<&'static str> {
        let options = [
            ("--line all", self.line.0.len() > 1),
            ("--all-formats", self.all_formats),
            ("--thorough", self.thorough),
        ];
        let untried = options.into_iter().filter(|(_, tried)| !tried);
        untried.map(|(option, _)| option).collect()
    }
}

/// A scan that finds nothing has still done its job.
pub fn run(args: &Args) -> Result<(), Failure> {
    let console = args.speech.console();
    let (found, heard) = bus::with_master(&args.port, &console, async |master| {
        Ok((search(master, args, &console).await?, master.statistics()))
    })?;
    if args.json {
        let records = found.iter().map(|finding| record(finding, &console));
        console.print(format!("{:#}", records.collect::<serde_json::Value>()))?;
    }
    if found.is_empty() {
        let diagnosis = Diagnosis::of(&heard.total).say();
        console.tell(&say!("cli-found-nothing", diagnosis = diagnosis));
        if let options @ [_, ..] = args.untried().as_slice() {
            console.tell(&say!("cli-look-further", options = options.join(" ")));
        }
    }
    warn_of_conflicts(&found, &console);
    Ok(())
}

async fn search(master: &Master, args: &Args, console: &Console) -> Result<Vec<Finding>, Failure> {
    let style = ProgressStyle::with_template("{bar:30} {percent:>3}% {wide_msg}");
    let bar = ProgressBar::new(1000)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_finish(ProgressFinish::AndClear);
    let mut printed = Ok(true);
    let report = |event| match event {
        ScanEvent::Progress(progress) if !bar.is_hidden() => {
            let (place, seconds) = (progress.network.say(), progress.left.as_secs());
            bar.set_message(console.text(&say!("cli-scanning", place = place, seconds = seconds)));
            bar.set_position((progress.fraction() * 1000.0) as u64);
        }
        ScanEvent::Found(finding) if !args.json && printed.is_ok() => {
            printed = bar.suspend(|| console.print(console.text(&described(&finding))));
        }
        _ => {}
    };
    let found = master.scan(&args.scan(), report).await;
    printed.and(found.map_err(|error| console.failed(&error)))
}

fn protocols(identity: &Identity) -> &[Protocol] {
    match identity {
        Identity::Known(module) => &module.protocols,
        Identity::Unknown(stranger) => &stranger.protocols,
    }
}

fn described(finding: &Finding) -> Phrase {
    let Finding::Device(identity) = finding else {
        return about(&finding.network(), finding);
    };
    let mut details: Vec<Phrase> = protocols(identity).iter().map(Say::say).collect();
    if let Some(module) = identity.module() {
        let version = module.version.as_ref();
        details.extend(version.map(|version| say!("cli-version", version = version)));
        details.extend((module.basis == Basis::Inferred).then(|| say!("cli-guessed")));
    }
    say!(
        "cli-found",
        place = finding.network().say(),
        device = identity.say(),
        details = Arg::from_iter(details)
    )
}

/// Every record has every key, so that scripts need no special cases.
fn record(finding: &Finding, console: &Console) -> serde_json::Value {
    let (identity, problem) = match finding {
        Finding::Device(identity) => (Some(identity), None),
        Finding::Trouble(_, error) => (None, Some(console.text(error))),
    };
    let name = identity.and_then(|identity| match identity {
        Identity::Known(module) => module.name.as_ref(),
        Identity::Unknown(stranger) => stranger.name.as_ref(),
    });
    let (module, network) = (identity.and_then(Identity::module), finding.network());
    json!({
        "model": module.map_or("unknown", |module| module.description().key),
        "address": network.address,
        "line": network.line,
        "address_bits": network.width.bits(),
        "confirmed": module.is_some_and(|module| module.confirmed().is_some()),
        "name": name,
        "version": module.and_then(|module| module.version.as_ref()),
        "protocols": identity.map_or(&[][..], protocols),
        "problem": problem,
    })
}

fn warn_of_conflicts(found: &[Finding], console: &Console) {
    let seats: Vec<Seat> = found.iter().map(Seat::from).collect();
    let conflicts = conflicts(&seats);
    for conflict in &conflicts {
        console.warn(&report::conflict(&seats, *conflict));
    }
    let moves: Vec<Phrase> = (seats.iter().zip(address_plan(&seats)))
        .filter(|(seat, new)| seat.network.address != new.address)
        .map(|(seat, new)| {
            say!(
                "cli-new-address",
                old = seat.network.say(),
                new = new.address
            )
        })
        .collect();
    if !conflicts.is_empty() && !moves.is_empty() {
        console.note(&say!("cli-address-plan", moves = Arg::from_iter(moves)));
    }
}

fn lines(text: &str) -> Result<Lines, ParseLineError> {
    Ok(Lines(match text.eq_ignore_ascii_case("all") {
        true => Scan::all_bauds(),
        false => vec![text.parse()?],
    }))
}

fn addresses(text: &str) -> Result<Addresses, String> {
    let mut all = std::collections::BTreeSet::new();
    for part in text.split(',') {
        let (first, last) = part.split_once('-').unwrap_or((part, part));
        let range = args::address(first)?..=args::address(last)?;
        if range.is_empty() {
            return Err(format!(
                "write the lower address first, as in {last}-{first}"
            ));
        }
        all.extend(range);
    }
    Ok(Addresses(all.into_iter().collect()))
}
