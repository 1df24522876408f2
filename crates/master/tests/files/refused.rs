//! Project files that are refused, each at the line at fault.

use mx110_catalog::{ModelId, text::TextError};
use mx110_master::project::{Problem, Project, ProjectError};

use crate::file;

fn refusal(text: &str) -> ProjectError {
    Project::parse(text.as_bytes()).unwrap_err()
}

#[test]
fn bad_settings_name_their_line() {
    for (settings, message) in [
        ("ComF = 5", "line 5: 5: out of range: use 0 to 4"),
        ("ComF = 1.5", "line 5: 1.5: too fine: use steps of 1"),
        (
            "ComF = 99999999999999999999",
            "line 5: 99999999999999999999: out of range: use 0 to 4",
        ),
        ("ComF = 2026-01-01", "line 5: 2026-01-01: not a number"),
        ("ComF = true", "line 5: true: not a number"),
        ("ComF = [1, 1]", "line 5: ComF takes 1 values, not 2"),
        ("dP = 2", "line 5: dP takes 8 values, not 1"),
        (
            "\nAin.L = [0,5, 0,0,0,0,0,0,0]",
            "line 6: Ain.L takes 8 values, not 9",
        ),
        (
            "Ain.H = [1, 1, 1, 1,\n1, nan, 1, 1]",
            "line 6: nan: not a number",
        ),
        (
            "Ain.H = [1e39, 1, 1, 1, 1, 1, 1, 1]",
            "line 5: 1e39: too large for the module",
        ),
        ("ComF = 1\ncomf = 1", "line 6: \"comf\" is given twice"),
        ("ComF = 1\nComF = 1", "line 6: \"ComF\" is given twice"),
        ("'rS.dL' = 1\nrS.dL = 1", "line 6: \"rS.dL\" is given twice"),
        ("Read = 1", "line 5: Read is not a setting"),
        ("INIT = 0", "line 5: INIT is not a setting"),
        ("Addr = 300", "line 5: address 300 needs \"A.LEn\" = 1"),
    ] {
        let text = file("mv110-8as", &format!("[module.settings]\n{settings}"));
        assert_eq!(refusal(&text).to_string(), message);
    }
}

#[test]
fn bad_modules_name_their_line() {
    for (rest, message) in [
        ("address = -1", "line 4: the address must be from 0 to 247"),
        (
            "address = '16'",
            "line 4: address has the wrong kind of value",
        ),
        (
            "line = '9601-8N1'",
            "line 4: \"9601-8N1\" is not a line such as 9600-8N1",
        ),
        (
            "line = '9600-8E2'",
            "line 4: this model cannot work at 9600-8E2: choose another format",
        ),
        ("t.out = 1", "line 4: t.out belongs under [module.settings]"),
        (
            "address = 16\n[module.settings]\nAddr = 17",
            "line 6: Addr contradicts address",
        ),
        (
            "line = '9600-8N1'\n[module.settings]\nbps = 4",
            "line 6: bPS contradicts line",
        ),
        (
            "settings.THPD = [0, 1, 1, 1]",
            "line 4: 0: out of range: use 1 to 900",
        ),
        (
            "settings.Log = [1, 0, 0, 0]",
            "line 4: mk110-8d4r-hw2 has no setting Log, but mk110-8d4r has",
        ),
        (
            "address = 16\n[[module]]\nmodel = 'mu110-16r'",
            "line 5: the module has no address",
        ),
        (
            "address = 16\n[[module]]\naddress = 32",
            "line 5: the module has no model",
        ),
        (
            "address = 16\n[[module]]\nmodel = 'mu110-16r'\naddress = 16",
            "line 5: address 16 is already used on line 2",
        ),
    ] {
        let model = if rest.contains("Log") {
            "mk110-8d4r-hw2"
        } else {
            "mk110-8d4r"
        };
        assert_eq!(refusal(&file(model, rest)).to_string(), message);
    }
}

#[test]
fn slips_get_a_suggestion_and_strangers_none() {
    let suggestion = |rest| match refusal(&file("mv110-8as", rest)).problem {
        Problem::UnknownSetting { nearest, .. } | Problem::UnknownKey { nearest, .. } => nearest,
        other => panic!("{other}"),
    };
    assert_eq!(suggestion("settings.AinH = 1").as_deref(), Some("Ain.H"));
    assert_eq!(suggestion("settings.'Реак' = 1").as_deref(), Some("Peak"));
    assert_eq!(suggestion("adress = 1").as_deref(), Some("address"));
    assert_eq!(suggestion("settings.temperature = 1"), None);
    let unknown = Problem::UnknownModel {
        name: "МУ110-16Р".to_owned(),
        nearest: Some(ModelId::Mu16r),
    };
    assert_eq!(refusal(&file("МУ110-16Р", "")).problem, unknown);
}

#[test]
fn other_files_are_told_apart() {
    let problem = |text: &str| refusal(text).problem;
    assert_eq!(problem(""), Problem::NoFormat);
    assert_eq!(problem("format = 1"), Problem::NoModules);
    assert_eq!(problem("novelty = 1\nformat = 3"), Problem::NewerFormat(3));
    assert_eq!(
        problem(&" ".repeat(1_000_001)),
        Problem::Text(TextError::TooLarge)
    );
    let deep = format!("a = {}", "[".repeat(100_000));
    assert_eq!(
        problem(&deep),
        Problem::Text(TextError::TooDeep { line: 1 })
    );
    let broken = refusal("format = 1\n\n[[module]\n");
    assert!(matches!(broken.problem, Problem::Syntax(_)) && broken.line == Some(3));
}
