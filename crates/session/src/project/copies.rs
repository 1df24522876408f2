//! Adding copies of one of the project's modules, or of one on the bus.

use mx110_master::{
    commission::multiply,
    project::{Module, Project},
};
use mx110_words::{Phrase, Say, say};

use super::{Document, Entry, OpenProject, title};
use crate::place::Place;

/// What to make copies of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Pattern {
    /// The project's module at this index.
    Entry(usize),
    /// A listed module, which joins the project along with them.
    Listed(Place),
}

impl OpenProject {
    /// The project's modules, and then the listed ones that it lacks, each with its name.
    pub fn patterns(&self) -> Vec<(Pattern, Phrase)> {
        let filed = self.with(Document::project).unwrap_or_default().modules;
        let places: Vec<Place> = filed.iter().filter_map(|it| self.place_of(it)).collect();
        let is_read = |place| self.bus.with(place, |it| it.readout.is_some()) == Some(true);
        let listed = (self.listed(|_| true).into_iter())
            .filter(|(place, _)| !places.contains(place) && is_read(*place))
            .map(|(place, name)| (Pattern::Listed(place), say!("copies-on-bus", module = name)));
        let entries = (0..).map(Pattern::Entry).zip(filed.iter().map(title));
        entries.chain(listed).collect()
    }

    /// The addresses that `count` copies of `pattern` would get.
    pub fn addresses_of_copies(&self, pattern: Pattern, count: usize) -> Result<Vec<u16>, Phrase> {
        let entries = self.with_copies(pattern, count)?.entries;
        let copies = entries[entries.len() - count..].iter();
        Ok(copies.filter_map(|it| it.module.address()).collect())
    }

    /// Adds them, to a new project if none is open.
    pub fn add_copies(&self, pattern: Pattern, count: usize) -> Result<(), Phrase> {
        let document = self.with_copies(pattern, count)?;
        self.update(|open| *open = Some(document));
        Ok(())
    }

    fn with_copies(&self, pattern: Pattern, count: usize) -> Result<Document, Phrase> {
        let open = self.with(Document::clone);
        let mut open = open.unwrap_or_else(|| Document::new(Project::default()));
        let index = match pattern {
            Pattern::Entry(index) => index,
            Pattern::Listed(place) => {
                let entry = self.entry_of(place).ok_or(say!("form-not-read"))?;
                open.entries.push(entry);
                open.entries.len() - 1
            }
        };
        let made = multiply(&open.project().modules, index, count, &self.bus.seats());
        let mut made = made.map_err(|error| error.say())?.into_iter();
        if let Some(first) = made.next().as_ref().map(Module::wanted) {
            // It may have been given an address too.
            let given = first.differing_from(&open.entries[index].edited().settings);
            open.entries[index].take(&given);
        }
        open.entries.extend(made.map(Entry::from));
        open.unsaved = true;
        Ok(open)
    }
}
