//! Finding devices: soon enough, all of them, and no phantoms.

use std::time::Duration;

use mx110_catalog::{ModelId, ModelId::*, Network, ParamId::ReplyDelay};
use mx110_master::{Error, Finding, Identity, Scan, ScanEvent};
use mx110_wire::owen::AddressWidth;
use mx110_wire::{Baud, Frame, Line, dcon};

use crate::harness::*;

/// A bus behind an adapter that hands over bytes every 16 ms.
fn bus(modules: &[(ModelId, Network)]) -> Rig {
    let rig = Rig::new(modules);
    rig.faults(|faults| faults.batching = true);
    rig
}

/// The model and place of each finding, by address.
fn found(rig: &Rig, scan: &Scan) -> Vec<(Option<ModelId>, Network)> {
    let findings = rig.run(rig.master.scan(scan, drop)).unwrap();
    assert_eq!(rig.writes(), []);
    let mut seats: Vec<_> = findings.iter().map(mx110_master::Seat::from).collect();
    seats.sort_by_key(|seat| seat.network.address);
    seats
        .iter()
        .map(|seat| (seat.model, seat.network))
        .collect()
}

fn known(modules: &[(ModelId, Network)]) -> Vec<(Option<ModelId>, Network)> {
    modules
        .iter()
        .map(|&(model, network)| (Some(model), network))
        .collect()
}

/// The bus time until a scan of all speeds reports one module.
pub fn time_to_find(model: ModelId, network: Network) -> Duration {
    let rig = bus(&[(model, network)]);
    let (scan, mut time) = (Scan::quick(Scan::all_bauds()), None);
    rig.run_unless_halted(rig.master.scan(&scan, |event| {
        if let ScanEvent::Found(finding) = event {
            assert_eq!(finding.network(), network);
            time = Some(rig.master.now());
            rig.world().halted = true;
        }
    }));
    time.expect("not found")
}

/// Addresses as people mostly give them, and a set that ends with the last one asked.
pub const SPACED: [u16; 4] = [16, 32, 128, 240];
pub const SCATTERED: [u16; 4] = [16, 33, 129, 247];

/// The bus time until the default scan has listed four modules at 9600, and until it ends.
pub fn time_to_list(addresses: [u16; 4], batching: bool) -> (Duration, Duration) {
    let models = [Mv8as, Mk8d4r, Mu16r, Mk4k4r];
    let modules = Vec::from_iter(models.into_iter().zip(addresses.map(at)));
    let rig = Rig::new(&modules);
    rig.faults(|faults| faults.batching = batching);
    let mut listed = Vec::new();
    let report = |event| {
        if let ScanEvent::Found(finding) = event {
            listed.push((finding.network().address, rig.master.now()));
        }
    };
    let scan = Scan::quick([Line::FACTORY]);
    rig.run(rig.master.scan(&scan, report)).unwrap();
    assert_eq!(Vec::from_iter(listed.iter().map(|it| it.0)), addresses);
    (listed[3].1, rig.master.now())
}

#[test]
fn a_factory_set_module_is_found_within_half_a_second_unless_it_is_slow_or_silent_in_modbus() {
    for model in ModelId::ALL {
        let time = time_to_find(model, Network::FACTORY);
        // One that speaks only OWEN is asked once Modbus has had its turn at the usual addresses.
        let delay = model.model().factory_settings().int(ReplyDelay);
        let limit = match (model.model().always_one_protocol, delay) {
            (true, _) => 2500,
            (_, Some(45)) => 750,
            _ => 500,
        };
        assert!(time < ms(limit), "{model}: {time:?}");
    }
}

#[test]
fn modules_are_listed_as_the_first_sweep_comes_to_them() {
    // A probe takes 21.3 ms, or 13.4 ms through a prompt adapter. Identifying takes under 0.5 s.
    for (batching, probe) in [(true, 21.3), (false, 13.4)] {
        for (addresses, probes) in [(SPACED, 30.0), (SCATTERED, 247.0)] {
            let (time, _) = time_to_list(addresses, batching);
            let limit = ms((probes * probe) as u64) + 4 * ms(500);
            assert!(time < limit, "{addresses:?}, {batching}: {time:?}");
        }
    }
}

#[test]
fn a_module_at_any_speed_and_modbus_address_is_found_within_45_seconds() {
    for (baud, address) in Baud::ALL
        .into_iter()
        .zip([247, 1, 254, 246, 100, 2, 0, 17, 15])
    {
        let network = Network {
            line: Line::FACTORY.at(baud),
            ..at(address)
        };
        // The addresses that only OWEN reaches come next: eight probes on each line.
        let limit = if (1..=247).contains(&address) { 45 } else { 48 };
        let time = time_to_find(Mv8as, network);
        assert!(time < ms(1000 * limit), "{baud}: {time:?}");
    }
}

