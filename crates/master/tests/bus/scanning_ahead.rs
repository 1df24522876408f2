//! Probes that go ahead of the answers: nobody is talked over needlessly, and nobody is lost.

use std::time::Duration;

use futures::future::select;
use mx110_catalog::{ModelId::*, Network, ParamId, ParamId::ReplyDelay};
use mx110_master::{Error, Finding, Forecast, Gateway, Scan, ScanEvent, Traffic, TrafficKind::*};
use mx110_wire::{Frame, Line, Protocol};

use crate::harness::*;
use crate::sharing_the_port::poll_for_ever;

/// A quick scan of the addresses up to `last`.
fn up_to(last: u16, line: Line) -> Scan {
    Scan {
        addresses: Some((1..=last).collect()),
        ..Scan::quick([line])
    }
}

fn addresses(found: &[Finding]) -> Vec<u16> {
    let mut addresses = Vec::from_iter(found.iter().map(|it| match it {
        Finding::Device(identity) => identity.target().network.address,
        trouble => panic!("{trouble:?}"),
    }));
    addresses.sort_unstable();
    addresses
}

fn set(rig: &Rig, position: usize, protocol: Protocol, delay: u16) {
    let mut settings = ints(&[(ReplyDelay, 0, delay)]);
    settings.set(ParamId::Protocol, protocol.into());
    rig.device(position).preset(&settings).unwrap();
}

#[test]
fn the_gap_is_kept_after_every_probe_and_after_every_answer_with_the_factory_delay() {
    for line in Scan::all_bauds() {
        for (phase, echo) in (0..=16).step_by(4).zip([false, true].into_iter().cycle()) {
            let modules = [(Mv8as, 16), (Mu16r, 3), (Mk4k4r, 4), (Mv8a, 7), (Mv2a, 9)];
            let rig = Rig::new(&modules.map(|(id, to)| (id, Network { line, ..at(to) })));
            rig.faults(|faults| (faults.batching, faults.echo) = (phase < 16, echo));
            rig.world().pass(ms(phase));
            // The first to answer shows less of the adapter's lag than the others will have.
            let hasty = ints(&[(ReplyDelay, 0, 0)]);
            rig.device(0).preset(&hasty).unwrap();
            let found = rig.run(rig.master.scan(&up_to(41, line), drop));
            assert_eq!(addresses(&found.unwrap()), [3, 4, 7, 9, 16]);

            let traffic = rig.traffic();
            let spoiled = |it: &&Traffic| matches!(it.kind, Damaged | Garbage | Skipped);
            assert_eq!(traffic.iter().find(spoiled), None, "{line}");
            let requests =
                Vec::from_iter((0..traffic.len()).filter(|at| traffic[*at].kind == Request));
            for pair in requests.windows(2) {
                let (request, next) = (&traffic[pair[0]], &traffic[pair[1]]);
                let mut heard = (traffic[pair[0] + 1..].iter())
                    .filter(|it| (it.address, it.protocol) == (request.address, request.protocol))
                    .take_while(|it| it.kind != Request);
                let answer = heard.find(|it| matches!(it.kind, Reply | Refusal | Late));
                let delay = ms(if request.address == Some(16) { 0 } else { 2 });
                let answering = answer.map(|it| delay + line.wire_time(it.bytes.len()));
                let busy = line.wire_time(request.bytes.len()) + answering.unwrap_or_default();
                let free = request.time + busy + line.frame_gap();
                // Wire times are rounded up to a nanosecond.
                assert!(
                    next.time + Duration::from_nanos(5) >= free,
                    "{request:?} {next:?}"
                );
            }
        }
    }
}

