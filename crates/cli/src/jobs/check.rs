//! `mx110 check`: compares a module with the emulator, and saves the record of that.

use std::fs::{self, OpenOptions};
use std::path::{Path, PathBuf};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use mx110_check::{Check, Outcome, Report, Row, Source, judge};
use mx110_master::Error;
use mx110_words::{Arg, Say, say};

use super::args::{Choice, Place, PortName};
use super::bus;
use crate::console;
use crate::failure::Failure;
use crate::speech::{about, text};
use crate::usage::help;

/// The options of `mx110 check`.
#[derive(clap::Args)]
#[group(skip)]
pub struct Args {
    #[command(flatten)]
    port: PortName,
    #[command(flatten)]
    place: Place,
    #[arg(help = help!("cli-help-check-record"), value_name = help!("cli-value-file"))]
    #[arg(long)]
    record: Option<PathBuf>,
}

/// A check that breaks off still prints and saves what it has.
pub fn run(args: &Args) -> Result<(), Failure> {
    let target = args.place.target(Choice(None));
    let cannot_save =
        |path: &Path, error| Failure::path(say!("cli-check-cannot-save"), path, &error);
    if let Some(path) = &args.record {
        try_writing(path).map_err(|error| cannot_save(path, error))?;
    }
    let (record, ended) = bus::with_master(&args.port, async |master| {
        let failed = |error: Error| {
            let why = bus::why_unfound(master, &error, say!("cli-try-scan"));
            Failure::job(&about(&target.network, &why))
        };
        let style = ProgressStyle::with_template("{bar:30} {percent:>3}% {wide_msg}");
        let bar = ProgressBar::new(1)
            .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
            .with_message(text(&say!("cli-check-busy", place = target.network.say())))
            .with_finish(ProgressFinish::AndClear);
        bar.tick();
        let begun = Check::begin(master, target, Source::Port).await;
        let mut check = begun.map_err(failed)?;
        let ended = check.run(|progress| {
            bar.set_length(progress.total as u64);
            bar.set_position(progress.done as u64);
        });
        let ended = ended.await;
        Ok((check.into_record(), ended))
    })?;

    let saved = (args.record.as_deref()).map(|path| (path, fs::write(path, record.save())));
    let report = judge(&record);
    console::print(listing(&report))?;
    report.notes.iter().for_each(console::note);
    match saved {
        Some((path, Err(error))) => return Err(cannot_save(path, error)),
        Some((path, Ok(()))) => {
            console::tell(&say!("cli-check-saved", path = path.display().to_string()));
        }
        None => console::tell(&say!("cli-check-unsaved")),
    }
    ended.map_err(|error| Failure::job(&about(&target.network, &error)))?;
    match report.outcome() {
        Outcome::Differs => Err(Failure::job(&say!("cli-check-differs"))),
        Outcome::Unsettled => Err(Failure::job(&say!("cli-check-unsettled"))),
        Outcome::Agrees | Outcome::Noted => Ok(()),
    }
}

/// Finds out before the check whether `path` can be written, and leaves it as it was.
fn try_writing(path: &Path) -> std::io::Result<()> {
    let existed = fs::symlink_metadata(path).is_ok();
    OpenOptions::new().append(true).create(true).open(path)?;
    if existed {
        Ok(())
    } else {
        fs::remove_file(path)
    }
}

/// What needs attention comes last, where a terminal leaves it in view.
fn listing(report: &Report) -> String {
    let words = report.rows.iter().map(|row| text(&row.outcome));
    let width = words.map(|word| word.chars().count()).max().unwrap_or(0);
    let mut rows: Vec<&Row> = report.rows.iter().collect();
    rows.sort_by_key(|row| row.outcome.max(Outcome::Agrees));
    let mut lines = vec![text(&report.title())];
    for row in rows {
        let mut head = row.title.clone();
        if let Some(value) = &row.value {
            head = say!("cli-check-row", title = head, value = value.clone());
        }
        if !row.protocols.is_empty() {
            let protocols: Arg = row.protocols.iter().map(Say::say).collect();
            head = say!("cli-check-ways", row = head, protocols = protocols);
        }
        lines.push(format!("{:width$}  {}", text(&row.outcome), text(&head)));
        lines.extend((row.details.iter()).map(|it| format!("{:width$}    {}", "", text(it))));
    }
    lines.push(text(&report.summary()));
    lines.join("\n")
}
