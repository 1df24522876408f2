//! What a module is and where it answers, with any doubt about either.

use leptos::prelude::*;
use mx110_catalog::{Evidence, Model, ParamId};
use mx110_master::{Basis, Module, project::MAX_NAME};
use mx110_session::{
    bus::Bus, help::Help, link::Link, location::Navigation, mirror::Mirror, place::Place,
    project::OpenProject,
};
use mx110_words::{Arg, Phrase, Say, Tone, catalog as words, firmware};

use crate::{
    i18n::{t, tr},
    parts::{part, save_and_report},
    ui::{Glyph, Icon, Notice, badge, focus_first, is_enter, notice, paragraphs},
};

/// The heading of a module's screen.
#[component]
pub fn Head(
    /// Where the module answers.
    place: Place,
) -> impl IntoView {
    let bus = part::<Bus>();
    let module = Memo::new(move |_| bus.with(place, |state| state.module.clone()));
    let elsewhere = Memo::new(move |_| {
        let stored = bus.with(place, |state| {
            state.readout.as_ref()?.stored_elsewhere(&state.module)
        })??;
        let (address, line) = (stored.address, stored.line.to_string());
        Some(t!(
            "module-stored-elsewhere",
            address = address,
            line = line
        ))
    });
    let owen_only = Memo::new(move |_| {
        bus.with(place, |state| {
            firmware::owen_only(&state.module, &state.settings())
        })?
    });
    let unconfirmed = Memo::new(move |_| words::unconfirmed(module.read().as_ref()?));
    view! {
        <header class="identity">
            <div class="row">
                <h1>{move || module.read().as_ref().map(|module| tr(&module.model))}</h1>
                {label(place)}
                {keep()}
            </div>
            {move || module.get().map(|module| facts(&module))}
        </header>
        {move || {
            module
                .get()
                .filter(|module| module.basis == Basis::Inferred)
                .map(|module| {
                    view! {
                        <Notice tone=Tone::Warning>
                            <p>{t!("module-inferred")}</p>
                            {choices(&module)}
                        </Notice>
                    }
                })
        }}
        {move || unconfirmed.get().map(|text| notice(Tone::Warning, &[text]))}
        {move || owen_only.get().map(|text| notice(Tone::Info, &[text]))}
        {move || elsewhere.get().map(|text| view! { <Notice tone=Tone::Warning>{text}</Notice> })}
    }
}

/// The button that reads the module's settings afresh.
pub fn read_again(place: Place) -> impl IntoView {
    let (bus, link) = (part::<Bus>(), part::<Link>());
    let (mirror, help) = (part::<Mirror>(), part::<Help>());
    let reading = move || bus.with(place, |state| state.reading).unwrap_or_default();
    let read = move |_| match mirror.is_watching() {
        true => help.ask_to_read(place),
        false => bus.read_again(place),
    };
    view! {
        <button class="small" data-control="read" disabled=move || reading() || link.is_busy() on:click=read>
            <Icon glyph=Glyph::REFRESH />
            {t!("module-read")}
        </button>
    }
}

fn label(place: Place) -> impl IntoView {
    let (project, mirror) = (part::<OpenProject>(), part::<Mirror>());
    let text = Memo::new(move |_| project.label(place));
    view! {
        <input
            type="text"
            class="naming label-field"
            data-control="label"
            autocomplete="off"
            spellcheck="false"
            maxlength=MAX_NAME.to_string()
            aria-label=t!("label-field")
            placeholder=t!("label-example")
            title=text
            readonly=move || mirror.is_watching()
            prop:value=text
            on:input=move |event| project.rename(place, |it| it.label = event_target_value(&event))
            on:keydown=move |event| {
                if is_enter(&event) {
                    focus_first("main .name-field");
                }
            }
        />
    }
}

/// Save and Report, which are the user's to press and not a helper's.
fn keep() -> impl IntoView {
    let mirror = part::<Mirror>();
    view! {
        <div class="row" hidden=move || mirror.is_watching()>
            {save_and_report()}
        </div>
    }
}

