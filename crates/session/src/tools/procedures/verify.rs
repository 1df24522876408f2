//! Verifying an analog input at five points of its range. It only reads.

use mx110_catalog::{ChannelKind, Evidence};
use mx110_master::{
    Master, Reading,
    checks::{ERROR_LIMIT, POINTS, SignalUnit, Verification},
};
use mx110_words::{Arg, Phrase, Say, catalog as words, say};

use super::{
    desk::Desk,
    record::{Procedure, Record, blank, verdict},
    step::{Controls, Step},
    work::Verifying,
};
use crate::place::Place;

/// The index of the first point's step.
const FIRST_POINT: usize = 2;

impl Verifying {
    /// The input's present reading, as the table would give it.
    pub fn reading(&self, desk: Desk) -> Phrase {
        let live = self
            .module
            .map(|(place, _)| desk.bus.live(place))
            .unwrap_or_default();
        let values = live.values.filter(|_| live.failure.is_none());
        let reading = values.and_then(|live| live.readings.get(usize::from(self.input)).copied());
        self.check
            .zip(reading)
            .map_or(blank(), |(check, reading)| shown(&check, reading))
    }

    /// The signal of the point `at`, as the bench takes it.
    pub fn signal(&self, at: usize) -> Option<(Place, u8, String)> {
        let ((place, _), check) = self.module.zip(self.check)?;
        let unit = if check.unit == SignalUnit::Volts {
            "V"
        } else {
            "mA"
        };
        Some((
            place,
            self.input,
            format!("{}{unit}", check.points.get(at)?.signal),
        ))
    }

    /// The same as people write it.
    pub fn signal_text(&self, at: usize) -> Option<Phrase> {
        let check = self.check?;
        Some(signal(check.points.get(at)?.signal, check.unit))
    }

    /// That the limit is borrowed, for a model without a manual of its own.
    fn limit_warning(&self) -> Option<Phrase> {
        let borrowed = self.module?.1.model().evidence != Evidence::Manual;
        borrowed.then(|| say!("verify-borrowed", limit = ERROR_LIMIT))
    }

    /// The verification as the report gives it.
    pub fn record(&self, desk: Desk) -> Option<Record> {
        let ((place, model), check) = self.module.zip(self.check)?;
        let mut rows = vec![vec![
            say!("verify-signal"),
            say!("verify-expected"),
            say!("verify-measured"),
            say!("verify-error"),
            say!("review-result"),
        ]];
        for point in &check.points {
            rows.push(vec![
                signal(point.signal, check.unit),
                Phrase::just(number(&check, point.expected)),
                point
                    .measured
                    .map_or(blank(), |reading| shown(&check, reading)),
                // Adding zero keeps a minus from standing before 0.000.
                check.error(point).map_or(blank(), |error| {
                    Phrase::just(Arg::fixed((error * 1e3).round() / 1e3 + 0.0, 3))
                }),
                check
                    .passes_at(point)
                    .map_or(blank(), |passed| verdict(Some(passed)).1),
            ]);
        }
        Some(Record {
            remarks: [filter_warning(Some(check)), self.limit_warning()]
                .into_iter()
                .flatten()
                .collect(),
            part: Some(words::input_name(model.model(), self.input)),
            passed: check.passes(),
            rows,
            ..Record::new(desk, Procedure::Verify, model, place)
        })
    }
}

fn filter_warning(check: Option<Verification>) -> Option<Phrase> {
    check?.unfiltered.then(|| say!("verify-unfiltered"))
}

fn signal(level: f64, unit: SignalUnit) -> Phrase {
    say!("value-with-unit", number = level, unit = unit.say())
}

/// `value` with enough decimal places to show a hundredth of a per cent of the scale.
fn number(check: &Verification, value: f64) -> Arg {
    let span = (check.points[4].expected - check.points[0].expected).abs();
    Arg::fixed(value, (4.0 - span.log10().floor()).clamp(0.0, 8.0) as usize)
}

fn shown(check: &Verification, reading: Reading) -> Phrase {
    (reading.value()).map_or(reading.say(), |value| {
        Phrase::just(number(check, value.into()))
    })
}

