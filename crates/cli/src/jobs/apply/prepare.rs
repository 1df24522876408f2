//! The half of `mx110 apply` that only reads: find each module of a file, and plan its writes.

use mx110_catalog::{ModelId, Network, ParamId, Settings};
use mx110_master::advice::{Advice, advise, convert};
use mx110_master::project::{self, Project};
use mx110_master::{
    Barrier, Basis, Confirmed, Error, GatewayChange, Master, Module, Plan, PlanError, Target,
};
use mx110_words::{Arg, Phrase, Say, gateway, names::with_names, say};

use crate::console;
use crate::failure::Failure;
use crate::jobs::{bus, filed};
use crate::speech::about;
use crate::usage::help;

/// What the user allows where a gateway is in the way.
#[derive(Clone, Copy, clap::Args)]
pub struct Leave {
    #[arg(help = help!("cli-help-will-change"), help_heading = help!("cli-help-gateway"))]
    #[arg(long)]
    will_change_gateway: bool,
    #[arg(help = help!("cli-help-skip-unreachable"), help_heading = help!("cli-help-gateway"))]
    #[arg(long)]
    skip_unreachable: bool,
}

/// The writes for one module.
pub struct Job {
    /// The module's model, label and place.
    pub title: Phrase,
    /// The module.
    pub module: Confirmed,
    /// Whether only the file says which model it is.
    pub on_trust: bool,
    /// What is to change.
    pub plan: Plan,
    /// What a gateway keeps out of the plan, or from being verified.
    pub cautions: Vec<Phrase>,
    /// The positions of its DIP switches, if it gives them.
    switches: Settings,
    /// What the file calls its channels.
    channels: project::Channels,
}

impl Job {
    /// `phrase`, with the names of the channels that it mentions.
    pub fn named(&self, phrase: Phrase) -> Phrase {
        with_names(phrase, self.module.description(), &self.channels)
    }

    /// Whether applying it sends anything but reads.
    pub fn writes(&self) -> bool {
        !self.plan.is_empty() || self.plan.commits()
    }

    /// The advice that the changes give rise to. What was so before is not repeated.
    pub fn advice(&self) -> Vec<Advice> {
        let model = self.module.description();
        let before = self.plan.before().with(&self.switches);
        let old = advise(model, &before);
        let mut new = advise(model, &before.with(self.plan.wanted()));
        new.retain(|advice| !old.contains(advice));
        new
    }
}

/// A job for every module, or the faults of all those that cannot have one.
pub async fn jobs(
    master: &Master,
    project: &Project,
    targets: &[Target],
    leave: Leave,
) -> Result<Vec<Job>, Failure> {
    let places: Vec<Network> = targets.iter().map(|target| target.network).collect();
    let (mut jobs, mut faults) = (Vec::new(), Vec::new());
    for (entry, target) in project.modules.iter().zip(targets) {
        let _busy = console::busy(&say!("cli-reading", place = target.network.say()));
        let mut neighbours = places.clone();
        neighbours.retain(|place| *place != target.network);
        match job(master, entry, *target, &neighbours, Some(leave)).await {
            Ok(job) => jobs.push(job),
            Err(fault) => faults.push(fault),
        }
    }
    match (targets, faults.as_slice()) {
        (_, []) => Ok(jobs),
        ([_], [fault]) => Err(Failure::job(fault)),
        _ => {
            faults.iter().for_each(console::tell);
            let summary = say!(
                "cli-not-ready",
                failed = faults.len(),
                count = targets.len()
            );
            Err(Failure::job(&summary))
        }
    }
}

/// The job that gives `entry` to the module at `target`.
/// `leave` is `None` for a command that has no such options.
pub async fn job(
    master: &Master,
    entry: &project::Module,
    target: Target,
    neighbours: &[Network],
    leave: Option<Leave>,
) -> Result<Job, Phrase> {
    let if_silent = match entry.network() == Some(target.network) && neighbours.is_empty() {
        true => say!("cli-try-at"),
        false => say!("cli-try-scan"),
    };
    master.presume(Some(target.network.address), entry.model);
    let found = bus::find(master, target, if_silent).await?;
    let place = found.network();
    let module = confirm(&found, entry).map_err(|why| about(&place, &why))?;
    let current = bus::settings(master, &module).await?;
    let (reach, wanted) = (master.reach(), entry.wanted());
    let lacks = reach.lacks(&module, &current, &wanted);
    let left_out = gateway::lacking(module.description(), &lacks);
    if let Some(why) = left_out.clone() {
        match leave.map(|leave| leave.skip_unreachable) {
            Some(true) => {}
            Some(false) => return Err(about(&place, &say!("cli-gateway-try-skip", why = why))),
            None => return Err(about(&place, &why)),
        }
    }
    let wanted = wanted.iter().filter(|(slot, _)| !lacks.contains(slot));
    let change = match leave.is_some_and(|leave| leave.will_change_gateway) {
        true => GatewayChange::Promised,
        false => GatewayChange::None,
    };
    let plan = Plan::through(
        &module,
        &current,
        &wanted.collect(),
        neighbours,
        (reach, change),
    );
    let plan = plan.map_err(|error| match leave {
        Some(_) => about(&place, &why_unplanned(error)),
        None => about(&place, &error),
    })?;
    // Only advice depends on them.
    let switches = master
        .read_slots(&module, &[ParamId::Switches.into()])
        .await;
    Ok(Job {
        title: filed::title(entry, Some(place)),
        channels: entry.channels.clone(),
        on_trust: found.basis != Basis::Named,
        cautions: left_out
            .into_iter()
            .chain(gateway::caution(reach, &plan))
            .collect(),
        plan,
        switches: switches.map(|read| read.settings).unwrap_or_default(),
        module,
    })
}

fn why_unplanned(error: PlanError) -> Phrase {
    match error {
        PlanError::Gateway(Barrier::Line(_)) => say!("cli-gateway-try-retune"),
        PlanError::Gateway(Barrier::UnitOne) => say!("cli-gateway-try-unit-one"),
        PlanError::Gateway(_) => say!("cli-gateway-try-change"),
        _ => return error.say(),
    }
    .with("error", error.say())
}

/// A file may settle a doubt about the model, but never overrules the module's own answers.
fn confirm(found: &Module, entry: &project::Module) -> Result<Confirmed, Phrase> {
    if found.basis == Basis::Inferred || found.may_be(entry.model) {
        return found.confirm_as(entry.model).map_err(|error| error.say());
    }
    let error = Error::WrongModel {
        expected: entry.model,
        found: Some(found.model),
    };
    Err(match conversion_hint(entry, found.model) {
        Some(hint) => hint.with("error", error.say()),
        None => error.say(),
    })
}

/// How to edit a file that was made for the other generation or maker.
fn conversion_hint(entry: &project::Module, to: ModelId) -> Option<Phrase> {
    let lost = (entry.wanted()).differing_from(&convert(entry, to)?.module.settings);
    let is_lost = |id| lost.iter().any(|(slot, _)| slot.param == id);
    let params = entry
        .model
        .model()
        .storable()
        .filter(|param| is_lost(param.id));
    let hint = match lost.is_empty() {
        true => say!("cli-convert"),
        false => say!(
            "cli-convert-losing",
            names = params.map(|p| p.name).collect::<Arg>()
        ),
    };
    Some(hint.with("model", to.to_string()))
}
