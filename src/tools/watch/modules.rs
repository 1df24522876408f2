//! Every module's live values, a row for each. A channel is a button that puts it in the trend.

use leptos::{ev, prelude::*};
use mx110_catalog::{ChannelKind, Model, Param, ParamId, Slot, Status};
use mx110_master::{Live, Reading};
use mx110_session::{
    bus::Bus,
    control::Outputs,
    place::Place,
    polling::Polling,
    project::{Naming, OpenProject},
    tools::trends::Trends,
};
use mx110_wire::Protocol;
use mx110_words::{catalog as words, names};

use crate::{
    browser::files::download,
    i18n::{decimal, t, tr},
    parts::{Figure, PHASES, href, input_states, is_harmless, part, unconfirmed_badge},
    ui::{Lamp, Select, gradually},
};

/// The list of modules.
pub(super) fn modules() -> impl IntoView {
    let bus = part::<Bus>();
    let listed = Memo::new(move |_| bus.listed());
    let drawn = gradually(Signal::derive(move || listed.read().len()));
    let shown = move || listed.get().into_iter().take(drawn.get());
    view! {
        <section class="card watched" tabindex="0" aria-label=t!("watch-modules")>
            <For each=shown key=|of| *of children=move |(place, id)| row(place, id.model()) />
            {move || listed.read().is_empty().then(|| view! { <p class="empty">{t!("watch-no-modules")}</p> })}
        </section>
    }
}

fn row(place: Place, model: &'static Model) -> impl IntoView {
    let bus = part::<Bus>();
    let trends = part::<Trends>();
    let polling = part::<Polling>();
    let project = part::<OpenProject>();
    let naming = Memo::new(move |_| project.naming(place));
    let live = Memo::new(move |_| bus.live(place).values.unwrap_or_default());
    let failure = Memo::new(move |_| bus.live(place).failure);
    let chips = move |slots: Vec<Slot>, class: &str, title: String| {
        let chips = slots
            .iter()
            .map(|slot| chip(place, model, live, naming, *slot));
        let (chips, class) = (chips.collect_view(), format!("chips {class}"));
        (!slots.is_empty()).then(|| {
            view! {
                <div class=class>
                    <small class="muted">{title}</small>
                    <div>{chips}</div>
                </div>
            }
        })
    };
    let group = move |param: ParamId, count: u8, title: String| {
        let slots = (0..count).map(|n| Slot::new(param, n)).collect();
        chips(slots, if is_number(param) { "analog" } else { "" }, title)
    };
    let inputs = match model.has_readings() {
        true => ParamId::Reading,
        false => ParamId::Inputs,
    };
    // Several load cells show just their weights. The trend's lists reach the rest.
    let several = model.quantities().any(|param| param.channels > 1);
    let shown = (model.quantities()).filter(|param| !several || param.id == ParamId::Scaled);
    let class = match model.quantities().any(|param| param.id.phase().is_some()) {
        true => "analog phased",
        false if several => "analog",
        false => "analog named",
    };
    let quantities = chips(
        shown.flat_map(Param::slots).collect(),
        class,
        t!("watch-values"),
    );
    let save = move |_| {
        let channels: Vec<_> = Live::slots(model)
            .into_iter()
            .map(|slot| (place, slot))
            .collect();
        download(trends.file(&format!("{}-{}", model.key, place.address), &channels));
    };
    // Without the contacts' states, the duties are what there is to show and to draw.
    let blind = Memo::new(move |_| live.read().outputs.is_none() && !live.read().duties.is_empty());
    let outputs = move || match blind.get() {
        _ if !model.has(ChannelKind::Switched) => {
            group(ParamId::Level, model.outputs, t!("watch-outputs")).into_any()
        }
        true => (
            group(ParamId::Duty, model.outputs, t!("watch-outputs")),
            view! { <small class="muted">{t!("live-no-contacts")}</small> },
        )
            .into_any(),
        false => group(ParamId::Outputs, model.outputs, t!("watch-outputs")).into_any(),
    };
    let name = format!("{} {}", place.address, tr(&model.id));
    let label = move || naming.read().label.trim().to_owned();
    let whole = {
        let name = name.clone();
        move || format!("{name} {}", label()).trim_end().to_owned()
    };
    view! {
        <div class="module" class:stale=move || polling.is_stale(place) role="group" aria-label=whole>
            <div class="who">
                <div>
                    <a href=href(place)>{name}</a>
                    <p title=label>{label}</p>
                </div>
                <div class="row">
                    {protocols(place)} <button class="small quiet" title=t!("watch-save-module") on:click=save>
                        "CSV"
                    </button>
                </div>
            </div>
            <div class="values">
                {group(inputs, model.inputs, t!("watch-inputs"))} {quantities} {outputs} {unconfirmed_badge(live)}
                <small class="problem">{move || failure.get().map(|error| tr(&error))}</small>
            </div>
        </div>
    }
}

fn protocols(place: Place) -> Option<impl IntoView> {
    let bus = part::<Bus>();
    let polling = part::<Polling>();
    let outputs = part::<Outputs>();
    let module = bus.get(place)?.module;
    let usable = Protocol::ALL
        .into_iter()
        .filter(|protocol| module.can_be_polled_in(*protocol));
    let options = usable.map(|protocol| (protocol.name().to_owned(), tr(&protocol)));
    let usual = module.target.protocol.or(module.protocols.first().copied());
    let value = Signal::derive(move || {
        let chosen = polling.protocol(place).filter(|_| !outputs.is_taken(place));
        chosen.or(usual).map_or("", Protocol::name).to_owned()
    });
    let choose = move |name: String| {
        if let Ok(protocol) = name.parse() {
            polling.set_protocol(place, protocol);
        }
    };
    let view = view! {
        <fieldset disabled=move || outputs.is_taken(place)>
            <Select bare=true label=t!("csv-protocol") options=options.collect() value on_change=choose />
        </fieldset>
    };
    Some(view)
}

