//! The report's tables of the whole bus: its devices, their errors, and their maintenance.

use leptos::prelude::*;
use mx110_session::{
    bus::Bus,
    place::Place,
    project::{OpenProject, named},
    tools::procedures::{CHORES, Due, Procedures, blank},
};
use mx110_words::{Arg, Phrase, Say, say};

use super::super::record;
use crate::{i18n::t, parts::part, ui::hint};

pub(super) fn devices() -> impl IntoView {
    let bus = part::<Bus>();
    let project = part::<OpenProject>();
    let mut rows = vec![vec![
        say!("fact-address"),
        say!("project-module"),
        say!("fact-line"),
        say!("fact-protocols"),
        say!("fact-version"),
    ]];
    let mut row =
        |place: Place, name, protocols: &[mx110_wire::Protocol], version: &Option<String>| {
            let protocols = Phrase::just(protocols.iter().map(Say::say).collect::<Arg>());
            let version = version.as_ref().map_or(blank(), Phrase::just);
            rows.push(vec![
                Phrase::just(place.address),
                name,
                Phrase::just(place.line.to_string()),
                protocols,
                version,
            ]);
        };
    for state in bus.modules.read().iter() {
        let (module, label) = (&state.module, project.label(state.place()));
        row(
            state.place(),
            named(&label, module.model, None),
            &module.protocols,
            &module.version,
        );
    }
    for device in bus.strangers.read().iter() {
        let name = mx110_master::Identity::Unknown(device.clone()).say();
        row(device.target.network.into(), name, &device.protocols, &None);
    }
    record::table(&rows)
}

pub(super) fn errors(places: &[Place]) -> impl IntoView + use<> {
    let procedures = part::<Procedures>();
    let statistics = procedures.statistics.read();
    let mut rows = vec![vec![
        say!("fact-address"),
        say!("paper-requests"),
        say!("paper-timeouts"),
        say!("paper-damaged"),
        say!("paper-rate"),
        say!("paper-latency"),
    ]];
    for place in places {
        let counts = statistics.of(place.address);
        let latency = counts
            .mean_latency()
            .map(|time| Arg::fixed(time.as_secs_f64() * 1e3, 0));
        let cells = [
            place.address.into(),
            counts.requests.into(),
            counts.timeouts.into(),
            (counts.damaged + counts.garbage).into(),
            Arg::fixed(counts.error_rate() * 100.0, 1),
            latency.unwrap_or(blank().into()),
        ];
        rows.push(cells.map(Phrase::just).into());
    }
    record::table(&rows)
}

pub(super) fn upkeep() -> impl IntoView {
    let (bus, project, procedures) = (part::<Bus>(), part::<OpenProject>(), part::<Procedures>());
    let modules = bus.listed().into_iter();
    let modules =
        Vec::from_iter(modules.map(|(at, model)| (at, model, procedures.upkeep(at, model))));
    let all = || modules.iter().flat_map(|it| &it.2);
    let columns = Vec::from_iter(
        CHORES
            .iter()
            .filter_map(|chore| all().find(|it| it.upkeep.chore == *chore)),
    );
    let heading = |due: &&Due| {
        say!(
            "paper-every",
            chore = due.name(),
            months = due.upkeep.months
        )
    };
    let mut rows = vec![vec![say!("fact-address"), say!("project-module")]];
    rows[0].extend(columns.iter().map(heading));
    for (place, model, dues) in &modules {
        let date = |column: &&Due| match dues
            .iter()
            .find(|it| it.upkeep.chore == column.upkeep.chore)
        {
            Some(due) if due.upkeep.assumed => say!("paper-borrowed", date = due.day()),
            Some(due) => due.day(),
            None => blank(),
        };
        let module = [
            Phrase::just(place.address),
            named(&project.label(*place), *model, None),
        ];
        rows.push(module.into_iter().chain(columns.iter().map(date)).collect());
    }
    let borrowed = all()
        .any(|it| it.upkeep.assumed)
        .then(|| hint(t!("paper-upkeep-borrowed")));
    (
        record::table(&rows),
        borrowed,
        hint(t!("paper-upkeep-text")),
    )
}
