//! The MV110-8A against the standards' tables, to 0.1 °C. A row is `in-t`, then °C:signal.

use crate::rig::{Rig, assert_near};

/// An MV110-8A whose first input has `sensor`, and each `(name, value)` of `settings`.
pub fn input(sensor: u8, settings: &[(&str, f64)]) -> Rig {
    let mut keys = format!("[module.settings]\nin-t = [{sensor}, 0, 0, 0, 0, 0, 0, 0]");
    for &(name, value) in settings {
        keys += &match name {
            "Cj-.C" => format!("\n'{name}' = {value}"),
            _ => format!("\n'{name}' = {:?}", [value; 8])
                .replace(".0,", ",")
                .replace(".0]", "]"),
        };
    }
    Rig::open("mv110-8a", &keys)
}

/// What the first input shows once it has measured `signal`.
#[track_caller]
pub fn shown(rig: &mut Rig, signal: &str) -> String {
    rig.run(&format!("set 1 ai1 {signal}; advance 2s"));
    rig.get("ai1")
}

#[track_caller]
pub fn reads(rig: &mut Rig, signal: &str, expected: f64, within: f64) {
    let text = shown(rig, signal);
    let found = text.parse().unwrap_or_else(|_| panic!("{signal}: {text}"));
    assert_near(found, expected, within, signal);
}

fn points(table: &str) -> impl Iterator<Item = (f64, f64)> {
    table.split(' ').map(|point| {
        let (celsius, signal) = point.split_once(':').unwrap();
        (celsius.parse().unwrap(), signal.parse().unwrap())
    })
}

fn follows(unit: &str, tables: &[(u8, &str)]) {
    for &(sensor, table) in tables {
        let mut rig = input(sensor, &[("Cj-.C", 0.0)]);
        rig.run("set 1 cj 0C");
        for (celsius, signal) in points(table) {
            reads(&mut rig, &format!("{signal}{unit}"), celsius, 0.1);
            reads(&mut rig, &format!("{celsius}C"), celsius, 0.1);
        }
    }
}

/// The tables of GOST 6651-2009, whose 385 platinum is that of IEC 60751, for 100 Ω at 0 °C. They are from
/// github.com/whiteman-kr/u7set, `Metrology/UnitsConverterTable.h`, commit 7c7d473.
const PLATINUM_385: &str = "-200:18.52 -180:27.10 -150:39.72 -100:60.26 -50:80.31 0:100 50:119.40 \
    100:138.51 200:175.86 300:212.05 400:247.09 500:280.98 600:313.71 700:345.28 850:390.48";
const PLATINUM_391: &str = "-200:17.24 -180:25.96 -150:38.79 -100:59.64 -50:80.00 0:100 50:119.70 \
    100:139.11 200:177.04 300:213.81 400:249.41 500:283.85 600:317.11 700:349.21 850:395.16";
const COPPER_426: &str = "-50:78.70 0:100 50:121.30 100:142.60 150:163.90 200:185.20";
const COPPER_428: &str = "-180:20.53 -150:34.18 -100:56.54 -50:78.46 0:100 50:121.40 100:142.80 \
    150:164.20 200:185.60";
const NICKEL_617: &str = "-60:69.45 -30:84.12 0:100 50:129.17 100:161.72 120:175.95 150:198.68 \
    180:223.21";

#[test]
fn resistance_thermometers() {
    for (table, sensors) in [
        (
            PLATINUM_385,
            [(8, 50), (3, 100), (33, 500), (38, 1000)].as_slice(),
        ),
        (PLATINUM_391, &[(9, 50), (4, 100), (34, 500), (39, 1000)]),
        (COPPER_426, &[(2, 50), (1, 100), (31, 500), (36, 1000)]),
        (COPPER_428, &[(10, 50), (15, 100), (32, 500), (37, 1000)]),
        (NICKEL_617, &[(30, 100), (35, 500), (40, 1000)]),
    ] {
        for &(sensor, nominal) in sensors {
            let mut rig = input(sensor, &[]);
            for (celsius, ohms) in points(table) {
                let ohms = ohms * f64::from(nominal) / 100.0;
                reads(&mut rig, &format!("{celsius}C"), celsius, 0.1);
                // The manual takes less for a short circuit, whatever the sensor.
                match ohms < 25.0 {
                    true => assert_eq!(shown(&mut rig, &format!("{ohms}ohm")), "short"),
                    false => reads(&mut rig, &format!("{ohms}ohm"), celsius, 0.1),
                }
            }
        }
    }
    // The same file has a table of its own for 53 Ω of copper.
    follows(
        "ohm",
        &[(16, "-50:41.71 0:53 50:64.29 100:75.58 180:93.64")],
    );
}

