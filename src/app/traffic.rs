//! The latest traffic, beneath every screen.

use leptos::prelude::*;
use mx110_session::{reader::Reader, traffic::TrafficLog};

use crate::{
    i18n::{t, tr},
    parts::{Frames, part},
    ui::{Glyph, Icon},
};

/// How many frames are drawn while the list moves, and once it is held.
const MOVING: usize = 12;
const HELD: usize = 200;

/// The newest frames, newest first.
#[component]
pub fn TrafficPane() -> impl IntoView {
    let reader = part::<Reader>();
    let traffic = part::<TrafficLog>();
    let open = Memo::new(move |_| !reader.preferences().traffic_folded);
    let held = RwSignal::new(false);
    let entries = Signal::derive(move || match held.get() {
        true => untrack(|| traffic.newest(HELD)),
        false => traffic.newest(MOVING),
    });
    let summary = Signal::derive(move || traffic.silences().map(|it| tr(&it)));
    view! {
        <section class="traffic" aria-label=t!("traffic")>
            <header class="row">
                <button
                    class="quiet small"
                    aria-expanded=move || open.get().to_string()
                    on:click=move |_| reader.prefer(|it| it.traffic_folded ^= true)
                >
                    <Icon glyph=Glyph::CHEVRON />
                    {t!("traffic")}
                </button>
                <button
                    class="small push"
                    hidden=move || !open.get()
                    aria-pressed=move || held.get().to_string()
                    on:click=move |_| held.update(|held| *held = !*held)
                >
                    {t!("traffic-hold")}
                </button>
            </header>
            {move || open.get().then(|| view! { <Frames entries held summary brief=true /> })}
        </section>
    }
}
