//! Listening to someone else's bus, and saying why nothing answers.

use mx110_catalog::ModelId::*;
use mx110_emulator::Faults;
use mx110_master::{Diagnosis, Error, Target, TrafficKind};
use mx110_wire::Line;

use crate::harness::*;

#[test]
fn listening_sends_nothing_and_still_counts_for_each_module() {
    let rig = Rig::new(&[(Mu16r, at(16)), (Mk8d4r, at(40))]);
    rig.control("set 2 power 0");
    rig.faults(|faults| faults.second_master = true);
    rig.master.set_listen_only(true);
    assert_eq!(
        rig.run(rig.master.identify(Target::FACTORY)),
        Err(Error::ListenOnly)
    );
    let heard = rig.run(rig.master.listen(Line::FACTORY, ms(4000))).unwrap();
    assert!((19..=20).contains(&heard.foreign));
    assert!(!rig.kinds().contains(&TrafficKind::Request));

    let [alive, dead] = [16, 40].map(|address| rig.master.statistics().of(address));
    assert_eq!((alive.error_rate(), dead.error_rate()), (0.0, 1.0));
    // The reply delay of 2 ms, and 7 bytes of 1.04.
    assert_eq!(alive.mean_latency().unwrap().as_millis(), 9);
}

#[test]
fn each_fault_has_its_diagnosis() {
    type Fault = fn(&mut Faults);
    let cases: [(Fault, Diagnosis); 7] = [
        (|_| (), Diagnosis::Answers),
        (|f| f.cut_after = Some(0), Diagnosis::Silence),
        (
            |f| (f.cut_after, f.echo) = (Some(0), true),
            Diagnosis::EchoOnly,
        ),
        (|f| f.swapped = true, Diagnosis::StrayBytes),
        (
            |f| (f.swapped, f.echo) = (true, true),
            Diagnosis::StrayBytes,
        ),
        (|f| f.second_master = true, Diagnosis::OtherMaster),
        (
            |f| (f.second_master, f.swapped) = (true, true),
            Diagnosis::Garbage,
        ),
    ];
    for (fault, expected) in cases {
        let rig = Rig::new(&[(Mu16r, at(16))]);
        rig.faults(fault);
        assert_eq!(rig.run(rig.master.diagnose(Target::FACTORY)), Ok(expected));
    }
    let rig = Rig::new(&[(Mu16r, at(16)), (Mu16r, at(16))]);
    assert_eq!(
        rig.run(rig.master.diagnose(Target::FACTORY)),
        Ok(Diagnosis::Collision)
    );
    rig.script(|_, _| Fate::Answered(vec![0x10, 3, 2, 0, 1, 0x44, 0x47]));
    assert_eq!(
        rig.run(rig.master.diagnose(Target::FACTORY)),
        Ok(Diagnosis::Damaged)
    );
}
