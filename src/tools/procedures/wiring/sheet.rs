//! One module's part of the sheet.

use leptos::prelude::*;
use mx110_catalog::ModelId;
use mx110_session::{
    bus::Bus,
    control::{Occasion, Outputs},
    place::Place,
    polling::Polling,
    tools::procedures::{Point, Procedures, Row, Section},
};
use mx110_words::{Tone, catalog as words, say};

use super::texts::finding;
use crate::{
    i18n::{t, tr},
    parts::{doubts, part},
    ui::{Check, badge, button, hint, list, notice},
};

pub(super) fn module(place: Place, model: ModelId, sections: Memo<Vec<Section>>) -> impl IntoView {
    let section = Memo::new(move |_| {
        (sections
            .read()
            .iter()
            .find(|it| (it.place, it.model) == (place, model)))
        .cloned()
    });
    let title = move || section.read().as_ref().map(|it| tr(&it.title));
    let rows = Memo::new(move |_| section.get().map(|it| it.rows).unwrap_or_default());
    let group = move |outputs: bool| {
        let points = Memo::new(move |_| {
            Vec::from_iter(
                (rows.read().iter().map(|it| it.point)).filter(|it| it.is_output() == outputs),
            )
        });
        let any = Memo::new(move |_| !points.read().is_empty());
        move || {
            any.get().then(|| {
                view! {
                    {outputs.then(|| control(place, model))}
                    <ul class="sheet">
                        <For each=move || points.get() key=|it| it.slot children=move |it| row(it, rows) />
                    </ul>
                    {outputs.then(|| doubts(place, Occasion::PuttingBack))}
                }
            })
        }
    };
    let assumed = model.model().terminals.iter().any(|block| block.assumed);
    view! {
        <section class="card sheet-module" aria-label=title>
            <header class="row">
                <h2 class="grow typed">{title}</h2>
                {standing(place, model)}
            </header>
            {Procedures::has_variants(model).then(|| variant(place, model))}
            {assumed.then(|| hint(t!("wiring-assumed")))}
            {move || rows.read().is_empty().then(|| hint(t!("sheet-no-rows")))}
            {group(false)}
            {group(true)}
        </section>
    }
}

/// Whether a movement on this module would be seen now.
fn standing(place: Place, model: ModelId) -> impl IntoView {
    let (procedures, bus, polling) = (part::<Procedures>(), part::<Bus>(), part::<Polling>());
    let standing = Memo::new(move |_| match () {
        () if !procedures.is_there(place, model) => Some((Tone::Error, say!("sheet-absent"))),
        () if !polling.is_polling() => Some((Tone::Warning, say!("watch-paused"))),
        () if bus.live(place).failure.is_some() => Some((Tone::Error, say!("sheet-silent"))),
        () if model.model().inputs == 0 && model.model().outputs > 0 => None,
        () if procedures.watched.read().contains(&place) => {
            Some((Tone::Good, say!("sheet-watching")))
        }
        () => Some((Tone::Info, say!("sheet-waiting"))),
    });
    move || standing.get().map(|(tone, text)| badge(tone, tr(&text)))
}

fn variant(place: Place, model: ModelId) -> impl IntoView {
    let procedures = part::<Procedures>();
    let blocks = model.model().terminals.iter();
    let names = blocks.map(|block| untrack(|| procedures.variant_name(block)).to_owned());
    let names = [t!("sheet-any-variant")].into_iter().chain(names).collect();
    let chosen =
        move || procedures.with(|work| work.wiring.variant(place, model).map_or(0, |at| at + 1));
    let choose = move |at: usize| {
        procedures.change(|work| work.wiring.set_variant(place, model, at.checked_sub(1)))
    };
    view! { <div class="sheet-variant">{list(t!("wiring-variant"), names, Signal::derive(chosen), choose)}</div> }
}

/// The way to control of the module's outputs, and out of it.
fn control(place: Place, model: ModelId) -> impl IntoView {
    let procedures = part::<Procedures>();
    let stage = Memo::new(move |_| {
        (procedures.outputs_of.get() == Some(place)).then(|| procedures.is_testing(place))
    });
    let busy = Signal::derive(move || procedures.is_occupied());
    let choose = move |place| move || procedures.choose_outputs(place);
    let content = move || match stage.get() {
        None => {
            let shut = Signal::derive(move || busy.get() || !procedures.is_there(place, model));
            let open = button(t!("sheet-outputs"))
                .control("sheet-outputs")
                .disabled(shut);
            view! { <div class="row">{open.on_press(choose(Some(place)))}</div> }.into_any()
        }
        Some(false) => {
            let shut = Signal::derive(move || busy.get() || !procedures.isolated.get());
            let on_change = move |on: bool| procedures.isolated.set(on);
            view! {
                {notice(Tone::Warning, &[say!("sheet-outputs-warning"), say!("sheet-outputs-text")])}
                <div class="row">
                    <Check label=t!("sheet-outputs-safe") checked=procedures.isolated on_change />
                    {button(t!("relays-take-do"))
                        .class("primary")
                        .control("sheet-take")
                        .disabled(shut)
                        .on_press(move || procedures.take_outputs())}
                    {button(t!("cancel")).on_press(choose(None))}
                </div>
            }
            .into_any()
        }
        Some(true) => view! {
            {doubts(place, Occasion::Driving)}
            <div class="row">
                <p class="grow muted">{t!("sheet-outputs-text")}</p>
                {button(t!("relays-finish")).control("sheet-finish").on_press(choose(None))}
            </div>
        }
        .into_any(),
    };
    // The button that was pressed is gone, so the keyboard would lose its place.
    let frame = NodeRef::<leptos::html::Div>::new();
    Effect::watch(
        move || stage.get(),
        move |_, _, _| {
            frame
                .get_untracked()
                .filter(|_| {
                    procedures
                        .outputs_of
                        .get_untracked()
                        .is_none_or(|it| it == place)
                })
                .map(|it| it.focus().ok())
        },
        false,
    );
    view! {
        <div class="stack" node_ref=frame tabindex="-1">
            {content}
        </div>
    }
}

