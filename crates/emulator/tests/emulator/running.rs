//! What a module remembers beyond the bench file.

use mx110_catalog::{ModelId, ParamId, Value};
use mx110_emulator::Bench;
use mx110_wire::Protocol;

use crate::rig::{Rig, rtu};

fn told(rig: &mut Rig, protocol: Protocol) -> Vec<u8> {
    let module = rig.module();
    (0..20).filter(|n| module.has_told(*n, protocol)).collect()
}

#[test]
fn only_a_whole_value_counts_as_told() {
    let mut rig = Rig::new(ModelId::Mv8as);
    // A setting, half of input 1's float, and a register that does not exist.
    for request in ["10 03 0000 0001", "10 03 0120 0001", "10 03 0200 0001"] {
        rig.send(&rtu(request));
    }
    assert_eq!(told(&mut rig, Protocol::Rtu), []);
    rig.send(&rtu("10 03 0121 0004"));
    rig.send(&rtu("10 04 0107 0001"));
    assert_eq!(told(&mut rig, Protocol::Rtu), [1, 7]);
    assert_eq!(told(&mut rig, Protocol::Ascii), []);
}

#[test]
fn an_input_is_told_alone_only_in_a_reply_that_holds_no_other() {
    let mut rig = Rig::new(ModelId::Mv8as);
    rig.send(&rtu("10 03 0100 0008"));
    rig.send(&rtu("10 03 0100 0002"));
    assert_eq!(rig.module().told_alone(), [0; 4]);
    // Input 3 as a whole number, and input 2 as a float with its time stamp.
    rig.send(&rtu("10 03 0102 0001"));
    rig.send(&rtu("10 03 0123 0003"));
    assert_eq!(rig.module().told_alone(), [0b110, 0, 0, 0]);
}

#[test]
fn unstored_settings_are_resumed_and_still_unstored() {
    let mut rig = Rig::new(ModelId::Mv8as);
    rig.write(0x20, &[4]);
    let running = rig.module().running();

    let mut bench = Bench::open(b"format = 1\n[[module]]\nmodel = 'mv110-8as'").unwrap();
    bench.module_mut(0).unwrap().resume(&running).unwrap();
    let mut rig = Rig::around(bench);
    assert_eq!(rig.read(0x20), 4);
    rig.module().power_cycle();
    assert_eq!(rig.read(0x20), 2);

    let mut wrong = running;
    wrong.unstored.set(ParamId::DecimalPoint, Value::Int(5));
    assert!(rig.module().resume(&wrong).is_err());
}
