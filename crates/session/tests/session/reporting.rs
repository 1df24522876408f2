//! What the commissioning report finds by itself.

use mx110_catalog::ParamId;
use mx110_master::Reading;
use mx110_session::tools::procedures::{Due, REPORT, dips};

use crate::{
    harness::*,
    wiring::{name, point},
};

pub fn open_report(tab: &Tab) {
    tab.navigation.show(Tool::Procedures.at(REPORT));
    pass(0.1);
    until(|| tab.procedures.awaited() == 0);
}

/// Each fault as `tone | subject | text`, on a line of its own.
pub fn faults(tab: &Tab) -> String {
    let mut lines = String::new();
    for faults in tab.procedures.faults() {
        for text in &faults.texts {
            let (subject, text) = (english(&faults.subject), english(text));
            lines += &format!("{:?} | {subject} | {text}\n", faults.tone);
        }
    }
    lines
}

#[test]
fn it_is_complete_on_arrival_with_the_errors_first() {
    let cabinet = Cabinet::of(&["mu110-16r@16", "mv110-8as@32", "mk110-4k4r@48"]);
    let tab = Browser::default().adapter(cabinet);
    for address in [48, 32, 16] {
        tab.open(address);
    }
    tab.filing
        .open("a.toml".into(), Ok(project_file("mv110-8a", 64, "")));
    tab.project.rename(at(32), |it| it.label = "Boiler".into());
    name(&tab, point(&tab, 32, ParamId::Reading, 8), "Pressure");
    let pump = point(&tab, 16, ParamId::Outputs, 2);
    name(&tab, pump, "Pump");
    tab.procedures.judge(pump, Some(false));
    tab.procedures.change(|work| {
        work.wiring
            .amend(pump, |it| it.note = "Runs the fan".into())
    });
    tab.procedures.choose_relays(at(16));
    tab.procedures.type_reading(0, 0, "5".into());

    // None of this is known to the page until the report asks.
    tab.polling.paused.set(true);
    pass(1.0);
    cabinet.hands("set 2 ai1 12mA; set 3 power 0");
    cabinet.set_registers("16", 0x30, &[25]);
    pass(1.0);
    open_report(&tab);
    assert_eq!(
        tab.bus
            .get(at(16))
            .unwrap()
            .settings()
            .int(ParamId::Timeout),
        Some(25)
    );
    let first = tab.procedures.taken(at(32)).unwrap().live.unwrap().readings[0];
    assert!((first.value().unwrap() - 50.0).abs() < 0.1);
    let found = faults(&tab);
    has(
        &found,
        &[
            "Error | Boiler: MV110-8AS at address 32, 9600-8N1 | Input 8 “Pressure”: Sensor break\n",
            "Error | MK110-4K.4R at address 48, 9600-8N1 | The module is not answering.",
            "| Check the relays: Failed\n",
            "| Output 2 “Pump”: Wiring fault. Runs the fan\n",
            "Error | MV110-8A at address 64, 9600-8N1 | It is in the project, but has not been found",
            "Warning | Wiring sheet | Channels not checked: 9 of 10.\n",
        ],
    );
    assert!(!found.contains("Input 1:"));
    assert!(found.rfind("Error |") < found.find("Warning |"));
    assert_eq!(cabinet.writes(), [""; 0]);
}

#[test]
fn readings_keep_up_and_a_silent_module_has_none() {
    let cabinet = Cabinet::of(&["mv110-8as@16"]);
    let tab = Browser::default().adapter(cabinet);
    open_report(&tab);
    let first = || Some(tab.procedures.taken(at(16))?.live.ok()?.readings[0]);
    until(|| first().is_some());
    cabinet.hands("set 1 ai1 12mA");
    until(|| matches!(first(), Some(Reading::Value(_))));
    cabinet.hands("set 1 power 0");
    pass(8.0);
    assert_eq!(first(), None);
    cabinet.hands("set 1 power 1");
    until(|| first().is_some() && tab.procedures.awaited() == 0);

    // Printing asks again, though polling is paused.
    tab.polling.paused.set(true);
    pass(1.0);
    cabinet.hands("set 1 ai1 open");
    let before = tab.procedures.taken(at(16));
    pass(10.0);
    assert_eq!(tab.procedures.taken(at(16)), before);
    tab.procedures.survey_again(false);
    until(|| tab.procedures.awaited() == 0);
    has(faults(&tab), &["Input 1: Sensor break"]);
}

#[test]
fn it_gives_dip_positions_and_the_next_dates() {
    let cabinet = Cabinet::of(&["mk110-4k4r@16", "mv110-8as@32", "mk110-8d4r@48"]);
    cabinet.hands("set 1 dip1 0; set 1 dip2 1; set 1 dip3 1; set 1 dip4 0");
    let tab = Browser::default().adapter(cabinet);
    tab.open(48);
    open_report(&tab);
    let live = tab.procedures.taken(at(16)).unwrap().live.unwrap();
    has(
        english(&dips(tab.bus.model(at(16)).unwrap().model(), &live).unwrap()),
        &["DIP1 OFF, DIP2 ON, DIP3 ON, DIP4 OFF; threshold 3"],
    );
    let dates = |address| {
        let dues = tab
            .procedures
            .upkeep(at(address), tab.bus.model(at(address)).unwrap());
        let text = |due: &Due| {
            let mark = if due.upkeep.assumed { "?" } else { "" };
            format!("{} {}{mark}", english(&due.name()), english(&due.day()))
        };
        Vec::from_iter(dues.iter().map(text)).join(", ")
    };
    // Today is 2027-01-15.
    assert_eq!(dates(16), "Inspection 2027-07-15, Relay check 2029-01-15?");
    assert_eq!(dates(32), "Inspection 2027-07-15, Verification 2028-01-15");
    assert_eq!(dates(48), "Inspection 2027-07-15, Relay check 2029-01-15");
}
