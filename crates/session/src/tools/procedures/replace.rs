//! Replacing a failed module with a factory-set one, from a file or a snapshot.

use mx110_catalog::{Network, ParamId, Settings};
use mx110_master::{
    Error, Identity, Master, Target, Whereabouts, commission::protocols_at, project::Module,
};
use mx110_wire::Protocol;
use mx110_words::{Phrase, Say, Tone, names::with_names, say};

use super::{
    desk::{Desk, Procedures},
    old_dips,
    record::{Procedure, Record},
    recover::{expect, expect_early, factory_place_taken, is_in_modbus, list_moved},
    step::{Controls, Step},
    work::Replacement,
};
use crate::{
    place::Place,
    project::Document,
    write::{Fitted, Restored},
};

impl Procedures {
    /// Every record of a module's settings: in `file`, the project, the list and the snapshots.
    pub fn sources(&self, file: Option<Document>) -> Vec<(Module, Phrase)> {
        let mut sources = Vec::new();
        for document in file.into_iter().chain(self.project.with(Document::clone)) {
            let origin = say!("replace-from-file", name = &document.name);
            sources.extend(
                document
                    .entries
                    .iter()
                    .map(|it| (it.edited(), origin.clone())),
            );
        }
        let listed = self
            .bus
            .places()
            .into_iter()
            .filter_map(|at| self.project.entry_of(at));
        sources.extend(listed.map(|entry| (entry.module, say!("replace-from-bus"))));
        let mut seen = Vec::new();
        for snapshot in self.snapshots.all() {
            if !seen.contains(&(snapshot.place, snapshot.module.model)) {
                seen.push((snapshot.place, snapshot.module.model));
                sources.push((
                    snapshot.afterwards(),
                    say!(
                        "replace-from-snapshot",
                        time = self.link.time.stamp(snapshot.taken)
                    ),
                ));
            }
        }
        sources
    }

    /// Begins a replacement from one of those.
    pub fn choose_source(&self, source: Option<(Module, Phrase)>) {
        let dips = source.as_ref().and_then(|source| self.old_dips(&source.0));
        self.change(|work| {
            work.replacement = Replacement {
                source,
                dips,
                ..Replacement::default()
            }
        });
    }
}

impl Replacement {
    /// The protocols to choose from, if the new module speaks only one.
    pub fn protocols(&self) -> Vec<Protocol> {
        let home = self
            .plan()
            .map(|plan| plan.1)
            .filter(|_| self.protocol.is_some());
        home.into_iter().flat_map(protocols_at).collect()
    }

    /// The settings for the new module, and its place.
    fn plan(&self) -> Option<(Fitted, Network, Phrase)> {
        let (module, origin) = self.source.as_ref()?;
        let origin = say!("replace-origin", source = origin.clone());
        // The protocol setting belongs to the firmware, so it is not carried over like the rest.
        let mut module = module.clone();
        module.settings.remove(ParamId::Protocol);
        let mut fitted = Fitted::new(&module, self.newcomer?)?;
        for note in &mut fitted.notes {
            *note = with_names(note.clone(), module.model.model(), &module.channels);
        }
        let protocol = self
            .protocol
            .map(|it| (ParamId::Protocol.into(), it.into()));
        fitted.settings.extend(protocol);
        Some((fitted, module.network()?, origin))
    }

    /// The protocol that the new module is to speak, if that does not reach all its settings.
    fn narrowing(&self) -> Option<Protocol> {
        let whole = self.newcomer?.model().storable().all(is_in_modbus);
        (self.protocol).filter(|it| *it != Protocol::Owen && !(it.is_modbus() && whole))
    }

    /// What to know where the old and the new module differ in the protocols that they speak.
    fn protocol_note(&self) -> Option<Phrase> {
        let old = self.source.as_ref()?.0.settings.protocol();
        match (old, self.protocol) {
            (None, None) => None,
            (None, Some(_)) => Some(say!("replace-protocol-needed")),
            (Some(old), Some(_)) => Some(say!("replace-protocol-same", protocol = old.say())),
            (Some(old), None) => (!self.newcomer?.model().speaks(old))
                .then(|| say!("replace-protocol-lacking", protocol = old.say())),
        }
    }
}

