//! `mx110 commission`: wait for a new module, review, ask, write, verify, and wait for the next.

mod keyboard;
mod record;

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::time::Duration;

use keyboard::{Answer, Keyboard};
use mx110_catalog::{Commit, Network};
use mx110_master::commission::{Commission, Offer, Prompt, Standing, home, multiply};
use mx110_master::project::Project;
use mx110_master::{Error, Master};
use mx110_wire::Protocol;
use mx110_words::advice::slot_names;
use mx110_words::{Arg, Phrase, Say, Tone, commission as words, say};

use super::args::{self, Choice, PortName};
use super::{apply, bus, filed};
use crate::failure::Failure;
use crate::usage::help;
use crate::{console, speech};

/// The rest between looks at the factory place.
const PAUSE: Duration = Duration::from_millis(250);

/// The options of `mx110 commission`.
#[derive(clap::Args)]
#[group(skip)]
pub struct Args {
    #[arg(help = help!("cli-help-commission-file"), value_name = help!("cli-value-file"))]
    file: PathBuf,
    #[command(flatten)]
    port: PortName,
    #[arg(help = help!("cli-help-commission-count"), value_name = "N")]
    #[arg(long)]
    count: Option<NonZeroUsize>,
    #[arg(help = help!("cli-help-commission-protocol"), value_name = help!("cli-value-protocol"))]
    #[arg(long, default_value = "auto", ignore_case = true)]
    #[arg(value_parser = args::protocol(&Protocol::ALL))]
    protocol: Choice,
    #[arg(help = help!("cli-help-commission-save"), value_name = help!("cli-value-file"))]
    #[arg(long)]
    save: Option<PathBuf>,
}

/// Succeeds once every entry has its module.
pub fn run(args: &Args) -> Result<(), Failure> {
    let mut project = counted(filed::load(&args.file)?, args.count)?;
    bus::with_master(&args.port, async |master| {
        if let Some(path) = &args.save {
            project = record::begin(path, &args.file, project)?;
        }
        let mut run = Commission::default();
        run.follow(project);
        run.usual_protocol = args.protocol.0;
        let keyboard = Keyboard::open();
        let mut desk = Desk {
            args,
            master,
            run,
            keyboard,
        };
        desk.survey().await?;
        desk.serve().await
    })
}

/// The addresses depend on the file alone, so that a second run finds the same ones.
fn counted(project: Project, count: Option<NonZeroUsize>) -> Result<Project, Failure> {
    match (count, project.modules.len()) {
        (None, _) => Ok(project),
        (Some(count), 1) => multiply(&project.modules, 0, count.get() - 1, &[])
            .map(|modules| Project { modules })
            .map_err(|error| Failure::usage(&error)),
        (_, count) => Err(Failure::usage(&say!(
            "cli-commission-count-needs-one",
            count = count
        ))),
    }
}

fn broken(why: &impl Say) -> Failure {
    Failure::job(&say!("cli-commission-broken", why = why.say()))
}

fn tell((tone, texts): (Tone, Vec<Phrase>)) {
    for text in &texts {
        match tone {
            Tone::Info | Tone::Good => console::tell(text),
            Tone::Warning | Tone::Error => console::warn(text),
        }
    }
}

struct Desk<'a> {
    args: &'a Args,
    master: &'a Master,
    run: Commission,
    keyboard: Keyboard,
}

