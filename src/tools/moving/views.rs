//! How a move is shown: its review, its progress, and the banner while it is unfinished.

use leptos::prelude::*;
use mx110_catalog::Network;
use mx110_master::{Arrival, Error, Goal, Leg, Move};
use mx110_session::{
    location::{Navigation, Screen, Tool},
    storage::StorageError,
    write::{Journey, Mover, Moves, Proposal, Standing, Step, Writer, describe},
};
use mx110_wire::owen::AddressWidth;
use mx110_words::{Say, Tone};

use crate::{
    browser::files::download,
    i18n::{t, tr},
    parts::{Dialog, href, part},
    ui::{self, Notice, badge, busy, button},
};

/// Word of each move on every screen but its own, and the review's dialog.
#[component]
pub fn MoveBanner() -> impl IntoView {
    let moves = part::<Moves>();
    let navigation = part::<Navigation>();
    let writer = part::<Writer>();
    let mover = part::<Mover>();
    let shown = Memo::new(move |_| {
        let mut shown = moves.journeys.get();
        let on_screen = matches!(navigation.screen(), Screen::Tool(Tool::Move, _));
        // A write from the settings form has its own dialog.
        let in_dialog = writer.review.read().is_some();
        shown.retain(|journey| !(on_screen || (in_dialog && journey.is_running())));
        shown
    });
    let open = Memo::new(move |_| mover.proposal.read().is_some());
    let dialog = move || {
        view! {
            <Dialog title=t!("move-review-title") on_close=move || mover.proposal.set(None)>
                {move || mover.proposal.get().map(asking)}
            </Dialog>
        }
    };
    view! {
        <div class="alerts">{move || shown.get().iter().map(|journey| verdict(journey, true)).collect_view()}</div>
        {move || open.get().then(dialog)}
    }
}

/// A move with each of its modules.
pub(super) fn card(journey: Journey) -> impl IntoView {
    view! {
        <section class="card" aria-label=t!("move-progress")>
            {verdict(&journey, false)}
            {table(&journey.record, &journey.steps)}
        </section>
    }
}

fn asking(proposal: Proposal) -> impl IntoView {
    let mover = part::<Mover>();
    let ready = matches!(proposal, Proposal::Asking(..));
    let promise = matches!(proposal, Proposal::Beyond(..)).then(|| {
        let promise = button(t!("bridge-promise")).control("promise");
        promise.on_press(move || mover.promise())
    });
    let body = match proposal {
        Proposal::Reading(place) => busy(t!("move-reading", place = place.say())).into_any(),
        Proposal::Blocked(cause) | Proposal::Beyond(cause, _) => notice(
            Tone::Error,
            vec![tr(&cause), t!("move-nothing-written")],
            (),
        )
        .into_any(),
        Proposal::Asking(record, unkept) => {
            let cautions = untrack(|| mover.cautions(&record))
                .iter()
                .map(|it| tr(it))
                .collect();
            let unkept = unkept.map(|cause| {
                let texts = vec![not_kept(cause), t!("move-unkept-again")];
                notice(Tone::Error, texts, save_button(&record))
            });
            (
                unkept,
                table(&record, &[]),
                notice(Tone::Warning, cautions, ()),
            )
                .into_any()
        }
    };
    let write = ready.then(|| {
        view! {
            <button class="primary" data-control="write" on:click=move |_| mover.write()>
                {t!("review-write")}
            </button>
        }
    });
    let cancel = button(t!("cancel"))
        .control("cancel")
        .on_press(move || mover.proposal.set(None));
    view! {
        {body}
        <footer>{cancel} {promise} {write}</footer>
    }
}