#[test]
fn a_thorough_scan_finds_slow_and_far_modules_and_no_phantoms() {
    let wide = |address| Network {
        width: AddressWidth::Eleven,
        ..at(address)
    };
    let modules = [
        (Mu16r, at(16)),
        (Mk8d4r, at(60)),
        (Mk4k4r, at(80)),
        (Mu16r, at(100)),
        (Mk8d4r, wide(130)),
        (Mv8as, at(250)),
        (Mk8d4rHw2, wide(1200)),
        (Mu16r, wide(1501)),
    ];
    let rig = bus(&modules);
    rig.faults(|faults| (faults.echo, faults.stray_zeros) = (true, true));
    for (position, delay) in [(1, 180), (2, 45), (3, 2000), (7, 40)] {
        rig.device(position)
            .preset(&ints(&[(ReplyDelay, 0, delay)]))
            .unwrap();
    }
    assert_eq!(
        found(&rig, &Scan::thorough([Line::FACTORY])),
        known(&modules)
    );
}

#[test]
fn a_quick_pass_finds_a_module_with_any_usual_reply_delay() {
    for (model, line) in ModelId::ALL.into_iter().zip(Scan::all_bauds()) {
        for (delay, batching) in (0..=45).flat_map(|delay| [(delay, false), (delay, true)]) {
            let modules = [(model, Network { line, ..at(5) })];
            let rig = Rig::new(&modules);
            rig.faults(|faults| (faults.seed, faults.batching) = (delay.into(), batching));
            let slow = ints(&[(ReplyDelay, 0, delay)]);
            rig.device(0).preset(&slow).unwrap();
            let scan = Scan {
                addresses: Some((1..10).collect()),
                ..Scan::quick([line])
            };
            assert_eq!(found(&rig, &scan), known(&modules), "{delay} ms");
        }
    }
}

#[test]
fn other_formats_are_found_and_a_gateway_makes_no_copies() {
    let modules = [
        (Mu16r, place(7, "4800-7O2")),
        (Mv8as, place(16, "57600-8E2")),
    ];
    let scan = Scan {
        addresses: Some(vec![7, 16]),
        ..Scan::quick(Scan::all_lines())
    };
    assert_eq!(found(&bus(&modules), &scan), known(&modules));

    let modules = [(Mk4k4r, at(16))];
    let rig = bus(&modules);
    rig.world().tuning = Some(Line::FACTORY.into());
    assert_eq!(found(&rig, &scan), known(&modules));

    let twins = [(Mk4k4r, at(16)), (Mk4k4r, place(16, "19200-8N1"))];
    assert_eq!(found(&bus(&twins), &scan), known(&twins));
}

#[test]
fn strangers_and_collisions_are_listed_as_such() {
    let rig = bus(&[(Mu16r, at(16)), (Mv8as, at(16))]);
    rig.script(|request, _| match request {
        Frame::Rtu(frame) if frame.address.0 == 3 => {
            Fate::Answered(rtu(3, &[frame.function() | 0x80, 2]))
        }
        Frame::Dcon(dcon::Frame::Request { address: 4, .. }) => {
            Fate::Answered(Frame::Dcon(dcon::Frame::parse("!047017").unwrap()).encode())
        }
        _ => Fate::Delivered,
    });
    let scan = Scan {
        addresses: Some(vec![3, 4, 5, 16, 17]),
        ..Scan::thorough([Line::FACTORY])
    };
    let findings = rig.run(rig.master.scan(&scan, drop)).unwrap();
    let [
        collision,
        Finding::Device(Identity::Unknown(modbus)),
        Finding::Device(Identity::Unknown(text)),
    ] = &findings[..]
    else {
        panic!("{findings:?}");
    };
    assert_eq!(*collision, Finding::Trouble(at(16), Error::Collision));
    assert_eq!(
        (modbus.target.network, text.name.as_deref()),
        (at(3), Some("7017"))
    );
}

#[test]
fn progress_runs_down_and_foretells_the_time() {
    let rig = bus(&[]);
    rig.world().unsupported.push(Line::FACTORY.at(Baud::B14400));
    let scan = Scan::thorough([Line::FACTORY, Line::FACTORY.at(Baud::B14400)]);
    let mut fractions = Vec::new();
    let findings = rig.run(rig.master.scan(&scan, |event| match event {
        ScanEvent::Progress(progress) => fractions.push(progress.fraction()),
        ScanEvent::Found(finding) => panic!("{finding:?}"),
    }));
    assert_eq!(findings, Ok(vec![]));
    assert!(fractions.is_sorted() && fractions[0] == 0.0);
    let ratio = rig
        .master
        .now()
        .div_duration_f64(Scan::thorough([Line::FACTORY]).duration());
    assert!((0.98..1.02).contains(&ratio), "{ratio}");
    assert_eq!(rig.master.statistics().addresses, []);
}

#[test]
fn a_scan_stops_for_another_master() {
    let rig = bus(&[(Mu16r, at(16))]);
    rig.faults(|faults| faults.second_master = true);
    let (result, time) = rig.timed(rig.master.scan(&Scan::quick([Line::FACTORY]), drop));
    assert_eq!(result, Err(Error::OtherMaster));
    assert!(time < ms(2000), "{time:?}");
}

#[test]
fn a_late_echo_is_not_taken_for_another_master() {
    let rig = bus(&[]);
    rig.script(|request, world| {
        world.deliver(ms(80), Ok(request.encode()));
        Fate::Delivered
    });
    let scan = Scan {
        addresses: Some((1..10).collect()),
        ..Scan::quick([Line::FACTORY])
    };
    assert_eq!(rig.run(rig.master.scan(&scan, drop)), Ok(vec![]));
}
