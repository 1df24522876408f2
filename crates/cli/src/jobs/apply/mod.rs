//! `mx110 apply`: review a project file against its modules, ask, write and report.

mod neighbours;
mod prepare;

use mx110_master::{Master, Report, Whereabouts};
use mx110_words::{Phrase, Say, firmware, report, say};
pub(super) use neighbours::warn as warn_of_neighbours;
use prepare::Job;
pub(super) use prepare::job;

use super::{bus, filed};
use crate::console;
use crate::failure::Failure;
use crate::speech::{about, text};
use crate::usage::help;

/// The options of `mx110 apply`.
#[derive(clap::Args)]
#[group(skip)]
pub struct Args {
    #[command(flatten)]
    filed: filed::OnBus,
    #[arg(help = help!("cli-help-apply-dry-run"))]
    #[arg(long)]
    dry_run: bool,
    #[arg(help = help!("cli-help-apply-yes"))]
    #[arg(long, short)]
    yes: bool,
    #[command(flatten)]
    gateway: prepare::Leave,
}

/// Nothing is written until the file, and every module in it, has passed.
pub fn run(args: &Args) -> Result<(), Failure> {
    let (project, targets) = args.filed.load()?;
    bus::with_master(&args.filed.port, async |master| {
        for &target in &targets {
            bus::ask_about_unit_one(master, target);
        }
        let jobs = prepare::jobs(master, &project, &targets, args.gateway).await?;
        for job in &jobs {
            review(job)?;
        }
        neighbours::warn(master, &jobs).await;
        if args.dry_run {
            console::tell(&say!("cli-dry-run"));
            return Ok(());
        }
        let jobs: Vec<&Job> = jobs.iter().filter(|job| job.writes()).collect();
        if jobs.is_empty() {
            return Ok(());
        }
        match args
            .yes
            .then_some(true)
            .or_else(|| console::confirm(&say!("cli-confirm")))
        {
            Some(true) => write(master, &jobs).await,
            Some(false) => Err(Failure::job(&say!("cli-declined"))),
            None => Err(Failure::usage(&say!("cli-needs-yes"))),
        }
    })
}

/// Prints old against new, and what to know before agreeing.
pub(super) fn review(job: &Job) -> Result<(), Failure> {
    let (model, plan) = (job.module.description(), &job.plan);
    let changes = plan
        .changes()
        .iter()
        .map(|change| job.named(report::change(model, change)));
    let mut lines: Vec<Phrase> = changes.collect();
    lines.extend((plan.destination()).map(|to| say!("cli-will-move", place = to.say())));
    lines.extend(
        plan.new_protocol()
            .map(|it| match model.commits_by_apply() {
                true => say!("cli-will-switch", protocol = it.say()),
                false => say!("cli-will-restart", protocol = it.say()),
            }),
    );
    if plan.is_empty() {
        lines.push(say!("cli-no-changes"));
        lines.extend(plan.commits().then(|| say!("cli-will-store")));
    }
    console::print(listing(&job.title, &lines))?;
    (firmware::switch_warnings(plan).iter()).for_each(console::warn);
    job.cautions.iter().for_each(console::warn);
    if job.on_trust {
        console::warn(&say!("cli-model-from-file"));
    }
    for advice in job.advice() {
        match advice.concern.is_warning() {
            true => console::warn(&job.named(advice.say())),
            false => console::note(&job.named(advice.say())),
        }
    }
    Ok(())
}

/// One module's failure does not hold up the others, and neither does a failure to print.
async fn write(master: &Master, jobs: &[&Job]) -> Result<(), Failure> {
    let mut faults = Vec::new();
    for job in jobs {
        let report = write_one(master, job).await;
        faults.extend((!report.is_success()).then(|| about(&job.title, &report)));
    }
    match (jobs, faults.as_slice()) {
        (_, []) => Ok(()),
        ([_], [fault]) => Err(Failure::job(fault)),
        _ => Err(Failure::job(&say!(
            "cli-failed",
            failed = faults.len(),
            count = jobs.len()
        ))),
    }
}

/// Applies `job`, and prints what came of it.
pub(super) async fn write_one(master: &Master, job: &Job) -> Report {
    let busy = console::busy(&say!("cli-writing", module = job.title.clone()));
    let report = master.apply(&job.module, &job.plan).await;
    drop(busy);
    let details: Vec<_> = (details(&report).into_iter().map(|line| job.named(line))).collect();
    let _ = console::print(listing(&about(&job.title, &report), &details));
    report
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
    lines.extend(firmware::aftermath(report));
    lines
}

fn listing(heading: &Phrase, lines: &[Phrase]) -> String {
    let all = [heading].into_iter().chain(lines).map(text);
    all.collect::<Vec<_>>().join("\n  ")
}
