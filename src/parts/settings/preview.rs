//! What a draft would do, drawn beside its settings by the emulator's own engines.

use std::time::Duration;

use leptos::{ev, html, prelude::*};
use mx110_catalog::{ChannelKind, Param, ParamId, Section, Settings, Slot};
use mx110_emulator::{Trace, preview};
use mx110_words::{Arg, catalog as words};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event};

use super::Form;
use crate::{
    charts::{Axis, Diagram, Lane, LinePlot, Plot, Scale, Series, TimingDiagram},
    i18n::t,
    ui::{Select, hint, paragraph},
};

/// The rejection, in dB, that the preview gives when nothing is left.
const COMPLETE: f64 = 120.0;

/// The most characters of a channel and its name that stand beside a lane.
const LANE_LABEL: usize = 22;

/// The diagrams for one section, if it has any. They are for the channel that was last edited.
#[component]
pub fn Preview(
    /// The whole form.
    form: Form,
    /// Which section.
    section: Section,
) -> impl IntoView {
    let (leading, title, draw): (_, _, fn(Form, &Settings, u8) -> AnyView) = match section {
        Section::Outputs => (ParamId::Logic, t!("preview-logic"), logic),
        Section::Filters if form.model.has(ChannelKind::Universal) => {
            (ParamId::Smoothing, t!("preview-smoothing"), smoothing)
        }
        Section::Filters => (ParamId::OutputFilter, t!("preview-filter"), filter),
        _ => return ().into_any(),
    };
    let Some(leading) = form.model.param(leading) else {
        return ().into_any();
    };
    let params =
        move || (form.model.stored()).filter(move |param| param.id.section() == Some(section));

    let (element, channel) = (NodeRef::<html::Div>::new(), RwSignal::new(0));
    let follow = move |event: &Event| {
        let card = element.get_untracked()?.parent_element()?;
        let target = event.target()?.dyn_into::<Element>().ok()?;
        let cell = target.closest("[data-control]").ok()??;
        let name = cell.get_attribute("data-control")?;
        let (key, number) = name.rsplit_once('-')?;
        let ours = params().any(|param| param.channels > 1 && param.id.key() == key);
        let number = number
            .parse()
            .ok()
            .filter(|_| ours && card.contains(Some(&cell)))?;
        channel.try_set(number)
    };
    let listeners = [
        window_event_listener(ev::focusin, move |event| _ = follow(&event)),
        window_event_listener(ev::input, move |event| _ = follow(&event)),
    ];
    on_cleanup(move || listeners.into_iter().for_each(|listener| listener.remove()));

    // Only these settings are followed, so that typing elsewhere does not run the filters again.
    let subject = Memo::new(move |_| {
        let (outcome, channel) = (form.outcome(), channel.get());
        let slot = |param: &Param| Slot::new(param.id, channel.min(param.channels - 1));
        let known = params()
            .map(slot)
            .filter_map(|slot| Some((slot, outcome.get(slot)?)));
        (known.collect::<Settings>(), channel)
    });
    let drawing = move || {
        let (settings, channel) = subject.get();
        let assumed = settings.len() < params().count();
        let note = assumed.then(|| view! { <small class="muted">{t!("preview-assumed")}</small> });
        (draw(form, &settings, channel), note)
    };
    let option = move |slot: Slot| {
        Some((
            slot.channel.to_string(),
            form.names.say(&words::channel_name(form.model, slot)?),
        ))
    };
    view! {
        <div class="stack preview" role="group" aria-label=title.clone() node_ref=element>
            <div class="row">
                <h3 class="grow">{title.clone()}</h3>
                {move || {
                    view! {
                        <Select
                            label=t!("preview-channel")
                            bare=true
                            options=leading.slots().filter_map(option).collect()
                            value=Signal::derive(move || channel.get().to_string())
                            on_change=move |number: String| channel.set(number.parse().unwrap_or(0))
                        />
                    }
                }}
            </div>
            {drawing}
        </div>
    }
    .into_any()
}

fn logic(form: Form, settings: &Settings, output: u8) -> AnyView {
    let Some(preview) = preview::logic(settings, output) else {
        return paragraph(t!("preview-no-logic"), "muted").into_any();
    };
    let lane = |label, pen, trace: &Trace| {
        let levels = trace
            .levels
            .iter()
            .map(|(time, on)| (time.as_secs_f64(), *on));
        Lane {
            label,
            pen,
            levels: levels.collect(),
        }
    };
    let named = |channel| {
        let whole = form.names.say(&channel);
        match whole.char_indices().nth(LANE_LABEL) {
            Some((end, _)) => format!("{}…", &whole[..end]),
            None => whole,
        }
    };
    // Which inputs an output follows is known only where each has a pair to itself.
    let input = |letter: &str, input| match form.model.inputs >= 2 * form.model.outputs {
        true => format!("{letter}: {}", named(words::input_name(form.model, input))),
        false => letter.to_owned(),
    };
    let mut lanes = vec![lane(input("A", 2 * output), 0, &preview.a)];
    lanes.extend(preview.b.map(|b| lane(input("B", 2 * output + 1), 0, &b)));
    lanes.push(lane(named(words::output_name(output)), 1, &preview.output));
    let label = lanes.iter().map(spoken).collect::<Vec<_>>().join(" ");
    let time = Axis::new(t!("chart-seconds")).between(0.0, preview.length.as_secs_f64());
    let diagram = Diagram { time, lanes };
    view! { <TimingDiagram label diagram /> }.into_any()
}

