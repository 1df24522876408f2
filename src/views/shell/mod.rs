//! The frame around every screen.

mod side;
mod strip;
mod top;
mod traffic;

use leptos::{html, prelude::*};

use self::{
    side::Side,
    strip::{Alerts, Strip},
    top::Top,
    traffic::TrafficPane,
};
use super::{find::FindScreen, module::ModuleScreen, review::ReviewDialog, start::Start};
use crate::{
    i18n::t,
    state::{App, Place, Screen, Tool},
};

/// Which component fills the centre. Tabs and sub-paths are its own business, and do not redraw it.
#[derive(Clone, Copy, PartialEq)]
enum Centre {
    Start,
    Module(Place),
    Tool(Tool),
}

/// Top bar, strip, bus list, centre and traffic.
#[component]
pub fn Shell() -> impl IntoView {
    let app = App::here();
    let connected = Memo::new(move |_| app.session.source().is_some());
    let centre = Memo::new(move |_| match app.screen() {
        _ if !connected.get() => Centre::Start,
        Screen::Home => Centre::Tool(Tool::Find),
        Screen::Module(place, _) => Centre::Module(place),
        Screen::Tool(tool, _) => Centre::Tool(tool),
    });
    let main = NodeRef::<html::Main>::new();
    let screen = move || {
        main.get_untracked()
            .iter()
            .for_each(|main| main.set_scroll_top(0));
        match centre.get() {
            Centre::Start => view! { <Start /> }.into_any(),
            Centre::Module(place) => view! { <ModuleScreen place /> }.into_any(),
            Centre::Tool(Tool::Find) => view! { <FindScreen /> }.into_any(),
        }
    };
    view! {
        <div class="shell">
            <button class="skip" on:click=move |_| drop(main.get().map(|main| main.focus()))>{t!("skip")}</button>
            <header>
                <Top />
                <Strip />
                <Alerts />
            </header>
            <div class="workspace">
                {move || connected.get().then(|| view! { <Side /> })}
                <div class="centre">
                    <main node_ref=main tabindex="-1">{screen}</main>
                    {move || connected.get().then(|| view! { <TrafficPane /> })}
                </div>
            </div>
            <ReviewDialog />
        </div>
    }
}
