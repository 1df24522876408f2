//! A module's Control tab: its outputs and counters, which work only under control.

use leptos::prelude::*;
use mx110_catalog::{Model, Notation, OutputSpan, ParamId, Slot, ValueError, parse_decimal};
use mx110_master::Live;
use mx110_session::{
    bus::Bus,
    control::{Occasion, Order, Outputs},
    link::Link,
    place::Place,
    polling::Polling,
    project::OpenProject,
};
use mx110_words::{Phrase, Say, Tone, catalog as words, say};

use crate::{
    i18n::{t, tr},
    parts::{Names, doubts, part},
    ui::{Lamp, Notice, paragraph},
};

/// What the parts of the tab share.
#[derive(Clone, Copy)]
struct Desk {
    link: &'static Link,
    outputs: &'static Outputs,
    project: &'static OpenProject,
    place: Place,
    live: Memo<Live>,
    names: Names,
    /// Whether orders are taken.
    open: Memo<bool>,
    failure: RwSignal<Option<Phrase>>,
}

impl Desk {
    fn order(self, channel: Phrase, order: Order) {
        self.failure.set(None);
        self.link.spawn(async move |_| {
            if let Err(cause) = self.outputs.drive(self.place, order).await {
                self.fail(say!("slot-of-channel", channel = channel, param = cause));
            }
        });
    }

    /// Says it in the tab, or above the page if the user has left the tab meanwhile.
    fn fail(self, message: Phrase) {
        if let Some(Some(message)) = self.failure.try_set(Some(message)) {
            self.project.alert(Tone::Error, self.place, message);
        }
    }
}

/// Whether `model` has anything to drive.
pub fn is_offered(model: &Model) -> bool {
    model.outputs > 0 || model.param(ParamId::Counter).is_some()
}

/// Outputs and counters of one module.
#[component]
pub fn ControlTab(
    /// Where the module answers.
    place: Place,
    /// What its channels are called.
    names: Names,
) -> impl IntoView {
    let bus = part::<Bus>();
    let outputs = part::<Outputs>();
    let link = part::<Link>();
    let polling = part::<Polling>();
    let Some(model) = untrack(|| bus.with(place, |state| state.model())) else {
        return ().into_any();
    };
    if !is_offered(model) {
        return paragraph(t!("drive-nothing"), "empty").into_any();
    }
    let held = Memo::new(move |_| outputs.is_taken(place));
    let desk = Desk {
        link,
        outputs,
        project: part(),
        place,
        names,
        live: Memo::new(move |_| bus.live(place).values.unwrap_or_default()),
        open: Memo::new(move |_| held.get() && !link.is_busy()),
        failure: RwSignal::default(),
    };
    let take = move |_| {
        desk.failure.set(None);
        link.spawn(async move |master| {
            if let Err(cause) = outputs.take(&master, place).await {
                desk.fail(cause);
            }
        });
    };
    let alarm = Memo::new(move |_| polling.alarm_time(place));
    let following = Memo::new(move |_| bus.follows_probes(place));
    let counted = Memo::new(move |_| desk.live.read().counters.len() as u8);
    let counters = move || (counted.get() > 0).then(|| counters(desk, model, counted.get()));
    let span = model.output_span();
    let orders = (0..model.outputs).map(|n| match span {
        Some(span) => level(desk, model, span, n).into_any(),
        None => output(desk, model, n, following).into_any(),
    });
    let title = match (model.outputs, span) {
        (0, _) => t!("tab-control"),
        (_, Some(_)) => t!("drive-levels"),
        (_, None) => t!("drive-outputs"),
    };
    let help = move || match (model.outputs, held.get(), span) {
        (0, ..) => t!("drive-help-counters"),
        (_, true, _) => t!("drive-help-held"),
        (_, false, Some(_)) => t!("drive-help-levels"),
        (_, false, None) => t!("drive-help"),
    };
    view! {
        <section class="card" aria-label=title>
            <header class="row">
                <p class="grow">{help}</p>
                <button
                    class="danger"
                    data-control="take-control"
                    hidden=held
                    disabled=move || link.is_busy()
                    on:click=take
                >
                    {t!("drive-take")}
                </button>
            </header>
            {move || alarm.get().map(|seconds| view! { <Notice>{t!("drive-alarm", seconds = seconds)}</Notice> })}
            {move || following.get().then(|| view! { <Notice tone=Tone::Warning>{t!("drive-lock-probes")}</Notice> })}
            {doubts(place, Occasion::Driving)}
            {(model.outputs > 0)
                .then(|| {
                    view! {
                        <div class="orders" class:with-names=move || !names.channels.read().is_empty()>
                            {orders.collect_view()}
                        </div>
                    }
                })}
        </section>
        {counters}
        <div class="order-failure">
            {move || desk.failure.get().map(|cause| view! { <Notice tone=Tone::Error>{names.say(&cause)}</Notice> })}
        </div>
    }.into_any()
}

