//! The Diagnose screen and its parts.

use leptos::prelude::*;
use mx110_catalog::{Model, ModelId};
use mx110_session::{
    bus::Bus,
    location::{Navigation, Tool},
};

use super::{analyser::analyser, check::check, console::console, listen::listen, module::module};
use crate::{
    i18n::t,
    parts::{href, model_options, part, registers, terminals},
    ui::{Select, keyed},
};

/// Each part's word in the route, and what draws it.
type Part = (&'static str, fn() -> AnyView);

const PARTS: [Part; 7] = [
    ("traffic", || analyser().into_any()),
    ("check", || check().into_any()),
    ("module", || module().into_any()),
    ("listen", || listen().into_any()),
    ("console", || console().into_any()),
    ("registers", || reference("registers", registers).into_any()),
    ("terminals", || {
        reference("terminals", |model| terminals(model, None)).into_any()
    }),
];

/// The part's word in the route, and what follows it.
fn path() -> (String, String) {
    let rest = part::<Navigation>()
        .part_of(Tool::Diagnose)
        .unwrap_or_default();
    let (part, rest) = rest.split_once('/').unwrap_or((&rest, ""));
    (part.into(), rest.into())
}

/// The screen.
#[component]
pub fn DiagnoseScreen() -> impl IntoView {
    let shown = Memo::new(move |_| {
        let word = path().0;
        PARTS.iter().position(|part| part.0 == word).unwrap_or(0)
    });
    let names = [
        t!("diagnose-traffic"),
        t!("diagnose-check"),
        t!("exam-title"),
        t!("diagnose-listen"),
        t!("diagnose-console"),
        t!("tab-registers"),
        t!("tab-terminals"),
    ];
    let link = |(at, name): (usize, String)| {
        let word = PARTS[at].0;
        let href = href(Tool::Diagnose.at(word));
        let current = move || (shown.get() == at).then_some("page");
        view! {
            <a href=href aria-current=current data-control=format!("diagnose-{word}")>
                {name}
            </a>
        }
    };
    view! {
        <div class="screen">
            <h1>{t!("tool-diagnose")}</h1>
            <nav class="tabs" aria-label=t!("tool-diagnose")>
                {names.into_iter().enumerate().map(link).collect_view()}
            </nav>
            {keyed(move || shown.get(), move |at| PARTS[at].1())}
        </div>
    }
}

/// The reference for the model that the route names.
fn reference<V: IntoView + 'static>(
    word: &'static str,
    draw: fn(&'static Model) -> V,
) -> impl IntoView {
    let bus = part::<Bus>();
    let navigation = part::<Navigation>();
    let listed = bus.modules.read().first().map(|of| of.module.model);
    let model = Memo::new(move |_| (path().1.parse().ok().or(listed)).unwrap_or(ModelId::ALL[0]));
    let choose = move |key: String| {
        navigation.show_instead(Tool::Diagnose.at(format!("{word}/{key}")));
    };
    view! {
        <div class="row">
            <Select
                label=t!("diagnose-model")
                options=model_options()
                value=Signal::derive(move || model.get().to_string())
                on_change=choose
            />
        </div>
        {move || draw(model.get().model())}
    }
}
