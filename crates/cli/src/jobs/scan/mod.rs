//! `mx110 scan`: the devices on a bus, as a list or as JSON.

mod findings;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use mx110_master::{Diagnosis, Finding, Forecast, Identity, Master, Reach, Scan, ScanEvent};
use mx110_wire::Line;
use mx110_words::{Say, gateway, say};

use super::args::PortName;
use super::bus;
use crate::console;
use crate::failure::Failure;
use crate::speech::{about, text};
use crate::usage::help;
use crate::usage::values::{self, Invalid};
use findings::{described, record, warn_of_conflicts};

/// The options of `mx110 scan`.
#[derive(clap::Args)]
#[group(skip)]
pub struct Args {
    #[command(flatten)]
    port: PortName,
    #[arg(help = help!("cli-help-scan-line"), value_name = help!("cli-value-lines"))]
    #[arg(long, default_value = "9600-8N1", value_parser = lines)]
    line: Lines,
    #[arg(help = help!("cli-help-scan-addresses"), value_name = help!("cli-value-list"))]
    #[arg(long, value_parser = addresses)]
    addresses: Option<Addresses>,
    #[arg(help = help!("cli-help-scan-all-formats"))]
    #[arg(long)]
    all_formats: bool,
    #[arg(help = help!("cli-help-scan-thorough"))]
    #[arg(long)]
    thorough: bool,
    #[arg(help = help!("cli-help-scan-json"))]
    #[arg(long)]
    json: bool,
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
        Scan {
            lines,
            addresses: self.addresses.clone().map(|list| list.0),
            thorough: self.thorough,
        }
    }

    /// The options that would widen this scan.
    fn untried(&self, reach: Reach) -> Vec<&'static str> {
        let options = [
            (
                "--line all",
                self.line.0.len() > 1 || reach.has_fixed_line(),
            ),
            ("--all-formats", self.all_formats || reach.has_fixed_line()),
            ("--thorough", self.thorough),
        ];
        let untried = options.into_iter().filter(|(_, tried)| !tried);
        untried.map(|(option, _)| option).collect()
    }
}

/// A scan that finds nothing has still done its job.
pub fn run(args: &Args) -> Result<(), Failure> {
    let (found, heard, reach) = bus::with_master(&args.port, async |master| {
        gateway::limits(master.reach())
            .iter()
            .for_each(console::note);
        let found = search(master, args).await?;
        let is_unknown = |it: &Finding| matches!(it, Finding::Device(Identity::Unknown(_)));
        if let Some(hint) = bus::nameless(master).filter(|_| found.iter().any(is_unknown)) {
            console::note(&about(&say!("report-stranger"), &hint));
        }
        Ok((found, master.statistics(), master.reach()))
    })?;
    if args.json {
        let records = found.iter().map(record);
        console::print(format!("{:#}", records.collect::<serde_json::Value>()))?;
    }
    if found.is_empty() {
        let diagnosis = Diagnosis::of(&heard.total).say();
        console::tell(&say!("cli-found-nothing", diagnosis = diagnosis));
        if let options @ [_, ..] = args.untried(reach).as_slice() {
            console::tell(&say!("cli-look-further", options = options.join(" ")));
        }
    }
    warn_of_conflicts(&found);
    Ok(())
}

async fn search(master: &Master, args: &Args) -> Result<Vec<Finding>, Failure> {
    let style = ProgressStyle::with_template("{bar:30} {percent:>3}% {wide_msg}");
    let bar = ProgressBar::new(1000)
        .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
        .with_finish(ProgressFinish::AndClear);
    let (mut printed, mut forecast) = (Ok(true), Forecast::default());
    let report = |event| match (forecast.follow(&event, master.now()), event) {
        (Some(progress), _) if !bar.is_hidden() => {
            let (place, seconds) = (progress.network.say(), progress.left.as_secs());
            bar.set_message(text(&say!(
                "cli-scanning",
                place = place,
                seconds = seconds
            )));
            bar.set_position((progress.fraction() * 1000.0) as u64);
        }
        (_, ScanEvent::Found(finding)) if !args.json && printed.is_ok() => {
            printed = bar.suspend(|| console::print(text(&described(&finding))));
        }
        _ => {}
    };
    let found = master.scan(&args.scan(), report).await;
    printed.and(found.map_err(|error| Failure::job(&error)))
}

fn lines(text: &str) -> Result<Lines, Invalid> {
    Ok(Lines(match text.eq_ignore_ascii_case("all") {
        true => Scan::all_bauds(),
        false => vec![values::line(text)?],
    }))
}

fn addresses(text: &str) -> Result<Addresses, Invalid> {
    let mut all = std::collections::BTreeSet::new();
    for part in text.split(',') {
        let (first, last) = part.split_once('-').unwrap_or((part, part));
        let range = values::address(first)?..=values::address(last)?;
        if range.is_empty() {
            let range = format!("{last}-{first}");
            return Err(Invalid(say!("cli-usage-backwards", range = range)));
        }
        all.extend(range);
    }
    Ok(Addresses(all.into_iter().collect()))
}
