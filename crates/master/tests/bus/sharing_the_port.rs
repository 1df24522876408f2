//! Several jobs on one port: order, gaps, cancelling, and losing the adapter.

use futures::future::{Either, join, select};
use mx110_catalog::{ModelId::*, ParamId::*};
use mx110_master::{Error, Finding, Master, Module, PortError, Scan, ScanEvent, TrafficKind};
use mx110_wire::Line;

use crate::harness::*;

pub async fn poll_for_ever(master: &Master, module: &Module) {
    let mut watcher = master.watch(module);
    loop {
        watcher.poll().await.unwrap();
    }
}

#[test]
fn a_users_job_goes_ahead_of_polling_from_start_to_end() {
    let rig = Rig::new(&[(Mk8d4r, at(16)), (Mv8as, at(32))]);
    let (polled, read) = (rig.module(at(16)), rig.module(at(32)));
    let master = &rig.master;
    rig.traffic();
    let polling = join(
        poll_for_ever(master, &polled),
        poll_for_ever(master, &polled),
    );
    let user = async {
        master.sleep_until(master.now() + ms(1)).await;
        master.read(&read).await.unwrap();
        master.sleep_until(master.now() + ms(100)).await;
    };
    rig.run(select(Box::pin(polling), Box::pin(user)));
    let mut addresses: Vec<_> = rig.traffic().iter().map(|item| item.address).collect();
    assert_eq!(addresses.iter().position(|at| *at == Some(32)), Some(2));
    addresses.dedup();
    assert_eq!(addresses, [Some(16), Some(32), Some(16)]);
}

#[test]
fn a_job_may_be_dropped_at_any_moment() {
    for moment in 0..40 {
        let (rig, module) = Rig::one(Mu16r);
        let held = ints(&[(Timeout, 0, 77), (SafeDuty, 0, 500)]);
        rig.device(0).preset(&held).unwrap();
        let master = &rig.master;
        let (first, second) = ([Timeout.into()], [SafeDuty.into()]);
        let cancel = Box::pin(master.sleep_until(master.now() + ms(moment)));
        let raced = rig.run(select(cancel, Box::pin(master.read_slots(&module, &first))));
        assert!(moment > 15 || matches!(raced, Either::Left(_)));
        drop(raced);
        let next = rig.run(master.read_slots(&module, &second)).unwrap();
        assert_eq!(next.settings.int(SafeDuty), Some(500));
        assert_eq!(master.statistics().of(16).error_rate(), 0.0);
    }
}

#[test]
fn polling_keeps_the_modbus_gap_and_wastes_nothing_else() {
    for line in ["2400-8E1", "9600-8N1", "115200-8N1"] {
        let network = place(16, line);
        let rig = Rig::new(&[(Mv8as, network)]);
        (1..=8).for_each(|input| rig.control(&format!("set 1 ai{input} 12mA")));
        let mut watcher = rig.master.watch(&rig.module(network));
        rig.run(watcher.poll()).unwrap();
        rig.traffic();
        let ((), time) = rig.timed(async {
            for _ in 0..20 {
                watcher.poll().await.unwrap();
            }
        });
        // A request of 8 bytes, the reply delay, 5 bytes around 23 registers, and the gap.
        let limit = network.line.wire_time(8 + 5 + 46) + ms(2) + network.line.frame_gap();
        assert!(
            limit.div_duration_f64(time / 20) > 0.9999,
            "{line}: {time:?}"
        );
        for pair in rig.traffic().windows(2) {
            let gap = pair[1].time - pair[0].time;
            assert!(pair[1].kind != TrafficKind::Request || gap >= network.line.frame_gap());
        }
    }
}

#[test]
fn the_port_is_reopened_only_for_a_new_line() {
    let fast = place(32, "115200-8N1");
    let rig = Rig::new(&[(Mk8d4r, at(16)), (Mv8as, fast)]);
    for network in [at(16), at(16), fast, fast] {
        rig.run(rig.master.read(&rig.module(network))).unwrap();
    }
    assert_eq!(rig.world().opened, [Line::FACTORY, fast.line]);
}

