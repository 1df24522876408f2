//! The card that says what to do now: connect a module, review it, or go on to the hand-over.

use leptos::prelude::*;
use mx110_master::{
    Basis,
    commission::{Offer, Prompt},
    project::Module,
};
use mx110_session::{link::Link, location::Tool, tools::commission::Commissioning};
use mx110_words::{Say, Tone, commission as words};

use crate::{
    i18n::{t, tr},
    parts::{href, part, save_and_report},
    ui::{Select, anchor, busy, button, list, notice, paragraph},
};

pub(super) fn now(entries: Memo<Vec<Module>>) -> impl IntoView {
    let desk = part::<Commissioning>();
    let link = part::<Link>();
    let prompt = Memo::new(move |_| desk.prompt.get());
    let told = Memo::new(move |_| {
        let standings = desk.standings.read();
        words::prompt(&prompt.read(), &entries.read(), &standings)
    });
    let outcome = move || (desk.outcome.get()).map(|(tone, texts)| notice(tone, &texts));
    let news = move || match (&*prompt.read(), told.get()) {
        (Prompt::Checking, _) if link.is_reviewing() => ().into_any(),
        (Prompt::Checking, _) if desk.taken.read().is_some() => {
            busy(t!("commission-verifying")).into_any()
        }
        (Prompt::Checking, _) => busy(t!("commission-checking")).into_any(),
        (_, (tone, texts)) => notice(tone, &texts).into_any(),
    };
    let skip = move |label, index| {
        (button(label).control("commission-skip")).on_press(move || desk.skip(index))
    };
    let controls = move || {
        match prompt.get() {
        Prompt::Waiting(next) => view! {
            {busy(t!("commission-listening"))}
            <div class="row">{hands()} {skip(t!("commission-skip-entry"), next)}</div>
        }
        .into_any(),
        Prompt::Restart(index) => {
            view! { <div class="row">{hands()} {skip(t!("commission-go-on"), index)}</div> }
                .into_any()
        }
        Prompt::Offer(offer) => view! {
            {notice(Tone::Warning, &words::cautions(&offer))}
            <div class="row fields">{choices(&offer, &entries.read())}</div>
            <div class="row">{review(&offer)} {skip(t!("commission-skip-entry"), offer.index)} {hands()}</div>
        }
        .into_any(),
        Prompt::Finished => onward().into_any(),
        _ => view! { <div class="row">{hands()}</div> }.into_any(),
    }
    };
    view! {
        <section class="card now typed" aria-label=t!("commission-now")>
            {outcome}
            {news}
            {controls}
        </section>
    }
}

/// The entry that the module is to become, and its protocol if it speaks only one.
fn choices(offer: &Offer, entries: &[Module]) -> impl IntoView + use<> {
    let desk = part::<Commissioning>();
    let option = |at: &usize| Some((at.to_string(), tr(&words::entry(entries.get(*at)?))));
    let options = offer.choices.iter().filter_map(option).collect();
    let on_change = move |at: String| at.parse().into_iter().for_each(|at| desk.choose(at));
    let protocols = offer.protocols();
    let given = offer.entry.settings.protocol();
    let protocol = protocols
        .iter()
        .position(|it| Some(*it) == given)
        .map(|at| {
            let names = protocols.iter().map(|it| tr(it)).collect();
            let protocols = protocols.clone();
            let choose = move |at: usize| desk.choose_protocol(protocols[at]);
            list(t!("replace-protocol"), names, at.into(), choose)
        });
    let value = offer.index.to_string();
    view! {
        <Select label=t!("commission-choice") options value on_change />
        {protocol}
    }
}

fn review(offer: &Offer) -> impl IntoView + use<> {
    let desk = part::<Commissioning>();
    let (label, class) = match offer.found.basis {
        _ if offer.condition.is_doubtful() => (t!("commission-review-anyway"), "danger"),
        Basis::Inferred => {
            let model = offer.module.model.say();
            (t!("commission-review-as", model = model), "primary")
        }
        _ => (t!("commission-review"), "primary"),
    };
    (button(label).class(class).control("commission-review"))
        .disabled(desk.stale.into())
        .on_press(move || desk.review())
}

/// On the demo, does to the bench what the card asks for.
fn hands() -> impl IntoView {
    let desk = part::<Commissioning>();
    let label = Memo::new(move |_| desk.hands_on_offer());
    move || {
        let hands = button(tr(&label.get()?)).class("hands");
        Some((hands.control("commission-hands")).on_press(move || desk.lend_hands()))
    }
}

fn onward() -> impl IntoView {
    let wiring = href(Tool::Procedures.at("wiring"));
    view! {
        {paragraph(t!("commission-next-steps"), "")}
        <div class="row">
            {anchor(t!("commission-to-wiring"), "button primary", wiring)} {save_and_report()}
            {anchor(t!("commission-to-registers"), "button", href(Tool::Registers))}
        </div>
    }
}
