//! The console: typed requests, shown with their checksum, and confirmed unless they only read.

use leptos::{ev, prelude::*};
use mx110_master::console::Typed;
use mx110_session::{
    bus::Bus,
    link::Link,
    project::OpenProject,
    tools::console::{Console, Exchange, Explained, Typing},
    traffic::spell,
};
use mx110_wire::{Line, Protocol};
use mx110_words::Tone;

use crate::{
    i18n::{t, tr},
    parts::{Dialog, part},
    ui::{LineFields, Notice, Select, TextField},
};

/// How a request is written in `protocol`, and some reads to try at `address`.
fn examples(protocol: Protocol, address: u16) -> (String, [(String, String); 2]) {
    let byte = format!("{:02X}", address.min(255));
    let (inputs, readings) = (t!("console-example-inputs"), t!("console-example-readings"));
    match protocol {
        Protocol::Rtu | Protocol::Ascii => (
            t!("console-form-modbus"),
            [
                (format!("{byte} 03 0033 0001"), inputs),
                (format!("{byte} 04 0100 0008"), readings),
            ],
        ),
        Protocol::Owen => (
            t!("console-form-owen"),
            [
                (format!("{address} dev"), t!("param-name")),
                (format!("{address} bPS"), t!("param-baud")),
            ],
        ),
        Protocol::Dcon => (
            t!("console-form-dcon"),
            [
                (format!("${byte}6"), inputs),
                (format!("#{byte}"), readings),
            ],
        ),
    }
}

fn frame(
    arrow: &'static str,
    (bytes, explanation): &Explained,
    line: Line,
) -> impl IntoView + use<> {
    let meaning = part::<OpenProject>()
        .bus_names()
        .say(explanation, explanation, line);
    view! {
        <div class="spelled">
            <span aria-hidden="true">{arrow}</span>
            <span class="mono">{spell(bytes, explanation.protocol)}</span>
            <span class="muted">{tr(&meaning)}</span>
        </div>
    }
}

fn exchange(exchange: Exchange) -> impl IntoView {
    let reply = match &exchange.reply {
        Ok(Some(reply)) => frame("←", reply, exchange.line).into_any(),
        Ok(None) => view! { <p>{t!("console-broadcast-sent")}</p> }.into_any(),
        Err(error) => view! { <p class="problem">{tr(error)}</p> }.into_any(),
    };
    view! { <li>{frame("→", &exchange.request, exchange.line)} {reply}</li> }
}

fn confirmation(typing: Typing) -> Option<impl IntoView> {
    let console = part::<Console>();
    let link = part::<Link>();
    let request = console.explain(&Typed::parse(typing.protocol, &typing.text).ok()?);
    let warning = match (request.1.broadcast, request.1.model) {
        (true, _) => t!("console-ask-broadcast"),
        (_, None) => t!("console-ask-unknown"),
        _ => t!("console-ask-known"),
    };
    let close = move || console.asking.set(None);
    let line = t!("console-ask-line", line = typing.line.to_string());
    let shown = frame("→", &request, typing.line);
    let send = move |_| {
        console.send(typing.clone(), true);
    };
    let view = view! {
        <Dialog title=t!("console-ask") on_close=move |()| close()>
            {shown}
            <Notice tone=Tone::Warning>{warning} " " {line}</Notice>
            <footer>
                <button on:click=move |_| close()>{t!("cancel")}</button>
                <button class="danger" disabled=move || link.is_busy() on:click=send>
                    {t!("console-confirm")}
                </button>
            </footer>
        </Dialog>
    };
    Some(view)
}

/// The form, and the latest exchanges.
pub(super) fn console() -> impl IntoView {
    let bus = part::<Bus>();
    let console = part::<Console>();
    let link = part::<Link>();
    let usual = bus.usual_place();
    let (line, text) = (RwSignal::new(usual.line), console.typed);
    let protocol = move || console.protocol.get().unwrap_or(Protocol::Rtu);
    let typed = Memo::new(move |_| Typed::parse(protocol(), &text.read()));
    let error = Signal::derive(move || {
        let error = typed.get().err().filter(|_| !text.read().trim().is_empty());
        error.map(|error| tr(&error))
    });
    let submit = move |event: ev::SubmitEvent| {
        event.prevent_default();
        let (protocol, line, text) = (protocol(), line.get(), text.get());
        console.send(
            Typing {
                protocol,
                line,
                text,
            },
            false,
        );
    };
    let help = move || {
        let (form, examples) = examples(protocol(), usual.address);
        let buttons = examples.map(|(request, name)| {
            view! {
                <button
                    type="button"
                    class="small"
                    on:click={
                        let request = request.clone();
                        move |_| text.set(request.clone())
                    }
                >
                    <code>{request.clone()}</code>
                    " "
                    {name}
                </button>
            }
        });
        view! {
            <small class="muted">{form}</small>
            <div class="row">{buttons}</div>
        }
    };
    let listening = move || link.listening.get().is_some();
    let shut = move || typed.read().is_err() || listening() || link.is_busy();
    view! {
        <form class="card console" aria-label=t!("diagnose-console") on:submit=submit>
            <div class="row fields">
                <Select
                    label=t!("csv-protocol")
                    options=Protocol::ALL.map(|protocol| (protocol.name().into(), tr(&protocol))).into()
                    value=Signal::derive(move || protocol().name().to_owned())
                    on_change=move |name: String| console.protocol.set(name.parse().ok())
                />
                <LineFields line />
            </div>
            {help}
            <div class="row fields request">
                <TextField label=t!("console-request") value=text error />
                <button class="primary" data-control="console-send" disabled=shut>
                    {t!("console-send")}
                </button>
            </div>
            {move || typed.get().ok().map(|typed| frame("→", &console.explain(&typed), line.get()))}
            {move || listening().then(|| view! { <Notice>{t!("fault-listen-only")}</Notice> })}
        </form>
        <ol
            class="card exchanges"
            aria-label=t!("console-exchanges")
            hidden=move || console.exchanges.read().is_empty()
        >
            {move || console.exchanges.get().into_iter().map(exchange).collect_view()}
        </ol>
        {move || console.asking.get().and_then(confirmation)}
    }
}
