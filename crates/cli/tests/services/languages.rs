//! Help, usage errors and the services' messages in Russian and Ukrainian.

use std::fs;
use std::net::TcpListener;

use tempfile::TempDir;

use crate::support::{Service, output, refusal};

const COMMANDS: [&str; 14] = [
    "serve",
    "bridge",
    "emulate",
    "scan",
    "read",
    "apply",
    "commission",
    "watch",
    "compare",
    "registers",
    "check",
    "decode",
    "completions",
    "help",
];

/// Besides commands, what is typed or printed in Latin letters in any language.
const TYPED: &str = "all auto rtu ascii owen dcon real manual bash elvish fish powershell zsh en ru uk \
    pty tcp bus ready ok error set get advance golive firmware write aply power factory protect alarm writes \
    cj ph orp short from dry open button pulses pyserial ssh make build dist lang Windows Ethernet Modbus";

/// Fails on a plain English word, or on a message that lacks an argument.
#[track_caller]
fn assert_translated(text: &str) {
    assert!(text.contains(|c| ('а'..='я').contains(&c)), "{text}");
    assert!(!text.contains("{$") && !text.contains("cli-"), "{text}");
    let prose = text.lines().filter(|line| {
        let example = ["  mx110 ", "  echo ", "  source ", "  set ", "  get "];
        !example.iter().any(|start| line.starts_with(start))
    });
    for word in prose.flat_map(str::split_whitespace) {
        let word = word.trim_matches(|c| ".,:;()[]<>«»'`".contains(c));
        let mut rest = word.chars().skip(1);
        let plain = word.len() > 1
            && word.starts_with(|c: char| c.is_ascii_alphabetic())
            && rest.all(|c| c.is_ascii_lowercase());
        let typed = COMMANDS.contains(&word) || TYPED.split(' ').any(|typed| typed == word);
        assert!(typed || !plain, "{word:?} in {text}");
    }
    for placeholder in ["OPTIONS", "COMMAND", "ADDR", "FILE", "LINE", "PORT"] {
        assert!(!text.contains(placeholder), "{text}");
    }
}

/// Runs a command that must fail, in each language. Gives the Russian and the Ukrainian.
#[track_caller]
fn refusals(args: &[&str]) -> [String; 2] {
    let (status, english) = refusal(args);
    assert!(!english.contains("{$"), "{english}");
    ["ru", "uk"].map(|language| {
        let (same, said) = refusal(&[&["--lang", language], args].concat());
        assert_eq!(same, status, "{said}");
        assert!(said.starts_with("error: "), "{said}");
        assert_translated(&said);
        said
    })
}

#[test]
fn every_help_is_translated_whole_and_keeps_its_examples() {
    for (language, heading) in [("ru", "Вызов: mx110"), ("uk", "Виклик: mx110")] {
        let commands = COMMANDS[..COMMANDS.len() - 1]
            .iter()
            .map(std::slice::from_ref);
        for command in commands.chain([&[][..]]) {
            for flag in ["-h", "--help"] {
                let english = output(&[command, &[flag]].concat());
                let help = output(&[command, &[flag, "--lang", language]].concat());
                assert_translated(&help);
                assert!(help.contains(heading), "{help}");
                let examples = english.lines().filter(|line| line.starts_with("  mx110 "));
                for example in examples.filter_map(|line| line[2..].split("  ").next()) {
                    assert!(help.contains(example), "{example} in {help}");
                }
            }
        }
        assert_translated(&output(&["help", "help", "--lang", language]));
        assert_translated(&refusal(&["--lang", language]).1);
    }
}

#[test]
fn the_language_may_stand_anywhere() {
    let help = output(&["scan", "--help", "--lang", "uk"]);
    assert!(help.starts_with("Знайти модулі"), "{help}");
    assert_eq!(output(&["--lang=uk", "scan", "--help"]), help);
    assert_eq!(output(&["help", "scan", "--lang", "uk"]), help);
    let (status, said) = refusal(&["decode", "--lang", "de"]);
    assert!(status == 2 && said.contains("en, ru, uk"), "{said}");
    // After `--` it is a file's name.
    let (_, said) = refusal(&["decode", "--", "--lang=ru"]);
    assert!(said.contains("cannot read --lang=ru"), "{said}");
}

