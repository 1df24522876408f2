//! What a model's manual tells the electrician, as cards.

use leptos::prelude::*;
use mx110_catalog::{Fitting, Model, Terminal};
use mx110_words::{
    Tone,
    datasheet::{self as words, Fact},
};

use crate::{
    i18n::{t, tr},
    ui::{message, paragraph},
};

/// The ratings of the variant with these `terminals`, and the rules for wiring it.
pub(super) fn limits(model: &Model, terminals: &[Terminal]) -> impl IntoView + use<> {
    let rules = words::rules(model).into_iter();
    let ratings = words::ratings(model, terminals);
    view! {
        {model.datasheet().is_none().then(|| message(Tone::Info, t!("datasheet-none")))}
        <div class="datasheet">
            {card(t!("datasheet-ratings"), Some(t!("datasheet-ratings-help")), ratings)}
            <section class="card" aria-label=t!("datasheet-rules")>
                <h2>{t!("datasheet-rules")}</h2>
                <ul>{rules.map(|rule| view! { <li>{tr(&rule)}</li> }).collect_view()}</ul>
            </section>
        </div>
    }
}

/// Its lamps, and what is under its cover.
pub(super) fn front(model: &Model) -> impl IntoView + use<> {
    // A button is pressed with the power on.
    let caution = (model.jumpers.fitting != Fitting::Button).then(|| t!("datasheet-jumpers-help"));
    model.datasheet().map(|_| {
        view! {
            <div class="datasheet">
                {card(t!("datasheet-lamps"), None, words::lamps(model))}
                {card(t!("datasheet-jumpers"), caution, words::jumpers(model))}
            </div>
        }
    })
}

fn card(title: String, help: Option<String>, facts: Vec<Fact>) -> impl IntoView {
    let fact = |(name, text): &Fact| {
        view! {
            <div>
                <dt>{tr(name)}</dt>
                <dd>{tr(text)}</dd>
            </div>
        }
    };
    (!facts.is_empty()).then(|| {
        view! {
            <section class="card" aria-label=title.clone()>
                <h2>{title.clone()}</h2>
                {help.map(|help| paragraph(help, "muted"))}
                <dl>{facts.iter().map(fact).collect_view()}</dl>
            </section>
        }
    })
}
