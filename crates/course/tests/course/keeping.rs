//! A reload changes nothing: it neither mends a fault nor undoes work.

use mx110_course::{Exercise, Fault, SavedBench};
use mx110_emulator::Bench;
use mx110_wire::Protocol;

use crate::{drills::jobs, learner::Learner};

fn reopened(bench: &Bench) -> Bench {
    open(&serde_json::to_string(&SavedBench::of(bench)).unwrap()).unwrap()
}

fn open(text: &str) -> Option<Bench> {
    serde_json::from_str::<SavedBench>(text).unwrap().open()
}

fn met(lesson: &str, bench: &Bench) -> Vec<bool> {
    let verdicts = lesson.parse::<Exercise>().unwrap().examine(bench);
    verdicts.map(|verdict| verdict.met).collect()
}

#[test]
fn a_fault_that_a_power_cut_would_change_outlasts_saving() {
    for job in jobs(Fault::NeverApplied) {
        let bench = job.learner.bench.borrow();
        let again = reopened(&bench);
        assert_eq!(again.modules()[2].unstored(), bench.modules()[2].unstored());
        let verdicts: Vec<_> = Exercise::Drill(job.drill).examine(&again).collect();
        assert_eq!(verdicts, job.learner.verdicts());
    }
}

#[test]
fn a_record_of_the_first_release_opens_and_a_damaged_one_does_not() {
    let text = r#"{"file":"format = 1\n[[module]]\nmodel = 'mk110-8d4r'\nwrites = 1\nsettings.Log = [1, 0, 0, 0]",
        "running":[[{"address":16,"width":"eight","line":"9600-8N1"},false,[],[255,0,0,0]]]}"#;
    // Its switch was never worked.
    assert_eq!(met("first-contact", &open(text).unwrap()), [false, true]);
    assert!(open(&text.replace("mk110", "mk111")).is_none());
}

#[test]
fn what_was_asked_by_hand_outlasts_saving_and_a_poll_does_not_become_that() {
    let learner = Learner::starting("four-protocols");
    learner.send(Protocol::Rtu, "10 03 0102 0001");
    learner.send(Protocol::Dcon, "#10");
    let again = reopened(&learner.bench.borrow());
    assert_eq!(met("four-protocols", &again), [true, false, false, false]);

    // The first release, after its own polling and a request in OWEN.
    let text = r#"{"file":"format = 1\n[[module]]\nmodel = 'mv110-8as'\nsettings.In-t = [1, 1, 1, 1, 0, 0, 0, 0]",
        "running":[[{"address":16,"width":"eight","line":"9600-8N1"},false,[],[255,0,4,0]]]}"#;
    assert_eq!(
        met("four-protocols", &open(text).unwrap()),
        [false, false, true, false]
    );
}
