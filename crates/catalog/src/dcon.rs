//! The numbers in a meter's DCON replies.

use mx110_wire::dcon::Command;

use crate::{DconCommand, Model, Param, ParamId};

/// One number of a reply, with its sign and its point.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DconField {
    /// The quantity, of no one phase.
    pub id: ParamId,
    /// How many characters it takes.
    pub width: u8,
    /// How many decimals it has, where there is room.
    pub decimals: u8,
}

impl DconField {
    /// Writes `value`, with fewer decimals if that keeps it to the width.
    pub fn format(self, value: f64) -> String {
        let width = usize::from(self.width);
        let with = |places: usize| {
            let scale = 10f64.powi(places as i32);
            // Adding zero takes the sign from a negative one.
            let value = (value * scale).round() / scale + 0.0;
            match places {
                0 => format!("{value:+0digits$.0}.", digits = width - 1),
                _ => format!("{value:+0width$.places$}"),
            }
        };
        let mut forms = (1..=self.decimals.into()).rev().map(with);
        (forms.find(|text| text.len() == width)).unwrap_or_else(|| with(0))
    }
}

impl Model {
    /// The numbers that it answers `command` with, if that asks for a meter's quantities.
    pub fn dcon_quantities(&self, command: &Command) -> Option<Vec<(&'static Param, DconField)>> {
        let (fields, phase) = self.dcon.iter().find_map(|known| match (known, command) {
            (DconCommand::Quantities(fields), Command::ReadAll) => Some((fields, 0)),
            (DconCommand::PhaseQuantities(fields), Command::ReadChannel(number)) => {
                Some((fields, number.checked_sub(1)?))
            }
            _ => None,
        })?;
        let with_param = |field: &DconField| {
            let is_it = |id: ParamId| id == field.id || id.phase() == Some((field.id, phase));
            Some((self.params.iter().find(|param| is_it(param.id))?, *field))
        };
        fields.iter().map(with_param).collect()
    }
}
