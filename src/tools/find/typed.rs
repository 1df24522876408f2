//! Asking for a module at an address, line and protocol that the user knows.

use leptos::{ev::SubmitEvent, prelude::*};
use mx110_session::{link::Link, location::Navigation, place::Place, search::Search};
use mx110_wire::{Line, Protocol};
use mx110_words::{Phrase, Tone};

use crate::{
    i18n::{t, tr},
    parts::part,
    ui::{Busy, LineFields, Notice, Select, TextField},
};

/// The protocols that can identify a module and reach its settings.
const PROTOCOLS: [Protocol; 3] = [Protocol::Rtu, Protocol::Ascii, Protocol::Owen];

/// The form.
#[component]
pub fn TypedPlace() -> impl IntoView {
    let search = part::<Search>();
    let navigation = part::<Navigation>();
    let reach = part::<Link>().reach.get_untracked();
    let (address, line, protocol) = (
        RwSignal::new("16".to_owned()),
        RwSignal::new(reach.line.unwrap_or(Line::FACTORY)),
        RwSignal::new(String::new()),
    );
    let (asking, failure) = (RwSignal::new(false), RwSignal::new(None::<Phrase>));
    let place = move || {
        Some(Place {
            line: line.get(),
            ..address.read().trim().parse().ok()?
        })
    };

    let ask = move |event: SubmitEvent| {
        event.prevent_default();
        let Some(place) = place() else { return };
        let target = place.target().preferring(protocol.read().parse().ok());
        asking.set(true);
        failure.set(None);
        search.ask_at(target, move |found| {
            // The user has moved on if this form is gone.
            match (asking.try_set(false), found) {
                (None, Ok(())) => navigation.show(place),
                (None, Err(cause)) => failure.set(Some(cause)),
                (Some(_), _) => {}
            }
        });
    };
    let protocols = (PROTOCOLS
        .into_iter()
        .filter(|protocol| reach.carries(*protocol)))
    .map(|protocol| (protocol.to_string(), tr(&protocol)));
    let options = [(String::new(), t!("typed-any-protocol"))]
        .into_iter()
        .chain(protocols)
        .collect();
    let mistake = Signal::derive(move || {
        place()
            .is_none()
            .then(|| t!("typed-bad-address", max = Place::HIGHEST_ADDRESS))
    });
    view! {
        <form class="card" aria-label=t!("typed-title") on:submit=ask>
            <div>
                <h2>{t!("typed-title")}</h2>
                <small class="muted">{t!("typed-help")}</small>
            </div>
            // Above the fields, since anything below may be out of sight.
            {move || failure.get().map(|cause| view! { <Notice tone=Tone::Error>{tr(&cause)}</Notice> })}
            <div class="row fields">
                <TextField label=t!("fact-address") value=address mode="numeric" error=mistake />
                {(!reach.has_fixed_line()).then(|| view! { <LineFields line /> })}
                <Select
                    label=t!("typed-protocol")
                    options
                    value=protocol
                    on_change=move |chosen: String| protocol.set(chosen)
                />
                <button class="primary" disabled=move || asking.get() || place().is_none()>
                    {t!("typed-ask")}
                </button>
            </div>
            {move || asking.get().then(|| view! { <Busy label=t!("typed-asking") /> })}
        </form>
    }
}
