//! The trend of the chosen channels, with zoom and pan by buttons, keyboard and mouse.

use leptos::{ev, html, prelude::*};
use mx110_master::Live;
use mx110_session::{
    bus::Bus,
    project::OpenProject,
    tools::trends::{Curve, Picture, Scale, Trends, Window},
    world::Time,
};
use mx110_words::{Arg, Say, Tone};

use crate::{
    browser::files::download,
    charts::{Axis, Series, Strip, StripChart, Tick},
    i18n::{t, tr},
    parts::part,
    ui::{Glyph, Icon, bare_list, message, paragraph},
};

const ENLARGE: Glyph = Glyph("M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5");

type Move = fn(Window, (f64, f64)) -> Window;

/// Each way to move the window: its keys, its icon, and what it does.
const MOVES: [(&[&str], &str, Move); 6] = [
    (&["+", "="], "M5 12h14M12 5v14", |at, data| {
        at.zoomed(0.5, None, data)
    }),
    (&["-"], "M5 12h14", |at, data| at.zoomed(2.0, None, data)),
    (&["ArrowLeft"], "M15 6l-6 6 6 6", |at, data| {
        at.panned(-0.25, data)
    }),
    (&["ArrowRight"], "M9 6l6 6-6 6", |at, data| {
        at.panned(0.25, data)
    }),
    (&["Home"], "M4 6v12M20 6v12M8 12h8", |_, data| {
        Window::whole(data)
    }),
    (&["End"], "M6 6l6 6-6 6M17 6v12", |at, _| Window {
        end: None,
        ..at
    }),
];

/// What the trend shows now, for a chart that is `pixels` wide.
fn strip(trends: &Trends, pixels: f64) -> Strip {
    let Picture {
        ends,
        scales,
        lanes,
    } = trends.picture();
    let time = Axis::default().between(ends.0, ends.1);
    let line = |curve: Curve| Series::new(tr(&curve.name), curve.pen, curve.points);
    let scale =
        |Scale { unit, curves, .. }| (Axis::new(unit), curves.into_iter().map(line).collect());
    let marks = trends.marks(ends, (pixels / 90.0).clamp(3.0, 12.0));
    let mark = |(at, label)| Tick {
        at: time.share(at),
        label,
    };
    Strip {
        marks: marks.into_iter().map(mark).collect(),
        scales: scales.into_iter().map(scale).collect(),
        lanes: lanes.into_iter().map(line).collect(),
        time,
        pixels,
    }
}

