//! The screen on which the user says where each module is to go.

use leptos::{ev::SubmitEvent, prelude::*};
use mx110_catalog::{ModelId, Network};
use mx110_session::{
    bus::Bus,
    link::Link,
    location::Tool,
    write::{Mover, Moves, Wish},
};
use mx110_wire::Line;
use mx110_words::Tone;

use super::views::card;
use crate::{
    i18n::{t, tr},
    parts::{gateway_card, href, part},
    ui::{LineFields, Notice, TextField, button},
};

/// The moves that have begun, and the form for the next.
#[component]
pub fn MoveScreen() -> impl IntoView {
    let bus = part::<Bus>();
    let moves = part::<Moves>();
    let modules = Memo::new(move |_| {
        let seats = bus.seats().into_iter();
        (seats.filter_map(|seat| Some((seat.model?, seat.network)))).collect::<Vec<_>>()
    });
    let empty = Memo::new(move |_| modules.read().is_empty());
    let content = move || {
        if !empty.get() {
            return form(modules).into_any();
        }
        let find = view! { <a href=href(Tool::Find)>{t!("tool-find")}</a> };
        view! { <p class="card empty">{t!("move-no-modules")} {find}</p> }.into_any()
    };
    view! {
        <div class="screen">
            <div>
                <h1>{t!("tool-move")}</h1>
                <p class="muted">{t!("move-lead")}</p>
            </div>
            {move || moves.journeys.get().into_iter().map(card).collect_view()}
            {content}
            {gateway_card()}
        </div>
    }
}

fn form(modules: Memo<Vec<(ModelId, Network)>>) -> impl IntoView {
    let mover = part::<Mover>();
    let link = part::<Link>();
    let wished = Memo::new(move |_| mover.wished());
    let mistake = Memo::new(move |_| wished.get().err());
    let first = modules.read_untracked().first().map(|(_, at)| at.line);
    let common = RwSignal::new(first.unwrap_or(Line::FACTORY));
    let for_all = move |_| {
        for (_, from) in modules.get() {
            mover.edit(from, |wish| wish.to.line = common.get());
        }
    };
    let review = move |event: SubmitEvent| {
        event.prevent_default();
        if let Ok(Some(wished)) = wished.get() {
            mover.open(wished);
        }
    };
    let summary = move || match &*wished.read() {
        Ok(Some(record)) => t!("move-count", count = record.legs().len()),
        _ if mover.is_discarded() => t!("draft-discarded"),
        _ => String::new(),
    };
    let undo = move || {
        let undo = button(t!("draft-undo")).control("undo-discard");
        (mover.is_discarded()).then(|| undo.on_press(move || mover.undo_discard()))
    };
    view! {
        <form on:submit=review>
            <fieldset class="card" disabled=move || link.is_busy()>
                <div class="move-row row fields" role="group" aria-label=t!("move-all")>
                    <p class="grow">
                        <strong>{t!("move-all")}</strong>
                        <small class="muted">{t!("move-all-help")}</small>
                    </p>
                    <LineFields line=common />
                    <button type="button" data-control="move-all" on:click=for_all>
                        {t!("move-set-all")}
                    </button>
                </div>
                <For
                    each=move || modules.get()
                    key=|(model, at)| (*model, at.address, at.line, at.width.code())
                    children=move |(model, from)| row(model, from)
                />
                {move || mistake.get().map(|cause| view! { <Notice tone=Tone::Error>{tr(&cause)}</Notice> })}
                <div class="row">
                    <p class="grow muted" role="status">
                        {summary}
                    </p>
                    <div class="row push">
                        {undo}
                        <button
                            type="button"
                            disabled=move || *wished.read() == Ok(None)
                            on:click=move |_| mover.discard()
                        >
                            {t!("draft-discard")}
                        </button>
                        <button
                            class="primary"
                            data-control="review-move"
                            disabled=move || !matches!(*wished.read(), Ok(Some(_)))
                        >
                            {t!("move-review")}
                        </button>
                    </div>
                </div>
            </fieldset>
        </form>
    }
}

fn row(model: ModelId, from: Network) -> impl IntoView {
    let mover = part::<Mover>();
    let wish = Memo::new(move |_| mover.wish(from));
    let Wish { address, to, .. } = wish.get_untracked();
    let (address, line) = (RwSignal::new(address), RwSignal::new(to.line));
    Effect::new(move |_| {
        let wish = wish.get();
        if (&wish.address, wish.to.line) != (&*address.read_untracked(), line.get_untracked()) {
            address.set(wish.address);
            line.set(wish.to.line);
        }
    });
    let typed = move |(address, line): &(String, Line), _: Option<&_>, _| {
        untrack(|| {
            mover.edit(from, |wish| {
                (wish.address, wish.to.line) = (address.clone(), *line)
            })
        });
    };
    Effect::watch(move || (address.get(), line.get()), typed, false);

    let place = tr(&from);
    view! {
        <div
            class="move-row row fields"
            class:changed=move || wish.read().place() != Some(from)
            role="group"
            aria-label=format!("{}, {place}", tr(&model))
        >
            <p class="grow">
                <strong>{tr(&model)}</strong>
                <small class="muted">{t!("move-now", place = &place)}</small>
            </p>
            <TextField label=t!("move-address") value=address mode="numeric" />
            <LineFields line />
        </div>
    }
}
