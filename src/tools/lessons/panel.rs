//! The panel that stays in view during an exercise.

use leptos::prelude::*;
use mx110_course::Exercise;
use mx110_session::{
    bus::Bus,
    link::Link,
    location::{Navigation, Source, Tool},
    mirror::Mirror,
    tools::lessons::{Attempt, Lessons},
};
use mx110_words::{Phrase, Tone, say};
use web_sys::HtmlInputElement;

use super::{news, sheet};
use crate::{
    browser::address,
    i18n::{t, tr},
    parts::part,
    ui::{Glyph, Icon, badge, button, look},
};

/// An empty ring: a goal that has not been tried.
const UNTRIED: Glyph = Glyph("M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18z");

/// The exercise under way: its job, goals and hints.
#[component]
pub fn LessonPanel() -> impl IntoView {
    let lessons = part::<Lessons>();
    let link = part::<Link>();
    let shown = Memo::new(move |_| {
        let attempt = lessons.attempt.read();
        let exercise = attempt.as_ref().map(|attempt| attempt.exercise);
        exercise.filter(|_| link.source() == Some(Source::Demo))
    });
    move || shown.get().map(panel)
}

fn panel(exercise: Exercise) -> impl IntoView {
    let lessons = part::<Lessons>();
    let mirror = part::<Mirror>();
    let folded = RwSignal::new(false);
    let attempt = Memo::new(move |_| {
        let attempt = lessons.attempt.get().filter(|it| it.exercise == exercise);
        attempt.unwrap_or(Attempt::new(exercise))
    });
    let body = NodeRef::new();
    news::keep_in_view(attempt, folded, body);
    sheet::fold_when_left(folded);
    let restart = move || {
        folded.set(false);
        lessons.begin(exercise);
    };
    view! {
        <section class="lesson" class:folded=folded aria-label=t!("lesson-panel") data-control="lesson">
            <h2>
                <button
                    class="quiet"
                    aria-expanded=move || (!folded.get()).to_string()
                    on:click=move |_| folded.update(|folded| *folded ^= true)
                >
                    <Icon glyph=Glyph::CHEVRON />
                    <span>{tr(&heading(exercise))}</span>
                </button>
            </h2>
            <fieldset class="mirrored" role="none" disabled=move || mirror.is_watching()>
                <div class="row lesson-state">
                    <span role="status">{move || score(&attempt.read())}</span>
                    {button(t!("lesson-restart")).class("quiet small push").on_press(restart)}
                    {button(t!("lesson-leave")).class("quiet small").on_press(move || lessons.leave())}
                </div>
                <div
                    class="lesson-body"
                    node_ref=body
                    tabindex="0"
                    role="group"
                    aria-label=tr(&exercise.title())
                    aria-live="polite"
                >
                    {move || story(&attempt.read())}
                    {move || goals(&attempt.read())}
                    {move || hints(&attempt.read())}
                </div>
                {buttons(attempt, folded)}
            </fieldset>
        </section>
    }
}

fn score(attempt: &Attempt) -> impl IntoView + use<> {
    let lessons = part::<Lessons>();
    let count = attempt.verdicts.len();
    let done = attempt.verdicts.iter().filter(|it| it.met).count();
    let (tone, text) = match lessons.checking.get() {
        true => (Tone::Info, t!("lesson-checking")),
        false if count == 0 => (Tone::Info, t!("lessons-under-way")),
        false if done == count => (Tone::Good, t!("lessons-passed")),
        false => (
            Tone::Warning,
            t!("lesson-met-count", done = done, count = count),
        ),
    };
    badge(tone, text)
}

