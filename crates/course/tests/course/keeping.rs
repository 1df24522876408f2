//! A reload changes nothing: it neither mends a fault nor undoes work.

use mx110_course::{Exercise, Fault, SavedBench};

use crate::drills::jobs;

#[test]
fn a_fault_that_a_power_cut_would_change_outlasts_saving() {
    for job in jobs(Fault::NeverApplied) {
        let bench = job.learner.bench.borrow();
        let text = serde_json::to_string(&SavedBench::of(&bench)).unwrap();
        let again = serde_json::from_str::<SavedBench>(&text)
            .unwrap()
            .open()
            .unwrap();
        assert_eq!(again.modules()[2].unstored(), bench.modules()[2].unstored());
        let verdicts: Vec<_> = Exercise::Drill(job.drill).examine(&again).collect();
        assert_eq!(verdicts, job.learner.verdicts());
    }
}

#[test]
fn a_record_of_the_first_release_opens_and_a_damaged_one_does_not() {
    let text = r#"{"file":"format = 1\n[[module]]\nmodel = 'mk110-8d4r'\nwrites = 1\nsettings.Log = [1, 0, 0, 0]",
        "running":[[{"address":16,"width":"eight","line":"9600-8N1"},false,[],[255,0,0,0]]]}"#;
    let open = |text: &str| serde_json::from_str::<SavedBench>(text).unwrap().open();
    let lesson: Exercise = "first-contact".parse().unwrap();
    assert!(
        lesson
            .examine(&open(text).unwrap())
            .all(|verdict| verdict.met)
    );
    assert!(open(&text.replace("mk110", "mk111")).is_none());
}
