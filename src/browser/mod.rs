//! The session's surroundings in a browser: serial ports, timers, sockets, storage and files.

pub mod address;
pub mod clock;
pub mod files;
pub mod panic;
mod runtime;
pub mod serial;
mod socket;
pub mod storage;

use leptos::{ev, prelude::*};
use mx110_session::{Session, Surroundings, world::Page};
use mx110_support::relay::Address;
use mx110_words::Language;
use wasm_bindgen::JsValue;

use self::storage::WebStore;

/// Starts the session, and tells it of what happens to the tab from then on.
pub fn start_session() -> Session {
    let session = Session::start(Surroundings {
        runtime: &runtime::PageRuntime,
        common_store: &WebStore::Local,
        tab_store: &WebStore::Session,
        history: &address::AddressBar,
        adapters: &serial::WebSerial,
        sockets: &socket::WebSockets,
        page: page(),
    });
    let follow_link = move || {
        let secret = address::bridge_secret(&address::current()).map(str::to_owned);
        secret.map(|secret| untrack(|| session.connector.follow_link(secret)))
    };
    follow_link();
    window_event_listener(ev::hashchange, move |event| {
        address::restore(&event.new_url());
        follow_link().unwrap_or_else(|| session.arrive(address::parse(&address::current())));
    });
    window_event_listener(ev::storage, move |_| session.storage.refresh());
    // A page that comes back from the Back button's cache has missed those events.
    window_event_listener(ev::pageshow, move |_| session.storage.refresh());
    window_event_listener(ev::pagehide, move |_| session.storage.leave());
    window_event_listener(ev::beforeunload, move |event| {
        if session.leaving.is_risky() {
            event.prevent_default();
        }
    });
    session
}

fn page() -> Page {
    let navigator = window().navigator();
    let mut tags = navigator
        .languages()
        .into_iter()
        .filter_map(|tag| tag.as_string());
    let meta = document()
        .query_selector("meta[name=mx110-relay]")
        .ok()
        .flatten();
    let url = address::page_url();
    let folder = url.split('?').next().and_then(|path| path.rsplit_once('/'));
    let discarded = js_sys::Reflect::get(&document(), &"wasDiscarded".into());
    Page {
        language: tags
            .find_map(|tag| Language::from_tag(&tag))
            .unwrap_or_default(),
        browser: navigator.user_agent().unwrap_or_default(),
        host: window().location().host().unwrap_or_default(),
        site_relay: meta.and_then(|meta| Address::parse(&meta.get_attribute("content")?)),
        own_relay: folder.and_then(|(folder, _)| Address::parse(folder)),
        was_discarded: discarded.is_ok_and(|it| it.is_truthy()),
    }
}

/// The name of a thrown `DOMException` or `Error`, such as `NetworkError`.
fn error_name(error: &JsValue) -> String {
    let name = js_sys::Reflect::get(error, &"name".into());
    name.ok()
        .and_then(|name| name.as_string())
        .unwrap_or_default()
}
