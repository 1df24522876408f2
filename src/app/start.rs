//! The first screen: connect an adapter or the bridge, or try the demo.

use leptos::{prelude::*, task::spawn_local};
use mx110_session::{
    bridge::Bridge,
    connect::Connector,
    location::{Location, Navigation, Screen, Source},
    world::{Pick, Time},
};
use mx110_words::{Phrase, Tone};

use super::side::tool;
use crate::{
    browser::{address, serial},
    i18n::{t, tr},
    parts::part,
    ui::{Glyph, Icon, Notice, busy, notice},
};

/// The two ways in.
#[component]
pub fn Start() -> impl IntoView {
    let connector = part::<Connector>();
    let navigation = part::<Navigation>();
    let demo = Location {
        source: Some(Source::Demo),
        screen: Screen::Home,
    };
    let bridge = part::<Bridge>();
    let linked = Memo::new(move |_| bridge.is_linked());
    let only_way = move || connector.adapters.hindrance().is_some() && !linked.get();
    let door = move || match linked.get() {
        true => view! { <BridgeDoor /> }.into_any(),
        false => view! { <AdapterDoor /> }.into_any(),
    };
    view! {
        <div class="screen start">
            <header>
                <h1>{t!("start-title")}</h1>
                <p>{t!("start-lead")}</p>
            </header>
            <div class="doors">
                {door} <section class="card door demo">
                    <Icon glyph=Glyph::DEMO />
                    <h2>{t!("start-demo-title")}</h2>
                    <p>{t!("start-demo-text")}</p>
                    <button class="large" class:primary=only_way on:click=move |_| navigation.go(demo.clone())>
                        {t!("start-demo")}
                    </button>
                </section>
            </div>
            <ul class="row shortcuts">
                {address::TOOLS.into_iter().filter(|item| item.0.works_alone()).map(tool).collect_view()}
            </ul>
            <footer>
                <p>{t!("start-models")}</p>
                <p>{t!("start-disclaimer")}</p>
            </footer>
        </div>
    }
}

#[component]
fn AdapterDoor() -> impl IntoView {
    let connector = part::<Connector>();
    let time = part::<Time>();
    let unsupported = connector.adapters.hindrance();
    let hindered = unsupported.is_some();
    let (connecting, failure) = (RwSignal::new(false), RwSignal::new(None::<Phrase>));
    let known_ports = RwSignal::new(false);
    spawn_local(async move {
        known_ports.try_set(serial::knows_ports().await);
    });
    let connect = move |pick: Pick| {
        connecting.set(true);
        failure.set(None);
        time.run(async move {
            failure.try_set(connector.connect_adapter(pick).await.err());
            connecting.try_set(false);
        });
    };
    view! {
        <section class="card door info">
            <Icon glyph=Glyph::PLUG />
            <h2>{t!("start-adapter-title")}</h2>
            <p>{t!("start-adapter-text")}</p>
            {unsupported.map(|cause| view! { <Notice tone=Tone::Warning>{tr(&cause)}</Notice> })}
            {move || failure.get().map(|cause| view! { <Notice tone=Tone::Error>{tr(&cause)}</Notice> })}
            <button
                class="quiet small"
                hidden=move || !known_ports.get()
                disabled=connecting
                on:click=move |_| connect(Pick::Chosen)
            >
                {t!("start-other-port")}
            </button>
            <button
                class="primary large"
                disabled=move || hindered || connecting.get()
                on:click=move |_| connect(Pick::KnownOrChosen)
            >
                {t!("start-connect")}
            </button>
        </section>
    }
}

#[component]
fn BridgeDoor() -> impl IntoView {
    let connector = part::<Connector>();
    let bridge = part::<Bridge>();
    view! {
        <section class="card door info">
            <Icon glyph=Glyph::PLUG />
            <h2>{t!("bridge-title")}</h2>
            <p>{t!("bridge-text")}</p>
            {move || bridge.connecting.get().then(|| busy(t!("bridge-connecting")))}
            {move || notice(Tone::Error, bridge.failure.read().as_slice())}
            <button
                class="quiet small"
                hidden=connector.adapters.hindrance().is_some()
                disabled=bridge.connecting
                on:click=move |_| bridge.unlink()
            >
                {t!("bridge-unlink")}
            </button>
            <button class="primary large" disabled=bridge.connecting on:click=move |_| connector.connect_bridge()>
                {t!("bridge-connect")}
            </button>
        </section>
    }
}