impl Desk<'_> {
    /// Finds which entries are done already.
    async fn survey(&mut self) -> Result<(), Failure> {
        let busy = console::busy(&say!("commission-checking"));
        match self.master.glance(Network::FACTORY.line).await {
            Err(noise @ Error::Noise(_)) => console::warn(&noise),
            heard => heard.map_err(|error| Failure::job(&error))?,
        }
        while (self.run.survey(self.master).await).map_err(|error| broken(&error))? {}
        drop(busy);
        self.rows().iter().for_each(console::tell);
        if self.keyboard.is_live {
            console::note(&say!("cli-commission-keys"));
        }
        Ok(())
    }

    async fn serve(&mut self) -> Result<(), Failure> {
        let (mut told, mut written) = (Prompt::Checking, Vec::new());
        loop {
            let prompt = self.run.look(self.master).await;
            let (entries, standings) = (self.run.project().modules, self.run.standings());
            let news = words::prompt(&prompt, &entries, &standings);
            match &prompt {
                Prompt::Checking => continue,
                Prompt::Finished => return self.finish(news, &written),
                Prompt::Trouble(error @ Error::Port(_)) => return Err(broken(error)),
                Prompt::Offer(offer) => {
                    tell(news);
                    written.extend(self.give(offer).await?.then_some(offer.index));
                }
                waiting => {
                    if *waiting != told {
                        tell(news);
                    }
                    self.wait(waiting).await?;
                }
            }
            told = prompt;
        }
    }

    async fn wait(&mut self, prompt: &Prompt) -> Result<(), Failure> {
        let skips = self.keyboard.take_unasked();
        match prompt {
            Prompt::Waiting(index) | Prompt::Restart(index) if skips => self.run.skip(*index),
            // That needs no answer.
            Prompt::Restart(_) => {}
            _ if self.keyboard.has_ended() => {
                return Err(Failure::job(&say!("cli-commission-no-input")));
            }
            _ => {}
        }
        self.master.sleep_until(self.master.now() + PAUSE).await;
        Ok(())
    }

    /// Reviews `offer`, asks, and says whether a write was made.
    async fn give(&mut self, offer: &Offer) -> Result<bool, Failure> {
        let job = apply::job(self.master, &offer.entry, offer.module.target, &[], None).await;
        let job = job.map_err(|why| broken(&why))?;
        if *job.plan.before() != offer.readout.settings {
            return Ok(false);
        }
        console::tell(&say!(
            "commission-becomes",
            entry = words::entry(&offer.entry)
        ));
        apply::review(&job)?;
        self.losses(offer).iter().for_each(console::warn);
        words::cautions(offer).iter().for_each(console::warn);
        apply::warn_of_neighbours(self.master, std::slice::from_ref(&job)).await;
        let others = offer.choices.iter().filter(|it| **it != offer.index);
        if offer.choices.len() > 1 {
            let numbers: Arg = others.map(|index| index + 1).collect();
            console::note(&say!("cli-commission-choices", numbers = numbers));
        }
        loop {
            match self.keyboard.ask(offer.condition.is_doubtful()) {
                Some(Answer::Write) => break,
                Some(Answer::Skip) => self.run.skip(offer.index),
                Some(Answer::Choose(index)) if offer.choices.contains(&index) => {
                    self.run.chosen = Some(index);
                }
                Some(Answer::Choose(_)) => {
                    console::tell(&say!("cli-commission-no-choice"));
                    continue;
                }
                Some(Answer::Stop) => return Err(Failure::job(&say!("cli-commission-stopped"))),
                None => return Err(Failure::job(&say!("cli-commission-no-input"))),
            }
            return Ok(false);
        }
        self.run.begin(offer);
        if let Some(path) = &self.args.save {
            record::save(path, &self.run.project())?;
        }
        let report = apply::write_one(self.master, &job).await;
        self.run.end(offer.index, &report);
        if report.is_success() {
            let verified = self.run.verify(self.master, offer.index).await;
            let standing = &self.run.standings()[offer.index];
            tell(words::outcome(&offer.entry, standing, &verified));
            console::tell(&words::progress(&self.run.standings()));
        } else if !self.keyboard.is_live {
            // A script's next yes was meant for the next module.
            return Err(broken(&report));
        }
        Ok(true)
    }

    /// What to know if the module is a relative of the entry's model.
    fn losses(&self, offer: &Offer) -> Vec<Phrase> {
        let filed = self.run.entry(offer.index).map(|entry| entry.model);
        let Some(filed) = filed.filter(|model| *model != offer.entry.model) else {
            return Vec::new();
        };
        let (from, to) = (filed.say(), offer.entry.model.say());
        let slots: Vec<_> = offer.dropped.iter().map(|(slot, _)| slot).collect();
        let settings: Arg = slot_names(filed.model(), &slots).into_iter().collect();
        let lost = (!slots.is_empty()).then(|| say!("project-dropped", settings = settings));
        let converted = say!("project-converted", from = from, to = to);
        [converted].into_iter().chain(lost).collect()
    }

    /// Prints how each entry stands. `written` are those that this run has written.
    fn finish(&self, news: (Tone, Vec<Phrase>), written: &[usize]) -> Result<(), Failure> {
        for row in self.rows() {
            console::print(speech::text(&row))?;
        }
        let (entries, standings) = (self.run.project().modules, self.run.standings());
        for (index, entry) in entries.iter().enumerate() {
            // Elsewhere, its having moved shows that it has stored its settings.
            if home(entry) == Network::FACTORY
                && entry.model.model().commit == Commit::TwoStage
                && standings[index] == Standing::Done
                && !written.contains(&index)
            {
                console::note(&say!("cli-commission-ram", entry = words::entry(entry)));
            }
        }
        match (standings.iter().all(Standing::is_done), &news.1[..]) {
            (false, [why, ..]) => Err(Failure::job(why)),
            _ => {
                tell(news);
                Ok(())
            }
        }
    }

    fn rows(&self) -> Vec<Phrase> {
        let (entries, standings) = (self.run.project().modules, self.run.standings());
        let row = |(number, (entry, standing)): (usize, (_, &Standing))| {
            say!(
                "cli-commission-row",
                number = number,
                entry = words::entry(entry),
                standing = standing.say()
            )
        };
        (1..).zip(entries.iter().zip(&standings)).map(row).collect()
    }
}
