//! The live values of a whole project as rows of CSV.

use mx110_master::export::Cell;
use mx110_master::project::{Module, channel_key};
use mx110_master::{Error, Live};

use super::LiveColumns;
use crate::registers::{channel_name, channel_unit, short_name};
use crate::{Language, Phrase, Say, Words, names, say};

/// The headings, the same in every language: `time`, and for each module such ones as
/// `Boiler@16 ai2: Boiler pressure [bar]` and last `Boiler@16 status`.
pub fn round_headings(modules: &[Module]) -> Vec<Cell> {
    let english = Words::new(Language::English);
    let mut headings = vec!["time".to_owned()];
    for module in modules {
        let (model, address) = (module.model.model(), module.address());
        let mut owner = format!("{}@{}", short_name(module), address.unwrap_or_default());
        if modules.iter().filter(|it| it.address() == address).count() > 1 {
            owner.extend(module.network().map(|at| format!(":{}", at.line)));
        }
        for slot in Live::slots(model) {
            let mut heading = format!("{owner} {}", channel_key(model, slot));
            heading.extend(channel_name(module, slot).map(|name| format!(": {name}")));
            heading
                .extend(channel_unit(module, slot).map(|it| format!(" [{}]", english.text(&it))));
            headings.push(heading);
        }
        headings.push(format!("{owner} status"));
    }
    headings.into_iter().map(Cell::Text).collect()
}

/// The row for a `round` of `modules` that ended at the clock time `time`.
pub fn round_row(
    modules: &[Module],
    time: String,
    round: &[Result<Live, Error>],
    words: &Words,
) -> Vec<Cell> {
    let mut row = vec![Cell::Text(time)];
    for (module, poll) in modules.iter().zip(round) {
        let model = module.model.model();
        let columns = LiveColumns::new(model);
        let status = match poll {
            Ok(live) => names::with_names(columns.status(live), model, &module.channels),
            Err(error) => absence(error),
        };
        row.extend(columns.values(poll.as_ref().ok()));
        row.push(super::text(words, &status));
    }
    row
}

/// Why a project's module cannot be read, for a job that writes nothing.
pub fn absence(error: &Error) -> Phrase {
    match error {
        Error::WrongModel { expected, found } => match found {
            Some(found) => say!("audit-other-model", found = found.say()),
            None => say!("audit-other-device"),
        }
        .with("expected", expected.say()),
        _ => error.say(),
    }
}
