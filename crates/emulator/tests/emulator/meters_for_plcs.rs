//! What only a PLC asks of an ME110: the integer registers of appendix В, and DCON, appendix Г.

use mx110_emulator::Bench;

use crate::rig::Rig;

const RTU: &str = "settings.'T.pro' = 1\n";
const DCON: &str = "settings.'T.pro' = 3\n";

#[test]
fn the_current_meter_gives_integers_once_their_decimals_are_stored() {
    // 2.4 A is 2 and then 2400 = 0960; 49.96 Hz is 50 = 32 and then 4996 = 1384.
    Rig::open("me110-1t", &format!("{RTU}i1 = '2.4A'\nf = '49.96Hz'")).play(
        "rtu 10 04 0011 0010 -> 10 04 20 0000 0000 00000001 0000 00000002 0000 00000032 <1> <2.4> <49.96>
        rtu 10 06 0015 0003
        rtu 10 06 0018 0002
        rtu 10 03 0015 0006 -> 10 03 0C 0003 00000002 0002 00000032
        rtu 10 06 0021 0081
        set 1 power 0; set 1 power 1
        rtu 10 03 0015 0006 -> 10 03 0C 0003 00000960 0002 00001384
        rtu 10 06 0015 0001
        set 1 power 0; set 1 power 1
        rtu 10 03 0015 0001 -> 10 03 02 0003
        rtu 10 06 0015 0001
        advance 601s
        rtu 10 03 0015 0001 -> 10 03 02 0003",
    );
}

#[test]
fn the_three_phase_meter_has_an_integer_for_every_reading() {
    let dials = "u1 = '200V'\ni1 = '2A'\nphi1 = '60deg'\nphi3 = '-30deg'";
    let decimals = "registers = { 0x1F = 3, 0x34 = 1, 0x3B = 3, 0x42 = 2, 0x85 = 2, 0x8C = 3 }";
    // Reactive power is 346.4, 0 and −115.0 var. The currents lag by 60°, 120° and 210°, and add
    // up to (−0.366, 2.098), which is 2.130 A. The line voltages are 372.69, 398.37 and 372.69 V.
    Rig::open("me110-3m", &format!("{RTU}{dials}\n{decimals}")).play(
        "rtu 10 03 0012 0006 -> 10 03 0C 0000 00000001 0000 00000001
        rtu 10 03 0018 0007 -> 10 03 0E 0000 000000C8 000000E6 000000E6
        rtu 10 03 001F 0007 -> 10 03 0E 0003 000007D0 000003E8 000003E8
        rtu 10 03 0026 0007 -> 10 03 0E 0000 00000190 000000E6 000000E6
        rtu 10 03 002D 0007 -> 10 03 0E 0000 000000C8 000000E6 000000C7
        rtu 10 03 0034 0007 -> 10 03 0E 0001 00000D88 00000000 FFFFFB82
        rtu 10 03 003B 0007 -> 10 03 0E 0003 000001F4 000003E8 00000362
        rtu 10 03 0042 000C -> 10 03 18 0002 00001388 0000 00000078 00000078 00000078 <1>
        rtu 10 03 0085 000A -> 10 03 14 0002 00009195 00009B9D 00009195 0003 00000852
        rtu 10 03 008E 0002 -> 10 83 01",
    );
}

#[test]
fn a_bit_of_mode_picks_the_integer_ratios_and_a_bench_file_keeps_them() {
    // 1000.00 is 100000 = 0186A0, and 230 kV is 038270.
    let mut rig = Rig::open("me110-3m", &format!("{RTU}settings.'N.u' = 2"));
    rig.play(
        "rtu 10 10 0012 0003 06 0002 000186A0 -> 10 10 0012 0003
        rtu 10 06 007C 0081
        rtu 10 03 0050 0002 -> 10 03 04 <460>
        rtu 10 06 0011 8000
        rtu 10 03 0011 0001 -> 10 03 02 8000
        rtu 10 03 0050 0002 -> 10 03 04 <460>
        rtu 10 06 007C 0081",
    );
    let reopened = Bench::open(rig.bench.save().as_bytes()).unwrap();
    for mut rig in [rig, Rig::around(reopened)] {
        rig.play(
            "rtu 10 03 0011 0004 -> 10 03 08 8000 0002 000186A0
            rtu 10 03 004C 0006 -> 10 03 0C <2> <1> <230000>
            rtu 10 03 0019 0002 -> 10 03 04 00038270",
        );
    }
    Rig::open("me110-1t", RTU).play(
        "rtu 10 10 0011 0004 08 0080 0000 00000028 -> 10 10 0011 0004
        rtu 10 06 0021 0081
        rtu 10 03 001D 0002 -> 10 03 04 <40>",
    );
}

