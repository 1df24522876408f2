//! The devices that have been found, and the addresses among them that are in each other's way.

use leptos::prelude::*;
use mx110_catalog::{ModelId, Network};
use mx110_master::Seat;
use mx110_session::{
    bridge::Bridge,
    bus::Bus,
    link::Link,
    location::{Navigation, Tool},
    place::Place,
    search::Search,
    tools::find::{Finder, Row},
    write::Mover,
};
use mx110_words::{Arg, Phrase, Tone};

use crate::{
    i18n::{t, tr},
    parts::{href, model_options, part},
    ui::{Notice, Select, badge, paragraphs, table},
};

/// The table of devices, with any warning of their addresses.
#[component]
pub fn Results() -> impl IntoView {
    let finder = part::<Finder>();
    let rows = Memo::new(move |_| finder.rows());
    let advice = Memo::new(move |_| finder.advice());
    let list = move || {
        let rows = rows.get();
        (!rows.is_empty()).then(|| {
            let heads = [
                t!("fact-address"),
                t!("find-device"),
                t!("fact-line"),
                t!("find-status"),
            ];
            view! {
                <section class="card found" aria-label=t!("find-found")>
                    <h2>{t!("find-found")}</h2>
                    {table(heads.into(), rows.into_iter().map(row).collect())}
                </section>
            }
        })
    };
    (list, nameless(), move || warning(advice.get()))
}

fn row(row: Row) -> Vec<AnyView> {
    let search = part::<Search>();
    let link = part::<Link>();
    let bus = part::<Bus>();
    let (place, name) = (row.place, tr(&row.name));
    let name = match row.is_module {
        true => view! { <a href=href(place)>{name}</a> }.into_any(),
        false => name.into_any(),
    };
    let actions = (row.tone != Tone::Good).then(|| {
        let asking = move || search.asking.read().contains(&place);
        let label = move || if asking() { t!("typed-asking") } else { t!("find-ask-again") };
        view! {
            <div class="row push">
                <button
                    class="small"
                    data-control="ask-again"
                    disabled=move || asking() || link.is_busy()
                    on:click=move |_| search.ask_again(place)
                >
                    {label}
                </button>
                <button class="small" disabled=move || link.is_busy() on:click=move |_| bus.remove(place)>
                    {t!("find-forget")}
                </button>
            </div>
        }
    });
    let status = view! {
        <div class="row">{badge(row.tone, tr(&row.status))} {actions}</div>
        <small class="muted">{row.detail.map(|detail| tr(&detail))}</small>
    };
    let (address, line) = (place.address.to_string(), place.line.to_string());
    vec![address.into_any(), name, line.into_any(), status.into_any()]
}

/// The devices that give no name through a Modbus TCP gateway.
fn nameless() -> impl IntoView {
    let finder = part::<Finder>();
    let places = Memo::new(move |_| finder.nameless());
    let any = Memo::new(move |_| !places.read().is_empty());
    move || {
        any.get().then(|| {
            view! {
                <section class="card" aria-label=t!("bridge-nameless")>
                    <div>
                        <h2>{t!("bridge-nameless")}</h2>
                        <small class="muted">{t!("gateway-nameless")}</small>
                    </div>
                    <For each=move || places.get() key=|place| *place children=naming />
                </section>
            }
        })
    }
}

/// Lets the user say which model the device at `place` is. None is chosen for them.
fn naming(place: Place) -> impl IntoView {
    let bridge = part::<Bridge>();
    let link = part::<Link>();
    let (chosen, asking) = (RwSignal::new(String::new()), RwSignal::new(false));
    let model = move || chosen.read().parse::<ModelId>().ok();
    let name = move |_| {
        let Some(model) = model() else { return };
        asking.set(true);
        bridge.name(place, model, move || _ = asking.try_set(false));
    };
    let options = [vec![(String::new(), t!("project-choose"))], model_options()].concat();
    view! {
        <div class="row fields">
            <Select
                label=t!("bridge-model", address = place.address)
                options
                value=chosen
                on_change=move |key: String| chosen.set(key)
            />
            <button
                data-control="name-model"
                disabled=move || model().is_none() || asking.get() || link.is_busy()
                on:click=name
            >
                {t!("bridge-name")}
            </button>
        </div>
    }
}

fn warning((texts, plan): (Vec<Phrase>, Vec<(Seat, Network)>)) -> impl IntoView {
    let mover = part::<Mover>();
    let navigation = part::<Navigation>();
    let step = |(seat, new): &(Seat, Network)| {
        let model = seat.model.map_or(String::new(), |model| tr(&model));
        format!("{model} {} → {}", seat.network.address, new.address)
    };
    let steps = t!("find-plan", steps = plan.iter().map(step).collect::<Arg>());
    let offer = (!plan.is_empty()).then(|| {
        let carry = move |_| {
            let places = plan.iter().map(|(seat, new)| (seat.network, *new));
            mover.propose(places);
            navigation.show(Tool::Move);
        };
        view! {
            <div class="row">
                <p class="grow">
                    <strong>{steps}</strong>
                </p>
                <button data-control="address-plan" on:click=carry>
                    {t!("find-use-plan")}
                </button>
            </div>
        }
    });
    (!texts.is_empty())
        .then(|| view! { <Notice tone=Tone::Warning>{paragraphs(&texts)} {offer}</Notice> })
}
