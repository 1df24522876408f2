//! Listening only: for a bus that has another master, nothing at all is sent.

use leptos::prelude::*;
use mx110_session::{bus::Bus, link::Link, listening::Listening};
use mx110_wire::Line;
use mx110_words::{Tone, say};

use super::{analyser::analyser, check::verdict};
use crate::{
    i18n::t,
    parts::{gateway_limits, mode_strip, part},
    ui::LineFields,
};

/// Shown on every screen while nothing may be sent.
#[component]
pub fn ListenBanner() -> impl IntoView {
    let listening = part::<Listening>();
    let link = part::<Link>();
    let banner = move |line: Line| {
        let text = t!("listen-banner-text", line = line.to_string());
        let stop = move || listening.end();
        mode_strip(
            Tone::Info,
            "listening",
            [t!("listen-banner"), text, t!("listen-stop")],
            stop,
        )
    };
    move || link.listening.get().map(banner)
}

/// The choice of line, what is heard, and the analyser.
pub(super) fn listen() -> impl IntoView {
    let link = part::<Link>();
    let bus = part::<Bus>();
    let listening = part::<Listening>();
    let line = RwSignal::new(
        link.listening
            .get_untracked()
            .unwrap_or(bus.usual_place().line),
    );
    let is_on = Memo::new(move |_| link.listening.get().is_some());
    Effect::watch(
        move || line.get(),
        move |line, _, _| untrack(|| listening.retune(*line)),
        false,
    );
    view! {
        {gateway_limits(None, say!("bridge-no-listening"))}
        <section class="card" hidden=link.reach.get_untracked().is_modbus_only()>
            <p class="muted">{t!("listen-help")}</p>
            <div class="row fields">
                <LineFields line />
                <button
                    class="primary"
                    data-control="listen"
                    hidden=is_on
                    disabled=move || link.is_busy()
                    on:click=move |_| listening.begin(line.get())
                >
                    {t!("listen-start")}
                </button>
            </div>
            {verdict(listening.heard)}
        </section>
        {analyser()}
    }
}
