//! What adapters and lines do to replies: the right value, or the right error, in each case.

use mx110_catalog::{ModelId::*, ParamId::*, Settings, Slot};
use mx110_master::console::{Answer, Typed};
use mx110_master::{Error, Module, PortError, Target, TrafficKind as Kind};
use mx110_wire::{Line, Protocol};

use crate::harness::*;

fn read(rig: &Rig, module: &Module, slots: &[Slot]) -> Result<Settings, Error> {
    let readout = rig.run(rig.master.read_slots(module, slots));
    readout.map(|readout| readout.settings)
}

fn time_out(rig: &Rig, module: &Module) -> Result<u16, Error> {
    read(rig, module, &[Timeout.into()]).map(|values| values.int(Timeout).unwrap())
}

fn send(rig: &Rig, protocol: Protocol, text: &str) -> Result<Answer, Error> {
    let Ok(Typed::Write(write)) = Typed::parse(protocol, text) else {
        panic!("{text} is no write");
    };
    rig.run(rig.master.send(Line::FACTORY, &write.confirm()))
}

#[test]
fn batches_stray_bytes_and_echo_cost_no_retry_in_any_protocol() {
    for (model, faults) in mx110_catalog::ModelId::ALL
        .into_iter()
        .zip([1, 2, 4, 7, 6, 7])
    {
        for protocol in setting_protocols(model) {
            let (rig, mut module) = Rig::one(model);
            module.target.protocol = Some(protocol);
            rig.master.clear_statistics();
            rig.faults(|f| [f.batching, f.stray_zeros, f.echo] = [1, 2, 4].map(|b| faults & b > 0));
            let readout = rig.run(rig.master.read(&module)).unwrap();
            assert_eq!(&readout.settings, rig.device(0).stored());
            let counts = rig.master.statistics().total;
            assert_eq!(counts.replies, counts.requests, "{model} {protocol}");
            assert_eq!(counts.skipped > 0, faults & 2 > 0);
            assert_eq!(rig.master.adapter_echoes(), Some(faults & 4 > 0));
        }
    }
}

#[test]
fn a_reply_may_be_split_anywhere() {
    let reply = rtu(16, &[3, 2, 0, 77]);
    for cut in 1..reply.len() {
        let (rig, module) = Rig::one(Mu16r);
        let reply = reply.clone();
        rig.script(move |_, world| {
            world.deliver(ms(60), Ok(reply[cut..].to_vec()));
            Fate::Answered(reply[..cut].to_vec())
        });
        rig.traffic();
        assert_eq!(time_out(&rig, &module), Ok(77));
        assert_eq!(rig.kinds(), [Kind::Request, Kind::Reply]);
    }
}

#[test]
fn a_frame_may_end_in_zero_and_a_checksum_may_be_zero() {
    for ending in [&[0][..], &[0, 0]] {
        let reply = |value: u16| rtu(16, &[&[3, 2][..], &value.to_be_bytes()].concat());
        let value = (0..=u16::MAX)
            .find(|&v| reply(v).ends_with(ending))
            .unwrap();
        let (rig, module) = Rig::one(Mu16r);
        rig.script(move |_, _| Fate::Answered([&[0xFF][..], &reply(value), &[0]].concat()));
        assert_eq!(time_out(&rig, &module), Ok(value));
    }
}

#[test]
fn an_echo_alone_is_a_time_out_even_for_writes_that_it_resembles() {
    for (protocol, text) in [
        (Protocol::Rtu, "10 06 0028 0002"),
        (Protocol::Owen, "16 ComF = 02"),
    ] {
        for echo in [true, false] {
            let rig = Rig::new(&[]);
            rig.faults(|faults| faults.echo = echo);
            assert_eq!(send(&rig, protocol, text), Err(Error::NoReply));

            let rig = Rig::new(&[(Mv8as, at(16))]);
            rig.faults(|faults| faults.echo = echo);
            assert!(matches!(send(&rig, protocol, text), Ok(Answer::Reply(_))));
        }
    }
}

