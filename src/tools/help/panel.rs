//! The column of remote help: the link, who is knocking, the helper's tools, and the chat.

use std::time::Duration;

use leptos::{ev, html, prelude::*};
use mx110_session::{
    bus::Bus,
    help::{Help, Said, Status, Twins, farewell, named, trouble},
    link::Link,
    location::Tool,
    mirror::Mirror,
};
use mx110_support::{CheckCode, Knock, MAX_CHAT, bundle::MAX_SIZE};
use mx110_words::{Tone, say};

use crate::{
    browser::address,
    i18n::{t, tr},
    parts::{OpenText, href, part},
    ui::{Check, Notice, anchor, busy, button, message, paragraph, unique_id},
};

/// How long **Admit** waits, so that a click meant for one helper cannot admit the next.
const SECOND_LOOK: Duration = Duration::from_secs(1);

/// The column beside the centre.
#[component]
pub fn HelpPanel() -> impl IntoView {
    let help = part::<Help>();
    let mirror = part::<Mirror>();
    let shown = Memo::new(move |_| {
        *help.status.read() != Status::Off && (!help.folded.get() || help.knock.read().is_some())
    });
    let talking = Memo::new(move |_| match *help.status.read() {
        Status::Helped(..) | Status::Helping => true,
        _ => mirror.helping.get() && !help.chat.read().is_empty(),
    });
    let parts = move || {
        (
            move || help.knock.get().map(knock),
            obstacles,
            by_status,
            move || talking.get().then(chat),
        )
    };
    let panel = move || {
        view! {
            <aside class="help-panel" aria-label=t!("help-panel")>
                {parts()}
            </aside>
        }
    };
    move || shown.get().then(panel)
}

/// What keeps the user's helper out, and the way round it.
fn obstacles() -> impl IntoView {
    let help = part::<Help>();
    let mirror = part::<Mirror>();
    let held = help.seat_held.get();
    let why = help.obstacle.get().or(held.then(|| say!("help-seat-held")));
    let renew = help
        .spent
        .get()
        .then(|| button(t!("help-new-link")).on_press(move || help.get_help()));
    let turn = held.then(|| button(t!("help-turn-away")).on_press(move || help.turn_away()));
    let why = why.filter(|_| !mirror.helping.get())?;
    Some(view! {
        <Notice tone=Tone::Warning>
            <p>{tr(&why)}</p>
            <div class="row">{renew} {turn}</div>
        </Notice>
    })
}

fn check_code(code: CheckCode) -> impl IntoView {
    view! {
        <output class="help-code" aria-label=t!("help-code")>
            {code.to_string()}
        </output>
    }
}

fn by_status() -> impl IntoView {
    let help = part::<Help>();
    match help.status.get() {
        Status::Starting => busy(t!("help-starting")).into_any(),
        Status::NoRelay(refusal) => {
            let to = |rest: &str| href(Tool::Help.at(rest));
            (
                message(Tone::Warning, tr(&trouble(refusal))),
                paragraph(t!("help-no-relay"), ""),
                anchor(t!("help-bundle-make"), "button primary", to("bundle")),
                anchor(t!("help-relay-choose"), "button", to("")),
                button(t!("close"))
                    .class("quiet")
                    .on_press(move || help.status.set(Status::Off)),
            )
                .into_any()
        }
        Status::Waiting | Status::Helped(_, false) => {
            let local = help.is_link_local().then(|| {
                let bundle = href(Tool::Help.at("bundle"));
                view! {
                    <Notice tone=Tone::Warning>
                        <p>{t!("help-link-local")}</p>
                        {anchor(t!("help-bundle-make"), "", bundle)}
                    </Notice>
                }
            });
            (
                link_field(),
                local,
                paragraph(t!("help-link-text"), "muted"),
            )
                .into_any()
        }
        Status::Calling => busy(t!("help-calling-text")).into_any(),
        Status::Knocking(code) => {
            (paragraph(t!("help-code-helper"), ""), check_code(code)).into_any()
        }
        Status::Helping => tools.into_any(),
        Status::Ended(why) => message(Tone::Info, tr(&farewell(why))).into_any(),
        Status::Off | Status::Helped(_, true) => ().into_any(),
    }
}

