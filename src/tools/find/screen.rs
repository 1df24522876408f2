//! The screen for finding modules: how the search is going, and what it heard.

use leptos::prelude::*;
use mx110_master::{Diagnosis, Progress};
use mx110_session::{bus::Bus, link::Link, location::Tool, search::Search};
use mx110_words::{Say, Tone};

use super::{form::SearchForm, results::Results, span::span, typed::TypedPlace};
use crate::{
    i18n::{t, tr},
    parts::{gateway_card, href, part},
    ui::{Busy, Notice},
};

/// The search, its results, and the forms that start another.
#[component]
pub fn FindScreen() -> impl IntoView {
    let bus = part::<Bus>();
    let search = part::<Search>();
    let searching = Memo::new(move |_| bus.searching.get());
    let heard = Memo::new(move |_| search.heard.get());
    let failure = Memo::new(move |_| search.failure.get());
    view! {
        <div class="screen">
            <h1>{t!("tool-find")}</h1>
            {move || searching.get().then(progress)}
            {move || failure.get().map(|error| view! { <Notice tone=Tone::Error>{tr(&error)}</Notice> })}
            {move || heard.get().map(diagnosis)}
            <Results />
            {gateway_card()}
            <TypedPlace />
            <SearchForm />
        </div>
    }
}

/// Word that another master was heard, and that the page has therefore stopped sending.
#[component]
pub fn FindBanner() -> impl IntoView {
    let search = part::<Search>();
    let shown = Memo::new(move |_| search.is_hushed());
    move || {
        shown.get().then(|| {
            view! {
                <div class="alerts">
                    <Notice tone=Tone::Warning>
                        <div class="row">
                            <p class="grow">{t!("find-other-master")}</p>
                            <a class="button" href=href(Tool::Diagnose.at("listen"))>
                                {t!("find-listen")}
                            </a>
                            <button on:click=move |_| search.look_around()>{t!("find-again")}</button>
                        </div>
                    </Notice>
                </div>
            }
        })
    }
}

fn progress() -> impl IntoView {
    let search = part::<Search>();
    let now = search.progress;
    let detail = move || match now.get() {
        None => t!("find-likeliest"),
        Some(now) => t!(
            "find-asking",
            place = now.network.say(),
            protocol = now.protocol.say(),
            time = span(now.left)
        ),
    };
    let fraction = move || now.read().as_ref().map(Progress::fraction);
    view! {
        <div class="card find-progress">
            <div class="row">
                <Busy label=t!("find-searching") />
                <button class="push" data-control="stop-search" on:click=move |_| search.stop()>
                    {t!("find-stop")}
                </button>
            </div>
            <progress aria-label=t!("find-progress") value=fraction></progress>
            <small class="muted">{detail}</small>
        </div>
    }
}

fn diagnosis(heard: Diagnosis) -> impl IntoView {
    let bus = part::<Bus>();
    let has_gateway = part::<Link>().reach.read_untracked().has_fixed_line();
    let advice = match heard {
        Diagnosis::OtherMaster => return ().into_any(),
        Diagnosis::Silence if has_gateway => t!("bridge-silence"),
        Diagnosis::Answers => t!("find-nothing-there"),
        _ => tr(&heard),
    };
    let title = move || match bus.searching.get() && !has_gateway {
        true => t!("find-nothing-yet"),
        false => t!("find-nothing"),
    };
    view! {
        <Notice tone=Tone::Warning>
            <p>
                <strong>{title}</strong>
                " "
                {advice}
            </p>
            <p>
                {(!has_gateway).then(|| t!("find-nothing-next"))} " "
                <a href=href(Tool::Diagnose.at("check"))>{t!("find-check-line")}</a>
            </p>
        </Notice>
    }
    .into_any()
}