fn row(point: Point, rows: Memo<Vec<Row>>) -> impl IntoView {
    let procedures = part::<Procedures>();
    let row = Memo::new(move |_| rows.read().iter().find(|it| it.point == point).cloned());
    let mark = Memo::new(move |_| procedures.with(|work| work.wiring.mark(point)));
    let passed = Memo::new(move |_| mark.read().passed);
    let title = move || row.read().as_ref().map(|row| tr(&row.title()));
    let naming = move || {
        let Row {
            channel,
            name,
            terminals,
            ..
        } = row.get()?;
        let mut details = Vec::from_iter(name.is_some().then(|| tr(&channel)));
        details.extend(terminals.map(|it| t!("sheet-at-terminals", terminals = it)));
        Some(view! {
            <strong>{name.unwrap_or_else(|| tr(&channel))}</strong>
            <small class="muted">{details.join(" · ")}</small>
        })
    };
    let is_current = Memo::new(move |_| {
        let moved = procedures.moved.read();
        moved
            .iter()
            .flat_map(|it| &it.points)
            .any(|it| it.0 == point)
            || procedures.trial().is_some_and(|it| it.point == point)
    });
    let is_stray = Memo::new(move |_| {
        passed.get().is_none()
            && mark.read().seen.is_some()
            && row.read().as_ref().is_some_and(|it| !it.expected)
    });
    let heed =
        move || procedures.change(|work| work.wiring.amend(point, |mark| mark.ignored = false));
    let found = move || {
        let mark = mark.get();
        view! {
            <small>{finding(point, &mark)}</small>
            {is_stray.get().then(|| view! { <small class="sheet-stray">{t!("sheet-stray")}</small> })}
            {mark.ignored.then(|| (hint(t!("sheet-ignored")), button(t!("sheet-heed")).class("small").on_press(heed)))}
        }
    };
    // A verdict on the output under test also puts it back, which must not be skipped.
    let shut = move || point.is_output() && procedures.acting.get();
    let toggle = move |label: String, verdict: bool| {
        let pressed = move || passed.get() == Some(verdict);
        view! {
            <button
                type="button"
                class=if verdict { "good" } else { "error" }
                aria-pressed=move || pressed().to_string()
                disabled=shut
                on:click=move |_| procedures.judge(point, (!pressed()).then_some(verdict))
            >
                {label}
            </button>
        }
    };
    let noting = RwSignal::new(false);
    let has_note = Memo::new(move |_| {
        noting.get() || passed.get() == Some(false) || !mark.read().note.is_empty()
    });
    let field = NodeRef::<leptos::html::Input>::new();
    let note = move || {
        let type_in = move |event| {
            let text = event_target_value(&event);
            noting.set(true);
            procedures.change(|work| work.wiring.amend(point, |mark| mark.note = text));
        };
        view! {
            <input
                type="text"
                node_ref=field
                maxlength="200"
                autocomplete="off"
                placeholder=t!("sheet-note")
                aria-label=t!("sheet-note")
                prop:value=move || mark.get().note
                on:input=type_in
            />
        }
    };
    let add_note = move || {
        noting.set(true);
        request_animation_frame(move || {
            drop(field.try_get_untracked().flatten().map(|it| it.focus()))
        });
    };
    view! {
        <li aria-label=title class:current=is_current>
            <div class="sheet-name">{naming}</div>
            <div class="sheet-found">{found}</div>
            <div class="sheet-buttons">
                {point.is_output().then(|| trying(point))} {toggle(t!("sheet-right"), true)}
                {toggle(t!("sheet-fault"), false)} {button(t!("sheet-note")).class("quiet").on_press(add_note)}
            </div>
            {move || has_note.get().then(note)}
            {point.is_output().then(|| locked(point))}
        </li>
    }
}

/// The button that tries an output, while there is control.
fn trying(point: Point) -> impl IntoView {
    let (procedures, outputs) = (part::<Procedures>(), part::<Outputs>());
    let value = Memo::new(move |_| procedures.trial_value(point));
    let is_tried = move || procedures.trial().is_some_and(|it| it.point == point);
    let is_locked = Memo::new(move |_| outputs.lock(point.place, point.slot.channel).is_some());
    let model = point.model.model();
    move || {
        let raw = value.get()?;
        let label = move || match (is_tried(), model.output_span(), raw) {
            (true, ..) => t!("sheet-put-back"),
            (_, Some(_), _) => t!("sheet-drive", value = words::output_value(model, raw)),
            (_, None, 0) => t!("sheet-switch-off"),
            (_, None, _) => t!("sheet-switch-on"),
        };
        let press = move |_| match is_tried() {
            true => procedures.end_trial(),
            false => procedures.try_output(point),
        };
        Some(view! {
            <button
                type="button"
                class="sheet-try"
                data-control="sheet-try"
                disabled=move || procedures.is_occupied() || is_locked.get()
                on:click=press
            >
                {label}
            </button>
        })
    }
}

fn locked(point: Point) -> impl IntoView {
    let (procedures, outputs) = (part::<Procedures>(), part::<Outputs>());
    let lock = Memo::new(move |_| {
        procedures
            .is_testing(point.place)
            .then(|| outputs.lock(point.place, point.slot.channel))?
    });
    move || lock.get().map(|lock| hint(tr(&lock)))
}
