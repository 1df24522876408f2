//! `mx110 apply`: review a project file against its modules, ask, write and report.

mod prepare;

use std::path::{Path, PathBuf};

use mx110_master::project::Project;
use mx110_master::{Master, Report, Target, Whereabouts};
use mx110_words::{Phrase, Say, report, say};
use prepare::Job;

use super::args::{self, PortName, Speech};
use super::bus;
use super::console::{Console, about};
use crate::failure::Failure;
use crate::file;

const EXAMPLES: &str = "\
Examples:
  mx110 apply boiler.toml --port /dev/ttyUSB0 --dry-run    only show what would change
  mx110 apply boiler.toml --port /dev/ttyUSB0              show, ask, write, verify
  mx110 apply boiler.toml --port COM3 --at 16 --yes        set up a module that is new";

/// The options of `mx110 apply`.
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
#[group(skip)]
pub struct Args {
    /// The project file, of one module or of a whole bus
    file: PathBuf,
    #[command(flatten)]
    port: PortName,
    /// Where the module is now, if not where the file says; LINE defaults to 9600-8N1
    #[arg(long, value_name = "ADDRESS[:LINE]", value_parser = args::target)]
    at: Option<Target>,
    /// Show the changes and write nothing
    #[arg(long)]
    dry_run: bool,
    /// Write without asking
    #[arg(long, short)]
    yes: bool,
    #[command(flatten)]
    speech: Speech,
}

/// Nothing is written until the file, and every module in it, has passed.
pub fn run(args: &Args) -> Result<(), Failure> {
    let console = args.speech.console();
    let project = load(&args.file, &console)?;
    let targets = prepare::targets(&project, args.at).map_err(|why| console.misused(&why))?;
    bus::with_master(&args.port, &console, async |master| {
        let jobs = prepare::jobs(master, &project, &targets, &console).await?;
        for job in &jobs {
            review(job, &console)?;
        }
        if args.dry_run {
            console.tell(&say!("cli-dry-run"));
            return Ok(());
        }
        let jobs: Vec<&Job> = jobs.iter().filter(|job| job.writes()).collect();
        if jobs.is_empty() {
            return Ok(());
        }
        match args
            .yes
            .then_some(true)
            .or_else(|| console.confirm(&say!("cli-confirm")))
        {
            Some(true) => write(master, &jobs, &console).await,
            Some(false) => Err(console.failed(&say!("cli-declined"))),
            None => Err(console.misused(&say!("cli-needs-yes"))),
        }
    })
}

fn load(path: &Path, console: &Console) -> Result<Project, Failure> {
    let bytes = file::read(path).map_err(|error| console.unreadable(path, &error))?;
    let name = Phrase::just(path.display().to_string());
    Project::parse(&bytes).map_err(|error| console.misused(&about(&name, &error)))
}

fn review(job: &Job, console: &Console) -> Result<(), Failure> {
    let (model, plan) = (job.module.description(), &job.plan);
    let changes = plan
        .changes()
        .iter()
        .map(|change| report::change(model, change));
    let mut lines: Vec<Phrase> = changes.collect();
    lines.extend((plan.destination()).map(|to| say!("cli-will-move", place = to.say())));
    if plan.is_empty() {
        lines.push(say!("cli-no-changes"));
        lines.extend(plan.commits().then(|| say!("cli-will-store")));
    }
    console.print(listing(&job.title, &lines, console))?;
    if job.on_trust {
        console.warn(&say!("cli-model-from-file"));
    }
    for advice in job.advice() {
        match advice.concern.is_warning() {
            true => console.warn(&advice),
            false => console.note(&advice),
        }
    }
    Ok(())
}

/// One module's failure does not hold up the others, and neither does a failure to print.
async fn write(master: &Master, jobs: &[&Job], console: &Console) -> Result<(), Failure> {
    let mut faults = Vec::new();
    for job in jobs {
        let busy = console.busy(&say!("cli-writing", module = job.title.clone()));
        let report = master.apply(&job.module, &job.plan).await;
        drop(busy);
        let verdict = about(&job.title, &report);
        let _ = console.print(listing(&verdict, &details(&report), console));
        faults.extend((!report.is_success()).then_some(verdict));
    }
    match (jobs, faults.as_slice()) {
        (_, []) => Ok(()),
        ([_], [fault]) => Err(console.failed(fault)),
        _ => Err(console.failed(&say!(
            "cli-failed",
            failed = faults.len(),
            count = jobs.len()
        ))),
    }
}

/// After a failure, exactly which values landed; and where the module is, if that is news.
fn details(report: &Report) -> Vec<Phrase> {
    let model = report.module.description();
    let entries = report.entries.iter().filter(|_| !report.is_success());
    let mut lines: Vec<Phrase> = entries
        .map(|entry| {
            about(
                &report::change(model, &entry.change),
                &report::outcome(model, entry),
            )
        })
        .collect();
    lines.extend((report.whereabouts != Whereabouts::Unmoved).then(|| report.whereabouts.say()));
    lines
}

fn listing(heading: &Phrase, lines: &[Phrase], console: &Console) -> String {
    let all = [heading]
        .into_iter()
        .chain(lines)
        .map(|line| console.text(line));
    all.collect::<Vec<_>>().join("\n  ")
}
