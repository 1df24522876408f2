//! `mx110 commission`.

use std::fs::{self, File};
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStderr, Stdio};

use serialport::{SerialPort, TTYPort};

use crate::support::{Emulator, refusal};
use crate::{Done, bus, command, run, save};

const PUMPS: &str = "format = 1\n[[module]]\nmodel = 'mu110-16r'\nlabel = 'Pumps'\n\
    address = 32\nsettings.t.out = 60\n";

/// The command, while a script reads what it says and answers it.
struct Talk(Child, BufReader<ChildStderr>);

impl Talk {
    fn start(bus: &Emulator, words: &str) -> Self {
        let mut command = command(bus, words);
        let piped = command.stdin(Stdio::piped()).stdout(Stdio::piped());
        let mut child = piped.stderr(Stdio::piped()).spawn().unwrap();
        let notes = BufReader::new(child.stderr.take().unwrap());
        Self(child, notes)
    }

    /// Reads up to a line that has `wanted`, and gives all that was said.
    #[track_caller]
    fn hear(&mut self, wanted: &str) -> String {
        let mut said = String::new();
        while !said.replace('\u{a0}', " ").contains(wanted) {
            assert!(
                self.1.read_line(&mut said).unwrap() > 0,
                "no {wanted:?} in {said}"
            );
        }
        said
    }

    #[track_caller]
    fn answer(&mut self, question: &str, answer: &str) {
        self.hear(question);
        writeln!(self.0.stdin.as_mut().unwrap(), "{answer}").unwrap();
    }

    /// Ends its input, and waits for it.
    fn end(mut self) -> Done {
        let mut done = Done::from(self.0.wait_with_output().unwrap());
        self.1.read_to_string(&mut done.notes).unwrap();
        done
    }
}

#[test]
fn one_entry_and_a_count_are_given_out_and_a_second_run_goes_on() {
    let mut bus = bus(&["mu110-16r@16", "mu110-16r@16", "mv110-8as@16"]);
    save(&bus, PUMPS);
    bus.control("set 3 power 0");
    let words = "commission p.toml --count 2 --save all.toml";
    let mut talk = Talk::start(&bus, words);
    talk.hear("Replies collide at address 16");
    bus.control("set 2 power 0");
    talk.answer("Write this?", "7");
    talk.answer("not one that this module can become", "2");
    talk.hear("It will become “Pumps 2” (MU110-16R/16K at address 48)");
    assert_eq!(bus.control("get 1 writes"), "0");
    talk.answer("Write this?", "y");
    talk.hear("Next is “Pumps”");
    bus.control("set 3 power 1");
    talk.hear("no entry that is left is for this model");
    let done = talk.end();
    assert!(done.ended(1).contains("60"), "{}", done.out);
    assert!(done.notes.contains("the input has ended"), "{}", done.notes);

    bus.control("set 3 power 0");
    bus.control("set 2 power 1");
    let mut talk = Talk::start(&bus, words);
    talk.hear("at address 48): Done");
    talk.answer("Write this?", "yes");
    assert_eq!(talk.end().ended(0).matches("): Done").count(), 2);
    run(&bus, "compare all.toml").ended(0);
    assert!(
        run(&bus, "read --address 48")
            .ended(0)
            .contains("\"t.out\" = 60")
    );
    assert_eq!(bus.control("get 3 writes"), "0");
}

#[test]
fn neither_the_end_of_input_nor_another_answer_writes() {
    let mut bus = bus(&["mu110-16r@16"]);
    save(&bus, &PUMPS.replace("address = 32", "address = 16"));
    let silent = run(&bus, "commission p.toml");
    assert!(silent.ended(1).contains("60") && silent.notes.contains("the input has ended"));
    let long = format!("{}y", " ".repeat(200));
    for (answer, ending) in [("", "stopped"), (&long, "stopped"), ("s", "not done: 1")] {
        let mut talk = Talk::start(&bus, "commission p.toml");
        talk.answer("Write this?", answer);
        let done = talk.end();
        assert!(
            done.status == 1 && done.notes.contains(ending),
            "{}",
            done.notes
        );
    }
    assert_eq!(bus.control("get 1 writes"), "0");
}