/// An MV110-2A has no known registers. Its refusal of five bytes fits under a probe of eight, which
/// its neighbour then cannot make out.
#[test]
fn a_slow_answer_that_a_probe_covers_whole_loses_neither_module() {
    for (delay, batching) in (0..=45).flat_map(|delay| [(delay, false), (delay, true)]) {
        let rig = Rig::new(&[(Mv2a, at(2)), (Mv2a, at(3)), (Mv2a, at(4)), (Mu16r, at(8))]);
        rig.faults(|faults| faults.batching = batching);
        for (position, delay) in [delay, 2, delay].into_iter().enumerate() {
            set(&rig, position, Protocol::Rtu, delay);
        }
        let found = rig.run(rig.master.scan(&up_to(9, Line::FACTORY), drop));
        assert_eq!(addresses(&found.unwrap()), [2, 3, 4, 8], "{delay} ms");
    }
}

#[test]
fn a_scan_that_is_dropped_at_any_moment_and_resumed_misses_nothing() {
    let scan = up_to(6, Line::FACTORY);
    for moment in (50..1000).step_by(15) {
        let rig = Rig::new(&[(Mv2a, at(2)), (Mv2a, at(3))]);
        rig.faults(|faults| faults.batching = true);
        set(&rig, 0, Protocol::Owen, 45);
        let (master, mut known, mut done) = (&rig.master, Vec::new(), Duration::ZERO);
        let scanning = master.scan(&scan, |event| match event {
            ScanEvent::Found(finding) => known.push(finding),
            ScanEvent::Progress(now) => done = now.total - now.left,
        });
        let cancel = master.sleep_until(ms(moment));
        drop(rig.run(select(Box::pin(scanning), Box::pin(cancel))));
        rig.world().pass(ms(500));
        let found = rig.run(master.resume_scan(&scan, done, known, drop));
        assert_eq!(addresses(&found.unwrap()), [2, 3], "{moment} ms");
    }
}

#[test]
fn the_time_left_is_true_with_any_adapter() {
    for (batching, echo) in [(false, false), (true, false), (false, true), (true, true)] {
        let rig = Rig::new(&[(Mv8as, at(16))]);
        rig.faults(|faults| (faults.batching, faults.echo) = (batching, echo));
        let (mut ends, mut fractions, mut found) = (Vec::new(), Vec::new(), false);
        let report = |event| match event {
            ScanEvent::Found(_) => found = true,
            ScanEvent::Progress(now) => {
                fractions.push(now.fraction());
                ends.extend(found.then(|| rig.master.now() + now.left));
            }
        };
        let scan = Scan::quick([Line::FACTORY]);
        rig.run(rig.master.scan(&scan, report)).unwrap();
        let end = rig.master.now();
        let worst = ends.iter().map(|told| told.abs_diff(end)).max().unwrap();
        assert!(worst < end / 25, "{batching}, {echo}: {worst:?} of {end:?}");
        assert!(fractions.is_sorted());
        // A prompt adapter saves 8 ms on each of 246 probes in Modbus, and 14 ms on 254 in OWEN.
        assert_eq!(end + ms(5000) < scan.duration(), !batching, "{end:?}");
    }
}

#[test]
fn the_forecast_is_true_through_a_gateway_and_beside_polling() {
    for kind in [Some(Gateway::Transparent), Some(Gateway::Modbus), None] {
        let mut rig = Rig::new(&[(Mv8as, at(16))]);
        let mut lines = vec![Line::FACTORY];
        if let Some(kind) = kind {
            rig = rig.behind(kind);
            rig.network().patience = ms(700);
            lines = Scan::all_bauds();
        }
        let (master, module, scan) = (&rig.master, rig.module(at(16)), Scan::quick(lines));
        let (start, mut forecast, mut told) = (master.now(), Forecast::default(), Vec::new());
        let scanning = master.scan(&scan, |event| {
            let now = master.now() - start;
            let paced = forecast.follow(&event, now).filter(|_| now > ms(5000));
            told.extend(paced.map(|it| (now, it)));
        });
        match kind {
            Some(_) => drop(rig.run(scanning)),
            None => drop(rig.run(select(
                Box::pin(scanning),
                Box::pin(poll_for_ever(master, &module)),
            ))),
        }
        let end = master.now() - start;
        assert!(told.len() > 200, "{kind:?}");
        for (now, progress) in told {
            let error = (now + progress.left).abs_diff(end).div_duration_f64(end);
            let astray = (progress.fraction() - now.div_duration_f64(end)).abs();
            assert!(
                error < 0.1 && astray < 0.1,
                "{kind:?} at {now:?} of {end:?}: {progress:?}"
            );
        }
    }
}

