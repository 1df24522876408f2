//! The MK110-4K.4R of both makers, byte by byte from their manuals.

use mx110_catalog::ModelId::{Mk4k4r, Mk4k4rAqteck};

use crate::rig::Rig;

#[test]
fn both_makers_over_modbus_and_dcon() {
    for model in [Mk4k4r, Mk4k4rAqteck] {
        let mut rig = Rig::new(model);
        rig.run("set 1 probe1 500; set 1 probe3 500; advance 500ms");
        let network = "0002 0001 0000 0000 0000 0010 0002 0000 0000";
        let rest = "4D4B 2D34 4B34 5020 312E 3035 0000 0000 0005 0005";
        rig.rtu("10 03 0000 0013", &format!("10 03 26 {network} {rest}"));
        rig.rtu("10 04 0040 0004", "10 04 08 0001 0000 0001 0000");
        rig.dcon("$106", "!0505");
        rig.dcon("#102", "!00001");
        rig.dcon("$10C2", "!10");
        rig.dcon("#104", "?10");
        assert_eq!(rig.read(0x42), 0);

        rig.rtu("10 10 0012 0001 02 0002", "10 90 04");
        rig.rtu("10 0F 0000 0001 01 01", "10 8F 04");
        rig.dcon("@1002", "!");
        rig.run("set 1 dip3 1");
        rig.dcon("@10F2", ">");
        rig.rtu("10 0F 0003 0001 01 01", "10 0F 0003 0001");
        rig.dcon("@10", ">050A");

        rig.rtu("10 06 0012 0001", "10 86 01");
        rig.rtu("10 10 0011 0001 02 0000", "10 90 02");
        rig.rtu("10 10 0008 0001 02 0010", "10 90 03");
        rig.rtu("10 03 0020 0001", "10 83 02");
    }
}

#[test]
fn only_the_original_speaks_owen() {
    let mut rig = Rig::new(Mk4k4r);
    rig.owen("10 10 D681", "10 07 D681 50 34 4B 34 2D 4B 4D");
    rig.owen("10 10 CBF5", "10 01 CBF5 02");
    rig.owen("10 02 968F 0003", "10 03 0233 33 968F"); // S.do
    rig.run("set 1 dip3 1; set 1 probe4 0; advance 500ms");
    rig.owen_write("10 02 968F 0003");
    rig.owen_write("10 02 DC64 0005"); // O.ALr
    rig.owen("10 10 2D26", "10 02 2D26 0008"); // r.Cn
    rig.owen("10 10 7DE4", "10 02 7DE4 0020"); // CodP
    rig.owen("11 10 2D26", "");
    assert_eq!([0x12, 0x08].map(|register| rig.read(register)), [3, 5]);

    Rig::new(Mk4k4rAqteck).owen("10 10 D681", "");
}
