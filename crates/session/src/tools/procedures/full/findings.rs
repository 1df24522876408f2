//! What the verification has found, its verdict, and its records.

use mx110_catalog::{ParamId, VerificationMethod, parse_decimal};
use mx110_master::checks::{ERROR_LIMIT, POINTS, Verification};
use mx110_words::{Arg, Phrase, Say, catalog as words, say};

use super::super::{
    desk::Desk,
    holding::all_pass,
    record::{Procedure, Record, blank, verdict},
    relays::ohms,
    work::Full,
};

/// A number that the user measures and types.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Measure {
    Temperature,
    Humidity,
    Pressure,
    Insulation,
    Unloaded,
    Loaded,
}

/// A check that rests on the user's word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Look {
    Inspection,
    Trial,
}

impl Measure {
    pub(super) const CONDITIONS: [Self; 3] = [Self::Temperature, Self::Humidity, Self::Pressure];
    /// Those of the supply for sensors.
    pub const SUPPLY: [Self; 2] = [Self::Unloaded, Self::Loaded];

    /// Its name and unit.
    pub fn title(self) -> Phrase {
        match self {
            Self::Temperature => say!("full-temperature"),
            Self::Humidity => say!("full-humidity"),
            Self::Pressure => say!("full-pressure"),
            Self::Insulation => say!("full-megohms"),
            Self::Unloaded => say!("full-unloaded"),
            Self::Loaded => say!("full-loaded"),
        }
    }

    /// What is allowed.
    pub fn limit(self, method: &VerificationMethod) -> Phrase {
        match self.ends(method) {
            (min, f64::INFINITY) => say!("full-at-least", min = min),
            (min, max) => say!("value-range", min = min, max = max),
        }
    }

    /// What `text` says.
    pub fn number(self, text: &str) -> Option<f64> {
        match self {
            Self::Insulation => ohms(text, 1.0),
            _ => parse_decimal(text),
        }
    }

    fn ends(self, method: &VerificationMethod) -> (f64, f64) {
        match self {
            Self::Temperature => method.temperature,
            Self::Humidity => method.humidity,
            Self::Pressure => method.pressure,
            Self::Insulation => (method.insulation, f64::INFINITY),
            Self::Unloaded | Self::Loaded => method.sensor_supply,
        }
    }
}

fn result(passed: Option<bool>) -> Phrase {
    passed.map_or(blank(), |passed| verdict(Some(passed)).1)
}

impl Full {
    /// Whether what was typed for `measure` is within its limits.
    pub fn within(&self, measure: Measure) -> Option<bool> {
        let (min, max) = measure.ends(self.method()?);
        Some((min..=max).contains(&measure.number(&self.typed[measure as usize])?))
    }

    /// The points of `input` in `range`, once one has been measured.
    pub fn check(&self, range: u16, input: u8) -> Option<&Verification> {
        let found = self
            .checks
            .iter()
            .find(|it| (it.0, it.1.input) == (range, input));
        found.map(|it| &it.1)
    }

    /// The error at one point in per cent of the span, or the status in its place; and its verdict.
    pub fn point(&self, range: u16, input: u8, at: usize) -> Option<(Phrase, bool)> {
        let check = self.check(range, input)?;
        let point = check.points.get(at)?;
        // Adding zero keeps a minus from standing before 0.000.
        let text = match check.error(point) {
            Some(error) => Phrase::just(Arg::fixed((error * 1e3).round() / 1e3 + 0.0, 3)),
            None => point.measured?.say(),
        };
        Some((text, check.passes_at(point)?))
    }

    pub(super) fn has_conditions(&self) -> Option<bool> {
        all_pass(&Measure::CONDITIONS.map(|it| self.within(it)))
    }

    /// Under other conditions than the manual's, nothing passes.
    pub(super) fn passes(&self) -> Option<bool> {
        let mut all = vec![self.has_conditions().filter(|met| *met)];
        all.extend(self.looks);
        all.extend(self.measures().into_iter().map(|it| self.within(it)));
        all.extend(self.method()?.ranges.iter().map(|it| self.passes_in(*it)));
        all_pass(&all)
    }

