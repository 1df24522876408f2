//! The tiles of channels that are on or off.

use leptos::prelude::*;
use mx110_catalog::{ParamId, Slot};
use mx110_words::{Phrase, catalog as words, names::plain_name};

use super::readings::Readings;
use crate::{
    i18n::{t, tr},
    parts::input_states,
    ui::Lamp,
};

/// A tile with a lamp and the state in a word, and beneath them the name and a detail.
fn switch(
    Readings {
        model, live, names, ..
    }: Readings,
    slot: Slot,
    [off_word, on_word]: [String; 2],
    detail: Signal<String>,
) -> impl IntoView {
    let on = Memo::new(move |_| live.read().number(slot).map(|bit| bit > 0.0));
    let known = Memo::new(move |_| on.get().is_some());
    let lit = Signal::derive(move || on.get() == Some(true));
    let lamp = move || known.get().then(|| view! { <Lamp on=lit /> });
    let word = move || match on.get() {
        Some(true) => on_word.clone(),
        Some(false) => off_word.clone(),
        None => "–".to_owned(),
    };
    view! {
        <li class="tile switch-tile">
            <small>{tr(&plain_name(model, slot))}</small>
            <span class="state">{lamp} {word}</span>
            <div class="named">{names.name_field(slot)} <small title=detail>{detail}</small></div>
        </li>
    }
}

/// A contact or a probe, with its count.
pub fn contact(readings: Readings, channel: u8) -> impl IntoView {
    let Readings { model, live, .. } = readings;
    let count = Memo::new(move |_| live.read().counters.get(usize::from(channel)).copied());
    switch(
        readings,
        Slot::new(ParamId::Inputs, channel),
        input_states(model),
        Signal::derive(move || {
            count
                .get()
                .map(|count| t!("live-count", count = count))
                .unwrap_or_default()
        }),
    )
}

/// A relay or a transistor.
pub fn output(readings: Readings, channel: u8) -> impl IntoView {
    let live = readings.live;
    // The contact's state is on the line above, if the protocol gives it.
    let told = Memo::new(move |_| -> Option<Phrase> {
        let live = live.read();
        let duty = *live.duties.get(usize::from(channel))?;
        let adds = (1..1000).contains(&duty) || live.outputs.is_none();
        words::output_state(&live, channel).filter(|_| adds)
    });
    switch(
        readings,
        Slot::new(ParamId::Outputs, channel),
        [t!("live-off"), t!("live-on")],
        Signal::derive(move || told.get().map(|told| tr(&told)).unwrap_or_default()),
    )
}
