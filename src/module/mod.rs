//! One module's screen: what it is, its live values, and its settings.

mod control;
mod draft;
mod head;
mod history;
mod live;
mod readings;
mod switches;

use leptos::prelude::*;
use mx110_catalog::Model;
use mx110_session::{
    bus::{Bus, ModuleState},
    location::{Navigation, Screen, Tab, Tool},
    place::Place,
};

use self::{
    control::ControlTab,
    draft::ModuleSettings,
    head::{Head, read_again},
    history::HistoryTab,
    readings::Readings,
};
use crate::{
    browser::address,
    i18n::t,
    parts::{has_input_rows, href, module_registers, part, terminals},
    ui::{Notice, busy, keyed},
};

/// The module at `place`, or word that there is none.
#[component]
pub fn ModuleScreen(
    /// Where the module answers.
    place: Place,
) -> impl IntoView {
    let bus = part::<Bus>();
    let model = Memo::new(move |_| bus.with(place, |state| state.model()));
    let absent = move || match bus.searching.get() {
        true => busy(t!("module-looking", address = place.address)).into_any(),
        false => view! {
            <Notice>
                <p>{t!("module-absent", address = place.address, line = place.line.to_string())}</p>
                <a href=href(Tool::Find)>{t!("tool-find")}</a>
            </Notice>
        }
        .into_any(),
    };
    let content = move || match model.get() {
        None => view! {
            <h1>{t!("module-unlisted", address = place.address)}</h1>
            {absent}
        }
        .into_any(),
        Some(model) => view! {
            <Head place />
            <Tabs place model />
        }
        .into_any(),
    };
    view! { <div class="screen module">{content}</div> }
}

#[component]
fn Tabs(place: Place, model: &'static Model) -> impl IntoView {
    let navigation = part::<Navigation>();
    let shown = Memo::new(move |_| match navigation.screen() {
        Screen::Module(_, tab) => tab,
        _ => Tab::Settings,
    });
    let link = |(tab, word): (Tab, &str)| {
        let name = match tab {
            Tab::Settings => t!("tab-settings"),
            Tab::Control if !control::is_offered(model) => return None,
            Tab::Control => t!("tab-control"),
            Tab::History => t!("tab-history"),
            Tab::Terminals => t!("tab-terminals"),
            Tab::Registers => t!("tab-registers"),
        };
        let (href, control) = (href(Screen::Module(place, tab)), format!("tab-{}", word));
        let current = move || (shown.get() == tab).then_some("page");
        Some(view! {
            <a href=href aria-current=current data-control=control>
                {name}
            </a>
        })
    };
    let (bus, readings) = (part::<Bus>(), Readings::of(place, model));
    // The form has the readings in its rows, unless the settings cannot be read.
    let in_rows = Memo::new(move |_| {
        let has_form =
            |it: &ModuleState| !it.settings().is_empty() || it.reading && it.failure.is_none();
        shown.get() == Tab::Settings
            && has_input_rows(model)
            && bus.with(place, has_form) == Some(true)
    });
    let content = move |tab| match tab {
        Tab::Settings => view! { <ModuleSettings readings /> }.into_any(),
        Tab::Control => view! { <ControlTab place names=readings.names /> }.into_any(),
        Tab::History => view! { <HistoryTab place /> }.into_any(),
        Tab::Terminals => terminals(model, Some(readings.names)).into_any(),
        Tab::Registers => module_registers(place, model).into_any(),
    };
    view! {
        <div class="row module-tabs">
            <nav class="tabs" aria-label=t!("tabs")>
                {address::TABS.into_iter().filter_map(link).collect_view()}
            </nav>
            {read_again(place)}
        </div>
        {move || (!in_rows.get()).then(|| untrack(|| live::card(readings)))}
        {keyed(move || shown.get(), content)}
    }
}
