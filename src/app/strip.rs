//! The strip that says whether this is hardware or the demo, and the alerts beneath it.

use leptos::prelude::*;
use mx110_bridge::Refusal;
use mx110_session::{
    alerts::Alerts,
    bridge::Bridge,
    link::{Connection, Link},
    location::{Location, Navigation, Source},
    mirror::Mirror,
};
use mx110_words::{Phrase, Tone};

use crate::{
    i18n::{t, tr},
    parts::part,
    ui::{Glyph, Icon, Notice, button},
};

/// What the page is connected to, and the button that ends it.
#[component]
pub fn Strip() -> impl IntoView {
    let link = part::<Link>();
    let mirror = part::<Mirror>();
    let navigation = part::<Navigation>();
    let bridge = part::<Bridge>();
    let strip = move |connection: Connection| {
        let fault = match connection.plugged_in {
            true => bridge.fault.get().map(|fault| tr(&fault)),
            false => Some(t!("strip-unplugged-text")),
        };
        let (class, glyph, title, text) = match (connection.source(), fault) {
            (Source::Demo, _) => (
                "strip demo",
                Glyph::DEMO,
                t!("strip-demo"),
                t!("strip-demo-text"),
            ),
            (Source::Adapter, None) => (
                "strip warning",
                Glyph::PLUG,
                t!("strip-hardware"),
                match mirror.is_watching() {
                    true => t!("help-their-hardware"),
                    false => t!("strip-hardware-text"),
                },
            ),
            (Source::Adapter, Some(fault)) => {
                ("strip error", Glyph::ERROR, t!("strip-hardware"), fault)
            }
        };
        let leave = match connection.source() {
            Source::Demo => t!("leave-demo"),
            Source::Adapter => t!("leave-adapter"),
        };
        let leads = bridge
            .port
            .get()
            .map(|port| view! { <b class="typed">{t!("bridge-leads", port = port)}</b> });
        let again = (bridge.refusal.get() == Some(Refusal::Taken)).then(|| {
            button(t!("bridge-again"))
                .class("small")
                .on_press(move || bridge.try_again())
        });
        view! {
            <div class=class role="status" data-control="strip">
                <Icon glyph />
                <strong>{title}</strong>
                {leads}
                <span class="grow">{text}</span>
                {again}
                <button
                    class="small push"
                    disabled=move || link.is_busy()
                    on:click=move |_| navigation.go(Location::default())
                >
                    {leave}
                </button>
            </div>
        }
    };
    move || link.connection.get().map(strip)
}

/// Messages that belong to no one screen.
#[component]
pub fn AlertList() -> impl IntoView {
    let alerts = part::<Alerts>().0;
    let alert = move |(tone, message): (Tone, Phrase)| {
        let text = tr(&message);
        let dismiss = move |_| alerts.write().retain(|(_, other)| *other != message);
        view! {
            <Notice tone>
                <div class="row">
                    <p class="grow">{text}</p>
                    <button class="small" on:click=dismiss>
                        {t!("dismiss")}
                    </button>
                </div>
            </Notice>
        }
    };
    view! { <div class="alerts">{move || alerts.get().into_iter().map(alert).collect_view()}</div> }
}