pub(super) fn steps(desk: Desk, replacement: &Replacement) -> Vec<Step> {
    let module = replacement.source.as_ref().map(|source| &source.0);
    let home = module.and_then(Module::network);
    let place = home.unwrap_or(Network::FACTORY).say();
    let mut swap = vec![
        say!("replace-swap-text"),
        say!("replace-isolate"),
        say!("replace-blocks-off"),
        say!("replace-blocks-on"),
    ];
    swap.extend(replacement.dip_order());
    swap.push(say!("replace-power"));
    let found = replacement.newcomer.map(|model| match replacement.used {
        true => (
            Tone::Warning,
            vec![say!("replace-used", model = model.say())],
        ),
        false => (Tone::Good, vec![say!("replace-found", model = model.say())]),
    });
    let notes = replacement
        .plan()
        .map(|plan| plan.0.notes)
        .unwrap_or_default();
    let write = Step::new(
        say!("replace-settings"),
        vec![say!("replace-settings-text")],
    );
    // Once the module has left the factory place, whatever answers there is some other one.
    let before_moving = |label| replacement.moved.is_none().then_some(label);
    vec![
        Step::new(say!("replace-choose"), vec![say!("replace-choose-text")])
            .controls(Controls::Source)
            .outcome(
                module
                    .filter(|_| home.is_none())
                    .map(|_| (Tone::Error, vec![say!("replace-no-address")])),
            )
            .ready(home.is_some()),
        Step::new(say!("replace-swap"), swap)
            .warn(Some(say!("guide-mains")))
            .warn(
                factory_place_taken(desk, home.map(Place::from))
                    .filter(|_| replacement.newcomer.is_none()),
            ),
        Step::new(say!("replace-find"), vec![say!("replace-find-text")])
            .action(before_moving(say!("replace-find-do")), |desk, master, _| {
                Box::pin(find(desk, master))
            })
            .warn(replacement.dips_differ.then(|| say!("dips-differ")))
            .ready(found.is_some())
            .outcome(found),
        (notes
            .into_iter()
            .fold(write, |step, note| step.warn(Some(note))))
        .action(
            before_moving(say!("replace-settings-do")),
            |desk, master, _| Box::pin(give(desk, master, false)),
        )
        .until(replacement.written.then(|| say!("replace-settings-done"))),
        Step::new(
            say!("replace-move"),
            vec![say!("replace-move-text", place = place.clone())],
        )
        .warn(replacement.protocol_note())
        .controls(Controls::Protocol)
        .action(before_moving(say!("replace-move-do")), |desk, master, _| {
            Box::pin(give(desk, master, true))
        })
        .until(replacement.moved.clone()),
        Step::new(
            say!("replace-confirm"),
            vec![say!("replace-confirm-text", place = place)],
        )
        .warn(replacement.narrowing().map(unseen))
        .action(Some(say!("replace-confirm-do")), |desk, master, _| {
            Box::pin(confirm(desk, master))
        })
        .until(replacement.confirmed.then(|| say!("replace-done"))),
    ]
}

async fn find(desk: Desk, master: Master) -> Result<(), Phrase> {
    let Replacement { source, dips, .. } = desk.work().replacement;
    desk.change(|work| {
        work.replacement = Replacement {
            source: source.clone(),
            dips: dips.clone(),
            ..Replacement::default()
        }
    });
    let Some((home, old)) = source.and_then(|(module, _)| Some((module.network()?, module))) else {
        return Ok(());
    };
    let factory = Place::from(Network::FACTORY);
    if Place::from(home) != factory {
        match master.identify(Target::at(home)).await {
            Err(Error::NoReply) => desk.bus.remove(home.into()),
            Ok(_) => return Err(say!("replace-still-there", place = home.say())),
            Err(error) => return Err(error.say()),
        }
    }
    let module = expect(&master, Target::FACTORY, old.model).await?;
    let needs_owen = (module.description().param(ParamId::Address))
        .is_some_and(|address| !is_in_modbus(address));
    if needs_owen && !module.protocols.contains(&Protocol::Owen) && home != Network::FACTORY {
        return Err(say!("replace-no-owen"));
    }
    desk.bus.list(Identity::Known(module.clone()));
    let state = desk
        .bus
        .read(&master, factory)
        .await
        .map_err(|error| error.say())?;
    let dips_differ = old_dips::differ(&master, &module, dips.map(|it| it.0)).await;
    let used = !state.model().is_factory_set(&state.settings());
    let protocol = (old.settings.protocol().filter(|it| home.carries(*it)))
        .or(protocols_at(home).next())
        .filter(|_| module.selects_protocol);
    desk.change(|work| {
        let replacement = &mut work.replacement;
        (replacement.newcomer, replacement.used) = (Some(module.model), used);
        (replacement.protocol, replacement.dips_differ) = (protocol, dips_differ);
    });
    Ok(())
}

