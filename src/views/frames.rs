//! A list of frames, each in hex and in words.

use leptos::prelude::*;
use mx110_master::TrafficKind;
use mx110_wire::hex;

use crate::{
    i18n::{decimal, t, tr},
    state::Entry,
};

/// The table of `entries`, in the order given.
#[component]
pub fn Frames(
    /// What to list.
    #[prop(into)]
    entries: Signal<Vec<Entry>>,
    /// Whether the list stands still, so that long lines can wrap without making it jump.
    #[prop(into)]
    held: Signal<bool>,
) -> impl IntoView {
    view! {
        <div class="frames" class:held=held tabindex="0" role="group" aria-label=t!("traffic-frames")>
            <table>
                <thead>
                    <tr>
                        <th class="when">{t!("traffic-time")}</th>
                        <th class="way">{t!("traffic-kind")}</th>
                        <th class="bytes">{t!("traffic-bytes")}</th>
                        <th>{t!("traffic-meaning")}</th>
                    </tr>
                </thead>
                <tbody>
                    <For each=move || entries.get() key=|entry| entry.number children=row />
                </tbody>
            </table>
        </div>
    }
}

fn row(entry: Entry) -> AnyView {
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
    view! {
        <tr class=class>
            <td class="when">{decimal(&format!("{:.3}", traffic.time.as_secs_f64()))}</td>
            <td class="way">{format!("{arrow} {}", tr(&traffic.kind))}</td>
            <td class="bytes mono">{hex::format(&traffic.bytes)}</td>
            <td class="meaning">{tr(&explanation)}</td>
        </tr>
    }
    .into_any()
}
