//! What the verification and the calibration of an analog input ask for.

use leptos::prelude::*;
use mx110_catalog::{ChannelKind, ModelId, ParamId};
use mx110_session::{
    bus::Bus,
    link::Link,
    location::Source,
    place::Place,
    tools::procedures::{Calibrating, Procedures, RANGES},
};
use mx110_words::catalog as words;

use super::record;
use crate::{
    i18n::{t, tr},
    parts::{part, place_list, text_field},
    ui::{Select, button},
};

fn is_analog(model: ModelId) -> bool {
    model.model().has(ChannelKind::Analog)
}

pub(super) fn choose_input() -> AnyView {
    let procedures = part::<Procedures>();
    let bus = part::<Bus>();
    let module = Memo::new(move |_| procedures.work().verification.module);
    let choose = move |place| {
        let module = bus.get(place).map(|state| (place, state.module.model));
        procedures
            .change(|work| (work.verification.module, work.verification.check) = (module, None));
    };
    let inputs = move || {
        let (place, id) = module.get()?;
        let model = id.model();
        let name =
            |input| untrack(|| procedures.with_names(place, id, words::input_name(model, input)));
        let options = (0..model.inputs)
            .map(|input| (input.to_string(), tr(&name(input))))
            .collect();
        let value = Signal::derive(move || procedures.work().verification.input.to_string());
        let on_change = move |input: String| {
            procedures.change(|work| {
                (work.verification.input, work.verification.check) =
                    (input.parse().unwrap_or(0), None)
            });
        };
        Some(view! { <Select label=t!("form-channel") options value on_change /> })
    };
    let modules = place_list(
        t!("project-module"),
        is_analog,
        Signal::derive(move || Some(module.get()?.0)),
        Callback::new(choose),
    );
    view! { <div class="row fields">{modules} {inputs}</div> }.into_any()
}

pub(super) fn choose() -> AnyView {
    let procedures = part::<Procedures>();
    let restart = move |edit: &dyn Fn(&mut Calibrating)| {
        procedures.change(|work| {
            work.calibration.done.clear();
            edit(&mut work.calibration);
        });
    };
    let chosen = Signal::derive(move || procedures.work().calibration.place);
    let modules = place_list(
        t!("project-module"),
        is_analog,
        chosen,
        Callback::new(move |place| restart(&|own| own.place = Some(place))),
    );
    let options = RANGES
        .map(|code| {
            (
                code.to_string(),
                tr(&words::choice_label(ParamId::SensorType, code)),
            )
        })
        .into();
    let value = Signal::derive(move || procedures.work().calibration.range.to_string());
    let on_change =
        move |code: String| restart(&|own| own.range = code.parse().unwrap_or(RANGES[0]));
    let typed = Signal::derive(move || procedures.work().calibration.code.clone());
    let code = text_field(
        t!("calibrate-code"),
        typed,
        Callback::new(move |code| restart(&|own| own.code.clone_from(&code))),
    );
    view! {
        {modules}
        <div class="row fields">
            <Select label=t!("calibrate-range") options value on_change />
            {code}
        </div>
    }
    .into_any()
}

pub(super) fn point(at: usize) -> AnyView {
    let procedures = part::<Procedures>();
    let now = move || {
        t!(
            "verify-now",
            value = procedures.with(|work| work.verification.reading(procedures))
        )
    };
    let source = bench_source(untrack(|| procedures.work()).verification.signal(at));
    view! {
        <div class="row">
            <strong class="grow">{now}</strong>
            {source}
        </div>
        {results()}
    }
    .into_any()
}

pub(super) fn results() -> AnyView {
    let procedures = part::<Procedures>();
    let rows = Memo::new(move |_| Some(procedures.work().verification.record(procedures)?.rows));
    (move || record::table(&rows.get().unwrap_or_default())).into_any()
}

pub(super) fn source(top: bool) -> AnyView {
    let procedures = part::<Procedures>();
    let button = bench_source(untrack(|| procedures.work()).calibration.signal(top));
    button
        .map(|button| view! { <div class="row">{button}</div> })
        .into_any()
}

/// On the demo, a button that stands in for the calibrator.
pub(super) fn bench_source(signal: Option<(Place, u8, String)>) -> Option<impl IntoView> {
    let link = part::<Link>();
    let procedures = part::<Procedures>();
    let signal = signal.filter(|_| untrack(|| link.source()) == Some(Source::Demo))?;
    let wire = move || procedures.apply_on_bench(signal.clone());
    Some(
        button(t!("calibrate-wire"))
            .class("small")
            .control("bench-signal")
            .on_press(wire),
    )
}
