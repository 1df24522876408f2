//! All that is in a support bundle.

use leptos::prelude::*;
use mx110_catalog::Slot;
use mx110_master::{Live, explain::Explainer};
use mx110_session::project::named;
use mx110_support::bundle::{Bundle, Module};
use mx110_words::{Phrase, Say, catalog as words, names};

use crate::{
    i18n::{t, tr},
    parts::findings,
};

type Rows = Vec<(String, String)>;

/// A folding table of names and values, which is drawn when it is first opened.
fn fold(title: String, open: bool, rows: Box<dyn Fn() -> Rows + Send + Sync>) -> AnyView {
    let wanted = RwSignal::new(open);
    let row = |(name, value): (String, String)| {
        view! {
            <tr>
                <th scope="row">{name}</th>
                <td>{value}</td>
            </tr>
        }
    };
    let body = move || {
        wanted
            .get()
            .then(|| rows().into_iter().map(row).collect_view())
    };
    view! {
        <details
            class="card help-part"
            open=open
            on:toggle=move |_: leptos::ev::Event| {
                _ = wanted.try_maybe_update(|wanted| (!std::mem::replace(wanted, true), ()));
            }
        >
            <summary>{title}</summary>
            <table class="ruled">
                <tbody>{body}</tbody>
            </table>
        </details>
    }
    .into_any()
}

/// Everything in `bundle`.
pub(super) fn contents(bundle: Bundle) -> impl IntoView {
    let Bundle {
        facts,
        modules,
        errors,
        chat,
        traffic,
        check,
    } = bundle;
    let mut explainer = Explainer::default();
    let facts = move || facts.iter().map(|it| (tr(&it.0), tr(&it.1))).collect();
    let mut parts = vec![fold(t!("help-part-facts"), true, Box::new(facts))];

    let title = t!("help-part-errors", count = errors.len());
    let any = !errors.is_empty();
    let numbered = move || {
        (1..)
            .zip(&errors)
            .map(|(n, it)| (format!("{n}"), tr(it)))
            .collect()
    };
    parts.push(fold(title, any, Box::new(numbered)));
    let title = t!("help-part-chat", count = chat.len());
    parts.push(fold(
        title,
        !chat.is_empty(),
        Box::new(move || chat.clone()),
    ));

    parts.extend(check.map(|record| {
        view! {
            <details class="card help-part" open=true>
                <summary>{t!("exam-result")}</summary>
                {findings(&record)}
            </details>
        }
        .into_any()
    }));

    let owners = modules.clone();
    for module in modules {
        explainer.learn(module.network, module.model);
        let title = tr(&named(
            &module.label,
            module.model,
            Some(module.network.into()),
        ));
        parts.push(fold(title, false, Box::new(move || settings(&module))));
    }

    let title = t!("help-part-traffic", count = traffic.len());
    let frames = move || {
        let mut explainer = explainer.clone();
        let row = |item: mx110_master::Traffic| {
            let mut meaning = explainer.traffic(&item).say();
            let is_its = |it: &&Module| {
                Some(it.network.address) == item.address && it.network.line == item.line
            };
            if let Some(owner) = owners.iter().find(is_its) {
                meaning = names::with_names(meaning, owner.model.model(), &owner.channels);
            }
            let (meaning, time) = (tr(&meaning), item.time.as_secs_f64());
            let (time, bytes) = (
                mx110_words::Arg::fixed(time, 3),
                mx110_wire::hex::format(&item.bytes),
            );
            (
                format!("{} {}", tr(&Phrase::just(time)), tr(&item.kind)),
                format!("{bytes}\n{meaning}"),
            )
        };
        traffic
            .iter()
            .filter_map(|row| row.traffic())
            .map(row)
            .collect()
    };
    parts.push(fold(title, false, Box::new(frames)));
    parts
}

fn settings(module: &Module) -> Rows {
    let model = module.model.model();
    let row = |slot: Slot| {
        let value = words::slot_value(model, slot, module.settings.get(slot)?);
        let name = names::with_names(words::slot_name(model, slot), model, &module.channels);
        Some((tr(&name), tr(&value)))
    };
    let given = |slot: Slot| {
        let texts = [module.channels.name(slot), module.channels.unit(slot)];
        let text = Vec::from_iter(texts.into_iter().flatten()).join(", ");
        (!text.is_empty()).then(|| (tr(&names::plain_name(model, slot)), text))
    };
    let given = Live::slots(model).into_iter().filter_map(given);
    let version = (module.version.clone()).map(|version| (t!("fact-version"), version));
    let slots = model.storable().flat_map(|param| param.slots());
    version
        .into_iter()
        .chain(given)
        .chain(slots.filter_map(row))
        .collect()
}
