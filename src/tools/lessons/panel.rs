//! The panel that stays in view during an exercise.

use leptos::{html, prelude::*};
use mx110_course::{Exercise, Lesson, Verdict};
use mx110_words::Phrase;

use super::{Attempt, heading, list::badge, run, screen_of};
use crate::{
    i18n::{t, tr},
    state::{App, Route, Source},
    ui::{Glyph, Icon, Tone},
};

/// An empty ring: a goal that has not been tried.
const UNTRIED: Glyph = Glyph("M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18z");

/// The exercise under way: its job, goals and hints.
#[component]
pub fn LessonBanner() -> impl IntoView {
    let app = App::here();
    let shown = Memo::new(move |_| {
        let attempt = app.tools.lessons.attempt.read();
        let exercise = attempt.as_ref().map(|attempt| attempt.exercise);
        exercise.filter(|_| app.session.source() == Some(Source::Demo))
    });
    move || shown.get().map(|exercise| panel(app, exercise))
}

fn panel(app: App, exercise: Exercise) -> AnyView {
    let state = app.tools.lessons;
    let attempt = Memo::new(move |_| {
        let attempt = state.attempt.get().filter(|it| it.exercise == exercise);
        attempt.unwrap_or(Attempt {
            exercise,
            hints: 0,
            verdicts: Vec::new(),
        })
    });
    // A new hint comes last, and may be below the edge.
    let text = NodeRef::<html::Div>::new();
    Effect::new(move |_| {
        let hinted = attempt.with(|attempt| attempt.hints > 0 && !attempt.is_passed());
        let scroll = move |text: &web_sys::HtmlDivElement| {
            text.set_scroll_top(if hinted { text.scroll_height() } else { 0 });
        };
        request_animation_frame(move || text.try_get_untracked().flatten().iter().for_each(scroll));
    });
    view! {
        <section class="lesson" aria-label=t!("lesson-panel") data-control="lesson">
            <div class="row">
                <h2>
                    <button class="quiet" aria-expanded=move || (!state.folded.get()).to_string() on:click=move |_| state.folded.update(|folded| *folded ^= true)>
                        <Icon glyph=Glyph::CHEVRON />
                        {tr(&heading(exercise))}
                    </button>
                </h2>
                <span role="status">{move || score(app, &attempt.read())}</span>
                {buttons(app, attempt)}
            </div>
            <div class="lesson-body" hidden=state.folded>
                <div node_ref=text tabindex="0" role="group" aria-label=tr(&exercise.title()) aria-live="polite">
                    {move || story(&attempt.read())}
                </div>
                <div tabindex="0" role="group" aria-label=t!("lesson-goals")>
                    {move || goals(app, &attempt.read())}
                </div>
            </div>
        </section>
    }
    .into_any()
}

fn score(app: App, attempt: &Attempt) -> Option<AnyView> {
    let count = attempt.verdicts.len();
    let done = attempt.verdicts.iter().filter(|it| it.met).count();
    let (tone, text) = match app.tools.lessons.checking.get() {
        true => (Tone::Info, t!("lesson-checking")),
        false if count == 0 => return None,
        false if done == count => (Tone::Good, t!("lessons-passed")),
        false => (
            Tone::Warning,
            t!("lesson-met-count", done = done, count = count),
        ),
    };
    Some(badge(tone, text))
}

