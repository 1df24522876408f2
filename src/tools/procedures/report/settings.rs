//! One module's settings in the report.

use leptos::prelude::*;
use mx110_catalog::{Evidence, Model, Param, Section, Settings, Slot};
use mx110_master::project::Channels;
use mx110_session::{
    bus::Bus,
    place::Place,
    project::{Naming, OpenProject, named},
    tools::procedures::Procedures,
};
use mx110_words::{Phrase, Tone, catalog as words, names::with_names, say};

use super::super::record;
use crate::{
    i18n::tr,
    parts::part,
    ui::{notice, paragraph},
};

/// The parameters that fit across a printed page. A table with more is cut into equal parts.
const MOST_COLUMNS: usize = 7;
/// The same beside names.
const MOST_NAMED_COLUMNS: usize = 5;

pub(super) fn module(place: Place) -> impl IntoView {
    let (bus, project, procedures) = (part::<Bus>(), part::<OpenProject>(), part::<Procedures>());
    let known = Memo::new(move |_| {
        let silent = procedures.taken(place).is_some_and(|it| it.live.is_err());
        let held = bus.with(place, |it| {
            (it.model(), it.settings(), silent || it.failure.is_some())
        });
        held.map(|held| (held, project.naming(place)))
    });
    let content = move || {
        let ((model, settings, is_old), Naming { label, channels }) = known.get()?;
        let evidence = (model.evidence != Evidence::Manual).then(|| {
            let sentences = Vec::from_iter(words::evidence(model).iter().skip(1).map(|it| tr(it)));
            paragraph(sentences.join(" "), "muted")
        });
        Some(view! {
            <h3 class="typed">{tr(&named(&label, model.id, Some(place)))}</h3>
            {is_old.then(|| notice(Tone::Warning, &[say!("paper-as-last-read")]))}
            {evidence}
            {tables(model, &settings, &channels)}
        })
    };
    view! { <section class="paper-settings">{content}</section> }
}

/// The single values as a list, and for each section a table of channel by parameter.
fn tables(
    model: &'static Model,
    settings: &Settings,
    channels: &Channels,
) -> impl IntoView + use<> {
    let value = |param: &Param, channel| {
        let held = settings.get(Slot::new(param.id, channel));
        held.map_or(say!("form-not-read"), |held| words::value(param, held))
    };
    let single = model
        .stored_in(settings)
        .filter(|param| param.channels == 1);
    let single = single.map(|param| {
        view! {
            <div>
                <dt>{tr(&words::param_title(param))}</dt>
                <dd>{tr(&value(param, 0))}</dd>
            </div>
        }
    });
    // Parameters of the same channels share a table, whatever their section.
    let mut groups: Vec<(Option<Phrase>, Vec<&Param>)> = Vec::new();
    for param in Section::ALL.iter().flat_map(|section| {
        model
            .stored()
            .filter(|param| param.id.section() == Some(*section))
    }) {
        let first = words::channel_name(model, param.id.into());
        match groups.iter_mut().find(|group| group.0 == first) {
            _ if first.is_none() => {}
            Some(group) => group.1.push(param),
            None => groups.push((first, vec![param])),
        }
    }
    let grid = |params: &[&Param]| {
        let head = [say!("form-channel")]
            .into_iter()
            .chain(params.iter().map(|param| words::param_title(param)));
        let row = |slot: Slot| {
            let values = params.iter().map(|param| value(param, slot.channel));
            let name = words::channel_name(model, slot).map(|it| with_names(it, model, channels));
            name.into_iter().chain(values).collect()
        };
        record::table(
            &[head.collect()]
                .into_iter()
                .chain(params[0].slots().map(row))
                .collect::<Vec<_>>(),
        )
    };
    let most = if channels.is_empty() {
        MOST_COLUMNS
    } else {
        MOST_NAMED_COLUMNS
    };
    let parts = groups.iter().flat_map(|(_, params)| {
        let count = params.len().div_ceil(most);
        params.chunks(params.len().div_ceil(count))
    });
    view! {
        <dl class="paper-values">{single.collect_view()}</dl>
        {parts.map(grid).collect_view()}
    }
}
