//! What commissioning says, on the page and in a terminal.

use mx110_catalog::ModelId;
use mx110_master::commission::{Condition, Offer, Prompt, Standing, TooMany, home};
use mx110_master::project::{MAX_MODULES, Module};
use mx110_master::{Basis, Error};

use crate::{Phrase, Say, Tone, firmware, say};

/// An entry's label, model and address, to stand inside a sentence.
pub fn entry(module: &Module) -> Phrase {
    let phrase = match module.label.trim() {
        "" => say!("commission-entry"),
        label => say!("commission-entry-named", label = label),
    };
    (phrase.with("model", module.model.say())).with("address", home(module).address)
}

fn entry_at(entries: &[Module], index: usize) -> Phrase {
    entries.get(index).map_or(Phrase::just(""), entry)
}

/// What to tell the user for `prompt`.
pub fn prompt(prompt: &Prompt, entries: &[Module], standings: &[Standing]) -> (Tone, Vec<Phrase>) {
    let about = |phrase: Phrase, index: &usize| phrase.with("entry", entry_at(entries, *index));
    let (tone, first, second) = match prompt {
        Prompt::Checking => (Tone::Info, say!("commission-checking"), None),
        Prompt::Waiting(next) => (Tone::Info, about(say!("commission-waiting"), next), None),
        Prompt::Offer(offer) => match offer.condition.is_doubtful() {
            true => (Tone::Warning, condition(offer, entries), None),
            false => (Tone::Good, condition(offer, entries), None),
        },
        Prompt::Misfit(model) => {
            let misfit = say!("commission-misfit", model = model.say());
            (Tone::Warning, misfit, None)
        }
        Prompt::TooEarly(at) => (Tone::Warning, about(say!("commission-too-early"), at), None),
        Prompt::Restart(at) => (Tone::Warning, about(say!("commission-restart"), at), None),
        Prompt::Stranger(device) => {
            let hint = firmware::dcon_hint(device);
            (Tone::Warning, say!("commission-stranger"), hint)
        }
        Prompt::Crowded(cover) => {
            let cover = cover.map(|at| about(say!("commission-covered"), &at));
            (Tone::Error, say!("commission-crowded"), cover)
        }
        Prompt::Trouble(error) => (Tone::Error, error.say(), None),
        Prompt::Finished => {
            let away = standings.iter().filter(|it| **it == Standing::Away).count();
            let away = (away > 0).then(|| say!("commission-some-away", count = away));
            match standings.iter().filter(|it| !it.is_done()).count() {
                0 if away.is_none() => (Tone::Good, say!("commission-finished"), None),
                0 => (Tone::Warning, say!("commission-finished"), away),
                count => (
                    Tone::Warning,
                    say!("commission-unfinished", count = count),
                    away,
                ),
            }
        }
    };
    (tone, [first].into_iter().chain(second).collect())
}

/// Whether the offered module is new.
pub fn condition(offer: &Offer, entries: &[Module]) -> Phrase {
    let phrase = match offer.condition {
        Condition::Fresh => say!("commission-fresh"),
        Condition::Resident(at) => say!("commission-resident", entry = entry_at(entries, at)),
        Condition::Interrupted => say!("commission-interrupted"),
        Condition::Alike => say!("commission-alike"),
        Condition::Used(count) => say!("commission-used", count = count),
    };
    phrase.with("model", offer.module.model.say())
}

/// What else to know before agreeing to `offer`.
pub fn cautions(offer: &Offer) -> Vec<Phrase> {
    let on_trust = offer.found.basis == Basis::Inferred;
    let protocol = offer.entry.settings.protocol();
    let protocol = protocol.filter(|_| !offer.protocols().is_empty());
    let all = [
        on_trust.then(|| say!("commission-on-trust", model = offer.module.model.say())),
        (offer.second_try).then(|| say!("commission-second-try")),
        (offer.in_the_way).then(|| say!("commission-in-the-way")),
        protocol.map(|it| say!("commission-one-protocol", protocol = it.say())),
    ];
    all.into_iter().flatten().collect()
}

/// What has come of a write of `module` that succeeded: its `standing` now, and what
/// [`verify`](mx110_master::commission::Commission::verify) gave. Nothing while it awaits a restart.
pub fn outcome(
    module: &Module,
    standing: &Standing,
    verified: &Result<bool, Error>,
) -> (Tone, Vec<Phrase>) {
    let doubt = |cause| {
        let written = say!("commission-not-confirmed", entry = entry(module));
        (Tone::Warning, vec![written, cause])
    };
    match (verified, standing) {
        (Err(error), _) => doubt(error.say()),
        (Ok(true), _) => doubt(say!("commission-left-behind")),
        (_, Standing::Restarting) => (Tone::Info, Vec::new()),
        (_, Standing::Done) => {
            let done = say!("commission-verified", entry = entry(module));
            (Tone::Good, vec![done])
        }
        (_, Standing::Away) => doubt(Error::NoReply.say()),
        (_, other) => doubt(other.say()),
    }
}

/// "Done: 3 of 10".
pub fn progress(standings: &[Standing]) -> Phrase {
    let done = standings.iter().filter(|it| it.is_done()).count();
    say!("commission-progress", done = done, count = standings.len())
}

/// How `standing` is to be shown.
pub fn tone(standing: &Standing) -> Tone {
    use Standing::*;
    match standing {
        Unchecked | Due | Last | Skipped => Tone::Info,
        Done => Tone::Good,
        Interrupted | Restarting | Away | Unverified | Differs(_) => Tone::Warning,
        Taken(_) | Trouble(_) => Tone::Error,
    }
}

impl Say for Standing {
    fn say(&self) -> Phrase {
        let taken = |model: ModelId| say!("commission-is-taken", model = model.say());
        match self {
            Self::Unchecked => say!("commission-is-unchecked"),
            Self::Due => say!("commission-is-due"),
            Self::Last => say!("commission-is-last"),
            Self::Interrupted => say!("commission-is-interrupted"),
            Self::Restarting => say!("commission-is-restarting"),
            Self::Done => say!("commission-is-done"),
            Self::Away => say!("commission-is-away"),
            Self::Unverified => say!("commission-is-unverified"),
            Self::Skipped => say!("commission-is-skipped"),
            Self::Differs(count) => say!("commission-is-differing", count = *count),
            Self::Taken(model) => model.map_or(say!("commission-is-taken-unknown"), taken),
            Self::Trouble(error) => error.say(),
        }
    }
}

impl Say for TooMany {
    fn say(&self) -> Phrase {
        say!("commission-too-many", most = MAX_MODULES, room = self.0)
    }
}
