//! What the recovery, the replacement and the protection of a module ask for.

use leptos::prelude::*;
use mx110_catalog::text::MAX_FILE_BYTES;
use mx110_master::project::Module;
use mx110_session::{
    bus::Bus,
    project::{Document, title},
    tools::procedures::{Procedures, Recovery},
};
use mx110_wire::Protocol;
use mx110_words::Phrase;

use crate::{
    i18n::{t, tr},
    parts::{OpenText, model_list, part, place_list},
    ui::Select,
};

pub(super) fn choose_model() -> AnyView {
    let procedures = part::<Procedures>();
    let chosen = Signal::derive(move || procedures.work().recovery.model);
    let choose = move |model| {
        procedures.change(|work| {
            work.recovery = Recovery {
                model,
                ..Recovery::default()
            }
        })
    };
    view! { <div class="row">{model_list(chosen, Callback::new(choose))}</div> }.into_any()
}

pub(super) fn choose_source() -> AnyView {
    let procedures = part::<Procedures>();
    let bus = part::<Bus>();
    let file = RwSignal::new(None::<Document>);
    let chosen = Memo::new(move |_| procedures.work().replacement.source.clone());
    let choose = move |source| procedures.choose_source(source);
    let read = Memo::new(move |_| {
        bus.modules
            .read()
            .iter()
            .filter(|state| state.readout.is_some())
            .count()
    });
    let list = move || {
        read.track();
        let file = file.get();
        let mut sources = untrack(|| procedures.sources(file));
        sources.extend(
            chosen
                .get_untracked()
                .filter(|chosen| !sources.contains(chosen)),
        );
        let name = |(at, (module, origin)): (usize, &(Module, Phrase))| {
            (
                at.to_string(),
                format!("{} ({})", tr(&title(module)), tr(origin)),
            )
        };
        let options = [(String::new(), t!("project-choose"))]
            .into_iter()
            .chain(sources.iter().enumerate().map(name))
            .collect();
        let sources = StoredValue::new(sources);
        let value = Signal::derive(move || {
            let at = sources
                .read_value()
                .iter()
                .position(|source| Some(source) == chosen.read().as_ref());
            at.map(|at| at.to_string()).unwrap_or_default()
        });
        let on_change = move |at: String| {
            choose(
                at.parse()
                    .ok()
                    .and_then(|at: usize| sources.read_value().get(at).cloned()),
            )
        };
        view! { <Select label=t!("replace-source") options value on_change /> }
    };
    let on_open = move |name, bytes| match Document::open(name, bytes) {
        Ok(document) => {
            procedures.failure.set(None);
            let only = document.entries.len() == 1;
            choose(
                procedures
                    .sources(Some(document.clone()))
                    .into_iter()
                    .next()
                    .filter(|_| only),
            );
            file.set(Some(document));
        }
        Err(cause) => procedures.failure.set(Some(cause)),
    };
    view! {
        {list}
        <div class="row">
            <OpenText label=t!("project-open") accept=".toml,.txt" limit=MAX_FILE_BYTES on_open />
        </div>
    }
    .into_any()
}

pub(super) fn choose_protocol() -> AnyView {
    let procedures = part::<Procedures>();
    let protocols = untrack(|| procedures.work()).replacement.protocols();
    if protocols.is_empty() {
        return ().into_any();
    }
    let options = protocols
        .into_iter()
        .map(|it| (it.name().to_owned(), tr(&it)))
        .collect();
    let value = Signal::derive(move || {
        let chosen = procedures.work().replacement.protocol;
        chosen.map_or("", Protocol::name).to_owned()
    });
    let on_change = move |name: String| {
        if let Ok(protocol) = name.parse() {
            procedures.change(|work| work.replacement.protocol = Some(protocol));
        }
    };
    let settled = move || procedures.acting.get() || procedures.work().replacement.moved.is_some();
    view! {
        <fieldset class="row" disabled=settled>
            <Select label=t!("replace-protocol") options value on_change />
        </fieldset>
    }
    .into_any()
}

pub(super) fn choose_protected() -> AnyView {
    let procedures = part::<Procedures>();
    place_list(
        t!("project-module"),
        |model| model.model().jumpers.protect.is_some(),
        Signal::derive(move || procedures.with(|work| Some(work.protection.module?.0))),
        Callback::new(move |place| procedures.choose_protected(place)),
    )
    .into_any()
}