#[test]
fn an_adapter_unplugged_mid_job_fails_it_and_works_again_when_replugged() {
    let (rig, module) = Rig::one(Mk8d4r);
    let mut left = 3;
    rig.script(move |_, world| {
        left -= 1;
        world.broken = (left == 0).then_some(PortError::Lost);
        Fate::Delivered
    });
    let lost = Err(Error::Port(PortError::Lost));
    assert_eq!(rig.run(rig.master.read(&module)), lost);
    assert_eq!(rig.run(rig.master.read(&module)), lost);
    rig.world().broken = None;
    rig.world().pass(ms(1000));
    assert_eq!(rig.run(rig.master.read(&module)).unwrap().unread, []);
    assert_eq!(rig.world().opened.len(), 2);
}

#[test]
fn scanning_one_line_and_polling_another_take_long_turns() {
    let fast = place(32, "115200-8N1");
    let rig = Rig::new(&[(Mv8as, fast), (Mu16r, at(200))]);
    let (master, polled) = (&rig.master, rig.module(fast));
    rig.traffic();
    let scan = Scan::quick([Line::FACTORY]);
    let scanning = Box::pin(master.scan(&scan, drop));
    let raced = rig.run(select(scanning, Box::pin(poll_for_ever(master, &polled))));
    assert!(matches!(raced, Either::Left((Ok(found), _)) if found.len() == 1));
    // The scan takes 30 s at most, which is some 60 turns each.
    assert!(rig.world().opened.len() < 130, "{:?}", rig.world().opened);
    let mut polls = rig.traffic();
    polls.retain(|item| item.line == fast.line);
    assert!(polls.len() > 100);
    assert!((polls.windows(2)).all(|pair| pair[1].time - pair[0].time < ms(1000)));
}

#[test]
fn polling_does_not_hide_a_collision_from_a_scan() {
    let rig = Rig::new(&[(Mk8d4r, at(16)), (Mu16r, at(24)), (Mk4k4r, at(24))]);
    let (master, polled) = (&rig.master, rig.module(at(16)));
    let scan = Scan {
        addresses: Some(vec![23, 24, 25]),
        ..Scan::quick([Line::FACTORY])
    };
    let scanning = Box::pin(master.scan(&scan, drop));
    let raced = rig.run(select(scanning, Box::pin(poll_for_ever(master, &polled))));
    let collision = [Finding::Trouble(at(24), Error::Collision)];
    assert!(matches!(raced, Either::Left((Ok(found), _)) if found == collision));
}

#[test]
fn a_dropped_scan_goes_on_where_it_was() {
    let rig = Rig::new(&[(Mk8d4r, at(5)), (Mu16r, at(201))]);
    let (master, scan) = (&rig.master, Scan::quick([Line::FACTORY]));
    let (mut known, mut done, mut last) = (Vec::new(), ms(0), 0);
    let scanning = master.scan(&scan, |event| match event {
        ScanEvent::Found(finding) => known.push(finding),
        ScanEvent::Progress(now) => (done, last) = (now.total - now.left, now.network.address),
    });
    let cancel = master.sleep_until(ms(3000));
    drop(rig.run(select(Box::pin(scanning), Box::pin(cancel))));

    let (mut asked, mut new) = (Vec::new(), Vec::new());
    let all = rig.run(master.resume_scan(&scan, done, known, |event| match event {
        ScanEvent::Found(finding) => new.push(finding.network()),
        ScanEvent::Progress(now) => asked.push(now.network.address),
    }));
    assert!(last > 16);
    let in_modbus = Vec::from_iter((last..=247).filter(|address| address % 8 != 0));
    // Then come the eight addresses beyond Modbus, and twice those from 1 to 247 but for 16.
    assert!(asked.starts_with(&in_modbus) && asked.len() == in_modbus.len() + 8 + 2 * 246);
    assert_eq!((new, all.unwrap().len()), (vec![at(201)], 2));
}
