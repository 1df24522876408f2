//! `mx110 watch`.

use std::io::{BufRead, BufReader};
use std::process::Stdio;

use crate::{Done, bus, command, run};

#[test]
fn every_protocol_gives_the_same_readings() {
    let mut bus = bus(&["mv110-8as@16"]);
    for input in 1..=7 {
        assert_eq!(
            bus.control(&format!("set 1 ai{input} {}mA", 2 + 2 * input)),
            "ok"
        );
    }
    assert_eq!(
        [bus.control("set 1 ai8 open"), bus.control("advance 1s")],
        ["ok"; 2]
    );
    for (protocol, why) in [
        ("rtu", "Sensor break"),
        ("ascii", "Sensor break"),
        ("owen", "Sensor break"),
        ("dcon", "no value"),
    ] {
        let watched = run(
            &bus,
            &format!("watch --address 16 --count 2 --protocol {protocol}"),
        );
        let lines: Vec<_> = watched.ended(0).lines().collect();
        let values = format!(",0,12.5,25,37.5,50,62.5,75,,Input 8: {why}");
        assert_eq!(lines[0], "time,ai1,ai2,ai3,ai4,ai5,ai6,ai7,ai8,status");
        assert!(lines.len() == 3 && lines[2].ends_with(&values), "{lines:?}");
    }
    assert_eq!(bus.control("get 1 writes"), "0");
}

#[test]
fn probes_relays_and_counters_have_a_column_each() {
    let mut bus = bus(&["mk110-4k4r@16"]);
    assert_eq!(
        [bus.control("set 1 probe2 100"), bus.control("advance 2s")],
        ["ok"; 2]
    );
    let expected = "time,probe1,probe2,probe3,probe4,do1,do2,do3,do4,count1,count2,count3,count4,status\n\
                    0.000,0,1,0,0,0,1,0,0,0,1,0,0,\n";
    assert_eq!(
        run(&bus, "watch --address 16 --count 1 --interval 1ms").ended(0),
        expected
    );
}

#[test]
fn a_protocol_without_live_values_is_refused() {
    let bus = bus(&["mu110-16r@16"]);
    assert_eq!(run(&bus, "watch --address 16 --protocol dcon").ended(1), "");
    assert_eq!(run(&bus, "watch --address 16 --interval 5").ended(2), "");
}

#[test]
fn a_silent_module_gives_rows_and_a_closed_pipe_ends_the_job_quietly() {
    let mut bus = bus(&["mu110-16r@16"]);
    let mut watch = command(&bus, "watch --address 16");
    let mut child = watch
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let mut rows = BufReader::new(child.stdout.take().unwrap())
        .lines()
        .map(Result::unwrap);
    assert!(rows.next().unwrap().starts_with("time,do1,"));
    assert_eq!(bus.control("set 1 power 0"), "ok");
    assert!(rows.any(|row| row.contains(",,,\"No reply.")));
    assert_eq!(bus.control("set 1 power 1"), "ok");
    assert!(rows.any(|row| row.ends_with(",0,")));
    drop(rows);
    let done = Done::from(child.wait_with_output().unwrap());
    assert_eq!((done.status, &*done.notes), (0, ""));
}

#[test]
fn a_lost_port_fails_the_job() {
    let bus = bus(&["mu110-16r@16"]);
    let mut watch = command(&bus, "watch --address 16 --interval 10ms");
    let mut child = watch
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    BufReader::new(child.stdout.as_mut().unwrap())
        .read_line(&mut String::new())
        .unwrap();
    drop(bus);
    let done = Done::from(child.wait_with_output().unwrap());
    assert!(
        done.status == 1 && done.notes.contains("The adapter is gone"),
        "{}",
        done.notes
    );
}