fn link_field() -> impl IntoView {
    let help = part::<Help>();
    let (id, input) = (unique_id(), NodeRef::<html::Input>::new());
    let select = move || {
        input
            .get_untracked()
            .iter()
            .for_each(|input| input.select())
    };
    let invitation = untrack(|| help.invitation()).map(|link| format!("join/{link}"));
    let url = address::url(Tool::Help.at(invitation.unwrap_or_default()));
    let value = url.clone();
    let copied = RwSignal::new(false);
    let copy = move |_| {
        select();
        // Elsewhere there is no clipboard, and the selected text is left for the user to copy.
        if window().is_secure_context() {
            let written = window().navigator().clipboard().write_text(&url);
            leptos::task::spawn_local(async move {
                copied.try_set(wasm_bindgen_futures::JsFuture::from(written).await.is_ok());
            });
        }
    };
    view! {
        <div class="field">
            <label for=id.clone()>{t!("help-link")}</label>
            <div class="row help-entry">
                <input id=id node_ref=input type="text" readonly value=value on:focus=move |_| select() />
                <button on:click=copy>{move || if copied.get() { t!("help-copied") } else { t!("help-copy") }}</button>
            </div>
        </div>
    }
}

fn knock(Knock { name, code }: Knock) -> impl IntoView {
    let help = part::<Help>();
    let early = RwSignal::new(true);
    set_timeout(move || _ = early.try_set(false), SECOND_LOOK);
    let admit = move || help.admit(code);
    let items = (
        message(Tone::Warning, t!("help-knock", name = named(&name))),
        check_code(code),
        paragraph(t!("help-code-user"), ""),
    );
    let replaces = match help.status.get_untracked() {
        Status::Helped(earlier, _) => {
            Some(paragraph(t!("help-replaces", name = named(&earlier)), ""))
        }
        _ => None,
    };
    let buttons = (
        button(t!("help-admit"))
            .class("primary")
            .disabled(early.into())
            .on_press(admit),
        button(t!("help-refuse")).on_press(move || help.turn_away()),
    );
    view! { <div class="stack help-knock">{items} {replaces} <div class="row">{buttons}</div></div> }
}

fn tools() -> impl IntoView {
    let help = part::<Help>();
    let mirror = part::<Mirror>();
    let bus = part::<Bus>();
    let link = part::<Link>();
    let watching = Memo::new(move |_| mirror.is_watching());
    let check = |label, checked: Signal<bool>, on_change: Callback<(bool,)>| {
        view! { <Check label checked on_change /> }
    };
    let following = Signal::derive(move || !help.roaming.get());
    let follow = Callback::new(move |(on,): (bool,)| help.roaming.set(!on));
    let point = Callback::new(move |(on,): (bool,)| help.pointing.set(on));
    let scan = move || help.ask_to_scan();
    let send = move |name, bytes| help.propose_file(name, bytes);
    let file = view! { <OpenText label=t!("help-send-file") accept=".toml" limit=MAX_SIZE on_open=send /> };

    if !watching.get() {
        return file.into_any();
    }
    // The user's page would pass the request over.
    let occupied = Signal::derive(move || bus.searching.get() || link.is_busy());
    let scan = button(t!("help-scan")).disabled(occupied).on_press(scan);
    (
        check(t!("help-follow"), following, follow),
        check(t!("help-point"), help.pointing.into(), point),
        view! { <div class="row">{file} {scan} {copy_button()}</div> },
    )
        .into_any()
}

/// The button that copies the listed modules to the demo, once they have been read.
pub(super) fn copy_button() -> impl IntoView {
    let twins = part::<Twins>();
    let unready = Memo::new(move |_| !twins.is_ready());
    button(t!("help-twin-make"))
        .disabled(unready.into())
        .on_press(move || twins.copy_bus())
}

fn chat() -> impl IntoView {
    let help = part::<Help>();
    let log = NodeRef::<html::Div>::new();
    Effect::new(move |_| {
        help.chat.track();
        if let Some(log) = log.get() {
            request_animation_frame(move || log.set_scroll_top(log.scroll_height()));
        }
    });
    let line = |said: &Said| match &said.who {
        Some(who) => view! {
            <p>
                <b>{tr(who)}</b>
                " "
                {tr(&said.what)}
            </p>
        }
        .into_any(),
        None => paragraph(tr(&said.what), "help-note").into_any(),
    };
    let send = move |event: ev::SubmitEvent| {
        event.prevent_default();
        help.send_chat();
    };
    view! {
        <div class="help-log" node_ref=log role="log" tabindex="0" aria-label=t!("help-chat")>
            {move || help.chat.read().iter().map(line).collect_view()}
        </div>
        <form class="row help-entry" on:submit=send>
            <input
                type="text"
                autocomplete="off"
                maxlength=MAX_CHAT
                aria-label=t!("help-message")
                placeholder=t!("help-message")
                prop:value=help.typed
                on:input=move |event| help.typed.set(event_target_value(&event))
            />
            <button>{t!("help-send")}</button>
        </form>
    }
}