#[test]
fn a_converter_that_is_far_or_drops_the_connection_loses_no_module() {
    for (lag, delay, cut) in [(0, 2, 2), (0, 45, 3), (0, 20, 4), (40, 45, 0), (300, 10, 0)] {
        let rig = Rig::new(&[(Mv8as, at(16)), (Mv2a, at(2)), (Mv2a, at(3))]);
        let rig = rig.behind(Gateway::Transparent);
        set(&rig, 1, Protocol::Owen, delay);
        set(&rig, 2, Protocol::Rtu, delay);
        // The only probe that the module at 2 can answer is cut off, or else its answer is.
        let mut due = Some(Outage::BeforeTheBus);
        rig.network().lag = ms(lag);
        rig.network().cutter = Some(Box::new(move |request| match request {
            Frame::Owen(frame) => due.take_if(|_| frame.address.likeliest().0 == cut),
            _ => None,
        }));
        let found = rig.run(rig.master.scan(&up_to(41, Line::FACTORY), drop));
        assert_eq!(addresses(&found.unwrap()), [2, 3, 16], "{lag}, {delay}");
    }
}

#[test]
fn a_modbus_gateway_is_asked_once_for_each_address() {
    let rig = Rig::new(&[]).behind(Gateway::Modbus);
    let scan = Scan::quick(Scan::all_bauds());
    assert_eq!(rig.run(rig.master.scan(&scan, drop)), Ok(vec![]));
    let asked = std::mem::take(&mut rig.network().requests);
    let mut units = Vec::from_iter(asked.iter().map(|it| it.modbus().unwrap().address.0));
    units.sort_unstable();
    assert_eq!(units, Vec::from_iter(2..=247));
}

#[test]
fn another_masters_request_stops_the_scan_unless_it_is_the_first_and_comes_amid_garbage() {
    let request = rtu(7, &[3, 0, 0x33, 0, 1]);
    for (garbage, times, stops) in [
        (&b""[..], &[1000][..], true),
        (b"ABC", &[1000], false),
        (b"ABC", &[1000, 9000], true),
    ] {
        let rig = Rig::new(&[]);
        for &time in times {
            (rig.world()).deliver(ms(time), Ok([garbage, &request].concat()));
        }
        let result = rig.run(rig.master.scan(&Scan::quick([Line::FACTORY]), drop));
        assert_eq!(result.err(), stops.then_some(Error::OtherMaster));
        let last = ms(times[times.len() - 1]);
        assert_eq!(rig.master.now() < last + ms(200), stops);
    }
}

#[test]
fn an_echo_or_an_answer_that_the_adapter_holds_back_is_held_against_nobody() {
    let fast = place(5, "115200-8N1");
    let rig = Rig::new(&[(Mu16r, fast)]);
    rig.faults(|faults| (faults.batching, faults.echo) = (true, true));
    let found = rig.run(rig.master.scan(&up_to(50, fast.line), |_| {
        assert_ne!(rig.master.adapter_echoes(), Some(false));
    }));
    let [Finding::Device(identity)] = &found.unwrap()[..] else {
        panic!("not one device");
    };
    assert_eq!(identity.target().reply_delay, 0);
    let [(5, counts)] = rig.master.statistics().addresses[..] else {
        panic!("{:?}", rig.master.statistics().addresses);
    };
    assert_eq!((counts.late, counts.error_rate()), (0, 0.0));
}