#[test]
fn a_working_module_is_overwritten_only_for_the_whole_word() {
    let mut bus = bus(&["mu110-16r@16"]);
    save(&bus, &PUMPS.replace("32", "16").replace("60", "7"));
    run(&bus, "apply p.toml --yes").ended(0);
    save(&bus, &PUMPS.replace("32", "16"));
    for (answer, status, writes) in [("y", 1, "1"), ("перезаписать", 0, "2")] {
        let mut talk = Talk::start(&bus, "--lang ru commission p.toml");
        talk.hear("может быть работающим модулем");
        talk.answer("Перезаписать этот модуль?", answer);
        talk.end().ended(status);
        assert_eq!(bus.control("get 1 writes"), writes);
    }
}

#[test]
fn what_is_typed_before_the_question_does_not_answer_it() {
    let mut bus = bus(&["mu110-16r@16"]);
    save(&bus, &PUMPS.replace("32", "16"));
    let (mut keyboard, terminal) = TTYPort::pair().unwrap();
    keyboard.write_all(b"y\n").unwrap();
    let mut command = command(&bus, "commission p.toml");
    command.stdin(File::open(terminal.name().unwrap()).unwrap());
    let mut child = command
        .stdout(Stdio::null())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut notes = BufReader::new(child.stderr.take().unwrap());
    let mut said = Vec::new();
    notes.read_until(b'?', &mut said).unwrap();
    keyboard.write_all(b"n\n").unwrap();
    assert_eq!(child.wait().unwrap().code(), Some(1));
    assert_eq!(bus.control("get 1 writes"), "0");
}

#[test]
fn a_script_is_stopped_by_a_write_that_fails() {
    let mut bus = bus(&["mu110-16r@16"]);
    save(&bus, &PUMPS.replace("32", "16"));
    bus.control("set 1 protect 1");
    let mut talk = Talk::start(&bus, "commission p.toml");
    talk.answer("Write this?", "y\ny");
    let done = talk.end();
    assert!(
        done.status == 1 && !done.notes.contains("Write this?"),
        "{}",
        done.notes
    );
}

#[test]
fn the_protocol_is_given_and_saved_and_a_second_run_finds_it_done() {
    let bus = bus(&["mv110-16d@16"]);
    save(
        &bus,
        "format = 1\n[[module]]\nmodel = 'mv110-16d'\naddress = 32",
    );
    let words = "commission p.toml --protocol ascii --save all.toml";
    let mut talk = Talk::start(&bus, words);
    talk.hear("will speak Modbus ASCII");
    talk.answer("Write this?", "y");
    talk.end().ended(0);
    let saved = fs::read_to_string(bus.folder.path().join("all.toml")).unwrap();
    assert!(saved.contains("Prot = 2"), "{saved}");
    assert!(run(&bus, words).ended(0).contains(": Done"));
}

#[test]
fn a_lost_port_ends_the_run() {
    let mut bus = bus(&["mv110-8as@64"]);
    save(&bus, PUMPS);
    let mut talk = Talk::start(&bus, "commission p.toml");
    talk.hear("Connect one new module");
    bus.service.signal("TERM");
    talk.hear("The same command goes on from here");
    talk.end().ended(1);
}

#[test]
fn a_bad_count_and_an_existing_file_are_refused() {
    let bus = bus(&["mu110-16r@16"]);
    let file = bus.folder.path().join("p.toml").display().to_string();
    let two = format!("{PUMPS}[[module]]\nmodel = 'mv110-8as'\naddress = 64");
    for (text, option, message) in [
        (
            two.as_str(),
            "--count=2",
            "--count is for a file of one module",
        ),
        (PUMPS, "--count=33", "32 modules at most"),
        (PUMPS, "--count=0", "--count"),
        (
            PUMPS,
            &format!("--save={file}"),
            "Give the name of a new file",
        ),
    ] {
        save(&bus, text);
        let (status, said) = refusal(&["commission", &file, "--port", bus.port(), option]);
        assert!(status == 2 && said.contains(message), "{said}");
        assert_eq!(fs::read_to_string(&file).unwrap(), text);
    }
}
