//! The traffic analyser: filtered frames, newest first, that can be held and saved.

use std::sync::Arc;

use leptos::prelude::*;
use mx110_session::{
    tools::{analyser::Analyser, logs::Logs},
    traffic::{Entry, TrafficLog},
    world::Time,
};

use super::{filter, log::log, statistics::statistics};
use crate::{
    browser::files::download,
    i18n::{t, tr},
    parts::{Frames, part},
    ui::{keyed, spawn_while},
};

/// How many frames are listed while the list moves, and how many more each "Show older" adds.
const MOVING: usize = 30;
const PAGE: usize = 100;

/// The live traffic, or a log in its place.
pub(super) fn analyser() -> impl IntoView {
    let logs = part::<Logs>();
    keyed(
        move || logs.shown.get(),
        |shown| {
            if shown {
                log().into_any()
            } else {
                live().into_any()
            }
        },
    )
}

/// The filters, the frames and the statistics.
fn live() -> impl IntoView {
    let analyser = part::<Analyser>();
    let time = part::<Time>();
    let logs = part::<Logs>();
    let filter = analyser.filter;
    // A copy of the log from when the list was held.
    let copy = RwSignal::new(None::<Arc<[Entry]>>);
    let (most, shown) = (RwSignal::new(MOVING), RwSignal::new(Vec::new()));
    let held = Memo::new(move |_| copy.read().is_some());
    Effect::new(move |_| {
        filter.track();
        let (copy, most) = (copy.get(), most.get());
        spawn_while(async move {
            match copy {
                Some(entries) => shown.set(analyser.sift(&entries, most).await),
                None => analyser.follow(most, shown).await,
            }
        });
    });
    let hold = move |on: bool| {
        copy.set(on.then(|| analyser.newest(None).into()));
        most.set(if on { PAGE } else { MOVING });
    };
    let older = move |_| match held.get() {
        true => *most.write() += PAGE,
        false => hold(true),
    };
    let export = move |_| {
        let entries = copy.get().unwrap_or_else(|| analyser.newest(None).into());
        time.run(async move { download(analyser.file(&entries).await) });
    };
    let traffic = part::<TrafficLog>();
    let summary = Signal::derive(move || {
        let silences = traffic
            .silences()
            .filter(|_| !filter.read().lists_silences())?;
        Some(format!("{} {}", tr(&silences), t!("traffic-silences-help")))
    });
    view! {
        <section class="card analyser" aria-label=t!("analyser") data-control="analyser">
            {filter::controls(filter)}
            <Frames entries=shown held=true summary />
            <p class="empty" hidden=move || !shown.read().is_empty()>
                {t!("analyser-empty")}
            </p>
            <div class="row">
                <button aria-pressed=move || held.get().to_string() on:click=move |_| hold(!held.get())>
                    {t!("analyser-hold")}
                </button>
                <button disabled=move || most.get() != shown.read().len() on:click=older>
                    {t!("analyser-older")}
                </button>
                <button class="push" on:click=move |_| logs.shown.set(true)>
                    {t!("log-read")}
                </button>
                <button data-control="traffic-csv" on:click=export>
                    {t!("watch-save")}
                </button>
            </div>
        </section>
        {statistics()}
    }
}
