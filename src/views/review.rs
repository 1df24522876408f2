//! The dialog that shows old against new, takes the user's word, and says what landed.

use leptos::prelude::*;
use mx110_catalog::Model;
use mx110_master::{Change, Outcome, Plan, Report, Whereabouts, advice::advise};
use mx110_words::catalog as words;

use crate::{
    i18n::{t, tr},
    state::{App, Review, Stage},
    ui::{Busy, Dialog, Icon, Notice, Tone},
};

/// Shown while there is a review.
#[component]
pub fn ReviewDialog() -> impl IntoView {
    let app = App::here();
    let open = Memo::new(move |_| app.review.read().is_some());
    let title =
        Signal::derive(
            move || match app.review.read().as_ref().map(|review| &review.stage) {
                Some(Stage::Done(report)) if report.is_success() => t!("review-title-verified"),
                Some(Stage::Done(_)) => t!("review-title-failed"),
                _ => t!("review-title"),
            },
        );
    move || {
        open.get().then(|| {
            view! {
                <Dialog title on_close=move || app.answer_review(false)>
                    {move || app.review.get().map(|review| content(app, review))}
                </Dialog>
            }
        })
    }
}

fn content(app: App, review: Review) -> AnyView {
    let Review {
        module,
        origin,
        changes,
        stage,
    } = review;
    let model = module.description();
    let cancel = move |label: String| {
        view! { <button on:click=move |_| app.answer_review(false)>{label}</button> }.into_any()
    };
    let (body, buttons) = match stage {
        Stage::Reading => (view! { <Busy label=t!("review-reading") /> }.into_any(), cancel(t!("cancel"))),
        Stage::Blocked(cause) => (
            view! { <Notice tone=Tone::Error><p>{tr(&cause)}</p> <p>{t!("review-nothing-written")}</p></Notice> }.into_any(),
            cancel(t!("close")),
        ),
        Stage::Asking(plan) if plan.is_empty() && !plan.commits() => {
            (view! { <Notice>{t!("review-no-changes")}</Notice> }.into_any(), cancel(t!("close")))
        }
        Stage::Asking(plan) => (
            (table(model, &changes, None), cautions(&plan, &changes)).into_any(),
            (cancel(t!("cancel")), view! {
                <button class="primary" data-control="write" on:click=move |_| app.answer_review(true)>{t!("review-write")}</button>
            }).into_any(),
        ),
        Stage::Writing(_) => (table(model, &changes, None), view! { <Busy label=t!("review-writing") /> }.into_any()),
        Stage::Done(report) => (
            (verdict(&report, changes.len()), table(model, &changes, Some(&report))).into_any(),
            cancel(t!("close")),
        ),
    };
    let network = module.network();
    view! {
        <p class="muted">
            {t!("review-module", model = tr(&module.model), address = network.address, line = network.line.to_string())}
        </p>
        {origin.map(|origin| view! { <Notice>{tr(&origin)}</Notice> })}
        {body}
        <footer>{buttons}</footer>
    }
    .into_any()
}

fn table(model: &'static Model, changes: &[Change], report: Option<&Report>) -> AnyView {
    let mut changes = changes.to_vec();
    // A report may add values that needed no write but were lost before the commit.
    for entry in report.iter().flat_map(|report| &report.entries) {
        if changes
            .iter()
            .all(|change| change.slot != entry.change.slot)
        {
            changes.push(entry.change);
        }
    }
    let row = |change: &Change| {
        let value = |value| tr(&words::slot_value(model, change.slot, value));
        let outcome = report.map(|report| {
            let with_the_commit = if report.is_success() { Outcome::Stored } else { Outcome::Unknown };
            view! { <td>{outcome(model, change, report.outcome(change.slot).unwrap_or(with_the_commit))}</td> }
        });
        view! {
            <tr>
                <th scope="row">{tr(&words::slot_name(model, change.slot))}</th>
                <td class="old">{value(change.old)}</td>
                <td class="new">{value(change.new)}</td>
                {outcome}
            </tr>
        }
    };
    (!changes.is_empty())
        .then(|| {
            view! {
                <table class="ruled changes">
                    <thead>
                        <tr>
                            <th>{t!("review-setting")}</th>
                            <th>{t!("review-old")}</th>
                            <th>{t!("review-new")}</th>
                            {report.map(|_| view! { <th>{t!("review-result")}</th> })}
                        </tr>
                    </thead>
                    <tbody>{changes.iter().map(row).collect_view()}</tbody>
                </table>
            }
        })
        .into_any()
}

fn outcome(model: &Model, change: &Change, outcome: Outcome) -> AnyView {
    let (tone, text, detail) = match outcome {
        Outcome::Stored => (Tone::Good, t!("outcome-stored"), None),
        Outcome::NotStored(held) => {
            let held = words::slot_value(model, change.slot, held);
            (
                Tone::Error,
                t!("outcome-not-stored"),
                Some(t!("outcome-holds", value = held)),
            )
        }
        Outcome::Uncommitted => (
            Tone::Error,
            t!("outcome-not-stored"),
            Some(t!("outcome-uncommitted")),
        ),
        Outcome::Refused(refusal) => (Tone::Error, t!("outcome-refused"), Some(tr(&refusal))),
        Outcome::NotAttempted => (Tone::Info, t!("outcome-not-sent"), None),
        Outcome::Unknown => (
            Tone::Warning,
            t!("outcome-unknown"),
            Some(t!("outcome-unknown-detail")),
        ),
    };
    let (class, glyph) = tone.look();
    view! {
        <span class=format!("badge {class}")><Icon glyph /> {text}</span>
        <small class="muted">{detail}</small>
    }
    .into_any()
}

/// What the write brings about that the rows do not show: a move, and warnings that it gives rise to.
fn cautions(plan: &Plan, changes: &[Change]) -> AnyView {
    let model = plan.model().model();
    let before = advise(model, plan.before());
    let mut texts: Vec<String> = (advise(model, &plan.before().with(plan.wanted())).iter())
        .filter(|advice| advice.concern.is_warning() && !before.contains(advice))
        .map(|advice| tr(advice))
        .collect();
    texts.extend(plan.destination().map(|to| {
        t!(
            "review-moves",
            address = to.address,
            line = to.line.to_string()
        )
    }));
    texts.extend((changes.is_empty() && plan.commits()).then(|| t!("review-commit-only")));
    (!texts.is_empty())
        .then(|| view! { <Notice tone=Tone::Warning>{texts.into_iter().map(|text| view! { <p>{text}</p> }).collect_view()}</Notice> })
        .into_any()
}

fn verdict(report: &Report, count: usize) -> AnyView {
    let result = match &report.error {
        None => view! { <Notice tone=Tone::Good>{t!("review-verified", count = count)}</Notice> }
            .into_any(),
        Some(error) => {
            let stored = report
                .entries
                .iter()
                .filter(|entry| entry.outcome == Outcome::Stored)
                .count();
            let (cause, landed) = (
                tr(error),
                t!(
                    "review-landed",
                    stored = stored,
                    count = count.max(report.entries.len())
                ),
            );
            view! { <Notice tone=Tone::Error><p>{cause}</p> <p>{landed}</p></Notice> }.into_any()
        }
    };
    let tone = match report.whereabouts {
        Whereabouts::Unmoved => return result,
        Whereabouts::Moved(_) => Tone::Info,
        Whereabouts::NeedsPowerCycle { .. } | Whereabouts::Lost(_) => Tone::Warning,
    };
    let place = tr(&report.whereabouts);
    (result, view! { <Notice tone>{place}</Notice> }).into_any()
}