fn output(desk: Desk, model: &Model, channel: u8, following: Memo<bool>) -> impl IntoView + use<> {
    let name = move || words::output_name(channel);
    let lock = Memo::new(move |_| desk.outputs.lock(desk.place, channel));
    let shut = Signal::derive(move || !desk.open.get() || lock.read().is_some());
    let on = Memo::new(move |_| {
        let slot = Slot::new(ParamId::Outputs, channel);
        desk.live.read().number(slot).map(|bit| bit > 0.0)
    });
    let has_lamp = Memo::new(move |_| on.get().is_some());
    let state = Memo::new(move |_| words::output_state(&desk.live.read(), channel));
    let switch = |label: String, on: bool| {
        let order = move |_| desk.order(name(), Order::Output(channel, on));
        view! {
            <button class="small" disabled=shut on:click=order>
                {label}
            </button>
        }
    };
    let duty = model.param(ParamId::Duty).map(|param| {
        let parse = move |text: &str| {
            let duty = param.parse(text, Notation::People)?;
            duty.int().ok_or(ValueError::NotANumber)
        };
        amount(desk, channel, t!("drive-duty"), shut, parse)
    });
    let why = move || {
        lock.get()
            .filter(|_| !following.get())
            .map(|lock| desk.names.say(&lock))
    };
    view! {
        <div role="group" aria-label=move || desk.names.say(&name())>
            <strong>{move || desk.names.say(&name())}</strong>
            <span class="state">
                {move || has_lamp.get().then(|| view! { <Lamp on=Signal::derive(move || on.get() == Some(true)) /> })}
                {move || state.get().map_or("–".into(), |state| tr(&state))}
            </span>
            <span class="row">{switch(t!("drive-on"), true)} {switch(t!("drive-off"), false)}</span>
            {duty}
            <small class="muted why">{why}</small>
        </div>
    }
}

/// An analog output, which is set in mA or V.
fn level(desk: Desk, model: &'static Model, span: OutputSpan, channel: u8) -> impl IntoView {
    let name = move || desk.names.say(&words::output_name(channel));
    let raw = Memo::new(move |_| desk.live.read().duties.get(usize::from(channel)).copied());
    let state = move || {
        raw.get()
            .map_or("–".into(), |raw| tr(&words::output_value(model, raw)))
    };
    let unit = match span {
        OutputSpan::Current => say!("unit-milliamps"),
        OutputSpan::Voltage => say!("unit-volts"),
    };
    let parse = move |text: &str| {
        let (min, max) = span.ends();
        let level = parse_decimal(text).ok_or(ValueError::NotANumber)?;
        span.raw(level).ok_or(ValueError::OutOfRange { min, max })
    };
    let shut = Signal::derive(move || !desk.open.get());
    view! {
        <div class="level" role="group" aria-label=name>
            <strong>{name}</strong>
            <span class="state">{state}</span>
            {amount(desk, channel, t!("drive-level", unit = unit), shut, parse)}
        </div>
    }
}

/// A box and a button that give an output the raw value that `parse` makes of the text.
fn amount(
    desk: Desk,
    channel: u8,
    label: String,
    shut: Signal<bool>,
    parse: impl Fn(&str) -> Result<u16, ValueError> + 'static,
) -> impl IntoView {
    let (text, problem) = (RwSignal::new(String::new()), RwSignal::new(None));
    let set = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        let parsed = parse(&text.get());
        problem.set(parsed.as_ref().err().map(Say::say));
        if let Ok(duty) = parsed {
            desk.order(words::output_name(channel), Order::Duty(channel, duty));
        }
    };
    view! {
        <form class="row" on:submit=set>
            <input
                type="text"
                inputmode="decimal"
                aria-label=label.clone()
                placeholder=label
                aria-invalid=move || problem.read().is_some().to_string()
                disabled=shut
                on:input=move |event| text.set(event_target_value(&event))
            />
            <button class="small" disabled=shut>
                {t!("drive-set")}
            </button>
            <small class="problem" role="alert">
                {move || problem.get().map(|problem| tr(&problem))}
            </small>
        </form>
    }
}

fn counters(desk: Desk, model: &'static Model, count: u8) -> impl IntoView {
    let counter = |channel: u8| {
        let name = move || words::input_name(model, channel);
        let value = move || desk.live.read().counters.get(usize::from(channel)).copied();
        let named = move || desk.names.say(&name());
        let reset = move |_| desk.order(name(), Order::ResetCounter(channel));
        view! {
            <div class="tile" role="group" aria-label=named>
                <small title=named>{named}</small>
                <div class="row">
                    <span class="reading">{value}</span>
                    <button class="small push" disabled=move || !desk.open.get() on:click=reset>
                        {t!("drive-reset")}
                    </button>
                </div>
            </div>
        }
    };
    view! {
        <section class="card" aria-label=t!("drive-counters")>
            <header class="row title">
                <h2>{t!("drive-counters")}</h2>
                <small class="muted">{t!("drive-counters-help")}</small>
            </header>
            <div class="tiles">{(0..count).map(counter).collect_view()}</div>
        </section>
    }
}