/// Check turns into Next in place, so that it keeps the keyboard's focus.
fn buttons(attempt: Memo<Attempt>, folded: RwSignal<bool>) -> impl IntoView {
    let navigation = part::<Navigation>();
    let lessons = part::<Lessons>();
    let exercise = attempt.read_untracked().exercise;
    let all_hints = exercise.hints().len();
    let hints_left = move || all_hints.saturating_sub(attempt.read().hints);
    let next = match exercise {
        Exercise::Lesson(lesson) => lesson.next().map(Exercise::Lesson),
        Exercise::Drill(_) | Exercise::Named(_) => None,
    };
    let passed = move || attempt.read().is_passed();
    let main_label = move || match (passed(), next) {
        (false, _) => t!("lesson-check"),
        (true, Some(_)) => t!("lesson-next"),
        (true, None) => t!("lesson-next-drill"),
    };
    let main = move |_| match passed() {
        true => navigation.show(Tool::Lessons.at(next.unwrap_or_else(|| lessons.new_drill(None)))),
        false => lessons.check(),
    };
    view! {
        <div class="lesson-buttons">
            <button class="primary" data-control="lesson-check" on:click=main>
                {main_label}
            </button>
            <button
                class="lesson-more"
                hidden=passed
                disabled=move || hints_left() == 0
                on:click=move |_| lessons.hint()
            >
                {move || if hints_left() > 1 { t!("lesson-hint") } else { t!("lesson-answer") }}
            </button>
            {sheet::bench_button(folded)}
        </div>
    }
}

fn paragraph(class: &'static str, lead: String, text: &Phrase) -> impl IntoView + use<> {
    view! {
        <p class=class>
            <strong>{lead}</strong>
            " "
            {tr(text)}
        </p>
    }
}

/// The job; once it is passed, the explanation.
fn story(attempt: &Attempt) -> impl IntoView + use<> {
    let exercise = attempt.exercise;
    let (mut lead, texts) = match exercise.fault_name() {
        _ if !attempt.is_passed() => (String::new(), exercise.brief()),
        None => (t!("lesson-why") + ".", exercise.explanation()),
        Some(fault) => (tr(&fault) + ".", exercise.explanation()),
    };
    let part = |text| paragraph("", std::mem::take(&mut lead), text);
    texts.iter().map(part).collect_view()
}

/// A drill's link, and the hints that have been asked for and are still of use.
fn hints(attempt: &Attempt) -> impl IntoView + use<> {
    let (exercise, mut parts) = (attempt.exercise, Vec::new());
    let link = exercise.fault_name().map(|_| link(exercise));
    if !attempt.is_passed() {
        let hints = exercise.hints();
        for (number, hint) in (1..=attempt.hints).zip(&hints) {
            let lead = match number == hints.len() {
                true => t!("lesson-answer-title"),
                false => t!("lesson-hint-title", number = number),
            };
            parts.push(paragraph("lesson-hint", lead, hint));
        }
    }
    (link, parts)
}

fn link(exercise: Exercise) -> impl IntoView {
    let address = address::url(Tool::Lessons.at(exercise));
    let select = |event: leptos::ev::FocusEvent| event_target::<HtmlInputElement>(&event).select();
    let field = view! { <input readonly value=address on:focus=select /> };
    view! { <label class="field lesson-link">{t!("lesson-link")} {field}</label> }
}

fn goals(attempt: &Attempt) -> impl IntoView + use<> {
    let bus = part::<Bus>();
    let goal = |(index, text): (usize, &Phrase)| {
        let verdict = attempt.verdicts.get(index);
        let ((class, glyph), word) = match verdict.map(|verdict| verdict.met) {
            Some(true) => (look(Tone::Good), t!("lesson-met")),
            Some(false) => (look(Tone::Error), t!("lesson-not-met")),
            None => (("", UNTRIED), String::new()),
        };
        let seen = verdict.map(|verdict| tr(&verdict.seen)).unwrap_or_default();
        view! {
            <li class=class>
                <Icon glyph />
                <p>
                    <span class="unseen">{word}" "</span>
                    {tr(text)}
                    " "
                    <em>{seen}</em>
                </p>
            </li>
        }
    };
    let failed = !attempt.verdicts.is_empty() && !attempt.is_passed();
    let drafted = move || (bus.modules.read().iter()).any(|state| !state.changes().is_empty());
    view! {
        <div class="lesson-goals">
            <h3>{t!("lesson-goals")}</h3>
            <p class="notice warning" hidden=move || !(failed && drafted())>
                {t!("lesson-drafts")}
            </p>
            <ul>{attempt.exercise.goals().iter().enumerate().map(goal).collect_view()}</ul>
        </div>
    }
}

pub(super) fn heading(exercise: Exercise) -> Phrase {
    let title = exercise.title();
    match exercise {
        Exercise::Lesson(lesson) => {
            say!("lesson-numbered", number = lesson.number(), title = title)
        }
        Exercise::Drill(_) | Exercise::Named(_) => title,
    }
}