/// `value`, as a button that leads to the field of `param`.
fn changeable(place: Place, param: ParamId, value: String, label: String) -> AnyView {
    let (bus, navigation, help) = (part::<Bus>(), part::<Navigation>(), part::<Help>());
    let unread = move || {
        bus.with(place, |state| state.settings().get(param))
            .flatten()
            .is_none()
    };
    let go = move |_| {
        if untrack(|| navigation.screen()) != place.into() {
            help.roam();
            navigation.show(place);
        }
        let field = format!("main [data-control={}-0] > :first-child", param.key());
        request_animation_frame(move || focus_first(&field));
    };
    view! {
        <button class="changeable" aria-label=label.clone() title=label disabled=unread on:click=go>
            {value}
            <Icon glyph=Glyph::EDIT />
        </button>
    }
    .into_any()
}

fn facts(module: &Module) -> impl IntoView + use<> {
    let place = Place::from(module.network());
    let (address, line) = (place.address.to_string(), place.line.to_string());
    let (to_address, to_speed) = (
        t!("fact-change-address", value = &address),
        t!("fact-change-speed", value = &line),
    );
    let protocols: Arg = module.protocols.iter().map(Say::say).collect();
    let facts = [
        (
            t!("fact-address"),
            Some(changeable(place, ParamId::Address, address, to_address)),
        ),
        (
            t!("fact-line"),
            Some(changeable(place, ParamId::Baud, line, to_speed)),
        ),
        (
            t!("fact-protocols"),
            Some(tr(&Phrase::just(protocols)).into_any()),
        ),
        (
            t!("fact-version"),
            module.version.clone().map(IntoAny::into_any),
        ),
    ];
    let fact = |(name, value): (String, Option<AnyView>)| {
        Some(view! {
            <div>
                <dt>{name}</dt>
                <dd>{value?}</dd>
            </div>
        })
    };
    let overrule =
        (module.basis != Basis::Inferred && !module.alternatives.is_empty()).then(|| {
            view! {
                <details class="overrule">
                    <summary>{t!("module-overrule")}</summary>
                    <p class="muted">{t!("module-overrule-help")}</p>
                    {choices(module)}
                </details>
            }
        });
    view! {
        <div class="row asides">
            <dl class="facts">{facts.into_iter().filter_map(fact).collect_view()}</dl>
            <span class="muted">{tr(&words::model_description(module.model))}</span>
            {evidence(module.description())}
            {overrule}
        </div>
    }
}

/// What the page's knowledge of `model` rests on: a badge, which opens into the details.
fn evidence(model: &Model) -> Option<impl IntoView + use<>> {
    let said = words::evidence(model);
    let (short, details) = said.split_first()?;
    let mut all = model
        .register_evidence()
        .into_iter()
        .chain([model.evidence]);
    let tone = match all.all(|evidence| evidence == Evidence::Manual) {
        true => Tone::Good,
        false => Tone::Info,
    };
    Some(view! {
        <details class="overrule" data-control="evidence">
            <summary>{badge(tone, tr(short))}</summary>
            {paragraphs(details)}
        </details>
    })
}

/// A button for each model that the user may vouch for.
fn choices(module: &Module) -> impl IntoView + use<> {
    let link = part::<Link>();
    let mirror = part::<Mirror>();
    let bus = part::<Bus>();
    let place = Place::from(module.network());
    let unconfirmed = (module.basis == Basis::Inferred).then_some(module.model);
    let button = move |model| {
        view! {
            <button
                class="small"
                disabled=move || link.is_busy() || mirror.is_watching()
                on:click=move |_| bus.confirm_model(place, model)
            >
                {t!("module-confirm", model = words::model_name(model))}
            </button>
        }
    };
    let models = unconfirmed
        .into_iter()
        .chain(module.alternatives.iter().copied());
    view! { <div class="row">{models.map(button).collect_view()}</div> }
}