/// Reviews and writes the old module's network settings, or all its others.
async fn give(desk: Desk, master: Master, network: bool) -> Result<(), Phrase> {
    let Some((fitted, home, origin)) = desk.work().replacement.plan() else {
        return Ok(());
    };
    let factory = Place::from(Network::FACTORY);
    // After a reload, nothing says that it is still the new module that is listed there.
    let module = expect(&master, Target::FACTORY, fitted.model).await?;
    if module.model != fitted.model {
        return Err(say!("project-other-model", found = module.model.say()));
    }
    if desk.bus.get(factory).is_none() {
        desk.bus.list(Identity::Known(module));
    }
    let mut fitted = fitted.part(network);
    if network {
        fitted.notes.clear();
    }
    let whereabouts = match desk
        .writer
        .restore(&master, factory, fitted, origin.into())
        .await
    {
        Restored::Declined => return Ok(()),
        Restored::Same => Whereabouts::Moved(home),
        Restored::Written(report) if report.is_success() => report.whereabouts,
        failed => return Err(failed.say()),
    };
    desk.change(|work| match network {
        true => work.replacement.moved = Some(whereabouts.say()),
        false => work.replacement.written = true,
    });
    Ok(())
}

/// Says that the last check could not read everything in `protocol`.
fn unseen(protocol: Protocol) -> Phrase {
    say!("replace-unseen", protocol = protocol.say())
}

async fn confirm(desk: Desk, master: Master) -> Result<(), Phrase> {
    let Some((fitted, network, _)) = desk.work().replacement.plan() else {
        return Ok(());
    };
    let reply_delay = fitted.settings.int(ParamId::ReplyDelay).unwrap_or_default();
    let target = Target {
        reply_delay,
        ..Target::at(network)
    };
    let protocol = fitted.settings.protocol();
    let module = match protocol {
        Some(protocol) => expect_early(&master, target, fitted.model, protocol).await?,
        None => Some(expect(&master, target, fitted.model).await?),
    };
    let (place, mut count) = (Place::from(network), 0);
    let only = desk.work().replacement.narrowing();
    if let Some(module) = &module {
        list_moved(desk, module);
        let state = desk.bus.read(&master, place).await;
        let held = state.map_err(|error| error.say())?.settings();
        // What only OWEN reaches was read back when it was written.
        let has_register = |id| (module.description().param(id)).is_some_and(is_in_modbus);
        let compared: Settings = (fitted.settings.iter())
            .filter(|(slot, _)| only.is_none() || has_register(slot.param))
            .collect();
        count = compared.differing_from(&held).len();
    }
    desk.change(|work| work.replacement.confirmed = count == 0);
    let notes = fitted.notes.into_iter().map(|note| vec![note]);
    let mut rows: Vec<_> = notes.collect();
    if !rows.is_empty() {
        rows.insert(0, vec![say!("paper-remarks")]);
    }
    Record {
        passed: Some(count == 0),
        rows,
        remarks: only.map(unseen).into_iter().collect(),
        ..Record::new(
            desk,
            Procedure::Replace,
            module.map_or(fitted.model, |it| it.model),
            place,
        )
    }
    .keep(desk);
    (count == 0)
        .then_some(())
        .ok_or(say!("replace-differs", count = count))
}
