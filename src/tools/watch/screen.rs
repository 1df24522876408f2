//! The Watch screen: the pace of polling, every module's values, and the trend.

use std::time::Duration;

use leptos::prelude::*;
use mx110_session::{
    leaving::Leaving, link::Link, polling::Polling, project::OpenProject, tools::trends::Trends,
};
use mx110_words::{Arg, Tone};

use super::{leaving::time_outs, modules::modules, trends::trend};
use crate::{
    i18n::t,
    parts::part,
    ui::{Notice, Select},
};

/// The intervals on offer, in milliseconds.
const INTERVALS: [u64; 8] = [0, 100, 250, 500, 1000, 2000, 10_000, 60_000];

/// The screen.
#[component]
pub fn WatchScreen() -> impl IntoView {
    let polling = part::<Polling>();
    let leaving = part::<Leaving>();
    let link = part::<Link>();
    let (project, trends) = (part::<OpenProject>(), part::<Trends>());
    let drawing = Memo::new(move |_| !trends.chosen.read().is_empty());
    let option = |milliseconds: u64| {
        let text = match milliseconds {
            0 => t!("watch-fastest"),
            _ => t!("watch-every", seconds = milliseconds as f64 / 1000.0),
        };
        (milliseconds.to_string(), text)
    };
    let rate = move || {
        let rate = polling.rate.get().filter(|_| polling.is_polling())?;
        let (polls, round) = (
            Arg::fixed(rate.polls, 1),
            Arg::fixed(rate.round.as_secs_f64(), 2),
        );
        Some(t!("watch-rate", polls = polls, round = round))
    };
    let toggle = move |_| match polling.paused.get() {
        true => polling.paused.set(false),
        false => leaving.pause(),
    };
    let guarded = Memo::new(move |_| polling.guarded());
    let shortest = Memo::new(move |_| guarded.read().iter().map(|pair| pair.1).min());
    let pace = Memo::new(move |_| {
        let time_out = Duration::from_secs(shortest.get()?.into());
        if polling
            .rate
            .get()
            .is_some_and(|rate| rate.round >= time_out)
        {
            return Some(t!("watch-too-slow"));
        }
        let longest = polling.longest_interval();
        (polling.interval.get() > longest)
            .then(|| t!("watch-hurried", seconds = longest.as_secs_f64()))
    });
    let alarm = move || {
        let guarded = guarded.get();
        let text = (!guarded.is_empty())
            .then(|| t!("watch-guarding", modules = time_outs(project, &guarded)))?;
        Some(view! {
            <Notice tone=Tone::Warning>
                <p>{text} " " {pace}</p>
            </Notice>
        })
    };
    view! {
        <div class="screen watch" class:drawing=drawing class:enlarged=move || drawing.get() && trends.enlarged.get()>
            <header class="row">
                <h1>{t!("tool-watch")}</h1>
                <small class="muted push" data-control="rate">
                    {rate}
                </small>
                <Select
                    bare=true
                    label=t!("watch-interval")
                    options=INTERVALS.map(option).into()
                    value=Signal::derive(move || (polling.interval.get().as_millis() as u64).to_string())
                    on_change=move |text: String| {
                        polling.interval.set(Duration::from_millis(text.parse().unwrap_or_default()))
                    }
                />
                <button data-control="pause" disabled=move || link.listening.get().is_some() on:click=toggle>
                    {move || if polling.paused.get() { t!("watch-go-on") } else { t!("watch-pause") }}
                </button>
            </header>
            {alarm}
            {modules()}
            {trend()}
        </div>
    }
}
