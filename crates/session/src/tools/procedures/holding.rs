//! What the checks of outputs share: control is taken on the user's word that the loads are safe,
//! and the outputs are put back at the end or on leaving.

use mx110_catalog::ModelId;
use mx110_master::Master;
use mx110_words::{Phrase, Tone, say};

use super::{
    desk::{Desk, Procedures},
    record::{Procedure, verdict},
    step::{Action, Step},
    work::Work,
};
use crate::{control::Order, place::Place, signals::*};

/// A procedure that drives outputs.
#[derive(Clone, Copy)]
pub(super) enum Check {
    Relays,
    Loop,
    Wiring,
}

impl Check {
    fn of(procedure: Procedure) -> Option<Self> {
        match procedure {
            Procedure::Relays => Some(Self::Relays),
            Procedure::Loop => Some(Self::Loop),
            Procedure::Wiring => Some(Self::Wiring),
            _ => None,
        }
    }

    fn place(self, desk: Desk) -> Option<Place> {
        match self {
            Self::Relays => desk.with(|work| Some(work.relays.module?.0)),
            Self::Loop => desk.with(|work| Some(work.loop_check.module?.0)),
            Self::Wiring => desk.outputs_of.get(),
        }
    }

    /// Notes whether it is over, and what there is to say of the outputs if so.
    fn note(self, work: &mut Work, made_safe: Option<Vec<Phrase>>) {
        let end = (made_safe.is_some(), made_safe.unwrap_or_default());
        match self {
            Self::Relays => (work.relays.finished, work.relays.made_safe) = end,
            Self::Loop => (work.loop_check.finished, work.loop_check.made_safe) = end,
            Self::Wiring => {}
        }
    }

    pub async fn take(self, desk: Desk, master: Master) -> Result<(), Phrase> {
        if let Some(place) = self.place(desk) {
            desk.outputs.take(&master, place).await?;
            desk.testing.set(Some(place));
            desk.change(|work| self.note(work, None));
        }
        Ok(())
    }

    pub async fn finish(self, desk: Desk) -> Result<(), Phrase> {
        if let Some(place) = self.place(desk) {
            let made_safe = put_back(desk, place).await?;
            desk.change(|work| self.note(work, Some(made_safe)));
            desk.isolated.set(false);
            desk.testing.set(None);
        }
        Ok(())
    }
}

impl Procedures {
    /// Whether a check has control of the module at `place`.
    pub fn is_testing(&self, place: Place) -> bool {
        self.outputs.is_taken(place) && self.testing.get() == Some(place)
    }

    /// Whether the chosen module is still on the bus.
    pub(super) fn is_listed(&self, module: Option<(Place, ModelId)>) -> bool {
        module.is_some_and(|(place, model)| {
            self.bus.with(place, |state| state.module.model) == Some(model)
        })
    }

    /// Gives `order` to the module under test.
    pub(super) fn drive(&'static self, order: Order) {
        if let Some(place) = self.testing.get() {
            self.run(async move |_| self.outputs.drive(place, order).await);
        }
    }
}

/// The step that takes control of `module`, once the user has ticked that this is safe.
pub(super) fn taking(
    desk: Desk,
    module: Option<(Place, ModelId)>,
    finished: bool,
    take: Action,
) -> Step {
    let held = module.is_some_and(|(place, _)| desk.is_testing(place));
    let button = (desk.isolated.get() && !held).then(|| say!("relays-take-do"));
    Step::new(say!("relays-take"), vec![say!("relays-take-text")])
        .action(button, take)
        .outcome(held.then(|| (Tone::Good, vec![say!("relays-taken")])))
        .ready(held || finished)
}

/// The last step. Once it is done, it has a verdict, the advice for that, and what was made safe.
pub(super) fn ending(end: Option<(Option<bool>, Phrase, &[Phrase])>, finish: Action) -> Step {
    let conclusion = end.map(|(passed, advice, made_safe)| {
        let texts = [vec![advice], after_putting_back(made_safe.to_vec())];
        (verdict(passed).0, texts.concat())
    });
    Step::new(say!("guide-result"), Vec::new())
        .action(conclusion.is_none().then(|| say!("relays-finish")), finish)
        .ready(conclusion.is_some())
        .outcome(conclusion)
}

/// The verdict on a whole from those on its parts. One failure settles it.
pub(super) fn all_pass(verdicts: &[Option<bool>]) -> Option<bool> {
    match verdicts.contains(&Some(false)) {
        true => Some(false),
        false => (!verdicts.contains(&None)).then_some(true),
    }
}

fn after_putting_back(mut made_safe: Vec<Phrase>) -> Vec<Phrase> {
    made_safe.push(match made_safe.is_empty() {
        true => say!("relays-put-back"),
        false => say!("relays-rest-put-back"),
    });
    made_safe
}

/// Ends control, and says which outputs got their safe state.
async fn put_back(desk: Desk, place: Place) -> Result<Vec<Phrase>, Phrase> {
    let released = desk.outputs.release(place, true).await;
    let made_safe = released.map_err(|cause| say!("relays-not-put-back", cause = cause))?;
    Ok(Vec::from_iter(
        made_safe
            .into_iter()
            .map(|it| desk.project.with_names(place, it)),
    ))
}

/// Puts the outputs back when the user goes to another screen or module in the middle of a check.
/// The user's word that the loads are safe holds for one check only.
pub(super) fn put_back_on_leaving(desk: Desk) {
    let abandoned = move || {
        let check = desk.position().and_then(|(shown, _)| Check::of(shown));
        let chosen = check.and_then(|check| check.place(desk));
        desk.testing.get().filter(|place| chosen != Some(*place))
    };
    on_change(abandoned, move |place| {
        if place.is_some() {
            abandon(desk);
        }
    });
    let shown = move || desk.position().map(|(shown, _)| shown);
    let last = StoredValue::new(None);
    on_change(shown, move |shown| {
        if std::mem::replace(&mut *last.write_value(), shown).is_some() {
            abandon(desk);
            desk.outputs_of.set(None);
        }
    });
}

/// Breaks off the check that has control, if one has, and tells what became of the outputs.
pub(super) fn abandon(desk: Desk) {
    desk.isolated.set(false);
    let Some(place) = desk.testing.get() else {
        return;
    };
    desk.testing.set(None);
    if desk.outputs.is_taken(place) {
        desk.link.spawn(async move |_| {
            let (tone, texts) = match put_back(desk, place).await {
                Ok(made_safe) if made_safe.is_empty() => {
                    (Tone::Info, after_putting_back(made_safe))
                }
                Ok(made_safe) => (Tone::Warning, after_putting_back(made_safe)),
                Err(cause) => (Tone::Error, vec![cause]),
            };
            let join = |first, next| say!("relays-and", first = first, next = next);
            if let Some(text) = texts.into_iter().reduce(join) {
                desk.project.alert(tone, place, text);
            }
        });
    }
}