#[test]
fn a_usage_error_names_what_is_wrong() {
    for (words, named) in [
        ("scan1", "scan?"),
        ("scan --por1 x1", "--port?"),
        ("read", "--port <ПОРТ>"),
        ("read --port", "--port"),
        ("scan --port x1 --port x2", "--port"),
        ("scan --port x1 --json=x2", "x2"),
        ("scan --port x1 --line 1200-8N1", "115200"),
        ("scan --port x1 --addresses 9-3", "3-9"),
        ("read --port x1 --address 3000", "2039"),
        ("read --port x1 --address 1 --line 9600", "9600-8N1"),
        ("read --port x1 --address 1 --protocol x2", "auto, rtu"),
        ("watch --port x1 --address 1 --interval 5", "250ms"),
        ("watch --port x1 --address 1 --count x2", "x2"),
        ("decode --model x1", "mv110-8as@16"),
        ("decode --model x1@16", "mk110-4k4r-aqteck"),
        ("serve --idle 0", "1..65535"),
        ("serve --listen x1", "127.0.0.1:8110"),
        ("emulate mv110-8as@16", "--pty"),
        ("emulate --tcp 0 mv110-8as", "mv110-8as@16"),
        ("emulate --tcp 0 mv110-8as@x1", "16"),
        ("emulate --tcp 0 mu110-16r@248", "247"),
        ("emulate --tcp 0 mu110-16r@16 --tcp-line 1-8N1", "115200"),
    ] {
        let [russian, ukrainian] = refusals(&words.split(' ').collect::<Vec<_>>());
        assert!(russian.contains(named), "{russian}");
        assert!(ukrainian.contains(named), "{ukrainian}");
        assert_ne!(russian, ukrainian);
    }
}

#[test]
fn files_and_ports_that_cannot_be_used() {
    let folder = TempDir::new().unwrap();
    let [broken, absent, within] = ["broken.toml", "absent.toml", "absent/port"]
        .map(|name| folder.path().join(name).to_str().unwrap().to_owned());
    fs::write(&broken, "format = 1\n[[module\n").unwrap();
    let taken = TcpListener::bind("127.0.0.1:0").unwrap();
    let address = taken.local_addr().unwrap().to_string();
    let emulate = |args: &[&str]| refusals(&[&["emulate", "mv110-8as@16"], args].concat());

    assert!(emulate(&["--tcp", "0", "--bench", &broken])[0].contains("Строка 2"));
    assert!(emulate(&["--tcp", "0", "--bench", &absent])[1].contains("немає"));
    assert!(emulate(&["--tcp", &address])[0].contains("другая программа"));
    emulate(&["--tcp", "0", "--log", &within]);
    emulate(&["--pty", &broken]);
    emulate(&["--pty", &within]);
    refusals(&["serve", "--site", &absent]);
    refusals(&["apply", &broken, "--port", &absent]);
    refusals(&["decode", folder.path().to_str().unwrap()]);
}

#[test]
fn control_lines_answer_scripts_alike_in_every_language() {
    let long = "x".repeat(2000);
    let wrong = [
        "hello",
        "get x di1",
        "set 1 x 1",
        "get 1 x",
        "set 1 power 2",
        "set 1 golive x",
        "advance 5",
        "advance 99d",
        "set 1 di1 x",
        "get 2 di1",
        &long,
    ];
    for language in ["en", "ru", "uk"] {
        let args = ["emulate", "mk110-8d4r@16", "--tcp", "0", "--lang", language];
        let mut emulator = Service::start(&args);
        assert_eq!(emulator.line(), "ready");
        let mut said = vec![emulator.note()];
        for line in wrong {
            let answer = emulator.ask(line);
            assert!(answer.starts_with("error: "), "{answer}");
            assert!(!said.contains(&answer), "{answer}");
            said.push(answer);
        }
        assert_eq!(emulator.ask("set 1 power 1"), "ok");
        assert_eq!(emulator.ask("get 1 power"), "1");
        match language {
            "en" => assert_eq!(said[10], "error: no such module: the bench has 1"),
            _ => said.iter().for_each(|text| assert_translated(text)),
        }
    }
}

#[test]
fn the_server_gives_its_address() {
    let site = TempDir::new().unwrap();
    fs::write(site.path().join("index.html"), "").unwrap();
    let site = site.path().to_str().unwrap();
    let mut server = Service::start(&["serve", "--listen", "0", "--site", site, "--lang", "uk"]);
    let line = server.line();
    assert!(line.contains("за адресою http://127.0.0.1:"), "{line}");
}

#[test]
fn completions_describe_the_options() {
    let script = output(&["completions", "fish", "--lang", "ru"]);
    assert!(script.contains("Адрес модуля") && !script.contains("Print help"));
}