/// When a lane is on, in words.
fn spoken(lane: &Lane) -> String {
    let round = |seconds: &f64| (seconds * 100.0).round() / 100.0;
    let mut spans = Vec::new();
    for (index, (from, on)) in lane.levels.iter().enumerate() {
        spans.extend(on.then(|| match lane.levels.get(index + 1) {
            Some((to, _)) => t!("preview-span", from = round(from), to = round(to)),
            None => t!("preview-from", from = round(from)),
        }));
    }
    match spans.is_empty() {
        true => t!("preview-never-on", name = &lane.label),
        false => t!("preview-on", name = &lane.label, spans = spans.join("; ")),
    }
}

fn length(time: Duration) -> String {
    match time.as_millis() {
        milliseconds @ 0..1000 => format!("{milliseconds} {}", t!("unit-milliseconds")),
        _ => t!(
            "preview-seconds",
            seconds = Arg::fixed(time.as_secs_f64(), 2)
        ),
    }
}

fn filter(_: Form, settings: &Settings, input: u8) -> AnyView {
    let preview = preview::filter(settings, input);
    let rejection = match preview.rejection_50hz {
        decibels if decibels >= COMPLETE - 0.5 => t!("preview-complete", decibels = COMPLETE),
        decibels => t!(
            "preview-decibels",
            decibels = Arg::fixed(decibels, 1),
            times = Arg::fixed(10f64.powf(decibels / 20.0), 1)
        ),
    };
    let figures = [
        (t!("preview-delay"), length(preview.delay)),
        (t!("preview-settling"), length(preview.settling)),
        (t!("preview-rejection"), rejection),
    ];
    let step = step_plot(&preview.step, preview.settling);
    let gains = preview.response.iter();
    let gains = gains.map(|(hertz, gain)| (*hertz, Some((20.0 * gain.log10()).max(-80.0))));
    let mains = vec![(50.0, Some(-80.0)), (50.0, Some(0.0))];
    let response = Plot {
        x: Axis::new(t!("chart-frequency")).scaled(Scale::Log),
        y: Axis::new(t!("preview-gain")).between(-80.0, 0.0),
        series: vec![
            Series::new(format!("50 {}", t!("chart-hertz")), 1, mains),
            Series::new(String::new(), 0, gains.collect()),
        ],
    };
    view! {
        <dl class="facts">{figures.map(figure)}</dl>
        <div class="preview-plots">
            <LinePlot label=t!("preview-step-about") plot=step />
            <LinePlot label=t!("preview-gain-about") plot=response />
        </div>
    }
    .into_any()
}

fn smoothing(_: Form, settings: &Settings, input: u8) -> AnyView {
    let preview = preview::smoothing(settings, input);
    let figures = [
        (t!("preview-delay"), length(preview.delay)),
        (t!("preview-settling"), length(preview.settling)),
    ];
    // A reading stands until the next is taken.
    let stair = |pair: &[(Duration, f64)]| [pair[0], (pair[1].0, pair[0].1), pair[1]];
    let stairs = Vec::from_iter(preview.step.windows(2).flat_map(stair));
    let step = step_plot(&stairs, preview.settling);
    view! {
        <dl class="facts">{figures.map(figure)}</dl>
        <LinePlot label=t!("preview-step-about") plot=step />
        {hint(t!("preview-smoothing-help"))}
    }
    .into_any()
}

fn step_plot(step: &[(Duration, f64)], settling: Duration) -> Plot {
    let (scale, unit) = match settling.as_secs() {
        0 => (1e3, t!("chart-milliseconds")),
        _ => (1.0, t!("chart-seconds")),
    };
    let point = |(time, share): &(Duration, f64)| (time.as_secs_f64() * scale, Some(share * 100.0));
    Plot {
        x: Axis::new(unit),
        y: Axis::new(t!("preview-step")).between(0.0, 100.0),
        series: vec![Series::new(
            String::new(),
            0,
            step.iter().map(point).collect(),
        )],
    }
}

fn figure((name, value): (String, String)) -> impl IntoView {
    view! {
        <div>
            <dt>{name}</dt>
            <dd>{value}</dd>
        </div>
    }
}
