//! The jobs through each kind of gateway, which `mx110 emulate` plays.

use std::net::TcpListener;

use crate::support::{Emulator, mx110, refusal};
use crate::{Done, bus, save};

/// A bus behind a gateway, and the gateway's name for `--port`.
fn behind(scheme: &str, modules: &[&str]) -> (Emulator, String) {
    let flag = format!("--{scheme}");
    let mut bus = bus(&[modules, &[&flag, "127.0.0.1:0"]].concat());
    let address = bus.service.gateway();
    (bus, format!("{scheme}://{address}"))
}

fn run((bus, port): &(Emulator, String), words: &str) -> Done {
    let mut command = mx110();
    command.args(words.split(' ')).args(["--port", port]);
    let output = command.current_dir(bus.folder.path()).output();
    output.unwrap().into()
}

fn project(model: &str, address: u16, line: &str, settings: &str) -> String {
    format!(
        "format = 1\n[[module]]\nmodel = \"{model}\"\naddress = {address}\nline = \"{line}\"\n\
         [module.settings]\n{settings}\n"
    )
}

#[track_caller]
fn assert_says(done: &Done, status: i32, words: &str) {
    let all = format!("{}{}", done.ended(status), done.notes);
    assert!(all.contains(words), "{all}");
}

#[test]
fn a_converter_carries_all_four_protocols() {
    let mut gateway = behind("tcp", &["mk110-8d4r@16"]);
    gateway.0.control("set 1 di3 1");
    gateway.0.control("advance 1s");
    let rows = ["rtu", "ascii", "owen", "dcon"].map(|protocol| {
        let words = format!("watch --address 16 --count 1 --protocol {protocol}");
        run(&gateway, &words).ended(0).to_owned()
    });
    for row in rows {
        assert!(row.contains(",0,0,1,0,0,0,0,0,"), "{row}");
    }
}

#[test]
fn a_backup_made_through_either_kind_is_applied_through_it() {
    for scheme in ["tcp", "modbus-tcp"] {
        let gateway = behind(scheme, &["mv110-8as@16"]);
        let backup = run(&gateway, "read --address 16").ended(0).to_owned();
        let changed = backup.replace("address = 16", "address = 24");
        save(&gateway.0, &changed);
        let applied = run(&gateway, "apply p.toml --at 16 --yes");
        assert_says(&applied, 0, "now answers at address 24");
        let moved = changed.replace("at address 16", "at address 24");
        assert_eq!(run(&gateway, "read --address 24").ended(0), moved);
    }
}

#[test]
fn a_scan_through_a_modbus_gateway_says_what_it_cannot_find() {
    let modules = ["mv110-8as@1", "mv110-8as@16", "mu110-16r@32", "mu110-8i@48"];
    let gateway = behind("modbus-tcp", &modules);
    let done = run(&gateway, "scan --line all");
    let found: Vec<&str> = done.ended(0).lines().collect();
    assert_eq!(found.len(), 2, "{found:?}");
    assert!(found[0].starts_with("address 16 at 9600-8N1: MV110-8AS"));
    assert!(found[1].starts_with("address 32 at 9600-8N1: Unknown device"));
    for words in [
        "Address 1 is skipped",
        "speaks only OWEN",
        "no others are tried",
        "--model",
    ] {
        assert_says(&done, 0, words);
    }
    let done = run(
        &gateway,
        "scan --addresses 1,32 --unit-1 --model mu110-16r@32",
    );
    assert_says(&done, 0, "address 1 at 9600-8N1: MV110-8AS");
    assert_says(&done, 0, "address 32 at 9600-8N1: MU110-16R");
}