#[test]
fn an_exception_frame_inside_the_data_is_data() {
    let (rig, module) = Rig::one(Mk8d4r);
    let inner = [rtu(16, &[0x83, 2]), vec![0]].concat();
    let word = |at: usize| u16::from_be_bytes([inner[2 * at], inner[2 * at + 1]]);
    let held = ints(&[0, 1, 2].map(|channel| (LogicTime, channel, word(channel.into()))));
    rig.device(0).preset(&held).unwrap();
    let slots = [0, 1, 2].map(|channel| Slot::new(LogicTime, channel));
    assert_eq!(read(&rig, &module, &slots), Ok(held));
}

#[test]
fn a_late_reply_is_never_taken_for_the_next_requests() {
    for late in (100..1100).step_by(10) {
        let (rig, module) = Rig::one(Mu16r);
        let held = ints(&[(Timeout, 0, 77), (SafeDuty, 0, 500)]);
        rig.device(0).preset(&held).unwrap();
        // The first request alone is answered late, and the others slowly enough to be overtaken.
        let mut late = Some(late);
        rig.script(move |request, world| {
            let value = if request.modbus().unwrap().pdu[2] == 0x30 {
                [0, 77]
            } else {
                [1, 244]
            };
            let reply = rtu(16, &[3, 2, value[0], value[1]]);
            world.deliver(ms(late.take().unwrap_or(60)), Ok(reply));
            Fate::Answered(Vec::new())
        });
        assert_eq!(time_out(&rig, &module), Ok(77));
        for _ in 0..16 {
            let duty = read(&rig, &module, &[SafeDuty.into()]).unwrap();
            assert_eq!(duty.int(SafeDuty), Some(500));
        }
    }
}

#[test]
fn a_late_reply_is_logged_with_its_latency() {
    let (rig, module) = Rig::one(Mu16r);
    rig.faults(|faults| (faults.late_replies, faults.late_by) = (1.0, ms(150)));
    rig.traffic();
    assert_eq!(time_out(&rig, &module), Ok(0));
    let late = rig
        .traffic()
        .into_iter()
        .find(|item| item.kind == Kind::Late)
        .unwrap();
    // 150 ms, the reply delay of 2, and 7 bytes of 1.04.
    assert_eq!(
        (late.address, late.latency.unwrap().as_millis()),
        (Some(16), 159)
    );
}

#[test]
fn a_wrong_checksum_is_a_damaged_reply_and_silence_is_none() {
    let (rig, module) = Rig::one(Mu16r);
    rig.script(|_, _| Fate::Answered(vec![0x10, 3, 2, 0, 1, 0x44, 0x47]));
    assert_eq!(time_out(&rig, &module), Err(Error::Damaged));
    rig.script(|_, _| Fate::Answered(vec![0x10, 3, 2, 0]));
    assert_eq!(time_out(&rig, &module), Err(Error::Damaged));
    rig.script(|_, _| Fate::Answered(Vec::new()));
    assert_eq!(time_out(&rig, &module), Err(Error::NoReply));
    let counts = rig.master.statistics().of(16);
    assert_eq!((counts.damaged, counts.timeouts >= 3), (6, true));
}

#[test]
fn one_flipped_bit_is_damage_and_no_collision_in_any_protocol() {
    for protocol in setting_protocols(Mu16r) {
        let (rig, mut module) = Rig::one(Mu16r);
        module.target.protocol = Some(protocol);
        rig.traffic();
        time_out(&rig, &module).unwrap();
        let reply = rig.traffic().pop().unwrap().bytes;
        for bit in 0..8 * reply.len() {
            let mut reply = reply.clone();
            reply[bit / 8] ^= 1 << (bit % 8);
            rig.script(move |_, _| Fate::Answered(reply.clone()));
            assert_eq!(
                time_out(&rig, &module),
                Err(Error::Damaged),
                "{protocol} {bit}"
            );
        }
    }
}

#[test]
fn a_framing_error_is_survived_and_logged() {
    let (rig, module) = Rig::one(Mu16r);
    rig.world().deliver(ms(8), Err(PortError::Garbled));
    assert_eq!(time_out(&rig, &module), Ok(0));
    assert!(rig.kinds().contains(&Kind::Garbage));
}

