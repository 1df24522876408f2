//! What the check of the relays asks for.

use leptos::prelude::*;
use mx110_catalog::{ChannelKind, Circuit, ModelId, ParamId, Slot};
use mx110_master::Live;
use mx110_session::{
    bus::Bus,
    control::{Occasion, Outputs},
    place::Place,
    tools::procedures::{Procedures, is_reading, passes},
};
use mx110_words::{Phrase, catalog as words, say};

use super::record::{self, verdict_badge};
use crate::{
    i18n::{t, tr},
    parts::{doubts, part, place_list},
    ui::{Check, Lamp, button, hint, paragraph, table},
};

pub(super) fn choose_module() -> AnyView {
    let procedures = part::<Procedures>();
    let chosen = Signal::derive(move || Some(procedures.work().relays.module?.0));
    let choose = move |place| procedures.choose_relays(place);
    place_list(
        t!("project-module"),
        |model| model.model().has(ChannelKind::Switched),
        chosen,
        Callback::new(choose),
    )
    .into_any()
}

pub(super) fn confirm_isolation(label: String) -> AnyView {
    let procedures = part::<Procedures>();
    let checked = procedures.isolated;
    let on_change = move |on: bool| checked.set(on);
    view! { <Check label checked on_change /> }.into_any()
}

pub(super) fn measurements() -> AnyView {
    let procedures = part::<Procedures>();
    let bus = part::<Bus>();
    let Some((place, model)) = untrack(|| procedures.work()).relays.module else {
        return ().into_any();
    };
    let live = Memo::new(move |_| bus.live(place).values.unwrap_or_default());
    let caveat = Memo::new(move |_| {
        words::outputs_caveat(&live.read()).filter(|_| live.read().outputs.is_none())
    });
    let rows = (0..model.model().outputs).map(|output| relay(place, model, output, live));
    let head = vec![
        t!("relays-relay"),
        t!("relays-switch"),
        t!("relays-closed"),
        t!("relays-open"),
        t!("review-result"),
    ];
    view! {
        {doubts(place, Occasion::Driving)}
        <div class="relay-check">{table(head, rows.collect())}</div>
        {model.model().terminals.iter().any(|block| block.assumed).then(|| hint(t!("wiring-assumed")))}
        {move || caveat.get().map(|caveat| view! { <small class="muted">{tr(&caveat)}</small> })}
    }
    .into_any()
}

fn relay(place: Place, model: ModelId, output: u8, live: Memo<Live>) -> Vec<AnyView> {
    let procedures = part::<Procedures>();
    let outputs = part::<Outputs>();
    let at = usize::from(output);
    let name = untrack(|| procedures.with_names(place, model, words::output_name(output)));
    let terminals = untrack(|| procedures.terminals(place, model, Circuit::Output(output)));
    let terminals = terminals.map(|it| hint(t!("sheet-at-terminals", terminals = it)));
    let typed = Memo::new(move |_| {
        procedures
            .with(|work| work.relays.readings.get(at).cloned())
            .unwrap_or_default()
    });
    let lock = Memo::new(move |_| outputs.lock(place, output));
    let shut = Signal::derive(move || {
        procedures.is_occupied() || !procedures.is_testing(place) || lock.read().is_some()
    });
    let switch = |text, on| {
        let order = move || procedures.switch_relay(output, on);
        button(text)
            .class("small")
            .control("relay-switch")
            .disabled(shut)
            .on_press(order)
    };
    let contact = Memo::new(move |_| live.read().number(Slot::new(ParamId::Outputs, output)));
    let on = Signal::derive(move || contact.get() == Some(1.0));
    let known = Memo::new(move |_| contact.get().is_some());
    let told = Memo::new(move |_| words::output_state(&live.read(), output));
    let state = move || {
        match known.get() {
        true => {
            view! {
                <Lamp on />
                <span class="unseen">{move || if on.get() { t!("live-closed") } else { t!("live-open") }}</span>
            }.into_any()
        }
        false => view! { <small class="muted">{move || told.get().map(|told| tr(&told))}</small> }.into_any(),
    }
    };
    let switches = view! {
        <div class="row">{switch(t!("relays-on"), true)} {switch(t!("relays-off"), false)} {state}</div>
        <small class="muted">{move || lock.get().map(|lock| tr(&lock))}</small>
    };
    let field = |which: usize, heading: Phrase| {
        let text = move || typed.read()[which].clone();
        let wrong = move || !text().trim().is_empty() && !is_reading(&text());
        let type_in =
            move |event| procedures.type_reading(output, which, event_target_value(&event));
        let label = t!("slot-of-channel", channel = name.clone(), param = heading);
        view! {
            <input
                type="text"
                maxlength="12"
                autocomplete="off"
                aria-label=label
                aria-invalid=move || wrong().to_string()
                prop:value=text
                on:input=type_in
            />
            <small class="problem">{move || wrong().then(|| t!("relays-not-a-reading"))}</small>
        }
    };
    let result = move || passes(&typed.read()).map(|passed| verdict_badge(Some(passed)));
    vec![
        (paragraph(tr(&name), ""), terminals).into_any(),
        switches.into_any(),
        field(0, say!("relays-closed")).into_any(),
        field(1, say!("relays-open")).into_any(),
        result.into_any(),
    ]
}

pub(super) fn summary() -> AnyView {
    let procedures = part::<Procedures>();
    let relays = untrack(|| procedures.work()).relays;
    let rows = relays
        .record(procedures)
        .map(|it| record::named(it.place, it.model, &it.rows));
    let asked = (relays.module).map(|(place, _)| doubts(place, Occasion::PuttingBack));
    (record::table(&rows.unwrap_or_default()), asked).into_any()
}
