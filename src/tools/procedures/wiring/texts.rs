//! Movements and marks in words.

use leptos::prelude::*;
use mx110_master::Reading;
use mx110_session::tools::procedures::{Mark, Movement, Point};

use crate::{
    i18n::{t, tr},
    parts::{Figure, input_states},
};

/// "Closed", "Pulses counted: 2" or "4.00 bar → Sensor break".
pub(super) fn movement_text(point: Point, movement: Movement) -> String {
    let model = point.model.model();
    match movement {
        Movement::Contact(on) => input_states(model)[usize::from(on)].clone(),
        Movement::Pulses(count) => t!("sheet-pulses", count = count),
        Movement::Signal(from, to) => {
            let figure = Figure::of(point.place, model, point.slot).get();
            let text = |reading: Reading| {
                (reading.value()).map_or_else(|| tr(&reading), |it| figure.text(it))
            };
            t!("sheet-change", from = text(from), to = text(to))
        }
    }
}

/// What a mark rests on, if anything.
pub(crate) fn finding(point: Point, mark: &Mark) -> Option<String> {
    match mark.seen {
        Some(movement) => Some(movement_text(point, movement)),
        None => mark.passed.map(|_| t!("sheet-by-word")),
    }
}
