//! The last movement and the output under test, large enough to read from the cabinet.

use leptos::prelude::*;
use mx110_session::{
    polling::Polling,
    tools::procedures::{Moved, Point, Procedures, Trial},
    world::Time,
};
use mx110_words::{Tone, catalog as words, names::plain_name};

use super::texts::movement_text;
use crate::{
    i18n::{t, tr},
    parts::part,
    ui::{Icon, button, keyed, look, notice},
};

/// The most of the inputs that moved at once to be named.
const MOST: usize = 4;

/// A channel's name in large letters, with `state`, and where it is.
fn headline(point: Point, state: String) -> impl IntoView {
    let procedures = part::<Procedures>();
    let row = procedures.row(point);
    let channel = tr(&plain_name(point.model.model(), point.slot));
    let (name, terminals) = row.map(|row| (row.name, row.terminals)).unwrap_or_default();
    let mut place = Vec::from_iter(name.is_some().then(|| channel.clone()));
    place.extend(terminals.map(|it| t!("sheet-at-terminals", terminals = it)));
    place.push(tr(&procedures.title_of(point.place, point.model)));
    view! {
        <p class="sheet-headline">
            <strong>{name.unwrap_or(channel)}</strong>
            " "
            <span>{state}</span>
        </p>
        <p class="sheet-where">{place.join(" · ")}</p>
    }
}

fn several(moved: &Moved) -> impl IntoView + use<> {
    let procedures = part::<Procedures>();
    let one = |(point, _): &(Point, _)| {
        let channel = plain_name(point.model.model(), point.slot);
        let name = procedures.row(*point).map_or(channel, |row| row.title());
        view! { <li>{tr(&name)} <small>" · " {t!("project-module")} " " {point.place.address}</small></li> }
    };
    let more =
        (moved.points.len() > MOST).then(|| view! { <li>"+" {moved.points.len() - MOST}</li> });
    view! { <ul class="sheet-several">{moved.points.iter().take(MOST).map(one).collect_view()} {more}</ul> }
}

pub(super) fn movement() -> impl IntoView {
    let procedures = part::<Procedures>();
    let time = part::<Time>();
    let moved = Memo::new(move |_| procedures.moved.get());
    let outcome = Memo::new(move |_| Some(procedures.outcome_of(moved.read().as_ref()?)));
    let subject = move || {
        let moved = moved.get()?;
        Some(match moved.points[..] {
            [(point, movement)] => headline(point, movement_text(point, movement)).into_any(),
            _ => several(&moved).into_any(),
        })
    };
    let verdict = move || {
        let (tone, text) = outcome.get()?;
        Some(view! {
            <p class="sheet-verdict">
                <Icon glyph=look(tone).1 />
                <span>{tr(&text)}</span>
            </p>
        })
    };
    let ignore = move || {
        let points = moved.get_untracked().into_iter().flat_map(|it| it.points);
        procedures.change(|work| {
            points.for_each(|it| work.wiring.amend(it.0, |mark| mark.ignored = true))
        });
        procedures.moved.set(None);
    };
    let is_one = Memo::new(move |_| moved.read().as_ref().is_some_and(|it| it.points.len() == 1));
    let class = move || {
        format!(
            "sheet-display {}",
            outcome.get().map_or("", |it| look(it.0).0)
        )
    };
    // New elements for each movement, so that the same one twice flashes twice.
    let content = move |at: Option<u64>| {
        match at {
        Some(at) => view! {
            <div class=class>
                <small>{t!("sheet-last")} " · " {time.digits(at)[3..].join(":")}</small>
                {subject}
                <div class="row">
                    {verdict}
                    {move || {
                        is_one.get().then(|| button(t!("sheet-ignore")).class("small quiet push").on_press(ignore))
                    }}
                </div>
            </div>
        }
        .into_any(),
        None => view! {
            <div class="sheet-display">
                <small>{t!("sheet-last")}</small>
                <p class="sheet-headline muted">{t!("sheet-nothing")}</p>
            </div>
        }
        .into_any(),
    }
    };
    // The output under test needs the room, unless it has made something move.
    let is_idle = move || moved.read().is_none() && procedures.trial().is_some();
    view! {
        <div role="status" aria-label=t!("sheet-last") hidden=is_idle>
            {keyed(move || moved.read().as_ref().map(|it| it.time), content)}
        </div>
    }
}

pub(super) fn trial() -> impl IntoView {
    let procedures = part::<Procedures>();
    let polling = part::<Polling>();
    let trial = Memo::new(move |_| procedures.trial());
    let stale = Memo::new(move |_| {
        trial
            .get()
            .is_some_and(|it| polling.is_stale(it.point.place))
    });
    let is_on = Memo::new(move |_| trial.get().is_some());
    let busy = Signal::derive(move || procedures.is_occupied());
    let subject = move || {
        let Trial {
            point,
            raw,
            confirmed,
        } = trial.get()?;
        let state = match confirmed && !stale.get() {
            true => tr(&words::output_value(point.model.model(), raw)),
            false if busy.get() => t!("guide-acting"),
            false => t!("sheet-unsure"),
        };
        Some(headline(point, state))
    };
    let judge = move |passed| {
        move || {
            _ = trial
                .get_untracked()
                .map(|it| procedures.judge(it.point, Some(passed)))
        }
    };
    move || {
        is_on.get().then(|| {
            view! {
                <section class="sheet-display warning" aria-label=t!("sheet-trying")>
                    <small>{t!("sheet-trying")}</small>
                    {subject}
                    <div class="row">
                        <p class="grow">{t!("sheet-ask")}</p>
                        {button(t!("sheet-right")).class("primary").disabled(busy).on_press(judge(true))}
                        {button(t!("sheet-fault")).disabled(busy).on_press(judge(false))}
                        {button(t!("sheet-put-back")).disabled(busy).on_press(move || procedures.end_trial())}
                    </div>
                </section>
            }
        })
    }
}

/// Why the last order failed. It is here since its row may be out of sight.
pub(super) fn failure() -> impl IntoView {
    let procedures = part::<Procedures>();
    procedures.failure.set(None);
    move || notice(Tone::Error, procedures.failure.get().as_slice())
}