/// Hint and Check change their jobs but stay in place, so that the keyboard's focus does too.
fn buttons(app: App, attempt: Memo<Attempt>) -> AnyView {
    let exercise = attempt.read_untracked().exercise;
    let all_hints = exercise.hints().len();
    let hints_left = move || all_hints.saturating_sub(attempt.read().hints);
    let next = match exercise {
        Exercise::Lesson(lesson) => Lesson::next(lesson).map(Exercise::Lesson),
        Exercise::Drill(_) => None,
    };
    let passed = move || attempt.read().is_passed();
    let main_label = move || match (passed(), next) {
        (false, _) => t!("lesson-check"),
        (true, Some(_)) => t!("lesson-next"),
        (true, None) => t!("lesson-next-drill"),
    };
    let main = move |_| match passed() {
        true => app.go(app.route_to(screen_of(next.unwrap_or_else(|| run::new_drill(None))))),
        false => run::check(app, exercise),
    };
    let restart = move |_| {
        run::begin(app, exercise);
    };
    view! {
        <div class="row push">
            <button class="primary" data-control="lesson-check" on:click=main>{main_label}</button>
            <button
                hidden=passed
                disabled=move || hints_left() == 0
                on:click=move |_| run::amend(app, &mut |attempt| attempt.hints += 1)
            >
                {move || if hints_left() > 1 { t!("lesson-hint") } else { t!("lesson-answer") }}
            </button>
            <button class="quiet" on:click=restart>{t!("lesson-restart")}</button>
            <button class="quiet" on:click=move |_| run::leave(app)>{t!("lesson-leave")}</button>
        </div>
    }
    .into_any()
}

/// The job and the hints so far; once it is passed, the explanation.
fn story(attempt: &Attempt) -> Vec<AnyView> {
    let exercise = attempt.exercise;
    let paragraph = |class: &'static str, lead: String, text: &Phrase| {
        view! { <p class=class><strong>{lead}</strong>" "{tr(text)}</p> }.into_any()
    };
    let mut parts = Vec::new();
    if attempt.is_passed() {
        let mut lead = match exercise {
            Exercise::Lesson(_) => t!("lesson-why"),
            Exercise::Drill(drill) => tr(&drill.fault().name()),
        } + ".";
        for text in exercise.explanation() {
            parts.push(paragraph("", std::mem::take(&mut lead), &text));
        }
    } else {
        for text in exercise.brief() {
            parts.push(paragraph("", String::new(), &text));
        }
    }
    if let Exercise::Drill(_) = exercise {
        parts.push(link(exercise));
    }
    let hints = exercise.hints();
    let shown = if attempt.is_passed() {
        0
    } else {
        attempt.hints
    };
    for (number, hint) in (1..=shown).zip(&hints) {
        let lead = match number == hints.len() {
            true => t!("lesson-answer-title"),
            false => t!("lesson-hint-title", number = number),
        };
        parts.push(paragraph("lesson-hint", lead, hint));
    }
    parts
}

fn link(exercise: Exercise) -> AnyView {
    let route = Route {
        source: None,
        screen: screen_of(exercise),
    };
    let here = window().location().href().unwrap_or_default();
    let address = format!("{}{route}", here.split('#').next().unwrap_or_default());
    view! {
        <label class="row lesson-link">
            {t!("lesson-link")}
            <input class="grow" readonly value=address on:focus:target=|event| event.target().select() />
        </label>
    }
    .into_any()
}

fn goals(app: App, attempt: &Attempt) -> AnyView {
    let goal = |(index, text): (usize, &Phrase)| {
        let verdict: Option<&Verdict> = attempt.verdicts.get(index);
        let ((class, glyph), word) = match verdict.map(|verdict| verdict.met) {
            Some(true) => (Tone::Good.look(), t!("lesson-met")),
            Some(false) => (Tone::Error.look(), t!("lesson-not-met")),
            None => (("", UNTRIED), String::new()),
        };
        let seen = verdict.map(|verdict| tr(&verdict.seen)).unwrap_or_default();
        view! {
            <li class=class>
                <Icon glyph />
                <p><span class="unseen">{word}" "</span>{tr(text)}" "<em>{seen}</em></p>
            </li>
        }
    };
    let failed = !attempt.verdicts.is_empty() && !attempt.is_passed();
    let drafted = move || (app.bus.modules.read().iter()).any(|state| !state.changes().is_empty());
    view! {
        <p class="lesson-hint" hidden=move || !(failed && drafted())>{t!("lesson-drafts")}</p>
        <ul class="lesson-goals">{attempt.exercise.goals().iter().enumerate().map(goal).collect_view()}</ul>
    }
    .into_any()
}
