//! One module's screen: what it is, its live values, and its settings.

mod draft;
mod head;
mod live;

use leptos::prelude::*;

use self::{draft::ModuleSettings, head::Head, live::LiveCard};
use crate::{
    i18n::t,
    state::{App, Place, Tool},
    ui::{Busy, Notice},
};

/// The module at `place`, or word that there is none.
#[component]
pub fn ModuleScreen(
    /// Where the module answers.
    place: Place,
) -> impl IntoView {
    let app = App::here();
    let model = Memo::new(move |_| app.bus.with(place, |state| state.model()));
    let absent = move || match app.bus.searching.get() {
        true => view! { <Busy label=t!("module-looking", address = place.address) /> }.into_any(),
        false => view! {
            <Notice>
                <p>{t!("module-absent", address = place.address, line = place.line.to_string())}</p>
                <a href=app.link(Tool::Find)>{t!("tool-find")}</a>
            </Notice>
        }
        .into_any(),
    };
    let content = move || match model.get() {
        None => absent.into_any(),
        Some(model) => view! {
            <Head place />
            <LiveCard place model />
            <ModuleSettings place model />
        }
        .into_any(),
    };
    view! { <div class="screen">{content}</div> }
}
