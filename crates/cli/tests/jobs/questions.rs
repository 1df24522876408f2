//! What the jobs ask of a person at a terminal.

use std::fs::File;
use std::io::{Read, Write};
use std::process::{Command, Stdio};

use rustix::fs::{Mode, OFlags};
use rustix::pty::{OpenptFlags, grantpt, openpt, ptsname, unlockpt};

use crate::support::mx110;
use crate::{Done, bus, command, save};

/// Runs `command` at a terminal, and types `keys` once it shows `question`. The notes are all
/// that the terminal showed.
fn answer(mut command: Command, question: &str, keys: &str) -> Done {
    let ours = openpt(OpenptFlags::RDWR | OpenptFlags::NOCTTY).unwrap();
    grantpt(&ours).and_then(|()| unlockpt(&ours)).unwrap();
    let flags = OFlags::RDWR | OFlags::NOCTTY | OFlags::CLOEXEC;
    let theirs = rustix::fs::open(ptsname(&ours, []).unwrap(), flags, Mode::empty()).unwrap();
    command.stdin(theirs.try_clone().unwrap()).stderr(theirs);
    let child = command.stdout(Stdio::piped()).spawn().unwrap();
    drop(command);

    let (mut terminal, mut shown, mut byte) = (File::from(ours), Vec::new(), [0]);
    // Reading ends, on Linux with an error, when the job has closed its end.
    while let Ok(1) = terminal.read(&mut byte) {
        shown.extend(byte);
        if shown.ends_with(question.as_bytes()) {
            terminal.write_all(keys.as_bytes()).unwrap();
        }
    }
    let notes = String::from_utf8(shown).unwrap();
    assert!(notes.contains(question), "{notes}");
    let done = child.wait_with_output().unwrap().into();
    Done { notes, ..done }
}

#[test]
fn apply_writes_only_after_a_yes_in_english_or_the_language_spoken() {
    let project = "format = 1\n[[module]]\nmodel = \"mv110-8as\"\naddress = 16\n\
                   [module.settings]\nComF = 2\n";
    for (language, question, keys, agreed) in [
        ("en", "[y/N]", "\n", false),
        ("en", "[y/N]", "\u{4}", false),
        ("en", "[y/N]", "yes please\n", false),
        ("en", "[y/N]", " Y \n", true),
        ("ru", "[д/Н]", "нет\n", false),
        ("ru", "[д/Н]", "Да\n", true),
        ("uk", "[т/Н]", "y\n", true),
    ] {
        let mut bus = bus(&["mv110-8as@16"]);
        save(&bus, project);
        let apply = command(&bus, &format!("apply p.toml --lang {language}"));
        answer(apply, question, keys).ended(i32::from(!agreed));
        assert_eq!(bus.control("get 1 writes") != "0", agreed, "{keys:?}");
    }
}

#[test]
fn unit_one_behind_a_modbus_gateway_is_asked_only_after_a_yes() {
    let folder = tempfile::TempDir::new().unwrap();
    let log = folder.path().join("log");
    let logged = ["--log", log.to_str().unwrap()];
    let mut bus = bus(&[&["mv110-8as@1", "--modbus-tcp", "0"], &logged[..]].concat());
    let port = format!("modbus-tcp://{}", bus.service.gateway());
    let read = |keys| {
        let mut read = mx110();
        read.args(["read", "--address", "1", "--port", &port]);
        answer(read, "Is it a module on your gateway? [y/N]", keys)
    };
    let declined = read("\n");
    assert_eq!(declined.ended(1), "");
    assert!(declined.notes.contains("--unit-1"), "{}", declined.notes);
    assert_eq!(std::fs::read_to_string(&log).unwrap(), "");
    assert!(read("y\n").ended(0).contains("model = \"mv110-8as\""));
}
