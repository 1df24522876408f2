//! What has been found: the faults, the wiring sheet, and the procedures' results.

use leptos::prelude::*;
use mx110_session::{
    tools::procedures::{Faults, Procedures, Record, Row, Section, blank},
    world::Time,
};
use mx110_words::{Arg, Phrase, Tone, say};

use super::super::{
    record::{self, verdict_badge},
    wiring::finding,
};
use crate::{
    i18n::{t, tr},
    parts::part,
    ui::{Icon, badge, button, cell, hint, look, notice, paragraph, table},
};

pub(super) fn faults() -> impl IntoView {
    let procedures = part::<Procedures>();
    let faults = Memo::new(move |_| procedures.faults());
    let is_complete = Memo::new(move |_| procedures.awaited() == 0);
    let one = |Faults {
                   tone,
                   subject,
                   texts,
               }| {
        let (class, glyph) = look(tone);
        view! {
            <li class=class>
                <Icon glyph />
                <div>
                    <strong>{tr(&subject)}</strong>
                    <ul>{texts.iter().map(|text| view! { <li>{tr(text)}</li> }).collect_view()}</ul>
                </div>
            </li>
        }
    };
    move || match faults.get() {
        none if none.is_empty() => (is_complete.get())
            .then(|| notice(Tone::Good, &[say!("paper-no-faults")]))
            .into_any(),
        all => view! { <ul class="paper-faults">{all.into_iter().map(one).collect_view()}</ul> }
            .into_any(),
    }
}

pub(super) fn sheet() -> impl IntoView {
    let procedures = part::<Procedures>();
    let sheet = Memo::new(move |_| procedures.with(|work| work.wiring.clone()));
    let sections = Memo::new(move |_| procedures.sections());
    move || {
        let (sheet, mut sections) = (sheet.get(), sections.get());
        if !sheet.is_begun() {
            return paragraph(t!("paper-no-wiring"), "muted").into_any();
        }
        sections.retain(|it| !it.rows.is_empty());
        let tally = untrack(|| procedures.tally(sections.iter().flat_map(|it| &it.rows)));
        let row = |row: &Row| {
            let mark = sheet.mark(row.point);
            let result = match mark.passed {
                Some(true) => badge(Tone::Good, t!("sheet-right")).into_any(),
                Some(false) => badge(Tone::Error, t!("sheet-fault")).into_any(),
                None => hint(t!("sheet-open")).into_any(),
            };
            let when = (mark.time > 0).then(|| hint(tr(&part::<Time>().stamp(mark.time))));
            let note = (!mark.note.is_empty()).then(|| paragraph(mark.note.clone(), "paper-note"));
            vec![
                cell(&row.title()),
                cell(&row.terminals.clone().unwrap_or(blank())),
                result,
                (finding(row.point, &mark), " ", when, note).into_any(),
            ]
        };
        let module = |section: &Section| {
            let head = vec![
                t!("form-channel"),
                t!("sheet-terminals"),
                t!("review-result"),
                t!("paper-seen"),
            ];
            let assumed = section
                .model
                .model()
                .terminals
                .iter()
                .any(|block| block.assumed);
            view! {
                <section class="paper-sheet">
                    <h3 class="typed">{tr(&section.title)}</h3>
                    {assumed.then(|| paragraph(t!("wiring-assumed"), "muted"))}
                    {table(head, section.rows.iter().map(row).collect())}
                </section>
            }
        };
        (
            paragraph(tr(&tally.text()), "paper-lead"),
            sections.iter().map(module).collect_view(),
        )
            .into_any()
    }
}

pub(super) fn result(record: Record) -> impl IntoView {
    let procedures = part::<Procedures>();
    let (place, model, rows) = (record.place, record.model, record.rows.clone());
    let channel = record.part.clone();
    let subject = Memo::new(move |_| {
        let subject = [procedures.title_of(place, model)]
            .into_iter()
            .chain(channel.clone());
        tr(&procedures.with_names(place, model, Phrase::just(subject.collect::<Arg>())))
    });
    let rows = Memo::new(move |_| record::named(place, model, &rows));
    let table = move || record::table(&rows.read());
    let time = tr(&part::<Time>().stamp(record.time));
    let remarks = notice(Tone::Warning, &record.remarks);
    let (title, verdict) = (
        tr(&record.procedure.heading().0),
        verdict_badge(record.passed),
    );
    let remove = move || procedures.change(|work| work.records.retain(|other| *other != record));
    view! {
        <section>
            <header class="row">
                <h3>{title}</h3>
                {verdict}
                {button(t!("paper-remove")).class("small push unprinted").control("report-remove").on_press(remove)}
            </header>
            <p class="typed">{subject} <span class="muted">" · " {time}</span></p>
            {remarks}
            {table}
        </section>
    }
}
