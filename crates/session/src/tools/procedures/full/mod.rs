//! The periodic verification of a module with fast analog inputs, as its manual sets it out.

mod findings;
mod ranges;

use mx110_catalog::{Circuit, ModelId, Network, ParamId, VerificationMethod};
use mx110_master::checks::ERROR_LIMIT;
use mx110_words::{Tone, catalog as words, say};

pub use self::findings::{Look, Measure};
use super::{
    desk::{Desk, Procedures},
    record::{Procedure, verdict},
    step::{Controls, Step},
    work::Full,
};
use crate::place::Place;

/// The index of the first range's step.
const FIRST_RANGE: usize = 5;

impl Full {
    /// The limits that the chosen module is held to.
    pub fn method(&self) -> Option<&'static VerificationMethod> {
        self.module?.1.model().verification_method()
    }
}

pub(super) fn steps(desk: Desk, full: &Full) -> Vec<Step> {
    let choose = Step::new(say!("guide-choose"), vec![say!("full-choose-text")])
        .warn(Some(say!("full-warning")))
        .controls(Controls::FullModule);
    // The steps are listed before a module is chosen.
    let example = |model: ModelId| {
        Some((
            Network::FACTORY.into(),
            model,
            model.model().verification_method()?,
        ))
    };
    let chosen = full
        .module
        .zip(full.method())
        .map(|((place, model), method)| (place, model, method));
    let Some((place, model, method)) =
        chosen.or_else(|| ModelId::ALL.into_iter().find_map(example))
    else {
        return vec![choose.ready(false)];
    };
    let unmet = (full.has_conditions() == Some(false)).then(|| say!("full-unmet"));
    // The manual ends a verification at its first failure.
    let ended = (full.passes() == Some(false)).then(|| say!("full-ended"));
    let lent = desk.has_loan(place);
    let insulation = say!("full-insulation-text", volts = method.test_voltage);
    let mut steps = vec![
        choose.ready(chosen.is_some() && desk.is_listed(full.module)),
        Step::new(say!("full-conditions"), vec![say!("full-conditions-text")])
            .controls(Controls::Measures(&Measure::CONDITIONS))
            .outcome(unmet.clone().map(|text| (Tone::Warning, vec![text]))),
        Step::new(say!("full-inspection"), vec![say!("full-inspection-text")])
            .warn(Some(say!("guide-mains")))
            .controls(Controls::Look(Look::Inspection)),
        Step::new(
            say!("full-insulation"),
            vec![
                say!("full-insulation-off"),
                say!("full-insulation-groups"),
                insulation,
            ],
        )
        .warn(Some(say!(
            "full-insulation-warning",
            volts = method.test_voltage
        )))
        .controls(Controls::Measures(&[Measure::Insulation])),
        Step::new(
            say!("full-trial"),
            vec![
                say!("full-trial-on"),
                say!("verify-warm"),
                say!("full-trial-text"),
            ],
        )
        .controls(Controls::Look(Look::Trial)),
    ];
    for &range in method.ranges {
        let is_set = ranges::is_set(desk, place, range);
        let orders = vec![say!("full-range-set"), say!("full-range-measure")];
        let step = Step::new(words::choice_label(ParamId::SensorType, range), orders)
            .warn(ended.clone())
            .controls(Controls::Range(range));
        steps.push(match is_set {
            true => step.action(Some(say!("verify-measure")), |desk, master, index| {
                Box::pin(ranges::measure(desk, master, index - FIRST_RANGE))
            }),
            false => step.action(Some(say!("full-range-do")), |desk, master, index| {
                Box::pin(ranges::set(desk, master, index - FIRST_RANGE))
            }),
        });
    }
    if let Some(terminals) = desk.terminals(place, model, Circuit::SensorSupply) {
        let (ohms, watts) = method.load;
        let orders = vec![
            say!("full-supply-open", terminals = terminals),
            say!("full-supply-load", ohms = ohms, watts = watts),
        ];
        let step = Step::new(say!("full-supply"), orders).warn(ended);
        steps.push(step.controls(Controls::Measures(&Measure::SUPPLY)));
    }
    let passed = full.passes();
    let conclusion = match passed {
        Some(true) => say!("full-passed", limit = ERROR_LIMIT),
        Some(false) => say!("full-failed"),
        None => say!("full-unfinished"),
    };
    steps.extend([
        Step::new(say!("full-return"), vec![say!("full-return-text")])
            .action(lent.then(|| say!("loan-return")), |desk, master, _| {
                Box::pin(async move {
                    match desk.work().full.module {
                        Some((place, _)) => desk.give_back(&master, place).await,
                        None => Ok(()),
                    }
                })
            })
            .until((!lent).then(|| say!("loan-returned"))),
        Step::new(say!("guide-result"), vec![say!("full-after")])
            .warn(unmet)
            .controls(Controls::FullSummary)
            .outcome(Some((verdict(passed).0, vec![conclusion]))),
    ]);
    steps
}

impl Procedures {
    /// Begins the verification of the module at `place`, if its manual gives one.
    pub fn choose_verified(&self, place: Place) {
        let model = self
            .bus
            .model(place)
            .filter(|it| it.model().verification_method().is_some());
        self.change(|work| {
            work.full = Full {
                module: model.map(|model| (place, model)),
                ..Full::default()
            }
        });
    }

    /// Changes what that has found, and its records in the report.
    pub fn amend_full(&'static self, edit: impl FnOnce(&mut Full)) {
        let mut full = self.work().full;
        edit(&mut full);
        let records = full.records(self);
        self.change(|work| {
            (work.records).retain(|it| {
                it.procedure != Procedure::Full || Some((it.place, it.model)) != full.module
            });
            work.records.extend(records);
            work.full = full;
        });
    }
}