/// The trend's card.
pub(super) fn trend() -> impl IntoView {
    let trends = part::<Trends>();
    let empty = Memo::new(move |_| trends.chosen.read().is_empty());
    let names = [
        t!("watch-zoom-in"),
        t!("watch-zoom-out"),
        t!("watch-earlier"),
        t!("watch-later"),
        t!("watch-whole"),
        t!("watch-now"),
    ];
    let button = |(name, (_, outline, change)): (String, (_, &'static str, Move))| {
        view! {
            <button class="small" title=name.clone() aria-label=name on:click=move |_| trends.steer(change)>
                <Icon glyph=Glyph(outline) />
            </button>
        }
    };
    let shown = move || {
        let Window { span, end } = trends.window.get();
        let seconds = Arg::fixed(span, 0);
        match end {
            Some(_) => t!("watch-window-still", seconds = seconds),
            None => t!("watch-window-live", seconds = seconds),
        }
    };
    let content = move || match empty.get() {
        true => paragraph(t!("watch-no-trend"), "empty").into_any(),
        false => charts().into_any(),
    };
    let unkept = move || {
        let text = t!("watch-unkept", cause = trends.unkept.get()?.say());
        Some(message(Tone::Warning, text))
    };
    view! {
        <section class="card trend" aria-label=t!("watch-trend") data-control="trend">
            <header class="row">
                <h2>{t!("watch-trend")}</h2>
                <small class="muted" hidden=empty>
                    {shown}
                </small>
                <fieldset class="row push" disabled=empty>
                    {names.into_iter().zip(MOVES).map(button).collect_view()}
                    <button
                        class="small"
                        title=t!("watch-enlarge")
                        aria-label=t!("watch-enlarge")
                        aria-pressed=move || trends.enlarged.get().to_string()
                        on:click=move |_| trends.enlarged.update(|on| *on = !*on)
                    >
                        <Icon glyph=ENLARGE />
                    </button>
                    <button class="small" on:click=move |_| trends.chosen.set(Vec::new())>
                        {t!("watch-clear")}
                    </button>
                    <button
                        class="small"
                        data-control="trend-csv"
                        on:click=move |_| download(trends.file("mx110-trend", &trends.chosen.get()))
                    >
                        {t!("watch-save")}
                    </button>
                </fieldset>
            </header>
            {unkept}
            {content}
            {picker()}
        </section>
    }
}

fn charts() -> impl IntoView {
    let trends = part::<Trends>();
    let time = part::<Time>();
    let area = NodeRef::<html::Div>::new();
    let strip = Memo::new(move |_| {
        let width = area.get().map_or(0, |area| area.client_width());
        strip(trends, if width > 0 { width } else { 480 }.into())
    });
    let days = move || {
        let (from, to) = strip.read().time.range.filter(|ends| ends.0 > 0.0)?;
        let [from, to] = [from, to].map(|seconds| {
            let [year, month, day, ..] = time.digits((seconds * 1000.0) as u64);
            t!(
                "date-time",
                year = year,
                month = month,
                day = day,
                time = ""
            )
        });
        Some(if from == to {
            from
        } else {
            t!("watch-period", from = from, to = to)
        })
    };

    // How far along the time axis a place on the screen is.
    let share = move |x: i32| {
        let frame = area.get()?.query_selector(".times svg").ok()??;
        let frame = frame.get_bounding_client_rect();
        Some((f64::from(x) - frame.left()) / frame.width().max(1.0))
    };
    let key = move |event: ev::KeyboardEvent| {
        let found = MOVES.iter().find(|of| of.0.contains(&event.key().as_str()));
        if let Some((.., change)) =
            found.filter(|_| !event.ctrl_key() && !event.alt_key() && !event.meta_key())
        {
            event.prevent_default();
            trends.steer(change);
        }
    };
    // Until the chart is clicked, the wheel scrolls the page as usual.
    let wheel = move |event: ev::WheelEvent| {
        let focused = area
            .get()
            .is_some_and(|area| area.matches(":focus") == Ok(true));
        if (focused || event.ctrl_key()) && event.delta_y() != 0.0 {
            event.prevent_default();
            let factor = if event.delta_y() > 0.0 { 1.25 } else { 0.8 };
            let at = share(event.client_x()).map(|share| share.clamp(0.0, 1.0));
            trends.steer(|window, data| window.zoomed(factor, at, data));
        }
    };
    let grip = StoredValue::new(None);
    let press = move |event: ev::PointerEvent| {
        grip.set_value(share(event.client_x()));
        area.get()
            .map(|area| area.set_pointer_capture(event.pointer_id()));
    };
    let drag = move |event: ev::PointerEvent| {
        if let Some((from, to)) = grip.get_value().zip(share(event.client_x())) {
            grip.set_value(Some(to));
            trends.steer(|window, data| window.panned(from - to, data));
        }
    };
    view! {
        <div
            class="trend-area"
            node_ref=area
            tabindex="0"
            role="group"
            aria-label=t!("watch-steer")
            on:keydown=key
            on:wheel=wheel
            on:pointerdown=press
            on:pointermove=drag
            on:lostpointercapture=move |_| grip.set_value(None)
        >
            <StripChart labels=[t!("watch-lines"), t!("watch-lanes")] strip />
        </div>
        <div class="trend-notes">
            <small aria-hidden="true">{t!("watch-steer")}</small>
            <small>{days}</small>
        </div>
    }
}

/// Two lists that reach every channel, counters and duties too.
fn picker() -> impl IntoView {
    let bus = part::<Bus>();
    let trends = part::<Trends>();
    let listed = Memo::new(move |_| bus.listed());
    let (module, channel) = (RwSignal::new(0), RwSignal::new(0));
    let picked = Memo::new(move |_| {
        let (place, model) = *listed.read().get(module.get())?;
        Some((place, *Live::slots(model.model()).get(channel.get())?))
    });
    let is_chosen = move || {
        picked
            .get()
            .is_some_and(|of| trends.chosen.read().contains(&of))
    };
    let project = part::<OpenProject>();
    let module_names = Memo::new(move |_| {
        let listed = listed.get().into_iter();
        Vec::from_iter(listed.map(|of| format!("{} {}", tr(&project.address(of.0)), tr(&of.1))))
    });
    let modules = move || bare_list(t!("watch-module"), module_names.get(), module);
    let shown = Memo::new(move |_| listed.read().get(module.get()).copied());
    Effect::watch(
        move || shown.get().map(|of| of.1),
        move |_, _, _| channel.set(0),
        false,
    );
    let channel_names = Memo::new(move |_| {
        let (place, model) = shown.get()?;
        let slots = Live::slots(model.model()).into_iter();
        Some(Vec::from_iter(
            slots.map(|slot| tr(&trends.channel(place, model.model(), slot))),
        ))
    });
    let channels = move || Some(bare_list(t!("form-channel"), channel_names.get()?, channel));
    view! {
        <div class="row trend-picker" hidden=move || listed.read().is_empty()>
            {modules}
            {channels}
            <button on:click=move |_| {
                picked.get().into_iter().for_each(|(place, slot)| trends.toggle(place, slot))
            }>{move || if is_chosen() { t!("watch-remove") } else { t!("watch-add") }}</button>
        </div>
    }
}