/// What one channel's button shows.
#[derive(Clone, Default, PartialEq)]
struct Look {
    /// The lamp, if the channel has one and its state is known.
    on: Option<bool>,
    text: String,
    /// What a fault means.
    fault: Option<Status>,
}

/// Whether a channel shows a reading, and not a state.
fn is_number(param: ParamId) -> bool {
    !matches!(param, ParamId::Inputs | ParamId::Outputs | ParamId::Duty)
}

/// What a channel's button is marked with: its number, an electrician's symbol, or its name.
fn mark(model: &Model, slot: Slot) -> String {
    use ParamId::*;
    let (plain, phase) = slot
        .param
        .phase()
        .map_or((slot.param, None), |(plain, phase)| {
            (plain, Some(usize::from(phase)))
        });
    let own = phase.map_or("", |at| PHASES[at]);
    let next = phase.map_or("", |at| PHASES[(at + 1) % 3]);
    let symbol = match plain {
        Inputs | Outputs | Duty | Reading | Level => return (slot.channel + 1).to_string(),
        Scaled if model.param(plain).is_some_and(|param| param.channels > 1) => {
            return (slot.channel + 1).to_string();
        }
        Voltage => "U",
        Current => "I",
        ApparentPower => "S",
        ActivePower => "P",
        ReactivePower => "Q",
        PowerFactor => "cos\u{a0}φ",
        Frequency => "f",
        NeutralCurrent => "I\u{a0}N",
        LineVoltage => return format!("U\u{a0}{own}{next}"),
        PhaseAngle => return format!("φ\u{a0}{own}{next}"),
        _ => return tr(&words::quantity_name(model, slot)),
    };
    format!("{symbol}\u{a0}{own}").trim_end().to_owned()
}

fn look(live: &Live, slot: Slot, figure: Option<Figure>) -> Look {
    let channel = usize::from(slot.channel);
    let on = live.number(slot).map(|value| value > 0.0);
    let (on, text, fault) = match (slot.param, figure.zip(live.reading(slot))) {
        (_, Some((figure, Reading::Value(value)))) => (None, figure.text(value), None),
        (_, Some((_, Reading::Fault(status)))) => (None, tr(&status), Some(status)),
        (_, Some((_, Reading::Missing))) => (None, t!("live-missing"), None),
        (ParamId::Outputs | ParamId::Duty, _) => {
            let on = on.filter(|_| slot.param == ParamId::Outputs);
            let duty = live.number(Slot::new(ParamId::Duty, slot.channel));
            let duty = duty.filter(|duty| on.is_none() || (0.1..100.0).contains(duty));
            let text = duty.map(|duty| decimal(&format!("{duty}\u{a0}%")));
            (on, text.unwrap_or_default(), None)
        }
        _ => {
            let count = live.counters.get(channel).filter(|count| **count > 0);
            (
                on,
                count.map(|count| format!("×{count}")).unwrap_or_default(),
                None,
            )
        }
    };
    let text = if on.is_none() && text.is_empty() {
        "–".into()
    } else {
        text
    };
    Look { on, text, fault }
}

fn chip(
    place: Place,
    model: &'static Model,
    live: Memo<Live>,
    naming: Memo<Naming>,
    slot: Slot,
) -> impl IntoView {
    let trends = part::<Trends>();
    let figure = is_number(slot.param).then(|| Figure::of(place, model, slot));
    let look = Memo::new(move |_| look(&live.read(), slot, figure.map(|figure| figure.get())));
    // The unit comes with the value.
    let name = Memo::new(move |_| tr(&names::full_name(model, slot, &naming.read().channels)));
    let given = Memo::new(move |_| {
        let channels = &naming.read().channels;
        let output = (slot.param == ParamId::Duty)
            .then(|| names::given(model, true, slot.channel, channels));
        channels.name(slot).or(output.flatten()).map(str::to_owned)
    });
    let label = Memo::new(move |_| {
        let Look { on, text, .. } = look.get();
        let state = on.map(|on| match slot.param {
            ParamId::Outputs if on => t!("live-on"),
            ParamId::Outputs => t!("live-off"),
            _ => input_states(model)[usize::from(on)].clone(),
        });
        let state = format!("{} {text}", state.unwrap_or_default());
        format!("{}: {}", name.read(), state.trim())
    });
    let help = move || {
        look.read()
            .fault
            .map_or_else(|| label.get(), |status| tr(&words::status_help(status)))
    };
    // The list makes room for the trend, and must not lose the place.
    let press = move |event: ev::MouseEvent| {
        trends.toggle(place, slot);
        let button = event_target::<web_sys::Element>(&event);
        request_animation_frame(move || {
            let options = web_sys::ScrollIntoViewOptions::new();
            options.set_block(web_sys::ScrollLogicalPosition::Nearest);
            button.scroll_into_view_with_scroll_into_view_options(&options);
        });
    };
    let has_lamp = Memo::new(move |_| look.read().on.is_some());
    view! {
        <button
            class="chip"
            class:warning=move || { look.read().fault.is_some_and(|status| !is_harmless(status)) }
            aria-label=label
            title=help
            aria-pressed=move || trends.chosen.read().contains(&(place, slot)).to_string()
            on:click=press
        >
            <small>{mark(model, slot)}</small>
            {move || has_lamp.get().then(|| view! { <Lamp on=Signal::derive(move || look.read().on == Some(true)) /> })}
            {move || given.get().map(|name| view! { <span class="given">{name}</span> })}
            <span>{move || look.read().text.clone()}</span>
        </button>
    }
}