    fn measures(&self) -> Vec<Measure> {
        let supply = Measure::SUPPLY.into_iter().filter(|_| !self.unsupplied);
        [Measure::Insulation].into_iter().chain(supply).collect()
    }

    fn inputs(&self) -> std::ops::Range<u8> {
        0..self.module.map_or(0, |it| it.1.model().inputs)
    }

    fn passes_in(&self, range: u16) -> Option<bool> {
        all_pass(&Vec::from_iter(
            self.inputs()
                .map(|input| self.check(range, input)?.passes()),
        ))
    }

    /// A row for each check, under the headings.
    pub fn summary(&self) -> Vec<Vec<Phrase>> {
        let Some(method) = self.method() else {
            return Vec::new();
        };
        let measured = |it: Measure| {
            let value = match it.number(&self.typed[it as usize]) {
                Some(number) if number.is_finite() => Phrase::just(number),
                Some(_) => say!("relays-over-range"),
                None => blank(),
            };
            vec![it.title(), value, it.limit(method), result(self.within(it))]
        };
        let looked =
            |title, it: Look| vec![title, blank(), blank(), result(self.looks[it as usize])];
        let ranged = |range: &u16| {
            let checks = self.inputs().filter_map(|input| self.check(*range, input));
            let errors = checks.flat_map(|it| it.points.iter().filter_map(|point| it.error(point)));
            let worst = errors.map(f64::abs).reduce(f64::max);
            vec![
                say!(
                    "full-worst",
                    range = words::choice_label(ParamId::SensorType, *range)
                ),
                worst.map_or(blank(), |it| Phrase::just(Arg::fixed(it, 3))),
                say!("full-at-most", max = ERROR_LIMIT),
                result(self.passes_in(*range)),
            ]
        };
        let head = vec![
            say!("full-check"),
            say!("verify-measured"),
            say!("full-limit"),
            say!("review-result"),
        ];
        let mut rows = vec![head];
        rows.extend(Measure::CONDITIONS.map(measured));
        rows.push(looked(say!("full-inspection"), Look::Inspection));
        rows.push(measured(Measure::Insulation));
        rows.push(looked(say!("full-trial"), Look::Trial));
        rows.extend(method.ranges.iter().map(ranged));
        rows.extend(self.measures().into_iter().skip(1).map(measured));
        rows
    }

    /// One for the whole, then one for each range that has been begun.
    pub(super) fn records(&self, desk: Desk) -> Vec<Record> {
        let Some(((place, model), method)) = self.module.zip(self.method()) else {
            return Vec::new();
        };
        let blank_record = || Record::new(desk, Procedure::Full, model, place);
        let mut remarks = vec![say!("full-no-force")];
        remarks.extend((self.has_conditions() == Some(false)).then(|| say!("full-unmet")));
        let whole = Record {
            passed: self.passes(),
            rows: self.summary(),
            remarks,
            ..blank_record()
        };
        let of_range = |&range: &u16| {
            let levels = POINTS.map(|percent| say!("loop-percent", percent = percent));
            let head = [
                &[say!("verify-error")][..],
                &levels,
                &[say!("review-result")],
            ]
            .concat();
            let row = |input: u8| {
                let errors = (0..POINTS.len()).map(|at| self.point(range, input, at));
                let mut row = vec![words::input_name(model.model(), input)];
                row.extend(errors.map(|it| it.map_or(blank(), |it| it.0)));
                row.push(result(
                    self.check(range, input).and_then(Verification::passes),
                ));
                row
            };
            Record {
                part: Some(words::choice_label(ParamId::SensorType, range)),
                passed: self.passes_in(range),
                rows: [head].into_iter().chain(self.inputs().map(row)).collect(),
                ..blank_record()
            }
        };
        let begun =
            (method.ranges.iter()).filter(|range| self.checks.iter().any(|it| it.0 == **range));
        [whole].into_iter().chain(begun.map(of_range)).collect()
    }
}