/// Where the move stands, and what the user can do about it.
fn verdict(journey: &Journey, in_banner: bool) -> impl IntoView + use<> {
    let moves = part::<Moves>();
    let record = &journey.record;
    let act = |label: String, control, action: fn(&'static Moves, Move)| {
        let record = record.clone();
        button(label)
            .control(control)
            .on_press(move || action(moves, record.clone()))
    };
    let forget = |moves: &Moves, record| moves.forget(&record);
    let (mut arrived, mut power) = (0, None);
    for step in &journey.steps {
        match step.standing {
            Standing::Ended(Arrival::Arrived(_)) => arrived += 1,
            Standing::Ended(Arrival::NeedsPowerCycle { jumper, .. }) => {
                power = power.max(Some(jumper));
            }
            _ => {}
        }
    }
    let count = journey.steps.len();
    if journey.is_over() {
        let text = match journey.goal {
            Goal::Finish => t!("move-done", count = count),
            Goal::Undo => t!("move-undone", count = count),
        };
        return notice(
            Tone::Good,
            vec![text],
            act(t!("dismiss"), "dismiss-move", forget),
        )
        .into_any();
    }
    if journey.is_running() {
        let text = t!("move-running", done = arrived, count = count);
        return notice(Tone::Info, vec![text], ()).into_any();
    }
    let mut texts = vec![match power {
        Some(true) => t!("move-power-jumper"),
        Some(false) => t!("move-power"),
        None if journey.awaits_gateway() => t!("bridge-follow"),
        None => t!("move-unfinished"),
    }];
    if let (true, [leg], [step]) = (in_banner, record.legs(), &journey.steps[..]) {
        let status = power.is_none().then(|| standing(leg, step).2).flatten();
        let leg = tr(&describe(leg));
        texts.push(format!("{leg} {}", status.unwrap_or_default()));
    }
    texts.extend(moves.half_written(record).map(|it| tr(&it)));
    texts.extend(journey.unkept.map(not_kept));
    let buttons = (
        act(t!("move-finish"), "finish-move", |moves, record| {
            moves.resume(record, Goal::Finish)
        }),
        act(t!("move-undo"), "undo-move", |moves, record| {
            moves.resume(record, Goal::Undo)
        }),
        match in_banner {
            true => view! { <a href=href(Tool::Move)>{t!("move-details")}</a> }.into_any(),
            false => act(t!("move-forget"), "forget-move", forget).into_any(),
        },
    );
    let save = journey.unkept.map(|_| save_button(record));
    notice(Tone::Warning, texts, (buttons, save)).into_any()
}

fn not_kept(cause: StorageError) -> String {
    t!("move-unkept", cause = cause.say())
}

fn save_button(record: &Move) -> impl IntoView + use<> {
    let file = untrack(|| part::<Moves>().file(record));
    button(t!("move-download"))
        .control("download-move")
        .on_press(move || download(file.clone()))
}

fn notice(tone: Tone, texts: Vec<String>, buttons: impl IntoView + 'static) -> impl IntoView {
    let texts = texts.into_iter().map(|text| view! { <p>{text}</p> });
    let texts = texts.collect_view();
    view! {
        <Notice tone>
            <div class="row move-notice">
                <div class="grow">{texts}</div>
                <div class="row">{buttons}</div>
            </div>
        </Notice>
    }
}

/// A badge's tone and text, and the sentence beneath it.
fn standing(leg: &Leg, step: &Step) -> (Tone, String, Option<String>) {
    let here = Some(t!("move-answers-at", place = step.at.say()));
    match &step.standing {
        Standing::Sought => (Tone::Info, t!("move-sought"), None),
        Standing::Moving => (Tone::Info, t!("move-moving"), None),
        Standing::Seen => (Tone::Info, t!("move-seen"), here),
        Standing::Ended(Arrival::Arrived(_)) => (Tone::Good, t!("move-arrived"), here),
        Standing::Ended(Arrival::NeedsPowerCycle { .. }) => {
            (Tone::Warning, t!("move-needs-power"), here)
        }
        Standing::Ended(Arrival::Failed(error @ (Error::Unverified | Error::Gateway(_)))) => {
            (Tone::Warning, t!("bridge-unverified"), Some(tr(error)))
        }
        Standing::Ended(Arrival::Failed(error)) => {
            let cause = mx110_words::catalog::write_failure(leg.module.description(), error);
            (Tone::Error, t!("move-failed"), Some(tr(&cause)))
        }
        Standing::Ended(held) => (Tone::Error, t!("move-failed"), Some(tr(held))),
    }
}

/// Old against new, with a column for `steps` if there are any.
fn table(record: &Move, steps: &[Step]) -> impl IntoView + use<> {
    let place = |place: Network| {
        let text = format!("{} · {}", place.address, place.line);
        match place.width {
            AddressWidth::Eight => text,
            AddressWidth::Eleven => t!("move-wide", place = text),
        }
    };
    let row = |(nth, leg): (usize, &Leg)| {
        let texts = [tr(&leg.module.model), place(leg.old), place(leg.new)];
        let result = steps
            .get(nth)
            .map(|step| standing(leg, step))
            .map(|(tone, text, detail)| {
                view! {
                    {badge(tone, text)}
                    <small class="muted">{detail}</small>
                }
            });
        let cells = texts.into_iter().map(IntoAny::into_any);
        cells.chain(result.map(IntoAny::into_any)).collect()
    };
    let mut heads = vec![t!("move-module"), t!("review-old"), t!("review-new")];
    heads.extend(steps.first().map(|_| t!("review-result")));
    let rows = record.legs().iter().enumerate().map(row).collect();
    view! { <div class="legs">{ui::table(heads, rows)}</div> }
}
