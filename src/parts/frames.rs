//! A list of frames, each in hex and in words.

use leptos::prelude::*;
use mx110_master::TrafficKind;
use mx110_session::{
    project::OpenProject,
    traffic::{BusNames, Entry, spell},
};
use mx110_wire::hex;
use mx110_words::Say;

use super::context::part;
use crate::i18n::{decimal, t, tr};

/// The table of `entries`, in the order given.
#[component]
pub fn Frames(
    /// What to list.
    #[prop(into)]
    entries: Signal<Vec<Entry>>,
    /// Whether the list stands still, so that long lines can wrap without making it jump.
    #[prop(into)]
    held: Signal<bool>,
    /// Whether a moving list leaves out protocol and model, to fit a narrow pane.
    #[prop(optional)]
    brief: bool,
    /// Whether the entries are from a log, and numbered by its lines in place of a time.
    #[prop(optional)]
    by_line: bool,
    /// A line that stands for entries that are not listed.
    #[prop(optional, into)]
    summary: Signal<Option<String>>,
) -> impl IntoView {
    let project = part::<OpenProject>();
    // A log's bus need not be the one that is connected.
    let names = Memo::new(move |_| {
        if by_line {
            BusNames::default()
        } else {
            project.bus_names()
        }
    });
    // Rows are rewritten in place. An owner or an effect for each would leave a trace in Leptos's
    // graph for as long as the list is shown.
    let rows = move || {
        let brief = brief && !held.get();
        let entries = entries.read();
        entries
            .iter()
            .map(|entry| row(entry, &names.read(), brief, by_line))
            .collect_view()
    };
    let (label, when) = match by_line {
        true => (t!("log-frames"), t!("log-line")),
        false => (t!("traffic-frames"), t!("traffic-time")),
    };
    view! {
        <p class="silences muted" hidden=move || summary.read().is_none() title=summary>
            {summary}
        </p>
        <div class="frames" class:held=held tabindex="0" role="group" aria-label=label>
            <table>
                <thead>
                    <tr>
                        <th class="when">{when}</th>
                        <th class="way">{t!("traffic-kind")}</th>
                        <th class="bytes">{t!("traffic-bytes")}</th>
                        <th>{t!("traffic-meaning")}</th>
                    </tr>
                </thead>
                <tbody>{rows}</tbody>
            </table>
        </div>
    }
}

fn row(entry: &Entry, names: &BusNames, brief: bool, by_line: bool) -> impl IntoView + use<> {
    use TrafficKind::*;
    let Entry {
        traffic,
        explanation,
        ..
    } = entry;
    let (class, arrow) = match traffic.kind {
        Request => ("", "→"),
        Reply | Echo | Skipped => ("", "←"),
        Refusal | Late | Stray | Foreign => ("warning", "←"),
        NoReply => ("warning", "×"),
        Duplicate | Damaged | Garbage => ("error", "←"),
    };
    let (spelt, in_hex) = (
        spell(&traffic.bytes, traffic.protocol),
        hex::format(&traffic.bytes),
    );
    let in_hex = (in_hex != spelt).then(|| view! { <span class="hex">" " {in_hex}</span> });
    let named = |said: &dyn Say| tr(&names.say(said, explanation, traffic.line));
    let meaning = match explanation.address {
        Some(address) if brief => format!("{address}: {}", named(&explanation.meaning)),
        _ => named(explanation),
    };
    let when = match by_line {
        true => entry.number.to_string(),
        false => decimal(&format!("{:.3}", traffic.time.as_secs_f64())),
    };
    view! {
        <tr class=class>
            <td class="when">{when}</td>
            <td class="way">{format!("{arrow} {}", tr(&traffic.kind))}</td>
            <td class="bytes mono">{spelt} {in_hex}</td>
            <td class="meaning">{meaning}</td>
        </tr>
    }
}
