//! The one view that draws any procedure, step by step.

use leptos::{html, prelude::*};
use mx110_session::{
    link::Link,
    location::{Navigation, Screen, Tool},
    tools::procedures::{Controls, Procedure, Procedures, Text},
};
use mx110_words::Tone;

use super::{analog, full, loops, modules, relays};
use crate::{
    i18n::{t, tr},
    parts::{href, part},
    ui::{Busy, button, keyed, notice, paragraphs},
};

/// The way back, the procedure's title, and its `buttons`.
pub(super) fn heading(procedure: Procedure, buttons: AnyView) -> impl IntoView {
    view! {
        <header class="module-head">
            <div class="grow">
                <a class="back" href=href(Tool::Procedures)>
                    {t!("tool-procedures")}
                </a>
                <h1>{tr(&procedure.heading().0)}</h1>
            </div>
            <div class="row">{buttons}</div>
        </header>
    }
}

/// The procedure at the step that the route asks for, or the last one that may be begun.
pub(super) fn guide(procedure: Procedure, asked: Signal<usize>) -> impl IntoView {
    let procedures = part::<Procedures>();
    let texts = Memo::new(move |_| procedures.texts(procedure));
    let furthest = Memo::new(move |_| procedures.furthest(procedure));
    let index = Memo::new(move |_| asked.get().min(furthest.get()));
    let outline = move || {
        let item = |(at, text): (usize, &Text)| {
            let href = (at <= furthest.get()).then(|| href(procedure.screen(at)));
            view! {
                <li>
                    <a href=href aria-current=(at == index.get()).then_some("step")>
                        {tr(&text.title)}
                    </a>
                </li>
            }
        };
        texts.read().iter().enumerate().map(item).collect_view()
    };
    let restart = button(t!("guide-restart"))
        .control("guide-restart")
        .disabled(Signal::derive(move || procedures.is_occupied()))
        .on_press(move || procedures.restart(procedure));
    let card = keyed(
        move || index.get(),
        move |index| card(procedure, index, texts),
    );
    view! {
        {heading(procedure, restart.into_any())}
        <div class="guide">
            <nav aria-label=t!("guide-steps")>
                <ol>{outline}</ol>
            </nav>
            {card}
        </div>
    }
}

fn card(procedure: Procedure, index: usize, texts: Memo<Vec<Text>>) -> impl IntoView {
    let procedures = part::<Procedures>();
    let link = part::<Link>();
    let navigation = part::<Navigation>();
    let (count, first) = (texts.read().len(), texts.read()[index].clone());
    let controls = first.controls.map(controls);
    let text = Memo::new(move |_| texts.read().get(index).unwrap_or(&first).clone());
    procedures.failure.set(None);
    // The button that led here is gone, so the keyboard would lose its place.
    let heading = NodeRef::<html::H2>::new();
    Effect::new(move |_| heading.get().map(|heading| heading.focus().ok()));

    let says = move || {
        let text = text.read();
        let orders = match text.orders.len() {
            0 | 1 => paragraphs(&text.orders).into_any(),
            _ => {
                let items = text.orders.iter().map(|it| view! { <li>{tr(it)}</li> });
                view! { <ol class="guide-orders">{items.collect_view()}</ol> }.into_any()
            }
        };
        (notice(Tone::Warning, &text.warnings), orders)
    };
    // A step that is done keeps its button where it is, and with it the focus.
    let label = Memo::new(move |_| text.read().button.clone());
    let action = move || {
        let label = label.get()?;
        let act = move |_| procedures.act(procedure, index);
        Some(view! {
            <div class="row">
                <button
                    class:primary=move || !text.read().ready
                    data-control="guide-act"
                    disabled=move || link.is_busy()
                    on:click=act
                >
                    {tr(&label)}
                </button>
                {move || procedures.acting.get().then(|| view! { <Busy label=t!("guide-acting") /> })}
            </div>
        })
    };
    let outcome = Memo::new(move |_| match procedures.failure.get() {
        Some(cause) => Some((Tone::Error, vec![cause])),
        None => text.read().outcome.clone(),
    });
    let go = move |screen: Screen| move || navigation.show(screen.clone());
    let waiting = Signal::derive(move || !text.read().ready || procedures.acting.get());
    let next = match index + 1 < count {
        true => button(t!("guide-next"))
            .class("primary push")
            .control("guide-next")
            .disabled(waiting)
            .on_press(go(procedure.screen(index + 1))),
        false => button(t!("guide-done"))
            .class("primary push")
            .control("guide-done")
            .disabled(waiting)
            .on_press(go(Tool::Procedures.into())),
    };
    let back = index.checked_sub(1).map(|back| {
        button(t!("guide-back"))
            .control("guide-back")
            .on_press(go(procedure.screen(back)))
    });
    view! {
        <section class="card">
            <div>
                <small class="muted">{t!("guide-step", number = index + 1, count = count)}</small>
                <h2 node_ref=heading tabindex="-1">
                    {move || tr(&text.read().title)}
                </h2>
            </div>
            {says}
            {controls}
            {action}
            {move || outcome.get().map(|(tone, phrases)| notice(tone, &phrases))}
            <footer class="row">{back} {next}</footer>
        </section>
    }
}

fn controls(controls: Controls) -> AnyView {
    match controls {
        Controls::Model => modules::choose_model(),
        Controls::Source => modules::choose_source(),
        Controls::Protocol => modules::choose_protocol(),
        Controls::RelayModule => relays::choose_module(),
        Controls::Isolation => relays::confirm_isolation(t!("relays-isolated")),
        Controls::Measurements => relays::measurements(),
        Controls::RelaySummary => relays::summary(),
        Controls::LoopOutput => loops::choose_output(),
        Controls::LoopIsolation => relays::confirm_isolation(t!("loop-isolated")),
        Controls::LoopLevels => loops::levels(),
        Controls::LoopSummary => loops::summary(),
        Controls::Input => analog::choose_input(),
        Controls::Point(at) => analog::point(at),
        Controls::Points => analog::results(),
        Controls::Calibration => analog::choose(),
        Controls::Signal(top) => analog::source(top),
        Controls::ProtectModule => modules::choose_protected(),
        Controls::FullModule => full::choose_module(),
        Controls::Measures(measures) => full::measures(measures),
        Controls::Look(look) => full::look(look),
        Controls::Range(code) => full::range(code),
        Controls::FullSummary => full::summary(),
    }
}
