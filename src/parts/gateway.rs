//! What a gateway keeps out of reach, and what only the user can say of it.

use leptos::{ev::SubmitEvent, prelude::*};
use mx110_catalog::ModelId;
use mx110_master::{Barrier, Reach};
use mx110_session::{bridge::Bridge, connect::Connector, control::Outputs, link::Link};
use mx110_words::{Phrase, Say, Tone, gateway};

use super::context::part;
use crate::{
    i18n::{t, tr},
    ui::{Check, LineFields, button, hint, notice},
};

/// What a screen cannot do through `any` gateway, and through a `modbus` one besides.
pub fn gateway_limits(any: Option<Phrase>, modbus: Phrase) -> impl IntoView {
    let reach = part::<Link>().reach.get_untracked();
    let mut texts = Vec::from_iter(any.filter(|_| reach.has_fixed_line()));
    texts.extend(reach.is_modbus_only().then_some(modbus));
    notice(Tone::Info, &texts)
}

/// The gateway's limits and line, if there is a gateway.
pub fn gateway_card() -> impl IntoView {
    let reach = part::<Link>().reach.get_untracked();
    reach.gateway.map(|_| card(reach))
}

fn card(reach: Reach) -> impl IntoView {
    let link = part::<Link>();
    let bridge = part::<Bridge>();
    let connector = part::<Connector>();
    let present = untrack(|| link.usual_line());
    let line = RwSignal::new(present);
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        connector.set_gateway_line(line.get());
    };
    let limits = gateway::limits(Reach {
        unit_one: true,
        ..reach
    });
    let limits = Vec::from_iter(limits.iter().map(|limit| tr(limit))).join(" ");
    let doubt = Memo::new(move |_| bridge.doubt());
    view! {
        <form class="card" aria-label=t!("bridge-gateway") on:submit=submit>
            <div>
                <h2>{t!("bridge-gateway")}</h2>
                {hint(limits)}
            </div>
            {move || notice(Tone::Warning, doubt.read().as_slice())}
            <div class="row fields">
                <LineFields line />
                <button data-control="gateway-line" disabled=move || line.get() == present || link.is_busy()>
                    {t!("bridge-set-line")}
                </button>
            </div>
            {hint(t!("bridge-line-help"))}
            {reach.is_modbus_only().then(units)}
        </form>
    }
}

/// Address 1, and the models that the user has named.
fn units() -> impl IntoView {
    let link = part::<Link>();
    let bridge = part::<Bridge>();
    let outputs = part::<Outputs>();
    let named = move |(address, model): (u16, ModelId)| {
        let undo = button(t!("bridge-unname")).class("small");
        view! {
            <div class="row">
                <span>{t!("bridge-named", address = address, model = model.say())}</span>
                {undo.on_press(move || bridge.unname(address))}
            </div>
        }
    };
    // Either could take a module off the list while its outputs are still to be put back.
    let locked = move || link.is_busy() || !outputs.held.read().is_empty();
    view! {
        <fieldset class="gateway-units" role="none" disabled=locked>
            <div>
                <Check
                    label=t!("bridge-unit-one")
                    checked=Signal::derive(move || link.reach.read().unit_one)
                    on_change=move |allowed: bool| bridge.allow_unit_one(allowed)
                />
                <div>{hint(tr(&Barrier::UnitOne))}</div>
            </div>
            {move || bridge.named().into_iter().map(named).collect_view()}
        </fieldset>
    }
}
