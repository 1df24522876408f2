//! Reading the `[module.settings]` table of a project file.

use mx110_catalog::{ModelId, Notation, Param, Slot, Value, ValueError, text::is_keep};

use super::entry::{Entry, Place, distinct, entries, nearest};
use super::{Expected, Problem, ProjectError};

/// Each value that the table gives, with its place in the file.
pub(super) fn read<'a>(
    model: ModelId,
    table: &Entry<'a>,
) -> Result<Vec<(Slot, Value, Place<'a>)>, ProjectError> {
    let inner = (table.item.as_table_like()).ok_or_else(|| table.wrong_type(Expected::Table))?;
    let leaves = entries(inner, table.place)
        .into_iter()
        .flat_map(Entry::leaves);
    let mut values = Vec::new();
    for entry in distinct(leaves.collect())? {
        let param = param(model, &entry.name).map_err(|problem| entry.place.fault(problem))?;
        let written: Vec<_> = match entry.item.as_array() {
            Some(list) => list.iter().collect(),
            None => entry.item.as_value().into_iter().collect(),
        };
        if written.len() != usize::from(param.channels) {
            return Err(entry.place.fault(Problem::WrongCount {
                name: param.name.to_owned(),
                expected: param.channels,
                found: written.len(),
            }));
        }
        for (slot, written) in param.slots().zip(written) {
            let place = entry.place.at(written.span());
            let value = value(param, written).map_err(|error| {
                place.fault(Problem::Value {
                    model,
                    slot,
                    found: place.quote(written.span()),
                    error,
                })
            })?;
            values.extend(value.map(|value| (slot, value, place)));
        }
    }
    Ok(values)
}

fn param(model: ModelId, name: &str) -> Result<&'static Param, Problem> {
    match model.model().param_named(name) {
        Some(param) if param.is_stored() => return Ok(param),
        Some(param) => return Err(Problem::NotASetting(param.name.to_owned())),
        None => {}
    }
    let mut relatives = ModelId::answering_to(model.model().device_name).into_iter();
    let has_it = |other: &ModelId| {
        other
            .model()
            .param_named(name)
            .is_some_and(Param::is_stored)
    };
    let known = (model.model().stored()).map(|param| (param.name, param.name));
    Err(match relatives.find(has_it) {
        Some(other) => Problem::OtherGeneration {
            model,
            name: name.to_owned(),
            other,
        },
        None => Problem::UnknownSetting {
            model,
            name: name.to_owned(),
            nearest: nearest(name, known).map(str::to_owned),
        },
    })
}

/// `None` for a value that is to be left alone.
fn value(param: &Param, written: &toml_edit::Value) -> Result<Option<Value>, ValueError> {
    if written.as_str().is_some_and(is_keep) {
        return Ok(None);
    }
    let number = (written.as_float()).or(written.as_integer().map(|whole| whole as f64));
    let number = number.ok_or(ValueError::NotANumber)?;
    param.value_of(number, Notation::Manual).map(Some)
}
