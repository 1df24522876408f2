//! The dialog that shows old against new, takes the user's word, and says what landed.

use leptos::prelude::*;
use mx110_catalog::Model;
use mx110_master::{Change, Error, Outcome, Report, project::Channels};
use mx110_session::{
    project::{Naming, OpenProject, named},
    write::{Review, Snapshots, Stage, Writer},
};
use mx110_words::{Phrase, Say, Tone, catalog as words, names::with_names, say};

use super::{context::part, dialog::Dialog, save_and_report};
use crate::{
    browser::files::download,
    i18n::{t, tr},
    ui::{Notice, badge, busy, button, notice},
};

/// Shown while there is a review.
#[component]
pub fn ReviewDialog() -> impl IntoView {
    let writer = part::<Writer>();
    let open = Memo::new(move |_| writer.review.read().is_some());
    let title =
        Signal::derive(
            move || match writer.review.read().as_ref().map(|review| &review.stage) {
                Some(Stage::Done(report)) if report.is_success() => t!("review-title-verified"),
                Some(Stage::Done(report)) if report.error == Some(Error::Unverified) => {
                    t!("bridge-title-unverified")
                }
                Some(Stage::Done(_)) => t!("review-title-failed"),
                _ => t!("review-title"),
            },
        );
    move || {
        open.get().then(|| {
            view! {
                <Dialog title on_close=move || writer.answer(false)>
                    {move || writer.review.get().map(content)}
                </Dialog>
            }
        })
    }
}

fn content(review: Review) -> impl IntoView {
    let writer = part::<Writer>();
    let snapshots = part::<Snapshots>();
    let project = part::<OpenProject>();
    let verdict = match &review.stage {
        Stage::Done(report) => Some(
            review
                .verdict(report)
                .map(|(tone, texts)| notice(tone, &texts)),
        ),
        _ => None,
    };
    let Review {
        module,
        origin,
        changes,
        notes,
        snapshot,
        unkept,
        undoable,
        promisable,
        stage,
    } = review;
    let model = module.description();
    // After a move, the names are at the new place.
    let place = match &stage {
        Stage::Done(report) => report.module.network().into(),
        _ => module.network().into(),
    };
    let Naming { label, channels } = untrack(|| project.naming(place));
    let name = |phrase| with_names(phrase, model, &channels);
    let notes: Vec<Phrase> = notes.into_iter().map(name).collect();
    let table = |changes, report| table(model, &channels, changes, report);
    let unkept = unkept.zip(snapshot).map(|(cause, snapshot)| {
        let save = button(t!("history-download-snapshot"))
            .control("snapshot-download")
            .on_press(move || download(snapshots.file(&snapshot)));
        view! {
            <Notice tone=Tone::Warning>
                <p>{t!("history-unkept", cause = cause.say())}</p>
                <div>{save}</div>
            </Notice>
        }
    });
    let answer = move |yes| move || writer.answer(yes);
    let leave = move |label| button(label).on_press(answer(false));
    let (body, buttons) = match stage {
        Stage::Reading => (
            busy(t!("review-reading")).into_any(),
            leave(t!("cancel")).into_any(),
        ),
        Stage::Blocked(cause) => {
            let outcome = match origin {
                None => say!("review-nothing-written"),
                Some(_) => say!("project-declined"),
            };
            let promise = promisable.then(|| {
                let promise = button(t!("bridge-promise")).control("promise");
                promise.on_press(answer(true))
            });
            (
                notice(Tone::Error, &[name(cause), outcome]).into_any(),
                (leave(t!("close")), promise).into_any(),
            )
        }
        Stage::Asking(plan) if plan.is_empty() && !plan.commits() => {
            let nothing = notice(Tone::Info, &[say!("review-no-changes")]);
            (
                (nothing, notice(Tone::Warning, &notes)).into_any(),
                leave(t!("close")).into_any(),
            )
        }
        Stage::Asking(_) => {
            let body = (unkept, table(&changes, None), notice(Tone::Warning, &notes));
            let write = button(t!("review-write")).class("primary").control("write");
            (
                body.into_any(),
                (leave(t!("cancel")), write.on_press(answer(true))).into_any(),
            )
        }
        Stage::Writing(_) => (
            table(&changes, None).into_any(),
            busy(t!("review-writing")).into_any(),
        ),
        Stage::Done(report) => {
            let body = (verdict, table(&changes, Some(&report)));
            let undo = undoable.then(|| {
                let undo = button(t!("history-undo-now")).class("undo").control("undo");
                undo.on_press(answer(true))
            });
            let keep = report.is_success().then(save_and_report);
            (body.into_any(), (undo, keep, leave(t!("close"))).into_any())
        }
    };
    view! {
        <p class="muted typed">{tr(&named(&label, module.model, Some(module.network().into())))}</p>
        {origin.map(|origin| view! { <Notice>{tr(&origin)}</Notice> })}
        {body}
        <footer>{buttons}</footer>
    }
}

fn table(
    model: &'static Model,
    channels: &Channels,
    changes: &[Change],
    report: Option<&Report>,
) -> impl IntoView + use<> {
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
                <th scope="row">{tr(&with_names(words::slot_name(model, change.slot), model, channels))}</th>
                <td class="old">{value(change.old)}</td>
                <td class="new">{value(change.new)}</td>
                {outcome}
            </tr>
        }
    };
    (!changes.is_empty()).then(|| {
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
}

fn outcome(model: &Model, change: &Change, outcome: Outcome) -> impl IntoView + use<> {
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
    view! {
        {badge(tone, text)}
        <small class="muted">{detail}</small>
    }
}
