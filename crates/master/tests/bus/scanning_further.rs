//! Finding modules that speak no Modbus RTU, and those that are slow to answer.

use std::time::Duration;

use mx110_catalog::{ModelId::*, Network, ParamId::ReplyDelay};
use mx110_master::{Finding, Scan, ScanEvent, Target};
use mx110_wire::{Line, Protocol};

use crate::harness::*;

/// An MU110-16R that speaks only `protocol`, behind an adapter that holds bytes back.
fn speaking(protocol: Protocol, network: Network, delay: u16) -> Rig {
    let rig = Rig::new(&[(Mu16r, network)]);
    rig.faults(|faults| faults.batching = true);
    let slow = ints(&[(ReplyDelay, 0, delay)]);
    rig.device(0).preset(&slow).unwrap();
    rig.control("set 1 power 0");
    rig.control("set 1 power 1");
    rig.script(move |request, _| match request.protocol() == protocol {
        true => Fate::Delivered,
        false => Fate::Answered(Vec::new()),
    });
    rig
}

/// The places of the modules that `scan` finds, each with the time of that.
fn found(rig: &Rig, scan: &Scan) -> Vec<(Network, Duration)> {
    let mut found = Vec::new();
    let report = |event| match event {
        ScanEvent::Found(Finding::Device(identity)) if identity.module().is_some() => {
            found.push((identity.target().network, rig.master.now()));
        }
        ScanEvent::Found(other) => panic!("{other:?}"),
        ScanEvent::Progress(_) => {}
    };
    rig.run(rig.master.scan(scan, report)).unwrap();
    assert_eq!(rig.writes(), []);
    found
}

fn places(rig: &Rig, scan: &Scan) -> Vec<Network> {
    found(rig, scan).into_iter().map(|pair| pair.0).collect()
}

fn listing(addresses: impl IntoIterator<Item = u16>, scan: Scan) -> Scan {
    let addresses = Some(addresses.into_iter().collect());
    Scan { addresses, ..scan }
}

#[test]
fn the_default_scan_finds_a_module_that_speaks_only_owen() {
    for address in [0, 1, 16, 37, 200, 238] {
        let rig = speaking(Protocol::Owen, at(address), 2);
        assert_eq!(places(&rig, &Scan::quick([Line::FACTORY])), [at(address)]);
    }
}

#[test]
fn at_the_factory_place_neither_owen_nor_ascii_waits_for_the_other_addresses() {
    for protocol in [Protocol::Owen, Protocol::Ascii] {
        let rig = speaking(protocol, at(16), 2);
        let found = found(&rig, &Scan::quick([Line::FACTORY]));
        assert!(
            matches!(found[..], [(_, time)] if time < ms(5000)),
            "{found:?}"
        );
    }
}

#[test]
fn a_search_of_all_speeds_finds_them_too() {
    for (protocol, network) in [
        (Protocol::Owen, place(77, "2400-8N1")),
        (Protocol::Ascii, place(16, "57600-8N1")),
    ] {
        let rig = speaking(protocol, network, 2);
        assert_eq!(places(&rig, &Scan::quick(Scan::all_bauds())), [network]);
    }
}

#[test]
fn a_few_listed_addresses_are_asked_in_ascii_and_allow_any_usual_delay() {
    for protocol in [Protocol::Owen, Protocol::Ascii] {
        for delay in (0..=45).step_by(3) {
            let rig = speaking(protocol, at(5), delay);
            let scan = listing(1..10, Scan::quick([Line::FACTORY]));
            assert_eq!(places(&rig, &scan), [at(5)], "{protocol}, {delay} ms");
        }
    }
}

#[test]
fn the_quoted_time_of_a_default_scan_is_true_and_modbus_comes_first() {
    let rig = Rig::new(&[]);
    let scan = Scan::quick([Line::FACTORY, place(1, "115200-8N1").line]);
    let mut in_lead = Vec::new();
    let report = |event| match event {
        ScanEvent::Progress(at) if at.protocol == Protocol::Rtu => {
            in_lead.push(rig.master.now() < scan.lead());
        }
        _ => {}
    };
    rig.run(rig.master.scan(&scan, report)).unwrap();
    let ratio = rig.master.now().div_duration_f64(scan.duration());
    assert!((0.99..1.01).contains(&ratio), "{ratio}");
    // Each address is asked on each line, and all but the factory's once more, with patience.
    assert_eq!(
        in_lead,
        [vec![true; 2 * 247], vec![false; 2 * 246]].concat()
    );
    // 246 probes of 21.3 ms at 9600 and of 5.1 ms at 115200, and a little for the other addresses.
    assert!(scan.lead() < ms(7500), "{:?}", scan.lead());
}

#[test]
fn any_delay_up_to_half_a_second_is_reached_by_address_and_by_a_thorough_scan() {
    for protocol in [Protocol::Rtu, Protocol::Owen, Protocol::Ascii] {
        for line in ["2400-8N1", "9600-8N1", "115200-8N1"] {
            for delay in [50, 150, 300, 335, 375, 500] {
                let (network, what) = (place(16, line), format!("{protocol}, {line}, {delay} ms"));
                for addresses in [16..=16, 12..=26] {
                    let scan = listing(addresses, Scan::thorough([network.line]));
                    let rig = speaking(protocol, network, delay);
                    assert_eq!(places(&rig, &scan), [network], "{what}");
                }
                let rig = speaking(protocol, network, delay);
                let identity = rig.run(rig.master.identify(Target::at(network)));
                assert!(identity.is_ok_and(|it| it.module().is_some()), "{what}");
            }
        }
    }
}

#[test]
fn early_firmware_is_found_as_it_leaves_the_factory_and_at_other_addresses() {
    let rig = Rig::new(&[(Mu16r, at(16)), (Mk8d4r, at(37)), (Mv8as, at(90))]);
    rig.control("set 1 firmware 1.10");
    rig.control("set 2 firmware 1.10");
    let expected = [at(16), at(90), at(37)];
    assert_eq!(places(&rig, &Scan::quick([Line::FACTORY])), expected);
}
