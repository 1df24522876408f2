//! The names of channels, for the meanings of frames.

use mx110_catalog::ModelId;
use mx110_master::{explain::Explanation, project::Channels};
use mx110_wire::{Line, Protocol};
use mx110_words::{Phrase, Say, names::with_names};

use crate::place::Place;

/// What the channels of each module on a bus are called.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct BusNames(pub(crate) Vec<(Place, ModelId, Channels)>);

impl BusNames {
    /// `said`, which is all or part of `explanation`, with the names of the channels in it. `line`
    /// tells apart modules that have one address.
    pub fn say(&self, said: &dyn Say, explanation: &Explanation, line: Line) -> Phrase {
        // In the OWEN protocol a module has an address for each channel, from its own upwards.
        let may_be = |(place, model, _): &&(Place, ModelId, Channels)| {
            let channels = match explanation.protocol {
                Some(Protocol::Owen) => model.model().inputs.max(model.model().outputs).max(8),
                _ => 1,
            };
            let offset = explanation
                .address
                .and_then(|at| at.checked_sub(place.address));
            (place.line, Some(*model)) == (line, explanation.model)
                && offset.is_some_and(|offset| offset < channels.into())
        };
        match self.0.iter().filter(may_be).max_by_key(|it| it.0.address) {
            Some((_, model, channels)) => with_names(said.say(), model.model(), channels),
            None => said.say(),
        }
    }
}