#[test]
fn a_bad_write_to_the_integers_changes_nothing() {
    // 989680 is ten million. Bit 8 of `Mode` would start a calibration.
    Rig::open("me110-3m", RTU).play(
        "rtu 10 06 0018 0004 -> 10 86 03
        rtu 10 06 0014 0000 -> 10 86 03
        rtu 10 10 0012 0003 06 0001 00989680 -> 10 90 03
        rtu 10 06 0011 8100 -> 10 86 03
        rtu 10 06 0019 0001 -> 10 86 01
        rtu 10 10 0018 0002 04 0001 0000 -> 10 90 01
        rtu 10 03 0011 0008 -> 10 03 10 0000 0000 00000001 0000 00000001 0000",
    );
    Rig::open("me110-1n", RTU).play("rtu 10 06 0011 0080 -> 10 86 01");
    for key in [
        "registers.0x18 = 4",
        "registers.0x13 = 0",
        "registers.0x13 = 1.5",
        "registers.0x13 = 10000000",
        "registers.0x14 = 1",
        "registers.0x19 = 1",
        "registers.0xFFFFF = 1",
        "integer-ratios = 2",
    ] {
        let file = format!("format = 1\n[[module]]\nmodel = 'me110-3m'\n{key}");
        assert_eq!(Bench::open(file.as_bytes()).unwrap_err().line, Some(4));
    }
}

#[test]
fn an_integer_stops_at_the_end_of_its_type() {
    let ratios = "settings.'N.u' = 9999\nsettings.'N.i' = 9999\nphi2 = '180deg'";
    Rig::open("me110-3m", &format!("{RTU}{ratios}"))
        .play("rtu 10 03 002E 0004 -> 10 03 08 7FFFFFFF 80000000");
}

#[test]
fn the_current_meter_over_dcon() {
    Rig::open("me110-1t", &format!("{DCON}i1 = '2.0023A'\nf = '50.07Hz'")).play(
        "dcon #10 -> >+002.0023+50.07
        dcon $10M -> !10MЭ110-1T
        dcon $10F -> !101.05
        dcon #101 ->
        dcon $106 ->",
    );
    Rig::open(
        "me110-1t",
        &format!("{DCON}settings.'N.i1' = 4000\nf = '400Hz'"),
    )
    .play("dcon #10 -> >+4000.000+400.0");
}

#[test]
fn the_three_phase_meter_over_dcon_leaves_the_ratios_to_the_master() {
    let ratios = "settings.'N.u' = 1000\nsettings.'N.i' = 2000";
    Rig::open(
        "me110-3m",
        &format!("{DCON}{ratios}\nu1 = '100V'\ni1 = '2A'"),
    )
    .play(
        "dcon #101 -> >+100.00+2.000+0200.00+0200.00+0000.00+1.00+50.00+1000.000+2000.000
        set 1 phi3 -180deg
        dcon #103 -> >+230.00+1.000+0230.00-0230.00+0000.00-1.00+50.00+1000.000+2000.000
        set 1 u2 1000V; set 1 i2 100A
        dcon #102 -> >+1000.0+100.0+100000.+100000.+0000.00+1.00+50.00+1000.000+2000.000
        dcon #100 ->
        dcon #104 ->
        dcon #10 ->
        dcon $10M -> !10MЭ110-3M
        dcon $10F -> !10V1.05",
    );
}