#[test]
fn what_a_modbus_gateway_bars_is_said_and_nothing_is_sent() {
    let folder = tempfile::TempDir::new().unwrap();
    let log = folder.path().join("log");
    let gateway = behind(
        "modbus-tcp",
        &["mv110-8as@1", "--log", log.to_str().unwrap()],
    );
    save(&gateway.0, &project("mv110-8as", 1, "9600-8N1", "ComF = 2"));
    for (words, said) in [
        ("read --address 1", "add --unit-1"),
        ("watch --address 1", "add --unit-1"),
        ("check --address 16", "does not carry OWEN"),
        ("apply p.toml --yes", "add --unit-1"),
        ("read --address 16 --protocol owen", "does not carry OWEN"),
        ("watch --address 16 --protocol dcon", "does not carry DCON"),
        ("read --address 250", "1 to 247"),
    ] {
        assert_says(&run(&gateway, words), 1, said);
    }
    assert_eq!(std::fs::read_to_string(&log).unwrap(), "");
    assert_says(&run(&gateway, "read --address 16"), 1, "speaks only OWEN");
    assert_says(
        &run(&gateway, "apply p.toml --yes --unit-1"),
        0,
        "written and verified",
    );
}

#[test]
fn settings_that_need_owen_stop_an_apply_unless_they_are_skipped() {
    let mut gateway = behind("modbus-tcp", &["mu110-16r@16"]);
    assert_says(
        &run(&gateway, "read --address 16"),
        1,
        "model is not guessed",
    );
    let read = run(&gateway, "read --address 16 --model mu110-16r");
    assert_says(&read, 0, "only in the OWEN protocol");

    let settings = "\"t.out\" = 5\n\"rS.dL\" = 20";
    save(&gateway.0, &project("mu110-16r", 16, "9600-8N1", settings));
    assert_says(
        &run(&gateway, "apply p.toml --yes"),
        1,
        "does not carry it: rS.dL.",
    );
    assert_eq!(gateway.0.control("get 1 writes"), "0");
    let skipping = run(&gateway, "apply p.toml --yes --skip-unreachable");
    assert_says(&skipping, 0, "does not carry it: rS.dL.");
    assert_says(&skipping, 0, "1 value written and verified");

    // A project file names the model, so no option has to.
    save(
        &gateway.0,
        &project("mu110-16r", 16, "9600-8N1", "\"t.out\" = 5"),
    );
    run(&gateway, "compare p.toml").ended(0);
    run(&gateway, "watch --project p.toml --count 1").ended(0);
}

#[test]
fn another_speed_takes_a_promise_and_is_not_called_verified() {
    for scheme in ["tcp", "modbus-tcp"] {
        let mut gateway = behind(scheme, &["mv110-8as@16"]);
        save(&gateway.0, &project("mv110-8as", 16, "19200-8N1", ""));
        let apply = "apply p.toml --at 16 --yes";
        assert_says(&run(&gateway, apply), 1, "add --will-change-gateway");
        assert_eq!(gateway.0.control("get 1 writes"), "0");
        let done = run(&gateway, &format!("{apply} --will-change-gateway"));
        assert_says(&done, 1, "could not be verified");
        assert_says(&done, 1, "look for the module at: address 16 at 19200-8N1");
        crate::run(&gateway.0, "read --address 16 --line 19200-8N1").ended(0);
    }
}

#[test]
fn a_gateway_at_another_speed_than_was_said_is_pointed_out() {
    let gateway = behind("modbus-tcp", &["mv110-8as@16:19200-8N1"]);
    assert_says(
        &run(&gateway, "read --address 16"),
        0,
        "settings name 19200-8N1",
    );
}

#[test]
fn a_module_is_checked_through_a_converter() {
    let gateway = behind("tcp", &["mv110-8as@16"]);
    let done = run(&gateway, "check --address 16");
    assert_says(&done, 0, "DCON");
}

#[test]
fn a_bad_name_is_bad_usage_and_a_refused_connection_a_failed_job() {
    let (status, said) = refusal(&["scan", "--port", "tcp://127.0.0.1"]);
    assert!(status == 2 && said.contains("tcp://HOST:PORT"), "{said}");
    // A port that is this test's own, and on which nobody listens: the near end of a connection.
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let held = std::net::TcpStream::connect(listener.local_addr().unwrap()).unwrap();
    let port = format!("modbus-tcp://{}", held.local_addr().unwrap());
    let (status, said) = refusal(&["scan", "--port", &port]);
    assert!(status == 1 && said.contains("refused"), "{said}");
}