/// NIST's ITS-90 tables, which GOST R 8.585 shares.
#[test]
fn international_thermocouples() {
    follows(
        "mV",
        &[
            (
                6,
                "-190:-5.730 -100:-3.554 100:4.096 500:20.644 1000:41.276 1350:54.138",
            ), // K
            (
                21,
                "-190:-7.659 100:5.269 700:39.132 800:45.494 1190:68.980",
            ), // J
            (20, "-190:-3.884 100:2.774 600:20.613 1290:47.152"), // N
            (25, "-200:-5.603 -100:-3.379 100:4.279 390:20.255"), // T
            (18, "100:0.646 1000:9.587 1200:11.951 1700:17.947"), // S
            (19, "100:0.647 1000:10.506 1200:13.228 1700:20.222"), // R
            (17, "600:1.792 1000:4.834 1790:13.476"),             // B
        ],
    );
}

/// The tables of GOST R 8.585-2001. Type L is from the file above; types A are from the tests of
/// github.com/bochkov/jgrad, commit b87b48d.
#[test]
fn thermocouples_l_and_a() {
    const L: &str = "-200:-9.488 -150:-7.831 -100:-5.641 -50:-3.005 0:0 100:6.862 200:14.560 \
        300:22.843 400:31.492 500:40.299 600:49.108 700:57.859 800:66.466";
    const A1: &str = "0:0 100:1.337 500:7.908 1000:16.128 1500:23.311 2000:29.186 2500:33.640";
    const A2: &str = "0:0 100:1.338 300:4.571 600:9.707 900:14.696 1200:19.330 1500:23.515 \
        1800:27.232";
    const A3: &str = "0:0 100:1.319 300:4.470 600:9.506 900:14.411 1200:18.981 1500:23.106 \
        1800:26.773";
    follows("mV", &[(5, L), (22, A1), (23, A2), (24, A3)]);
}

/// Type K gives 1.000 mV at 25 °C, 4.096 mV at 100 °C, and 3.096 mV at 75.9 °C.
#[test]
fn the_cold_junction_is_added_only_when_asked_for() {
    for (compensated, expected) in [(1.0, 100.0), (0.0, 75.9)] {
        let mut rig = input(6, &[("Cj-.C", compensated)]);
        reads(&mut rig, "3.096mV", expected, 0.1);
        reads(&mut rig, "100C", expected, 0.1);
    }
}

#[test]
fn signals_and_positions_are_scaled() {
    for (sensor, signal, expected) in [
        (11, "16mA", 18.75),
        (12, "16mA", 20.0),
        (13, "1mA", 5.0),
        (14, "0.4V", 10.0),
        (7, "25mV", 18.75),
        (26, "450ohm", 50.0),
        (41, "500ohm", 25.0),
        (28, "2.5mA", 50.0),
        (29, "open", 1.0),
        (29, "short", 4.0),
    ] {
        reads(
            &mut input(sensor, &[("Ain.H", 25.0)]),
            signal,
            expected,
            0.001,
        );
    }
    let mut falling = input(11, &[("Ain.L", 50.0), ("Ain.H", -50.0)]);
    reads(&mut falling, "8mA", 25.0, 0.001);
}

#[test]
fn every_sensor_survives_any_signal_and_any_cold_junction() {
    for sensor in 1..=41 {
        let mut rig = input(sensor, &[("Cj-.C", f64::from(sensor % 2))]);
        for junction in ["-50C", "-10C", "150C"] {
            rig.run(&format!("set 1 cj {junction}"));
            for signal in [
                "-270C", "400.4C", "2600C", "0ohm", "5000ohm", "-900mV", "1V", "20mA",
            ] {
                let text = shown(&mut rig, signal);
                assert!(
                    !text.contains("NaN") && !text.contains("inf"),
                    "{sensor} {signal}"
                );
            }
        }
    }
}
