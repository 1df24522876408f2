//! How results are shown.

use leptos::prelude::*;
use mx110_catalog::ModelId;
use mx110_session::{
    place::Place,
    tools::procedures::{Procedures, verdict},
};
use mx110_words::Phrase;

use crate::{
    i18n::tr,
    parts::part,
    ui::{self, badge, cell},
};

/// A verdict as a badge.
pub(super) fn verdict_badge(passed: Option<bool>) -> impl IntoView {
    let (tone, word) = verdict(passed);
    badge(tone, tr(&word))
}

/// A table of `rows`, the first being the headings.
pub(super) fn table(rows: &[Vec<Phrase>]) -> impl IntoView + use<> {
    let Some((head, rows)) = rows.split_first() else {
        return ().into_any();
    };
    let row = |row: &Vec<Phrase>| row.iter().map(|text| cell(text)).collect();
    ui::table(
        head.iter().map(|text| tr(text)).collect(),
        rows.iter().map(row).collect(),
    )
    .into_any()
}

/// `rows`, which are about one module, with the names of its channels.
pub(super) fn named(place: Place, model: ModelId, rows: &[Vec<Phrase>]) -> Vec<Vec<Phrase>> {
    let procedures = part::<Procedures>();
    let mut rows = rows.to_vec();
    for first in rows.iter_mut().filter_map(|row| row.first_mut()) {
        *first = procedures.with_names(place, model, first.clone());
    }
    rows
}
