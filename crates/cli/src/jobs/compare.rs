//! `mx110 compare`: where the modules differ from a project file.

use mx110_catalog::ParamId;
use mx110_master::project::{Difference, Module};
use mx110_master::{Basis, Identity, Master, Target};
use mx110_words::{Phrase, Say, catalog, files, names, say};

use super::{bus, filed};
use crate::console;
use crate::failure::Failure;
use crate::speech::{about, text};

/// Only a module that answers as its model, and gives every value that the file has, is equal.
pub fn run(args: &filed::OnBus) -> Result<(), Failure> {
    let (project, targets) = args.load()?;
    bus::with_master(&args.port, async |master| {
        let (mut failed, mut unread) = (0, false);
        for (entry, &target) in project.modules.iter().zip(&targets) {
            bus::ask_about_unit_one(master, target);
            let busy = console::busy(&say!("cli-reading", place = target.network.say()));
            let compared = compare(master, entry, target).await;
            drop(busy);
            let equal = compared.as_ref().is_ok_and(|it| it.0.is_empty());
            failed += usize::from(!equal);
            let title = filed::title(entry, Some(target.network));
            let (differences, on_trust) = match compared {
                Ok(compared) => compared,
                Err(why) => {
                    console::print(text(&about(&filed::title(entry, None), &why)))?;
                    // Nothing more is sent on a line that has another master.
                    if master.statistics().total.foreign > 0 {
                        let alone = master.ensure_alone(target.network.line).await;
                        alone.map_err(|error| Failure::job(&error))?;
                    }
                    continue;
                }
            };
            unread |= differences.iter().any(|it| it.module.is_none());
            let verdict = match equal {
                true => say!("cli-compare-equal"),
                false => say!("cli-compare-differs", count = differences.len()),
            };
            let lines = differences.iter().map(|it| difference(entry, it));
            let lines = [about(&title, &verdict)].into_iter().chain(lines);
            console::print(lines.map(|it| text(&it)).collect::<Vec<_>>().join("\n  "))?;
            if on_trust {
                console::warn(&about(&title, &say!("cli-model-from-file")));
            }
        }
        if unread {
            console::note(&say!("cli-compare-unread-help"));
        }
        match failed {
            0 => Ok(()),
            _ => Err(Failure::job(&say!(
                "cli-compare-failed",
                failed = failed,
                count = targets.len()
            ))),
        }
    })
}

/// The differences, and whether only the file says which model the module is.
async fn compare(
    master: &Master,
    entry: &Module,
    mut target: Target,
) -> Result<(Vec<Difference>, bool), Phrase> {
    target.reply_delay = entry.settings.int(ParamId::ReplyDelay).unwrap_or(0);
    master.presume(Some(target.network.address), entry.model);
    let found = bus::find(master, target, say!("cli-try-scan")).await?;
    let on_trust = found.basis != Basis::Named;
    let module = (entry.recognise(&Identity::Known(found)))
        .map_err(|error| about(&target.network, &files::absence(&error)))?;
    let readout = bus::settings(master, &module).await?;
    Ok((entry.audit(&module, &readout.settings), on_trust))
}

fn difference(entry: &Module, difference: &Difference) -> Phrase {
    let model = entry.model.model();
    let value = |value| catalog::slot_value(model, difference.slot, value);
    let line = match difference.module {
        Some(held) => say!("cli-compare-value", module = value(held)),
        None => say!("cli-compare-unread"),
    };
    let line = line.with("slot", catalog::slot_name(model, difference.slot));
    names::with_names(
        line.with("file", value(difference.file)),
        model,
        &entry.channels,
    )
}
