//! The form that says what a search is to cover.

use leptos::{ev::SubmitEvent, prelude::*};
use mx110_master::Scan;
use mx110_session::{
    link::Link,
    location::{Navigation, Tool},
    search::Search,
    tools::find::{Choice, Finder},
};
use mx110_wire::{Baud, Line};

use super::span::span;
use crate::{
    i18n::{t, tr},
    parts::part,
    ui::{Check, Select, TextField},
};

/// The form.
#[component]
pub fn SearchForm() -> impl IntoView {
    let navigation = part::<Navigation>();
    let search = part::<Search>();
    let finder = part::<Finder>();
    let (choice, reach) = (finder.choice, part::<Link>().reach.get_untracked());
    let scan = Memo::new(move |_| finder.scan());
    let [first, last] = choice.get_untracked().range.map(RwSignal::new);
    Effect::new(move |_| choice.write().range = [first.get(), last.get()]);

    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        if let Ok(scan) = scan.get() {
            // From the first screen, the first module found would be opened.
            navigation.show_instead(Tool::Find);
            search.scan(scan);
            if let Ok(Some(main)) = document().query_selector("main") {
                main.set_scroll_top(0);
            }
        }
    };
    let depths = [(false, t!("find-quick")), (true, t!("find-thorough"))];
    let explanation = move || match choice.read().thorough {
        true => t!("find-thorough-help"),
        false => t!("find-quick-help"),
    };
    let outlook = move || {
        let scan = match scan.get() {
            Ok(scan) => scan,
            Err(mistake) => return tr(&mistake),
        };
        let takes = (scan.duration_through(reach)).map(|time| t!("find-takes", time = span(time)));
        let soon = (scan.lines.len() > 1).then(|| {
            let line = scan.lines[0];
            let first = Scan {
                lines: vec![line],
                ..scan
            };
            t!(
                "find-first-results",
                line = line.to_string(),
                time = span(first.lead())
            )
        });
        Vec::from_iter(takes.into_iter().chain(soon)).join(" ")
    };
    let speeds = Baud::ALL.map(|baud| Line::FACTORY.at(baud));
    let mut formats = Scan::all_lines();
    formats.retain(|line| line.baud == Line::FACTORY.baud);
    let lines = (!reach.has_fixed_line()).then(|| {
        (
            ticks(choice, Part::Speed, &speeds),
            ticks(choice, Part::Format, &formats),
        )
    });
    view! {
        <form class="card" aria-label=t!("find-title") on:submit=submit>
            <h2>{t!("find-title")}</h2>
            <div class="row fields">
                <Select
                    label=t!("find-depth")
                    options=depths.map(|(thorough, name)| (thorough.to_string(), name)).into()
                    value=Signal::derive(move || choice.read().thorough.to_string())
                    on_change=move |chosen: String| choice.write().thorough = chosen == "true"
                />
                <TextField label=t!("find-first") value=first mode="numeric" />
                <TextField label=t!("find-last") value=last mode="numeric" />
            </div>
            <small class="muted">{explanation} " " {t!("find-range-help")}</small>
            {lines}
            <div class="row">
                <button class="primary" data-control="search" disabled=move || scan.read().is_err()>
                    {t!("find-start")}
                </button>
                <span role="status" class=move || if scan.read().is_ok() { "muted" } else { "problem" }>
                    {outlook}
                </span>
            </div>
        </form>
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Speed,
    Format,
}

/// A tick box for that part of each of `lines`.
fn ticks(choice: RwSignal<Choice>, part: Part, lines: &[Line]) -> impl IntoView + use<> {
    let tick = |&line: &Line| {
        let text = line.to_string();
        let (speed, format) = text.split_once('-').unwrap_or_default();
        let label = if part == Part::Speed { speed } else { format }.to_owned();
        let checked = Signal::derive(move || match part {
            Part::Speed => choice.read().speeds.contains(&line),
            Part::Format => choice.read().formats.contains(&line),
        });
        let set = move |on: bool| {
            choice.update(|choice| {
                let list = match part {
                    Part::Speed => &mut choice.speeds,
                    Part::Format => &mut choice.formats,
                };
                list.retain(|other| *other != line);
                list.extend(on.then_some(line));
            });
        };
        view! { <Check label checked on_change=set /> }
    };
    let title = match part {
        Part::Speed => t!("find-speeds"),
        Part::Format => t!("find-formats"),
    };
    view! {
        <fieldset class="find-ticks">
            <legend>{title}</legend>
            {lines.iter().map(tick).collect_view()}
        </fieldset>
    }
}