pub(super) fn steps(desk: Desk, verifying: &Verifying) -> Vec<Step> {
    let suits = (verifying.module).is_some_and(|(_, model)| model.model().has(ChannelKind::Analog));
    let check = verifying.check;
    let range = check.map(|check| {
        let [first, .., last] = check.points;
        say!(
            "verify-range",
            bottom = first.signal,
            top = signal(last.signal, check.unit),
            low = first.expected as f32,
            high = last.expected as f32
        )
    });
    let mut steps = vec![
        Step::new(say!("verify-choose"), vec![say!("verify-choose-text")])
            .controls(Controls::Input)
            .ready(suits && desk.is_listed(verifying.module)),
        Step::new(
            say!("verify-prepare"),
            vec![
                say!("verify-warm"),
                say!("verify-connect"),
                say!("verify-read"),
            ],
        )
        .warn(Some(say!("verify-warning")))
        .warn(filter_warning(check))
        .action(
            check.is_none().then(|| say!("verify-begin")),
            |desk, master, _| Box::pin(begin(desk, master)),
        )
        .until(range),
    ];
    for (at, percent) in POINTS.into_iter().enumerate() {
        let order = check.map(|check| {
            say!(
                "verify-apply",
                signal = signal(check.points[at].signal, check.unit)
            )
        });
        let measured = check.is_some_and(|check| check.points[at].measured.is_some());
        // The manual ends a verification at its first failure.
        let failed = check.is_some_and(|check| check.passes() == Some(false));
        let step = Step::new(
            say!("verify-point", percent = percent),
            order.into_iter().collect(),
        )
        .controls(Controls::Point(at))
        .action(Some(say!("verify-measure")), |desk, master, index| {
            Box::pin(measure(desk, master, index - FIRST_POINT))
        })
        .ready(measured || failed);
        steps.push(step);
    }
    let conclusion = check.and_then(|check| check.passes()).map(|passed| {
        let text = match passed {
            true => say!("verify-passed", limit = ERROR_LIMIT),
            false if filter_warning(check).is_some() => {
                say!("verify-failed-unfiltered", limit = ERROR_LIMIT)
            }
            false => say!("verify-failed", limit = ERROR_LIMIT),
        };
        (verdict(Some(passed)).0, vec![text])
    });
    steps.push(
        Step::new(say!("guide-result"), vec![say!("verify-after")])
            .warn(filter_warning(check))
            .warn(verifying.limit_warning())
            .controls(Controls::Points)
            .outcome(conclusion),
    );
    steps
}

async fn begin(desk: Desk, master: Master) -> Result<(), Phrase> {
    let Verifying {
        module: Some((place, _)),
        input,
        ..
    } = desk.work().verification
    else {
        return Ok(());
    };
    let state = desk
        .bus
        .read(&master, place)
        .await
        .map_err(|error| error.say())?;
    let check = Verification::new(&state.settings(), input).map_err(|error| error.say())?;
    desk.change(|work| work.verification.check = Some(check));
    Ok(())
}

async fn measure(desk: Desk, master: Master, at: usize) -> Result<(), Phrase> {
    let before = desk.work().verification;
    let Some((state, mut check)) =
        (before.module.and_then(|(place, _)| desk.bus.get(place))).zip(before.check)
    else {
        return Ok(());
    };
    let ends = |check: Verification| {
        let points = check.points.map(|point| (point.signal, point.expected));
        (points, check.unfiltered)
    };
    if state.readout.is_some()
        && Verification::new(&state.settings(), check.input)
            .ok()
            .map(ends)
            != Some(ends(check))
    {
        return Err(say!("verify-rescaled"));
    }
    let live = master
        .watch(&state.module)
        .poll()
        .await
        .map_err(|error| error.say())?;
    let reading = live.readings.get(usize::from(check.input)).copied();
    check.points[at].measured = Some(reading.unwrap_or(Reading::Missing));
    if desk.work().verification == before {
        desk.change(|work| work.verification.check = Some(check));
        desk.work()
            .verification
            .record(desk)
            .into_iter()
            .for_each(|record| record.keep(desk));
    }
    Ok(())
}
