//! A model's terminal map, for each variant, with its ratings, wiring sketches, lamps and jumpers.

use leptos::prelude::*;
use mx110_catalog::{Model, Purpose, Terminal, TerminalBlock};
use mx110_words::{Language, Tone, catalog as words};

use super::{datasheet, sketches::sketches};
use crate::{
    i18n::{language, t, tr},
    parts::Names,
    ui::{Notice, message},
};

fn name(block: &TerminalBlock) -> &'static str {
    match language() {
        Language::English => block.name,
        _ => block.label,
    }
}

/// The map of one variant at a time, with a module's `names` if it is about one.
pub fn terminals(model: &'static Model, names: Option<Names>) -> impl IntoView {
    let shown = RwSignal::new(0);
    let button = |(at, block)| {
        let pressed = move || (shown.get() == at).to_string();
        view! {
            <button aria-pressed=pressed on:click=move |_| shown.set(at)>
                {name(block)}
            </button>
        }
    };
    let variants = (model.terminals.len() > 1).then(|| {
        let buttons = model
            .terminals
            .iter()
            .enumerate()
            .map(button)
            .collect_view();
        view! {
            <div class="row">
                <span class="muted">{t!("wiring-variant")}</span>
                {buttons}
            </div>
        }
    });
    (variants, move || {
        let block = model.terminals.get(shown.get());
        let map = match block {
            Some(block) => map(model, block, names).into_any(),
            None => message(Tone::Info, t!("wiring-no-table")).into_any(),
        };
        let terminals = block.map_or(&[][..], TerminalBlock::fitted);
        let limits = datasheet::limits(model, terminals);
        (
            map,
            limits,
            wiring(model, terminals),
            datasheet::front(model),
        )
    })
}

fn map(model: &Model, block: &TerminalBlock, names: Option<Names>) -> impl IntoView + use<> {
    let terminal = |(number, terminal): (u8, &Terminal)| {
        let purpose = words::terminal_purpose(model, terminal.purpose);
        view! {
            <li class:muted=terminal.purpose == Purpose::Unused>
                <span class="screw">{number}</span>
                <strong>{terminal.label}</strong>
                <span class="with-names">{names.map_or_else(|| tr(&purpose), |it| it.say(&purpose))}</span>
            </li>
        }
    };
    let joined = (block.terminals.iter()).any(|of| of.purpose == Purpose::InputMinus(1));
    let title = t!("wiring-map", model = name(block));
    view! {
        <section class="card" aria-label=title.clone()>
            <h2>{title.clone()}</h2>
            {block.assumed.then(|| view! { <Notice tone=Tone::Warning>{t!("wiring-assumed")}</Notice> })}
            {joined.then(|| view! { <Notice tone=Tone::Warning>{t!("wiring-joined")}</Notice> })}
            <ul class="terminals" style=("--rows", block.fitted().len().div_ceil(2).to_string())>
                {(1..).zip(block.fitted()).map(terminal).collect_view()}
            </ul>
        </section>
    }
}

fn wiring(model: &Model, terminals: &[Terminal]) -> impl IntoView + use<> {
    view! {
        <section class="card" aria-label=t!("wiring")>
            <h2>{t!("wiring")}</h2>
            <p class="muted">{t!("wiring-help")}</p>
            <div class="sketches">{sketches(model, terminals)}</div>
        </section>
    }
}
