//! Locations as links such as `#/demo/module/16/settings`. They are in the address's fragment, so
//! that back, forward and reload work on any static host.

use leptos::prelude::window;
use mx110_session::location::{History, Location, Screen, Source, Tab, Tool};
use wasm_bindgen::JsValue;

const SOURCES: [(Source, &str); 2] = [(Source::Adapter, "adapter"), (Source::Demo, "demo")];

/// Every tab of a module with its word, in the order shown.
pub const TABS: [(Tab, &str); 5] = [
    (Tab::Settings, "settings"),
    (Tab::Control, "control"),
    (Tab::History, "history"),
    (Tab::Terminals, "terminals"),
    (Tab::Registers, "registers"),
];

/// Every tool, likewise.
pub const TOOLS: [(Tool, &str); 10] = [
    (Tool::Find, "find"),
    (Tool::Commission, "commission"),
    (Tool::Move, "move"),
    (Tool::Watch, "watch"),
    (Tool::Project, "project"),
    (Tool::Registers, "registers"),
    (Tool::Diagnose, "diagnose"),
    (Tool::Procedures, "procedures"),
    (Tool::Lessons, "lessons"),
    (Tool::Help, "help"),
];

/// Reads a fragment. What makes no sense leads to [`Screen::Home`].
pub fn parse(fragment: &str) -> Location {
    let (first, rest) = split(fragment.trim_start_matches(['#', '/']));
    let source = named(&SOURCES, first);
    let (first, rest) = source.map_or((first, rest), |_| split(rest));
    let (place, tab) = split(rest);
    let screen = match (first, named(&TOOLS, first), place.parse()) {
        ("module", _, Ok(place)) => {
            Screen::Module(place, named(&TABS, tab).unwrap_or(Tab::Settings))
        }
        (_, Some(tool), _) => tool.at(rest),
        _ => Screen::Home,
    };
    Location { source, screen }
}

/// The secret in a link that `mx110 bridge` has printed. No location holds it.
pub fn bridge_secret(fragment: &str) -> Option<&str> {
    fragment.strip_prefix("#/bridge/")
}

/// The fragment for `location`.
pub fn fragment(location: &Location) -> String {
    let screen = match &location.screen {
        Screen::Home => String::new(),
        Screen::Module(place, tab) => format!("module/{place}/{}", word(&TABS, Some(*tab))),
        Screen::Tool(tool, rest) => format!("{}/{rest}", word(&TOOLS, Some(*tool))),
    };
    let path = format!("{}/{screen}", word(&SOURCES, location.source));
    format!("#/{}", path.trim_matches('/'))
}

/// The whole link to `screen`, for somebody else.
pub fn url(screen: Screen) -> String {
    page_url() + &fragment(&Location::new(None, screen))
}

/// The page's own address, without its fragment.
pub(super) fn page_url() -> String {
    let url = window().location().href().unwrap_or_default();
    url.split('#').next().unwrap_or_default().to_owned()
}

pub(super) fn current() -> String {
    window().location().hash().unwrap_or_default()
}

/// Puts back the `url` that the user has gone to. The browser tells of that step a moment late, and
/// the page may have replaced it meanwhile, as when it opens the first module that it finds.
pub(super) fn restore(url: &str) {
    if window().location().href().is_ok_and(|now| now != url) {
        replace(url);
    }
}

fn replace(url: &str) {
    _ = (window().history())
        .and_then(|it| it.replace_state_with_url(&JsValue::NULL, "", Some(url)));
}

pub(super) struct AddressBar;

impl History for AddressBar {
    fn first(&self) -> Location {
        parse(&current())
    }

    fn push(&self, location: &Location) {
        let url = fragment(location);
        _ = (window().history())
            .and_then(|it| it.push_state_with_url(&JsValue::NULL, "", Some(&url)));
    }

    fn replace(&self, location: &Location) {
        replace(&fragment(location));
    }

    fn start_over(&self) {
        window().location().replace(&url(Screen::Home)).ok();
        window().location().reload().ok();
    }
}

fn split(path: &str) -> (&str, &str) {
    path.split_once('/').unwrap_or((path, ""))
}

fn named<T: Copy>(words: &[(T, &str)], word: &str) -> Option<T> {
    words.iter().find(|pair| pair.1 == word).map(|pair| pair.0)
}

fn word<T: Copy + PartialEq>(words: &[(T, &'static str)], item: Option<T>) -> &'static str {
    words
        .iter()
        .find(|pair| Some(pair.0) == item)
        .map_or("", |pair| pair.1)
}