#[test]
fn a_broadcast_is_sent_once_and_followed_by_a_pause() {
    let rig = Rig::new(&[(Mu16r, at(16)), (Mk8d4r, at(40))]);
    let answer = send(&rig, Protocol::Rtu, "00 10 0030 0001 02 0005");
    assert_eq!(
        (answer, rig.kinds()),
        (Ok(Answer::Sent), vec![Kind::Request])
    );
    assert!(rig.master.now() >= ms(100));
    assert_eq!(
        [0, 1].map(|n| rig.device(n).stored().int(Timeout)),
        [Some(5); 2]
    );
}

#[test]
fn another_masters_answers_are_never_taken_for_ours() {
    let (rig, module) = Rig::one(Mu16r);
    rig.device(0).preset(&ints(&[(Timeout, 0, 77)])).unwrap();
    rig.faults(|faults| faults.second_master = true);
    let results: Vec<_> = (0..300).map(|_| time_out(&rig, &module)).collect();
    assert!(results.iter().flatten().all(|value| *value == 77));
    assert!(results.iter().flatten().count() > 250);
    assert!(rig.master.statistics().total.foreign > 0);
}

#[test]
fn two_modules_at_one_address_collide_whatever_their_delays() {
    for (delay, batching) in (0..=45).flat_map(|delay| [(delay, false), (delay, true)]) {
        let rig = Rig::new(&[(Mu16r, at(16)), (Mk8d4r, at(16))]);
        rig.faults(|faults| (faults.seed, faults.batching) = (delay.into(), batching));
        rig.device(1)
            .preset(&ints(&[(ReplyDelay, 0, delay)]))
            .unwrap();
        let found = rig.run(rig.master.identify(Target::FACTORY));
        assert_eq!(found, Err(Error::Collision), "{delay} ms, {batching}");
    }
}

#[test]
fn a_few_spoiled_answers_in_a_row_are_not_blamed_on_a_second_module() {
    let (rig, module) = Rig::one(Mu16r);
    let mut requests = 0;
    rig.script(move |_, _| {
        requests += 1;
        match requests {
            1..=4 => Fate::Answered(vec![0x55; 12]),
            _ => Fate::Delivered,
        }
    });
    assert_eq!(time_out(&rig, &module), Ok(0));
    rig.script(|_, _| Fate::Answered(vec![0x55; 12]));
    assert_eq!(time_out(&rig, &module), Err(Error::Collision));
}

#[test]
fn a_name_that_is_lost_three_times_does_not_make_another_model() {
    let (rig, module) = Rig::one(Mk4k4rAqteck);
    let plan = rig.plan(&module, &ints(&[(Timeout, 0, 5)]));
    let mut losses = 0..3;
    rig.script(move |request, _| {
        let asks_name = request.modbus().unwrap().pdu.starts_with(&[3, 0, 9]);
        match asks_name && losses.next().is_some() {
            true => Fate::Answered(Vec::new()),
            false => Fate::Delivered,
        }
    });
    assert_eq!(rig.carry_out(&module, &plan).error, None);
}

#[test]
fn a_hidden_tab_is_slow_but_loses_nothing() {
    let (rig, module) = Rig::one(Mv8as);
    rig.master.clear_statistics();
    rig.world().hidden = true;
    assert!(
        rig.apply(&module, &ints(&[(InputFilter, 0, 3)]))
            .is_success()
    );
    assert_eq!(rig.master.statistics().total.timeouts, 0);
}

#[test]
fn endless_garbage_does_not_hold_a_request_for_ever() {
    let (rig, module) = Rig::one(Mu16r);
    rig.script(|_, _| Fate::Answered(Vec::new()));
    for step in 0..3000 {
        rig.world()
            .deliver(ms(10 * step), Ok(vec![0x55, 0xA7, 0x13]));
    }
    let (result, time) = rig.timed(rig.master.read_slots(&module, &[Timeout.into()]));
    assert!(matches!(result, Err(Error::Damaged | Error::Collision)));
    assert!(time < ms(8000), "{time:?}");
}
