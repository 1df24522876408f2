//! The strips that stay in view while outputs are under control or polling is paused.

use leptos::prelude::*;
use mx110_session::{
    bus::Bus, control::Outputs, leaving::Leaving, link::Link, place::Place, polling::Polling,
};
use mx110_words::{Phrase, Tone};

use super::leaving::dialog;
use crate::{
    i18n::t,
    parts::{mode_strip, part},
};

/// Those strips, and the question before they end.
#[component]
pub fn ControlBanner() -> impl IntoView {
    let bus = part::<Bus>();
    let outputs = part::<Outputs>();
    let leaving = part::<Leaving>();
    let polling = part::<Polling>();
    let link = part::<Link>();
    let places = Memo::new(move |_| {
        Vec::from_iter(
            outputs
                .held
                .read()
                .iter()
                .map(|it| (it.place, outputs.address(it.place), it.interrupted)),
        )
    });
    let held = move |(place, address, interrupted): (Place, Phrase, bool)| {
        let model = untrack(|| bus.model(place));
        let texts = match interrupted {
            true => [
                t!("drive-left"),
                t!("drive-left-text", address = address),
                t!("drive-left-settle"),
            ],
            false => [
                t!("drive-banner"),
                match model.is_some_and(|id| id.model().outputs == 0) {
                    true => t!("drive-banner-counters", address = address),
                    false => t!("drive-banner-text", address = address),
                },
                t!("drive-release"),
            ],
        };
        mode_strip(Tone::Error, "in-control", texts, move || {
            leaving.release(place)
        })
    };
    let is_paused = Memo::new(move |_| polling.paused.get() && link.listening.get().is_none());
    let paused = move || {
        let texts = [
            t!("watch-paused"),
            t!("watch-paused-text"),
            t!("watch-resume"),
        ];
        mode_strip(Tone::Info, "paused", texts, move || {
            polling.paused.set(false)
        })
    };
    view! {
        {move || places.get().into_iter().map(held).collect_view()}
        {move || is_paused.get().then(paused)}
        {move || leaving.asking.get().map(dialog)}
    }
}
