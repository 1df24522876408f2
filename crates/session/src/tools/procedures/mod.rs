//! The manuals' procedures as guided steps, and the results that the report gives.

mod calibrate;
mod desk;
mod factory;
mod full;
mod holding;
mod loans;
mod loops;
mod old_dips;
mod protect;
mod record;
mod recover;
mod relays;
mod replace;
mod report;
mod step;
mod verify;
mod wiring;
mod work;

use self::step::Step;
pub use self::{
    desk::Procedures,
    full::{Look, Measure},
    loops::is_level,
    record::{Procedure, Record, blank, verdict},
    relays::{is_reading, passes},
    report::{CHORES, Due, Faults, REPORT, Taken, dips},
    step::{Controls, Text},
    wiring::{Mark, Moved, Movement, Point, Row, Section, Sheet, Tally, Trial},
    work::{Calibrating, Full, Loan, Loop, RANGES, Recovery, Replacement, Work},
};
use crate::{
    bench::Demo,
    bus::Bus,
    control::Outputs,
    link::Link,
    polling::Polling,
    project::OpenProject,
    reader::Reader,
    signals::*,
    storage::Key,
    write::{Snapshots, Writer},
};

impl Procedures {
    pub(crate) fn new(
        (link, bus, polling): (&'static Link, &'static Bus, &'static Polling),
        reader: &'static Reader,
        demo: &'static Demo,
        outputs: &'static Outputs,
        project: &'static OpenProject,
        snapshots: &'static Snapshots,
        writer: &'static Writer,
    ) -> &'static Self {
        let desk = lasting(Self {
            link,
            bus,
            polling,
            reader,
            demo,
            outputs,
            project,
            snapshots,
            writer,
            kept: link.kept(link.mirror.signal("procedures"), Key::Procedures),
            isolated: link.signal("procedures.isolated"),
            acting: link.signal("procedures.acting"),
            failure: link.signal("procedures.failure"),
            testing: link.signal("procedures.testing"),
            statistics: link.signal("procedures.statistics"),
            taken: link.signal("procedures.taken"),
            watched: link.signal("procedures.watched"),
            moved: link.signal("procedures.moved"),
            outputs_of: link.signal("procedures.outputs_of"),
            tried: link.signal("procedures.tried"),
        });
        holding::put_back_on_leaving(desk);
        loans::remind_on_leaving(desk);
        wiring::watch_for_movement(desk);
        report::survey_while_shown(desk);
        bus.moved.add_with(|(old, new)| {
            if let Some(model) = bus.model(new) {
                desk.change(|work| work.follow(old, new, model));
                desk.moved.set(None);
            }
        });
        desk
    }

    /// What each step of `procedure` says, as things stand.
    pub fn texts(&'static self, procedure: Procedure) -> Vec<Text> {
        let subject = self.with(|work| work.subject(procedure));
        let text = |step: Step| {
            let mut text = step.text;
            let outcome = text.outcome.iter_mut().flat_map(|it| &mut it.1);
            for phrase in (text.warnings.iter_mut().chain(&mut text.orders)).chain(outcome) {
                if let Some((place, model)) = subject {
                    *phrase = self.with_names(place, model, phrase.clone());
                }
            }
            text
        };
        self.steps(procedure).into_iter().map(text).collect()
    }

    /// The last step that may be begun.
    pub fn furthest(&'static self, procedure: Procedure) -> usize {
        let steps = self.steps(procedure);
        steps
            .iter()
            .position(|step| !step.text.ready)
            .unwrap_or(steps.len() - 1)
    }

    /// Presses the button of the step at `index`, if that is offered.
    pub fn act(&'static self, procedure: Procedure, index: usize) {
        let step = self.steps(procedure).into_iter().nth(index);
        if let Some(action) = step.and_then(|step| step.text.button.and(step.action)) {
            self.run(async move |master| action(self, master, index).await);
        }
    }

    /// Begins `procedure` afresh.
    pub fn restart(&self, procedure: Procedure) {
        self.change(|work| match procedure {
            Procedure::Recover => work.recovery = Default::default(),
            Procedure::Replace => work.replacement = Default::default(),
            Procedure::Relays => work.relays = Default::default(),
            Procedure::Loop => work.loop_check = Default::default(),
            Procedure::Verify => work.verification = Default::default(),
            Procedure::Calibrate => work.calibration = Default::default(),
            Procedure::Wiring => work.wiring.clear(),
            Procedure::Protect => work.protection = Default::default(),
            Procedure::Full => work.full = Default::default(),
        });
        self.moved.set(None);
        self.isolated.set(false);
        self.failure.set(None);
        self.link.navigation.show(procedure.screen(0));
    }

    fn steps(&'static self, procedure: Procedure) -> Vec<Step> {
        self.with(|work| match procedure {
            Procedure::Recover => recover::steps(self, &work.recovery),
            Procedure::Replace => replace::steps(self, &work.replacement),
            Procedure::Relays => relays::steps(self, &work.relays),
            Procedure::Loop => loops::steps(self, &work.loop_check),
            Procedure::Verify => verify::steps(self, &work.verification),
            Procedure::Calibrate => calibrate::steps(self, &work.calibration),
            Procedure::Wiring => vec![Step::new(procedure.heading().0, Vec::new())],
            Procedure::Protect => protect::steps(self, &work.protection),
            Procedure::Full => full::steps(self, &work.full),
        })
    }
}
